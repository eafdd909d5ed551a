"""How large a file may be. The largest employers pay about 100,000 people, in a file of about 12 MB."""

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr

MEGABYTE = 2**20
MOST_BYTES = 100 * MEGABYTE
MOST_UNPACKED_BYTES = 250 * MEGABYTE
MOST_PACKED_FILES = 2_000
MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 20_000_000
_MOST_EMPTY_CELLS = 2_000_000


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise Problem(tr("It is larger than the limit of {most} MB. Split it.", most=MOST_BYTES // MEGABYTE))


def long_row() -> Problem:
    return Problem(tr("It has a row longer than the limit of 1 MB, so it is not a table."))


def check_packing(files: int, size: int) -> None:
    if files > MOST_PACKED_FILES:
        raise Problem(tr("It holds more than the limit of {most:,} files. Split it.", most=MOST_PACKED_FILES))
    if size > MOST_UNPACKED_BYTES:
        most = MOST_UNPACKED_BYTES // MEGABYTE
        raise Problem(tr("Unpacked, it is larger than the limit of {most} MB. Split it.", most=most))


def check_shape(rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    if rows > MOST_ROWS:
        raise Problem(
            tr(
                "It goes past the limit of {most:,} rows. Split it, or delete stray cells below the rest.",
                most=MOST_ROWS,
            )
        )
    if columns > MOST_COLUMNS:
        raise Problem(
            tr("It goes past the limit of {most} columns. Delete the ones not needed.", most=MOST_COLUMNS)
        )
    if cells > MOST_CELLS:
        raise Problem(tr("It goes past the limit of {most:,} cells. Split it.", most=MOST_CELLS))


def check_sheet(rows: int, columns: int, size: int) -> None:
    """Every row is made as long as the longest, so a few bytes in a far corner could take gigabytes."""
    check_shape(rows, columns, rows * columns)
    if rows * columns > max(_MOST_EMPTY_CELLS, size):
        raise Problem(
            tr(
                "A sheet reaches row {rows:,} and column {columns} but is nearly empty, which is past the "
                "limit. Copy the cells in use to a new workbook.",
                rows=rows,
                columns=columns,
            )
        )
