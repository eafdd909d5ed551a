"""A report's layout, undone: each row comes out saying whose it is, and its totals have been checked."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from typing import Any

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.item_kinds import KINDS, Total
from payday_desktop.domain.values.names import could_be_one_person, name_key
from payday_desktop.files import sheets, totals
from payday_desktop.files.pay_headings import FROM_THE_EMPLOYEE, FROM_THE_EMPLOYER, PAY_RUN, TAXES, WHO
from payday_desktop.files.pay_reading import item_names, items
from payday_desktop.files.pay_reading.item_names import GROSS, NET, TOTAL
from payday_desktop.files.pay_reading.items import ITEM, WRITTEN
from payday_desktop.files.pay_reading.pays import Cells
from payday_desktop.files.sheets import Entry, SortedRows
from payday_desktop.files.totals import Amounts, RunningSums, Section
from payday_desktop.i18n import tr

Values = dict[str, Any]

_CARRIED = (
    *("name", "ird_number", "employee_number", "tax_code", "employer"),
    *("pay_date", "period", "period_start", "period_end", "frequency"),
)
"""What a report writes once for several rows."""
_LABEL = re.compile(r"(?:employee|name|employee name|staff member|payee) ?: ?", re.IGNORECASE)
_SUMS_OF_ITEMS = (WRITTEN, "earned", "paid", "net", "deducted", "deducted_after_tax", "employers", GROSS)
"""What a total in the column of amounts may be the total of."""


@dataclass(slots=True)
class Shaped:
    entries: list[Entry] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)
    names_above: bool = False
    own_totals: bool = False


def _join_name(values: Values) -> None:
    first, last = values.pop("first_name", ""), values.pop("last_name", "")
    name = values.get("name", "")
    # Beside a surname, "Name" is the first name, and beside both, "Employee" may be a staff number.
    is_number = not any(map(str.isalpha, name)) or (
        first and last and any(map(str.isdigit, name)) and " " not in name
    )
    if (first or last) and is_number:
        values["name"] = f"{first} {last}".strip()
        if name:
            values.setdefault("employee_number", name)
    elif last and not first:
        own, surname = name_key(name).split(), name_key(last).split()
        if not set(surname) < set(own):
            values["name"] = f"{name} {last}"


def _whose(values: Values) -> str:
    number: str = values.get("ird_number", "").strip("0") and values["ird_number"]
    return number or values.get("employee_number") or name_key(values.get("name", ""))


def _names_somebody(values: Values) -> bool:
    return not values.keys().isdisjoint(WHO) or any(
        name == "ird_number" for name, _, _ in values.get("unreadable", ())
    )


def shaped(rows: SortedRows, cells: Cells) -> Shaped:
    if "first_name" in rows.fields or "last_name" in rows.fields:
        for _, values in rows.entries:
            _join_name(values)
    broken_down = "item" in rows.fields or "worked_on" in rows.fields
    if not (broken_down or rows.totals or rows.words) and all(
        "ird_number" in values and "gross" in values for _, values in rows.entries
    ):
        return Shaped(list(rows.entries))
    return _Report(rows, cells).read()


class _Report:
    def __init__(self, rows: SortedRows, cells: Cells) -> None:
        self._rows, self._cells, self._out = rows, cells, Shaped()
        self._amounts = sheets.summed(rows.fields)
        self._itemised = "item" in rows.fields
        self._source = "amount" if "amount" in rows.fields else "gross"
        self._above: Values = {}
        self._under_name = False
        self._type = ""
        self._latest: dict[str, Values] = {}
        """What was last written for each name."""

    def read(self) -> Shaped:
        attributed: list[tuple[Entry, bool]] = []
        entries = self._rows.entries
        for entry, below in zip_longest(entries, entries[1:]):
            if self._is_total(entry):
                self._attribute_total(entry)
                attributed.append((entry, True))
            elif self._is_heading(entry, below):
                attributed.append((Entry(entry.row, {}), True))
            else:
                self._attribute(entry)
                attributed.append((entry, False))
        if any(is_total and entry.values for entry, is_total in attributed):
            self._take_totals(attributed)
        else:
            self._out.entries = [entry for entry, is_total in attributed if not is_total]
        return self._out

    def _is_total(self, entry: Entry) -> bool:
        meaning = items.meaning_of(entry.values).name if "item" in entry.values else ""
        if meaning in (GROSS, NET) and not self._rows.totals.get(entry.row, "").casefold().startswith(
            "grand"
        ):
            return False
        return entry.row in self._rows.totals or meaning == TOTAL

    def _is_heading(self, entry: Entry, below: Entry | None) -> bool:
        """Whether the row is no pay, but a name above somebody's pay, a subheading or a remark."""
        row, values = entry
        text = self._rows.words.get(row, "")
        if text and self._itemised:
            if item_names.is_only_a_type(text):
                self._type = text
                return True
            known = item_names.recognised(text)
            if known and known.name in KINDS and KINDS[known.name].percent and "item" in values:
                return False
        if not text and not values.keys() <= {
            *_CARRIED,
            "hourly_rate",
            "employment_start",
            "employment_finish",
        }:
            return False
        heads_pay = below is not None and not _names_somebody(below.values)
        if heads_pay and below and below.row in self._rows.words:
            heads_pay = item_names.is_only_a_type(self._rows.words[below.row])
        if heads_pay and (text or _names_somebody(values)):
            self._above = {
                name: value for name, value in values.items() if name not in ("item", "unreadable")
            }
            if text and "ird_number" not in values:
                self._above = {"name": text}
            if "name" in self._above:
                self._above["name"] = _LABEL.sub("", self._above["name"])
            if unreadable := () if text else values.get("unreadable"):
                self._above["unreadable"] = unreadable
            self._under_name = self._out.names_above = True
            self._type = ""
            return True
        if text:
            self._out.notes.append(sheets.words_left_out(row, text))
            # A remark ends somebody's rows only if it could be the name of somebody with no pay.
            self._under_name = self._under_name and "name" not in values
        return bool(text)

    def _attribute(self, entry: Entry) -> None:
        row, values = entry
        is_part = self._itemised or "worked_on" in values
        if _names_somebody(values):
            name = values.get("employee_number") or values.get("name", "")
            latest = self._latest.get(name, {})
            same = values.get("ird_number") in (None, latest.get("ird_number"))
            if name and same and (is_part or values.keys().isdisjoint(TAXES)):
                _inherit(values, latest)
            if _whose(values) != _whose(self._above):
                self._type = ""
            self._under_name = False
            self._above = self._latest[name] = {each: values[each] for each in _CARRIED if each in values}
        elif self._above and (self._under_name or is_part or self._has_words(row)):
            if not (self._under_name or is_part):
                self._ask_about_nameless(row)
            _inherit(values, self._above)
            self._above = self._above | {each: values[each] for each in _CARRIED if each in values}
        if self._itemised:
            if self._type:
                values.setdefault("item_type", self._type)
            items.itemise(values, self._source)
        else:
            for name in ("item_type", "description", "amount"):
                values.pop(name, None)

    def _has_words(self, row: int) -> bool:
        """Such as a site. Amounts alone, with no name, are left for the clerk to name."""
        return any(map(str.isalpha, "".join(self._cells[row])))

    def _ask_about_nameless(self, row: int) -> None:
        message = tr(
            "Row {row} names nobody, so it is added to the pay above it. Check whose it is.", row=row
        )
        self._out.notes.append(query("", message, row=row))

    def _attribute_total(self, entry: Entry) -> None:
        """Leave it naming the person whose total it is, or nobody."""
        values, label = entry.values, self._rows.totals.get(entry.row, "")
        for column in ("employee_number", "name"):
            if label and totals.may_be_label(values.get(column, "")):
                subject = totals.subject_of(values.pop(column))
                if subject and could_be_one_person(subject, self._above.get("name", "")):
                    values["name"] = self._above["name"]
        values["unreadable"] = tuple(
            each for each in values.get("unreadable", ()) if each[0] in self._amounts
        )
        if not _names_somebody(values):
            return
        name = values.get("employee_number") or values.get("name", "")
        known = self._above if name == self._above.get("name") else self._latest.get(name)
        if known:
            _inherit(values, {each: known[each] for each in (*WHO, "tax_code") if each in known})
        elif _whose(values) != _whose(self._above):
            # The total comes first, with its rows under it.
            self._above = self._latest[name] = {each: values[each] for each in _CARRIED if each in values}
            self._under_name = True

    def _take_totals(self, attributed: Sequence[tuple[Entry, bool]]) -> None:
        names = (
            {*self._amounts, *_SUMS_OF_ITEMS, *FROM_THE_EMPLOYEE, *FROM_THE_EMPLOYER}
            if self._itemised
            else {*self._amounts, GROSS}
        )
        sums = RunningSums(names, rounded=self._rows.rounded)
        theirs: dict[str, list[Entry]] = defaultdict(list)
        for entry in (entry for entry, is_total in attributed if not is_total):
            theirs[_whose(entry.values)].append(entry)
        section: list[Entry] = []
        for entry, is_total in attributed:
            if not is_total:
                self._out.entries.append(entry)
                section.append(entry)
                sums.rows.append(_measured(entry.values))
                continue
            if entry.values:
                candidates = list(_rows_of(entry, section, theirs))
                if candidates and (lent := self._lent(entry, candidates[0])):
                    for rows in (self._out.entries, theirs[_whose(lent.values)]):
                        rows.append(lent)
                    candidates = [rows if lent in rows else [*rows, lent] for rows in candidates]
                    sums.rows.append(_measured(lent.values))
                own = (sums.of([_measured(values) for _, values in rows]) for rows in candidates)
                self._check(entry, list(own), sums)
                self._out.own_totals |= bool(candidates) and (
                    len(theirs) > 1 or _names_somebody(entry.values)
                )
            if entry.values or not self._itemised:
                section = []
            sums.start_section()

    def _lent(self, total: Entry, rows: Sequence[Entry]) -> Entry | None:
        """A person's total may give figures that their rows do not, such as the tax on all their items."""
        given = {name for _, values in rows for name, value in values.items() if value}
        pays = {
            (values.get("pay_date"), values.get("tax_code"), values.get("period_end")) for _, values in rows
        }
        if not given.isdisjoint(TAXES) or len(pays) > 1:
            return None
        lent = {
            name: total.values[name] for name in self._amounts if total.values.get(name) and name not in given
        }
        lent.pop("amount", None)
        if self._itemised and rows:
            lent.pop("hours", None)
        gross = lent.pop("gross", 0)
        if (
            gross
            and GROSS not in given
            and not (self._itemised and self._source == "gross" and WRITTEN in given)
        ):
            lent[GROSS] = gross
        unreadable = tuple(
            each
            for each in total.values.get("unreadable", ())
            if each[0] in self._amounts and each[0] not in given and each[0] != "amount"
        )
        if not (lent or unreadable):
            return None
        whose = rows[0].values if rows else total.values
        lent |= {name: whose[name] for name in _CARRIED if name in whose}
        for name in (name for name in _CARRIED if name in total.values and name not in lent):
            lent[name] = total.values[name]
            for _, values in rows:
                values[name] = total.values[name]
        return Entry(total.row, lent | {"unreadable": unreadable} if unreadable else lent)

    def _check(self, total: Entry, own: Sequence[Section], sums: RunningSums) -> None:
        stated = {name: total.values[name] for name in self._amounts if name in total.values}
        if len(self._out.notes) > sheets.MOST_NOTES:
            return
        wider = () if _names_somebody(total.values) and own else sums.sections()
        if all(_differing(section, stated) for section in chain(own, wider)):
            nearest = min(own or sums.sections(1), key=lambda section: len(_differing(section, stated)))
            actual = dict(nearest.sums)
            if self._itemised:
                actual |= {"gross": actual["earned"], "amount": actual["earned"]}
            self._out.notes += totals.compare_totals(
                total.row, PAY_RUN.fields, _differing(nearest, stated), actual
            )


def _inherit(values: Values, above: Values) -> None:
    unread = {name for name, _, _ in values.get("unreadable", ())}
    for name, value in above.items():
        if name not in unread:
            values.setdefault(name, value)


def _rows_of(total: Entry, section: list[Entry], theirs: dict[str, list[Entry]]) -> Iterator[list[Entry]]:
    """The rows of one person that a total could be the total of, the likeliest first."""
    people = {_whose(values) for _, values in section}
    if _names_somebody(total.values):
        person = _whose(total.values)
    elif len(people) == 1:
        (person,) = people
    else:
        return
    if nearby := [entry for entry in section if _whose(entry.values) == person]:
        yield nearby
    day = total.values.get("pay_date")
    if day and (that_day := [entry for entry in theirs[person] if entry.values.get("pay_date") == day]):
        yield that_day
    yield list(theirs[person])


def _measured(values: Values) -> Amounts:
    """A row's amounts, and for an item's row what it adds to each sum that a report might show."""
    if WRITTEN not in values:
        return values
    item = values.get(ITEM)
    cents = item.cents if item else 0
    after_tax = abs(cents) if item and item.counts.total == Total.DEDUCTED else 0
    paid = 0 if after_tax else cents
    deducted = after_tax + sum(abs(values.get(name, 0)) for name in FROM_THE_EMPLOYEE)
    return values | {
        WRITTEN: 0 if NET in values or (GROSS in values and not item) else values[WRITTEN],
        "hours": item.hours if item else 0,
        "earned": cents if item and item.counts.taxed else 0,
        "paid": paid,
        "net": paid - deducted,
        "deducted": deducted,
        "deducted_after_tax": deducted - sum(abs(values.get(name, 0)) for name in TAXES),
        "employers": sum(abs(values.get(name, 0)) for name in FROM_THE_EMPLOYER),
    }


def _differing(section: Section, stated: Amounts) -> dict[str, int]:
    return {
        name: total
        for name, total in section.differing(stated).items()
        if name not in ("amount", "gross")
        or not (total and any(section.agrees(each, total) for each in _SUMS_OF_ITEMS))
    }
