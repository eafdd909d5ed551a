"""Fetching an intermediary's client lists, and linking, changing and delinking through the outbox."""

import json
from collections.abc import Callable, Iterable
from dataclasses import astuple, dataclass, replace
from datetime import datetime
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import Action, Link, LinkChange, check_change
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Outcome
from payday_desktop.domain.submission.returns import Why
from payday_desktop.i18n import tr
from payday_desktop.store import clients
from payday_desktop.workflows.bureau.client_channel import (
    KIND,
    ClientChannel,
    change_of,
    intermediation,
    queued_at_ir,
)
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import outbox
from payday_desktop.workflows.submission.channel import Envelope

if TYPE_CHECKING:
    from payday_desktop.gateway.replies import Reply


def _absorb(
    desk: Desk, bureau: Employer, shown: Iterable[Link], covered: Callable[[Link], bool], asked_at: datetime
) -> None:
    """Take what IR has shown in place of the links that the question `covered`."""
    with desk.store.writing():
        known = {each.key: each for each in clients.links(desk.store, bureau.id)}
        links = [each for each in known.values() if not covered(each)]
        for link in shown:
            before = known.get(link.key, link) if link.mail is None else link
            links.append(replace(link, mail=before.mail, refunds=before.refunds))
        for attempt in queued_at_ir(desk, bureau, asked_at):
            links = change_of(attempt).applied_to(links)
        clients.put_links(desk.store, bureau.id, links)


def refresh(
    desk: Desk, bureau: Employer, progress: Progress, *, list_id: str = "", account: str = ""
) -> None:
    """Settle what is unconfirmed, then fetch every link, or those of one list or type of account."""

    def covered(link: Link) -> bool:
        return list_id in ("", link.list_id) and account in ("", link.account)

    with outbox.exclusive(desk, progress):
        outbox.settle(desk, bureau, progress, kind=KIND)
        progress.step(tr("Fetching the client lists"))
        asked_at = desk.clock.now()
        lists, links = intermediation(desk, bureau, desk.connection(bureau, progress)).lists(list_id, account)
        # An answer that was filtered, or that found no client, need not mention every list.
        complete = lists and not list_id and not account
        with desk.store.writing():
            kept = {} if complete else clients.lists(desk.store, bureau.id)
            clients.put_lists(desk.store, bureau.id, (kept | {each.id: each for each in lists}).values())
            _absorb(desk, bureau, links, covered, asked_at)


def look_up(desk: Desk, bureau: Employer, ird: str, progress: Progress, account: str = "") -> list[Link]:
    """One client's links as they stand, or those to one account, with where mail and refunds go."""

    def covered(link: Link) -> bool:
        return link.ird == ird and account in ("", link.account)

    with outbox.exclusive(desk, progress):
        outbox.settle(desk, bureau, progress, kind=KIND)
        progress.step(tr("Looking up the client"))
        asked_at = desk.clock.now()
        shown = intermediation(desk, bureau, desk.connection(bureau, progress)).links(ird, account)
        # A restricted logon is shown nothing here even when the client is on a list it can see.
        _absorb(desk, bureau, shown, lambda link: bool(shown) and covered(link), asked_at)
        if not shown and not any(
            covered(change_of(each).link) for each in queued_at_ir(desk, bureau, asked_at)
        ):
            raise Problem(
                tr(
                    "IR shows no link to this client, or this myIR logon may not look them up. "
                    "Fetch the lists from IR again."
                )
            )
    return list(filter(covered, clients.links(desk.store, bureau.id, ird)))


def link(
    desk: Desk, bureau: Employer, wanted: Link, progress: Progress, *, authority: bool, name: str = ""
) -> Outcome:
    """IR demands `authority`: the clerk's word that the number is checked and signed authority is held."""
    if not authority:
        raise Problem(
            tr("Check the client's IRD number, and confirm that you hold their signed authority to act.")
        )
    with outbox.exclusive(desk, progress):
        refresh(desk, bureau, progress)
        target = clients.lists(desk.store, bureau.id).get(wanted.list_id)
        if target:
            mail = target.role.must_redirect_mail if wanted.mail is None else wanted.mail
            wanted = replace(
                wanted, pending=target.role.needs_approval, mail=mail, refunds=bool(wanted.refunds)
            )
        outcome = _send(desk, bureau, LinkChange(Action.LINK, wanted), progress)
        if name and not isinstance(outcome, NotTaken):
            clients.put_name(desk.store, bureau.id, wanted.ird, name)
    return outcome


def update(
    desk: Desk,
    bureau: Employer,
    existing: Link,
    progress: Progress,
    *,
    mail: bool | None = None,
    refunds: bool | None = None,
    move_to: str = "",
) -> Outcome:
    """Whatever is not given stays as IR has it now, which a move would otherwise reset."""
    with outbox.exclusive(desk, progress):
        now = next(
            (
                each
                for each in look_up(desk, bureau, existing.ird, progress, existing.account)
                if each.key == existing.key
            ),
            None,
        )
        if now is None:
            raise Problem(tr("IR no longer has that link."))
        wanted = replace(
            now,
            list_id=move_to or now.list_id,
            mail=now.mail if mail is None else mail,
            refunds=now.refunds if refunds is None else refunds,
        )
        if wanted == now:
            return Filed(message=tr("The link is like that already, so nothing was sent."))
        from_list = now.list_id if wanted.list_id != now.list_id else ""
        return _send(desk, bureau, LinkChange(Action.UPDATE, wanted, from_list), progress)


def delink(desk: Desk, bureau: Employer, existing: Link, progress: Progress) -> Outcome:
    """End a link, or cancel one that is pending."""
    with outbox.exclusive(desk, progress):
        outbox.settle(desk, bureau, progress, kind=KIND)
        return _send(desk, bureau, LinkChange(Action.DELINK, existing), progress)


def _send(desk: Desk, bureau: Employer, change: LinkChange, progress: Progress) -> Outcome:
    lists = clients.lists(desk.store, bureau.id)
    if faults := list(check_change(change, lists, clients.links(desk.store, bureau.id, change.link.ird))):
        raise Problem("\n".join(each.message for each in faults))
    ir = intermediation(desk, bureau, desk.connection(bureau, progress))
    envelope = Envelope(
        bureau,
        KIND,
        change.subject,
        change.title,
        ir.service,
        change.action,
        ir.request(change, lists),
        memo=json.dumps([change.from_list, astuple(change.link)]),
    )
    return outbox.send(desk, ir.connection, _Submission(desk, change, envelope), progress)


@dataclass(frozen=True, slots=True)
class _Submission:
    desk: Desk
    change: LinkChange
    envelope: Envelope

    def claim(self) -> None:
        """A change has no row but its attempt, which the outbox adds in this same transaction."""
        if earlier := outbox.open_attempt(self.desk, self.envelope.employer.id, self.change.subject):
            raise Problem(
                tr("Not sent: the last change to this link is unconfirmed. {why}", why=earlier.message)
            )

    def read(self, reply: "Reply") -> Outcome:
        from payday_desktop.gateway.intermediation import read_links

        if reply.codes:
            return NotTaken(Why.REFUSED, reply.explanation, reply.codes)
        if self.change.action == Action.LINK and any(each.pending for each in read_links(reply.payload)):
            return Filed(
                message=tr("IR has asked the client to approve the link. You can file once they do.")
            )
        return Filed(message=tr("IR has accepted the change. It can take three minutes to take effect."))


CHANNEL = ClientChannel()  # released name
