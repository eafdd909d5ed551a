"""The longest the window stops answering while a large payday is imported, worked on and filed."""

import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer

from benchmarks.driving import drive, press, wait
from payday_desktop.domain.submission.returns import State
from payday_desktop.ui.window import Window
from payday_desktop.workflows.submission import returns


def longest_gaps(pay_file: str) -> None:
    def script(window: Window) -> dict[str, tuple[float, float]]:
        def measure(*acts: Callable[[], object]) -> tuple[float, float]:
            gaps, started = [], time.perf_counter()
            for act in acts:
                QTimer.singleShot(0, act)
                gaps.append(wait(window))
            return max(gaps), time.perf_counter() - started

        def sort_by(name: str) -> Callable[[], None]:
            editor = window.shown
            return lambda: editor.grid.view.sortByColumn(editor.model.column_of(name), Qt.AscendingOrder)

        def search_for(words: str) -> Callable[[], None]:
            return lambda: window.shown.tools.search.setText(words)

        shell = window.shell
        gaps = {
            "Import": measure(
                lambda: window.shown.take_files([Path(pay_file)]), lambda: press(window, "Import")
            ),
            "Close and open": measure(lambda: window.go("paydays"), lambda: shell.open_return(1)),
            "Sort": measure(sort_by("name"), sort_by("gross")),
            "Search": measure(search_for("person 12"), search_for("")),
            "Review and file": measure(lambda: press(window, "Review"), lambda: press(window, "File now")),
        }
        assert returns.get(shell.desk, 1).state == State.FILED
        return gaps

    drive(script)
