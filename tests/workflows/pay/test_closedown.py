"""Three weeks paid in advance at Christmas, and a leaver afterwards. The figures are worked by hand."""

from datetime import timedelta

import pytest

from payday_desktop.workflows.pay import new_paydays, pay_cycles
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, add_employer
from tests.support.payroll import edit_items, employ, items_typed

WEEK = timedelta(7)
BACK = FRIDAY + 4 * WEEK
FULL_TIME = {"hourly_rate": 26_0000, "hours": 40_00}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def usual(desk, employer, day=FRIDAY):
    return Draft(desk, new_paydays.start_from_usual_pay(desk, employer, day).id)


def three_weeks_ahead(draft, position=1):
    return edit_items(
        draft, lambda edit, line: edit.in_advance(line, 4, as_extra_pay=False, add_pay=True), position
    )


def test_overtime_before_the_break_is_not_in_a_leavers_last_two_periods(desk, employer):
    employ(desk, employer, details={"finish_date": BACK}, hourly_rate=24_0000, hours=40_00)
    draft = usual(desk, employer)
    items_typed(draft, {"kind": "overtime", "hours": "10", "rate": "1.5x"})
    three_weeks_ahead(draft)
    last = items_typed(usual(desk, employer, BACK), {"kind": "final_holiday_pay", "amount": "3000"})
    # $52,920 with the holiday pay, which is so taxed at 17.5% and not 30%.
    assert (last.annualised_income, last.paye) == (49_920_00, 163_80 + 577_50)


def test_the_next_payday_is_after_the_break_once_all_staff_are_paid_for_it(desk, employer):
    employ(desk, employer, 1, **FULL_TIME)
    employ(desk, employer, 2, **FULL_TIME)
    employ(desk, employer, 3, details={"tax_codes": ("WT",)}, tax_percent=20_00, **FULL_TIME)
    draft = usual(desk, employer)
    three_weeks_ahead(draft, 1)
    assert pay_cycles.next_pay_date(desk, employer) == FRIDAY + WEEK
    paid_to = three_weeks_ahead(draft, 2).period_end
    assert pay_cycles.next_pay_date(desk, employer) == BACK
    assert pay_cycles.as_it_stands(desk, employer).period_end == paid_to + WEEK
    after = Draft(desk, new_paydays.start_next(desk, employer).id).lines.values()
    assert [(line.period_end, line.gross) for line in after] == [(paid_to + WEEK, 1040_00)] * 3
