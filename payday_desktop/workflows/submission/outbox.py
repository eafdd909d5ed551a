"""The one way anything is sent to IR: journalled first, under a lock, and never repeated on a guess."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.outcomes import Attempt, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import State, Why
from payday_desktop.gateway.failures import NoAnswer, NotSent, Refused
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr
from payday_desktop.store import journal
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import channel
from payday_desktop.workflows.submission.channel import Channel, Submission

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection

log = logging.getLogger(__name__)


def _channel(kind: str) -> Channel:
    # Each brings lxml and its service with it, which a launch does not need.
    if kind == "return":
        from payday_desktop.workflows.submission.return_channel import ReturnChannel

        return ReturnChannel()
    if kind == "employee":
        from payday_desktop.workflows.staff.employee_channel import EmployeeChannel

        return EmployeeChannel()
    from payday_desktop.workflows.bureau.client_channel import ClientChannel

    return ClientChannel()


def conclude(desk: Desk, attempt: Attempt, outcome: Outcome, reply: bytes = b"") -> Outcome:
    arrived = isinstance(outcome, Unconfirmed) and outcome.arrived
    with desk.store.writing():
        journal.finish(desk.store, attempt, outcome.state, outcome.message, desk.clock.now(), arrived)
        if reply:
            journal.keep(desk.store, attempt.id, "reply", reply)
        _channel(attempt.kind).record(desk, attempt, outcome)
    log.info("attempt %d (%s %s) is %s", attempt.id, attempt.kind, attempt.operation, outcome.state)
    return outcome


def _mark_crashes(desk: Desk) -> None:
    """Called with the lock newly taken, when nobody can be sending."""
    for attempt in journal.in_state(desk.store, State.SENDING):
        conclude(desk, attempt, Unconfirmed(tr("The app stopped while this was being sent.")))


def recover(desk: Desk) -> None:
    """At start-up: a `sending` attempt with no lock behind it was cut short."""
    if journal.in_state(desk.store, State.SENDING) and not desk.store.is_looking_only:
        with desk.sending_lock.if_free() as free:
            if free:
                _mark_crashes(desk)


@contextmanager
def exclusive(desk: Desk, progress: Progress) -> Iterator[None]:
    """Be the only one sending or settling. It may nest."""
    nested = desk.sending_lock.is_ours
    with desk.sending_lock.held(progress):
        if not nested:
            _mark_crashes(desk)
        yield


def send(desk: Desk, connection: "Connection", submission: Submission, progress: Progress) -> Outcome:
    """Send and record. Raises `NotSent`, after recording it, when IR could not be told at all."""
    envelope = submission.envelope
    request = connection.prepare(envelope.service, envelope.operation, envelope.payload)
    if envelope.request:
        request = replace(request, body=envelope.request)
    begin = partial(
        journal.begin,
        desk.store,
        employer_id=envelope.employer.id,
        kind=envelope.kind,
        subject=envelope.subject,
        operation=envelope.operation,
        title=envelope.title,
        memo=envelope.memo,
        request=request.body,
    )

    def attempt_once(token: Token) -> Outcome:
        progress.step(tr("Sending {title}", title=envelope.title))
        progress.past_cancelling()
        with desk.store.writing():
            submission.claim()
            attempt = begin(who=token.username, when=desk.clock.now(), ir_time=connection.ir_time)
        try:
            reply = connection.post(request, token)
        except NotSent as failure:
            conclude(desk, attempt, NotTaken(Why.OUTAGE, str(failure)), failure.reply)
            raise
        except NoAnswer as failure:
            return conclude(desk, attempt, Unconfirmed(str(failure)), failure.reply)
        return conclude(desk, attempt, submission.read(reply), reply.raw)

    with exclusive(desk, progress):
        return connection.with_retries(attempt_once)


def settle(
    desk: Desk, employer: Employer, progress: Progress, *, subject: str | None = None, kind: str | None = None
) -> None:
    """Ask IR about an employer's unconfirmed attempts. Nothing is sent."""
    with exclusive(desk, progress):
        waiting = journal.in_state(desk.store, State.UNCONFIRMED, employer.id)
        # Where a request was sent again, its latest attempt stands for them all.
        for attempt in {(each.kind, each.subject): each for each in waiting}.values():
            if subject in (None, attempt.subject) and kind in (None, attempt.kind):
                progress.step(tr("Asking IR about {title}", title=attempt.title))
                try:
                    outcome = _channel(attempt.kind).settle(
                        desk, employer, attempt, desk.connection(employer, progress)
                    )
                except (NoAnswer, Refused) as failure:
                    outcome = Unconfirmed(str(failure))
                conclude(desk, attempt, outcome)


def open_attempt(desk: Desk, employer_id: int, subject: str) -> Attempt | None:
    """The unconfirmed or exported attempt of a subject."""
    waiting = (State.UNCONFIRMED, State.EXPORTED)
    return next(
        (each for each in journal.history(desk.store, employer_id, subject) if each.state in waiting), None
    )


Envelope = channel.Envelope  # released name
