"""What GST and AIM share at the gateway: look-ups by period, credit transfers and filing obligations."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.other_forms.obligations import Obligation
from payday_desktop.domain.other_forms.periodic import Transfer
from payday_desktop.domain.submission.forms import AnyForm, H
from payday_desktop.domain.values.field_kinds import DAY, Kind
from payday_desktop.domain.values.records import Line, Record, fields_of
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import NoAnswer
from payday_desktop.gateway.form_wire import Account, FormWire
from payday_desktop.gateway.payloads import cells, node
from payday_desktop.gateway.replies import Element, children, text
from payday_desktop.i18n import tr

NOTHING_DUE = 105


def parsed(kind: Kind, written: str | None) -> Any:
    try:
        return kind.from_plain(written.strip()) if written and written.strip() else kind.blank
    except Unreadable as why:
        raise NoAnswer(tr("IR's reply could not be read: {why}", why=why)) from why


def value(kind: Kind, element: Element, path: str) -> Any:
    return parsed(kind, text(element, path))


def values(record_type: type[Record], element: Element, path: str, names: Iterable[str]) -> dict[str, Any]:
    """The named fields, read from under `path`. IR gives the same element name to several of them."""
    fields = fields_of(record_type)
    return {name: value(fields[name].kind, element, f"{path}/{fields[name].xml}") for name in names}


def entries(name: str, records: Iterable[Record], prefix: str = "") -> str:
    return "".join(
        node(prefix + name, cells(each, *fields_of(type(each)), prefix=prefix)) for each in records
    )


def credit_transfers(transfers: Iterable[Transfer]) -> str:
    return entries("creditTransferRequest", transfers, "rc:")


class PeriodicWire(FormWire[H, Line]):
    form: AnyForm
    minor_form_type = ""
    """For every request but File."""

    def lookup(self, operation: str, account: Account, day: date, submission_key: str | None) -> bytes:
        # A period has one return, so no key is needed to find it.
        heading = self.heading(account, day, self.minor_form_type)
        return self.checked(self.root("rc:retrieveFormInfoRequest", heading))

    def obligations(self, connection: Connection, account: Account) -> list[Obligation]:
        heading = self.heading(account, None, self.minor_form_type)
        payload = self.checked(self.root("rc:retrieveFilingObligationsRequest", heading))
        reply = connection.ask(self.service, "RetrieveFilingObligations", payload)
        if reply.codes == (NOTHING_DUE,):
            return []
        return self.read_obligations(reply.accepted(), account.employer.id)

    def read_obligations(self, payload: Element, employer_id: int) -> list[Obligation]:
        rows = (
            (value(DAY, row, "periodEndDate"), value(DAY, row, "dueDate"), text(row, "status"))
            for row in children(payload, "responseBody/filingObligation")
        )
        return [
            Obligation(employer_id, self.form, period_end, due, status)
            for period_end, due, status in rows
            if period_end and due
        ]
