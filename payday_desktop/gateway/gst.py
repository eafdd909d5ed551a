"""A GST return at the gateway."""

import re
from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.other_forms.gst import GST, GstProfile
from payday_desktop.domain.other_forms.gst_return import (
    CREDITS,
    DEBITS,
    HOSPICE,
    OTHER_CREDITS,
    OTHER_DEBITS,
    PROVISIONAL,
    GstReturn,
)
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.field_kinds import DAY, MONEY, YES_NO, Number
from payday_desktop.domain.values.records import Line, fields_of
from payday_desktop.gateway.form_wire import Account, Amending
from payday_desktop.gateway.payloads import cells, leaf, node
from payday_desktop.gateway.periodic import PeriodicWire, credit_transfers, value, values
from payday_desktop.gateway.replies import Element, children, text

_STANDARD, _TRANSITIONAL, _PROVISIONAL = "gstSpecificFields", "transitionalFields", "provSpecificFields"


def _adjustments(gst: GstReturn, element: str, items: tuple[str, ...], total: str) -> str:
    """IR takes every item or the total, never both."""
    return node(element, cells(gst, *items) if gst.total(items) else cells(gst, total))


def _standard(gst: GstReturn) -> str:
    return node(
        _STANDARD,
        cells(gst, "sales", *(HOSPICE if gst.hospice else ()), "zero_rated"),
        _adjustments(gst, "debitAdjustments", DEBITS, "debit_adjustments"),
        cells(gst, "purchases"),
        _adjustments(gst, "creditAdjustments", CREDITS, "credit_adjustments"),
        cells(gst, "total_gst"),
    )


def _transitional(gst: GstReturn) -> str:
    if not gst.transitional:
        return ""
    return node(
        _TRANSITIONAL,
        cells(gst, "other_sales", "other_zero_rated"),
        _adjustments(gst, "debitAdjustments", OTHER_DEBITS, "other_debits"),
        cells(gst, "other_purchases"),
        _adjustments(gst, "creditAdjustments", OTHER_CREDITS, "other_credits"),
        cells(gst, "other_gst", "gst_at_both_rates"),
    )


def _provisional(gst: GstReturn) -> str:
    names = PROVISIONAL[gst.form_type]
    # The schema wants an instalment even on the form for a period that has none.
    none_due = leaf("provTaxInstalmentAmount", "0.00") if "voluntary_payment" in names else ""
    return node(_PROVISIONAL, none_due, cells(gst, *names)) if names else ""


def _read_standard(fields: Element) -> dict[str, Any]:
    return (
        values(GstReturn, fields, _STANDARD, ("sales", *HOSPICE, "zero_rated", "purchases", "total_gst"))
        | values(GstReturn, fields, f"{_STANDARD}/debitAdjustments", (*DEBITS, "debit_adjustments"))
        | values(GstReturn, fields, f"{_STANDARD}/creditAdjustments", (*CREDITS, "credit_adjustments"))
    )


def _read_transitional(fields: Element) -> dict[str, Any]:
    if not children(fields, _TRANSITIONAL):
        return {}
    names = ("other_sales", "other_zero_rated", "other_purchases", "other_gst", "gst_at_both_rates")
    held = (
        values(GstReturn, fields, _TRANSITIONAL, names)
        | values(GstReturn, fields, f"{_TRANSITIONAL}/debitAdjustments", (*OTHER_DEBITS, "other_debits"))
        | values(GstReturn, fields, f"{_TRANSITIONAL}/creditAdjustments", (*OTHER_CREDITS, "other_credits"))
    )
    itemised = any(held[name] for name in (*OTHER_DEBITS, *OTHER_CREDITS))
    return held | {"transitional": True, "other_itemised": itemised}


def _form_type(fields: Element) -> str:
    """IR's copy does not name its form. This goes by what is filled in, until Prepop is asked."""

    def filled(name: str) -> bool:
        field = fields_of(GstReturn)[name]
        return bool(value(field.kind, fields, f"{_PROVISIONAL}/{field.xml}"))

    if not children(fields, _PROVISIONAL):
        return "101A"
    if not filled("ratio"):
        return "103G" if filled("instalment") else "103H"
    if filled("branch_sales"):
        return "103E" if filled("last_month_sales") else "103F"
    return "103C" if filled("last_month_sales") else "103D"


class GstWire(PeriodicWire[GstReturn]):
    form = GST
    schema = "gst_v1.xsd"
    namespace = "ReturnGST.v1"
    common = "v1"
    account_type = "GST"
    major_form_type = "GST"

    def file_request(
        self,
        account: Account,
        contents: Contents[GstReturn, Line],
        amending: Amending[GstReturn, Line] | None,
        progress: Progress,
    ) -> bytes:
        gst = contents.header
        return self.checked(
            self.file_root(
                self.heading(account, gst.period_end, gst.form_type),
                amending.reason if amending else None,
                _standard(gst) + _transitional(gst) + _provisional(gst),
                flags=cells(gst, "nil", "final", prefix="rc:"),
                transfers=credit_transfers(gst.transfers),
            )
        )

    def read_return(self, body: Element, day: date) -> Contents[GstReturn, Line]:
        fields = next(iter(children(body, "formFields")), body)
        form_type = _form_type(fields)
        held = (
            _read_standard(fields)
            | _read_transitional(fields)
            | values(GstReturn, fields, _PROVISIONAL, PROVISIONAL[form_type])
        )
        gst = GstReturn(
            period_end=day,
            form_type=form_type,
            nil=value(YES_NO, body, "standardFields/isNilReturn"),
            itemised=any(held[name] for name in (*DEBITS, *CREDITS)),
            hospice=any(held[name] for name in HOSPICE),
            **held,
        )
        # The boxes in between are worked out, but every figure that IR holds stands as it is.
        return Contents(replace(GST.complete(gst), **held))


def read_profile(prepop: Element) -> GstProfile:
    return GstProfile(
        form_type=text(prepop, "responseBody/expectedMinorFormType"),
        due_date=value(DAY, prepop, "responseBody/dueDate"),
        ratio=value(Number(1), prepop, "responseBody/ratioTaxPercent"),
        instalment=value(MONEY, prepop, "responseBody/provTaxInstalmentAmount"),
        hospice=value(YES_NO, prepop, "responseBody/hospiceFiler"),
        filing_frequency=text(prepop, "responseBody/filingFrequency"),
        provisional_option=text(prepop, "responseBody/provOption").upper(),
        hospice_type=text(prepop, "responseBody/hospiceType"),
        multi_branch=value(YES_NO, prepop, "responseBody/multiBranch"),
        compulsory=value(YES_NO, prepop, "responseBody/compulsory"),
        ird=re.sub(r"[A-Z]{3}\d{3}$|\W", "", text(prepop, "responseBody/accountId")),
    )


WIRE = GstWire()
