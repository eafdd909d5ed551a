"""Carrying a payload to IR and back. zeep makes the envelope; the payload's bytes go in untouched."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import requests
import zeep
from lxml import etree

from payday_desktop.bundled import SCHEMAS
from payday_desktop.gateway.failures import Busy, NoAnswer, SignInNeeded
from payday_desktop.gateway.http import CONNECT_SECONDS, classify, secured
from payday_desktop.gateway.replies import Reply, parse, read_reply
from payday_desktop.gateway.services import Service
from payday_desktop.i18n import tr

MOST_REPLY_BYTES = 512 * 2**20
_SLOT = b"<payload/>"
# IR is given longer for a larger return.
_BYTES_A_SECOND = 500_000


@dataclass(frozen=True, slots=True)
class Request:
    """The exact bytes that will be sent, so that they can be journalled first."""

    service: Service
    operation: str
    address: str
    headers: dict[str, str]
    body: bytes


class _Unsent(zeep.Transport):
    """Hands the envelope back instead of posting it."""

    def post(self, address: str, message: bytes, headers: dict[str, str]) -> tuple[bytes, dict[str, str]]:
        return message, headers


@cache
def _client(wsdl: str) -> tuple[Any, Any]:
    settings = zeep.Settings(raw_response=True)
    client = zeep.Client(str(SCHEMAS / wsdl), transport=_Unsent(), settings=settings)  # type: ignore[no-untyped-call]
    return client, next(iter(client.wsdl.bindings.values()))


def _nested(element: Any) -> dict[str, Any]:
    """Arguments that reach down through the message and wrapper elements to the `xs:any`."""
    name, child = element.type.elements[0]
    return {name: etree.fromstring(_SLOT) if isinstance(child, zeep.xsd.Any) else _nested(child)}


def prepare(base: str, service: Service, operation: str, payload: bytes) -> Request:
    client, binding = _client(service.wsdl)
    address = base + service.path
    call = client.create_service(binding.name, address)[operation]
    envelope, headers = call(**_nested(binding.get(operation).input.body))
    before, after = envelope.split(_SLOT)
    return Request(service, operation, address, headers, b"".join((before, payload, after)))


def post(request: Request, token: str, timeout: float) -> Reply:
    def bearer(prepared: requests.PreparedRequest) -> requests.PreparedRequest:
        prepared.headers["Authorization"] = f"Bearer {token}"
        return prepared

    # A new connection each time: a kept one that the server has closed would look like a lost reply.
    with secured(requests.Session(), request.address) as session:
        try:
            response = session.post(
                request.address,
                data=request.body,
                headers=request.headers,
                auth=bearer,
                timeout=(CONNECT_SECONDS, timeout + len(request.body) // _BYTES_A_SECOND),
                allow_redirects=False,
                stream=True,
            )
            body = _bounded(response)
        except requests.RequestException as failure:
            raise classify(failure) from failure
    return _interpret(request, response.status_code, body)


def _bounded(response: requests.Response) -> bytes:
    too_large = NoAnswer(tr("IR's reply is larger than the {size} MB limit.", size=MOST_REPLY_BYTES // 2**20))
    declared = response.headers.get("Content-Length", "")
    if declared.isdecimal() and int(declared) > MOST_REPLY_BYTES:
        raise too_large
    pieces, size = [], 0
    for piece in response.iter_content(2**20):
        size += len(piece)
        if size > MOST_REPLY_BYTES:
            raise too_large
        pieces.append(piece)
    return b"".join(pieces)


def _interpret(request: Request, status: int, body: bytes) -> Reply:
    if status == requests.codes.too_many_requests:
        raise Busy(body)
    if status == requests.codes.unauthorized:
        raise SignInNeeded(reply=body)
    envelope = parse(body)
    if envelope is not None and envelope.find("{*}Body/{*}Fault") is not None:
        fault = _fault_text(request, envelope)
        if "unauthorised" in fault.lower():
            raise Busy(body)
        raise NoAnswer(tr("IR's gateway reported a fault: {fault}", fault=fault), status=status, reply=body)
    if status != requests.codes.ok:
        raise NoAnswer(
            tr("IR's gateway answered with error {status}.", status=status), status=status, reply=body
        )
    return read_reply(request.service, body, envelope)


def _fault_text(request: Request, envelope: etree._Element) -> str:
    _, binding = _client(request.service.wsdl)
    try:
        binding.process_error(envelope, binding.get(request.operation))
    except zeep.exceptions.Fault as fault:
        if fault.code:
            return " ".join(
                str(part) for part in (fault.message, fault.code, *(fault.subcodes or ())) if part
            )
    except (zeep.exceptions.Error, AttributeError, ValueError):
        pass
    # Not a well-formed SOAP 1.2 fault.
    return " ".join(" ".join(map(str, envelope.itertext())).split())[:500]
