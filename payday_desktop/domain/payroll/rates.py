"""The figures that change from year to year, and choosing them by pay date.

Amounts are cents, yearly limits whole dollars, and a percentage is in hundredths: 1750 is 17.5%.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr

WHOLE = 10_000
"""100%."""


class CannotCalculate(Problem):
    """There is no rate or formula for this pay, so its figures have to be typed."""


@dataclass(frozen=True, slots=True)
class Band:
    start: int
    """The first dollar taxed at this rate."""
    percent: int
    offset: int
    """What the lower bands save, in ten-thousandths of a dollar: tax = income x percent - offset."""


@dataclass(frozen=True, slots=True)
class MinimumWage:
    """An hour, in ten-thousandths of a dollar like any hourly rate."""

    adult: int
    starting_out: int
    """The training rate is the same."""


def band_holding(bands: tuple[Band, ...], income: int) -> Band:
    for band in reversed(bands):
        if income >= band.start:
            return band
    return bands[0]


# Compared and hashed by identity, so that a cache keyed on the rates is cheap.
@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Rates:
    first_pay_date: date
    last_pay_date: date
    source: str
    tax_bands: tuple[Band, ...]
    extra_pay_bands: tuple[Band, ...]
    separate_rule_on_leaving: bool
    flat_percent: Mapping[str, int]
    levy_percent: int
    levy_cap: int
    levy_maximum: int
    credit: int
    credit_from: int
    credit_abates_above: int
    credit_abatement_percent: int
    credit_ends_at: int
    loan_percent: int
    loan_threshold: int
    kiwisaver_minimum: int
    employer_contributes_from_age: int
    esct_bands: tuple[Band, ...]
    minimum_wage: MinimumWage | None = None

    @property
    def span(self) -> str:
        return tr(
            "{first} to {last}", first=show_date(self.first_pay_date), last=show_date(self.last_pay_date)
        )


class RateBook:
    """Every set of rates known. Where two cover a day, the one given later stands."""

    def __init__(self, rates: Iterable[Rates]) -> None:
        self._latest_first = list(rates)[::-1]

    def find(self, pay_date: date | None) -> Rates | None:
        for rates in self._latest_first:
            if pay_date and rates.first_pay_date <= pay_date <= rates.last_pay_date:
                return rates
        return None

    def minimum_wage(self, worked: date) -> MinimumWage | None:
        """A file may leave it out. It has never fallen, so the latest that is known then stands."""
        known = [each for each in self._latest_first if each.minimum_wage and each.first_pay_date <= worked]
        return max(known, key=lambda each: each.first_pay_date).minimum_wage if known else None

    def on(self, pay_date: date | None) -> Rates:
        if pay_date is None:
            raise CannotCalculate(tr("The payday's date decides the tax rates. Fill it in."))
        if rates := self.find(pay_date):
            return rates
        raise CannotCalculate(
            tr(
                "There are no tax rates for {date}, so nothing is calculated or checked. "
                "Add that year's rates in Settings, or type the figures.",
                date=show_date(pay_date),
            )
        )
