"""Opening the SQLite file safely, and writing to it in transactions."""

import json
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from payday_desktop import logs
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import R, Record, from_stored, to_stored
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import BUSY_SECONDS, cannot_write, code_of, is_damage, look_only
from payday_desktop.store.connecting import connect as connect
from payday_desktop.store.connecting import read_only as read_only
from payday_desktop.store.encryption.cipher import Key, row_type
from payday_desktop.store.migrations import NAME, RECORD_FORMAT, migrations, step_names

if TYPE_CHECKING:
    from sqlite_utils import Database

FILE_NAME = "payday.sqlite3"
_LARGE_WRITE_KILOBYTES = 32_000
_DECRYPTED_KILOBYTES = 64_000

to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Damaged(Problem):
    def __init__(self, path: Path) -> None:
        super().__init__(
            tr(
                "{path} is damaged, or is not a Payday Desktop file. It has not been changed. "
                "Restore a backup, from the window or with “payday restore”.",
                path=path,
            )
        )


class TooNew(Problem):
    def __init__(self, path: Path) -> None:
        super().__init__(
            tr(
                "{path} was written by a newer version of Payday Desktop. It has not been changed. "
                "Install the latest version to open it.",
                path=path,
            )
        )


class Busy(Problem):
    def __init__(self) -> None:
        super().__init__(tr("Another program is using the data file. Let it finish, then try again."))


def dump(record: Record) -> str:
    return to_json(to_stored(record))


def load(record_type: type[R], cells: str) -> R:
    return from_stored(record_type, json.loads(cells))


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    """When two processes switch a new file at once, SQLite fails one of them rather than make it wait."""
    deadline = time.monotonic() + BUSY_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as failure:
            if code_of(failure) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.01)


def _require_known_format(connection: sqlite3.Connection, path: Path) -> None:
    if connection.execute("PRAGMA user_version").fetchone()[0] > RECORD_FORMAT:
        raise TooNew(path)


def pending_steps(path: Path, *, thorough: bool = False, key: Key | None = None) -> list[str]:
    """The migrations a file still needs. Refuses a damaged or newer file without writing to it."""
    try:
        with closing(read_only(path, key)) as connection:
            tables = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
            if thorough and connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                raise Damaged(path)
            if not tables:
                return step_names()
            rows = connection.execute("SELECT migration_set, name FROM _sqlite_migrations").fetchall()
            _require_known_format(connection, path)
    except sqlite3.DatabaseError as failure:
        raise explain(failure, path) or Damaged(path) from failure
    if {owner for owner, _ in rows} - {NAME}:
        raise Damaged(path)
    applied, known = {name for _, name in rows}, step_names()
    if applied - set(known):
        raise TooNew(path)
    return [name for name in known if name not in applied]


def explain(failure: sqlite3.Error, path: Path) -> Problem | None:
    if cannot_write(failure):
        return Problem(
            tr(
                "The last change could not be stored in {folder}: {cause}. Everything before it is safe. "
                "Check that the disk has room and that you may write there, then try again.",
                folder=path.parent,
                cause=failure,
            )
        )
    if is_damage(failure):
        return Damaged(path)
    if code_of(failure) == sqlite3.SQLITE_BUSY:
        return Busy()
    if str(failure).startswith("locked:"):
        return Problem(tr("That has been sent to IR, so it cannot be changed or removed."))
    return None


class Store:
    """The database. Each thread gets its own connection."""

    # Checking every page of a larger file would delay the window, so that is left to the daily backup.
    _CHECKED_AT_START = 8 * 2**20

    def __init__(
        self,
        path: Path,
        before_migrating: Callable[["Store"], object] = lambda _: None,
        *,
        key: Key | None = None,
    ) -> None:
        self.path, self.key = path, key
        self._opening = threading.RLock()
        self._looking: set[int] = set()
        self._connections: dict[int, sqlite3.Connection] = {}
        self._databases: dict[sqlite3.Connection, Database] = {}
        self._files: dict[int, int | None] = {}
        size = path.stat().st_size if path.exists() else 0
        pending = (
            pending_steps(path, thorough=size < self._CHECKED_AT_START, key=key) if size else step_names()
        )
        try:
            if pending and pending != step_names():
                before_migrating(self)
            if pending:
                self.migrate()
        except BaseException:
            self.close()
            raise

    def migrate(self) -> None:
        """All steps or none, and one process at a time."""
        try:
            with logs.step("upgrading the data"), self.writing() as db:
                migrations().apply(db)
        except Problem:
            raise
        except Exception as failure:
            raise Problem(
                tr(
                    "{path} could not be upgraded for this version ({cause}). Your data has not been "
                    "changed, and the version you had before still opens it.",
                    path=self.path,
                    cause=failure,
                )
            ) from failure

    def _file(self) -> int | None:
        try:
            return self.path.stat().st_ino
        except OSError:
            return None

    def _is_replaced(self, thread: int) -> bool:
        """A restore sets a damaged file aside, and whatever was then written to that one would be lost."""
        if self._connections[thread].in_transaction:
            return False
        return self._file() not in (self._files[thread], None)

    def _connect(self) -> sqlite3.Connection:
        connection = connect(self.path, self.key)
        try:
            _use_write_ahead_log(connection)
            # FULL makes each commit survive a power cut, which "sending" depends on.
            for pragma in ("synchronous = FULL", "fullfsync = ON", "foreign_keys = ON"):
                connection.execute(f"PRAGMA {pragma}")
            if self.key:
                # A page that falls out of the cache has to be decrypted again.
                connection.execute(f"PRAGMA cache_size = -{_DECRYPTED_KILOBYTES}")
        except BaseException:
            connection.close()
            raise
        return connection

    @property
    def connection(self) -> sqlite3.Connection:
        thread = threading.get_ident()
        if thread not in self._connections or self._is_replaced(thread):
            with self._opening:
                self._looking.discard(thread)
                try:
                    connection = self._connect()
                except sqlite3.Error as failure:
                    if not cannot_write(failure):
                        raise
                    connection = look_only(self.path, self.key)
                    self._looking.add(thread)
                self._files[thread] = self._file()
                self._row_type = row_type(self.key)
                self._connections[thread] = connection
        return self._connections[thread]

    @property
    def is_looking_only(self) -> bool:
        """The folder was full or read-only when it was last tried."""
        return bool(self._looking)

    def _try_writing_again(self) -> None:
        """Room may have been made. A thread that is still only looking would not see what is written."""
        thread = threading.get_ident()
        if thread in self._looking:
            self._connections.pop(thread).close()
            self._looking.discard(thread)
            self._connect().close()
        for other in list(self._looking):
            self._files[other] = -1

    @contextmanager
    def closed(self) -> Iterator[None]:
        """While the file is being replaced. Another thread that wants it waits."""
        with self._opening:
            self.close()
            yield

    @property
    def db(self) -> "Database":
        """Opening the window only reads, and so need not wait for sqlite-utils to be imported."""
        if (connection := self.connection) not in self._databases:
            from sqlite_utils import Database

            self._databases[connection] = Database(connection, execute_plugins=False, strict=True)
        return self._databases[connection]

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn a full disk, damage or a locked record into a message for the clerk."""
        try:
            yield
        except sqlite3.Error as failure:
            if problem := explain(failure, self.path):
                raise problem from failure
            raise

    @contextmanager
    def writing(self) -> Iterator["Database"]:
        """A transaction, which may nest."""
        with self.explained():
            if self._looking:
                self._try_writing_again()
            db = self.db
            if db.conn.in_transaction:
                with db.atomic():
                    yield db
                return
            # `atomic` alone would read first and lock later, and fail if another process wrote in between.
            db.conn.execute("BEGIN IMMEDIATE")
            try:
                # A newer version may have upgraded the file since this one opened it.
                _require_known_format(db.conn, self.path)
                yield db
                db.conn.execute("COMMIT")
            finally:
                db.conn.rollback()

    def write_if_free(self, write: Callable[[], object]) -> bool:
        """For what can as well be stored later. Gives False at once if another program is writing."""
        connection = self.connection
        connection.execute("PRAGMA busy_timeout = 0")
        try:
            write()
        except Busy:
            return False
        finally:
            connection.execute(f"PRAGMA busy_timeout = {BUSY_SECONDS * 1000:.0f}")
        return True

    @contextmanager
    def with_more_cache(self) -> Iterator[None]:
        """For one large write. Kept for good, the cache would fill as the clerk looks through old paydays."""
        (usual,) = self.connection.execute("PRAGMA cache_size").fetchone()
        self.connection.execute(f"PRAGMA cache_size = {min(usual, -_LARGE_WRITE_KILOBYTES)}")
        try:
            yield
        finally:
            self.connection.execute(f"PRAGMA cache_size = {usual}")

    @property
    def rows_changed(self) -> int:
        """By this thread, so far."""
        return self.connection.total_changes

    def mark(self) -> object:
        """Equal to an earlier mark only if nothing has been written since, by this thread or anyone else."""
        # A restore by this thread moves only the schema's version.
        versions = [self.rows(f"PRAGMA {name}")[0][0] for name in ("data_version", "schema_version")]
        return self.connection, self.rows_changed, versions

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[sqlite3.Row]:
        with self.explained():
            cursor = self.connection.cursor()
            cursor.row_factory = self._row_type
            return cursor.execute(sql, parameters).fetchall()

    def write(self, sql: str, parameters: Sequence[Any] = ()) -> sqlite3.Cursor:
        with self.writing() as db:
            return db.execute(sql, parameters)

    def insert(self, table: str, **columns: Any) -> int:
        """Add a row and give its id.

        This and `update` run for each person in an import, where sqlite-utils' tables would be slower.
        """
        marks = ", ".join("?" * len(columns))
        sql = f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({marks})"
        return self.write(sql, list(columns.values())).lastrowid or 0

    def update(self, table: str, row_id: int, **columns: Any) -> None:
        assignments = ", ".join(f"{name} = ?" for name in columns)
        self.write(f"UPDATE {table} SET {assignments} WHERE id = ?", [*columns.values(), row_id])

    def close(self) -> None:
        self._databases.clear()
        self._looking.clear()
        while self._connections:
            self._connections.popitem()[1].close()
