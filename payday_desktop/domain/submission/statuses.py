"""IR's statuses, and how a stored return stands, in the few words a badge can hold."""

from dataclasses import dataclass
from enum import StrEnum

from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import REVERSED_BY_IR, Purpose, State, StoredReturn, Why
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import mark, tr, trn


class Tone(StrEnum):
    NEUTRAL = "neutral"
    BUSY = "busy"
    GOOD = "good"
    WARNING = "warning"
    BAD = "bad"


@dataclass(frozen=True, slots=True)
class Badge:
    text: str
    tone: Tone
    detail: str = ""


CODE_STATUSES = {145: "Held by IR", 167: REVERSED_BY_IR, 168: "Moved by IR"}
"""Where IR answers with a code in place of a status."""

_RECEIVED, _PROCESSING = (mark("Received"), Tone.BUSY), (mark("Processing"), Tone.BUSY)
_PROCESSED = (mark("Processed"), Tone.GOOD)
_STATUSES = {
    **dict.fromkeys(
        ("submitted", "submission received", "new", "ontime-received", "interim return"), _RECEIVED
    ),
    **dict.fromkeys(("processing", "ontime-processing", "interim-processing"), _PROCESSING),
    **dict.fromkeys(("processed", "ontime-processed", "posted"), _PROCESSED),
    "late-received": (mark("Received late"), Tone.WARNING),
    "late-processing": (mark("Processing, late"), Tone.WARNING),
    "late-processed": (mark("Processed, late"), Tone.WARNING),
    "amended": (mark("Amended"), Tone.GOOD),
    "under review": (mark("Under review"), Tone.WARNING),
    "default assessment": (mark("Default assessment"), Tone.BAD),
    "converted-penalty": (mark("Penalty"), Tone.BAD),
    "expected": (mark("Expected"), Tone.NEUTRAL),
    "optional": (mark("Optional"), Tone.NEUTRAL),
    "overdue": (mark("Overdue"), Tone.BAD),
    "held by ir": (mark("Held by IR"), Tone.WARNING),
    "reversed by ir": (mark("Reversed by IR"), Tone.BAD),
    "moved by ir": (mark("Moved by IR"), Tone.WARNING),
}
_FINISHED = (
    "processed",
    "ontime-processed",
    "late-processed",
    "posted",
    "amended",
    "reversed by ir",
    "moved by ir",
)


def is_finished(status: str | None, form: AnyForm | None = None) -> bool:
    return (status or "").casefold() in (*_FINISHED, *(form.final_statuses if form else ()))


def status_badge(status: str, detail: str = "") -> Badge:
    """A status that IR has added since is shown as received."""
    known = _STATUSES.get(status.casefold())
    return Badge(tr(known[0]), known[1], detail) if known else Badge(status, Tone.NEUTRAL, detail)


def filed_badge(stored: StoredReturn) -> Badge:
    """How the filed revision stands at IR, whatever correction is under way."""
    if stored.filed_earlier:
        return Badge(
            tr("Filed earlier"), Tone.GOOD, tr("Your earlier system filed this. It is never sent from here.")
        )
    detail = tr("IR has this return. Its status has not been fetched yet.")
    if stored.ir_status:
        detail = tr(
            "IR's status: {status}\nChecked {when}",
            status=stored.ir_status,
            when=show_moment(stored.checked_at),
        )
    if stored.discrepancy:
        return Badge(
            stored.discrepancy.words, Tone.BAD, tr("IR and your records disagree. Today has the remedy.")
        )
    if stored.reversed:
        return Badge(tr("Reversed"), Tone.NEUTRAL, detail)
    if (stored.ir_status or "").casefold() in stored.form.final_statuses:
        return Badge(tr("Filed"), Tone.GOOD, detail)
    return (
        status_badge(stored.ir_status, detail) if stored.ir_status else Badge(tr("Filed"), Tone.GOOD, detail)
    )


def badge(stored: StoredReturn) -> Badge:
    latest = stored.latest
    match latest.state:
        case State.FILED:
            return filed_badge(stored)
        case State.SENDING:
            return Badge(tr("Sending"), Tone.BUSY)
        case State.UNCONFIRMED:
            detail = tr("IR has not said yet whether it has this, so it is locked.")
            return Badge(tr("Unconfirmed"), Tone.WARNING, f"{detail}\n{latest.message}")
        case State.EXPORTED if stored.form.one_per_period:
            return Badge(
                tr("To enter in myIR"), Tone.WARNING, tr("Enter the figures in myIR, then say so here.")
            )
        case State.EXPORTED:
            return Badge(
                tr("To upload in myIR"), Tone.WARNING, tr("Upload the file in myIR, then say so here.")
            )
    if latest.queued:
        return Badge(
            tr("Queued"), Tone.BUSY, tr("It will be filed as soon as you are signed in and IR is ready.")
        )
    if latest.why == Why.REFUSED:
        return Badge(tr("Correction refused") if stored.filed else tr("Refused"), Tone.BAD, latest.message)
    if latest.why:
        return Badge(
            tr("Not received") if latest.why == Why.NOT_RECEIVED else tr("Not sent"),
            Tone.WARNING,
            latest.message,
        )
    if latest.errors:
        return Badge(
            trn("{n} error", "{n} errors", latest.errors), Tone.BAD, tr("Mend the errors, then file it.")
        )
    if latest.queries:
        words = trn("{n} query", "{n} queries", latest.queries)
        return Badge(words, Tone.WARNING, tr("Mend each one, or answer it in the review."))
    if latest.purpose == Purpose.ORIGINAL:
        return Badge(tr("Draft"), Tone.NEUTRAL, latest.message or tr("Not filed yet."))
    detail = latest.message or tr("IR has the return, but not this correction.")
    return Badge(tr("Correction not sent"), Tone.WARNING, detail)
