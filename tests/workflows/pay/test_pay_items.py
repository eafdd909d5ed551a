"""One person, one pay. The figures are worked by hand from IR's specification, at the 2026-27 rates."""

from datetime import date, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PaydayHeader
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.workflows.pay import new_paydays, pay_calculation, pay_settings, payslips, updating
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.submission import corrections, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.history import as_filed, pdf_pages, reverse
from tests.support.office import FRIDAY, add_employer, draft_payday, pay_line
from tests.support.payroll import edit_items, employ, items_typed, lines_of, said, type_in

WEEK = timedelta(7)
MONDAY = FRIDAY + timedelta(3)
PERIOD = {"period_start": FRIDAY - timedelta(6), "period_end": FRIDAY}
WITH_LOAN = {"tax_codes": ("MSL",)}
FULL_TIME = {"hourly_rate": 30_0000, "hours": 40_00}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def usual(desk, employer, day=FRIDAY):
    return Draft(desk, new_paydays.start_from_usual_pay(desk, employer, day).id)


def blank(desk, employer, day=FRIDAY):
    return Draft(desk, new_paydays.start_blank(desk, employer, day).id)


def queries(desk, draft):
    return [each.message for each in returns.findings(desk, returns.get(desk, draft.stored.id)) if each.holds]


def explained(draft, name):
    return " ".join(draft.checker.assistant.explain(draft.lines[1], name, draft.header))


def two_lines(desk, employer):
    employ(desk, employer, details=WITH_LOAN, child_support=120_00, **FULL_TIME)
    draft = blank(desk, employer)
    type_in(draft, name="Sample Person 1", hours="24")
    type_in(draft, name="Sample Person 1", hours="16", hourly_rate="40")
    return draft


def test_two_lines_with_child_support_are_held_until_they_are_one_pay(desk, employer):
    draft = two_lines(desk, employer)
    assert "each is taxed alone" in queries(desk, draft)[0]
    whole = pay_calculation.calculator(desk, employer).combined(list(draft.lines.values()), FRIDAY)
    draft.apply(DraftEdit(put=[whole], remove=[2]))
    assert (whole.hours, whole.gross) == (40_00, 1360_00)
    assert (whole.paye, whole.student_loan, whole.child_support) == (282_19, 107_52, 120_00)
    assert queries(desk, draft) == []


def test_two_rows_of_a_file_are_worked_out_as_one_pay(desk, employer):
    employ(desk, employer, details=WITH_LOAN, child_support=120_00)
    rows = [
        pay_line(tax_code="MSL", gross=0, paye=0, hours=hours, hourly_rate=rate)
        for hours, rate in ((24_00, 30_0000), (16_00, 40_0000))
    ]
    (line,) = pay_calculation.work_out(desk, employer, Contents(PaydayHeader(pay_date=FRIDAY), rows)).lines
    assert (line.gross, line.paye, line.student_loan, line.child_support) == (1360_00, 282_19, 107_52, 120_00)


@pytest.mark.parametrize(("on_usual_hours", "gross"), [(True, 1200_00), (False, 1360_00)])
def test_a_pay_filed_as_two_lines_comes_back_as_one(desk, employer, on_usual_hours, gross):
    as_filed(desk, two_lines(desk, employer).stored)
    (line,) = lines_of(desk, new_paydays.start_from_last(desk, employer, FRIDAY + WEEK, usual=on_usual_hours))
    assert (line.hours, line.gross, line.child_support) == (40_00, gross, 120_00)


def in_advance(draft, as_extra_pay, add_pay=True):
    return edit_items(
        draft, lambda e, line: e.in_advance(line, 3, as_extra_pay=as_extra_pay, add_pay=add_pay)
    )


@pytest.mark.parametrize("pay", [FULL_TIME, {"salary": 62_400_00}])
@pytest.mark.parametrize(("as_extra_pay", "paye", "loan"), [(False, 694_17, 264_96), (True, 993_39, 376_32)])
def test_three_weeks_in_advance_by_either_method(desk, employer, pay, as_extra_pay, paye, loan):
    employ(desk, employer, details=WITH_LOAN, child_support=120_00, **pay)
    for back in (4, 3, 2, 1):
        as_filed(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY - back * WEEK))
    draft = usual(desk, employer)
    line = in_advance(draft, as_extra_pay)
    assert (line.gross, line.paye, line.student_loan) == (3600_00, paye, loan)
    assert (line.child_support, line.child_support_code, line.period_end) == (360_00, "A", date(2027, 1, 1))
    assert said(desk, draft.stored) == []


@pytest.mark.parametrize("typed", [{"hours": "120"}, {"gross": "3600"}])
def test_three_weeks_typed_into_one_are_never_filed_as_one_period(desk, employer, typed):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    line = type_in(draft, draft.lines[1], **typed)
    assert "more than one period" in queries(desk, draft)[0]
    line = type_in(draft, line, period_end="1/1/2027")
    assert line.paye == 694_17
    assert "cover 3 pay periods" in queries(desk, draft)[0]
    line = in_advance(draft, as_extra_pay=True, add_pay=False)
    assert (line.gross, line.paye, queries(desk, draft)) == (3600_00, 993_39, [])


@pytest.mark.parametrize(("as_extra_pay", "paye"), [(False, 694_17), (True, 1143_00)])
def test_leave_paid_in_advance_on_a_payday_of_its_own(desk, employer, as_extra_pay, paye):
    employ(desk, employer, child_support=120_00, **FULL_TIME)
    as_filed(desk, usual(desk, employer).stored)
    draft = blank(desk, employer, MONDAY)
    type_in(draft, name="Sample Person 1", hours="0")
    items_typed(draft, {"kind": "leave paid in advance", "hours": "120"})
    assert queries(desk, draft)
    line = in_advance(draft, as_extra_pay, add_pay=False)
    assert (line.paye, line.child_support, line.child_support_code) == (paye, 360_00, "A")
    as_filed(desk, draft.stored)
    assert lines_of(desk, new_paydays.start_from_last(desk, employer, FRIDAY + WEEK)) == []


def test_this_weeks_overtime_is_not_spread_over_the_leave(desk, employer):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(draft, {"kind": "overtime", "amount": "300"}, {"kind": "annual leave", "hours": "80"})
    assert queries(desk, draft)
    assert in_advance(draft, as_extra_pay=False, add_pay=False).paye == 326_64 + 2 * 231_39
    assert "2 × $231.39" in explained(draft, "paye")


@pytest.mark.parametrize("as_extra_pay", [False, True])
def test_someone_paid_in_advance_is_left_off_until_those_weeks_have_passed(desk, employer, as_extra_pay):
    for n in (1, 2):
        employ(desk, employer, n, **FULL_TIME)
    as_filed(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY - WEEK))
    draft = usual(desk, employer)
    in_advance(draft, as_extra_pay)
    as_filed(desk, draft.stored)
    for told in (["Sample Person 1 is left off, having been paid for this period in advance."], []):
        stored = new_paydays.start_next(desk, employer)
        assert [line.name for line in lines_of(desk, stored)] == ["Sample Person 2"]
        assert [message for _, message in said(desk, stored)] == told
        as_filed(desk, stored)
    back = lines_of(desk, new_paydays.start_next(desk, employer))
    assert [(line.period_start, line.gross, line.paye) for line in back] == [
        (date(2027, 1, 2), 1200_00, 231_39)
    ] * 2


def test_after_a_shutdown_the_next_payday_has_one_period(desk, employer):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    in_advance(draft, as_extra_pay=False)
    as_filed(desk, draft.stored)
    (line,) = lines_of(desk, new_paydays.start_from_last(desk, employer, FRIDAY + 3 * WEEK))
    assert (line.period_start, line.period_end, line.gross) == (date(2027, 1, 2), date(2027, 1, 8), 1200_00)


@pytest.mark.parametrize("itemised", [False, True])
def test_hours_changed_after_the_gross_was_typed_over_are_asked_about(desk, employer, itemised):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    if itemised:
        items_typed(draft, {"kind": "reimbursement", "amount": "9"})
    line = type_in(draft, draft.lines[1], gross="1250")
    assert queries(desk, draft) == []
    line = type_in(draft, line, hours="32")
    assert line.gross == 1250_00
    assert "32.00 hours at $30.00 is $960.00" in queries(desk, draft)[0]
    assert type_in(draft, line, gross="1260").gross == 1260_00
    assert queries(desk, draft) == []
    assert type_in(draft, line, gross="").gross == 960_00
    assert queries(desk, draft) == []


@pytest.mark.parametrize("as_item", [False, True])
def test_a_retiring_allowance_has_no_kiwisaver_or_levy(desk, employer, as_item):
    employ(desk, employer, details={"kiwisaver": "AK"}, **FULL_TIME)
    draft = usual(desk, employer)
    if as_item:
        line = items_typed(draft, {"kind": "retiring allowance", "amount": "20,000"})
    else:
        line = type_in(draft, draft.lines[1], retirement_pay="20,000")
    assert (line.kiwisaver_employee, line.kiwisaver_employer_net + line.esct) == (42_00, 42_00)
    assert (line.gross, line.not_liable_for_levy, line.paye) == (21_200_00, 20_000_00, 231_39 + 6600_00)


@pytest.mark.parametrize("gst_is_usual", [False, True])
def test_a_contractors_gst_is_paid_but_not_taxed(desk, employer, gst_is_usual):
    items = (PayItem(kind="gst"),) if gst_is_usual else ()
    employ(desk, employer, details={"tax_codes": ("WT",)}, tax_percent=20_00, usual_items=items)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", gross="1000" if gst_is_usual else "1150")
    if not gst_is_usual:
        line = edit_items(draft, lambda editor, line: editor.gst_taken_out(line))
    assert (line.gross, line.not_liable_for_levy, line.paye, line.net_pay) == (
        1000_00,
        1000_00,
        200_00,
        950_00,
    )
    assert said(desk, draft.stored) == []


def top_up(desk, employer, day, amount):
    draft = blank(desk, employer, day)
    type_in(draft, name="Sample Person 1", period_start="12/12/2026", period_end="18/12/2026", gross=amount)
    return draft


@pytest.mark.parametrize("day", [FRIDAY, MONDAY])
def test_a_top_up_is_taxed_on_the_periods_total(desk, employer, day):
    employ(desk, employer, details=WITH_LOAN, child_support=120_00, slbor=10_00, **FULL_TIME)
    first = usual(desk, employer)
    draft = top_up(desk, employer, day, "300")
    line = draft.lines[1]
    assert (line.paye, line.student_loan) == (326_64 - 231_39, 36_00)
    assert (line.child_support, line.child_support_code, line.slbor) == (0, "D", 0)
    assert "taxed as a top-up" in dict(said(desk, draft.stored))["period_start"]
    assert "the total of $1,500.00 is taxed" in explained(draft, "paye")
    assert "paye" not in dict(said(desk, first.stored))


def test_a_top_up_takes_the_loan_and_child_support_that_the_first_pay_was_too_small_for(desk, employer):
    employ(desk, employer, details=WITH_LOAN, child_support=160_00, hourly_rate=25_0000, hours=16_00)
    first = usual(desk, employer).lines[1]
    assert (first.student_loan, first.child_support, first.child_support_code) == (0, 140_40, "P")
    line = top_up(desk, employer, MONDAY, "200").lines[1]
    assert (line.paye, line.student_loan, line.child_support) == (94_50 - 56_00, 16_32, 19_60)


def test_a_line_can_be_made_a_top_up_and_a_reversed_pay_is_not_topped_up(desk, employer):
    allowance = PayItem(kind="non_taxable_allowance", amount=15_00)
    employ(desk, employer, usual_items=(allowance,), **FULL_TIME)
    first = as_filed(desk, usual(desk, employer).stored)
    draft = blank(desk, employer, MONDAY)
    type_in(draft, name="Sample Person 1")
    edit_items(draft, lambda editor, line: editor.as_top_up(line, editor.period_last_paid(line)))
    line = type_in(draft, draft.lines[1], hours="10")
    assert (line.period_end, line.gross, line.paye, line.untaxed_pay) == (FRIDAY, 300_00, 95_25, 0)
    reverse(desk, first)
    assert "$36.75" in dict(said(desk, draft.stored))["paye"]


def test_a_second_pay_on_one_day_that_was_taxed_alone_is_held_until_it_is_a_top_up(desk, employer):
    employ(desk, employer, child_support=120_00, **FULL_TIME)
    as_filed(desk, usual(desk, employer, FRIDAY - WEEK).stored)
    usual(desk, employer)
    draft = Draft(desk, new_paydays.start_from_last(desk, employer, FRIDAY).id)
    assert "$407.94" in queries(desk, draft)[0]
    draft.apply(updating.up_to_date(desk, draft))
    assert (draft.lines[1].paye, draft.lines[1].child_support) == (639_33 - 231_39, 0)


def test_a_pay_rise_reaches_the_items_that_are_at_their_rate(desk, employer):
    person = employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(draft, {"kind": "sick leave", "hours": "8"}, {"kind": "overtime", "hours": "1", "rate": "50"})
    pay_settings.change(desk, employer, person.uid, FRIDAY, hourly_rate=31_0000)
    draft.apply(updating.up_to_date(desk, draft))
    assert [item.cents for item in draft.lines[1].items] == [1240_00, 248_00, 50_00]


def test_pay_in_advance_does_not_raise_the_esct_rate(desk, employer):
    employ(desk, employer, details={"kiwisaver": "AK"}, hourly_rate=25_0000)
    draft = blank(desk, employer)
    type_in(draft, name="Sample Person 1", hours="40")
    assert in_advance(draft, as_extra_pay=False).esct == 18_37


def test_an_imported_top_up_that_is_right_is_not_questioned(desk, employer):
    as_filed(desk, draft_payday(desk, employer, [pay_line(gross=1200_00, paye=231_39)]))
    stored = draft_payday(desk, employer, [pay_line(gross=300_00, paye=95_25)], MONDAY)
    assert "paye" not in dict(said(desk, stored))


@pytest.mark.parametrize("period", [PERIOD, {"period_start": MONDAY, "period_end": MONDAY}])
def test_a_bonus_paid_alone_does_not_repeat_child_support(desk, employer, period):
    employ(desk, employer, child_support=120_00, slbor=10_00, details=WITH_LOAN, **FULL_TIME)
    assert usual(desk, employer).lines[1].child_support == 120_00
    draft = blank(desk, employer, MONDAY)
    dates = {name: day.isoformat() for name, day in period.items()}
    type_in(draft, name="Sample Person 1", hours="0", **dates)
    line = items_typed(draft, {"kind": "bonus", "amount": "2000"})
    assert (line.gross, line.paye, line.student_loan) == (2000_00, 635_00, 240_00)
    assert (line.child_support, line.slbor) == (0, 0)


@pytest.mark.parametrize("on_usual_hours", [True, False])
def test_usual_items_come_back_and_the_rest_do_not(desk, employer, on_usual_hours):
    tools = PayItem(kind="taxable_allowance", description="Tools", amount=15_00)
    employ(desk, employer, usual_items=(tools,), **FULL_TIME)
    draft = usual(desk, employer)
    type_in(draft, draft.lines[1], hours="32")
    one_offs = [("annual leave", "8", ""), ("overtime", "4", ""), ("bonus", "", "50"), ("deduction", "", "5")]
    items_typed(
        draft, *({"kind": kind, "hours": hours, "amount": amount} for kind, hours, amount in one_offs)
    )
    as_filed(desk, draft.stored)
    (line,) = lines_of(desk, new_paydays.start_from_last(desk, employer, FRIDAY + WEEK, usual=on_usual_hours))
    assert [(item.title, item.cents) for item in line.items] == [
        ("Ordinary pay", 1200_00),
        ("Taxable allowance: Tools", 15_00),
    ]


def test_holiday_pay_that_is_not_usual_is_missed_aloud(desk, employer):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(draft, {"kind": "holiday pay 8%"})
    as_filed(desk, draft.stored)
    assert "had “Holiday pay 8%” last time" in dict(said(desk, new_paydays.start_next(desk, employer)))[""]


def test_a_timesheet_gets_usual_items_but_a_given_gross_is_the_whole_gross(desk, employer):
    items = (PayItem(kind="casual_holiday_pay"), PayItem(kind="deduction", amount=5_00))
    for n in (1, 2):
        employ(desk, employer, n, hourly_rate=24_5000, usual_items=items)
    rows = [pay_line(1, gross=0, paye=0, hours=12_00), pay_line(2, gross=317_52, paye=0)]
    lines = pay_calculation.work_out(desk, employer, Contents(PaydayHeader(pay_date=FRIDAY), rows)).lines
    assert [(line.gross, line.other_deductions) for line in lines] == [(317_52, 5_00)] * 2


def test_a_salary_stays_when_items_are_added_and_leave_needs_an_amount(desk, employer):
    employ(desk, employer, salary=62_400_00, hours=40_00)
    draft = usual(desk, employer)
    assert items_typed(draft, {"kind": "sick leave", "hours": "8"}).gross == 1200_00
    assert draft.errors == 1
    with pytest.raises(Problem, match="has hours but no rate"):
        payslips.payslips(desk, draft.stored.id)
    line = edit_items(draft, lambda editor, line: editor.typed(line, {1: {"amount": "0"}}))
    assert (line.gross, line.paye, line.overridden, draft.errors) == (1200_00, 231_39, (), 0)


def test_typed_paye_and_the_extra_pay_column_work_beside_items(desk, employer):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    type_in(draft, draft.lines[1], paye="300")
    line = type_in(draft, items_typed(draft, {"kind": "overtime", "hours": "2"}), extra_pay="100")
    assert (line.gross, line.paye, line.items[-1].kind) == (1360_00, 300_00, "bonus")
    line = type_in(draft, line, extra_pay="", paye="", hourly_rate="35")
    assert (line.gross, len(line.items), line.overridden) == (1470_00, 2, ("hourly_rate",))


def test_items_on_an_imported_line_leave_its_deductions_alone(desk, employer):
    employ(desk, employer, salary=99_000_00)
    draft = Draft(desk, draft_payday(desk, employer, [pay_line(source_row=2)]).id)
    line = items_typed(
        draft, {"kind": "reimbursement", "amount": "20"}, {"kind": "overtime", "amount": "100"}
    )
    assert (line.gross, line.paye, line.net_pay, line.calculated) == (600_00, 75_25, 544_75, False)
    assert "$94.50" in dict(said(desk, draft.stored))["paye"]


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ({"kind": "deduction", "amount": "2000"}, "net pay is -$1,031.39"),
        ({"kind": "GST"}, "Only a contractor"),
    ],
)
def test_an_item_that_cannot_be_right_holds_the_payday(desk, employer, item, words):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(draft, item)
    assert words in queries(desk, draft)[0]


def test_a_released_draft_keeps_its_figures_and_is_told_of_the_right_ones(desk, employer):
    employ(desk, employer, details={"kiwisaver": "AK"}, **FULL_TIME)
    figures = {"retirement_pay": 20_000_00, "not_liable_for_levy": 20_000_00, "kiwisaver_employee": 742_00}
    worked = {"calculated": True, "regular_pay": 1200_00, "annualised_income": 62_400_00, **FULL_TIME}
    old = pay_line(gross=21_200_00, paye=6831_39, **figures, **worked)
    draft = Draft(desk, draft_payday(desk, employer, [old]).id)
    assert draft.lines[1].changed(position=0, reference="") == old
    assert "$42.00" in dict(said(desk, draft.stored))["kiwisaver_employee"]


def test_payslips_and_explain_show_every_item(desk, employer, tmp_path):
    employ(desk, employer, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(
        draft,
        {"kind": "overtime", "hours": "4", "rate": "1.5x"},
        {"kind": "accommodation", "amount": "120"},
        {"kind": "reimbursement", "description": "Milk <2L>", "amount": "42.80"},
        {"kind": "deduction", "description": "Meals", "amount": "12"},
    )
    assert "Overtime: 4.00 hours at $45.00 is $180.00." in explained(draft, "gross")
    assert explained(draft, "net_pay").endswith(
        "Take off Accommodation, which is not paid in cash: $120.00. Add Reimbursement: Milk <2L>: $42.80. "
        "Take off Deduction after tax: Meals: $12.00. Net pay is $1,084.16."
    )
    reports.save(payslips.payslips(desk, draft.stored.id), reports.Format.PDF, tmp_path / "slips.pdf")
    (page,) = pdf_pages(tmp_path / "slips.pdf")
    for words in ("Overtime 4.00 $45.00 $180.00", "Milk <2L> $42.80", "Meals -$12.00", "Net pay $1,084.16"):
        assert words in page


def test_an_amendment_starts_with_the_filed_items_and_is_no_top_up_of_itself(desk, employer):
    employ(desk, employer, child_support=120_00, **FULL_TIME)
    draft = usual(desk, employer)
    items_typed(draft, {"kind": "overtime", "hours": "2", "rate": "45"})
    copy = Draft(desk, corrections.start_amendment(desk, as_filed(desk, draft.stored).id).id)
    line = edit_items(copy, lambda editor, line: editor.typed(line, {1: {"hours": "4"}}))
    assert (line.gross, line.paye, line.child_support) == (1380_00, 288_54, 120_00)
    assert returns.contents(desk, copy.stored, copy.stored.filed).lines[0].gross == 1290_00
