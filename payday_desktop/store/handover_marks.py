"""A file beside the database for each employer that is handed over, which restoring a backup cannot undo."""

import hashlib
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path

from payday_desktop import renaming
from payday_desktop.store import handovers
from payday_desktop.store.database import Store, read_only


def _path(folder: Path, identity: Sequence[str]) -> Path:
    return folder / "handed-over" / hashlib.sha256(" ".join(identity).encode()).hexdigest()[:32]


def put(folder: Path, identity: Sequence[str], when: datetime) -> None:
    path = _path(folder, identity)
    path.parent.mkdir(mode=0o700, exist_ok=True)
    path.write_text(when.isoformat(), encoding="utf-8")


def remove(folder: Path, identity: Sequence[str]) -> None:
    # One that is left behind can only lock a restored employer, which the clerk can take back.
    with suppress(OSError):
        renaming.remove(_path(folder, identity))


def carry_over(restored: Store, replaced: Path, now: datetime) -> None:
    """Lock, in a restored backup, whoever has been handed over from this folder."""
    folder = replaced.parent
    # Version 1.0.0 left no marks, so the replaced data is asked too, if it can still be read.
    with suppress(sqlite3.DatabaseError), closing(read_only(replaced, restored.key)) as connection:
        sql = "SELECT handed_at, ird, account_id, gateway FROM handovers JOIN employers ON id = employer_id"
        for handed_at, *identity in connection.execute(sql):
            put(folder, identity, datetime.fromisoformat(handed_at))
    for employer_id, *identity in restored.rows("SELECT id, ird, account_id, gateway FROM employers"):
        if (path := _path(folder, identity)).exists():
            try:
                when = datetime.fromisoformat(path.read_text(encoding="utf-8"))
            except ValueError:
                when = now
            handovers.note(restored, employer_id, when)
