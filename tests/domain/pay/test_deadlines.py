from datetime import date

import holidays
import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.investment import INVESTMENT_FORMS
from payday_desktop.domain.other_forms.periodic import usual_due_date
from payday_desktop.domain.pay.deadlines import (
    ONE_DAY,
    filing_due,
    is_business_day,
    is_working_day,
    national_holidays,
    payment_period,
    tax_year_start,
)
from payday_desktop.domain.values.dates import month_end

day = date.fromisoformat
days = st.dates(date(2019, 1, 1), date(2060, 1, 1))


def test_national_holidays_agree_with_the_holidays_package():
    for year in range(2014, 2101):
        assert national_holidays(year) == set(holidays.country_holidays("NZ", years=year)), year


@pytest.mark.parametrize(
    ("paid", "due"),
    [
        ("2026-12-18", "2026-12-22"),
        ("2026-12-22", "2026-12-24"),
        ("2026-12-23", "2027-01-18"),
        ("2026-12-24", "2027-01-19"),
        ("2027-01-15", "2027-01-19"),
        ("2027-02-05", "2027-02-10"),
        ("2027-03-25", "2027-03-31"),
        ("2026-07-09", "2026-07-14"),  # Matariki
        ("2022-09-23", "2022-09-28"),  # the Queen's memorial day
        ("2026-01-23", "2026-01-27"),  # Auckland's anniversary is a working day
        ("2026-12-19", "2026-12-22"),  # a Saturday
    ],
)
def test_filing_due(paid, due):
    assert filing_due(day(paid)) == day(due)


@given(days)
def test_filing_is_due_on_the_second_working_day(paid):
    due = filing_due(paid)
    assert is_working_day(due)
    assert sum(is_working_day(paid + n * ONE_DAY) for n in range(1, (due - paid).days + 1)) == 2


@pytest.mark.parametrize(
    ("paid", "large", "due"),
    [
        ("2026-11-30", False, "2026-12-21"),
        ("2026-12-18", False, "2027-01-20"),
        ("2025-05-01", False, "2025-06-23"),  # Matariki fell on the 20th
        ("2026-11-15", True, "2026-11-20"),
        ("2026-11-16", True, "2026-12-07"),
        ("2026-12-16", True, "2027-01-15"),
        ("2026-03-31", True, "2026-04-07"),  # Easter Sunday, then Easter Monday
    ],
)
def test_payment_due(paid, large, due):
    assert payment_period(day(paid), large=large).due == day(due)


@given(days, st.booleans())
def test_payment_periods_leave_no_gap(paid, large):
    period = payment_period(paid, large=large)
    assert period.start <= paid <= period.end < period.due
    assert is_business_day(period.due)
    assert payment_period(period.end + ONE_DAY, large=large).start == period.end + ONE_DAY


def test_the_tax_year_turns_on_1_april():
    assert tax_year_start(day("2027-03-31")) == day("2026-04-01")
    assert tax_year_start(day("2027-04-01")) == day("2027-04-01")


@given(st.dates(date(2020, 1, 1), date(2050, 1, 1)))
def test_nothing_falls_due_on_a_weekend_or_a_holiday(day):
    due = [
        filing_due(day),
        usual_due_date(month_end(day)),
        *(form.due_date(form.header_type(period_end=month_end(day))) for form in (GST, *INVESTMENT_FORMS)),
        *(payment_period(day, large=large).due for large in (False, True)),
    ]
    assert all(each.weekday() < 5 and each not in national_holidays(each.year) for each in due)
