"""Adding opening balances to a year's totals, and saying what a total lacks."""

from collections.abc import Callable, Iterable
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.i18n import trn
from payday_desktop.store import opening_balances
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining.coverage import coverage as coverage


def balances_date(desk: Desk, employer_id: int, last: date, *, part_of_day: bool = False) -> date | None:
    """The date of the balances that a total up to `last` starts from. It cannot use any that go beyond it."""
    as_at = opening_balances.as_at(desk.store, employer_id, last)
    if as_at is None or as_at > last or (as_at == last and part_of_day):
        return None
    return as_at


def about_each_year(
    desk: Desk, employer: Employer, last: date, *, part_of_day: bool = False
) -> Callable[[str], str]:
    """For a `PayLine.person`, what their year to date includes or lacks. Empty when it is simply whole."""
    held, as_at = coverage(desk, employer), balances_date(desk, employer.id, last, part_of_day=part_of_day)
    with_balance, without = held.about_year(last, as_at), held.about_year(last, None)

    def about(person: str) -> str:
        has_one = as_at and opening_balances.of_person(desk.store, employer.id, as_at, person)
        return with_balance if has_one else without

    return about


def about_year(desk: Desk, employer: Employer, last: date, people: Iterable[str]) -> list[str]:
    """The same, said once for a list of people."""
    held, as_at = coverage(desk, employer), balances_date(desk, employer.id, last)
    notes = [held.about_year(last, as_at)]
    if as_at and (lacking := held.about_year(last, None)):
        have = {each.person for each in opening_balances.of_year(desk.store, employer.id, as_at)}
        if count := sum(person not in have for person in people):
            none = trn("{n} person has no opening balance.", "{n} people have no opening balance.", count)
            notes.append(f"{none} {lacking}")
    return list(filter(None, notes))
