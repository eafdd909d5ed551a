"""Everyone is offered on a new payday, and only those with pay are on its return."""

import sqlite3
from contextlib import closing
from datetime import date, timedelta

import pytest

from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.store import revisions
from payday_desktop.workflows.pay import new_paydays, payslips
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.submission import corrections, myir_upload, refreshing, returns, review
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import FRIDAY, file_one
from tests.support.payroll import employ, items_typed, lines_of, said, type_in

WEEK = timedelta(7)
FIRST = FRIDAY - 3 * WEEK


def start(desk, employer, day=FIRST):
    return Draft(desk, new_paydays.start_from_usual_pay(desk, employer, day).id)


def hours(draft):
    return {line.name[-1]: line.hours for line in draft.lines.values()}


@pytest.fixture
def staff(desk, employer):
    employ(desk, employer, 1, hourly_rate=30_0000, hours=40_00)
    employ(desk, employer, 2, hourly_rate=24_5000, usual_items=(PayItem(kind="casual_holiday_pay"),))


def test_a_casual_starts_at_no_hours_and_is_still_there_after_a_week_off(desk, employer, staff, clerk):
    first = start(desk, employer)
    assert hours(first) == {"1": 40_00, "2": 0}
    assert type_in(first, first.lines[2], hours="12").gross == 317_52
    assert file_one(desk, first.stored, clerk).filed
    for weeks in (1, 2, 3):
        draft = Draft(desk, new_paydays.start_next(desk, employer).id)
        assert (draft.stored.day, hours(draft)) == (FIRST + weeks * WEEK, {"1": 40_00, "2": 0})
        assert len({(line.period_start, line.period_end) for line in draft.lines.values()}) == 1
        assert said(desk, draft.stored) == []
        assert file_one(desk, draft.stored, clerk).filed


def test_everyone_who_works_here_is_offered(desk, employer, staff):
    employ(desk, employer, 3)
    employ(desk, employer, 4, hourly_rate=25_0000, frequency="AH")
    employ(desk, employer, 5, hourly_rate=25_0000, details={"finish_date": date(2026, 11, 1)})
    employ(desk, employer, 6, hourly_rate=25_0000, details={"start_date": FRIDAY})
    draft = start(desk, employer)
    assert hours(draft) == {"1": 40_00, "2": 0, "3": 0, "4": 0}
    assert draft.lines[3].period_end == draft.lines[1].period_end
    assert (draft.stored.latest.line_count, draft.errors, draft.warnings) == (1, 0, 0)


def test_the_gateway_is_not_sent_them_and_ir_agrees_afterwards(desk, employer, staff, clerk, clock):
    stored = file_one(desk, start(desk, employer).stored, clerk).stored
    (attempt,) = returns.attempts(desk, employer, stored)
    sent, _ = returns.exchange(desk, attempt)
    assert (b"Person 1" in sent, b"Person 2" in sent) == (True, False)
    clock.sleep(24 * 3600)
    assert refreshing.refresh(desk, employer, clerk) == []
    assert not any(task.discrepancy for task in today.today(desk, employer).tasks)
    assert [each.title for each in payslips.payslips(desk, stored.id).sections] == ["Sample Person 1"]


def test_the_file_for_myir_does_not_have_them(desk, employer, staff):
    header, line = myir_upload.prepare(desk, start(desk, employer).stored).content.decode().splitlines()
    assert (header.split(",")[9], line.split(",")[2]) == ("1", "Sample Person 1")


def test_hours_move_them_on_and_off_the_return_and_undo_follows(desk, employer, staff):
    draft = start(desk, employer)

    def stands():
        again = Draft(desk, draft.stored.id)
        assert (again.lines, again.totals, again.left_off) == (draft.lines, draft.totals, draft.left_off)
        assert again.stored.latest.line_count == len(lines_of(desk, again.stored))
        return again.stored.latest.line_count, again.stored.headline

    undo = draft.apply(DraftEdit(put=[draft.typed(draft.lines[2], "hours", "12")]))
    assert stands() == (2, 1517_52)
    draft.apply(undo)
    assert stands() == (1, 1200_00)
    undo = draft.apply(DraftEdit(remove=[2]))
    assert (stands(), list(draft.lines)) == ((1, 1200_00), [1])
    draft.apply(undo)
    type_in(draft, draft.lines[1], hours="")
    assert stands() == (0, 0)
    assert "Nobody has any pay" in said(desk, draft.stored)[0][1]


@pytest.mark.parametrize("typed", [{"hours": "twelve"}, {"prior_gross": "10"}, {"child_support_code": "S"}])
def test_anything_to_tell_or_to_mend_keeps_them_on(desk, employer, staff, typed):
    draft = start(desk, employer)
    type_in(draft, draft.lines[2], **typed)
    assert (draft.left_off, draft.stored.latest.line_count) == (set(), 2)


def test_hours_with_no_rate_are_not_dropped_without_a_word(desk, employer, staff):
    employ(desk, employer, 3)
    draft = start(desk, employer)
    type_in(draft, draft.lines[3], hours="8")
    assert "no pay yet" in dict(said(desk, draft.stored))["gross"]


@pytest.mark.parametrize("by_item", [False, True])
def test_an_allowance_and_giving_wait_until_they_have_worked(desk, employer, by_item):
    usual = (PayItem(kind="taxable_allowance", amount=15_00),)
    employ(desk, employer, 1, hourly_rate=25_0000, usual_items=usual, donation=6_00)
    draft = start(desk, employer)
    assert (draft.left_off, draft.lines[1].net_pay) == ({1}, 0)
    if by_item:
        line = items_typed(draft, {"kind": "Sick leave", "hours": "10"})
    else:
        line = type_in(draft, draft.lines[1], hours="10")
    assert (line.gross, line.donation) == (265_00, 6_00)


def test_a_forgotten_casual_is_there_to_correct_and_one_paid_in_error_comes_off(desk, employer, staff, clerk):
    stored = file_one(desk, start(desk, employer).stored, clerk).stored
    copy = Draft(desk, corrections.start_amendment(desk, stored.id).id)
    paid, forgotten = copy.lines.values()
    type_in(copy, forgotten, hours="12")
    type_in(copy, paid, hours="0")
    assert review.review(desk, stored.id).removed == ["Sample Person 1"]
    review.give_reason(desk, copy.stored, Reason(key="OTHER", details="The wrong person was paid"))
    stored = file_one(desk, stored, clerk, wait=True).stored
    assert [(line.name, line.gross) for line in lines_of(desk, stored)] == [("Sample Person 2", 317_52)]
    assert stored.filed.id == stored.latest.id


def test_ir_is_owed_a_reason_for_someone_who_pays_child_support(desk, employer, clerk):
    employ(desk, employer, 1, hourly_rate=30_0000, hours=40_00)
    employ(desk, employer, 2, hourly_rate=30_0000, child_support=20_00)
    first = start(desk, employer)
    type_in(first, first.lines[2], hours="12")
    assert file_one(desk, first.stored, clerk).filed
    draft = Draft(desk, new_paydays.start_next(desk, employer).id)
    ((_, message),) = said(desk, draft.stored)
    assert "Sample Person 2 pays child support" in message
    type_in(draft, draft.lines[2], child_support_code="Short absence")
    assert said(desk, draft.stored) == []
    assert file_one(desk, draft.stored, clerk).stored.filed.line_count == 2


def test_opening_a_draft_does_not_wait_for_another_programs_write(desk, employer, staff):
    stored = start(desk, employer).stored
    revisions.set_counts(desk.store, stored.latest.id, 3, 2, 1)
    with closing(sqlite3.connect(desk.store.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        draft = Draft(desk, stored.id)
        assert draft.catch_up(returns.get(desk, stored.id))
        assert (draft.stored.latest.errors, returns.get(desk, stored.id).latest.errors) == (0, 3)
    assert draft.catch_up(returns.get(desk, stored.id))
    assert returns.get(desk, stored.id).latest.errors == 0
