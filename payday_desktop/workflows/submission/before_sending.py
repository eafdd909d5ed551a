"""Asking IR what it holds, just before a return or its correction is sent."""

from collections.abc import Iterator

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.differences import repeats
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.returns import Route, StoredReturn
from payday_desktop.gateway.failures import NoAnswer, Refused
from payday_desktop.gateway.return_service import STILL_PROCESSING, ReturnAtIR, ReturnService
from payday_desktop.gateway.services import ACCESS_CODES
from payday_desktop.i18n import tr
from payday_desktop.store import discrepancies, possible_filings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    answering,
    reconcile,
    refreshing,
    returns,
    returns_at_ir,
    review,
)
from payday_desktop.workflows.submission.repeats import beside, doubt_query, twin_query
from payday_desktop.workflows.submission.returns_at_ir import ReturnsAtIR

# IR gives these for the account or the date, so it will refuse the return too, and that says more.
_REFUSED_EITHER_WAY = ACCESS_CODES | {7, 102, 161, 173}


class StillProcessing(Problem):
    def __init__(self) -> None:
        super().__init__(
            tr("IR is still processing this return. The correction is queued, and goes when IR is ready.")
        )


def not_at_ir(
    desk: Desk, ir: ReturnService, stored: StoredReturn, content: AnyContents, repeats_allowed: bool
) -> bool:
    """False when the return turns out to be at IR already. Raises when that cannot be ruled out."""
    held = reconcile.find_original(desk, ir, stored, content)
    if held is None:
        return False
    leads = possible_filings.of_employer(desk.store, stored.employer_id)
    if any(lead.uid == stored.uid for lead in leads) or (stored.doubtful and held.unreadable):
        if isinstance(held.failure, NoAnswer):
            raise held.failure
        raise review.NotYet(
            tr(
                "Not sent: IR may already have this, and can take a day to say. Try again later, or look "
                "in myIR and record what it shows. {why}",
                why=held.unreadable,
            ).strip()
        )
    twins = _twins(desk, stored, content, held)
    queries = [*(_twin_query(each, content) for each in twins), *_doubts(desk, stored, held)]
    outage, unseen = isinstance(held.failure, NoAnswer), _unseen(desk, ir, stored, twins)
    try:
        answering.require_no_repeat(
            desk, stored, queries, allowed=repeats_allowed, outage=outage, unseen=unseen
        )
    except answering.Repeat:
        assert stored.day
        reconcile.note_unknown(desk, ir, stored.form, stored.day, twins)
        raise
    return True


def _unseen(desk: Desk, ir: ReturnService, stored: StoredReturn, twins: list[ReturnAtIR]) -> set[str | None]:
    """The keys of those that neither a query nor a task has told the clerk of."""
    assert stored.day
    told = discrepancies.on(desk.store, stored.employer_id, stored.form.key, stored.day)
    found = reconcile.unknown(desk, ir, stored.form, stored.day, twins)
    keys = {key for each in told for key in (each.submission_key, each.earlier_key)}
    return {each.submission_key for each in found} - keys


def _twins(desk: Desk, stored: StoredReturn, content: AnyContents, held: ReturnsAtIR) -> list[ReturnAtIR]:
    """Less those of our own whose keys we have yet to learn, which the checks have asked about."""
    twins = [each for each in held.strangers if repeats(content, each.contents)]
    for other in beside(desk, stored, content) if twins else ():
        if not other.submission_key:
            ours = returns.contents(desk, other, other.standing)
            if same := ReturnsAtIR(twins).like(ours, stored.form):
                twins.remove(same)
    return twins


def _twin_query(twin: ReturnAtIR, content: AnyContents) -> Finding:
    message = tr(
        "IR already has a return for this date with the same people and amounts, or nearly. Filing this "
        "one too counts them twice. If this corrects that one, amend it instead."
    )
    return twin_query(message, twin.submission_key, content)


def _doubts(desk: Desk, stored: StoredReturn, held: ReturnsAtIR) -> Iterator[Finding]:
    if possible_filings.any_beside(desk.store, stored):
        message = tr(
            "Another return for this date may be at IR, which has not shown it yet. "
            "Look in myIR before filing this one."
        )
        yield doubt_query(desk, stored, message)
    # IR itself refuses a second return for such a period.
    if not held.unreadable or stored.form.one_per_period:
        return
    if isinstance(held.failure, Refused) and _REFUSED_EITHER_WAY.intersection(held.failure.codes):
        return
    message = tr(
        "The app could not check whether IR has this pay already. Try again later, or look in myIR. {why}",
        why=held.unreadable,
    )
    yield doubt_query(desk, stored, message)


def what_a_correction_corrects(desk: Desk, ir: ReturnService, stored: StoredReturn) -> AnyContents | None:
    """IR's copy, if it is what we think. If it is not, our record catches up and nothing is sent."""
    try:
        stored = refreshing.with_key(desk, ir, stored)
    except refreshing.KeyUnknown as unknown:
        # IR said that it had a return sent twice, without giving the key. An upload it may never have had.
        taken = stored.standing.route == Route.GATEWAY
        if taken and reconcile.just_sent(desk, stored.employer_id, stored.uid, ir.connection.ir_time):
            raise StillProcessing from unknown
        raise
    try:
        found = returns_at_ir.copy_of(desk, ir, stored)
    except Refused as refusal:
        if STILL_PROCESSING.issuperset(refusal.codes):
            raise StillProcessing from refusal
        raise
    if found is None and not reconcile.just_sent(desk, stored.employer_id, stored.uid, ir.connection.ir_time):
        raise Problem(tr("Not sent: IR does not show the return that this corrects. Look for it in myIR."))
    if found is None or reconcile.lags(desk, stored, found):
        raise StillProcessing
    return None if reconcile.catch_up(desk, stored, found) else found.contents
