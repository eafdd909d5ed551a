from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.field_kinds import Percent
from payday_desktop.files import notation, pay_sheet
from payday_desktop.files.headings import recognise
from payday_desktop.files.pay_headings import PAY_RUN, TEMPLATE
from payday_desktop.files.pay_sheet import NOTHING_GIVEN, Given
from payday_desktop.files.tables import Row, SourceTable, read_tables
from payday_desktop.files.template import write_template
from tests.support.office import FRIDAY
from tests.support.sheets import (
    END,
    HEADINGS,
    LINES,
    ROWS,
    START,
    unplaced,
    write_csv,
    write_ods,
    write_xls,
    write_xlsx,
)


def table_of(rows, separator=","):
    return SourceTable(
        "pay.csv",
        "",
        [Row(n, [str(cell) for cell in row]) for n, row in enumerate(rows, 1) if row],
        separator,
    )


def read(table, given=NOTHING_GIVEN):
    return pay_sheet.read_paydays(table, recognise(table, PAY_RUN), given)


def one(rows, separator=",", given=NOTHING_GIVEN):
    (found,) = read(table_of(rows, separator), given).paydays
    return found


def assert_clean(found):
    assert (found.contents.header.pay_date, unplaced(found.contents.lines), found.notes) == (
        FRIDAY,
        LINES,
        (),
    )


def changed(**columns):
    """The sample with some columns' two values replaced."""
    rows = [list(row) for row in ROWS]
    for name, values in columns.items():
        index = [PAY_RUN.meaning(heading)[1] for heading in HEADINGS].index(name)
        rows[0][index], rows[1][index] = values
    return [HEADINGS, *rows]


def without(*headings):
    return [
        [cell for heading, cell in zip(HEADINGS, row, strict=True) if heading not in headings]
        for row in (HEADINGS, *ROWS)
    ]


@pytest.mark.parametrize("write", [write_csv, write_xlsx, write_xls, write_ods])
def test_each_format_reads_the_same(tmp_path, write):
    (found,) = read(read_tables(write(tmp_path / "pay", [HEADINGS, *ROWS]))[0]).paydays
    assert_clean(found)
    assert [line.source_row for line in found.contents.lines] == [2, 3]


@pytest.mark.parametrize(
    "columns",
    [
        {"gross": ("$1,234.50", " $ 500.00 ")},
        {"gross": ("1\xa0234.5", "NZ$500")},
        {"gross": ("1234.5000000000002", "499.99999999999994")},
        {"ird_number": ("49-091-850", "136 410 132")},
        {"ird_number": ("49091850", "136410132.0")},
        {"ird_number": ('="049091850"', "'136410132")},
        {"ird_number": ("49,091,850", "136,410,132")},
        {"tax_code": ("m sl", " m\xa0")},
        {"frequency": ("WEEKLY", "wk")},
        {"name": ("  Ta\u0304ne\xa0Sample", "Zoë  Example\u200b")},
        {"period_start": ("11/12/2026", "11-12-26")},
        {"period_start": ("11 Dec 2026", "Friday, 11 December 2026")},
        {"period_start": ("11-Dec-26", "December 11, 2026")},
        {"period_start": ("46367", "20261211")},
        {"pay_date": (datetime.fromisoformat("2026-12-18 09:30"), "18/12/2026 12:00:00 AM")},
    ],
    ids=str,
)
def test_values_as_people_write_them(columns):
    assert_clean(one(changed(**columns)))


@pytest.mark.parametrize("gross", ["1234,50", "1.234,50", "1 234,5", "$1.234,50"])
def test_semicolons_with_decimal_commas(gross):
    assert_clean(one(changed(gross=(gross, "500"), paye=("205,40", "75,25")), ";"))


@pytest.mark.parametrize(
    ("separator", "gross", "paye"),
    [
        (";", "1.234", "5"),
        (";", "1,234", "5"),
        (",", "12,34", "5.50"),
        (",", "12,34", "5"),
        (",", "1.005", "5"),
        (",", "#REF!", "5"),
    ],
)
def test_a_doubtful_amount_is_kept_as_text_and_never_guessed(separator, gross, paye):
    line = one(changed(gross=(gross, "500"), paye=(paye, "7")), separator).contents.lines[0]
    assert (line.gross, [entry[:2] for entry in line.unreadable]) == (0, [("gross", gross)])


@given(st.integers(-(10**11), 10**13), st.sampled_from(["{:.2f}", "${:,.2f}"]), st.booleans())
def test_any_amount_is_read_to_the_cent(cents, shape, commas):
    swap = str.maketrans(",.", ".,") if commas else {}
    rows = [["Name", "Gross"], ["Sample", shape.format(Decimal(cents) / 100).translate(swap)]]
    assert one(rows, ";").contents.lines[0].gross == cents


def test_a_column_headed_cents_is_cents_and_hours_may_have_minutes():
    (line,) = one([["Name", "Gross (cents)", "Hours"], ["Sample", "123450", "37:30"]]).contents.lines
    assert (line.gross, line.hours) == (1234_50, 37_50)


def test_a_workbooks_percentages_are_fractions():
    table = table_of([["0.33"], ["0.105"]], "")
    assert notation.parsers(table, table.rows, {0: Percent()}, ["Rate"])[0]("0.105") == 10_50


def test_a_file_that_proves_month_first_is_reported():
    with pytest.raises(Problem, match=r"Row 2 has the date “12/17/2026”.*month first"):
        one(changed(period_start=("12/11/2026",) * 2, period_end=("12/17/2026",) * 2))


def test_one_impossible_date_among_day_first_ones_is_only_that_rows_fault():
    lines = one(changed(period_end=("12/17/2026", "17/12/2026"))).contents.lines
    assert [(line.period_end, len(line.unreadable)) for line in lines] == [(None, 1), (END, 0)]


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("EMPLOYEE  NAME", "name"),
        ("Employee's IRD No.", "ird_number"),
        ("IRD #", "ird_number"),
        ("IRDNumber", "ird_number"),
        ("tax_code", "tax_code"),
        ("Total Gross Earnings ($)", "gross"),
        ("P.A.Y.E.", "paye"),
        ("PAYE (incl. ACC)", "paye"),
        ("Student Loan\nDeductions", "student_loan"),
        ("KiwiSaver (employee)", "kiwisaver_employee"),
        ("KiwiSaver deductions", "kiwisaver_employee"),
        ("Kiwisaver - Employer", "kiwisaver_employer_net"),
        ("Net employer KiwiSaver contributions", "kiwisaver_employer_net"),
        ("Pay period start date (dd/mm/yyyy)", "period_start"),
        ("Pay Date", "pay_date"),
        ("Employer IRD number", "employer"),
        ("SLCIR", "slcir"),
        ("Employee Code", "employee_number"),
        *[
            (heading, "")
            for heading in (
                "Gross YTD",
                "KiwiSaver %",
                "Net pay",
                "Total",
                "Tax rate",
                "Employer name",
                "Pay code",
            )
        ],
    ],
)
def test_headings(heading, name):
    assert PAY_RUN.meaning(heading)[1] == name


def test_every_spelling_means_the_field_it_is_listed_for():
    for name, field in PAY_RUN.fields.items():
        for spelling in (field.label, name, *PAY_RUN.synonyms.get(name, ())):
            assert PAY_RUN.meaning(spelling)[1] == name, spelling


def test_headings_in_two_rows():
    rows = [["Name", "Gross", "KiwiSaver", ""], ["", "", "Employee", "Employer"], ["Sample", "100", "3", "2"]]
    (line,) = one(rows).contents.lines
    assert (line.name, line.gross, line.kiwisaver_employee, line.kiwisaver_employer_net) == (
        "Sample",
        100_00,
        3_00,
        2_00,
    )


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        (["First name", "Surname"], ["A", "Sample"]),
        (["Name", "Surname"], ["A", "Sample"]),
        (["Employee", "Last name", "First name"], ["17", "Sample", "A"]),
    ],
)
def test_a_name_in_parts(headings, cells):
    assert one([[*headings, "Gross"], [*cells, "1"]]).contents.lines[0].name == "A Sample"


def test_two_columns_with_an_equal_claim_are_asked_about():
    with pytest.raises(Problem, match="Columns B and C could both be Gross"):
        one([["Name", "Gross", "Gross"], ["Sample", "1", "2"]])


def test_columns_left_out_are_named_and_a_likely_deduction_is_a_warning():
    reading = read(table_of([["Name", "Gross", "Dept", "Kiwisaver gross ER"], ["Sample", "1", "Shop", "2"]]))
    assert reading.remarks == ("These columns are left out: Dept, Kiwisaver gross ER.",)
    assert ["Kiwisaver gross ER" in note.message for note in reading.paydays[0].notes] == [True]


def totals(label, gross="1,734.50", paye="280.65"):
    return [label, *[""] * 6, gross, paye]


@pytest.mark.parametrize(
    "label", ["Total", "TOTALS:", "Grand total", "Total (2 employees)", "Company totals", ""]
)
def test_titles_blank_rows_repeated_headings_and_a_totals_row(label):
    title = [["Sample Works pay report"], ["Date: 1/1/2027"], []]
    assert_clean(one([*title, HEADINGS, ["---"] * 9, ROWS[0], [], HEADINGS, ROWS[1], totals(label)]))


def test_subtotals():
    rows = [
        HEADINGS,
        ROWS[0],
        totals("Shop subtotal", 1234.5, 205.4),
        ROWS[1],
        totals("Subtotal", 500, 75.25),
        totals("Total"),
    ]
    assert_clean(one(rows))


@pytest.mark.parametrize("label", ["Total", ""])
def test_a_totals_row_that_disagrees_shows_both_figures(label):
    found = one([HEADINGS, *ROWS, totals(label, "1,800.00")])
    (note,) = found.notes
    assert (len(found.contents.lines), note.row, note.field) == (2, 4, "gross")
    assert "$1,800.00" in note.message and "$1,734.50" in note.message


def test_a_person_called_total_is_paid_and_a_nameless_amount_is_kept():
    rows = changed(name=("Total", "Sum"))
    rows.insert(2, totals("", "9", "1"))
    assert [line.gross for line in one(rows).contents.lines] == [1234_50, 9_00, 500_00]


def test_a_row_of_words_alone_is_left_out_aloud():
    found = one([HEADINGS, *ROWS, ["Printed by the sample clerk"]])
    assert len(found.contents.lines) == 2
    assert [(note.row, "Printed by" in note.message) for note in found.notes] == [(4, True)]


def test_a_stray_comma_never_shifts_amounts():
    with pytest.raises(Problem, match="Row 3 has more values"):
        one([HEADINGS, ROWS[0], [*ROWS[1][:7], "1", "500.00", "75.25"]])


def test_a_short_row_and_a_lost_macron_are_warnings():
    found = one([HEADINGS, ["T?ne", *ROWS[0][1:]], ROWS[1][:-1]])
    assert {note.row for note in found.notes} == {2, 3}


@pytest.mark.parametrize(
    "title",
    [
        [["Pay date: 18/12/2026"], ["Pay period: 11/12/2026 to 17/12/2026"], ["Frequency: Weekly"]],
        [["Payday", FRIDAY, "", "Pay frequency:", "weekly"], ["Period from", START, "Period to", END]],
    ],
)
def test_title_rows_may_give_the_payday(title):
    table = table_of([*title, *without("Payday", "Period start", "Period end", "Frequency")])
    reading = read(table)
    assert_clean(*reading.paydays)
    assert "Payday is taken from the title rows: 18 Dec 2026." in reading.remarks


def test_what_is_given_fills_only_what_the_file_lacks():
    given = Given(pay_date=FRIDAY, period_start=START, period_end=date(2000, 1, 1), frequency="MT")
    assert_clean(one(without("Payday", "Period start"), given=given))


def test_what_is_given_never_hides_an_unreadable_value():
    line = one(changed(period_end=("soon", END)), given=Given(period_end=END)).contents.lines[0]
    assert (line.period_end, line.shown("period_end")) == (None, "soon")


def test_each_pay_date_is_its_own_payday():
    paydays = read(table_of(changed(pay_date=(FRIDAY, "24/12/2026")))).paydays
    assert [(each.contents.header.pay_date.day, len(each.contents.lines)) for each in paydays] == [
        (18, 1),
        (24, 1),
    ]


def test_a_pay_date_written_once_serves_every_row_with_a_warning():
    found = one(changed(pay_date=(FRIDAY, "")))
    assert len(found.contents.lines) == 2 and "no payday" in found.notes[0].message


@pytest.mark.parametrize(
    ("rows", "words"), [([HEADINGS], "nobody's pay"), ([["Fruit", "Price"], ["Fig", "2"]], "No pay")]
)
def test_a_sheet_without_pay_is_refused(rows, words):
    with pytest.raises(Problem, match=words):
        one(rows)


def test_remembered_columns_win():
    table = table_of([["Report"], ["Who", "Putea"], ["Sample", "5"]])
    columns = recognise(table, PAY_RUN).with_choice(0, "name").with_choice(1, "gross")
    assert recognise(table, PAY_RUN, {columns.signature: columns.names}) == replace(columns, start=2)


@pytest.mark.parametrize("name", ["blank.xlsx", "blank.csv"])
def test_every_heading_of_the_template_is_recognised(tmp_path, name):
    write_template(tmp_path / name, TEMPLATE)
    assert list(recognise(read_tables(tmp_path / name)[0], PAY_RUN).names) == [
        field.name for field in TEMPLATE
    ]


def test_a_bare_start_date_is_asked_about():
    (found,) = read(table_of([[*HEADINGS, "Start Date"], [*ROWS[0], ""], [*ROWS[1], "14/12/2026"]])).paydays
    assert ["“Start Date” is left out" in note.message for note in found.notes] == [True]


def test_a_given_payday_that_contradicts_the_title_is_a_warning():
    table = table_of([["Pay date: 18/12/2026"], ["Name", "Gross"], ["Sample", 500]])
    assert not read(table, Given(pay_date=FRIDAY)).paydays[0].notes
    (note,) = read(table, Given(pay_date=END)).paydays[0].notes
    assert "as 18 Dec 2026, but 17 Dec 2026 is used" in note.message
