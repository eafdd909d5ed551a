"""Looking up stored returns, and making and discarding drafts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import PaydayHeader
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import agree, digest
from payday_desktop.domain.submission.forms import AnyContents, AnyForm, Contents
from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.queries import pinned
from payday_desktop.domain.submission.returns import Purpose, Revision, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.store import (
    journal,
    possible_filings,
    returns,
    revisions,
    unpaid_lines,
)
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import checking
from payday_desktop.workflows.submission.checking import checker as checker

EMPLOYER_DETAILS = ("contact_name", "contact_phone", "contact_email", "intermediary")


def get(desk: Desk, return_id: int) -> StoredReturn:
    return returns.get(desk.store, return_id)


def of_employer(desk: Desk, employer: Employer, *forms: str) -> list[StoredReturn]:
    return returns.of_employer(desk.store, employer.id, *forms)


def unfiled(desk: Desk) -> list[StoredReturn]:
    return returns.unfiled(desk.store)


def contents(
    desk: Desk, stored: StoredReturn, revision: Revision | None = None, progress: Progress = QUIET
) -> AnyContents:
    """The latest revision's contents, unless another is named."""
    return revisions.contents(desk.store, stored.form, revision or stored.latest, progress)


def left_off(desk: Desk, stored: StoredReturn, revision: Revision | None = None) -> list[Any]:
    """The lines that were offered on a draft, and have no pay."""
    return unpaid_lines.of_revision(desk.store, stored.form, (revision or stored.latest).id)


def attempts(desk: Desk, employer: Employer, stored: StoredReturn | None = None) -> list[Attempt]:
    return journal.history(desk.store, employer.id, stored.uid if stored else None)


def exchange(desk: Desk, attempt: Attempt, most_bytes: int = 0) -> tuple[bytes, bytes]:
    """The exact request and reply, or the start of each."""
    store = desk.store
    return journal.message(store, attempt.id, "request", most_bytes), journal.message(
        store, attempt.id, "reply", most_bytes
    )


def findings(
    desk: Desk, stored: StoredReturn, content: AnyContents | None = None, progress: Progress = QUIET
) -> list[Finding]:
    """All that the checks say of an editable return today. What has been sent is past checking."""
    if not stored.latest.state.editable:
        return []
    if content:
        return checking.afresh(desk, stored, content, progress)
    if (found := checking.kept(desk, stored)) is None:
        _, found = checking.read_and_check(desk, stored, progress)
    return found


def keep_notes(desk: Desk, return_id: int, notes: Sequence[Finding]) -> None:
    """Store what only a file could show, once its lines are in the return's open revision."""
    stored = get(desk, return_id)
    if any(note.holds and note.row for note in notes):
        notes = pinned(notes, contents(desk, stored).lines)
    if tuple(notes) != stored.latest.notes:
        revisions.set_notes(desk.store, stored.latest.id, notes)


def with_employer_details(header: PaydayHeader, employer: Employer) -> PaydayHeader:
    """Fill in the contact and intermediary where a payday does not give its own."""
    return replace(
        header, **{name: getattr(header, name) or getattr(employer, name) for name in EMPLOYER_DETAILS}
    )


def create(
    desk: Desk,
    employer: Employer,
    form: AnyForm,
    content: AnyContents,
    *,
    imported: bool = False,
    notes: Iterable[Finding] = (),
    replaces: StoredReturn | None = None,
    progress: Progress = QUIET,
    fingerprint: str = "",
) -> StoredReturn:
    """Store a new draft, errors and all. `notes` are what only its source file could show.

    `fingerprint` is the content's `digest`, if the caller has it already.
    """
    header = form.complete(
        with_employer_details(content.header, employer) if form is PAYDAY else content.header
    )
    # References belong to one return, so lines copied from another get new ones.
    lines = [line.unplaced() for line in content.lines]
    source = (fingerprint or digest(content)) if imported else None
    with desk.store.writing():
        return_id = revisions.add_return(
            desk.store, employer.id, form, digest=source, replaces=replaces.uid if replaces else None
        )
        paid, unpaid = form.divided(revisions.numbered(desk.store, return_id, lines))
        placed = Contents(header, paid)
        revision_id = revisions.add_revision(desk.store, return_id, form, Purpose.ORIGINAL, placed, progress)
        unpaid_lines.put(desk.store, revision_id, unpaid)
        revisions.set_notes(desk.store, revision_id, pinned(notes, placed.lines))
        checking.check_just_stored(desk, get(desk, return_id), placed, progress)
    return get(desk, return_id)


def same_day(desk: Desk, employer_id: int, form: AnyForm, content: AnyContents) -> list[StoredReturn]:
    day = form.day(content.header)
    return returns.between(desk.store, employer_id, form.key, day, day) if day else []


def _counts(desk: Desk, stored: StoredReturn) -> bool:
    """Whether its pay is still in our records, even if it was moved to another payday."""
    if not stored.withdrawn:
        return True
    moved = returns.replacement_of(desk.store, stored)
    return moved is not None and _counts(desk, moved)


def already_stored(
    desk: Desk, employer: Employer, form: AnyForm, content: AnyContents, fingerprint: str = ""
) -> StoredReturn | None:
    """The return that says this now, or that did when it was imported."""
    for stored in returns.imported_from(desk.store, employer.id, fingerprint or digest(content)):
        if _counts(desk, stored):
            return stored
    content = Contents(content.header, form.divided(content.lines)[0])
    for stored in same_day(desk, employer.id, form, content):
        alike = stored.standing.line_count == len(content.lines) and not stored.withdrawn
        if alike and agree(contents(desk, stored, stored.standing), content):
            return stored
    return None


def discard(desk: Desk, return_id: int) -> None:
    """Delete a draft, or the draft correction of a filed return, or our copy of one filed earlier."""
    with desk.store.writing():
        stored = get(desk, return_id)
        if stored.filed_earlier:
            revisions.remove_return(desk.store, stored.id)
            return
        if not stored.latest.state.editable:
            raise Problem(tr("That has been sent to IR, so it cannot be changed or removed."))
        if stored.filed is None:
            _call_off_reversal(desk, stored)
            remove_draft(desk, stored)
        else:
            _call_off_copy(desk, stored)
            revisions.remove_revision(desk.store, stored.latest)


def remove_draft(desk: Desk, stored: StoredReturn) -> None:
    """Unlike `discard`, this leaves the other half of a “Wrong payday” alone."""
    possible_filings.leave(desk.store, stored)
    revisions.remove_return(desk.store, stored.id)


def _call_off_reversal(desk: Desk, copy: StoredReturn) -> None:
    """Without its copy, the reversal of a wrong payday takes the pay off IR's books for good."""
    wrong = returns.with_uid(desk.store, copy.replaces) if copy.replaces else None
    if wrong is None or wrong.reversed or wrong.latest.purpose != Purpose.REVERSAL:
        return
    if not wrong.latest.state.editable:
        raise Problem(
            tr(
                "This takes the place of {title}. First find out whether IR has that one's reversal.",
                title=wrong.title,
            )
        )
    revisions.remove_revision(desk.store, wrong.latest)


def _call_off_copy(desk: Desk, wrong: StoredReturn) -> None:
    """Without the reversal of a wrong payday, its copy doubles the pay."""
    copy = None if wrong.reversed else returns.replacement_of(desk.store, wrong)
    if copy and copy.state.editable:
        remove_draft(desk, copy)
    elif copy and _counts(desk, copy):
        raise Problem(
            tr("The same pay has gone as {title}, so this one must still be reversed.", title=copy.title)
        )
