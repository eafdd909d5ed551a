"""Everything that comes out of one pay."""

from collections.abc import Callable
from dataclasses import dataclass, fields

from payday_desktop.domain.payroll import tax
from payday_desktop.domain.payroll.pay_periods import PaidEarlier
from payday_desktop.domain.payroll.rates import WHOLE, Rates

NO_KIWISAVER = ("NSW", "WT")
UNPROTECTED_PERCENT = 4000
"""Child support may take this much of the pay left after tax."""
_DONATION_CREDIT_MILLIONTHS = 333_333


@dataclass(frozen=True, slots=True, kw_only=True)
class Pay:
    """What a calculation starts from: cents, and percentages in hundredths."""

    tax_code: str
    frequency: str
    regular_pay: int = 0
    extra_pay: int = 0
    redundancy: int = 0
    retirement_pay: int = 0
    share_benefit: int = 0
    share_benefit_taxed: bool = False
    annualised_income: int = 0
    tax_percent: int | None = None
    extra_pay_percent: int = 0
    student_loan_percent: int | None = None
    loan_from_first_dollar: bool = False
    slcir_percent: int = 0
    slcir_left: int | None = None
    slbor: int = 0
    kiwisaver_employee_percent: int = 0
    kiwisaver_employer_percent: int = 0
    esct_percent: int = 0
    child_support_notice: int = 0
    donation: int = 0
    typed_paye: int | None = None
    """The limits on child support and the donation credit follow the PAYE really deducted."""
    outside_kiwisaver: int = 0
    """Pay such as accommodation, which is taxed in full but has no KiwiSaver."""
    shares: tuple[int, ...] = ()
    """For several periods paid at once, the regular pay of each."""
    earlier: PaidEarlier | None = None
    """For a top-up, what the period has been paid so far."""
    child_support_code: str = ""
    """Why the amount is not the notice's, unless protected earnings cut it."""

    @property
    def code(self) -> str:
        return tax.without_loan(self.tax_code)

    @property
    def gross(self) -> int:
        return self.regular_pay + self.extra_pay + self.redundancy + self.retirement_pay

    @property
    def taxed(self) -> int:
        return self.gross + self.share_benefit * self.share_benefit_taxed

    @property
    def extra(self) -> int:
        return self.taxed - self.regular_pay

    @property
    def kiwisaver_earnings(self) -> int:
        if self.code in NO_KIWISAVER:
            return 0
        return max(0, self.regular_pay + self.extra_pay - self.outside_kiwisaver)

    @property
    def employer_contribution(self) -> int:
        return self.kiwisaver_earnings * self.kiwisaver_employer_percent // WHOLE


@dataclass(frozen=True, slots=True, kw_only=True)
class Deductions:
    """Named as on a pay line."""

    not_liable_for_levy: int = 0
    paye: int = 0
    student_loan: int = 0
    slcir: int = 0
    slbor: int = 0
    kiwisaver_employee: int = 0
    kiwisaver_employer_net: int = 0
    esct: int = 0
    donation_credit: int = 0
    child_support: int = 0
    child_support_code: str = ""
    lump_sum_low_rate: bool = False


FIGURES = tuple(field.name for field in fields(Deductions))


def extra_tax(pay: Pay, rates: Rates) -> tax.ExtraTax | None:
    if not pay.extra:
        return None
    return tax.extra_tax(
        pay.extra,
        pay.extra_pay,
        pay.annualised_income,
        pay.code,
        rates,
        percent=pay.tax_percent,
        chosen_percent=pay.extra_pay_percent,
    )


def _on_regular_pay(pay: Pay, work_out: Callable[[int], int]) -> int:
    """Each period stands alone, and a top-up bears what it adds to its period's figure."""
    first, *later = pay.shares or (pay.regular_pay,)
    before = pay.earlier.regular_pay if pay.earlier else 0
    return work_out(before + first) - work_out(before) + sum(map(work_out, later))


def regular_paye(pay: Pay, rates: Rates) -> int:
    def on(amount: int) -> int:
        return tax.regular_paye(amount, pay.code, pay.frequency, rates, pay.tax_percent)

    return _on_regular_pay(pay, on) if pay.shares or pay.earlier else on(pay.regular_pay)


def paye(pay: Pay, rates: Rates) -> int:
    if pay.code == "WT":
        return tax.regular_paye(pay.taxed, pay.code, pay.frequency, rates, pay.tax_percent)
    extra = extra_tax(pay, rates)
    return regular_paye(pay, rates) + (extra.paye if extra else 0)


def tax_part(pay: Pay, rates: Rates) -> int:
    """The PAYE without its levy."""
    deducted = paye(pay, rates) if pay.typed_paye is None else pay.typed_paye
    extra = extra_tax(pay, rates)
    levy = _on_regular_pay(pay, lambda amount: tax.regular_levy(amount, pay.code, pay.frequency, rates))
    return max(0, deducted - levy - (extra.levied * rates.levy_percent // WHOLE if extra else 0))


def has_loan(pay: Pay) -> bool:
    return pay.tax_code.endswith("SL") or (pay.tax_code == "STC" and pay.student_loan_percent is not None)


def loan_percent(pay: Pay, rates: Rates) -> int:
    return rates.loan_percent if pay.student_loan_percent is None else pay.student_loan_percent


def loan_threshold(pay: Pay, rates: Rates) -> int:
    """A second job has none, and nor has extra pay made outside a normal pay run."""
    if pay.code in tax.SECONDARY_CODES or not pay.regular_pay:
        return 0
    if pay.code == "STC" and pay.loan_from_first_dollar:
        return 0
    return rates.loan_threshold * 100 // tax.pays_a_year(pay.frequency)


def over_threshold(pay: Pay, rates: Rates) -> int:
    if not has_loan(pay):
        return 0
    threshold = loan_threshold(pay, rates)

    def over(amount: int) -> int:
        return max(0, amount // 100 * 100 - threshold)

    first, *later = pay.shares or (pay.regular_pay,)
    before = pay.earlier.regular_pay + pay.earlier.extra_pay if pay.earlier else 0
    return over(before + first + pay.extra) - over(before) + sum(map(over, later))


def child_support_limit(pay: Pay, rates: Rates) -> int:
    return max(0, pay.taxed - tax_part(pay, rates)) * UNPROTECTED_PERCENT // WHOLE


def donation_credit(pay: Pay, rates: Rates) -> int:
    return min(pay.donation * _DONATION_CREDIT_MILLIONTHS // 1_000_000, tax_part(pay, rates))


def calculate(pay: Pay, rates: Rates) -> Deductions:
    """Raises `CannotCalculate` where IR gives no formula or a rate is missing."""
    extra = extra_tax(pay, rates)
    over = over_threshold(pay, rates)
    slcir = over * pay.slcir_percent // WHOLE
    esct = tax.of_dollars(pay.employer_contribution, pay.esct_percent)
    support = pay.child_support_notice and min(pay.child_support_notice, child_support_limit(pay, rates))
    not_liable = pay.gross if pay.code == "WT" else pay.redundancy + pay.retirement_pay
    return Deductions(
        not_liable_for_levy=not_liable + pay.share_benefit,
        paye=paye(pay, rates),
        student_loan=over * loan_percent(pay, rates) // WHOLE,
        slcir=slcir if pay.slcir_left is None else min(slcir, pay.slcir_left),
        slbor=pay.slbor,
        kiwisaver_employee=pay.kiwisaver_earnings * pay.kiwisaver_employee_percent // WHOLE,
        kiwisaver_employer_net=pay.employer_contribution - esct,
        esct=esct,
        donation_credit=pay.donation and donation_credit(pay, rates),
        child_support=support,
        child_support_code="P" if support < pay.child_support_notice else pay.child_support_code,
        lump_sum_low_rate=bool(
            extra and extra.base is not None and extra.percent == rates.extra_pay_bands[0].percent
        ),
    )
