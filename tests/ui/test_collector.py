"""The collector belongs to a whole process, so each test has its own."""

import subprocess
import sys

_OPENING = """
import gc, sys, threading, time, weakref
from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication
from payday_desktop.ui import app, collector, launch
from payday_desktop.ui.window import Window

collector._EVERY_MILLISECONDS = 5

def turn(until, seconds=10):
    deadline = time.monotonic() + seconds
    while not until() and time.monotonic() < deadline:
        QTimer.singleShot(2, QApplication.instance().exit)
        run_loop()
    return until()

def clerk():
    (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, Window))
    script(window)
    window.close()
    return 0

run_loop, QApplication.exec = QApplication.exec, staticmethod(clerk)
"""


def printed_by(script):
    code = f"{_OPENING}\n{script}\nlaunch.main()"
    return subprocess.check_output([sys.executable, "-c", code], text=True, timeout=120).split()


def test_garbage_is_freed_on_the_windows_thread_and_not_during_a_job():
    script = """
def script(window):
    freed, release = [], threading.Event()
    cycle = QObject()
    cycle.itself = cycle
    weakref.finalize(cycle, lambda: freed.append(threading.current_thread().name))
    del cycle
    window.shell.run_unseen(lambda _: ([[] for _ in range(100_000)], release.wait()), kept.append)
    print(bool(turn(lambda: freed, 0.2)))
    release.set()
    print(*turn(lambda: freed), sys.getswitchinterval() <= 0.001)
kept = []
"""
    assert printed_by(script) == ["False", "MainThread", "True"]


def test_a_payday_that_was_opened_and_closed_is_freed():
    script = """
from payday_desktop.workflows.admin import sample

def script(window):
    _, payday = sample.set_up(window.shell.desk)
    window.shell.employers_changed()
    opened = weakref.WeakSet()
    for _ in range(3):
        window.shell.open_return(payday.id)
        opened.update([window.shown, window.shown.draft])
        # As if it had been open for long enough to be looked over.
        gc.collect(0)
        window.go("today")
    turn(lambda: not opened)
    print(len(opened))
"""
    assert printed_by(script) == ["0"]
