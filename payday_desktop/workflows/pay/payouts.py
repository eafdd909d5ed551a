"""What paying staff, payslips and the journal share: one payday's figures, and the record of each step."""

from collections.abc import Iterable
from datetime import date

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.pay.payouts import How, Payout, Step, version
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import Revision, Route, State, StoredReturn
from payday_desktop.i18n import tr, trn
from payday_desktop.store import payouts
from payday_desktop.store import returns as stored_returns
from payday_desktop.store.payouts import Amount
from payday_desktop.store.revisions import ChangedElsewhere
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns


def payday(desk: Desk, return_id: int) -> tuple[StoredReturn, date]:
    stored = returns.get(desk, return_id)
    if stored.form is not PAYDAY:
        raise Problem(tr("Number {id} is not a payday.", id=return_id))
    if stored.day is None:
        raise Problem(tr("Give this payday its date first."))
    return stored, stored.day


def lines_of(desk: Desk, stored: StoredReturn, progress: Progress = QUIET) -> list[PayLine]:
    """As IR has them, or else as drafted. A reversed payday has none."""
    if stored.withdrawn:
        return []
    return list(returns.contents(desk, stored, stored.standing, progress).lines)


def filed_revisions(desk: Desk, stored: StoredReturn) -> list[Revision]:
    return [each for each in stored_returns.revisions_of(desk.store, stored) if each.state == State.FILED]


def lineage(desk: Desk, stored: StoredReturn) -> list[StoredReturn]:
    """The same pay under each date that it has had, ending with this one."""
    found = [stored]
    while found[0].replaces and (earlier := stored_returns.with_uid(desk.store, found[0].replaces)):
        found.insert(0, earlier)
    return found


def _kept_under(desk: Desk, stored: StoredReturn, step: Step) -> list[StoredReturn]:
    # Moving a payday moves no money, but it does change the date in the books and on the payslips.
    return lineage(desk, stored) if step == Step.WAGES else [stored]


def taken(desk: Desk, stored: StoredReturn, step: Step) -> list[Payout]:
    """Each time that this step was taken and not undone, the oldest first."""
    paydays = _kept_under(desk, stored, step)
    uids = [each.uid for each in paydays]
    found = payouts.of_paydays(desk.store, step, uids)
    first = next(iter(filed_revisions(desk, paydays[0])), None)
    if not found and first and first.route not in (Route.GATEWAY, Route.MYIR):
        with desk.store.writing():
            if not payouts.of_paydays(desk.store, step, uids):
                record_as_filed(desk, stored, step, How.ELSEWHERE, first)
        found = payouts.of_paydays(desk.store, step, uids)
    return [each for each in found if not each.undone]


def last_taken(history: Iterable[Payout]) -> Payout | None:
    return next((each for each in reversed(list(history)) if each.how != How.NO_CHANGE), None)


def record(
    desk: Desk,
    stored: StoredReturn,
    step: Step,
    how: How,
    amounts: Iterable[Amount] = (),
    *,
    finished: bool = True,
    revision_id: int | None = None,
) -> None:
    payouts.add(
        desk.store,
        stored,
        step,
        how,
        amounts,
        payday=_kept_under(desk, stored, step)[0].uid,
        covers=version(stored) if finished else "",
        who=clerk(),
        when=desk.clock.now(),
        revision_id=revision_id,
    )


def record_as_filed(desk: Desk, stored: StoredReturn, step: Step, how: How, revision: Revision) -> None:
    record(desk, stored, step, how, finished=revision.id == stored.standing.id, revision_id=revision.id)


def require_unchanged(desk: Desk, stored: StoredReturn, step: Step, history: list[Payout]) -> None:
    """Call it within the transaction that records the step, so that two windows cannot both take it."""
    now = returns.get(desk, stored.id)
    if (version(now), now.withdrawn, taken(desk, now, step)) != (version(stored), stored.withdrawn, history):
        raise ChangedElsewhere


def undo(desk: Desk, return_id: int, step: Step) -> None:
    """Take back the last time that the step was taken, such as a file that the bank refused."""
    with desk.store.writing():
        last = last_taken(taken(desk, payday(desk, return_id)[0], step))
        if last is None:
            raise Problem(tr("That has not been done, so there is nothing to take back."))
        payouts.undo(desk.store, last, desk.clock.now())


def doubts_about_figures(desk: Desk, stored: StoredReturn, progress: Progress = QUIET) -> list[str]:
    """Why its figures may yet change. Raises if they are not fit to act on."""
    if stored.filed:
        under_way = stored.latest.state != State.FILED
        return [tr("A correction is under way. These are the figures from before it.")] if under_way else []
    found = returns.findings(desk, stored, progress=progress)
    if errors := sum(each.is_error for each in found):
        raise Problem(
            trn("Mend this payday's {n} error first.", "Mend this payday's {n} errors first.", errors)
        )
    if queries := sum(each.holds for each in found):
        return [
            trn("This payday has {n} query to answer.", "This payday has {n} queries to answer.", queries)
        ]
    return []
