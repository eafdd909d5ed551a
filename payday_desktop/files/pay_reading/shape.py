"""A report's layout, undone: each row comes out saying whose it is and what it pays, without the totals."""

import re
from dataclasses import dataclass, field
from itertools import zip_longest

from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.pay.item_kinds import KINDS
from payday_desktop.domain.values.ird import is_valid_ird
from payday_desktop.domain.values.names import could_be_one_person, name_key
from payday_desktop.files import sheets, totals
from payday_desktop.files.headings import is_for_another_time
from payday_desktop.files.pay_headings import TAXES, WHO
from payday_desktop.files.pay_reading import item_names, items
from payday_desktop.files.pay_reading.item_names import GROSS, NET, NOT_PAY, TOTAL
from payday_desktop.files.pay_reading.report_totals import ReportTotals
from payday_desktop.files.pay_reading.rows import CARRIED, Cells, Values, names_somebody, only, unread, whose
from payday_desktop.files.sheets import Entry, SortedRows
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_ROWS_JUDGED = 50
_LABEL = re.compile(r"^(?:employee|name|employee name|staff member|payee) ?: ?", re.IGNORECASE)
_YEAR_SO_FAR = re.compile(
    r"(?:^|\t)((?:totals? )?(?:y\.?t\.?d\.?|year[- ]to[- ]date)(?: totals?)?):?(?:\t|$)", re.IGNORECASE
)
_FOOTNOTE = re.compile(r"\b(?:payable|ird|to (?:bank|pay)|nett? (?:pay|wages))\b", re.IGNORECASE)
_ON_A_NAME_ROW = frozenset([*CARRIED, "hourly_rate", "employment_start", "employment_finish"])


@dataclass(slots=True)
class Shaped:
    entries: list[Entry] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)
    names_above: bool = False
    own_totals: bool = False


def shaped(rows: SortedRows, cells: Cells) -> Shaped:
    if "first_name" in rows.fields or "last_name" in rows.fields:
        for _, values in rows.entries:
            _join_name(values)
    is_laid_out = "item" in rows.fields or "worked_on" in rows.fields or rows.totals or rows.words
    people = {
        values["ird_number"] for _, values in rows.entries if "ird_number" in values and "gross" in values
    }
    if not is_laid_out and len(people) == len(rows.entries):
        return Shaped(list(rows.entries))
    return _Report(rows, cells).read()


def _join_name(values: Values) -> None:
    """Beside a surname, "Name" is the first name, and beside both, "Employee" may be a staff number."""
    first, last = values.pop("first_name", ""), values.pop("last_name", "")
    name = values.get("name", "")
    is_code = first and last and " " not in name and any(map(str.isdigit, name))
    if is_code or ((first or last) and not any(map(str.isalpha, name))):
        values["name"] = f"{first} {last}".strip()
        if name:
            values.setdefault("employee_number", name)
    elif last and not first and not set(name_key(last).split()) < set(name_key(name).split()):
        values["name"] = f"{name} {last}"


def has_labelled_names(table: SourceTable) -> bool:
    """Such as "Employee: Tane Sample", which needs no column of its own."""
    return any(_LABEL.match(cell) for row in table.rows[:_ROWS_JUDGED] for cell in row.cells)


def _heads_other_figures(text: str) -> bool:
    """Such as "Leave owing" or "Year to date"."""
    found = item_names.recognised(text)
    return is_for_another_time(text) or bool(found and found.name == NOT_PAY)


def _inherit(values: Values, above: Values) -> None:
    for name in above.keys() - unread(values):
        values.setdefault(name, above[name])


class _Report:
    """Reads down the rows, remembering whose they are."""

    def __init__(self, rows: SortedRows, cells: Cells) -> None:
        self._rows, self._cells, self._out = rows, cells, Shaped()
        self._itemised = "item" in rows.fields
        self._above: Values = {}
        self._latest: dict[str, Values] = {}
        """What was last written beside each name."""
        self._under_name = False
        self._repeats_names = False
        self._type = ""
        """From a subheading such as "Deductions"."""

    def read(self) -> Shaped:
        entries, out = self._rows.entries, self._out
        pay: list[Entry] = []
        breaks: list[tuple[int, Entry | None]] = []
        for entry, below in zip_longest(entries, entries[1:]):
            if label := self._aside(
                entry, after_total=bool(breaks and breaks[-1][1] and breaks[-1][0] == len(pay))
            ):
                message = tr("This row is left out, as “{text}” is no part of this pay.", text=label)
                out.notes.append(warning("", message, row=entry.row))
            elif self._is_total(entry):
                self._take_total(entry)
                breaks.append((len(pay), entry))
            elif self._take_heading(entry, below):
                breaks.append((len(pay), None))
            else:
                self._take_pay(entry)
                pay.append(entry)
        checked = ReportTotals(self._rows, pay, breaks)
        out.entries, out.own_totals = checked.entries, checked.for_each_person
        out.notes += checked.notes
        return out

    def _aside(self, entry: Entry, *, after_total: bool) -> str:
        """The label of a row of somebody's year so far, or of a note under the totals."""
        row, values = entry
        name = values.get("name", "")
        if row in self._rows.words:
            return ""
        if found := _YEAR_SO_FAR.search("\t".join(self._cells[row])):
            is_nobody_new = whose(values) in ("", whose(self._above)) or found[1] in name
            return found[1] if is_nobody_new and self._above else ""
        is_bare = after_total and len(values) == 2 and not self._itemised and row not in self._rows.totals
        return name if is_bare and _FOOTNOTE.search(name) else ""

    def _is_total(self, entry: Entry) -> bool:
        meaning = items.meaning_of(entry.values).name if "item" in entry.values else ""
        label = self._rows.totals.get(entry.row)
        # Among somebody's items, "Total earnings" says what their gross is.
        if meaning in (GROSS, NET) and label in (None, entry.values["item"]):
            return False
        return label is not None or meaning == TOTAL

    def _take_heading(self, entry: Entry, below: Entry | None) -> bool:
        """Whether the row is no pay, but a name above somebody's pay, a subheading or a remark."""
        row, values = entry
        text = self._rows.words.get(row, "")
        if text and self._itemised and item_names.is_only_a_type(text):
            self._type = text
            return True
        if text and self._needs_no_amount(values):
            return False
        is_name = text or (values.keys() <= _ON_A_NAME_ROW and names_somebody(values))
        if is_name and below and self._is_nameless(below):
            self._above = {"name": text} if text and "ird_number" not in values else dict(values)
            if "name" in self._above:
                self._above["name"] = _LABEL.sub("", self._above["name"])
            self._under_name = self._out.names_above = True
            self._type = ""
            return True
        if text and below and _heads_other_figures(text):
            message = tr(
                "The rows under “{text}” are counted as pay. Check that they belong.", text=text[:80]
            )
            self._out.notes.append(query("", message))
        elif text:
            self._out.notes.append(sheets.words_left_out(row, text))
        return bool(text)

    def _needs_no_amount(self, values: Values) -> bool:
        known = item_names.recognised(values.get("item", ""))
        return bool(known and known.name in KINDS and KINDS[known.name].percent)

    def _is_nameless(self, entry: Entry) -> bool:
        if text := self._rows.words.get(entry.row):
            return item_names.is_only_a_type(text)
        return not names_somebody(entry.values)

    def _take_pay(self, entry: Entry) -> None:
        row, values = entry
        is_part = self._itemised or "worked_on" in values
        if names_somebody(values):
            self._take_named(values, is_part)
        # Amounts alone, with no name or site, are left for the clerk to name.
        elif self._above and (
            self._under_name or is_part or any(map(str.isalpha, "".join(self._cells[row])))
        ):
            if not self._under_name and (self._repeats_names or not is_part):
                message = tr(
                    "Row {row} names nobody, so it is added to the pay above. Check whose it is.", row=row
                )
                self._out.notes.append(query("", message, row=row))
            _inherit(values, self._above)
            self._above = self._above | only(values, CARRIED)
        if self._itemised:
            if self._type:
                values.setdefault("item_type", self._type)
            items.itemise(values, "amount" if "amount" in self._rows.fields else "gross")
        else:
            for name in ("item_type", "description", "amount", "deducted"):
                values.pop(name, None)

    def _take_named(self, values: Values, is_part: bool) -> None:
        name = values.get("employee_number") or values.get("name", "")
        latest = self._latest.get(name, {})
        is_theirs = name and values.get("ird_number") in (None, latest.get("ird_number"))
        # A row with its own tax and no number may be a namesake's.
        if is_theirs and (is_part or values.keys().isdisjoint(TAXES)):
            _inherit(values, latest)
        if whose(values) == whose(self._above):
            self._repeats_names = True
        else:
            self._type = ""
        self._under_name = False
        self._above = self._latest[name] = only(values, CARRIED)

    def _take_total(self, entry: Entry) -> None:
        """Leave it naming the person whose total it is, or nobody."""
        values, amounts = entry.values, sheets.summed(self._rows.fields)
        for column in ("employee_number", "name"):
            if self._rows.totals.get(entry.row) and totals.may_be_label(values.get(column, "")):
                subject = totals.subject_of(values.pop(column))
                if subject and could_be_one_person(subject, self._above.get("name", "")):
                    values["name"] = self._above["name"]
                elif not is_valid_ird(values.get("ird_number", "")):
                    # Dragging a sum across the row adds up the IRD numbers too.
                    values.pop("ird_number", None)
        values["unreadable"] = tuple(each for each in values.get("unreadable", ()) if each[0] in amounts)
        name = values.get("employee_number") or values.get("name", "")
        if not names_somebody(values):
            # With no amounts it heads a summary, whose rows are nobody's.
            if values.keys().isdisjoint(amounts):
                self._above = {}
        elif known := self._above if name == self._above.get("name") else self._latest.get(name):
            _inherit(values, only(known, (*WHO, "tax_code")))
        elif whose(values) != whose(self._above):
            # The total comes first, with its rows under it.
            self._above = self._latest[name] = only(values, CARRIED)
            self._under_name = True
