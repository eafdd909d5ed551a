"""Where the columns may have been misunderstood. Choosing one column settles that column alone."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, combinations, islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.item_kinds import KINDS, LUMP_SUM_KINDS
from payday_desktop.domain.values.field_kinds import MONEY
from payday_desktop.files import notation
from payday_desktop.files.cells import RowReader
from payday_desktop.files.headings import ITEM_COLUMN, Columns, is_for_another_time, words
from payday_desktop.files.pay_headings import (
    DEDUCTIONS,
    PAY_RUN,
    TAXES,
    is_a_quantity,
    is_of_this_pay,
    says_nothing_known,
    sounds_like_earnings,
    sounds_like_gross,
    sounds_like_pay,
    sounds_reportable,
)
from payday_desktop.files.pay_reading import figures, gross, item_names
from payday_desktop.files.pay_reading.item_names import DEDUCTION, NET
from payday_desktop.files.sheets import left_out_unasked
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_ROWS_JUDGED = 50
_AMOUNT_OR_DATE = re.compile(r"[^a-z]*[1-9][^a-z]*|.*\d{4}.*|[#=].+|nz.*[1-9].*", re.IGNORECASE)
_SEVERAL_PERIODS = re.compile(r"(?:number of )?weeks(?: paid)?")
_FIGURE = re.compile(r"[-+$( x]*\d[\d,.:]*[-) x%]*")
_OF_PAYMENTS = re.compile(
    r"\b(?:bank account|account number|particulars|direct credit|nett? (?:pay|wages))\b"
)
_USUAL_DEDUCTIONS = ("student_loan", "kiwisaver_employee", "kiwisaver_employer_net", "esct")


def of_columns(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    if "gross" in columns.names:
        yield from gross.doubts(table, columns)
    for index in left_out_unasked(table, columns):
        if _may_matter(table, columns, index) or _figures_may_matter(table, columns, index):
            yield from of_column_left_out(table, columns, index)
    if (paid := _may_be_net_pay(table, columns)) is not None:
        message = tr(
            "This looks like a list of payments, but “{heading}” is taken as pay before tax. "
            "If it is net pay, import the payroll's report of gross pay instead.",
            heading=columns.title(paid),
        )
        yield query("", message)


def of_column_left_out(table: SourceTable, columns: Columns, index: int) -> Iterator[Finding]:
    """Unless it has no amounts, or only repeats or adds up columns that are read."""
    has_amounts = any(_AMOUNT_OR_DATE.fullmatch(row.cell(index + 1)) for row in table.rows[columns.start :])
    if has_amounts and not (_is_a_copy(table, columns, index) or _sums_others(table, columns, index)):
        message = tr(
            "The column “{heading}” is left out. If IR needs it, import again and choose its field. "
            "If not, choose to leave it out and you will not be asked again.",
            heading=columns.title(index),
        )
        yield query("", message)


def _lacking(columns: Columns) -> list[str]:
    names = {name.replace("employer_gross", "employer_net") for name in columns.names}
    return [name for name in _USUAL_DEDUCTIONS if name not in names]


def _is_a_copy(table: SourceTable, columns: Columns, index: int) -> bool:
    """The employer's KiwiSaver often equals the employee's, and is no copy of it."""
    rows = table.rows[columns.start :]
    twin = "kiwisaver_employee" if "kiwisaver_employer_net" in _lacking(columns) else ""
    others = (n for n, name in enumerate(columns.names) if name not in ("", twin))
    return any(all(row.cell(index + 1) == row.cell(n + 1) for row in rows) for n in others)


def _sums_others(table: SourceTable, columns: Columns, index: int) -> bool:
    """Such as "Total tax" or "Payable to IRD", or the total of the columns of earnings."""
    parts = {name: n for n, name in enumerate(columns.names) if name in DEDUCTIONS}
    earnings = {str(n): n for n, name in enumerate(columns.names) if name == ITEM_COLUMN}
    earnings = {key: n for key, n in earnings.items() if not is_a_quantity(columns.headings[n])}
    filled = list(islice((row for row in table.rows[columns.start :] if row.cell(index + 1)), _ROWS_JUDGED))
    wanted = parts | earnings | {"sum": index}
    parsers = notation.parsers(table, filled, dict.fromkeys(wanted.values(), MONEY), columns.headings)
    read = RowReader((name, n, parsers[n]) for name, n in wanted.items())
    rows = [read(row.cells) for row in filled]
    used = [name for name in parts if any(row.get(name) for row in rows)]
    some = (added for count in range(2, len(used) + 1) for added in combinations(used, count))
    return any(
        all(abs(row.get("sum", 0)) == sum(abs(row.get(name, 0)) for name in added) for row in rows)
        for added in chain(some, [earnings] if len(earnings) > 1 else [])
    )


def _figures_may_matter(table: SourceTable, columns: Columns, index: int) -> bool:
    """Under a heading that says nothing, figures may price the hours, or be a deduction that is missing."""
    names, known = columns.names, item_names.recognised(columns.headings[index])
    if ITEM_COLUMN in names and known and known.sure and known.name in (NET, DEDUCTION):
        return False
    if {"gross", "amount"}.isdisjoint(names):
        texts = (row.cell(index + 1) for row in table.rows[columns.start :])
        heading = columns.headings[index]
        return (not heading or says_nothing_known(heading)) and all(
            map(_FIGURE.fullmatch, filter(None, texts))
        )
    if "gross" not in names:
        return sounds_like_earnings(columns.headings[index])
    # The levy happens to equal the ESCT on a contribution of 10%.
    is_levy = known and known.name == "levy_to_add"
    if is_levy or {*TAXES}.isdisjoint(names) or not (lacking := _lacking(columns)):
        return False
    both = gross.Comparison(table, columns, names.index("gross"), index)
    return says_nothing_known(columns.headings[index]) and any(
        both.mostly(partial(figures.could_be, name)) for name in lacking
    )


def _may_be_net_pay(table: SourceTable, columns: Columns) -> int | None:
    """The column of amounts in a file that has no hours or tax, and speaks of a bank or of net pay."""
    names = columns.names
    index = next((names.index(name) for name in ("gross", "amount") if name in names), None)
    if index is None or not {"hours", "item_type", *TAXES}.isdisjoint(names):
        return None
    if index in columns.settled or {"gross", "taxable"} & {*words(columns.headings[index])}:
        return None
    if "item" in names:
        texts = {row.cell(names.index("item") + 1) for row in table.rows[columns.start :]}
        if any(found and found.name in TAXES for found in map(item_names.recognised, texts)):
            return None
    above = (" ".join(words(cell)) for row in table.rows[: columns.start] for cell in row.cells)
    return index if any(map(_OF_PAYMENTS.search, above)) else None


def _may_matter(table: SourceTable, columns: Columns, index: int) -> bool:
    heading, names = columns.headings[index], columns.names
    said = words(heading)
    if is_for_another_time(heading):
        return _only_seems_grouped(table, columns, index)
    if "gross" in names and sounds_like_gross(heading):
        return False
    known = item_names.recognised(heading)
    if ITEM_COLUMN in names and known and known.sure and known.name in (NET, DEDUCTION):
        return sounds_reportable(heading)
    if {*DEDUCTIONS}.isdisjoint(names) and _changes_the_tax(heading):
        return True
    if "date" in said:
        return "worked_on" not in names and sounds_reportable(heading)
    if {"acc", "levy"} & {*said} and "gross" in names:
        # PAYE that fits the gross has the levy in it already.
        return not gross.is_taxed_as_gross(table, columns, names.index("gross"))
    if {"gross", "amount"}.isdisjoint(names) and sounds_like_pay(heading):
        return True
    is_deduction = any(word.startswith(("deduct", "debit", "credit", "contribution")) for word in said)
    return sounds_reportable(heading) or (is_deduction and set(names).isdisjoint(DEDUCTIONS))


def _changes_the_tax(heading: str) -> bool:
    """Pay for several weeks, or a bonus inside the gross, is not taxed as one period's pay."""
    if is_a_quantity(heading) or not is_of_this_pay(heading):
        return bool(_SEVERAL_PERIODS.fullmatch(" ".join(words(heading))))
    known = item_names.recognised(heading)
    return bool(known and known.name in KINDS and KINDS[known.name].total in LUMP_SUM_KINDS)


def _only_seems_grouped(table: SourceTable, columns: Columns, index: int) -> bool:
    """Without merged cells, nothing shows how far to the right "Year to date" reaches."""
    if columns.start < 2:
        return False
    upper, lower = table.rows[columns.start - 2 : columns.start]
    name = PAY_RUN.meaning(lower.cell(index + 1))[1]
    merged = any(span.row == upper.number for span in table.layout.merged)
    return name in DEDUCTIONS and name not in columns.names and not (merged or upper.cell(index + 1))
