"""Getting the data's key, before there is a desk."""

import hashlib
import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from payday_desktop import leftovers, logs
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.gateway.vault import SERVICE, Vault
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import fits
from payday_desktop.store.database import FILE_NAME, explain
from payday_desktop.store.encryption import converting, key_files
from payday_desktop.store.encryption.cipher import Key as Key
from payday_desktop.store.encryption.key_files import PasswordNeeded as PasswordNeeded
from payday_desktop.store.encryption.key_files import WrongPassword as WrongPassword
from payday_desktop.store.encryption.key_files import has_password as has_password
from payday_desktop.workflows.submission.sending_lock import SendingLock

VARIABLE = "PAYDAY_PASSWORD"
REMEMBERED = "password-remembered"
"""An empty file in the data folder. Without it the keyring is not asked, since asking can prompt."""


def vault_name(folder: Path) -> str:
    return "password-" + hashlib.sha256(str(folder).encode()).hexdigest()[:16]


@contextmanager
def explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as failure:
        known = explain(failure, folder / FILE_NAME) if isinstance(failure, sqlite3.Error) else None
        why = getattr(failure, "strerror", None) or failure
        raise known or Problem(
            tr("The data folder {folder} cannot be used: {why}.", folder=folder, why=why)
        ) from failure


def _unwrap(folder: Path, password: str | None) -> Key:
    if password is not None:
        return key_files.unwrap(folder, password)
    if given := os.environ.get(VARIABLE):
        return key_files.unwrap(folder, given)
    if (folder / REMEMBERED).exists() and (remembered := Vault(SERVICE).get(vault_name(folder))):
        with suppress(WrongPassword):
            return key_files.unwrap(folder, remembered)
    raise PasswordNeeded(tr("This data has a password. Give it in PAYDAY_PASSWORD."))


def unlock(folder: Path, password: str | None = None) -> Key | None:
    """None if the data has no password. Without `password`, the environment and then the keyring are asked.

    It finishes encrypting, if setting or removing the password was cut short.
    """
    with explained(folder):
        if not has_password(folder):
            return None
        key = _unwrap(folder, password)
        if converting.is_unfinished(folder, key):
            return _finish(folder, key, password)
        key_files.mend(folder)
        return key


def _finish(folder: Path, key: Key, password: str | None) -> Key | None:
    try:
        with SendingLock(folder).held(QUIET), logs.step("password: finishing"):
            # Whoever held the lock may have been removing the password.
            if not has_password(folder):
                return None
            key = _unwrap(folder, password)
            leftovers.clear(folder)
            key_files.mend(folder)
            with leftovers.in_use(folder):
                converting.encrypt_rest(folder, key, QUIET)
    except (Problem, OSError, sqlite3.Error):
        # Only backups are left, and a full disk is no reason to keep the clerk out.
        if not fits(folder / FILE_NAME, key):
            raise
    return key
