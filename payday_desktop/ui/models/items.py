"""One line's pay items as a small spreadsheet. Each change is one of the grid's, and so shares its undo."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from PySide6.QtCore import Signal

from payday_desktop.domain.findings import error
from payday_desktop.domain.pay.item_kinds import ORDINARY, PIECE_RATE, WAGE_TOP_UP
from payday_desktop.domain.pay.itemising import items_of
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.assistant import PayAssistant, ready_for_items
from payday_desktop.domain.payroll.item_editing import ItemEditor
from payday_desktop.domain.values.records import Field, check_fields, fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.models.cells import Cell, ShortListModel
from payday_desktop.ui.models.grid import GridModel

# The description is last, since most items have none and Tab should go straight to the hours.
_COLUMNS = ("kind", "hours", "quantity", "rate", "amount", "description")


class ItemsModel(ShortListModel):
    replayed = Signal()
    """Undo or redo was asked for from here."""

    def __init__(self, grid: GridModel) -> None:
        super().__init__(grid)
        self._grid = grid
        self.fields = [fields_of(PayItem)[name] for name in _COLUMNS]
        self.order = []
        self.pay: PayLine | None = None

    @property
    def editor(self) -> ItemEditor | None:
        """None when the payday is only being looked at."""
        if not (draft := self._grid.draft):
            return None
        assistant = draft.checker.assistant
        assert isinstance(assistant, PayAssistant)
        return assistant.item_editor(draft.header)

    def show_pay(self, pay: PayLine | None) -> None:
        editor, items = self.editor, list[PayItem]()
        if pay:
            items = editor.items(pay) if editor else list(items_of(pay))
        self._set_rows(items, blank_rows=1 if pay and editor else 0)
        self.pay = pay
        self._repaint()

    def line(self, row: int) -> PayItem | None:
        item: PayItem | None = super().line(row)
        return item

    def cell(self, row: int, column: int) -> Cell:
        item, name = self.line(row), self.fields[column].name
        if item is None:
            return Cell("" if column else tr("Type here to add an item"), quiet=True)
        finding = next((each for each in check_fields(item) if each.field == name), None)
        stray_quantity = item.quantity and item.kind != PIECE_RATE
        if (unpriced := item.unpriced) and name == ("quantity" if item.rate or stray_quantity else "rate"):
            finding = finding or error(name, unpriced)
        could_follow = (item.rate and item.units) or item.counts.percent or item.kind == WAGE_TOP_UP
        typed_over = name == "amount" and bool(could_follow) and item.as_given().amount is not None
        if name in ("hours", "quantity") and not getattr(item, name) and name not in item.unread:
            asked_for = item.kind == PIECE_RATE or (item.kind == ORDINARY and name == "hours")
            return Cell(item.shown(name) if asked_for else "", finding, quiet=True)
        return Cell(item.shown(name), finding, typed_over, quiet=name == "rate" and name in item.worked_out)

    def can_type_in(self, field: Field) -> bool:
        return self._grid.draft is not None

    def change(self, make: Callable[[ItemEditor, PayLine], PayLine]) -> None:
        if (editor := self.editor) and self.pay:
            self._grid.put(make(editor, ready_for_items(self.pay)))

    def type_into(self, rows: Sequence[int], texts: Callable[[int], Mapping[int, str]]) -> None:
        def make(editor: ItemEditor, pay: PayLine) -> PayLine:
            typed = {row: {self.fields[c].name: text for c, text in texts(row).items()} for row in rows}
            return editor.typed(pay, typed)

        self.change(make)

    def remove(self, rows: Iterable[int]) -> None:
        if numbers := {row for row in rows if self.line(row)}:
            self.change(lambda editor, pay: editor.without(pay, numbers))

    def undo(self) -> None:
        self._grid.undo()
        self.replayed.emit()

    def redo(self) -> None:
        self._grid.redo()
        self.replayed.emit()
