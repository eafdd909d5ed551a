"""An employer's payday to start and payments to make, as tasks for a bureau's list."""

from collections.abc import Iterator

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.deadlines import filing_due
from payday_desktop.domain.reporting.tasks import Need, Task, urgency
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_cycles, paying_ir

# Wages go to the bank before the payday, and a Monday's on the Friday.
_DAYS_AHEAD = 3
# An employer that has paid nobody for longer has stopped.
_DAYS_BEHIND = 62


def coming_up(desk: Desk, employer: Employer) -> Iterator[Task]:
    today = desk.clock.today()
    pay_date = pay_cycles.next_pay_date(desk, employer)
    if pay_date and -_DAYS_BEHIND <= (pay_date - today).days <= _DAYS_AHEAD:
        need, due = Need.START_PAYDAY, filing_due(pay_date)
        yield Task(urgency(need, due, today), need, employer.id, "payday", pay_date, due)
    for payment in paying_ir.outstanding(desk, employer):
        need, due = Need.PAY_IR, payment.period.due
        yield Task(
            urgency(need, due, today), need, employer.id, "", payment.period.end, due, number=payment.left
        )
