"""Collecting cyclic garbage on the GUI thread, between jobs.

Left to itself Python collects on whichever thread is busy. It would then destroy Qt objects on the worker,
and stall the window again and again to look over a large return that is still being read.
"""

import gc
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_EVERY_MILLISECONDS = 1000
_YOUNG_OBJECTS = 5000
_YOUNG_TURNS = 30


def let_go(*collections: object) -> None:
    """Empty long lists and dicts bit by bit, on the worker. Freed at once, they stall the window."""
    for each in collections:
        if isinstance(each, list | dict):
            drop = each.pop if isinstance(each, list) else each.popitem
            while each:
                drop()


class Collector(QObject):
    """Takes the place of Python's own collector, which `app.main` switches off."""

    def __init__(
        self, parent: QObject, busy: Callable[[], bool], editing: Callable[[], bool] = lambda: False
    ) -> None:
        super().__init__(parent)
        self._busy, self._editing, self._has_edited = busy, editing, False
        timer = QTimer(self, interval=_EVERY_MILLISECONDS)
        timer.timeout.connect(self._collect)
        timer.start()

    def expect_garbage(self) -> None:
        """A closed editor's parts refer to one another and to its return, so only a full look frees them."""
        self._has_edited = True

    def _collect(self) -> None:
        if self._busy():
            return
        new_objects, young_turns, _ = gc.get_count()
        if self._has_edited and not self._editing():
            self._has_edited = False
            gc.collect()
        elif new_objects > _YOUNG_OBJECTS:
            gc.collect(2 if young_turns >= _YOUNG_TURNS else 0)
