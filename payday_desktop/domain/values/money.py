"""Amounts as whole cents (or other fixed fractions), read and written without rounding."""

import re

from payday_desktop.domain.errors import Unreadable
from payday_desktop.i18n import tr

MOST_CENTS = 9_999_999_999_999_99
LEAST_CENTS = -99_999_999_999_99

_NUMBER = re.compile(r"([1-9]\d{0,2}(?:[, ]\d{3}){1,6}|\d{0,20})(?:\.(\d{0,20}))?", re.ASCII)
_SIGN_AND_UNIT = re.compile(r"([-+]?) ?(?:NZD|NZ\$|\$)? ?(-?)(.*?) ?(?:NZD)?(-?)", re.IGNORECASE)


def parse_fixed(text: str, places: int = 2) -> int:
    """Read `$1,234.50`, `-12` or `(12.00)` as a whole number of 10^-places."""
    body = " ".join(text.replace("−", "-").split())
    bracketed = body.startswith("(") and body.endswith(")")
    parts = _SIGN_AND_UNIT.fullmatch(body[1:-1] if bracketed else body)
    number = parts and _NUMBER.fullmatch(parts[3])
    minuses = bracketed + (parts[1] + parts[2] + parts[4]).count("-") if parts else 0
    if not number or not (number[1] or number[2]) or minuses > 1:
        raise Unreadable(tr("“{text}” is not a number. Write it like 1,234.50.", text=text))
    fraction = number[2] or ""
    if fraction[places:].strip("0"):
        raise Unreadable(
            tr("“{text}” has more than {places} decimal places. Round it first.", text=text, places=places)
        )
    value = int("0" + number[1].replace(",", "").replace(" ", "") + fraction[:places].ljust(places, "0"))
    return -value if minuses else value


def nearest(amount: int, divisor: int) -> int:
    """The quotient to the nearest whole number, a half going up."""
    return (2 * amount + divisor) // (2 * divisor)


def plain(value: int, places: int = 2, grouping: str = "") -> str:
    """`1234.50`: the form for IR and for scripts."""
    whole, fraction = divmod(abs(value), 10**places)
    sign = "-" if value < 0 else ""
    return f"{sign}{whole:{grouping}}.{fraction:0{places}}" if places else f"{sign}{whole:{grouping}}"


def dollars(cents: int) -> str:
    """`$1,234.50`: the form for people."""
    return f"{'-' if cents < 0 else ''}${plain(abs(cents), grouping=',')}"
