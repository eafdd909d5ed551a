"""A file with a column for each kind of earning, and no gross. Each such cell is read as an item's row."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from payday_desktop.domain.pay.item_kinds import KINDS, ORDINARY, Total
from payday_desktop.domain.values.field_kinds import HOURS, MONEY
from payday_desktop.domain.values.records import Field
from payday_desktop.files.headings import ITEM_COLUMN, Columns, Vocabulary, words
from payday_desktop.files.pay_headings import PAY_RUN, TAXES, is_a_quantity, is_of_this_pay
from payday_desktop.files.pay_reading import gross, item_names, items
from payday_desktop.files.pay_reading.rows import Values
from payday_desktop.files.sheets import Entry, left_out_unasked
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_ROWS_JUDGED = 200
_FIGURE = re.compile(r"[-–+$(). ,:\d]*")
_SAYS_MONEY = re.compile(r"\$|\b(?:pay|amount|amt|wages?|salary|earnings|value|nzd)\b", re.IGNORECASE)
_INSIDE = re.compile(r"of which|\bincl", re.IGNORECASE)
_MOST_ORDINARY_HOURS, _MOST_OTHER_HOURS = 200_00, 80_00


def _kind(heading: str) -> str:
    """The kind of taxed item that a heading names, if any."""
    found = (
        item_names.recognised(heading) if is_of_this_pay(heading) and not _INSIDE.search(heading) else None
    )
    return found.name if found and found.name in KINDS and KINDS[found.name].taxed else ""


def _is_hours(heading: str) -> bool:
    return "hours" in words(heading) and not _SAYS_MONEY.search(heading)


def released(columns: Columns) -> Columns:
    """As they were before `found`, apart from the clerk's choices."""
    for index, name in enumerate(columns.names):
        if name == ITEM_COLUMN and index not in columns.settled:
            was = "" if "gross" in columns.names else PAY_RUN.meaning(columns.headings[index])[1]
            columns = columns.with_field(index, was)
    return columns


def found(table: SourceTable, columns: Columns) -> Columns:
    """With the columns of earnings marked, if together they are the whole pay."""
    names, headings = columns.names, columns.headings
    whole = names.index("gross") if "gross" in names else None
    if "item" in names or whole in columns.settled or (whole is not None and not _kind(headings[whole])):
        return columns
    rows = table.rows[columns.start : columns.start + _ROWS_JUDGED]
    parts = {
        index: kind
        for index in left_out_unasked(table, columns)
        if (kind := _kind(headings[index]))
        and (_is_hours(headings[index]) or not is_a_quantity(headings[index]))
        and (
            _SAYS_MONEY.search(headings[index]) or any(_FIGURE.fullmatch(row.cell(index + 1)) for row in rows)
        )
    }
    if whole is not None:
        if not _is_one_part(table, columns, whole, parts):
            return columns
        parts[whole] = ORDINARY
    priced = {kind for index, kind in parts.items() if not _is_hours(headings[index])}
    if ORDINARY in priced:
        # Hours that have no amount of their own may be inside the ordinary pay.
        parts = {index: kind for index, kind in parts.items() if kind in priced}
    adds_to_hours = "hours" in names and not any(KINDS[kind].hours for kind in parts.values())
    # "Salary" alone may be a year's, in a list of staff.
    is_alone = len(parts) == 1 and ORDINARY in priced
    if is_alone or not (ORDINARY in parts.values() or adds_to_hours):
        return columns
    return replace(columns, names=tuple(ITEM_COLUMN if n in parts else name for n, name in enumerate(names)))


def _is_one_part(table: SourceTable, columns: Columns, wages: int, parts: dict[int, str]) -> bool:
    """Whether "Wages" is the ordinary pay. A total follows its parts, and the PAYE would fit it."""
    others = [index for index in parts if not _is_hours(columns.headings[index])]
    if not others or wages > min(others) or not gross.may_be_partial(columns.headings[wages]):
        return False
    # The tax on a lump sum cannot show whether the wages hold it already.
    if not {*TAXES}.isdisjoint(columns.names) and any(KINDS[parts[n]].total != Total.REGULAR for n in others):
        return False
    return not any(
        parts[n] == ORDINARY or gross.Comparison(table, columns, wages, n).is_taxed_without_other
        for n in others
    )


class _Item(NamedTuple):
    heading: str
    kind: str
    fields: dict[str, str]
    """For the fields of its own columns, "amount" or "hours"."""


class ItemColumns:
    """Each column is read under a field of its own, so that the file's totals are checked."""

    def __init__(self, columns: Columns) -> None:
        own = {n: f"{ITEM_COLUMN}_{n}" for n, name in enumerate(columns.names) if name == ITEM_COLUMN}
        self.columns = replace(columns, names=tuple(own.get(n, name) for n, name in enumerate(columns.names)))
        self.vocabulary: Vocabulary = PAY_RUN
        self._items: list[_Item] = []
        for index in sorted(own, key=lambda n: _is_hours(columns.headings[n])):
            self._add(own[index], columns.title(index))
        self._has_ordinary = any(each.kind == ORDINARY for each in self._items)

    def _add(self, name: str, heading: str) -> None:
        kind, part = _kind(heading), "hours" if _is_hours(heading) else "amount"
        field = Field(name, heading, HOURS if part == "hours" else MONEY, totalled=True)
        self.vocabulary = replace(self.vocabulary, extra=(*self.vocabulary.extra, field))
        partners = (each for each in self._items if each.kind == kind and part not in each.fields.values())
        if partner := next(partners, None):
            partner.fields[name] = part
        else:
            self._items.append(_Item(heading, kind, {name: part}))

    def spread(self, pays: list[list[Entry]]) -> list[list[Entry]]:
        """Each pay with a row for each of its items."""
        if not self._items:
            return pays
        unsure = self._may_be_hours([values for rows in islice(pays, _ROWS_JUDGED) for _, values in rows])
        return [
            [Entry(row, part) for row, values in rows for part in self._parts(values, unsure)]
            for rows in pays
        ]

    def _may_be_hours(self, rows: Sequence[Values]) -> set[str]:
        """Headings such as "Overtime" that give no unit, unless one of them has too much for hours."""
        bare = [
            each
            for each in self._items
            if len(each.fields) == 1 and each.kind and KINDS[each.kind].hours
            if not (_is_hours(each.heading) or _SAYS_MONEY.search(each.heading))
        ]
        too_much = any(
            values.get(name, 0) > (_MOST_ORDINARY_HOURS if each.kind == ORDINARY else _MOST_OTHER_HOURS)
            for each in bare
            for name in each.fields
            for values in rows
        )
        return set() if too_much else {each.heading for each in bare}

    def _parts(self, values: Values, unsure: set[str]) -> list[Values]:
        """The first part keeps the rest of the row."""
        parts = [part for each in self._items if (part := _taken(values, each))]
        hours, rate = values.pop("hours", 0), values.pop("hourly_rate", 0)
        listed = sum(part.get("hours", 0) for part in parts)
        if hours and not self._has_ordinary:
            parts.insert(0, {"item": KINDS[ORDINARY].label, "hours": hours})
        elif hours and parts and not listed and "amount" in parts[0]:
            parts[0]["hours"] = hours
        elif hours and hours != listed:
            values[items.DOUBT] = tr("Its hours are not the total of its items' hours. Check both.")
        for part in parts:
            if rate and part.get("hours") and _kind(part["item"]) != "overtime":
                part["hourly_rate"] = rate
            if part["item"] in unsure:
                part[items.DOUBT] = tr(
                    "“{heading}” is taken as dollars. If it is hours, add “hours” to its heading.",
                    heading=part["item"],
                )
        if not parts:
            return [values]
        faults = (*values.get("unreadable", ()), *parts[0].get("unreadable", ()))
        parts[0] = values | parts[0] | ({"unreadable": faults} if faults else {})
        for part in parts:
            items.itemise(part, "amount")
        return parts


def _taken(values: Values, item: _Item) -> Values:
    """Take one item's cells out of a row. An item with nothing in them is no item."""
    part: Values = {ours: value for name, ours in item.fields.items() if (value := values.pop(name, 0))}
    if faults := values.get("unreadable"):
        values["unreadable"] = tuple(each for each in faults if each[0] not in item.fields)
        if own := tuple((item.fields[name], *rest) for name, *rest in faults if name in item.fields):
            part["unreadable"] = own
    if "hours" in part and len(item.fields) > 1 and "unreadable" not in part:
        part.setdefault("amount", 0)
    return part | {"item": item.heading} if part else part
