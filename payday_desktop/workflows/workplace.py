"""The part of the desk that settings and sign-in rest on."""

from pathlib import Path
from typing import Protocol

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.clock import Clock
from payday_desktop.gateway.vault import Vault
from payday_desktop.store.database import Store


class Workplace(Protocol):
    """A `Desk`, as those that it is itself made of see it."""

    folder: Path
    clock: Clock
    vault: Vault
    store: Store

    def wait(self, seconds: float, progress: Progress) -> None: ...
