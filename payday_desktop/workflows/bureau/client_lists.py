"""An intermediary's clients as this computer knows them. Nothing here contacts IR."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import (
    MASTER,
    PAYE_INTERMEDIARY,
    PAYROLL,
    PAYROLL_BUREAU,
    Action,
    ClientList,
    Link,
    LinkChange,
    check_change,
    show_account,
)
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.names import folded
from payday_desktop.gateway.failures import Refused
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.store import clients as stored
from payday_desktop.store import employees, journal, obligations
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import client_channel
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns

_FAILURE_SHOWN = timedelta(days=3)
_NO_ACCESS = 4


class Standing(StrEnum):
    LINKED = "linked"
    PENDING = "pending"
    UNCONFIRMED = "unconfirmed"
    NOT_LINKED = "not_linked"
    """It was asked for lately, but not made."""

    @property
    def words(self) -> str:
        return tr(_WORDS[self])


_WORDS = {
    Standing.LINKED: mark("Linked"),
    Standing.PENDING: mark("Awaiting approval"),
    Standing.UNCONFIRMED: mark("Unconfirmed"),
    Standing.NOT_LINKED: mark("Not linked"),
}


@dataclass(frozen=True, slots=True)
class Client:
    link: Link
    client_list: ClientList
    name: str
    """Empty unless the clerk has given one: IR does not."""
    employer: Employer | None
    standing: Standing
    note: str
    """What became of the last change, if it is unconfirmed or was not made."""

    @property
    def title(self) -> str:
        return self.name or show_ird(self.link.ird)


def bureaus(desk: Desk) -> list[Employer]:
    return [each for each in employers.everyone(desk) if each.acts_for_clients]


def choose_bureau(desk: Desk, wanted: str | None) -> Employer:
    found = [each for each in employers.matching(desk, wanted) if each.acts_for_clients]
    if not found:
        raise Problem(
            tr("Mark your own business as having clients first: “payday employer edit --acts-for-clients”.")
        )
    return employers.only_one(found)


def lists(desk: Desk, bureau: Employer) -> dict[str, ClientList]:
    return stored.lists(desk.store, bureau.id)


def objections(desk: Desk, bureau: Employer, change: LinkChange) -> list[Finding]:
    """What IR would refuse, going by what it last showed."""
    return list(
        check_change(change, lists(desk, bureau), stored.links(desk.store, bureau.id, change.link.ird))
    )


def listed(desk: Desk, bureau: Employer) -> list[Client]:
    """Every link, and every link asked for whose reply was lost. By name."""
    known, names = lists(desk, bureau), stored.names(desk.store, bureau.id)
    here = {each.ird: each for each in employers.everyone(desk) if each.gateway == bureau.gateway}
    links = {each.key: each for each in stored.links(desk.store, bureau.id)}
    standings = {key: Standing.PENDING if link.pending else Standing.LINKED for key, link in links.items()}
    notes: dict[tuple[str, str, str], str] = {}
    attempts = [each for each in journal.history(desk.store, bureau.id) if each.kind == client_channel.KIND]
    for attempt in {each.subject: each for each in reversed(attempts)}.values():
        if attempt.state == State.FILED:
            continue
        change, unconfirmed = client_channel.change_of(attempt), attempt.state != State.REJECTED
        key = (change.from_list or change.link.list_id, change.link.ird, change.link.account)
        recent = attempt.finished_at and desk.clock.now() - attempt.finished_at < _FAILURE_SHOWN
        if not unconfirmed and not recent:
            continue
        if change.action == Action.LINK and key not in links:
            links[key], standings[key] = change.link, Standing.NOT_LINKED
        if unconfirmed:
            standings[key] = Standing.UNCONFIRMED
        notes[key] = tr("{place}: {message}", place=attempt.title, message=attempt.message)
    found = [
        Client(
            link,
            known[link.list_id],
            here[link.ird].name if link.ird in here else names.get(link.ird, ""),
            here.get(link.ird),
            standings[key],
            notes.get(key, ""),
        )
        for key, link in links.items()
        if link.list_id in known
    ]
    return sorted(found, key=lambda each: (not each.name, folded(each.name), each.link.key[1:]))


def find(desk: Desk, bureau: Employer, ird: str, account: str, list_id: str = "") -> Client:
    found = [
        each
        for each in listed(desk, bureau)
        if (each.link.ird, each.link.account) == (ird, account)
        and list_id in ("", each.link.list_id)
        and each.standing != Standing.NOT_LINKED
    ]
    if not found:
        raise Problem(
            tr(
                "No link to {ird} ({account}) is known here. Run “payday clients refresh”.",
                ird=show_ird(ird),
                account=show_account(account),
            )
        )
    if len(found) > 1:
        choices = ", ".join(each.link.list_id for each in found)
        raise Problem(tr("Say which list with --list: {choices}", choices=choices))
    return found[0]


def add_as_employer(desk: Desk, bureau: Employer, client: Client, name: str = "") -> Employer:
    """IR's contact for the new employer is the bureau's own."""
    if client.employer:
        return client.employer
    if client.standing != Standing.LINKED:
        raise Problem(tr("This client is not linked yet. Fetch the lists from IR once they have approved."))
    # How paydays are filed depends on the payroll link, whichever of the client's links was chosen.
    known, links = lists(desk, bureau), stored.links(desk.store, bureau.id, client.link.ird)
    payroll = next((each for each in (client.link, *links) if each.account == PAYROLL), client.link)
    kind = known.get(payroll.list_id, client.client_list).kind
    employer = Employer(
        ird=client.link.ird,
        gateway=bureau.gateway,
        contact_name=bureau.contact_name,
        contact_phone=bureau.contact_phone,
        contact_email=bureau.contact_email,
        intermediary=bureau.ird if kind == PAYE_INTERMEDIARY else "",
        via_bureau=kind == PAYROLL_BUREAU,
    )
    name = name or client.name or tr("Client {ird}", ird=show_ird(client.link.ird))
    return employers.save(desk, employer.typed("name", name))


def not_employers(among: Iterable[Client]) -> list[Client]:
    """The linked clients that are not set up as employers, once each."""
    waiting = (each for each in among if each.standing == Standing.LINKED and not each.employer)
    return list({each.link.ird: each for each in waiting}.values())


def add_as_employers(desk: Desk, bureau: Employer, among: Iterable[Client]) -> list[Employer]:
    """All or none."""
    with desk.store.writing():
        return [add_as_employer(desk, bureau, each) for each in not_employers(among)]


def _account_of(form: AnyForm) -> str:
    return {"payday": PAYROLL, "aim": "INC"}.get(form.key, form.key.upper())


def explained(desk: Desk, employer: Employer, form: AnyForm, refusal: Refused) -> str:
    """IR's refusal, with what the client lists show of its cause."""
    if _NO_ACCESS not in refusal.codes or employer.acts_for_clients:
        return str(refusal)
    account = _account_of(form)
    ours = [each for each in bureaus(desk) if each.gateway == employer.gateway and lists(desk, each)]
    links = [link for each in ours for link in stored.links(desk.store, each.id, employer.ird)]
    pending = [link.pending for link in links if link.account == account]
    if not ours or not all(pending):
        return str(refusal)
    if pending:
        return tr(
            "Under Clients, the link to this account ({account}) is awaiting approval. {why}",
            why=refusal,
            account=show_account(account),
        )
    return tr(
        "This account ({account}) is not on your client lists: link it under Clients. {why}",
        why=refusal,
        account=show_account(account),
    )


def still_due(desk: Desk, client: Client) -> list[str]:
    """What could no longer be sent for the client once this link has gone."""
    employer, account = client.employer, client.link.account
    if employer is None or account == MASTER:
        return []
    unfiled = [each for each in returns.unfiled(desk) if each.employer_id == employer.id]
    unstarted = [each for each in obligations.outstanding(desk.store, employer.id) if not each.return_id]
    due = [
        tr("{title}, due {date}", title=title, date=show_date(day)) if day else title
        for form, title, day in (
            *((each.form, each.title, each.due_date) for each in unfiled),
            *((each.form, each.title, each.due_date) for each in unstarted),
        )
        if _account_of(form) == account
    ]
    unsent = (Status.NOT_SENT, Status.WAITING, Status.REFUSED, Status.UNCONFIRMED)
    if account == PAYROLL and (people := len(employees.with_status(desk.store, employer.id, *unsent))):
        due.append(trn("Details of {n} employee", "Details of {n} employees", people))
    return due
