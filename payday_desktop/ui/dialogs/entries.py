"""Editing the short list inside one field, such as credit transfers or joint holders."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QWidget

from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.values.records import Field, ListOf, R, Record, check_fields
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.widgets.basics import button, column, label, row, scrolling
from payday_desktop.ui.widgets.record_form import RecordForm


def with_lists(form: RecordForm[R]) -> RecordForm[R]:
    """Let the form's list fields be opened."""

    def open_list(field: Field) -> None:
        EntriesDialog(form, field, getattr(form.record, field.name), form.list_keeper(field)).open()

    form.list_wanted.connect(open_list)
    return form


class EntriesDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        field: Field,
        entries: tuple[Any, ...],
        keep: Callable[[tuple[Any, ...]], None] | None,
    ) -> None:
        """`keep` is called after every change. Without it the list is only shown."""
        super().__init__(parent, field.title, tr(field.hint) if field.hint else "", width=820)
        assert isinstance(field.kind, ListOf)
        self._kind, self._entries, self._keep = field.kind, list(entries), keep
        self.list = QListWidget()
        self.list.setAccessibleName(field.title)
        self.list.setFixedWidth(250)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.form = RecordForm(field.kind.record_type())
        self.form.set_read_only(keep is None)
        self.form.changed.connect(self._edited)
        self.list.currentRowChanged.connect(self._show_entry)
        self._add, self._remove = button(tr("Add"), self._added), button(tr("Remove"), self._removed)
        self._about = label(role="muted", wrap=True)
        entry = column(scrolling(self.form), self._about)
        self.add(row(column(self.list, row(self._add, self._remove)), entry, spacing=16))
        self.setMinimumHeight(480)
        self.add_close(tr("Done"), primary=True)
        self._list_entries(0)

    def _summary(self, number: int) -> str:
        return f"{number + 1}. {self._kind.plain((self._entries[number],))}"

    def _list_entries(self, chosen: int) -> None:
        self.list.clear()
        self.list.addItems([self._summary(number) for number in range(len(self._entries))])
        self.list.setCurrentRow(min(chosen, len(self._entries) - 1))
        self.form.setVisible(bool(self._entries))
        self._about.setVisible(bool(self._entries))
        self._add.setEnabled(self._keep is not None and len(self._entries) < self._kind.most)
        self._remove.setEnabled(self._keep is not None and bool(self._entries))

    def _show_entry(self, number: int) -> None:
        if 0 <= number < len(self._entries):
            self.form.set_record(self._entries[number])
            self._comment_on(self._entries[number])

    def _comment_on(self, entry: Record) -> None:
        self.form.show_findings(check_fields(entry))
        if isinstance(entry, PayItem):
            self.form.set_hidden(() if entry.quantity else ("quantity",))
            self._about.setText(tr(entry.counts.hint) if entry.counts.hint else "")

    def _store(self) -> None:
        if self._keep:
            self._keep(tuple(self._entries))

    def _edited(self, entry: Record) -> None:
        if (number := self.list.currentRow()) >= 0:
            self._entries[number] = entry
            self.list.item(number).setText(self._summary(number))
            self._comment_on(entry)
            self._store()

    def _added(self) -> None:
        self.form.commit()
        self._entries.append(self._kind.record_type())
        self._list_entries(len(self._entries))
        self.form.focus(next(iter(self.form.controls)))
        self._store()

    def _removed(self) -> None:
        number = self.list.currentRow()
        del self._entries[number]
        self._list_entries(number)
        self._store()

    def done(self, result: int) -> None:
        self.form.commit()
        super().done(result)
