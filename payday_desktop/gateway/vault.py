"""Secrets: in the system's keyring, or only in memory when it has no safe one."""

from contextlib import suppress
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from keyring.backend import KeyringBackend

# The Windows uninstaller deletes every credential under this name.
SERVICE = "Payday Desktop"
# Windows keeps about 1,280 characters in one credential, and a token can be longer.
_PIECE = 1000
_UNSAFE = ("keyrings.alt", "keyring.backends.fail", "keyring.backends.null")


class Vault:
    def __init__(self, service: str) -> None:
        self._service = service
        self._memory: dict[str, str] = {}

    @cached_property
    def backend(self) -> "KeyringBackend | None":
        import keyring

        try:
            chosen = keyring.get_keyring()
        except Exception:
            # The backend that the person's configuration names may be missing or broken.
            return None
        candidates = getattr(chosen, "backends", [chosen])
        safe = next((each for each in candidates if not type(each).__module__.startswith(_UNSAFE)), None)
        if type(safe).__module__ == "keyring.backends.Windows":
            # Otherwise a domain profile would carry the secrets to every computer that the person uses.
            safe.persist = "local machine"  # type: ignore[union-attr]
        return safe

    def get(self, name: str) -> str:
        if name not in self._memory:
            self._memory[name] = ""
            # Each backend fails in its own way when the keyring is locked or the person declines.
            with suppress(Exception):
                self._memory[name] = "".join(self._pieces(name))
        return self._memory[name]

    def _pieces(self, name: str, first: int = 0) -> list[str]:
        pieces = []
        for index in count(first):
            if not self.backend or not (piece := self.backend.get_password(self._service, f"{name}/{index}")):
                break
            pieces.append(piece)
        return pieces

    def put(self, name: str, secret: str) -> bool:
        """Keep a secret, or forget it if empty. False means that it will last only until the app closes."""
        self._memory[name] = secret
        with suppress(Exception):
            if self.backend:
                pieces = [secret[start : start + _PIECE] for start in range(0, len(secret), _PIECE)]
                # A write that was cut short can have left a tail, which would be read as part of this.
                for first in (0, max(len(pieces), 1)):
                    for index, _ in enumerate(self._pieces(name, first), first):
                        self.backend.delete_password(self._service, f"{name}/{index}")
                # The first piece goes last, so that a secret half written is never read.
                for index in reversed(range(len(pieces))):
                    self.backend.set_password(self._service, f"{name}/{index}", pieces[index])
                return True
        return False
