"""The arithmetic and rules of a GST return. They are the paper form's: the build pack has none."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.other_forms.gst_return import (
    CREDITS,
    DEBITS,
    FORM_TYPE,
    HOSPICE,
    OTHER_CREDITS,
    OTHER_DEBITS,
    PROVISIONAL,
    GstReturn,
)
from payday_desktop.domain.other_forms.periodic import PeriodicForm, transferred, usual_due_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import mark, tr

# In hundredths of a percent.
STANDARD_RATE, REST_HOME_RATE, HOSPITAL_RATE = 15_00, 12_30, 12_90

_ANY_PROVISIONAL = frozenset().union(*PROVISIONAL.values())
_OTHER_ITEMS, _OTHER_TOTALS = (*OTHER_DEBITS, *OTHER_CREDITS), ("other_debits", "other_credits")
_AT_OTHER_RATE = ("other_sales", "other_zero_rated", "other_purchases", *_OTHER_TOTALS, *_OTHER_ITEMS)
_TRANSITIONAL = (*_AT_OTHER_RATE, "other_rate", "other_itemised", "other_gst", "gst_at_both_rates")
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
    debited = gst.total(OTHER_DEBITS) or gst.other_debits
    credited = gst.total(OTHER_CREDITS) or gst.other_credits
    collected = gst_within(gst.other_sales - gst.other_zero_rated, rate) + debited
    other = collected - gst_within(gst.other_purchases, rate) - credited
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

    def is_refund(self, header: GstReturn) -> bool:
        return header.net_gst < 0 and not header.provisional_tax

    def gateway_only(self, finding: Finding) -> bool:
        return finding.field == "form_type" and not finding.is_error

    def unused(self, header: GstReturn) -> dict[str, str]:
        totals, items = ("debit_adjustments", "credit_adjustments"), (*DEBITS, *CREDITS, *_LISTED)
        ruled_out = {
            "total_gst": () if header.net_gst < 0 else ("transfers", "refund_to_provisional"),
            "form_type": _ANY_PROVISIONAL.difference(PROVISIONAL.get(header.form_type, ())),
            "itemised": totals if header.itemised else items,
            "other_itemised": _OTHER_TOTALS if header.other_itemised else _OTHER_ITEMS,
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
    for name, items in (
        ("debit_adjustments", DEBITS),
        ("credit_adjustments", CREDITS),
        ("other_debits", OTHER_DEBITS),
        ("other_credits", OTHER_CREDITS),
    ):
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
    filing_frequency: str = ""
    provisional_option: str = ""
    hospice_type: str = ""
    multi_branch: bool = False
    compulsory: bool = False
    ird: str = ""
    """Whose account IR found."""

    @property
    def summary(self) -> str:
        return tr("IR expects form {form}.", form=FORM_TYPE.show(self.form_type))

    def named_on(self, gst: GstReturn) -> GstReturn:
        """With IR's form and options, and every figure as it was."""
        return replace(
            gst,
            form_type=self.form_type,
            confirmed_for=str(gst.period_end),
            due_at_ir=str(self.due_date or ""),
            filing_frequency=self.filing_frequency,
            provisional_option=self.provisional_option,
            hospice_type=self.hospice_type,
            multi_branch=self.multi_branch,
            compulsory=self.compulsory,
        )

    def applied_to(self, gst: GstReturn) -> GstReturn:
        asked = PROVISIONAL.get(self.form_type, ())
        return GST.complete(
            replace(
                self.named_on(gst),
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
