"""A second data folder, a clock that is wrong, and the ways a payday comes to be at IR twice."""

from datetime import timedelta

from payday_desktop.domain.values.clock import Clock
from payday_desktop.workflows.desk import Desk
from tests.support.office import Clerk, add_employer, draft_payday, file_one

HOUR, DAY = 3600, 24 * 3600


class WrongClock(Clock):
    def __init__(self, right, hours=0):
        self.right, self.hours = right, hours

    def now(self):
        return self.right.now() + timedelta(hours=self.hours)

    def sleep(self, seconds):
        self.right.sleep(seconds)


def filed_elsewhere(desk, gateway, people=2, **options):
    """From another computer, whose clerk insists. Gives the key."""
    with Desk(desk.folder.with_name(f"elsewhere-{len(gateway.returns())}"), desk.clock) as other:
        draft = draft_payday(other, add_employer(other, gateway.url), people, **options)
        return file_one(other, draft, Clerk(), repeats_allowed=True).stored.submission_key


def gross_at_ir(gateway):
    return [[line["grossEarnings"] for line in each.lines] for each in gateway.returns()]


def calls(gateway, operation):
    return [each.body for each in gateway.requests if each.operation == operation]
