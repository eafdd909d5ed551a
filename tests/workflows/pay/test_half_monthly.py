from datetime import date, timedelta

import pytest

from payday_desktop.domain.pay import cycles
from payday_desktop.domain.values.dates import month_end
from payday_desktop.workflows.pay import pay_cycles
from tests.support.office import draft_payday, pay_line

MONTHS = [date(2026, 10, 1), date(2026, 11, 1), date(2026, 12, 1), *(date(2027, n, 1) for n in range(1, 6))]


@pytest.mark.parametrize("days", [(15, 30), (15, 31), (14, 29), (13, 28), (1, 16)])
def test_paydays_keep_their_two_days_through_long_and_short_months(desk, employer, days):
    paydays = [month.replace(day=min(day, month_end(month).day)) for month in MONTHS for day in days]
    for number, day in enumerate(paydays):
        assert number < 2 or pay_cycles.next_pay_date(desk, employer) == day
        draft_payday(desk, employer, [pay_line(frequency="HM")], day)


def test_a_month_end_payday_brought_forward_for_a_weekend_stays_at_the_month_end():
    earlier = [date(2026, 8, 31), date(2026, 9, 30), date(2026, 10, 30), date(2026, 11, 30)]
    assert cycles.half_months_on(date(2026, 12, 15), earlier) == date(2026, 12, 31)


def test_a_chosen_thirtieth_comes_round_again():
    chosen = cycles.ChosenCycle("HM", date(2026, 12, 30), date(2026, 12, 31))
    assert [chosen.payday_after(steps).day for steps in range(7)] == [30, 15, 30, 15, 28, 15, 30]


def test_periods_that_end_on_the_thirtieth_lose_no_day():
    period, paid = (date(2026, 12, 16), date(2026, 12, 30)), date(2026, 12, 30)
    for day in (date(2027, 1, 15), date(2027, 1, 30), date(2027, 2, 15), date(2027, 2, 28)):
        following = cycles.next_period(*period, "HM", paid, day)
        assert following == (period[1] + timedelta(1), day)
        period, paid = following, day
