"""The tax rates in use, and adding next year's."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, label, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.pay import rates
from payday_desktop.workflows.pay.rates import RatesFile

_DAYS_OF_WARNING = 45


class RatesPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self._summary, self.note = label(wrap=True), Banner()
        self.table: RowsView[RatesFile] = RowsView(
            tr("Tax rates"),
            [
                Column(
                    tr("Paydays"), lambda each: each.rates.span, key=lambda each: each.rates.first_pay_date
                ),
                Column(tr("ACC levy"), lambda each: PERCENT.show(each.rates.levy_percent), right=True),
                Column(tr("KiwiSaver"), lambda each: PERCENT.show(each.rates.kiwisaver_minimum), right=True),
                Column(tr("From"), lambda each: tr("Added here") if each.added else tr("Built in")),
                Column(tr("Source"), lambda each: each.rates.source, stretch=True),
            ],
        )
        self.table.setFixedHeight(self.table.verticalHeader().defaultSectionSize() * 4 + 8)
        self._remove = button(tr("Remove these rates…"), self._confirm_removal)
        self.table.chosen_changed.connect(self._chosen)
        buttons = row(
            button(tr("Add rates file…"), self._add),
            button(tr("Save a copy…"), self._save_copy),
            self._remove,
            None,
        )
        self.setLayout(column(self._summary, self.table, buttons, self.note))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh(self) -> None:
        desk = self._shell.desk
        listed = sorted(
            rates.listed(desk), key=lambda each: (each.rates.first_pay_date, each.added), reverse=True
        )
        last = max(each.rates.last_pay_date for each in listed)
        if (last - desk.clock.today()).days < _DAYS_OF_WARNING:
            text = tr(
                "The rates end on {date}. Add the next year's to calculate pay after that.",
                date=show_date(last),
            )
        else:
            text = tr("Pay is calculated up to {date}. New rates start each 1 April.", date=show_date(last))
        self._summary.setText(text)
        self.table.set_items(listed)

    def _chosen(self) -> None:
        chosen = self.table.current()
        self._remove.setVisible(bool(chosen and chosen.added))

    def _add(self) -> None:
        for path in self._shell.files_to_open(tr("Add rates file"), tr("Rates files (*.toml *.txt)")):
            try:
                added = rates.add(self._shell.desk, path)
            except Problem as problem:
                self.note.say(str(problem), Tone.BAD)
            else:
                self.note.say(
                    tr("The rates for {span} passed their checks and are in use.", span=added.span), Tone.GOOD
                )
                self._refresh()

    def _save_copy(self) -> None:
        chosen = self.table.current()
        if chosen and (
            path := self._shell.file_to_save(
                tr("Save a copy"), "rates.toml", tr("Rates files (*.toml *.txt)")
            )
        ):
            rates.save_copy(chosen, path)
            self.note.say(
                tr(
                    "Saved {file}. Change its dates and figures in a text editor, then add it.",
                    file=path.name,
                ),
                Tone.GOOD,
            )

    def _confirm_removal(self) -> None:
        if (chosen := self.table.current()) is None:
            return

        def remove() -> None:
            rates.remove(self._shell.desk, chosen)
            self.note.hide()
            self._refresh()

        text = tr(
            "The added rates for {span} are removed. Figures already worked out stay as they are.",
            span=chosen.rates.span,
        )
        self._shell.confirm(tr("Remove these rates?"), text, tr("Remove"), remove)
