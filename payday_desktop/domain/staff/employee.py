"""An employee: everything IR's Employment service takes."""

import re
from dataclasses import dataclass, replace
from datetime import date, timedelta

from payday_desktop.domain.pay.payday import TAX_CODE
from payday_desktop.domain.values.contact import BANK_ACCOUNT, COUNTRY, NEW_ZEALAND, PHONE
from payday_desktop.domain.values.field_kinds import DAY, EMAIL, IRD_OR_ZEROS, YES_NO, Choice, Kind, Text
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

MOST_TAX_CODES = 4
FIRST_DAY_TO_OPT_OUT, LAST_DAY_TO_OPT_OUT = 14, 56


class TaxCodes(Kind):
    """A tuple of codes, the usual one first."""

    blank = ()

    def parse(self, text: str) -> tuple[str, ...]:
        # The space in "M SL" is part of one code.
        joined = re.sub(r"[\s-]+(?=SL\b)", "", text, flags=re.IGNORECASE)
        return tuple(dict.fromkeys(map(TAX_CODE.parse, filter(None, re.split(r"[\s,;/&+]+", joined)))))

    def plain(self, value: tuple[str, ...]) -> str:
        return ", ".join(value)

    def problem(self, value: tuple[str, ...]) -> str | None:
        if len(value) > MOST_TAX_CODES:
            return tr("IR takes at most {most} tax codes for one person.", most=MOST_TAX_CODES)
        return next(filter(None, map(TAX_CODE.problem, value)), None)


class Title(Text):
    """The gateway takes six letters, although IR's own template spells titles out."""

    _SHORT = Choice(
        {
            "Brig": "Brigadier",
            "Capt": "Captain",
            "Col": "Colonel",
            "Dr": "Doctor",
            "Hon": "Honourable",
            "Hon Dr": "Honourable Doctor",
            "Prof": "Professor",
            "Rev": "Reverend",
            "Rev Fr": "Reverend Father",
            "Rev M": "Reverend Mother",
            "Rt Hon": "Right Honourable",
            "Rt Rev": "Right Reverend",
            "Sr": "Sister",
        }
    )

    def parse(self, text: str) -> str:
        return self._SHORT.from_plain(text) if len(text) > self.most else text


NOT_A_MEMBER = "NM"
# IR has no code for someone on the staff who never joined, so that one is ours and is never sent.
# The last two are IR's eligibility codes for later, and the rest its statuses for a starter.
KIWISAVER = Choice(
    {
        "AE": mark("Starter, enrolled automatically"),
        "AK": mark("Already a member"),
        NOT_A_MEMBER: mark("Not a member"),
        "OK": mark("Starter who chooses to join"),
        "NK": mark("Not eligible"),
        "CT": mark("Casual or temporary, first 28 days"),
        "EA": mark("Casual past 28 days, enrol now"),
        "EE": mark("Already works here, joins now"),
    },
    synonyms={
        "auto-enrol": "AE",
        "auto-enrolled": "AE",
        "member": "AK",
        "active": "AK",
        "existing member": "AK",
        "existing KiwiSaver member": "AK",
        "opt in": "OK",
        "opt-in to KiwiSaver": "OK",
        "not eligible for KiwiSaver": "NK",
        "casual": "CT",
        "casual/temporary employee": "CT",
    },
)
JOINS_LATER = ("EA", "EE")
JOINED = ("AE", "AK", "OK", *JOINS_LATER)
EXEMPT_INCOME = Choice(
    {
        "BLH": mark("Board, lodging or use of a house"),
        "HPT": mark("Honoraria"),
        "OES": mark("Overpaid employer superannuation contribution"),
        "RTA": mark("Retiring allowance"),
        "TAO": mark("Allowances for living overseas"),
        "VBS": mark("Voluntary bonding scheme payments"),
    }
)
LATE_REASON = Choice(
    {
        "INFO": mark("No information pack within seven days"),
        "IRIS": mark("IR sent no investment statement"),
        "ERIS": mark("The employer gave no investment statement"),
        "EVNT": mark("Events outside their control"),
        "CRIT": mark("Did not meet the criteria to join"),
        "INER": mark("Enrolled by mistake while under 18"),
        "OTHR": mark("Another reason"),
    }
)
_NAME = Text(100)

PERSON = mark("Person")
JOB = mark("Job")
CONTACT = mark("Phone and email")
ADDRESS = mark("Postal address")
SAVING = mark("KiwiSaver")
OPT_OUT = mark("Opting out")
PAYROLL = mark("For your payroll")
"""IR is never told of these."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Employee(Record):
    uid: str = ""
    """Random, and given when the employee is first stored."""

    first_name: str = cell(mark("First name"), _NAME, column=5, required=True, group=PERSON)
    middle_name: str = cell(mark("Middle name"), _NAME, column=6, group=PERSON)
    last_name: str = cell(mark("Last name"), _NAME, column=7, group=PERSON)
    title: str = cell(mark("Title"), Title(6, least=2), column=4, group=PERSON)
    ei_name: str = cell(
        mark("Name on payslips"),
        Text(255),
        xml="employeeNameOnEILine",
        column=3,
        required=True,
        group=PERSON,
        hint=mark("IR sees this name too. It follows those above unless you change it."),
    )
    birth_date: date | None = cell(
        mark("Date of birth"), DAY, xml="employeeDateOfBirth", column=8, code=140, group=PERSON
    )

    ird_number: str = cell(
        mark("IRD number"),
        IRD_OR_ZEROS,
        xml="employeeIRD",
        column=2,
        required=True,
        code=121,
        group=JOB,
        hint=mark("Enter 0 if the employee has not given you one."),
    )
    tax_codes: tuple[str, ...] = cell(
        mark("Tax codes"),
        TaxCodes(),
        required=True,
        code=108,
        group=JOB,
        hint=mark("Usually one, like M or M SL. Put commas between several."),
    )
    start_date: date | None = cell(
        mark("Start date"), DAY, xml="employmentStartDate", column=9, required=True, group=JOB
    )
    finish_date: date | None = cell(
        mark("Finish date"), DAY, xml="employmentFinishDate", column=10, code=107, group=JOB
    )
    earlier_finish: date | None = cell(mark("Earlier job finished"), DAY, derived=True, rare=True)
    """Set for a rehire: when they last left."""
    tax_codes_from: date | None = cell(mark("Tax codes apply from"), DAY, derived=True, rare=True)
    earlier_tax_codes: tuple[str, ...] = cell(
        mark("Tax codes until then"), TaxCodes(), derived=True, rare=True
    )
    older_tax_codes: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """The codes before those, each after the ISO date on which they gave way. The oldest is first."""

    email: str = cell(mark("Email"), EMAIL, xml="employeeEmailAddress", column=14, group=CONTACT)
    mobile: str = cell(mark("Mobile"), PHONE, group=CONTACT)
    day_phone: str = cell(mark("Daytime phone"), PHONE, group=CONTACT)

    unit: str = cell(mark("Flat or unit"), Text(31), group=ADDRESS)
    building: str = cell(mark("Floor and building"), Text(100), column=26, group=ADDRESS)
    street: str = cell(mark("Street address"), Text(100), column=27, group=ADDRESS)
    suburb: str = cell(mark("Suburb"), Text(60), column=28, group=ADDRESS)
    city: str = cell(mark("Town or city"), Text(50), column=29, group=ADDRESS)
    post_code: str = cell(mark("Post code"), Text(16), column=30, group=ADDRESS)
    state: str = cell(mark("State or province"), Text(50), column=31, group=ADDRESS)
    country: str = cell(mark("Country"), COUNTRY, default=NEW_ZEALAND, column=21, group=ADDRESS)

    kiwisaver: str = cell(
        mark("KiwiSaver"),
        KIWISAVER,
        code=130,
        group=SAVING,
        hint=mark(
            "Their KS2 form says whether they are a member. "
            "A starter aged 18 to 64 who is not one is usually enrolled automatically."
        ),
    )
    exempt_income: str = cell(
        mark("Pay that is exempt"),
        EXEMPT_INCOME,
        xml="employeeExemptIncome",
        column=13,
        code=131,
        group=SAVING,
        hint=mark("Leave this empty unless part of their pay does not count for KiwiSaver."),
    )

    opted_out: bool = cell(mark("They have signed an opt-out (KS10)"), YES_NO, column=32, group=OPT_OUT)
    opt_out_signed: date | None = cell(
        mark("Date signed"), DAY, xml="optedOutSignatureDate", column=39, code=113, group=OPT_OUT
    )
    bank_account: str = cell(mark("Bank account for refunds"), BANK_ACCOUNT, code=111, group=OPT_OUT)
    bank_reference: str = cell(
        mark("Credit union reference"),
        Text(12, pattern="[0-9]+", advice=mark("Write the reference in digits only.")),
        column=37,
        group=OPT_OUT,
    )
    account_holder: str = cell(mark("Account holder"), _NAME, column=38, code=112, group=OPT_OUT)
    late_reason: str = cell(
        mark("Why it is late"), LATE_REASON, xml="lateOptOutReason", column=40, code=132, group=OPT_OUT
    )
    other_late_reason: str = cell(
        mark("The other reason"), Text(255), xml="otherLateOptOutReason", column=41, code=133, group=OPT_OUT
    )
    opt_out_approved: date | None = cell(
        mark("Date IR approved it"),
        DAY,
        group=OPT_OUT,
        hint=mark("Leave this empty until IR's letter comes."),
    )

    employee_number: str = cell(
        mark("Employee number"),
        Text(40),
        group=PAYROLL,
        hint=mark("A pay file can name them by this."),
    )
    pay_account: str = cell(
        mark("Bank account for pay"),
        BANK_ACCOUNT,
        group=PAYROLL,
        hint=mark("IR is told neither of these."),
    )

    @property
    def full_name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def name(self) -> str:
        return self.ei_name or self.full_name

    @property
    def tax_code(self) -> str:
        """The usual one."""
        return self.tax_codes[0] if self.tax_codes else ""

    def tax_codes_on(self, pay_date: date) -> tuple[str, ...]:
        """A notice from IR changes a code from a date."""
        if self.tax_codes_from is None:
            return self.tax_codes
        return next((codes for until, codes in self._past_codes() if pay_date < until), self.tax_codes)

    def _past_codes(self) -> list[tuple[date, tuple[str, ...]]]:
        if self.tax_codes_from is None or not self.earlier_tax_codes:
            return []
        older = [(date.fromisoformat(until), codes) for until, codes in self.older_tax_codes]
        return [*older, (self.tax_codes_from, self.earlier_tax_codes)]

    def with_codes_from(self, start: date, codes: tuple[str, ...]) -> "Employee":
        """With other tax codes from a date, until any later change."""
        spans = dict(self._past_codes()) | {start: self.tax_codes_on(start - timedelta(1))}
        following = min((until for until in spans if until > start), default=None)
        if following:
            spans[following] = codes
        *older, (latest, earlier) = sorted(spans.items())
        return replace(
            self,
            tax_codes=self.tax_codes if following else codes,
            tax_codes_from=latest,
            earlier_tax_codes=earlier,
            older_tax_codes=tuple((until.isoformat(), held) for until, held in older),
        )

    def age_on(self, day: date) -> int | None:
        born = self.birth_date
        return day.year - born.year - ((day.month, day.day) < (born.month, born.day)) if born else None

    @property
    def opted_out_late(self) -> bool:
        signed, start = self.opt_out_signed, self.start_date
        return bool(signed and start and (signed - start).days > LAST_DAY_TO_OPT_OUT)

    @property
    def deductions_stop(self) -> date | None:
        """The first pay date on which an opt-out has effect, or None while it has none."""
        # Joining by choice comes after any opt-out, and cannot be undone by one.
        if not self.opted_out or self.kiwisaver == "EE":
            return None
        if self.opt_out_signed is None:
            # A staff list may say only that they once opted out.
            return date.min
        if self.opted_out_late or self.kiwisaver in ("AK", "OK"):
            return self.opt_out_approved
        earliest = self.start_date + timedelta(FIRST_DAY_TO_OPT_OUT - 1) if self.start_date else date.min
        return max(self.opt_out_signed, earliest)

    @property
    def awaits_opt_out_approval(self) -> bool:
        return self.opted_out and self.kiwisaver != "EE" and self.deductions_stop is None

    @property
    def starter_status(self) -> str:
        """What IR is told of KiwiSaver when they start, if anything."""
        return "" if self.kiwisaver in (NOT_A_MEMBER, *JOINS_LATER) else self.kiwisaver

    @property
    def in_kiwisaver(self) -> bool:
        return self.kiwisaver in JOINED and self.deductions_stop is None

    @property
    def address(self) -> str:
        """On one line; empty when there is none."""
        town = f"{self.city} {self.post_code}".strip()
        parts = [p for p in (self.unit, self.building, self.street, self.suburb, town, self.state) if p]
        if parts and self.abroad:
            parts.append(COUNTRY.show(self.country))
        return ", ".join(parts)

    @property
    def abroad(self) -> bool:
        return self.country not in ("", NEW_ZEALAND)

    @property
    def unit_parts(self) -> tuple[str, str]:
        """Its type and number: ("Flat", "2")."""
        kind, _, number = self.unit.rpartition(" ")
        return kind or (number and "Unit"), number

    def employed_during(self, start: date, end: date) -> bool:
        return (self.start_date or start) <= end and (self.finish_date or end) >= start
