"""Working the real window, started as the app starts it."""

import os
import threading
import time
import traceback
from collections.abc import Callable
from json import dumps
from typing import Any, NoReturn

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QPushButton

from payday_desktop.ui import app
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin.sessions import visit


def drive(script: Callable[[Window], object]) -> NoReturn:
    """Run `script` in place of the clerk, print what it gives, and end the process."""

    def instead_of_waiting() -> NoReturn:
        (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, Window))
        while not window.windowHandle().isExposed():
            QApplication.processEvents()
        window.activateWindow()
        # A clerk takes a moment before the first click.
        wait(window, at_least=1)
        print(dumps(script(window)), flush=True)
        os._exit(0)

    def give_up(*failure: Any) -> NoReturn:
        """Or the window would show a dialog, and wait for ever."""
        traceback.print_exception(*failure)
        os._exit(1)

    app.report_failures = lambda _: give_up
    Shell.browse = lambda _, address: threading.Thread(target=visit, args=[address]).start()
    QApplication.exec = staticmethod(instead_of_waiting)
    raise SystemExit(app.main() or "the window did not open")


def wait(window: Window, at_least: float = 0) -> float:
    """Run the event loop until the clerk's jobs are done, and give its longest gap in seconds."""
    loop, timer = QEventLoop(), QTimer(interval=2)
    longest, last, idle_turns = 0.0, time.perf_counter(), 0
    earliest = last + at_least

    def tick() -> None:
        nonlocal longest, last, idle_turns
        now = time.perf_counter()
        longest, last = max(longest, now - last), now
        idle_turns = 0 if window.shell.worker.jobs else idle_turns + 1
        if idle_turns > 5 and now > earliest:
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    return longest


def press(window: Window, words: str) -> None:
    front = QApplication.activeModalWidget() or window
    buttons = [each for each in front.findChildren(QPushButton) if each.isVisible()]
    (button,) = (each for each in buttons if each.text().startswith(words))
    button.click()
