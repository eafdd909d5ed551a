"""A document's table as CSV or XLSX. No text ever becomes a formula."""

import codecs
import csv
from datetime import date
from decimal import Decimal
from typing import Any, BinaryIO

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.field_kinds import Kind, Money, Number, Percent, YesNo
from payday_desktop.files.reports.document import TEXT, Document, Facts, Note, ReportTable, Verbatim, shown
from payday_desktop.i18n import tr

_FORMULA_STARTS = ("=", "+", "-", "@")
_FIRST_EXCEL_DAY = date(1900, 3, 1)


def _as_csv(kind: Kind, value: Any) -> str:
    if value is None:
        return ""
    if kind.numeric and isinstance(value, int):
        return kind.plain(value)
    text = shown(kind, value) if isinstance(value, Verbatim) or isinstance(kind, YesNo) else kind.plain(value)
    return as_text(text)


def as_text(text: str) -> str:
    """CSV has no other way to keep a spreadsheet from reading a cell as a formula."""
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def write_csv(document: Document, file: BinaryIO, progress: Progress) -> None:
    """Headings and rows only, for another program to read."""
    # Without the byte order mark, Excel garbles macrons.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file, "replace"))
    if table := document.table:
        writer.writerow(column.heading for column in table.columns)
        kinds = [column.kind for column in table.columns]
        for row in progress.over(table.rows, tr("Writing the rows"), len(table.rows)):
            writer.writerow(map(_as_csv, kinds, row))
        return
    writer.writerow([tr("Section"), tr("Item"), tr("Value")])
    for title, label, kind, value in _details(document):
        writer.writerow([_as_csv(TEXT, title), _as_csv(TEXT, label), _as_csv(kind, value)])


def _details(document: Document) -> list[tuple[str, str, Kind, Any]]:
    """All that a document says beside its main table, as (section, item, kind, value)."""
    details: list[tuple[str, str, Kind, Any]] = []
    for block in document.blocks:
        match block:
            case Facts():
                details += [(block.title, fact.label, fact.kind, fact.value) for fact in block.facts]
            case Note():
                details.append(("", tr("Note"), TEXT, block.text))
            case ReportTable() if document.table is None:
                for number, row in enumerate(block.rows, 1):
                    cells = zip(block.columns, row, strict=True)
                    details += [(f"{block.title} {number}", each.heading, each.kind, v) for each, v in cells]
    notes = filter(None, (document.warning, document.footer))
    return details + [("", tr("Note"), TEXT, note) for note in notes]


class _Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self._styles: dict[tuple[str, bool], Any] = {}

    def style(self, pattern: str, bold: bool) -> Any:
        if (pattern, bold) not in self._styles:
            self._styles[pattern, bold] = self.workbook.add_format({"num_format": pattern, "bold": bold})
        return self._styles[pattern, bold]

    def put(self, sheet: Any, row: int, column: int, kind: Kind, value: Any, bold: bool = False) -> None:
        if isinstance(kind, Number) and isinstance(value, int):
            pattern = f"#,##0.{'0' * kind.places}".removesuffix(".")
            pattern = f'"$"{pattern}' if isinstance(kind, Money) else pattern
            pattern += '"%"' if isinstance(kind, Percent) else ""
            sheet.write_number(row, column, Decimal(value).scaleb(-kind.places), self.style(pattern, bold))
        elif isinstance(value, date) and value >= _FIRST_EXCEL_DAY:
            sheet.write_datetime(row, column, value, self.style("d mmm yyyy", bold))
        elif (text := shown(kind, value)).startswith("<r>"):
            # XlsxWriter would take this for its own markup and write it unescaped.
            sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], self.style("@", bold))
        elif text:
            sheet.write_string(row, column, text, self.style("@", bold))

    def add_table(self, table: ReportTable, progress: Progress) -> None:
        sheet, total = self.workbook.add_worksheet(tr("Report")), table.total()
        sample = [table.texts(row) for row in (*table.rows[:200], *([total] if total else ()))]
        for n, column in enumerate(table.columns):
            longest = max([len(column.heading), *(len(row[n]) for row in sample)])
            sheet.set_column(n, n, min(longest + 4, 45))
            self.put(sheet, 0, n, TEXT, column.heading, bold=True)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(table.rows), len(table.columns) - 1)
        for number, row in enumerate(progress.over(table.rows, tr("Writing the rows"), len(table.rows)), 1):
            for n, column in enumerate(table.columns):
                self.put(sheet, number, n, column.kind, row[n])
        for n, value in enumerate(total or ()):
            self.put(sheet, len(table.rows) + 1, n, table.columns[n].kind, value, bold=True)

    def add_details(self, document: Document) -> None:
        sheet = self.workbook.add_worksheet(tr("Details"))
        sheet.set_column(0, 2, 42)
        self.put(sheet, 0, 0, TEXT, document.title, bold=True)
        for row, (title, label, kind, value) in enumerate(_details(document), 2):
            self.put(sheet, row, 0, TEXT, title)
            self.put(sheet, row, 1, TEXT, label)
            self.put(sheet, row, 2, kind, value)


def write_xlsx(document: Document, file: BinaryIO, progress: Progress) -> None:
    """The table on the first sheet, and whose it is and how it stands on the second."""
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    try:
        with Workbook(file, {"constant_memory": True}) as workbook:
            book = _Book(workbook)
            if document.table:
                book.add_table(document.table, progress)
            book.add_details(document)
    except FileCreateError as failure:
        raise failure.args[0] from failure
