"""The round that the window makes by itself. It never asks anyone to sign in."""

from dataclasses import dataclass

from payday_desktop.domain.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.tokens import Token
from payday_desktop.workflows import backups, employers, returns
from payday_desktop.workflows.desk import Desk


@dataclass(frozen=True, slots=True)
class Round:
    token: Token | None
    """The shown employer's."""
    access_problem: str | None = None
    """None when access was not checked this time."""
    filed: int = 0
    changed: bool = False
    remark: str = ""


def make_round(desk: Desk, shown: Employer, checked_with: Token | None, progress: Progress) -> Round:
    """Back up; then, where signed in, send the queue, settle, and fetch statuses and notices."""
    remarks = []
    try:
        backups.back_up_if_due(desk)
    except Problem as problem:
        remarks.append(str(problem))
    everyone = employers.everyone(desk)
    signed_in = {gateway for gateway in {each.gateway for each in everyone} if desk.sessions.current(gateway)}
    if not signed_in:
        return Round(None, remark="".join(remarks))

    from payday_desktop.workflows import filing, notices, refreshing

    token = desk.sessions.known(shown.gateway)
    access = refreshing.access_problem(desk, shown, progress) if token and token != checked_with else None
    reachable = {each.id: each for each in everyone if each.gateway in signed_in}
    before = desk.store.connection.total_changes
    waiting = [each for each in returns.unfiled(desk) if each.employer_id in reachable]
    results = filing.file(desk, [each.id for each in waiting if each.latest.queued], progress).results
    wanted = {shown.id, *(each.employer_id for each in waiting if each.doubtful)} - (
        {shown.id} if access else set()
    )
    remarks += refreshing.refresh_all(
        desk, [each for each in reachable.values() if each.id in wanted], progress
    )
    if token and not access:
        notices.fetch_if_due(desk, shown, progress)
    changed = desk.store.connection.total_changes != before
    return Round(token, access, sum(result.filed for result in results), changed, next(iter(remarks), ""))
