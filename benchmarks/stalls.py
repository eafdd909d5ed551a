"""The longest the window stops answering while a large payday is imported, worked on, filed and amended."""

import gc
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from benchmarks.driving import drive, press, wait
from payday_desktop.domain.submission.returns import Reason, State
from payday_desktop.ui import app
from payday_desktop.ui.window import Window
from payday_desktop.workflows.submission import returns


def longest_gaps(files: str, amend: bool, collector: bool) -> None:
    if not collector:
        app._collect_garbage = lambda _: gc.enable()

    def script(window: Window) -> dict[str, tuple[float, float]]:
        def measure(*acts: Callable[[], object]) -> tuple[float, float]:
            gaps, started = [], time.perf_counter()
            for act in acts:
                QTimer.singleShot(0, act)
                gaps.append(wait(window))
            seconds = time.perf_counter() - started
            # Garbage is collected within a second of a job's end.
            return max(*gaps, wait(window, at_least=1.2)), seconds

        def sort_by(name: str) -> Callable[[], None]:
            editor = window.shown
            return lambda: editor.grid.view.sortByColumn(editor.model.column_of(name), Qt.AscendingOrder)

        def search_for(words: str) -> Callable[[], None]:
            return lambda: window.shown.tools.search.setText(words)

        def take(name: str) -> Callable[[], None]:
            return lambda: window.shown.take_files([Path(files, name)])

        def give_a_reason_and_file() -> None:
            QApplication.activeModalWidget().reason.set_record(
                Reason(key="KEY", details="A sample correction")
            )
            press(window, "File now")

        def review() -> None:
            press(window, "Review")

        shell = window.shell
        gaps = {
            "Import": measure(take("pay.csv"), lambda: press(window, "Import")),
            "Close and open": measure(lambda: window.go("paydays"), lambda: shell.open_return(1)),
            "Sort": measure(sort_by("name"), sort_by("gross")),
            "Search": measure(search_for("person 12"), search_for("")),
            "Review and file": measure(review, lambda: press(window, "File now")),
        }
        assert returns.get(shell.desk, 1).state == State.FILED
        if not amend:
            return gaps
        press(window, "Done")
        # The practice gateway takes three seconds to process a return, and refuses to amend it until then.
        wait(window, at_least=2)
        gaps["Amend"] = measure(
            take("corrected.csv"), lambda: press(window, "Amend"), review, give_a_reason_and_file
        )
        latest = returns.get(shell.desk, 1).latest
        assert (latest.number, latest.state) == (2, State.FILED)
        return gaps

    drive(script)
