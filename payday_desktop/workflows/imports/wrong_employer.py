"""Noticing that a spreadsheet, which names no employer, pays another employer's people."""

from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.values.ird import is_valid_ird
from payday_desktop.files.found import FoundPayday
from payday_desktop.i18n import tr
from payday_desktop.store import employees
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns

_LINES_CONSIDERED = 200


def doubts(desk: Desk, employer: Employer, found: FoundPayday) -> list[Finding]:
    """A query when another employer has most of the file's people, and more of them than this one has."""
    if found.account:
        return []
    numbers = set(
        filter(is_valid_ird, (line.ird_number for line in found.contents.lines[:_LINES_CONSIDERED]))
    )
    known = employees.count_with_numbers(desk.store, numbers)
    own = known.pop(employer.id, 0)
    for employer_id, count in known.most_common():
        if count <= own or 2 * count <= len(numbers):
            break
        other = employers.get(desk, employer_id)
        if other.ird != employer.ird and len(numbers & _last_paid(desk, employer)) < count:
            message = tr(
                "This looks like the pay of {other}, not of {name}: most of the people in {file} are its "
                "employees. If so, cancel the import or delete the draft, and import it for {other}.",
                other=other.name,
                name=employer.name,
                file=found.source,
            )
            return [query("", message)]
    return []


def _last_paid(desk: Desk, employer: Employer) -> set[str]:
    """The IRD numbers on the last filed payday, so that a question once answered is not asked each week."""
    paydays = stored_returns.between(desk.store, employer.id, "payday", date.min, date.max)
    filed = [each for each in paydays if each.filed and not each.reversed]
    last = max(filed, key=lambda each: each.day or date.min, default=None)
    return {line.ird_number for line in returns.contents(desk, last).lines} if last else set()
