"""The list of employees. Its rows are ids, and a person is read only when they scroll into view."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from payday_desktop.domain.staff.employee import KIWISAVER, Employee
from payday_desktop.domain.staff.employee_checks import blocking
from payday_desktop.domain.staff.told_to_ir import TO_SEND, Status, Step, StoredEmployee
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.models.rows import Column
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.staff import employees

_TONES = {
    Status.UP_TO_DATE: Tone.GOOD,
    Status.NOT_SENT: Tone.BUSY,
    Status.WAITING: Tone.BUSY,
    Status.REFUSED: Tone.BAD,
    Status.UNCONFIRMED: Tone.WARNING,
    Status.EXPORTED: Tone.WARNING,
    Status.MAY_BE_NEW: Tone.WARNING,
}
SORTS = ("search", "ird_number", None, None, None, "start_date", "finish_date", "status")
"""For each column, what the database sorts it by."""


def badge(desk: Desk, stored: StoredEmployee) -> Badge:
    status, changes = stored.status, stored.changes
    by_upload = bool(changes) and not desk.sessions.can_use(employers.get(desk, stored.employer_id))
    if status in TO_SEND and status != Status.REFUSED:
        findings = employees.findings(desk, stored)
        # A file for myIR carries the whole record, so any error holds it back.
        sent = [replace(change, step=Step.UPLOAD) for change in changes] if by_upload else changes
        if errors := [each for change in sent for each in blocking(change, findings)]:
            return Badge(tr("Has errors"), Tone.BAD, employees.in_words(list(dict.fromkeys(errors))[:3]))
        if caution := employees.caution(stored):
            return Badge(tr("Needs your OK"), Tone.WARNING, caution)
    return Badge(status.words, _TONES.get(status, Tone.NEUTRAL), _detail(stored, by_upload))


def _detail(stored: StoredEmployee, by_upload: bool) -> str:
    steps = [change.step for change in stored.changes]
    match stored.status:
        case Status.REFUSED:
            return stored.ledger.refusal
        case Status.UNCONFIRMED:
            return tr(
                "IR's reply did not arrive. Send to IR finds out what happened before anything more goes."
            )
        case Status.EXPORTED:
            return tr("Their changes are in a file saved for myIR.")
        case Status.MAY_BE_NEW:
            return tr("From a pay file, they seem to have just started. Does IR have their details yet?")
        case Status.UNANNOUNCED:
            return tr("Listed as existing staff, so IR is not told of a start. If they are new, open them.")
    if steps == [Step.LEAVE] and not by_upload:
        day = show_date(stored.employee.finish_date)
        return tr("IR is told that they have left from {day}, once their last payday is filed.", day=day)
    return tr("To send: {changes}.", changes=", ".join(step.words for step in steps)) if steps else ""


def _kiwisaver(employee: Employee) -> str:
    if employee.awaits_opt_out_approval:
        return tr("Opting out")
    if employee.in_kiwisaver:
        return tr("Member")
    if employee.opted_out:
        return tr("Opted out")
    return tr("Casual") if employee.kiwisaver == "CT" else KIWISAVER.show(employee.kiwisaver)


class Staff:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.get = lru_cache(maxsize=512)(self._read)

    def _read(self, employee_id: int) -> StoredEmployee | None:
        return employees.by_id(self._desk, employee_id)

    def _pay_rate(self, stored: StoredEmployee) -> str:
        desk = self._desk
        employer, uid = employers.get(desk, stored.employer_id), stored.employee.uid
        pay = pay_settings.on(desk, employer, uid, desk.clock.today())
        if pay.salary:
            return tr("{pay} a year", pay=dollars(pay.salary).removesuffix(".00"))
        return tr("{pay} an hour", pay=pay.shown("hourly_rate")) if pay.hourly_rate else ""

    def forget(self) -> None:
        self.get.cache_clear()

    def _column(
        self, title: str, show: Callable[[StoredEmployee], str | Badge], stretch: bool = False
    ) -> Column[int]:
        # Another process may have removed them since the list was read.
        return Column(title, lambda number: show(each) if (each := self.get(number)) else "", stretch=stretch)

    def columns(self) -> list[Column[int]]:
        return [
            self._column(tr("Name"), lambda each: each.employee.name, stretch=True),
            self._column(tr("IRD number"), lambda each: each.employee.shown("ird_number")),
            self._column(tr("Tax code"), lambda each: each.employee.shown("tax_codes")),
            self._column(tr("KiwiSaver"), lambda each: _kiwisaver(each.employee)),
            self._column(tr("Pay rate"), self._pay_rate),
            self._column(tr("Started"), lambda each: each.employee.shown("start_date")),
            self._column(tr("Finished"), lambda each: each.employee.shown("finish_date")),
            self._column(tr("At IR"), lambda each: badge(self._desk, each)),
        ]
