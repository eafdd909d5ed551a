"""What IR holds for a date, beyond the returns we already know by their keys."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import agree, repeats, same_people_and_amounts
from payday_desktop.domain.submission.forms import AnyContents, AnyForm
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import NoAnswer, Refused
from payday_desktop.gateway.return_service import (
    KEY_NEEDED,
    NO_PERIOD,
    NOT_ENROLLED,
    NOTHING_DUE,
    OTHER_VERSION,
    REVERSED_BY_IR,
    ReturnAtIR,
    ReturnService,
)
from payday_desktop.gateway.wire import wire_for
from payday_desktop.i18n import tr
from payday_desktop.store import returns
from payday_desktop.store.revisions import carries
from payday_desktop.workflows.desk import Desk

# A return that IR has reversed, or that is in the old format, is not what we have just sent.
_NOT_OURS = frozenset({REVERSED_BY_IR, OTHER_VERSION})
# AIM has no enrolment before its first statement, and a multi-filer of investment income reads only by key.
_NOTHING_TO_READ = _NOT_OURS | {NO_PERIOD, NOTHING_DUE, NOT_ENROLLED, KEY_NEEDED}


def service(connection: Connection, employer: Employer, form: AnyForm) -> ReturnService:
    return ReturnService(connection, employer, wire_for(form))


@dataclass(frozen=True, slots=True)
class ReturnsAtIR:
    strangers: list[ReturnAtIR]
    """The readable returns that we have no key for."""
    unreadable: str = ""
    """Why IR may hold yet another, which could be ours."""

    def carrying(self, uid: str) -> ReturnAtIR | None:
        return next(
            (each for each in self.strangers if any(carries(line, uid) for line in each.contents.lines)), None
        )

    def ours(self, uid: str, content: AnyContents) -> ReturnAtIR | None:
        """A return without lines has no references, so it is known by what it says."""
        if (found := self.carrying(uid)) or content.lines:
            return found
        return next((each for each in self.strangers if agree(each.contents, content)), None)

    def without(self, uids: Iterable[str]) -> "ReturnsAtIR":
        """Leave out the returns that carry these references."""
        theirs = [self.carrying(uid) for uid in uids]
        return replace(self, strangers=[each for each in self.strangers if each not in theirs])

    def like(self, content: AnyContents) -> ReturnAtIR | None:
        return next(
            (each for each in self.strangers if same_people_and_amounts(each.contents, content)), None
        )

    def repeated_by(self, content: AnyContents) -> bool:
        return any(repeats(content, each.contents) for each in self.strangers)


def look(desk: Desk, ir: ReturnService, form: AnyForm, day: date, *, thorough: bool = True) -> ReturnsAtIR:
    """A look-up that fails is not an error, but it proves nothing. An outage raises `NotSent`."""
    stored = returns.between(desk.store, ir.employer.id, form.key, day, day)
    known = {each.submission_key for each in stored if each.submission_key}
    keys: list[str | None] = []
    found: list[ReturnAtIR] = []
    unreadable = ""
    try:
        keys = [status.submission_key for status in ir.statuses(day) if status.is_a_return]
    except (Refused, NoAnswer) as failure:
        unreadable = str(failure)
    try:
        if None in keys:
            found = ir.returns(day)
            unreadable = _not_shown_yet() if len(found) < len(keys) else ""
        elif thorough and not (keys or unreadable):
            found = _unlisted(ir, day)
        elif thorough and form is PAYDAY:
            # Without its key, a return could be one that we know.
            found = [each for each in _unlisted(ir, day) if each.submission_key]
    except (Refused, NoAnswer) as failure:
        unreadable = unreadable or str(failure)
    seen = known | {each.submission_key for each in found}
    unseen = [] if None in keys else [key for key in dict.fromkeys(keys) if key not in seen]
    rest = look_up(ir, day, *unseen)
    strangers = [each for each in found if each.submission_key not in known]
    return ReturnsAtIR(strangers + rest.strangers, unreadable or rest.unreadable)


def _not_shown_yet() -> str:
    return tr("IR lists a return for that date but will not show it yet.")


def _unlisted(ir: ReturnService, day: date) -> list[ReturnAtIR]:
    """Make sure that IR is not holding a return for which it gave no status."""
    try:
        return ir.returns(day)
    except Refused as refusal:
        if _NOTHING_TO_READ.issuperset(refusal.codes):
            return []
        raise


def look_up(ir: ReturnService, day: date, *keys: str | None) -> ReturnsAtIR:
    """Read the returns that have these keys."""
    strangers, unreadable = [], ""
    for key in keys:
        try:
            found = ir.returns(day, key)
        except (Refused, NoAnswer) as failure:
            if not (isinstance(failure, Refused) and _NOT_OURS.issuperset(failure.codes)):
                unreadable = str(failure)
            continue
        strangers += found
        unreadable = unreadable or ("" if found else _not_shown_yet())
    return ReturnsAtIR(strangers, unreadable)


Holdings = ReturnsAtIR  # released name
