"""A return's fields as JSON, named as `payday other show --json` prints them."""

import difflib
import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.forms import AnyContents, AnyForm, Contents
from payday_desktop.domain.values.records import Field, ListOf, R, Record, fields_of
from payday_desktop.i18n import tr

MOST_BYTES = 50 * 2**20


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        name, _ = Counter(name for name, _ in pairs).most_common(1)[0]
        raise Problem(tr("“{name}” is given twice. Keep one.", name=name))
    return found


def parse(text: str | bytes, place: str) -> Any:
    """Numbers stay as text, so that no amount passes through a float."""
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_object)
    except json.JSONDecodeError as fault:
        why = tr("This is not JSON, at line {line}: {fault}.", line=fault.lineno, fault=fault.msg)
    except UnicodeDecodeError:
        why = tr("Its letters could not be read. Save it as UTF-8.")
    except RecursionError:
        why = tr("It is nested too deeply to be a return.")
    raise Problem(tr("{place}: {message}", place=place, message=why))


def read(path: Path) -> dict[str, Any]:
    """The fields in a file, with any lines under "lines"."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as failure:
        raise Problem(tr("{place}: {message}", place=path, message=failure.strerror)) from failure
    if len(data) > MOST_BYTES:
        raise Problem(tr("{file} is over the limit of {size} MB.", file=path.name, size=MOST_BYTES // 2**20))
    given = _mapping(parse(data, path.name), path.name)
    if "fields" not in given:
        return given
    return _mapping(given["fields"], "fields") | ({"lines": given["lines"]} if "lines" in given else {})


def field_named(record_type: type[Record], name: str) -> Field:
    fields = fields_of(record_type)
    if name in fields:
        return fields[name]
    if close := difflib.get_close_matches(name[:100].lower(), fields, 3):
        raise Problem(tr("There is no field “{name}”. Try: {names}.", name=name, names=", ".join(close)))
    raise Problem(tr("There is no field “{name}”. “payday other fields” lists them.", name=name))


def _mapping(given: Any, place: str) -> dict[str, Any]:
    if not isinstance(given, dict):
        raise Problem(tr("{place} must be a JSON object of field names and values.", place=place))
    return given


def _records(record_type: type[R], given: Any, place: str) -> list[R]:
    if isinstance(given, str):
        given = parse(given, place) if given.strip() else None
    if not isinstance(given, list | None):
        raise Problem(tr("{place} must be a JSON list.", place=place))
    return [
        _filled(record_type(), _mapping(entry, f"{place}[{index}]"))
        for index, entry in enumerate(given or ())
    ]


def _filled(record: R, given: Mapping[str, Any]) -> R:
    # Worked-out fields show that this was printed from a return. What it leaves as printed was not typed.
    printed = record if any(field_named(type(record), name).derived for name in given) else None
    for name, value in given.items():
        field = field_named(type(record), name)
        if field.derived:
            continue
        if isinstance(field.kind, ListOf):
            entries: dict[str, Any] = {name: tuple(_records(field.kind.record_type, value, name))}
            record = replace(record, **entries)
        elif isinstance(value, list | dict):
            raise Problem(tr("{place} must be one value, not a list or an object.", place=name))
        elif printed is None or name in printed.unread or value != field.kind.plain(getattr(printed, name)):
            record = record.typed(name, "" if value is None else str(value))
    return record


def filled(form: AnyForm, content: AnyContents, given: Mapping[str, Any]) -> AnyContents:
    """`content` with the given values typed over it. One that cannot be read is kept, as a finding."""
    header = form.complete(_filled(content.header, {name: given[name] for name in given if name != "lines"}))
    if "lines" not in given:
        return Contents(header, content.lines)
    if given["lines"] and not form.name_field:
        raise Problem(tr("This kind of return has no lines."))
    lines = _records(form.line_type, given["lines"], "lines")
    return Contents(header, [form.complete_line(line, header) for line in lines])
