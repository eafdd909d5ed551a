"""A SOAP request's way through the gateway: envelope, faults, token, schema, vendor, access, service."""

import logging
import threading
from collections import deque
from dataclasses import dataclass, field, replace
from http import HTTPStatus

from payday_desktop.simulator import customers
from payday_desktop.simulator.faults import Fault, Mishaps
from payday_desktop.simulator.messages import Element, Refusal, Status, leaf, local_name, node, parse
from payday_desktop.simulator.oauth import is_live, logon_of
from payday_desktop.simulator.plugin import Call, Service, World, account_type
from payday_desktop.simulator.server import Request, Response

_SOAP = "http://www.w3.org/2003/05/soap-envelope"
_ADDRESSING = "http://www.w3.org/2005/08/addressing"
_CONTENT_TYPE = "application/soap+xml"
_MOST_REQUESTS_KEPT = 2000
_MOST_BYTES_KEPT = 64 * 2**20
_CODE_INSTEAD = {Fault.INTERNAL_ERROR_BEFORE: -1, Fault.EXPIRED_TOKEN: 1}

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Received:
    path: str
    operation: str
    body: bytes = field(repr=False)


def _envelope(status: int, action: str, body: str) -> Response:
    header = node("s:Header", leaf("Action", action, xmlns=_ADDRESSING, **{"s:mustUnderstand": "1"}))
    return Response(
        status, node("s:Envelope", header, node("s:Body", body), **{"xmlns:s": _SOAP}), _CONTENT_TYPE
    )


def _soap_fault(reason: str) -> Response:
    fault = node(
        "s:Fault",
        node("s:Code", leaf("s:Value", "s:Sender")),
        node("s:Reason", leaf("s:Text", reason, **{"xml:lang": "en-NZ"})),
    )
    return _envelope(HTTPStatus.INTERNAL_SERVER_ERROR, f"{_ADDRESSING}/soap/fault", fault)


def _web_page(status: int, words: str) -> Response:
    """What a proxy in front of IR would send."""
    return Response(status, f"<!DOCTYPE html><title>{words}</title><h1>{words}</h1><hr>", "text/html")


@dataclass(frozen=True, slots=True)
class _Message:
    service: Service
    operation: str
    payload: Element

    def reply(self, statuses: list[Status], body: str = "") -> Response:
        service, name = self.service, f"{self.operation}Response"
        namespace, version = service.reply_namespace(self.payload)
        # Version 1 has room for one status only.
        told = (status.xml(version) for status in (statuses if version > 1 else statuses[:1]))
        names = service.operations[self.operation]
        root = node(names.reply, *told, body, xmlns=namespace)
        wrapper = node(
            f"w:{names.wrapper or self.operation}ResponseWrapper",
            root,
            **{"xmlns:w": f"{service.namespace}:types/{name}"},
        )
        result = node(name, node(f"{self.operation}Result", wrapper), xmlns=service.namespace)
        return _envelope(HTTPStatus.OK, f"{service.namespace}{service.port_type}/{name}", result)


def _open(service: Service, body: bytes) -> _Message | Response:
    try:
        envelope = parse(body)
    except ValueError:
        return Response(HTTPStatus.BAD_REQUEST, "The request is not plain, well-formed XML.")
    called = envelope.find(f"{{{_SOAP}}}Body/{{{service.namespace}}}*")
    if (
        envelope.tag != f"{{{_SOAP}}}Envelope"
        or called is None
        or local_name(called) not in service.operations
    ):
        return Response(HTTPStatus.BAD_REQUEST, "The request is not a SOAP 1.2 call to this service.")
    operation, namespace = local_name(called), service.namespace
    actions = envelope.iterfind(f"{{{_SOAP}}}Header/{{{_ADDRESSING}}}Action")
    if [(each.text or "").strip() for each in actions] != [f"{namespace}{service.port_type}/{operation}"]:
        return _soap_fault("There must be one Action header, and it must name the operation.")
    names = service.operations[operation]
    payload = called.find(
        f"{{{namespace}}}{names.message}"
        f"/{{{namespace}:types/{operation}Request}}{names.wrapper or operation}RequestWrapper/*"
    )
    if payload is None:
        return _soap_fault("No payload is where the WSDL puts it.")
    return _Message(service, operation, payload)


def _with_unknown_elements(response: Response) -> Response:
    extra = node("addedLater", leaf("note", "IR adds elements without notice"))
    body = response.body
    for before in ("<errorMessage>", "<gatewayId>", "<submissionKey>", "<status "):
        body = body.replace(before, extra + before)
    return replace(response, body=body.replace("</statusMessage>", "</statusMessage>" + extra))


class SoapDesk:
    def __init__(self, world: World, mishaps: Mishaps) -> None:
        self._world = world
        self._mishaps = mishaps
        self._received: deque[Received] = deque()
        self._bytes_kept = 0
        self._lock = threading.Lock()

    def received(self) -> list[Received]:
        with self._lock:
            return list(self._received)

    def _note(self, received: Received) -> None:
        with self._lock:
            while len(self._received) >= _MOST_REQUESTS_KEPT or self._bytes_kept > _MOST_BYTES_KEPT:
                self._bytes_kept -= len(self._received.popleft().body)
            self._received.append(received)
            self._bytes_kept += len(received.body)

    def respond(self, service: Service, request: Request) -> Response | None:
        if request.headers.get_content_type() != _CONTENT_TYPE:
            return Response(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, f"POST {_CONTENT_TYPE} here.")
        message = _open(service, request.body)
        if isinstance(message, Response):
            return message
        self._note(Received(service.path, message.operation, request.body))

        mishap = self._mishaps.take(message.operation)
        match mishap:
            case int():
                return message.reply([Status(mishap)])
            case Fault.INTERNAL_ERROR_BEFORE | Fault.EXPIRED_TOKEN:
                return message.reply([Status(_CODE_INSTEAD[mishap])])
            case Fault.REQUEST_LOST:
                return None
            case Fault.TOO_MANY_REQUESTS:
                return _web_page(HTTPStatus.TOO_MANY_REQUESTS, "Too many requests")
            case Fault.UNAUTHORISED:
                return _soap_fault("UnAuthorised")

        response = self._serve(message, request.credentials("Bearer"))
        match mishap:
            case Fault.REPLY_LOST:
                return None
            case Fault.TRUNCATED_REPLY:
                return replace(response, cut_short=True)
            case Fault.BAD_GATEWAY_AFTER:
                return _web_page(HTTPStatus.BAD_GATEWAY, "Bad gateway")
            case Fault.INTERNAL_ERROR_AFTER:
                return message.reply([Status(-1)])
            case Fault.NOT_XML:
                return _web_page(HTTPStatus.OK, "Down for maintenance")
            case Fault.UNKNOWN_ELEMENTS:
                return _with_unknown_elements(response)
        return response

    def _serve(self, message: _Message, token: str) -> Response:
        try:
            return message.reply([Status(0)], self._act(message, token))
        except Refusal as refusal:
            return message.reply(refusal.statuses)
        except Exception:
            _log.exception("The practice gateway failed in %s", message.operation)
            return message.reply([Status(-1)])

    def _act(self, message: _Message, token: str) -> str:
        world, service, payload = self._world, message.service, message.payload
        with world.state.transaction() as db:
            now = world.now()
            if not is_live(db, token, now):
                raise Refusal(1 if token else 2)
            service.check_payload(message.operation, payload)
            customers.check_vendor(payload)
            identifier = next(payload.iter("{*}identifier"))
            ird = service.identify(identifier)
            call = Call(
                service, message.operation, payload, customers.account_named(identifier, ird), db, now
            )
            denied = world.denied & {ird, ird + (account_type(identifier) or "EMP")}
            if denied or not all(each.allows(call) for each in world.services):
                raise Refusal(4)
            customers.admit(world, call, logon_of(token))
            return service.answer(call)
