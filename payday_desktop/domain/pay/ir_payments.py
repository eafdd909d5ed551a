"""What paydays add up to: the amount to pay IR for each period, and each month's pay."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.deadlines import PaymentPeriod, payment_period
from payday_desktop.domain.pay.payday import total_deducted

IR_ACCOUNT = "03-0049-0001100-27"


class BankDetails(NamedTuple):
    account: str
    particulars: str
    code: str


def bank_details(employer: Employer, period: PaymentPeriod) -> BankDetails:
    """What IR matches a payment by (its payroll specification, 5.19)."""
    tax_type = "IED" if employer.intermediary else "EMP"
    return BankDetails(IR_ACCOUNT, employer.intermediary or employer.ird, f"{tax_type} {period.end:%d%m%Y}")


class PaidToIR(NamedTuple):
    id: int
    period_end: date
    paid_on: date
    cents: int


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
    paid: int = 0

    @property
    def amount(self) -> int:
        return total_deducted(self.totals)

    @property
    def owed(self) -> int:
        """Deductions are owed whether or not their payday has been filed."""
        return self.amount + self.unfiled

    @property
    def left(self) -> int:
        """After the payments recorded. Negative when IR has had too much."""
        return self.owed - self.paid


def added(paydays: Iterable[PaydayTotals]) -> Counter[str]:
    totals: Counter[str] = Counter()
    for payday in paydays:
        totals.update(payday.totals)
    return totals


def payments(paydays: Iterable[PaydayTotals], *, large: bool, paid: Iterable[PaidToIR] = ()) -> list[Payment]:
    """One for each period that has a payday or a payment, the earliest first."""
    periods: dict[PaymentPeriod, list[PaydayTotals]] = defaultdict(list)
    for payday in paydays:
        periods[payment_period(payday.pay_date, large=large)].append(payday)
    sums: Counter[PaymentPeriod] = Counter()
    for payment in paid:
        period = payment_period(payment.period_end, large=large)
        sums[period] += payment.cents
        periods.setdefault(period, [])
    return [
        Payment(
            period,
            added(each for each in within if each.filed),
            total_deducted(added(each for each in within if not each.filed)),
            sums[period],
        )
        for period, within in sorted(periods.items())
    ]
