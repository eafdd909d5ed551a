"""Every attempt to tell IR something, with its exact request and reply."""

import sqlite3
import zlib
from datetime import datetime
from typing import Any, Literal

from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.returns import State
from payday_desktop.store import handovers
from payday_desktop.store.database import Store

Direction = Literal["request", "reply"]


def _attempt(row: sqlite3.Row) -> Attempt:
    converted: dict[str, Any] = {
        "state": State(row["state"]),
        "arrived": bool(row["arrived"]),
        "started_at": datetime.fromisoformat(row["started_at"]),
        "finished_at": row["finished_at"] and datetime.fromisoformat(row["finished_at"]),
        "ir_started_at": row["ir_started_at"] and datetime.fromisoformat(row["ir_started_at"]),
    }
    return Attempt(**dict(row) | converted)


def begin(
    store: Store,
    *,
    employer_id: int,
    kind: str,
    subject: str,
    operation: str,
    title: str,
    who: str,
    when: datetime,
    request: bytes,
    memo: str = "",
    state: State = State.SENDING,
    ir_time: datetime | None = None,
) -> Attempt:
    with store.writing():
        handovers.require_kept(store, employer_id)
        attempt_id = store.insert(
            "attempts",
            employer_id=employer_id,
            kind=kind,
            subject=subject,
            operation=operation,
            title=title,
            memo=memo,
            state=state,
            who=who,
            started_at=when.isoformat(),
            ir_started_at=ir_time and ir_time.isoformat(),
        )
        keep(store, attempt_id, "request", request)
    return get(store, attempt_id)


def keep(store: Store, attempt_id: int, direction: Direction, message: bytes) -> None:
    store.insert("messages", attempt_id=attempt_id, direction=direction, deflated=zlib.compress(message, 1))


def finish(
    store: Store, attempt: Attempt, state: State, message: str, when: datetime, arrived: bool = False
) -> None:
    store.update(
        "attempts",
        attempt.id,
        state=state,
        message=message,
        finished_at=when.isoformat(),
        arrived=int(arrived or attempt.arrived),
    )


def get(store: Store, attempt_id: int) -> Attempt:
    return _attempt(store.rows("SELECT * FROM attempts WHERE id = ?", [attempt_id])[0])


def message(store: Store, attempt_id: int, direction: Direction, most_bytes: int = 0) -> bytes:
    rows = store.rows(
        "SELECT deflated FROM messages WHERE attempt_id = ? AND direction = ?", [attempt_id, direction]
    )
    return zlib.decompressobj().decompress(rows[0]["deflated"], most_bytes) if rows else b""


def in_state(store: Store, state: State, employer_id: int | None = None) -> list[Attempt]:
    """Attempts that are sending, unconfirmed or exported, the oldest first."""
    sql = """SELECT * FROM attempts WHERE state IN ('sending', 'unconfirmed', 'exported')
             AND state = ? AND employer_id = coalesce(?, employer_id) ORDER BY id"""
    return [_attempt(row) for row in store.rows(sql, [state, employer_id])]


def history(store: Store, employer_id: int, subject: str | None = None) -> list[Attempt]:
    """The newest first."""
    about, parameters = (" AND subject = ?", [subject]) if subject else ("", [])
    sql = f"SELECT * FROM attempts WHERE employer_id = ?{about} ORDER BY id DESC"
    return [_attempt(row) for row in store.rows(sql, [employer_id, *parameters])]
