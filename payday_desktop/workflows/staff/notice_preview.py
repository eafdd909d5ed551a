"""A person's next pay with and without one of IR's notices. Nothing is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import count

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay import cycles
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import carry_forward, notice_effects
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.notice_effects import PersonsRecords
from payday_desktop.domain.payroll.settings import SettingChange, settings_on
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_cycles, rates
from payday_desktop.workflows.pay.pay_calculation import StoredRecords
from payday_desktop.workflows.staff import notices

_EXAMPLE_GROSS = 1000_00
_SHOWN = (
    "tax_code",
    "gross",
    "paye",
    "student_loan",
    "slcir",
    "kiwisaver_employee",
    "child_support",
    "net_pay",
    "kiwisaver_employer_net",
    "esct",
)


@dataclass(frozen=True, slots=True)
class NextPay:
    pay_date: date
    without: PayLine
    with_it: PayLine
    example: bool
    """They have neither usual pay nor a recent one, so the gross is made up."""

    @property
    def heading(self) -> str:
        day = show_date(self.pay_date)
        return tr("An example pay on {day}", day=day) if self.example else tr("Their pay on {day}", day=day)

    @property
    def rows(self) -> list[tuple[str, str, str]]:
        """Each figure that either pay has: its title, then without the notice and with it."""
        both = self.without, self.with_it
        return [
            (fields_of(PayLine)[name].title, _shown(self.without, name), _shown(self.with_it, name))
            for name in _SHOWN
            if any(getattr(line, name) for line in both)
        ]


def _shown(line: PayLine, name: str) -> str:
    if line.unreadable and name not in ("tax_code", "gross"):
        return tr("To be typed")
    return line.shown(name)


class _Supposed(StoredRecords):
    """The employer's records of one person, as they are or as they would be."""

    def __init__(self, desk: Desk, employer: Employer, person: PersonsRecords) -> None:
        super().__init__(desk.store, employer.id)
        self._person = person

    def uid_of(self, line: PayLine) -> str:
        return self._person.employee.uid

    def employee(self, uid: str) -> Employee:
        return self._person.employee

    def finish_date(self, line: PayLine) -> date | None:
        return self._person.employee.finish_date

    def changes(self) -> Mapping[str, Sequence[SettingChange]]:
        return {self._person.employee.uid: self._person.changes}


def _first_payday(desk: Desk, employer: Employer, person: PersonsRecords, start: date) -> date:
    """The next that the notice reaches, whether or not it has been drafted."""
    earliest = max(start, desk.clock.today())
    books = StoredRecords(desk.store, employer.id)
    whose = person_key(person.employee.ird_number, person.employee.name)
    for payday in reversed(books.paydays(earliest, date.max)):
        if not payday.filed and whose in books.pays(payday):
            return payday.pay_date
    due = pay_cycles.next_pay_date(desk, employer)
    frequency = settings_on(person.changes, earliest).frequency or "WK"
    if due is None or frequency not in cycles.CYCLE_DAYS:
        return earliest
    return next(day for steps in count() if (day := cycles.moved_on(due, frequency, steps)) >= earliest)


def _pay(desk: Desk, employer: Employer, person: PersonsRecords, pay_date: date) -> tuple[PayLine, bool]:
    """As starting that payday would make it, and whether the gross had to be made up."""
    calculator, employee = Calculator(rates.book(desk), _Supposed(desk, employer, person)), person.employee
    blank = PayLine(employee=employee.uid, name=employee.name, ird_number=employee.ird_number)
    line = None
    if recent := calculator.books.last_line(blank.person, pay_date):
        last_paid, last = recent
        line = carry_forward.following(last, last_paid, pay_date, calculator, usual=True)
    line = line or carry_forward.filled_in(blank, pay_date, calculator)
    if line.gross:
        return line, False
    example = replace(line, regular_pay=_EXAMPLE_GROSS, frequency=line.frequency or "WK")
    return calculator.recalculated(example, pay_date), True


def next_pay(desk: Desk, employer: Employer, notice: Notice) -> NextPay:
    """Raises a `Problem` that says why, when the notice cannot be applied."""
    notices.effect(desk, employer, notice)
    before = notices.records_for(desk, employer, notice)
    after = notice_effects.applied(notice, before, desk.clock.today())
    pay_date = _first_payday(desk, employer, before, notice.applies_from or date.min)
    without, example = _pay(desk, employer, before, pay_date)
    with_it, _ = _pay(desk, employer, after, pay_date)
    return NextPay(pay_date, without, with_it, example)
