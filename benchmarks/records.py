"""What `sparse` is worth: the same pay lines as it holds them, and as a plain frozen dataclass would."""

import dataclasses
import time
from collections.abc import Callable
from typing import Any

from benchmarks import sample
from payday_desktop.domain.pay.payday import PayLine

_TURNS = 5
_FIELDS = [(each.name, each.type, each.default) for each in dataclasses.fields(PayLine)]
_Plain = dataclasses.make_dataclass(
    "Plain",
    _FIELDS,
    namespace={"__post_init__": PayLine.__post_init__},
    frozen=True,
    slots=True,
    kw_only=True,
)


def make_and_change(lines: int) -> list[float]:
    """Processor seconds to make each line and then change it, as importing does: ours, then the plain way."""
    values = [dict(line.held()) for line in sample.pay_lines(lines)]

    def seconds(make: Callable[..., Any], change: Callable[..., Any]) -> float:
        started = time.process_time()
        for each in values:
            change(make(**each), position=1)
        return time.process_time() - started

    turns = [(seconds(PayLine, PayLine.changed), seconds(_Plain, dataclasses.replace)) for _ in range(_TURNS)]
    return [min(times) for times in zip(*turns, strict=True)]
