"""Excel workbooks. One pass over each sheet gives its values, hidden rows, merged cells and formats."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from payday_desktop.domain.progress import Progress
from payday_desktop.files import limits
from payday_desktop.files.worksheets.worksheet import (
    DAY_ZERO,
    DAY_ZERO_1904,
    Layout,
    Span,
    Worksheet,
    number_text,
    value_text,
)
from payday_desktop.files.worksheets.xml_parts import attributes, elements, local

_YES = ("1", "true")
_DIGITS = "0123456789"
_LARGE_PART = 50 * limits.MEGABYTE
# The formats that a workbook uses without declaring them, as far as they matter here.
_BUILT_IN = {
    **dict.fromkeys((1, 3, 5, 6, 37, 38, 41, 42), "0"),
    **dict.fromkeys((2, 4, 7, 8, 39, 40, 43, 44), "0.00"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)), "d h"),
    46: "[h]",
}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
_FIXED = re.compile(r"[^.%/e]*[0#](?:\.([0#?]*))?[^.%/e0#]*")
_PLAIN = re.compile(r"\d+(?:\.\d?[1-9])?")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class _Numbers(dict[str, str]):
    """The text for each number stored under one format."""

    def __init__(self, code: str, layout: Layout) -> None:
        code = _LITERAL.sub("", code.casefold()).partition(";")[0]
        fixed = _FIXED.fullmatch(code)
        self._places = len(fixed[1] or "") if fixed else None
        self._elapsed, self._dated = "[" in code, not set(code).isdisjoint("dmyhs")
        self._layout = layout

    def __missing__(self, stored: str) -> str:
        text = stored
        if self._dated or not _PLAIN.fullmatch(stored):
            text = self._text(float(stored))
            self._layout.note_rounding(text, self._places)
        self[stored] = text
        return text

    def _text(self, value: float) -> str:
        # A number that no calendar holds, such as a phone number under a date format, stays a number.
        with suppress(OverflowError):
            if self._dated and value >= 0:
                elapsed = timedelta(seconds=round(value * 86400))
                if self._elapsed:
                    return value_text(elapsed)
                moment = datetime.combine(self._layout.day_zero, time()) + elapsed
                return value_text(moment if elapsed.days else moment.time())
        return number_text(value)


Styles = dict[str | None, _Numbers]


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError("not a column")
    return sum((ord(each) - 64) * 26**place for place, each in enumerate(reversed(letters.upper()))) - 1


def _address(place: str) -> tuple[int, int]:
    letters = place.rstrip(_DIGITS)
    return int(place[len(letters) :]), _column(letters)


def _placed(row: Element, values: list[str]) -> list[str]:
    """Each value in its own column, as far as the last that is not blank."""
    if values and values[-1].strip():
        last = row[-1].get("r")
        if last and _column(last.rstrip(_DIGITS)) == len(values) - 1:
            return values
    cells: list[str] = []
    index = -1
    for cell, text in zip(row, values, strict=True):
        place = cell.get("r")
        index = _column(place.rstrip(_DIGITS)) if place else index + 1
        if text.strip():
            if index >= limits.MOST_COLUMNS:
                limits.check_shape(columns=index + 1)
            cells += [""] * (index + 1 - len(cells))
            cells[index] = text
    return cells


def _words(holder: Element) -> str:
    """Text is in one piece or in runs. A phonetic guide beside them is no part of it."""
    if len(holder) == 1 and not len(holder[0]):
        text = holder[0].text or ""
    else:
        runs = (holder, *holder.iterfind("{*}r"))
        text = "".join(piece.text or "" for run in runs for piece in run.iterfind("{*}t"))
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class Workbook:
    def __init__(self, archive: ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        self._names = {name.casefold(): name for name in archive.namelist()}
        main = next(part for kind, part in self._links("").values() if kind == "officeDocument")
        self._linked = self._links(main)
        self._sheets: list[dict[str, str]] = []
        self._day_zero: date = DAY_ZERO
        self._never_calculated = False
        for name, element, _ in elements(archive, main, ("sheet", "workbookPr", "calcPr"), progress):
            if name == "sheet":
                self._sheets.append(attributes(element))
            elif element.get("date1904") in _YES:
                self._day_zero = DAY_ZERO_1904
            elif element.get("fullCalcOnLoad") in _YES:
                self._never_calculated = True
        self._formats: list[str] = []
        self._crossed_out: set[str] = set()
        self._read_styles()
        self._texts: list[str] = []
        for _, element in self._of_kind("sharedStrings", "si"):
            self._texts.append(_words(element))
            if not len(self._texts) % 10_000:
                limits.check_shape(cells=len(self._texts) * 4)

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that `part` refers to, by its id."""
        folder, name = posixpath.split(part)
        listing = self._names[posixpath.join(folder, "_rels", f"{name}.rels").casefold()]
        links = {}
        for _, link, _ in elements(self._archive, listing, ["Relationship"], self._progress):
            target = posixpath.join(folder, link.attrib["Target"].replace("\\", "/"))
            found = self._names.get(posixpath.normpath(target).lstrip("/").casefold(), "")
            links[link.attrib["Id"]] = posixpath.basename(link.attrib["Type"]), found
        return links

    def _of_kind(self, kind: str, *wanted: str) -> Iterator[tuple[str, Element]]:
        """Elements of the part of that kind, each with its parent's name."""
        for its_kind, part in self._linked.values():
            if its_kind == kind and part:
                for _, element, path in elements(self._archive, part, wanted, self._progress):
                    yield local(path[-1].tag), element

    def _read_styles(self) -> None:
        """The number format of each cell style, and the styles whose font has a line through it."""
        codes, struck = dict(_BUILT_IN), list[bool]()
        for parent, element in self._of_kind("styles", "numFmt", "font", "xf"):
            number = int(element.get("numFmtId", 0))
            if parent == "numFmts":
                codes[number] = element.get("formatCode", "")
            elif parent == "fonts":
                struck.append(
                    any(local(each.tag) == "strike" and each.get("val", "1") in _YES for each in element)
                )
            elif parent == "cellXfs":
                if any(struck[int(element.get("fontId", 0)) :][:1]):
                    self._crossed_out.add(str(len(self._formats)))
                self._formats.append(codes.get(number, ""))

    def worksheets(self) -> Iterator[Worksheet]:
        """The visible ones."""
        for sheet in self._sheets:
            kind, part = self._linked.get(sheet["id"], ("", ""))
            if sheet.get("state", "visible") == "visible" and kind not in ("chartsheet", "dialogsheet"):
                layout = Layout(day_zero=self._day_zero)
                yield Worksheet(sheet["name"], self._height(part), self._rows(part, layout), layout)

    def _height(self, part: str) -> int:
        """Counting the ends of a large sheet's rows refuses one past the limit far sooner than parsing."""
        rows = 0
        if self._archive.getinfo(part).file_size > _LARGE_PART:
            with self._archive.open(part) as stream:
                while piece := stream.read(limits.MEGABYTE):
                    self._progress.check()
                    rows += piece.count(b"</c></row>")
                    limits.check_shape(rows=rows)
        return rows

    def _rows(self, part: str, layout: Layout) -> Iterator[tuple[int, list[str]]]:
        by_code = {code: _Numbers(code, layout) for code in {"", *self._formats}}
        styles: Styles = defaultdict(lambda: by_code[""])
        styles.update((str(style), by_code[code]) for style, code in enumerate(self._formats))
        number = 0
        for name, element, _ in elements(self._archive, part, ("row", "mergeCell"), self._progress):
            if name == "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                (top, left), (bottom, right) = _address(first), _address(last or first)
                layout.merged.append(Span(top, left, right, bottom))
                continue
            number = int(element.get("r") or number + 1)
            if cells := _placed(element, self._values(element, styles)):
                crossed_out = self._crossed_out and any(
                    len(cell) and cell.get("s") in self._crossed_out for cell in element
                )
                if crossed_out or element.get("hidden") in _YES or float(element.get("ht") or 1) == 0:
                    layout.hidden.add(number)
                yield number, cells

    def _values(self, row: Element, styles: Styles) -> list[str]:
        """This runs for every cell, so the two usual sorts are dealt with on the spot."""
        values: list[str] = []
        texts, value_tag = self._texts, row.tag.removesuffix("row") + "v"
        for cell in row:
            kind, stored = cell.get("t"), cell.findtext(value_tag)
            if not stored or len(cell) > 1:
                values.append(self._unusual(cell, stored, styles))
            elif kind == "s":
                values.append(texts[int(stored)])
            elif kind is None:
                values.append(styles[cell.get("s")][stored])
            else:
                values.append(_text(cell, stored, styles, texts))
        return values

    def _unusual(self, cell: Element, stored: str | None, styles: Styles) -> str:
        """A formula, text held in the cell itself, or nothing."""
        for child in cell:
            if local(child.tag) == "is":
                return _words(child)
            # A program that writes formulas without working them out stores no result, or stores 0.
            lacks_result = (stored == "0" and self._never_calculated) or not stored
            is_empty_text = stored == "" and cell.get("t") == "str"
            if local(child.tag) == "f" and lacks_result and not is_empty_text:
                return f"={child.text or ''}"
        return _text(cell, stored, styles, self._texts) if stored else ""


def _text(cell: Element, stored: str, styles: Styles, texts: Sequence[str]) -> str:
    match cell.get("t", "n"):
        case "n":
            return styles[cell.get("s")][stored]
        case "s":
            return texts[int(stored)]
        case "b":
            return value_text(stored in _YES)
        case "d":
            return stored.removesuffix("Z").replace("T", " ").removesuffix(" 00:00:00")
    return stored
