"""The baseline: the same lines through zeep's own types, as a client generated from the WSDL would do it."""

import time
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import zeep
from lxml import etree

from benchmarks import sample
from payday_desktop.bundled import SCHEMAS
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.records import fields_of

_NAMESPACE = "{urn:www.ird.govt.nz/GWS:types/ReturnEI.v2}"
_SENT = [field for field in fields_of(PayLine).values() if field.xml]


def as_arguments(lines: Iterable[PayLine]) -> list[dict[str, Any]]:
    return [
        {"referenceId": line.reference}
        | {
            field.xml: Decimal(value).scaleb(-2) if field.kind.numeric else value
            for field in _SENT
            if (value := getattr(line, field.name)) not in ("", None)
        }
        for line in lines
    ]


class TypedLines:
    def __init__(self) -> None:
        path = SCHEMAS / "ei_v2.xsd"
        document = etree.parse(path, etree.XMLParser(remove_comments=True)).getroot()
        self._schema = zeep.xsd.Schema(document, zeep.Transport(), str(path))
        self._type = self._schema.get_type(f"{_NAMESPACE}PayLines")

    def serialise(self, arguments: list[dict[str, Any]]) -> bytes:
        root = etree.Element(f"{_NAMESPACE}employeeFields", nsmap={None: _NAMESPACE[1:-1]})
        self._type.render(root, self._type(employee=arguments))
        return etree.tostring(root)

    def parse(self, reply: bytes) -> list[Any]:
        fields = next(etree.fromstring(reply).iter(f"{_NAMESPACE}employeeFields"))
        return list(self._type.parse_xmlelement(fields, self._schema).employee)


def serialise_alone(lines: int) -> float:
    """Processor seconds for the serialisation only: making its arguments is not counted."""
    typed, arguments = TypedLines(), as_arguments(sample.pay_lines(lines))
    started = time.process_time()
    typed.serialise(arguments)
    return time.process_time() - started
