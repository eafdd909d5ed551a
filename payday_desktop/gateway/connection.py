"""A signed-in line to one gateway, which carries on after a busy spell or an expired token."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Protocol, TypeVar

from payday_desktop.gateway.failures import Busy, SignInFailed, SignInNeeded
from payday_desktop.gateway.replies import Reply
from payday_desktop.gateway.services import Service, Software
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr

# `soap` brings zeep and requests, which wait until a message is sent, on the worker.
if TYPE_CHECKING:
    from payday_desktop.gateway.soap import Request

T = TypeVar("T")

# IR asks for at least five seconds.
BACK_OFF_SECONDS = (5, 10, 20)


class Person(Protocol):
    """Whoever the calls are made for."""

    def token(self) -> Token:
        """A current token, signing in if need be."""

    def forget_token(self) -> None: ...

    def wait(self, seconds: float) -> None: ...


@dataclass(slots=True)
class _LastReply:
    ir_time: datetime | None = None


@dataclass(frozen=True, slots=True)
class Connection:
    base: str
    software: Software
    timeout: float
    person: Person
    attended: bool = True
    """False in the background, where calls are made sparingly."""
    proxy: str = ""
    _last_reply: _LastReply = field(default_factory=_LastReply, init=False, compare=False)

    @property
    def ir_time(self) -> datetime | None:
        """What IR's clock said when it last answered on this line."""
        return self._last_reply.ir_time

    def prepare(self, service: Service, operation: str, payload: bytes) -> "Request":
        from payday_desktop.gateway import soap

        return soap.prepare(self.base, service, operation, payload)

    def post(self, request: "Request", token: Token) -> Reply:
        from payday_desktop.gateway import soap

        reply = soap.post(request, token.value, self.timeout, self.proxy)
        self._last_reply.ir_time = reply.ir_time
        return reply

    def with_retries(self, attempt: Callable[[Token], T]) -> T:
        """Repeat `attempt` only after failures that prove IR did not act, and only so often."""
        pauses = list(BACK_OFF_SECONDS)
        renewed = False
        while True:
            token = self.person.token()
            try:
                return attempt(token)
            except Busy:
                if not pauses:
                    raise
                self.person.wait(pauses.pop(0))
            except SignInNeeded as refusal:
                self.person.forget_token()
                if renewed:
                    # IR's test plans answer an unknown platform name as they do a bad token.
                    advice = tr(
                        "IR refused a sign-in that it had only just given, so another will not help. "
                        "Check the software provider and platform in Settings."
                    )
                    raise SignInFailed(f"{advice} ({refusal.said})" if refusal.said else advice) from refusal
                renewed = True

    def ask(self, service: Service, operation: str, payload: bytes) -> Reply:
        """A call that changes nothing at IR. Anything that does goes through the outbox."""
        request = self.prepare(service, operation, payload)
        return self.with_retries(lambda token: self.post(request, token))

    persevere = with_retries  # released name
