"""Putting right a difference between IR's books and ours. Nothing here sends anything."""

from dataclasses import dataclass, field

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import Difference, differences
from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.queries import carried
from payday_desktop.domain.submission.returns import REVERSED_BY_IR, State, StoredReturn
from payday_desktop.gateway.return_service import ReturnAtIR
from payday_desktop.i18n import tr
from payday_desktop.store import date_checks, discrepancies, revisions
from payday_desktop.store.returns import with_key, with_uid
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    compare_with_ir,
    corrections,
    date_comparison,
    myir_upload,
    outbox,
    reconcile,
    returns,
    returns_at_ir,
    review,
)


class NoLonger(Problem):
    def __init__(self) -> None:
        super().__init__(tr("That difference with IR is no longer there, so nothing was changed."))


@dataclass(frozen=True, slots=True)
class Evidence:
    """A discrepancy, as IR showed it a moment ago."""

    discrepancy: Discrepancy
    employer: Employer
    form: AnyForm
    copies: list[ReturnAtIR]
    """Both of a double, the earlier first. None of a return that IR lacks."""
    differences: list[Difference] = field(default_factory=list)
    """From the earlier to the later, or from our record to IR's."""


def waiting(desk: Desk, employer: Employer | None = None) -> list[Discrepancy]:
    return discrepancies.waiting(desk.store, employer.id if employer else None)


def examine(desk: Desk, number: int, progress: Progress) -> Evidence:
    """IR is asked again, since whoever filed from elsewhere may have put it right meanwhile."""

    def current() -> Discrepancy:
        for each in waiting(desk):
            if each.id == number:
                return each
        raise NoLonger

    wanted = current()
    employer, form = employers.get(desk, wanted.employer_id), form_named(wanted.form)
    ir = returns_at_ir.connect(desk, employer, form, progress)
    progress.step(tr("Checking what IR already holds"))
    with outbox.exclusive(desk, progress):
        compared = date_comparison.compare(desk, ir, form, wanted.day, afresh=True)
    found = current()
    keys = {Kind.DOUBLE: [found.earlier_key, found.submission_key], Kind.MISSING: []}
    copies = [compared.copies.get(key) for key in keys.get(found.kind, [found.submission_key])]
    shown = [each for each in copies if each]
    if len(shown) < len(copies) or (compared.unsure and not copies):
        raise Problem(compared.unsure or tr("IR will not show this return yet."))
    sides = [each.contents for each in shown]
    if found.kind == Kind.CHANGED:
        ours = _ours(desk, found)
        sides.insert(0, returns.contents(desk, ours, ours.standing))
    changes = differences(sides[0], sides[1], form.name_field, echoed_only=True) if len(sides) == 2 else ()
    return Evidence(found, employer, form, shown, list(changes))


def _ours(desk: Desk, discrepancy: Discrepancy) -> StoredReturn:
    assert discrepancy.return_id
    return returns.get(desk, discrepancy.return_id)


def _require(evidence: Evidence, *kinds: Kind) -> None:
    if evidence.discrepancy.kind not in kinds:
        raise Problem(tr("That is not the remedy for this. {what}", what=evidence.discrepancy.message))


def reverse_double(desk: Desk, evidence: Evidence, key: str | None = None) -> StoredReturn:
    """Take both into our records, and draft the reversal of one.

    By default that is the later, so that two computers that each find the double reverse the same return.
    """
    _require(evidence, Kind.DOUBLE)
    keys = [each.submission_key for each in evidence.copies]
    if key is not None and key not in keys:
        raise Problem(
            tr("{key} is not one of the two keys. {what}", key=key, what=evidence.discrepancy.message)
        )
    with desk.store.writing():
        both = [reconcile.adopt(desk, evidence.employer, evidence.form, each) for each in evidence.copies]
        extra, kept = both if key == keys[0] else reversed(both)
        # Always in English, since IR's staff read it.
        details = f"Filed twice. The return with key {kept.submission_key} stands."
        return corrections.start_reversal(desk, extra.id, details)


def take_irs_copy(desk: Desk, evidence: Evidence) -> StoredReturn:
    _require(evidence, Kind.CHANGED, Kind.UNKNOWN)
    found = evidence.discrepancy
    ours = _ours(desk, found) if found.kind == Kind.CHANGED else None
    with desk.store.writing():
        discrepancies.remove(desk.store, [found])
        comparison = compare_with_ir.Comparison(evidence.form, evidence.copies[0], ours, [])
        return compare_with_ir.adopt(desk, evidence.employer, comparison)


def amend_back(desk: Desk, evidence: Evidence) -> StoredReturn:
    """Draft the correction that gives IR our figures again. One that is already being drafted stays."""
    _require(evidence, Kind.CHANGED)
    with desk.store.writing():
        ours = _ours(desk, evidence.discrepancy)
        filed = returns.contents(desk, ours, ours.standing)
        taken = take_irs_copy(desk, evidence)
        return taken if taken.latest.state.editable else corrections.propose(desk, taken.id, filed)


def file_again(desk: Desk, evidence: Evidence, note: str, progress: Progress) -> StoredReturn:
    """Give a draft of what IR lacks. It is the same return, unless IR once held that or a correction."""
    _require(evidence, Kind.MISSING)
    with outbox.exclusive(desk, progress), desk.store.writing():
        ours = _ours(desk, evidence.discrepancy)
        if ours.latest.number == 1 and not ours.withdrawn:
            return myir_upload.undo_filing(desk, ours, note)
        myir_upload.keep_note(desk, ours, note)
        revisions.set_status(desk.store, ours.id, REVERSED_BY_IR, desk.clock.now())
        discrepancies.dismiss(desk.store, evidence.discrepancy)
        filed = returns.contents(desk, ours, ours.standing, progress)
        return returns.create(desk, evidence.employer, ours.form, filed, progress=progress)


def leave(desk: Desk, evidence: Evidence) -> None:
    """It is as it should be. Two returns that were both paid belong in our totals, so both are taken in."""
    _require(evidence, Kind.DOUBLE, Kind.MISSING, Kind.UNKNOWN)
    with desk.store.writing():
        if evidence.discrepancy.kind == Kind.DOUBLE:
            for each in evidence.copies:
                reconcile.adopt(desk, evidence.employer, evidence.form, each)
        discrepancies.dismiss(desk.store, evidence.discrepancy)


def amend_instead(desk: Desk, return_id: int, twin: str, progress: Progress) -> StoredReturn:
    """Turn a draft into the correction of the return that it repeats, which `twin` names by uid or key."""
    draft = returns.get(desk, return_id)
    employer, form = employers.get(desk, draft.employer_id), draft.form
    if draft.filed or not draft.latest.state.editable or draft.day is None:
        raise revisions.ChangedElsewhere
    filed = with_uid(desk.store, twin) or with_key(desk.store, employer.id, form.key, twin)
    if filed is None:
        ir = returns_at_ir.connect(desk, employer, form, progress)
        if not (found := ir.returns(draft.day, twin or None)):
            raise Problem(tr("IR will not show this return yet."))
        filed = reconcile.adopt(desk, employer, form, found[0])
    if filed.id == draft.id:
        return filed
    with desk.store.writing():
        review.require_unchanged(desk, draft)
        content = returns.contents(desk, draft, progress=progress)
        amended = corrections.propose(desk, filed.id, content, carried(draft.latest.notes, content.lines))
        returns.remove_draft(desk, draft)
    return amended


def bring_up_to_date(desk: Desk, stored: StoredReturn, progress: Progress) -> None:
    """Before our record of a filed return is relied on, take IR's if there is reason to think it newer."""
    if not (stored.filed and stored.day and (stored.submission_key or stored.form.one_per_period)):
        return
    doubted = date_checks.get(desk.store, stored.employer_id, stored.form.key, stored.day).doubted
    if (doubted or stored.discrepancy == Kind.CHANGED) and stored.state == State.FILED:
        employer = employers.get(desk, stored.employer_id)
        ir = returns_at_ir.connect(desk, employer, stored.form, progress)
        if (found := returns_at_ir.copy_of(desk, ir, stored)) and not reconcile.lags(desk, stored, found):
            reconcile.catch_up(desk, stored, found)
