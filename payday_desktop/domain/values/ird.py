"""IRD numbers, held as nine digits."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import cast

from payday_desktop.domain.errors import Unreadable
from payday_desktop.i18n import tr

NOT_SUPPLIED = "000000000"

_SEPARATORS = re.compile(r"[\s\-‐‑–]")
_DIGITS = re.compile(r"\d{8,9}|0+", re.ASCII)
_ACCOUNT_ID = re.compile(r"([\d -]{8,11}?)-? ?EMP-? ?(\d{3})", re.ASCII | re.IGNORECASE)


def parse_ird(text: str) -> str:
    """Read a number typed with dashes or spaces, or one that lost its leading zero."""
    digits = _SEPARATORS.sub("", text)
    if not _DIGITS.fullmatch(digits):
        raise Unreadable(tr("“{text}” is not an IRD number. It should have 8 or 9 digits.", text=text))
    return digits.zfill(9)[-9:]


def parse_account(text: str) -> str:
    """An employer's IRD number, or an account id such as 123456785EMP002."""
    found = _ACCOUNT_ID.fullmatch(text)
    return f"{parse_ird(found[1])}EMP{found[2]}" if found else parse_ird(text)


@cache
def _check_digit() -> Callable[[str], str]:
    """stdnum takes longer to import than the window should wait for."""
    from stdnum.nz.ird import calc_check_digit

    return cast(Callable[[str], str], calc_check_digit)


# A payday is checked on import, on opening, in review and on filing.
@lru_cache(maxsize=2**17)
def is_valid_ird(number: str) -> bool:
    # stdnum's own validate() stops at 150,000,000, which IR raised in February 2026.
    return (
        len(number) == 9
        and number.isdecimal()
        and 10_000_000 <= int(number) <= 200_000_000
        and _check_digit()(number[:8]) == number[8]
    )


def show_ird(number: str) -> str:
    """`123-456-789`. An account id stays as it is."""
    return f"{number[:3]}-{number[3:6]}-{number[6:]}" if len(number) == 9 else number


def is_supplied(number: str) -> bool:
    """Neither empty nor the zeros that stand for someone who has given none."""
    return bool(number.strip("0"))


def person_key(ird_number: str | None, name: str | None) -> str:
    """What is the same on each of one person's lines: their IRD number, or failing that their name."""
    return ird_number if ird_number and ird_number.strip("0") else (name or "").casefold()
