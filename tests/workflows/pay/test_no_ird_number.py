from dataclasses import replace
from datetime import timedelta

import pytest

from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.domain.joining.staff_row import StaffRow, check_rows
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.store import opening_balances, person_pay
from payday_desktop.workflows.pay import new_paydays, payslips, statements, updating, wages
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import filing
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import filed_payday
from tests.support.office import FRIDAY, ird_number, pay_line
from tests.support.payroll import employ, lines_of, said

ACCOUNTS = "01-0902-0006858-000", "01-0902-0008220-000"
JOHN = {"first_name": "John", "last_name": "Sample", "ird_number": NOT_SUPPLIED, "tax_codes": ("ND",)}
EARLIER = FRIDAY - timedelta(7)


@pytest.fixture
def john(desk, employer):
    def add(n, name="John Sample"):
        details = JOHN | {"ei_name": name, "pay_account": ACCOUNTS[n]}
        return employ(desk, employer, details=details, hourly_rate=25_0000, hours=40_00 - n * 10_00)

    return add


def test_namesakes_are_stopped_and_never_added_together(desk, employer, john):
    john(0), john(1)
    first = new_paydays.start_from_usual_pay(desk, employer, EARLIER)
    assert [message[:30] for _, message in said(desk, first)] == ["Two people with no IRD number "] * 2
    second = new_paydays.start_from_last(desk, employer, FRIDAY)
    assert sorted(line.gross for line in lines_of(desk, second)) == [750_00, 1000_00]


def test_namesakes_told_apart_are_each_paid(desk, employer, john):
    _, second = john(0), john(1)
    payday = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    employees.save(desk, replace(second, ei_name="John Ben Sample"))
    draft = Draft(desk, payday.id)
    draft.apply(updating.up_to_date(desk, draft))
    paid = {each.account: each.balance.owed for each in wages.prepare(desk, payday.id).payees}
    assert paid == {ACCOUNTS[0]: 532_50, ACCOUNTS[1]: 399_38}


def test_pay_from_before_a_number_came_is_still_theirs(desk, employer, clerk, john):
    person = john(0)
    first = new_paydays.start_from_usual_pay(desk, employer, EARLIER)
    filing.file(desk, [first.id], clerk)
    employees.save(desk, replace(person, ird_number=ird_number(5), tax_codes=("NSW",)))
    second = new_paydays.start_from_last(desk, employer, FRIDAY)
    assert said(desk, second) == []
    assert "('Gross', 100000, 200000)" in repr(payslips.payslips(desk, second.id))
    year = tax_year_start(FRIDAY), FRIDAY
    assert list(reports.earnings_by_person(desk, employer.id, *year)) == [ird_number(5)]
    assert len(person_pay.filed(desk.store, employer.id, *year, ird_number(5))) == 1
    assert [each.account for each in wages.prepare(desk, first.id).payees] == [ACCOUNTS[0]]


@pytest.mark.parametrize("linked", [True, False])
def test_a_new_name_keeps_the_year_to_date(desk, employer, john, linked):
    person = john(0)
    balance = OpeningBalance(name=person.name, ird_number=NOT_SUPPLIED, gross=50_00)
    opening_balances.put(desk.store, employer.id, EARLIER - timedelta(7), [balance])
    paid = pay_line(name=person.name, ird_number=NOT_SUPPLIED, employee=person.uid if linked else "")
    filed_payday(desk, employer, [paid], EARLIER)
    stale = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    employees.save(desk, replace(person, ei_name="Hone Sample"))
    assert "('Gross', 100000, 155000)" in repr(payslips.payslips(desk, stale.id))
    (hone,) = statements.people(desk, employer, year := reports.TaxYear.of(FRIDAY))
    assert (hone.name, hone.totals["gross"]) == ("Hone Sample", 550_00)
    assert "'11 Dec 2026', 50000" in repr(statements.statement(desk, employer, year, hone))

    filed_payday(desk, employer, [paid.changed(employee="", gross=70_00)], FRIDAY + timedelta(7))
    people = [(each.name, each.totals["gross"]) for each in statements.people(desk, employer, year)]
    assert people == [("Hone Sample", 550_00), ("John Sample", 70_00)]


def test_the_staff_list_says_what_a_blank_needs():
    row = StaffRow(**JOHN, start_date=EARLIER, kiwisaver="no")
    seasonal = row.changed(first_name="Sam", ird_number="", tax_codes=("NSW",), kiwisaver="")
    found = check_rows([row, row, seasonal], "WK", FRIDAY, FRIDAY)
    assert {place: [each.field for each in findings] for place, findings in found.items()}.keys() == {1, 2}
    assert "middle name" in found[1][0].message
    assert "Enter 0" in found[2][0].message
    assert {each.field for each in found[2]} == {"ird_number"}
    assert seasonal.employee.kiwisaver == "NK"
