"""The arithmetic of one payment of investment income. Sections are those of IR's upload specification."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from enum import Enum

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.other_forms.investment_lines import (
    CreditedIncome,
    DividendIncome,
    LeviedIncome,
    NrtIncome,
    TaxedIncome,
    share_of,
)
from payday_desktop.domain.values.field_kinds import Percent
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

# In hundredths of a percent.
DIVIDEND_RATE, COMPANY_RATE, MAORI_AUTHORITY_RATE = 33_00, 28_00, 17_50
# A month's income is often many payments, each rounded by itself.
_ROUNDING_CENTS = 100
_ONE_PAYMENTS_ROUNDING = 2
_show_rate = Percent().show


def _is_maori(income: CreditedIncome) -> bool:
    return getattr(income, "income_type", "") == "MAORI"


def _is_resident_dividend(income: TaxedIncome) -> bool:
    return isinstance(income, DividendIncome) and not isinstance(income, NrtIncome)


def _credit_field(income: CreditedIncome) -> str:
    return "maori_credits" if _is_maori(income) else "imputation_credits"


def credits_of(income: TaxedIncome) -> int:
    return getattr(income, _credit_field(income)) if isinstance(income, CreditedIncome) else 0


def credits_reduce_tax(income_type: type) -> bool:
    """They do for a resident. A non-resident's tax is on the dividend alone, whatever its credits."""
    return issubclass(income_type, CreditedIncome) and not issubclass(income_type, NrtIncome)


def _rate(income: CreditedIncome) -> int | None:
    """The rate given, or else the one that its kind of income usually has."""
    if income.rate is not None:
        return income.rate
    if _is_maori(income):
        return MAORI_AUTHORITY_RATE
    return DIVIDEND_RATE if _is_resident_dividend(income) else None


def _tax_due(income: CreditedIncome) -> int | None:
    """The rate of the gross, less the credits (4.4.2). Credits beyond that are not paid out."""
    if (rate := _rate(income)) is None:
        return None
    due = share_of(income.gross, rate) - credits_of(income)
    return due if due * income.gross > 0 else 0


def _most_credit(income: CreditedIncome) -> int | None:
    """As a rate of the gross. Other income's credits may include foreign tax, so they have no limit."""
    if _is_maori(income):
        return MAORI_AUTHORITY_RATE
    return COMPANY_RATE if _is_resident_dividend(income) else None


def _overcredited(income: CreditedIncome, tolerance: int) -> bool:
    most = _most_credit(income)
    return most is not None and abs(credits_of(income)) > abs(share_of(income.gross, most)) + tolerance


def _adds_up(income: CreditedIncome) -> bool:
    due, tolerance = _tax_due(income), _ONE_PAYMENTS_ROUNDING
    return due is not None and abs(income.tax - due) <= tolerance and not _overcredited(income, tolerance)


class Amount(Enum):
    """What a column headed only "Dividend" may hold."""

    GROSS = "gross"
    BEFORE_CREDITS = "before_credits"
    CASH = "cash"
    """Before credits, and with the tax taken off."""

    def gross_of(self, income: CreditedIncome) -> int:
        if self is Amount.GROSS:
            return income.gross
        return income.gross + credits_of(income) + (income.tax if self is Amount.CASH else 0)

    def fits(self, income: CreditedIncome) -> bool:
        return _adds_up(replace(income, gross=self.gross_of(income)))


def amount_held(incomes: Sequence[CreditedIncome], *, called_net: bool = False) -> Amount | None:
    """Which amount their `gross` really is, going by their tax. None when that does not settle it."""
    if not (called_net or any(map(credits_of, incomes))):
        return Amount.GROSS
    # A row that fits no reading has a fault of its own, which its line's check will find.
    verdicts = ({each for each in Amount if each.fits(income)} for income in incomes)
    agreed = set(Amount).intersection(*filter(None, verdicts))
    if len({tuple(map(each.gross_of, incomes)) for each in agreed}) != 1:
        return None
    return next(each for each in Amount if each in agreed)


def check_levy(income: LeviedIncome, custodian: bool) -> Iterator[Finding]:
    if abs(income.zero_rated) > abs(income.gross):
        yield warning("zero_rated", tr("This is more than the gross, which includes it. Check both."))
    elif abs(income.levy - income.levy_due) <= 1:
        return
    elif income.levy:
        message = tr(
            "2% of the gross less the zero-rated interest is {levy}. Check this.",
            levy=dollars(income.levy_due),
        )
        yield warning("levy", message)
    # A custodian gives zero for a levy that it does not know (4.3.2).
    elif not custodian:
        message = tr(
            "There is no levy. If the interest is zero-rated, enter it as that. If you are a custodian "
            "and do not know the levy, tick that under Details."
        )
        yield query("levy", message)


def check_tax(income: TaxedIncome) -> Iterator[Finding]:
    # Programs often export 33% as 0.33.
    fractions = [name for name in ("rate", "credit_ratio") if 0 < (getattr(income, name, 0) or 0) < 1_00]
    for name in fractions:
        message = tr("This is under 1%. If you mean {percent}%, enter that.", percent=getattr(income, name))
        yield warning(name, message)
    if isinstance(income, CreditedIncome):
        yield from _check_credits(income)
    credited = credits_reduce_tax(type(income))
    # Where a dividend's tax cannot be right, the likely cause is a gross that means something else.
    doubt: Callable[[str, str], Finding] = query if credited else warning
    if income.tax and not income.gross:
        yield query(
            "gross", tr("There is tax but no gross. Enter it, unless this only corrects earlier tax.")
        )
    elif abs(income.tax) > abs(income.gross):
        yield doubt("tax", tr("This is more than the gross. Check both."))
    elif income.tax * income.gross < 0:
        yield doubt("tax", tr("Tax has the same sign as its gross, though it is deducted. Check both."))
    elif "rate" in fractions or any(getattr(income, name) for name in income.inapplicable):
        return
    elif credited and isinstance(income, CreditedIncome):
        yield from _check_credited_tax(income)
    else:
        yield from _check_plain_tax(income)


def _check_credits(income: CreditedIncome) -> Iterator[Finding]:
    name, attached, most = _credit_field(income), credits_of(income), _most_credit(income)
    if name in income.inapplicable or not attached:
        return
    if attached < 0 <= income.gross:
        yield error(name, tr("Credits cannot be negative, unless the payment is being reversed."))
    elif most is None:
        return
    elif attached > income.gross > 0:
        yield error(name, tr("This is more than the gross, which includes it. Check both."))
    elif _overcredited(income, _ROUNDING_CENTS):
        message = tr(
            "Credits are at most {rate} of the gross, which is {most}. Check that the gross includes them.",
            rate=_show_rate(most),
            most=dollars(share_of(income.gross, most)),
        )
        yield query(name, message)


def _check_credited_tax(income: CreditedIncome) -> Iterator[Finding]:
    due = _tax_due(income)
    if due is not None and abs(income.tax - due) > _ROUNDING_CENTS:
        message = tr(
            "{rate} of the gross, less the credits, is {tax}. Check the gross, the credits and the tax.",
            rate=_show_rate(_rate(income)),
            tax=dollars(due),
        )
        if fitting := next((each for each in Amount if each.fits(income)), None):
            hint = tr("This tax fits a gross of {gross}.", gross=dollars(fitting.gross_of(income)))
            message = f"{message} {hint}"
        yield query("tax", message)
    elif _is_resident_dividend(income) and income.rate not in (None, 0, DIVIDEND_RATE):
        yield warning("rate", tr("Tax on a dividend is withheld at 33%, unless the shareholder is exempt."))


def _check_plain_tax(income: TaxedIncome) -> Iterator[Finding]:
    if income.rate is None:
        return
    # IR's example has a non-resident's gross without the credits, and its rules read as if with them.
    expected = [share_of(base, income.rate) for base in (income.gross, income.gross - credits_of(income))]
    if all(abs(income.tax - each) > _ROUNDING_CENTS for each in expected):
        message = tr(
            "{rate} of the gross is {tax}. Check the tax and the rate.",
            rate=income.shown("rate"),
            tax=dollars(expected[0]),
        )
        yield warning("tax", message)
