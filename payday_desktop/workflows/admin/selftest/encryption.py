"""The self-test's round trip through a password: set, refuse, open, recover, copy and restore."""

from contextlib import suppress
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import backups, settings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import password, unlocking

_PASSWORD, _WORDS = "sample self-test password", "Sample Private Words"


def _require(holds: object) -> None:
    if not holds:
        raise Problem(tr("Encryption does not work in this installation. Install the app again."))


def _readable(folder: Path) -> bool:
    return any(_WORDS.encode() in path.read_bytes() for path in folder.rglob("*") if path.is_file())


def run(outer: Desk) -> str:
    root, recovery_key = outer.folder / "encryption", password.new_recovery_key()
    first, second, copy = root / "first", root / "second", root / "copy.sqlite3"
    with Desk(first) as desk:
        settings.remember(desk, "sample", _WORDS)
        backups.back_up(desk)
        password.set_first(desk, _PASSWORD, recovery_key)
        backups.back_up(desk, copy)
        version = desk.store.rows("PRAGMA cipher_version")[0][0]
    _require(not _readable(root))
    with suppress(unlocking.WrongPassword):
        _require(not unlocking.unlock(first, "not the password"))
    with Desk(first, key=unlocking.unlock(first, recovery_key)) as desk:
        _require(settings.preference(desk, "sample") == _WORDS)
    second.mkdir()
    backups.restore(second, copy, outer.clock, password=_PASSWORD)
    _require(_readable(second))
    return f"SQLCipher {version}"
