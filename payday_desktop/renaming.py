"""Renaming and removing a file that another program may hold for a moment.

On Windows, antivirus, the search indexer and OneDrive open a file as soon as it is written, and nothing can
take its name or delete it until they let go.
"""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.75, 1.5)


def when_unlocked(action: Callable[[], T]) -> T:
    """Try for about three seconds, then let the failure through."""
    for pause in PAUSES:
        try:
            return action()
        except PermissionError:
            time.sleep(pause)
    return action()


def replace(source: Path, target: Path) -> None:
    when_unlocked(lambda: source.replace(target))


def remove(path: Path) -> None:
    when_unlocked(lambda: path.unlink(missing_ok=True))


def _flush(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def replace_durably(source: Path, target: Path, release: Callable[[], object] = lambda: None) -> None:
    """So that a power cut cannot keep a later step and lose this one. `release` closes a held target."""
    when_unlocked(lambda: _flush(source, os.O_RDWR))
    try:
        source.replace(target)
    except PermissionError:
        release()
        replace(source, target)
    # Windows, and some drives, cannot flush a folder.
    with suppress(OSError):
        _flush(target.parent, os.O_RDONLY)
