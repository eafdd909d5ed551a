"""Turning rows of text into the values of a record, reading each distinct text of a column only once."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import tidy

Parser = Callable[[str], Any]
"""Reads tidy, non-empty text, or raises `Unreadable`."""

_GUARDED = frozenset("0123456789=+-@")


def bare(text: str) -> str:
    """Tidy text, without the `="012"` or `'012` that keeps Excel from seeing a number or a formula."""
    if text.isascii() and text.isalnum():
        return text
    text = tidy(text)
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    return text[1:] if text[:1] == "'" and text[1:2] in _GUARDED else text


class _Column(dict[str, Any]):
    """Each text's value: None if it is empty, or `Unreadable`."""

    def __init__(self, parse: Parser) -> None:
        self._parse = parse

    def __missing__(self, raw: str) -> Any:
        try:
            value = self._parse(text) if (text := bare(raw)) else None
        except Unreadable as why:
            value = Unreadable(str(why))
        self[raw] = value
        return value


class RowReader:
    def __init__(self, columns: Iterable[tuple[str, int, Parser]]) -> None:
        """Each column is a field's name, its index in a row from 0, and how to read it."""
        self._columns = [(name, index, _Column(parse)) for name, index, parse in columns]
        self._width = max((index + 1 for _, index, _ in self._columns), default=0)

    def __call__(self, cells: Sequence[str]) -> dict[str, Any]:
        """Arguments for a record. Empty cells are left out, and bad ones go under `unreadable`."""
        if len(cells) < self._width:
            cells = [*cells, *[""] * (self._width - len(cells))]
        values: dict[str, Any] = {}
        for name, index, column in self._columns:
            if (value := column[cells[index]]) is None:
                continue
            if type(value) is Unreadable:
                values["unreadable"] = (*values.get("unreadable", ()), (name, bare(cells[index]), str(value)))
            else:
                values[name] = value
        return values
