"""Setting up employers."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from payday_desktop.domain.admin.employer import PRACTICE, Employer, check_employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.ird import parse_ird, show_ird
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.store import employers, handovers, summaries
from payday_desktop.workflows.desk import Desk


def matches(search: str, name: str, ird: str) -> bool:
    """Whether every word of `search` is part of the name or of the IRD number."""
    return all(word in folded(name) or word.replace("-", "") in ird for word in folded(search).split())


def everyone(desk: Desk) -> list[Employer]:
    return employers.everyone(desk.store)


def get(desk: Desk, employer_id: int) -> Employer:
    return employers.get(desk.store, employer_id)


def blank(desk: Desk) -> Employer:
    """A new employer. A contact whom the last two added share is the bookkeeper, so is filled in."""
    contacts = [
        Employer(
            contact_name=each.contact_name, contact_phone=each.contact_phone, contact_email=each.contact_email
        )
        for each in sorted(everyone(desk), key=lambda each: each.id)[-2:]
    ]
    return contacts[0] if len(contacts) == 2 and contacts[0] == contacts[1] else Employer()


def is_fixed(desk: Desk, employer: Employer) -> bool:
    """Whether its IRD number and gateway can no longer change."""
    return employers.has_filed(desk.store, employer.id)


def handed_at(desk: Desk, employer: Employer) -> datetime | None:
    """When it was handed over to another computer, if it was."""
    return handovers.handed_at(desk.store, employer.id)


def handed_over(desk: Desk) -> set[int]:
    """The ids of all those that are filed from another computer."""
    return handovers.everyone(desk.store)


def save(desk: Desk, employer: Employer) -> Employer:
    for finding in check_employer(employer):
        raise Problem(
            tr("{place}: {message}", place=fields_of(Employer)[finding.field].title, message=finding.message)
        )
    with desk.store.writing():
        for other in everyone(desk):
            if other.id != employer.id and other.identity == employer.identity:
                raise Problem(tr("{name} is already set up with that IRD number.", name=other.name))
            if other.id == employer.id and other.identity != employer.identity and is_fixed(desk, other):
                raise Problem(
                    tr("The IRD number and gateway are fixed once an employer has filed. Add a new employer.")
                )
        return employers.save(desk.store, employer)


def remove(desk: Desk, employer: Employer) -> None:
    if employer.gateway != PRACTICE and is_fixed(desk, employer):
        raise Problem(tr("{name} has filed with IR, so its records are kept.", name=employer.name))
    employers.remove(desk.store, employer.id)


def matching(desk: Desk, wanted: str | None) -> list[Employer]:
    """Those that `wanted` names, or all. It is an IRD number or account id, with `@gateway` if need be."""
    found = everyone(desk)
    if not found:
        raise Problem(tr("No employer is set up yet. Add one with “payday employer add”."))
    if wanted is None:
        return found
    account, _, gateway = wanted.partition("@")
    found = [each for each in found if gateway in ("", each.gateway)]
    if "EMP" in account.upper():
        found = [each for each in found if each.account_id == account.upper()]
    else:
        found = [each for each in found if each.ird == parse_ird(account)]
        found = [each for each in found if not each.account_id] or found
    if not found:
        raise Problem(tr("No employer here has the IRD number {ird}.", ird=wanted))
    return found


def choose(desk: Desk, wanted: str | None) -> Employer:
    return only_one(matching(desk, wanted))


def only_one(found: Sequence[Employer]) -> Employer:
    if len(found) > 1:
        choices = ", ".join(f"{show_ird(each.account)}@{each.gateway} ({each.name})" for each in found[:10])
        raise Problem(tr("Say which employer with --employer: {choices}", choices=choices))
    return found[0]


def require_owner(chosen: Iterable[Employer], stored: StoredReturn) -> None:
    if stored.employer_id not in {each.id for each in chosen}:
        raise Problem(tr("Number {id} belongs to another employer.", id=stored.id))


def has_notices(desk: Desk, employer: Employer) -> bool:
    return summaries.has_notices(desk.store, employer.id)
