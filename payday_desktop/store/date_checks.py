"""Which dates are to be compared with IR, and what was seen last time, so that nothing is read twice."""

import json
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta

from payday_desktop.domain.submission.waiting import Moment
from payday_desktop.store.database import Store, to_json

AT_ONCE = datetime.min.replace(tzinfo=UTC)
_DOUBTED = "doubted"
_MOST_DAYS_SEARCHED = 62

_WANT = """INSERT INTO date_checks VALUES (?, ?, ?, '', ?)
           ON CONFLICT DO UPDATE SET due_at = excluded.due_at"""


@dataclass(frozen=True, slots=True)
class DateCheck:
    seen: str = ""
    """A fingerprint of IR's list and ours, when they were last compared."""
    due_at: datetime | None = None

    @property
    def doubted(self) -> bool:
        """Our record comes from another copy of the data, and has not been compared since."""
        return self.seen == _DOUBTED


def _check(seen: str, due_at: str | None) -> DateCheck:
    return DateCheck(seen, datetime.fromisoformat(due_at) if due_at else None)


def get(store: Store, employer_id: int, form: str, day: date) -> DateCheck:
    sql = "SELECT seen, due_at FROM date_checks WHERE employer_id = ? AND form = ? AND day = ?"
    rows = store.rows(sql, [employer_id, form, day.isoformat()])
    return _check(*rows[0]) if rows else DateCheck()


def unfinished(store: Store, employer_id: int) -> dict[tuple[str, date], DateCheck]:
    """By form and date."""
    sql = "SELECT form, day, seen, due_at FROM date_checks WHERE employer_id = ? AND due_at IS NOT NULL"
    rows = store.rows(sql, [employer_id])
    return {(form, date.fromisoformat(day)): _check(*rest) for form, day, *rest in rows}


def put(store: Store, employer_id: int, form: str, day: date, check: DateCheck) -> None:
    due_at = check.due_at and check.due_at.isoformat()
    sql = "INSERT OR REPLACE INTO date_checks VALUES (?, ?, ?, ?, ?)"
    store.write(sql, [employer_id, form, day.isoformat(), check.seen, due_at])


def want(store: Store, employer_id: int, form: str, day: date | None) -> None:
    """Something has happened to this date, here or at IR."""
    if day:
        store.write(_WANT, [employer_id, form, day.isoformat(), AT_ONCE.isoformat()])


def doubt_everything(store: Store, employer_id: int | None = None) -> None:
    theirs = "employer_id = coalesce(?1, employer_id)"
    with store.writing():
        store.write(f"UPDATE returns SET compared = NULL WHERE {theirs}", [employer_id])
        store.write(
            f"""INSERT OR REPLACE INTO date_checks SELECT DISTINCT employer_id, form, day, ?2, ?3 FROM returns
                WHERE {theirs} AND day IS NOT NULL
                AND EXISTS (SELECT 1 FROM revisions WHERE return_id = returns.id AND state = 'filed')""",
            [employer_id, _DOUBTED, AT_ONCE.isoformat()],
        )


def search_since_last_payday(store: Store, today: date, employer_id: int | None = None) -> None:
    """IR lists only one date at a time, so ask for each day on which another copy may have filed a payday."""
    sql = """SELECT employer_id, max(day) FROM returns JOIN revisions ON return_id = returns.id
             WHERE form = 'payday' AND state = 'filed' AND day <= ? AND employer_id = coalesce(?, employer_id)
             GROUP BY employer_id"""
    with store.writing():
        for each, last in store.rows(sql, [today.isoformat(), employer_id]):
            for back in range(min((today - date.fromisoformat(last)).days, _MOST_DAYS_SEARCHED)):
                want(store, each, "payday", today - timedelta(days=back))


def compared(store: Store, return_id: int) -> str | None:
    """How the return stood, here and at IR, when both last said the same."""
    seen: str | None = store.rows("SELECT compared FROM returns WHERE id = ?", [return_id])[0][0]
    return seen


def set_compared(store: Store, return_id: int, seen: str | None) -> None:
    store.write("UPDATE returns SET compared = ?1 WHERE id = ?2 AND compared IS NOT ?1", [seen, return_id])


def first_sought(store: Store, return_id: int, uploaded: datetime) -> Moment | None:
    """When IR was first asked about the upload of that time."""
    (kept,) = store.rows("SELECT first_sought FROM returns WHERE id = ?", [return_id])[0]
    times = [datetime.fromisoformat(each) for each in json.loads(kept or "[]")]
    return Moment(*times[1:]) if times[:1] == [uploaded] else None


def note_sought(store: Store, return_id: int, uploaded: datetime, now: Moment) -> None:
    if first_sought(store, return_id, uploaded) is None:
        times = [each.isoformat() for each in (uploaded, now.here, now.at_ir) if each]
        store.update("returns", return_id, first_sought=to_json(times))
