"""How to pay IR for one period, and recording that it was paid."""

from dataclasses import dataclass
from datetime import date
from functools import partial

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.ir_payments import PaidToIR, bank_details
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.field_kinds import DAY, SIGNED_MONEY
from payday_desktop.domain.values.money import dollars, plain
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, framed, label, row
from payday_desktop.ui.widgets.facts import facts
from payday_desktop.workflows.joining import totals
from payday_desktop.workflows.pay import paying_ir


@dataclass(frozen=True, slots=True, kw_only=True)
class _Paid(Record):
    cents: int = cell(mark("Amount paid"), SIGNED_MONEY, required=True)
    paid_on: date | None = cell(mark("Paid on"), DAY, required=True)


def _with_link(text: str, link: QWidget) -> QWidget:
    return framed(row(label(text, "strong", selectable=True), link))


def _to_copy(caption: str, text: str, copied: str = "") -> tuple[str, QWidget]:
    def copy() -> None:
        QGuiApplication.clipboard().setText(copied or text)
        link.setText(tr("Copied"))

    link = button(tr("Copy"), copy, "link")
    link.setAccessibleName(tr("Copy {what}", what=caption))
    return caption, _with_link(text, link)


def pay_ir(shell: Shell, employer: Employer, day: date) -> None:
    """For the period that holds this day."""
    desk, today = shell.desk, shell.desk.clock.today()
    payment = paying_ir.of_period(desk, employer, day)
    period, details = payment.period, bank_details(employer, payment.period)

    def record(paid: _Paid) -> None:
        paying_ir.record(desk, employer, day, paid.cents, paid.paid_on or today)
        shell.changed.emit()

    def remove(paid: PaidToIR) -> None:
        paying_ir.remove(desk, employer, paid.id)
        shell.changed.emit()
        dialog.then(partial(pay_ir, shell, employer, day))()

    text = tr(
        "Paydays from {first} to {last} come to {amount}, due on {due}.",
        first=show_date(period.start),
        last=show_date(period.end),
        amount=dollars(payment.owed),
        due=show_day(period.due),
    )
    if payment.left > 0:
        text += " " + tr("Pay it from your bank with these details, then record it here.")
    title = tr("Pay IR for {name}", name=employer.name)
    offered = _Paid(cents=max(payment.left, 0), paid_on=today)
    dialog = FormDialog(shell.window, title, offered, tr("Record payment"), record, text=text, width=560)
    shown = [
        _to_copy(tr("Account"), details.account),
        _to_copy(tr("Particulars"), details.particulars),
        _to_copy(tr("Code"), details.code),
        *(
            (
                tr("Paid {day}", day=show_date(each.paid_on)),
                _with_link(dollars(each.cents), button(tr("Remove"), partial(remove, each), "link")),
            )
            for each in paying_ir.recorded(desk, employer, payment)
        ),
        _to_copy(
            tr("Overpaid") if payment.left < 0 else tr("Still owed"),
            dollars(abs(payment.left)),
            plain(abs(payment.left)),
        ),
    ]
    dialog.body.insertWidget(1, facts(shown))
    if payment.unfiled:
        unfiled = tr("That includes {amount} not filed yet.", amount=dollars(payment.unfiled))
        dialog.body.insertWidget(1, Banner(unfiled, Tone.WARNING))
    elif today < period.end:
        dialog.body.insertWidget(
            1, Banner(tr("The period has not ended. Any later payday in it adds to this."))
        )
    if lacking := totals.coverage(desk, employer).lacking(period.start, period.end):
        dialog.body.insertWidget(1, Banner(lacking, Tone.WARNING))
    dialog.open()
