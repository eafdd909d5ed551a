"""PAYE: income tax and the earners' levy. IR cuts figures short and never rounds, hence each `//`."""

from functools import lru_cache
from typing import NamedTuple

from payday_desktop.domain.pay.payday import FREQUENCY
from payday_desktop.domain.payroll.rates import WHOLE, Band, CannotCalculate, Rates, band_holding
from payday_desktop.i18n import tr

PAYS_A_YEAR = {"WK": 52, "FT": 26, "4W": 13, "MT": 12}
MAIN_CODES = ("M", "ME")
SECONDARY_CODES = ("SB", "S", "SH", "ST", "SA")
FLAT_CODES = (*SECONDARY_CODES, "NSW", "CAE", "EDW", "ND")
ONE_RATE_CODES = ("WT", "STC", "ND", "NSW")
"""Extra pay under these is taxed at the same rate whatever the yearly income."""


def without_loan(tax_code: str) -> str:
    return tax_code.removesuffix("SL")


def pays_a_year(frequency: str) -> int:
    if frequency in PAYS_A_YEAR:
        return PAYS_A_YEAR[frequency]
    if not frequency:
        raise CannotCalculate(tr("Choose how often this person is paid."))
    raise CannotCalculate(
        tr(
            "IR gives no formula for this tax code with the frequency “{frequency}”, "
            "so nothing is calculated. Type the figures.",
            frequency=FREQUENCY.show(frequency),
        )
    )


class MainTax(NamedTuple):
    """The steps for M and ME. `tax`, `levy` and `credit` are yearly, in ten-thousandths of a dollar."""

    yearly: int
    band: Band
    tax: int
    levy: int
    credit: int
    weekly: int
    paye: int


@lru_cache(maxsize=4096)
def main_tax(pay: int, code: str, frequency: str, rates: Rates) -> MainTax:
    pays = pays_a_year(frequency)
    yearly = pay * pays // 100
    band = band_holding(rates.tax_bands, yearly)
    tax = yearly * band.percent - band.offset
    levy = rates.levy_maximum * 100 if yearly >= rates.levy_cap else yearly * rates.levy_percent
    credit = 0
    if code == "ME" and rates.credit_from <= yearly < rates.credit_ends_at:
        abated = max(0, yearly - rates.credit_abates_above) * rates.credit_abatement_percent
        credit = rates.credit * 100 - abated
    # Every frequency goes through the weekly figure, and loses its fraction of a cent there.
    weekly = (tax + levy - credit) // (52 * 100)
    return MainTax(yearly, band, tax, levy, credit, weekly, weekly * 52 // pays)


def of_dollars(cents: int, percent: int) -> int:
    """A percentage of an amount whose cents are dropped first."""
    return cents // 100 * percent // 100


def own_percent(code: str, percent: int | None) -> int:
    """The rate of a contractor or of a tailored code, which only their own form or certificate gives."""
    if percent is not None:
        return percent
    if code == "WT":
        raise CannotCalculate(
            tr("Enter this contractor's tax rate under Employees, from their IR330C, or type the tax.")
        )
    raise CannotCalculate(tr("Enter the rate on their tailored tax code under Employees, or type the PAYE."))


def regular_paye(pay: int, code: str, frequency: str, rates: Rates, percent: int | None = None) -> int:
    """`code` is without its SL, and `percent` is for WT and STC."""
    if code in MAIN_CODES:
        # A bonus paid by itself is often marked irregular, and its tax needs no frequency.
        return pay and main_tax(pay, code, frequency, rates).paye
    if code == "WT":
        return pay * own_percent(code, percent) // WHOLE
    if code == "STC":
        return of_dollars(pay, own_percent(code, percent))
    if code in FLAT_CODES:
        return of_dollars(pay, rates.flat_percent[code] + rates.levy_percent)
    raise CannotCalculate(tr("Choose a tax code."))


def regular_levy(pay: int, code: str, frequency: str, rates: Rates) -> int:
    """The levy inside the PAYE on regular pay. IR gives no formula; this one fits its samples."""
    if code == "WT" or not pay:
        return 0
    if code in MAIN_CODES:
        pays = pays_a_year(frequency)
        return min(pay * pays, rates.levy_cap * 100) * rates.levy_percent // (pays * WHOLE)
    return pay * rates.levy_percent // WHOLE


class ExtraTax(NamedTuple):
    """The steps for extra pay."""

    base: int | None
    """The yearly income that it stands on top of. None where the code has one rate for everything."""
    percent: int
    levied: int
    """The part that carries the levy."""
    paye: int


def extra_tax(
    extra: int,
    liable: int,
    yearly_income: int,
    code: str,
    rates: Rates,
    *,
    percent: int | None = None,
    chosen_percent: int = 0,
) -> ExtraTax:
    """PAYE on all of one payment's extra pay, of which `liable` carries the levy."""
    base = None
    if code == "WT":
        rate, levied = own_percent(code, percent), 0
    elif code == "STC":
        # The certificate's rate already holds the levy.
        whole = own_percent(code, percent)
        rate = max(0, whole - rates.levy_percent)
        return ExtraTax(None, rate, liable, (liable * whole + (extra - liable) * rate) // WHOLE)
    elif code in ("ND", "NSW"):
        rate, levied = rates.flat_percent[code], liable
    else:
        base = yearly_income
        if code in SECONDARY_CODES:
            base += 100 * next(
                b.start for b in rates.extra_pay_bands if b.percent == rates.flat_percent[code]
            )
        rate = max(chosen_percent, band_holding(rates.extra_pay_bands, (base + extra) // 100).percent)
        levied = min(liable, max(0, rates.levy_cap * 100 - base))
    return ExtraTax(base, rate, levied, (extra * rate + levied * rates.levy_percent) // WHOLE)
