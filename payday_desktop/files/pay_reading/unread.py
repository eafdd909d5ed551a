"""Money that the file holds and nothing has read. It is a query, whatever words stand beside it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, islice

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import tax
from payday_desktop.domain.payroll.deductions import NO_KIWISAVER
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.values.field_kinds import SIGNED_MONEY
from payday_desktop.domain.values.money import dollars
from payday_desktop.files.headings import ITEM_COLUMN, Columns, words
from payday_desktop.files.pay_headings import (
    is_a_rate_of_deduction,
    is_of_this_pay,
    says_nothing_known,
    sounds_like_gross,
)
from payday_desktop.files.pay_reading import doubts, gross, item_names
from payday_desktop.files.pay_reading.item_names import GROSS, NET, NOT_PAY, TOTAL
from payday_desktop.files.sheets import left_out_unasked
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_JUDGED = 50
_FIGURE = re.compile(r"[-$( ]*(?:[1-9][\d,]{0,5}|0)(?:[.,]\d+)?[-) ]*|[-$ ]+")
_SHOWS_CENTS = re.compile(r"\$|[.,]\d\d\b")
_AMOUNT = re.compile(r"\$ ?\d(?:[\d,]*\d)?(?:\.\d\d)?|^\d[\d,]*\.\d\d$|(?<![\d.])\d[\d,]{2,}\.\d\d(?![\d.])")
_PERCENT = re.compile(r"(\d*\.?\d+) ?%?")
_LEAST = 5_00
"""Smaller figures are grades, counts and rates."""
_TOTALLED = (
    *("gross", "net_pay", "paye", "student_loan", "child_support"),
    *("kiwisaver_employee", "kiwisaver_employer_net", "esct"),
)


def _cents(text: str) -> int:
    with suppress(Unreadable):
        return abs(SIGNED_MONEY.parse(text) or 0)
    return 0


def _texts(table: SourceTable, columns: Columns, index: int) -> list[str]:
    cells = (row.cell(index + 1) for row in islice(table.rows, columns.start, None))
    return list(islice((text for text in cells if text.strip("0.$- ")), _JUDGED))


def in_columns(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    """For a file whose net pay does not show that nothing is missing."""
    pay = next(
        (index for index, name in enumerate(columns.names) if name in ("gross", "amount", ITEM_COLUMN)), None
    )
    if pay is None:
        return
    # Where the pay is written with its cents, a whole number is a code.
    has_cents = all(map(_SHOWS_CENTS.search, _texts(table, columns, pay)))
    for index in left_out_unasked(table, columns):
        if _is_accounted_for(columns.headings[index], columns.names):
            continue
        texts = _texts(table, columns, index)
        is_money = all(map(_FIGURE.fullmatch, texts)) and (
            not has_cents or any(map(_SHOWS_CENTS.search, texts))
        )
        if (
            is_money
            and max(map(_cents, texts), default=0) >= _LEAST
            and not _is_a_whole_pay(table, columns, index)
        ):
            yield from doubts.of_column_left_out(table, columns, index)


def _is_a_whole_pay(table: SourceTable, columns: Columns, index: int) -> bool:
    """Such as "To bank": too much for a deduction, beside a gross that the PAYE fits."""
    if "gross" not in columns.names:
        return False
    both = gross.Comparison(table, columns, columns.names.index("gross"), index)
    return both.is_taxed_without_other and both.mostly(lambda pay, other: other * 2 > pay)


def _is_accounted_for(heading: str, names: Sequence[str]) -> bool:
    """With no gross, "Site" or "Weekend" may be one more kind of pay."""
    known, has_total = item_names.recognised(heading), ITEM_COLUMN not in names
    if known and "amount" in names and "gross" not in names and is_of_this_pay(heading):
        return known.name in (GROSS, NET, NOT_PAY, TOTAL)
    if not heading or (known and not has_total and item_names.is_unpaid_time(heading)):
        return False
    if known or not is_of_this_pay(heading) or sounds_like_gross(heading):
        return True
    return has_total and not says_nothing_known(heading)


def in_rows(
    table: SourceTable, columns: Columns, remarks: Mapping[int, str], paydays: Sequence[Sequence[PayLine]]
) -> Iterator[Finding]:
    """An amount in a title or a remark should be one of the totals, or several of them added up."""
    titles = table.rows[: max(0, columns.start - 1)]
    texts = chain(((row.number, cell.strip()) for row in titles for cell in row.cells), remarks.items())
    stated = [(row, cents) for row, text in texts for cents in map(_cents, _AMOUNT.findall(text))]
    if not (stated := [(row, cents) for row, cents in stated if cents >= _LEAST]):
        return
    sums = {0}
    for name in _TOTALLED:
        total = sum(getattr(line, name) for line in chain(*paydays))
        sums |= {each + total for each in sums}
    for row, cents in islice((each for each in stated if each[1] not in sums), _JUDGED):
        message = tr(
            "Row {row} has {amount}, which is not read and is none of the totals. Check for missing pay.",
            row=row,
            amount=dollars(cents),
        )
        yield query("", message)


def in_rates(table: SourceTable, columns: Columns, lines: Sequence[PayLine]) -> Iterator[Finding]:
    """Deductions are worked out from each employee's settings, which a column of rates may contradict."""
    for index in left_out_unasked(table, columns):
        if not is_a_rate_of_deduction(heading := columns.headings[index]):
            continue
        texts = {row.number: row.cell(index + 1) for row in table.rows}
        for line in lines:
            found = _PERCENT.fullmatch(text := texts.get(line.source_row or 0, ""))
            # A workbook keeps a cell that shows 3.5% as 0.035.
            percent = round(float(found[1]) * (WHOLE if float(found[1]) < 1 else 100)) if found else None
            if percent is not None and line.gross and not _is_used(percent, line, words(heading)):
                message = tr(
                    "The file has {rate} under “{heading}”, but their deductions were worked out at another "
                    "rate. Check their settings under Employees.",
                    rate=text,
                    heading=heading,
                )
                yield query("", message, row=line.source_row)
                break


def _is_used(percent: int, line: PayLine, said: Sequence[str]) -> bool:
    contribution = line.kiwisaver_employer_net + line.esct
    if "esct" in said:
        amount, base = line.esct, contribution // 100 * 100
    elif {"kiwisaver", "ks"}.isdisjoint(said):
        amount, base = line.paye, line.gross if line.tax_code in ("WT", "STC") else 0
    else:
        is_employers = not {"employer", "er"}.isdisjoint(said)
        amount, base = contribution if is_employers else line.kiwisaver_employee, line.gross
        if tax.without_loan(line.tax_code) in NO_KIWISAVER:
            return True
    # Rates lie half a percent or more apart.
    return not base or abs(amount * WHOLE // base - percent) < 25
