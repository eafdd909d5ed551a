"""The yearly income on top of which extra pay is taxed."""

from dataclasses import dataclass
from datetime import date, timedelta

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import PastPay
from payday_desktop.domain.payroll.paid_periods import paid_periods
from payday_desktop.domain.payroll.rates import Rates
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_LONGEST_GAP = 62
"""Days in which anyone on regular pay has been paid."""


@dataclass(frozen=True, slots=True)
class YearlyIncome:
    amount: int | None
    """None when the clerk must give it."""
    working: str
    estimated: bool = False


def yearly_income(line: PayLine, pay_date: date, rates: Rates, books: EmployerRecords) -> YearlyIncome:
    frequency = _usual_frequency(line, pay_date, books)
    if rates.separate_rule_on_leaving and books.is_last_pay(line, pay_date):
        return _on_leaving(line, frequency, pay_date, books)
    first = pay_date - timedelta(27)
    # Someone paid by the month is never without a pay, though 30 days may have passed since it.
    since = pay_date - timedelta(30) if frequency == "MT" and not line.regular_pay else first
    period, as_extra = (line.period_start, line.period_end), bool(line.advance_as_extra_pay)
    own = PastPay(0, "", line.tax_code, frequency, *period, line.regular_pay, False, as_extra)
    payments = [(pay_date, own), *books.pays_of(line.person, since, pay_date)]
    periods = paid_periods(payments, frequency)
    expected = PAYS_A_YEAR.get(frequency, 0) // 13 or 1
    total, times = sum(period.pay for period in periods), 13
    covered = sum(period.count for period in periods)
    if covered < expected and not _fully_recorded(line, first, books):
        if average := _average_before_joining(line, frequency, pay_date, books):
            amount = (total + (expected - covered) * average) * PAYS_A_YEAR[frequency] // expected
            working = tr(
                "Not all of the last four weeks' pay is held here. Each pay that is missing is taken as "
                "{pay}, the average of their opening balance, which gives {amount} a year.",
                pay=dollars(average),
                amount=dollars(amount),
            )
            return YearlyIncome(amount, working, estimated=True)
        each = total // covered if covered else books.settings(line, pay_date).usual_pay
        amount = each * PAYS_A_YEAR.get(frequency, 13)
        working = tr(
            "Not all of the last four weeks' pay is held here, "
            "so a year of pays of {pay} is taken: {amount}.",
            pay=dollars(each),
            amount=dollars(amount),
        )
        return YearlyIncome(amount, working, estimated=True)
    if frequency == "MT" and periods:
        # February can put two monthly pays inside four weeks. Only one pay by itself is multiplied by 12.
        top_ups = sum(period.top_ups for period in periods)
        total, times = periods[0].first_pay // periods[0].count + top_ups, 13 if top_ups else 12
    working = tr(
        "Regular pay in the four weeks to the payday is {pay}. Times {times}, that is {amount} a year.",
        pay=dollars(total),
        times=times,
        amount=dollars(total * times),
    )
    return YearlyIncome(total * times, working)


def _average_before_joining(line: PayLine, frequency: str, pay_date: date, books: EmployerRecords) -> int:
    """0 when there is no recent opening balance, or a salary shows better what they were lately paid."""
    since = pay_date - timedelta(_LONGEST_GAP)
    opening = books.opening(line.person, pay_date) or books.opening(line.person, since)
    if opening is None or not since <= opening.as_at < pay_date or frequency not in PAYS_A_YEAR:
        return 0
    if books.settings(line, pay_date).salary:
        return 0
    employee = books.employee(books.uid_of(line))
    a_payday = books.cycle.payday if books.cycle and books.cycle.frequency == frequency else pay_date
    return opening.average_pay(frequency, employee.start_date if employee else None, a_payday)


def _usual_frequency(line: PayLine, pay_date: date, books: EmployerRecords) -> str:
    """Extra pay made by itself may be marked irregular, however their regular pay comes."""
    if line.regular_pay or line.frequency in PAYS_A_YEAR:
        return line.frequency
    earlier = books.pays_of(line.person, pay_date - timedelta(_LONGEST_GAP), pay_date)
    last = next((pay.frequency for _, pay in earlier if pay.regular_pay), "")
    return last or books.settings(line, pay_date).frequency or line.frequency


def _fully_recorded(line: PayLine, first: date, books: EmployerRecords) -> bool:
    employee = books.employee(books.uid_of(line))
    started = line.employment_start or (employee.start_date if employee else None)
    return (started is not None and started >= first) or books.reach_back_to(first)


def _last_two_periods(
    line: PayLine, frequency: str, finish: date, pay_date: date, books: EmployerRecords
) -> list[int]:
    """What was paid for each of the two periods before the final one, the later first."""
    payments: list[tuple[date, PastPay]] = []
    pays: list[int] = []
    enough_by = date.min
    for day, pay in books.pays_of(line.person, pay_date - timedelta(366), pay_date):
        if day < enough_by:
            break
        payments.append((day, pay))
        periods = [each for each in paid_periods(payments, frequency) if each.end < finish]
        pays = [amount for each in periods for amount in each.each_pay]
        if len(pays) >= 2:
            # Either may yet prove to be only a top-up of a pay made around its own dates.
            enough_by = periods[:2][-1].start - timedelta(7)
    return pays[:2]


def _on_leaving(line: PayLine, frequency: str, pay_date: date, books: EmployerRecords) -> YearlyIncome:
    finish = books.finish_date(line) or pay_date
    pays = _last_two_periods(line, frequency, finish, pay_date, books)
    if len(pays) < 2 or frequency not in PAYS_A_YEAR:
        working = tr(
            "Extra pay on leaving is taxed by the two pay periods before the last, "
            "and they are not held here. "
            "Type what they come to in a year in the column “Yearly income for extra pay”."
        )
        return YearlyIncome(None, working)
    amount = sum(pays) * PAYS_A_YEAR[frequency] // 2
    working = tr(
        "They are leaving, so the two paid periods before the last are used: {one} and {other}, "
        "or {amount} a year.",
        one=dollars(pays[1]),
        other=dollars(pays[0]),
        amount=dollars(amount),
    )
    return YearlyIncome(amount, working)
