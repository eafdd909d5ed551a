"""Any form's records as parts of a document, from its field tables alone."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from payday_desktop.domain.values.records import Field, ListOf, Record, fields_of
from payday_desktop.files.reports.document import (
    TEXT,
    Column,
    Fact,
    Facts,
    ReportTable,
    Verbatim,
    adds_up,
)
from payday_desktop.i18n import tr


def value_of(record: Record, field: Field) -> Any:
    if field.name in record.unread:
        return Verbatim(record.shown(field.name))
    value = getattr(record, field.name)
    return Verbatim(field.kind.plain(value)) if isinstance(field.kind, ListOf) else value


def worth_showing(record_type: type[Record], records: Sequence[Record]) -> list[Field]:
    """Those that IR requires, and those that any of the records fills in."""
    unreadable = {entry[0] for record in records for entry in record.unreadable}
    return [
        field
        for name, field in fields_of(record_type).items()
        if field.required or name in unreadable or any(getattr(r, name) != field.kind.blank for r in records)
    ]


def table_of(title: str, fields: Sequence[Field], records: Sequence[Record]) -> ReportTable:
    columns = [Column(field.title, field.kind, field.totalled) for field in fields]
    return ReportTable(
        title, columns, [tuple(value_of(record, field) for field in fields) for record in records]
    )


def with_first_column(table: ReportTable, column: Column, values: Sequence[Any]) -> ReportTable:
    rows = [(value, *row) for value, row in zip(values, table.rows, strict=True)]
    return ReportTable(table.title, [column, *table.columns], rows)


def header_blocks(header: Record, hidden: Collection[str]) -> Iterator[Facts | ReportTable]:
    """The fields under their headings. A usual amount shows even at zero, as on IR's paper forms."""
    used = {field.name for field in worth_showing(type(header), [header])}
    groups: dict[str, list[Field]] = {}
    for name, field in fields_of(type(header)).items():
        usual = adds_up(field.kind) and not field.rare and getattr(header, name) is not None
        if name not in hidden and (name in used or usual):
            groups.setdefault(field.group, []).append(field)
    for group, fields in groups.items():
        single = [field for field in fields if not isinstance(field.kind, ListOf)]
        if single:
            facts = [
                Fact(field.title, value_of(header, field), field.kind, field.derived) for field in single
            ]
            yield Facts(tr(group) if group else tr("Details"), facts)
        for field in fields:
            if isinstance(field.kind, ListOf):
                entries = getattr(header, field.name)
                yield table_of(field.title, worth_showing(field.kind.record_type, entries), entries)


def list_table(field: Field, lines: Sequence[Record], name: Field) -> ReportTable:
    """What the lines hold in one list field, such as joint holders, each under its line's name."""
    assert isinstance(field.kind, ListOf)
    pairs = [(line.shown(name.name), entry) for line in lines for entry in getattr(line, field.name)]
    entries = [entry for _, entry in pairs]
    table = table_of(field.title, worth_showing(field.kind.record_type, entries), entries)
    return with_first_column(table, Column(tr("On the line of"), TEXT), [owner for owner, _ in pairs])
