"""Paying IR: what each period comes to, the payments recorded against it, and what is still owed."""

from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.deadlines import payment_period
from payday_desktop.domain.pay.ir_payments import PaidToIR, Payment, payments
from payday_desktop.domain.values import money
from payday_desktop.domain.values.dates import add_months, show_date
from payday_desktop.i18n import tr
from payday_desktop.store import ir_payments, summaries
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk

_MONTHS_FOLLOWED = 12


def between(desk: Desk, employer: Employer, first: date, last: date) -> list[Payment]:
    paid = ir_payments.between(desk.store, employer.id, first, last)
    return payments(summaries.paydays(desk.store, employer.id, first, last), large=employer.large, paid=paid)


def of_period(desk: Desk, employer: Employer, day: date) -> Payment:
    """The period that holds this day."""
    period = payment_period(day, large=employer.large)
    return next(iter(between(desk, employer, period.start, period.end)), Payment(period, {}, 0))


def outstanding(desk: Desk, employer: Employer) -> list[Payment]:
    """The earliest first. One past its date counts only if its payments could have been recorded here."""
    today = desk.clock.today()
    first = add_months(today.replace(day=1), -_MONTHS_FOLLOWED)
    days = ir_payments.paydays_followed(desk.store, employer.id, first)
    followed = {payment_period(day, large=employer.large) for day in days}
    return [
        each
        for each in between(desk, employer, first, date.max)
        if each.left > 0 and (each.period.due >= today or each.paid or each.period in followed)
    ]


def recorded(desk: Desk, employer: Employer, payment: Payment) -> list[PaidToIR]:
    return ir_payments.between(desk.store, employer.id, payment.period.start, payment.period.end)


def record(desk: Desk, employer: Employer, day: date, cents: int, paid_on: date) -> Payment:
    """A payment for the period that holds `day`. A refund is negative."""
    with desk.store.writing():
        payment = of_period(desk, employer, day)
        if not cents or abs(cents) > money.MOST_CENTS:
            raise Problem(tr("Enter the amount that was paid."))
        if not (payment.owed or payment.paid):
            end = show_date(payment.period.end)
            raise Problem(tr("Nothing is owed for the period ending {day}. Check the period.", day=end))
        ir_payments.add(desk.store, employer.id, payment.period.end, paid_on, cents, clerk())
    return of_period(desk, employer, day)


def remove(desk: Desk, employer: Employer, payment_id: int) -> None:
    if not ir_payments.remove(desk.store, employer.id, payment_id):
        raise Problem(tr("This employer has no payment number {id}.", id=payment_id))
