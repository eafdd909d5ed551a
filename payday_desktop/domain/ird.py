"""IRD numbers, held as nine digits."""

import re

from payday_desktop.domain.errors import Unreadable
from payday_desktop.i18n import tr

NOT_SUPPLIED = "000000000"

_SEPARATORS = re.compile(r"[\s\-‐‑–]")
_DIGITS = re.compile(r"\d{8,9}|0+", re.ASCII)


def parse_ird(text: str) -> str:
    """Read a number typed with dashes or spaces, or one that lost its leading zero."""
    digits = _SEPARATORS.sub("", text)
    if not _DIGITS.fullmatch(digits):
        raise Unreadable(tr("“{text}” is not an IRD number. It should have 8 or 9 digits.", text=text))
    return digits.zfill(9)[-9:]


def is_valid_ird(number: str) -> bool:
    from stdnum.nz.ird import calc_check_digit

    # stdnum's own validate() stops at 150,000,000, which IR raised in February 2026.
    return (
        len(number) == 9
        and number.isdecimal()
        and 10_000_000 <= int(number) <= 200_000_000
        and calc_check_digit(number[:8]) == number[8]
    )


def show_ird(number: str) -> str:
    return f"{number[:3]}-{number[3:6]}-{number[6:]}" if len(number) == 9 else number
