"""What a kind of submission gives the outbox: the thing to send, and a channel that looks after it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.submission.outcomes import Attempt, Outcome
from payday_desktop.gateway.services import Service
from payday_desktop.workflows.desk import Desk

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection
    from payday_desktop.gateway.replies import Reply


class Submission(Protocol):
    """One thing to tell IR."""

    @property
    def envelope(self) -> "Envelope": ...

    def claim(self) -> None:
        """Move the subject to `sending` with one conditional update, or raise a `Problem`."""

    def read(self, reply: "Reply") -> Outcome:
        """What IR's reply proves."""


@dataclass(frozen=True, slots=True)
class Envelope:
    employer: Employer
    kind: str
    """Its channel: `return`, `employee` or `client`."""
    subject: str
    title: str
    service: Service
    operation: str
    payload: bytes
    memo: str = ""
    request: bytes = b""
    """A whole request from the journal, to send again as it is."""


class Channel(Protocol):
    """Looks after one kind of subject once it has been sent, perhaps by a process that has since died."""

    def record(self, desk: Desk, attempt: Attempt, outcome: Outcome) -> None:
        """Move the subject to the outcome's state, in the journal's transaction."""

    def settle(self, desk: Desk, employer: Employer, attempt: Attempt, connection: "Connection") -> Outcome:
        """Ask IR whether it took an attempt that went unanswered."""
