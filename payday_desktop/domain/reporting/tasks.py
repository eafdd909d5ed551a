"""The things that wait for a clerk, and the order in which they matter."""

from datetime import date
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from payday_desktop.domain.submission.discrepancies import Discrepancy
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr, trn

SOON_DAYS = 7


class Urgency(IntEnum):
    OVERDUE = auto()
    DUE = auto()
    REFUSED = auto()
    UNCONFIRMED = auto()
    EMPLOYEES = auto()
    NOTICES = auto()
    LATER = auto()


class Need(IntEnum):
    FILE = auto()
    QUEUED = auto()
    MEND = auto()
    REFUSED = auto()
    SEND_CORRECTION = auto()
    CONFIRM = auto()
    UPLOAD = auto()
    AWAIT_REVERSAL = auto()
    START = auto()
    EMPLOYEES_REFUSED = auto()
    EMPLOYEES_UNCONFIRMED = auto()
    EMPLOYEES_EXPORTED = auto()
    EMPLOYEES_WAITING = auto()
    EMPLOYEES_TO_EXPORT = auto()
    NOTICES = auto()
    ANSWER = auto()
    RECONCILE = auto()
    FINISH = auto()
    EMPLOYEES_MAY_BE_NEW = auto()
    START_PAYDAY = auto()
    PAY_IR = auto()


_FIT_TO_FILE = (Need.FILE, Need.QUEUED)
_URGENCIES = {
    Need.RECONCILE: Urgency.DUE,
    Need.REFUSED: Urgency.REFUSED,
    Need.EMPLOYEES_REFUSED: Urgency.REFUSED,
    Need.CONFIRM: Urgency.UNCONFIRMED,
    Need.EMPLOYEES_UNCONFIRMED: Urgency.UNCONFIRMED,
    Need.EMPLOYEES_EXPORTED: Urgency.EMPLOYEES,
    Need.EMPLOYEES_WAITING: Urgency.EMPLOYEES,
    Need.EMPLOYEES_MAY_BE_NEW: Urgency.EMPLOYEES,
    Need.EMPLOYEES_TO_EXPORT: Urgency.EMPLOYEES,
    Need.FINISH: Urgency.EMPLOYEES,
    Need.NOTICES: Urgency.NOTICES,
}


@lru_cache(maxsize=1024)
def urgency(need: Need, due: date | None, today: date) -> Urgency:
    if due and due < today:
        return Urgency.OVERDUE
    if fixed := _URGENCIES.get(need):
        return fixed
    return Urgency.LATER if due and (due - today).days > SOON_DAYS else Urgency.DUE


def when(due: date, today: date) -> str:
    days = (due - today).days
    if days < 0:
        return trn("{n} day overdue", "{n} days overdue", -days)
    return trn("Due tomorrow", "Due in {n} days", days) if days else tr("Due today")


class Task(NamedTuple):
    """A bureau's list is long, so this is a tuple, which is quick to make, and is worded only when shown."""

    urgency: Urgency
    need: Need
    employer_id: int
    form: str = ""
    day: date | None = None
    due: date | None = None
    return_id: int | None = None
    number: int = 0
    """Of errors, queries, employees, notices or cents."""
    message: str = ""
    discrepancy: Discrepancy | None = None

    @property
    def ready(self) -> bool:
        """Whether it may go in a batch. Other returns are always looked at one by one."""
        return self.form == "payday" and self.need in _FIT_TO_FILE

    @property
    def title(self) -> str:
        if self.need == Need.PAY_IR:
            return tr("Payment to IR")
        if self.form:
            form = form_named(self.form)
            return form.title(form.header_type(**{form.day_field: self.day}))
        return tr("Notices from IR") if self.need == Need.NOTICES else tr("Employee details")

    @property
    def detail(self) -> str:
        n = self.number
        match self.need:
            case Need.FILE:
                return self.message or tr("Ready to file.")
            case Need.QUEUED:
                return tr("Queued. It goes once you are signed in and IR is ready.")
            case Need.MEND:
                return trn("{n} error to mend.", "{n} errors to mend.", n)
            case Need.ANSWER:
                return trn("{n} query to answer.", "{n} queries to answer.", n)
            case Need.REFUSED:
                return tr("IR refused it. {why}", why=self.message).strip()
            case Need.SEND_CORRECTION:
                return self.message or tr("IR has the return, but not this correction.")
            case Need.RECONCILE:
                return self.message or tr("IR and your records disagree.")
            case Need.FINISH:
                return tr("Still to do: {steps}.", steps=self.message)
            case Need.CONFIRM:
                return tr("IR has not said yet whether it has this.")
            case Need.UPLOAD if self.form in ("gst", "aim"):
                return tr("Enter the figures in myIR, then say so here.")
            case Need.UPLOAD:
                return tr("Upload the file in myIR, then say so here.")
            case Need.AWAIT_REVERSAL:
                return tr("This waits until {title} has been reversed.", title=self.message)
            case Need.START | Need.START_PAYDAY:
                return tr("Not started yet.")
            case Need.PAY_IR:
                return tr("{amount} for paydays up to {day}.", amount=dollars(n), day=show_date(self.day))
            case Need.EMPLOYEES_REFUSED:
                return trn("IR refused {n} record.", "IR refused {n} records.", n)
            case Need.EMPLOYEES_UNCONFIRMED:
                return trn("IR has not confirmed {n} record.", "IR has not confirmed {n} records.", n)
            case Need.EMPLOYEES_EXPORTED:
                return trn("{n} record to upload in myIR.", "{n} records to upload in myIR.", n)
            case Need.EMPLOYEES_WAITING:
                return trn(
                    "{n} change will go with the next payday.", "{n} changes will go with the next payday.", n
                )
            case Need.EMPLOYEES_MAY_BE_NEW:
                return trn(
                    "{n} starter came in a pay file. Say whether to tell IR.",
                    "{n} starters came in a pay file. Say whether to tell IR.",
                    n,
                )
            case Need.EMPLOYEES_TO_EXPORT:
                return trn(
                    "{n} change to save for myIR. A payday's file does not carry it.",
                    "{n} changes to save for myIR. A payday's file does not carry them.",
                    n,
                )
            case Need.NOTICES:
                return trn("{n} new notice to act on.", "{n} new notices to act on.", n)

    @property
    def action(self) -> str:
        """What a button that does it says."""
        match self.need:
            case Need.FILE | Need.QUEUED | Need.ANSWER | Need.AWAIT_REVERSAL:
                return tr("Open {title}", title=self.title)
            case Need.MEND | Need.REFUSED:
                return tr("Mend {title}", title=self.title)
            case Need.SEND_CORRECTION:
                return tr("Finish correcting {title}", title=self.title)
            case Need.CONFIRM:
                return tr("Check {title} with IR", title=self.title)
            case Need.RECONCILE:
                return tr("Put {title} right", title=self.title)
            case Need.FINISH:
                return tr("Finish {title}", title=self.title)
            case Need.UPLOAD if self.form in ("gst", "aim"):
                return tr("Finish {title}", title=self.title)
            case Need.UPLOAD:
                return tr("Finish uploading {title}", title=self.title)
            case Need.START | Need.START_PAYDAY:
                return tr("Start {title}", title=self.title)
            case Need.PAY_IR:
                return tr("Pay IR {amount}", amount=dollars(self.number))
            case Need.NOTICES:
                return tr("Read the new notices")
        return tr("Open employees")

    def badge(self, today: date) -> Badge:
        if self.discrepancy:
            return Badge(self.discrepancy.kind.words, Tone.BAD, self.message)
        if self.need == Need.FINISH:
            return Badge(tr("To finish"), Tone.BUSY, tr("IR has this payday."))
        if self.due and self.urgency in (Urgency.OVERDUE, Urgency.DUE, Urgency.LATER):
            pressing = Tone.WARNING if (self.due - today).days <= 1 else Tone.NEUTRAL
            tone = Tone.BAD if self.urgency == Urgency.OVERDUE else pressing
            return Badge(when(self.due, today), tone, tr("Due {day}", day=show_day(self.due)))
        match self.urgency:
            case Urgency.REFUSED:
                return Badge(tr("Refused"), Tone.BAD, self.message)
            case Urgency.UNCONFIRMED:
                return Badge(tr("Unconfirmed"), Tone.WARNING, self.message)
            case Urgency.NOTICES:
                return Badge(tr("New"), Tone.BUSY)
        return Badge(tr("Not sent"), Tone.NEUTRAL)
