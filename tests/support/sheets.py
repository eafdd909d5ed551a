"""Sample pay files, written as each kind of program writes them."""

import csv
import io
import zipfile
from dataclasses import replace
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.files.myir_export import payday_file
from tests.support.office import EMPLOYER_IRD, FRIDAY, a_payday, pay_line

HEADINGS = [
    "Name",
    "IRD number",
    "Tax code",
    "Payday",
    "Period start",
    "Period end",
    "Frequency",
    "Gross",
    "PAYE",
]
START, END = date(2026, 12, 11), date(2026, 12, 17)
ROWS = [
    ["Tāne Sample", "049091850", "M SL", FRIDAY, START, END, "Weekly", 1234.5, 205.4],
    ["Zoë Example", "136410132", "M", FRIDAY, START, END, "Weekly", 500, 75.25],
]
LINES = [
    pay_line(name="Tāne Sample", ird_number="049091850", tax_code="MSL", gross=1234_50, paye=205_40),
    pay_line(name="Zoë Example", ird_number="136410132"),
]
CONTACT = {"contact_name": "Sample Clerk", "contact_phone": "040000000", "contact_email": "clerk@example.com"}


def unplaced(lines):
    return [replace(line, source_row=None, position=0, reference="") for line in lines]


def as_text(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def write_csv(path, rows, separator=",", encoding="utf-8"):
    path.write_bytes(as_text(rows, separator).encode(encoding))
    return path


def write_xlsx(path, rows, corner=(0, 0), **other_sheets):
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"default_date_format": "d/mm/yyyy"}) as workbook:
        for name, cells in {"Pay": rows, **other_sheets}.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(cells):
                sheet.write_row(corner[0] + number, corner[1], row)
    return path


def write_xls(path, rows, finish=lambda sheet: None):
    import xlwt

    workbook, day = xlwt.Workbook(), xlwt.easyxf(num_format_str="D/MM/YYYY")
    sheet = workbook.add_sheet("Pay")
    for number, row in enumerate(rows):
        for index, value in enumerate(row):
            sheet.write(number, index, value, *[day] * isinstance(value, date))
    finish(sheet)
    workbook.save(str(path))
    return path


def write_ods(path, rows):
    from odf import opendocument, table, text

    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Pay")
    for row in rows:
        sheet.addElement(cells := table.TableRow())
        for value in row:
            if isinstance(value, date):
                cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
            elif isinstance(value, str):
                cell = table.TableCell(valuetype="string")
            else:
                cell = table.TableCell(valuetype="float", value=value)
            cell.addElement(text.P(text=str(value)))
            cells.addElement(cell)
    document.spreadsheet.addElement(sheet)
    document.save(str(path))
    return path


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def edit_part(path, part, old, new):
    """Change the XML inside a workbook."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members[part]
    return write_zip(path, members | {part: members[part].replace(old, new, 1)})


def hei2_text(people=2, day=FRIDAY, ird=EMPLOYER_IRD, **header):
    return payday_file(Employer(ird=ird), a_payday(people, day, **CONTACT | header)).content.decode()


def write_hei2(path, *arguments, **options):
    path.write_bytes(hei2_text(*arguments, **options).encode())
    return path
