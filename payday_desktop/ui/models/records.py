"""A list of records as a small spreadsheet. It stores nothing: its owner takes `records` when ready."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import attrgetter
from typing import Generic

from PySide6.QtCore import Signal

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.values.records import Field, R, fields_of
from payday_desktop.ui.models.cells import Cell, ShortListModel


class RecordsModel(ShortListModel, Generic[R]):
    edited = Signal()

    def __init__(
        self,
        record_type: type[R],
        prompt: str,
        check: Callable[[Sequence[R]], Mapping[int, Sequence[Finding]]],
        complete: Callable[[R], R] = lambda record: record,
    ) -> None:
        """`check` gives findings by row, and `complete` follows up an edit."""
        super().__init__()
        self._empty, self._prompt, self._check, self._complete = record_type(), prompt, check, complete
        self.fields = list(fields_of(record_type).values())
        self.order, self._rows, self._blank_rows = [], [None], 1
        self.records: list[R] = []
        self._found: Mapping[int, Sequence[Finding]] = {}
        self._done: list[list[R]] = []
        self._undone: list[list[R]] = []
        self._insisting = False

    @property
    def changed(self) -> bool:
        return bool(self._done)

    def start_with(self, records: Sequence[R]) -> None:
        self._done, self._undone, self._insisting = [], [], False
        self._show(list(records))

    def change_to(self, records: Sequence[R]) -> None:
        if list(records) != self.records:
            self._done.append(self.records)
            self._undone.clear()
            self._show(list(records))

    def _show(self, records: list[R]) -> None:
        found = self._check(records)
        self._set_rows(records, blank_rows=1)
        self.records, self._found = records, found
        self._repaint()
        self.edited.emit()

    def first_error(self) -> tuple[int, Finding] | None:
        """From now on, a cell that is needed and empty is marked too."""
        self._insisting = True
        self._show(self.records)
        errors = ((row, each) for row in sorted(self._found) for each in self._found[row] if each.is_error)
        return next(errors, None)

    def cell(self, row: int, column: int) -> Cell:
        record, field = self.line(row), self.fields[column]
        if record is None:
            return Cell("" if column else self._prompt, quiet=True)
        text = self.text(row, column)
        # Do not scold about a cell that has not been reached yet.
        found = [
            each
            for each in self._found.get(row, ())
            if each.field == field.name and (text or self._insisting)
        ]
        return Cell(text, min(found, key=attrgetter("weight"), default=None))

    def text(self, row: int, column: int) -> str:
        record, field = self.line(row), self.fields[column]
        if record and getattr(record, field.name) == field.kind.blank and field.name not in record.unread:
            return ""
        return super().text(row, column)

    def can_type_in(self, field: Field) -> bool:
        return True

    def type_into(self, rows: Sequence[int], texts: Callable[[int], Mapping[int, str]]) -> None:
        records = list(self.records)
        for row in rows:
            record = self.line(row) or self._empty
            for column, text in texts(row).items():
                record = record.typed(self.fields[column].name, text)
            if row < len(self.records):
                records[row] = self._complete(record)
            else:
                records.append(self._complete(record))
        self.change_to([each for each in records if each != self._empty])

    def remove(self, rows: Iterable[int]) -> None:
        gone = set(rows)
        self.change_to([record for row, record in enumerate(self.records) if row not in gone])

    def undo(self) -> None:
        self._replay(self._done, self._undone)

    def redo(self) -> None:
        self._replay(self._undone, self._done)

    def _replay(self, source: list[list[R]], target: list[list[R]]) -> None:
        if source:
            target.append(self.records)
            self._show(source.pop())
