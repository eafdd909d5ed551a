"""Clearing the temporary copies that a crash leaves, without touching those of a process that is running."""

import hashlib
import secrets
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from filelock import BaseFileLock

open_folders: list[Path] = []
"""The data folders that this process has open. The last is told of files that are being saved elsewhere."""

_TEMPORARY = (
    "hand-over-*/",
    "restoring.sqlite3*",
    *(f"{folder}*.{kind}.partial*" for folder in ("", "backups/") for kind in ("sqlite3", "key", "sealed")),
    "practice/*.partial*",
    "busy-*.lock",
    "busy-*.note",
)


def _lock(path: Path) -> "BaseFileLock":
    from filelock import FileLock

    return FileLock(path, timeout=0, mode=0o600, fallback_to_soft=False)


def _digest(path: Path) -> str:
    """A payslip's file is named after a person, and a note is not encrypted."""
    return hashlib.sha256(path.name.encode(errors="replace")).hexdigest()


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()


@contextmanager
def in_use(folder: Path, partial: Path | None = None) -> Iterator[None]:
    """Nothing is cleared meanwhile. `partial` is a `*.partial` file elsewhere, to clear if this is killed."""
    lock = folder / f"busy-{secrets.token_hex(8)}.lock"
    with ExitStack() as stack:
        # A folder that is full or read-only must not stop a file being saved elsewhere.
        with suppress(OSError):
            stack.callback(_remove, lock)
            stack.enter_context(_lock(lock))
            if partial:
                note = lock.with_suffix(".note")
                stack.callback(_remove, note)
                note.write_text(f"{_digest(partial)} {partial.parent.resolve()}", "utf-8", "replace")
        yield


@contextmanager
def saving(partial: Path) -> Iterator[None]:
    with ExitStack() as stack:
        if open_folders:
            stack.enter_context(in_use(open_folders[-1], partial))
        yield


def _noted(note: Path) -> list[Path]:
    digest, _, folder = note.read_text("utf-8", "replace").partition(" ")
    return [each for each in Path(folder).glob("*.partial") if _digest(each) == digest]


def clear(folder: Path) -> None:
    # Listed before the locks are tried, so that whoever starts in between loses nothing.
    found = [
        each
        for pattern in _TEMPORARY
        for each in folder.glob(pattern)
        if each.is_dir() == pattern.endswith("/")
    ]
    if not found:
        return
    try:
        for path in folder.glob("busy-*.lock"):
            with _lock(path):
                pass
    # Either its owner is alive, or the folder cannot be written.
    except OSError:
        return
    for path in found:
        with suppress(OSError, ValueError):
            for partial in _noted(path) if path.suffix == ".note" else ():
                _remove(partial)
        _remove(path)
