"""Correcting what IR is never told of a filed payday, such as a reimbursement. Nothing is sent."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.kept_items import unreported_differences
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import identical
from payday_desktop.domain.submission.returns import Route, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.store import revisions
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import answering, outbox, returns, review


def is_one(desk: Desk, stored: StoredReturn, progress: Progress = QUIET) -> bool:
    """Whether the open correction changes what people are paid, and nothing that IR has."""
    if stored.form is not PAYDAY or stored.filed is None or not stored.latest.state.editable:
        return False
    # Most corrections change the gross, which spares reading a large payday twice.
    if stored.filed.totals.get("gross") != stored.latest.totals.get("gross"):
        return False
    filed, corrected = (
        returns.contents(desk, stored, each, progress) for each in (stored.filed, stored.latest)
    )
    return identical(filed, corrected) and any(unreported_differences(filed, corrected))


def keep(desk: Desk, reviewed: StoredReturn, progress: Progress = QUIET) -> StoredReturn:
    """Make it the payday's standing revision, so that wages, payslips and the journal follow it."""
    with outbox.exclusive(desk, progress), desk.store.writing():
        review.require_unchanged(desk, reviewed)
        stored = returns.get(desk, reviewed.id)
        review.require_sendable(desk, stored)
        if not is_one(desk, stored, progress):
            raise Problem(tr("This is not a correction of untaxed items alone. Review it again."))
        found = returns.findings(desk, stored, progress=progress)
        for error in (each for each in found if each.is_error):
            raise Problem(tr("Not saved: {why}", why=error.message))
        answering.require_answered(found)
        assert stored.filed
        revisions.mark_filed(
            desk.store,
            stored.latest.id,
            Route.HERE,
            desk.clock.now(),
            clerk(),
            stored.filed.gateway_id,
        )
    return returns.get(desk, stored.id)
