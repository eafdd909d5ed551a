"""Choosing a new payday's date, and what it starts with."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from PySide6.QtWidgets import QButtonGroup, QLabel, QRadioButton

from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.pay.payday import PaydayHeader
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import show_day
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import column, label, literal
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.pay import new_paydays, pay_cycles

Start = Callable[[date, Progress], StoredReturn]


@dataclass(frozen=True, slots=True)
class _Way:
    choice: QRadioButton
    about: QLabel
    start: Start


class NewPaydayDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("New payday"))
        self._shell = shell
        desk, employer = shell.desk, shell.employer
        day = pay_cycles.next_pay_date(desk, employer) or desk.clock.today()
        self.form = RecordForm(PaydayHeader(pay_date=day), ["pay_date"])
        self.form.changed.connect(self._date_changed)
        self.add(self.form, label(tr("Start with"), "strong"))
        self._group, self._ways = QButtonGroup(self), list[_Way]()
        self._about_last, self._about_usual = label(role="muted", wrap=True), label(role="muted", wrap=True)
        self._last = self._offer(
            tr("The last payday"),
            self._about_last,
            lambda on, p: new_paydays.start_from_last(desk, employer, on, p),
        )
        usual = self._offer(
            tr("Usual pay"),
            self._about_usual,
            lambda on, p: new_paydays.start_from_usual_pay(desk, employer, on, p),
        )
        if desk.sessions.can_use(employer):
            self._offer(
                tr("The people IR expects"),
                label(tr("Signs in and asks IR who works here."), "muted", wrap=True),
                lambda on, progress: new_paydays.start_from_ir(desk, employer, on, progress),
            )
        self._blank = self._offer(
            tr("A blank payday"),
            label(tr("Type or paste the people and their pay."), "muted", wrap=True),
            lambda on, _: new_paydays.start_blank(desk, employer, on),
        )
        self._offer(
            tr("A nil return"),
            label(tr("Tells IR that nobody was paid."), "muted", wrap=True),
            lambda on, _: new_paydays.start_blank(desk, employer, on, nil=True),
        )
        usual.setEnabled(new_paydays.has_usual_pay(desk, employer))
        self._about_usual.setText(
            tr("Everyone whose salary or usual hours are due.")
            if usual.isEnabled()
            else tr("First enter each person's usual pay under Employees.")
        )
        self._fallback = usual if usual.isEnabled() else self._blank
        self._last.setChecked(True)
        self._date_changed()
        self.add_button(tr("Start"), self._start, primary=True, closes=False)
        self.add_close()

    def _offer(self, title: str, about: QLabel, start: Start) -> QRadioButton:
        choice = QRadioButton(literal(title))
        about.setIndent(24)
        self._group.addButton(choice)
        self._ways.append(_Way(choice, about, start))
        self.add(column(choice, about, spacing=0))
        return choice

    def _about_date(self, header: PaydayHeader) -> Finding | None:
        if header.pay_date is None:
            return error(
                "pay_date",
                header.unreadable[0][2] if header.unreadable else tr("Enter the day people are paid."),
            )
        if new_paydays.is_taken(self._shell.desk, self._shell.employer, header.pay_date):
            return warning(
                "pay_date", tr("There is already a payday on this date. This would be a second one.")
            )
        return None

    def _date_changed(self) -> None:
        header = self.form.record
        self.form.show_findings(filter(None, [self._about_date(header)]))
        if header.pay_date is None:
            return
        last = pay_cycles.last_payday(self._shell.desk, self._shell.employer, header.pay_date)
        self._last.setEnabled(last is not None)
        if last:
            text = trn(
                "The {n} line of {date}, without one-off amounts.",
                "The {n} lines of {date}, without one-off amounts.",
                last.line_count,
                date=show_day(last.pay_date),
            )
        else:
            text = tr("There is no earlier payday.")
            if self._last.isChecked():
                self._fallback.setChecked(True)
        self._about_last.setText(text)
        for way in self._ways:
            way.choice.setAccessibleDescription(way.about.text())

    def _start(self) -> None:
        if (day := self.form.commit().pay_date) is None:
            self.form.focus("pay_date")
            return
        shell, start = self._shell, next(way.start for way in self._ways if way.choice.isChecked())
        self.accept()
        shell.run(
            tr("Starting the payday"),
            lambda progress: start(day, progress),
            lambda made: shell.open_return(made.id),
        )


def new_payday(shell: Shell) -> None:
    NewPaydayDialog(shell).open()
