"""Making our record match what IR holds, when IR knows better: after a restore, or a filing elsewhere."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.kept_items import with_our_items
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import agree
from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.forms import AnyContents, AnyForm, Contents
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.domain.submission.returns import Purpose, Route, State, StoredReturn
from payday_desktop.domain.submission.waiting import LISTING, Moment, surely_passed
from payday_desktop.gateway.return_service import ReturnAtIR, ReturnService
from payday_desktop.i18n import tr
from payday_desktop.store import date_checks, discrepancies, journal, possible_filings, returns, revisions
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining import earlier_system
from payday_desktop.workflows.submission import returns_at_ir

_SLOWEST_CLOCK = timedelta(days=35)


def just_sent(desk: Desk, employer_id: int, uid: str, ir_time: datetime | None = None) -> bool:
    """Whether something of this return left so lately that IR need not show it yet."""
    now = Moment(desk.clock.now(), ir_time)
    for attempt in journal.history(desk.store, employer_id, uid):
        # A file is uploaded some time after it is exported, but before the clerk says so.
        uploaded_at = attempt.finished_at if attempt.operation == "myIR" else None
        left = Moment(uploaded_at) if uploaded_at else attempt.started
        if attempt.state != State.REJECTED and not surely_passed(LISTING, left, now):
            return True
    return False


def _unseen_upload(desk: Desk, stored: StoredReturn) -> datetime | None:
    """When this computer says that a recent upload was made, if IR has never shown it."""
    uploaded = stored.standing.filed_at
    unseen = stored.standing.route == Route.MYIR and not stored.submission_key
    return uploaded if unseen and uploaded and desk.clock.now() - uploaded < _SLOWEST_CLOCK else None


def note_sought(desk: Desk, stored: StoredReturn, ir_time: datetime | None) -> None:
    if uploaded := _unseen_upload(desk, stored):
        date_checks.note_sought(desk.store, stored.id, uploaded, Moment(desk.clock.now(), ir_time))


def may_yet_show(desk: Desk, stored: StoredReturn, ir_time: datetime | None = None) -> bool:
    """Only this computer's clock saw an upload, so IR's day runs from when IR was first asked about it."""
    uploaded = _unseen_upload(desk, stored)
    since = date_checks.first_sought(desk.store, stored.id, uploaded) if uploaded else None
    if since and not surely_passed(LISTING, since, Moment(desk.clock.now(), ir_time)):
        return True
    return just_sent(desk, stored.employer_id, stored.uid, ir_time)


def shows(desk: Desk, stored: StoredReturn, ours: AnyContents, at_ir: ReturnAtIR) -> bool:
    """Whether IR's copy says what `ours` does, as far as the way that it got there allows."""
    if agree(ours, at_ir.contents):
        return True
    uploaded = any(each.route == Route.MYIR for each in returns.revisions_of(desk.store, stored))
    return uploaded and agree(stored.form.as_uploaded(ours), stored.form.as_uploaded(at_ir.contents))


def _just_corrected(desk: Desk, stored: StoredReturn) -> bool:
    filed = stored.standing
    corrected = filed.purpose != Purpose.ORIGINAL and filed.route != Route.ADOPTED
    return corrected and just_sent(desk, stored.employer_id, stored.uid)


def _versions(desk: Desk, stored: StoredReturn) -> Iterator[AnyContents]:
    """What IR should show, and then what it may go on showing for a day after a correction."""
    yield revisions.contents(desk.store, stored.form, stored.standing)
    if _just_corrected(desk, stored):
        for each in reversed(returns.revisions_of(desk.store, stored)):
            if each.number < stored.standing.number:
                yield revisions.contents(desk.store, stored.form, each)


def lags(desk: Desk, stored: StoredReturn, at_ir: ReturnAtIR) -> bool:
    """Whether IR's copy is only an earlier version, because it has not caught up with our last correction."""
    if not _just_corrected(desk, stored):
        return False
    shown = (shows(desk, stored, each, at_ir) for each in _versions(desk, stored))
    up_to_date = next(shown)
    return not up_to_date and any(shown)


def by_its_figures(desk: Desk, stored: StoredReturn, held: returns_at_ir.ReturnsAtIR) -> ReturnAtIR | None:
    """IR's copy of a filed return whose key and references are no help, such as an upload."""
    for version in _versions(desk, stored):
        if found := held.like(version, stored.form):
            return found
    return None


def unknown(
    desk: Desk, ir: ReturnService, form: AnyForm, day: date, strangers: Iterable[ReturnAtIR]
) -> list[Discrepancy]:
    """A nil or reversed return reports nobody's pay, so lacking it changes no figure."""
    return [
        Discrepancy(
            Kind.UNKNOWN,
            ir.employer.id,
            form.key,
            day,
            each.submission_key,
            line_count=len(each.contents.lines),
        )
        for each in strangers
        if each.amendable
        and (each.contents.lines or form.one_per_period)
        and not (form is PAYDAY and earlier_system.accounts_for(desk, ir.employer.id, each.contents))
    ]


def note_unknown(
    desk: Desk, ir: ReturnService, form: AnyForm, day: date, strangers: Iterable[ReturnAtIR]
) -> None:
    """Remember what was seen in passing, so that the same pay is not exported for myIR unawares."""
    with desk.store.writing():
        discrepancies.add(desk.store, unknown(desk, ir, form, day, strangers))
        date_checks.want(desk.store, ir.employer.id, form.key, day)


def _add_filed(desk: Desk, return_id: int, form: AnyForm, purpose: Purpose, at_ir: ReturnAtIR) -> None:
    lines = revisions.numbered(desk.store, return_id, at_ir.contents.lines)
    revision_id = revisions.add_revision(
        desk.store, return_id, form, purpose, Contents(at_ir.contents.header, lines)
    )
    revisions.mark_filed(desk.store, revision_id, Route.ADOPTED, desk.clock.now(), "")
    revisions.set_key(desk.store, return_id, at_ir.submission_key)
    _now_agreed(desk, return_id)


def _now_agreed(desk: Desk, return_id: int) -> None:
    stored = returns.get(desk.store, return_id)
    discrepancies.clear(desk.store, return_id, Kind.CHANGED, Kind.MISSING, Kind.UNKNOWN)
    date_checks.want(desk.store, stored.employer_id, stored.form.key, stored.day)


def adopt(
    desk: Desk, employer: Employer, form: AnyForm, at_ir: ReturnAtIR, uid: str | None = None
) -> StoredReturn:
    """Take a return that was filed elsewhere into our records, so that it can be amended here."""
    if not at_ir.amendable:
        raise Problem(tr("This return was filed in IR's older format, which can no longer be amended."))
    with desk.store.writing():
        if at_ir.submission_key and (
            known := returns.with_key(desk.store, employer.id, form.key, at_ir.submission_key)
        ):
            return known
        day = form.day(at_ir.contents.header)
        if (
            form.one_per_period
            and day
            and (same := returns.between(desk.store, employer.id, form.key, day, day))
        ):
            ours = max(same, key=lambda each: each.filed is not None)
            catch_up(desk, ours, at_ir)
            return returns.get(desk.store, ours.id)
        if form is PAYDAY:
            earlier_system.give_way_to(desk, employer.id, at_ir.contents)
        return_id = revisions.add_return(desk.store, employer.id, form, uid=uid)
        if uid:
            revisions.skip_references(desk.store, return_id, uid, at_ir.contents.lines)
        _add_filed(desk, return_id, form, Purpose.ORIGINAL, at_ir)
    return returns.get(desk.store, return_id)


def catch_up(desk: Desk, stored: StoredReturn, at_ir: ReturnAtIR) -> bool:
    """Record that `at_ir` is IR's copy of this return. True if that is news.

    A draft that says something else is not lost: it becomes a correction, which waits for a reason.
    """
    store, form = desk.store, stored.form
    at_ir = replace(at_ir, submission_key=at_ir.submission_key or stored.submission_key)
    with store.writing():
        stored = returns.get(store, stored.id)
        if stored.latest.state != State.FILED and not stored.latest.state.editable:
            raise Problem(tr("First find out whether IR received what was last sent or exported."))
        revisions.skip_references(store, stored.id, stored.uid, at_ir.contents.lines)
        revisions.set_key(store, stored.id, at_ir.submission_key)
        filed = revisions.contents(store, form, stored.filed) if stored.filed else None
        if filed and shows(desk, stored, filed, at_ir):
            return False
        draft = revisions.contents(store, form, stored.latest) if stored.latest.state.editable else None
        if draft and agree(draft, at_ir.contents) and not stored.latest.errors:
            revisions.record_outcome(store, stored, Filed(at_ir.submission_key), desk.clock.now(), "")
            _now_agreed(desk, stored.id)
            return True
        if draft:
            revisions.remove_revision(store, stored.latest)
        emptied = stored.standing.line_count and not at_ir.contents.lines
        purpose = Purpose.REVERSAL if emptied else Purpose.AMENDMENT if stored.filed else Purpose.ORIGINAL
        if ours := filed or draft:
            at_ir = replace(at_ir, contents=with_our_items(at_ir.contents, ours))
        _add_filed(desk, stored.id, form, purpose, at_ir)
        if draft:
            _keep_as_correction(desk, stored, draft, form.day(at_ir.contents.header))
    return True


def _keep_as_correction(desk: Desk, stored: StoredReturn, draft: AnyContents, day: date | None) -> None:
    header = replace(draft.header, **{stored.form.day_field: day})
    purpose = Purpose.REVERSAL if stored.latest.purpose == Purpose.REVERSAL else Purpose.AMENDMENT
    kept = revisions.add_revision(desk.store, stored.id, stored.form, purpose, Contents(header, draft.lines))
    revisions.set_notes(desk.store, kept, stored.latest.notes)
    message = tr(
        "IR holds a different version of this return, now copied here. "
        "Your version is kept as a correction: review it, or discard it."
    )
    revisions.hold_back(desk.store, returns.get(desk.store, stored.id).latest, message)


def find_original(
    desk: Desk, ir: ReturnService, stored: StoredReturn, content: AnyContents, *, polling: bool = False
) -> returns_at_ir.ReturnsAtIR | None:
    """Look for an unfiled return at IR, under every date it was ever sent with.

    None means that it was there and is now recorded. Otherwise this is what else IR holds for its date.
    """
    history = journal.history(desk.store, stored.employer_id, stored.uid)
    earlier = {date.fromisoformat(each.memo) for each in history if each.memo and stored.doubtful} - {
        stored.day
    }
    held, unreadable = returns_at_ir.ReturnsAtIR([]), ""
    for day in filter(None, (*sorted(earlier), stored.day)):
        held = returns_at_ir.look(desk, ir, stored.form, day, thorough=stored.doubtful, polling=polling)
        # Only a return that may have been sent can be the lineless one that IR holds.
        if ours := held.ours(stored.uid, content) if stored.doubtful else held.carrying(stored.uid):
            catch_up(desk, stored, ours)
            return None
        unreadable = unreadable or held.unreadable
    return replace(held, unreadable=unreadable)


def _unclaimed_nil(
    desk: Desk,
    employer: Employer,
    lead: possible_filings.PossibleFiling,
    stored: StoredReturn | None,
    held: returns_at_ir.ReturnsAtIR,
) -> ReturnAtIR | None:
    """A nil return has no references, so it is a lead's if none of our other returns could be it."""
    if lead.has_lines or (stored and stored.standing.line_count):
        return None
    beside = returns.between(desk.store, employer.id, lead.form, lead.day, lead.day)
    if any(each.uid != lead.uid and not (each.submission_key or each.standing.line_count) for each in beside):
        return None
    return next((each for each in held.strangers if not each.contents.lines), None)


def _look_for_lead(
    desk: Desk, ir: ReturnService, lead: possible_filings.PossibleFiling, stored: StoredReturn | None
) -> tuple[ReturnAtIR | None, returns_at_ir.ReturnsAtIR]:
    form, key = form_named(lead.form), lead.submission_key or (stored.submission_key if stored else None)
    if key or form.one_per_period:
        held = returns_at_ir.look_up(ir, lead.day, None if form.one_per_period else key)
        if held.strangers or held.failure:
            return next(iter(held.strangers), None), held
    held = returns_at_ir.look(desk, ir, form, lead.day, polling=not _overdue(desk, lead, None))
    return held.carrying(lead.uid) or _unclaimed_nil(desk, ir.employer, lead, stored, held), held


def _overdue(desk: Desk, lead: possible_filings.PossibleFiling, ir_time: datetime | None) -> bool:
    now = Moment(desk.clock.now(), ir_time)
    return lead.first_asked is not None and surely_passed(LISTING, lead.first_asked, now)


def check_possible_filings(desk: Desk, employer: Employer, progress: Progress) -> None:
    """Bring back from IR what a restore or a deletion made us forget. IR is given a day to show each."""
    for lead in possible_filings.of_employer(desk.store, employer.id):
        progress.step(tr("Checking the restored data with IR"))
        form = form_named(lead.form)
        ir = returns_at_ir.connect(desk, employer, form, progress)
        stored = returns.with_uid(desk.store, lead.uid)
        if stored and stored.state in (State.UNCONFIRMED, State.EXPORTED):
            continue
        found, held = _look_for_lead(desk, ir, lead, stored)
        if not found and (held.unreadable or not _overdue(desk, lead, ir.connection.ir_time)):
            if not (lead.first_asked or held.failure):
                possible_filings.note_asked(desk.store, lead, Moment(desk.clock.now(), ir.connection.ir_time))
            continue
        with desk.store.writing():
            if found and stored:
                catch_up(desk, stored, found)
            elif found:
                adopt(desk, employer, form, found, lead.uid)
            # An upload has no references to know it by, so any of the others may be it.
            note_unknown(desk, ir, form, lead.day, [] if found else held.strangers)
            possible_filings.drop(desk.store, lead)


follow_leads = check_possible_filings  # released name
