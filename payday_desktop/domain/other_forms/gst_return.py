"""The fields of a GST return, laid out by the boxes of IR's paper form."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from payday_desktop.domain.other_forms.periodic import Transfer, told_by_ir, transfers_cell
from payday_desktop.domain.values.field_kinds import DAY, MONEY, SIGNED_MONEY, YES_NO, Choice, Percent, Text
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

FORM_TYPE = Choice(
    {
        "101A": mark("GST101A: no provisional tax"),
        "103C": mark("GST103C: ratio, monthly"),
        "103D": mark("GST103D: ratio, two-monthly"),
        "103E": mark("GST103E: ratio, monthly, branches"),
        "103F": mark("GST103F: ratio, two-monthly, branches"),
        "103G": mark("GST103G: instalment due"),
        "103H": mark("GST103H: no instalment due"),
    },
    synonyms={f"GST{code}": code for code in ("101A", "103C", "103D", "103E", "103F", "103G", "103H")},
)

_PROVISIONAL_OPTIONS = {"STD": mark("Standard"), "EST": mark("Estimate"), "RATIO": mark("Ratio")}


class _ProvisionalOption(Text):
    """IR publishes no list of these, so an unknown one is shown as it came."""

    def show(self, value: str) -> str:
        return tr(_PROVISIONAL_OPTIONS[value]) if value in _PROVISIONAL_OPTIONS else value


_RETURN = mark("The return")
_SALES = mark("Sales and income")
_PURCHASES = mark("Purchases and expenses")
_RESULT = mark("GST to pay or refund")
_OTHER_RATE = mark("The part of the period at the other GST rate")
_PROVISIONAL = mark("Provisional tax")


def _typed(label: str, xml: str, group: str, hint: str = "") -> Any:
    return cell(label, MONEY, xml=xml, group=group, hint=hint)


def _worked(label: str, group: str, xml: str = "", hint: str = "") -> Any:
    return cell(label, SIGNED_MONEY, xml=xml, group=group, hint=hint, derived=True)


@dataclass(frozen=True, slots=True, kw_only=True)
class GstReturn(Record):
    confirmed_for: str = ""
    """The period, as an ISO date, for which IR named the form."""
    due_at_ir: str = ""

    period_end: date | None = cell(
        mark("Period ending"), DAY, xml="periodEndDate", required=True, code=104, group=_RETURN
    )
    form_type: str = cell(
        mark("Form"),
        FORM_TYPE,
        default="101A",
        xml="minorFormType",
        echoed=False,
        required=True,
        code=140,
        group=_RETURN,
    )
    filing_frequency: str = told_by_ir(mark("Filing frequency"), _RETURN)
    provisional_option: str = told_by_ir(mark("Provisional tax option"), _RETURN, _ProvisionalOption(255))
    hospice_type: str = told_by_ir(mark("Type of hospice"), _RETURN)
    multi_branch: bool = told_by_ir(mark("IR has this business as having several branches"), _RETURN, YES_NO)
    compulsory: bool = told_by_ir(mark("IR has this business as a compulsory filer"), _RETURN, YES_NO)
    nil: bool = cell(mark("Nil return: no sales or purchases"), YES_NO, xml="isNilReturn", group=_RETURN)
    itemised: bool = cell(mark("List the adjustments one by one"), YES_NO, group=_RETURN)
    hospice: bool = cell(mark("Rest home or private hospital"), YES_NO, rare=True, group=_RETURN)
    transitional: bool = cell(
        mark("The GST rate changed during this period"),
        YES_NO,
        xml="transitionalFields",
        rare=True,
        group=_RETURN,
    )
    final: bool = cell(
        mark("Final return: close the GST account"),
        YES_NO,
        xml="isFinalReturn",
        echoed=False,
        rare=True,
        group=_RETURN,
    )

    sales: int = _typed(
        mark("Box 5: Total sales and income"),
        "totalSales",
        _SALES,
        mark("Include GST and any zero-rated supplies."),
    )
    zero_rated: int = _typed(mark("Box 6: Zero-rated supplies in box 5"), "zeroRatedSupplies", _SALES)
    taxable_sales: int = _worked(mark("Box 7: Box 5 less box 6"), _SALES)
    rest_home_sales: int = _typed(mark("Rest home income, not in box 5"), "totalSalesRestHomes", _SALES)
    hospital_sales: int = _typed(mark("Hospital income, not in box 5"), "totalSalesHospitals", _SALES)
    gst_on_sales: int = _worked(mark("Box 8: GST on sales"), _SALES)
    debit_private_use: int = _typed(mark("Private use, this period"), "privateUsePeriodAdjustment", _SALES)
    debit_one_off: int = _typed(mark("Private use, one-off"), "privateUseOneOff", _SALES)
    debit_assets_kept: int = _typed(mark("Assets kept after ceasing"), "assetsAfterCease", _SALES)
    debit_entertainment: int = _typed(mark("Entertainment"), "entertainment", _SALES)
    debit_basis: int = _typed(mark("Change of accounting basis (debit)"), "changeAccountingBasis", _SALES)
    debit_exempt: int = _typed(mark("Exempt supplies"), "exemptSupplies", _SALES)
    debit_current_rate: int = _typed(mark("Debits at the current rate"), "currentRateGSTAdjustments", _SALES)
    debit_other: int = _typed(mark("Other debit adjustments"), "other", _SALES)
    debit_adjustments: int = _typed(mark("Box 9: Debit adjustments"), "totalDebitAdjustment", _SALES)
    debits_listed: int = _worked(mark("Box 9: Total of the debits listed"), _SALES)
    gst_collected: int = _worked(mark("Box 10: Total GST collected"), _SALES)

    purchases: int = _typed(
        mark("Box 11: Total purchases and expenses"),
        "totalExpenses",
        _PURCHASES,
        mark("Include GST. Leave out imported goods."),
    )
    gst_on_purchases: int = _worked(mark("Box 12: GST on purchases"), _PURCHASES)
    credit_private_goods: int = _typed(mark("Business use of private goods"), "useOfPrivateGoods", _PURCHASES)
    credit_private_assets: int = _typed(
        mark("Private assets used in the business"), "privateAssetsForBusiness", _PURCHASES
    )
    credit_basis: int = _typed(
        mark("Change of accounting basis (credit)"), "changeAccountingBasis", _PURCHASES
    )
    credit_current_rate: int = _typed(
        mark("Credits at the current rate"), "currentRateGSTCredits", _PURCHASES
    )
    credit_other: int = _typed(mark("Other credit adjustments"), "other", _PURCHASES)
    credit_adjustments: int = _typed(mark("Box 13: Credit adjustments"), "totalCreditAdjustment", _PURCHASES)
    credits_listed: int = _worked(mark("Box 13: Total of the credits listed"), _PURCHASES)
    gst_credit: int = _worked(mark("Box 14: Total GST credit"), _PURCHASES)

    other_rate: int = cell(mark("The other GST rate"), Percent(), group=_OTHER_RATE)
    other_itemised: bool = cell(mark("List this part's adjustments one by one"), YES_NO, group=_OTHER_RATE)
    other_sales: int = _typed(mark("Sales at the other rate"), "totalSales", _OTHER_RATE)
    other_zero_rated: int = _typed(
        mark("Zero-rated supplies in those sales"), "zeroRatedSupplies", _OTHER_RATE
    )
    other_debit_private_use: int = _typed(
        mark("Private use, this period, other rate"), "privateUsePeriodAdjustment", _OTHER_RATE
    )
    other_debit_one_off: int = _typed(
        mark("Private use, one-off, other rate"), "privateUseOneOff", _OTHER_RATE
    )
    other_debit_assets_kept: int = _typed(
        mark("Assets kept after ceasing, other rate"), "assetsAfterCease", _OTHER_RATE
    )
    other_debit_entertainment: int = _typed(mark("Entertainment, other rate"), "entertainment", _OTHER_RATE)
    other_debit_basis: int = _typed(
        mark("Change of basis (debit), other rate"), "changeAccountingBasis", _OTHER_RATE
    )
    other_debit_exempt: int = _typed(mark("Exempt supplies, other rate"), "exemptSupplies", _OTHER_RATE)
    other_debit_current_rate: int = _typed(
        mark("Current-rate debits, other rate"), "currentRateGSTAdjustments", _OTHER_RATE
    )
    other_debit_other: int = _typed(mark("Other debits, other rate"), "other", _OTHER_RATE)
    other_debits: int = _typed(
        mark("Debit adjustments at the other rate"), "totalDebitAdjustment", _OTHER_RATE
    )
    other_purchases: int = _typed(mark("Purchases at the other rate"), "totalExpenses", _OTHER_RATE)
    other_credit_private_goods: int = _typed(
        mark("Business use of private goods, other rate"), "useOfPrivateGoods", _OTHER_RATE
    )
    other_credit_private_assets: int = _typed(
        mark("Private assets used, other rate"), "privateAssetsForBusiness", _OTHER_RATE
    )
    other_credit_basis: int = _typed(
        mark("Change of basis (credit), other rate"), "changeAccountingBasis", _OTHER_RATE
    )
    other_credit_current_rate: int = _typed(
        mark("Current-rate credits, other rate"), "currentRateGSTCredits", _OTHER_RATE
    )
    other_credit_other: int = _typed(mark("Other credits, other rate"), "other", _OTHER_RATE)
    other_credits: int = _typed(
        mark("Credit adjustments at the other rate"), "totalCreditAdjustment", _OTHER_RATE
    )
    other_gst: int = _worked(mark("GST at the other rate"), _OTHER_RATE, "totalGST")

    total_gst: int = _worked(
        mark("Box 15: Box 10 less box 14"), _RESULT, "totalGST", mark("A negative amount is a refund.")
    )
    gst_at_both_rates: int = _worked(mark("GST at both rates"), _RESULT, "totalTransitionalAndStandardGST")
    transfers: tuple[Transfer, ...] = transfers_cell(_RESULT)

    ratio: int = cell(mark("Ratio percentage"), Percent(1), xml="ratioTaxPercent", group=_PROVISIONAL)
    last_month_sales: int = _typed(mark("Last month's sales"), "ratioLastMonthTotalSales", _PROVISIONAL)
    branch_sales: int = _typed(mark("Other branches' sales"), "ratioMultiBranchTotalSales", _PROVISIONAL)
    asset_adjustment: int = _typed(mark("Less assets sold"), "ratioAssetAdjustment", _PROVISIONAL)
    ratio_instalment: int = _worked(mark("Instalment by the ratio"), _PROVISIONAL, "provTaxInstalmentAmount")
    instalment: int = _typed(mark("Instalment due"), "provTaxInstalmentAmount", _PROVISIONAL)
    voluntary_payment: int = _typed(
        mark("Voluntary payment"), "instalmentDueOrVoluntaryPayment", _PROVISIONAL
    )
    refund_to_provisional: int = _typed(
        mark("GST refund to put towards it"), "refundTransferAmountToProv", _PROVISIONAL
    )
    total_to_pay: int = _worked(mark("GST and provisional tax to pay"), _PROVISIONAL, "totalGSTandProvToPay")

    def total(self, names: tuple[str, ...]) -> int:
        return sum(getattr(self, name) for name in names)

    @property
    def net_gst(self) -> int:
        """Negative for a refund."""
        return self.total_gst + self.other_gst

    @property
    def provisional_tax(self) -> int:
        return self.ratio_instalment + self.instalment + self.voluntary_payment


# Each of these is in the order of IR's schema.
DEBITS = (
    *("debit_private_use", "debit_one_off", "debit_assets_kept", "debit_entertainment"),
    *("debit_basis", "debit_exempt", "debit_current_rate", "debit_other"),
)
CREDITS = (
    *("credit_private_goods", "credit_private_assets", "credit_basis"),
    *("credit_current_rate", "credit_other"),
)
OTHER_DEBITS = tuple(f"other_{name}" for name in DEBITS)
OTHER_CREDITS = tuple(f"other_{name}" for name in CREDITS)
HOSPICE = ("rest_home_sales", "hospital_sales")
_BY_RATIO = ("asset_adjustment", "ratio_instalment")
_TO_PAY = ("refund_to_provisional", "total_to_pay")
PROVISIONAL = {
    "101A": (),
    "103C": ("ratio", "last_month_sales", *_BY_RATIO, *_TO_PAY),
    "103D": ("ratio", *_BY_RATIO, *_TO_PAY),
    "103E": ("ratio", "last_month_sales", "branch_sales", *_BY_RATIO, *_TO_PAY),
    "103F": ("ratio", "branch_sales", *_BY_RATIO, *_TO_PAY),
    "103G": ("instalment", *_TO_PAY),
    "103H": ("voluntary_payment", *_TO_PAY),
}
