"""The time, and New Zealand's date whatever the computer's zone."""

import time
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo


def in_new_zealand(moment: datetime) -> datetime:
    return moment.astimezone(ZoneInfo("Pacific/Auckland"))


class Clock:
    def now(self) -> datetime:
        return datetime.now(UTC)

    def today(self) -> date:
        return in_new_zealand(self.now()).date()

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)
