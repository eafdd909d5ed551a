"""The clerk's answers to queries. They belong to the return, so a correction does not ask them again."""

from collections.abc import Iterable, Mapping
from datetime import datetime

from payday_desktop.domain.submission.queries import Answer
from payday_desktop.store.database import Store


def keys(store: Store, return_id: int) -> frozenset[str]:
    return frozenset(key for (key,) in store.rows("SELECT key FROM answers WHERE return_id = ?", [return_id]))


def given(store: Store, return_id: int) -> list[Answer]:
    """The oldest first."""
    sql = "SELECT question, who, answered_at FROM answers WHERE return_id = ? ORDER BY rowid"
    rows = store.rows(sql, [return_id])
    return [Answer(question, who, datetime.fromisoformat(when)) for question, who, when in rows]


def add(store: Store, return_id: int, answers: Mapping[str, Answer]) -> None:
    rows = ((return_id, key, each.question, each.who, each.when.isoformat()) for key, each in answers.items())
    with store.writing() as db:
        db.conn.executemany("INSERT OR IGNORE INTO answers VALUES (?, ?, ?, ?, ?)", rows)


def remove(store: Store, return_id: int, answered: Iterable[str]) -> None:
    with store.writing() as db:
        sql = "DELETE FROM answers WHERE return_id = ? AND key = ?"
        db.conn.executemany(sql, ((return_id, key) for key in answered))
