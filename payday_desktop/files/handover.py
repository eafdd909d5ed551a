"""The hand-over file: a zip archive around one database, so that any damage on the way is noticed."""

import zipfile
import zlib
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.i18n import tr

SUFFIX = ".payday"
MOST_BYTES = 8 * 2**30
_MEMBER = "employer.sqlite3"
_PIECE = 2**22


class NotAHandover(Problem):
    def __init__(self, path: Path) -> None:
        super().__init__(
            tr(
                "{path} is not a hand-over file, or was damaged on the way. Nothing was changed. "
                "Ask for it to be made again on the other computer.",
                path=path,
            )
        )


def pack(database: Path, target: Path) -> None:
    target.touch(mode=0o600)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.write(database, _MEMBER)


def unpack(source: Path, database: Path, progress: Progress) -> None:
    try:
        with zipfile.ZipFile(source) as archive:
            size = archive.getinfo(_MEMBER).file_size
            if size > MOST_BYTES:
                raise Problem(
                    tr("{path} holds more than the {size} GB limit.", path=source, size=MOST_BYTES // 2**30)
                )
            with archive.open(_MEMBER) as packed, database.open("wb") as unpacked:
                while piece := packed.read(_PIECE):
                    progress.step(tr("Reading the hand-over file"), unpacked.tell() // _PIECE, size // _PIECE)
                    unpacked.write(piece)
    # zipfile reports a damaged header as whichever of these its flags happen to suggest.
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, RuntimeError, ValueError) as failure:
        raise NotAHandover(source) from failure
    except OSError as failure:
        raise Problem(tr("{path} could not be read: {why}.", path=source, why=failure.strerror)) from failure
