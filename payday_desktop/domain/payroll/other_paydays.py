"""Other paydays, in the little detail that starting and checking one needs."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from payday_desktop.domain.pay.payday import PayLine


class PastPay(NamedTuple):
    """The little that is needed of a line on another payday."""

    position: int
    name: str
    tax_code: str
    frequency: str
    period_start: date | None
    period_end: date | None
    regular_pay: int
    finished: bool
    advance_as_extra_pay: bool = False
    """Its dates cover several periods, but its regular pay is all for the first."""
    paid_ahead: int = 0
    """Its pay for the periods after the first."""


class Earnings(NamedTuple):
    """One person's salary or wages over some paydays, with the employer's contributions before ESCT."""

    first_paid: date
    total: int


@dataclass(frozen=True, slots=True)
class OtherPayday:
    revision_id: int
    pay_date: date
    filed: bool
    line_count: int
    filed_earlier: bool = False
    """By the system that the employer had before."""


def regular_part(gross: int, lump_sums: int, not_liable: int, share_benefit: int, tax_code: str) -> int:
    """The gross without whatever is known to be extra pay."""
    unlevied = 0 if tax_code == "WT" else not_liable - share_benefit
    return max(0, gross - max(lump_sums, unlevied))


def regular_part_of(line: PayLine) -> int:
    return regular_part(
        line.gross, line.lump_sums, line.not_liable_for_levy, line.share_benefit, line.tax_code
    )
