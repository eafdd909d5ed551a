"""The ways a call to IR goes wrong. Each says whether IR can have acted on it."""

from collections.abc import Sequence
from dataclasses import dataclass

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr


class NotSent(Problem):
    """IR certainly did not act."""

    def __init__(self, message: str, reply: bytes = b"") -> None:
        super().__init__(message)
        self.reply = reply


class Unreachable(NotSent):
    def __init__(self, message: str = "") -> None:
        super().__init__(message or tr("IR could not be reached. Check the internet connection."))


class Busy(NotSent):
    def __init__(self, reply: bytes = b"") -> None:
        super().__init__(tr("IR is too busy to answer. Try again in a few minutes."), reply)


class SignInNeeded(NotSent):
    def __init__(self, message: str = "", reply: bytes = b"", said: str = "") -> None:
        """`said` is IR's own code and words, if it gave any."""
        message = message or tr("You need to sign in to IR again.")
        super().__init__(f"{message} ({said})" if said else message, reply)
        self.said = said


class SignInFailed(Problem):
    """Refused, abandoned or misconfigured. Asking again at once would not help."""


class NoAnswer(Problem):
    """The request may have arrived, but no usable reply came back."""

    def __init__(self, message: str, *, status: int | None = None, reply: bytes = b"") -> None:
        super().__init__(message)
        self.status, self.reply = status, reply


@dataclass(frozen=True, slots=True)
class StatusMessage:
    code: int
    text: str = ""
    description: str = ""


class Refused(Problem):
    """IR answered with codes of refusal."""

    def __init__(self, message: str, statuses: Sequence[StatusMessage]) -> None:
        super().__init__(message)
        self.codes = tuple(status.code for status in statuses)
