"""Each function opens a window, and reports the time at which it is painted and waiting for the clerk.

Qt is imported inside them, so that the app imports everything in its own order.
"""

import os
import time
from typing import NoReturn


def _report_when_usable() -> NoReturn:
    from PySide6.QtWidgets import QApplication, QMainWindow

    (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, QMainWindow))
    while not window.windowHandle().isExposed():
        QApplication.processEvents()
    QApplication.processEvents()
    print(time.time(), flush=True)
    os._exit(0)


def empty_window() -> None:
    from PySide6.QtWidgets import QApplication, QMainWindow, QTableView

    _application, window = QApplication([]), QMainWindow()
    window.setCentralWidget(QTableView())
    window.resize(1280, 720)
    window.show()
    _report_when_usable()


def app() -> None:
    from payday_desktop.ui import launch

    main = launch.load()
    from PySide6.QtWidgets import QApplication

    QApplication.exec = staticmethod(_report_when_usable)
    main()
