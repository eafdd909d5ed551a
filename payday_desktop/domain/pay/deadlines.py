"""When a payday must be filed, and when its deductions must be paid.

The few national holidays are worked out here because the first screen needs them, and loading
the `holidays` package would delay it. A test compares the two.
"""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

ONE_DAY = timedelta(days=1)
MONDAY, SATURDAY = 0, 5

# Yearly PAYE and ESCT, in cents, from which an employer pays twice a month.
LARGE_EMPLOYER = 500_000_00

# Matariki follows the moon, and the Act lists its dates up to 2052.
_MATARIKI = {
    2022: (6, 24), 2023: (7, 14), 2024: (6, 28), 2025: (6, 20), 2026: (7, 10), 2027: (6, 25),
    2028: (7, 14), 2029: (7, 6), 2030: (6, 21), 2031: (7, 11), 2032: (7, 2), 2033: (6, 24),
    2034: (7, 7), 2035: (6, 29), 2036: (7, 18), 2037: (7, 10), 2038: (6, 25), 2039: (7, 15),
    2040: (7, 6), 2041: (7, 19), 2042: (7, 11), 2043: (7, 3), 2044: (6, 24), 2045: (7, 7),
    2046: (6, 29), 2047: (7, 19), 2048: (7, 3), 2049: (6, 25), 2050: (7, 15), 2051: (6, 30),
    2052: (6, 21),
}  # fmt: skip
_QUEENS_MEMORIAL_DAY = date(2022, 9, 26)


def _easter(year: int) -> date:
    """Easter Sunday, by the Gregorian computus."""
    golden, (century, within) = year % 19, divmod(year, 100)
    moon = (19 * golden + century - century // 4 - (century - (century + 8) // 25 + 1) // 3 + 15) % 30
    to_sunday = (32 + 2 * (century % 4) + 2 * (within // 4) - moon - within % 4) % 7
    weeks_back = (golden + 11 * moon + 22 * to_sunday) // 451
    return date(year, 3, 22) + (moon + to_sunday - 7 * weeks_back) * ONE_DAY


def _monday_from(day: date) -> date:
    return day + (MONDAY - day.weekday()) % 7 * ONE_DAY


@cache
def national_holidays(year: int) -> frozenset[date]:
    """The year's public holidays and the weekdays they move to, without regional anniversaries."""
    easter = _easter(year)
    days = {
        easter - 2 * ONE_DAY,
        easter + ONE_DAY,
        _monday_from(date(year, 6, 1)),
        _monday_from(date(year, 10, 22)),
    }
    if year in _MATARIKI:
        days.add(date(year, *_MATARIKI[year]))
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
