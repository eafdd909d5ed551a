"""Returns in the outbox: what is sent, and how an attempt without a reply is settled."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import agree
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import Purpose, Route, State, StoredReturn, Why
from payday_desktop.domain.submission.waiting import LISTING, Moment, surely_passed
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import Refused
from payday_desktop.gateway.form_wire import Amending
from payday_desktop.gateway.replies import Reply
from payday_desktop.gateway.return_service import REVERSED_BY_IR, ReturnService, read_outcome
from payday_desktop.gateway.wire import wire_for
from payday_desktop.i18n import tr
from payday_desktop.store import date_checks, discrepancies, journal, returns, revisions
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import resending, returns_at_ir
from payday_desktop.workflows.submission.channel import Envelope

KIND = "return"
_REPEAT_GUARD = timedelta(hours=1)


def attempt_title(stored: StoredReturn) -> str:
    return {
        Purpose.ORIGINAL: stored.title,
        Purpose.AMENDMENT: tr("Amendment of {title}", title=stored.title),
        Purpose.REVERSAL: tr("Reversal of {title}", title=stored.title),
    }[stored.latest.purpose]


@dataclass(frozen=True, slots=True)
class ReturnSubmission:
    desk: Desk
    stored: StoredReturn
    content: AnyContents
    envelope: Envelope

    def claim(self) -> None:
        revisions.claim(self.desk.store, self.stored.latest, Route.GATEWAY)

    def read(self, reply: Reply) -> Outcome:
        outcome = read_outcome(reply)
        if isinstance(outcome, NotTaken):
            return replace(outcome, findings=wire_for(self.stored.form).line_findings(reply, self.content))
        if isinstance(outcome, Unconfirmed) and outcome.arrived and self._repeats_a_filed_correction():
            message = tr(
                "IR takes the same correction only once in an hour. Word “What changed” differently, "
                "or send it later."
            )
            return NotTaken(Why.REFUSED, message, reply.codes)
        return outcome

    def _repeats_a_filed_correction(self) -> bool:
        """A change that was made, undone and made again gets code 160 for the first time, not for this."""
        if self.stored.filed is None or self.stored.doubtful:
            return False
        store, now = self.desk.store, self.desk.clock.now()
        return any(
            self.envelope.payload in journal.message(store, each.id, "request")
            for each in journal.history(store, self.stored.employer_id, self.stored.uid)
            if each.state == State.FILED and now - each.started_at < _REPEAT_GUARD
        )


def submission(
    desk: Desk,
    ir: ReturnService,
    stored: StoredReturn,
    content: AnyContents,
    at_ir: AnyContents | None,
    progress: Progress,
) -> ReturnSubmission:
    """`at_ir` is what a correction corrects."""
    amending = None
    if at_ir and stored.filed:
        filed = revisions.contents(desk.store, stored.form, stored.filed, progress)
        amending = Amending(stored.submission_key, stored.latest.reason, at_ir, filed)
    payload = ir.wire.file_request(ir.account, content, amending, progress)
    title, day = attempt_title(stored), str(stored.day)
    envelope = Envelope(ir.employer, KIND, stored.uid, title, ir.wire.service, "File", payload, memo=day)
    return ReturnSubmission(desk, stored, content, envelope)


@dataclass(frozen=True, slots=True)
class Resubmission:
    """The very same request again. The return stays unconfirmed throughout, unless IR answers for it."""

    desk: Desk
    stored: StoredReturn
    connection: Connection
    envelope: Envelope

    def claim(self) -> None:
        # Signing in, or waiting for a busy gateway, may have used up the time.
        if not resending.is_safe(self.desk, self.stored, self.connection.ir_time):
            raise Problem(_not_shown_yet().message)

    def read(self, reply: Reply) -> Outcome:
        outcome = read_outcome(reply)
        # A correction may instead look like one that was made and undone in the same hour.
        if isinstance(outcome, Unconfirmed) and outcome.arrived and self.stored.filed is None:
            return Filed(message=tr("IR already had this, and has not taken it a second time."))
        return outcome


def resubmission(desk: Desk, ir: ReturnService, stored: StoredReturn) -> Resubmission:
    first = resending.unanswered(desk, stored)[-1]
    request = journal.message(desk.store, first.id, "request")
    envelope = Envelope(
        ir.employer, KIND, stored.uid, first.title, ir.wire.service, "File", b"", first.memo, request
    )
    return Resubmission(desk, stored, ir.connection, envelope)


def _subject(desk: Desk, attempt: Attempt) -> StoredReturn:
    stored = returns.with_uid(desk.store, attempt.subject)
    assert stored, "the database keeps a return whose attempt is open"
    return stored


def _not_shown_yet() -> Unconfirmed:
    return Unconfirmed(tr("IR does not show it yet. That can take a day, so IR may still have it."))


class ReturnChannel:
    def record(self, desk: Desk, attempt: Attempt, outcome: Outcome) -> None:
        stored, store = _subject(desk, attempt), desk.store
        earlier = [each for each in resending.unanswered(desk, stored) if each.id != attempt.id]
        if earlier and isinstance(outcome, NotTaken) and outcome.why != Why.NOT_RECEIVED:
            # That this sending failed says nothing of the one before.
            outcome = Unconfirmed(outcome.message)
        if not isinstance(outcome, Unconfirmed):
            _close(desk, earlier, outcome)
        if isinstance(outcome, Filed):
            discrepancies.clear(store, stored.id, *Kind)
        if outcome.state not in (attempt.state, State.REJECTED):
            date_checks.want(store, stored.employer_id, stored.form.key, stored.day)
        revisions.record_outcome(store, stored, outcome, attempt.started_at, attempt.who)
        if isinstance(outcome, Filed) and stored.form.key == "aim":
            from payday_desktop.workflows.other_forms import previous_statement

            previous_statement.pass_on(desk, stored)

    def settle(self, desk: Desk, employer: Employer, attempt: Attempt, connection: Connection) -> Outcome:
        stored = _subject(desk, attempt)
        ir = returns_at_ir.service(connection, employer, stored.form)
        # What is read sparingly can find a return, but cannot show that there is none.
        polling = abs(desk.clock.now() - attempt.started_at) < LISTING
        find = _find_correction if stored.filed else _find_original
        if outcome := find(desk, ir, stored, polling):
            return outcome
        arrived = any(each.arrived for each in resending.unanswered(desk, stored))
        overdue = surely_passed(LISTING, attempt.started, Moment(desk.clock.now(), connection.ir_time))
        # References make an original unique, so "a repeat" proves that it arrived. Anything else may
        # merely have looked like something sent in the hour before.
        unique = stored.filed is None and stored.latest.line_count > 0
        if arrived and (unique or not overdue):
            return Unconfirmed(tr("IR says it received this, but does not show it yet."))
        if polling or not overdue:
            return _not_shown_yet()
        return NotTaken(Why.NOT_RECEIVED, tr("A day on, IR shows no sign of this, so it can be filed again."))


def _close(desk: Desk, earlier: Sequence[Attempt], outcome: Filed | NotTaken) -> None:
    """Give the earlier sendings of one request the outcome of its last."""
    state, message = outcome.state, tr("Settled with the later sending of the same request.")
    if isinstance(outcome, Filed) and outcome.gateway_id:
        state, message = State.REJECTED, tr("This had not arrived: IR took it when it was sent again.")
    for attempt in earlier:
        journal.finish(desk.store, attempt, state, message, desk.clock.now())


def _find_original(desk: Desk, ir: ReturnService, stored: StoredReturn, polling: bool) -> Outcome | None:
    """None when IR shows no sign of it."""
    assert stored.day
    held = returns_at_ir.look(desk, ir, stored.form, stored.day, polling=polling)
    if held.strangers:
        sent = revisions.contents(desk.store, stored.form, stored.latest)
        if ours := held.ours(stored.uid, sent):
            if agree(ours.contents, sent):
                return Filed(ours.submission_key, message=tr("Found at IR."))
            # It is ours, but another version. The return stays doubtful, so that version is adopted next.
            return NotTaken(Why.NOT_RECEIVED, tr("IR has a different version of this return."))
    # Ours could be among those that have a status but cannot be read yet.
    return Unconfirmed(held.unreadable) if held.unreadable else None


def _find_correction(desk: Desk, ir: ReturnService, stored: StoredReturn, polling: bool) -> Outcome | None:
    assert stored.day and stored.filed
    try:
        sparing = polling and not ir.connection.attended and stored.filed.line_count > returns_at_ir.FEW_LINES
        if sparing and stored.ir_status in [
            row.text for row in ir.statuses(stored.day, stored.submission_key)
        ]:
            return None
        sent = revisions.contents(desk.store, stored.form, stored.latest)
        found = returns_at_ir.copy_of(desk, ir, stored, sent)
    except Refused as refusal:
        if stored.latest.purpose == Purpose.REVERSAL and refusal.codes == (REVERSED_BY_IR,):
            return Filed(message=tr("Found at IR."))
        raise
    # It may have been given a new key elsewhere. No correction goes until IR's copy has been read.
    if found is None:
        return None
    # When IR would look the same either way, that is no sign: in the end it is sent again, to no harm.
    filed = revisions.contents(desk.store, stored.form, stored.filed)
    if agree(found.contents, sent) and not agree(filed, sent):
        return Filed(found.submission_key, message=tr("Found at IR."))
    return None


CHANNEL = ReturnChannel()  # released name
