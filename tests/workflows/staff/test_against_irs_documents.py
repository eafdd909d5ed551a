"""Rules from IR's Employment build pack, its upload specification and its payroll specification."""

from datetime import date

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.files import hed2
from payday_desktop.files.myir_export import amendment_file, payday_file
from payday_desktop.simulator.employment import Job
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.pay import new_paydays, pay_settings
from payday_desktop.workflows.staff import employee_myir, employee_sync, employees
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.ir_schemas import validate
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, file_one, ird_number, pay_line
from tests.support.payroll import said
from tests.support.staff import OPT_OUT, STARTED, edit, hire, jobs, person, sent, service

CONTACT = {"contact_name": "Sample Clerk", "contact_phone": "040000000", "contact_email": "c@example.com"}
NO_ACCOUNT = OPT_OUT | {"bank_account": "", "account_holder": ""}


def known_to_ir(gateway, employer, *codes):
    job = Job(ird_number(1), "Sample Person 1", list(codes), str(STARTED), "")
    with service(gateway).world.state.transaction() as db:
        service(gateway).keep(db, employer.ird, job)


def records(upload):
    return [row.split(",") for row in upload.content.decode().splitlines()]


@pytest.mark.parametrize(("status", "eligibility"), [("AE", "NE"), ("OK", "EE")])
def test_a_starter_whom_ir_has_already_is_enrolled_by_an_update(
    desk, employer, gateway, clerk, ir, status, eligibility
):
    known_to_ir(gateway, employer, "M")
    uid = hire(desk, employer, kiwisaver=status)
    (remark,) = employee_sync.sync(desk, employer, clerk)
    assert "KiwiSaver form" in remark
    assert employees.get(desk, uid).status == Status.WAITING
    employees.agree(desk, [uid])
    assert employee_sync.sync(desk, employer, clerk) == []
    validate(ir, gateway.requests[-1].body)
    assert f"Eligibility>{eligibility}<".encode() in gateway.requests[-1].body
    edit(desk, uid, email="other@example.com")
    employee_sync.sync(desk, employer, clerk)
    assert (sent(gateway), len(jobs(gateway)[0].kiwisaver)) == (["Create", "Update", "Update"], 1)


def test_saying_how_an_old_hand_once_joined_enrols_nobody(desk, employer):
    uid = employees.add(desk, employer, person(kiwisaver=""), starter=False).employee.uid
    assert edit(desk, uid, kiwisaver="AE").changes == []


@pytest.mark.parametrize(
    ("answer", "status"), [(employees.announce, "not_sent"), (employees.mark_told, "unannounced")]
)
def test_the_clerk_is_asked_about_a_starter_first_met_in_a_pay_file(desk, employer, answer, status):
    lines = [
        pay_line(1, employment_start=date(2026, 12, 14)),
        pay_line(2, employment_start=STARTED),
        pay_line(3),
    ]
    (note,) = new_employees.add_new_employees(desk, employer, lines)
    assert "1 person seems to have just started: Sample Person 1." in note.message
    starter, *others = employees.listed(desk, employer)
    assert [each.status for each in (starter, *others)] == ["may_be_new", "unannounced", "unannounced"]
    assert answer(desk, starter.employee.uid).status == status


def test_an_opt_out_needs_no_bank_account_at_the_gateway(desk, employer, gateway, clerk, ir):
    uid = hire(desk, employer, **NO_ACCOUNT)
    assert employee_sync.sync(desk, employer, clerk) == []
    validate(ir, gateway.requests[-1].body)
    assert (jobs(gateway)[0].kiwisaver, employees.get(desk, uid).status) == (
        ["NE/AE", "opt-out"],
        "up_to_date",
    )


def test_a_seasonal_worker_without_an_ird_number_is_filed_with_a_warning(desk, employer, clerk):
    stored = draft_payday(desk, employer, [pay_line(ird_number="000000000", tax_code="NSW", paye=61_25)])
    assert [(each.field, each.weight.name) for each in returns.findings(desk, stored)] == [
        ("tax_code", "WARNING")
    ]
    assert file_one(desk, stored, clerk).filed


def test_their_record_can_be_saved_and_waits_for_the_number(desk, employer, gateway, clerk):
    stored = employees.add(desk, employer, person(ird_number="000000000", tax_codes=("NSW",)), starter=True)
    (finding,) = [each for each in employees.findings(desk, stored) if each.field == "tax_codes"]
    assert not finding.is_error
    (remark,) = employee_sync.sync(desk, employer, clerk)
    assert "only once they have one" in remark and jobs(gateway) == []


@pytest.mark.parametrize(("at_ir", "ours"), [(("S", "M"), ("M",)), (("M", "S", "WT"), ("M", "WT"))])
def test_a_code_that_only_ir_lists_does_not_double_the_usual_pay(desk, employer, gateway, clerk, at_ir, ours):
    known_to_ir(gateway, employer, *at_ir)
    uid = employees.add(desk, employer, person(tax_codes=ours), starter=False).employee.uid
    pay_settings.change(desk, employer, uid, date.min, frequency="WK", salary=52_000_00)
    stored = new_paydays.start_from_ir(desk, employer, FRIDAY, clerk)
    lines = Draft(desk, stored.id).lines.values()
    assert (tuple(line.tax_code for line in lines), sum(line.gross for line in lines)) == (ours, 1000_00)
    assert any("under the tax code S," in message for _, message in said(desk, stored))


@pytest.mark.parametrize(
    ("fields", "columns"),
    [
        ({"title": "Dr"}, {4: "Doctor"}),
        ({"title": "mrs."}, {4: "Mrs"}),
        ({"title": "Matua"}, {4: ""}),
        ({"unit": "APT 4"}, {22: "APARTMENT", 23: "4", 27: "1 Sample Street"}),
        ({"unit": "4B"}, {22: "UNIT", 23: "4B"}),
        ({"unit": "Lot 4"}, {22: "", 23: "", 27: "Lot 4 1 Sample Street"}),
        ({"unit": "Flat 12345678901"}, {22: "", 23: "", 27: "Flat 12345678901 1 Sample Street"}),
        ({"unit": "Lot 4", "country": "USA", "state": "US-CO"}, {22: "LOT", 31: "US-CO"}),
        ({"unit": "Flat 4", "country": "AUS", "state": "nsw"}, {22: "", 31: "AU-NSW"}),
        ({"state": "Otago"}, {21: "NZL", 31: ""}),
        ({"mobile": "+64 21 555 1234"}, {15: "NZL", 16: "0215551234"}),
        ({**OPT_OUT, "late_reason": "EVNT", "other_late_reason": "Left over"}, {40: "EVNT", 41: ""}),
    ],
)
def test_hed2_spells_as_the_specification_does(desk, fields, columns):
    employer = add_employer(desk, "production", account_id="049091850EMP002")
    entry = hed2.Entry(person(**fields), starting=True, opting_out="opted_out" in fields)
    header, ded, _ = records(hed2.write(employer, [entry]))
    assert (list(hed2.check(entry)), header[1]) == ([], "049091850")
    assert {column: ded[column - 1] for column in columns} == columns


@pytest.mark.parametrize(
    ("fields", "wrong"),
    [
        ({"country": "AUS", "state": "New South Wales"}, ["state"]),
        ({"building": "B" * 51}, ["building"]),
        ({"last_name": "ß" * 26}, ["last_name"]),
        ({"email": "a..b@example.com"}, ["email"]),
        ({"finish_date": STARTED}, ["finish_date"]),
        ({"tax_codes": ("NSW", "WT")}, ["tax_codes"]),
        ({"mobile": "+800 1234 5678"}, ["mobile"]),
        (NO_ACCOUNT, ["bank_account", "account_holder"]),
        *(({**OPT_OUT, "kiwisaver": status}, ["opted_out"]) for status in ("AK", "NK", "CT", "OK", "EE")),
    ],
)
def test_hed2_refuses_what_myir_would(fields, wrong):
    entry = hed2.Entry(person(**fields), starting=True, opting_out="opted_out" in fields)
    assert [each.field for each in hed2.check(entry)] == wrong


def test_hed2_gives_a_late_ird_number_by_ending_the_record_that_had_none(desk):
    employer = add_employer(desk, "production")
    uid = hire(desk, employer, ird_number="000000000", tax_codes=("ND",))
    employee_myir.export(desk, employer, desk.folder / "first.csv")
    employee_myir.record(desk, employer, uploaded=True)
    edit(desk, uid, ird_number=ird_number(1), tax_codes=("M",))
    _, old, old_code, new, new_code = records(employee_myir.prepare(desk, employer).upload)
    assert (old[1], old[8:10], old_code[1]) == ("000000000", ["20261116", "20261218"], "ND")
    assert (new[1], new[8:10], new_code[1]) == (ird_number(1), ["20261116", ""], "M")


@pytest.mark.parametrize(
    ("phone", "written"),
    [("+6441234567", "041234567"), ("(04) 1234567", "04 1234567"), ("04-123 4567", "04-123 4567")],
)
def test_a_payday_files_phone_has_only_the_characters_allowed(desk, phone, written):
    employer, payday = add_employer(desk, "production"), a_payday(**CONTACT | {"contact_phone": phone})
    assert records(payday_file(employer, payday))[0][7] == written
    assert records(amendment_file(employer, payday.header, []))[0][5] == written


@pytest.mark.parametrize(
    "contact", [{"contact_email": "a..b@example.com"}, {"contact_phone": "+61212345678"}]
)
def test_a_contact_that_a_payday_file_cannot_hold_is_refused(desk, contact):
    with pytest.raises(Problem, match="myIR cannot take"):
        payday_file(add_employer(desk, "production"), a_payday(**CONTACT | contact))
