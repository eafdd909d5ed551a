"""The Return service's operations, for any form."""

from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import Why
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.form_wire import Account, AnyWire
from payday_desktop.gateway.replies import Element, Reply, children, text

NO_RETURN = 103
NO_PERIOD = 104
NOTHING_DUE = 105
STILL_PROCESSING = frozenset({108, 144, 166})
NOT_ENROLLED = 119
HELD = 145
REPEAT = 160
REVERSED_BY_IR = 167
OTHER_VERSION = 169
KEY_NEEDED = 980

# These say that a return is wanted, not that there is one.
_OBLIGATIONS = ("expected", "overdue", "optional", "draft", "default assessment", "converted-penalty")


@dataclass(frozen=True, slots=True)
class ReturnStatus:
    text: str
    submission_key: str | None

    @property
    def is_a_return(self) -> bool:
        return self.text.casefold() not in _OBLIGATIONS


@dataclass(frozen=True, slots=True)
class ReturnAtIR:
    submission_key: str | None
    contents: AnyContents
    amendable: bool = True


def _key(element: Element, path: str) -> str | None:
    # IR writes 0 where a return has no key.
    return text(element, path).lstrip("0") or None


def read_outcome(reply: Reply) -> Outcome:
    """What a reply to File proves."""
    if not reply.codes:
        return Filed(
            _key(reply.payload, "responseBody/submissionKey"), text(reply.payload, "responseBody/gatewayId")
        )
    if REPEAT in reply.codes or HELD in reply.codes:
        return Unconfirmed(reply.explanation, arrived=REPEAT in reply.codes)
    # Success beside a code that we take for a refusal proves neither.
    if len(reply.refusals) < len(reply.statuses) and _key(reply.payload, "responseBody/submissionKey"):
        return Unconfirmed(reply.explanation)
    why = Why.PROCESSING if STILL_PROCESSING.issuperset(reply.codes) else Why.REFUSED
    return NotTaken(why, reply.explanation, reply.codes)


def read_statuses(payload: Element) -> list[ReturnStatus]:
    # Version 1 has its one status directly in the body.
    rows = children(payload, "responseBody/returnStatus") or children(payload, "responseBody")
    return [ReturnStatus(text(row, "status"), _key(row, "submissionKey")) for row in rows if len(row)]


def read_returns(wire: AnyWire, payload: Element, day: date) -> list[ReturnAtIR]:
    bodies = [body for body in children(payload, "responseBody") if len(body)]
    return [
        ReturnAtIR(_key(body, "formFields/submissionKey"), wire.read_return(body, day)) for body in bodies
    ]


@dataclass(frozen=True, slots=True)
class ReturnService:
    """One employer's returns of one form at IR. A refusal raises `Refused`."""

    connection: Connection
    employer: Employer
    wire: AnyWire

    @property
    def account(self) -> Account:
        return Account(self.connection.software, self.employer)

    def _ask(self, operation: str, day: date, submission_key: str | None) -> tuple[AnyWire, Reply]:
        wire = self.wire
        while True:
            payload = wire.lookup(operation, self.account, day, submission_key)
            reply = self.connection.ask(wire.service, operation, payload)
            if OTHER_VERSION not in reply.codes or (older := wire.older()) is None:
                return wire, reply
            wire = older

    def statuses(self, day: date, submission_key: str | None = None) -> list[ReturnStatus]:
        _, reply = self._ask("RetrieveStatus", day, submission_key)
        return [] if set(reply.codes) == {NO_RETURN} else read_statuses(reply.accepted())

    def returns(self, day: date, submission_key: str | None = None) -> list[ReturnAtIR]:
        wire, reply = self._ask("RetrieveReturn", day, submission_key)
        found = [] if set(reply.codes) == {NO_RETURN} else read_returns(wire, reply.accepted(), day)
        # Line by line: freed all at once, a large return's tree would hold up the window.
        for line in children(reply.payload, "responseBody/formFields/*/*"):
            line.clear()
        keyed = [
            ReturnAtIR(each.submission_key or submission_key, each.contents, wire is self.wire)
            for each in found
        ]
        return [each for each in keyed if submission_key in (None, each.submission_key)]

    def prepop(self, day: date) -> Element:
        """The `prepopResponse`, for the form's own module to read."""
        return self._ask("Prepop", day, None)[1].accepted()
