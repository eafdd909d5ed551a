"""Checking a message of any service against the schemas IR publishes."""

from functools import cache
from pathlib import Path

from lxml import etree

_PAYLOADS = "urn:www.ird.govt.nz/GWS:types/"
_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"


def payload_of(message: bytes) -> etree._Element:
    """The outermost element in one of IR's payload namespaces."""
    for element in etree.fromstring(message).iter(etree.Element):
        if element.tag.startswith("{" + _PAYLOADS):
            return element
    raise AssertionError(f"no payload in {message[:300]!r}")


def _namespace(payload: etree._Element) -> str:
    # A reply's root is common to all forms; only the xsi:type of its body names the form.
    for child in payload.iterchildren(etree.Element):
        if name := child.get(_TYPE):
            return child.nsmap[name.rpartition(":")[0] or None]
    return etree.QName(payload).namespace


@cache
def _schema(ir: Path, namespace: str) -> etree.XMLSchema:
    return etree.XMLSchema(file=str(ir / "schemas" / f"{namespace.removeprefix(_PAYLOADS)}.xsd"))


def validate(ir: Path, message: bytes) -> None:
    """Assert that a SOAP envelope's payload, or a bare payload, is valid under IR's schema for it."""
    payload = payload_of(message)
    schema = _schema(ir, _namespace(payload))
    # Written out again, so that prefixes declared on the envelope come along.
    assert schema.validate(etree.fromstring(etree.tostring(payload))), str(schema.error_log)


def nesting(envelope: bytes) -> list[str]:
    """The qualified tags from Body down to the payload's root, both included."""
    payload = payload_of(envelope)
    return [element.tag for element in reversed([payload, *payload.iterancestors()])][1:]
