"""An AIM statement of activity at the gateway, version 2."""

from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.other_forms.aim import AIM, AimProfile, as_copied
from payday_desktop.domain.other_forms.aim_statement import (
    ADJUSTABLE,
    HOLD,
    LEDGER,
    REFUND_ALL,
    REFUND_PART,
    CreditRecipient,
    OtherAdjustment,
    Statement,
)
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values import money
from payday_desktop.domain.values.field_kinds import DAY, SIGNED_MONEY
from payday_desktop.domain.values.records import Line, fields_of
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.form_wire import Account, Amending
from payday_desktop.gateway.payloads import cells, flag, leaf, node
from payday_desktop.gateway.periodic import PeriodicWire, credit_transfers, entries, parsed, value, values
from payday_desktop.gateway.replies import Element, RecordReader, children, text
from payday_desktop.i18n import mark

_CODES = {
    104: mark(
        "That is not a period IR will take a statement for. Check the date, and for a later statement."
    ),
    110: mark("IR does not know this IRD number. Check it."),
    111: mark("IR says this business may not use AIM. Ask IR why."),
    112: mark("AIM is only for companies, individuals, societies and unit trusts outside a group."),
    113: mark("IR has no such period. Check the date."),
    114: mark("That period is from before AIM began. Check the date."),
    115: mark("The instalment date is missing. Fill it in."),
    116: mark("That is not this period's instalment date. Check what is due, and use the date shown."),
    117: mark("An earlier statement has not been filed. File that one first."),
    118: mark("IR already has a statement for this period. Adopt it from the Returns screen and amend it."),
    119: mark("This business is not enrolled in AIM."),
    120: mark("AIM cannot be used in a year when the GST ratio has been."),
    122: mark("AIM cannot be used while the balance date is changing."),
    123: mark("The income tax account is not active. Ask IR to reopen it."),
    124: mark("The year's first statement was missed. If the business is joining AIM now, tick that it is."),
    125: mark("A business that estimates its provisional tax cannot join AIM part-way through the year."),
    126: mark("Provisional tax is owing. Pay it before joining AIM part-way through the year."),
    127: mark("IR already has a statement for this year. Untick joining AIM."),
    128: mark("Only the latest statement can be amended. Put the correction in that one, or in the next."),
    129: mark("This statement was filed as joining AIM part-way through the year. Tick that again."),
    130: mark("This statement was filed in IR's older format. Put the correction in the next statement."),
}
_OPENING = ("mid_year_entry", "over_five_million", "instalment_date")
_CLOSING = ("liability", "instalment", "shareholder_tax", "refund_amount", "refund")
_FIELDS = fields_of(Statement)


def _adjustment_fields(name: str) -> tuple[str, ...]:
    return (f"{name}_system", f"{name}_user") if name in ADJUSTABLE else ()


def _figure(statement: Statement, name: str) -> str:
    amounts = {_FIELDS[each].xml: getattr(statement, each) for each in _adjustment_fields(name)}
    used = {attribute: money.plain(cents) for attribute, cents in amounts.items() if cents is not None}
    return leaf(_FIELDS[name].xml, money.plain(getattr(statement, name)), **used)


def _read_adjustments(body: Element) -> dict[str, Any]:
    return {
        each: parsed(_FIELDS[each].kind, element.get(_FIELDS[each].xml))
        for name in ADJUSTABLE
        for element in children(body, f"formFields/{_FIELDS[name].xml}")
        for each in _adjustment_fields(name)
    }


class AimWire(PeriodicWire[Statement]):
    form = AIM
    schema = "aim_v2.xsd"
    namespace = "ReturnAIM.v2"
    account_type = "INC"
    major_form_type = "SOA"
    minor_form_type = "SOA_2"
    codes = _CODES

    def file_request(
        self,
        account: Account,
        contents: Contents[Statement, Line],
        amending: Amending[Statement, Line] | None,
        progress: Progress,
    ) -> bytes:
        statement = contents.header
        fields = (
            cells(statement, *_OPENING),
            *(_figure(statement, name) for name in LEDGER),
            node("otherAdjustments", entries("adjustments", statement.other_adjustments)),
            cells(statement, *_CLOSING),
            node("creditRecipientList", entries("creditRecipient", statement.credit_recipients)),
        )
        return self.checked(
            self.file_root(
                self.heading(account, statement.period_end, self.minor_form_type),
                amending.reason if amending else None,
                "".join(fields),
                flags=flag("rc:isNilReturn", False),
                transfers=credit_transfers(statement.transfers),
            )
        )

    def profile(self, connection: Connection, account: Account, day: date, joining: bool) -> AimProfile:
        """Prepop, which is also the test of whether the business may use AIM."""
        heading = self.heading(account, day, self.minor_form_type)
        # Unlike the other look-ups, this one is in the form's own namespace.
        payload = self.checked(self.root("retrieveFormInfoRequest", heading, flag("midYearEntry", joining)))
        return read_profile(connection.ask(self.service, "Prepop", payload).accepted())

    def read_return(self, body: Element, day: date) -> Contents[Statement, Line]:
        others = children(body, "formFields/otherAdjustments/adjustments")
        recipients = children(body, "formFields/creditRecipientList/creditRecipient")
        adjustments = _read_adjustments(body)
        held = Statement(
            period_end=day,
            confirmed_for=str(day),
            adjusting=any(cents is not None for cents in adjustments.values()),
            other_adjustments=tuple(map(RecordReader(OtherAdjustment).read, others)),
            credit_recipients=tuple(map(RecordReader(CreditRecipient).read, recipients)),
            **values(Statement, body, "formFields", (*_OPENING, *LEDGER, *_CLOSING)),
            **adjustments,
        )
        refund = REFUND_PART if held.refund_amount else REFUND_ALL
        return Contents(as_copied(replace(held, overpayment=refund if held.refund else HOLD)))


def read_profile(prepop: Element) -> AimProfile:
    def amount(name: str) -> int:
        cents: int = value(SIGNED_MONEY, prepop, f"responseBody/{name}")
        return cents

    return AimProfile(
        balance_date=value(DAY, prepop, "responseBody/balanceDate"),
        balance=amount("periodBalance"),
        penalties=amount("totalPenalties"),
        interest=amount("totalInterest"),
        residual_income_tax=amount("residualIncomeTax"),
        loss_carried_forward=amount("totalLossCarriedForward"),
        filing_frequency=text(prepop, "responseBody/filingFrequency"),
        return_type=text(prepop, "responseBody/returnType"),
        ird=text(prepop, "responseBody/irdNumber"),
    )


WIRE = AimWire()
