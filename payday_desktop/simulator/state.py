"""What the gateway remembers: one SQLite file, which several gateways may share."""

import sqlite3
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

Database = sqlite3.Connection
Connect = Callable[[Path], Database]

_PATIENCE_SECONDS = 60


def _plain(path: Path) -> Database:
    db = sqlite3.connect(path, timeout=_PATIENCE_SECONDS, isolation_level=None)
    db.row_factory = sqlite3.Row
    return db


class State:
    def __init__(self, folder: Path, connect: Connect | None = None) -> None:
        """`connect` opens the file, for a caller who keeps it encrypted."""
        self._open = connect or _plain
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._path = folder / "practice-gateway.sqlite3"
        if not self._path.exists():
            self._path.touch(mode=0o600)
        # Threads queue here rather than in SQLite, which waits by polling.
        self._turn = threading.Lock()

    def _connect(self) -> Database:
        db = self._open(self._path)
        # Still safe when a process is killed. Practice data need not outlive a power cut.
        db.execute("PRAGMA synchronous = OFF")
        return db

    def create(self, tables: Iterable[str]) -> None:
        with closing(self._connect()) as db:
            db.executescript(f"BEGIN IMMEDIATE; {';'.join(tables)}; COMMIT")

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """The file to oneself. Committed at the end, or undone by an exception. Not to be nested."""
        with self._turn, closing(self._connect()) as db, db:
            db.execute("BEGIN IMMEDIATE")
            yield db
