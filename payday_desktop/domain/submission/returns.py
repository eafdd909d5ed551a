"""A return's life: draft, sending, filed, and the revisions that correct it."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum
from typing import Any

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.values.field_kinds import Choice, Text
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

REVERSED_BY_IR = "Reversed by IR"
"""The status kept when IR answers with code 167."""


class State(StrEnum):
    DRAFT = "draft"
    SENDING = "sending"
    FILED = "filed"
    REJECTED = "rejected"
    """Proved not to have been taken, and editable again. `Why` gives the cause."""
    UNCONFIRMED = "unconfirmed"
    EXPORTED = "exported"

    @property
    def editable(self) -> bool:
        return self in (State.DRAFT, State.REJECTED)


class Why(StrEnum):
    """Why IR did not take a submission."""

    REFUSED = "refused"
    OUTAGE = "outage"
    """IR could not be reached, was too busy, or wanted a fresh sign-in."""
    NOT_RECEIVED = "not_received"
    PROCESSING = "processing"
    """IR has not finished with the return that this one corrects."""


class Purpose(StrEnum):
    ORIGINAL = "original"
    AMENDMENT = "amendment"
    REVERSAL = "reversal"


class Route(StrEnum):
    GATEWAY = "gateway"
    MYIR = "myir"
    ADOPTED = "adopted"
    """Copied from what IR holds."""
    HERE = "here"
    """A correction of only what IR is never told, and so not sent."""
    EARLIER = "earlier"
    """Filed by the system that the employer had before."""


AMEND_REASON = Choice(
    {
        "KEY": mark("Wrong amount"),
        "MATH": mark("Calculation error"),
        "TRNSPO": mark("Digits swapped"),
        "OTHER": mark("Something else"),
    }
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Reason(Record):
    """Why a filed return is being corrected."""

    key: str = cell(mark("Reason"), AMEND_REASON, required=True, code=109)
    details: str = cell(mark("What changed"), Text(1000), required=True)


@dataclass(frozen=True, slots=True)
class Revision:
    """One version of a return, without its lines."""

    id: int
    number: int
    purpose: Purpose
    state: State
    header: Any
    reason: Reason
    line_count: int
    totals: Mapping[str, int]
    errors: int
    warnings: int
    notes: tuple[Finding, ...]
    """What the import, or IR's last refusal, said of it. The next edit clears all but its queries."""
    edits: int
    """Goes up with every change, so that nobody sends or overwrites a version they have not seen."""
    queued: bool
    why: Why | None
    message: str
    route: Route | None
    filed_at: datetime | None
    filed_by: str
    gateway_id: str
    queries: int = 0
    """How many of the warnings hold it."""


@dataclass(frozen=True, slots=True)
class StoredReturn:
    id: int
    uid: str
    """Random. It starts every line's reference, which is how we know our return at IR."""
    employer_id: int
    form: AnyForm
    latest: Revision
    filed: Revision | None
    """The newest revision that IR has."""
    submission_key: str | None
    ir_status: str | None
    checked_at: datetime | None
    doubtful: bool
    """IR may have this although we have no record of it, so nothing is sent without asking first."""
    replaces: str | None
    """The uid of the return that must be reversed before this one goes."""
    discrepancy: Kind | None = None
    """How IR was last seen to disagree with it."""

    @property
    def standing(self) -> Revision:
        """What IR has, or else the draft."""
        return self.filed or self.latest

    @property
    def day(self) -> date | None:
        return self.form.day(self.standing.header)

    @property
    def title(self) -> str:
        return self.form.title(self.standing.header)

    @property
    def state(self) -> State:
        """A filed return stays filed while a correction is only being drafted."""
        return State.FILED if self.filed and self.latest.state.editable else self.latest.state

    @property
    def reversed(self) -> bool:
        return self.filed is not None and self.filed.purpose == Purpose.REVERSAL

    @property
    def withdrawn(self) -> bool:
        """Whether IR holds no pay under it any more, by our doing or its own."""
        return self.reversed or self.ir_status == REVERSED_BY_IR

    @property
    def uploaded(self) -> bool:
        """Whether its latest revision counts as filed because the clerk said that myIR took it."""
        return self.latest.state == State.FILED and self.latest.route == Route.MYIR

    @property
    def filed_earlier(self) -> bool:
        """By another system. It counts in totals, but is never sent, corrected or compared with IR."""
        return self.latest.route == Route.EARLIER

    @property
    def headline(self) -> int:
        """The one amount that a list shows."""
        figures = self.form.figures(self.standing.header, self.standing.totals)
        return figures[0][1] if figures else 0

    @property
    def due_date(self) -> date | None:
        return self.form.due_with(self.standing.header, self.standing.totals)

    @property
    def is_refund(self) -> bool:
        return self.form.is_refund(self.standing.header)

    @property
    def shown_headline(self) -> str:
        amount = dollars(self.headline)
        return tr("{amount} refund", amount=amount) if self.is_refund else amount
