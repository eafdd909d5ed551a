"""Giving the pay grid what it needs of an employer's records. Each part is read once, when first wanted."""

import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cached_property

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.joining.opening import Opening
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.cycles import RECENT, ChosenCycle
from payday_desktop.domain.pay.payday import Payday, PayLine
from payday_desktop.domain.payroll import carry_forward, pay_periods, usual_items
from payday_desktop.domain.payroll.assistant import PayAssistant
from payday_desktop.domain.payroll.employer_records import EmployerRecords, OpenNotice
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.other_paydays import Earnings, OtherPayday, PastPay
from payday_desktop.domain.payroll.settings import SettingChange
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.notices import MAKING_VOLUNTARY
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_supplied, person_key
from payday_desktop.domain.values.names import folded
from payday_desktop.store import (
    employees,
    employers,
    former_names,
    notices,
    opening_balances,
    pay_history,
    pay_settings,
    staff_directory,
)
from payday_desktop.store.database import Store
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import rates

_TOP_UPS_WITHIN = timedelta(100)
_MOST_LINES_SEARCHED = 60_000
_NEXT_RETURN = sys.maxsize
"""Stands for the id of a payday that is not stored yet, and so comes after any other on its date."""
_FEW = 200
"""Past this many employees, one query for them all is quicker than one each."""


class StoredRecords(EmployerRecords):
    def __init__(self, store: Store, employer_id: int, return_id: int = 0) -> None:
        """`return_id` is the payday being worked on, which is no part of its own history."""
        super().__init__()
        self._store, self._employer_id, self._return_id = store, employer_id, return_id
        self._employees: dict[str, Employee | None] = {"": None}
        self._paydays: dict[tuple[date, date], list[OtherPayday]] = {}
        self._opening_dates: dict[date, date | None] = {}
        self._pays: dict[int, dict[str, list[PastPay]]] = {}
        self._slcir: dict[date, list[tuple[str, date, int]]] = {}
        self._reaches: dict[date, list[tuple[date, OtherPayday]]] = {}
        self._reaching: dict[tuple[date, date], list[OtherPayday]] = {}

    @cached_property
    def _roll(self) -> list[tuple[str, str, str, str | None]]:
        return pay_history.roll(self._store, self._employer_id)

    @cached_property
    def _by_number(self) -> dict[str, str]:
        return {number: uid for uid, number, _, _ in self._roll if is_supplied(number)}

    @cached_property
    def _by_name(self) -> dict[str, str]:
        """A name that two people share finds nobody."""
        uids: dict[str, str] = {}
        for uid, _, search, _ in self._roll:
            for name in set(search.split("\t")[:2]) - {""}:
                uids[name] = "" if name in uids else uid
        return uids

    @cached_property
    def _finishes(self) -> dict[str, date]:
        return pay_history.finish_dates(self._store, self._employer_id)

    @cached_property
    def _everyone(self) -> dict[str, Employee]:
        return {each.uid: each for each in employees.everyone(self._store, self._employer_id)}

    @cached_property
    def _changes(self) -> dict[str, list[SettingChange]]:
        return pay_settings.changes(self._store, self._employer_id)

    @cached_property
    def _renamed(self) -> dict[str, str]:
        return former_names.people_now(self._store, self._employer_id)

    def key_now(self, person: str) -> str:
        return self._renamed.get(person, person)

    def uid_of(self, line: PayLine) -> str:
        if line.ird_number not in ("", NOT_SUPPLIED):
            return self._by_number.get(line.ird_number, "")
        return line.employee or self._by_name.get(folded(line.name), "")

    def employee(self, uid: str) -> Employee | None:
        if uid not in self._employees:
            few = len(self._employees) < _FEW
            found = employees.record(self._store, uid) if few else self._everyone.get(uid)
            self._employees[uid] = found
        return self._employees[uid]

    @cached_property
    def _with_kiwisaver(self) -> set[str]:
        return staff_directory.with_kiwisaver_status(self._store, self._employer_id)

    def may_be_member(self, line: PayLine) -> bool:
        return bool(self._with_kiwisaver) and self.uid_of(line) in self._with_kiwisaver

    def named(self, text: str) -> Employee | None:
        return self.employee(self._by_number.get(text) or self._by_name.get(folded(text), ""))

    def employed_since(self, day: date) -> list[str]:
        return [uid for uid, *_ in self._roll if self._finishes.get(uid, day) >= day]

    def finish_date(self, line: PayLine) -> date | None:
        if line.employment_finish or not self._finishes:
            return line.employment_finish
        return self._finishes.get(self.uid_of(line))

    def started_between(self, first: date, last: date) -> Sequence[str]:
        return staff_directory.started_between(self._store, self._employer_id, first, last)

    def changes(self) -> Mapping[str, Sequence[SettingChange]]:
        return self._changes

    @cached_property
    def cycle(self) -> ChosenCycle | None:
        return employers.get(self._store, self._employer_id).cycle

    def paydays(self, first: date, last: date) -> list[OtherPayday]:
        if (first, last) not in self._paydays:
            found = pay_history.paydays(self._store, self._employer_id, first, last, without=self._return_id)
            self._paydays[first, last] = found
        return self._paydays[first, last]

    def pays(self, payday: OtherPayday) -> Mapping[str, Sequence[PastPay]]:
        if payday.revision_id not in self._pays:
            self._pays[payday.revision_id] = pay_history.pays(self._store, payday)
        return self._pays[payday.revision_id]

    def last_line(self, person: str, pay_date: date) -> tuple[date, PayLine] | None:
        searched = 0
        for payday in self.paydays(pay_date - RECENT, pay_date - timedelta(1)):
            for pay in self.pays(payday).get(self.key_now(person), ()):
                if pay.regular_pay and (line := pay_history.line(self._store, payday, pay.position)):
                    return payday.pay_date, line
            if (searched := searched + payday.line_count) > _MOST_LINES_SEARCHED:
                break
        return None

    def _paydays_reaching(self, period_end: date, pay_date: date) -> list[OtherPayday]:
        """The recent paydays that paid anyone as far as `period_end`. Usually there are none."""
        if pay_date not in self._reaches:
            reaches, searched = [], 0
            for payday in pay_history.paydays_before(
                self._store, self._employer_id, pay_date - _TOP_UPS_WITHIN, pay_date, self._return_id
            ):
                reaches.append((pay_history.paid_up_to(self._store, payday), payday))
                if (searched := searched + payday.line_count) > _MOST_LINES_SEARCHED:
                    break
            self._reaches[pay_date] = reaches
        if (period_end, pay_date) not in self._reaching:
            reaching = [payday for reach, payday in self._reaches[pay_date] if reach >= period_end]
            self._reaching[period_end, pay_date] = reaching
        return self._reaching[period_end, pay_date]

    def paid_earlier(self, line: PayLine, pay_date: date) -> pay_periods.PaidEarlier | None:
        start, end = line.period_start, pay_periods.first_period_end(line)
        if start is None or end is None:
            return None
        earlier = []
        for payday in self._paydays_reaching(end, pay_date):
            for pay in self.pays(payday).get(self.person_now(line), ()):
                for_a_period = pay.regular_pay or pay.advance_as_extra_pay
                alike = for_a_period and (pay.tax_code, pay.frequency) == (line.tax_code, line.frequency)
                covers = (pay.period_start or date.max) <= start and end <= (pay.period_end or date.min)
                if alike and covers and (other := pay_history.line(self._store, payday, pay.position)):
                    earlier.append((payday.pay_date, other))
        return pay_periods.paid_towards(line, earlier)

    def reach_back_to(self, day: date) -> bool:
        return bool(self.paydays(date.min, day))

    def earnings(self, first: date, last: date) -> Mapping[str, Earnings]:
        return pay_history.earnings(self._store, self._employer_id, first, last, without=self._return_id)

    def opening_date(self, day: date) -> date | None:
        if day not in self._opening_dates:
            self._opening_dates[day] = opening_balances.as_at(self._store, self._employer_id, day)
        return self._opening_dates[day]

    def opening(self, person: str, day: date) -> Opening | None:
        if (as_at := self.opening_date(day)) is None:
            return None
        balance = opening_balances.of_person(self._store, self._employer_id, as_at, self.key_now(person))
        return Opening(as_at, balance) if balance else None

    def slcir_deducted(self, person: str, first: date, last: date) -> int:
        person = self.key_now(person)
        if last not in self._slcir:
            self._slcir[last] = pay_history.slcir(
                self._store, self._employer_id, date.min, last, without=self._return_id
            )
        return sum(amount for whose, day, amount in self._slcir[last] if whose == person and day >= first)

    def open_notices(self) -> Sequence[OpenNotice]:
        return [
            OpenNotice(
                person_key(each.ird_number, each.name), each.applies_from, each.sentence, each.misreading
            )
            for each in notices.waiting(self._store, self._employer_id)
        ]

    @cached_property
    def _voluntary_from(self) -> dict[str, date]:
        said = notices.acted_on(self._store, self._employer_id, MAKING_VOLUNTARY)
        return {person_key(each.ird_number, each.name): each.applies_from or date.min for each in said}

    def contributions_are_voluntary(self, person: str, pay_date: date) -> bool:
        return self._voluntary_from.get(person, date.max) <= pay_date


def assistant(desk: Desk, stored: StoredReturn) -> PayAssistant:
    return PayAssistant(rates.book(desk), StoredRecords(desk.store, stored.employer_id, stored.id))


def file_checks(desk: Desk | None) -> PayAssistant:
    """For a pay file that is only being read, and so has no employer's records behind it."""
    return PayAssistant(rates.book(desk), EmployerRecords())


def calculator(desk: Desk, employer: Employer) -> Calculator:
    return Calculator(rates.book(desk), StoredRecords(desk.store, employer.id))


def calculator_for(desk: Desk, stored: StoredReturn) -> Calculator:
    """For a stored payday, which is no part of its own history."""
    return Calculator(rates.book(desk), StoredRecords(desk.store, stored.employer_id, stored.id))


def work_out(desk: Desk, employer: Employer, payday: Payday, *, combine: bool = True) -> Payday:
    """Calculate the deductions of lines that came with only hours, a gross or items.

    Several for one person, tax code and period become one, so that the pay is taxed once. A caller
    that has told people apart by more than a line shows does not `combine`.
    """
    if (pay_date := payday.header.pay_date) is None:
        return payday
    working = Calculator(rates.book(desk), StoredRecords(desk.store, employer.id, _NEXT_RETURN))

    def worked_out(line: PayLine) -> PayLine:
        given = replace(
            line,
            calculated=True,
            regular_pay=line.gross and line.gross - line.lump_sums,
            overridden=tuple(name for name in ("gross", "hourly_rate") if getattr(line, name)),
            carried=carry_forward.carried_to(line, pay_date, working),
        )
        return working.recalculated(working.repriced(given, pay_date), pay_date)

    lines = list(map(worked_out, payday.lines))
    if combine:
        pays = itemising.grouped(lines)
        lines = [parts[0] if len(parts) == 1 else working.combined(parts, pay_date) for parts in pays]
    return Contents(payday.header, [usual_items.added_to_imported(line, pay_date, working) for line in lines])


def in_place_of(desk: Desk, stored: StoredReturn, payday: Payday) -> Payday:
    """With its deductions worked out again, since the payday that it corrects is no part of its history."""
    working = calculator_for(desk, stored)
    pay_date, lines = payday.header.pay_date, []
    for line in payday.lines:
        if pay_date and line.calculated:
            line = usual_items.added_to_imported(working.recalculated(line, pay_date), pay_date, working)
        lines.append(line)
    return Contents(payday.header, lines)


StoredBooks = StoredRecords  # released name
