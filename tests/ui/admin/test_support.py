"""Unexpected errors, the log, diagnostics, a second launch, and starting on data that cannot be opened."""

import os
import subprocess
import sys
import zipfile
from importlib import import_module

import pytest
from PySide6.QtWidgets import QPlainTextEdit

from payday_desktop.domain.errors import Problem
from payday_desktop.ui import app, one_window, preloading
from payday_desktop.ui.dialogs.admin.support import save_diagnostics
from payday_desktop.workflows.admin import diagnostics
from tests.support.office import draft_payday, file_one, ird_number


def fail(user, failure):
    try:
        raise failure
    except Exception:
        app.report_failures(user.window)(*sys.exc_info())
    user.wait()


def test_an_unexpected_error_says_that_sound_data_is_safe_and_quotes_nobody(user):
    fail(user, KeyError("Sample Person 1"))
    details = user.front.findChild(QPlainTextEdit).toPlainText()
    assert "is safe" in user.text()
    assert "KeyError" in details and "Sample Person" not in details


def test_it_does_not_say_so_of_damaged_data(user, desk):
    desk.store.db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    with desk.store.path.open("r+b") as file:
        file.seek(4096)
        file.write(b"\xff" * 40960)
    fail(user, ValueError())
    assert "did not pass its check" in user.text() and "safe" not in user.text()


def test_a_problem_is_told_plainly(user):
    fail(user, Problem("The <b>disk</b> is full."))
    assert "The <b>disk</b> is full." in user.text() and "unexpected" not in user.text()


def test_diagnostics_hold_no_secret_and_no_employee(user, desk, employer, clerk, tmp_path):
    with diagnostics.logging_to(desk.folder):
        assert file_one(desk, draft_payday(desk, employer), clerk).filed
        diagnostics.log_bug(KeyError("Sample Person 1"))
    user.picks(path := tmp_path / "diagnostics.zip")
    save_diagnostics(user.shell)
    user.wait()
    with zipfile.ZipFile(path) as archive:
        said = "\n".join(archive.read(name).decode() for name in archive.namelist())
    assert "is filed" in said and "KeyError" in said
    for private in ("Sample Person", ird_number(1), "500.00", desk.sessions.known(employer.gateway).value):
        assert private not in said


def test_the_log_rotates(tmp_path):
    with diagnostics.logging_to(tmp_path):
        for _ in range(70):
            diagnostics.log.info("x" * 100_000)
    assert len(list((tmp_path / "logs").iterdir())) == 5


@pytest.mark.skipif(sys.platform == "win32", reason="the second process would need a display")
def test_a_second_launch_raises_the_first_window_and_ends(user, desk, qtbot, monkeypatch):
    raised = []
    monkeypatch.setattr(user.window, "come_forward", lambda: raised.append(True))
    assert not one_window.raise_first_window(desk.folder)
    one_window.listen_for_second_launch(desk.folder, user.window)
    with subprocess.Popen([sys.executable, "-m", "payday_desktop.ui"], env=os.environ) as second:
        try:
            qtbot.waitUntil(lambda: second.poll() is not None and bool(raised), timeout=60_000)
        finally:
            second.kill()
    assert second.returncode == 0


def test_no_screen_or_dialog_loads_a_slow_library_by_being_opened():
    script = """
import importlib, pkgutil, sys
import payday_desktop.ui
for module in pkgutil.walk_packages(payday_desktop.ui.__path__, "payday_desktop.ui."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)
print(*{name.partition(".")[0] for name in sys.modules})"""
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    slow = {
        "zeep",
        "requests",
        "authlib",
        "keyring",
        "reportlab",
        "python_calamine",
        "xlsxwriter",
        "sqlite_utils",
    }
    assert "PySide6" in loaded and not loaded & slow


def test_warming_up_loads_the_editor(user, monkeypatch):
    loaded = []
    monkeypatch.setattr(preloading, "import_module", lambda name: loaded.append(import_module(name).__name__))
    preloading.preload(user.shell)
    user.wait(lambda: "payday_desktop.ui.dialogs.imports.import_steps" in loaded)
    assert "payday_desktop.ui.screens.editor" in loaded
