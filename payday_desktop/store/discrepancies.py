"""The differences that were found between IR's books and ours."""

import sqlite3
from collections.abc import Iterable
from dataclasses import asdict
from datetime import date
from typing import Any

from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.store.database import Store

# The condition that a discrepancy is about a row of `returns`.
CONCERNS = """discrepancies.employer_id = returns.employer_id AND discrepancies.form = returns.form
    AND discrepancies.day = returns.day AND (discrepancies.return_id = returns.id
        OR returns.submission_key IN (discrepancies.submission_key, earlier_key))"""


def _discrepancy(row: sqlite3.Row) -> Discrepancy:
    converted: dict[str, Any] = {
        "kind": Kind(row["kind"]),
        "day": date.fromisoformat(row["day"]),
        "dismissed": bool(row["dismissed"]),
    }
    return Discrepancy(**dict(row) | converted)


def waiting(store: Store, employer_id: int | None = None) -> list[Discrepancy]:
    sql = """SELECT * FROM discrepancies
             WHERE NOT dismissed AND employer_id = coalesce(?, employer_id) ORDER BY id"""
    return [_discrepancy(row) for row in store.rows(sql, [employer_id])]


def on(store: Store, employer_id: int, form: str, day: date | None) -> list[Discrepancy]:
    """Those that were dismissed too."""
    sql = "SELECT * FROM discrepancies WHERE employer_id = ? AND form = ? AND day = ? ORDER BY id"
    return [_discrepancy(row) for row in store.rows(sql, [employer_id, form, str(day)])]


def add(store: Store, found: Iterable[Discrepancy]) -> None:
    """One that is known already keeps its number, and stays dismissed."""
    for each in found:
        if each.identity not in {old.identity for old in on(store, each.employer_id, each.form, each.day)}:
            store.insert("discrepancies", **asdict(each) | {"id": None, "day": each.day.isoformat()})


def remove(store: Store, gone: Iterable[Discrepancy]) -> None:
    for each in gone:
        store.write("DELETE FROM discrepancies WHERE id = ?", [each.id])


def dismiss(store: Store, discrepancy: Discrepancy) -> None:
    store.update("discrepancies", discrepancy.id, dismissed=1)


def clear(store: Store, return_id: int, *kinds: Kind) -> None:
    """Forget those about a return that has just changed. Any that still holds is found again."""
    sql = f"""DELETE FROM discrepancies WHERE kind IN ({", ".join("?" * len(kinds))}) AND NOT dismissed
              AND EXISTS (SELECT 1 FROM returns WHERE returns.id = ? AND {CONCERNS})"""
    store.write(sql, [*kinds, return_id])


def note_separate(store: Store, stored: StoredReturn, other: str) -> None:
    """The clerk has said that this and `other`, a uid or a key, were both paid."""
    store.write("INSERT OR IGNORE INTO separate_pays VALUES (?, ?)", [stored.id, other])


def separate_from(store: Store, stored: StoredReturn) -> set[str]:
    sql = "SELECT other FROM separate_pays WHERE return_id = ?"
    return {other for (other,) in store.rows(sql, [stored.id])}
