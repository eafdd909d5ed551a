"""Reading IR's upload files: one record a row, named by its first cell and laid out by `Field.column`."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.values.field_kinds import Kind, Money, Number
from payday_desktop.domain.values.ird import parse_account
from payday_desktop.domain.values.records import Record, fields_of
from payday_desktop.files.cells import Parser, RowReader, bare
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

_WHOLE = re.compile(r"[-+]?(?:\d{1,20}|[1-9]\d{0,2}(?:[, ]\d{3}){1,6})", re.ASCII)
_ZERO = re.compile(r"\$?0[.,]0+")
_TITLE_ROWS = 10


def record_code(row: Row) -> str:
    """`HEI2`, `DEI` and so on."""
    return bare(row.cells[0]).upper()


def first_record(table: SourceTable, *codes: str) -> int | None:
    """The index of the first row with one of these codes, if it is at the top or just under a title."""
    return next((n for n, row in enumerate(table.rows[:_TITLE_ROWS]) if record_code(row) in codes), None)


def account_in(header: Row, column: int) -> str:
    """The IRD number or account id of the employer that a header names."""
    try:
        return parse_account(bare(header.cell(column)))
    except Unreadable as why:
        raise Problem(
            tr("Row {row} does not say which employer it is for. {why}", row=header.number, why=why)
        ) from why


def _whole(kind: Number, text: str) -> int:
    if text.isdecimal() and text.isascii() and len(text) <= 20:
        return int(text)
    if _WHOLE.fullmatch(text):
        return int(text.replace(",", "").replace(" ", ""))
    if _ZERO.fullmatch(text):
        return 0
    # 500.00 could be five dollars or five hundred, so a decimal point is never taken either way.
    if isinstance(kind, Money):
        raise Unreadable(
            tr("“{text}” is not whole cents. This file should have 123450 for $1,234.50.", text=text)
        )
    raise Unreadable(
        tr(
            "“{text}” is not a whole number. This file should have 3750 for {example}.",
            text=text,
            example=kind.show(3750),
        )
    )


def parser(kind: Kind) -> Parser:
    """Reads a value as these files write it: a number has no decimal point."""
    return partial(_whole, kind) if isinstance(kind, Number) else kind.parse


def reader(record_type: type[Record], columns: Mapping[str, int] | None = None) -> RowReader:
    """Use as `record_type(**read(row.cells))`. `columns`, from 1, stand in for the declared ones."""
    fields = fields_of(record_type)
    columns = columns or {name: field.column for name, field in fields.items() if field.column}
    return RowReader((name, column - 1, parser(fields[name].kind)) for name, column in columns.items())


def line_reader(line_type: type[Record]) -> RowReader:
    """As `reader`, but it leaves out what is blank, such as a zero. Most of a pay line is."""

    def unless_blank(kind: Kind) -> Parser:
        parse, blank = parser(kind), kind.blank
        return lambda text: None if (value := parse(text)) == blank else value

    fields = [field for field in fields_of(line_type).values() if field.column]
    return RowReader((field.name, field.column - 1, unless_blank(field.kind)) for field in fields)


def check_width(row: Row, width: int) -> None:
    """Refuse a record whose values cannot all be in their right places."""
    if len(row.cells) < width:
        advice = tr("The file may have been cut short. Export it again.")
    elif "".join(row.cells[width:]).strip():
        advice = tr("Look for a comma inside a name or an amount.")
    else:
        return
    filled = max(n for n, cell in enumerate(row.cells, 1) if cell.strip())
    raise Problem(
        tr(
            "Row {row} has {count} values, but a {code} record has {width}. {advice}",
            row=row.number,
            count=min(len(row.cells), max(filled, width)),
            code=record_code(row),
            width=width,
            advice=advice,
        )
    )


def check_total(
    header: Row, column: int, title: str, kind: Number, actual: int, field: str = ""
) -> Iterator[Finding]:
    """Warn when a header's figure is not what the lines come to. The lines win."""
    text = bare(header.cell(column))
    try:
        stated = _whole(kind, text or "0")
    except Unreadable:
        stated = None
    if stated != actual:
        message = tr(
            "{title}: the file's header says {stated}, but its lines come to {actual}. The lines are used.",
            title=title,
            stated=text if stated is None else kind.show(stated),
            actual=kind.show(actual),
        )
        yield warning(field, message, row=header.number)


def check_totals(header: Row, line_type: type[Record], totals: Mapping[str, int]) -> Iterator[Finding]:
    """`check_total` for each field that has a `total_column`."""
    for name, field in fields_of(line_type).items():
        if field.total_column and isinstance(field.kind, Number):
            yield from check_total(header, field.total_column, field.title, field.kind, totals[name], name)
