"""Excel 97-2003 workbooks, through calamine.

Calamine lays a sheet out as one full rectangle, gives an empty cell for #REF!, and says nothing of hidden
rows. So the file's binary records are looked over first.
"""

import io
import re
import struct
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.files import limits
from payday_desktop.files.worksheets.worksheet import (
    DAY_ZERO,
    DAY_ZERO_1904,
    Layout,
    Span,
    Worksheet,
    value_text,
)
from payday_desktop.i18n import tr

_SHEET_START = re.compile(rb"\x09\x08\x10\x00\x00\x06\x10\x00")
_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00...\x00(...\x00).\x00(.[\x00\x01])\x00\x00", re.DOTALL)
_ROW = re.compile(rb"\x08\x02\x10\x00(..).{10}(.)", re.DOTALL)
_HIDDEN = 0x20
_FROM_1904 = b"\x22\x00\x02\x00\x01\x00"
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_CODE = b"([" + re.escape(bytes(_ERRORS)) + b"])"
_ERROR_VALUE = re.compile(rb"\x05\x02\x08\x00(...\x00).." + _CODE + rb"\x01", re.DOTALL)
_ERROR_FORMULA = re.compile(rb"\x06\x00..(...\x00)..\x02\x00" + _CODE + rb"\0\0\0\xff\xff", re.DOTALL)

Errors = dict[tuple[int, ...], str]


def _with_errors_as_true(data: bytes) -> tuple[bytes, Errors]:
    """Each error becomes TRUE, which calamine does report, and its place is noted."""
    mended, errors = bytearray(data), {}
    for pattern, true in ((_ERROR_VALUE, b"\1\0"), (_ERROR_FORMULA, b"\1\0\1")):
        for found in pattern.finditer(data):
            errors[struct.unpack("<HH", found[1])] = _ERRORS[found[2][0]]
            mended[found.start() + 10 : found.start() + 10 + len(true)] = true
    return bytes(mended), errors


def worksheets(data: bytes) -> Iterator[Worksheet]:
    """The visible ones."""
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    for rows, columns in _DIMENSIONS.findall(data):
        limits.check_sheet(int.from_bytes(rows, "little"), int.from_bytes(columns, "little"), len(data))
    starts = [found.start() for found in _SHEET_START.finditer(data)]
    hidden: dict[int, set[int]] = defaultdict(set)
    for row in (row for row in _ROW.finditer(data) if row[2][0] & _HIDDEN):
        hidden[bisect(starts, row.start()) - 1].add(int.from_bytes(row[1], "little") + 1)
    day_zero = DAY_ZERO_1904 if _FROM_1904 in data[: starts[0] if starts else 0] else DAY_ZERO
    mended, errors = _with_errors_as_true(data)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(mended))
    except PasswordError as failure:
        raise Problem(tr("It is locked with a password. Save a copy without one.")) from failure
    with workbook:
        listed = (each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet)
        for index, about in enumerate(listed):
            sheet = workbook.get_sheet_by_name(about.name)
            if about.visible == SheetVisibleEnum.Visible and sheet.end:
                ranges = sheet.merged_cell_ranges or ()
                merged = [Span(first[0] + 1, first[1], last[1], last[0] + 1) for first, last in ranges]
                rows = _rows(sheet.iter_rows(), sheet.end[1] + 1, errors)
                yield Worksheet(
                    about.name, sheet.end[0] + 1, rows, Layout(hidden[index], merged, {}, day_zero)
                )


def _rows(rows: Iterator[list[Any]], width: int, errors: Errors) -> Iterator[tuple[int, list[str]]]:
    for index, values in enumerate(rows):
        cells = [""] * (width - len(values))
        for value in values:
            if type(value) is str:
                cells.append(value)
            else:
                cells.append((value is True and errors.get((index, len(cells)))) or value_text(value))
        yield index + 1, cells
