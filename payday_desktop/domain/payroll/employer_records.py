"""What an employer's records say of a person, as far as working out their pay needs it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from payday_desktop.domain.joining.opening import Opening
from payday_desktop.domain.pay.cycles import ChosenCycle
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.other_paydays import Earnings, OtherPayday, PastPay
from payday_desktop.domain.payroll.pay_periods import PaidEarlier
from payday_desktop.domain.payroll.settings import NO_SETTINGS, PaySettings, SettingChange, settings_on
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.values.ird import NOT_SUPPLIED, person_key


@dataclass(frozen=True, slots=True)
class OpenNotice:
    """A notice from IR that nobody has acted on."""

    person: str
    applies_from: date | None
    summary: str
    misreading: str = ""
    """Said when their settings may hold a wrong reading of it."""


class EmployerRecords:
    """These hold nothing, which suits a file that is only being read. The stored books extend them."""

    def __init__(self) -> None:
        self._settings: dict[tuple[object, ...], PaySettings] = {}

    def uid_of(self, line: PayLine) -> str:
        """The employee a line pays, or nothing."""
        return ""

    def person_now(self, line: PayLine) -> str:
        """What their other pay is found by. They may have been given an IRD number since this line."""
        employee = self.employee(line.employee) if line.ird_number == NOT_SUPPLIED else None
        return self.key_now(person_key(employee.ird_number, line.name) if employee else line.person)

    def key_now(self, person: str) -> str:
        """A `PayLine.person` that is a name follows a change of that name."""
        return person

    def employee(self, uid: str) -> Employee | None:
        return None

    def may_be_member(self, line: PayLine) -> bool:
        """Whether their record says anything of KiwiSaver. It is far quicker than reading the record."""
        return False

    def named(self, text: str) -> Employee | None:
        """The one employee that a typed name or IRD number can mean."""
        return None

    def employed_since(self, day: date) -> list[str]:
        """The uids of those who had not left before a day."""
        return []

    def finish_date(self, line: PayLine) -> date | None:
        return line.employment_finish

    def started_between(self, first: date, last: date) -> Sequence[str]:
        """Their uids, in order of name."""
        return ()

    def changes(self) -> Mapping[str, Sequence[SettingChange]]:
        """By employee uid."""
        return {}

    @property
    def cycle(self) -> ChosenCycle | None:
        return None

    def paydays(self, first: date, last: date) -> list[OtherPayday]:
        """The employer's other paydays, the latest first."""
        return []

    def pays(self, payday: OtherPayday) -> Mapping[str, Sequence[PastPay]]:
        """By `PayLine.person`."""
        return {}

    def last_line(self, person: str, pay_date: date) -> tuple[date, PayLine] | None:
        """Their latest regular pay before a date, if it was recent."""
        return None

    def paid_earlier(self, line: PayLine, pay_date: date) -> PaidEarlier | None:
        """What earlier paydays gave them for the line's period, which makes this pay a top-up."""
        return None

    def reach_back_to(self, day: date) -> bool:
        """Whether a payday as early as this is held."""
        return False

    def earnings(self, first: date, last: date) -> Mapping[str, Earnings]:
        """By `PayLine.person`."""
        return {}

    def opening_date(self, day: date) -> date | None:
        """That of the opening balances of the tax year that `day` is in."""
        return None

    def opening(self, person: str, day: date) -> Opening | None:
        return None

    def slcir_deducted(self, person: str, first: date, last: date) -> int:
        return 0

    def open_notices(self) -> Sequence[OpenNotice]:
        return ()

    def contributions_are_voluntary(self, person: str, pay_date: date) -> bool:
        """Whether IR has said that the employer need not pay into their KiwiSaver."""
        return False

    def pays_of(self, person: str, first: date, last: date) -> Iterator[tuple[date, PastPay]]:
        """The latest first. A payday is read only when it is reached."""
        for payday in self.paydays(first, last):
            for pay in self.pays(payday).get(self.key_now(person), ()):
                yield payday.pay_date, pay

    def changes_of(self, line: PayLine) -> Sequence[SettingChange]:
        everyone = self.changes()
        return everyone.get(self.uid_of(line), ()) if everyone else ()

    def settings(self, line: PayLine, pay_date: date) -> PaySettings:
        """What has been entered for the person, or failing that, what their last pay showed."""
        everyone = self.changes()
        uid = self.uid_of(line) if everyone else ""
        key = (uid if uid in everyone else "", line.tax_code, line.carried, pay_date)
        if key not in self._settings:
            self._settings[key] = self._standing_settings(line, pay_date)
        return self._settings[key]

    def _standing_settings(self, line: PayLine, pay_date: date) -> PaySettings:
        changes = self.changes_of(line)
        entered = settings_on(changes, pay_date) if changes else NO_SETTINGS
        employee = self.employee(self.uid_of(line)) if changes else None
        if employee and line.tax_code in employee.tax_codes_on(pay_date)[1:]:
            # Someone on two lines gets their usual pay, and each fixed deduction, only once.
            entered = replace(
                entered,
                salary=0,
                hourly_rate=0,
                hours=0,
                child_support=None,
                donation=None,
                slbor=None,
                usual_items=(),
            )
        if not line.carried:
            return entered
        ever_entered = {change.name for change in changes if change.start <= pay_date}
        carried: dict[str, Any] = {name: value for name, value in line.carried if name not in ever_entered}
        return replace(entered, **carried)

    def is_last_pay(self, line: PayLine, pay_date: date) -> bool:
        finish = self.finish_date(line)
        return finish is not None and finish <= max(pay_date, line.period_end or pay_date)


Books = EmployerRecords  # released name
