"""Setting an employer up: its pay cycle, and its staff as typed in a grid."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.admin.employer import Employer, check_employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.joining.staff_row import StaffRow, check_rows
from payday_desktop.domain.pay.payday import FREQUENCY
from payday_desktop.domain.payroll.settings import settings_on
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import is_supplied
from payday_desktop.files.employee_parts import EmployeeFile, Incoming
from payday_desktop.i18n import tr, trn
from payday_desktop.store import pay_settings, staff_directory
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import employee_import
from payday_desktop.workflows.pay import pay_cycles


def with_cycle_as_it_stands(desk: Desk, employer: Employer) -> Employer:
    """The cycle that was chosen has moved on with each payday since."""
    if (cycle := pay_cycles.as_it_stands(desk, employer)) is None:
        return employer
    return replace(
        employer, pay_frequency=cycle.frequency, cycle_payday=cycle.payday, cycle_period_end=cycle.period_end
    )


def check_cycle(desk: Desk, employer: Employer) -> Iterator[Finding]:
    """A new cycle should take up where the paydays so far leave off."""
    yield from (found := list(check_employer(employer)))
    if found or (cycle := employer.cycle) is None:
        return
    paid = Counter(
        settings_on(changes, cycle.payday).frequency
        for changes in pay_settings.changes(desk.store, employer.id).values()
    )
    del paid[""]
    if paid and cycle.frequency not in paid:
        ((frequency, count),) = paid.most_common(1)
        message = trn(
            "{n} person's pay is still set to “{frequency}”. Change it, and their hours, under Employees.",
            "{n} people's pay is still set to “{frequency}”. Change it, and their hours, under Employees.",
            count,
            frequency=FREQUENCY.show(frequency),
        )
        yield warning("pay_frequency", message)
    if (latest := pay_cycles.latest_regular(desk, employer, cycle.frequency)) is None:
        return
    last_paid, paid_up_to = latest
    if cycle.payday <= last_paid:
        yield error(
            "cycle_payday", tr("The last payday was {date}. Enter a later one.", date=show_date(last_paid))
        )
    elif paid_up_to > date.min and cycle.period_for(cycle.payday)[0] != paid_up_to + timedelta(1):
        message = tr(
            "The last payday paid for work up to {date}, and this period does not start the day after. "
            "Check that no day is paid twice or missed.",
            date=show_date(paid_up_to),
        )
        yield warning("cycle_period_end", message)


def staff_names(desk: Desk, employer: Employer) -> list[str]:
    return [each.name for each in staff_directory.of_employer(desk.store, employer.id)]


def _starters_from(desk: Desk, employer: Employer) -> date:
    """Anyone who began before the first period here was paid by the earlier system, so IR knows them."""
    cycle = employer.cycle
    return cycle.period_for(cycle.payday)[0] if cycle else desk.clock.today()


def check_staff(desk: Desk, employer: Employer, rows: Sequence[StaffRow]) -> dict[int, list[Finding]]:
    found = check_rows(
        rows, employer.pay_frequency or "WK", _starters_from(desk, employer), desk.clock.today()
    )
    listed = staff_directory.of_employer(desk.store, employer.id)
    for place, row in enumerate(rows):
        if is_supplied(row.ird_number) and (known := listed.find(row.ird_number, "", "").person):
            message = tr(
                "{name} is listed already with this IRD number. Change them under Employees.", name=known.name
            )
            found.setdefault(place, []).append(error("ird_number", message))
    return found


def add_staff(desk: Desk, employer: Employer, rows: Sequence[StaffRow]) -> None:
    """All of them, each with their usual pay, or none."""
    since = _starters_from(desk, employer)
    with desk.store.writing():
        for starters in (False, True):
            people = tuple(
                Incoming(number, row.employee, settings=row.settings(employer.pay_frequency))
                for number, row in enumerate(rows, 1)
                if row.is_starter(since) == starters
            )
            for result in employee_import.store(desk, employer, EmployeeFile("", people), starters=starters):
                if result.stored is None:
                    raise Problem(
                        tr("{place}: {message}", place=result.name, message=result.findings[0].message)
                    )
