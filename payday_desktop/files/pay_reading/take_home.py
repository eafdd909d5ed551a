"""Columns that IR never sees but that change what a person is paid, such as union fees or reimbursements."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, combinations, islice
from typing import NamedTuple

from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.field_kinds import SIGNED_MONEY
from payday_desktop.domain.values.money import dollars
from payday_desktop.files import notation
from payday_desktop.files.cells import RowReader
from payday_desktop.files.headings import ITEM_COLUMN, Columns, is_for_another_time, words
from payday_desktop.files.pay_headings import TAXES
from payday_desktop.files.pay_reading import figures, item_names, unread
from payday_desktop.files.pay_reading.gross import paye_fits
from payday_desktop.files.pay_reading.item_names import DEDUCTION, NET, UNTAXED_ALLOWANCE
from payday_desktop.files.pay_reading.rows import Cells
from payday_desktop.files.sheets import Entry
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_KINDS = (NET, DEDUCTION, "reimbursement", UNTAXED_ALLOWANCE)
# Any other heading may stand over a sum of IR's deductions, a distance, or something inside the gross.
_PLAIN = re.compile(
    r"(?:other|after tax|post tax) deductions?|union(?: fees?| dues)?|social club|reimbursements?"
    r"|(?:non taxable|tax free|untaxed) allowances?"
)
_MOST_COMBINED = 8
_ROUNDING = 2
_LINES_JUDGED = 50


class _Column(NamedTuple):
    place: int
    heading: str
    kind: str
    cents: Mapping[int, int]
    """By the first row of each pay."""

    def of(self, line: PayLine) -> int:
        return self.cents.get(line.source_row or 0, 0)

    def change(self, line: PayLine) -> int:
        return -self.of(line) if self.kind == DEDUCTION else self.of(line)


def _meanings(columns: Columns) -> Iterator[tuple[int, str]]:
    for index, (heading, name) in enumerate(zip(columns.headings, columns.names, strict=True)):
        if name == "untaxed_in_gross":
            yield index, UNTAXED_ALLOWANCE
        elif not (name or index in columns.settled or is_for_another_time(heading)):
            found = item_names.recognised(heading)
            if found and found.sure and found.name in _KINDS:
                yield index, found.name


def _columns(
    table: SourceTable, columns: Columns, cells: Cells, pays: Sequence[Sequence[Entry]]
) -> Iterator[_Column]:
    for index, kind in _meanings(columns):
        parse = notation.parsers(table, table.rows[columns.start :], {index: SIGNED_MONEY}, columns.headings)
        read = RowReader([("cents", index, parse[index])])
        cents = {rows[0].row: sum(read(cells[row]).get("cents", 0) for row, _ in rows) for rows in pays}
        # A report may show every deduction as negative.
        sign = -1 if kind == DEDUCTION and max(cents.values()) <= 0 else 1
        if found := {row: sign * amount for row, amount in cents.items() if amount}:
            yield _Column(index, columns.title(index), kind, found)


def _fits(line: PayLine, net: _Column, taken: Sequence[_Column] = ()) -> bool:
    paid = line.net_pay + sum(each.change(line) for each in taken)
    return bool(line.unreadable) or not net.of(line) or abs(net.of(line) - paid) <= _ROUNDING


def _proved(lines: Sequence[PayLine], net: _Column, others: Sequence[_Column]) -> Sequence[_Column]:
    """The fewest columns that bring everyone's pay to the file's own net pay."""
    others = others[:_MOST_COMBINED]
    choices = chain.from_iterable(combinations(others, count) for count in range(len(others) + 1))
    return next((taken for taken in choices if all(_fits(line, net, taken) for line in lines)), ())


def _with_items(line: PayLine, taken: Sequence[_Column]) -> PayLine:
    items = [
        PayItem(kind=each.kind, description=each.heading[:255], amount=each.of(line))
        for each in taken
        if each.of(line)
    ]
    if not items or line.unreadable:
        return line
    return itemising.with_items(line, (*itemising.items_of(line), *items))


def _misread(lines: Sequence[PayLine], net: _Column) -> Iterator[Finding]:
    """A net pay that differs holds the return if the difference may lie in one of IR's figures."""
    for line in islice((line for line in lines if not _fits(line, net)), _LINES_JUDGED):
        is_taxed_rightly = line.lump_sums or paye_fits(line.gross, line.paye, line.tax_code)
        if not is_taxed_rightly or figures.could_be_missing(line, line.net_pay - net.of(line)):
            message = tr(
                "The file gives their net pay as {stated}, but their figures come to {actual}. "
                "Check their gross, and that no deduction is missing.",
                stated=dollars(net.of(line)),
                actual=dollars(line.net_pay),
            )
            yield query("gross", message, row=line.source_row)


def _doubts(lines: Sequence[PayLine], net: _Column | None, left: Sequence[_Column]) -> Iterator[Finding]:
    for line in lines:
        if net and not _fits(line, net):
            message = tr(
                "The file gave {name}'s net pay as {stated}, but it was read as {actual}. "
                "Check everyone's net pay before you pay staff from here.",
                name=line.name,
                stated=dollars(net.of(line)),
                actual=dollars(line.net_pay),
            )
        elif column := next((each for each in left if each.of(line)), None):
            message = tr(
                "The file's “{heading}” was not counted in net pay. "
                "Check everyone's net pay before you pay staff from here.",
                heading=column.heading,
            )
        else:
            continue
        # The return is right, so this does not hold it. The wages file asks.
        yield replace(warning("net_pay", message, row=line.source_row), lasting=True)
        return


def take_in(
    table: SourceTable,
    columns: Columns,
    cells: Cells,
    pays: Sequence[Sequence[Entry]],
    paydays: Sequence[list[PayLine]],
) -> tuple[list[int], list[Finding]]:
    """Add such columns to the lines as items. Gives the columns used, and doubts about the rest."""
    if "item" in columns.names or not (found := list(_columns(table, columns, cells, pays))):
        return [], list(unread.in_columns(table, columns))
    others = [each for each in found if each.kind != NET]
    names = set(columns.names)
    is_worked_out = bool(names & {"gross", ITEM_COLUMN} and names & {*TAXES})
    net = next((each for each in found if each.kind == NET and is_worked_out), None)
    if net:
        taken, left = _proved([*chain(*paydays)], net, others), []
    else:
        taken = [each for each in others if is_worked_out and _is_plainly_after_tax(columns, each)]
        left = [each for each in others if each not in taken]
    for lines in paydays if taken else ():
        lines[:] = (_with_items(line, taken) for line in lines)
    notes = [note for lines in paydays for note in _doubts(lines, net, left)]
    if net and notes:
        # A recognised column may explain one person's net pay, though it does not explain everyone's.
        notes += _misread(
            [line for line in chain(*paydays) if not any(each.of(line) for each in others)], net
        )
    if notes or not net:
        notes += unread.in_columns(table, columns)
    return [each.place for each in taken], notes


def _is_plainly_after_tax(columns: Columns, column: _Column) -> bool:
    return bool(columns.names[column.place] or _PLAIN.fullmatch(" ".join(words(column.heading))))
