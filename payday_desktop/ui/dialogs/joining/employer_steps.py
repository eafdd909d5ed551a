"""The first steps of setting up: who the employer is, how it files, and when it pays."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QRadioButton

from payday_desktop.domain.admin.employer import (
    BY_UPLOAD,
    CYCLE_FIELDS,
    DIRECTLY,
    FILES_BY,
    PRODUCTION,
    Employer,
    check_employer,
)
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.cycles import ChosenCycle
from payday_desktop.domain.values.dates import show_day
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.joining.step import FORM_WIDTH, EmployerForm, Step, Subject
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import column, framed, label, literal
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.joining import set_up

_CONTACT = ("contact_name", "contact_phone", "contact_email")
_INDENT = 24


def _needed(employer: Employer, names: tuple[str, ...]) -> Iterator[Finding]:
    for name in names:
        if not getattr(employer, name) and name not in employer.unread:
            yield error(name, tr("This is needed. Fill it in."))


class EmployerStep(Step):
    name, question = mark("Employer"), mark("Who is the employer?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self.form = EmployerForm(subject.employer, ("name", "ird", *_CONTACT, "large"), check_employer)
        later = tr(
            "A bureau, a PAYE intermediary or a second payroll account is set afterwards, in Settings."
        )
        self.setLayout(column(self.form, label(later, "muted", wrap=True), None))
        self.setFocusProxy(self.form)

    def enter(self) -> None:
        self.form.set_record(self.subject.employer)

    def keep(self, then: Callable[[], None]) -> None:
        if employer := self.form.right():
            # It is saved by the next step, since where it files is part of what tells employers apart.
            self.subject.employer = employer
            then()


class FilingStep(Step):
    name, question = mark("Filing"), mark("How will your paydays reach Inland Revenue?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self._upload, self._directly = (
            QRadioButton(literal(FILES_BY.show(each))) for each in (BY_UPLOAD, DIRECTLY)
        )
        abouts = (
            tr("The app makes a file for each payday, and you upload it. Your myIR logon is all you need."),
            tr("This needs credentials from your software provider, which you enter in Settings."),
        )
        ways = column(spacing=14)
        for choice, text in zip((self._upload, self._directly), abouts, strict=True):
            about = label(text, "muted", wrap=True)
            about.setIndent(_INDENT)
            choice.setAccessibleDescription(text)
            ways.addLayout(column(choice, about, spacing=2))
        self.form = EmployerForm(subject.employer, ("gateway",), check_employer)
        self.form.setContentsMargins(_INDENT, 0, 0, 0)
        self.form.setMaximumWidth(FORM_WIDTH // 2)
        self._directly.toggled.connect(self.form.setVisible)
        self._only_files = QCheckBox(
            tr("Another system pays staff and keeps the books, and I import its pay file")
        )
        later = label(tr("You can change these later."), "muted")
        self.setLayout(column(ways, self.form, self._only_files, later, None, spacing=14))
        directly = self.desk.sessions.can_use(subject.employer)
        self.form.setVisible(directly)
        (self._directly if directly else self._upload).setChecked(True)

    def enter(self) -> None:
        employer = self.subject.employer
        self.form.set_record(employer)
        self._only_files.setChecked(employer.only_files)
        self.form.set_read_only(bool(employer.id) and employers.is_fixed(self.desk, employer))
        self.setFocusProxy(self._directly if self._directly.isChecked() else self._upload)

    def keep(self, then: Callable[[], None]) -> None:
        if self._directly.isChecked():
            employer = replace(self.form.commit(), files_by=DIRECTLY)
        else:
            employer = replace(self.subject.employer, files_by=BY_UPLOAD)
            if not (employer.id and employers.is_fixed(self.desk, employer)):
                employer = replace(employer, gateway=PRODUCTION)
        self.subject.save(replace(employer, only_files=self._only_files.isChecked()))
        then()


def _about_payday(cycle: ChosenCycle, steps: int) -> str:
    payday = cycle.payday_after(steps)
    start, end = cycle.period_for(payday)
    return tr(
        "{payday} pays for {first} to {last}.",
        payday=show_day(payday),
        first=show_day(start),
        last=show_day(end),
    )


class CycleStep(Step):
    name, question = mark("Pay cycle"), mark("When do you pay, and for which days?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self.form = EmployerForm(subject.employer, CYCLE_FIELDS, self._check)
        self.form.changed.connect(self._show_paydays)
        self.paydays = Banner()
        about = tr(
            "Give the next payday that you will make here, and the last day of work that it pays for. "
            "That is often a few days before payday. If some people are paid on another cycle, "
            "give the one that most are on."
        )
        page = framed(column(label(about, wrap=True), self.form, self.paydays, None, spacing=14))
        page.setMaximumWidth(FORM_WIDTH)
        self.setLayout(column(page))
        self.setFocusProxy(self.form)

    def _check(self, employer: Employer) -> list[Finding]:
        return [*set_up.check_cycle(self.desk, employer), *_needed(employer, CYCLE_FIELDS)]

    def enter(self) -> None:
        self.form.set_record(set_up.with_cycle_as_it_stands(self.desk, self.subject.employer))
        self._show_paydays()

    def _show_paydays(self) -> None:
        cycle = self.form.record.cycle
        self.paydays.say("\n".join(_about_payday(cycle, steps) for steps in (0, 1)) if cycle else "")

    def keep(self, then: Callable[[], None]) -> None:
        if employer := self.form.right():
            self.subject.save(employer)
            then()
