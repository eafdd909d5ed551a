"""Keeping a person's usual pay and deduction settings."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.payroll.settings import PaySettings, SettingChange, check_settings, settings_on
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.store import pay_settings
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
    """Set the named fields of `PaySettings` for pay dates from `start`, until `stop` if there is one."""
    if stop and stop < start:
        raise Problem(tr("This change ends before it starts. Check both dates."))
    for finding in check_settings(replace(on(desk, employer, employee_uid, start), **values)):
        title = fields_of(PaySettings)[finding.field].title
        raise Problem(tr("{field}: {message}", field=title, message=finding.message))
    with desk.store.writing():
        for name, value in values.items():
            pay_settings.put(desk.store, employer.id, employee_uid, SettingChange(name, value, start, stop))


def revise(
    desk: Desk,
    employer: Employer,
    employee_uid: str,
    withdrawn: Iterable[SettingChange],
    start: date,
    values: Mapping[str, Any],
) -> None:
    """Take back mistaken changes and make new ones, all or nothing."""
    with desk.store.writing():
        for mistaken in withdrawn:
            pay_settings.remove(desk.store, employer.id, employee_uid, mistaken)
        change(desk, employer, employee_uid, start, **values)
