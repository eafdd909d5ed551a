"""The fields of an AIM statement of activity. The ledger's figures stand in the order of IR's schema."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Self

from payday_desktop.domain.other_forms.periodic import Transfer, told_by_ir, transfers_cell
from payday_desktop.domain.values.field_kinds import (
    DAY,
    IRD,
    MONEY,
    SIGNED_MONEY,
    YES_NO,
    Choice,
    Money,
    Number,
    Text,
)
from payday_desktop.domain.values.records import ListOf, Record, cell, fields_of
from payday_desktop.i18n import mark, tr

HOLD, TRANSFER, REFUND_PART, REFUND_ALL = "hold", "transfer", "refund_part", "refund_all"
OVERPAYMENT = Choice(
    {
        HOLD: mark("Hold all of it at IR"),
        TRANSFER: mark("Transfer it, and hold any left"),
        REFUND_PART: mark("Refund a set amount"),
        REFUND_ALL: mark("Refund all of it"),
    }
)
ADD, DROP, LISTED = "A", "D", "E"
_CHANGE = Choice({ADD: mark("Add"), DROP: mark("Drop"), LISTED: mark("Already listed")})
# An adjustment of nil and no adjustment at all are different answers to IR.
_ADJUSTMENT = Money(signed=True, optional=True)

TOTALS = ("gross_profit", "net_profit", "taxable_profit", "instalment")
"""Worked out unless they were typed or copied, in the order in which one follows from another."""


class _Month(Number):
    def problem(self, value: int) -> str | None:
        return None if 1 <= value <= self.most else tr("Enter the month's number, such as 3 for March.")


_STATEMENT = mark("The statement")
_TRADING = mark("Trading, year to date")
_INCOME = mark("Other income, year to date")
_EXPENSES = mark("Expenses, year to date")
_PROFIT = mark("Profit")
_ASSETS = mark("Assets")
_OWED = mark("Liabilities and equity")
_OTHER = mark("Other information")
_TAX = mark("Provisional tax")
_OVERPAID = mark("If provisional tax has been overpaid")


@dataclass(frozen=True, slots=True, kw_only=True)
class OtherAdjustment(Record):
    amount: int = cell(mark("Amount"), SIGNED_MONEY, xml="amount", required=True)
    description: str = cell(mark("Description"), Text(255), xml="description", required=True)


@dataclass(frozen=True, slots=True, kw_only=True)
class CreditRecipient(Record):
    """Someone whose provisional tax the filer pays."""

    ird_number: str = cell(mark("IRD number"), IRD, xml="recipientIrdNumber", required=True, code=22)
    change: str = cell(mark("Change"), _CHANGE, default=ADD, xml="indicatorType", required=True)


def _amount(label: str, xml: str, group: str) -> Any:
    return cell(label, MONEY, xml=xml, group=group)


def _signed(label: str, xml: str, group: str) -> Any:
    return cell(label, SIGNED_MONEY, xml=xml, group=group)


def _worked(label: str, xml: str, group: str) -> Any:
    hint = mark("Worked out, unless you type your accounting software's figure.")
    return cell(label, SIGNED_MONEY, xml=xml, group=group, hint=hint)


def _by_software(label: str, group: str) -> Any:
    hint = mark("The difference, not the new total.")
    return cell(label, _ADJUSTMENT, xml="systemAdjustedValue", group=group, hint=hint)


def _by_user(label: str, group: str) -> Any:
    hint = mark("A difference too. It replaces the software's.")
    return cell(label, _ADJUSTMENT, xml="userAdjustedValue", group=group, hint=hint)


@dataclass(frozen=True, slots=True, kw_only=True)
class Statement(Record):
    confirmed_for: str = ""
    """The period, as an ISO date, for which IR said the business may use AIM."""
    overridden: tuple[str, ...] = ()
    """The `TOTALS` where a typed or copied figure stands in place of the one worked out."""
    copied_liability: int | None = None
    """On IR's copy. Its instalment stands for as long as the liability is this."""
    previous_unknown: bool = False
    """Nobody has read or typed `previous_liability`."""

    period_end: date | None = cell(
        mark("Period ending"), DAY, xml="periodEndDate", required=True, code=113, group=_STATEMENT
    )
    instalment_date: date | None = cell(
        mark("Instalment date"), DAY, xml="aimInstalmentDate", required=True, code=115, group=_STATEMENT
    )
    balance_month: int = cell(
        mark("Month in which the income year ends"),
        _Month(0, most=12),
        default=3,
        required=True,
        group=_STATEMENT,
    )
    filing_frequency: str = told_by_ir(mark("Filing frequency"), _STATEMENT)
    return_type: str = told_by_ir(mark("Income tax return"), _STATEMENT)
    adjusting: bool = cell(mark("Some ledger figures need adjusting"), YES_NO, group=_STATEMENT)
    mid_year_entry: bool = cell(
        mark("First statement, joining AIM part-way through the year"),
        YES_NO,
        xml="midYearEntry",
        rare=True,
        group=_STATEMENT,
    )
    over_five_million: bool = cell(
        mark("First statement of the year, with income over $5 million"),
        YES_NO,
        xml="overFiveMillion",
        rare=True,
        group=_STATEMENT,
    )

    sales: int = _amount(mark("Sales and services"), "grossSalesAndServiceIncome", _TRADING)
    opening_stock: int = _amount(mark("Opening stock"), "openingStock", _TRADING)
    purchases: int = _amount(mark("Purchases"), "purchases", _TRADING)
    closing_stock: int = _signed(mark("Closing stock"), "closingStock", _TRADING)
    closing_stock_system: int | None = _by_software(mark("Closing stock: software's adjustment"), _TRADING)
    closing_stock_user: int | None = _by_user(mark("Closing stock: your adjustment"), _TRADING)
    gross_profit: int = _worked(mark("Gross profit"), "grossProfit", _TRADING)

    interest_received: int = _amount(mark("Interest received"), "interestReceived", _INCOME)
    dividends_received: int = _amount(mark("Dividends received"), "dividendsReceived", _INCOME)
    rent_received: int = _amount(mark("Rent, lease and licence income"), "rentLeaseLicenceIncome", _INCOME)
    other_income: int = _amount(mark("Other income"), "otherIncome", _INCOME)

    bad_debts: int = _amount(mark("Bad debts"), "badDebts", _EXPENSES)
    depreciation: int = _amount(
        mark("Depreciation and amortisation"), "depreciationAndAmortisation", _EXPENSES
    )
    insurance: int = _amount(mark("Insurance"), "insurance", _EXPENSES)
    interest_paid: int = _amount(mark("Interest paid"), "interestExpense", _EXPENSES)
    fees: int = _amount(mark("Professional and consulting fees"), "fees", _EXPENSES)
    rates: int = _amount(mark("Property rates"), "rates", _EXPENSES)
    rent_paid: int = _amount(mark("Rent, lease and licence payments"), "rentsLeasesLicences", _EXPENSES)
    repairs: int = _amount(mark("Repairs and maintenance"), "repairsAndMaintenance", _EXPENSES)
    research: int = _amount(mark("Research and development"), "researchAndDevelopment", _EXPENSES)
    related_party_pay: int = _amount(mark("Pay to related parties"), "relatedPartyRemuneration", _EXPENSES)
    wages: int = _amount(mark("Salaries and wages"), "salariesAndWages", _EXPENSES)
    contractors: int = _amount(mark("Contractor payments"), "contractorPayments", _EXPENSES)
    other_expenses: int = _amount(mark("Other expenses"), "otherExpenses", _EXPENSES)

    exceptional_items: int = _signed(mark("Exceptional items"), "exceptionalItems", _PROFIT)
    net_profit: int = _worked(mark("Net profit before tax"), "netProfitLossBeforeTax", _PROFIT)
    tax_adjustments: int = _signed(mark("Tax adjustments"), "taxAdjustments", _PROFIT)
    taxable_profit: int = _worked(mark("Taxable profit"), "currentYearTaxableProfitLoss", _PROFIT)

    debtors: int = _signed(mark("Debtors"), "accountsReceivable", _ASSETS)
    debtors_system: int | None = _by_software(mark("Debtors: software's adjustment"), _ASSETS)
    debtors_user: int | None = _by_user(mark("Debtors: your adjustment"), _ASSETS)
    cash: int = _amount(mark("Cash and deposits"), "cashAndDeposits", _ASSETS)
    other_current_assets: int = _amount(mark("Other current assets"), "otherCurrentAssets", _ASSETS)
    vehicles: int = _amount(mark("Vehicles"), "vehicles", _ASSETS)
    plant: int = _amount(mark("Plant and machinery"), "plantAndMachinery", _ASSETS)
    furniture: int = _amount(mark("Furniture and fittings"), "furnitureAndFittings", _ASSETS)
    land: int = _amount(mark("Land"), "land", _ASSETS)
    buildings: int = _amount(mark("Buildings"), "buildings", _ASSETS)
    other_fixed_assets: int = _amount(mark("Other fixed assets"), "otherFixedAssets", _ASSETS)
    intangibles: int = _amount(mark("Intangibles"), "intangibles", _ASSETS)
    shares: int = _amount(mark("Shares and ownership interests"), "sharesAndOwnershipInterests", _ASSETS)
    term_deposits: int = _amount(mark("Term deposits"), "termDeposits", _ASSETS)
    other_assets: int = _amount(mark("Other non-current assets"), "otherNonCurrent", _ASSETS)

    provisions: int = _signed(mark("Provisions"), "provisions", _OWED)
    provisions_system: int | None = _by_software(mark("Provisions: software's adjustment"), _OWED)
    provisions_user: int | None = _by_user(mark("Provisions: your adjustment"), _OWED)
    shareholder_salaries: int = _signed(
        mark("Provision for shareholder salaries"), "provisionsForShareholderSalaries", _OWED
    )
    shareholder_salaries_system: int | None = _by_software(
        mark("Shareholder salaries: software's adjustment"), _OWED
    )
    shareholder_salaries_user: int | None = _by_user(mark("Shareholder salaries: your adjustment"), _OWED)
    creditors: int = _signed(mark("Creditors"), "accountsPayable", _OWED)
    creditors_system: int | None = _by_software(mark("Creditors: software's adjustment"), _OWED)
    creditors_user: int | None = _by_user(mark("Creditors: your adjustment"), _OWED)
    current_loans: int = _amount(mark("Current loans"), "currentLoans", _OWED)
    other_current_liabilities: int = _amount(
        mark("Other current liabilities"), "otherCurrentLiabilities", _OWED
    )
    non_current_liabilities: int = _amount(mark("Non-current liabilities"), "nonCurrentLiabilities", _OWED)
    equity: int = _signed(mark("Owners' equity"), "ownersEquity", _OWED)

    tax_depreciation: int = _signed(mark("Tax depreciation"), "taxDepreciation", _OTHER)
    tax_depreciation_system: int | None = _by_software(
        mark("Tax depreciation: software's adjustment"), _OTHER
    )
    tax_depreciation_user: int | None = _by_user(mark("Tax depreciation: your adjustment"), _OTHER)
    untaxed_gains: int = _amount(
        mark("Untaxed realised gains and receipts"), "unTaxedRealisedGainsAndReceipts", _OTHER
    )
    asset_additions: int = _amount(mark("Additions to fixed assets"), "additionsToFixedAssets", _OTHER)
    asset_disposals: int = _amount(mark("Disposals of fixed assets"), "disposalOfFixedAssets", _OTHER)
    depreciation_recovered: int = _signed(mark("Depreciation recovered"), "depreciationRecovered", _OTHER)
    depreciation_recovered_system: int | None = _by_software(
        mark("Depreciation recovered: software's adjustment"), _OTHER
    )
    depreciation_recovered_user: int | None = _by_user(
        mark("Depreciation recovered: your adjustment"), _OTHER
    )
    losses: int = _signed(mark("Losses"), "losses", _OTHER)
    private_use: int = _signed(mark("Private use"), "privateUse", _OTHER)
    private_use_system: int | None = _by_software(mark("Private use: software's adjustment"), _OTHER)
    private_use_user: int | None = _by_user(mark("Private use: your adjustment"), _OTHER)
    dividends_paid: int = _amount(mark("Dividends paid"), "dividendsPaid", _OTHER)
    drawings: int = _amount(mark("Drawings"), "drawings", _OTHER)
    current_accounts: int = _signed(mark("Current account balances"), "currentAccountYearEndBalances", _OTHER)
    loss_on_disposal: int = _amount(
        mark("Deductible loss on fixed assets"), "taxDeductibleLossOnDisposalOfFixedAssets", _OTHER
    )
    other_adjustments: tuple[OtherAdjustment, ...] = cell(
        mark("Other adjustments"), ListOf(OtherAdjustment, 20), xml="otherAdjustments", group=_OTHER
    )

    liability: int = _amount(mark("Year-to-date liability"), "yearToDateProvTaxLiability", _TAX)
    previous_liability: int = cell(
        mark("Liability on the previous statement"),
        MONEY,
        group=_TAX,
        hint=mark("Its year-to-date figure. Leave this empty on the year's first statement."),
    )
    instalment: int = _worked(mark("This instalment"), "thisInstalment", _TAX)
    shareholder_tax: int = cell(
        mark("Provisional tax paid for shareholders"), MONEY, xml="shareholderProvTax", rare=True, group=_TAX
    )
    credit_recipients: tuple[CreditRecipient, ...] = cell(
        mark("People whose provisional tax you pay"),
        ListOf(CreditRecipient, 200_000),
        xml="creditRecipientList",
        group=_TAX,
    )

    overpayment: str = cell(mark("What to do with an overpayment"), OVERPAYMENT, group=_OVERPAID)
    refund_amount: int = _amount(mark("Amount to refund"), "refundAmount", _OVERPAID)
    refund: bool = cell(
        mark("A refund is asked for"), YES_NO, xml="refundIndicator", derived=True, group=_OVERPAID
    )
    transfers: tuple[Transfer, ...] = transfers_cell(_OVERPAID)

    @classmethod
    def of(cls, values: dict[str, Any]) -> Self:
        """Version 1.0.0 did not mark the totals of a statement copied from IR. Only those fail to add up."""
        statement = cls(**values)
        return (
            statement
            if statement.overridden
            else replace(statement, overridden=statement.profits_not_adding_up())
        )

    def worked_out(self, total: str) -> int:
        """What one of the `TOTALS` comes to from the figures above it."""
        if total == "gross_profit":
            return self.sales - self.opening_stock - self.purchases + self.closing_stock
        if total == "net_profit":
            income, expenses = (sum(getattr(self, name) for name in names) for names in (INCOME, EXPENSES))
            return self.gross_profit + income - expenses + self.exceptional_items
        if total == "taxable_profit":
            return self.net_profit + self.tax_adjustments
        return max(0, self.liability - self.previous_liability)

    def profits_not_adding_up(self) -> tuple[str, ...]:
        profits = (total for total in TOTALS if total != "instalment")
        return tuple(total for total in profits if getattr(self, total) != self.worked_out(total))

    def typed(self, name: str, text: str) -> Self:
        typed = Record.typed(self, name, text)
        if name in TOTALS:
            others = tuple(each for each in self.overridden if each != name)
            copied = None if name == "instalment" else self.copied_liability
            return replace(
                typed, overridden=(*others, name) if text.strip() else others, copied_liability=copied
            )
        if name == "previous_liability":
            return replace(typed, previous_unknown=False)
        if name in ("period_end", "balance_month") and getattr(self, name) not in (
            None,
            getattr(typed, name),
        ):
            return replace(typed, previous_unknown=True)
        return typed

    def stands(self, total: str) -> bool:
        """Whether one of the `TOTALS` was typed or copied."""
        return total in self.overridden or (total == "instalment" and self.copied_liability == self.liability)

    @property
    def overpaid(self) -> int:
        """Supposing that every earlier instalment was paid, and every earlier overpayment refunded."""
        return max(0, self.previous_liability - self.liability)

    def adjustments(self, name: str) -> tuple[int | None, int | None]:
        """The software's and the user's, for one of `ADJUSTABLE`."""
        return getattr(self, f"{name}_system"), getattr(self, f"{name}_user")


_FIELDS = fields_of(Statement)
ADJUSTABLE = tuple(name for name in _FIELDS if f"{name}_user" in _FIELDS)
ADJUSTMENTS = tuple(name for name, field in _FIELDS.items() if field.kind is _ADJUSTMENT)
INCOME = tuple(name for name, field in _FIELDS.items() if field.group == _INCOME)
EXPENSES = tuple(name for name, field in _FIELDS.items() if field.group == _EXPENSES)
LEDGER = tuple(
    name
    for name, field in _FIELDS.items()
    if field.kind in (MONEY, SIGNED_MONEY) and field.group not in (_TAX, _OVERPAID)
)
