import threading

import pytest
from PySide6.QtWidgets import QFileDialog

from payday_desktop.ui import app
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin.sessions import visit
from tests.support.user import User


@pytest.fixture(scope="session")
def styled(qapp):
    app.style(qapp)


@pytest.fixture
def launch(qtbot, styled, desk, monkeypatch):
    """Opens the real window on the test's data, and gives the `User` who works it."""
    windows = []
    monkeypatch.setattr(
        Shell, "browse", lambda _, address: threading.Thread(target=visit, args=[address]).start()
    )

    # A real one would wait for ever. `User.picks` gives an answer.
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: ("", ""))

    def open_window():
        windows.append(window := Window(desk))
        window.show()
        qtbot.waitExposed(window)
        window.activateWindow()
        return User(window, qtbot, monkeypatch)

    yield open_window
    for window in windows:
        window.close()
        window.deleteLater()
    qtbot.wait(1)


@pytest.fixture
def user(employer, launch):
    return launch()
