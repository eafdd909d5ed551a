from dataclasses import replace
from datetime import date

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.files import hed2, staff_list
from payday_desktop.files.tables import read_tables
from payday_desktop.files.template import write_template
from payday_desktop.simulator.employment import Job
from payday_desktop.workflows.imports import employee_import, new_employees
from payday_desktop.workflows.imports.employee_import import RowOutcome
from payday_desktop.workflows.staff import employee_myir, employee_sync, employees
from tests.support.office import EMPLOYER_IRD, FRIDAY, add_employer, ird_number, pay_line
from tests.support.staff import OPT_OUT, edit, hire, jobs, person, sent, service

LEFT = date(2026, 12, 11)
HEADINGS = "Surname,Given name,IRD No.,Tax Code,Date started,DOB,Mobile,Bank account\n"
ROW = f"Tāne,Mere,{ird_number(1)},m sl,16/11/2026,3 Feb 1990,021 555 1234,01-0902-0068389-00\n"


@pytest.fixture
def take(desk, employer, tmp_path):
    def taken(content, into=employer, **options):
        path = tmp_path / "staff.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return employee_import.store(desk, into, employee_import.read(desk, path), **options)

    return taken


def errors(result):
    return {finding.field for finding in result.findings if finding.is_error}


def test_irs_example_has_all_eleven_accounted_for_and_nobody_merged(desk, take, gateway, ir):
    content = (ir / "upload-files/ED_Test_HED2_2021_example.csv").read_bytes()
    with pytest.raises(Problem, match="for the employer 123-123-123"):
        take(content)
    theirs = add_employer(desk, gateway.url, ird="123123123")
    results = take(content, theirs)
    assert [each.fate for each in results] == [RowOutcome.ADDED] * 11
    assert len({each.employee.name for each in employees.listed(desk, theirs)}) == 11
    for each in results:
        employee = each.stored.employee
        assert errors(each) & ({"tax_codes"} if employee.ird_number == "000000000" else {"ird_number"})
    assert [each.row for each in results if not each.stored.employee.tax_codes] == [12, 18]
    assert all("tax_codes" in errors(each) for each in results if each.row in (12, 18))
    assert [each.fate for each in take(content, theirs)] == [RowOutcome.UNCHANGED] * 11


def test_irs_template_is_read_with_every_column_and_every_choice_it_offers(desk, employer, ir, tmp_path):
    original = ir / "upload-files/employee-details-template.xls"
    assert employee_import.irs_tables(read_tables(original))
    with pytest.raises(Problem, match="lists no employees"):
        employee_import.read(desk, original)
    workbook = CalamineWorkbook.from_path(original)
    top = workbook.get_sheet_by_name("Sheet1").to_python(skip_empty_area=False)
    lists = [
        [cell for cell in each if cell]
        for each in zip(*workbook.get_sheet_by_name("Sheet2").to_python(), strict=True)
    ]
    statuses, exemptions, reasons = lists[2], lists[-2], lists[-1]
    with xlsxwriter.Workbook(path := tmp_path / "filled.xlsx") as filled:
        sheet = filled.add_worksheet()
        for number, cells in enumerate(top):
            sheet.write_row(number, 0, cells)
        for n in range(7):
            who = [
                int(ird_number(n)),
                f"Person {n}",
                "Professor",
                "Sample",
                "",
                f"P{n}",
                33000,
                "M SL",
                "WT",
                "",
            ]
            job = [46342, "", "N" if n else "Y", statuses[n % 4] if n else "", "a@example.com"]
            phones = ["New Zealand", 215551234, "", "Australia", "02 9374 4000", 7]
            home = ["FLAT", 2, "LEVEL", 3, "", "1 Sample Street", "", "Kaitaia", 410, "", "New Zealand"]
            opting = [exemptions[n % 6], "Y", 1, 902, 68389, 0, "", "S Person", 46363, reasons[n], ""]
            sheet.write_row(4 + n, 0, who + job + phones + home + opting)
    file = employee_import.read(desk, path)
    people = [each.employee for each in file.people]
    assert (file.remarks, [each.unreadable for each in people]) == ((), [()] * 7)
    assert [
        len({getattr(p, name) for p in people}) for name in ("kiwisaver", "exempt_income", "late_reason")
    ] == [5, 6, 7]
    first = people[0]
    assert (first.tax_codes, first.start_date, first.kiwisaver) == (("MSL", "WT"), date(2026, 11, 16), "AE")
    assert (first.mobile, first.day_phone) == ("+64 21 555 1234", "+61 2 9374 4000 ext. 7")
    assert first.address == "FLAT 2, LEVEL 3, 1 Sample Street, Kaitaia 0410"
    assert first.bank_account == OPT_OUT["bank_account"]


@pytest.mark.parametrize(
    "content",
    [
        HEADINGS + ROW,
        ("Staff list\n\n" + HEADINGS + "\n" + ROW).encode("utf-16"),
        "\ufeff" + (HEADINGS.upper() + ROW).replace(",", " ;").replace("\n", "\r\n"),
    ],
)
def test_an_ordinary_list_reads_the_same_however_it_was_saved(take, content):
    (result,) = take(content)
    employee = result.stored.employee
    assert (employee.ei_name, employee.tax_codes, employee.birth_date) == (
        "Mere Tāne",
        ("MSL",),
        date(1990, 2, 3),
    )
    assert (errors(result), employee.bank_account, result.stored.status) == (set(), "", Status.NOT_SENT)


def test_our_blank_list_has_headings_that_we_know(desk, tmp_path):
    write_template(path := tmp_path / "blank.csv", staff_list.TEMPLATE)
    headings = path.read_text("utf-8-sig").strip().split(",")
    assert all(staff_list.VOCABULARY.meaning(heading)[1] for heading in headings)


def test_importing_again_updates_and_takes_nothing_away(desk, employer, take):
    uid = take(HEADINGS + ROW, starters=False)[0].stored.employee.uid
    edit(desk, uid, email="mere@example.com")
    (result,) = take(HEADINGS + ROW.replace("Tāne", "Hohepa").replace("021 555 1234", "ring mum"))
    employee = result.stored.employee
    assert (result.fate, errors(result), employee.uid) == (RowOutcome.UPDATED, {"mobile"}, uid)
    assert (employee.ei_name, employee.email, employee.mobile) == (
        "Mere Hohepa",
        "mere@example.com",
        "+64 21 555 1234",
    )


@pytest.mark.parametrize(("starters", "status"), [(True, Status.NOT_SENT), (False, Status.UNANNOUNCED)])
def test_someone_met_in_a_pay_file_is_filled_in(desk, employer, take, starters, status):
    new_employees.add_new_employees(desk, employer, [pay_line(1, name="TANE M")])
    (result,) = take(HEADINGS + ROW, starters=starters)
    assert (result.fate, result.stored.status, result.stored.employee.ei_name) == (
        RowOutcome.UPDATED,
        status,
        "TANE M",
    )


def test_a_later_start_is_a_rehire_and_the_old_file_does_not_undo_it(desk, employer, take):
    uid = take(HEADINGS + ROW, starters=False)[0].stored.employee.uid
    edit(desk, uid, finish_date=LEFT)
    (result,) = take(HEADINGS + ROW.replace("16/11/2026", "18/12/2026"))
    assert [change.step for change in result.stored.changes] == ["leave", "start"]
    assert take(HEADINGS + ROW)[0].fate == RowOutcome.LEFT_OUT


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (f"HED2,{EMPLOYER_IRD},p,1\nTED,M\n", "Row 2 starts with “TED”"),
        (f"HED2,{EMPLOYER_IRD},p,1\nDED,{ird_number(1)},Cut\n", "Row 2 has 3 values"),
        ("HED2,nobody,p,1\n", "which employer"),
        ("DED" + "," * 40, "no HED2 header"),
        ("apples,pears\n1,2\n", "No column of names"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_row(desk, employer, take, content, why):
    with pytest.raises(Problem, match=f"staff.csv: .*{why}"):
        take(content)
    assert employees.listed(desk, employer) == []


def test_a_cancelled_import_leaves_nothing(desk, employer, take):
    class Impatient(Progress):
        def show(self, text, done, total):
            if text == "Checking":
                raise Cancelled

    with pytest.raises(Cancelled):
        take(HEADINGS + ROW, progress=Impatient())
    assert employees.listed(desk, employer) == []


def records(path):
    return [line.split(",") for line in path.read_text("ascii").splitlines() if line.startswith("DED")]


def test_what_we_write_reads_back_the_same(desk, employer, gateway, take, tmp_path):
    everything = OPT_OUT | {
        "unit": "FLAT 2",
        "suburb": "Te Aro",
        "mobile": "+64 21 555 1234 ext. 5",
        "title": "Mx",
    }
    abroad = {"country": "AUS", "state": "NSW", "day_phone": "+61 2 9374 4000", "tax_codes": ("SSL", "WT")}
    people = [
        person(1, **everything),
        person(2, **abroad, finish_date=LEFT, exempt_income="RTA"),
        person(3, kiwisaver="EE"),
    ]
    for each in people:
        employees.add(desk, employer, each)
    employee_myir.export(desk, employer, path := tmp_path / "out.csv")
    elsewhere = add_employer(desk, "practice")
    assert [replace(each.stored.employee, uid="") for each in take(path.read_bytes(), elsewhere)] == people


def test_a_starter_an_opt_out_and_a_leaver_reach_ir_by_file_and_are_not_also_sent(
    desk, employer, gateway, clerk, tmp_path
):
    path, uid = tmp_path / "out.csv", hire(desk, employer)
    hire(desk, employer, 2, last_name="")
    seen = []
    for change in ({}, OPT_OUT, {"finish_date": LEFT}):
        edit(desk, uid, **change)
        export = employee_myir.export(desk, employer, path)
        assert "Last name" in export.left_out[0]
        (ded,) = records(path)
        seen.append([ded[column - 1] for column in (10, 11, 12, 32, 35)])
        assert employees.get(desk, uid).status == Status.EXPORTED
        employee_myir.record(desk, employer, uploaded=True)
    assert seen == [["", "NE", "AE", "", ""], ["", "", "", "Y", "0068389"], ["20261211", "", "", "", ""]]
    employee_sync.sync(desk, employer, clerk)
    assert [job.ird for job in jobs(gateway)] == [ird_number(2)]


def test_a_saved_file_closes_the_gateway_until_it_is_taken_back(desk, employer, gateway, clerk, tmp_path):
    uid = hire(desk, employer)
    with pytest.raises(Problem, match="could not be written"):
        employee_myir.export(desk, employer, tmp_path / "nowhere" / "out.csv")
    assert employees.get(desk, uid).status == Status.NOT_SENT
    first = employee_myir.export(desk, employer, tmp_path / "out.csv")
    edit(desk, uid, finish_date=FRIDAY)
    assert employee_myir.export(desk, employer, tmp_path / "again.csv").upload.content == first.upload.content
    assert (employee_sync.sync(desk, employer, clerk), sent(gateway)) == ([], [])
    employee_myir.record(desk, employer, uploaded=False)
    assert (employee_sync.sync(desk, employer, clerk), sent(gateway)) == ([], ["Create", "Terminate"])


def test_after_an_upload_the_gateway_uses_the_name_without_its_macron(
    desk, employer, gateway, clerk, take, tmp_path
):
    uid = hire(desk, employer, first_name="Mārama", ei_name="Mārama P")
    employee_myir.export(desk, employer, path := tmp_path / "out.csv")
    employee_myir.record(desk, employer, uploaded=True)
    assert take(path.read_bytes())[0].fate == RowOutcome.UNCHANGED
    service(gateway).seed(EMPLOYER_IRD, Job(ird_number(1), "Marama P", ["M"], "2026-11-16"))
    edit(desk, uid, finish_date=LEFT)
    assert (employee_sync.sync(desk, employer, clerk), jobs(gateway)[0].finish) == ([], "2026-12-11")


@pytest.mark.parametrize(
    ("headings", "cells", "parts"),
    [
        ("Address 1,Address 2,City", "1 Sample St,Te Aro,Wellington", ("", "1 Sample St", "Te Aro", "")),
        (
            "Address 1,Address 2,Suburb,City",
            "Flat 2,1 Sample St,Te Aro,Wellington",
            ("Flat 2", "1 Sample St", "Te Aro", ""),
        ),
        (
            "Address 1,Address 2,City",
            "Sample House,1 Sample St,Wellington",
            ("", "Sample House, 1 Sample St", "", ""),
        ),
        ("Home address", '"1 Sample St, Te Aro, Wellington 6011"', ("", "1 Sample St", "Te Aro", "6011")),
        ("Address", '"Flat 2, 1 Sample St, Wellington, 6011"', ("Flat 2", "1 Sample St", "", "6011")),
    ],
)
def test_no_line_of_an_address_is_lost(take, headings, cells, parts):
    (result,) = take(f"Name,{headings}\nSample One,{cells}\n")
    got = result.stored.employee
    assert (got.unit, got.street, got.suburb, got.post_code, got.city) == (*parts, "Wellington")


@pytest.mark.parametrize(("starters", "codes"), [(False, ["AK", ""]), (True, ["", ""])])
def test_yes_or_no_for_kiwisaver_is_not_enough_for_a_starter(take, starters, codes):
    results = take(
        "Name,IRD,Code,Started,Termination date,Home Ph,Personal Email,KiwiSaver\n"
        f"Sample One,{ird_number(1)},M,1/12/2026,-,n/a,N/A,Yes\n"
        f"Sample Two,{ird_number(2)},M,1/12/2026,,04 555 1234,two@example.com,Opted out\n",
        starters=starters,
    )
    assert [each.stored.employee.kiwisaver for each in results] == codes
    assert [[f.field for f in each.findings] for each in results] == [["kiwisaver"] * starters] * 2
    assert [each.stored.employee.email for each in results] == ["", "two@example.com"]


def test_a_hed2_file_that_went_through_excel_reads_the_same(desk, employer, tmp_path):
    hire(desk, employer, mobile="+64 21 555 1234", post_code="0110", ei_name="T?ne Sample")
    rows = [
        row.split(",") for row in employee_myir.prepare(desk, employer).upload.content.decode().splitlines()
    ]
    numbers = [[int(cell) if cell.isdecimal() else cell or None for cell in row] for row in rows]
    with xlsxwriter.Workbook(tmp_path / "hed2.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate(numbers):
            sheet.write_row(number, 0, row)
    file = employee_import.read(desk, tmp_path / "hed2.xlsx")
    assert [each.fate for each in employee_import.store(desk, employer, file)] == [RowOutcome.UNCHANGED]
    assert "lost a macron" in file.notes[0].message


def test_a_corrected_pay_file_mends_a_mistyped_number_instead_of_adding_a_double(desk, employer):
    new_employees.add_new_employees(
        desk, employer, [pay_line(1, ird_number="034099031"), pay_line(2, ird_number="034099031")]
    )
    new_employees.add_new_employees(desk, employer, [pay_line(1)])
    met = employees.listed(desk, employer)
    assert [(each.employee.ird_number, each.changes) for each in met] == [
        (ird_number(1), []),
        ("034099031", []),
    ]


def test_a_file_with_an_account_id_suits_the_same_employers_as_a_pay_file(desk, employer, gateway, take):
    def named(account):
        return hed2.write(employer, [hed2.Entry(person())]).content.replace(
            EMPLOYER_IRD.encode(), account.encode()
        )

    assert [each.fate for each in take(named(f"{EMPLOYER_IRD}EMP002"))] == [RowOutcome.ADDED]
    other = add_employer(desk, gateway.url, account_id=f"{EMPLOYER_IRD}EMP003")
    with pytest.raises(Problem, match=f"for the employer {EMPLOYER_IRD}EMP002"):
        take(named(f"{EMPLOYER_IRD}EMP002"), other)
