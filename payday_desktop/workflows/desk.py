"""The clerk's desk: one data folder, its clock and its sign-ins. Every workflow takes it first."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Self

from payday_desktop import leftovers
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.clock import Clock
from payday_desktop.gateway.vault import SERVICE, Vault
from payday_desktop.i18n import tr
from payday_desktop.store import backups, location
from payday_desktop.store.database import FILE_NAME, Damaged, Store
from payday_desktop.workflows.admin.sessions import Sessions
from payday_desktop.workflows.privacy import unlocking
from payday_desktop.workflows.submission.sending_lock import SendingLock

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection


def chosen_folder() -> Path:
    return location.data_folder()


def prepare_folder(folder: Path | None = None) -> Path:
    folder = folder or chosen_folder()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as failure:
        raise _unusable(folder, failure) from failure
    return folder


def _unusable(folder: Path, failure: OSError) -> Problem:
    return Problem(tr("The data folder {folder} cannot be used: {why}.", folder=folder, why=failure.strerror))


class Desk:
    def __init__(
        self,
        folder: Path | None = None,
        clock: Clock | None = None,
        *,
        consent_page: bool = False,
        key: unlocking.Key | None = None,
    ) -> None:
        """With `consent_page`, the practice gateway asks for sign-in in the browser, as IR does.

        Data that has a password needs its `key` from `unlocking.unlock`, unless that can find it unaided.
        """
        self.folder = prepare_folder(folder)
        self.clock = clock or Clock()
        self.vault = Vault(SERVICE)
        self.sending_lock = SendingLock(self.folder)
        self.sessions = Sessions(self, consent_page)
        leftovers.clear(self.folder)
        key = key or unlocking.unlock(self.folder)
        path = self.folder / FILE_NAME
        try:
            # SQLite would take an emptied file for a new one, and the backups would then rotate away.
            if path.exists() and not path.stat().st_size and backups.listed(path):
                raise Damaged(path)
            self.store = Store(
                path,
                before_migrating=lambda store: backups.make(
                    store, backups.Occasion.UPGRADE, self.clock.now()
                ),
                key=key,
            )
        except OSError as failure:
            raise _unusable(self.folder, failure) from failure
        leftovers.open_folders.append(self.folder)

    def connection(self, employer: Employer, progress: Progress) -> "Connection":
        """Nothing is contacted, and nobody is asked to sign in, until the first call."""
        if employer.by_upload:
            raise Problem(
                tr(
                    "{name} files by upload in myIR, so the app does not contact IR. Export a file instead, "
                    "or change “How it files” in the employer's details.",
                    name=employer.name,
                )
            )
        return self.sessions.connection(employer.gateway, progress)

    def wait(self, seconds: float, progress: Progress) -> None:
        for _ in range(round(seconds * 10)):
            progress.check()
            self.clock.sleep(0.1)

    @cached_property
    def _is_synced_or_remote(self) -> bool:
        return location.is_synced_or_remote(self.folder)

    @property
    def location_warning(self) -> str:
        if self.store.is_looking_only:
            return tr(
                "The data folder {folder} is full or read-only. You can look, and save a backup elsewhere, "
                "but nothing can be changed or filed.",
                folder=self.folder,
            )
        if not self._is_synced_or_remote:
            return ""
        return tr(
            "The data folder {folder} is on a synced or network drive, which can damage it. "
            "Move it to this computer's own disk, and keep only backups there.",
            folder=self.folder,
        )

    def close(self) -> None:
        self.sessions.close()
        self.store.close()
        if self.folder in leftovers.open_folders:
            leftovers.open_folders.remove(self.folder)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
