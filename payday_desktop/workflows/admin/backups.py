"""Backing up, and restoring without ever filing again what was filed since."""

import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import timedelta
from pathlib import Path

from payday_desktop import leftovers, logs, renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.clock import Clock
from payday_desktop.files.saving import require_not_a_folder, writing_to
from payday_desktop.i18n import tr
from payday_desktop.store import (
    backups,
    date_checks,
    employees,
    handover_marks,
    newer_records,
    payouts,
    possible_filings,
)
from payday_desktop.store.backups import Backup as Backup
from payday_desktop.store.backups import Occasion as Occasion
from payday_desktop.store.connecting import SIDE_FILES
from payday_desktop.store.database import FILE_NAME, Damaged, Store, TooNew, pending_steps, read_only
from payday_desktop.store.encryption import cipher, key_files
from payday_desktop.store.encryption.cipher import Key
from payday_desktop.workflows.admin import backup_reminder
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import unlocking
from payday_desktop.workflows.privacy.password import for_copy
from payday_desktop.workflows.submission.sending_lock import SendingLock

_INTERVAL = timedelta(hours=20)
_ENDINGS = ("", *SIDE_FILES)
"""Of the names of a database and the files that SQLite keeps beside it."""


def listed(folder: Path) -> list[Backup]:
    return backups.listed(folder / FILE_NAME)


def back_up(desk: Desk, target: Path | None = None, *, password: str = "") -> Path:
    """Make a backup among the others, or at `target`, where `password` or else the data's opens it alone."""
    with writing_to(target or backups.folder_beside(desk.store.path)):
        if target is None:
            return backups.make(desk.store, Occasion.MANUAL, desk.clock.now()).path
        if target.resolve() in {Path(f"{desk.store.path.resolve()}{ending}") for ending in _ENDINGS}:
            raise Problem(tr("That is the data file itself. Choose another name."))
        require_not_a_folder(target)
        backups.write(desk.store, target, for_copy(desk, password))
    # The copy is wanted most when the data folder is full.
    with suppress(Problem):
        backup_reminder.note_copy(desk, target)
    return target


def back_up_if_due(desk: Desk) -> None:
    now = desk.clock.now()
    if not any(
        each.occasion == Occasion.DAILY and abs(now - each.made_at) < _INTERVAL
        for each in listed(desk.folder)
    ):
        try:
            backups.make(desk.store, Occasion.DAILY, now)
        except OSError as failure:
            raise Problem(tr("The daily backup could not be made: {why}.", why=failure.strerror)) from failure


def doubt(store: Store, employer_id: int | None = None) -> None:
    """Another copy of this data may have sent things since, so check with IR before sending anything."""
    possible_filings.doubt_everything(store, employer_id)
    date_checks.doubt_everything(store, employer_id)
    employees.distrust(store, employer_id)


@logs.step("backup: restoring")
def restore(
    folder: Path,
    source: Path,
    clock: Clock,
    progress: Progress = QUIET,
    release: Callable[[], object] = lambda: None,
    *,
    key: Key | None = None,
    password: str = "",
) -> Path | None:
    """Replace the data with a backup. Gives where the replaced data was put. It works on damaged data too.

    `release` closes the caller's connections if the file has to be moved, as Windows demands.
    `key` is the data's, which the restored data keeps, and `password` is the backup's.
    """
    key = key or unlocking.unlock(folder)
    current, staged = folder / FILE_NAME, folder / "restoring.sqlite3"
    try:
        source.stat()
        source_key = _key_of(source, current, key, password)
        usable = backups.is_usable(source, source_key)
    except (Damaged, sqlite3.Error):
        usable = False
    except OSError as failure:
        raise Problem(tr("{path} could not be read: {why}.", path=source, why=failure.strerror)) from failure
    if not usable:
        raise Problem(
            tr("{path} is damaged, or is not a Payday Desktop backup. Choose another.", path=source)
        )
    with SendingLock(folder).held(progress), leftovers.in_use(folder):
        progress.past_cancelling()
        try:
            _stage(source, source_key, staged, current, key, clock)
            return _swap_in(staged, current, key, clock, release)
        except (OSError, sqlite3.Error) as failure:
            raise Problem(tr("The backup could not be restored: {why}.", why=failure)) from failure
        finally:
            _remove(staged)


def _key_of(source: Path, current: Path, key: Key | None, password: str) -> Key | None:
    if not source.is_file() or (current.exists() and source.samefile(current)):
        return key
    # One of our own that our key does not open is damaged, and no password would help.
    if key and source in {each.path for each in backups.listed(current)} and cipher.looks_encrypted(source):
        return key
    return key_files.for_file(source, password, key, source)


def _remove(database: Path) -> None:
    for ending in _ENDINGS:
        renaming.remove(Path(f"{database}{ending}"))


def _stage(
    source: Path, source_key: Key | None, staged: Path, current: Path, key: Key | None, clock: Clock
) -> None:
    """The copy is put in doubt before it goes live, so that a crash cannot leave it trusted."""
    _remove(staged)
    with closing(read_only(source, source_key)) as connection:
        backups.copy(connection, staged, source_key, key)
    with closing(Store(staged, key=key)) as store:
        newer_records.refuse_any(store, source)
        doubt(store)
        payouts.note_restored(store, clock.now())
        possible_filings.gather(store, current)
        date_checks.search_since_last_payday(store, clock.today())
        handover_marks.carry_over(store, current, clock.now())


def _swap_in(
    staged: Path, current: Path, key: Key | None, clock: Clock, release: Callable[[], object]
) -> Path | None:
    kept = None
    try:
        if current.exists():
            pending_steps(current, thorough=True, key=key)
            with closing(Store(current, key=key)) as store:
                kept = backups.make(store, Occasion.RESTORE, clock.now()).path
                backups.overwrite(store, staged)
            return kept
    except (Damaged, TooNew):
        release()
        kept = current.with_name(f"set-aside-{clock.now():%Y%m%d-%H%M%S}.sqlite3")
        for ending in _ENDINGS:
            if (part := Path(f"{current}{ending}")).exists():
                renaming.replace(part, Path(f"{kept}{ending}"))
    _remove(current)
    renaming.replace(staged, current)
    return kept
