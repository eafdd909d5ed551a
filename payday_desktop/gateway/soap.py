"""Carrying a payload to IR and back. zeep makes and posts the envelope; the payload's bytes are untouched."""

import logging
import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cache
from typing import Any

import requests
import zeep
from lxml import etree

from payday_desktop import logs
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
_CODE = re.compile(r"-?[0-9]{1,5}")
# At the debug level zeep would log whole messages, and read a reply of any size to do so.
_SILENT = logging.Logger("zeep.transports", logging.CRITICAL)


@dataclass(frozen=True, slots=True)
class Request:
    """The exact bytes that will be sent, so that they can be journalled first."""

    service: Service
    operation: str
    address: str
    headers: dict[str, str]
    body: bytes


class _Unsent(zeep.Transport):
    """Hands the envelope back instead of posting it, so that it can be journalled first."""

    def post(self, address: str, message: bytes, headers: dict[str, str]) -> tuple[bytes, dict[str, str]]:
        return message, headers


class _OnlyAction(zeep.Plugin):
    """zeep adds To and MessageID as well. IR's samples have neither."""

    def egress(self, envelope: Any, http_headers: Any, operation: Any, binding_options: Any) -> Any:
        for extra in (*envelope.iterfind("{*}Header/{*}To"), *envelope.iterfind("{*}Header/{*}MessageID")):
            extra.getparent().remove(extra)
        return envelope, http_headers


@cache
def _client(wsdl: str) -> tuple[Any, Any]:
    options = {"settings": zeep.Settings(raw_response=True), "plugins": [_OnlyAction()]}
    client = zeep.Client(str(SCHEMAS / wsdl), transport=_Unsent(), **options)  # type: ignore[no-untyped-call]
    return client, next(iter(client.wsdl.bindings.values()))


def _nested(element: Any) -> dict[str, Any]:
    """Arguments that reach down through the message and wrapper elements to the `xs:any`."""
    name, child = element.type.elements[0]
    return {name: etree.fromstring(_SLOT) if isinstance(child, zeep.xsd.Any) else _nested(child)}


def prepare(base: str, service: Service, operation: str, payload: bytes) -> Request:
    client, binding = _client(service.wsdl)
    address = (service.base or base) + service.path
    call = client.create_service(binding.name, address)[operation]
    envelope, headers = call(**_nested(binding.get(operation).input.body))
    before, after = envelope.split(_SLOT)
    return Request(service, operation, address, headers, b"".join((before, payload, after)))


class _Unredirected(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """zeep passes no `allow_redirects`, and a return must go nowhere but where it was addressed."""


def _transport(session: requests.Session, token: str, seconds: float) -> zeep.Transport:
    def bearer(prepared: requests.PreparedRequest) -> requests.PreparedRequest:
        if token:
            prepared.headers["Authorization"] = f"Bearer {token}"
        return prepared

    transport = zeep.Transport(session=session, operation_timeout=(CONNECT_SECONDS, seconds))  # type: ignore[no-untyped-call]
    transport.logger = _SILENT
    # zeep adds these two: a way to read local files, and its own name.
    del session.adapters["file://"]
    session.headers["User-Agent"] = requests.utils.default_user_agent()
    session.auth = bearer
    session.stream = True
    return transport


def post(request: Request, token: str, timeout: float, proxy: str = "") -> Reply:
    with logs.step(f"gateway {request.service.path} {request.operation}") as facts:
        # A new connection each time: a kept one that the server has closed would look like a lost reply.
        with secured(_Unredirected(), request.address, proxy, request.service.certificate) as session:
            transport = _transport(session, token, timeout + len(request.body) // _BYTES_A_SECOND)
            try:
                response = transport.post(request.address, request.body, request.headers)  # type: ignore[no-untyped-call]
                facts["HTTP"] = response.status_code
                body = _bounded(response)
            except requests.RequestException as failure:
                raise classify(failure) from failure
        try:
            reply = _interpret(request, response.status_code, body)
        except (NoAnswer, SignInNeeded) as failure:
            facts["IR code"] = _codes_in(failure.reply)
            raise
        facts["IR code"] = " ".join(map(str, dict.fromkeys(reply.codes))) or "0"
        return replace(reply, ir_time=_moment(response.headers.get("Date", "")))


def _moment(header: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(header)
    except (ValueError, OverflowError):
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC)


def _codes_in(body: bytes) -> str:
    """For the log, from a reply that was not accepted as an answer."""
    envelope = parse(body)
    codes = [] if envelope is None else [(each.text or "").strip() for each in envelope.iter("{*}statusCode")]
    return " ".join(code for code in dict.fromkeys(codes) if _CODE.fullmatch(code)) or "none"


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
