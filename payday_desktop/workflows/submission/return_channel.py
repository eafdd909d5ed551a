"""Returns in the outbox: what is sent, and how an attempt without a reply is settled."""

from dataclasses import dataclass, replace
from datetime import timedelta

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import agree
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import Purpose, Route, State, StoredReturn, Why
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import Refused
from payday_desktop.gateway.form_wire import Amending
from payday_desktop.gateway.replies import Reply
from payday_desktop.gateway.return_service import REVERSED_BY_IR, ReturnService, read_outcome
from payday_desktop.gateway.wire import wire_for
from payday_desktop.i18n import tr
from payday_desktop.store import journal, returns, revisions
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns_at_ir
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


def _subject(desk: Desk, attempt: Attempt) -> StoredReturn:
    stored = returns.with_uid(desk.store, attempt.subject)
    assert stored, "the database keeps a return whose attempt is open"
    return stored


def _not_received() -> NotTaken:
    return NotTaken(Why.NOT_RECEIVED, tr("IR did not receive this. It is safe to file it again."))


class ReturnChannel:
    def record(self, desk: Desk, attempt: Attempt, outcome: Outcome) -> None:
        revisions.record_outcome(
            desk.store, _subject(desk, attempt), outcome, attempt.started_at, attempt.who
        )

    def settle(self, desk: Desk, employer: Employer, attempt: Attempt, connection: Connection) -> Outcome:
        stored = _subject(desk, attempt)
        ir = returns_at_ir.service(connection, employer, stored.form)
        sent = revisions.contents(desk.store, stored.form, stored.latest)
        outcome = (
            _settle_correction(desk, ir, stored, sent)
            if stored.filed
            else _settle_original(desk, ir, stored, sent)
        )
        # References make an original unique, so "a repeat" proves that it arrived. Anything else may
        # merely have looked like something sent in the hour before.
        unique = stored.filed is None and bool(sent.lines)
        trusted = attempt.arrived and (unique or desk.clock.now() - attempt.started_at < _REPEAT_GUARD)
        if trusted and outcome == _not_received():
            return Unconfirmed(tr("IR says it received this, but does not show it yet."))
        return outcome


def _settle_original(desk: Desk, ir: ReturnService, stored: StoredReturn, sent: AnyContents) -> Outcome:
    assert stored.day
    held = returns_at_ir.look(desk, ir, stored.form, stored.day)
    if ours := held.ours(stored.uid, sent):
        if agree(ours.contents, sent):
            return Filed(ours.submission_key, message=tr("Found at IR."))
        # It is ours, but another version. The return stays doubtful, so that version is adopted next.
        return NotTaken(Why.NOT_RECEIVED, tr("IR has a different version of this return."))
    # IR lists a return before it will show it, and that one may be ours.
    return Unconfirmed(held.unreadable) if held.unreadable else _not_received()


def _settle_correction(desk: Desk, ir: ReturnService, stored: StoredReturn, sent: AnyContents) -> Outcome:
    assert stored.day and stored.filed
    try:
        found = ir.returns(stored.day, stored.submission_key)
    except Refused as refusal:
        if stored.latest.purpose == Purpose.REVERSAL and refusal.codes == (REVERSED_BY_IR,):
            return Filed(message=tr("Found at IR."))
        raise
    if not found:
        return Unconfirmed(tr("IR will not show this return yet."))
    # When IR would look the same either way, say that it did not arrive: sending it again does no harm.
    if agree(found[0].contents, sent) and not agree(
        revisions.contents(desk.store, stored.form, stored.filed), sent
    ):
        return Filed(message=tr("Found at IR."))
    return _not_received()


CHANNEL = ReturnChannel()  # released name
