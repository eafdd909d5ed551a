import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import HOURLY_RATE, HOURS, MONEY
from payday_desktop.domain.values.money import plain


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        (MONEY, "=294*1.08", 317_52),
        (MONEY, "=0.1+0.2", 30),
        (MONEY, "= $1,200.50 - 2 x (100 + 0.25)", 1000_00),
        (MONEY, "=100-20-30", 50_00),
        (MONEY, "=100/4/5", 5_00),
        (MONEY, "=100/3*3", 100_00),
        (MONEY, "=294*8%", 23_52),
        (MONEY, "=-5*2", -10_00),
        (HOURLY_RATE, "=23.95*1.5", 35_9250),
        (HOURS, "31:30", 31_50),
        (HOURS, "0:45", 75),
        (HOURS, "40:15:00", 40_25),
        (HOURS, "-1:30", -1_50),
        (HOURS, "=7:20+7:40+8", 23_00),
    ],
)
def test_a_sum_or_a_time_is_exact(kind, text, value):
    assert kind.parse(text) == value


@pytest.mark.parametrize(
    ("kind", "text", "said"),
    [
        (MONEY, "=294.5*1.085", "comes to 319.5325, .* like 319.53"),
        (MONEY, "=200/3", "comes to 66.666666…, .* like 66.67"),
        (HOURS, "31:20", "comes to 31.333333…, .* like 31.33"),
        (HOURS, "31:75", "not hours and minutes"),
        (HOURS, "31:5", "not hours and minutes"),
        (MONEY, "31:30", "not a number"),
        (MONEY, "=31:30*2", "not a sum"),
        (MONEY, "=1/0", "divides by zero"),
        (MONEY, "=1,5*2", "not a sum"),
        (MONEY, "=1 2", "not a sum"),
        (MONEY, "=2**8", "not a sum"),
        (MONEY, "=1e3", "not a sum"),
        (MONEY, "=(1+2", "not a sum"),
        (MONEY, "=SUM(A1:A3)", "not a sum"),
        (MONEY, "=", "not a sum"),
        (MONEY, "=" + "(" * 200, "at most 120"),
    ],
)
def test_what_is_not_exact_or_not_a_sum_says_why(kind, text, said):
    with pytest.raises(Unreadable, match=said):
        kind.parse(text)


@given(st.integers(0, 10**7), st.integers(0, 10**4), st.integers(0, 10**7))
def test_a_sum_is_whole_cents_or_is_refused(cents, hundredths, more):
    text = f"={plain(more, grouping=',')}+{plain(cents)}*{plain(hundredths)}"
    product, rest = divmod(cents * hundredths, 100)
    if rest:
        with pytest.raises(Unreadable, match="nothing is rounded"):
            MONEY.parse(text)
    else:
        assert MONEY.parse(text) == more + product


@given(st.text("0123456789.,:+-*/()%$ ", max_size=20))
def test_any_text_is_a_number_or_unreadable(text):
    try:
        value = HOURS.parse(f"={text}")
    except Unreadable:
        return
    assert HOURS.parse(HOURS.show(value)) == value
