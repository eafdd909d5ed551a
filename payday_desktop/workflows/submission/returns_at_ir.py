"""What IR holds for a date, beyond the returns we already know by their keys."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import agree, repeats, same_people_and_amounts
from payday_desktop.domain.submission.forms import AnyContents, AnyForm
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import is_finished
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import NoAnswer, Refused
from payday_desktop.gateway.return_service import (
    HELD,
    KEY_NEEDED,
    NO_PERIOD,
    NOT_ENROLLED,
    NOTHING_DUE,
    OTHER_VERSION,
    REVERSED_BY_IR,
    STILL_PROCESSING,
    ReturnAtIR,
    ReturnService,
    ReturnStatus,
)
from payday_desktop.gateway.wire import wire_for
from payday_desktop.i18n import tr
from payday_desktop.store import discrepancies, returns
from payday_desktop.store.revisions import carries
from payday_desktop.workflows.desk import Desk

# A return that IR has reversed, or that is in the old format, is not what we have just sent.
_NOT_OURS = frozenset({REVERSED_BY_IR, OTHER_VERSION})
# AIM has no enrolment before its first statement.
_NOTHING_THERE = _NOT_OURS | {NO_PERIOD, NOTHING_DUE, NOT_ENROLLED}
_SOMETHING_THERE = STILL_PROCESSING | {HELD}
# Investment income's answer to a key that names nothing.
_NO_SUCH_KEY = 986

FEW_LINES = 200
"""Reading up to this many costs about as much as asking for a status."""


def service(connection: Connection, employer: Employer, form: AnyForm) -> ReturnService:
    return ReturnService(connection, employer, wire_for(form))


def connect(desk: Desk, employer: Employer, form: AnyForm, progress: Progress) -> ReturnService:
    """Nothing is contacted until the first call."""
    return service(desk.connection(employer, progress), employer, form)


@dataclass(frozen=True, slots=True)
class ReturnsAtIR:
    strangers: list[ReturnAtIR]
    """The readable returns that we have no key for."""
    unreadable: str = ""
    """Why IR may hold yet another, which could be ours."""
    known: list[ReturnAtIR] = field(default_factory=list)
    """Any of our own that came with them."""
    failure: Refused | NoAnswer | None = None
    """Set when no look-up worked."""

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

    def like(self, content: AnyContents, form: AnyForm = PAYDAY) -> ReturnAtIR | None:
        """An upload has no references, so it is known by its people and amounts."""
        if not self.strangers:
            return None
        ours = form.as_uploaded(content)
        alike = (
            each for each in self.strangers if same_people_and_amounts(form.as_uploaded(each.contents), ours)
        )
        return next(alike, None)

    def repeated_by(self, content: AnyContents) -> bool:
        return any(repeats(content, each.contents) for each in self.strangers)


@dataclass(frozen=True, slots=True)
class Listing:
    """What RetrieveStatus says of a date."""

    rows: list[ReturnStatus]
    failure: Refused | NoAnswer | None = None


def _refused_with(failure: Refused | NoAnswer, codes: Collection[int]) -> bool:
    return isinstance(failure, Refused) and all(code in codes for code in failure.codes)


def listed(ir: ReturnService, day: date) -> Listing:
    try:
        return Listing([status for status in ir.statuses(day) if status.is_a_return])
    except (Refused, NoAnswer) as failure:
        return Listing([], None if _refused_with(failure, _NOTHING_THERE) else failure)


def look(
    desk: Desk,
    ir: ReturnService,
    form: AnyForm,
    day: date,
    *,
    thorough: bool = True,
    polling: bool = False,
    listing: Listing | None = None,
) -> ReturnsAtIR:
    """A look-up that fails is not an error, but it proves nothing. An outage raises `NotSent`.

    `thorough` also asks for returns that have no status. `polling` says that this is asked in every round,
    and so in the background reads nothing large that has been read before.
    """
    place = (ir.employer.id, form.key, day)
    ours = [each for each in returns.between(desk.store, *place, day) if each.submission_key]
    known = {each.submission_key for each in ours} | returns.former_keys(desk.store, *place)
    sparing = False
    if polling and not ir.connection.attended:
        large = [each for each in discrepancies.on(desk.store, *place) if each.line_count > FEW_LINES]
        known |= {key for each in large for key in (each.submission_key, each.earlier_key) if key}
        sparing = bool(large) or sum(each.standing.line_count for each in ours) > FEW_LINES
    listing = listing or listed(ir, day)
    incomplete = listing.failure or any(row.submission_key is None for row in listing.rows)
    whole = ReturnsAtIR([])
    if sparing and incomplete:
        whole = ReturnsAtIR([], _not_shown_yet())
    elif incomplete or (thorough and not sparing and (form is PAYDAY or not listing.rows)):
        whole = _whole_date(ir, form, day, listing)
    found = whole.strangers
    if listing.rows and not incomplete:
        # Without its key, a return could be one that we know.
        found = [each for each in found if each.submission_key]
    seen = known | {each.submission_key for each in found}
    unseen = dict.fromkeys(key for row in listing.rows if (key := row.submission_key) and key not in seen)
    rest = look_up(ir, day, *unseen)
    return ReturnsAtIR(
        [each for each in found if each.submission_key not in known] + rest.strangers,
        whole.unreadable or rest.unreadable,
        [each for each in found if each.submission_key in known],
        whole.failure,
    )


def _not_shown_yet() -> str:
    return tr("IR lists a return for that date but will not show it yet.")


def _whole_date(ir: ReturnService, form: AnyForm, day: date, listing: Listing) -> ReturnsAtIR:
    """RetrieveReturn without a key, which stands in where the statuses are refused or do not name all."""
    # A multi-filer of investment income reads only by key, which is enough when the statuses give the keys.
    harmless = _NOTHING_THERE if listing.failure else _NOTHING_THERE | {KEY_NEEDED}
    try:
        found = ir.returns(day)
    except (Refused, NoAnswer) as failure:
        if not _refused_with(failure, harmless):
            return ReturnsAtIR([], str(failure), failure=failure if listing.failure else None)
        found = []
    if listing.failure and _refused_with(listing.failure, _SOMETHING_THERE):
        return ReturnsAtIR(found, str(listing.failure))
    # IR's own example has a processed row with no key. A processed return would have been shown.
    coming = any(
        row.submission_key is None and (form.one_per_period or not is_finished(row.text))
        for row in listing.rows
    )
    return ReturnsAtIR(found, _not_shown_yet() if coming and len(found) < len(listing.rows) else "")


def _with_key(ir: ReturnService, day: date, key: str | None) -> list[ReturnAtIR]:
    try:
        return ir.returns(day, key)
    except Refused as refusal:
        if refusal.codes == (_NO_SUCH_KEY,):
            return []
        raise


def look_up(ir: ReturnService, day: date, *keys: str | None) -> ReturnsAtIR:
    """Read the returns that have these keys."""
    strangers, unreadable, failed = [], "", None
    for key in keys:
        try:
            found = _with_key(ir, day, key)
        except (Refused, NoAnswer) as failure:
            if not _refused_with(failure, _NOT_OURS):
                unreadable, failed = str(failure), failure
            continue
        strangers += found
        unreadable = unreadable or ("" if found else _not_shown_yet())
    return ReturnsAtIR(strangers, unreadable, failure=failed)


def copy_of(
    desk: Desk, ir: ReturnService, stored: StoredReturn, sent: AnyContents | None = None
) -> ReturnAtIR | None:
    """IR's copy of a filed return, even under a new key. `sent` is a correction that it may have taken."""
    assert stored.day
    by_period = stored.form.one_per_period
    found = _with_key(ir, stored.day, None if by_period else stored.submission_key)
    if found or by_period:
        return next(iter(found), None)
    held = look(desk, ir, stored.form, stored.day, thorough=False, polling=True)
    corrected = (each for each in held.strangers if sent and agree(each.contents, sent))
    return held.carrying(stored.uid) or next(corrected, None)


Holdings = ReturnsAtIR  # released name
