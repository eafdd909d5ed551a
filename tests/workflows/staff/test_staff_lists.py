from datetime import date
from pathlib import Path

import pytest

from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.workflows.imports import employee_import
from payday_desktop.workflows.imports.employee_import import RowOutcome
from payday_desktop.workflows.pay import new_paydays, pay_settings
from payday_desktop.workflows.staff import employee_myir, employee_sync
from tests.support.office import FRIDAY, add_employer, ird_number
from tests.support.payroll import lines_of
from tests.support.staff import edit, hire, sent

LISTS = Path(__file__).parents[2] / "cases" / "staff-lists"
ACCOUNT = "01-0902-0123405-000"


@pytest.fixture
def office(desk):
    return add_employer(desk, "practice")


@pytest.fixture
def take(desk, office, tmp_path):
    def taken(name=None, **cells):
        path = LISTS / name if name else tmp_path / "staff.csv"
        if not name:
            cells = {"Name": "Sample One", "IRD": ird_number(1), "Tax_code": "M"} | cells
            path.write_text(f"{','.join(cells)}\n{','.join(cells.values())}\n".replace("_", " "))
        return employee_import.store(desk, office, employee_import.read(desk, path), starters=False)

    return taken


@pytest.fixture
def settings(desk, office):
    return lambda result, day=FRIDAY: pay_settings.on(desk, office, result.stored.employee.uid, day)


def messages(result):
    return " ".join(each.message for each in result.findings)


def test_a_list_brings_numbers_accounts_and_pay(take, settings):
    results = take("with-everything.csv")
    assert [each.findings for each in results] == [()] * 4
    assert [each.stored.employee.employee_number for each in results] == ["E1", "E2", "E3", "E4"]
    assert (results[0].stored.employee.pay_account, results[0].stored.employee.bank_account) == (ACCOUNT, "")
    assert [
        (
            s.frequency,
            s.usual_pay,
            s.kiwisaver_employee_percent,
            s.esct_percent,
            s.child_support,
            s.tax_percent,
        )
        for s in map(settings, results)
    ] == [
        ("WK", 1200_00, 350, 3000, 85_00, None),
        ("WK", 880_00, 400, 1750, None, None),
        ("WK", 0, None, None, None, None),
        ("WK", 0, None, None, None, 2000),
    ]
    assert [each.fate for each in take("with-everything.csv")] == [RowOutcome.UNCHANGED] * 4


def test_a_payroll_systems_headings_are_known(take, settings):
    (result,) = take("with-pay.csv")
    got = settings(result)
    assert (got.hourly_rate, got.kiwisaver_employee_percent, got.esct_percent) == (25_0000, 800, 1750)


def test_a_changed_rate_applies_from_today_and_replaces_a_salary(take, settings):
    take(Paid="Weekly", Salary="52000", Child_support="50")
    (result,) = take(Hourly_rate="30", Child_support="")
    before, now = settings(result, date(2026, 12, 17)), settings(result)
    assert (before.salary, now.salary, now.hourly_rate, now.child_support) == (52_000_00, 0, 30_0000, 50_00)
    assert (result.fate, "from 18 Dec 2026" in messages(result)) == (RowOutcome.UPDATED, True)


def test_weekly_hours_and_a_workbooks_fractions_are_converted(take, settings):
    (result,) = take(Paid="Fortnightly", Hours_per_week="37.5", KiwiSaver_rate="0.035", ESCT="17.5%")
    got = settings(result)
    assert (got.hours, got.kiwisaver_employee_percent, got.esct_percent) == (75_00, 350, 1750)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"Hourly_rate": "30"}, "“Hourly rate” was not taken. Choose how often"),
        ({"Paid": "Weekly", "Pay_rate": "65000"}, "too much for an hour"),
        ({"Paid": "Weekly", "Salary": "60000", "Hourly_rate": "30"}, "not both"),
        ({"Child_support": "lots"}, "“Child support each pay” was not taken"),
        ({"KiwiSaver": "No", "KiwiSaver_rate": "3.5"}, "rates were not taken"),
    ],
)
def test_a_setting_that_cannot_be_trusted_is_named_and_not_used(take, settings, cells, words):
    (result,) = take(**cells)
    got = settings(result)
    assert words in messages(result)
    assert not (got.salary or got.hourly_rate or got.child_support or got.kiwisaver_employee_percent)


def test_the_listed_pay_is_what_a_payday_starts_with(desk, office, take):
    take("with-everything.csv")
    lines = {
        line.name: line for line in lines_of(desk, new_paydays.start_from_usual_pay(desk, office, FRIDAY))
    }
    tama = lines["Tama Sample"]
    assert (tama.paye, tama.kiwisaver_employee, tama.esct, tama.child_support) == (
        231_39,
        42_00,
        12_60,
        85_00,
    )


@pytest.mark.parametrize(("account", "words"), [("01-0902-0068388-00", "bank's check"), ("12", "not a bank")])
def test_a_bad_account_is_pointed_out(take, account, words):
    (result,) = take(Bank_account=account)
    assert [(each.field, words in each.message) for each in result.findings] == [("pay_account", True)]


def test_a_shared_employee_number_is_pointed_out_and_merges_nobody(take):
    take(Employee_no="e1")
    (result,) = take(Name="Sample Two", IRD=ird_number(2), Employee_no="E1")
    assert (result.fate, "Sample One has this employee number" in messages(result)) == (
        RowOutcome.ADDED,
        True,
    )


def test_ir_is_told_neither_the_number_nor_the_account(desk, employer, gateway, clerk):
    uid = hire(desk, employer, employee_number="PAYROLL-7", pay_account="01-0902-0068388-000")
    upload = employee_myir.prepare(desk, employer).upload.content
    assert employee_sync.sync(desk, employer, clerk) == []
    assert b"PAYROLL-7" not in upload and b"0068388" not in upload
    assert edit(desk, uid, employee_number="8", pay_account=ACCOUNT).status == Status.UP_TO_DATE
    assert (employee_sync.sync(desk, employer, clerk), sent(gateway)) == ([], ["Create"])


def test_full_names_are_divided_or_asked_about(desk, take):
    results = take("full-names.csv")
    assert [each.fate for each in results] == [RowOutcome.ADDED] * 10
    assert [(each.stored.employee.first_name, each.stored.employee.last_name) for each in results] == [
        ("Hemi", "Te Rangi"),
        ("Mere", "Te Aho"),
        ("", ""),
        ("Lupe", "Ah Kuoi"),
        ("Lupe", "Ah Kuoi"),
        ("Gurpreet", ""),
        ("", "Li"),
        ("Jan", "van der Berg"),
        ("Te Aroha", "Smith"),
        ("", ""),
    ]
    asked = [each.name for each in results if "fill in both" in messages(each)]
    assert asked == ["Kim Min Jun", "Miss Li", "Sri Devi Rao"]
    edit(desk, results[2].stored.employee.uid, first_name="Min Jun", last_name="Kim")
    again = take("full-names.csv")
    assert ([each.fate for each in again], "both" in messages(again[2])) == (
        [RowOutcome.UNCHANGED] * 10,
        False,
    )


def test_an_opt_out_in_a_list_says_what_is_refunded(take):
    take(KiwiSaver="AE", Started="16/11/2026")
    (result,) = take(Opt_out="Yes", Opt_out_date="7/12/2026", Bank_account=ACCOUNT)
    employee = result.stored.employee
    assert (employee.bank_account, employee.pay_account, "IR344" in messages(result)) == (
        ACCOUNT,
        ACCOUNT,
        True,
    )


def test_no_name_is_mistaken_for_a_total(take):
    assert [each.name for each in take("named-sum.csv")] == [
        "Aroha Ngata",
        "Sum Chan",
        "Wai Sum",
        "Mele Fifita",
    ]


@pytest.mark.parametrize("name", ["Sum", "Wai Sum", "Total Cleaning", "Sum Total"])
def test_a_name_like_a_total_is_kept_without_an_ird_number(take, name):
    assert [each.name for each in take(Name=name, IRD="", Tax_code="ND", Started="2/11/2026")] == [name]
