"""A person's usual pay and deduction settings, for the employee dialog. Nothing is stored until `save`."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from PySide6.QtWidgets import QFormLayout, QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.payroll.setting_checks import cautions, needs_own_rate
from payday_desktop.domain.payroll.settings import (
    LAPSING,
    PaySettings,
    SettingChange,
    check_settings,
    lapses,
    settings_on,
    standing,
)
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Record, cell, fields_of
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.entries import with_lists
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.widgets.basics import button, column, framed, label, row, scrolling
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_cycles, pay_settings, rates

_FIELDS = fields_of(PaySettings)


@dataclass(frozen=True, slots=True, kw_only=True)
class _When(Record):
    applies_from: date | None = cell(mark("Changes apply to paydays from"), DAY)


def _until(label: str, name: str) -> date | None:
    until: date | None = cell(label, DAY, group=_FIELDS[name].group)
    return until


@dataclass(frozen=True, slots=True, kw_only=True)
class _Entered(PaySettings):
    """With the last pay date of each setting that lapses."""

    rate_reduction_until: date | None = _until(mark("The reduction ends on"), "rate_reduction")
    tax_percent_until: date | None = _until(mark("The tax rate ends on"), "tax_percent")
    student_loan_percent_until: date | None = _until(mark("The loan rate ends on"), "student_loan_percent")


_UNTIL = {name: f"{name}_until" for name in LAPSING}
_ROWS = [each for name in _FIELDS for each in (name, _UNTIL.get(name)) if each]


def _value(change: SettingChange) -> str:
    return _FIELDS[change.name].kind.show(change.value) or tr("Not set")


def _dates(change: SettingChange) -> str:
    start = tr("The start") if change.start == pay_settings.ALWAYS else show_date(change.start)
    return tr("{first} to {last}", first=start, last=show_date(change.stop)) if change.stop else start


class PaySettingsPanel(QWidget):
    def __init__(self, desk: Desk, employer: Employer, employee_uid: str) -> None:
        super().__init__()
        self._desk, self._employer = desk, employer
        self._stored = pay_settings.history(desk, employer, employee_uid)
        self._changes = list(self._stored)
        # Pay is often entered a day or two after payday, and a change made then is meant for it.
        self._offered = pay_cycles.first_still_to_file(desk, employer) if self._stored else desk.clock.today()
        self._start = self._offered if self._stored else pay_settings.ALWAYS
        self._standing = self._stands()
        self._everything = False
        self._employee, self._rate_book = Employee(), rates.book(desk)

        self.when = RecordForm(_When(applies_from=self._offered))
        self.when.changed.connect(self._rebase)
        self.form = with_lists(RecordForm(self._standing, _ROWS))
        self.form.changed.connect(self._typed)
        self._usual = label(role="muted")
        rows = self.form.layout()
        assert isinstance(rows, QFormLayout)
        # Under the heading and the four fields of usual pay.
        rows.insertRow(5, "", self._usual)
        self._more = button(tr("Child support, giving and special rates…"), self._show_everything, "link")
        self.history: RowsView[SettingChange] = RowsView(
            tr("Changes so far"),
            [
                Column(tr("From"), _dates, key=lambda change: change.start),
                Column(tr("Setting"), lambda change: _FIELDS[change.name].title, stretch=True),
                Column(tr("Value"), _value, right=True),
            ],
        )
        self.history.setMinimumHeight(170)
        self.withdraw = button(tr("Take back this change"), self._take_back)
        past = framed(column(label(tr("Changes so far"), "heading"), self.history, row(self.withdraw, None)))
        page = column(self.when, self.form, row(self._more, None), past, None, margin=12)
        self.setLayout(column(scrolling(framed(page))))
        if not self._stored:
            self.when.hide()
            past.hide()
        self._rebase()

    def set_employee(self, employee: Employee) -> None:
        """Their tax codes and age decide what is worth saying about a rate."""
        self._employee = employee
        self._show()

    def _stands(self) -> _Entered:
        settings, in_force = settings_on(self._changes, self._start), standing(self._changes, self._start)
        values: dict[str, Any] = {name: getattr(settings, name) for name in _FIELDS}
        values |= {until: in_force[name].stop for name, until in _UNTIL.items() if name in in_force}
        return _Entered(**values)

    def _lapsing(self) -> list[str]:
        typed = self.form.record
        return [name for name in LAPSING if lapses(name, getattr(typed, name), self._employee.tax_codes)]

    def _typed(self) -> None:
        """Offer the employer's cycle for any pay, and the usual end for a rate that lapses."""
        typed, edits = self.form.record, self._edits()
        ends: dict[str, Any] = {
            _UNTIL[name]: pay_settings.usual_end(self._desk, name, self._start)
            for name in self._lapsing()
            if name in edits and not typed.shown(_UNTIL[name])
        }
        if (typed.salary or typed.hourly_rate) and not typed.frequency and self._employer.cycle:
            typed = replace(typed, frequency=self._employer.cycle.frequency)
        self.form.set_record(replace(typed, **ends))
        self._show()

    def _findings(self) -> list[Finding]:
        typed = self.form.record
        found = list(check_settings(typed))
        for until in (_UNTIL[name] for name in self._lapsing()):
            if (getattr(typed, until) or date.max) < self._start:
                found.append(error(until, tr("This is before the date that the changes apply from.")))
        return found

    def _edits(self) -> dict[str, Any]:
        typed = self.form.record
        return {
            name: getattr(typed, name)
            for name in _ROWS
            if getattr(typed, name) != getattr(self._standing, name)
        }

    def _rebase(self) -> None:
        """Show what stands on the chosen date, with whatever has been typed over it."""
        unreadable, edits = self.form.commit().unreadable, self._edits()
        if self._stored and self.when.record.applies_from:
            self._start = self.when.record.applies_from
        self._standing = self._stands()
        self.form.set_record(replace(self._standing, unreadable=unreadable, **edits))
        self.history.set_items(self._changes[::-1])
        self.withdraw.setEnabled(bool(self._changes))
        self._show()

    def _take_back(self) -> None:
        if change := self.history.current():
            self._changes.remove(change)
            self._rebase()

    def _show_everything(self) -> None:
        self._everything = True
        self._show()
        self.form.focus("child_support")

    def _date_findings(self) -> list[Finding]:
        when = self.when.record
        why = (
            when.unreadable[0][2]
            if when.unreadable
            else tr("Enter the first pay date that the changes apply to.")
        )
        return [] if when.applies_from else [error("applies_from", why)]

    def _why_not_today(self) -> list[Finding]:
        if self.when.record.applies_from == self._offered < self._desk.clock.today():
            return [
                warning("applies_from", tr("That payday has not been filed, so it gets the changes too."))
            ]
        return []

    def _is_usual(self, name: str) -> bool:
        """Whether most people on their tax codes need the setting."""
        if name == "tax_percent":
            return needs_own_rate(self._employee)
        if _FIELDS[name].group == _FIELDS["esct_percent"].group and self._employee.tax_codes == ("WT",):
            return False
        return not _FIELDS[name].rare

    def _show(self) -> None:
        settings = self.form.record
        findings = self._findings()
        used = {change.name for change in self._stored} | {finding.field for finding in findings}
        hidden = [name for name in _FIELDS if name not in used and not self._is_usual(name)]
        endless = [
            until for name, until in _UNTIL.items() if name not in self._lapsing() and until not in used
        ]
        self.form.set_hidden(endless if self._everything else hidden + endless)
        self._more.setVisible(not self._everything)
        day = max(self._start, self._desk.clock.today())
        self.form.show_findings([*findings, *cautions(settings, self._employee, day, self._rate_book)])
        self.when.show_findings([*self._date_findings(), *self._why_not_today()])
        self._usual.setText(tr("Their ordinary pay is {pay} each pay.", pay=dollars(settings.usual_pay)))
        if settings.casual:
            self._usual.setText(tr("With no usual hours, they start each payday at none."))
        self._usual.setVisible(bool(settings.usual_pay) or settings.casual)

    def problems(self) -> list[str]:
        """What must be mended before `save`. The keyboard goes to the first."""
        self.when.commit()
        self.form.commit()
        findings = self._findings()
        if findings:
            self.form.focus(findings[0].field)
        named = [
            tr("{field}: {message}", field=fields_of(_Entered)[each.field].title, message=each.message)
            for each in findings
        ]
        return [*(each.message for each in self._date_findings()), *named]

    def save(self, employee_uid: str) -> None:
        self.when.commit()
        self.form.commit()
        withdrawn = [change for change in self._stored if change not in self._changes]
        edits, typed = self._edits(), self.form.record
        values = {name: value for name, value in edits.items() if name in _FIELDS}
        ends = {
            name: end
            for name in self._lapsing()
            if (end := getattr(typed, _UNTIL[name])) and (name in edits or _UNTIL[name] in edits)
        }
        pay_settings.revise(self._desk, self._employer, employee_uid, withdrawn, self._start, values, ends)
