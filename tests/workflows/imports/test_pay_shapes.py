"""One week's pay for two invented people, as many different products would write it."""

import re
from datetime import date
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.progress import QUIET
from payday_desktop.files.pay_sheet import Given
from payday_desktop.files.tables import read_tables
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import employee_import, importing, pay_files
from tests.support.office import FRIDAY, SetClock, add_employer
from tests.support.sheets import as_text

WEEK = Given(pay_date=FRIDAY, period_start=date(2026, 12, 7), period_end=date(2026, 12, 13))
STAFF = """\
First name,Last name,IRD number,Tax code,KiwiSaver,Start date,Employee number,Frequency,Hourly rate,ESCT rate
Tamsin,Oakhurst,112300414,M,Yes,03/02/2025,E001,Weekly,25,17.5
Rewi,Pendleton,112300821,M SL,Yes,03/02/2025,E002,Weekly,25,17.5
Wai,Sum,112301232,M,No,03/02/2025,007,Weekly,25,
Lee,Twin,112301648,M,No,03/02/2025,E004,,,
Lee,Twin,112302050,M,No,03/02/2025,E005,,,
"""
FIGURES = ("gross", "paye", "student_loan", "kiwisaver_employee", "kiwisaver_employer_net", "esct")
TAMSIN = ("Tamsin Oakhurst", "112300414", 1000_00, 171_50, 0, 35_00, 28_88, 6_12)
REWI = ("Rewi Pendleton", "112300821", 900_00, 152_25, 52_32, 31_50, 26_08, 5_42)
TAXED = "PAYE,Student loan,KiwiSaver,Employer KiwiSaver,ESCT"
T, R = "171.50,0.00,35.00,28.88,6.12", "152.25,52.32,31.50,26.08,5.42"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Reading stores nothing, so one employer serves every test."""
    folder = tmp_path_factory.mktemp("shapes")
    with Desk(folder / "data", SetClock()) as desk:
        employer, path = add_employer(desk, "practice"), folder / "file.csv"
        path.write_text(STAFF)
        employee_import.store(desk, employer, employee_import.read(desk, path), starters=False)

        def read(text, *choices, remember=False):
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
            tables = read_tables(path)
            options = {"choices": choices, "remember": remember}
            (found,) = pay_files.read_any(desk, tables, employer, WEEK, QUIET, **options).paydays
            findings = importing.findings(desk, found, employer=employer)
            return found, [each.message for each in findings if each.holds or each.is_error]

        yield read


def paid(found):
    assert found.contents.header.pay_date == FRIDAY
    lines = found.contents.lines
    return [(line.name, line.ird_number, *(getattr(line, name) for name in FIGURES)) for line in lines]


READ_RIGHT = {
    "items with their own wording, types and negatives": """\
Emp ID,Transaction,Category,Qty,Value
e001,Normal Time,Earnings,32,800.00
e001,Stat Day Taken,Earnings,8,200.00
e001,Mileage,Non-taxable,40,41.60
e001,P.A.Y.E.,Tax,,-171.50
e001,KiwiSaver 3.5%,Deduction,,-35.00
e001,Social Club,Deduction,,-5.00
e001,KiwiSaver,Employer contribution,,28.88
e001,ESCT,Tax,,-6.12
e001,Net Pay,,,830.10
e002,Saturday shift,Earnings,36,900.00
e002,Income tax,Tax,,-152.25
e002,Student Loan Repayment,Deduction,,-52.32
e002,KS Employee,Deduction,,-31.50
e002,KS Employer,Employer contribution,,26.08
e002,ESCT,Tax,,-5.42
e002,Annual leave accrued,Liability,2.88,72.00
""",
    "items sorted by item, under a heading that says nothing": """\
Staff member,Narrative,Amount
"PENDLETON, REWI",Wages,900
"OAKHURST, TAMSIN",Wages,1000
"OAKHURST, TAMSIN",PAYE,171.5
"PENDLETON, REWI",PAYE,152.25
"PENDLETON, REWI",Student loan,52.32
"OAKHURST, TAMSIN",KiwiSaver (employee),35
"PENDLETON, REWI",KiwiSaver (employee),31.5
"OAKHURST, TAMSIN",KiwiSaver (employer),28.88
"PENDLETON, REWI",KiwiSaver (employer),26.08
"OAKHURST, TAMSIN",ESCT,6.12
"PENDLETON, REWI",ESCT,5.42
""",
    "a payslip listing, with names, items and subheadings in one column": """\
Employee,Hours,Amount
E001 - Tamsin Oakhurst,,
Earnings,,
  Base hourly,40,"1,000.00"
Total earnings,40,"1,000.00"
Deductions,,
  PAYE,,171.50
  KiwiSaver,,35.00
Total deductions,,206.50
Net pay,,793.50
  Employer KiwiSaver,,28.88
  ESCT,,6.12
Rewi Pendleton (E002),,
Earnings,,
  Base hourly,36,900.00
Total earnings,36,900.00
Deductions,,
  PAYE,,152.25
  Student loan,,52.32
  KiwiSaver,,31.50
Total deductions,,236.07
Net pay,,663.93
  Employer KiwiSaver,,26.08
  ESCT,,5.42
""",
    "earnings, deductions and contributions in their own columns, and a summary": """\
Employee,Description,Earnings,Deductions,Employer contribution
Tamsin Oakhurst,Salary,1000,,
Tamsin Oakhurst,PAYE,,171.50,
Tamsin Oakhurst,KiwiSaver,,35,
Tamsin Oakhurst,Gym,,10,
Tamsin Oakhurst,KiwiSaver employer,,,28.88
Tamsin Oakhurst,ESCT,,,6.12
Rewi Pendleton,Salary,900,,
Rewi Pendleton,PAYE,,152.25,
Rewi Pendleton,Student loan,,52.32,
Rewi Pendleton,KiwiSaver,,31.50,
Rewi Pendleton,KiwiSaver employer,,,26.08
Rewi Pendleton,ESCT,,,5.42
Total,Gross pay,1900,,
Total,PAYE,,323.75,
""",
    "one row each, with how they are paid": f"""\
Payroll ID,Employee,Pay type,Gross,{TAXED}
E001,Ms Tamsin Jane Oakhurst,Salaried,1000,{T}
E002,Rewi Pendleton,Casual,900,{R}
""",
    "shifts with times as numbers": """\
Staff code,Date,From,To,Hours,Amount
E001,07/12/2026,0600,2200,16,500
E002,07/12/2026,0600,2200,16,900
E001,12/12/2026,0600,2200,16,500
""",
    "a name only on the first item": """\
Name,Earnings rate,Units,Rate
Tamsin Oakhurst,Ordinary Hours,30,25
,Sick Leave,10,25
Rewi Pendleton,Ordinary Hours,30,
,Overtime x1.5,4,37.50
,Unpaid leave,6,
""",
    "the whole pay repeated beside each item": f"""\
Employee,Pay element,Amount,Gross,{TAXED}
Tamsin Oakhurst,Ordinary,700,1000,{T}
Tamsin Oakhurst,Annual leave,300,1000,{T}
Rewi Pendleton,Ordinary,900,900,{R}
""",
    "an allowance that the PAYE shows to be untaxed": f"""\
Employee,Pay item,Amount,{TAXED}
Tamsin Oakhurst,Ordinary,1000,{T}
Tamsin Oakhurst,Meal allowance,45,,,,,
Rewi Pendleton,Ordinary,850,{R}
Rewi Pendleton,Tool allowance,50,,,,,
""",
    "sites, each with its share of the deductions": f"""\
Name,IRD,Site,Gross,{TAXED}
Tamsin Oakhurst,112300414,North,600,102.90,0,21.00,17.33,3.67
Rewi Pendleton,112300821,North,900,{R}
T Oakhurst,112-300-414,South,400,68.60,0,14.00,11.55,2.45
""",
    "sites, with the tax on each person's total": f"""\
Name,IRD,Site,Gross,{TAXED}
Tamsin Oakhurst,112300414,North,500,,,,,
Tamsin Oakhurst,112300414,South,500,,,,,
Tamsin Oakhurst,112300414,Total,1000,{T}
Rewi Pendleton,112300821,North,900,,,,,
Rewi Pendleton Total,,,900,{R}
Grand Total,,,1900,323.75,52.32,66.50,54.96,11.54
""",
    "each total above its rows": f"""\
Employee,Department,Gross,{TAXED}
Tamsin Oakhurst,Total,1000,{T}
Tamsin Oakhurst,Bar,250,,,,,
Tamsin Oakhurst,Floor,750,,,,,
Rewi Pendleton,Total,900,{R}
Rewi Pendleton,Bar,900,,,,,
""",
    "a clock's export": """\
First name,Last name,Start Date,Start Time,End Date,End Time,Unpaid break,Paid hours,Role
Tamsin,Oakhurst,07/12/2026,6:00 AM,07/12/2026,8:00 PM,0.5,13.5,Chef
Rewi,Pendleton,07/12/2026,6:00 AM,07/12/2026,6:30 PM,0.5,12,Porter
Tamsin,Oakhurst,08/12/2026,6:00 AM,08/12/2026,8:00 PM,0.5,13.5,Chef
Rewi,Pendleton,08/12/2026,6:00 AM,08/12/2026,6:30 PM,0.5,12,Porter
Tamsin,Oakhurst,09/12/2026,6:00 AM,09/12/2026,7:30 PM,0.5,13,Chef
Rewi,Pendleton,10/12/2026,6:00 AM,10/12/2026,6:30 PM,0.5,12,Porter
""",
    "shifts with moments for a start and an end": """\
Employee,Start,End,Hours,Rate
Tamsin Oakhurst,2026-12-07 06:00,2026-12-07 22:00,16:00,31.25
Tamsin Oakhurst,2026-12-08 06:00,2026-12-08 22:00,16:00,31.25
Rewi Pendleton,2026-12-09 06:00,2026-12-09 21:00,15:00,60
""",
    "a timesheet by day, under each name, with subtotals": """\
Name,Date,Hours
Employee: Tamsin Oakhurst,,
,Mon 7 Dec 2026,14
,Tue 8 Dec 2026,14
,Wed 9 Dec 2026,12
,Subtotal,40
Employee: Rewi Pendleton,,
,Mon 7 Dec 2026,12
,Tue 8 Dec 2026,12
,Wed 9 Dec 2026,12
,,36
Total,,76
""",
    "a name and number above a bare row of pay": f"""\
Name,IRD number,Tax code,Gross,{TAXED}
Tamsin Oakhurst,112300414,M,,,,,,
,,,1000,{T}
Rewi Pendleton,112300821,M SL,,,,,,
,,,900,{R}
""",
    "a taxable figure that leaves out what the PAYE was on": f"""\
Name,Total gross,Taxable allowances,Taxable pay,{TAXED}
Tamsin Oakhurst,1000,60,940,{T}
Rewi Pendleton,900,0,900,{R}
""",
    "a gross with the employer's costs in it": f"""\
Name,Gross,Gross for PAYE,{TAXED}
Tamsin Oakhurst,1035.00,1000,{T}
Rewi Pendleton,931.50,900,{R}
""",
    "a gross with a reimbursement in it": f"""\
Name,Gross pay,Reimbursements,{TAXED}
Tamsin Oakhurst,1085,85,{T}
Rewi Pendleton,900,,{R}
""",
    "a reimbursement beside the gross, and a row counter": f"""\
No.,Name,Gross pay,Non-taxable allowances,{TAXED},ACC levy
7,tamsin oakhurst,1000,85,{T},17.50
8,Pendleton Rewi,900,,{R},15.75
""",
    "deductions in brackets": f"""\
Staff No,Gross,{TAXED}
E001,1000,(171.50),-,(35.00),(28.88),(6.12)
E002,900,(152.25),(52.32),(31.50),(26.08),(5.42)
Total,1900,(323.75),(52.32),(66.50),(54.96),(11.54)
""",
    "the employer's part before ESCT, as the ESCT shows, and a sum for IR": """\
Name,Salary,PAYE,SLR,KS Emp'ee,KS Emp'er,ESCT,Total to IRD
Tamsin Oakhurst,1000,171.50,0,35,35,6.12,241.50
Rewi Pendleton,900,152.25,52.32,31.50,31.50,5.42,267.57
""",
    "pages carried forward, rows for the year so far, and a footnote": f"""\
Name,Current gross,{TAXED}
Tamsin Oakhurst,1000,{T}
Carried forward,1000,{T}
B/F,1000,{T}
Rewi Pendleton,900,{R}
Y.T.D.,1800,304.50,104.64,63,52.16,10.84
2 employees,1900,323.75,52.32,66.50,54.96,11.54
Payable to IRD,509.07,,,,,
""",
    "unpaid leave taken off, SL for sick leave, and leave that is only earned": """\
Name,Pay item,Hours,Amount
Tamsin Oakhurst,Salary,48,1200
Tamsin Oakhurst,Leave without pay,-8,-200
Tamsin Oakhurst,Alternative holiday earned,8,200
Rewi Pendleton,ORD,27,675
Rewi Pendleton,SL,8,200
Rewi Pendleton,Staff meeting,1,25
Rewi Pendleton,Sick leave available,40,1000
""",
    "job titles that sound like items, and numbers that are no pay": """\
Name,Job description,Team,Cost centre,Hours,Rate
Tamsin Oakhurst,Accommodation manager,2,410,40,25
Rewi Pendleton,Tax clerk,3,420,36,25
""",
    "a totals row that adds up the IRD numbers too": f"""\
Name,IRD,Gross,{TAXED}
Tamsin Oakhurst,112300414,1000,{T}
Rewi Pendleton,112300821,900,{R}
Total,224601235,1900,323.75,52.32,66.50,54.96,11.54
""",
    "sites, and all of them together": """\
Name,Site,Gross
Tamsin Oakhurst,North,600
Tamsin Oakhurst,South,400
Tamsin Oakhurst,All sites,1000
Rewi Pendleton,North,900
Rewi Pendleton,Overall,900
""",
    "this pay beside the year so far": f"""\
,This pay,,,,,,Year to date,,
Name,Gross,{TAXED},Gross,PAYE,KiwiSaver
Tamsin Oakhurst,1000,{T},38000,6517,1330
Rewi Pendleton,900,{R},34200,5785.50,1197
""",
}


@pytest.mark.parametrize("layout", READ_RIGHT)
def test_each_layout_gives_the_same_pay(read, layout):
    found, stops = read(READ_RIGHT[layout])
    assert (sorted(paid(found), reverse=True), stops) == ([TAMSIN, REWI], [])


ITEMS = "Name,Pay item,Hours,Rate,Amount\nTamsin Oakhurst,Ordinary,40,,1000\n"
ASKED_ABOUT = {
    "“Meal allowance” is taken as Taxable allowance": ITEMS + "Tamsin Oakhurst,Meal allowance,,,45\n",
    "“D17” is taken as Ordinary pay": ITEMS + "Tamsin Oakhurst,D17,,,45\n",
    "“Overtime” has no hourly rate": ITEMS + "Tamsin Oakhurst,Overtime,4,1.5,\n",
    "Row 3 is like row 2": ITEMS + "Tamsin Oakhurst,Ordinary,40,,1000\n",
    "gives their gross as $1,200.00": ITEMS + "Tamsin Oakhurst,Gross pay,,,1200\n",
    "gives their net pay as $700.00": ITEMS + ",PAYE,,,171.50\n,Net pay,,,700\n",
    "KiwiSaver is on 2 of their rows": ITEMS + ",PAYE,,,171.50\n,KiwiSaver,,,35\n,KiwiSaver,,,28.88\n",
    "some deductions but no PAYE": ITEMS + "Tamsin Oakhurst,Child support,,,80\n",
    "Row 5 is like row 3": ITEMS + ",PAYE,,,171.50\n,Wages,,,1900\n,PAYE,,,323.75\n",
    "Row 4 names nobody": ITEMS + "Tamsin Oakhurst,Sick leave,8,,200\n,Ordinary,,,1200\n",
    "the PAYE fits without it": ITEMS + ",Annual leave,8,,\n,PAYE,,,171.50\n",
    "the PAYE fits with it": ITEMS + ",Mileage,,,200\n,PAYE,,,231.39\n",
    "“lots” is not a number": ITEMS + "Tamsin Oakhurst,Bonus,,,lots\n",
    "“#REF!” is not a number": ITEMS + "Tamsin Oakhurst,PAYE,,,#REF!\n",
    "totals row says $1,100.00": ITEMS + "Total Tamsin Oakhurst,,,,1100\n",
    "outside the pay period": "Name,Date,Hours\nWai Sum,04/12/2026,8\nWai Sum,07/12/2026,8\n",
    "“Overtime hours” is left out": "Name,Hours,Overtime hours\nWai Sum,40,5\n",
    "“Total cost” is left out": "Name,Hours,Total cost\nWai Sum,40,1200\n",
    "hours but no hourly rate": "Employee number,Hours\n7,40\nE004,40\n",
    "PAYE does not settle it": "Name,Gross,Taxable earnings\nWai Sum,1085,1000\n",
    "may include “GST”": "Name,Gross,GST\nWai Sum,1150,150\n",
    "“Bonus” is left out": "Name,Gross,Bonus,PAYE\nWai Sum,900,100,171.50\n",
    "“IRD C/S” is left out": "Name,Gross,PAYE,IRD C/S\nWai Sum,1000,171.50,80\n",
    "“YTD Child support” is left out": ",,,YTD,\nName,Gross,PAYE,Net,Child support\nWai Sum,9,1,30000,80\n",
    "one may be the total": "Name,Site,Gross\nWai Sum,Bar,600\nWai Sum,Floor,400\nWai Sum,,1000\n",
    "PAYE is on 2 of their rows": "Name,Site,Gross,PAYE\nWai Sum,Bar,600,171.50\nWai Sum,Floor,400,171.50\n",
    "Row 2 has PAYE but no gross": "Name,Site,Gross,PAYE\nWai Sum,Bar,,100\nWai Sum,Floor,400,71.50\n",
    "is like row 2": "Name,Gross,PAYE\nWai Sum,1000,171.50\nSUM Wai,1000,171.50\n",
    "says “Unpaid leave”": "Name,Type,Hours\nWai Sum,Work,8\nWai Sum,Work,8\nWai Sum,Unpaid leave,8\n",
    "says “Expenses”": "Name,For,Gross\nWai Sum,Bar,600\nWai Sum,Floor,300\nWai Sum,Expenses,80\n",
    "says “Rejected”": "Name,Hours,Status\nWai Sum,8,Approved\nWai Sum,7,Rejected\n",
    "taken as their total": "Name,Gross\nWai Sum,\n,200\n,200\n",
    "names nobody": "Name,Site,Gross\nWai Sum,Bar,600\n,Floor,400\n",
    "IRD number of Wai Sum, not of Kim Other": "Name,IRD,Tax code,Gross\nKim Other,112301232,M,500\n",
    "employee number of Wai Sum, not of Rewi": "Employee no,Name,Gross\n7,Rewi Pendleton,500\n",
    "has the employee number E999": "Employee code,Gross\nE999,500\n",
    "More than one employee": "Name,Gross\nLee Twin,500\n",
    "Everyone on this payday has nothing": "Name,Gross,PAYE\nWai Sum,0,0\nRewi Pendleton,,\n",
    "not a refund": "Name,Gross,PAYE,KiwiSaver\nTamsin Oakhurst,1000,-171.50,70\n",
    "cannot be negative": "Name,Gross,PAYE\nTamsin Oakhurst,-200,-24.50\n",
    "seems to be before ESCT": "Name,Gross,PAYE,Net employer KS,ESCT\nWai Sum,1000,171.50,35,6.12\n",
    "“T1.5” is left out": "Name,Hours,T1.5\nWai Sum,34,4\n",
    "“Rate factor” is left out": "Name,Hours,Rate,Rate factor\nWai Sum,8,25,1.5\n",
    "“Call out” is left out": "Name,Hours,Call out\nWai Sum,36,100\n",
    "“Less break” is left out": "Name,Hours,Less break\nWai Sum,8.5,0.5\n",
    "“Extras” is left out": "Name,Wages,Extras\nWai Sum,900,100\n",
    "“Loading” is left out": "Name,Pay item,Amount,Loading\nWai Sum,Wages,600,\nWai Sum,Stat day,200,100\n",
    "“Uni debt” is left out": "Name,Gross,PAYE,Uni debt\nRewi Pendleton,900,152.25,52.32\n",
    "“Emp K/S” is left out": "Name,Gross,PAYE,K/S,Emp K/S\nTamsin Oakhurst,1000,171.50,35,35\n",
    "“KiwiSaver” is left out": "Name,Gross,PAYE,KiwiSaver,KiwiSaver\nTamsin Oakhurst,1000,171.50,35,35\n",
    "include their student loan": "Name,Gross,PAYE\nRewi Pendleton,900,204.57\n",
    "list of payments": "Payee,Account number,Amount,Reference\nWai Sum,01-0902-0123405-00,828.50,Wages\n",
    "If it is net pay": "Net wages to pay\nName,Wages\nWai Sum,828.50\n",
    "paid at their ordinary rate": ITEMS + "Tamsin Oakhurst,Public holiday T1.5,8,,\n",
    "says “Double time”": "Name,Shift,Hours\nWai Sum,Day,8\nWai Sum,Day,7\nWai Sum,Double time,6\n",
    "says “PAYE filing”": "Name,Description,Hours\nWai Sum,PAYE filing,8\nWai Sum,GST return,6\n",
    "“Bonus scheme admin” is taken as Bonus": ITEMS + "Tamsin Oakhurst,Bonus scheme admin,4,25,\n",
    "“Power” is taken as Ordinary pay": ITEMS + "Tamsin Oakhurst,Power,1,40,40\n",
    "“LWOP” is left out": ITEMS + "Tamsin Oakhurst,LWOP,8,,200\n",
    "Nothing is taken off their salary": "Name,Pay item,Hours,Amount\nWai Sum,Salary,,\nWai Sum,LWOP,8,\n",
    "total of the others": "Name,Site,Gross\nWai Sum,Bar,600\nWai Sum,Floor,400\nWai Sum,Both,1000\n",
    "“Date” is taken as the payday": "Name,Date,Gross,PAYE\nWai Sum,13/12/2026,1000,171.50\n",
}


@pytest.mark.parametrize("cause", ASKED_ABOUT)
def test_doubt_holds_the_return_and_names_its_cause(read, cause):
    _, stops = read(ASKED_ABOUT[cause])
    assert cause in " ".join(stops)


@pytest.mark.parametrize("deductions", [("", ""), (",PAYE", ",75.25")])
def test_two_people_under_one_number_stay_two(read, deductions):
    rows = [f"{name},111111111,M,Ordinary,500{deductions[1]}" for name in ("Dan Sample", "Daniela Sample")]
    found, stops = read("\n".join([f"Name,IRD,Tax code,Pay item,Gross{deductions[0]}", *rows]))
    assert [(line.gross, line.paye) for line in found.contents.lines] == [(500_00, 75_25)] * 2
    assert ["is also the IRD number of Dan Sample" in stop for stop in stops] == [True]


@pytest.mark.parametrize("name", ["Wai,Sum", "Sum,Chan", "Jo,Total", "Total,Cleaning"])
def test_no_name_is_taken_for_a_total(read, name):
    found, _ = read(f"First name,Last name,Gross\nTamsin,Oakhurst,500\nRewi,Pendleton,400\n{name},300\n")
    assert [line.name for line in found.contents.lines][2:] == [name.replace(",", " ")]


def test_leaving_a_column_out_settles_that_one_alone_and_is_remembered(read):
    text = "Name,Gross,PAYE,Loan from us,Child support order\nWai Sum,1000,171.50,20,80\n"
    for _, stops in (read(text, "Loan from us=", remember=True), read(text)):
        assert ["“Child support order” is left out" in stop for stop in stops] == [True]


def test_a_files_own_deductions_are_never_changed(read):
    found, stops = read(ITEMS + "Tamsin Oakhurst,Sick leave,8,,\nTamsin Oakhurst,PAYE,,,100.01\n")
    (line,) = found.contents.lines
    assert (line.gross, line.paye, line.kiwisaver_employee, line.calculated) == (1200_00, 100_01, 0, False)
    assert stops == []


def dollars(cents):
    return f"{Decimal(cents) / 100:.2f}"


def in_every_shape(people):
    """Each person is a name, an employee number, their (item, hours, cents) and their five deductions."""
    deductions = TAXED.split(",")
    shapes = {
        "people": [["Name", "Hours", "Gross", *deductions]],
        "items": [["Employee number", "Pay item", "Hours", "Amount"]],
        "negative items": [["Amount", "Hours", "Description", "Employee"]],
        "shifts": [["Name", "Date", "Start", "End", "Hours", "Gross", *deductions]],
        "sites": [["Employee", "Site", "Hours", "Gross", *deductions]],
        "names above": [["Employee", "Pay date", "Hours", "Gross", *deductions]],
        "totals": [["Employee", "Pay item", "Hours", "Amount", "Gross", *deductions]],
    }
    for name, number, parts, taken in people:
        hours, gross = (dollars(sum(part[n] for part in parts)) for n in (1, 2))
        turned, figures, none = ", ".join(name.upper().split()[::-1]), [*map(dollars, taken)], [""] * 5
        shapes["people"].append([name, hours, gross, *figures])
        shapes["names above"] += [
            [name, "", "", "", *none],
            ["", "18/12/2026", hours, gross, *figures],
            [f"Total {name}", "", hours, gross, *figures],
        ]
        for n, (item, *amounts) in enumerate(parts):
            time, pay = map(dollars, amounts)
            shapes["items"].append([number, item, time, pay])
            shapes["negative items"].append([pay, time, item, turned])
            shapes["shifts"].append(
                [name, f"{7 + n:02}/12/2026", "08:00", "16:00", time, pay, *(none if n else figures)]
            )
            shapes["sites"].insert(1 + n, [turned, f"Site {n}", time, pay, *(none if n else figures)])
            shapes["totals"].append([name, item, time, pay, "", *none])
        shapes["totals"].append([name, "Pay totals", "", "", gross, *figures])
        for n, (heading, cents) in enumerate(zip(deductions, taken, strict=True)):
            shapes["items"].append([number, heading, "", dollars(cents)])
            shapes["negative items"].append([dollars(-cents if n < 3 else cents), "", heading, turned])
    return shapes


PARTS = st.lists(
    st.tuples(
        st.sampled_from(["Ordinary", "Annual leave", "Sick leave", "Public holiday", "Overtime"]),
        st.integers(25, 12_00),
        st.integers(50_00, 400_00),
    ),
    min_size=1,
    max_size=5,
    unique=True,
)
SAVED = st.tuples(st.sampled_from(",;\t|"), st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
SPELT = st.tuples(
    st.sampled_from([r"\1.\2", r"\1,\2", r" \1.\g<2>00 "]),
    st.sampled_from([r"\1/12/2026", r"2026-12-\1", r"\1 Dec 26", r"\1.12.2026"]),
)


def respelt(rows, number, day):
    numbers = [[re.sub(r"(\d+)\.(\d\d)$", number, cell) for cell in row] for row in rows]
    return [[re.sub(r"(\d+)/12/2026", day, cell) for cell in row] for row in numbers]


@settings(max_examples=20)
@given(parts=st.tuples(PARTS, PARTS), paye=st.integers(1, 20_00), saved=SAVED, spelt=SPELT)
def test_one_pay_run_in_every_shape_is_the_same_payday(read, parts, paye, saved, spelt):
    taken = [(paye, 0, 3_50, 2_98, 52), (paye + 1, 5_00, 7_00, 5_78, 1_22)]
    people = [(TAMSIN[0], "E001", parts[0], taken[0]), (REWI[0], "E002", parts[1], taken[1])]
    hours = [sum(part[1] for part in each) for each in parts]
    wanted = [(*who[:2], sum(p[2] for p in parts[n]), *taken[n]) for n, who in enumerate((TAMSIN, REWI))]
    for shape, rows in in_every_shape(people).items():
        found, stops = read(as_text(respelt(rows, *spelt), saved[0]).encode(saved[1]))
        lines = sorted(found.contents.lines, key=lambda line: line.ird_number)
        assert (sorted(paid(found), reverse=True), stops) == (wanted, []), shape
        assert [line.hours for line in lines] == hours, shape


@settings(max_examples=20)
@given(
    cuts=st.lists(st.integers(1, 39_99), max_size=6, unique=True),
    rate=st.integers(24_0000, 60_0000),
    layout=st.sampled_from(["Date", "Site", "Description"]),
)
def test_however_a_pay_is_split_into_rows_its_line_is_the_same(read, cuts, rate, layout):
    edges, rate = [0, *sorted(cuts), 40_00], Decimal(rate) / 10_000
    labels = {"Date": "{}/12/2026", "Site": "Site {}", "Description": "Ordinary time, job {}"}
    rows = [
        [REWI[0], labels[layout].format(7 + n), dollars(end - start), rate]
        for n, (start, end) in enumerate(pairwise(edges))
    ]
    whole, _ = read(f"Name,Hours,Rate\n{REWI[0]},40,{rate}\n")
    split, stops = read(as_text([["Name", layout, "Hours", "Rate"], *rows]))
    assert (paid(split), split.contents.lines[0].hours, stops) == (paid(whole), 40_00, [])
    assert paid(whole)[0][2] == int(rate * 4000 + Decimal("0.5"))
