"""The AIM statement before another, whose liability decides the other's instalment. It is never guessed."""

from datetime import date
from typing import TYPE_CHECKING

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms import aim
from payday_desktop.domain.other_forms.aim_statement import Statement
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import show_date
from payday_desktop.gateway.failures import Refused
from payday_desktop.i18n import tr
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit

if TYPE_CHECKING:
    from payday_desktop.gateway.return_service import ReturnService

# Not one of the business's periods, from before AIM, or it has filed no statement at all.
_NO_STATEMENT = frozenset({104, 105, 113, 114, 119})


def filed_here(desk: Desk, employer_id: int, day: date) -> Statement | None:
    """The latest statement in our records that was filed for an earlier period."""
    earlier = stored_returns.between(desk.store, employer_id, aim.AIM.key, date.min, day)
    filed = [each.filed.header for each in earlier if each.filed and each.day != day]
    return max(filed, key=lambda each: each.period_end, default=None)


def at_ir(desk: Desk, ir: "ReturnService", day: date) -> Statement | None:
    """IR's copy of one period's statement. Raises if there is one that IR will not show."""
    from payday_desktop.workflows.submission import reconcile

    ours = [
        each
        for each in stored_returns.between(desk.store, ir.employer.id, aim.AIM.key, day, day)
        if each.filed
    ]
    try:
        for found in ir.returns(day):
            behind = ours and reconcile.lags(desk, ours[0], found)
            statement: Statement = ours[0].standing.header if behind else found.contents.header
            return statement
        listed = any(status.is_a_return for status in ir.statuses(day))
    except Refused as refusal:
        if not _NO_STATEMENT.issuperset(refusal.codes):
            raise
        listed = False
    if listed or any(reconcile.just_sent(desk, ir.employer.id, each.uid) for each in ours):
        raise NotShown(day)
    return None


class NotShown(Problem):
    def __init__(self, day: date) -> None:
        super().__init__(
            tr(
                "IR does not show the statement for {day} yet, and this instalment depends on it. "
                "Try again later.",
                day=show_date(day),
            )
        )


def following_ir(desk: Desk, ir: "ReturnService", statement: Statement) -> Statement:
    """The statement as it follows the one before it at IR. It is unchanged if IR lacks that one."""
    possible = aim.periods_before(statement)
    for day in possible:
        if previous := at_ir(desk, ir, day):
            return aim.after(statement, previous.liability)
    # With room for only one month before it, it can be the year's first of two months.
    return statement if len(possible) > 1 or statement.mid_year_entry else aim.after(statement, 0)


def pass_on(desk: Desk, filed: StoredReturn) -> None:
    """Once a statement or its amendment is filed, the next one's draft follows it."""
    assert filed.day
    for later in stored_returns.between(desk.store, filed.employer_id, aim.AIM.key, filed.day, date.max):
        statement: Statement = later.latest.header
        if later.latest.state.editable and later.day and filed.day in aim.periods_before(statement):
            previous = filed_here(desk, filed.employer_id, later.day)
            if previous and (followed := aim.after(statement, previous.liability)) != statement:
                Draft(desk, later.id).apply(DraftEdit(followed))
