"""The round that the window makes by itself. It never asks anyone to sign in."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.failures import NoAnswer, NotSent
from payday_desktop.gateway.tokens import Token
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import notices
from payday_desktop.workflows.submission import returns

_VISITS_A_ROUND = 10
_SOON, _SELDOM = timedelta(minutes=5), timedelta(hours=4)


@dataclass(frozen=True, slots=True)
class SyncResult:
    token: Token | None
    """The shown employer's."""
    access_problem: str | None = None
    """None when access was not checked this time."""
    filed: int = 0
    changed: bool = False
    remark: str = ""


def sync_once(
    desk: Desk,
    shown: Employer,
    checked_with: Token | None,
    progress: Progress,
    visits: dict[int, datetime] | None = None,
) -> SyncResult:
    """Back up; then, where signed in, send the queue, settle, and fetch statuses and notices.

    The employers that are not shown take turns. `visits` keeps, by id, when each last had one.
    """
    remarks = []
    try:
        backups.back_up_if_due(desk)
    except Problem as problem:
        remarks.append(str(problem))
    everyone = [each for each in employers.everyone(desk) if not each.by_upload]
    signed_in = {
        gateway
        for gateway in {each.gateway for each in everyone}
        if desk.sessions.current(gateway, progress.attended)
    }
    if not signed_in:
        return SyncResult(None, remark="".join(remarks))

    from payday_desktop.workflows.submission import filing, refreshing

    token = None if shown.by_upload else desk.sessions.known(shown.gateway)
    access = refreshing.access_problem(desk, shown, progress) if token and token != checked_with else None
    reachable = {each.id: each for each in everyone if each.gateway in signed_in}
    before = desk.store.rows_changed
    waiting = [each for each in returns.unfiled(desk) if each.employer_id in reachable]
    results = filing.file(desk, [each.id for each in waiting if each.latest.queued], progress).results
    wanted = {shown.id, *(each.employer_id for each in waiting if each.doubtful)}
    remarks += refreshing.refresh_all(
        desk, [each for each in reachable.values() if each.id in wanted], progress
    )
    if token and not access:
        notices.fetch_if_due(desk, shown, progress)
    if visits is not None:
        left_out = {shown.id, *employers.handed_over(desk)}
        _visit(desk, (each for each in reachable.values() if each.id not in left_out), visits, progress)
    changed = desk.store.rows_changed != before
    if access and _only_files_other_returns(desk, shown):
        access = ""
    return SyncResult(
        token, access, sum(result.filed for result in results), changed, next(iter(remarks), "")
    )


def _only_files_other_returns(desk: Desk, employer: Employer) -> bool:
    """Then having no payroll account is no trouble."""
    forms = {each.form.key for each in returns.of_employer(desk, employer)}
    return bool(forms) and "payday" not in forms


def _visit(desk: Desk, others: Iterable[Employer], visits: dict[int, datetime], progress: Progress) -> None:
    """A few at a time, the longest unvisited first. An employer's trouble is told when it is shown."""
    from payday_desktop.workflows.submission import refreshing

    now, awaiting = desk.clock.now(), refreshing.awaiting_status(desk)
    waits = {each: now - visits[each.id] if each.id in visits else timedelta.max for each in others}
    due = [each for each, wait in waits.items() if wait > (_SOON if each.id in awaiting else _SELDOM)]
    for employer in sorted(due, key=waits.__getitem__, reverse=True)[:_VISITS_A_ROUND]:
        visits[employer.id] = now
        try:
            refreshing.refresh(desk, employer, progress)
        except (NotSent, NoAnswer):
            return
        except Problem as problem:
            logs.failed("background refresh", problem)
            continue
        notices.fetch_if_due(desk, employer, progress)


Round = SyncResult  # released name
make_round = sync_once  # released name
