import csv
import zipfile
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.values.field_kinds import DAY, SIGNED_MONEY
from payday_desktop.files.reports.chart import axis
from payday_desktop.files.reports.document import Column, Document, Fact, Facts, Note, ReportTable, Section
from payday_desktop.files.reports.markup import MOST_ROWS, as_html
from payday_desktop.files.reports.pages import lay_out, page_size
from payday_desktop.files.reports.surface import Ink
from payday_desktop.workflows.reporting.reports import Format, save
from tests.support.history import pdf_pages

NAMES = [
    "=1+1",
    "@SUM(A1)",
    "+64",
    "-x",
    "<b>Bold</b> & co",
    "<r><t>x</r>",
    "Tāmati Ōtaki",
    "https://example.com",
]
COLOURS = {ink: ink.value for ink in Ink}


def document_of(names):
    columns = [Column("Name"), Column("Day", DAY), Column("Amount", SIGNED_MONEY, totalled=True)]
    table = ReportTable("Lines", columns, [(name, date(2026, 12, 18), -1234_57) for name in names])
    blocks = [table, Facts(names[0], [Fact(names[0], names[0])]), Note(names[0])]
    return Document(names[0], [Section(names[0], names[0], blocks)], "Footer", names[0], table)


def test_csv_keeps_names_as_text_and_amounts_as_numbers(tmp_path):
    save(document_of(NAMES), Format.CSV, path := tmp_path / "a.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbfName,Day,Amount\r\n'=1+1,2026-12-18,-1234.57\r\n")
    names = [row[0] for row in csv.reader(path.read_text("utf-8-sig").splitlines())]
    assert names[1:] == [f"'{name}" for name in NAMES[:4]] + NAMES[4:]


def test_xlsx_keeps_names_as_text_and_amounts_as_numbers(tmp_path):
    save(document_of(NAMES), Format.XLSX, path := tmp_path / "a.xlsx")
    _, *rows, total = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    assert rows == [[name, date(2026, 12, 18), -1234.57] for name in NAMES]
    assert total == ["Total", "", -9876.56]
    with zipfile.ZipFile(path) as book:
        sheets = b"".join(book.read(f"xl/worksheets/sheet{n}.xml") for n in (1, 2))
    assert b"<f>" not in sheets
    assert b"hyperlink" not in sheets


def test_pdf_shows_names_as_written(tmp_path):
    assert save(document_of([*NAMES, "Faʻamanu"]), Format.PDF, tmp_path / "a.pdf") == ""
    (page,) = pdf_pages(tmp_path / "a.pdf")
    assert all(name in page for name in NAMES)


def test_pdf_says_which_letters_it_cannot_show(tmp_path):
    assert "ᚠ" in save(document_of(["ᚠ Sample"]), Format.PDF, tmp_path / "a.pdf")


def test_a_long_table_repeats_its_headings_and_loses_no_row(tmp_path):
    names = [f"Person {n:03}" for n in range(MOST_ROWS + 1)]
    save(document_of(names), Format.PDF, path := tmp_path / "a.pdf")
    pages = pdf_pages(path)
    assert len(pages) > 3
    assert all("Name Day Amount" in page for page in pages if "Dec 2026" in page)
    assert all(f"{name} 18 Dec" in " ".join(pages) for name in names)
    assert "first 200 of 201" in as_html(document_of(names), COLOURS)


def test_html_holds_no_markup_from_a_name():
    html = as_html(document_of(["<img src=x>"]), COLOURS)
    assert "<img" not in html
    assert "&lt;img src=x&gt;" in html


class Measuring:
    def __init__(self):
        self.texts = []

    def width(self, text, size, bold=False):
        return len(text) * size / 2

    def text(self, x, y, text, size, bold, ink):
        self.texts.append((text, x + self.width(text, size), y))

    def box(self, *_):
        pass


@pytest.mark.parametrize("name", ["Short", "W" * 255, "word " * 3000])
def test_nothing_runs_off_the_page_or_is_dropped(name):
    columns = [Column("Name"), *(Column(f"Heading {n}", SIGNED_MONEY, True) for n in range(30))]
    table = ReportTable("Wide", columns, [(name, *(99_999_999_00 + n for n in range(30)))])
    document, surface = Document("", [Section(name, "", [table])], name), Measuring()
    lay_out(document, surface, lambda: None, QUIET)
    width, height = page_size(document)
    assert all(right < width - 40 and y < height - 20 for _, right, y in surface.texts)
    assert {f"$99,999,999.{n:02}" for n in range(30)} <= {text for text, _, _ in surface.texts}


@given(st.integers(-(10**15), 10**15), st.integers(0, 10**15))
def test_a_charts_axis_spans_its_amounts_in_a_few_steps(least, span):
    marks = axis(least, least + span)
    assert marks[0] <= least <= least + span <= marks[-1]
    assert 0 in marks
    assert 2 <= len(marks) <= 8
