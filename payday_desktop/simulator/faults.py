"""The ways the gateway can be told to go wrong."""

import threading
from dataclasses import dataclass
from enum import StrEnum, auto


class Fault(StrEnum):
    REQUEST_LOST = auto()
    REPLY_LOST = auto()
    TRUNCATED_REPLY = auto()
    BAD_GATEWAY_AFTER = auto()
    INTERNAL_ERROR_AFTER = auto()
    INTERNAL_ERROR_BEFORE = auto()
    TOO_MANY_REQUESTS = auto()
    UNAUTHORISED = auto()
    EXPIRED_TOKEN = auto()
    NOT_XML = auto()
    UNKNOWN_ELEMENTS = auto()


@dataclass(slots=True)
class _Order:
    mishap: Fault | int
    operation: str
    times: int


class Mishaps:
    """Faults and forced codes waiting for a request, in the order they were asked for."""

    def __init__(self, operations: set[str]) -> None:
        self._operations = operations | {"*"}
        self._orders: list[_Order] = []
        self._lock = threading.Lock()

    def add(self, mishap: Fault | int, operation: str, times: int) -> None:
        if operation not in self._operations:
            raise ValueError(f"operation must be one of {', '.join(sorted(self._operations))}")
        if times < 0:
            raise ValueError("times may not be negative")
        if times:
            with self._lock:
                self._orders.append(_Order(mishap, operation, times))

    def clear(self) -> None:
        with self._lock:
            self._orders.clear()

    def take(self, operation: str) -> Fault | int | None:
        with self._lock:
            for index, order in enumerate(self._orders):
                if order.operation in (operation, "*"):
                    order.times -= 1
                    if not order.times:
                        del self._orders[index]
                    return order.mishap
        return None
