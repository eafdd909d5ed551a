"""Secrets: in the system's keyring, or only in memory when it has no safe one."""

from contextlib import suppress
from functools import cached_property
from itertools import count, takewhile
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from keyring.backend import KeyringBackend

# The Windows uninstaller deletes every credential under this name.
SERVICE = "Payday Desktop"
# Windows keeps about 1,280 characters in one credential, and a token can be longer.
_PIECE = 1000
# The first entry of a long secret is this and the name of the set that holds its pieces.
_POINTER = "<in pieces> "
_SETS = ("a", "b")
_UNSAFE = ("keyrings.alt", "keyring.backends.fail", "keyring.backends.null")


class KeyringRefused(Exception):
    """It is locked, or the person declined. It may hold the secret, and may answer next time."""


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

    def read(self, name: str) -> str:
        """Raises `KeyringRefused`."""
        if name not in self._memory:
            try:
                self._memory[name] = self._stored(name)
            # Each backend fails in its own way.
            except Exception as failure:
                raise KeyringRefused from failure
        return self._memory[name]

    def get(self, name: str) -> str:
        try:
            return self.read(name)
        except KeyringRefused:
            return ""

    def _stored(self, name: str) -> str:
        if not (first := self._entry(f"{name}/0")):
            return ""
        if first.startswith(_POINTER):
            return "".join(self._pieces(f"{name}/{first.removeprefix(_POINTER)}"))
        # Version 1.0.0 put the rest of a long secret straight after its first piece.
        return first + "".join(self._pieces(name, 1) if len(first) == _PIECE else ())

    def _entry(self, entry: str) -> str:
        return (self.backend and self.backend.get_password(self._service, entry)) or ""

    def _pieces(self, name: str, first: int = 0) -> list[str]:
        return list(takewhile(bool, (self._entry(f"{name}/{index}") for index in count(first))))

    def _drop(self, backend: "KeyringBackend", name: str, first: int = 0) -> None:
        """The last goes first, so that whatever is left can still be found."""
        for index in reversed(range(first, first + len(self._pieces(name, first)))):
            backend.delete_password(self._service, f"{name}/{index}")

    def _write(self, backend: "KeyringBackend", name: str, secret: str) -> str:
        """One write takes the old secret to the new. Gives the set of pieces now in use, if any."""
        before, spare = self._entry(f"{name}/0"), ""
        if len(secret) >= _PIECE:
            spare = next(each for each in _SETS if before != _POINTER + each)
            self._drop(backend, f"{name}/{spare}")
            for index, start in enumerate(range(0, len(secret), _PIECE)):
                backend.set_password(self._service, f"{name}/{spare}/{index}", secret[start : start + _PIECE])
        if secret:
            backend.set_password(self._service, f"{name}/0", _POINTER + spare if spare else secret)
        elif before:
            backend.delete_password(self._service, f"{name}/0")
        return spare

    def put(self, name: str, secret: str) -> bool:
        """Keep a secret, or forget it if empty.

        False means that the change lasts only until the app closes, and the keyring has what it had.
        """
        self._memory[name] = secret
        if not (backend := self.backend):
            return False
        try:
            used = self._write(backend, name, secret)
        except Exception:
            return False
        with suppress(Exception):
            self._drop(backend, name, 1)
            for each in set(_SETS) - {used}:
                self._drop(backend, f"{name}/{each}")
        return True
