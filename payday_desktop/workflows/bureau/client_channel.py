"""Changes to client links in the outbox: recording one, and settling one whose reply was lost."""

import json
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import LAG, Action, Link, LinkChange
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import State, Why
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.gateway.failures import Unreachable
from payday_desktop.i18n import tr
from payday_desktop.store import clients, journal
from payday_desktop.workflows.admin import settings
from payday_desktop.workflows.bureau import certificate
from payday_desktop.workflows.desk import Desk

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection
    from payday_desktop.gateway.intermediation import Intermediation

KIND = "client"


def intermediation(desk: Desk, bureau: Employer, connection: "Connection") -> "Intermediation":
    from payday_desktop.gateway.intermediation import Intermediation, service

    path, secret = settings.current(desk).intermediation_path, certificate.to_present(desk, bureau.gateway)
    return Intermediation(connection, service(path, connection.base, secret), bureau.ird, bureau.customer_id)


def change_of(attempt: Attempt) -> LinkChange:
    from_list, link = json.loads(attempt.memo)
    return LinkChange(Action(attempt.operation), Link(*link), from_list)


def queued_at_ir(desk: Desk, bureau: Employer, now: datetime) -> list[Attempt]:
    """The changes that IR has accepted but need not show yet, the oldest first."""
    return [
        each
        for each in reversed(journal.history(desk.store, bureau.id))
        if each.kind == KIND
        and each.state == State.FILED
        and each.finished_at
        and now < each.finished_at + LAG
    ]


class ClientChannel:
    def record(self, desk: Desk, attempt: Attempt, outcome: Outcome) -> None:
        if isinstance(outcome, Filed):
            change, bureau_id = change_of(attempt), attempt.employer_id
            links = change.applied_to(clients.links(desk.store, bureau_id, change.link.ird))
            clients.put_links(desk.store, bureau_id, links, change.link.ird)

    def settle(self, desk: Desk, employer: Employer, attempt: Attempt, connection: "Connection") -> Outcome:
        """Trouble with this service's own address or certificate must not stop the bureau's returns."""
        try:
            ir = intermediation(desk, employer, connection)
        except Problem as problem:
            return Unconfirmed(str(problem))
        try:
            return self._look(desk, employer, attempt, ir)
        except Unreachable as outage:
            if not ir.service.certificate:
                raise
            return Unconfirmed(str(outage))

    def _look(self, desk: Desk, employer: Employer, attempt: Attempt, ir: "Intermediation") -> Outcome:
        change, now = change_of(attempt), desk.clock.now()
        wanted = change.link
        # The request may have reached IR as late as the moment we gave up waiting.
        certain_at = attempt.started_at + timedelta(seconds=ir.connection.timeout) + LAG
        if change.action == Action.UPDATE:
            shown = ir.links(wanted.ird, wanted.account)
        else:
            _, shown = ir.lists(wanted.list_id, wanted.account)
        # While an earlier change is queued, IR may be showing how things stood before that one.
        behind = any(each.subject == attempt.subject for each in queued_at_ir(desk, employer, now))
        if change.shows_in(shown) and not behind:
            return Filed(message=tr("Found at IR."))
        if now < certain_at or behind:
            return Unconfirmed(
                tr(
                    "IR can take three minutes to show a change. Ask again after {when}.",
                    when=show_moment(certain_at),
                )
            )
        return NotTaken(Why.NOT_RECEIVED, tr("IR did not make this change. It is safe to try again."))
