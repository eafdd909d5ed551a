"""Where a row may not be the plain pay that it is taken for, going by cells that are not read."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.item_kinds import KINDS, Total
from payday_desktop.files.headings import Columns, words
from payday_desktop.files.pay_headings import DEDUCTIONS, PAY_RUN, TAXES
from payday_desktop.files.pay_reading import item_names
from payday_desktop.files.pay_reading.item_names import NOT_PAY
from payday_desktop.files.pay_reading.rows import Cells
from payday_desktop.files.sheets import Entry, left_out_unasked
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

_TEXTS_JUDGED = 500
_NOT_AS_IT_STANDS = re.compile(
    r"\t(?:rejected|declined|deleted|cancell?ed|void(?:ed)?|reversed|(?:un|not )approved|aud|usd|gbp|eur)$"
    r"|\t.*\b(?:do not|don'?t|not to be) (?:pay|paid)\b"
    r"|\t(?=.*[a-z]{3})(?!.*(?:/ ?h|hour|\brate\b)).*\$ ?\d"
    r"|^(?:approv\w+|authoris\w+|include\w*)\W*\t(?:no?|false|pending)$",
    re.IGNORECASE,
)
"""Searched for in a heading, a tab and a cell."""
_NOT_HOURS = re.compile(r"(?:units?|unit type|uom)\t(?:day|week)s?", re.IGNORECASE)
_NAMES_A_PERIOD = re.compile(r"(?:pay )?(?:week|wk|run|period|fortnight)(?: number| id)?")


def of_remarks(table: SourceTable, columns: Columns, *, may_name_items: bool) -> Iterator[Finding]:
    """A word in a column that is left out may say that its row is not to be paid, or is not plain pay."""
    rows = table.rows[columns.start :]
    for index in left_out_unasked(table, columns):
        if item_names.heads_job_titles(columns.headings[index]):
            continue
        distinct = dict.fromkeys([cells[index] for _, cells in rows if len(cells) > index])
        texts = [text.strip() for text in islice(distinct, _TEXTS_JUDGED)]
        odd = (
            text for text in texts if _is_not_plain_pay(text) or _is_underpriced(table, columns, index, text)
        )
        if text := next((text for text in texts if _is_marked(columns, index, text)), ""):
            message = tr(
                "Row {row} is counted, but says “{text}” under “{heading}”. Check it.",
                row=_first_row(rows, index, text),
                text=text[:60],
                heading=columns.title(index),
            )
            yield query("", message)
        elif may_name_items and (text := next(odd, "")):
            message = tr(
                "Row {row} is counted as ordinary pay, but says “{text}” under “{heading}”. Check it. "
                "If that column names the items, import it as “{field}”.",
                row=_first_row(rows, index, text),
                text=text[:60],
                heading=columns.title(index),
                field=PAY_RUN.fields["item"].title,
            )
            yield query("", message)


def of_empty_tax(columns: Columns, cells: Cells, entries: Sequence[Entry]) -> Iterator[Finding]:
    """An empty cell beside a gross may be tax that was never filled in, whereas a 0 is meant."""
    indexes = [index for index, name in enumerate(columns.names) if name in TAXES]
    for row, values in entries:
        is_untaxed = "paye" not in values and values.get("gross", 0) > 0 and values.get("tax_code") != "WT"
        if is_untaxed and not any(
            text.strip() for index in indexes for text in cells[row][index : index + 1]
        ):
            yield query("paye", tr("The file has no PAYE for them. Type it, even if it is 0."), row=row)


def of_periods(columns: Columns, cells: Cells, pays: Sequence[Sequence[Entry]]) -> Iterator[Finding]:
    """Rows that are added into one pay, though a column left out puts them in different weeks or runs."""
    for index, heading in enumerate(columns.headings):
        if (
            columns.names[index] in ("", "period")
            and index not in columns.settled
            and _NAMES_A_PERIOD.fullmatch(" ".join(words(heading)))
        ):
            for rows in (rows for rows in pays if len(rows) > 1 and "worked_on" not in rows[0].values):
                if len({text for row, _ in rows for text in cells[row][index : index + 1] if text}) > 1:
                    message = tr(
                        "Their rows differ under “{heading}”, but are added into one pay. "
                        "Check that they are all for this pay period.",
                        heading=heading,
                    )
                    yield query("gross", message, row=rows[0].row)
                    return


def _first_row(rows: Sequence[Row], index: int, text: str) -> int:
    return next(row.number for row in rows if row.cell(index + 1) == text)


def _is_marked(columns: Columns, index: int, text: str) -> bool:
    """Whether it says not to pay, names another currency or an amount, or has days priced as hours."""
    said = f"{columns.headings[index]}\t{text[:200]}"
    is_priced_here = {"gross", "amount"}.isdisjoint(columns.names)
    return bool(_NOT_AS_IT_STANDS.search(said) or (is_priced_here and _NOT_HOURS.fullmatch(said)))


def _is_underpriced(table: SourceTable, columns: Columns, index: int, text: str) -> bool:
    """Whether hours marked "Double time" have no amount, and no rate of their own."""
    if "gross" in columns.names or not item_names.names_a_multiple(text):
        return False
    if "hourly_rate" not in columns.names:
        return True
    rate, rows = columns.names.index("hourly_rate") + 1, table.rows[columns.start :]
    plain = {"", *(row.cell(rate) for row in rows if row.cell(index + 1) != text)}
    return any(row.cell(rate) in plain for row in rows if row.cell(index + 1) == text)


def _is_not_plain_pay(text: str) -> bool:
    found = item_names.recognised(text)
    if found and found.name in KINDS:
        return KINDS[found.name].total != Total.REGULAR
    return bool(found and found.name in (NOT_PAY, *DEDUCTIONS))
