"""Opening balances. An employer has at most one set for each tax year."""

from collections.abc import Iterable
from datetime import date

from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.domain.pay.deadlines import tax_year_end, tax_year_start
from payday_desktop.store.database import Store, dump, load

_OF_YEAR = "opening_balances WHERE employer_id = ? AND as_at BETWEEN ? AND ?"


def _year(employer_id: int, day: date) -> list[object]:
    return [employer_id, tax_year_start(day).isoformat(), tax_year_end(day).isoformat()]


def as_at(store: Store, employer_id: int, day: date) -> date | None:
    """The date of the balances of the tax year that `day` is in."""
    rows = store.rows(f"SELECT as_at FROM {_OF_YEAR} LIMIT 1", _year(employer_id, day))
    return date.fromisoformat(rows[0][0]) if rows else None


def latest(store: Store, employer_id: int) -> date | None:
    (day,) = store.rows("SELECT max(as_at) FROM opening_balances WHERE employer_id = ?", [employer_id])[0]
    return date.fromisoformat(day) if day else None


def of_year(store: Store, employer_id: int, day: date) -> list[OpeningBalance]:
    rows = store.rows(f"SELECT cells FROM {_OF_YEAR} ORDER BY rowid", _year(employer_id, day))
    return [load(OpeningBalance, cells) for (cells,) in rows]


def of_person(store: Store, employer_id: int, dated: date, person: str) -> OpeningBalance | None:
    sql = "SELECT cells FROM opening_balances WHERE employer_id = ? AND as_at = ? AND person = ?"
    rows = store.rows(sql, [employer_id, dated.isoformat(), person])
    return load(OpeningBalance, rows[0][0]) if rows else None


def put(store: Store, employer_id: int, dated: date, balances: Iterable[OpeningBalance]) -> None:
    """In place of all that the tax year has."""
    with store.writing() as db:
        store.write(f"DELETE FROM {_OF_YEAR}", _year(employer_id, dated))
        db.conn.executemany(
            "INSERT INTO opening_balances VALUES (?, ?, ?, ?)",
            (
                (employer_id, dated.isoformat(), each.person, dump(each.changed(source_row=None)))
                for each in balances
            ),
        )
