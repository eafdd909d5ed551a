"""Where the columns may have been misunderstood. Choosing one column settles that column alone."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.item_kinds import KINDS, Total
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.files.headings import Columns, is_for_another_time, words
from payday_desktop.files.pay_headings import (
    DEDUCTIONS,
    PAY_RUN,
    sounds_like_gross,
    sounds_like_pay,
    sounds_reportable,
)
from payday_desktop.files.pay_reading import gross, item_names
from payday_desktop.files.pay_reading.item_names import NOT_PAY
from payday_desktop.files.sheets import left_out
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_ROWS_JUDGED = 50
_AMOUNT_OR_DATE = re.compile(r"[^a-z]*[1-9][^a-z]*|.*\d{4}.*|[#=].+|nz.*[1-9].*", re.IGNORECASE)
_TEXTS_JUDGED = 500
_NOT_APPROVED = re.compile(
    r"rejected|declined|deleted|cancell?ed|void(?:ed)?|(?:un|not )approved", re.IGNORECASE
)
_ESCT_PERCENTS = (10_50, 17_50, 30_00, 33_00, 39_00)


def of_columns(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    if "gross" in columns.names:
        yield from gross.doubts(table, columns)
    rows = table.rows[columns.start :]
    for index in (index for index in left_out(table, columns) if index not in columns.settled):
        if not _may_matter(table, columns, index):
            continue
        has_amounts = any(_AMOUNT_OR_DATE.fullmatch(row.cell(index + 1)) for row in rows)
        same_as = (n for n, name in enumerate(columns.names) if name)
        if has_amounts and not any(
            all(row.cell(index + 1) == row.cell(n + 1) for row in rows) for n in same_as
        ):
            message = tr(
                "The column “{heading}” is left out. If IR needs it, import again and choose its field. "
                "If not, choose to leave it out and you will not be asked again.",
                heading=columns.title(index),
            )
            yield query("", message)


def _may_matter(table: SourceTable, columns: Columns, index: int) -> bool:
    heading, names = columns.headings[index], columns.names
    said = words(heading)
    if is_for_another_time(heading):
        return _only_seems_grouped(table, columns, index)
    if "gross" in names and sounds_like_gross(heading):
        return False
    if "date" in said:
        return "worked_on" not in names and sounds_reportable(heading)
    if {"acc", "levy"} & {*said} and "gross" in names:
        # PAYE that fits the gross has the levy in it already.
        return not gross.is_taxed_as_gross(table, columns, names.index("gross"))
    if {"gross", "amount"}.isdisjoint(names) and sounds_like_pay(heading):
        return True
    is_deduction = any(word.startswith(("deduct", "debit", "credit", "contribution")) for word in said)
    return sounds_reportable(heading) or (is_deduction and set(names).isdisjoint(DEDUCTIONS))


def _only_seems_grouped(table: SourceTable, columns: Columns, index: int) -> bool:
    """Without merged cells, nothing shows how far to the right "Year to date" reaches."""
    if columns.start < 2:
        return False
    upper, lower = table.rows[columns.start - 2 : columns.start]
    name = PAY_RUN.meaning(lower.cell(index + 1))[1]
    merged = any(span.row == upper.number for span in table.layout.merged)
    return name in DEDUCTIONS and name not in columns.names and not (merged or upper.cell(index + 1))


def of_remarks(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    """A word in a column that is left out may say that its row is not plain pay."""
    rows = table.rows[columns.start :]
    for index in (index for index in left_out(table, columns) if index not in columns.settled):
        first_rows = {row.cell(index + 1): row.number for row in reversed(rows)}
        texts = sorted(first_rows, key=first_rows.__getitem__)[:_TEXTS_JUDGED]
        if text := next(filter(_is_not_plain_pay, texts), ""):
            message = tr(
                "Row {row} is counted as ordinary pay, but says “{text}” under “{heading}”. Check it. "
                "If that column names the items, import it as “{field}”.",
                row=first_rows[text],
                text=text[:60],
                heading=columns.title(index),
                field=PAY_RUN.fields["item"].title,
            )
            yield query("", message)


def _is_not_plain_pay(text: str) -> bool:
    found = item_names.recognised(text)
    if found and found.name in KINDS:
        return KINDS[found.name].total != Total.REGULAR
    return bool(_NOT_APPROVED.fullmatch(text) or (found and found.name in (NOT_PAY, *DEDUCTIONS)))


def _is_esct_on(contribution: int, esct: int) -> bool:
    bases = (contribution, contribution // 100 * 100)
    return any(abs(esct - base * percent // 100_00) <= 1 for base in bases for percent in _ESCT_PERCENTS)


def of_employers_part(columns: Columns, lines: Sequence[PayLine]) -> Iterator[Finding]:
    """ESCT is a share of the whole contribution, so it shows whether a figure is before or after it."""
    heading = PAY_RUN.fields["kiwisaver_employer_net"].title
    if "kiwisaver_employer_net" in columns.names:
        index = columns.names.index("kiwisaver_employer_net")
        heading = columns.headings[index]
        if index in columns.settled:
            return
    before = [
        _is_esct_on(line.kiwisaver_employer_net, line.esct)
        and not _is_esct_on(line.kiwisaver_employer_net + line.esct, line.esct)
        for line in islice((line for line in lines if line.esct), _ROWS_JUDGED)
    ]
    if sum(before) * 2 > len(before):
        message = tr(
            "“{heading}” seems to be before ESCT, but IR wants what is left after it. "
            "If so, import it as “{field}”.",
            heading=heading,
            field=PAY_RUN.fields["kiwisaver_employer_gross"].title,
        )
        yield query("", message)
