"""What became of a submission: IR has it, does not have it, or has not said."""

from dataclasses import dataclass
from datetime import datetime

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.returns import State, Why
from payday_desktop.domain.submission.waiting import Moment


@dataclass(frozen=True, slots=True)
class Filed:
    submission_key: str | None = None
    gateway_id: str = ""
    message: str = ""

    state = State.FILED


@dataclass(frozen=True, slots=True)
class NotTaken:
    why: Why
    message: str
    codes: tuple[int, ...] = ()
    findings: tuple[Finding, ...] = ()

    state = State.REJECTED


@dataclass(frozen=True, slots=True)
class Unconfirmed:
    message: str
    arrived: bool = False
    """IR called it a repeat, so some attempt did arrive."""

    state = State.UNCONFIRMED


Outcome = Filed | NotTaken | Unconfirmed


@dataclass(frozen=True, slots=True)
class Attempt:
    """An entry in the journal."""

    id: int
    employer_id: int
    kind: str
    """The outbox channel it belongs to."""
    subject: str
    """The uid of the return, employee or link."""
    operation: str
    title: str
    memo: str
    """Whatever its channel needs in order to settle it."""
    state: State
    message: str
    arrived: bool
    who: str
    started_at: datetime
    finished_at: datetime | None
    ir_started_at: datetime | None = None
    """What IR's clock said just before."""

    @property
    def started(self) -> Moment:
        return Moment(self.started_at, self.ir_started_at)
