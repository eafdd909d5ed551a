"""Looking for a person in every file of a folder, compressed or not."""

import zipfile
import zlib
from contextlib import closing, contextmanager, suppress

import sqlcipher3

from payday_desktop.workflows.privacy import password

PASSWORD = "sample kōrero 'horse'"
RECOVERY = "01234-56789-ABCDE-FGHJK-MNPQR-STVWX"


def protect(desk):
    password.set_first(desk, PASSWORD, RECOVERY)


def readings(path):
    """Its bytes, and whatever can be inflated from anywhere in them."""
    content = path.read_bytes()
    yield content
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            yield from map(archive.read, archive.namelist())
    start = -1
    while (start := content.find(b"\x78\x01", start + 1)) >= 0:
        with suppress(zlib.error):
            yield zlib.decompressobj().decompress(content[start : start + 4000])


def naming(folder, *words):
    """The names of the files that hold any of the words."""
    wanted = [word.casefold().encode() for word in words]
    return sorted(
        path.name
        for path in folder.rglob("*")
        if path.is_file() and any(word in reading.lower() for reading in readings(path) for word in wanted)
    )


def stretch_passwords(rounds):
    """For this process. SQLCipher's own 256,000 rounds take a fifth of a second at every opening."""
    with closing(sqlcipher3.connect(":memory:")) as connection:
        connection.execute(f"PRAGMA cipher_default_kdf_iter = {rounds}")


@contextmanager
def quick_passwords():
    stretch_passwords(2)
    try:
        yield
    finally:
        stretch_passwords(256_000)
