"""The fields of the five investment income returns.

A line is one account. It *is* its first income block, so that the usual account is a single row of plain
cells, and holds any further blocks and joint holders as lists. Columns run in the reverse order of a line's
bases.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from operator import attrgetter
from typing import Any, ClassVar, Self

from payday_desktop.domain.values.countries import COUNTRY
from payday_desktop.domain.values.field_kinds import (
    DAY,
    EMAIL,
    SIGNED_MONEY,
    YES_NO,
    Choice,
    IrdNumber,
    Number,
    Percent,
    Text,
)
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Line, ListOf, Record, cell, fields_of
from payday_desktop.i18n import mark

MOST_INCOMES = 10
MOST_HOLDERS = 500
LEVY_RATE = 2_00
"""Rates are hundredths of a percent."""


def share_of(cents: int, rate: int) -> int:
    """A rate of an amount, to the nearest cent."""
    return int((Decimal(cents * rate) / 100_00).to_integral_value(ROUND_HALF_UP))


class _IrdIfKnown(IrdNumber):
    """Upload files write an unknown number as zeros. The gateway wants it left out."""

    def parse(self, text: str) -> str:
        return super().parse(text).replace(NOT_SUPPLIED, "")


class _AboveZero(Number):
    """IR writes zero for a figure that it was not given."""

    def parse(self, text: str) -> Any:
        return super().parse(text) or None


_IRD = _IrdIfKnown()
_NAME = _ADDRESS = Text(250)
_PHONE = Text(30)
_PERCENT = Percent(optional=True)
_ACCOUNT_HINT = mark("Your own number for this account or customer.")

RWT_INCOME = Choice(
    {"DIVINT": mark("Dividend treated as interest"), "MAORI": mark("Māori authority distribution")},
    synonyms={"dividend": "DIVINT", "Māori": "MAORI", "Maori authority": "MAORI", "Māori authority": "MAORI"},
)
NRT_INCOME = Choice(
    {
        "NRINT": mark("Interest"),
        "NRDIV": mark("Dividend"),
        "ROYALT": mark("Royalty"),
        "COPYRT": mark("Copyright royalty"),
    },
    synonyms={"dividends": "NRDIV", "royalties": "ROYALT", "copyright": "COPYRT"},
)


@dataclass(frozen=True, slots=True, kw_only=True)
class InvestmentHeader(Record):
    period_end: date | None = cell(mark("Month ending"), DAY, xml="periodEndDate", required=True, code=104)
    multi_filer: bool = cell(
        mark("IR has registered us as a multi-filer"),
        YES_NO,
        rare=True,
        hint=mark("A multi-filer may file more than one return of this kind in a month."),
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class DividendHeader(InvestmentHeader):
    custodian: bool = cell(
        mark("We hold the shares as a custodian"),
        YES_NO,
        rare=True,
        hint=mark("A custodian may leave out the number of shares and the exchange rate."),
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class LevyHeader(InvestmentHeader):
    custodian: bool = cell(
        mark("We hold the securities as a custodian"),
        YES_NO,
        rare=True,
        hint=mark("A custodian gives zero for a levy that it does not know."),
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class JointHolder(Record):
    name: str = cell(mark("Name"), _NAME, xml="name")
    ird_number: str = cell(mark("IRD number"), _IRD, xml="irdNumber", code=22)
    birth_date: date | None = cell(mark("Date of birth"), DAY, xml="dateOfBirth", code=981)
    address: str = cell(mark("Address"), _ADDRESS, xml="address")
    email: str = cell(mark("Email"), EMAIL, xml="email")
    phone: str = cell(mark("Phone"), _PHONE, xml="phone")


@dataclass(frozen=True, kw_only=True)
class Income(Record):
    gross: int = cell(mark("Gross"), SIGNED_MONEY, xml="grossAmount", totalled=True)

    @property
    def amounts(self) -> tuple[int, ...]:
        return tuple(getattr(self, name) for name, field in fields_of(type(self)).items() if field.totalled)

    @property
    def is_dividend(self) -> bool:
        """Whether IR wants the shares and dates that go with a dividend."""
        return False

    @property
    def inapplicable(self) -> tuple[str, ...]:
        """The fields that IR does not take with this type of income."""
        return ()


@dataclass(frozen=True, kw_only=True)
class TaxedIncome(Income):
    tax: int = cell(mark("Tax deducted"), SIGNED_MONEY, xml="deductedAmount", totalled=True)
    rate: int | None = cell(mark("Tax rate"), _PERCENT, xml="rate")


@dataclass(frozen=True, kw_only=True)
class LeviedIncome(Income):
    zero_rated: int = cell(mark("Zero-rated interest"), SIGNED_MONEY, xml="interestZeroRated", totalled=True)
    levy: int = cell(
        mark("Levy"),
        SIGNED_MONEY,
        xml="deductedAilAmount",
        totalled=True,
        hint=mark("2% of the gross less the zero-rated interest."),
    )

    @property
    def levy_due(self) -> int:
        return share_of(self.gross - self.zero_rated, LEVY_RATE)

    def typed(self, name: str, text: str) -> Self:
        typed = super().typed(name, text)
        return replace(typed, levy=typed.levy_due) if name in ("gross", "zero_rated") else typed


@dataclass(frozen=True, kw_only=True)
class CreditedIncome(TaxedIncome):
    imputation_credits: int = cell(
        mark("Imputation credits"), SIGNED_MONEY, xml="imputationCredits", totalled=True
    )
    credit_ratio: int | None = cell(mark("Credit ratio"), _PERCENT, xml="creditRatio")


@dataclass(frozen=True, kw_only=True)
class DividendIncome(CreditedIncome):
    australian: bool = cell(mark("Australian dividend"), YES_NO, xml="australianDividendsPaid", rare=True)
    exchange_rate: int | None = cell(
        mark("Exchange rate"),
        _AboveZero(4, most=100_0000, optional=True),
        xml="australianExchangeRate",
        rare=True,
        code=996,
        hint=mark("Australian dollars to one New Zealand dollar."),
    )

    @property
    def is_dividend(self) -> bool:
        return True


@dataclass(frozen=True, kw_only=True)
class _RwtType(Record):
    income_type: str = cell(mark("Income type"), RWT_INCOME, xml="incomeType", required=True, code=988)


@dataclass(frozen=True, kw_only=True)
class RwtIncome(CreditedIncome, _RwtType):
    maori_credits: int = cell(
        mark("Māori authority credits"), SIGNED_MONEY, xml="maoriAuthorityCredits", totalled=True
    )

    @property
    def inapplicable(self) -> tuple[str, ...]:
        by_type = {"DIVINT": ("maori_credits", "credit_ratio"), "MAORI": ("imputation_credits",)}
        return by_type.get(self.income_type, ())


@dataclass(frozen=True, kw_only=True)
class _NrtType(Record):
    income_type: str = cell(mark("Income type"), NRT_INCOME, xml="incomeType", required=True, code=988)


@dataclass(frozen=True, kw_only=True)
class NrtIncome(DividendIncome, _NrtType):
    australian: bool = cell(mark("Australian dividend"), YES_NO, xml="australianDividend", rare=True)

    @property
    def is_dividend(self) -> bool:
        return self.income_type == "NRDIV"

    @property
    def inapplicable(self) -> tuple[str, ...]:
        if self.is_dividend or not self.income_type:
            return ()
        return ("imputation_credits", "credit_ratio", "australian", "exchange_rate")


@dataclass(frozen=True, kw_only=True)
class _Payee(Line):
    ir_line: str = ""
    """IR's `lineNumber`, on a line that was read from IR."""

    name: str = cell(mark("Name"), _NAME, xml="primaryName", required=True)
    account: str = cell(mark("Account"), Text(255), xml="externalID", required=True, hint=_ACCOUNT_HINT)
    ird_number: str = cell(mark("IRD number"), _IRD, xml="primaryIRD", code=22)


@dataclass(frozen=True, kw_only=True)
class DividendDetails(Record):
    """IR's build pack says that it gives these back, but its sample replies leave them out."""

    shares: int | None = cell(
        mark("Shares"), _AboveZero(0, most=10**15 - 1, optional=True), xml="numberShares", echoed=False
    )
    declared: date | None = cell(
        mark("Declared on"),
        DAY,
        xml="dividendDeclaredDate",
        echoed=False,
        code=973,
        hint=mark("The record date, or the date it was declared if it has none."),
    )
    paid: date | None = cell(mark("Paid on"), DAY, xml="paymentDate", echoed=False, code=971)
    bonus_issue: bool = cell(mark("Bonus issue"), YES_NO, xml="bonusIssue", echoed=False, rare=True)


@dataclass(frozen=True, kw_only=True)
class _Contact(Record):
    address: str = cell(mark("Address"), _ADDRESS, xml="primaryAddress")
    email: str = cell(mark("Email"), EMAIL, xml="primaryEmail")
    phone: str = cell(mark("Phone"), _PHONE, xml="primaryPhone")
    birth_date: date | None = cell(mark("Date of birth"), DAY, xml="primaryDateOfBirth", code=979)
    country: str = cell(mark("Country"), COUNTRY, xml="primaryCountry", echoed=False, rare=True, code=984)
    holders: tuple[JointHolder, ...] = cell(
        mark("Joint holders"), ListOf(JointHolder, MOST_HOLDERS), xml="accountHolders"
    )


def _more(income_type: type[Income]) -> Any:
    return cell(
        mark("More income"),
        ListOf(income_type, MOST_INCOMES - 1),
        xml="incomeInformation",
        hint=mark("Other payments to this account in the month, such as those taxed at another rate."),
    )


def _echoed_income(income: Income) -> Income:
    """IR has no empty percentage, and gives a copyright royalty back as a royalty."""
    changes: dict[str, Any] = {n: 0 for n in ("rate", "credit_ratio") if getattr(income, n, 0) is None}
    if getattr(income, "income_type", "") == "COPYRT":
        changes["income_type"] = "ROYALT"
    return replace(income, **changes) if changes else income


def _in_fixed_order(records: Sequence[Any]) -> list[Any]:
    return sorted(records, key=lambda record: repr(record).casefold()) if len(records) > 1 else list(records)


@dataclass(frozen=True, kw_only=True)
class _FurtherIncome(Record):
    """A base of its own, to put its column beside the amounts: the totals include it."""

    more_income: tuple[Income, ...] = ()


@dataclass(frozen=True, kw_only=True)
class InvestmentLine(_Contact, _FurtherIncome, Income, _Payee):
    block_type: ClassVar[type[Income]]

    @property
    def incomes(self) -> tuple[Income, ...]:
        return (self, *self.more_income)

    def in_grid(self, name: str) -> str:
        """The cell holds the first payment, but its column adds up them all."""
        if not self.more_income or not fields_of(type(self))[name].totalled:
            return self.shown(name)
        further = sum(getattr(income, name) for income in self.more_income)
        if not further:
            return self.shown(name)
        return f"{self.shown(name)} {'−' if further < 0 else '+'} {dollars(abs(further))}"

    def first_income(self) -> Income:
        """The line's own income cells, apart from the rest of it."""
        names = fields_of(self.block_type)
        unreadable = tuple(entry for entry in self.unreadable if entry[0] in names)
        return self.block_type(unreadable=unreadable, **{name: getattr(self, name) for name in names})

    def with_incomes(self, incomes: Sequence[Income]) -> Self:
        first, *more = incomes
        names = fields_of(self.block_type)
        unreadable = (*(entry for entry in self.unreadable if entry[0] not in names), *first.unreadable)
        own = dict(zip(names, attrgetter(*names)(first), strict=True))
        return replace(self, unreadable=unreadable, more_income=tuple(more), **own)

    def by_payment(self) -> list[Self]:
        """The line once for each of its payments, with the joint holders on the first."""
        if not self.more_income:
            return [self]
        further = (replace(self, holders=()).with_incomes([income]) for income in self.more_income)
        return [replace(self, more_income=()), *further]

    def as_echoed(self) -> Self:
        # IR keeps neither list in the order it was sent.
        incomes = [_echoed_income(income) for income in (self.first_income(), *self.more_income)]
        ordered = self.with_incomes(_in_fixed_order(incomes))
        return replace(ordered, holders=tuple(_in_fixed_order(self.holders))) if self.holders else ordered


@dataclass(frozen=True, kw_only=True)
class IpsLine(InvestmentLine, TaxedIncome, _Payee):
    block_type = TaxedIncome

    more_income: tuple[Income, ...] = _more(TaxedIncome)


@dataclass(frozen=True, kw_only=True)
class AilLine(InvestmentLine, LeviedIncome, _Payee):
    block_type = LeviedIncome

    more_income: tuple[Income, ...] = _more(LeviedIncome)


@dataclass(frozen=True, kw_only=True)
class DwtLine(InvestmentLine, DividendDetails, _FurtherIncome, DividendIncome, _Payee):
    block_type = DividendIncome

    account: str = cell(mark("Account"), Text(30), xml="externalID", required=True, hint=_ACCOUNT_HINT)
    more_income: tuple[Income, ...] = _more(DividendIncome)


@dataclass(frozen=True, kw_only=True)
class RwtLine(InvestmentLine, RwtIncome, _RwtType, _Payee):
    block_type = RwtIncome

    more_income: tuple[Income, ...] = _more(RwtIncome)


@dataclass(frozen=True, kw_only=True)
class NrtLine(InvestmentLine, DividendDetails, _FurtherIncome, NrtIncome, _NrtType, _Payee):
    block_type = NrtIncome

    country: str = cell(mark("Country"), COUNTRY, xml="primaryCountry", echoed=False, code=984)
    more_income: tuple[Income, ...] = _more(NrtIncome)
