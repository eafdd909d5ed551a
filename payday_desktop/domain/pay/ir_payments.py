"""What paydays add up to: the amount to pay IR for each period, and each month's pay."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.pay.deadlines import PaymentPeriod, payment_period
from payday_desktop.domain.pay.payday import total_deducted


@dataclass(frozen=True, slots=True)
class PaydayTotals:
    """A payday as IR has it after any corrections, or else its draft."""

    pay_date: date
    filed: bool
    totals: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Payment:
    period: PaymentPeriod
    totals: Mapping[str, int]
    """Of the filed paydays."""
    unfiled: int
    """What the period's other paydays will add once they are filed."""

    @property
    def amount(self) -> int:
        return total_deducted(self.totals)

    @property
    def owed(self) -> int:
        """Deductions are owed whether or not their payday has been filed."""
        return self.amount + self.unfiled


def added(paydays: Iterable[PaydayTotals]) -> Counter[str]:
    totals: Counter[str] = Counter()
    for payday in paydays:
        totals.update(payday.totals)
    return totals


def payments(paydays: Iterable[PaydayTotals], *, large: bool) -> list[Payment]:
    """One for each period that has a payday, the earliest first."""
    periods: dict[PaymentPeriod, list[PaydayTotals]] = defaultdict(list)
    for payday in paydays:
        periods[payment_period(payday.pay_date, large=large)].append(payday)
    return [
        Payment(
            period,
            added(each for each in within if each.filed),
            total_deducted(added(each for each in within if not each.filed)),
        )
        for period, within in sorted(periods.items())
    ]
