"""Asking IR which GST returns and AIM statements it is waiting for."""

from contextlib import suppress

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS, Obligation
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.gateway.failures import NoAnswer, Refused
from payday_desktop.i18n import tr
from payday_desktop.store import obligations
from payday_desktop.workflows.desk import Desk

# No such account, no account of that type, and the ways of not being in AIM.
_DOES_NOT_FILE = frozenset({7, 102, 110, 111, 112, 119, 123})


def outstanding(desk: Desk, employer: Employer | None = None) -> list[Obligation]:
    return obligations.outstanding(desk.store, employer.id if employer else None)


def fetch(desk: Desk, employer: Employer, form_key: str, progress: Progress) -> None:
    """Replace what is stored for one form. Raises `Refused`."""
    from payday_desktop.gateway import aim, gst
    from payday_desktop.gateway.form_wire import Account

    wire = aim.WIRE if form_key == "aim" else gst.WIRE
    connection = desk.connection(employer, progress)
    progress.step(tr("Asking IR what is due"))
    try:
        found = wire.obligations(connection, Account(connection.software, employer))
    except Refused as refusal:
        if _DOES_NOT_FILE.issuperset(refusal.codes):
            obligations.forget(desk.store, employer.id, form_key)
        raise
    obligations.replace(desk.store, employer.id, form_key, found)


def refresh(desk: Desk, employer: Employer, progress: Progress) -> None:
    """Part of every refresh. An employer that only does paydays costs no call."""
    for key in obligations.forms_used(desk.store, employer.id):
        # A payroll clerk's logon may not reach the GST account, and that must not spoil a refresh.
        with suppress(Refused, NoAnswer):
            fetch(desk, employer, key, progress)


def discover(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    """Ask about both forms, whether or not they have been used. Gives IR's reason for each it refuses."""
    from payday_desktop.workflows.bureau import client_lists

    remarks = []
    for key in FORMS_WITH_OBLIGATIONS:
        try:
            fetch(desk, employer, key, progress)
        except Refused as refusal:
            form = form_named(key)
            why = client_lists.explained(desk, employer, form, refusal)
            remarks.append(tr("{place}: {message}", place=tr(form.label), message=why))
    return remarks
