"""What applying one of IR's notices does to a person's tax codes and pay settings."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE
from payday_desktop.domain.payroll import notice_rates
from payday_desktop.domain.payroll.kiwisaver import EMPLOYEE_PERCENTS, MINIMUM_RAISED, REDUCED_PERCENT
from payday_desktop.domain.payroll.settings import (
    STANDARD_LOAN,
    PaySettings,
    SettingChange,
    lapses,
    latest_end,
    settings_on,
)
from payday_desktop.domain.payroll.tax import SECONDARY_CODES, without_loan
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.employee_checks import MAIN_CODES
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.i18n import tr

_DAY = timedelta(1)
_CONTRACTORS_NO_NOTIFICATION = 45_00
_ABOUT_THE_LOAN = ("RDESTART", "SDRSTART", "RDREND", "RDRCNL")


@dataclass(frozen=True, slots=True)
class Effect:
    """What applying a notice changes."""

    start: date
    stop: date | None = None
    tax_code: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    """Values of `PaySettings`."""


@dataclass(frozen=True, slots=True)
class PersonsRecords:
    employee: Employee
    changes: Sequence[SettingChange] = ()
    """In order of their start."""


def _wage_code(codes: Sequence[str]) -> str:
    return next((code for code in codes if code != "WT"), "")


def _code_for_loan(notice: Notice, now: str) -> str:
    """The code that a notice about a student loan calls for. IR may give it as a bare "SL", or not at all."""
    if now == "STC":
        # That code has no SL form, and stands for as long as its certificate does.
        return ""
    if notice.code in TAX_CODE.options:
        return notice.code
    with_loan = f"{without_loan(now)}SL"
    return with_loan if notice.type != "RDESTART" and with_loan in TAX_CODE.options else ""


def _loan_under_tailored_code(old: str, settings: PaySettings) -> dict[str, Any]:
    """STC does not show a loan, so the deductions of someone who had SL go on only by a rate."""
    if not old.endswith("SL"):
        return {}
    kept: dict[str, Any] = {"loan_from_first_dollar": without_loan(old) in SECONDARY_CODES}
    if settings.student_loan_percent is None:
        kept["student_loan_percent"] = STANDARD_LOAN
    return kept


def _asked(notice: Notice, person: PersonsRecords, start: date) -> Effect | None:
    rate, amount = notice.rate, notice.amount
    codes, settings = person.employee.tax_codes_on(start), settings_on(person.changes, start)
    now, until_then = _wage_code(codes), _wage_code(person.employee.tax_codes_on(start - _DAY))
    contractor = "WT" in codes and (not now or "WT" in (notice.code, notice.current_code))

    def setting(stop: date | None = None, **values: Any) -> Effect:
        return Effect(start, stop, settings=values)

    def loan(percent: int | None, stop: date | None = None) -> Effect:
        return Effect(start, stop, _code_for_loan(notice, now), {"student_loan_percent": percent})

    match notice.type:
        case "CSDEDS" | "CSDEDC" if amount is not None:
            return setting(child_support=amount)
        case "CSDEDE":
            return setting(child_support=0)
        case "STRTALLKS" if rate and settings.kiwisaver_employer_percent == 0:
            return setting(kiwisaver_employee_percent=rate, kiwisaver_employer_percent=None)
        case "STRTKSDED" | "STRTALLKS" | "KSDEDINC" if rate in EMPLOYEE_PERCENTS:
            return setting(kiwisaver_employee_percent=rate)
        case "KSECRCHG" if rate:
            reduced = rate == REDUCED_PERCENT and start >= MINIMUM_RAISED
            return setting(kiwisaver_employee_percent=rate, rate_reduction=reduced)
        case "STOPALLKS":
            return setting(kiwisaver_employee_percent=0, kiwisaver_employer_percent=0)
        case "KSECNOTR" | "KSECNOTC":
            return setting(kiwisaver_employer_percent=0)
        case "TAXCODECHG" if notice.code == "STC":
            return Effect(start, None, "STC", _loan_under_tailored_code(until_then, settings))
        case "TAXCODECHG" if notice.code in TAX_CODE.options:
            return Effect(start, tax_code=notice.code)
        case "INCTAXCHG" if rate is not None and contractor:
            return setting(notice.stop, tax_percent=rate)
        case "INCTAXCHG" if rate is not None:
            values = {"tax_percent": rate, **_loan_under_tailored_code(until_then, settings)}
            return Effect(start, notice.stop, "STC", values)
        case "STRTNNR" if not contractor:
            return Effect(start, tax_code="ND")
        case "STRTNNR" if rate:
            # IR's figure holds the earners' levy, which a contractor does not pay this way.
            return setting(tax_percent=min(rate, _CONTRACTORS_NO_NOTIFICATION))
        case "RDESTART":
            return loan(0, notice.stop)
        case "SDRSTART" if rate is not None:
            return loan(rate, notice.stop)
        case "RDREND" | "RDRCNL":
            return loan(STANDARD_LOAN if now == "STC" else None)
        case "SLCEDAMD" if rate or amount is not None:
            amended = {"slcir_percent": rate, "slcir_total": amount}
            return Effect(start, settings={name: new for name, new in amended.items() if new is not None})
        case "STRTSLCED" if rate:
            return setting(slcir_percent=rate, slcir_total=amount or None)
        case "STOPSLCED":
            return setting(slcir_percent=0)
    return None


def _require_clear(notice: Notice) -> None:
    rated = notice.type in notice_rates.RATED_TYPES
    for name, _, why in notice.unreadable:
        if name != "current_rate" and (rated or name != "rate"):
            raise Problem(why)
    if (
        rated
        and notice.rate is not None
        and not notice_rates.is_lawful(notice.type, notice.code, notice.rate)
    ):
        raise Problem(notice_rates.not_lawful(notice.shown("rate")))


def effect(notice: Notice, person: PersonsRecords) -> Effect:
    """Raises a `Problem` that says why, when the notice cannot be applied."""
    _require_clear(notice)
    start = notice.applies_from
    if start is None or (asked := _asked(notice, person, start)) is None:
        raise Problem(tr("This notice names no change that can be made for you. Mark it done once it is."))
    if (notice.amount or 0) < 0 and asked.settings.keys() & {"child_support", "slcir_total"}:
        raise Problem(tr("IR's amount is negative. Check it in myIR, and enter it under Employees."))
    paid = settings_on(person.changes, start).frequency
    if asked.settings.get("child_support") and notice.frequency and paid not in ("", notice.frequency):
        raise Problem(
            tr(
                "IR's amount is {theirs}, but their pay is {ours}. Ask IR for the amount for each pay.",
                theirs=FREQUENCY.show(notice.frequency).lower(),
                ours=FREQUENCY.show(paid).lower(),
            )
        )
    recoded_later = (person.employee.tax_codes_from or start) > start
    if asked.tax_code and recoded_later and notice.type not in _ABOUT_THE_LOAN:
        raise Problem(
            tr("A later notice has already changed this tax code. Check it, then mark this one done.")
        )
    return asked


def _is_misread(change: SettingChange, notice: Notice) -> bool:
    """Whether a setting is one that version 1.0.0 made from this notice's rate."""
    made = (notice.misread_rate, notice.applies_from)
    return (
        notice.misread_rate is not None
        and change.name.endswith("_percent")
        and (change.value, change.start) == made
    )


def _codes_with(new: str, codes: tuple[str, ...], named: str) -> tuple[str, ...]:
    """The new code takes the place of the one IR names, or else of the usual one for wages."""
    if new in codes and named not in codes:
        return codes
    old = named if named in codes else _wage_code(codes)
    others = (code for code in codes if code not in (old, new) and not MAIN_CODES.issuperset((code, new)))
    return new, *others


def _exemption_over(asked: Effect, changes: Sequence[SettingChange], today: date) -> date | None:
    """An exemption that has run out, or that a later notice has ended, must not take the SL away for good."""
    later = (each.start for each in changes if each.name == "student_loan_percent")
    days = [day for day in later if day > asked.start]
    if asked.stop and asked.stop < today:
        days.append(asked.stop + _DAY)
    return min(days, default=None)


def _recoded(person: PersonsRecords, notice: Notice, asked: Effect, today: date) -> Employee:
    employee = person.employee
    before = employee.tax_codes_on(asked.start)
    codes = _codes_with(asked.tax_code, before, notice.current_code) if asked.tax_code else before
    if codes == before:
        return employee
    if notice.type == "RDESTART" and (over := _exemption_over(asked, person.changes, today)):
        employee = employee.with_codes_from(over, employee.tax_codes_on(over))
    return employee.with_codes_from(asked.start, codes)


def _replaces(new: SettingChange, old: SettingChange) -> bool:
    return (new.name, new.start) == (old.name, old.start) and (new.stop == old.stop or new.value == old.value)


def applied(notice: Notice, person: PersonsRecords, today: date) -> PersonsRecords:
    """Their records with the notice applied, in place of any misreading of it. Raises as `effect` does."""
    person = replace(person, changes=[each for each in person.changes if not _is_misread(each, notice)])
    asked = effect(notice, person)
    if asked.stop and asked.stop < asked.start:
        raise Problem(tr("This change ends before it starts. Check both dates."))
    employee, changes = _recoded(person, notice, asked, today), list(person.changes)
    for name, value in asked.settings.items():
        stop = asked.stop
        if stop is None and lapses(name, value, employee.tax_codes):
            stop = latest_end(name, asked.start)
        new = SettingChange(name, value, asked.start, stop)
        changes = [*(old for old in changes if not _replaces(new, old)), new]
    return PersonsRecords(employee, sorted(changes, key=lambda each: each.start))
