"""Dates as New Zealanders write them: day first."""

import calendar
import re
from datetime import date, datetime
from functools import lru_cache

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.clock import in_new_zealand
from payday_desktop.i18n import tr

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_MIDNIGHT = re.compile(r"[ t](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?a\.?m\.?)z?$")
_SHAPES = [
    re.compile(shape, re.ASCII)
    for shape in (
        r"(?P<y>\d{4})[-/.](?P<m>\d\d?)[-/.](?P<d>\d\d?)",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)",
        r"(?P<d>\d\d?)[-/. ](?P<m>\d\d?)[-/. ](?P<y>\d{4}|\d\d)",
        r"(?P<d>\d\d?)(?:st|nd|rd|th)?[-/ ]?(?P<m>[a-z]{3,9})[.,]?[-/ ]?(?P<y>\d{4}|\d\d)",
        r"(?P<m>[a-z]{3,9})\.? (?P<d>\d\d?)(?:st|nd|rd|th)?,? (?P<y>\d{4})",
    )
]


def _month_names() -> list[str]:
    return tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()


@lru_cache(maxsize=4096)
def parse_date(text: str) -> date:
    # A date shown in another language must read back when its cell is edited, copied or filled down.
    in_english = {shown.lower(): month for shown, month in zip(_month_names(), _MONTHS, strict=True)}
    words = (in_english.get(word, word) for word in text.lower().split())
    tidy = _MIDNIGHT.sub("", _WEEKDAY.sub("", " ".join(words)))
    if found := next(filter(None, (shape.fullmatch(tidy) for shape in _SHAPES)), None):
        year = int(found["y"])
        if len(found["y"]) == 2:
            year += 2000 if year < 50 else 1900
        named = (n for n, name in enumerate(_MONTHS, 1) if name.startswith(found["m"]))
        month = int(found["m"]) if found["m"].isdigit() else next(named, 0)
        if (
            1850 < year < 3000
            and 1 <= month <= 12
            and 1 <= int(found["d"]) <= calendar.monthrange(year, month)[1]
        ):
            return date(year, month, int(found["d"]))
    raise Unreadable(tr("“{text}” is not a date. Write the day first, like 18/12/2026.", text=text))


def month_name(day: date) -> str:
    return _month_names()[day.month - 1]


def show_date(day: date | None) -> str:
    """`18 Dec 2026`"""
    return f"{day.day} {month_name(day)} {day.year}" if day else ""


def show_day(day: date | None) -> str:
    """`Fri 18 Dec 2026`"""
    return f"{tr('Mon Tue Wed Thu Fri Sat Sun').split()[day.weekday()]} {show_date(day)}" if day else ""


def show_moment(moment: datetime | None) -> str:
    """`18 Dec 2026 16:05`, in New Zealand time."""
    if moment is None:
        return ""
    local = in_new_zealand(moment)
    return f"{show_date(local.date())} {local:%H:%M}"


def month_end(day: date) -> date:
    return day.replace(day=calendar.monthrange(day.year, day.month)[1])


def add_months(day: date, months: int) -> date:
    """The same day of another month. A month's last day stays the last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    last = month_end(date(year, month + 1, 1))
    return last if day == month_end(day) else last.replace(day=min(day.day, last.day))
