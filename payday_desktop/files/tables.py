"""Any CSV, TSV, XLSX, XLS, ODS or zip file as numbered rows of text. Its contents decide, not its name."""

import io
import os
import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple
from zipfile import BadZipFile, ZipFile, ZipInfo

from payday_desktop import logs
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.files import delimited, limits, workbooks
from payday_desktop.files.worksheets import xls
from payday_desktop.files.worksheets.worksheet import Layout, Worksheet
from payday_desktop.i18n import tr

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".zip")
_ZIP_MARKS = (b"PK\3\4", b"PK\5\6")
_LONG_ROW = 10_000
_OWN_DATA = re.compile(r".*\.(?:sqlite3(?:-wal|-shm|-journal)?|lock|payday)", re.IGNORECASE)


class Row(NamedTuple):
    number: int
    """As a spreadsheet shows it, from 1."""
    cells: Sequence[str]
    """Untidied. A workbook's numbers are written `1234.5` and its dates `2026-12-18`."""

    def cell(self, column: int) -> str:
        """The text in a column counted from 1, which may lie past the row's end."""
        return self.cells[column - 1].strip() if column <= len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class SourceTable:
    """A text file, or one sheet of a workbook."""

    file: str
    part: str
    """The sheet's name, or the file's name inside a zip. Empty for a plain text file."""
    rows: Sequence[Row]
    """Never empty, and without blank rows."""
    separator: str = ""
    """Empty for a workbook."""
    remarks: tuple[str, ...] = ()
    layout: Layout = field(default_factory=Layout)

    @property
    def title(self) -> str:
        return f"{self.file} ({self.part})" if self.part else self.file


@contextmanager
def naming(title: str) -> Iterator[None]:
    """Put the file's name in front of any problem."""
    try:
        yield
    except Problem as problem:
        raise Problem(tr("{place}: {message}", place=title, message=problem)) from problem


def read_tables(path: Path, progress: Progress = QUIET) -> list[SourceTable]:
    """Every visible sheet or zipped file that has something in it: at least one, or a `Problem`."""
    progress.step(tr("Opening {file}", file=path.name))
    with naming(path.name), logs.step("import: opening a file") as facts:
        try:
            if path.is_dir():
                raise Problem(tr("It is a folder. Choose the files inside it."))
            # Closing a second handle on a database would drop this process's locks on it.
            if _OWN_DATA.fullmatch(os.path.realpath(path)):
                raise Problem(
                    tr(
                        "It is one of Payday Desktop's own data files, not a file to import. "
                        "A backup is restored under Settings, and a hand-over is taken in under Clients."
                    )
                )
            limits.check_size(path.stat().st_size)
            with path.open("rb") as file:
                # A pipe has no size and cannot be read twice.
                stream = file if path.is_file() else io.BytesIO(file.read(limits.MOST_BYTES + 1))
                limits.check_size(stream.seek(0, io.SEEK_END))
                stream.seek(0)
                tables = [table for table in _Reading(path.name, progress).tables(stream) if table.rows]
                facts.update(tables=len(tables), rows=sum(len(table.rows) for table in tables))
        except FileNotFoundError as failure:
            raise Problem(
                tr("There is no such file in {folder}.", folder=path.absolute().parent)
            ) from failure
        except (BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError) as failure:
            raise Problem(tr("It is damaged or cut short. Save or export it again.")) from failure
        except OSError as failure:
            raise Problem(
                tr(
                    "It could not be opened: {why}. Close it in other programs.",
                    why=failure.strerror or failure,
                )
            ) from failure
        if not tables:
            raise Problem(tr("It is empty."))
    return tables


def _wanted(member: ZipInfo) -> bool:
    path = PurePosixPath(member.filename)
    by_system = path.name.startswith((".", "~$")) or "__MACOSX" in path.parts or path.name == "Thumbs.db"
    return not member.is_dir() and not by_system


class _Reading:
    """One file being read. The limits hold for all that it contains, taken together."""

    def __init__(self, file: str, progress: Progress) -> None:
        self.file, self.progress = file, progress
        self.files = self.unpacked = self.rows = self.cells = self.characters = 0

    def tables(self, stream: IO[bytes], *, zipped: bool = False) -> list[SourceTable]:
        start = stream.read(4)
        stream.seek(0)
        if start == workbooks.XLS_MARK:
            return self._sheets(xls.worksheets(stream.read()))
        if start not in _ZIP_MARKS:
            return [self._text(stream)]
        # Seeking backwards in a zipped file unpacks it again from its start.
        with ZipFile(io.BytesIO(stream.read()) if zipped else stream) as archive:
            self._admit(archive.infolist())
            if workbooks.is_workbook(archive):
                return self._sheets(workbooks.zipped_worksheets(archive, self.progress))
            if zipped:
                raise Problem(tr("It is a zip inside a zip. Unpack it first."))
            return self._members(archive)

    def _admit(self, members: Sequence[ZipInfo]) -> None:
        # zipfile stops at the declared size and checks the checksum, so an understated size gains nothing.
        self.files += len(members)
        self.unpacked += sum(member.file_size for member in members)
        limits.check_packing(self.files, self.unpacked)
        if any(member.flag_bits & 1 for member in members):
            raise Problem(tr("It is locked with a password. Save a copy without one."))

    def _members(self, archive: ZipFile) -> list[SourceTable]:
        tables, others = [], []
        for member in sorted(filter(_wanted, archive.infolist()), key=lambda each: each.filename):
            if PurePosixPath(member.filename).suffix.lower() not in (*SUFFIXES, ""):
                others.append(member.filename)
                continue
            with naming(member.filename), archive.open(member) as stream:
                limits.check_size(member.file_size)
                for table in self.tables(stream, zipped=True):
                    part = ", ".join(filter(None, [member.filename, table.part]))
                    tables += [replace(table, part=part)] if table.rows else []
        if others and not tables:
            raise Problem(tr("It holds no CSV, Excel or OpenDocument file."))
        if others:
            remark = tr("These files in the zip were not read: {files}.", files=", ".join(others[:10]))
            tables[0] = replace(tables[0], remarks=(*tables[0].remarks, remark))
        return tables

    def _text(self, stream: IO[bytes]) -> SourceTable:
        delimited.check_limits(stream)
        stream.seek(0)
        text, remark = delimited.decode(stream.read())
        separator, rows = delimited.split(text)
        return SourceTable(
            self.file, "", self._filled(rows, text.count("\n")), separator, (remark,) if remark else ()
        )

    def _sheets(self, sheets: Iterable[Worksheet]) -> list[SourceTable]:
        with workbooks.reporting_damage():
            return [
                SourceTable(self.file, name, self._squared(self._filled(rows, height)), layout=layout)
                for name, height, rows, layout in sheets
            ]

    def _squared(self, rows: list[Row]) -> list[Row]:
        width = max((len(row.cells) for row in rows), default=0)
        self.cells += len(rows) * width
        limits.check_shape(cells=self.cells)
        limits.check_sheet(len(rows), width, self.unpacked or limits.MOST_CELLS)
        return [
            row
            if len(row.cells) == width
            else Row(row.number, (*row.cells, *[""] * (width - len(row.cells))))
            for row in rows
        ]

    def _filled(self, rows: Iterable[tuple[int, list[str]]], total: int) -> list[Row]:
        kept, cells_kept = [], 0
        for number, cells in self.progress.over(rows, tr("Reading {file}", file=self.file), total):
            if len(cells) > limits.MOST_COLUMNS:
                limits.check_shape(columns=len(cells) * any(cells[limits.MOST_COLUMNS :]))
                del cells[limits.MOST_COLUMNS :]
            if text := "".join(cells).strip(" \t\r\n\xa0\ufeff\u200b"):
                kept.append(Row(number, tuple(cells)))
                cells_kept += len(cells)
                # A workbook stores a text once, however many cells show it.
                self.characters += len(text)
                if len(text) > _LONG_ROW or not len(kept) % 1000:
                    limits.check_packing(0, self.characters)
                    limits.check_shape(rows=self.rows + len(kept), cells=cells_kept)
        self.rows += len(kept)
        limits.check_shape(rows=self.rows)
        return kept


Table = SourceTable  # released name
