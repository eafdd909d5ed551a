"""A clerk who cannot find an early return in myIR might file it again."""

from datetime import date

from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr


def not_in_myir_yet(stored: StoredReturn, today: date) -> str:
    """What to tell the clerk while the payday is still to come. Otherwise nothing."""
    if stored.form is not PAYDAY or stored.day is None or stored.day <= today:
        return ""
    return tr(
        "myIR shows a return only from its payday, so do not expect to see this there before {day}.",
        day=show_date(stored.day),
    )
