"""When a return whose reply was lost may go again, byte for byte, for a definite answer."""

from datetime import datetime

from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.domain.submission.waiting import SENDING_AGAIN, Moment, surely_within
from payday_desktop.store import journal, possible_filings
from payday_desktop.workflows.desk import Desk


def unanswered(desk: Desk, stored: StoredReturn) -> list[Attempt]:
    """The sendings of its latest revision that IR may have taken, the newest first."""
    attempts = journal.history(desk.store, stored.employer_id, stored.uid)
    return [each for each in attempts if each.state == State.UNCONFIRMED]


def is_offered(desk: Desk, stored: StoredReturn) -> bool:
    """As far as can be told without asking IR the time. Only for a payday does IR notice a repeat."""
    attempts = unanswered(desk, stored) if stored.form is PAYDAY else []
    if not attempts or any(each.arrived for each in attempts):
        return False
    # After a restore, something else of this return may have gone since.
    if any(lead.uid == stored.uid for lead in possible_filings.of_employer(desk.store, stored.employer_id)):
        return False
    first = attempts[-1]
    return first.ir_started_at is not None and abs(desk.clock.now() - first.started_at) < SENDING_AGAIN


def is_safe(desk: Desk, stored: StoredReturn, ir_time: datetime | None) -> bool:
    """IR's hour runs from whichever sending it took, which may be the first."""
    now = Moment(desk.clock.now(), ir_time)
    return is_offered(desk, stored) and surely_within(
        SENDING_AGAIN, unanswered(desk, stored)[-1].started, now
    )
