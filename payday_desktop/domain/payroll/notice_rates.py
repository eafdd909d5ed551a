"""The rate in one of IR's notices. IR writes 3% as 3.00 in some and as 0.03 in others, and names no unit."""

from collections.abc import Container, Mapping
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.payroll.kiwisaver import EMPLOYEE_PERCENTS
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.i18n import tr

_AS_PERCENT, _AS_FRACTION = 100, WHOLE
"""What turns IR's figure into hundredths of a percent."""
_EXTRA_LOAN = range(1_00, 5_00 + 1, 1_00)
_REPORTED = range(3_00, WHOLE)
_LAWFUL: Mapping[str, Container[int]] = {
    "STRTKSDED": EMPLOYEE_PERCENTS,
    "STRTALLKS": EMPLOYEE_PERCENTS,
    "KSECRCHG": EMPLOYEE_PERCENTS,
    "KSDEDINC": _REPORTED,
    "KSCTRINC": _REPORTED,
    "SDRSTART": range(0, 12_00, 1_00),
    "STRTSLCED": _EXTRA_LOAN,
    "SLCEDAMD": _EXTRA_LOAN,
    # A tailored code's rate holds the earners' levy, so it is nothing or over 1%.
    "INCTAXCHG": frozenset({0, *range(1_00, WHOLE + 1)}),
    # 45% and the levy, or 20% for a non-resident company.
    "STRTNNR": frozenset({20_00, *range(45_00, 48_00)}),
}
_FOR_A_CONTRACTOR = range(WHOLE + 1)
RATED_TYPES = tuple(_LAWFUL)


def _lawful(kind: str, code: str) -> Container[int]:
    return _FOR_A_CONTRACTOR if (kind, code) == ("INCTAXCHG", "WT") else _LAWFUL.get(kind, ())


def is_lawful(kind: str, code: str, rate: int) -> bool:
    """`kind` is the notice's type, and `code` the tax code that it asks for."""
    return rate in _lawful(kind, code)


def _scaled(text: str, unit: int) -> int | None:
    try:
        figure = Decimal(text)
        if 0 <= figure <= 100 and (scaled := figure * unit) == int(scaled) <= WHOLE:
            return int(scaled)
    except InvalidOperation:
        pass
    return None


def not_lawful(text: str) -> str:
    return tr(
        "IR gave the rate as “{text}”, which the law does not allow here. "
        "Check it in myIR, and enter it under Employees.",
        text=text,
    )


def _unit(kind: str, code: str, text: str) -> int:
    """The one under which the rate is lawful."""
    readings = {_scaled(text, unit): unit for unit in (_AS_PERCENT, _AS_FRACTION)}
    lawful = [rate for rate in readings if rate is not None and is_lawful(kind, code, rate)]
    if not lawful:
        raise Unreadable(not_lawful(text))
    if len(lawful) > 1:
        raise Unreadable(
            tr(
                "IR gave the rate as “{text}”, which could mean {low} or {high}. "
                "Check it in myIR, and enter it under Employees.",
                text=text,
                low=PERCENT.show(lawful[0]),
                high=PERCENT.show(lawful[1]),
            )
        )
    return readings[lawful[0]]


class NoticeRates(NamedTuple):
    values: dict[str, int]
    """By the name of the notice's field."""
    unreadable: list[tuple[str, str, str]]


def read_rates(kind: str, code: str, texts: Mapping[str, str]) -> NoticeRates:
    """From IR's text for `rate` and `current_rate`. The current one may be unlawful, so it sets no unit."""
    try:
        unit = _unit(kind, code, texts.get("rate", ""))
    except Unreadable as why:
        return NoticeRates({}, [(name, text, str(why)) for name, text in texts.items()])
    scaled = {name: _scaled(text, unit) for name, text in texts.items()}
    return NoticeRates(
        {name: rate for name, rate in scaled.items() if rate is not None},
        [(name, texts[name], not_lawful(texts[name])) for name, rate in scaled.items() if rate is None],
    )
