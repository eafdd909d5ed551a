"""Filing returns exactly once, for one employer or many."""

from collections.abc import Callable, Iterable, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import groupby

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.outcomes import NotTaken, Unconfirmed
from payday_desktop.domain.submission.returns import State, StoredReturn, Why
from payday_desktop.domain.values.records import check_fields
from payday_desktop.gateway.failures import NoAnswer, NotSent
from payday_desktop.gateway.return_service import ReturnService
from payday_desktop.i18n import tr, trn
from payday_desktop.store import revisions
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.admin.sessions import SignInFailed
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import employee_sync
from payday_desktop.workflows.submission import (
    answering,
    before_sending,
    checking,
    outbox,
    own_corrections,
    reconcile,
    refreshing,
    repeats,
    resending,
    return_channel,
    returns,
    returns_at_ir,
    review,
)
from payday_desktop.workflows.submission.before_sending import StillProcessing
from payday_desktop.workflows.submission.channel import Submission

# IR takes up to five minutes to process a return, and refuses to amend it until then.
PROCESSING_PAUSES = (2, 3, 5, 10, 10, *[15] * 22)


@dataclass(frozen=True, slots=True)
class Result:
    stored: StoredReturn
    """As it stands afterwards."""
    message: str = ""
    outage: bool = False
    """IR could not be reached, so it is worth queueing."""
    repeat: bool = False
    """Held back as a likely repeat. The clerk may insist."""
    held: bool = False
    """Held back by queries."""
    queries: tuple[Finding, ...] = ()
    """Those about a repeat. Some come from asking IR, and so are not among the return's own findings."""

    @property
    def filed(self) -> bool:
        return self.stored.latest.state == State.FILED


@dataclass(slots=True)
class Filing:
    results: list[Result] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """What was refused or left undone beside the returns, such as an employee's record."""


def file(
    desk: Desk,
    return_ids: Iterable[int],
    progress: Progress,
    *,
    repeats_allowed: bool = False,
    wait: bool = False,
    also: Sequence[Employer] = (),
) -> Filing:
    """File each return that is fit to go. One that is refused does not stop the others.

    An unconfirmed one is settled first, or else sent again while that is safe. `repeats_allowed` answers
    the queries about a repeat. With `wait`, a correction waits here for IR to finish processing;
    otherwise it is left in the queue. The employers in `also` have their employee changes sent even if
    they have nothing to file.
    """
    # A reversal goes before the return that replaces it.
    chosen = [returns.get(desk, return_id) for return_id in dict.fromkeys(return_ids)]
    chosen.sort(key=lambda each: (each.employer_id, each.replaces is not None, str(each.day), each.id))
    batches: dict[int, list[StoredReturn]] = {employer.id: [] for employer in also}
    batches |= {key: list(batch) for key, batch in groupby(chosen, lambda each: each.employer_id)}
    run = _Run(desk, progress, len(chosen), repeats_allowed, wait, {each.uid for each in chosen})
    for employer_id, batch in batches.items():
        run.file_for(employers.get(desk, employer_id), batch)
    return run.filing


def queued(desk: Desk) -> list[StoredReturn]:
    return [each for each in returns.unfiled(desk) if each.latest.queued]


@dataclass(slots=True)
class _Run:
    desk: Desk
    progress: Progress
    total: int
    repeats_allowed: bool
    wait: bool
    uids: Set[str]
    filing: Filing = field(default_factory=Filing)
    stopped: dict[str, Exception] = field(default_factory=dict)
    """Gateways that are down, or whose sign-in was given up, are not tried again in this run."""

    def file_for(self, employer: Employer, batch: list[StoredReturn]) -> None:
        desk, progress = self.desk, self.progress
        pays = not batch or any(each.form is PAYDAY and each.filed is None for each in batch)
        self._aside(employer, lambda: outbox.settle(desk, employer, progress))
        self._aside(employer, lambda: self._follow_leads(employer))
        if pays:
            self._aside(employer, lambda: employee_sync.send_starters_and_changes(desk, employer, progress))
        results = [self._result(employer, stored.id) for stored in batch]
        if pays:
            self._aside(employer, lambda: employee_sync.send_leavers(desk, employer, progress))
        for result in results:
            if result.filed and not result.stored.ir_status and employer.gateway not in self.stopped:
                refreshing.try_status(desk, employer, result.stored)
            self.filing.results.append(replace(result, stored=returns.get(desk, result.stored.id)))

    def _follow_leads(self, employer: Employer) -> None:
        with outbox.exclusive(self.desk, self.progress):
            reconcile.check_possible_filings(self.desk, employer, self.progress)

    def _guarded(self, employer: Employer, step: Callable[[], list[str] | None]) -> list[str]:
        if failure := self.stopped.get(employer.gateway):
            raise failure
        try:
            return step() or []
        except (NotSent, SignInFailed, Cancelled) as stop:
            self.stopped[employer.gateway] = stop
            raise

    def _aside(self, employer: Employer, step: Callable[[], list[str] | None]) -> None:
        """Run a step whose failure does not hold back a return."""
        try:
            self.filing.remarks += self._guarded(employer, step)
        except (Problem, Cancelled) as problem:
            logs.failed("a step beside filing", problem)
            told_with_returns = self.total and employer.gateway in self.stopped
            if not told_with_returns and str(problem) not in ("", *self.filing.remarks):
                self.filing.remarks.append(str(problem))

    def _result(self, employer: Employer, return_id: int) -> Result:
        desk = self.desk
        try:
            if self.total > 1:
                self.progress.show(employer.name, len(self.filing.results), self.total)
            self._guarded(employer, lambda: self._file_when_ready(employer, return_id))
        except Cancelled:
            return Result(returns.get(desk, return_id), tr("Cancelled."))
        except Problem as problem:
            logs.failed(f"filing return {return_id}", problem)
            stored = returns.get(desk, return_id)
            repeat = problem if isinstance(problem, answering.Repeat) else None
            outage = repeat.outage if repeat else isinstance(problem, NotSent | NoAnswer)
            waiting = outage or isinstance(problem, StillProcessing | SignInFailed | review.NotYet)
            if stored.latest.queued and stored.latest.state.editable and not waiting:
                revisions.hold_back(desk.store, stored.latest, str(problem))
            held, queries = isinstance(problem, answering.Held), repeat.queries if repeat else ()
            return Result(returns.get(desk, return_id), str(problem), outage, bool(repeat), held, queries)
        stored = returns.get(desk, return_id)
        return Result(stored, stored.latest.message)

    def _file_when_ready(self, employer: Employer, return_id: int) -> None:
        pauses = list(PROCESSING_PAUSES if self.wait else ())
        while True:
            try:
                with outbox.exclusive(self.desk, self.progress), revisions.reading_filed_once():
                    return _file(
                        self.desk, employer, return_id, self.progress, self.repeats_allowed, self.uids
                    )
            except StillProcessing:
                stored = returns.get(self.desk, return_id)
                revisions.set_queued(self.desk.store, stored.latest, True)
                # A GST return can take a day, which is too long to wait here.
                if not pauses or stored.form.one_per_period:
                    raise
                self.progress.step(tr("Waiting for IR to finish processing the return"))
                self.desk.wait(pauses.pop(0), self.progress)


def _file(
    desk: Desk, employer: Employer, return_id: int, progress: Progress, repeats_allowed: bool, batch: Set[str]
) -> None:
    stored = returns.get(desk, return_id)
    if stored.latest.state == State.FILED:
        return
    if stored.latest.state == State.UNCONFIRMED:
        _send_again(desk, employer, stored, progress)
        return
    review.require_sendable(desk, stored)
    if stored.form.one_per_period:
        from payday_desktop.workflows.other_forms import prepop

        ir = returns_at_ir.connect(desk, employer, stored.form, progress)
        stored = prepop.before_filing(desk, ir, stored)
    content, found = checking.read_and_check(desk, stored, progress)
    _require_fit(desk, stored, content, found, repeats_allowed, batch)
    if own_corrections.is_one(desk, stored, progress):
        own_corrections.keep(desk, stored, progress)
        return
    ir = returns_at_ir.connect(desk, employer, stored.form, progress)
    progress.step(tr("Checking what IR already holds"))
    if stored.filed:
        at_ir = before_sending.what_a_correction_corrects(desk, ir, stored)
        if at_ir is None:
            return
        stored = replace(stored, submission_key=returns.get(desk, return_id).submission_key)
    elif before_sending.not_at_ir(desk, ir, stored, content, repeats_allowed):
        at_ir = None
    else:
        return
    _send(desk, ir, return_channel.submission(desk, ir, stored, content, at_ir, progress), progress)


def _send(desk: Desk, ir: ReturnService, submission: Submission, progress: Progress) -> None:
    outcome = outbox.send(desk, ir.connection, submission, progress)
    if isinstance(outcome, Unconfirmed) and outcome.arrived:
        with suppress(NotSent):
            outbox.settle(desk, ir.employer, progress, subject=submission.envelope.subject)
    resent = bool(submission.envelope.request)
    if isinstance(outcome, NotTaken) and outcome.why == Why.PROCESSING and not resent:
        raise StillProcessing


def _send_again(desk: Desk, employer: Employer, stored: StoredReturn, progress: Progress) -> None:
    """While IR would notice a repeat, the same bytes get a definite answer. After that, nothing goes."""
    if not resending.is_offered(desk, stored):
        return
    assert stored.day
    ir = returns_at_ir.connect(desk, employer, stored.form, progress)
    # Only to hear IR's clock.
    returns_at_ir.listed(ir, stored.day)
    if resending.is_safe(desk, stored, ir.connection.ir_time):
        _send(desk, ir, return_channel.resubmission(desk, ir, stored), progress)


def _require_no_errors(found: Sequence[Finding]) -> None:
    if errors := sum(finding.is_error for finding in found):
        raise Problem(
            trn(
                "Not sent: {n} error needs mending first.", "Not sent: {n} errors need mending first.", errors
            )
        )


def _require_fit(
    desk: Desk,
    stored: StoredReturn,
    content: AnyContents,
    found: Sequence[Finding],
    repeats_allowed: bool,
    batch: Set[str],
) -> None:
    _require_no_errors(found)
    review.require_no_unconfirmed_twin(desk, stored, content)
    answering.require_answered_but_for_repeats(found)
    # A twin that went just before this one was a draft until now, so nobody has been asked about it.
    unseen = batch & set(repeats.twin_named_by([each for each in found if each.holds]))
    answering.require_no_repeat(desk, stored, found, allowed=repeats_allowed, unseen=unseen)
    if stored.filed and any(check_fields(stored.latest.reason)):
        raise Problem(stored.latest.message or tr("Not sent: review this correction and give IR a reason."))
