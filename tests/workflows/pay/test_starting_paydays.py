from datetime import UTC, date, datetime, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.workflows.admin import sample
from payday_desktop.workflows.pay import new_paydays, pay_cycles, pay_settings
from payday_desktop.workflows.submission import filing
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import as_filed
from tests.support.office import FRIDAY, draft_payday, pay_line
from tests.support.payroll import employ, lines_of, said, type_in

WEEK = timedelta(7)


def test_blank_and_nil(desk, employer):
    assert new_paydays.start_blank(desk, employer, FRIDAY).latest.errors == 1
    nil = new_paydays.start_blank(desk, employer, FRIDAY, nil=True)
    assert (nil.latest.errors, nil.latest.header.contact_name) == (0, employer.contact_name)
    assert pay_cycles.next_pay_date(desk, employer) is None


@pytest.mark.parametrize("start", [new_paydays.start_from_last, new_paydays.start_from_usual_pay])
def test_nothing_to_start_from(desk, employer, start):
    with pytest.raises(Problem):
        start(desk, employer, FRIDAY)


def test_from_the_last_keeps_the_hours_and_drops_what_was_one_off(desk, employer):
    employ(desk, employer, hourly_rate=25_0000, hours=40_00)
    draft = Draft(desk, new_paydays.start_next(desk, employer).id)
    type_in(draft, draft.lines[1], hours="20", extra_pay="300", prior_gross="10", paye="200")
    (line,) = lines_of(desk, new_paydays.start_from_last(desk, employer, FRIDAY + WEEK))
    assert (line.period_start, line.period_end) == (FRIDAY + timedelta(1), FRIDAY + WEEK)
    assert (line.gross, line.paye, line.prior_gross, line.overridden) == (500_00, 75_25, 0, ())
    following = new_paydays.start_next(desk, employer)
    assert (following.day, lines_of(desk, following)[0].gross) == (FRIDAY + 2 * WEEK, 1000_00)


def test_rates_are_read_off_an_imported_payday(desk, employer):
    saver = {
        "kiwisaver_employee": 20_00,
        "kiwisaver_employer_net": 12_40,
        "esct": 5_10,
        "child_support": 30_00,
    }
    imported = [
        pay_line(1, **saver),
        pay_line(2, tax_code="WT", paye=100_00, not_liable_for_levy=500_00),
        pay_line(3, frequency="AH", paye=60_00),
    ]
    draft_payday(desk, employer, imported)
    for _ in range(2):
        stored = new_paydays.start_next(desk, employer)
        assert [line.net_pay for line in lines_of(desk, stored)] == [line.net_pay for line in imported]
        assert said(desk, stored) == []
    draft = Draft(desk, stored.id)
    assert type_in(draft, draft.lines[1], gross="1000").esct == 10_50
    assert type_in(draft, draft.lines[2], gross="1000").paye == 200_00


def test_a_deduction_that_cannot_be_carried_is_pointed_out(desk, employer):
    draft_payday(
        desk, employer, [pay_line(1, donation_credit=5_00), pay_line(2, tax_code="MSL", student_loan=2_16)]
    )
    giver, borrower = [message for _, message in said(desk, new_paydays.start_next(desk, employer))]
    assert "Donation credit" in giver
    assert "Student loan" in borrower


@pytest.mark.parametrize(("typed", "next_time"), [("20", 20_00), ("35", 17_50)])
def test_a_typed_kiwisaver_rate_goes_on_but_a_catch_up_does_not(desk, employer, typed, next_time):
    employ(desk, employer, details={"kiwisaver": "AK"}, salary=26_000_00)
    draft = Draft(desk, new_paydays.start_next(desk, employer).id)
    type_in(draft, draft.lines[1], kiwisaver_employee=typed)
    assert lines_of(desk, new_paydays.start_next(desk, employer))[0].kiwisaver_employee == next_time


def test_leavers_go_and_starters_and_new_codes_come(desk, employer):
    employ(desk, employer, 1, details={"finish_date": FRIDAY - timedelta(1)})
    changed = {"tax_codes": ("MSL",), "earlier_tax_codes": ("M",), "tax_codes_from": FRIDAY + WEEK}
    employ(desk, employer, 2, details=changed)
    employ(desk, employer, 3, details={"start_date": FRIDAY + timedelta(4)}, salary=26_000_00)
    employ(desk, employer, 4, details={"start_date": FRIDAY + 3 * WEEK}, salary=26_000_00)
    draft_payday(desk, employer, 2)
    stored = new_paydays.start_next(desk, employer)
    stayer, starter = lines_of(desk, stored)
    assert (stayer.tax_code, stayer.student_loan) == ("MSL", 4_32)
    assert (starter.period_start, starter.employment_start) == (stayer.period_start, FRIDAY + timedelta(4))
    assert "only part of the period" in dict(said(desk, stored))["gross"]


def test_monthly_people_wait_their_turn(desk, employer):
    employ(desk, employer, 1, salary=26_000_00)
    employ(desk, employer, 2, frequency="MT", salary=60_000_00)
    runs = [as_filed(desk, new_paydays.start_next(desk, employer)) for _ in range(6)]
    assert [run.latest.line_count for run in runs] == [2, 1, 1, 1, 2, 1]
    assert lines_of(desk, runs[4])[1].period_start == date(2027, 1, 1)


def test_a_catch_up_or_a_bonus_run_does_not_move_the_cycle(desk, employer):
    draft_payday(desk, employer, 3)
    draft_payday(desk, employer, [pay_line(4)], FRIDAY + timedelta(3))
    draft_payday(desk, employer, [pay_line(n, extra_pay=500_00) for n in range(1, 6)], FRIDAY + timedelta(4))
    assert pay_cycles.next_pay_date(desk, employer) == FRIDAY + WEEK
    assert new_paydays.start_next(desk, employer).latest.line_count == 3


def test_two_tax_codes_share_one_usual_pay(desk, employer):
    employ(desk, employer, details={"tax_codes": ("M", "S")}, salary=52_000_00, child_support=20_00)
    draft_payday(desk, employer, [pay_line(), pay_line(tax_code="S", gross=100_00, paye=19_25)])
    lines = lines_of(desk, new_paydays.start_next(desk, employer))
    assert [(line.gross, line.child_support) for line in lines] == [(1000_00, 20_00), (100_00, 0)]


def test_people_come_from_ir(desk, employer, clerk):
    person = employ(
        desk,
        employer,
        details={"kiwisaver": "NK", "street": "1 Sample Street", "city": "Wellington", "post_code": "6011"},
    )
    assert filing.file(desk, [draft_payday(desk, employer, 1, FRIDAY - WEEK).id], clerk).results[0].filed
    pay_settings.change(desk, employer, person.uid, FRIDAY, frequency="WK", salary=78_000_00)
    (line,) = lines_of(desk, new_paydays.start_from_ir(desk, employer, FRIDAY, clerk))
    assert (line.name, line.period_start, line.paye) == (person.name, FRIDAY, 326_64)


@pytest.mark.parametrize("year", [2026, 2028])
def test_the_sample_is_calculated_and_clean_even_after_the_rates_run_out(desk, clock, year):
    clock.moment = datetime(year, 12, 18, tzinfo=UTC)
    _, stored = sample.set_up(desk)
    assert all(line.calculated and line.paye for line in lines_of(desk, stored))
    assert (stored.latest.line_count, said(desk, stored)) == (4, [])


def test_a_name_with_a_macron_sorts_among_the_plain_ones(desk, employer):
    for n, name in enumerate(["Zoe Sample", "Āwhina Sample", "Ben Sample"], 1):
        employ(desk, employer, n, details={"ei_name": name}, salary=52_000_00)
    stored = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    assert [line.name[0] for line in lines_of(desk, stored)] == ["Ā", "B", "Z"]
