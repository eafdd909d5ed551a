"""Noticing that what was offered as one payday is really the year's totals so far."""

from collections.abc import Sequence
from datetime import date, timedelta

from payday_desktop.domain.pay.cycles import RECENT
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR

_LEAST = 2_000_00
_TIMES_USUAL = 4
_LEAST_FOR_A_STRANGER = 8_000_00
_TAXED_OVER_A_QUARTER = 150_000_00
"""A year's pay from which PAYE is more than a quarter of it."""
_IMPLAUSIBLE = 400_000_00
_LONGEST_PERIOD = timedelta(56)


def look_like_totals(lines: Sequence[PayLine], pay_date: date, books: EmployerRecords) -> bool:
    """One large pay among ordinary ones is a bonus or a leaver's. It takes most of the money to ask."""
    large = [line for line in lines if line.gross - line.lump_sums >= _LEAST]
    if 3 * len(large) < len(lines):
        return False
    like = [line for line in large if _is_like_a_total(line, pay_date, books)]
    most_money = 2 * sum(line.gross for line in like) > sum(line.gross for line in lines)
    return most_money and 3 * len(like) >= len(lines)


def _is_like_a_total(line: PayLine, pay_date: date, books: EmployerRecords) -> bool:
    start, end = line.period_start, line.period_end
    if start and end and end - start > _LONGEST_PERIOD and start <= tax_year_start(end) + timedelta(7):
        return True
    if (opening := books.opening(line.person, pay_date)) and opening.balance.gross == line.gross:
        return True
    if line.tax_code == "WT":
        return False
    pay = (line.gross - line.lump_sums) // line.periods
    earlier = (each.regular_pay for _, each in books.pays_of(line.person, pay_date - RECENT, pay_date))
    if usual := books.settings(line, pay_date).usual_pay or next(filter(None, earlier), 0):
        return pay >= _TIMES_USUAL * usual
    if pay < _LEAST_FOR_A_STRANGER:
        return False
    yearly = pay * PAYS_A_YEAR.get(line.frequency, 12)
    if line.calculated or not line.paye:
        return yearly >= _IMPLAUSIBLE
    return yearly >= _TAXED_OVER_A_QUARTER and 4 * line.paye < line.gross
