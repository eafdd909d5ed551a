from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.records import fields_of
from payday_desktop.gateway.payloads import cells, columns

SENT = [name for name, field in fields_of(PayLine).items() if field.xml]
LINES = st.builds(
    PayLine,
    name=st.text("ab &<>ā", max_size=3),
    ird_number=st.sampled_from(["", "049091850", "000000000"]),
    tax_code=st.sampled_from(["M", "WT"]),
    gross=st.integers(0, 10**15),
    paye=st.integers(0, 120),
    prior_gross=st.integers(-120, 120),
    lump_sum_low_rate=st.booleans(),
    employment_start=st.none() | st.dates(),
)


@settings(max_examples=60)
@given(st.lists(LINES, min_size=1, max_size=4))
def test_writing_by_the_column_gives_what_writing_each_line_does(lines):
    rows = zip(*columns(lines, SENT), strict=True)
    assert ["".join(row) for row in rows] == [cells(line, *SENT) for line in lines]
