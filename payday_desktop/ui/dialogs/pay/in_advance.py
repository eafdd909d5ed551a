"""Paying several periods at once, by either of IR's two methods."""

from PySide6.QtWidgets import QCheckBox, QRadioButton, QSpinBox, QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.item_kinds import IN_ADVANCE
from payday_desktop.domain.pay.payday import MOST_PERIODS, PayLine
from payday_desktop.domain.payroll.assistant import ready_for_items
from payday_desktop.domain.payroll.item_editing import ItemEditor
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.models.items import ItemsModel
from payday_desktop.ui.widgets.basics import column, label, row


class InAdvanceDialog(Dialog):
    def __init__(self, parent: QWidget, model: ItemsModel) -> None:
        pay, editor = model.pay, model.editor
        assert pay and editor
        if not ready_for_items(pay).calculated:
            raise Problem(tr("This line's deductions were imported, so they are not worked out here."))
        # Asked first, so that a line that cannot be paid in advance opens no dialog.
        editor.in_advance(pay, 2, as_extra_pay=False, add_pay=True)
        super().__init__(parent, tr("Pay {name} in advance", name=pay.name), width=560)
        self._model, self._pay, self._editor = model, ready_for_items(pay), editor
        held = editor.periods_held(pay)
        self.periods = QSpinBox(minimum=2, maximum=MOST_PERIODS, value=max(held, 2))
        caption = label(tr("Pay periods covered, counting this one"))
        self.periods.setAccessibleName(caption.text())
        self.periods.setMinimumSize(70, 30)
        self.add_pay = QCheckBox(tr("Add their usual pay for each later period"))
        self.add_pay.setChecked(held == 1 and not any(item.kind == IN_ADVANCE for item in pay.items))
        self._covers = label(role="strong", wrap=True)
        self.add(row(caption, self.periods, None), self.add_pay, self._covers)
        self._methods = {
            False: (QRadioButton(tr("Tax it as if paid in each period")), label(role="muted", wrap=True)),
            True: (QRadioButton(tr("Tax the later periods as extra pay")), label(role="muted", wrap=True)),
        }
        for choice, figures in self._methods.values():
            figures.setIndent(24)
            self.add(column(choice, figures, spacing=0))
        self._methods[bool(pay.advance_as_extra_pay)][0].setChecked(True)
        advice = tr("IR allows either, but use extra pay when the leave runs past 31 March.")
        rate = tr(
            "Holidays Act rates are not worked out here. Annual leave is paid at their average earnings when "
            "those are higher, as with regular overtime: type that rate on the item afterwards."
        )
        self.add(label(advice, "muted", wrap=True), label(rate, "muted", wrap=True))
        self.periods.valueChanged.connect(self._show_figures)
        self.add_pay.toggled.connect(self._show_figures)
        self._show_figures()
        self.add_button(tr("Pay in advance"), self._apply, primary=True)
        self.add_close()

    def _paid(self, editor: ItemEditor, pay: PayLine, as_extra_pay: bool) -> PayLine:
        return editor.in_advance(
            pay, self.periods.value(), as_extra_pay=as_extra_pay, add_pay=self.add_pay.isChecked()
        )

    def _show_figures(self) -> None:
        for as_extra_pay, (choice, figures) in self._methods.items():
            line = self._paid(self._editor, self._pay, as_extra_pay)
            text = tr("PAYE {paye}, net pay {net}", paye=dollars(line.paye), net=dollars(line.net_pay))
            figures.setText(line.unreadable[0][2] if line.unreadable else text)
            choice.setAccessibleDescription(figures.text())
        covers = tr(
            "A gross of {gross} for {first} to {last}",
            gross=dollars(line.gross),
            first=show_date(line.period_start),
            last=show_date(line.period_end),
        )
        self._covers.setText(covers)

    def _apply(self) -> None:
        as_extra_pay = self._methods[True][0].isChecked()
        self._model.change(lambda editor, pay: self._paid(editor, pay, as_extra_pay))
