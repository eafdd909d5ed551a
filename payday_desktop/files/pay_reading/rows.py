"""What the steps share: a row's values by field, and what they say of whose row it is."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from payday_desktop.domain.values.names import name_key
from payday_desktop.files.pay_headings import WHO

Values = dict[str, Any]
Cells = Mapping[int, Sequence[str]]
"""Each row's text, by its number."""

CARRIED = (
    *("name", "ird_number", "employee_number", "tax_code", "employer"),
    *("pay_date", "period", "period_start", "period_end", "frequency"),
)
"""What a report writes once for several rows."""


def only(values: Values, names: Iterable[str]) -> Values:
    return {name: values[name] for name in names if name in values}


def unread(values: Values) -> set[str]:
    return {name for name, _, _ in values.get("unreadable", ())}


def names_somebody(values: Values) -> bool:
    return not values.keys().isdisjoint(WHO) or "ird_number" in unread(values)


def whose(values: Values) -> str:
    """As far as the file alone shows."""
    number: str = values.get("ird_number", "").strip("0")
    return number or values.get("employee_number") or name_key(values.get("name", ""))
