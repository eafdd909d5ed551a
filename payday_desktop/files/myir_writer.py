"""Writing IR's upload files: ASCII, never quoted, whole cents, and dates as YYYYMMDD."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from payday_desktop import __version__
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.field_kinds import Text
from payday_desktop.domain.values.names import without_accents
from payday_desktop.domain.values.records import Field, Record, fields_of, per_type
from payday_desktop.i18n import tr

PACKAGE = f"PaydayDesktop_v{__version__}"
FORMAT_VERSION = "0001"

_FORBIDDEN = re.compile(r'[^ -~]|[,\[\]\\"]')
_EMAIL = re.compile(r"[A-Za-z0-9@\-_.]*")
# What Unicode cannot take apart into a letter and an accent, and what IR forbids.
_STAND_INS = str.maketrans(
    dict(zip('‘’ʻʼ“”"[]\\,‐‑–—øØłŁđĐðÐı', "'''''''()/ ----oOlLdDdDi", strict=True))
    | {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "þ": "th", "Þ": "Th"}
)


@dataclass(frozen=True, slots=True)
class Upload:
    content: bytes
    folded: tuple[tuple[str, str], ...] = ()
    """Each text that had to change: as stored, and as written."""
    unspelt: tuple[str, ...] = ()
    """Texts with letters that became question marks, for want of a Latin spelling."""


def as_written(text: str) -> str:
    """The nearest that these files can hold. A letter with no Latin form becomes a question mark."""
    if not _FORBIDDEN.search(text):
        return text
    apart = unicodedata.normalize("NFKD", text).translate(_STAND_INS)
    plain = " ".join(without_accents(apart).split())
    return _FORBIDDEN.sub("?", plain)


def needs_spelling(text: str) -> bool:
    return not text.isascii() and any(each.isalpha() and as_written(each).count("?") for each in text)


def check_email(address: str, most: int) -> None:
    if not _EMAIL.fullmatch(address) or len(address) > most or ".." in address:
        raise Problem(
            tr(
                "myIR cannot take the email address {address}. Use one of at most {most} characters, "
                "with only letters, digits and @ - _ and single full stops.",
                address=address,
                most=most,
            )
        )


@per_type
def _placed(record_type: type[Record]) -> list[Field]:
    return [field for field in fields_of(record_type).values() if field.column]


class Writer:
    """Gathers the records of one file."""

    def __init__(self, spellings: Mapping[str, str] | None = None) -> None:
        self._spellings = spellings or {}
        self._unspelt: dict[str, None] = {}
        self._rows: list[str] = []
        self._folded: dict[str, str] = {}

    def add(
        self,
        code: str,
        width: int,
        record: Record | None = None,
        others: Mapping[int, object] | None = None,
        *,
        no_yes: str = "NY",
    ) -> None:
        """Add a record's declared columns, and `others` (by column, from 1) beside or over them."""
        cells = [code, *[""] * (width - 1)]
        others = others or {}
        for field in _placed(type(record)) if record else ():
            if field.column not in others:
                most = field.kind.most if isinstance(field.kind, Text) else None
                cells[field.column - 1] = self._written(getattr(record, field.name), no_yes, most)
        for column, value in others.items():
            cells[column - 1] = self._written(value, no_yes, None)
        self._rows.append(",".join(cells))

    def _written(self, value: object, no_yes: str, most: int | None) -> str:
        if isinstance(value, str):
            # Folding can lengthen a text, as ß becomes ss.
            if (written := as_written(self._spellings.get(value, value))) != value:
                if value not in self._spellings and needs_spelling(value):
                    self._unspelt[value] = None
                written = self._folded[value] = written[:most].rstrip()
            return written
        if isinstance(value, bool):
            return no_yes[value]
        if isinstance(value, date):
            return value.isoformat().replace("-", "")
        return "" if value is None else str(value)

    def upload(self) -> Upload:
        content = "".join(f"{row}\r\n" for row in self._rows).encode("ascii")
        return Upload(content, tuple(self._folded.items()), tuple(self._unspelt))
