"""The sample employer, for trying the app at the practice gateway."""

import json
from datetime import timedelta
from typing import Any

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.admin.employer import PRACTICE, Employer
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.payroll.settings import PaySettings
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.records import from_texts
from payday_desktop.store import employees
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import new_paydays, pay_settings, rates


def set_up(desk: Desk) -> tuple[Employer, StoredReturn]:
    """Add the sample employer and its people, with a payday worked out and ready to file."""
    sample = json.loads((RESOURCES / "sample" / "employer.json").read_text(encoding="utf-8"))
    # Once the rates have run out, the sample is paid on the last day that they cover.
    pay_date = min(desk.clock.today(), max(each.rates.last_pay_date for each in rates.listed(desk)))
    with desk.store.writing():
        employer = employers.save(desk, from_texts(Employer, sample["employer"], gateway=PRACTICE))
        for person in sample["people"]:
            employee = from_texts(Employee, person["employee"], start_date=pay_date - timedelta(days=400))
            items = tuple(from_texts(PayItem, texts) for texts in person.get("usual_items", ()))
            _employ(desk, employer, employee, person["pay"], items)
        return employer, new_paydays.start_from_usual_pay(desk, employer, pay_date)


def _employ(
    desk: Desk, employer: Employer, employee: Employee, pay: dict[str, str], items: tuple[PayItem, ...]
) -> None:
    # The practice gateway has never heard of them, so they go to it as starters with the first payday.
    uid = employees.add(desk.store, employer.id, employee).employee.uid
    settings = from_texts(PaySettings, pay)
    values: dict[str, Any] = {name: getattr(settings, name) for name in pay}
    if items:
        values["usual_items"] = items
    pay_settings.change(desk, employer, uid, pay_settings.ALWAYS, **values)
