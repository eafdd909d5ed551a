"""What a form must say and may do to be filed through the Return service."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from datetime import date, datetime
from typing import ClassVar

from lxml import etree

from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import (
    TYPES,
    Element,
    Refusal,
    day,
    flag,
    leaf,
    local_name,
    node,
    text,
    written,
)
from payday_desktop.simulator.plugin import Call, World, nz_date
from payday_desktop.simulator.state import Database

_FIRST_KEY = 100_000_001


@dataclass(frozen=True, slots=True)
class Filing:
    """A File request, taken apart."""

    call: Call
    day: date
    period_end: date
    minor_form: str
    standard: Element
    """Its `standardFields`."""
    fields: Element
    """Its `formFields`."""

    @property
    def is_nil(self) -> bool:
        return flag(self.standard, "isNilReturn")

    @property
    def is_amendment(self) -> bool:
        return flag(self.standard, "amendmentRequest/isAmended")

    @property
    def replaces(self) -> bool:
        return flag(self.fields, "isReverseReplace")

    @property
    def submission_key(self) -> str:
        return key_in(self.fields)


def key_in(element: Element) -> str:
    """The submission key an element quotes, or nothing."""
    return text(element, "submissionKey").lstrip("+0")


class ReturnForm(ABC):
    """The defaults suit a return filed once a period and amended by sending all of it again."""

    namespace: ClassVar[str]
    """How its namespace ends, such as `ReturnGST.v1`."""
    schema: ClassVar[str]
    major_form: ClassVar[str]
    account_types: ClassVar[tuple[str, ...]]
    version: ClassVar[int] = 2
    """Of Common and ReturnCommon."""
    line_name: ClassVar[str] = ""
    """The element that is one line, if it has lines."""
    retired: ClassVar[bool] = False
    """File answers code 8."""
    gives_keys: ClassVar[bool] = True
    """Whether File and RetrieveStatus answer with a submission key."""
    takes_transfers: ClassVar[bool] = False
    repeat_code: ClassVar[int | None] = None
    """The answer to the same payload within an hour, if IR looks for that."""
    busy_code: ClassVar[int | None] = None
    """The answer to amending a return that is still being processed, if IR refuses that."""
    tables: ClassVar[str] = ""

    def __init__(self, world: World) -> None:
        self.world = world

    # Filing

    def day_of(self, period_end: date, fields: Element) -> date:
        """What a return is filed under. `fields` is the `formFields`, or the root of a look-up."""
        return period_end

    @abstractmethod
    def check(self, filing: Filing) -> None:
        """Raise Refusal if an original or an amendment breaks one of this form's rules."""

    def accept(self, filing: Filing) -> Element:
        """The fields to keep for an original."""
        if self.held(filing.call.db, filing.call.ird, filing.day):
            raise Refusal(107, "The period is already filed; send an amendment")
        return filing.fields

    def original(self, filing: Filing) -> HeldReturn:
        """The return an amendment is for."""
        return self.matching(filing.call, filing.day, filing.submission_key)[-1]

    def amend(self, held: HeldReturn, filing: Filing) -> Element:
        """The fields to keep after an amendment."""
        return filing.fields

    # Reading. XML given back is in the form's own namespace unless it says otherwise.

    def lookup_tag(self, operation: str) -> str:
        """The root that Prepop, RetrieveStatus or RetrieveReturn takes."""
        return f"{{{TYPES}ReturnCommon.v{self.version}}}retrieveFormInfoRequest"

    def asked_for(self, call: Call) -> list[HeldReturn]:
        """The returns that a RetrieveStatus or RetrieveReturn is about."""
        return self.matching(call, day(call.payload, "periodEndDate"), key_in(call.payload))

    def statuses(self, call: Call) -> list[tuple[str, str, HeldReturn | None]]:
        """The code, the text and the return of each row of RetrieveStatus."""
        return [(*self.status(held, call.now), held) for held in self.asked_for(call)]

    def due(self, held: HeldReturn) -> date:
        return date.max

    def status(self, held: HeldReturn, now: datetime) -> tuple[str, str]:
        age = (now - held.changed_at).total_seconds()
        processed = self.is_processed(held, now)
        if not processed and age < self.world.processing_seconds / 2:
            return "SUB", "Submitted"
        if processed and held.amendments:
            return "AMN", "Amended"
        timing = "Late" if nz_date(held.received_at) > self.due(held) else "Ontime"
        code, stage = ("PRCD", "processed") if processed else ("PRCG", "processing")
        return timing[0] + code, f"{timing}-{stage}"

    def show(self, held: HeldReturn) -> str:
        """What follows `standardFields` in a RetrieveReturn body."""
        about_the_request = ("submissionKey", "isReverseReplace")
        kept = (written(each) for each in held.fields() if local_name(each) not in about_the_request)
        return node("formFields", leaf("submissionKey", held.submission_key), *kept)

    def prepop(self, call: Call) -> str:
        """What goes inside Prepop's `responseBody`."""
        raise Refusal(106, "This form does not offer that operation")

    def obligations(self, call: Call) -> list[tuple[date, str, str, date]]:
        """The period end, status code, status text and due date of each return wanted."""
        raise Refusal(106, "This form does not offer that operation")

    # For forms to use

    def is_processed(self, held: HeldReturn, now: datetime) -> bool:
        return max(0, (now - held.changed_at).total_seconds()) >= self.world.processing_seconds

    def held(self, db: Database, ird: str | None = None, on: date | None = None) -> list[HeldReturn]:
        """This form's returns, oldest first."""
        wanted = {"form": self.major_form, "ird": ird, "day": on and on.isoformat()}
        where = " AND ".join(f"{column} = :{column}" for column, value in wanted.items() if value)
        rows = db.execute(f"SELECT * FROM returns WHERE {where} ORDER BY submission_key", wanted)
        return [HeldReturn.from_row(row, self.line_name) for row in rows]

    def matching(self, call: Call, on: date, submission_key: str) -> list[HeldReturn]:
        """The caller's returns for a day, or the one with that key. Refuses rather than give none."""
        sql = "SELECT submission_key FROM late_listings WHERE listed_at > ?"
        unlisted = {str(key) for (key,) in call.db.execute(sql, (call.now.timestamp(),))}
        found = [
            held
            for held in self.held(call.db, call.ird, on)
            if submission_key in ("", held.submission_key) and held.submission_key not in unlisted
        ]
        if not found:
            raise Refusal(103, "No return was found")
        if any(held.on_hold for held in found):
            raise Refusal(145, "The return is held and cannot be shown")
        return found

    def keep(
        self,
        db: Database,
        ird: str,
        on: date,
        fields: Element,
        *,
        at: datetime,
        minor_form: str = "",
        is_nil: bool = False,
        is_final: bool = False,
    ) -> str:
        """Add a return, and give its submission key."""
        about = (ird, self.major_form, on.isoformat(), minor_form, is_nil, is_final)
        added = db.execute(
            """INSERT INTO returns (submission_key, ird, form, day, minor_form, is_nil, is_final,
                                    received_at, changed_at, xml)
               VALUES (coalesce((SELECT max(submission_key) + 1 FROM returns), ?),
                       ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
            (_FIRST_KEY, *about, at.isoformat(), at.isoformat(), etree.tostring(fields, with_tail=False)),
        )
        if late := self.world.listed_after:
            db.execute("INSERT INTO late_listings VALUES (?, ?)", (added.lastrowid, at.timestamp() + late))
        return str(added.lastrowid)
