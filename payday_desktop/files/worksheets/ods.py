"""OpenDocument spreadsheets, in which each cell carries both its value and the text that it shows."""

import re
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import groupby
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from payday_desktop.domain.progress import Progress
from payday_desktop.files import limits
from payday_desktop.files.worksheets.worksheet import (
    DAY_ZERO_1904,
    Layout,
    Span,
    Worksheet,
    number_text,
    value_text,
)
from payday_desktop.files.worksheets.xml_parts import Found, attributes, elements, local, never_written

_DURATION = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")
_TWO_PLACES = re.compile(r"[^%]*\d[.,]\d\d[^\d%]*")
_MOST_SPACES = 10_000


def worksheets(archive: ZipFile, progress: Progress) -> Iterator[Worksheet]:
    """The visible ones."""
    hidden_styles: set[str | None] = set()
    from_1904 = False
    found = elements(archive, "content.xml", ("table-properties", "null-date", "table-row"), progress)
    for table, inside in groupby(found, _table):
        if table is None:
            for _, element, path in inside:
                said = attributes(element)
                from_1904 = from_1904 or said.get("date-value", "").startswith("1904")
                if said.get("display") == "false":
                    hidden_styles.add(attributes(path[-1]).get("name", ""))
        elif attributes(table).get("style-name") not in hidden_styles:
            layout = Layout(day_zero=DAY_ZERO_1904) if from_1904 else Layout()
            yield Worksheet(attributes(table).get("name", ""), 0, _rows(inside, layout), layout)


def _table(found: Found) -> Element | None:
    return next((each for each in found[2] if local(each.tag) == "table"), None)


def _rows(found: Iterable[Found], layout: Layout) -> Iterator[tuple[int, list[str]]]:
    number = 1
    for _, row, path in found:
        said = attributes(row)
        copies = range(number, number + int(said.get("number-rows-repeated", 1)))
        if cells := _cells(row, number, layout):
            limits.check_shape(rows=len(copies))
            folded_away = any(attributes(group).get("display") == "false" for group in path)
            if folded_away or said.get("visibility", "visible") != "visible":
                layout.hidden.update(copies)
            yield from ((copy, cells) for copy in copies)
        number = copies.stop


def _cells(row: Element, number: int, layout: Layout) -> list[str]:
    cells: list[str] = []
    index = 0
    for cell in row:
        said = attributes(cell)
        copies = int(said.get("number-columns-repeated", 1))
        if (text := _text(cell, said, layout)).strip():
            limits.check_shape(columns=index + copies)
            cells += [""] * (index - len(cells)) + [text] * copies
            across, down = (int(said.get(f"number-{way}-spanned", 1)) - 1 for way in ("columns", "rows"))
            if across or down:
                layout.merged.append(Span(number, index, index + across, number + down))
        index += copies
    return cells


def _text(cell: Element, said: dict[str, str], layout: Layout) -> str:
    shown = "\n".join(_words(child) for child in cell if local(child.tag) == "p")
    kind = said.get("value-type")
    if kind in ("float", "currency", "percentage") and "value" in said:
        text = number_text(float(said["value"]))
        layout.note_rounding(text, 2 if _TWO_PLACES.fullmatch(shown) else None)
        return text
    if kind == "date":
        return said["date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if kind == "time" and (parts := _DURATION.fullmatch(said["time-value"])):
        sign, hours, minutes, seconds = parts.groups()
        return sign + value_text(timedelta(hours=int(hours), minutes=int(minutes), seconds=float(seconds)))
    if kind == "boolean":
        return said["boolean-value"].upper()
    if "formula" in said and not (kind or len(cell)):
        return "=" + said["formula"].partition("=")[2]
    return said.get("string-value") or shown


def _words(element: Element) -> str:
    name = local(element.tag)
    if name == "s":
        if (spaces := int(attributes(element).get("c", 1))) >= _MOST_SPACES:
            raise never_written()
        return " " * spaces
    if name in ("tab", "line-break"):
        return " "
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
