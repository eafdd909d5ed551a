"""What a service must say and may do to be part of the practice gateway."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import ClassVar, TypeVar
from zoneinfo import ZoneInfo

from payday_desktop.simulator.ird import is_valid_ird
from payday_desktop.simulator.messages import Element, Refusal, local_name, text, validate
from payday_desktop.simulator.state import Database, State

S = TypeVar("S", bound="Service")


def nz_date(moment: datetime) -> date:
    return moment.astimezone(ZoneInfo("Pacific/Auckland")).date()


def account_type(identifier: Element) -> str:
    """What a header names beside its identifier, by the name that IR uses now."""
    header = identifier.getparent()
    named = "" if header is None else text(header, "accountType")
    return {"PSO": "EMP", "IIT": "INC", "ITN": "INC"}.get(named, named)


@dataclass(slots=True)
class World:
    """What all the parts of one gateway share."""

    state: State
    now: Callable[[], datetime]
    processing_seconds: float
    readable_after: float = 0
    denied: set[str] = field(default_factory=set)
    services: list["Service"] = field(default_factory=list)
    listed_after: float = 0
    status_needs_key: bool = False
    new_key_on_amendment: bool = False
    keyless_status_row: bool = False
    identifiers: dict[str, str] = field(default_factory=dict)
    """The IRD number behind each NZBN and customer id."""

    def service(self, kind: type[S]) -> S:
        for service in self.services:
            if isinstance(service, kind):
                return service
        raise LookupError(f"{kind.__name__} is not listed in simulator/services.py")


@dataclass(frozen=True, slots=True)
class Call:
    """A request with a live token and a valid payload, inside its transaction."""

    service: "Service"
    operation: str
    payload: Element
    ird: str
    """Whose account the header names."""
    db: Database
    now: datetime

    @property
    def today(self) -> date:
        return nz_date(self.now)


@dataclass(frozen=True, slots=True)
class Operation:
    """The local names that differ between operations."""

    message: str
    """The element between the operation and its wrapper."""
    request: str
    reply: str
    wrapper: str = ""
    """How its wrappers' names start, where that is not with the operation."""


@dataclass(frozen=True, slots=True)
class Person:
    """Someone Prepop lists."""

    ird: str
    name: str
    tax_code: str
    start: date | None = None
    finish: date | None = None


class Service(ABC):
    path: ClassVar[str]
    other_paths: ClassVar[tuple[str, ...]] = ()
    namespace: ClassVar[str]
    """Of the operation elements, ending in a slash."""
    port_type: ClassVar[str]
    """An action is the namespace, this, a slash and the operation."""
    operations: ClassVar[Mapping[str, Operation]]
    payload_namespace: ClassVar[str]
    schema: ClassVar[str]
    """Its file in `schemas/`."""
    other_identifiers: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    """Each further kind of identifier that it takes, with the account types that it is good for."""
    tables: str = ""
    """CREATE TABLE IF NOT EXISTS statements."""

    def __init__(self, world: World) -> None:
        self.world = world

    @abstractmethod
    def answer(self, call: Call) -> str:
        """Act, and give the XML after the status message, in the reply's namespace. Or raise Refusal."""

    def allows(self, call: Call) -> bool:
        """Asked of every service about a call to any. False means code 4."""
        return True

    def people(self, call: Call) -> Iterable[Person]:
        """The employees this service knows for `call.ird`, for Prepop."""
        return ()

    def identify(self, identifier: Element) -> str:
        """The IRD number behind the header's identifier. Any valid number has an account."""
        kind, value = identifier.get("IdentifierValueType"), (identifier.text or "").strip()
        account = account_type(identifier)
        if account in self.other_identifiers.get(kind or "", ()) and value in self.world.identifiers:
            return self.world.identifiers[value]
        if kind == "ACC" and account and value[9:12] != account:
            raise Refusal(4)
        ird = value[:9] if kind == "ACC" and len(value) == 15 else value
        if kind not in ("ACCIRD", "IRD", "ACC") or not is_valid_ird(ird):
            raise Refusal(4)
        return ird

    def check_payload(self, operation: str, payload: Element) -> None:
        if payload.tag != f"{{{self.payload_namespace}}}{self.operations[operation].request}":
            raise Refusal(20, description=local_name(payload))
        validate(payload, self.schema)

    def reply_namespace(self, payload: Element) -> tuple[str, int]:
        """The namespace of the reply's root, and the version of Common in it."""
        return self.payload_namespace, 2
