"""Setting, changing, remembering and removing the data's password."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from payday_desktop import leftovers, logs, renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import fits
from payday_desktop.store.encryption import converting, key_files
from payday_desktop.store.encryption.cipher import Key
from payday_desktop.store.encryption.key_files import new_recovery_key as new_recovery_key
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import unlocking

SHORTEST = 8


def require_acceptable(password: str) -> None:
    if len(password) < SHORTEST:
        raise Problem(tr("Use at least {count} characters. A few words are best.", count=SHORTEST))


def warning() -> str:
    return tr(
        "If you lose both the password and the recovery key, nobody can open the data or its backups: "
        "not Inland Revenue, and not the makers of this app."
    )


def is_set(desk: Desk) -> bool:
    return desk.store.key is not None


def is_unfinished(desk: Desk) -> bool:
    """Some backups are still to be encrypted, which each start tries again."""
    return is_set(desk) and (desk.folder / converting.MARKER).exists()


def _key(desk: Desk) -> Key:
    if desk.store.key is None:
        raise Problem(tr("This data has no password."))
    return desk.store.key


def confirm(desk: Desk, typed: str) -> None:
    """Raises unless that is the password or the recovery key."""
    with unlocking.explained(desk.folder):
        key_files.unwrap(desk.folder, typed)


@contextmanager
def _alone(desk: Desk, progress: Progress, key: Key) -> Iterator[None]:
    """With the data closed. However this ends, it is then opened as it has been left."""
    with desk.sending_lock.held(progress), unlocking.explained(desk.folder):
        progress.past_cancelling()
        desk.sessions.close()
        leftovers.clear(desk.folder)
        with leftovers.in_use(desk.folder), desk.store.closed():
            try:
                yield
            finally:
                desk.store.key = key if fits(desk.store.path, key) else None


@logs.step("password: setting")
def set_first(desk: Desk, password: str, recovery_key: str, progress: Progress = QUIET) -> None:
    """Encrypt the data and its backups. Show the recovery key first, in case this is cut short."""
    require_acceptable(password)
    folder, key = desk.folder, key_files.new_key(password)

    def keep_key() -> None:
        (folder / converting.MARKER).touch()
        key_files.write_recovery(folder, key, recovery_key)
        renaming.remove(folder / unlocking.REMEMBERED)
        key_files.write_password(folder, key)

    with desk.sending_lock.held(progress):
        if key_files.has_password(folder):
            raise Problem(tr("This data already has a password."))
        try:
            with _alone(desk, progress, key):
                progress.show(tr("Encrypting the data"), 0, 0)
                converting.convert(desk.store.path, None, key, keep_key)
                converting.encrypt_rest(folder, key, progress)
        except Problem as problem:
            with unlocking.explained(folder):
                if fits(desk.store.path, None):
                    key_files.remove(folder)
                    renaming.remove(folder / converting.MARKER)
            if not is_set(desk):
                raise
            text = tr("The password is set, but some backups are not encrypted yet. Each start tries again.")
            raise Problem(f"{text}\n{problem}") from problem


@logs.step("password: changing")
def change(desk: Desk, password: str, progress: Progress = QUIET) -> None:
    """The backups in the folder follow at once, and the recovery key stays good."""
    require_acceptable(password)
    key = Key(_key(desk).secret, password)
    with desk.sending_lock.held(progress), leftovers.in_use(desk.folder), unlocking.explained(desk.folder):
        key_files.write_password(desk.folder, key)
    desk.store.key = key
    if is_remembered(desk):
        try:
            remember(desk, True)
        except Problem as problem:
            raise Problem(" ".join([tr("The password is changed."), str(problem)])) from problem


def replace_recovery_key(desk: Desk, recovery_key: str, progress: Progress = QUIET) -> None:
    with desk.sending_lock.held(progress), leftovers.in_use(desk.folder), unlocking.explained(desk.folder):
        key_files.write_recovery(desk.folder, _key(desk), recovery_key)


@logs.step("password: removing")
def remove(desk: Desk, progress: Progress = QUIET) -> None:
    """If this is cut short, the password stays, and the next start encrypts everything again."""
    folder, key = desk.folder, _key(desk)
    with _alone(desk, progress, key):
        progress.show(tr("Decrypting the data"), 0, 0)
        converting.convert(
            desk.store.path, key, None, lambda: converting.decrypt_copies(folder, key, progress)
        )
        key_files.remove(folder)
        renaming.remove(folder / converting.MARKER)
    if is_remembered(desk):
        with suppress(Problem):
            remember(desk, False)


def is_remembered(desk: Desk) -> bool:
    return (desk.folder / unlocking.REMEMBERED).exists()


def remember(desk: Desk, wanted: bool) -> None:
    """In the system's keyring, which is never the only way in."""
    if wanted and not _key(desk).password:
        raise Problem(tr("The recovery key opened this data. Choose a new password first."))
    if not desk.vault.put(unlocking.vault_name(desk.folder), _key(desk).password if wanted else ""):
        raise Problem(
            tr("The password could not be remembered: this computer's keyring is locked or missing.")
            if wanted
            else tr("The password could not be forgotten: this computer's keyring is locked or missing.")
        )
    with unlocking.explained(desk.folder):
        if wanted:
            (desk.folder / unlocking.REMEMBERED).touch()
        else:
            renaming.remove(desk.folder / unlocking.REMEMBERED)


def for_copy(desk: Desk, password: str) -> Key | None:
    """The key of a saved copy or a hand-over file: its own password, or else the data's."""
    if password:
        require_acceptable(password)
    elif desk.store.key and not (password := desk.store.key.password):
        raise Problem(tr("The recovery key opened this data. Choose a new password first."))
    return Key.of_password(password) if password else None
