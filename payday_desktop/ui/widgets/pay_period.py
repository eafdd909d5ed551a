"""A payday's pay period, said once above the grid."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from PySide6.QtWidgets import QWidget

from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.records import Record, cell, check_fields
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.models.grid import GridModel
from payday_desktop.ui.widgets.basics import button, label, row
from payday_desktop.workflows.pay import shared_period


@dataclass(frozen=True, slots=True, kw_only=True)
class _Period(Record):
    period_start: date | None = cell(mark("First day"), DAY, required=True)
    period_end: date | None = cell(mark("Last day"), DAY, required=True)


def _check(period: _Period) -> Iterator[Finding]:
    yield from check_fields(period)
    if period.period_start and period.period_end and period.period_end < period.period_start:
        yield error("period_end", tr("This is before the first day. Check both dates."))


class PayPeriod(QWidget):
    def __init__(self, model: GridModel) -> None:
        super().__init__()
        self._model = model
        self._caption, self.dates = label(tr("Pay period")), label(role="strong")
        self._change = button(tr("Change…"), self._ask, "link")
        self._change.setAccessibleName(tr("Change the pay period"))
        self.setLayout(row(self._caption, self.dates, self._change))
        model.edited.connect(self._show)
        self._show()

    def _show(self) -> None:
        period = shared_period.of_lines(self._model.sheet.lines.values())
        self.dates.setText(period.words if period else "")
        self._caption.setVisible(period is not None)
        self._change.setVisible(period is not None and self._model.draft is not None)

    def _ask(self) -> None:
        draft, was = self._model.draft, shared_period.of_lines(self._model.sheet.lines.values())
        if draft is None or was is None:
            return

        def change(period: _Period) -> None:
            start, end = period.period_start, period.period_end
            assert start and end
            dialog.accept()
            self._model.change_all(lambda progress: shared_period.moved(draft, was, start, end, progress))

        text = tr("These are the days that the pay is for. The next payday follows on from them.")
        if not was.everyone:
            text += " " + tr("Lines with another period keep it.")
        opened = _Period(period_start=was.start, period_end=was.end)
        dialog = FormDialog(self, tr("Pay period"), opened, tr("Change it"), change, text=text, check=_check)
        dialog.open()
