"""A column for each kind of earning, and the checks that catch money which nothing has read."""

from datetime import date

import pytest
import xlsxwriter

from payday_desktop.domain.progress import QUIET
from payday_desktop.files.pay_sheet import Given
from payday_desktop.files.tables import read_tables
from payday_desktop.workflows.imports import pay_files
from tests.support.office import FRIDAY, draft_payday, pay_line
from tests.workflows.imports.test_pay_shapes import TAMSIN, TAXED, WEEK, T, paid, read  # noqa: F401

WHO = "Tamsin Oakhurst"


@pytest.mark.parametrize(
    "text",
    [
        f"Name,Ordinary,Overtime,Annual leave\n{WHO},750,50,200",
        f"Name,Wages,Sick pay,{TAXED},Union fees,Net pay\n{WHO},800,200,{T},5,788.50",
        f"Name,Ord hrs,Ord $,OT hrs,OT $,Total\n{WHO},34,850,4,150,1000\nTotal,34,850,4,150,1000",
        f"Name,Normal hours,Sick hours\n{WHO},32,8",
        f"Name,Hours,Rate,Commission\n{WHO},30,30,100",
        f"Name,Grade,Gross,{TAXED},To bank\n{WHO},7,1000.00,{T},793.50",
        f"Total gross: $1000.00\nName,Gross,{TAXED}\n{WHO},1000,{T}\nPay $241.50 to IR,,,,,,",
        f"Name,Gross,KiwiSaver %\n{WHO},1000,3.5",
        f"Name,Earning,Amt\n{WHO},Ordinary time,800\n{WHO},Sick leave,200",
        f"Date,Gross,{TAXED}\nEmployee: {WHO},,,,,,\n18/12/2026,1000,{T}",
    ],
)
def test_read_with_no_help(read, text):  # noqa: F811
    found, stops = read(text)
    assert (paid(found), stops) == ([TAMSIN], [])


PLAIN = "Name,Gross,PAYE\nWai Sum,1000,171.50"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,Ordinary,Sick\nWai Sum,32,8", "“Ordinary” is taken as dollars"),
        ("Name,Basic pay,Overtime pay,Site\nWai Sum,800,150,50", "“Site” is left out"),
        ("Name,Basic pay,Overtime pay,Total\nWai Sum,800,150,1000", "“Total” is left out"),
        ("Name,Basic pay,Overtime pay\nWai Sum,800,tbc", "“tbc” is not a number"),
        ("Name,Wages,Of which overtime\nWai Sum,1000,150", "“Of which overtime” is left out"),
        ("Name,Gross,PAYE,CSA,Net\nWai Sum,1000,171.50,60,768.50", "“CSA” is left out"),
        ("Name,Gross,PAYE,\nWai Sum,1000,171.50,60", "“Column D” is left out"),
        ("Name,Gross,PAYE,Phone\nWai Sum,1020,171.50,20", "may include “Phone”"),
        ("Name,Gross,PAYE,Net\nRewi Pendleton,900,152.25,663.93", "no deduction is missing"),
        (f"Total gross: $1900.00\n{PLAIN}", "has $1,900.00, which is not read"),
        (f"{PLAIN}\nPlus $60 child support,,", "has $60.00, which is not read"),
        ("Name,Gross,PAYE,Note\nWai Sum,1000,171.50,less $60 child support", "says “less $60"),
        ("Name,Gross,PAYE,Status\nWai Sum,1000,171.50,Voided", "says “Voided”"),
        (
            "Name,Item,Amount\nWai Sum,Salary,1000\nLeave owing,,\nWai Sum,Annual leave,90",
            "under “Leave owing”",
        ),
        ("Name,Item,Quantity,Unit\nWai Sum,Ordinary,32,Hours\nWai Sum,Annual leave,1,Days", "says “Days”"),
        ("Name,Week,Gross\nWai Sum,49,1000\nWai Sum,50,900", "differ under “Week”"),
        (f"{PLAIN}\nWai Sum,900,152.25", "each taxed as a whole pay"),
        (f"{PLAIN}\nRewi Pendleton 900.00 152.25,,", "has $900.00, which is not read"),
        ("Name,Item,Amount,Adjustment\nWai Sum,Wages,1000,100", "“Adjustment” is left out"),
        ("Name,Item,Amount,Arrears\nWai Sum,Wages,1000,100", "“Arrears” is left out"),
        ("Name,Weeks paid,Gross\nWai Sum,3,3000", "“Weeks paid” is left out"),
        ("Name,Gross,Bonus\nWai Sum,1500,500", "“Bonus” is left out"),
        ("Name,Code,Gross\nWai Sum,100,1000\nWai Sum,900,171.50", "just the tax on their other pay"),
        (f"Name,Gross,KiwiSaver %\n{WHO},1000,6", "worked out at another rate"),
        ("Fortnightly pay\nName,Gross\nWai Sum,2000", "their settings say “Weekly”"),
        (f"Name,Gross,PAYE,KiwiSaver,Employer KiwiSaver\n{WHO},1000,171.50,35,35", "before ESCT"),
        (f"Name,Gross,PAYE,KiwiSaver\n{WHO},1000,171.50,3.5", "seems to be their rate"),
        (f"Name,Gross,PAYE,KiwiSaver\n{WHO},1000,171.50,70", "include the employer's contribution"),
        (f"Name,Gross,Tax\n{WHO},1000,206.50", "include their student loan or KiwiSaver"),
        ("Name,Gross,PAYE,SL,KS\nRewi Pendleton,900,152.25,31.50,52.32", "each other's columns"),
        ("Name,Gross,PAYE\nWai Sum,1000,828.50", "more than any rate of tax"),
        (f"{PLAIN}\n{WHO},1000,", "no PAYE for them"),
    ],
)
def test_held_with_its_cause(read, text, cause):  # noqa: F811
    assert cause in " ".join(read(text)[1])


def found_in(desk, employer, path, given):
    (found,) = pay_files.read_any(desk, read_tables(path), employer, given, QUIET).paydays
    return found


@pytest.mark.parametrize(
    ("text", "start", "frequency"),
    [
        ("Name,Week ending,Gross\nA,13/12/2026,1000", date(2026, 12, 7), "WK"),
        ("Week ending: 13/12/2026\nName,Gross\nA,1000", date(2026, 12, 7), "WK"),
        ("Name,Fortnight ended,Gross\nA,13/12/2026,1000", date(2026, 11, 30), "FT"),
        ("Name,From,Week ending,Gross\nA,30/11/2026,13/12/2026,1000", date(2026, 11, 30), "FT"),
    ],
)
def test_a_heading_may_say_how_long_the_period_is(tmp_path, text, start, frequency):
    (path := tmp_path / "pay.csv").write_text(text)
    (line,) = found_in(None, None, path, Given(pay_date=FRIDAY)).contents.lines
    assert (line.period_start, line.frequency) == (start, frequency)


def test_the_same_pay_under_another_payday_is_a_query(desk, employer, tmp_path):
    line = pay_line(period_start=WEEK.period_start, period_end=WEEK.period_end)
    draft_payday(desk, employer, [line])
    (path := tmp_path / "pay.csv").write_text(
        f"IRD,Payday,Gross,PAYE\n{line.ird_number},17/12/2026,500,75.25"
    )
    notes = found_in(desk, employer, path, WEEK).notes
    assert any(note.holds and "18 Dec 2026 has the same pay" in note.message for note in notes)


def test_a_row_that_is_crossed_out_is_a_query(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "pay.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["Name", "Gross", "PAYE"], workbook.add_format({"bold": True}))
        sheet.write_row(1, 0, ["A", 1000, 171.5], workbook.add_format({"font_strikeout": True}))
        sheet.write_row(2, 0, ["B", 900, 152.25])
    assert [note.row for note in found_in(None, None, path, WEEK).notes if note.holds] == [2]
