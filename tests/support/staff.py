"""Sample employees, and what the practice gateway holds of them."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.simulator.employment import EmploymentService
from payday_desktop.workflows.staff import employees
from tests.support.office import EMPLOYER_IRD, ird_number

STARTED = date(2026, 11, 16)
OPT_OUT = {
    "opted_out": True,
    "opt_out_signed": date(2026, 12, 7),
    "bank_account": "01-0902-0068389-000",
    "account_holder": "S Person",
}


def person(n=1, **fields):
    usual = {
        "first_name": "Sample",
        "last_name": f"Person {n}",
        "ei_name": f"Sample Person {n}",
        "ird_number": ird_number(n),
        "tax_codes": ("M",),
        "start_date": STARTED,
        "kiwisaver": "AE",
        "email": f"person{n}@example.com",
        "street": "1 Sample Street",
        "city": "Wellington",
        "post_code": "6011",
    }
    return Employee(**usual | fields)


def hire(desk, employer, n=1, **fields):
    return employees.add(desk, employer, person(n, **fields)).employee.uid


def edit(desk, uid, **fields):
    before = employees.get(desk, uid).employee
    return employees.save(desk, employees.named(replace(before, **fields), before))


def service(gateway):
    return gateway.service(EmploymentService)


def jobs(gateway, ird=EMPLOYER_IRD):
    return service(gateway).jobs(ird)


def sent(gateway):
    """The operations that change something at IR, in order."""
    changing = ("Create", "Update", "Terminate", "File")
    return [request.operation for request in gateway.requests if request.operation in changing]
