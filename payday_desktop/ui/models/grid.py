"""The lines of a return as a spreadsheet. An edit touches only its own lines, so size does not matter."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from operator import attrgetter
from typing import Any, Protocol

from PySide6.QtCore import QModelIndex, QObject, Qt, QTimer, Signal

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyContents, AnyForm
from payday_desktop.domain.values.field_kinds import Choice, Day, Text
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import Field, ListOf, fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.collector import let_go
from payday_desktop.ui.models.cells import Cell as Cell
from payday_desktop.ui.models.cells import CellsModel
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit

MANY_LINES = 500
"""Work on this many lines or more leaves the GUI thread."""


class Sheet(Protocol):
    """Lines to show."""

    form: AnyForm
    lines: dict[int, Any]
    totals: dict[str, int]

    def findings_on(self, position: int | None) -> list[Finding]: ...


class Shown:
    """Contents that are only being looked at."""

    def __init__(self, form: AnyForm, content: AnyContents) -> None:
        self.form, self.lines, self.totals = form, dict(enumerate(content.lines)), form.totals(content.lines)

    def findings_on(self, position: int | None) -> list[Finding]:
        return []


_EMPTY = Cell()
_NET = "net_pay"


class GridModel(CellsModel):
    edited = Signal()
    touched = Signal(int)
    """Undo or redo changed the line at this position."""

    def __init__(self, shell: Shell, sheet: Sheet, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._shell, self.sheet = shell, sheet
        self.draft = sheet if isinstance(sheet, Draft) and sheet.editable else None
        declared = fields_of(sheet.form.line_type)
        self.fields = sorted(
            declared.values(), key=lambda f: (f.name != sheet.form.name_field, f.name == _NET)
        )
        self.pins_last = _NET in declared
        self.order = list(sheet.lines)
        self._blank_rows = 1 if self.draft else 0
        self.undone: list[DraftEdit] = []
        self.done: list[DraftEdit] = []
        self._sorting: tuple[int, bool] = (-1, False)
        self._search, self._only_marked, self._arrangements = "", False, 0
        self.admits: Callable[[Any], bool] = lambda _: True
        """Whether to add a line that has just been typed by itself."""

    def line(self, row: int) -> Any:
        return self.sheet.lines.get(self.order[row]) if row < len(self.order) else None

    @property
    def left_off(self) -> Collection[int]:
        return self.draft.left_off if self.draft else ()

    @cached_property
    def _names(self) -> list[str]:
        desk = self._shell.desk
        return employees.names(desk, self.draft.stored.employer_id) if self.draft else []

    def suggestions(self, field: Field) -> Sequence[str]:
        if self.sheet.form.key == "payday" and field.name == "name":
            return self._names
        return super().suggestions(field)

    def cell(self, row: int, column: int) -> Cell:
        line, field = self.line(row), self.fields[column]
        if line is None:
            return _EMPTY if column else Cell(tr("Type here to add a line"), quiet=True)
        if field.name == _NET and line.position in self.left_off:
            return Cell(
                tr("No pay"), quiet=True, hint=tr("They are left off the return until they have pay.")
            )
        found = [each for each in self.sheet.findings_on(line.position) if each.field == field.name]
        return Cell(
            line.in_grid(field.name),
            min(found, key=attrgetter("weight")) if found else None,
            field.name in line.overridden,
            getattr(line, field.name) == field.kind.blank,
        )

    def can_type_in(self, field: Field) -> bool:
        return self.draft is not None and not field.derived and not isinstance(field.kind, ListOf)

    def type_into(self, rows: Sequence[int], texts: Callable[[int], Mapping[int, str]]) -> None:
        if not (draft := self.draft):
            return

        def make(progress: Progress) -> DraftEdit:
            lines, above = [], self.line(len(self.order) - 1) if self.order else None
            for row in progress.over(rows, tr("Changing the lines"), len(rows)):
                line = before = self.line(row)
                typed = {
                    self.fields[c].name: text
                    for c, text in texts(row).items()
                    if self.can_type_in(self.fields[c])
                }
                if before is None and not any(text.strip() for text in typed.values()):
                    continue
                line = line or draft.form.new_line(draft.header, above)
                for name, text in typed.items():
                    line = draft.typed(line, name, text)
                if line != before and (before or len(rows) > 1 or self.admits(line)):
                    lines.append(line)
            return DraftEdit(put=lines)

        self._change(make, len(rows), rows)

    def set_value(self, row: int, name: str, value: object) -> None:
        if (draft := self.draft) and (line := self.line(row)):
            changed = draft.form.complete_line(replace(line, **{name: value}), draft.header)
            self._change(lambda _: DraftEdit(put=[changed]), 1, [row])

    def put(self, line: Any, remove: Sequence[int] = ()) -> None:
        """Store one line, and remove those at some positions, as one change."""
        if remove or line != self.sheet.lines.get(line.position):
            self._change(lambda _: DraftEdit(put=[line], remove=remove), 1 + len(remove))

    def remove(self, rows: Iterable[int]) -> None:
        positions = [self.order[row] for row in rows if row < len(self.order)]
        self._change(lambda _: DraftEdit(remove=positions), len(positions))

    def remove_all(self) -> None:
        """Those hidden by a search as well."""
        positions = list(self.sheet.lines)
        self._change(lambda _: DraftEdit(remove=positions), len(positions))

    def set_header(self, header: Any) -> None:
        if draft := self.draft:
            self._change(lambda _: draft.with_header(header), len(draft.lines))

    def change_all(self, make: Callable[[Progress], DraftEdit]) -> None:
        """Store a change that may touch any line, as one step to undo."""
        self._change(make, len(self.sheet.lines))

    def undo(self) -> None:
        self._replay(self.done, self.undone)

    def redo(self) -> None:
        self._replay(self.undone, self.done)

    def _replay(self, source: list[DraftEdit], target: list[DraftEdit]) -> None:
        if not source:
            return
        change = source[-1]

        def record(inverse: DraftEdit) -> None:
            source.pop()
            target.append(inverse)
            if change.put and not change.header:
                self.touched.emit(change.put[0].position)

        size = len(self.sheet.lines) if change.header else len(change.put) + len(change.remove)
        self._change(lambda _: change, size, record=record)

    def _change(
        self,
        make: Callable[[Progress], DraftEdit],
        size: int,
        rows: Sequence[int] = (),
        record: Callable[[DraftEdit], None] | None = None,
    ) -> None:
        if not (draft := self.draft):
            return

        def work(progress: Progress) -> DraftEdit | None:
            change = make(progress)
            progress.past_cancelling()
            return (
                None if change == DraftEdit(put=[]) or change == DraftEdit(remove=[]) else draft.apply(change)
            )

        def show(inverse: DraftEdit | None) -> None:
            if inverse is None:
                return
            self._show_change(inverse, rows)
            if record:
                record(inverse)
            else:
                self.done.append(inverse)
                self.undone.clear()
            self.edited.emit()

        if size < MANY_LINES:
            show(work(QUIET))
        else:
            self._shell.run(tr("Changing the lines"), work, show, changes=False)

    def _show_change(self, inverse: DraftEdit, rows: Sequence[int]) -> None:
        added, lines = inverse.remove, self.sheet.lines
        removed = any(line.position not in lines for line in inverse.put)
        restored = (
            added and self.order and not self._search and self._sorting[0] < 0 and min(added) < self.order[-1]
        )
        if removed or restored:
            kept = [position for position in self.order if position in lines] + list(added)
            self._set_order(sorted(kept) if restored else kept)
            return
        if added:
            # The blank row becomes the first new line, so the cursor stays where it was typing.
            end, self._blank_rows = len(self.order), 0
            self.order.append(added[0])
            self.beginInsertRows(QModelIndex(), end + 1, end + len(added))
            self.order += added[1:]
            self._blank_rows = 1
            self.endInsertRows()
        first, last = (rows[0], rows[0]) if len(rows) == 1 else (0, self.rowCount() - 1)
        self.dataChanged.emit(self.index(first, 0), self.index(last, len(self.fields) - 1))

    def _set_order(self, order: list[int]) -> None:
        self.beginResetModel()
        self.order = order
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = (column, order == Qt.SortOrder.DescendingOrder)
        self._arrange()

    def search(self, text: str) -> None:
        self._search = folded(text.strip())
        self._arrange()

    def show_only_marked(self, only: bool) -> None:
        self._only_marked = only
        self._arrange()

    def _arrange(self) -> None:
        """Sort and search change only the view. Lines do not jump about as they are edited."""
        self._arrangements += 1
        turn, lines = self._arrangements, self.sheet.lines.copy()
        (column, descending), wanted = self._sorting, self._search
        marked = self.draft.marked() if self.draft and self._only_marked else None

        def work(_: Progress) -> list[int]:
            if turn != self._arrangements:
                return []
            order = sorted(_matching(lines, self.fields, wanted) if wanted else lines)
            if marked is not None:
                order = [position for position in order if position in marked]
            if column >= 0:
                key = _sort_key(self.fields[column])
                order.sort(
                    key={position: key(lines[position]) for position in order}.__getitem__, reverse=descending
                )
            return order

        def show(order: list[int]) -> None:
            if turn == self._arrangements:
                now = self.sheet.lines
                if len(now) != len(lines):
                    order = [p for p in order if p in now] + [p for p in now if p not in lines]
                self._set_order(order)

        if len(lines) < MANY_LINES or not (wanted or column >= 0):
            show(work(QUIET))
        else:
            self._shell.run_unseen(work, show)

    def retire(self) -> None:
        self._arrangements += 1
        if len(lines := self.sheet.lines) >= MANY_LINES:
            # Once whatever takes its place has been drawn.
            shell = self._shell
            QTimer.singleShot(250, shell, lambda: shell.run_unseen(lambda _: let_go(lines), lambda _: None))


def _matching(lines: Mapping[int, Any], fields: Sequence[Field], wanted: str) -> list[int]:
    names = [f.name for f in fields if isinstance(f.kind, Text | Choice) or f.name == "ird_number"]
    words, digits = attrgetter(*names, names[0]), wanted.replace("-", "")
    wanted = digits if digits.isdecimal() else wanted
    return [position for position, line in lines.items() if wanted in folded("\t".join(words(line)))]


def _sort_key(field: Field) -> Callable[[Any], Any]:
    value = attrgetter(field.name)
    if field.kind.numeric:
        return lambda line: value(line) or 0
    if isinstance(field.kind, Day):
        return lambda line: day.toordinal() if (day := value(line)) else 0
    return lambda line: folded(field.kind.plain(value(line)))
