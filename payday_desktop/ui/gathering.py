"""Reading something for each of many employers, a little at a time, so that the window keeps answering."""

from collections.abc import Callable, Iterable
from time import monotonic
from typing import Generic, TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

T = TypeVar("T")

_SLICE_SECONDS = 0.004


class Gathering(Generic[T]):
    """It pauses when its screen is hidden. Until it finishes, `found` is what it found the last time."""

    def __init__(
        self, screen: QWidget, read: Callable[[int], Iterable[T]], done: Callable[[], object]
    ) -> None:
        self._screen, self._read, self._done = screen, read, done
        self._waiting: list[int] = []
        self._so_far: list[T] = []
        self.found: list[T] = []
        self.timer = QTimer(screen)
        self.timer.timeout.connect(self._read_some)

    def start(self, employer_ids: Iterable[int]) -> None:
        self._waiting, self._so_far = list(employer_ids), []
        if self._waiting:
            self.timer.start()
        else:
            self.timer.stop()
            self.found = []

    def resume(self) -> None:
        if self._waiting:
            self.timer.start()

    def _read_some(self) -> None:
        if not self._screen.isVisible():
            self.timer.stop()
            return
        until = monotonic() + _SLICE_SECONDS
        while self._waiting and monotonic() < until:
            self._so_far += self._read(self._waiting.pop())
        if not self._waiting:
            self.timer.stop()
            self.found = self._so_far
            self._done()
