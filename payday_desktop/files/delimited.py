"""Text files: working out their encoding and separator, and splitting them into cells."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from typing import IO

from payday_desktop.domain.errors import Problem
from payday_desktop.files import limits
from payday_desktop.i18n import tr

_SEPARATORS = ",;\t|"
_PADDING = b',;\t|" \r\n\0\x1a'
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19]")
_BINARY = re.compile(r"[^,;\t|]{0,100}\0")
_NOT_WINDOWS_1252 = re.compile(
    r"[^\x00-\x7f\xa0À-ÿ‘’“”–—€£°•…·©®™½ŠšŽžŒœ]|[À-ÿ]{3}|[a-z][À-ÞŠŽŒ]|[a-z][“”–—•…][a-z]"
)
_NAMED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*\r?\n', re.IGNORECASE)
_ESCAPED_BYTES = 0xDC80
_SAMPLE = 64 * 1024


def check_limits(stream: IO[bytes]) -> None:
    """Count rows and cells a piece at a time, so that a file past a limit is never held whole."""
    feeds = returns = cells = unended = 0
    while piece := stream.read(limits.MEGABYTE):
        first_end = min((at for at in map(piece.find, b"\r\n") if at >= 0), default=len(piece))
        if unended + first_end >= limits.MEGABYTE:
            raise limits.long_row()
        unended = len(piece) - max(map(piece.rfind, b"\r\n")) - 1
        # Excel can leave a million rows of bare commas at the end, which count for nothing.
        if filled := piece.rstrip(_PADDING):
            limits.check_shape(
                rows=max(feeds + filled.count(b"\n"), (returns + filled.count(b"\r")) // (2 if feeds else 1)),
                cells=cells + max(map(filled.count, _SEPARATORS.encode())),
            )
        feeds, returns = feeds + piece.count(b"\n"), returns + piece.count(b"\r")
        cells += max(map(piece.count, _SEPARATORS.encode()))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_legacy(data: bytes) -> tuple[str, str]:
    """What is valid UTF-8 stays so, since an older program may only have added to the file."""
    escaped = data.decode(errors="surrogateescape")

    def decoded(encoding: str) -> str:
        upper_half = bytes(range(128, 256)).decode(encoding, "replace")
        return escaped.translate(dict(enumerate(upper_half, _ESCAPED_BYTES)))

    windows = decoded("cp1252")
    odd = (
        found for found in _NOT_WINDOWS_1252.finditer(windows) if found[0] != escaped[slice(*found.span())]
    )
    if (first := next(odd, None)) is None:
        return windows, ""
    from charset_normalizer import from_bytes

    sample = data[max(0, first.start() - _SAMPLE) : first.start() + _SAMPLE]
    likeliest = from_bytes(sample, cp_isolation=["cp1252", "mac_roman", "cp850"]).best()
    remark = tr(
        "The file does not say how its accented letters are encoded. Check the spelling in row {row}, "
        "or save the file as “CSV UTF-8”.",
        row=len(windows[: first.end()].splitlines()),
    )
    return decoded(likeliest.encoding) if likeliest else windows, remark


def decode(data: bytes) -> tuple[str, str]:
    """The text, and a remark if its encoding is in doubt."""
    remark = ""
    if encoding := _wide_encoding(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as failure:
            raise Problem(tr("It is damaged or cut short. Save or export it again.")) from failure
    else:
        data = data.removeprefix(codecs.BOM_UTF8)
        try:
            text = data.decode()
        except UnicodeDecodeError:
            text, remark = _decode_legacy(data)
    text = text.lstrip("\ufeff").removeprefix("ï»¿").rstrip("\0\x1a")
    start = text[:_SAMPLE].lstrip()
    if (
        start.startswith(("<", "%PDF", "{\\rtf"))
        or len(_CONTROL.findall(start)) > len(start) / 50
        or _BINARY.match(start)
    ):
        raise Problem(tr("It is not a CSV, Excel or OpenDocument file. Open it and save it as one of those."))
    # Fixed-width exports pad a value with a few NULs, but a failed disk leaves whole blocks of them.
    if "\0" * 256 in text:
        raise Problem(tr("It is damaged or cut short. Save or export it again."))
    return text.replace("\0", "").replace("\r\r\n", "\r\n"), remark


def _separator(text: str) -> str:
    sample = text[:_SAMPLE].splitlines()[:200]

    def likelihood(separator: str) -> int:
        rows = csv.reader(sample, delimiter=separator, skipinitialspace=True)
        # Commas also turn up in names and amounts, and the others hardly ever do.
        return sum(len(row) - 1 for row in rows if row) * (1 if separator == "," else 2)

    return max(_SEPARATORS, key=likelihood)


def split(text: str) -> tuple[str, Iterator[tuple[int, list[str]]]]:
    """The separator, and each row with the number that a spreadsheet would give it."""
    # Only an unclosed quotation mark can then make a cell too long.
    csv.field_size_limit(max(csv.field_size_limit(), limits.MEGABYTE))
    if named := _NAMED_SEPARATOR.match(text):
        separator, text = named[1] if named[1] in _SEPARATORS else ",", text[named.end() - 1 :]
    else:
        separator = _separator(text)
    return separator, _rows(text.rstrip(f"{separator} \r\n") + _last_padding(text, separator), separator)


def _last_padding(text: str, separator: str) -> str:
    """The empty cells that end the last filled row, without the empty rows after it."""
    end = len(text.rstrip(f"{separator} \r\n"))
    return next(iter(text[end : end + _SAMPLE].splitlines()), "")


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    number = line = 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > line + 1 and any(
                _swallows_rows(cell, separator, len(cells)) for cell in cells
            ):
                raise _unclosed(number)
            line = reader.line_num
            yield number, cells
    except csv.Error as failure:
        raise _unclosed(number + 1) from failure


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """An address may run over lines, but it does not hold a whole row's worth of separators."""
    return ("\n" in cell or "\r" in cell) and cell.count(separator) >= max(3, width - 1)


def _unclosed(row: int) -> Problem:
    return Problem(tr("Row {row} has a quotation mark that is never closed. Remove it.", row=row))
