"""Listing as employees the people first met in a pay file."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.full_names import surname_first
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_valid_ird
from payday_desktop.domain.values.names import could_be_one_person, folded, in_a_row
from payday_desktop.i18n import tr, trn
from payday_desktop.store import employees, joining
from payday_desktop.workflows.desk import Desk

_MOST_NAMED = 5


def add_new_employees(
    desk: Desk, employer: Employer, lines: Sequence[PayLine], progress: Progress = QUIET, *, ask: bool = True
) -> list[Finding]:
    """List the people in a pay file whom we do not have. They are not announced to IR.

    With `ask`, the clerk is asked about those who seem to have just started. Gives a note that says so.
    """
    with desk.store.writing():
        known = employees.identities(desk.store, employer.id)
        numbers = {number for number, _ in known}
        unnumbered = {name for number, name in known if number in ("", NOT_SUPPLIED)}
        names = {name for _, name in known}
        by_number: dict[str, dict[str, Any]] = {}
        by_name: dict[str, dict[str, Any]] = {}
        disputed = set()
        for line in progress.over(lines, tr("Looking for new people"), len(lines)):
            number = line.ird_number
            if not (number and line.name) or (number in numbers and number != NOT_SUPPLIED):
                continue
            name = folded(line.name)
            # A mistyped number says no more about who it is than a missing one.
            if not is_valid_ird(number):
                _note(by_name.setdefault(name, {}), line)
            elif name not in unnumbered:
                cells = by_number.setdefault(number, {})
                if cells and not could_be_one_person(cells["ei_name"], line.name):
                    disputed.add(number)
                _note(cells, line)
                names.add(name)
        # Two people under one number must not become one employee.
        for number in disputed:
            del by_number[number]
        _mend_numbers(desk, employer, known, by_number)
        new = [*by_number.values(), *(cells for name, cells in by_name.items() if name not in names)]
        starting = set()
        if new and ask:
            paid_before = bool(known and joining.pay_dates_to(desk.store, employer.id, date.max))
            starting = {line.name for line in lines if _seems_new(line, paid_before)}
        starters = [cells for cells in new if cells["ei_name"] in starting]
        others = [cells for cells in new if cells["ei_name"] not in starting]
        listing = progress.over(others, tr("Listing new people"), len(others))
        employees.add_unannounced(desk.store, employer.id, listing)
        employees.add_unannounced(desk.store, employer.id, starters, may_be_new=True)
    return [_question([cells["ei_name"] for cells in starters])] if starters else []


def _seems_new(line: PayLine, paid_before: bool) -> bool:
    """Most pay files give no start dates. Then the sign is being a stranger after the first payday."""
    if line.employment_start is None:
        return paid_before
    return bool(line.period_start and line.employment_start >= line.period_start)


def _question(names: Sequence[str]) -> Finding:
    message = trn(
        "{n} person seems to have just started: {names}. Under Employees, say whether IR should be told.",
        "{n} people seem to have just started: {names}. Under Employees, say whether IR should be told.",
        len(names),
        names=in_a_row(names, _MOST_NAMED),
    )
    return warning("", message)


def _mend_numbers(
    desk: Desk, employer: Employer, known: list[tuple[str, str]], new: dict[str, dict[str, Any]]
) -> None:
    """Someone first met under a mistyped number gets the right one, and is taken out of `new`."""
    if not (new and known):
        return
    numbers = {folded(cells["ei_name"]): number for number, cells in new.items()}
    for mistyped, name in known:
        if name not in numbers or is_valid_ird(mistyped):
            continue
        for stored in employees.with_number(desk.store, employer.id, mistyped):
            same = (
                stored.status in (Status.UNANNOUNCED, Status.MAY_BE_NEW)
                and folded(stored.employee.name) == name
            )
            if same and (number := numbers.pop(name, None)):
                mended = replace(stored.employee, ird_number=number)
                employees.put(desk.store, replace(stored, employee=mended).noting(told=mended))
                del new[number]


def _note(cells: dict[str, Any], line: PayLine) -> None:
    """Add what one pay line says to the stored form of an `Employee`."""
    cells["ei_name"], cells["ird_number"] = line.name, line.ird_number
    if "," in line.name and (parts := surname_first(line.name)):
        cells["first_name"], cells["last_name"] = parts.first_name, parts.last_name
    codes = cells.setdefault("tax_codes", [])
    if line.tax_code and line.tax_code not in codes:
        # A later code replaces an earlier, but contract work can go on beside wages.
        kept = [code for code in codes if (code == "WT") != (line.tax_code == "WT")]
        cells["tax_codes"] = sorted([line.tax_code, *kept], key=lambda code: code == "WT")
    if line.employment_start:
        cells["start_date"] = line.employment_start.isoformat()
        cells.pop("finish_date", None)
    if line.employment_finish:
        cells["finish_date"] = line.employment_finish.isoformat()


meet = add_new_employees  # released name
