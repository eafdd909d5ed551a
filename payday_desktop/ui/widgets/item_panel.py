"""The chosen person's pay items, under the grid."""

from datetime import date

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QWidget

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.item_kinds import GST, ITEM_KIND, PIECE_RATE
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.pay.in_advance import InAdvanceDialog
from payday_desktop.ui.models.items import ItemsModel
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import Command, button, column, label, menu_button, row
from payday_desktop.ui.widgets.grid import Grid
from payday_desktop.ui.widgets.grid_view import ShortListView
from payday_desktop.workflows.pay import updating, usual_items

_ROWS_IN_VIEW, _FEWEST_ROWS = 4, 2
_WIDTHS = {"kind": 25, "hours": 10, "quantity": 11, "rate": 11, "amount": 14}
"""In digits."""


class _ItemsView(ShortListView):
    def __init__(self, model: ItemsModel, back: QWidget) -> None:
        super().__init__(model)
        self._back = back
        self.setAccessibleName(tr("Pay items"))
        self.setAccessibleDescription(tr("Type to edit a cell. Press Escape to go back to the grid."))
        self.setMinimumHeight(self._height_of(_FEWEST_ROWS))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
        for name, digits in _WIDTHS.items():
            self.setColumnWidth(model.column_of(name), self.fontMetrics().horizontalAdvance("0" * digits))
        self.horizontalHeader().setSectionResizeMode(len(_WIDTHS), QHeaderView.ResizeMode.Stretch)

    def _height_of(self, rows: int) -> int:
        return self.verticalHeader().defaultSectionSize() * (rows + 1) + 6

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self._height_of(_ROWS_IN_VIEW))

    def clear_cells(self) -> None:
        """An item without its kind is nothing, so clearing that removes it."""
        if self.lines.column_of("kind") in self.chosen()[1]:
            self.remove_lines()
        else:
            super().clear_cells()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.editor is None:
            self._back.setFocus()
        else:
            super().keyPressEvent(event)


class ItemPanel(QWidget):
    def __init__(self, shell: Shell, grid: Grid) -> None:
        super().__init__()
        self._shell, self._grid, self._lines = shell, grid.view, grid.model
        self.model = ItemsModel(grid.model)
        self.view = _ItemsView(self.model, grid.view)
        self._second_line: PayLine | None = None
        self._who, self._net = label(role="strong"), label(role="muted")
        self._net.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._hint = label(role="muted", wrap=True)
        self._hint.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self._separate = button(tr("Add a separate line instead"), self._add_second_line, "link")
        self._combine = button(tr("Combine their lines"), self._combine_lines, "link")
        self._editing = (
            menu_button(tr("Add item"), self._kinds),
            button(tr("Remove item"), self.view.remove_lines),
            menu_button(tr("This pay"), self._commands),
        )
        heading = row(self._who, self._net, *self._editing, button(tr("Close"), self.dismiss, "link"))
        heading.setStretch(1, 1)
        foot = row(self._hint, self._separate, self._combine)
        foot.setStretch(0, 1)
        self.setLayout(column(heading, self.view, foot, spacing=6))
        self.hide()
        remove = QShortcut(QKeySequence("Ctrl+-"), self.view, context=Qt.ShortcutContext.WidgetShortcut)
        remove.activated.connect(self.view.remove_lines)
        grid.view.selectionModel().currentRowChanged.connect(self._follow)
        grid.model.edited.connect(self._follow)
        grid.model.modelReset.connect(self._follow)
        grid.model.admits = self._admits
        self.view.selectionModel().currentRowChanged.connect(self._show_hint)
        self.model.replayed.connect(self.view.setFocus)

    def toggle(self) -> None:
        """Go to the items, or from inside them, put them away."""
        if self.isAncestorOf(self.window().focusWidget()):
            self.dismiss()
        else:
            self.enter()

    def enter(self) -> None:
        """Open on the blank row, ready for a new item."""
        self._grid.commit()
        self._reveal()
        if self.model.rowCount():
            self.view.go_to(self.model.rowCount() - 1, "kind")

    def show_finding(self, finding: Finding) -> None:
        """Open for a finding that is mended here. The keyboard stays on its cell."""
        if finding.field == "items" or (finding.holds and finding.field in ("name", "gross", "period_end")):
            self._reveal()

    def _reveal(self) -> None:
        self.show()
        self._follow()
        # Once the grid has given up the room.
        QTimer.singleShot(0, self, lambda: self._grid.scrollTo(self._grid.currentIndex()))

    def dismiss(self) -> None:
        self.view.commit()
        self._grid.setFocus()
        self.hide()

    def _follow(self) -> None:
        if self.isHidden():
            return
        at = self._grid.currentIndex().row()
        pay: PayLine | None = self._lines.line(at) if at >= 0 else None
        self.model.show_pay(pay)
        tallied = pay and any(item.kind == PIECE_RATE or item.quantity for item in pay.items)
        self.view.setColumnHidden(self.model.column_of("quantity"), not tallied)
        self._second_line = None
        self._who.setText(tr("Items for {name}", name=pay.name or tr("this line")) if pay else tr("Items"))
        self._net.setText(tr("Net pay {net}", net=dollars(pay.net_pay)) if pay else "")
        for each in self._editing:
            each.setVisible(self._lines.draft is not None)
            each.setEnabled(pay is not None)
        self._show_hint()

    def _item(self) -> PayItem | None:
        return self.model.line(self.view.currentIndex().row())

    def _show_hint(self) -> None:
        pay, item, draft = self.model.pay, self._item(), self._lines.draft
        split = len(self._parts()) > 1
        self._separate.setVisible(self._second_line is not None)
        self._combine.setVisible(split and self._second_line is None)
        said = []
        if pay is None:
            said.append(tr("Choose a person in the grid."))
        elif self._second_line:
            said.append(tr("{name} is on this payday already. Add to their pay here.", name=pay.name))
        elif split:
            said.append(tr("They have more than one line for this tax code and period."))
        elif draft and item:
            said.append(tr(item.counts.hint) if item.counts.hint else "")
            if item.counts.leave:
                said.append(tr("Leave balances and Holidays Act rates are not worked out here."))
            if any(each.identity == item.identity for each in self._usual()):
                said.append(tr("It is in every pay."))
        elif draft:
            said.append(tr("Type a kind, such as Overtime, then its hours and rate, or its amount."))
            if not pay.calculated and pay.gross:
                said.append(tr("This line's deductions were imported, and will not change."))
        self._hint.setText(" ".join(filter(None, said)))

    def _usual(self) -> tuple[PayItem, ...]:
        draft, pay = self._lines.draft, self.model.pay
        return usual_items.of_line(self._shell.desk, draft, pay) if draft and pay else ()

    def _parts(self) -> list[PayLine]:
        """Every line of the chosen pay."""
        draft, pay = self._lines.draft, self.model.pay
        if not (draft and pay and pay.person):
            return []
        key = itemising.pay_key(pay)
        alike = (line for line in draft.lines.values() if line.ird_number == pay.ird_number)
        parts = [line for line in alike if itemising.pay_key(line) == key]
        return [] if itemising.namesakes(parts) else parts

    def _combine_lines(self) -> None:
        if editor := self.model.editor:
            parts = self._parts()
            whole = editor.calculator.combined(parts, editor.pay_date)
            self._lines.put(whole, remove=[line.position for line in parts[1:]])
            self._go_to_pay(whole.position)

    def _go_to_pay(self, position: int) -> None:
        if position in self._lines.order:
            self._grid.go_to(self._lines.order.index(position), "name")
        self.enter()

    def _admits(self, new: PayLine) -> bool:
        """A second line for one pay would be taxed alone, so it leads to the first one's items instead."""
        lines = (self._lines.sheet.lines[position] for position in self._lines.order)
        if (first := itemising.same_pay(new, lines)) is None:
            return True

        def lead_there() -> None:
            self._go_to_pay(first.position)
            self._second_line = new
            self._show_hint()

        # Once the key that ended the typing has moved the cursor.
        QTimer.singleShot(0, self, lead_there)
        return False

    def _add_second_line(self) -> None:
        if line := self._second_line:
            self._lines.put(line)
            self._grid.go_to(len(self._lines.order) - 1, "tax_code")

    def _kinds(self) -> list[Command | None]:
        return [(ITEM_KIND.show(kind), lambda kind=kind: self._add(kind)) for kind in ITEM_KIND.options]  # type: ignore[misc]

    def _add(self, kind: str) -> None:
        self.view.commit()
        at = len(self.model.order)
        self.model.type_into([at], lambda _: {self.model.column_of("kind"): kind})
        counts = PayItem(kind=kind).counts
        # Holiday pay on leaving is worked out elsewhere, and comes as an amount.
        self.view.go_to(at, "hours" if counts.hours and not counts.on_leaving else "amount")

    def _commands(self) -> list[Command | None]:
        self.view.commit()
        pay, item, editor = self.model.pay, self._item(), self.model.editor
        if pay is None or editor is None:
            return []
        commands: list[Command | None] = []
        if item and usual_items.can_be_usual(item):
            usual = self._usual()
            if item.as_usual() not in usual:
                text = tr("Put “{item}” in every pay", item=item.title)
                commands.append((text, lambda: self._set_usual(item, usual=True)))
            if any(each.identity == item.identity for each in usual):
                text = tr("Stop putting “{item}” in every pay", item=item.title)
                commands.append((text, lambda: self._set_usual(item, usual=False)))
        if self._usual() and (crew := self._others_chosen()):
            text = trn(
                "Give their usual items to the {n} other person selected",
                "Give their usual items to the {n} other people selected",
                len(crew),
            )
            commands.append((text, lambda: self._share(crew)))
        commands.append((tr("Pay in advance…"), lambda: InAdvanceDialog(self, self.model).open()))
        if period := editor.period_last_paid(pay):
            commands.append(self._top_up(period))
        if pay.tax_code == "WT" and not any(each.kind == GST for each in pay.items):
            text = tr("The gross includes GST: take it out")
            commands.append((text, lambda: self.model.change(lambda edit, line: edit.gst_taken_out(line))))
        return commands

    def _others_chosen(self) -> list[PayLine]:
        rows = sorted({index.row() for index in self._grid.selectedIndexes()})
        return [line for row in rows if (line := self._lines.line(row)) and line != self.model.pay]

    def _share(self, crew: list[PayLine]) -> None:
        if draft := self._lines.draft:
            desk = self._shell.desk
            usual_items.share(desk, draft, self._usual(), crew)
            self._lines.change_all(lambda progress: updating.up_to_date(desk, draft, progress, crew))

    def _top_up(self, period: tuple[date, date]) -> Command:
        text = tr(
            "Make this a top-up for {first} to {last}", first=show_date(period[0]), last=show_date(period[1])
        )
        return text, lambda: self.model.change(lambda editor, pay: editor.as_top_up(pay, period))

    def _set_usual(self, item: PayItem, *, usual: bool) -> None:
        if (draft := self._lines.draft) and (pay := self.model.pay):
            usual_items.set_usual(self._shell.desk, draft, pay, item, usual=usual)
            self._show_hint()
