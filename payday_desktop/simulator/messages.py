"""Reading requests and writing replies. IR's side of the wire is in English, so none of it is translated."""

import threading
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from payday_desktop.bundled import SCHEMAS

Element = etree._Element

TYPES = "urn:www.ird.govt.nz/GWS:types/"
MOST_STATUSES = 200

_COMMON_CODES = {
    -1: "Internal error",
    1: "The token is invalid or has expired",
    2: "No token was sent",
    3: "This logon may not use the gateway",
    4: "This logon has no access to that account",
    5: "The software provider is not recognised",
    7: "The account type is not supported",
    8: "This version of the service is retired",
    20: "The payload was not recognised",
    21: "The payload is not valid under its schema",
    22: "An IRD number fails its check digit",
}
# A compiled schema has one error log, and gateways in one process share it.
_VALIDATING = threading.Lock()


@dataclass(frozen=True, slots=True)
class Status:
    code: int
    message: str = ""
    """May be left out for the codes below 100, which all services share."""
    description: str = ""

    def xml(self, version: int) -> str:
        return node(
            "statusMessage",
            leaf("statusCode", self.code),
            leaf("errorMessage", self.message or _COMMON_CODES.get(self.code, "")),
            leaf("errorDescription", self.description) if self.description and version > 1 else "",
            xmlns=f"{TYPES}Common.v{version}",
        )


class Refusal(Exception):
    """Ends a call with IR's code or codes, and undoes whatever the call had written."""

    def __init__(self, code: int, message: str = "", description: str = "") -> None:
        super().__init__(code, message)
        self.statuses = [Status(code, message, description)]

    @classmethod
    def raise_any(cls, statuses: list[Status]) -> None:
        if statuses:
            refusal = cls(statuses[0].code)
            refusal.statuses = statuses[:MOST_STATUSES]
            raise refusal


def parse(body: bytes) -> Element:
    """Raises ValueError for anything but plain XML. SOAP forbids a DTD, and no entity is expanded."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True, remove_blank_text=True
    )
    try:
        root = etree.fromstring(body, parser)
    except etree.XMLSyntaxError as why:
        raise ValueError(str(why)) from why
    if root.getroottree().docinfo.internalDTD is not None:
        raise ValueError("A DTD is not allowed")
    return root


@cache
def _schema(name: str) -> etree.XMLSchema:
    return etree.XMLSchema(file=str(SCHEMAS / name))


def validate(payload: Element, schema_name: str) -> None:
    with _VALIDATING:
        try:
            _schema(schema_name).assertValid(payload)
        except etree.DocumentInvalid as why:
            raise Refusal(21, f"{_COMMON_CODES[21]}: {why}") from why


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def find_all(element: Element, path: str) -> list[Element]:
    """The elements at a path of local names, such as `fileHeader/periodEndDate`."""
    return element.findall("/".join(f"{{*}}{name}" for name in path.split("/")))


def find(element: Element, path: str) -> Element | None:
    return next(iter(find_all(element, path)), None)


def text(element: Element, path: str) -> str:
    found = find(element, path)
    return "" if found is None else (found.text or "").strip()


def flag(element: Element, path: str) -> bool:
    return text(element, path) in ("true", "1")


def amount(element: Element, path: str) -> Decimal:
    return Decimal(text(element, path) or 0)


def day(element: Element, path: str) -> date:
    """A date that must be there. The schema lets a time zone follow it."""
    return date.fromisoformat(text(element, path)[:10])


def leaves(element: Element) -> dict[str, str]:
    """The text of everything below an element, by local name. Of namesakes the first is kept."""
    below = reversed(list(element.iterdescendants()))
    return {local_name(each): each.text or "" for each in below if not len(each)}


def node(name: str, /, *inner: str, **attributes: str) -> str:
    """An element around XML that is already written."""
    written = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items())
    return f"<{name}{written}>{''.join(inner)}</{name}>"


def leaf(name: str, value: object, /, **attributes: str) -> str:
    """An element around a value, which is escaped. None gives no element."""
    if value is None:
        return ""
    return node(name, escape(str(value).lower() if isinstance(value, bool) else str(value)), **attributes)


def written(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)
