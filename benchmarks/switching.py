"""`python -m benchmarks.switching`: how a busy worker and the window share the interpreter.

For each switch interval, a thread works while the sample payday's window is painted every 50 ms.
It runs on Windows Python too, where a wait is counted in whole milliseconds.
"""

import os
import statistics
import sys
import threading
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtWidgets import QApplication

from payday_desktop.ui import app
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin import sample
from payday_desktop.workflows.desk import Desk

INTERVALS = (0.0001, 0.001, 0.005)
SECONDS = 3
ROUNDS = 3


def _plain_python():
    total = 0
    for number in range(10_000):
        total += number


def _paint(window):
    began = time.perf_counter()
    window.repaint()
    return time.perf_counter() - began


def _share(work, meanwhile):
    """The worker's turns a second, the cores used by the process, and what `meanwhile` gave each time."""
    stop, turns, results = threading.Event(), [], []

    def serve():
        while not stop.is_set():
            turns.append(work())

    began, used = time.perf_counter(), time.process_time()
    (worker := threading.Thread(target=serve)).start()
    while time.perf_counter() - began < SECONDS / ROUNDS:
        results.append(meanwhile())
        time.sleep(0.05)
    stop.set()
    worker.join()
    seconds = time.perf_counter() - began
    return len(turns) / seconds, (time.process_time() - used) / seconds, statistics.median(results)


def _wait_behind_one_call():
    """The share of a core that a thread burns while another keeps the interpreter."""
    holder = threading.Thread(target=lambda: (time.sleep(0.01), sum(range(20_000_000))))
    began, used = time.perf_counter(), time.thread_time()
    holder.start()
    time.sleep(0.02)
    holder.join()
    return (time.thread_time() - used) / (time.perf_counter() - began)


def main():
    os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"
    application = QApplication([])
    app.style(application)
    with TemporaryDirectory() as folder, Desk(Path(folder)) as desk:
        _, payday = sample.set_up(desk)
        (window := Window(desk)).show()
        window.shell.open_return(payday.id)
        for _ in range(50):
            application.processEvents()
            time.sleep(0.02)
        print(f"A paint with no worker: {statistics.median(_paint(window) for _ in range(9)) * 1000:.0f} ms")
        print("| Interval | A waiting thread burns | Worker's turns a second | Cores used | A paint |")
        for interval in INTERVALS:
            sys.setswitchinterval(interval)
            rounds = [_share(_plain_python, lambda: _paint(window)) for _ in range(ROUNDS)]
            turns, cores, paint = map(statistics.median, zip(*rounds, strict=True))
            burnt = _wait_behind_one_call()
            print(
                f"| {interval * 1000} ms | {burnt:.0%} | {turns:.0f} | {cores:.2f} | {paint * 1000:.0f} ms |"
            )
        window.close()


if __name__ == "__main__":
    main()
