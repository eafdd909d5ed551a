"""Leads: returns that IR may hold although our record of sending them was restored away or deleted."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path

from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.waiting import Moment
from payday_desktop.store.database import Store, read_only


@dataclass(frozen=True, slots=True)
class PossibleFiling:
    uid: str
    form: str
    day: date
    submission_key: str | None
    first_asked: Moment | None = None
    """It was sent before this, if at all."""
    has_lines: bool = False


# A return's trail changes whenever something of it is, or may have been, sent.
_TRAILS = """
    SELECT ird, account_id, gateway, uid, form, day, submission_key,
        coalesce((SELECT line_count > 0 FROM revisions WHERE return_id = returns.id
                  AND state NOT IN ('draft', 'rejected') ORDER BY number DESC), 0),
        (SELECT group_concat(filed_at) FROM revisions
         WHERE return_id = returns.id AND coalesce(route, '') NOT IN ('earlier', 'here')) AS filings,
        (SELECT group_concat(started_at) FROM attempts
         WHERE employer_id = employers.id AND subject = uid AND state != 'rejected') AS attempt
    FROM returns JOIN employers ON employers.id = employer_id
    WHERE day IS NOT NULL AND (filings IS NOT NULL OR attempt IS NOT NULL)
    UNION ALL
    SELECT ird, account_id, gateway, uid, form, day, submission_key, {has_lines}, 'lead', NULL
    FROM leads JOIN employers ON employers.id = employer_id"""


def _trails(connection: sqlite3.Connection) -> set[tuple[object, ...]]:
    # The data that is being replaced may not have been upgraded.
    columns = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info('leads')")}
    return set(connection.execute(_TRAILS.format(has_lines="has_lines" if "has_lines" in columns else "0")))


def gather(store: Store, replaced: Path) -> None:
    """Note whatever the replaced database had sent that this one knows nothing of."""
    try:
        with closing(read_only(replaced, store.key)) as connection:
            theirs = _trails(connection)
    except sqlite3.DatabaseError:
        return
    with store.writing() as db:
        db.conn.executemany(
            """INSERT OR REPLACE INTO leads SELECT id, ?4, ?5, ?6, ?7, NULL, NULL, ?8 FROM employers
               WHERE (ird, account_id, gateway) = (?1, ?2, ?3)""",
            [trail[:8] for trail in sorted(theirs - _trails(db.conn), key=repr)],
        )


def _lead(row: sqlite3.Row) -> PossibleFiling:
    times = [datetime.fromisoformat(each) for each in (row["asked_at"], row["ir_asked_at"]) if each]
    asked = Moment(*times) if times else None
    return PossibleFiling(
        row["uid"],
        row["form"],
        date.fromisoformat(row["day"]),
        row["submission_key"],
        asked,
        bool(row["has_lines"]),
    )


def of_employer(store: Store, employer_id: int) -> list[PossibleFiling]:
    """Those with keys come first, so that their returns are accounted for before the rest are looked for."""
    sql = "SELECT * FROM leads WHERE employer_id = ? ORDER BY day, submission_key IS NULL"
    return [_lead(row) for row in store.rows(sql, [employer_id])]


def note_asked(store: Store, lead: PossibleFiling, now: Moment) -> None:
    store.write(
        "UPDATE leads SET asked_at = ?, ir_asked_at = ? WHERE uid = ? AND day = ? AND asked_at IS NULL",
        [now.here.isoformat(), now.at_ir and now.at_ir.isoformat(), lead.uid, lead.day.isoformat()],
    )


def any_beside(store: Store, stored: StoredReturn) -> bool:
    """Whether a lead has this return's date, and so may be the same pay entered again."""
    sql = "SELECT 1 FROM leads WHERE employer_id = ? AND form = ? AND day = ?"
    return bool(store.rows(sql, [stored.employer_id, stored.form.key, str(stored.day)]))


def leave(store: Store, stored: StoredReturn) -> None:
    """Before a draft is deleted: if IR may have it, keep enough to go on looking."""
    if stored.doubtful and stored.day:
        store.write(
            "INSERT OR IGNORE INTO leads VALUES (?, ?, ?, ?, NULL, NULL, NULL, ?)",
            [
                stored.employer_id,
                stored.uid,
                stored.form.key,
                stored.day.isoformat(),
                bool(stored.latest.line_count),
            ],
        )


def drop(store: Store, lead: PossibleFiling) -> None:
    store.write("DELETE FROM leads WHERE uid = ? AND day = ?", [lead.uid, lead.day.isoformat()])


def doubt_everything(store: Store, employer_id: int | None = None) -> None:
    """Any unfiled return may have been filed from another copy of the data since this one was made."""
    theirs = "SELECT id FROM returns WHERE employer_id = coalesce(?, employer_id)"
    with store.writing():
        store.write(
            f"UPDATE revisions SET queued = 0 WHERE state != 'filed' AND return_id IN ({theirs})",
            [employer_id],
        )
        store.write(
            f"""UPDATE returns SET doubtful = 1
                WHERE id IN ({theirs}) AND id IN (SELECT return_id FROM revisions WHERE state != 'filed')""",
            [employer_id],
        )


Lead = PossibleFiling  # released name
