"""Keeping the pay settings that a staff list gives for someone."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.payroll.settings import SMALL_SALARY, PaySettings, check_settings, settings_on
from payday_desktop.domain.staff.employee import NOT_A_MEMBER, Employee
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.employee_parts import Incoming
from payday_desktop.i18n import tr
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings

_FIELDS = fields_of(PaySettings)
_KIWISAVER_RATES = ("kiwisaver_employee_percent", "kiwisaver_employer_percent")
_USUAL_PAY = ("salary", "hourly_rate")


def keep(
    desk: Desk, employer: Employer, employee: Employee, incoming: Incoming
) -> tuple[bool, list[Finding]]:
    """Whether anything changed, and what to tell the clerk. A changed setting applies from today."""
    found = [_not_taken(title, why) for title, why in incoming.refused_settings]
    if not incoming.settings:
        return False, found
    values, today = dict(incoming.settings), desk.clock.today()
    history = pay_settings.history(desk, employer, employee.uid)
    standing = settings_on(history, today)
    found += _drop_unmeant(values, employee, incoming)
    found += _drop_refused(values, standing)
    values = {name: value for name, value in values.items() if value != getattr(standing, name)}
    if not values:
        return False, found
    pay_settings.change(desk, employer, employee.uid, today if history else pay_settings.ALWAYS, **values)
    if history:
        titles = ", ".join(_FIELDS[name].title for name in values)
        message = tr("Changed for paydays from {day}: {settings}.", day=show_date(today), settings=titles)
        found.append(warning("", message))
    if 0 < values.get("salary", 0) < SMALL_SALARY:
        message = tr(
            "{amount} is taken as a whole year's salary. Check it.", amount=dollars(values["salary"])
        )
        found.append(warning("", message))
    return True, found


def _not_taken(title: str, why: str) -> Finding:
    return error("", tr("“{setting}” was not taken. {why}", setting=title, why=why))


def _drop_unmeant(values: dict[str, Any], employee: Employee, incoming: Incoming) -> Iterator[Finding]:
    """Payroll systems list a default rate for everyone, and here a rate would start deductions."""
    left = employee.deductions_stop is not None
    if incoming.out_of_kiwisaver or left or employee.kiwisaver in ("NK", "CT", NOT_A_MEMBER):
        rates = [values.pop(name, None) for name in _KIWISAVER_RATES]
        if any(rates):
            yield warning("", tr("They are not in KiwiSaver, so their KiwiSaver rates were not taken."))
    if values.get("kiwisaver_employer_percent") == 0 and not values.get("kiwisaver_employee_percent"):
        del values["kiwisaver_employer_percent"]


def _drop_refused(values: dict[str, Any], standing: PaySettings) -> Iterator[Finding]:
    if any(values.get(name) for name in _USUAL_PAY):
        # A salary takes the place of an hourly rate, and the other way round.
        values.update({name: values.get(name, 0) for name in _USUAL_PAY})
    while values and (finding := next(iter(check_settings(replace(standing, **values))), None)):
        about_usual_pay = finding.field in ("frequency", *_USUAL_PAY)
        at_fault = [name for name in (_USUAL_PAY if about_usual_pay else [finding.field]) if name in values]
        for name in at_fault or list(values):
            if values.pop(name):
                yield _not_taken(_FIELDS[name].title, finding.message)
