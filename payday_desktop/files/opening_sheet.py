"""A spreadsheet of opening balances, as the last payroll reports them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import Any

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.joining.opening import AMOUNTS, OpeningBalance
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.directory import Directory
from payday_desktop.domain.values.dates import parse_date
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.files.headings import Columns, Vocabulary, words
from payday_desktop.files.notation import month_first
from payday_desktop.files.pay_headings import PAY_RUN, WHO, sounds_reportable
from payday_desktop.files.pay_reading.signs import turn_round
from payday_desktop.files.sheets import left_out, read_sheet
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_YEAR_TO_DATE = re.compile(
    r"\b(?:ytd|(?:tax )?year to date|this (?:tax )?year|cumulative|opening(?: balance)?)\b"
)
_UP_TO = re.compile(
    r"(?:\b(?:to|as at|as of|until|through):?|\d ?[-–]) (?=((?:\d\d?\w{0,2} \w+,? )?\d[\w/.-]*\d))",
    re.IGNORECASE,
)
_ADDED_TO_PAYE = ("withholding_tax", "levy_to_add")
_BEFORE_ESCT = "kiwisaver_employer_gross"
_FIGURES = (*AMOUNTS, *_ADDED_TO_PAYE, _BEFORE_ESCT)
_AFTER_ANY_YEAR_TO_DATE = 1000


def says_year_to_date(text: str) -> bool:
    return bool(_YEAR_TO_DATE.search(" ".join(words(text))))


def _plain(heading: str) -> str:
    return _YEAR_TO_DATE.sub("", " ".join(words(heading)))


class _YearVocabulary(Vocabulary):
    """A pay run's headings, of which "Gross YTD" is preferred to the "Gross" beside it."""

    def meaning(self, heading: str) -> tuple[int, str]:
        if says_year_to_date(heading):
            rank, name = PAY_RUN.meaning(_plain(heading))
        else:
            rank, name = PAY_RUN.meaning(heading)
            rank += _AFTER_ANY_YEAR_TO_DATE
        return (rank, name) if name in self.fields else (0, "")


VOCABULARY = _YearVocabulary(
    "opening",
    OpeningBalance,
    extra=[
        PAY_RUN.fields[name]
        for name in ("first_name", "last_name", "employee_number", "employer", *_ADDED_TO_PAYE, _BEFORE_ESCT)
    ],
)


@dataclass(frozen=True, slots=True)
class OpeningFile:
    balances: Sequence[OpeningBalance]
    notes: Sequence[Finding]
    remarks: Sequence[str]
    accounts: frozenset[str] = frozenset()
    """The employers that its rows name."""
    as_at: date | None = None
    """The date that its title says it runs to."""


def holds_balances(columns: Columns) -> bool:
    return "gross" in columns.names and not set(WHO).isdisjoint(columns.names)


def require_balances(columns: Columns) -> None:
    if not holds_balances(columns):
        raise Problem(
            tr("No balances were found in it. It needs a row of headings with Name or IRD number, and Gross.")
        )


def read(table: SourceTable, columns: Columns, staff: Directory, progress: Progress = QUIET) -> OpeningFile:
    require_balances(columns)
    sheet = read_sheet(table, columns, VOCABULARY, progress)
    turned, against = turn_round(sheet.entries, set(columns.names))
    notes = [*sheet.notes, *against, *_about_columns(table, columns)]
    people: dict[str, OpeningBalance] = {}
    accounts = frozenset(values["employer"] for _, values in sheet.entries if "employer" in values)
    for row, values in progress.over(sheet.entries, tr("Reading the lines"), len(sheet.entries)):
        balance, doubt = _balance(row, values, staff)
        if balance.is_empty:
            continue
        if doubt:
            notes.append(query("name", doubt, row=row))
        key = balance.person or f"row {row}"
        if before := people.get(key):
            message = tr(
                "{name} is on row {row} as well. Check that it is right to add the two up.",
                name=balance.name,
                row=before.source_row,
            )
            notes.append(query("name", message, row=row))
            added = {name: amount + getattr(balance, name) for name, amount in before.amounts.items()}
            balance = before.changed(unreadable=before.unreadable + balance.unreadable, **added)
        people[key] = balance
    if not people:
        raise Problem(tr("It has headings, but nobody's pay under them."))
    return OpeningFile(
        list(people.values()), notes, [*sheet.remarks, *turned], accounts, _runs_to(table, columns)
    )


def _runs_to(table: SourceTable, columns: Columns) -> date | None:
    """The earliest that is stated, since a title may also give the end of the tax year."""
    titles = [row.cells for row in table.rows[: max(0, columns.start - 1)]]
    if month_first(text for cells in titles for text in cells):
        return None
    days = []
    for cells in titles:
        for text in _UP_TO.findall(" ".join(" ".join(cells).split())):
            with suppress(Unreadable):
                days.append(parse_date(text))
    return min(days, default=None)


def _balance(row: int, values: dict[str, Any], staff: Directory) -> tuple[OpeningBalance, str]:
    """With any doubt about whose it is."""
    amounts = {name: values[name] for name in AMOUNTS if name in values}
    amounts["paye"] = sum(values.get(name, 0) for name in ("paye", *_ADDED_TO_PAYE))
    if _BEFORE_ESCT in values:
        amounts.setdefault("kiwisaver_employer_net", values[_BEFORE_ESCT] - values.get("esct", 0))
    onto = dict.fromkeys(_ADDED_TO_PAYE, "paye") | {_BEFORE_ESCT: "kiwisaver_employer_net"}
    unreadable = tuple(
        (onto.get(field, field if field in (*AMOUNTS, "ird_number") else "name"), text, why)
        for field, text, why in values.get("unreadable", ())
    )
    name = values.get("name") or " ".join(filter(None, map(values.get, ("first_name", "last_name"))))
    number = values.get("ird_number", "")
    listed, doubt = staff.find(number, values.get("employee_number", ""), name)
    if listed and not any(field == "ird_number" for field, _, _ in unreadable):
        name, number = listed.name, listed.ird_number or NOT_SUPPLIED
    return OpeningBalance(
        name=name, ird_number=number, source_row=row, unreadable=unreadable, **amounts
    ), doubt


def _about_columns(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    unsettled = [index for index in range(len(columns.names)) if index not in columns.settled]
    amounts = [index for index in unsettled if columns.names[index] in _FIGURES]
    unmarked = [columns.title(index) for index in amounts if not says_year_to_date(columns.headings[index])]
    marked = any(map(says_year_to_date, columns.headings))
    if unmarked and marked:
        message = tr(
            "Other columns are headed as the year to date, but these are not: {columns}. "
            "Check that they are not for one pay.",
            columns=", ".join(unmarked),
        )
        yield query("", message)
    for index in left_out(table, columns):
        heading = columns.headings[index]
        passed_over = marked and not says_year_to_date(heading)
        known = PAY_RUN.meaning(_plain(heading))[1]
        wanted = known in _FIGURES if known else sounds_reportable(_plain(heading))
        if index in unsettled and wanted and not passed_over:
            message = tr(
                "The column “{heading}” is left out, but may hold a balance. If so, choose its field.",
                heading=heading,
            )
            yield query("", message)
