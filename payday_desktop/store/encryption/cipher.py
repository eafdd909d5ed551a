"""Connecting through SQLCipher, which is loaded only when there is a key."""

import sqlite3
import unicodedata
import zlib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

_PLAIN_HEADER = b"SQLite format 3\0"
_PAGE = 4096
_STAMP = b"Payday Desktop, SQLCipher 4 "
_ERRORS = ("DatabaseError", "OperationalError", "IntegrityError", "NotSupportedError")


@dataclass(frozen=True, slots=True)
class Key:
    secret: str = field(repr=False)
    """What SQLCipher is given: a password, which it stretches, or x'…' with 256 random bits."""
    password: str = field(default="", repr=False)
    """The password that led to it. Empty if the recovery key did."""

    @classmethod
    def of_password(cls, password: str) -> "Key":
        # A macron can be typed as one character on one computer and as two on another.
        text = unicodedata.normalize("NFC", password).encode(errors="replace").decode().replace("\0", "?")
        return cls(text, password)


@cache
def _sqlcipher() -> Any:
    import sqlcipher3

    # Its errors become kinds of sqlite3's, so that every handler, in sqlite-utils too, serves both.
    for name in _ERRORS:
        theirs, usual = getattr(sqlcipher3, name), getattr(sqlite3, name)
        theirs.__bases__ = (*theirs.__bases__, usual)
    return sqlcipher3


def row_type(key: Key | None) -> type[sqlite3.Row]:
    return _sqlcipher().Row if key else sqlite3.Row


def connect(address: Path | str, key: Key | None, **options: Any) -> sqlite3.Connection:
    connection: sqlite3.Connection = (_sqlcipher() if key else sqlite3).connect(address, **options)
    if key:
        # It would print each wrong password's failure on standard error.
        connection.execute("PRAGMA cipher_log_level = NONE")
        quoted = key.secret.replace("'", "''")
        connection.execute(f"PRAGMA key = '{quoted}'")
        # Temporary files are not encrypted.
        connection.execute("PRAGMA temp_store = MEMORY")
    return connection


def _first_page(path: Path) -> bytes:
    """Never for a file that this process has open: closing it would drop SQLite's locks."""
    with path.open("rb") as file:
        return file.read(_PAGE)


def is_plain(path: Path) -> bool:
    return _first_page(path).startswith(_PLAIN_HEADER)


def looks_encrypted(path: Path) -> bool:
    """An encrypted file has no header, but it does not compress."""
    page = _first_page(path)
    return len(zlib.compress(page)) > _PAGE and not page.startswith((_PLAIN_HEADER, b"PK\3\4"))


def _stamp_for(path: Path) -> bytes:
    return _STAMP + b"%08x" % zlib.crc32(_first_page(path))


def stamp(path: Path) -> None:
    """Add a checksum of the first page after the last, where SQLite does not look.

    SQLCipher fails alike for a wrong password and for damage to that page. This tells them apart.
    """
    ending = _stamp_for(path)
    with path.open("ab") as file:
        file.write(ending)


def is_intact(path: Path) -> bool | None:
    """Whether the first page is as it was stamped. None if there is no stamp."""
    wanted = _stamp_for(path)
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - len(wanted)))
        ending = file.read()
    return ending == wanted if ending.startswith(_STAMP) else None
