"""Excel and OpenDocument workbooks, through calamine.

Calamine lays a sheet out as one full rectangle, and gives an empty cell for #REF! or for a formula that
was never worked out. So each workbook is looked over first: measured, and those cells turned into text.
"""

import io
import re
import struct
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Any
from zipfile import ZipFile, ZipInfo

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.files import limits
from payday_desktop.i18n import tr

XLS_MARK = b"\xd0\xcf\x11\xe0"

Sheet = tuple[str, int, Iterator[tuple[int, list[str]]]]
"""Its name, its height and its numbered rows."""

_FILLED_CELL = re.compile(rb"""r=["']([A-Za-z]+)(\d+)["'][^>/]*>""")
_ERROR_CELL = re.compile(rb' t="e"| (?:office:string-value="" )?calcext:value-type="error"')
_NO_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_FORMULA_CELL = re.compile(rb"<c ([^>]*)><f[^>]*>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>")
_ODS_ROWS = re.compile(rb"""number-rows-repeated=["'](\d+)""")
_ODS_COLUMNS = re.compile(rb"""number-columns-repeated=["'](\d+)""")
_LARGE_PART = 50 * limits.MEGABYTE
_LONG = 500
_LONG_TEXT = re.compile(rb">[^<]{%d,}" % _LONG)
_SHARED_TEXT = re.compile(rb't="s"[^>]*>\s*<v>(\d+)')
_ENTITY_OR_SPACES = re.compile(rb"""<!ENTITY|<text:s text:c=["']\d{5}""")

_XLS_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00...\x00(...\x00).\x00(.[\x00\x01])\x00\x00", re.DOTALL)
_XLS_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_XLS_CODE = b"([" + re.escape(bytes(_XLS_ERRORS)) + b"])"
_XLS_ERROR_VALUE = re.compile(rb"\x05\x02\x08\x00(...\x00).." + _XLS_CODE + rb"\x01", re.DOTALL)
_XLS_ERROR_FORMULA = re.compile(rb"\x06\x00..(...\x00)..\x02\x00" + _XLS_CODE + rb"\0\0\0\xff\xff", re.DOTALL)


def is_workbook(archive: ZipFile) -> bool:
    return not {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist())


def _pieces(archive: ZipFile, part: ZipInfo, progress: Progress) -> Iterator[bytes]:
    """A part's XML, cut between rows or else between tags."""
    rest = b""
    with archive.open(part) as stream:
        while block := stream.read(limits.MEGABYTE // 4):
            progress.check()
            block = rest + block
            cut = max(block.rfind(b"<row "), block.rfind(b"<table:table-row"))
            cut = cut if cut > 0 else block.rfind(b"<")
            cut = cut if cut > 0 else len(block)
            yield block[:cut]
            rest = block[cut:]
    yield rest


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()[:4])))


class _Extent:
    """How far the filled cells of a part reach."""

    def __init__(self) -> None:
        self.rows = self.columns = self.copied = self._ods_row = 0

    def add_xlsx(self, piece: bytes) -> None:
        if found := _FILLED_CELL.findall(piece):
            letters, numbers = map(set, zip(*found, strict=True))
            self.columns = max(self.columns, *map(_column_number, letters))
            self.rows = max(self.rows, *(int(number[:9]) for number in numbers))

    def add_ods(self, piece: bytes) -> None:
        for index, row in enumerate(piece.split(b"<table:table-row")):
            if index:
                repeated = _ODS_ROWS.search(row, 0, row.find(b">"))
                self._ods_row += int(repeated[1][:9]) if repeated else 1
            if (last := row.rfind(b"value-type")) >= 0:
                filled = row[: row.find(b">", last)]
                repeats = sum(int(count[:9]) - 1 for count in _ODS_COLUMNS.findall(filled))
                cells = filled.count(b"<table:table-cell") + filled.count(b"<table:covered-table-cell")
                if repeats or (index and repeated):
                    copies = (repeats + 1) * (int(repeated[1][:9]) if index and repeated else 1)
                    self.copied += copies * sum(map(len, _LONG_TEXT.findall(row)))
                self.rows, self.columns = max(self.rows, self._ods_row), max(self.columns, cells + repeats)
            if b"</table:table>" in row:
                self._ods_row = 0


def _glance(archive: ZipFile, progress: Progress) -> None:
    """Rows come in order, so the end of each piece shows a long sheet to be past a limit much sooner."""
    for part in (part for part in archive.infolist() if part.file_size > _LARGE_PART):
        extent = _Extent()
        for piece in _pieces(archive, part, progress) if "worksheets/" in part.filename else ():
            extent.add_xlsx(piece[-2000:])
            limits.check_sheet(extent.rows, extent.columns, part.file_size)


def _inspect(archive: ZipFile, progress: Progress) -> bool:
    """Refuse what is past a limit, and say whether any cell has an error or no result."""
    faulty, cells = False, 0
    for part in archive.infolist():
        extent = _Extent()
        for piece in _pieces(archive, part, progress):
            if (b"<!ENTITY" in piece or b"text:c=" in piece) and _ENTITY_OR_SPACES.search(piece):
                raise Problem(
                    tr("It holds XML entities or padding that no spreadsheet writes. Save it again.")
                )
            if part.filename == "content.xml":
                extent.add_ods(piece)
            elif "externalLinks" not in part.filename:
                extent.add_xlsx(piece)
            limits.check_sheet(extent.rows, extent.columns, part.file_size)
            limits.check_packing(0, extent.copied)
            faulty = (
                faulty or b' t="e"' in piece or b'type="error"' in piece or bool(_NO_RESULT.search(piece))
            )
        cells += extent.rows * extent.columns
        limits.check_shape(cells=cells)
    return faulty


def _check_shared_texts(archive: ZipFile, progress: Progress) -> None:
    """A long text is stored once, but read anew for each cell that shows it."""
    lengths = [0]
    for part in (part for part in archive.infolist() if part.filename.lower().endswith("sharedstrings.xml")):
        for piece in _pieces(archive, part, progress):
            first, *others = map(len, piece.split(b"</si>"))
            lengths[-1] += first
            lengths += others
            limits.check_shape(cells=len(lengths) * 4)
    long = {b"%d" % index: length for index, length in enumerate(lengths) if length > _LONG}
    size = 0
    for part in archive.infolist() if long else ():
        for piece in _pieces(archive, part, progress):
            size += sum(long.get(index, 0) for index in _SHARED_TEXT.findall(piece))
            limits.check_packing(0, size)


def _formula_as_text(cell: re.Match[bytes]) -> bytes:
    # A formula whose result is empty text has been worked out.
    if b't="str"' in cell[1]:
        return cell[0]
    return b'<c %b t="str"><v>=%b</v></c>' % (re.sub(rb' t="\w+"', b"", cell[1]), cell[2])


def _with_faults_as_text(archive: ZipFile, progress: Progress) -> bytes:
    copy = io.BytesIO()
    with ZipFile(copy, "w") as mended:
        for part in archive.infolist():
            with mended.open(part.filename, "w") as stream:
                for piece in _pieces(archive, part, progress):
                    piece = _FORMULA_CELL.sub(_formula_as_text, piece)
                    stream.write(_ERROR_CELL.sub(lambda found: b' t="str"' * (found[0] == b' t="e"'), piece))
    return copy.getvalue()


def zipped_sheets(data: bytes, archive: ZipFile, progress: Progress) -> Iterator[Sheet]:
    """The visible sheets of an XLSX or ODS file."""
    if "xl/workbook.bin" in archive.namelist():
        raise Problem(tr("It is a binary workbook (XLSB). Save it as an ordinary Excel workbook (XLSX)."))
    _glance(archive, progress)
    _check_shared_texts(archive, progress)
    return _sheets(_with_faults_as_text(archive, progress) if _inspect(archive, progress) else data, {})


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    """The visible sheets of an Excel 97-2003 file."""
    for rows, columns in _XLS_DIMENSIONS.findall(data):
        limits.check_sheet(int.from_bytes(rows, "little"), int.from_bytes(columns, "little"), len(data))
    # Each error becomes TRUE, which calamine does report, and its place is noted.
    mended, errors = bytearray(data), {}
    for pattern, offset, true in ((_XLS_ERROR_VALUE, 10, b"\1\0"), (_XLS_ERROR_FORMULA, 10, b"\1\0\1")):
        for found in pattern.finditer(data):
            errors[struct.unpack("<HH", found[1])] = _XLS_ERRORS[found[2][0]]
            mended[found.start() + offset : found.start() + offset + len(true)] = true
    return _sheets(bytes(mended), errors)


def _sheets(data: bytes, errors: dict[tuple[int, ...], str]) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            for index, about in enumerate(workbook.sheets_metadata):
                if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
                    sheet = workbook.get_sheet_by_index(index)
                    if sheet.end:
                        yield about.name, sheet.end[0] + 1, _rows(sheet.iter_rows(), sheet.end[1] + 1, errors)
    except PasswordError as failure:
        raise Problem(tr("It is locked with a password. Save a copy without one.")) from failure
    except BaseException as failure:
        # A panic inside calamine arrives as a BaseException whose class cannot be imported.
        if not isinstance(failure, Exception) and type(failure).__name__ != "PanicException":
            raise
        raise Problem(tr("It is damaged, or is not a spreadsheet. Save or export it again.")) from failure


def _rows(
    rows: Iterator[list[Any]], width: int, errors: dict[tuple[int, ...], str]
) -> Iterator[tuple[int, list[str]]]:
    numbers: dict[float, str] = {}
    for index, values in enumerate(rows):
        cells = [""] * (width - len(values))
        for value in values:
            if type(value) is str:
                cells.append(value)
            elif type(value) is float:
                cells.append(numbers.get(value) or numbers.setdefault(value, _number(value)))
            else:
                cells.append((value is True and errors.get((index, len(cells)))) or _other(value))
        yield index + 1, cells


def _number(value: float) -> str:
    """Without the noise of binary arithmetic, which starts long after any real fraction of a cent."""
    places = max(0, min(9, 15 - len(f"{abs(value):.0f}")))
    text = f"{value:z.{places}f}"
    return text.rstrip("0").removesuffix(".") if places else text


def _other(value: object) -> str:
    match value:
        case bool():
            return str(value).upper()
        case datetime():
            return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
        case date():
            return value.isoformat()
        case time():
            return value.isoformat("minutes")
        case timedelta():
            return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    return str(value)
