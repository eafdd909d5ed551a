from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.pay import cycles


@pytest.mark.parametrize(
    ("frequency", "day", "after"),
    [
        ("MT", "2027-01-31", "2027-02-28"),
        ("MT", "2027-02-28", "2027-03-31"),
        ("HM", "2027-02-15", "2027-02-28"),
        ("HM", "2027-02-28", "2027-03-15"),
        ("HM", "2026-12-16", "2027-01-01"),
    ],
)
def test_calendar_cycles(frequency, day, after):
    assert cycles.moved_on(date.fromisoformat(day), frequency) == date.fromisoformat(after)


@given(st.dates(date(2022, 1, 1), date(2030, 1, 1)), st.sampled_from(list(cycles.CYCLE_DAYS)))
def test_periods_follow_one_another_without_gap_or_overlap(paid, frequency):
    start, end = cycles.first_period(frequency, paid)
    for _ in range(14):
        next_paid = cycles.moved_on(paid, frequency)
        start, next_end = cycles.next_period(start, end, frequency, paid, next_paid)
        assert end + timedelta(1) == start <= next_end
        paid, end = next_paid, next_end
