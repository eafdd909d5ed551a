"""Copies of the database, made through SQLite's backup API so that they are whole even while it is in use."""

import re
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path

from payday_desktop import leftovers, logs, renaming
from payday_desktop.store.connecting import copy_rows
from payday_desktop.store.database import Store, connect, pending_steps
from payday_desktop.store.encryption import cipher
from payday_desktop.store.encryption.cipher import Key

KEPT_OF_EACH_OCCASION = 14
_STAMP = "%Y%m%d-%H%M%S-%f"


class Occasion(StrEnum):
    DAILY = "daily"
    MANUAL = "manual"
    UPGRADE = "upgrade"
    RESTORE = "restore"


_NAME = re.compile(rf"payday-(\d{{8}}-\d{{6}}-\d{{6}})-({'|'.join(Occasion)})\.sqlite3")


@dataclass(frozen=True, slots=True)
class Backup:
    path: Path
    made_at: datetime
    occasion: Occasion


def folder_beside(database: Path) -> Path:
    return database.parent / "backups"


def listed(database: Path) -> list[Backup]:
    """The newest first."""
    paths = sorted(folder_beside(database).glob("payday-*"), reverse=True)
    return [
        Backup(path, datetime.strptime(found[1], _STAMP).replace(tzinfo=UTC), Occasion(found[2]))
        for path in paths
        if (found := _NAME.fullmatch(path.name))
    ]


def require_sound(copied: sqlite3.Connection) -> None:
    if copied.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        failure = sqlite3.DatabaseError("the copy fails its check")
        failure.sqlite_errorcode = sqlite3.SQLITE_CORRUPT
        raise failure


def copy(
    source: sqlite3.Connection,
    target: Path,
    source_key: Key | None = None,
    key: Key | None = None,
    *,
    stamped: bool = False,
) -> None:
    """Write a checked copy. A copy cut short or found damaged never takes the target's name."""
    partial = target.with_name(f"{target.name}.partial")
    try:
        renaming.remove(partial)
        with closing(connect(partial, key)) as destination:
            if bool(source_key) == bool(key):
                source.backup(destination)
            else:
                copy_rows(source, destination)
            destination.execute("PRAGMA journal_mode = DELETE")
            require_sound(destination)
        if stamped:
            cipher.stamp(partial)
        renaming.replace(partial, target)
    finally:
        renaming.remove(partial)


def write(store: Store, target: Path, own_key: Key | None = None) -> None:
    """Raises `Damaged` if the fault is in the data, and `OSError` if it is where the copy goes."""
    in_use = leftovers.in_use(store.path.parent, target.with_name(f"{target.name}.partial"))
    with logs.step("backup: copying the data"), store.explained(), in_use:
        try:
            copy(store.connection, target, store.key, own_key or store.key, stamped=bool(own_key))
        except sqlite3.OperationalError as failure:
            raise OSError(0, str(failure)) from failure


def make(store: Store, occasion: Occasion, now: datetime) -> Backup:
    folder = folder_beside(store.path)
    folder.mkdir(mode=0o700, exist_ok=True)
    path = folder / f"payday-{now.astimezone(UTC):{_STAMP}}-{occasion}.sqlite3"
    write(store, path)
    logs.log.info("backup: kept %s", path.name)
    others = [backup for backup in listed(store.path) if backup.occasion == occasion and backup.path != path]
    for old in others[KEPT_OF_EACH_OCCASION - 1 :]:
        with suppress(OSError):
            old.path.unlink()
    return Backup(path, now, occasion)


def overwrite(store: Store, source: Path) -> None:
    """Through SQLite, because Windows will not replace a file that is open."""
    with closing(connect(source, store.key)) as connection:
        connection.backup(store.connection)


def is_usable(path: Path, key: Key | None = None) -> bool:
    """Raises for a damaged or newer file; False for an empty one."""
    return (
        path.is_file()
        and path.stat().st_size > 0
        and "m001_returns" not in pending_steps(path, thorough=True, key=key)
    )
