"""Which ESCT rate holds for a person in a tax year, and on what grounds."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from payday_desktop.domain.pay.cycles import CYCLE_DAYS
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import kiwisaver
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import Earnings
from payday_desktop.domain.payroll.rates import Rates, band_holding
from payday_desktop.domain.payroll.settings import PERCENT, SettingChange, standing
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_LONGEST_BREAK = 45
"""Days without a payday, as when December's monthly pay is made before Christmas."""
_MOST_LINES_READ_AGAIN = 20_000
"""Past this, last year is added up for someone's first pay only, and the rate is carried from there."""


class Basis(Enum):
    ENTERED = auto()
    LAST_YEAR = auto()
    HELD = auto()
    """As on their earlier pay in this tax year."""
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


class EsctRates:
    def __init__(self, books: EmployerRecords) -> None:
        self._books = books
        self._years: dict[date, _TaxYear] = {}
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
        year = self._year_before(pay_date)
        if held is not None and year.line_count > _MOST_LINES_READ_AGAIN:
            return EsctRate(held, Basis.HELD)
        if settled := self.from_last_year(line, pay_date, rates):
            return settled
        if held is not None and not settings.expected_pay:
            return EsctRate(held, Basis.HELD)
        employee = self._books.employee(self._books.uid_of(line))
        days = kiwisaver.days_employed(employee, pay_date)
        known = settings.expected_pay or settings.usual_pay
        if settings.salary and known == settings.salary_each_pay:
            percent = kiwisaver.esct_on(settings.salary * days // 365, employer_percent, rates)
        else:
            pay = known or (line.regular_pay or line.gross) // line.periods
            frequency = (known and settings.frequency) or line.frequency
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
        year, leeway = self._year_before(pay_date), CYCLE_DAYS.get(line.frequency, 30) + 3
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
        if not year.line_count:
            return None
        if year.first not in self._earnings:
            self._earnings[year.first] = self._books.earnings(year.first, year.last)
        return self._earnings[year.first].get(line.person)

    def _year_before(self, pay_date: date) -> _TaxYear:
        if pay_date not in self._years:
            last = tax_year_start(pay_date) - timedelta(1)
            first = tax_year_start(last)
            paydays = self._books.paydays(first, last)
            days = [last, *(each.pay_date for each in paydays), first]
            breaks = [(later - earlier).days for later, earlier in pairwise(days)]
            line_count = sum(each.line_count for each in paydays)
            self._years[pay_date] = _TaxYear(
                first, last, line_count, max(breaks) <= _LONGEST_BREAK, max(breaks[0], breaks[-1])
            )
        return self._years[pay_date]
