"""Sharing the interpreter between the window and a busy worker.

Painting hands the interpreter to the worker hundreds of times, and must get it back quickly each time.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

# Windows counts a wait in whole milliseconds. Less is no wait at all, and the waiting thread would spin.
SWITCH_SECONDS = 0.001 if sys.platform == "win32" else 0.0001


@contextmanager
def fine_timer() -> Iterator[None]:
    """Windows stretches a short wait to its 16 ms tick. A finer one costs battery, so only jobs get it."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.winmm.timeBeginPeriod(1)
        try:
            yield
        finally:
            ctypes.windll.winmm.timeEndPeriod(1)
    else:
        yield
