"""Whole files, laid out as payroll packages and clerks lay them out. Every name and figure is made up."""

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.files import pay_sheet
from payday_desktop.files.headings import recognise
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_sheet import NOTHING_GIVEN
from payday_desktop.files.tables import read_tables
from tests.support.office import FRIDAY, pay_line
from tests.support.sheets import unplaced

TANE = pay_line(
    name="Tane Sample",
    ird_number="049091850",
    tax_code="MSL",
    gross=1234_50,
    paye=205_40,
    student_loan=92_40,
    kiwisaver_employee=43_21,
    kiwisaver_employer_net=35_69,
    esct=7_52,
)
LAYOUTS = {
    "a summary report": """Payroll summary
For the period 11 December 2026 to 17 December 2026
Pay run 38 - Weekly - paid 18/12/2026

Employee,Group,IRD Number,Tax Code,Gross Earnings,PAYE,Student Loan,\
KiwiSaver (Employee),KiwiSaver (Employer Gross),ESCT,Net Pay
Tane Sample,Kitchen,49-091-850,M SL - Main income with student loan,\
"1,234.50",205.40,92.40,43.21,43.21,7.52,893.49
Total Kitchen,,,,"1,234.50",205.40,92.40,43.21,43.21,7.52,893.49
Report Totals,,,,"1,234.50",205.40,92.40,43.21,43.21,7.52,893.49
""",
    "an old desktop package": """\
Emp Code,Surname,First Names,IRD No.,Tax Code,Pay Freq,Period From,Period To,Pay Date,\
Taxable Gross,P.A.Y.E.,S/Loan,K/Saver,K/Saver Employer,E.S.C.T.,Child Supp,Nett Pay,YTD Gross,YTD PAYE
001,Sample,Tane,049091850,MSL,W,11/12/26,17/12/26,18/12/26,1234.50,205.40,92.40,43.21,35.69,7.52,0,893.49,40000,8000
""",
    "a database dump": """\
EmployeeId,EmployeeFirstName,EmployeeLastName,EmployeeIRDNumber,EmployeeTaxCode,\
PayPeriodStartDate,PayPeriodEndDate,PayDayDate,EmployeePayFrequency,\
GrossEarnings,PAYESchedularTaxDeductions,StudentLoansDeductions,\
KiwisaverDeductions,KiwisaverEmployerContributions,ESCTDeducted
1,Tane,Sample,49091850,MSL,2026-12-11T00:00:00,2026-12-17T00:00:00,2026-12-18T00:00:00,WK,\
1234.5000,205.4000,92.4000,43.2100,35.6900,7.5200
""",
    "a wages book": """Wages book,Weekly,,,,,,,,
Week starting,11/12/2026,Week ending,17/12/2026,Paid,18/12/2026,,,,
,,,,,,,,,
Name,IRD #,Code,Gross $,Less PAYE,Less KiwiSaver 3.5%,Less Student Loan,Take home,Employer KS,ESCT 17.5%
Tane Sample,049 091 850,m sl,$1234.50,$205.40,$43.21,$92.40,$893.49,$35.69,$7.52
""",
}


@pytest.fixture
def read(tmp_path):
    def read(text, **choices):
        path = tmp_path / "pay.csv"
        path.write_text(text)
        (table,) = read_tables(path)
        columns = recognise(table, PAY_RUN)
        for name, index in choices.items():
            columns = columns.with_choice(index, name)
        (found,) = pay_sheet.read_paydays(table, columns, NOTHING_GIVEN).paydays
        return found

    return read


def said(found):
    return " ".join(note.message for note in found.notes)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_line(read, layout):
    found = read(LAYOUTS[layout])
    assert (found.contents.header.pay_date, unplaced(found.contents.lines), said(found)) == (
        FRIDAY,
        [TANE],
        "",
    )


def test_withholding_tax_joins_the_paye_once(read):
    found = read("Name,Gross,PAYE,Withholding tax\nA,500,75.25,\nB,500,,100\nC,500,100,100\nD,500,0,lots\n")
    assert [line.shown("paye") for line in found.contents.lines] == ["$75.25", "$100.00", "$100.00", "lots"]


def test_a_separate_levy_is_added_only_when_the_clerk_says_so(read):
    text = "Name,Gross,Tax,ACC levy\nA,500,66.50,8.75\n"
    assert (read(text).contents.lines[0].paye, "“ACC levy” is left out" in said(read(text))) == (66_50, True)
    assert read(text, levy_to_add=3).contents.lines[0].paye == 75_25


def test_an_employer_contribution_that_seems_to_include_its_esct_is_questioned_if_others_do_not(read):
    text = "Name,Gross,KiwiSaver,Employer KiwiSaver,ESCT\n" + "A,1234.50,43.21,43.21,7.52\n"
    assert read(text).contents.lines[0].kiwisaver_employer_net == 35_69
    text += "B,900,31.50,31.50,5.42\nC,1000,35,28.88,6.12\n"
    assert "seems to be before ESCT" in said(read(text))
    chosen = read(text, kiwisaver_employer_gross=3)
    assert (chosen.contents.lines[0].kiwisaver_employer_net, said(chosen)) == (35_69, "")


@pytest.mark.parametrize(
    ("heading", "warned"), [("Wages", True), ("Total earnings", False), ("Gross", False)]
)
def test_wages_beside_a_bonus_may_not_be_the_whole_gross(read, heading, warned):
    assert ("“Bonus” is left out" in said(read(f"Name,{heading},Bonus,PAYE\nA,500,100,90\n"))) == warned


@pytest.mark.parametrize(
    ("written", "code"),
    [("M - Main income", "M"), ("WT 20%", "WT"), ("M - SL", "MSL"), ("M (student loan)", "")],
)
def test_a_tax_code_with_a_description(read, written, code):
    assert read(f"Name,Tax code,Gross\nA,{written},500\n").contents.lines[0].tax_code == code


def test_a_column_called_code_or_paid_is_judged_by_its_values(read):
    found = read("Name,Code,Gross,Paid\nA,E017,500,424.75\n")
    assert (found.contents.lines[0].unreadable, found.contents.header.unreadable) == ((), ())


def test_a_page_footer_is_left_out_aloud_and_a_firm_called_total_is_paid(read):
    found = read("Name,Gross,PAYE\nA,500,75.25\nTotal Cleaning,300,60\nPrinted 19/12/2026,,Page 1 of 1\n")
    assert [line.name for line in found.contents.lines] == ["A", "Total Cleaning"]
    assert "Page 1 of 1" in said(found)


def test_a_month_first_period_keeps_an_ambiguous_payday_from_being_misread(read):
    with pytest.raises(Problem, match="month first"):
        read("Name,Gross,Payday,Period\nA,500,12/04/2026,11/27/2026 - 12/03/2026\n")
    found = read("Period: 11/27/2026 to 12/03/2026\nPay date: 12/04/2026\nName,Gross\nA,500\n")
    assert found.contents.header.pay_date is None
