"""Adding and editing an employee. The app works out what IR must be told."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from PySide6.QtWidgets import QCheckBox, QTabWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.staff.employee import (
    ADDRESS,
    CONTACT,
    JOB,
    OPT_OUT,
    PAYROLL,
    PERSON,
    SAVING,
    Employee,
)
from payday_desktop.domain.staff.employee_checks import OURS_ALONE
from payday_desktop.domain.staff.kiwisaver_checks import after_opting_out
from payday_desktop.domain.staff.told_to_ir import (
    OPTING_OUT,
    Ledger,
    StoredEmployee,
    with_fields,
    without_opt_out,
)
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.staff.employee_sending import ask_consent
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import column, framed, label, row, scrolling
from payday_desktop.ui.widgets.pay_settings import PaySettingsPanel
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.staff import employees

_FIELDS = fields_of(Employee)
_NO_LONGER_NEW = timedelta(weeks=8)
_TABS = {
    mark("Person and job"): (PERSON, JOB),
    # Pay settings are kept apart from the record, and have a panel of their own.
    mark("Pay"): (),
    mark("KiwiSaver"): (SAVING, OPT_OUT),
    mark("Contact and bank"): (ADDRESS, CONTACT, PAYROLL),
}


class EmployeeDialog(Dialog):
    def __init__(self, shell: Shell, stored: StoredEmployee | None = None, *, rehire: bool = False) -> None:
        opened = stored.employee if stored else Employee()
        record = employees.rehired(stored, None) if stored and rehire else opened
        title = tr("Rehire {name}", name=opened.name) if rehire else opened.name or tr("New employee")
        super().__init__(shell.window, title, width=940)
        self.setMinimumHeight(600)
        self._shell, self._desk, self._employer = shell, shell.desk, shell.employer
        self._stored, self._opened, self.record = stored, opened, record
        self._tried = self._asked_about_kiwisaver = self._refusing = False

        self.starter = QCheckBox(tr("Tell IR that they have started"))
        self.starter.setChecked(stored is None)
        self._starter_follows_date = stored is None
        self.starter.clicked.connect(self._starter_chosen)
        self.tabs, self._forms = QTabWidget(), dict[str, RecordForm[Employee]]()
        self._opting_out = Banner()
        self.tabs.setAccessibleName(tr("Parts of the record"))
        self.pay = PaySettingsPanel(self._desk, self._employer, opened.uid)
        for name, groups in _TABS.items():
            if not groups:
                self.tabs.addTab(self.pay, tr(name))
                continue
            left, right = column(), column(spacing=18)
            for group in groups:
                names = [each for each, field in _FIELDS.items() if field.group == group]
                self._forms[group] = form = RecordForm(record, names)
                form.changed.connect(self._take)
                (left if group == groups[0] else right).addWidget(form)
            if SAVING in groups:
                left.addWidget(self._opting_out)
            if JOB in groups:
                right.addWidget(self.starter)
            halves = row(spacing=28, margin=14)
            for half in (left, right):
                half.addStretch(1)
                halves.addLayout(half, 1)
            self.tabs.addTab(scrolling(framed(halves)), tr(name))
        self._pay_as_opened = self.pay.form.record
        self._to_send = label(role="muted", wrap=True)
        self.add(self.tabs, self._to_send)
        self.starter.setVisible(stored is None or (stored.ledger.assumed and not rehire))

        self._next = self.add_button(tr("Next"), self._turn_page, closes=False)
        self.tabs.currentChanged.connect(lambda at: self._next.setEnabled(at + 1 < len(_TABS)))
        self.add_button(tr("Save"), self._submit, primary=True)
        self._later = self.add_button(tr("Save and finish later"), self._save)
        self._later.hide()
        self.add_close()
        self._show()
        self._forms[PERSON].focus("first_name")

    def _turn_page(self) -> None:
        self._commit()
        self.tabs.setCurrentIndex(self.tabs.currentIndex() + 1)
        groups = list(_TABS.values())[self.tabs.currentIndex()]
        form = self._forms[groups[0]] if groups else self.pay.form
        form.focus(next(iter(form.controls)))

    def _starter_chosen(self) -> None:
        self._starter_follows_date = False
        self._show()

    def _started_long_ago(self) -> bool:
        start = self.record.start_date
        return start is not None and self._desk.clock.today() - start > _NO_LONGER_NEW

    def start_opt_out(self) -> None:
        self._take(replace(self.record, opted_out=True))
        self.go_to("opt_out_signed")

    def _take(self, record: Employee) -> None:
        if self.record.opted_out and not record.opted_out:
            record = without_opt_out(record)
        if record.kiwisaver != self.record.kiwisaver and not self._refusing:
            self.trouble.say("")
        self.record = employees.named(record, self.record)
        for form in self._forms.values():
            form.set_record(self.record)
        if self._starter_follows_date:
            self.starter.setChecked(not self._started_long_ago())
        self._show()

    def _standing(self) -> StoredEmployee:
        """As things would be after saving."""
        if self._stored is None:
            ledger = Ledger() if self.starter.isChecked() else employees.assumed_known(self.record)
            return StoredEmployee(0, self._employer.id, self.record, ledger)
        after = employees.edited(self._stored, self.record)
        return replace(after, ledger=Ledger()) if self.starter.isChecked() else after

    def _show(self) -> list[Finding]:
        record, standing = self.record, self._standing()
        findings = [*employees.findings(self._desk, standing), *self._about_starting()]
        # Do not scold about a field that has not been reached yet.
        reached = self._tried or self._stored is not None
        shown = [
            each
            for each in findings
            if self._tried or record.shown(each.field) or (reached and self._was_blank(each))
        ]
        for form in self._forms.values():
            form.show_findings(shown)
        self._forms[OPT_OUT].set_hidden(self._not_asked())
        refused = any(each.is_error and each.field == "opted_out" for each in findings)
        self._opting_out.say("" if refused else after_opting_out(record), Tone.BUSY)
        self.pay.set_employee(record)
        self._forms[ADDRESS].set_hidden(() if record.abroad or record.state else ("state",))
        for number, (name, groups) in enumerate(_TABS.items()):
            errors = sum(each.is_error and _FIELDS[each.field].group in groups for each in shown)
            counted = trn("{tab} ({n} error)", "{tab} ({n} errors)", errors, tab=tr(name))
            self.tabs.setTabText(number, counted if errors else tr(name))
        if self._refusing:
            self._say_refusal(sum(each.is_error for each in findings))
        steps = ", ".join(change.step.words for change in standing.changes)
        self._to_send.setText(
            tr("To send: {changes}.", changes=steps) if steps else tr("Nothing to send to IR.")
        )
        return findings

    def _about_starting(self) -> Iterator[Finding]:
        """Whoever sets up the app enters the staff they already have, and IR knows those."""
        if self.starter.isChecked() and self._started_long_ago():
            yield warning(
                "start_date",
                tr("That is a while ago. If IR knows that they work here, untick the box below."),
            )

    def _was_blank(self, finding: Finding) -> bool:
        """Whether it is about something that the stored record already lacked."""
        return finding.field not in OPTING_OUT and not self._opened.shown(finding.field)

    def _not_asked(self) -> list[str]:
        record = self.record
        wanted = dict.fromkeys(OPTING_OUT, record.opted_out) | {
            "opted_out": True,
            "late_reason": record.opted_out and record.opted_out_late,
            "opt_out_approved": record.opted_out and record.opted_out_late,
            "other_late_reason": record.late_reason == "OTHR",
        }
        return [name for name, asked in wanted.items() if not asked and not record.shown(name)]

    def go_to(self, field: str) -> None:
        group = _FIELDS[field].group
        self.tabs.setCurrentIndex(next(n for n, groups in enumerate(_TABS.values()) if group in groups))
        self._forms[group].focus(field)

    def _commit(self) -> None:
        for form in self._forms.values():
            form.commit()

    def _submit(self) -> bool:
        self._commit()
        self._tried = True
        findings = self._show()
        errors = [each for each in findings if each.is_error]
        if not errors:
            self._require_ours(findings)
            return not self._ask_about_kiwisaver(findings) and self._save()
        self._say_refusal(len(errors))
        self._later.show()
        self.go_to(errors[0].field)
        return False

    def _say_refusal(self, errors: int) -> None:
        text = trn(
            "IR would refuse {n} thing, marked above.", "IR would refuse {n} things, marked above.", errors
        )
        self._refusing = bool(errors)
        self.trouble.say(text if errors else "", Tone.BAD)

    def _require_ours(self, findings: list[Finding]) -> None:
        """IR would not mind a mistyped account or a shared number, but someone's pay would go astray."""
        for each in findings:
            if each.field in OURS_ALONE and self.record.shown(each.field) != self._opened.shown(each.field):
                self.go_to(each.field)
                self._later.show()
                raise Problem(employees.in_words([each]))

    def _ask_about_kiwisaver(self, findings: list[Finding]) -> bool:
        """Once, since IR takes a starter's answer only with the start, and it is on a tab of its own."""
        if self._asked_about_kiwisaver or self.record.kiwisaver:
            return False
        if any(each.field == "kiwisaver" for each in findings):
            text = tr("How do they stand with KiwiSaver? Choose one, or Save again to leave it unanswered.")
        elif self._stored is None and self.record.tax_codes != ("WT",):
            # IR need not be told, but a member's deductions depend on it.
            text = tr("Are they in KiwiSaver? Choose “Already a member” or “Not a member”.")
        else:
            return False
        self._asked_about_kiwisaver = True
        self.trouble.say(text, Tone.WARNING)
        self.go_to("kiwisaver")
        return True

    def _save(self) -> bool:
        """Errors and all, so that nothing typed is lost. They hold back only the sending."""
        self._commit()
        if not self.record.name:
            self.go_to("first_name")
            raise Problem(tr("Enter a name first."))
        if problems := self.pay.problems():
            self.tabs.setCurrentWidget(self.pay)
            raise Problem(problems[0])
        desk, starter = self._desk, self.starter.isChecked()
        with desk.store.writing():
            if self._stored is None:
                saved = employees.add(desk, self._employer, self.record, starter=starter)
            else:
                # Only what was edited here, in case another program has changed the rest meanwhile.
                latest = employees.get(desk, self._opened.uid).employee
                edited = [name for name in _FIELDS if self.record.shown(name) != self._opened.shown(name)]
                saved = employees.save(desk, with_fields(latest, self.record, tuple(edited)))
                saved = employees.announce(desk, saved.employee.uid) if starter else saved
            self.pay.save(saved.employee.uid)
        self.accept()
        self._shell.employee_saved.emit(saved.id)
        self._shell.changed.emit()
        finish = self.record.finish_date
        if finish and finish != self._opened.finish_date and finish < desk.clock.today():
            self._shell.announce(tr("{name} is now listed under “Left”.", name=self.record.name))
        if self.record != self._opened and employees.caution(saved):
            ask_consent(self._shell, [saved])
        return False

    def reject(self) -> None:
        self._commit()
        if self.record == self._opened and self.pay.form.commit() == self._pay_as_opened:
            super().reject()
            return
        asking = Dialog(self, tr("Keep these changes?"), tr("They have not been saved yet."))
        asking.add_next_step(tr("Keep them"), self._later.click, primary=True)
        asking.add_next_step(tr("Discard them"), super().reject)
        asking.add_close(tr("Go back"))
        asking.open()
