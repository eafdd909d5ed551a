"""Keeping a person's usual pay and deduction settings."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.payroll.settings import (
    PaySettings,
    SettingChange,
    check_settings,
    lapses,
    latest_end,
    settings_on,
    standing,
)
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.store import employees, pay_settings
from payday_desktop.workflows.desk import Desk

ALWAYS = date.min
"""The start of a person's first settings, so that an earlier payday can be worked out too."""


def history(desk: Desk, employer: Employer, employee_uid: str) -> list[SettingChange]:
    return pay_settings.changes(desk.store, employer.id, employee_uid).get(employee_uid, [])


def on(desk: Desk, employer: Employer, employee_uid: str, pay_date: date) -> PaySettings:
    return settings_on(history(desk, employer, employee_uid), pay_date)


def change(
    desk: Desk, employer: Employer, employee_uid: str, start: date, stop: date | None = None, **values: Any
) -> None:
    """Set the named fields of `PaySettings` for pay dates from `start`, until `stop` if there is one.

    Without one, a rate that IR grants only for a time ends as late as IR allows.
    """
    if stop and stop < start:
        raise Problem(tr("This change ends before it starts. Check both dates."))
    for finding in check_settings(replace(on(desk, employer, employee_uid, start), **values)):
        title = fields_of(PaySettings)[finding.field].title
        raise Problem(tr("{field}: {message}", field=title, message=finding.message))
    with desk.store.writing():
        employee = employees.record(desk.store, employee_uid)
        for name, value in values.items():
            end = stop
            if end is None and lapses(name, value, employee.tax_codes if employee else ()):
                end = usual_end(desk, name, start)
            pay_settings.put(desk.store, employer.id, employee_uid, SettingChange(name, value, start, end))


def usual_end(desk: Desk, name: str, start: date) -> date:
    return latest_end(name, desk.clock.today() if start == ALWAYS else start)


def revise(
    desk: Desk,
    employer: Employer,
    employee_uid: str,
    withdrawn: Iterable[SettingChange],
    start: date,
    values: Mapping[str, Any],
    ends: Mapping[str, date] | None = None,
) -> None:
    """Take back mistaken changes, make new ones and set the last day of any that stand, all or nothing."""
    with desk.store.writing():
        for mistaken in withdrawn:
            pay_settings.remove(desk.store, employer.id, employee_uid, mistaken)
        change(desk, employer, employee_uid, start, **values)
        in_force = standing(history(desk, employer, employee_uid), start)
        for name, end in (ends or {}).items():
            if ending := in_force.get(name):
                pay_settings.remove(desk.store, employer.id, employee_uid, ending)
                change(desk, employer, employee_uid, ending.start, end, **{name: ending.value})
