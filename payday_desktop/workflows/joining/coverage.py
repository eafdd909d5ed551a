"""Finding how far back an employer's paydays reach."""

from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.joining.coverage import Coverage
from payday_desktop.domain.pay.cycles import CYCLE_DAYS
from payday_desktop.store import joining, pay_history
from payday_desktop.workflows.desk import Desk


def coverage(desk: Desk, employer: Employer) -> Coverage:
    ours = joining.first_made_here(desk.store, employer.id, date.min, date.max)
    days = joining.pay_dates_to(desk.store, employer.id, ours or date.max)
    frequencies = [employer.pay_frequency]
    for payday in pay_history.paydays(desk.store, employer.id, days[-1], days[-1], limit=1) if days else ():
        frequencies += (
            pay.frequency for pays in pay_history.pays(desk.store, payday, limit=5).values() for pay in pays
        )
    return Coverage(days, next(filter(None, map(CYCLE_DAYS.get, frequencies)), CYCLE_DAYS["MT"]))
