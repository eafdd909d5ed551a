"""Connections to a database file, plain or encrypted."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from payday_desktop.store.encryption import cipher
from payday_desktop.store.encryption.cipher import Key

BUSY_SECONDS = 60
SIDE_FILES = ("-wal", "-shm", "-journal")
_CANNOT_WRITE = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN)
_WITHOUT_LOCKS = "win32-none" if sys.platform == "win32" else "unix-none"


def code_of(failure: sqlite3.Error) -> int:
    return getattr(failure, "sqlite_errorcode", 0) & 0xFF


def cannot_write(failure: sqlite3.Error) -> bool:
    return code_of(failure) in _CANNOT_WRITE


def is_damage(failure: sqlite3.Error) -> bool:
    return code_of(failure) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def connect(path: Path, key: Key | None = None) -> sqlite3.Connection:
    """Connect to a file, making it readable by its owner alone if it is new."""
    if not path.exists():
        path.touch(mode=0o600)
    return cipher.connect(path, key, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False)


def with_named_rows(key: Key | None, path: Path) -> sqlite3.Connection:
    connection = connect(path, key)
    connection.row_factory = cipher.row_type(key)
    return connection


def _reader(path: Path, key: Key | None, how: str) -> sqlite3.Connection:
    address = path.resolve().as_uri().removeprefix("file:")
    # SQLite wants a Windows share, //server/folder, behind an empty authority.
    address = address if address.startswith("///") else f"//{address}"
    options = {"timeout": BUSY_SECONDS, "isolation_level": None, "check_same_thread": False}
    return cipher.connect(f"file:{address}?mode=ro{how}", key, uri=True, **options)


def look_only(path: Path, key: Key | None) -> sqlite3.Connection:
    """For a folder that is full or read-only, where SQLite cannot make the files that it reads through."""
    log = Path(f"{path}-wal")
    if not log.exists() or not log.stat().st_size:
        return _reader(path, key, "&immutable=1")
    connection = _reader(path, key, f"&vfs={_WITHOUT_LOCKS}")
    # The log's index is then kept in memory.
    connection.execute("PRAGMA locking_mode = EXCLUSIVE")
    return connection


def read_only(path: Path, key: Key | None = None) -> sqlite3.Connection:
    connection = _reader(path, key, "")
    try:
        connection.execute("PRAGMA schema_version").fetchall()
    except sqlite3.Error as failure:
        connection.close()
        if not cannot_write(failure):
            raise
        return look_only(path, key)
    return connection


def fits(path: Path, key: Key | None) -> bool:
    """Whether the key opens the file's first page. There may be damage further on."""
    try:
        with closing(read_only(path, key)):
            return True
    except sqlite3.DatabaseError as failure:
        if not is_damage(failure):
            raise
        return code_of(failure) != sqlite3.SQLITE_NOTADB


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def copy_rows(source: sqlite3.Connection, destination: sqlite3.Connection) -> None:
    """Copy a plain database into an empty encrypted one, or the reverse, which the backup API refuses.

    `sqlcipher_export` would need SQLCipher to open a file that Python's own SQLite has open, and two copies
    of SQLite in one process break each other's locks.
    """
    source.execute("SAVEPOINT copying")
    try:
        schema = source.execute("SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL").fetchall()
        own = [(kind, name, sql) for kind, name, sql in schema if not name.startswith("sqlite_")]
        destination.execute("BEGIN")
        for kind, name, sql in own:
            if kind == "table":
                destination.execute(sql)
                _copy_table(source, destination, name)
        if any(name == "sqlite_sequence" for _, name, _ in schema):
            destination.execute("DELETE FROM sqlite_sequence")
            _copy_table(source, destination, "sqlite_sequence")
        # After the rows, which the triggers would refuse.
        for kind, _, sql in own:
            if kind != "table":
                destination.execute(sql)
        (version,) = source.execute("PRAGMA user_version").fetchone()
        destination.execute(f"PRAGMA user_version = {version:d}")
        destination.execute("COMMIT")
    finally:
        if source.in_transaction:
            source.execute("RELEASE copying")


def _copy_table(source: sqlite3.Connection, destination: sqlite3.Connection, table: str) -> None:
    names = [_quoted(name) for (name,) in source.execute("SELECT name FROM pragma_table_info(?)", [table])]
    columns, marks = ", ".join(names), ", ".join("?" * len(names))
    # Not by an index, because some tables are read in the order that their rows were added.
    with closing(source.execute(f"SELECT {columns} FROM {_quoted(table)} NOT INDEXED")) as rows:
        destination.executemany(f"INSERT INTO {_quoted(table)} ({columns}) VALUES ({marks})", rows)
