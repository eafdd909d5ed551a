"""How long ago something was sent. This computer's clock may be wrong, so IR's must agree with it."""

from dataclasses import dataclass
from datetime import datetime, timedelta

LISTING = timedelta(hours=24)
"""How long IR may take to show what it has been sent."""
SENDING_AGAIN = timedelta(minutes=50)
"""IR notices the same payload for an hour. The rest is a margin for a slow line."""


@dataclass(frozen=True, slots=True)
class Moment:
    here: datetime
    at_ir: datetime | None = None
    """What IR's clock last said, if it has been heard."""


def surely_passed(span: timedelta, then: Moment, now: Moment) -> bool:
    if then.at_ir and now.at_ir:
        return now.at_ir - then.at_ir >= span and abs(now.here - then.here) >= span
    return min(now.here, now.at_ir or now.here) - then.here >= span


def surely_within(span: timedelta, then: Moment, now: Moment) -> bool:
    """A clock that was put back makes an hour look like no time, so this needs IR's at both ends."""
    if not (then.at_ir and now.at_ir):
        return False
    return max(abs(now.here - then.here), abs(now.at_ir - then.at_ir)) < span
