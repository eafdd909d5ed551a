"""What a workbook shows that its values do not say: hidden rows, merged headings, cents and its calendar."""

import os
from datetime import date

import pytest
import xlsxwriter

from payday_desktop.domain.errors import Problem
from payday_desktop.files import pay_sheet
from payday_desktop.files.headings import recognise
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.tables import read_tables
from tests.support.sheets import edit_part, write_ods, write_xls, write_xlsx

SHEET = "xl/worksheets/sheet1.xml"
PAY = [["Name", "Gross", "PAYE"], ["Ana Sample", 1000, 171.5], ["Bo Sample", 900, 152.25]]


def read(path):
    (table,) = read_tables(path)
    (found,) = pay_sheet.read_paydays(table, recognise(table, PAY_RUN), pay_sheet.NOTHING_GIVEN).paydays
    return found.contents, [note.message for note in found.notes if note.holds]


def workbook(path, rows, finish=lambda book, sheet: None, **options):
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        finish(book, sheet)
    return path


def hidden_in_xlsx(path):
    return workbook(path, PAY, lambda _, sheet: sheet.set_row(1, options={"hidden": True}))


def hidden_in_xls(path):
    return write_xls(path, PAY, lambda sheet: setattr(sheet.row(1), "hidden", True))


def filtered_in_ods(path):
    start = b'><table:table-cell office:value-type="string"><text:p>Ana'
    return edit_part(write_ods(path, PAY), "content.xml", start, b' table:visibility="filter"' + start)


@pytest.mark.parametrize("write", [hidden_in_xlsx, hidden_in_xls, filtered_in_ods])
def test_a_hidden_row_with_pay_is_a_query(tmp_path, write):
    payday, queries = read(write(tmp_path / "pay"))
    assert (len(payday.lines), [each[:15] for each in queries]) == (2, ["Row 2 is hidden"])


def test_a_merged_heading_reaches_as_far_as_it_is_merged(tmp_path):
    def merge(_, sheet):
        sheet.merge_range("D1:E1", "YTD")
        sheet.merge_range("G1:H1", "Employer")

    headings = [*PAY[0], "Net", "Student loan", "Child support", "KiwiSaver", "ESCT"]
    rows = [[], headings, [*PAY[1], 30000, 900, 80, 28.88, 6.12]]
    payday, queries = read(workbook(tmp_path / "pay.xlsx", rows, merge))
    (line,) = payday.lines
    assert (line.student_loan, line.child_support, queries) == (0, 80_00, [])
    assert (line.kiwisaver_employee, line.kiwisaver_employer_net) == (0, 28_88)


def test_a_name_merged_down_is_each_rows_but_an_amount_counts_once(tmp_path):
    def merge(_, sheet):
        for cells, value in (("A2:A3", "Ana Sample"), ("B2:B3", 112300414), ("E2:E3", 171.5)):
            sheet.merge_range(cells, value)

    rows = [["Name", "IRD", "Site", "Gross", "PAYE"], ["", "", "Bar", 600], ["", "", "Floor", 400]]
    payday, queries = read(workbook(tmp_path / "pay.xlsx", rows, merge))
    assert ([(line.gross, line.paye) for line in payday.lines], queries) == ([(1000_00, 171_50)], [])


@pytest.mark.parametrize(
    ("shown_as", "paye"),
    [
        ("0.00", "$171.50"),
        ('"$"#,##0.00;[Red]-"$"#,##0.00', "$171.50"),
        (44, "$171.50"),
        ("0.000", "171.495"),
    ],
)
def test_a_cell_is_taken_to_the_cents_that_it_shows_but_a_rate_is_not(tmp_path, shown_as, paye):
    def finish(book, sheet):
        sheet.write_row("C2", [171.495, 28.8462], book.add_format({"num_format": shown_as}))

    payday, _ = read(workbook(tmp_path / "pay.xlsx", [[*PAY[0], "Hourly rate"], PAY[1]], finish))
    assert (payday.lines[0].shown("paye"), payday.lines[0].hourly_rate) == (paye, 28_8462)


def test_a_total_of_unrounded_cells_may_be_a_cent_from_what_they_show(tmp_path):
    def finish(book, sheet):
        sheet.write_column("B2", [100.005, 200.005, 300.01], book.add_format({"num_format": "0.00"}))

    payday, queries = read(
        workbook(tmp_path / "pay.xlsx", [["Name", "Gross"], ["A"], ["B"], ["Total"]], finish)
    )
    assert ([line.gross for line in payday.lines], queries) == ([100_01, 200_01], [])


def test_an_ods_cell_is_taken_to_the_cents_that_it_shows(tmp_path):
    path = write_ods(tmp_path / "pay.ods", [PAY[0], ["Ana Sample", 1000, 171.4975]])
    assert read(edit_part(path, "content.xml", b">171.4975<", b">$171.50<"))[0].lines[0].paye == 171_50


def test_day_numbers_in_a_1904_workbook(tmp_path):
    rows = [[*PAY[0], "Payday"], [*PAY[1], (date(2026, 12, 18) - date(1904, 1, 1)).days]]
    xls = write_xls(tmp_path / "pay.xls", rows, lambda sheet: setattr(sheet.get_parent(), "dates_1904", True))
    for path in (workbook(tmp_path / "pay.xlsx", rows, date_1904=True), xls):
        assert read(path)[0].header.pay_date == date(2026, 12, 18)


def test_a_formula_that_was_never_worked_out_is_not_nothing(tmp_path):
    payday, _ = read(workbook(tmp_path / "pay.xlsx", [PAY[0], ["Ana Sample", 1000, "=B2*0.1715"]]))
    assert payday.lines[0].shown("paye") == "=B2*0.1715"


def test_text_in_runs_and_cells_without_addresses(tmp_path):
    row = b"""<row><c t="inlineStr"><is>
        <r><t>Cy </t></r> <r><t>Sam_x0070_le</t></r> <rPh><t>guide</t></rPh></is></c>
        <c><v>5.0</v></c></row>"""
    path = edit_part(write_xlsx(tmp_path / "pay.xlsx", PAY), SHEET, b"</sheetData>", row + b"</sheetData>")
    assert read_tables(path)[0].rows[-1] == (4, ("Cy Sample", "5", ""))


def test_a_panic_in_a_reader_is_a_plain_message(tmp_path, monkeypatch):
    class PanicException(BaseException):
        pass

    def panic(value):
        raise PanicException

    monkeypatch.setattr("payday_desktop.files.worksheets.xls.value_text", panic)
    with pytest.raises(Problem, match="damaged"):
        read_tables(write_xls(tmp_path / "pay.xls", PAY))


@pytest.mark.parametrize("name", ["payday.sqlite3", "payday.sqlite3-shm", "sending.lock"])
def test_the_apps_own_files_are_refused_without_being_opened(tmp_path, monkeypatch, name):
    (path := tmp_path / name).write_text("Name,Gross\nA,1\n")
    monkeypatch.setattr(type(path), "open", lambda *_: pytest.fail("opened"))
    paths = [path]
    if os.name != "nt":
        paths.append(tmp_path / "pay.csv")
        paths[1].symlink_to(path)
    for each in paths:
        with pytest.raises(Problem, match="own data files"):
            read_tables(each)
