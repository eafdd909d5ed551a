"""Writing a file whole or not at all, with a plain message when that fails."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from payday_desktop import leftovers, renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr

_DATABASE = re.compile(r"\.sqlite3(?:-wal|-shm)?$", re.IGNORECASE)


def file_stem(text: str, most: int) -> str:
    """At most so many characters, without anything that Windows forbids in a name."""
    words = re.sub(r'[\\/:*?"<>|\x00-\x1f]', " ", text).split()
    return " ".join(words)[:most].rstrip("., ").lstrip(". ")


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as failure:
        why = failure.strerror
        message = tr("{path} could not be written: {why}.", path=path, why=why)
        if isinstance(failure, PermissionError):
            message += " " + tr("Close it if it is open, or choose another place.")
        raise Problem(message) from failure


def require_not_a_folder(path: Path) -> None:
    if path.is_dir():
        raise IsADirectoryError(0, tr("it is a folder"))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a path to write to, which takes the name `path` once the block has ended well."""
    with writing_to(path):
        require_not_a_folder(path)
        # By its name, because opening and closing a database that is in use would drop SQLite's locks.
        if _DATABASE.search(os.path.realpath(path)):
            raise Problem(
                tr("{path} is named like the data file or a backup. Choose another name.", path=path)
            )
        if path.exists():
            # Windows will not replace a file that Excel has open. Learn that before anything is recorded.
            renaming.when_unlocked(lambda: path.open("ab")).close()
        partial = path.with_name(f"{path.name}.partial")
        with leftovers.saving(partial):
            try:
                # Made afresh, so that it is readable by its owner alone from its first byte.
                renaming.remove(partial)
                partial.touch(mode=0o600)
                yield partial
                renaming.replace(partial, path)
            finally:
                with suppress(OSError):
                    renaming.remove(partial)


def save(path: Path, content: bytes) -> None:
    with replacing(path) as partial:
        partial.write_bytes(content)


@contextmanager
def saving(path: Path, content: bytes) -> Iterator[None]:
    """The block records the file once it is in place. If the block fails, the file is removed."""
    save(path, content)
    try:
        yield
    except BaseException:
        with suppress(OSError):
            renaming.remove(path)
        raise
