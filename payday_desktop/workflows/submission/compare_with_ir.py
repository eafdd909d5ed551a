"""Seeing what IR holds beside our own record."""

from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import Difference, differences
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.gateway.return_service import ReturnAtIR
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import reconcile, refreshing, returns, returns_at_ir


@dataclass(frozen=True, slots=True)
class Comparison:
    form: AnyForm
    at_ir: ReturnAtIR
    ours: StoredReturn | None
    """None for a return that was filed elsewhere."""
    differences: list[Difference]
    """From our record to IR's."""


def compare(desk: Desk, return_id: int, progress: Progress) -> Comparison:
    stored = returns.get(desk, return_id)
    if stored.filed is None or stored.day is None:
        raise Problem(tr("This has not been filed, so IR has nothing to show."))
    employer = employers.get(desk, stored.employer_id)
    ir = returns_at_ir.connect(desk, employer, stored.form, progress)
    progress.step(tr("Fetching the return from IR"))
    found = returns_at_ir.copy_of(desk, ir, refreshing.with_key(desk, ir, stored))
    if found is None:
        raise Problem(tr("IR will not show this return yet."))
    filed = returns.contents(desk, stored, stored.filed, progress)
    changes = differences(filed, found.contents, stored.form.name_field, echoed_only=True)
    return Comparison(stored.form, found, stored, list(changes))


def filed_elsewhere(
    desk: Desk, employer: Employer, form: AnyForm, day: date, progress: Progress
) -> list[Comparison]:
    """The returns IR holds for a date that are not in our records."""
    ir = returns_at_ir.connect(desk, employer, form, progress)
    progress.step(tr("Fetching the return from IR"))
    for stored in returns.of_employer(desk, employer, form.key):
        if stored.day == day and stored.filed:
            refreshing.try_status(desk, employer, stored)
    held = returns_at_ir.look(desk, ir, form, day)
    if held.unreadable and not held.strangers:
        raise Problem(held.unreadable)
    return [Comparison(form, each, None, []) for each in held.strangers]


def adopt(desk: Desk, employer: Employer, comparison: Comparison) -> StoredReturn:
    """Make IR's copy our record."""
    at_ir, form = comparison.at_ir, comparison.form
    held = returns_at_ir.ReturnsAtIR([at_ir])
    same_day = returns.same_day(desk, employer.id, form, at_ir.contents)
    # Beside a return that has another key, a copy with its references is a double.
    candidates = [each for each in same_day if each.submission_key in (None, at_ir.submission_key)]
    # It may be one of our own drafts, sent by another copy of the data or uploaded by hand.
    ours = comparison.ours or next(
        (
            each
            for each in candidates
            if held.carrying(each.uid)
            or (each.filed is None and held.like(returns.contents(desk, each), form))
        ),
        None,
    )
    if ours is None:
        return reconcile.adopt(desk, employer, form, at_ir)
    reconcile.catch_up(desk, ours, at_ir)
    return returns.get(desk, ours.id)
