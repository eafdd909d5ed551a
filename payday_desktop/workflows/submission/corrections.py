"""Putting a filed return right. The filed revision never changes; each correction is a new one."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.kept_items import unreported_differences, with_our_items
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import identical, pair_lines
from payday_desktop.domain.submission.forms import AnyContents, Contents
from payday_desktop.domain.submission.queries import pinned
from payday_desktop.domain.submission.returns import Purpose, Reason, State, StoredReturn
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.i18n import tr
from payday_desktop.store import revisions, unpaid_lines
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining.earlier_system import FiledEarlier
from payday_desktop.workflows.submission import checking, returns, review


def _correctable(desk: Desk, return_id: int) -> StoredReturn:
    stored = returns.get(desk, return_id)
    if stored.filed_earlier:
        raise FiledEarlier
    if stored.state in (State.UNCONFIRMED, State.SENDING, State.EXPORTED):
        raise Problem(tr("First find out whether IR received what was last sent or exported."))
    if stored.filed is None:
        raise Problem(tr("This has not been filed, so edit or delete the draft instead."))
    return stored


def _start(
    desk: Desk,
    stored: StoredReturn,
    purpose: Purpose,
    content: AnyContents,
    filed: AnyContents | None = None,
    progress: Progress = QUIET,
) -> StoredReturn:
    """Add a correction, in place of any that is still a draft."""
    if stored.latest.state.editable:
        returns.discard(desk, stored.id)
    lines = revisions.numbered(desk.store, stored.id, content.lines)
    earlier = (stored.filed, filed) if stored.filed and filed else None
    revisions.add_revision(
        desk.store,
        stored.id,
        stored.form,
        purpose,
        Contents(content.header, lines),
        progress,
        earlier=earlier,
    )
    return returns.get(desk, stored.id)


def _require(reason: Reason) -> None:
    for finding in check_fields(reason):
        raise Problem(
            tr("{place}: {message}", place=fields_of(Reason)[finding.field].title, message=finding.message)
        )


def _require_standing(stored: StoredReturn) -> None:
    """Its pay may have been filed again under another return, which putting it back would double."""
    if stored.reversed:
        raise Problem(tr("This return was reversed. File a new one instead."))


def start_amendment(desk: Desk, return_id: int, progress: Progress = QUIET) -> StoredReturn:
    """Open a copy of the filed return for editing, or carry on with the copy already open."""
    with desk.store.writing():
        stored = _correctable(desk, return_id)
        if stored.latest.state.editable:
            return stored
        _require_standing(stored)
        filed = returns.contents(desk, stored, progress=progress)
        copy = _start(desk, stored, Purpose.AMENDMENT, filed, filed, progress)
        # Under new references, since IR may once have had one of these lines.
        offered = [line.unplaced() for line in returns.left_off(desk, stored)]
        unpaid_lines.put(desk.store, copy.latest.id, revisions.numbered(desk.store, stored.id, offered))
        return copy


def amend_to(
    desk: Desk, return_id: int, wanted: AnyContents, reason: Reason, notes: Sequence[Finding] = ()
) -> StoredReturn:
    """Draft the amendment that makes the filed return say `wanted`, unless it does already.

    `notes` are what only its source file could show.
    """
    _require(reason)
    return _amend_to(desk, return_id, wanted, reason, notes, QUIET)


def propose(
    desk: Desk, return_id: int, wanted: AnyContents, notes: Sequence[Finding] = (), progress: Progress = QUIET
) -> StoredReturn:
    """As `amend_to`, but with no reason, so that it cannot go until the clerk has reviewed it."""
    return _amend_to(desk, return_id, wanted, Reason(), notes, progress)


def _amend_to(
    desk: Desk,
    return_id: int,
    wanted: AnyContents,
    reason: Reason,
    notes: Sequence[Finding],
    progress: Progress,
) -> StoredReturn:
    with desk.store.writing():
        stored = _correctable(desk, return_id)
        _require_standing(stored)
        form, filed = stored.form, returns.contents(desk, stored, stored.filed, progress)
        if form.day(wanted.header) != stored.day:
            raise Problem(
                tr("That file is for another date. To move a payday, reverse it and file it again.")
            )
        paid, _ = form.divided(wanted.lines)
        unplaced = Contents(wanted.header, [line.unplaced() for line in paid])
        pairs = pair_lines(filed.lines, with_our_items(unplaced, filed).lines, form.name_field)
        lines = [
            pair.after.changed(position=pair.before.position, reference=pair.before.reference)
            if pair.before
            else pair.after
            for pair in pairs
            if pair.after
        ]
        # A spreadsheet says nothing of the contact or the intermediary, so those stay as filed.
        unsaid = [
            name for name in returns.EMPLOYER_DETAILS if form is PAYDAY and not getattr(wanted.header, name)
        ]
        header = form.complete(
            replace(wanted.header, **{name: getattr(filed.header, name) for name in unsaid})
        )
        corrected = Contents(header, lines)
        if identical(filed, corrected) and not any(unreported_differences(filed, corrected)):
            if stored.latest.state.editable:
                returns.discard(desk, return_id)
            return returns.get(desk, return_id)
        placed = Contents(header, revisions.numbered(desk.store, return_id, lines))
        stored = _start(desk, stored, Purpose.AMENDMENT, placed, filed, progress)
        review.give_reason(desk, stored, reason)
        revisions.set_notes(desk.store, stored.latest.id, pinned(notes, placed.lines))
        checking.check_just_stored(desk, returns.get(desk, return_id), placed, progress)
    return returns.get(desk, return_id)


def start_reversal(desk: Desk, return_id: int, details: str) -> StoredReturn:
    """Draft the withdrawal of a whole return."""
    reason = Reason(key="OTHER").typed("details", details)
    _require(reason)
    with desk.store.writing():
        stored = _correctable(desk, return_id)
        header = stored.form.reversal(stored.standing.header)
        if header is None:
            raise Problem(tr("This kind of return cannot be reversed. Amend it instead."))
        if not stored.standing.line_count:
            raise Problem(tr("IR holds no pay under this return, so there is nothing to reverse."))
        if stored.latest.purpose != Purpose.REVERSAL:
            stored = _start(desk, stored, Purpose.REVERSAL, Contents(header))
        review.give_reason(desk, stored, reason)
    return returns.get(desk, return_id)


def move_to(
    desk: Desk, return_id: int, day: date, progress: Progress = QUIET, *, queued: bool = True
) -> tuple[StoredReturn, StoredReturn]:
    """For a wrong payday: draft its reversal, and a copy under the right date that waits for it.

    Both are stored together and queued, so the work resumes by itself after an interruption.
    """
    with desk.store.writing():
        stored = _correctable(desk, return_id)
        if day == stored.day:
            raise Problem(tr("That is the date it was filed under. Enter the right one."))
        if stored.latest.state.editable:
            returns.discard(desk, return_id)
        filed = returns.contents(desk, stored, stored.filed, progress)
        # Always in English, since IR's staff read it.
        wrong = start_reversal(
            desk, return_id, f"Filed under the wrong payday. Refiled under {day.isoformat()}."
        )
        moved = Contents(replace(filed.header, **{stored.form.day_field: day}), filed.lines)
        employer = employers.get(desk, stored.employer_id)
        right = returns.create(desk, employer, stored.form, moved, replaces=wrong, progress=progress)
        for finding in returns.findings(desk, right) if right.latest.errors else ():
            if finding.is_error:
                raise Problem(
                    tr(
                        "Nothing was changed, because IR would refuse the new payday. {why}",
                        why=finding.message,
                    )
                )
        for each in (wrong, right):
            review.queue(desk, each, queued)
    return returns.get(desk, wrong.id), returns.get(desk, right.id)
