"""Paydays as found in a file, before they are stored."""

from collections.abc import Sequence
from dataclasses import dataclass

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import Payday


@dataclass(frozen=True, slots=True)
class FoundPayday:
    source: str
    """The file, for messages."""
    contents: Payday
    account: str = ""
    """The employer's IRD number or account id, if the file gives it."""
    notes: tuple[Finding, ...] = ()
    """What only the file could show, such as a total that does not add up."""
    row: int | None = None
    """The row that its header comes from."""
    shape: str = ""
    """How the file was found to be laid out, in words for the clerk."""


@dataclass(frozen=True, slots=True)
class Reading:
    paydays: Sequence[FoundPayday]
    remarks: Sequence[str] = ()
    """What the clerk should know of how the file was read. Nothing here needs mending."""
    fields: frozenset[str] = frozenset()
    """Those that a spreadsheet gives, whether in columns or in rows."""
