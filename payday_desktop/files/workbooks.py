"""Excel and OpenDocument workbooks: which reader a file needs, and a plain message when that fails."""

from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import ZipFile

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.files.worksheets import xls
from payday_desktop.files.worksheets.worksheet import Worksheet
from payday_desktop.i18n import tr

XLS_MARK = b"\xd0\xcf\x11\xe0"


def is_workbook(archive: ZipFile) -> bool:
    return not {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist())


def zipped_worksheets(archive: ZipFile, progress: Progress) -> Iterator[Worksheet]:
    """The visible sheets of an XLSX or ODS file."""
    from payday_desktop.files.worksheets import ods, xlsx

    if "xl/workbook.bin" in archive.namelist():
        raise Problem(tr("It is a binary workbook (XLSB). Save it as an ordinary Excel workbook (XLSX)."))
    if "content.xml" in archive.namelist():
        yield from ods.worksheets(archive, progress)
    else:
        yield from xlsx.Workbook(archive, progress).worksheets()


@contextmanager
def reporting_damage() -> Iterator[None]:
    """A workbook can be wrong in more ways than can be listed, and the remedy for each is the same."""
    try:
        yield
    except (Problem, Cancelled, KeyboardInterrupt, SystemExit):
        raise
    # A panic inside calamine arrives as a BaseException whose class cannot be imported.
    except BaseException as failure:
        raise Problem(tr("It is damaged, or is not a spreadsheet. Save or export it again.")) from failure


# Released names.
Sheet = tuple[str, int, Iterator[tuple[int, list[str]]]]


def zipped_sheets(data: bytes, archive: ZipFile, progress: Progress) -> Iterator[Sheet]:
    return (sheet[:3] for sheet in zipped_worksheets(archive, progress))


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    return (sheet[:3] for sheet in xls.worksheets(data))
