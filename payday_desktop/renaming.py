"""Renaming and removing a file that another program may hold for a moment.

On Windows, antivirus, the search indexer and OneDrive open a file as soon as it is written, and nothing can
take its name or delete it until they let go.
"""

import time
from collections.abc import Callable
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
