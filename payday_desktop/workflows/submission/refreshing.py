"""Asking IR how things stand. Nothing here files anything."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.domain.submission.statuses import CODE_STATUSES, is_finished
from payday_desktop.gateway.failures import NoAnswer, NotSent, Refused
from payday_desktop.gateway.return_service import ReturnService
from payday_desktop.gateway.services import ACCESS_CODES
from payday_desktop.i18n import tr
from payday_desktop.store import revisions, summaries
from payday_desktop.store.returns import in_doubt
from payday_desktop.workflows.admin.sessions import SignInFailed
from payday_desktop.workflows.bureau import client_lists
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import obligations
from payday_desktop.workflows.submission import outbox, reconcile, returns, returns_at_ir

_UNKNOWN_ACCOUNT = 102
# IR can put a processed return under review, so a refresh that the clerk asks for looks this far back.
_RECENT = timedelta(days=35)


def access_problem(desk: Desk, employer: Employer, progress: Progress) -> str:
    """Why the signed-in logon cannot file for this employer, if it cannot."""
    try:
        returns_at_ir.service(desk.connection(employer, progress), employer, PAYDAY).statuses(
            desk.clock.today()
        )
    except Refused as refusal:
        if {*ACCESS_CODES, _UNKNOWN_ACCOUNT}.intersection(refusal.codes):
            return client_lists.explained(desk, employer, PAYDAY, refusal)
    except NoAnswer:
        pass
    return ""


def refresh(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    """Settle what is unconfirmed and fetch statuses. Gives what could not be found out."""

    outbox.settle(desk, employer, progress)
    with outbox.exclusive(desk, progress):
        reconcile.check_possible_filings(desk, employer, progress)
        for stored in in_doubt(desk.store, employer.id):
            if stored.state.editable or stored.state == State.FILED:
                _look_for(desk, employer, stored, progress)
    remarks = []
    due = [stored for stored in returns.of_employer(desk, employer) if _wants_status(desk, stored, progress)]
    for done, stored in enumerate(due):
        progress.step(tr("Fetching statuses"), done, len(due))
        try:
            fetch_status(desk, employer, stored, progress)
        except (Refused, NoAnswer, KeyUnknown) as problem:
            if isinstance(problem, Refused) and ACCESS_CODES.intersection(problem.codes):
                raise
            remarks.append(tr("{place}: {message}", place=stored.title, message=problem))
    obligations.refresh(desk, employer, progress)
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
    rows = summaries.statuses_since(desk.store, desk.clock.today() - _RECENT)
    return {employer_id for employer_id, status in rows if not is_finished(status)}


def _wants_status(desk: Desk, stored: StoredReturn, progress: Progress) -> bool:
    if stored.filed is None or stored.filed.filed_at is None:
        return False
    recent = desk.clock.now() - stored.filed.filed_at < _RECENT
    if stored.submission_key is None and not stored.form.one_per_period:
        # Finding the key of an upload takes several calls, and is done anyway before amending.
        return recent
    return not is_finished(stored.ir_status) or (recent and progress.attended)


def _look_for(desk: Desk, employer: Employer, stored: StoredReturn, progress: Progress) -> None:
    ir = returns_at_ir.service(desk.connection(employer, progress), employer, stored.form)
    if stored.filed is None:
        reconcile.find_original(desk, ir, stored, returns.contents(desk, stored))
    elif stored.day and (stored.submission_key or stored.form.one_per_period):
        for at_ir in returns_at_ir.look_up(ir, stored.day, stored.submission_key).strangers:
            # Catching up ends the doubt, so first give a correction that got no reply the time to show.
            if not reconcile.just_sent(desk, employer.id, stored.uid):
                reconcile.catch_up(desk, stored, at_ir)


class KeyUnknown(Problem):
    def __init__(self) -> None:
        super().__init__(tr("IR shows no return that matches this one yet. Check that it appears in myIR."))


def with_key(desk: Desk, ir: ReturnService, stored: StoredReturn) -> StoredReturn:
    """Find the key of a return that was uploaded in myIR, or that IR took without giving one."""
    if stored.submission_key or stored.form.one_per_period:
        return stored
    assert stored.day and stored.filed
    held = returns_at_ir.look(desk, ir, stored.form, stored.day)
    filed = returns.contents(desk, stored, stored.filed)
    others = (each.uid for each in returns.same_day(desk, stored.employer_id, stored.form, filed))
    found = held.carrying(stored.uid) or held.without(others).like(filed)
    if found is None or found.submission_key is None:
        raise KeyUnknown
    revisions.set_key(desk.store, stored.id, found.submission_key)
    return replace(stored, submission_key=found.submission_key)


def fetch_status(desk: Desk, employer: Employer, stored: StoredReturn, progress: Progress) -> None:
    assert stored.day
    ir = returns_at_ir.service(desk.connection(employer, progress), employer, stored.form)
    key = with_key(desk, ir, stored).submission_key
    try:
        rows = ir.statuses(stored.day, key)
    except Refused as refusal:
        if not (status := next(filter(None, map(CODE_STATUSES.get, refusal.codes)), None)):
            raise
    else:
        ours = [row for row in rows if row.submission_key == key] or [
            row for row in rows if not row.submission_key
        ]
        status = ours[0].text if ours else None
    if status:
        revisions.set_status(desk.store, stored.id, status, desk.clock.now())


def try_status(desk: Desk, employer: Employer, stored: StoredReturn) -> None:
    """Straight after filing, where a failure is not worth a word."""
    with suppress(Problem):
        fetch_status(desk, employer, stored, QUIET)
