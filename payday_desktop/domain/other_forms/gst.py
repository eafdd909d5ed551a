"""A GST return, laid out by the boxes of IR's paper form. IR publishes no arithmetic for the gateway."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.other_forms.periodic import (
    PeriodicForm,
    Transfer,
    transferred,
    transfers_cell,
    usual_due_date,
)
from payday_desktop.domain.values.field_kinds import DAY, MONEY, SIGNED_MONEY, YES_NO, Choice, Percent
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

# In hundredths of a percent.
STANDARD_RATE, REST_HOME_RATE, HOSPITAL_RATE = 15_00, 12_30, 12_90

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
    other_sales: int = _typed(mark("Sales at the other rate"), "totalSales", _OTHER_RATE)
    other_zero_rated: int = _typed(
        mark("Zero-rated supplies in those sales"), "zeroRatedSupplies", _OTHER_RATE
    )
    other_debits: int = _typed(
        mark("Debit adjustments at the other rate"), "totalDebitAdjustment", _OTHER_RATE
    )
    other_purchases: int = _typed(mark("Purchases at the other rate"), "totalExpenses", _OTHER_RATE)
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
_ANY_PROVISIONAL = frozenset().union(*PROVISIONAL.values())
_AT_OTHER_RATE = ("other_sales", "other_zero_rated", "other_debits", "other_purchases", "other_credits")
_TRANSITIONAL = (*_AT_OTHER_RATE, "other_rate", "other_gst", "gst_at_both_rates")
_LISTED = ("debits_listed", "credits_listed")
_TRADING = (
    *("sales", "zero_rated", "debit_adjustments", "purchases", "credit_adjustments"),
    *(*HOSPICE, *DEBITS, *CREDITS, *_AT_OTHER_RATE),
)


def _share(cents: int, part: int, whole: int) -> int:
    """To the nearest cent, with half a cent going away from zero."""
    size = (2 * abs(cents) * part + whole) // (2 * whole)
    return -size if cents < 0 else size


def gst_within(cents: int, rate: int = STANDARD_RATE) -> int:
    """The GST in an amount that includes it: 3/23 at the standard rate."""
    return _share(cents, rate, 100_00 + rate)


def _ratio_base(gst: GstReturn) -> int:
    return gst.sales + gst.last_month_sales + gst.branch_sales - gst.asset_adjustment


def _with_boxes(gst: GstReturn) -> GstReturn:
    taxable = gst.sales - gst.zero_rated
    on_sales = (
        gst_within(taxable)
        + gst_within(gst.rest_home_sales, REST_HOME_RATE)
        + gst_within(gst.hospital_sales, HOSPITAL_RATE)
    )
    on_purchases = gst_within(gst.purchases)
    collected = on_sales + (gst.total(DEBITS) or gst.debit_adjustments)
    credit = on_purchases + (gst.total(CREDITS) or gst.credit_adjustments)
    return replace(
        gst,
        taxable_sales=taxable,
        gst_on_sales=on_sales,
        debits_listed=gst.total(DEBITS),
        gst_collected=collected,
        gst_on_purchases=on_purchases,
        credits_listed=gst.total(CREDITS),
        gst_credit=credit,
        total_gst=collected - credit,
    )


def _with_other_rate(gst: GstReturn) -> GstReturn:
    if not gst.transitional:
        return replace(gst, other_gst=0, gst_at_both_rates=0)
    rate = max(0, gst.other_rate)
    collected = gst_within(gst.other_sales - gst.other_zero_rated, rate) + gst.other_debits
    other = collected - gst_within(gst.other_purchases, rate) - gst.other_credits
    return replace(gst, other_gst=other, gst_at_both_rates=gst.total_gst + other)


def _with_provisional_tax(gst: GstReturn) -> GstReturn:
    asked = PROVISIONAL.get(gst.form_type, ())
    gst = replace(gst, ratio_instalment=_share(_ratio_base(gst), gst.ratio, 100_0) if "ratio" in asked else 0)
    to_pay = max(0, gst.provisional_tax - gst.refund_to_provisional) + max(0, gst.net_gst)
    return replace(gst, total_to_pay=to_pay if asked else 0)


class GstForm(PeriodicForm[GstReturn]):
    key = "gst"
    label = mark("GST return")
    header_type = GstReturn

    def complete(self, header: GstReturn) -> GstReturn:
        return _with_provisional_tax(_with_other_rate(_with_boxes(header)))

    def due_date(self, header: GstReturn) -> date | None:
        if header.due_at_ir and _confirmed(header):
            return date.fromisoformat(header.due_at_ir)
        return usual_due_date(header.period_end) if header.period_end else None

    def figures(self, header: GstReturn, totals: Mapping[str, int]) -> list[tuple[str, int]]:
        net = header.net_gst
        found = [(tr("GST refund") if net < 0 else tr("GST to pay"), abs(net))]
        if header.provisional_tax:
            found.append((tr("Provisional tax"), header.provisional_tax))
            found.insert(0, (tr("To pay IR"), header.total_to_pay))
        moved = (
            (tr("Put towards provisional tax"), header.refund_to_provisional),
            (tr("To be transferred"), transferred(header.transfers)),
        )
        found += [(label, cents) for label, cents in moved if cents]
        return [*found, (tr("Sales and income"), header.sales), (tr("Purchases"), header.purchases)]

    def unused(self, header: GstReturn) -> dict[str, str]:
        totals, items = ("debit_adjustments", "credit_adjustments"), (*DEBITS, *CREDITS, *_LISTED)
        ruled_out = {
            "total_gst": () if header.net_gst < 0 else ("transfers", "refund_to_provisional"),
            "form_type": _ANY_PROVISIONAL.difference(PROVISIONAL.get(header.form_type, ())),
            "itemised": totals if header.itemised else items,
            "hospice": () if header.hospice else HOSPICE,
            "transitional": () if header.transitional else _TRANSITIONAL,
        }
        return {name: cause for cause, names in ruled_out.items() for name in names}

    def cautions(self, header: GstReturn) -> list[str]:
        return [tr("Ask IR to close this GST account after this period.")] if header.final else []

    def check_header(self, header: GstReturn, line_count: int, today: date) -> Iterator[Finding]:
        yield from _check_boxes(header)
        yield from _check_refund(header)
        yield from super().check_header(header, line_count, today)
        if "ratio" in PROVISIONAL.get(header.form_type, ()):
            if not header.ratio:
                yield error("ratio", tr("Enter the ratio percentage that IR gave you."), 101)
            if _ratio_base(header) < 0:
                yield error("asset_adjustment", tr("This is more than all the sales. Correct it."), 101)
        if header.period_end and not _confirmed(header):
            message = tr("IR has not been asked which form it expects. Use “Ask IR about this period”.")
            yield warning("form_type", message)


def _confirmed(gst: GstReturn) -> bool:
    return gst.confirmed_for == str(gst.period_end)


def _check_boxes(gst: GstReturn) -> Iterator[Finding]:
    trading = any(getattr(gst, name) for name in _TRADING)
    if gst.nil and trading:
        yield error("nil", tr("A nil return has no amounts. Clear them, or untick “Nil return”."), 101)
    if not gst.nil and not trading and not gst.unreadable:
        yield error("sales", tr("Enter the period's sales and purchases, or tick “Nil return”."))
    for part, whole in (("zero_rated", gst.sales), ("other_zero_rated", gst.other_sales)):
        if getattr(gst, part) > whole >= 0:
            message = tr("This is more than the sales of {most} that include it.", most=dollars(whole))
            yield error(part, message, 101)
    for name, items in (("debit_adjustments", DEBITS), ("credit_adjustments", CREDITS)):
        if getattr(gst, name) and gst.total(items):
            yield error(name, tr("IR takes either this total or the listed adjustments. Clear one."), 21)
    if gst.transitional and not gst.other_rate:
        yield error("other_rate", tr("Enter the GST rate for the other part of the period."))


def _check_refund(gst: GstReturn) -> Iterator[Finding]:
    refund = max(0, -gst.net_gst)
    left = refund - gst.refund_to_provisional
    if left < 0:
        message = tr("This is more than the GST refund of {refund}. Reduce it.", refund=dollars(refund))
        yield error("refund_to_provisional", message, 101)
    elif transferred(gst.transfers) > left:
        message = tr("These add up to more than the {left} of refund available.", left=dollars(left))
        yield error("transfers", message, 101)


@dataclass(frozen=True, slots=True)
class GstProfile:
    """What IR expects of one period's return."""

    form_type: str
    due_date: date | None
    ratio: int
    instalment: int
    hospice: bool

    def applied_to(self, gst: GstReturn) -> GstReturn:
        asked = PROVISIONAL.get(self.form_type, ())
        return GST.complete(
            replace(
                gst,
                form_type=self.form_type,
                confirmed_for=str(gst.period_end),
                due_at_ir=str(self.due_date or ""),
                hospice=self.hospice,
                ratio=(self.ratio or gst.ratio) if "ratio" in asked else 0,
                instalment=(gst.instalment or self.instalment) if "instalment" in asked else gst.instalment,
            )
        )


def following(previous: GstReturn | None, period_end: date) -> GstReturn:
    """A new return with the last one's choices, which is the best guess until IR is asked."""
    last = previous or GstReturn()
    return GstReturn(
        period_end=period_end,
        form_type=last.form_type,
        ratio=last.ratio,
        hospice=last.hospice,
        itemised=last.itemised,
    )


GST = GstForm()
