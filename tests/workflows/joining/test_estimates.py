"""Opening balances in the ESCT rate and in yearly income. The comments work out the right figures."""

from datetime import date, timedelta

import pytest

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.esct import Basis
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.store import opening_balances
from payday_desktop.workflows.pay import pay_calculation, rates
from payday_desktop.workflows.staff import employees
from tests.support.joining import balance
from tests.support.office import FRIDAY, draft_payday, ird_number, pay_line

AS_AT = date(2026, 12, 11)


def hire(desk, employer, start=date(2022, 1, 10)):
    person = Employee(
        first_name="Sample",
        last_name="Person 1",
        ird_number=ird_number(1),
        tax_codes=("M",),
        start_date=start,
    )
    employees.add(desk, employer, person, starter=False)


def a_line(pay, **more):
    return PayLine(
        name="Sample Person 1",
        ird_number=ird_number(1),
        tax_code="M",
        frequency="WK",
        gross=pay,
        regular_pay=pay,
        **more,
    )


def esct(desk, employer, line, day=FRIDAY):
    return pay_calculation.calculator(desk, employer).esct.rate(line, day, 3_50, rates.book(desk).on(day))[:2]


@pytest.mark.parametrize(
    ("amounts", "expected"),
    [
        (None, (10_50, Basis.ESTIMATED)),
        # 466.20 of 1,554.00, and 194.25 of 1,139.60 with the cents dropped each week.
        ({"gross": 44_400_00, "kiwisaver_employer_net": 1087_80, "esct": 466_20}, (30_00, Basis.OPENING)),
        ({"gross": 32_560_00, "kiwisaver_employer_net": 945_35, "esct": 194_25}, (17_50, Basis.OPENING)),
        # 37 pays of 1,400, and 110 days more of them with 3.5%: 74,500 in all.
        ({"gross": 51_800_00}, (30_00, Basis.ESTIMATED)),
        # 23% is no rate of IR's, so 1,200 a week is used: 65,900.
        ({"gross": 44_400_00, "kiwisaver_employer_net": 1554_00, "esct": 466_20}, (30_00, Basis.ESTIMATED)),
    ],
)
def test_one_quiet_week_does_not_set_the_esct_rate(desk, employer, amounts, expected):
    hire(desk, employer)
    if amounts:
        opening_balances.put(desk.store, employer.id, AS_AT, [balance(**amounts)])
    assert esct(desk, employer, a_line(200_00)) == expected


@pytest.mark.parametrize(("gross", "percent"), [(60_000_00, 17_50), (63_500_00, 30_00)])
def test_last_years_balance_and_the_paydays_after_it_set_this_years_rate(desk, employer, gross, percent):
    hire(desk, employer)
    as_at = date(2026, 3, 13)
    opening_balances.put(desk.store, employer.id, as_at, [balance(gross=gross)])
    # The first is inside the balance. The other two add 1,000, and the band ends at 64,200.
    draft_payday(desk, employer, [pay_line(gross=9_000_00)], as_at)
    for weeks in (1, 2):
        draft_payday(desk, employer, 1, as_at + timedelta(weeks=weeks))
    assert esct(desk, employer, a_line(200_00), date(2026, 4, 3)) == (percent, Basis.LAST_YEAR)


def test_a_balance_for_part_of_last_year_is_not_taken_for_the_whole(desk, employer):
    hire(desk, employer)
    opening_balances.put(desk.store, employer.id, date(2025, 9, 26), [balance(gross=30_000_00)])
    assert esct(desk, employer, a_line(2_000_00), date(2026, 4, 3)) == (33_00, Basis.ESTIMATED)


@pytest.mark.parametrize(
    ("start", "gross", "pay", "yearly"),
    [
        # 37 Fridays at 1,200: (300 + 3 x 1,200) x 13.
        (date(2022, 1, 10), 44_400_00, 300_00, 50_700_00),
        (date(2022, 1, 10), 44_400_00, 0, 62_400_00),
        # 10 Fridays at 900.
        (date(2026, 10, 5), 9_000_00, 900_00, 46_800_00),
    ],
)
def test_the_balance_stands_in_for_the_weeks_that_are_not_held(desk, employer, start, gross, pay, yearly):
    hire(desk, employer, start)
    opening_balances.put(desk.store, employer.id, AS_AT, [balance(gross=gross)])
    income = pay_calculation.calculator(desk, employer).yearly_income(a_line(pay, extra_pay=1_000_00), FRIDAY)
    assert (income.amount, income.estimated) == (yearly, True)
    assert "opening balance" in income.working
