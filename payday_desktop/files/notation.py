"""How one spreadsheet writes its numbers and dates, judged from all of them together."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import partial

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.values.field_kinds import Day, IrdNumber, Kind, Money, Number, Percent
from payday_desktop.files import myir
from payday_desktop.files.cells import Parser, bare
from payday_desktop.files.headings import words
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

_DECIMAL_COMMA = re.compile(r"\d,\d\d?(?![\d,.])|\d\.\d{3},\d")
_DECIMAL_POINT = re.compile(r"\d\.\d\d?(?![\d,.])|\d,\d{3}\.\d")
_EITHER = re.compile(r"\D*[1-9]\d{0,2}[.,]\d{3}\D*")
_EITHER_IN_A_SUM = re.compile(r"=.*\d[.,]\d{3}")
_SWAP_MARKS = str.maketrans(",.", ".,")
_PLAIN_AMOUNT = re.compile(r"(\d{1,13})\.(\d\d)", re.ASCII)
# A script that prints a float can write 698.69 as 698.6900000000001.
_BINARY_NOISE = re.compile(r"-?\d{1,9}[.,]\d\d(?:0{7}|9{7})\d{1,10}", re.ASCII)
_FRACTION = re.compile(r"0(?:\.\d+)?")
_NUMERIC_DATE = re.compile(r"(?<![\d/.])(?<!\d[-:])(\d\d?)[-/. ](\d\d?)[-/. ](?:\d{4}|\d\d)\b", re.ASCII)
_DAY_NUMBER = re.compile(r"[1-7]\d{4}(?:\.\d+)?", re.ASCII)
_TIME = re.compile(r"[ T]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?$", re.IGNORECASE)
_IRD_AS_NUMBER = re.compile(r"(\d{2,3}),?(\d{3}),?(\d{3})(?:\.0+)?", re.ASCII)


class DatedText(Kind):
    """Text that may hold dates, such as "11/12/2026 to 17/12/2026"."""


def parsers(
    table: SourceTable, rows: Sequence[Row], kinds: Mapping[int, Kind], headings: Sequence[str]
) -> dict[int, Parser]:
    """How to read each column, given its kind by index. Refuses dates that prove to be month first."""
    numbers = [index for index, kind in kinds.items() if isinstance(kind, Number)]
    _check_day_first(rows, [index for index, kind in kinds.items() if isinstance(kind, Day | DatedText)])
    mark = _decimal_mark(_texts(rows, numbers), table.separator)
    chosen: dict[int, Parser] = {}
    for index, kind in kinds.items():
        if isinstance(kind, Money) and "cents" in words(headings[index]):
            chosen[index] = myir.parser(kind)
        elif isinstance(kind, Percent) and not table.separator and _are_fractions(_texts(rows, [index])):
            chosen[index] = Number(kind.places + 2).parse
        elif isinstance(kind, Number) and kind.places == 2 and table.layout.shown:
            chosen[index] = partial(_as_shown, table.layout.shown, partial(_number, kind, mark))
        elif isinstance(kind, Number):
            chosen[index] = partial(_number, kind, mark)
        elif isinstance(kind, Day):
            chosen[index] = partial(_day, kind, table.layout.day_zero)
        else:
            chosen[index] = partial(_ird_number, kind) if isinstance(kind, IrdNumber) else kind.parse
    return chosen


def _texts(rows: Sequence[Row], indexes: Iterable[int]) -> Iterator[str]:
    for index in indexes:
        yield from {row.cells[index] for row in rows if index < len(row.cells)}


def _decimal_mark(texts: Iterable[str], separator: str) -> str:
    """Empty when the file could mean either."""
    every = "\n".join(texts)
    if _DECIMAL_POINT.search(every):
        return "."
    commas = len(_DECIMAL_COMMA.findall(every))
    # One 12,34 among whole dollars is more likely a slip than a convention.
    if commas > (separator == ","):
        return ","
    return "" if separator == ";" else "."


def _are_fractions(texts: Iterable[str]) -> bool:
    """A workbook holds a cell shown as 33% as 0.33."""
    return all(_FRACTION.fullmatch(text) for text in texts if text)


def _number(kind: Number, mark: str, text: str) -> int:
    if kind.places == 2 and (plain := _PLAIN_AMOUNT.fullmatch(text)):
        return int(plain[1] + plain[2])
    if not mark and (_EITHER.fullmatch(text) or _EITHER_IN_A_SUM.match(text)):
        raise Unreadable(tr("“{text}” could be thousands or a decimal. Write it like 1234.50.", text=text))
    if noisy := _BINARY_NOISE.fullmatch(text):
        return kind.parse(f"{Decimal(noisy[0].replace(',', '.')):.9f}")
    if mark != ",":
        return kind.parse(text)
    swapped = text.translate(_SWAP_MARKS)
    try:
        return kind.parse(swapped)
    except Unreadable as why:
        raise Unreadable(str(why).replace(swapped, text, 1)) from why


def _as_shown(shown: Mapping[str, str], parse: Parser, text: str) -> object:
    return parse(shown.get(text, text))


def _day(kind: Day, day_zero: date, text: str) -> date:
    if _DAY_NUMBER.fullmatch(text):
        return day_zero + timedelta(int(text[:5]))
    return kind.parse(_TIME.sub("", text) or text)


def _ird_number(kind: IrdNumber, text: str) -> str:
    found = None if text.isdecimal() else _IRD_AS_NUMBER.fullmatch(text)
    return kind.parse("".join(found.groups()) if found else text)


def month_first(texts: Iterable[str]) -> set[str]:
    """The texts that prove it. One impossible date among day-first ones proves nothing."""
    dates = [(text, int(one), int(two)) for text in texts for one, two in _NUMERIC_DATE.findall(bare(text))]
    if any(two <= 12 < one for _, one, two in dates):
        return set()
    return {text for text, one, two in dates if one <= 12 < two <= 31}


def _check_day_first(rows: Sequence[Row], indexes: Sequence[int]) -> None:
    if proofs := month_first(_texts(rows, indexes)):
        row, text = next((row, cell) for row in rows for cell in row.cells if cell in proofs)
        raise Problem(
            tr(
                "Row {row} has the date “{text}”, so this file puts the month first and its other dates "
                "would be misread. Write its dates day first, like 18/12/2026 or 18 Dec 2026.",
                row=row.number,
                text=bare(text),
            )
        )
