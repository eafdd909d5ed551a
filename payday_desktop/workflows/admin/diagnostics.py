"""The log and the diagnostics file. Neither holds a secret or anything about an employee."""

import logging
import sqlite3
import traceback
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import Any

from payday_desktop import __version__
from payday_desktop.domain.errors import Problem
from payday_desktop.files.saving import replacing
from payday_desktop.logs import cause, failed
from payday_desktop.logs import log as log
from payday_desktop.store import diagnostics
from payday_desktop.workflows.desk import Desk

_LOG_NAME = "payday.log"


class _WithoutMessages(logging.Formatter):
    """The practice gateway logs whole failures, whose messages can quote the pay that it was sent."""

    def formatException(self, ei: Any) -> str:
        return cause(ei[1]) if ei[1] else ""


@contextmanager
def logging_to(folder: Path) -> Iterator[None]:
    """Only our own logger is kept: the libraries' would quote messages and tokens."""
    logs = folder / "logs"
    with suppress(OSError):
        logs.mkdir(mode=0o700, exist_ok=True)
    handler = RotatingFileHandler(
        logs / _LOG_NAME, maxBytes=2**20, backupCount=4, encoding="utf-8", delay=True
    )
    handler.setFormatter(_WithoutMessages("%(asctime)s %(levelname)s %(name)s %(message)s"))
    # A log that cannot be written, on a full disk say, must not stop the work.
    logging.raiseExceptions = False
    log.setLevel(logging.INFO)
    if logs.is_dir():
        log.addHandler(handler)
    try:
        yield
    except Problem as problem:
        failed("command", problem)
        raise
    finally:
        log.removeHandler(handler)
        handler.close()


def log_bug(failure: BaseException) -> str:
    """Log where it happened, but not its message, which may quote an employee's details."""
    frames = traceback.extract_tb(failure.__traceback__)
    places = [
        f"  {'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno} in {frame.name}" for frame in frames
    ]
    described = "\n".join([f"{type(failure).__name__} in version {__version__}", *places])
    log.error("%s", described)
    return described


def data_is_sound(desk: Desk) -> bool:
    return diagnostics.is_sound(desk.store)


def save_diagnostics(desk: Desk, path: Path) -> None:
    import platform

    backend = desk.vault.backend
    facts = [
        f"Payday Desktop {__version__}",
        f"System: {platform.platform()}",
        f"Python {platform.python_version()}, SQLite {sqlite3.sqlite_version}",
        f"Keyring: {type(backend).__module__ if backend else 'none'}",
        f"Database: {desk.store.path.stat().st_size} bytes, sound: {data_is_sound(desk)}",
        f"Synced or network folder: {bool(desk.location_warning)}",
    ]
    with suppress(Problem):
        facts += diagnostics.states(desk.store)
    with replacing(path) as partial, zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("facts.txt", "\n".join(facts))
        for each in (desk.folder / "logs").glob(f"{_LOG_NAME}*"):
            archive.write(each, each.name)
