"""One scenario under way: its customer, its line to the gateway, and what it has made there so far."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date

from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import NoAnswer, SignInNeeded
from payday_desktop.gateway.form_wire import Account
from payday_desktop.gateway.replies import Reply, as_received
from payday_desktop.gateway.services import Service
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.customers import Customer, Customers, Lacking
from payday_desktop.workflows.admin.onboarding.results import Evidence


class Failed(Exception):
    """The request or its answer is not as the plan says."""


class NotYet(Failed):
    """As `Failed`, but IR may only be slow, so the step is tried again for a while."""


@dataclass(frozen=True, slots=True)
class Message:
    payload: bytes
    token: str | None = None
    """Sent in place of the real token, if given."""


@dataclass(slots=True)
class Trial:
    number: int
    """The scenario's place in its plan."""
    role: str
    customer: Customer
    customers: Customers
    today: date
    connection: Connection
    evidence: Evidence
    stamp: str = field(default_factory=lambda: secrets.token_hex(4))
    """Sets this trial's records apart from an earlier run's, which IR would take for a repeat."""
    filed: Payday | None = None
    """What IR should hold under `submission_key`."""
    submission_key: str = ""
    employee: Employee | None = None
    """The record as IR should hold it."""

    @property
    def account(self) -> Account:
        return Account(self.connection.software, self.customer.employer)

    def require(self, *names: str) -> None:
        for name in names:
            if not getattr(self.customer, name):
                raise Lacking(f"[{self.role}] {name}")

    def ask(self, service: Service, operation: str, payload: bytes) -> Reply:
        """A call that sets the scene, or checks on it."""
        return self.send(service, operation, Message(payload), self.evidence.supporting(operation))

    def send(
        self, service: Service, operation: str, message: Message, keep: Callable[[str, bytes], None]
    ) -> Reply:
        request = self.connection.prepare(service, operation, message.payload)
        keep("request", request.body)

        def attempt(token: Token) -> Reply:
            if message.token is not None:
                token = Token(message.token, token.expires_at, token.username)
            try:
                return self.connection.post(request, token)
            except SignInNeeded as refusal:
                # Here it is an answer like any other, and no cause to sign in again.
                if not refusal.said:
                    raise NoAnswer(
                        tr("IR's gateway answered with error {status}.", status=401), reply=refusal.reply
                    ) from refusal
                return as_received(service, refusal.reply)

        try:
            reply = self.connection.with_retries(attempt)
        except NoAnswer as failure:
            keep("reply", failure.reply)
            raise
        keep("reply", reply.raw)
        return reply


def require_same(expected: object, found: object, failure: type[Failed] = Failed) -> None:
    if expected != found:
        raise failure(tr("Expected {expected}, but IR shows {found}.", expected=expected, found=found))
