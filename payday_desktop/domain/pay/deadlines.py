"""When a payday must be filed, and when its deductions must be paid.

Easter and Matariki come from the `holidays` package. The first screen needs them and loading the package
would delay it, so `tools/lunar_holidays.py` writes its answers for the usual years into a table.
"""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from payday_desktop.domain.pay.lunar_table import LUNAR_HOLIDAYS

ONE_DAY = timedelta(days=1)
MONDAY, SATURDAY = 0, 5

# Yearly PAYE and ESCT, in cents, from which an employer pays twice a month.
LARGE_EMPLOYER = 500_000_00

_QUEENS_MEMORIAL_DAY = date(2022, 9, 26)


def lunar_holidays(year: int) -> list[date]:
    """Good Friday, Easter Monday and Matariki, as the `holidays` package has them."""
    import holidays

    known = holidays.country_holidays("NZ", years=year, language="en_NZ")
    return [day for name in ("Good Friday", "Easter Monday", "Matariki") for day in known.get_named(name)]


def _monday_from(day: date) -> date:
    return day + (MONDAY - day.weekday()) % 7 * ONE_DAY


@cache
def national_holidays(year: int) -> frozenset[date]:
    """The year's public holidays and the weekdays they move to, without regional anniversaries."""
    days = {_monday_from(date(year, 6, 1)), _monday_from(date(year, 10, 22))}
    if year in LUNAR_HOLIDAYS:
        days.update(date(year, month, day) for month, day in LUNAR_HOLIDAYS[year])
    else:
        days.update(lunar_holidays(year))
    if year == _QUEENS_MEMORIAL_DAY.year:
        days.add(_QUEENS_MEMORIAL_DAY)
    # Waitangi Day and Anzac Day move to the Monday.
    for day in date(year, 2, 6), date(year, 4, 25):
        days |= {day, _monday_from(day) if day.weekday() >= SATURDAY else day}
    # These come in pairs, so a Saturday moves to the Monday and a Sunday to the Tuesday.
    for day in date(year, 1, 1), date(year, 1, 2), date(year, 12, 25), date(year, 12, 26):
        days |= {day, day + 2 * ONE_DAY if day.weekday() >= SATURDAY else day}
    return frozenset(days)


def is_business_day(day: date) -> bool:
    return day.weekday() < SATURDAY and day not in national_holidays(day.year)


def is_working_day(day: date) -> bool:
    """A business day outside 25 December to 15 January (Income Tax Act 2007 s YA 1)."""
    return (1, 15) < (day.month, day.day) < (12, 25) and is_business_day(day)


def next_business_day(day: date) -> date:
    """Move a payment date off a weekend or national holiday. The summer break does not count."""
    while not is_business_day(day):
        day += ONE_DAY
    return day


@cache
def filing_due(pay_date: date) -> date:
    """The second working day after the payday (Tax Administration Act 1994 s 23E)."""
    day, left = pay_date, 2
    while left:
        day += ONE_DAY
        left -= is_working_day(day)
    return day


def tax_year_start(day: date) -> date:
    """The 1 April on or before `day`."""
    return date(day.year if day.month >= 4 else day.year - 1, 4, 1)


def tax_year_end(day: date) -> date:
    return date(day.year + (day.month > 3), 3, 31)


@dataclass(frozen=True, order=True)
class PaymentPeriod:
    """The paydays whose deductions are paid to IR together."""

    start: date
    end: date
    due: date


def payment_period(pay_date: date, *, large: bool) -> PaymentPeriod:
    first = pay_date.replace(day=1)
    next_month = (first + 31 * ONE_DAY).replace(day=1)
    if not large:
        start, end, due = first, next_month - ONE_DAY, next_month.replace(day=20)
    elif pay_date.day <= 15:
        start, end, due = first, first.replace(day=15), first.replace(day=20)
    else:
        start, end = first.replace(day=16), next_month - ONE_DAY
        due = next_month.replace(day=15 if pay_date.month == 12 else 5)
    return PaymentPeriod(start, end, next_business_day(due))
