from datetime import timedelta

import pytest

from payday_desktop.domain.pay.items import ITEMS, PayItem
from payday_desktop.workflows.pay import new_paydays, payslips
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY
from tests.support.payroll import edit_items, employ, items_typed, said, type_in

KILOS = PayItem(kind="piece_rate", description="Cherries", rate=1_1550)
TOP_UP, HOLIDAY_PAY = PayItem(kind="minimum_wage_top_up"), PayItem(kind="casual_holiday_pay")
RENT = PayItem(kind="deduction", amount=140_00)


@pytest.fixture
def picker(desk, employer):
    def start(*usual, **pay):
        employ(desk, employer, details={"tax_codes": ("NSW",)}, usual_items=usual, **pay)
        return Draft(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY).id)

    return start


def tally(draft, **cells):
    return edit_items(draft, lambda editor, line: editor.typed(line, {1: cells}))


def next_week(desk, employer):
    (line,) = Draft(
        desk, new_paydays.start_from_last(desk, employer, FRIDAY + timedelta(7)).id
    ).lines.values()
    return line


@pytest.mark.parametrize(
    ("kilos", "rate", "earned", "gross", "net"),
    [
        ("700.5", 0, [809_08, 268_67, 86_22], 1163_97, 881_51),
        ("1000", 0, [1155_00, 0, 92_40], 1247_40, 954_65),
        ("1000", 26_3500, [1155_00, 30_75, 94_86], 1280_61, 983_81),
    ],
)
def test_a_tally_is_topped_up_and_earns_holiday_pay(desk, picker, kilos, rate, earned, gross, net):
    draft = picker(KILOS, TOP_UP.changed(rate=rate), HOLIDAY_PAY, RENT)
    type_in(draft, draft.lines[1], hours="45")
    line = tally(draft, quantity=kilos)
    assert [item.cents for item in line.items[1:4]] == earned
    assert (line.hours, line.gross, line.net_pay) == (45_00, gross, net)
    assert said(desk, draft.stored) == []
    assert f"4500, {line.items[1].quantity}, 11550" in repr(payslips.payslips(desk, draft.stored.id))


def test_hours_without_a_tally_are_an_error(desk, picker):
    draft = picker(KILOS, TOP_UP)
    tally(draft, hours="45")
    assert "needs a quantity and a rate" in dict(said(desk, draft.stored))["items"]


def test_a_rate_typed_under_quantity_is_not_passed_over(desk, picker):
    draft = picker(hourly_rate=30_0000)
    items_typed(draft, {"kind": "Overtime", "hours": "2", "quantity": "45"})
    assert "only for a piece rate" in dict(said(desk, draft.stored))["items"]


def test_better_paid_hours_do_not_hide_a_low_tally(desk, picker):
    draft = picker(KILOS, hourly_rate=40_0000)
    type_in(draft, draft.lines[1], hours="30")
    tally(draft, hours="10", quantity="200")
    assert "$23.10 an hour is under" in dict(said(desk, draft.stored))["gross"]


def test_holiday_pay_is_no_part_of_the_minimum_wage(desk, picker):
    draft = picker(HOLIDAY_PAY)
    type_in(draft, draft.lines[1], hours="45", gross="1080")
    assert "$22.22 an hour is under" in dict(said(desk, draft.stored))["gross"]


def test_a_piece_rate_comes_back_without_its_tally(desk, employer, picker):
    draft = picker(HOLIDAY_PAY, RENT)
    items_typed(draft, {"kind": "Piece rate", "hours": "40", "quantity": "25", "rate": "46.50"})
    line = next_week(desk, employer)
    assert (line.unpaid, line.net_pay) == (True, 0)
    assert PayItem(kind="piece_rate", rate=46_5000) in line.items


def test_a_casuals_typed_pay_does_not_come_back(desk, employer, picker):
    draft = picker(HOLIDAY_PAY, RENT)
    assert type_in(draft, draft.lines[1], hours="40", gross="1080").other_deductions == 140_00
    line = next_week(desk, employer)
    assert (line.hours, line.gross, line.net_pay) == (0, 0, 0)


def test_a_list_of_items_leaves_out_empty_hours_and_quantities():
    assert ITEMS.plain((KILOS, RENT)) == "Piece rate, Cherries, $1.155; Deduction after tax, $140.00"
