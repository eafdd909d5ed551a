"""IR's notices to an employer: what each says in plain words, and what it asks to be changed."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import StrEnum

from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY, IRD_OR_ZEROS, Choice, Money, Percent, Text
from payday_desktop.domain.values.records import Record, cell, fields_of
from payday_desktop.i18n import mark, tr

_REASON = Choice(
    {
        "IRINIT": mark("IR has asked for it."),
        "NOELIG": mark("They are not eligible for automatic enrolment."),
        "STPCLS": mark("Their KiwiSaver account is closed."),
        "STPINV": mark("Their enrolment was not valid."),
        "STPOPT": mark("Their opt-out was approved."),
        "STPSSX": mark("They are on a savings suspension."),
        "STPXRQ": mark("They did not have to enrol."),
        "STROPT": mark("They have chosen to join."),
        "STROPX": mark("Their opt-out was declined."),
        "STRSSE": mark("Their savings suspension is ending."),
    }
)
_RATE, _AMOUNT = Percent(optional=True), Money(signed=True, optional=True)


@dataclass(frozen=True, slots=True, kw_only=True)
class Notice(Record):
    event_id: str = cell(mark("IR's reference"), Text(40))
    type: str = cell(mark("Type"), Text(10))
    issued: date | None = cell(mark("Issued"), DAY)
    name: str = cell(mark("Employee"), Text(255))
    ird_number: str = cell(mark("IRD number"), IRD_OR_ZEROS)
    pay_date: date | None = cell(mark("Payday"), DAY)
    start: date | None = cell(mark("From"), DAY)
    stop: date | None = cell(mark("Until"), DAY)
    reason: str = cell(mark("Reason"), _REASON)
    current_code: str = cell(mark("Tax code now"), TAX_CODE)
    code: str = cell(mark("Tax code to use"), TAX_CODE)
    current_rate: int | None = cell(mark("Rate now"), _RATE)
    rate: int | None = cell(mark("Rate to use"), _RATE)
    current_amount: int | None = cell(mark("Amount now"), _AMOUNT)
    amount: int | None = cell(mark("Amount to use"), _AMOUNT)
    frequency: str = cell(mark("Frequency"), FREQUENCY)

    misread_rate: int | None = None
    """What version 1.0.0 took the rate for, on a notice that was dealt with then and has been reopened."""
    loan_left_out: bool = False
    """Version 1.0.0 applied it in a way that stopped their student loan deductions."""

    @property
    def applies_from(self) -> date | None:
        if self.type == "CSDEDE" and self.pay_date:
            # IR gives the final pay date, which still has the deduction.
            return self.pay_date + timedelta(1)
        if self.type in _STOPPING:
            return self.stop or self.pay_date or self.start or self.issued
        return self.start or self.pay_date or self.issued

    @property
    def misreading(self) -> str:
        if self.loan_left_out:
            return tr("An earlier version of this app applied this notice without their student loan.")
        if self.misread_rate is None:
            return ""
        return tr(
            "An earlier version of this app misread this notice's rate as {rate}.",
            rate=_RATE.show(self.misread_rate),
        )

    @property
    def particulars(self) -> list[tuple[str, str]]:
        """Everything IR sent, under its title."""
        shown = ((field.title, self.shown(name)) for name, field in fields_of(Notice).items())
        return [(title, text) for title, text in shown if text]

    @property
    def sentence(self) -> str:
        values = {name: self.shown(name) for name in fields_of(Notice)}
        values |= {"day": show_date(self.applies_from), "frequency": values["frequency"].lower()}
        # The first wording for which IR has sent every figure.
        for wording in _WORDINGS.get(self.type, ()):
            if all(text or f"{{{name}}}" not in wording for name, text in values.items()):
                return f"{tr(wording, **values)} {values['reason']}".strip()
        return tr("IR sent a notice of type {type}. Its details are as received.", type=self.type)


MAKING_VOLUNTARY = ("KSECNOTR", "KSECNOTC")
"""The types after which the employer need not contribute to KiwiSaver."""
_STOPPING = frozenset({"CSDEDE", "STOPALLKS", "STOPSLCED", *MAKING_VOLUNTARY})
_WORDINGS: Mapping[str, tuple[str, ...]] = {
    "CSDEDS": (
        mark("Start deducting child support of {amount} {frequency} from {day}."),
        mark("Start deducting child support of {amount} from {day}."),
        mark("Start deducting child support."),
    ),
    "CSDEDC": (
        mark("Change the child support deduction to {amount} {frequency} from {day}."),
        mark("Change the child support deduction to {amount} from {day}."),
        mark("Change the child support deduction."),
    ),
    "CSDEDE": (
        mark("Deduct child support for the last time on {pay_date}."),
        mark("Stop deducting child support from {day}."),
        mark("Stop deducting child support."),
    ),
    "STRTKSDED": (
        mark("Start KiwiSaver deductions at {rate} from {day}."),
        mark("Start KiwiSaver deductions."),
    ),
    "STRTALLKS": (
        mark("Start KiwiSaver deductions at {rate}, and employer contributions, from {day}."),
        mark("Start KiwiSaver deductions and employer contributions."),
    ),
    "STOPALLKS": (
        mark("Stop KiwiSaver deductions and employer contributions from {day}."),
        mark("Stop KiwiSaver deductions and employer contributions."),
    ),
    "KSECRCHG": (
        mark("Change this employee's KiwiSaver rate to {rate} from {day}."),
        mark("Change this employee's KiwiSaver rate."),
    ),
    "KSDEDINC": (
        mark("The KiwiSaver deduction on {day} was {current_amount}, but IR expected {amount}. Correct it."),
        mark("The KiwiSaver deduction on {day} was {current_rate}, but IR expected {rate}. Correct it."),
        mark("A KiwiSaver deduction was not what IR expected. Check it."),
    ),
    "KSCTRINC": (
        mark(
            "The employer contribution on {day} was {current_amount}, but IR expected {amount}. Correct it."
        ),
        mark("The employer contribution on {day} was {current_rate}, but IR expected {rate}. Correct it."),
        mark("An employer KiwiSaver contribution was not what IR expected. Check it."),
    ),
    "KSECNOTR": (
        mark("Because of this employee's age, employer KiwiSaver contributions are voluntary from {day}."),
        mark("Because of this employee's age, employer KiwiSaver contributions are voluntary."),
    ),
    "KSECNOTC": (
        mark("Employer KiwiSaver contributions are voluntary from {day}."),
        mark("Employer KiwiSaver contributions are voluntary."),
    ),
    "TAXCODECHG": (
        mark("Change this employee's tax code from {current_code} to {code} from {day}."),
        mark("Change this employee's tax code to {code} from {day}."),
        mark("Change this employee's tax code."),
    ),
    "INCTAXCHG": (
        mark("Deduct tax at a tailored rate of {rate} from {day} until {stop}."),
        mark("Deduct tax at a tailored rate of {rate} from {day}."),
        mark("Deduct tax at a tailored rate."),
    ),
    "STRTNNR": (
        mark("Deduct tax at the no-notification rate of {rate} from {day}."),
        mark("Deduct tax at the no-notification rate."),
    ),
    "RDESTART": (
        mark("Stop student loan deductions from {day} until {stop}."),
        mark("Stop student loan deductions from {day}."),
        mark("Stop student loan deductions."),
    ),
    "SDRSTART": (
        mark("Deduct student loan at a special rate of {rate} from {day} until {stop}."),
        mark("Deduct student loan at a special rate of {rate} from {day}."),
        mark("Deduct student loan at a special rate."),
    ),
    "RDREND": (
        mark("The reduced student loan rate is ending. Use the standard rate from {day}."),
        mark("The reduced student loan rate is ending. Use the standard rate."),
    ),
    "RDRCNL": (
        mark("The reduced student loan rate is cancelled. Use the standard rate from {day}."),
        mark("The reduced student loan rate is cancelled. Use the standard rate."),
    ),
    "STRTSLCED": (
        mark("Start compulsory extra student loan deductions at {rate} from {day}, until {amount} is paid."),
        mark("Start compulsory extra student loan deductions at {rate} from {day}."),
        mark("Start compulsory extra student loan deductions."),
    ),
    "SLCEDAMD": (
        mark("Change compulsory extra student loan deductions to {rate} from {day}, until {amount} is paid."),
        mark("The amount to collect by compulsory extra student loan deductions is now {amount}."),
        mark("Change the compulsory extra student loan deductions."),
    ),
    "STOPSLCED": (
        mark("Stop compulsory extra student loan deductions from {day}."),
        mark("Stop compulsory extra student loan deductions."),
    ),
    "ICIDEN": (mark("IR has found wrong student loan deductions. Check this employee's tax code and pay."),),
}
NOTICE_TYPES = tuple(_WORDINGS)


class NoticeState(StrEnum):
    NEW = "new"
    APPLIED = "applied"
    DONE = "done"
    """The clerk has dealt with it in some other way."""

    @property
    def words(self) -> str:
        return tr(_STATES[self])


_STATES = {NoticeState.NEW: mark("New"), NoticeState.APPLIED: mark("Applied"), NoticeState.DONE: mark("Done")}


@dataclass(frozen=True, slots=True)
class StoredNotice:
    id: int
    employer_id: int
    notice: Notice
    state: NoticeState
