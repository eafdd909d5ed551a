"""The record of wages paid, and of payslips and journals saved."""

import sqlite3
from collections.abc import Iterable, Sequence
from datetime import date, datetime

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payouts import How, Payout, Step
from payday_desktop.domain.submission.returns import REVERSED_BY_IR, StoredReturn
from payday_desktop.store import settings
from payday_desktop.store.database import Store, load

Amount = tuple[str, str, int]


def _select(store: Store, where: str, parameters: Sequence[object]) -> list[Payout]:
    return [
        Payout(
            row["id"],
            row["payday"],
            date.fromisoformat(row["day"]),
            How(row["how"]),
            row["covers"],
            row["revision_id"],
            row["made_at"] and datetime.fromisoformat(row["made_at"]),
            bool(row["undone_at"]),
        )
        for row in store.rows(f"SELECT * FROM payouts WHERE {where} ORDER BY id", parameters)
    ]


def of_paydays(store: Store, step: Step, uids: Sequence[str]) -> list[Payout]:
    """The oldest first, with those that were undone."""
    return _select(store, f"step = ? AND payday IN ({', '.join('?' * len(uids))})", [step, *uids])


def between(store: Store, employer_id: int, step: Step, first: date, last: date) -> list[Payout]:
    where = "employer_id = ? AND step = ? AND day BETWEEN ? AND ? AND undone_at IS NULL"
    return _select(store, where, [employer_id, step, first.isoformat(), last.isoformat()])


def amounts(store: Store, payout: Payout) -> list[Amount]:
    sql = "SELECT key, name, cents FROM payout_amounts WHERE payout_id = ? ORDER BY rowid"
    return [tuple(row) for row in store.rows(sql, [payout.id])]


def lines(store: Store, payout: Payout) -> list[PayLine]:
    """Of the revision that stands for its amounts, if one does."""
    sql = "SELECT cells FROM lines WHERE revision_id = ? ORDER BY position"
    return [load(PayLine, cells) for (cells,) in store.rows(sql, [payout.revision_id])]


def add(
    store: Store,
    stored: StoredReturn,
    step: Step,
    how: How,
    entries: Iterable[Amount],
    *,
    payday: str,
    covers: str,
    who: str,
    when: datetime,
    revision_id: int | None = None,
) -> None:
    with store.writing() as db:
        payout_id = store.insert(
            "payouts",
            employer_id=stored.employer_id,
            payday=payday,
            day=str(stored.day),
            step=step,
            how=how,
            covers=covers,
            revision_id=revision_id,
            who=who,
            made_at=when.isoformat(),
        )
        db.conn.executemany(
            "INSERT INTO payout_amounts VALUES (?, ?, ?, ?)", ((payout_id, *each) for each in entries)
        )


def undo(store: Store, payout: Payout, when: datetime) -> None:
    """What was later found to need nothing more rested on it, so that is undone too."""
    sql = """UPDATE payouts SET undone_at = ?1 WHERE undone_at IS NULL AND (id = ?2 OR id > ?2
             AND (payday, step) = (SELECT payday, step FROM payouts WHERE id = ?2))"""
    store.write(sql, [when.isoformat(), payout.id])


def note_restored(store: Store, when: datetime) -> None:
    settings.put(store, "restored_at", when.isoformat())


def restored_at(store: Store) -> datetime | None:
    """When this record was last replaced by a backup's, which may lack the latest payments."""
    when = settings.get(store, "restored_at")
    return datetime.fromisoformat(when) if when else None


def recently_filed(store: Store, since: date) -> list[sqlite3.Row]:
    """Every employer's paydays and corrections that were filed from here, each with the steps taken."""
    return store.rows(
        f"""WITH recent (revision_id) AS (
                SELECT revisions.id FROM employers CROSS JOIN returns ON employer_id = employers.id
                    CROSS JOIN revisions ON return_id = returns.id
                WHERE form = 'payday' AND day >= ?1 AND purpose = 'original' AND line_count
                UNION ALL SELECT id FROM revisions WHERE filed_at >= ?1 AND purpose != 'original')
            SELECT employer_id, return_id, day, line_count,
                (SELECT group_concat(step) FROM payouts
                 WHERE covers = uid || '/' || number || '/' || edits AND undone_at IS NULL) AS done,
                employers.cells ->> 'no_journal' AS no_journal
            FROM recent CROSS JOIN revisions ON revisions.id = recent.revision_id
                CROSS JOIN returns ON returns.id = return_id
                CROSS JOIN employers ON employers.id = employer_id
            WHERE state = 'filed' AND form = 'payday' AND route IN ('gateway', 'myir', 'here')
                AND ir_status IS NOT '{REVERSED_BY_IR}' AND employers.cells ->> 'only_files' IS NULL
                AND NOT EXISTS (SELECT 1 FROM revisions AS later
                                WHERE later.return_id = returns.id AND later.number > revisions.number)
                AND (purpose != 'reversal' OR EXISTS (
                    SELECT 1 FROM payouts WHERE payday = uid AND how != 'no_change' AND undone_at IS NULL))
            """,
        [since.isoformat()],
    )
