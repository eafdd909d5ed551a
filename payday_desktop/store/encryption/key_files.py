"""The data's random key, kept in two small SQLCipher files: one under the password, one the recovery key.

Each has a twin in `backups/`, so that those open if the rest of the folder is lost.
"""

import os
import re
import secrets
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from payday_desktop import renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import code_of, connect, fits, look_only
from payday_desktop.store.database import FILE_NAME
from payday_desktop.store.encryption import cipher
from payday_desktop.store.encryption.cipher import Key

PASSWORD, RECOVERY = "password.key", "recovery.key"
# Without I, L, O and U, which are misread.
_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_GROUPS, _GROUP = 6, 5


class PasswordNeeded(Problem):
    """No password was given, or a wrong one. It says nothing against the file."""


class WrongPassword(PasswordNeeded):
    pass


def new_key(password: str) -> Key:
    return Key(f"x'{secrets.token_hex(32)}'", password)


def new_recovery_key() -> str:
    return "-".join("".join(secrets.choice(_LETTERS) for _ in range(_GROUP)) for _ in range(_GROUPS))


def _as_recovery_key(typed: str) -> str:
    letters = re.sub(r"[\s-]", "", typed).upper().translate(str.maketrans("OIL", "011"))
    return letters if len(letters) == _GROUPS * _GROUP and set(letters) <= set(_LETTERS) else ""


def _twins(folder: Path, name: str) -> list[Path]:
    return [folder / name, folder / "backups" / name]


def _found(folder: Path, name: str) -> list[Path]:
    # Unlike `Path.is_file`, this does not fail when `backups/` may not be read.
    return list(filter(os.path.isfile, _twins(folder, name)))


def has_password(folder: Path) -> bool:
    """The recovery file is written first and removed last, so beside plain data it means nothing."""
    if _found(folder, PASSWORD):
        return True
    data = folder / FILE_NAME
    return bool(_found(folder, RECOVERY)) and data.exists() and cipher.looks_encrypted(data)


def _put(path: Path, content: bytes) -> None:
    path.parent.mkdir(mode=0o700, exist_ok=True)
    partial = path.with_name(f"{path.name}.partial")
    partial.touch(mode=0o600)
    partial.write_bytes(content)
    renaming.replace_durably(partial, path)


def _write(folder: Path, name: str, lock: Key, key: Key) -> None:
    first, twin = _twins(folder, name)
    partial = first.with_name(f"{name}.partial")
    try:
        renaming.remove(partial)
        with closing(connect(partial, lock)) as connection:
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("CREATE TABLE data_key AS SELECT ? AS secret", [key.secret])
        cipher.stamp(partial)
        renaming.replace_durably(partial, first)
    finally:
        renaming.remove(partial)
    _put(twin, first.read_bytes())


def write_password(folder: Path, key: Key) -> None:
    _write(folder, PASSWORD, Key.of_password(key.password), key)


def write_recovery(folder: Path, key: Key, recovery_key: str) -> None:
    _write(folder, RECOVERY, Key(_as_recovery_key(recovery_key)), key)


def remove(folder: Path) -> None:
    for name in (PASSWORD, RECOVERY):
        for path in _found(folder, name):
            renaming.remove(path)


def _read(folder: Path, name: str, lock: Key) -> str | None:
    """The secret, or nothing for the wrong lock, or None if no whole file is left."""
    for path in filter(cipher.is_intact, _found(folder, name)):
        try:
            with closing(look_only(path, lock)) as connection:
                return str(connection.execute("SELECT secret FROM data_key").fetchone()[0])
        except sqlite3.DatabaseError as failure:
            if code_of(failure) == sqlite3.SQLITE_NOTADB:
                return ""
    return None


def unwrap(folder: Path, typed: str) -> Key:
    """The data's key, from the password or the recovery key."""
    by_password = _read(folder, PASSWORD, Key.of_password(typed)) if typed else ""
    if by_password:
        return Key(by_password, typed)
    recovery_key = _as_recovery_key(typed)
    by_recovery = _read(folder, RECOVERY, Key(recovery_key)) if recovery_key else ""
    if by_recovery:
        return Key(by_recovery)
    if by_recovery is None or (by_password is None and not recovery_key):
        raise Problem(
            tr(
                "{path} is damaged or missing, so that could not be checked. Nothing has been changed. "
                "Use the recovery key in place of the password, or the other way round.",
                path=folder / (RECOVERY if recovery_key else PASSWORD),
            )
        )
    raise WrongPassword(tr("That is not the password or the recovery key. Nothing has been changed."))


def mend(folder: Path) -> None:
    """Make each pair of twins alike again, after damage or a change that was cut short."""
    for name in (PASSWORD, RECOVERY):
        with suppress(OSError):
            if whole := next(filter(cipher.is_intact, _found(folder, name)), None):
                content = whole.read_bytes()
                for path in _twins(folder, name):
                    if not path.exists() or path.read_bytes() != content:
                        _put(path, content)


def for_file(path: Path, password: str, ours: Key | None, shown: Path) -> Key | None:
    """What opens a backup, a saved copy or a hand-over's database. None if it is not an encrypted file."""
    if not cipher.looks_encrypted(path) or (intact := cipher.is_intact(path)) is False:
        return None
    if ours and fits(path, ours):
        return ours
    for typed in filter(None, dict.fromkeys([password, ours.password if ours else ""])):
        if fits(path, key := Key.of_password(typed)):
            return key
        # A backup from another data folder, with that folder's key files beside it.
        with suppress(Problem):
            if fits(path, key := unwrap(path.parent, typed)):
                return key
    if not password:
        raise PasswordNeeded(tr("{path} has a password.", path=shown))
    message = tr("That is not the password of {path}. Nothing has been changed.", path=shown)
    if not intact and path == shown and not _found(path.parent, PASSWORD):
        message = tr(
            "That password does not open {path}. If it came from a backups folder, put that folder's "
            "password.key beside it. Otherwise it is damaged, or is not a Payday Desktop backup.",
            path=shown,
        )
    raise WrongPassword(message)
