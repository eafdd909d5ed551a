"""What any layer may write to the log.

A failure's message is never logged, nor a file's name: either can name a person. Its type, its codes and the
place that raised it say as much to whoever has the source.
"""

import errno
import logging
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

log = logging.getLogger("payday_desktop")
log.addHandler(logging.NullHandler())

_MOST_CAUSES = 6


def _describe(failure: BaseException) -> str:
    words = [type(failure).__name__]
    words += [f"code {code}" for code in getattr(failure, "codes", ()) if isinstance(code, int)]
    if isinstance(failure, OSError) and failure.errno and failure.errno in errno.errorcode:
        words.append(errno.errorcode[failure.errno])
    if sqlite_error := getattr(failure, "sqlite_errorname", ""):
        words.append(sqlite_error)
    if frames := list(traceback.walk_tb(failure.__traceback__)):
        frame, line = frames[-1]
        file = "/".join(Path(frame.f_code.co_filename).parts[-2:])
        words.append(f"at {file}:{line} in {frame.f_code.co_name}")
    return " ".join(words)


def cause(failure: BaseException) -> str:
    """A failure and those that led to it, on one line."""
    chain: list[str] = []
    link: BaseException | None = failure
    while link and len(chain) < _MOST_CAUSES:
        chain.append(_describe(link))
        link = link.__cause__ if link.__suppress_context__ else link.__context__
    return ", from ".join(chain)


def failed(what: str, failure: BaseException) -> None:
    log.warning("%s failed: %s", what, cause(failure))


@contextmanager
def step(what: str) -> Iterator[dict[str, object]]:
    """Log how a piece of work ended and how long it took, with any counts or codes put in the dictionary."""
    facts: dict[str, object] = {}
    began = time.perf_counter()

    def summary() -> str:
        milliseconds = round((time.perf_counter() - began) * 1000)
        return ", ".join([*(f"{name} {value}" for name, value in facts.items()), f"{milliseconds} ms"])

    try:
        yield facts
    except Exception as failure:
        failed(f"{what} ({summary()})", failure)
        raise
    log.info("%s (%s) done", what, summary())
