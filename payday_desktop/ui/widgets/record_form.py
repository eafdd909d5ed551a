"""A form for any record, laid out from its field declarations."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import Generic

from PySide6.QtCore import QDate, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCalendarWidget,
    QCheckBox,
    QComboBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QWidget,
)

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import Choice, Day, YesNo
from payday_desktop.domain.values.records import Field, ListOf, R, fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui import theme
from payday_desktop.ui.widgets.basics import button, column, framed, label, literal, restyle, row, tooltip

# The style sheet's padding and border, which put a caption level with its control's text.
_CONTROL_PADDING = 7
_BESIDE_A_DATE = 56
"""The calendar button and the padding."""


class DateBox(QLineEdit):
    """A date typed in any usual way, or picked from a calendar."""

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("dd/mm/yyyy"))
        self.day: date | None = None
        pick = self.addAction(
            theme.icon("calendar", theme.colours().edge), self.ActionPosition.TrailingPosition
        )
        pick.setText(tr("Pick a date"))
        pick.triggered.connect(self._open_calendar)
        widest = max(map(self.fontMetrics().horizontalAdvance, (self.placeholderText(), "0" * 11)))
        self.setMinimumWidth(widest + _BESIDE_A_DATE)

    def _open_calendar(self) -> None:
        if self.isReadOnly():
            return
        calendar = QCalendarWidget(self, firstDayOfWeek=Qt.DayOfWeek.Monday)
        calendar.setWindowFlags(Qt.WindowType.Popup)
        calendar.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setVerticalHeaderFormat(calendar.VerticalHeaderFormat.NoVerticalHeader)
        if self.day:
            calendar.setSelectedDate(QDate(self.day.year, self.day.month, self.day.day))

        def picked(day: QDate) -> None:
            calendar.close()
            self.setText(show_date(date(day.year(), day.month(), day.day())))
            self.editingFinished.emit()

        calendar.clicked.connect(picked)
        calendar.activated.connect(picked)
        calendar.move(self.mapToGlobal(self.rect().bottomLeft()))
        calendar.show()


class _NumberBox(QLineEdit):
    def focusInEvent(self, event: QFocusEvent) -> None:
        """What is typed replaces the figure, as in a spreadsheet, rather than joining on to “$0.00”."""
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            # After the click, which would clear the selection.
            QTimer.singleShot(0, self, self._select_untouched)
        elif event.reason() != Qt.FocusReason.PopupFocusReason:
            self._select_untouched()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """A further click places the cursor, but there is nothing to edit in a zero."""
        super().mouseReleaseEvent(event)
        if not self.text().strip("$0.%"):
            self._select_untouched()

    def _select_untouched(self) -> None:
        if self.hasFocus() and not self.isModified():
            self.selectAll()


class ChoiceBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a long form must not change an answer on the way past."""
        event.ignore()


class RecordForm(QWidget, Generic[R]):
    changed = Signal(object)
    """The record, after each finished edit."""
    list_wanted = Signal(object)
    """The field whose list is to be opened. See `entries.with_lists`."""

    def __init__(self, record: R, names: Sequence[str] | None = None, *, inline: bool = False) -> None:
        """`names` picks and orders the fields. `inline` sets them in one row, with findings as tooltips."""
        super().__init__()
        self.record = record
        self._read_only = False
        declared = fields_of(type(record))
        self._fields = {name: declared[name] for name in (declared if names is None else names)}
        self.controls = {name: self._control(field) for name, field in self._fields.items()}
        self._notes: dict[str, QLabel] = {}
        self._rows: dict[str, QWidget] = {}
        self._headings: dict[str, QLabel] = {}
        self._form = QFormLayout(horizontalSpacing=14, verticalSpacing=8)
        if inline:
            self._lay_out_inline()
        else:
            self._lay_out()
        self.set_record(record)
        self.show_findings(())

    def _control(self, field: Field) -> QWidget:
        kind, name = field.kind, field.name
        control: QWidget
        if isinstance(kind, YesNo):
            control = QCheckBox(literal(field.title))
            control.clicked.connect(lambda ticked: self._typed(name, kind.plain(ticked)))
        elif isinstance(kind, Choice):
            control = box = ChoiceBox(maxVisibleItems=22, minimumContentsLength=12)
            box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.activated.connect(lambda _: self._typed(name, box.currentData()))
        elif isinstance(kind, ListOf):
            control = button("", lambda: self.list_wanted.emit(field))
            control.setMaximumWidth(control.fontMetrics().horizontalAdvance("0" * 20))
        else:
            control = edit = (
                DateBox if isinstance(kind, Day) else _NumberBox if kind.numeric else QLineEdit
            )()
            edit.setReadOnly(field.derived)
            if kind.numeric or isinstance(kind, Day):
                edit.setMaximumWidth(edit.fontMetrics().horizontalAdvance("0" * 20))
            if kind.numeric:
                edit.setAlignment(Qt.AlignmentFlag.AlignRight)
            edit.editingFinished.connect(lambda: self._finish(name))
        if field.derived:
            control.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        control.setObjectName(name)
        control.setAccessibleName(field.title)
        return control

    def _lay_out_inline(self) -> None:
        layout = row(spacing=16)
        for name, control in self.controls.items():
            caption = () if isinstance(control, QCheckBox) else (label(self._fields[name].title),)
            self._rows[name] = framed(row(*caption, control))
            layout.addWidget(self._rows[name])
        self.setLayout(layout)

    def _lay_out(self) -> None:
        form = self._form
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(form.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.setRowWrapPolicy(form.RowWrapPolicy.WrapLongRows)
        self.setLayout(form)
        for name, field in self._fields.items():
            if field.group and field.group not in self._headings:
                self._headings[field.group] = heading = label(tr(field.group), "heading")
                heading.setContentsMargins(1, 12 if form.rowCount() else 0, 0, 0)
                form.addRow(heading)
            control, self._notes[name] = self.controls[name], label(wrap=True)
            self._rows[name] = framed(column(control, self._notes[name], spacing=2))
            if isinstance(control, QCheckBox):
                form.addRow(self._rows[name])
            else:
                caption = label(literal(field.title))
                caption.setBuddy(control)
                caption.setAlignment(Qt.AlignmentFlag.AlignTop)
                caption.setContentsMargins(0, _CONTROL_PADDING, 0, 0)
                form.addRow(caption, self._rows[name])

    def _finish(self, name: str) -> None:
        control = self.controls[name]
        if isinstance(control, QLineEdit) and control.text() != self.record.shown(name):
            self._typed(name, control.text())

    def _typed(self, name: str, text: str) -> None:
        self._take(self.record.typed(name, text))

    def _take(self, record: R) -> None:
        self.set_record(record)
        self.changed.emit(record)

    def list_keeper(self, field: Field) -> Callable[[tuple[object, ...]], None] | None:
        """What stores the entries of a list field, or None while the form is read-only."""

        def keep(entries: tuple[object, ...]) -> None:
            self._take(replace(self.record, **{field.name: entries}))  # type: ignore[arg-type]

        return None if self._read_only else keep

    def commit(self) -> R:
        """The record, with whatever is still being typed."""
        typing = {
            name: control.text()
            for name, control in self.controls.items()
            if isinstance(control, QLineEdit) and control.text() != self.record.shown(name)
        }
        for name, text in typing.items():
            self._typed(name, text)
        return self.record

    def set_record(self, record: R) -> None:
        """Show a record. Text being typed into a field that it does not change is left alone."""
        before, self.record = self.record, record
        for name, control in self.controls.items():
            value, shown, kind = getattr(record, name), record.shown(name), self._fields[name].kind
            if isinstance(control, QCheckBox):
                control.setChecked(value)
            elif isinstance(control, QComboBox) and isinstance(kind, Choice):
                self._fill_choices(control, self._fields[name], kind, value)
            elif isinstance(control, QPushButton):
                control.setText(tr("{entries}…", entries=shown or tr("None")))
            elif isinstance(control, QLineEdit):
                typing = control.isModified() and before.typed(name, control.text()).shown(name) != shown
                if control.text() == shown:
                    control.setModified(False)
                elif not (typing and before.shown(name) == shown):
                    selected = control.hasSelectedText()
                    control.setText(shown)
                    control.setCursorPosition(0 if not control.hasFocus() else len(shown))
                    if selected:
                        control.selectAll()
            if isinstance(control, DateBox):
                control.day = value

    @staticmethod
    def _fill_choices(box: QComboBox, field: Field, kind: Choice, value: str) -> None:
        if not box.count():
            if not (field.required and value):
                box.addItem("", "")
            for code, words in kind.options.items():
                box.addItem(f"{code} · {tr(words)}" if kind.as_code else tr(words), code)
        if box.findData(value) < 0:
            box.addItem(value, value)
        box.setCurrentIndex(box.findData(value))

    def show_findings(self, findings: Iterable[Finding]) -> None:
        first = {finding.field: finding for finding in sorted(findings, key=lambda each: each.is_error)}
        for name, control in self.controls.items():
            finding, hint = first.get(name), self._fields[name].hint
            text = finding.message if finding else tr(hint) if hint else ""
            restyle(control, "invalid", bool(finding and finding.is_error))
            control.setAccessibleDescription(text)
            if note := self._notes.get(name):
                note.setText(text)
                note.setVisible(bool(text))
                restyle(note, "role", "muted" if not finding else "bad" if finding.is_error else "warning")
            else:
                control.setToolTip(tooltip(text))

    def set_hidden(self, hidden: Collection[str]) -> None:
        for name, widget in self._rows.items():
            if name in self._notes:
                self._form.setRowVisible(widget, name not in hidden)
            else:
                widget.setVisible(name not in hidden)
        for group, heading in self._headings.items():
            shown = any(field.group == group and name not in hidden for name, field in self._fields.items())
            self._form.setRowVisible(heading, shown)

    def set_read_only(self, read_only: bool, names: Iterable[str] | None = None) -> None:
        self._read_only = read_only and names is None
        for name in self.controls if names is None else names:
            control, locked = self.controls[name], read_only or self._fields[name].derived
            if isinstance(control, QLineEdit):
                control.setReadOnly(locked)
            elif not isinstance(control, QPushButton):
                control.setEnabled(not locked)

    def focus(self, name: str) -> bool:
        """False if this form does not show that field."""
        if control := self.controls.get(name):
            control.setFocus()
        return control is not None
