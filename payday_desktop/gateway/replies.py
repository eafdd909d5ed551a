"""Reading IR's replies by element name, so that one IR adds without notice does no harm."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Generic

from lxml import etree

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import IrdNumber, Kind, Number, Text
from payday_desktop.domain.values.records import Field, R, Record, fields_of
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
    ir_time: datetime | None = None
    """What IR's clock said, in the `Date` header."""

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


def _first(root: Element, name: str) -> Element | None:
    """lxml's own search looks ahead for a second, through the whole of a large return."""
    return next((each for each in root.iter(etree.Element) if etree.QName(each).localname == name), None)


def as_received(service: Service, body: bytes, envelope: Element | None = None) -> Reply:
    """A reply, whatever its codes."""
    envelope = parse(body) if envelope is None else envelope
    first = None if envelope is None else _first(envelope, "statusMessage")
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
    return Reply(service, payload, statuses, body)


def read_reply(service: Service, body: bytes, envelope: Element | None = None) -> Reply:
    reply = as_received(service, body, envelope)
    if INTERNAL_ERROR in reply.codes:
        raise NoAnswer(reply.explanation, reply=body)
    if TOKEN_CODES.intersection(reply.codes):
        raise SignInNeeded(reply=body, said=reply.explanation)
    return reply


def _reader(from_plain: Callable[[str], Any], blank: Any) -> Callable[[str | None], Any]:
    def read(raw: str | None) -> Any:
        try:
            return from_plain(raw.strip()) if raw and not raw.isspace() else blank
        except Unreadable as why:
            raise NoAnswer(tr("IR's reply could not be read: {why}", why=why)) from why

    return read


def _by_tag(by_name: Mapping[str, object]) -> Memo:
    return Memo(lambda tag: by_name.get(tag.rpartition("}")[2]))


def _sent_fields(record_type: type[Record]) -> list[Field]:
    return [field for field in fields_of(record_type).values() if field.xml]


class RecordReader(Generic[R]):
    """Fills records from the children of an element, by each field's `xml` name.

    `others` are element=attribute pairs for text that is not a declared field.
    """

    def __init__(self, record_type: type[R], **others: str) -> None:
        self._record_type, self._others = record_type, others
        self._by_tag = _by_tag(
            {xml: (name, _reader(str, "")) for xml, name in others.items()}
            | {f.xml: (f.name, _reader(f.kind.from_plain, f.kind.blank)) for f in _sent_fields(record_type)}
        )

    def values(self, *elements: Element) -> dict[str, Any]:
        return {
            known[0]: known[1](child.text)
            for element in elements
            for child in element
            if (known := self._by_tag[child.tag])
        }

    def read(self, *elements: Element, **values: Any) -> R:
        return self._record_type.of(self.values(*elements) | values)

    def read_each(self, elements: Iterable[Element]) -> Iterator[R]:
        """As `read`, for many records whose amounts default to zero. Anything odd is left to `read`."""
        fields, make = _sent_fields(self._record_type), self._record_type.of
        needed = {*self._others.values(), *(field.name for field in fields if field.required)}
        by_tag = _by_tag(
            {xml: (name, str.strip) for xml, name in self._others.items()}
            | {field.xml: (field.name, _quick_reader(field.kind)) for field in fields}
        )
        for element in elements:
            try:
                # Most of a line is zeros, and asking an element its name is the slowest step.
                values = {
                    known[0]: known[1](raw)
                    for child in element
                    if (raw := child.text) and raw != "0.00" and (known := by_tag[child.tag])
                }
            except Unreadable:
                values = {}
            yield make(values) if values and needed <= values.keys() else self.read(element)


def _quick_reader(kind: Kind) -> Callable[[str], Any]:
    if type(kind) is Text:
        return str.strip
    if isinstance(kind, Number | IrdNumber):
        return kind.from_plain
    # Dates and codes repeat from line to line.
    return Memo(_reader(kind.from_plain, kind.blank)).__getitem__
