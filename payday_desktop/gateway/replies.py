"""Reading IR's replies by element name, so that one IR adds without notice does no harm."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic

from lxml import etree

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.records import R, fields_of
from payday_desktop.gateway.failures import NoAnswer, Refused, SignInNeeded, StatusMessage
from payday_desktop.gateway.payloads import Memo
from payday_desktop.gateway.services import INTERNAL_ERROR, TOKEN_CODES, Service
from payday_desktop.i18n import tr

Element = etree._Element


def parse(body: bytes) -> Element | None:
    """None for anything but plain XML. SOAP forbids a DTD, and entities are never expanded."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True, remove_blank_text=True
    )
    try:
        root = etree.fromstring(body, parser)
    except etree.XMLSyntaxError:
        return None
    return None if root.getroottree().docinfo.internalDTD is not None else root


def _any_namespace(path: str) -> str:
    return "/".join(f"{{*}}{name}" for name in path.split("/"))


def children(element: Element, path: str) -> list[Element]:
    """The elements at a path of local names, such as `responseBody/returnStatus`."""
    return element.findall(_any_namespace(path))


def text(element: Element, path: str) -> str:
    return (element.findtext(_any_namespace(path)) or "").strip()


@dataclass(frozen=True, slots=True)
class Reply:
    service: Service
    payload: Element
    """The element that holds the status messages, such as `fileResponse`."""
    statuses: tuple[StatusMessage, ...]
    raw: bytes

    @property
    def refusals(self) -> tuple[StatusMessage, ...]:
        return tuple(status for status in self.statuses if status.code)

    @property
    def codes(self) -> tuple[int, ...]:
        """Empty on success."""
        return tuple(status.code for status in self.refusals)

    @property
    def explanation(self) -> str:
        return "\n".join(dict.fromkeys(map(self.service.explain, self.refusals)))

    def accepted(self) -> Element:
        """The payload of a success. Raises `Refused` otherwise."""
        if self.refusals:
            raise Refused(self.explanation, self.refusals)
        return self.payload


def read_reply(service: Service, body: bytes, envelope: Element | None = None) -> Reply:
    envelope = parse(body) if envelope is None else envelope
    first = None if envelope is None else next(envelope.iter("{*}statusMessage"), None)
    payload = None if first is None else first.getparent()
    unreadable = NoAnswer(tr("IR's reply could not be read."), reply=body)
    if payload is None:
        raise unreadable
    try:
        statuses = tuple(
            StatusMessage(
                int(text(each, "statusCode")), text(each, "errorMessage"), text(each, "errorDescription")
            )
            for each in children(payload, "statusMessage")
        )
    except ValueError:
        raise unreadable from None
    reply = Reply(service, payload, statuses, body)
    if INTERNAL_ERROR in reply.codes:
        raise NoAnswer(reply.explanation, reply=body)
    if TOKEN_CODES.intersection(reply.codes):
        raise SignInNeeded(reply=body)
    return reply


class RecordReader(Generic[R]):
    """Fills records from the children of an element, by each field's `xml` name.

    Make one for each reply: it remembers the values it has read. `others` are element=attribute pairs for
    text that is not a declared field.
    """

    def __init__(self, record_type: type[R], **others: str) -> None:
        self._record_type = record_type
        by_name = {xml: (name, Memo(self._reader(str, ""))) for xml, name in others.items()}
        for field in fields_of(record_type).values():
            if field.xml:
                by_name[field.xml] = (field.name, Memo(self._reader(field.kind.from_plain, field.kind.blank)))
        self._by_tag = Memo(lambda tag: by_name.get(tag.rpartition("}")[2]))

    @staticmethod
    def _reader(from_plain: Callable[[str], Any], blank: Any) -> Callable[[str | None], Any]:
        def read(raw: str | None) -> Any:
            try:
                return from_plain(raw.strip()) if raw and not raw.isspace() else blank
            except Unreadable as why:
                raise NoAnswer(tr("IR's reply could not be read: {why}", why=why)) from why

        return read

    def values(self, *elements: Element) -> dict[str, Any]:
        by_tag = self._by_tag
        return {
            known[0]: known[1][child.text]
            for element in elements
            for child in element
            if (known := by_tag[child.tag])
        }

    def read(self, *elements: Element, **values: Any) -> R:
        return self._record_type(**self.values(*elements) | values)
