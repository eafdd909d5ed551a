"""The kinds of value a field can hold: how each is typed, shown, stored, sent and checked."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values import money
from payday_desktop.domain.values.dates import parse_date, show_date
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_valid_ird, parse_ird, show_ird
from payday_desktop.i18n import mark, tr

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u00ad"))
_NOT_IN_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def tidy(text: str) -> str:
    """Drop stray, doubled and invisible spaces, and join a macron to its letter."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


class Kind:
    blank: Any = ""
    """The value of an empty cell."""
    numeric = False

    def parse(self, text: str) -> Any:
        """Read tidy, non-empty text as a person would type it, or raise `Unreadable`."""
        return text

    def show(self, value: Any) -> str:
        """The form for people. `parse` reads it back."""
        return self.plain(value)

    def plain(self, value: Any) -> str:
        """The form for IR and for scripts."""
        return "" if value is None else str(value)

    def from_plain(self, text: str) -> Any:
        return self.parse(text)

    def stored(self, value: Any) -> Any:
        """The JSON value kept in the database."""
        return value

    def restored(self, stored: Any) -> Any:
        return stored

    def problem(self, value: Any) -> str | None:
        """Why IR would refuse a value that is not blank."""
        return None


class Text(Kind):
    def __init__(self, most: int, *, least: int = 1, pattern: str = "", advice: str = "") -> None:
        self.least, self.most = least, most
        self.pattern = re.compile(pattern) if pattern else None
        self.advice = advice

    def problem(self, value: str) -> str | None:
        if len(value) > self.most:
            return tr("Shorten this from {length} characters to {most}.", length=len(value), most=self.most)
        if len(value) < self.least:
            return tr("This needs at least {least} characters.", least=self.least)
        if _NOT_IN_XML.search(value):
            return tr("This holds a hidden control character. Type it again.")
        if self.pattern and not self.pattern.fullmatch(value):
            return tr(self.advice)
        return None


class Number(Kind):
    """A whole number of 10^-places. With `optional`, an empty cell is None rather than zero."""

    numeric = True

    def __init__(
        self, places: int = 2, *, signed: bool = False, most: int = money.MOST_CENTS, optional: bool = False
    ) -> None:
        self.places, self.signed, self.most = places, signed, most
        self.blank = None if optional else 0

    def parse(self, text: str) -> int:
        if text.startswith("="):
            # It brings `fractions` and `decimal`, which a launch does not need.
            from payday_desktop.domain.values import sums

            return sums.parse_sum(text, self.places)
        return money.parse_fixed(text, self.places)

    def show(self, value: int | None) -> str:
        return "" if value is None else money.plain(value, self.places, ",")

    def plain(self, value: int | None) -> str:
        return "" if value is None else money.plain(value, self.places)

    def from_plain(self, text: str) -> int:
        whole, _, fraction = text.partition(".")
        digits = whole + fraction
        if len(fraction) == self.places and digits.isascii() and digits.isdecimal() and len(digits) < 20:
            return int(digits)
        return self.parse(text)

    def problem(self, value: int) -> str | None:
        if value < 0 and not self.signed:
            return tr("This cannot be negative. Enter zero or more.")
        if not money.LEAST_CENTS <= value <= self.most:
            return tr("This is too large. The most IR takes is {most}.", most=self.show(self.most))
        return None


class Money(Number):
    def parse(self, text: str) -> int:
        # Excel's accounting format writes zero as a dash.
        return 0 if text.replace("$", "").strip() == "-" else super().parse(text)

    def show(self, value: int | None) -> str:
        return "" if value is None else money.dollars(value)


class Hours(Number):
    """A decimal, or hours and minutes."""

    def parse(self, text: str) -> int:
        if not (text.startswith("=") or ":" in text):
            return super().parse(text)
        from payday_desktop.domain.values import sums

        if text.startswith("="):
            return sums.parse_sum(text, self.places, times=True)
        return sums.parse_time(text, self.places)


class HourlyRate(Number):
    """Dollars to four places, as a rate worked back from a salary has."""

    def __init__(self) -> None:
        super().__init__(4)

    def show(self, value: int | None) -> str:
        return "$" + money.plain(value, 4, ",").removesuffix("0").removesuffix("0") if value else ""


class Percent(Number):
    def __init__(self, places: int = 2, *, optional: bool = False) -> None:
        super().__init__(places, most=100 * 10**places, optional=optional)

    def parse(self, text: str) -> int:
        return super().parse(text.removesuffix("%"))

    def show(self, value: int | None) -> str:
        if value is None:
            return ""
        return (self.plain(value).rstrip("0").removesuffix(".") if self.places else str(value)) + "%"


class Day(Kind):
    blank = None

    def parse(self, text: str) -> date:
        return parse_date(text)

    def show(self, value: date | None) -> str:
        return show_date(value)

    def from_plain(self, text: str) -> date | None:
        # An XML date may carry a zone, and IR writes 9999-12-31 for "no date".
        return None if text.startswith("9999") else parse_date(text[:10])

    def stored(self, value: date) -> str:
        return value.isoformat()

    def restored(self, stored: str) -> date:
        return _shared_date(stored)


_shared_date = lru_cache(maxsize=4096)(date.fromisoformat)


class YesNo(Kind):
    blank = False

    def parse(self, text: str) -> bool:
        word = text.casefold()
        if word in ("y", "yes", "true", "t", "1", "x", self.show(True).casefold()):
            return True
        if word in ("n", "no", "false", "f", "0", self.show(False).casefold()):
            return False
        raise Unreadable(tr("“{text}” is not clear. Enter Yes or No.", text=text))

    def show(self, value: bool) -> str:
        return tr("Yes") if value else tr("No")

    def plain(self, value: bool) -> str:
        return "true" if value else "false"


def _squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


class Choice(Kind):
    """One of IR's codes. `options` gives each its words; `synonyms` are other things people write."""

    def __init__(
        self, options: Mapping[str, str], *, synonyms: Mapping[str, str] | None = None, as_code: bool = False
    ) -> None:
        self.options, self.as_code = options, as_code
        spellings = {**{words: code for code, words in options.items()}, **(synonyms or {})}
        spellings |= {code: code for code in options}
        self._codes = {_squashed(spelling): code for spelling, code in spellings.items()}

    def parse(self, text: str) -> str:
        if text in self.options:
            return text
        if (code := self._codes.get(_squashed(text))) is not None:
            return code
        for code in self.options:
            if _squashed(self.show(code)) == _squashed(text):
                return code
        raise Unreadable(self._unknown(text))

    def show(self, value: str) -> str:
        return value if self.as_code or value not in self.options else tr(self.options[value])

    def from_plain(self, text: str) -> str:
        return self._codes.get(_squashed(text), text)

    def problem(self, value: str) -> str | None:
        return None if value in self.options else self._unknown(value)

    def _unknown(self, text: str) -> str:
        choices = ", ".join(map(self.show, self.options))
        return tr("“{text}” is not one IR accepts. Choose from: {choices}.", text=text, choices=choices)


class IrdNumber(Kind):
    def __init__(self, *, may_be_zeros: bool = False) -> None:
        self.may_be_zeros = may_be_zeros

    def parse(self, text: str) -> str:
        return text if len(text) == 9 and text.isascii() and text.isdecimal() else parse_ird(text)

    from_plain = parse

    def show(self, value: str) -> str:
        return show_ird(value)

    def problem(self, value: str) -> str | None:
        if is_valid_ird(value) or (self.may_be_zeros and value == NOT_SUPPLIED):
            return None
        return tr(
            "{number} is not a valid IRD number: it fails the check digit test. Look for a mistyped digit.",
            number=show_ird(value),
        )


MONEY = Money()
SIGNED_MONEY = Money(signed=True)
HOURS = Hours()
HOURLY_RATE = HourlyRate()
DAY = Day()
YES_NO = YesNo()
IRD = IrdNumber()
IRD_OR_ZEROS = IrdNumber(may_be_zeros=True)
EMAIL = Text(
    255,
    pattern=r"[a-zA-Z0-9._!#$%*+=?^`{|}~/&'-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]+",
    advice=mark("Write the email address like name@example.co.nz."),
)
