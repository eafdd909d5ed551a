"""What a report says, in no particular format. All its text is plain, and each format keeps it so."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from payday_desktop.domain.values.field_kinds import Kind, Number, Percent, tidy
from payday_desktop.i18n import tr

TEXT = Kind()
Row = tuple[Any, ...]


class Verbatim(str):
    """Text that stands where a value should be, such as a mistyped amount in a draft."""

    __slots__ = ()


def shown(kind: Kind, value: Any) -> str:
    if value is None:
        return ""
    return tidy(value if isinstance(value, Verbatim) else kind.show(value))


@dataclass(frozen=True, slots=True)
class Fact:
    label: str
    value: Any
    kind: Kind = TEXT
    strong: bool = False

    @property
    def text(self) -> str:
        return shown(self.kind, self.value)


@dataclass(frozen=True, slots=True)
class Facts:
    title: str
    facts: Sequence[Fact]


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    kind: Kind = TEXT
    totalled: bool = False


@dataclass(frozen=True, slots=True)
class ReportTable:
    """The first column names the row."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    total_label: str = ""

    def total(self) -> Row | None:
        if not self.rows or not any(column.totalled for column in self.columns):
            return None
        sums = (
            sum(row[n] for row in self.rows if isinstance(row[n], int)) if column.totalled else None
            for n, column in enumerate(self.columns[1:], 1)
        )
        return (Verbatim(self.total_label or tr("Total")), *sums)

    def texts(self, row: Row) -> list[str]:
        return [shown(column.kind, value) for column, value in zip(self.columns, row, strict=True)]


def adds_up(kind: Kind) -> bool:
    return isinstance(kind, Number) and not isinstance(kind, Percent)


@dataclass(frozen=True, slots=True)
class Note:
    text: str


@dataclass(frozen=True, slots=True)
class Chart:
    """Two amounts of money side by side for each label."""

    title: str
    series: tuple[str, str]
    bars: Sequence[tuple[str, int, int]]


Block = Facts | ReportTable | Note | Chart


@dataclass(frozen=True, slots=True)
class Section:
    """Starts a new page, so that one person's payslip never shares paper with another's."""

    title: str
    subtitle: str
    blocks: Sequence[Block]
    file_name: str = ""
    """What to call it when it is saved alone, if not its title."""


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    sections: Sequence[Section]
    footer: str
    warning: str = ""
    """Stands at the top of every page, such as that this is only practice."""
    table: ReportTable | None = None
    """What a spreadsheet holds. Without one it holds the facts."""
    landscape: bool = False
    paper_only: bool = False
    """Whether it makes no sense as a spreadsheet."""
    file_name: str = ""
    """What to call it when it is saved, if not its title."""

    @property
    def blocks(self) -> list[Block]:
        return [block for section in self.sections for block in section.blocks]


Table = ReportTable  # released name
