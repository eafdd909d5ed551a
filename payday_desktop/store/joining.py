"""Where the paydays that were made here begin."""

from datetime import date

from payday_desktop.domain.submission.returns import Route
from payday_desktop.store.database import Store
from payday_desktop.store.summaries import STANDING_PAYDAYS

_MADE_HERE = f"line_count AND coalesce(route, '') NOT IN ('{Route.EARLIER}', '{Route.ADOPTED}')"


def first_made_here(store: Store, employer_id: int, first: date, last: date) -> date | None:
    sql = f"SELECT day FROM {STANDING_PAYDAYS} WHERE {_MADE_HERE} ORDER BY day LIMIT 1"
    rows = store.rows(sql, [employer_id, first.isoformat(), last.isoformat()])
    return date.fromisoformat(rows[0][0]) if rows else None


def pay_dates_to(store: Store, employer_id: int, last: date) -> list[date]:
    """The earliest first, nil returns included."""
    sql = f"SELECT DISTINCT day FROM {STANDING_PAYDAYS} ORDER BY day"
    rows = store.rows(sql, [employer_id, date.min.isoformat(), last.isoformat()])
    return [date.fromisoformat(day) for (day,) in rows]
