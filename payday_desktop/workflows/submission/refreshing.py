"""Asking IR how things stand. Nothing here files anything."""

from collections.abc import Sequence, Set
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import islice

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.domain.submission.statuses import CODE_STATUSES, is_finished
from payday_desktop.domain.values.dates import show_date
from payday_desktop.gateway.failures import NoAnswer, NotSent, Refused
from payday_desktop.gateway.return_service import ReturnService
from payday_desktop.gateway.services import ACCESS_CODES
from payday_desktop.i18n import tr
from payday_desktop.store import date_checks, discrepancies, revisions, summaries
from payday_desktop.store.returns import between, in_doubt
from payday_desktop.workflows.admin.sessions import SignInFailed
from payday_desktop.workflows.bureau import client_lists
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining.earlier_system import FiledEarlier
from payday_desktop.workflows.other_forms import obligations
from payday_desktop.workflows.submission import date_comparison, outbox, reconcile, returns, returns_at_ir
from payday_desktop.workflows.submission.date_comparison import RECENT

_NO_ACCESS, _UNKNOWN_ACCOUNT = 4, 102
_ACCOUNT_CODES = frozenset({_NO_ACCESS, 7, _UNKNOWN_ACCOUNT})
_LOGON_CODES = ACCESS_CODES - _ACCOUNT_CODES
_DATES_A_ROUND = 3


def access_problem(desk: Desk, employer: Employer, progress: Progress) -> str:
    """Why the signed-in logon cannot file for this employer, if it cannot."""
    try:
        returns_at_ir.connect(desk, employer, PAYDAY, progress).statuses(desk.clock.today())
    except Refused as refusal:
        if {*ACCESS_CODES, _UNKNOWN_ACCOUNT}.intersection(refusal.codes):
            return client_lists.explained(desk, employer, PAYDAY, refusal)
    except NoAnswer:
        pass
    return ""


def refresh(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    """Settle what is unconfirmed, fetch statuses and compare with IR. Gives what could not be found out."""

    outbox.settle(desk, employer, progress)
    with outbox.exclusive(desk, progress):
        reconcile.check_possible_filings(desk, employer, progress)
        for stored in in_doubt(desk.store, employer.id):
            if stored.state.editable or stored.state == State.FILED:
                _look_for(desk, employer, stored, progress)
    remarks = []
    closed: set[str] = set()
    due = [stored for stored in returns.of_employer(desk, employer) if _wants_status(desk, stored, progress)]
    for done, stored in enumerate(due):
        progress.step(tr("Fetching statuses"), done, len(due))
        if stored.form.key in closed:
            continue
        try:
            fetch_status(desk, employer, stored, progress)
        except (Refused, NoAnswer, KeyUnknown) as problem:
            place, why = stored.title, str(problem)
            if isinstance(problem, Refused) and _LOGON_CODES.intersection(problem.codes):
                raise
            # A logon may have one of an employer's accounts and not another.
            if isinstance(problem, Refused) and _ACCOUNT_CODES.intersection(problem.codes):
                closed.add(stored.form.key)
                place = tr(stored.form.label)
                why = client_lists.explained(desk, employer, stored.form, problem)
            remarks.append(tr("{place}: {message}", place=place, message=why))
    remarks += _compare_dates(desk, employer, progress, closed)
    obligations.refresh(desk, employer, progress)
    return remarks


def _dates_to_compare(
    desk: Desk, employer: Employer, attended: bool, closed: Set[str]
) -> list[tuple[str, date]]:
    """For the clerk, all that are recent or in question. In the background, a few that IR is done with."""
    unfinished, now = date_checks.unfinished(desk.store, employer.id), desk.clock.now()
    if attended:
        filed = (each for each in returns.of_employer(desk, employer) if _is_recent(desk, each))
        wanted = {
            *unfinished,
            *((each.form.key, each.day) for each in filed if each.day),
            *((each.form, each.day) for each in discrepancies.waiting(desk.store, employer.id)),
        }
        return sorted(
            (each for each in wanted if each[0] not in closed),
            key=lambda each: (each[1], each[0]),
            reverse=True,
        )

    def processing(form: str, day: date) -> bool:
        return any(
            each.filed and not is_finished(each.ir_status, each.form) and reconcile.may_yet_show(desk, each)
            for each in between(desk.store, employer.id, form, day, day)
        )

    due = [place for place, check in unfinished.items() if check.due_at and check.due_at <= now]
    due.sort(key=lambda each: each[1], reverse=True)
    return list(
        islice((place for place in due if place[0] not in closed and not processing(*place)), _DATES_A_ROUND)
    )


def _compare_dates(desk: Desk, employer: Employer, progress: Progress, closed: Set[str]) -> list[str]:
    dates, remarks = _dates_to_compare(desk, employer, progress.attended, closed), []
    failed: set[str] = set()
    for done, (key, day) in enumerate(dates):
        # Whatever stopped one date of an account would stop the rest.
        if key in failed:
            continue
        progress.step(tr("Comparing your records with IR's"), done, len(dates))
        form = form_named(key)
        ir = returns_at_ir.connect(desk, employer, form, progress)
        with outbox.exclusive(desk, progress):
            failure = date_comparison.compare(desk, ir, form, day).failure
        if failure and not (isinstance(failure, Refused) and CODE_STATUSES.keys() & failure.codes):
            remarks.append(
                tr(
                    "{form} {day} could not be compared with IR. {why}",
                    form=tr(form.label),
                    day=show_date(day),
                    why=failure,
                )
            )
            if not isinstance(failure, Refused) or ACCESS_CODES.intersection(failure.codes):
                failed.add(key)
    return remarks


def refresh_all(desk: Desk, chosen: Sequence[Employer], progress: Progress) -> list[str]:
    """One employer's trouble does not stop the rest, and a gateway that is down is tried once."""
    remarks, down = [], set()
    for employer in chosen:
        if employer.gateway in down:
            continue
        try:
            remarks += refresh(desk, employer, progress)
        except Problem as problem:
            logs.failed("refresh", problem)
            remarks.append(tr("{place}: {message}", place=employer.name, message=problem))
            if isinstance(problem, NotSent | SignInFailed):
                down.add(employer.gateway)
    return remarks


def awaiting_status(desk: Desk) -> set[int]:
    """The ids of the employers with a recent return that IR has not finished with."""
    rows = summaries.statuses_since(desk.store, desk.clock.today() - RECENT)
    return {employer_id for employer_id, key, status in rows if not is_finished(status, form_named(key))}


def _is_recent(desk: Desk, stored: StoredReturn) -> bool:
    filed_at = stored.standing.filed_at
    return filed_at is not None and not stored.filed_earlier and desk.clock.now() - filed_at < RECENT


def _wants_status(desk: Desk, stored: StoredReturn, progress: Progress) -> bool:
    if stored.filed is None:
        return False
    recent = _is_recent(desk, stored)
    if stored.submission_key is None and not stored.form.one_per_period:
        # Finding the key of an upload takes several calls, and is done anyway before amending.
        return recent
    if (stored.ir_status or "").casefold() in stored.form.final_statuses:
        return False
    return not is_finished(stored.ir_status) or (recent and progress.attended)


def _look_for(desk: Desk, employer: Employer, stored: StoredReturn, progress: Progress) -> None:
    ir = returns_at_ir.connect(desk, employer, stored.form, progress)
    if stored.filed is None:
        reconcile.find_original(desk, ir, stored, returns.contents(desk, stored), polling=True)
    elif stored.day and (stored.submission_key or stored.form.one_per_period):
        for at_ir in returns_at_ir.look_up(ir, stored.day, stored.submission_key).strangers:
            if not reconcile.lags(desk, stored, at_ir):
                reconcile.catch_up(desk, stored, at_ir)


class KeyUnknown(Problem):
    def __init__(self) -> None:
        super().__init__(tr("IR shows no return that matches this one yet. Check that it appears in myIR."))


def with_key(desk: Desk, ir: ReturnService, stored: StoredReturn) -> StoredReturn:
    """Find the key of a return that was uploaded in myIR, or that IR took without giving one."""
    if stored.filed_earlier:
        raise FiledEarlier
    if stored.submission_key or stored.form.one_per_period:
        return stored
    assert stored.day and stored.filed
    held = returns_at_ir.look(desk, ir, stored.form, stored.day, polling=True)
    if not held.failure:
        reconcile.note_sought(desk, stored, ir.connection.ir_time)
    if not held.strangers:
        raise KeyUnknown
    same_day = between(desk.store, stored.employer_id, stored.form.key, stored.day, stored.day)
    spare = held.without(each.uid for each in same_day)
    found = held.carrying(stored.uid) or reconcile.by_its_figures(desk, stored, spare)
    if found is None or found.submission_key is None:
        raise KeyUnknown
    with desk.store.writing():
        revisions.set_key(desk.store, stored.id, found.submission_key)
        discrepancies.clear(desk.store, stored.id, Kind.MISSING, Kind.UNKNOWN)
    return replace(stored, submission_key=found.submission_key)


def fetch_status(desk: Desk, employer: Employer, stored: StoredReturn, progress: Progress) -> None:
    assert stored.day
    ir = returns_at_ir.connect(desk, employer, stored.form, progress)
    key = with_key(desk, ir, stored).submission_key
    try:
        rows = ir.statuses(stored.day, key)
    except Refused as refusal:
        if not (status := next(filter(None, map(CODE_STATUSES.get, refusal.codes)), None)):
            raise
    else:
        # A period has one return, whatever key IR gives it now.
        others = rows if stored.form.one_per_period else [row for row in rows if not row.submission_key]
        ours = [row for row in rows if row.submission_key == key] or others
        status = ours[0].text if ours else None
        if ours and ours[0].submission_key:
            revisions.follow_key(desk.store, stored.id, ours[0].submission_key)
    if status:
        revisions.set_status(desk.store, stored.id, status, desk.clock.now())
        if status != stored.ir_status:
            date_checks.want(desk.store, employer.id, stored.form.key, stored.day)


def try_status(desk: Desk, employer: Employer, stored: StoredReturn) -> None:
    """Straight after filing, where a failure is not worth a word."""
    with suppress(Problem):
        fetch_status(desk, employer, stored, QUIET)
