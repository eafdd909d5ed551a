"""IR's notices in the database. An event is stored once however often IR sends it."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.staff.notices import Notice, NoticeState, StoredNotice
from payday_desktop.i18n import tr
from payday_desktop.store.database import Store, dump, load


def add(store: Store, employer_id: int, notices: Iterable[Notice]) -> int:
    """Gives how many were new."""
    sql = """INSERT INTO notices (employer_id, event_id, issued, state, cells) VALUES (?, ?, ?, 'new', ?)
             ON CONFLICT DO NOTHING"""
    rows = [(employer_id, each.event_id, str(each.issued or ""), dump(each)) for each in notices]
    with store.writing() as db:
        return db.conn.executemany(sql, rows).rowcount if rows else 0


def _select(store: Store, where: str, *parameters: object) -> list[StoredNotice]:
    return [
        StoredNotice(row["id"], row["employer_id"], load(Notice, row["cells"]), NoticeState(row["state"]))
        for row in store.rows(f"SELECT * FROM notices WHERE {where}", parameters)
    ]


def get(store: Store, notice_id: int) -> StoredNotice:
    if 0 < notice_id < 2**63 and (found := _select(store, "id = ?", notice_id)):
        return found[0]
    raise Problem(tr("That notice is no longer on this computer."))


def listed(store: Store, employer_id: int, since: date | None = None) -> list[StoredNotice]:
    """New ones first, then the latest first."""
    where = "employer_id = ? AND issued >= ? ORDER BY state != 'new', issued DESC, id DESC"
    return _select(store, where, employer_id, str(since or ""))


def waiting(store: Store, employer_id: int) -> list[Notice]:
    """Those not yet acted on, the oldest first."""
    where = "state = 'new' AND employer_id = ? ORDER BY issued, id"
    return [stored.notice for stored in _select(store, where, employer_id)]


def acted_on(store: Store, employer_id: int, types: Sequence[str]) -> list[Notice]:
    where = f"state != 'new' AND employer_id = ? AND cells ->> 'type' IN ({', '.join('?' * len(types))})"
    return [stored.notice for stored in _select(store, where, employer_id, *types)]


def set_state(store: Store, notice_id: int, state: NoticeState) -> None:
    store.update("notices", notice_id, state=state)


def checked_at(store: Store, employer_id: int) -> datetime | None:
    rows = store.rows("SELECT checked_at FROM notice_checks WHERE employer_id = ?", [employer_id])
    return datetime.fromisoformat(rows[0][0]) if rows else None


def set_checked(store: Store, employer_id: int, when: datetime) -> None:
    row = {"employer_id": employer_id, "checked_at": when.isoformat()}
    with store.writing() as db:
        db.table("notice_checks").insert(row, replace=True)
