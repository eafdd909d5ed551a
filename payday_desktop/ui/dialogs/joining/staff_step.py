"""The step of setting up in which staff are typed, pasted or imported."""

from collections.abc import Callable

from payday_desktop.domain.joining.staff_row import StaffRow
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui.dialogs.imports.employee_import import import_employees
from payday_desktop.ui.dialogs.joining.step import Step, Subject
from payday_desktop.ui.models.records import RecordsModel
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, label, row
from payday_desktop.ui.widgets.records_grid import RecordsGrid
from payday_desktop.workflows.joining import set_up

_DIGITS = {
    "first_name": 11,
    "last_name": 12,
    "ird_number": 12,
    "tax_codes": 7,
    "start_date": 12,
    "kiwisaver": 7,
    "hourly_rate": 8,
    "pay_account": 19,
}
_MOST_NAMED = 6


class StaffStep(Step):
    name, question = mark("Staff"), mark("Who works here?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        model = RecordsModel(
            StaffRow, tr("Type here"), lambda rows: set_up.check_staff(self.desk, subject.employer, rows)
        )
        self.grid, self._listed = RecordsGrid(model, tr("Staff"), _DIGITS), Banner()
        about = tr(
            "Type a row for each person, with Tab between cells, or paste them from a spreadsheet. "
            "Child support, a contractor's tax rate and the rest are added afterwards, under Employees."
        )
        top = row(
            label(about, wrap=True),
            button(tr("Import a list…"), lambda: import_employees(self.shell)),
            spacing=24,
        )
        top.setStretch(0, 1)
        layout = column(top, self._listed, self.grid)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.grid)
        self.shell.changed.connect(self.enter)

    @property
    def unsaved(self) -> bool:
        return bool(self.grid.model.records)

    def enter(self) -> None:
        names = set_up.staff_names(self.desk, self.subject.employer)
        text = trn(
            "{n} person is listed already: {names}. Change them under Employees.",
            "{n} people are listed already: {names}. Change them under Employees.",
            len(names),
            names=in_a_row(names, _MOST_NAMED),
        )
        self._listed.say(text if names else "", Tone.GOOD)

    def keep(self, then: Callable[[], None]) -> None:
        set_up.add_staff(self.desk, self.subject.employer, self.grid.checked())
        self.grid.model.start_with([])
        self.shell.changed.emit()
        then()
