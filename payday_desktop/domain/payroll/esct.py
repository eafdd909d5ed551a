"""Which ESCT rate holds for a person in a tax year, and on what grounds."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum, auto
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from payday_desktop.domain.joining.opening import Opening, OpeningBalance
from payday_desktop.domain.pay.cycles import CYCLE_DAYS
from payday_desktop.domain.pay.deadlines import tax_year_end, tax_year_start
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import kiwisaver
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import Earnings
from payday_desktop.domain.payroll.rates import WHOLE, Rates, band_holding
from payday_desktop.domain.payroll.settings import PERCENT, SettingChange, standing
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_LONGEST_BREAK = 45
"""Days without a payday, as when December's monthly pay is made before Christmas."""
_NEAR_A_BAND = 1_00
"""ESCT is on whole dollars, so a balance shows a little under its rate."""
_MOST_LINES_READ_AGAIN = 20_000
"""Past this, last year is added up for someone's first pay only, and the rate is carried from there."""


class Basis(Enum):
    ENTERED = auto()
    LAST_YEAR = auto()
    HELD = auto()
    """As on their earlier pay in this tax year."""
    OPENING = auto()
    """As their opening balance shows that the earlier system had it."""
    ESTIMATED = auto()
    GUESSED = auto()
    """A starter's, from one pay that may be nothing like the rest."""


class EsctRate(NamedTuple):
    percent: int
    basis: Basis
    last_year: int = 0

    @property
    def working(self) -> str:
        percent = PERCENT.show(self.percent)
        if self.basis == Basis.ENTERED:
            return tr("The rate of {percent} was entered under Employees.", percent=percent)
        if self.basis == Basis.LAST_YEAR:
            return tr(
                "Last tax year's pay and employer contributions came to {amount}, which gives {percent}.",
                amount=dollars(self.last_year),
                percent=percent,
            )
        if self.basis == Basis.HELD:
            return tr(
                "The rate of {percent} is that of their last pay, and holds until 31 March.", percent=percent
            )
        if self.basis == Basis.OPENING:
            return tr(
                "The rate of {percent} is that of their opening balance, and holds until 31 March.",
                percent=percent,
            )
        return tr("The ESCT rate is estimated from their pay. Set it for the year under Employees.")


@dataclass(frozen=True, slots=True)
class _TaxYear:
    """How much of one is held."""

    first: date
    last: date
    line_count: int
    unbroken: bool
    days_missed: int
    """At whichever end has more without a payday."""
    paydays_from: date
    """After `first` when an opening balance holds the pay before it."""


class EsctRates:
    def __init__(self, books: EmployerRecords) -> None:
        self._books = books
        self._years: dict[tuple[date, date | None], _TaxYear] = {}
        self._earnings: dict[date, Mapping[str, Earnings]] = {}

    def entered(self, line: PayLine, pay_date: date) -> SettingChange | None:
        changes = self._books.changes_of(line)
        change = standing(changes, pay_date).get("esct_percent") if changes else None
        return change if change and change.value is not None else None

    def rate(self, line: PayLine, pay_date: date, employer_percent: int, rates: Rates) -> EsctRate:
        settings = self._books.settings(line, pay_date)
        held = settings.esct_percent
        if held is not None and (not line.carried or self.entered(line, pay_date)):
            return EsctRate(held, Basis.ENTERED)
        year = self._year_before(line, pay_date)
        if held is not None and year.line_count > _MOST_LINES_READ_AGAIN:
            return EsctRate(held, Basis.HELD)
        if settled := self.from_last_year(line, pay_date, rates):
            return settled
        if held is not None and not settings.expected_pay:
            return EsctRate(held, Basis.HELD)
        opening = self._books.opening(line.person, pay_date)
        if opening and not settings.expected_pay and (shown := _shown_by(opening.balance, rates)):
            return EsctRate(shown, Basis.OPENING)
        employee = self._books.employee(self._books.uid_of(line))
        days = kiwisaver.days_employed(employee, pay_date)
        known = settings.expected_pay or settings.usual_pay
        frequency = (known and settings.frequency) or line.frequency
        if opening and not known:
            known = opening.average_pay(frequency, employee.start_date if employee else None, pay_date)
        if opening and known:
            percent = _with_rest_of_year(opening, known, frequency, employer_percent, rates)
        elif settings.salary and known == settings.salary_each_pay:
            percent = kiwisaver.esct_on(settings.salary * days // 365, employer_percent, rates)
        else:
            pay = known or (line.regular_pay or line.gross) // line.periods
            percent = kiwisaver.estimated_esct(pay, frequency, employer_percent, days, rates)
        started = (employee and employee.start_date) or line.employment_start
        if started and started > year.first:
            return EsctRate(percent, Basis.ESTIMATED if known else Basis.GUESSED)
        # The part of last year that is held is the least that the whole can have come to.
        so_far = self._earned(line, year)
        least = band_holding(rates.esct_bands, so_far.total // 100).percent if so_far else 0
        return EsctRate(max(percent, least), Basis.ESTIMATED)

    def from_last_year(self, line: PayLine, pay_date: date, rates: Rates) -> EsctRate | None:
        """For someone employed for the whole of the last tax year, if all of it is held."""
        year, leeway = self._year_before(line, pay_date), CYCLE_DAYS.get(line.frequency, 30) + 3
        if not year.unbroken or year.days_missed > leeway:
            return None
        employee = self._books.employee(self._books.uid_of(line))
        started = employee and employee.start_date
        if (started and started > year.first) or (earned := self._earned(line, year)) is None:
            return None
        if not started and (earned.first_paid - year.first).days > leeway:
            return None
        percent = band_holding(rates.esct_bands, earned.total // 100).percent
        return EsctRate(percent, Basis.LAST_YEAR, earned.total)

    def _earned(self, line: PayLine, year: _TaxYear) -> Earnings | None:
        since, paid = year.paydays_from, None
        if year.line_count:
            if since not in self._earnings:
                self._earnings[since] = self._books.earnings(since, year.last)
            paid = self._earnings[since].get(self._books.person_now(line))
        if (opening := self._books.opening(line.person, year.last)) is None:
            return paid
        # A balance does not say when they were first paid, so only a start date can show the whole year.
        before = opening.balance.gross + opening.balance.contribution
        return Earnings(opening.as_at, before + (paid.total if paid else 0))

    def _year_before(self, line: PayLine, pay_date: date) -> _TaxYear:
        last = _last_of_year_before(pay_date)
        opening = self._books.opening(line.person, last)
        key = pay_date, opening.as_at if opening else None
        if key not in self._years:
            first = tax_year_start(last)
            since = opening.as_at + timedelta(1) if opening else first
            paydays = self._books.paydays(since, last)
            days = [last, *(each.pay_date for each in paydays), since]
            breaks = [(later - earlier).days for later, earlier in pairwise(days)]
            line_count = sum(each.line_count for each in paydays)
            self._years[key] = _TaxYear(
                first, last, line_count, max(breaks) <= _LONGEST_BREAK, max(breaks[0], breaks[-1]), since
            )
        return self._years[key]


@cache
def _last_of_year_before(pay_date: date) -> date:
    return tax_year_start(pay_date) - timedelta(1)


def _shown_by(balance: OpeningBalance, rates: Rates) -> int | None:
    """None unless the balance's ESCT is plainly at one of IR's rates."""
    if not balance.esct:
        return None
    percent = kiwisaver.nearest_esct(balance.esct, balance.contribution, rates)
    return percent if abs(balance.esct * WHOLE // balance.contribution - percent) <= _NEAR_A_BAND else None


def _with_rest_of_year(
    opening: Opening, pay: int, frequency: str, employer_percent: int, rates: Rates
) -> int:
    days_left = (tax_year_end(opening.as_at) - opening.as_at).days
    to_come = pay * PAYS_A_YEAR.get(frequency, 12) * days_left // 365 * (WHOLE + employer_percent) // WHOLE
    total = opening.balance.gross + opening.balance.contribution + to_come
    return band_holding(rates.esct_bands, total // 100).percent
