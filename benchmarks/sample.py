"""Seeded sample data. Everyone earns a different amount and their deductions are right, as in real pay."""

import random
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from itertools import count
from pathlib import Path

from stdnum.nz.ird import calc_check_digit

from payday_desktop.domain.admin.employer import PRACTICE, Employer
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.payroll.deductions import FIGURES, Pay, calculate
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Purpose, Route, StoredReturn
from payday_desktop.domain.values.clock import Clock
from payday_desktop.files.myir_export import payday_file
from payday_desktop.store import revisions
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.pay import rates
from payday_desktop.workflows.submission import returns

WEEK = timedelta(weeks=1)
EMPLOYER = Employer(
    name="Sample Works",
    ird="049091850",
    gateway=PRACTICE,
    contact_name="Sample Clerk",
    contact_phone="040000000",
    contact_email="clerk@example.com",
)
_RATES = max((each.rates for each in rates.listed(None)), key=lambda each: each.last_pay_date)
PAY_DATE = min(Clock().today(), _RATES.last_pay_date)
_CODES = ("M",) * 6 + ("MSL", "MSL", "ME", "S", "SH")


def _ird_numbers() -> Iterator[str]:
    for base in map(str, count(10_000_000)):
        if len(digit := calc_check_digit(base)) == 1:
            yield base + digit


def _itemised(line: PayLine) -> PayLine:
    overtime = line.gross // 10
    items = [
        PayItem(kind="ordinary", hours=line.hours - 200, amount=line.gross - overtime),
        PayItem(kind="overtime", hours=200, amount=overtime),
        PayItem(kind="non_taxable_allowance", description="Tools", amount=15_00),
    ]
    return itemising.with_items(line, items)


def pay_lines(people: int, day: date = PAY_DATE) -> Iterator[PayLine]:
    """One person in four has three pay items."""
    chance, rates_then = random.Random(1), rates.book(None).find(day) or _RATES
    for n, number in zip(range(1, people + 1), _ird_numbers(), strict=False):
        member = chance.random() < 0.8
        pay = Pay(
            tax_code=chance.choice(_CODES),
            frequency="WK",
            regular_pay=chance.randrange(400_00, 3000_00),
            kiwisaver_employee_percent=member * chance.choice((400, 600, 800)),
            kiwisaver_employer_percent=member * 400,
            esct_percent=chance.choice((1750, 3000, 3300)),
        )
        deductions = calculate(pay, rates_then)
        line = PayLine(
            name=f"Sample Person {chance.randrange(10**6)}-{n}",
            ird_number=number,
            tax_code=pay.tax_code,
            hours=chance.randrange(60, 200) * 25,
            gross=pay.gross,
            period_start=day - WEEK,
            period_end=day - timedelta(days=1),
            frequency=pay.frequency,
            reference=f"0123456789ab-{n}",
            **{name: figure for name in FIGURES if (figure := getattr(deductions, name))},
        )
        yield line if n % 4 else _itemised(line)


def payday(people: int, day: date = PAY_DATE) -> Payday:
    header = returns.with_employer_details(PaydayHeader(pay_date=day), EMPLOYER)
    return Contents(header, list(pay_lines(people, day)))


def write_pay_files(folder: str, people: int) -> None:
    """A HEI2 file, which has no place for items, and a copy in which one person is paid a cent more."""
    pay = payday(people)
    first, *others = pay.lines
    corrected = Contents(pay.header, [first.changed(gross=first.gross + 1), *others])
    Path(folder).mkdir()
    for name, contents in (("pay.csv", pay), ("corrected.csv", corrected)):
        Path(folder, name).write_bytes(payday_file(EMPLOYER, contents).content)


def add_employer(gateway: str) -> None:
    """Or send the one that is there to this gateway."""
    with Desk() as desk:
        (employer,) = employers.everyone(desk) or [EMPLOYER]
        employers.save(desk, replace(employer, gateway=gateway))


def add_draft(desk: Desk, employer: Employer, people: int) -> StoredReturn:
    pay = payday(people)
    new_employees.add_new_employees(desk, employer, pay.lines)
    return returns.create(desk, employer, PAYDAY, pay)


def add_one_draft(people: int) -> None:
    with Desk() as desk:
        add_draft(desk, employers.save(desk, EMPLOYER), people)


def _add_history(desk: Desk, employer: Employer, people: int, weeks: int) -> None:
    """Weekly paydays that were filed and processed, and this week's as a draft."""
    store, now, pay = desk.store, desk.clock.now(), payday(people)
    with store.writing():
        for week in range(weeks, 0, -1):
            day = PAY_DATE - week * WEEK
            period = {"period_start": day - WEEK, "period_end": day - timedelta(days=1)}
            return_id = revisions.add_return(store, employer.id, PAYDAY)
            lines = revisions.numbered(store, return_id, [line.changed(**period) for line in pay.lines])
            placed = Contents(replace(pay.header, pay_date=day), lines)
            revision_id = revisions.add_revision(store, return_id, PAYDAY, Purpose.ORIGINAL, placed)
            revisions.mark_filed(store, revision_id, Route.GATEWAY, now, "sample.clerk")
            revisions.set_key(store, return_id, str(return_id))
            revisions.set_status(store, return_id, "Ontime-processed", now)
        add_draft(desk, employer, people)


def add_seven_years() -> None:
    with Desk() as desk:
        _add_history(desk, employers.save(desk, EMPLOYER), people=500, weeks=7 * 52)


def add_bureau(clients: int) -> None:
    with Desk() as desk:
        for n, number in zip(range(1, clients + 1), _ird_numbers(), strict=False):
            client = employers.save(desk, replace(EMPLOYER, name=f"Sample Client {n}", ird=number))
            _add_history(desk, client, people=5, weeks=8)
