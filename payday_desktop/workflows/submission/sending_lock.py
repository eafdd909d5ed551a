"""The operating-system lock that whoever is sending holds. It dies with its process."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from payday_desktop.domain.progress import Progress
from payday_desktop.files.saving import writing_to
from payday_desktop.i18n import tr

if TYPE_CHECKING:
    from filelock import BaseFileLock


class SendingLock:
    def __init__(self, folder: Path) -> None:
        self._path = folder / "sending.lock"

    @cached_property
    def _lock(self) -> "BaseFileLock":
        from filelock import FileLock

        # A soft lock is only a file, which would outlive a crash and block sending for good.
        return FileLock(self._path, mode=0o600, fallback_to_soft=False)

    @property
    def is_ours(self) -> bool:
        return self._lock.is_locked

    def _acquired(self, seconds: float) -> bool:
        with writing_to(self._path):
            try:
                self._lock.acquire(timeout=seconds)
            except TimeoutError:
                return False
        return True

    @contextmanager
    def held(self, progress: Progress) -> Iterator[None]:
        while not self._acquired(0.2):
            progress.step(tr("Waiting for another Payday Desktop to finish sending"))
        try:
            yield
        finally:
            self._lock.release()

    @contextmanager
    def if_free(self) -> Iterator[bool]:
        free = self._acquired(0)
        try:
            yield free
        finally:
            if free:
                self._lock.release()
