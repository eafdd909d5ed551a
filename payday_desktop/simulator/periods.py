"""What IR's side of GST and AIM have in common: periods, due dates, and each customer's settings."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from datetime import date, timedelta
from typing import Any

from payday_desktop.simulator.forms import ReturnForm
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import day, node, written
from payday_desktop.simulator.plugin import Call


def month_number(period: date) -> int:
    return period.year * 12 + period.month - 1


def last_day(month: int) -> date:
    """Of a `month_number`."""
    year, index = divmod(month + 1, 12)
    return date(year, index + 1, 1) - timedelta(days=1)


def ends_a_period(period: date, months: int) -> bool:
    """Two-monthly periods end in odd months, to suit a March balance date."""
    return period == last_day(month_number(period)) and month_number(period) % months == 0


def ended_periods(today: date, months: int) -> Iterator[date]:
    """The latest first."""
    latest = month_number(today) - 1
    return map(last_day, range(latest - latest % months, 12, -months))


def when_open(due: date) -> date:
    """A due date, moved off a weekend or national holiday."""
    import holidays

    closed = holidays.country_holidays("NZ")
    while due.weekday() > 4 or due in closed:
        due += timedelta(days=1)
    return due


def due_after(period: date) -> date:
    if period.month == 3:
        return when_open(date(period.year, 5, 7))
    if period.month == 11:
        return when_open(date(period.year + 1, 1, 15))
    return when_open(period + timedelta(days=28))


def waiting(period: date, today: date) -> tuple[str, str]:
    return ("OVERDU", "Overdue") if today > due_after(period) else ("EXP", "Expected")


def obligation(period: date, today: date) -> tuple[date, str, str, date]:
    return period, *waiting(period, today), due_after(period)


class PeriodForm(ReturnForm):
    takes_transfers = True
    tables = """CREATE TABLE IF NOT EXISTS customers (
        ird TEXT NOT NULL, form TEXT NOT NULL, settings TEXT NOT NULL, PRIMARY KEY (ird, form)
    ) STRICT"""

    def register(self, ird: str, settings: Any) -> None:
        """Give a customer other than the usual settings: a `GstCustomer` or an `AimCustomer`."""
        with self.world.state.transaction() as db:
            row = (ird, self.major_form, json.dumps(asdict(settings)))
            db.execute("INSERT OR REPLACE INTO customers VALUES (?, ?, ?)", row)

    def settings(self, call: Call) -> dict[str, Any]:
        """Empty for a customer that was never registered."""
        sql = "SELECT settings FROM customers WHERE ird = ? AND form = ?"
        row = call.db.execute(sql, (call.ird, self.major_form)).fetchone()
        return dict(json.loads(row[0])) if row else {}

    def check_period(self, call: Call, period: date) -> None:
        """Raise Refusal unless it is one of this customer's periods."""
        raise NotImplementedError

    def statuses(self, call: Call) -> list[tuple[str, str, HeldReturn | None]]:
        period = day(call.payload, "periodEndDate")
        if self.held(call.db, call.ird, period):
            return super().statuses(call)
        self.check_period(call, period)
        return [(*waiting(period, call.today), None)]

    def due(self, held: HeldReturn) -> date:
        return due_after(held.day)

    def show(self, held: HeldReturn) -> str:
        return node("formFields", *map(written, held.fields()))
