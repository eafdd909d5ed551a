"""Writing payloads as text and validating them as a stream, so a large return needs no tree."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from operator import attrgetter
from typing import Any

from lxml import etree

from payday_desktop import __version__
from payday_desktop.bundled import SCHEMAS
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.field_kinds import IrdNumber, Number, Text
from payday_desktop.domain.values.records import Field, Record, fields_of
from payday_desktop.gateway.services import Software
from payday_desktop.i18n import tr

NAMESPACE_START = "urn:www.ird.govt.nz/GWS:types/"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
_FEED_BYTES = 2**18


class Memo(dict[Any, Any]):
    """A function's results as a dict, which `map` can call several times faster than the function."""

    def __init__(self, work_out: Callable[[Any], Any]) -> None:
        self._work_out = work_out

    def __missing__(self, key: Any) -> Any:
        value = self[key] = self._work_out(key)
        return value


def _escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _attributes(attributes: dict[str, str]) -> str:
    return "".join(
        f' {name}="{_escape(value).replace(chr(34), "&quot;")}"' for name, value in attributes.items()
    )


def leaf(name: str, text: str, /, **attributes: str) -> str:
    """An element that holds text. A user's text enters a payload only through this, `cells` or `columns`."""
    return f"<{name}{_attributes(attributes) if attributes else ''}>{_escape(text)}</{name}>"


def optional(name: str, text: str | None) -> str:
    return leaf(name, text) if text else ""


def flag(name: str, value: bool) -> str:
    return leaf(name, "true" if value else "false")


def node(name: str, /, *inner: str, **attributes: str) -> str:
    """An element that holds other elements."""
    return f"<{name}{_attributes(attributes)}>{''.join(inner)}</{name}>"


def namespaces(default: str, **prefixed: str) -> dict[str, str]:
    """Attributes for a payload's root, from the endings of IR's namespaces."""
    declared = {f"xmlns:{prefix}": NAMESPACE_START + ending for prefix, ending in prefixed.items()}
    return {"xmlns": NAMESPACE_START + default, **declared, "xmlns:xsi": XSI}


def identify(software: Software, identifier: str, identifier_type: str, account_type: str = "") -> str:
    """The elements every request starts with, under the prefix `cmn`."""
    return (
        node(
            "cmn:softwareProviderData",
            leaf("cmn:softwareProvider", software.provider),
            leaf("cmn:softwarePlatform", software.platform),
            leaf("cmn:softwareRelease", __version__),
        )
        + leaf("cmn:identifier", identifier, IdentifierValueType=identifier_type)
        + optional("cmn:accountType", account_type)
    )


def _cell_writer(field: Field, prefix: str) -> Callable[[Any], str]:
    opening, closing, plain = f"<{prefix}{field.xml}>", f"</{prefix}{field.xml}>", field.kind.plain
    return lambda value: f"{opening}{_escape(text)}{closing}" if (text := plain(value)) else ""


def cells(record: Record, *names: str, prefix: str = "") -> str:
    """The named fields as elements, in that order. Empty text and dates are left out; a zero is sent."""
    fields = fields_of(type(record))
    return "".join(_cell_writer(fields[name], prefix)(getattr(record, name)) for name in names)


def columns(records: Sequence[Record], names: Iterable[str]) -> Iterator[Iterator[str]]:
    """As `cells`, but a column at a time, for many records of one type."""
    for name in names if records else ():
        yield iter(_column(fields_of(type(records[0]))[name], list(map(attrgetter(name), records))))


def _column(field: Field, values: list[Any]) -> Iterable[str]:
    """The first three cases only spare a function call for each value."""
    write, kind = _cell_writer(field, ""), field.kind
    opening, closing = f"<{field.xml}>", f"</{field.xml}>"
    if values.count(values[0]) == len(values):
        return [write(values[0])] * len(values)
    if isinstance(kind, Number) and kind.places == 2 and kind.blank == 0 and min(values) >= 0:
        endings = _endings(closing)
        return [f"{opening}{value // 100}{endings[value % 100]}" for value in values]
    if type(kind) in (Text, IrdNumber) and all(values) and _needs_no_escaping("".join(values)):
        return [f"{opening}{value}{closing}" for value in values]
    return map(Memo(write).__getitem__, values)


@cache
def _endings(closing: str) -> list[str]:
    return [f".{cents:02}{closing}" for cents in range(100)]


def _needs_no_escaping(text: str) -> bool:
    return _escape(text) == text


@cache
def _schema(file_name: str) -> etree.XMLSchema:
    return etree.XMLSchema(file=str(SCHEMAS / file_name))


class _NoTree:
    def close(self) -> None:
        return None


def validated(schema: str, payload: str | bytes) -> bytes:
    """The payload's bytes, once they have passed our schema."""
    data = payload.encode(errors="surrogatepass") if isinstance(payload, str) else payload
    parser = etree.XMLParser(schema=_schema(schema), target=_NoTree())  # type: ignore[arg-type]
    try:
        for start in range(0, len(data), _FEED_BYTES):
            parser.feed(data[start : start + _FEED_BYTES])
        parser.close()
        faults = [entry.message for entry in parser.feed_error_log]
    except etree.XMLSyntaxError as failure:
        faults = [str(failure)]
    if faults:
        raise Problem(tr("Nothing was sent, because IR would refuse a value: {fault}", fault=faults[0]))
    return data
