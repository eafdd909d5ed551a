"""Three weeks paid in advance at Christmas, and a leaver afterwards. The figures are worked by hand."""

from datetime import timedelta

import pytest

from payday_desktop.workflows.pay import new_paydays, pay_cycles, pay_settings
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, add_employer
from tests.support.payroll import edit_items, employ, items_typed, said, type_in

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


@pytest.mark.parametrize(
    ("pay", "ahead"),
    [(FULL_TIME, 3 * 1040_00), ({"salary": 52_000_00}, 3 * 1000_00), ({"hourly_rate": 26_0000}, 3 * 520_00)],
)
def test_a_short_week_does_not_shorten_the_weeks_paid_in_advance(desk, employer, pay, ahead):
    employ(desk, employer, **pay)
    draft = usual(desk, employer)
    type_in(draft, draft.lines[1], hours="20", gross="520")
    assert three_weeks_ahead(draft).gross == 520_00 + ahead


def test_overtime_starts_at_its_last_multiple_after_a_week_without_and_a_rise(desk, employer):
    uid = employ(desk, employer, **FULL_TIME).uid
    items_typed(usual(desk, employer), {"kind": "overtime", "hours": "2", "rate": "1.5x"})
    usual(desk, employer, FRIDAY + WEEK)
    pay_settings.change(desk, employer, uid, FRIDAY + 2 * WEEK, hourly_rate=30_0000)
    line = items_typed(usual(desk, employer, FRIDAY + 2 * WEEK), {"kind": "overtime", "hours": "4"})
    assert line.gross == 1200_00 + 180_00


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ({"kind": "reimbursement", "amount": "10"}, ["has no holiday pay"]),
        ({"kind": "final_holiday_pay", "hours": "160"}, []),
        ({"kind": "final_holiday_pay", "hours": "6850.40"}, ["If that was dollars"]),
    ],
)
def test_what_is_said_of_a_leavers_holiday_pay(desk, employer, item, words):
    employ(desk, employer, details={"finish_date": BACK}, **FULL_TIME)
    three_weeks_ahead(usual(desk, employer))
    items_typed(draft := usual(desk, employer, BACK), item)
    found = [message for field, message in said(desk, draft.stored) if field in ("items", "gross")]
    assert all(part in message for part, message in zip(words, found, strict=True))
