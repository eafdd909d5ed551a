"""An employee and their usual pay, in the few cells that setting up needs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.payroll.kiwisaver import EMPLOYEE_PERCENTS
from payday_desktop.domain.payroll.settings import (
    MOST_AN_HOUR,
    PERCENT,
    SMALL_SALARY,
    PaySettings,
    check_settings,
)
from payday_desktop.domain.staff.employee import NOT_A_MEMBER, Employee, TaxCodes
from payday_desktop.domain.staff.employee_checks import check_employee
from payday_desktop.domain.staff.full_names import surname_first
from payday_desktop.domain.values.contact import BANK_ACCOUNT
from payday_desktop.domain.values.field_kinds import (
    DAY,
    HOURLY_RATE,
    HOURS,
    IRD_OR_ZEROS,
    MONEY,
    Choice,
    Text,
)
from payday_desktop.domain.values.ird import is_supplied, person_key
from payday_desktop.domain.values.records import Record, cell, check_fields, fields_of
from payday_desktop.i18n import mark, tr

_NO, _YES, _ENROL = "no", "yes", "enrol"


class _Membership(Choice):
    """Or the rate that a member has chosen."""

    def parse(self, text: str) -> str:
        if not text[0].isdecimal():
            return super().parse(text)
        if (percent := PERCENT.parse(text)) not in EMPLOYEE_PERCENTS:
            raise Unreadable(self._unknown(text))
        return PERCENT.show(percent)

    def problem(self, value: str) -> str | None:
        return None

    def _unknown(self, text: str) -> str:
        return tr(
            "Type No, Yes for a member on the minimum rate, or their rate: {rates}. "
            "For a starter whom you enrol, type Enrol.",
            rates=", ".join(map(PERCENT.show, EMPLOYEE_PERCENTS)),
        )


_MEMBERSHIP = _Membership(
    {_NO: mark("No"), _YES: mark("Yes"), _ENROL: mark("Enrol")}, synonyms={"n": _NO, "y": _YES}
)


@dataclass(frozen=True, slots=True, kw_only=True)
class StaffRow(Record):
    first_name: str = cell(mark("First name"), Text(100), required=True)
    last_name: str = cell(mark("Last name"), Text(100))
    ird_number: str = cell(
        mark("IRD number"),
        IRD_OR_ZEROS,
        required=True,
        hint=mark("Enter 0 if the employee has not given you one."),
    )
    tax_codes: tuple[str, ...] = cell(
        mark("Tax code"), TaxCodes(), required=True, hint=mark("Such as M or M SL.")
    )
    start_date: date | None = cell(
        mark("Start date"),
        DAY,
        required=True,
        hint=mark("The day they began working for you, as dd/mm/yyyy."),
    )
    kiwisaver: str = cell(
        mark("KiwiSaver"),
        _MEMBERSHIP,
        required=True,
        hint=mark(
            "No, Yes for the minimum rate, or their rate, such as 4. For a starter whom you enrol, Enrol."
        ),
    )
    hourly_rate: int = cell(mark("Hourly rate"), HOURLY_RATE, hint=mark("Leave this empty for a salary."))
    hours: int = cell(mark("Hours each pay"), HOURS, hint=mark("Leave this empty for a casual."))
    salary: int = cell(mark("Salary a year"), MONEY, hint=mark("Leave this empty for an hourly rate."))
    pay_account: str = cell(
        mark("Bank account"), BANK_ACCOUNT, hint=mark("For the wages file. You can add it later.")
    )

    @property
    def is_seasonal(self) -> bool:
        """A non-resident seasonal worker cannot join KiwiSaver."""
        return self.tax_codes == ("NSW",)

    def is_starter(self, since: date) -> bool:
        """IR has heard of anyone who began before `since`."""
        return self.start_date is not None and self.start_date >= since

    @property
    def employee(self) -> Employee:
        statuses = {_NO: NOT_A_MEMBER, _ENROL: "AE", "": ""}
        if self.is_seasonal:
            statuses |= {_NO: "NK", "": "NK"}
        first, last = self.first_name, self.last_name
        if not last and (parts := surname_first(first)):
            first, last = parts.first_name, parts.last_name
        return Employee(
            first_name=first,
            last_name=last,
            ei_name=f"{first} {last}".strip(),
            ird_number=self.ird_number,
            tax_codes=self.tax_codes,
            start_date=self.start_date,
            kiwisaver=statuses.get(self.kiwisaver, "AK"),
            pay_account=self.pay_account,
        )

    def settings(self, frequency: str) -> dict[str, Any]:
        given = {"frequency": frequency} | {
            name: getattr(self, name) for name in ("hourly_rate", "hours", "salary")
        }
        if self.kiwisaver.endswith("%"):
            given["kiwisaver_employee_percent"] = PERCENT.parse(self.kiwisaver)
        return {name: value for name, value in given.items() if value}


def _check_row(row: StaffRow, frequency: str, since: date, today: date) -> Iterator[Finding]:
    for finding in check_fields(row):
        hint = fields_of(StaffRow)[finding.field].hint
        if getattr(row, finding.field) or finding.field in row.unread or not hint:
            yield finding
        elif not (finding.field == "kiwisaver" and row.is_seasonal):
            yield error(finding.field, f"{finding.message} {tr(hint)}")
    shared = (*check_employee(row.employee, today), *check_settings(PaySettings(**row.settings(frequency))))
    yield from (each for each in shared if each.field in fields_of(StaffRow))
    if row.hourly_rate > MOST_AN_HOUR:
        yield error("hourly_rate", tr("This is too much for an hour. Put a salary in its own column."))
    if 0 < row.salary < SMALL_SALARY:
        yield warning("salary", tr("This is taken as a whole year's salary. Check it."))
    if row.is_starter(since):
        yield warning("start_date", tr("They are a starter, so IR is to be told of them."))
        if row.kiwisaver == _NO and "WT" not in row.tax_codes and not row.is_seasonal:
            yield warning(
                "kiwisaver", tr("A starter aged 18 to 64 is usually enrolled. If they are, type Enrol.")
            )


def check_rows(
    rows: Sequence[StaffRow], frequency: str, since: date, today: date
) -> dict[int, list[Finding]]:
    """By place in the list."""
    found, seen = {}, set()
    for place, row in enumerate(rows):
        findings = list(_check_row(row, frequency, since, today))
        person = person_key(row.ird_number, row.employee.name)
        if person in seen and is_supplied(row.ird_number):
            findings.append(error("ird_number", tr("Someone above has this IRD number too. Check both.")))
        elif person in seen and row.first_name:
            message = tr("Someone above has this name and no IRD number too. Add a middle name to one.")
            findings.append(error("first_name", message))
        seen.add(person)
        if findings:
            found[place] = findings
    return found
