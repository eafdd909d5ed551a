"""Working out a spreadsheet's columns, with the clerk's earlier corrections in mind."""

from collections.abc import Sequence

from payday_desktop.domain.errors import Problem
from payday_desktop.files import headings
from payday_desktop.files.headings import Columns, Vocabulary
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_reading.columns import judged
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr
from payday_desktop.store import column_choices
from payday_desktop.workflows.desk import Desk


def recognise(
    desk: Desk | None, table: SourceTable, vocabulary: Vocabulary, start: int | None = None
) -> Columns:
    remembered = column_choices.every(desk.store, vocabulary.key) if desk else None
    columns = headings.recognise(table, vocabulary, remembered, start)
    return judged(table, columns) if vocabulary is PAY_RUN else columns


def remember(desk: Desk, vocabulary: Vocabulary, columns: Columns) -> None:
    """Keep the clerk's corrections for the next file with the same headings."""
    if columns.chosen and columns.signature:
        column_choices.put(desk.store, vocabulary.key, columns.signature, columns.to_remember)


def corrected(columns: Columns, vocabulary: Vocabulary, choices: Sequence[str]) -> Columns:
    """Apply choices written `HEADING=FIELD`. A column's letter will do, and no field leaves it out."""
    for choice in choices:
        column, equals, wanted = choice.rpartition("=")
        named = [
            n
            for n, each in enumerate(columns.headings)
            if each and headings.words(each) == headings.words(column)
        ]
        named = named or [
            n for n in range(len(columns.headings)) if headings.letter(n) == column.strip().upper()
        ]
        if not equals or len(named) != 1:
            raise Problem(
                tr(
                    "“{choice}” does not name one column. Write it like “Wages=gross” or “D=gross”.",
                    choice=choice,
                )
            )
        name = vocabulary.meaning(wanted)[1]
        if wanted.strip() and not name:
            raise Problem(
                tr(
                    "“{text}” is not a field. Choose from: {fields}.",
                    text=wanted,
                    fields=", ".join(vocabulary.fields),
                )
            )
        columns = columns.with_choice(named[0], name)
    return columns
