from datetime import date, timedelta
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.files import rates

LATEST = rates.bundled()[-1]


def test_the_bundled_rates_leave_no_day_out():
    every = sorted(map(rates.parse, rates.bundled()), key=lambda each: each.first_pay_date)
    assert (every[0].first_pay_date, every[-1].last_pay_date) == (date(2022, 4, 1), date(2027, 3, 31))
    assert all(one.last_pay_date + timedelta(1) == other.first_pay_date for one, other in pairwise(every))


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("percent = 1.75", "percent = 1.83", "earners_levy.maximum"),
        ("percent = 1.75", "percent = 0.0175", "earners_levy.percent"),
        ("percent = 12", "percent = 0.12", "not a fraction"),
        ("percent = 12", "percent = nan", "student_loan.percent"),
        ("threshold = 24128", 'threshold = "24128"', "student_loan.threshold"),
        ("threshold = 24128", "threshold = 24128\nthreshhold = 1", "Check its spelling"),
        ("threshold = 24128", "", "missing"),
        ("threshold = 24128", "threshold = 24,128", "line"),
        ("from = 53501", "from = 5351", r"tax.bands\[3\].from"),
        ("from = 15601", "from = 15901", r"example\[1\].paye"),
        ("2027-03-31", "2028-03-31", "last_pay_date"),
        ("ends_at = 70000", "ends_at = 72000", "ends_at"),
        ("SH = 30", "SH = 31", "flat_percent.SH"),
    ],
)
def test_a_slip_is_refused_by_name(right, wrong, message):
    with pytest.raises(Problem, match=message):
        rates.parse(LATEST.replace(right, wrong))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_notepad_saves_it(tmp_path, encoding):
    (tmp_path / "r").write_bytes(f"# é\n{LATEST}".replace("\n", "\r\n").encode(encoding))
    assert rates.read(tmp_path / "r") == f"# é\n{LATEST}"


def test_a_huge_or_missing_file_is_refused(tmp_path):
    (tmp_path / "huge").write_bytes(b"#" * 200_000)
    for name, message in (("huge", "too large"), ("missing", "could not be opened")):
        with pytest.raises(Problem, match=message):
            rates.read(tmp_path / name)


@given(st.integers(0, len(LATEST)), st.integers(0, 40), st.text('0123456789.-=[]{},"e \n', max_size=6))
def test_any_damage_is_a_message_or_still_usable_rates(at, length, text):
    try:
        assert rates.parse(LATEST[:at] + text + LATEST[at + length :]).tax_bands[0].start == 0
    except Problem as refusal:
        assert str(refusal)
