"""How long a screen takes to answer, from the key or click to the last pixel."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from itertools import count, cycle
from statistics import median

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks.driving import drive, wait
from payday_desktop.ui.screens.editor import Editor
from payday_desktop.ui.window import Window

_TURNS = 41


def _seconds(act: Callable[[], object], before: Callable[[], object] = lambda: None) -> float:
    before()
    QApplication.processEvents()
    started = time.perf_counter()
    act()
    QApplication.processEvents()
    return time.perf_counter() - started


def _usual(act: Callable[[], object], before: Callable[[], object] = lambda: None) -> float:
    return median(_seconds(act, before) for _ in range(_TURNS))


def today() -> None:
    def script(window: Window) -> dict[str, float]:
        def open_afresh() -> None:
            fresh = Window(window.shell.desk)
            fresh.show()
            QTest.qWaitForWindowExposed(fresh)

        return {
            "Go back to Today": _usual(lambda: window.go("today"), lambda: window.go("history")),
            "Open the window on Today": _seconds(open_afresh),
        }

    drive(script)


def grid(lines: int) -> None:
    def script(window: Window) -> dict[str, float]:
        window.shell.open_return(1)
        wait(window)
        editor, amounts, turns = window.shown, count(1001), count()
        assert isinstance(editor, Editor) and editor.grid
        view = editor.grid.view

        def type_an_amount() -> None:
            view.go_to(lines // 2, "gross")
            view.edit(view.currentIndex())
            view.editor.setText(str(next(amounts)))

        def turn_the_page() -> None:
            QTest.keyClick(view, Qt.Key.Key_PageDown if next(turns) % 4 < 2 else Qt.Key.Key_PageUp)

        edit = _usual(lambda: QTest.keyClick(view.editor, Qt.Key.Key_Return), type_an_amount)
        assert editor.draft.stored.latest.edits == _TURNS
        view.go_to(lines // 4, "gross")
        return {
            "Edit a cell": edit,
            "Scroll a page": _usual(turn_the_page),
            "Select all": _usual(view.selectAll, view.clearSelection),
        }

    drive(script)


def page_beside_a_job() -> None:
    """At the window's switch interval, and at Python's own."""
    pythons = sys.getswitchinterval()

    def busy(_: object) -> None:
        for number in count():
            str(number)

    def script(window: Window) -> list[float]:
        window.shell.open_return(1)
        wait(window)
        view, keys, seconds = window.shown.grid.view, cycle((Qt.Key.Key_PageDown, Qt.Key.Key_PageUp)), []
        view.go_to(50, "gross")
        window.shell.run_unseen(busy, print)
        for interval in (sys.getswitchinterval(), pythons):
            sys.setswitchinterval(interval)
            seconds.append(median(_seconds(lambda: QTest.keyClick(view, next(keys))) for _ in range(9)))
        return seconds

    drive(script)


def _megabytes() -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(os.getpid())])) / 1024


def open_and_close(warming: int, paydays: int) -> None:
    """The memory in use after the first few paydays, and after the rest."""

    def script(window: Window) -> list[float]:
        return_ids, used = count(1), []
        for turns in (warming, paydays):
            for _ in range(turns):
                window.shell.open_return(next(return_ids))
                wait(window)
                window.go("today")
                wait(window)
            wait(window, at_least=1.5)
            used.append(_megabytes())
        return used

    drive(script)
