"""Standard output and error when they are not a terminal, and what happens once nobody reads them."""

import errno
import io
import os
import sys
from typing import Any


class _Results(io.FileIO):
    """A closed pipe raises `BrokenPipeError`, at which click exits with 1 and says nothing."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as failure:
            # Windows' C library calls a closed pipe an invalid argument.
            if sys.platform == "win32" and failure.errno == errno.EINVAL:
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from failure
            raise


class _Remarks(_Results):
    """Filing does not stop halfway because a remark about it has no reader."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def _text(raw: io.FileIO) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BufferedWriter(raw), encoding="utf-8", line_buffering=True)


def prepare() -> None:
    if sys.stdout and sys.stderr and not sys.stdout.isatty():
        # Standard output is for our results alone: a browser that we start would otherwise write to it.
        sys.stdout.flush()
        ours = os.dup(sys.stdout.fileno())
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        sys.stdout = _text(_Results(ours, "w"))
    if sys.stderr and not sys.stderr.isatty():
        sys.stderr = _text(_Remarks(sys.stderr.fileno(), "w", closefd=False))
    # A Windows pipe would otherwise use a code page that has no macrons.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
