"""Small TOML files that a person writes by hand, whose tables are records."""

import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import R, check_fields, fields_of
from payday_desktop.i18n import tr

_MOST_BYTES = 2**16


def read(path: Path) -> dict[str, Any]:
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise Problem(tr("{path} is too large to be the right file.", path=path))
        content = path.read_bytes()
        # Notepad and PowerShell write either of these marks.
        encoding = "utf-16" if content.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
        return tomllib.loads("\n".join(content.decode(encoding).splitlines()))
    except UnicodeDecodeError as failure:
        raise Problem(tr("{path} is not in UTF-8. Save it again with that encoding.", path=path)) from failure
    except OSError as failure:
        raise Problem(tr("{path} could not be read: {why}.", path=path, why=failure.strerror)) from failure
    except (ValueError, RecursionError) as failure:
        raise Problem(tr("{path} could not be read: {why}.", path=path, why=failure)) from failure


def require_known(names: Collection[str], known: Collection[str], place: str) -> None:
    for name in names:
        if name not in known:
            text = tr("“{name}” is not one of {known}.", name=name, known=", ".join(known))
            raise Problem(tr("{place}: {message}", place=place, message=text))


def record(record_type: type[R], table: object, place: str, names: Collection[str] = ()) -> R:
    """A table as a sound record. `names` limits the fields that it may give."""
    if not isinstance(table, dict):
        raise Problem(tr("{place}: write this as a heading, with its values below.", place=place))
    require_known(table, names or fields_of(record_type), place)
    found = record_type()
    for name, value in table.items():
        found = found.typed(name, ", ".join(map(str, value)) if isinstance(value, list) else str(value))
    for finding in check_fields(found):
        raise Problem(tr("{place}: {message}", place=f"{place} {finding.field}", message=finding.message))
    return found
