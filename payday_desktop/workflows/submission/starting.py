"""What the window does about sending before it opens."""

from payday_desktop.store import summaries
from payday_desktop.workflows.desk import Desk


def recover(desk: Desk) -> None:
    """As `outbox.recover`, without the wait for the outbox to load when nothing was cut short."""
    if summaries.is_sending(desk.store):
        from payday_desktop.workflows.submission import outbox

        outbox.recover(desk)
