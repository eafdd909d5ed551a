"""Encrypting and decrypting every database in the data folder.

Each file is replaced whole, so it is always either plain or under the data's key, and the key files exist for
as long as any is encrypted. A marker tells the next start that some may still be plain.
"""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from payday_desktop import renaming
from payday_desktop.domain.progress import Progress
from payday_desktop.i18n import tr
from payday_desktop.store import backups
from payday_desktop.store.connecting import SIDE_FILES, cannot_write, code_of, connect, copy_rows, fits
from payday_desktop.store.database import FILE_NAME
from payday_desktop.store.encryption import cipher
from payday_desktop.store.encryption.cipher import Key

MARKER = "converting"
_SEALED = ".sealed"
_PIECE = 2**22
_PATIENCE_MILLISECONDS = 2000


def _partial(path: Path) -> Path:
    partial = path.with_name(f"{path.name}.partial")
    renaming.remove(partial)
    return partial


def convert(path: Path, old: Key | None, new: Key | None, ready: Callable[[], object] = lambda: None) -> None:
    """`ready` is called when the copy is whole and about to take the file's place."""
    partial = _partial(path)
    try:
        with closing(connect(path, old)) as source:
            source.execute(f"PRAGMA busy_timeout = {_PATIENCE_MILLISECONDS}")
            # This empties the log into the file, and fails if another process has the data open.
            source.execute("PRAGMA journal_mode = DELETE").fetchall()
            source.execute("BEGIN EXCLUSIVE")
            with closing(connect(partial, new)) as destination:
                destination.execute("PRAGMA journal_mode = OFF")
                copy_rows(source, destination)
                backups.require_sound(destination)
            ready()
            for ending in SIDE_FILES:
                renaming.remove(Path(f"{path}{ending}"))
            # The lock is kept to the end, except on Windows, which replaces no file that anybody has open.
            renaming.replace_durably(partial, path, release=source.close)
    finally:
        renaming.remove(partial)


def _seal(path: Path, key: Key) -> None:
    """A damaged file cannot be read as a database, so its bytes are kept inside an encrypted one."""
    sealed = Path(f"{path}{_SEALED}")
    partial = _partial(sealed)
    with closing(connect(partial, key)) as box, path.open("rb") as file:
        box.execute("PRAGMA journal_mode = OFF")
        box.execute("CREATE TABLE pieces (piece BLOB)")
        box.executemany("INSERT INTO pieces VALUES (?)", zip(iter(lambda: file.read(_PIECE), b"")))
    renaming.replace_durably(partial, sealed)
    renaming.remove(path)


def _unseal(sealed: Path, key: Key) -> None:
    partial = _partial(sealed)
    partial.touch(mode=0o600)
    with closing(connect(sealed, key)) as box, partial.open("wb") as file:
        file.writelines(piece for (piece,) in box.execute("SELECT piece FROM pieces ORDER BY rowid"))
    renaming.replace_durably(partial, sealed.with_suffix(""))
    renaming.remove(sealed)


def _matching(folder: Path, *patterns: str) -> list[Path]:
    return sorted({path for pattern in patterns for path in folder.glob(pattern)} - {folder / FILE_NAME})


def set_aside(folder: Path) -> list[Path]:
    """What restores have put aside as damaged."""
    return _matching(folder, "set-aside-*.sqlite3", f"set-aside-*.sqlite3{_SEALED}")


def _copies(folder: Path) -> list[Path]:
    return _matching(folder, "payday*.sqlite3", "backups/*.sqlite3", "practice/*.sqlite3")


def _converted(path: Path, old: Key | None, new: Key | None) -> bool:
    try:
        convert(path, old, new)
    except sqlite3.DatabaseError as failure:
        # Damage can also show as a broken constraint, or as text that cannot be read.
        if cannot_write(failure) or code_of(failure) == sqlite3.SQLITE_BUSY:
            raise
        return False
    return True


def is_unfinished(folder: Path, key: Key) -> bool:
    data = folder / FILE_NAME
    return (folder / MARKER).exists() or (data.exists() and not fits(data, key) and cipher.is_plain(data))


def encrypt_rest(folder: Path, key: Key, progress: Progress) -> None:
    """The data comes first, so that it opens even if a backup cannot be converted yet."""
    (folder / MARKER).touch()
    data = folder / FILE_NAME
    # Damaged data is left for a restore to set aside.
    whole = not (data.exists() and cipher.is_plain(data)) or _converted(data, None, key)
    copies = _copies(folder)
    for done, path in enumerate(copies):
        progress.show(tr("Encrypting the backups"), done, len(copies))
        # A copy that has a password of its own stays as it is.
        if not cipher.looks_encrypted(path) and not _converted(path, None, key):
            for part in filter(Path.exists, (Path(f"{path}{ending}") for ending in (*SIDE_FILES, ""))):
                _seal(part, key)
    for path in _matching(folder, *(f"set-aside-*.sqlite3{ending}" for ending in ("", *SIDE_FILES))):
        _seal(path, key)
    if whole:
        renaming.remove(folder / MARKER)


def decrypt_copies(folder: Path, key: Key, progress: Progress) -> None:
    (folder / MARKER).touch()
    for sealed in _matching(
        folder, *(f"{each}*.sqlite3*{_SEALED}" for each in ("", "backups/", "practice/"))
    ):
        _unseal(sealed, key)
    copies = [*_copies(folder), *set_aside(folder)]
    for done, path in enumerate(copies):
        progress.show(tr("Decrypting the backups"), done, len(copies))
        if cipher.looks_encrypted(path):
            _converted(path, key, None)
