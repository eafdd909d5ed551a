"""Sums such as `=294*1.08` and times such as `31:30`, worked out exactly and never rounded."""

import re
from collections import deque
from fractions import Fraction

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values import money
from payday_desktop.i18n import tr

_LONGEST = 120
_SHOWN_PLACES = 4
_TIME = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?", re.ASCII)
_FIGURE = re.compile(r"\$?((?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(%?)", re.ASCII)
_TOKEN = re.compile(r"[-+*/()]|[^-+*/() ]+")
_SIGNS = str.maketrans("−×xX÷", "-***/")


def _hours(text: str) -> Fraction | None:
    if time := _TIME.fullmatch(text):
        return int(time[1]) + Fraction(int(time[2]), 60) + Fraction(int(time[3] or 0), 3600)
    return None


class _Sum:
    """Reads one from left to right. Raises ValueError where it makes no sense."""

    def __init__(self, text: str, times: bool) -> None:
        self._tokens, self._times = deque(_TOKEN.findall(text.translate(_SIGNS))), times

    def whole(self) -> Fraction:
        value = self._terms()
        if self._tokens:
            raise ValueError
        return value

    def _take(self, *signs: str) -> str:
        return self._tokens.popleft() if self._tokens and self._tokens[0] in signs else ""

    def _terms(self) -> Fraction:
        value = self._factors()
        while sign := self._take("+", "-"):
            value += self._factors() if sign == "+" else -self._factors()
        return value

    def _factors(self) -> Fraction:
        value = self._operand()
        while sign := self._take("*", "/"):
            value *= self._operand() if sign == "*" else 1 / self._operand()
        return value

    def _operand(self) -> Fraction:
        if self._take("-"):
            return -self._operand()
        if self._take("("):
            value = self._terms()
            if not self._take(")"):
                raise ValueError
            return value
        token = self._tokens.popleft() if self._tokens else ""
        if figure := _FIGURE.fullmatch(token):
            return Fraction(figure[1].replace(",", "")) / (100 if figure[2] else 1)
        if self._times and (hours := _hours(token)) is not None:
            return hours
        raise ValueError


def _fixed(text: str, value: Fraction, places: int) -> int:
    scaled: Fraction = value * 10**places
    if scaled.denominator == 1:
        return scaled.numerator
    shown = places + _SHOWN_PLACES
    longer = value * 10**shown
    digits = money.plain(int(longer), shown)
    raise Unreadable(
        tr(
            "“{text}” comes to {exact}, and nothing is rounded for you. Write it as a decimal, like {near}.",
            text=text,
            exact=digits.rstrip("0") if longer.denominator == 1 else f"{digits}…",
            near=money.plain(money.nearest(scaled.numerator, scaled.denominator), places),
        )
    )


def parse_sum(text: str, places: int, *, times: bool = False) -> int:
    """Read `=294*1.08` as a whole number of 10^-places. With `times`, `7:30` in it is seven and a half."""
    if len(text) > _LONGEST:
        raise Unreadable(tr("A sum can be at most {most} characters long.", most=_LONGEST))
    try:
        value = _Sum(text.removeprefix("="), times).whole()
    except ZeroDivisionError:
        raise Unreadable(tr("“{text}” divides by zero.", text=text)) from None
    except ValueError:
        message = tr("“{text}” is not a sum. Use numbers, + - * / and brackets, like =294*1.08.", text=text)
        raise Unreadable(message) from None
    return _fixed(text, value, places)


def parse_time(text: str, places: int) -> int:
    """Read hours and minutes as a whole number of 10^-places hours."""
    hours = _hours(text.removeprefix("-"))
    if hours is None:
        raise Unreadable(tr("“{text}” is not hours and minutes. Write it like 31:30, or 31.5.", text=text))
    return _fixed(text, -hours if text.startswith("-") else hours, places)
