import subprocess
import sys
from datetime import date

import pytest

from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.obligations import Obligation
from payday_desktop.domain.reporting.tasks import Need, Task, Urgency
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.outcomes import NotTaken, Unconfirmed
from payday_desktop.domain.submission.returns import Route, Why
from payday_desktop.store import employees, handovers, obligations, revisions
from payday_desktop.workflows.reporting.today import today
from payday_desktop.workflows.submission import corrections, returns
from tests.support.history import WEEK, as_filed, draft_amendment, filed_payday, reverse
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def ended(desk, stored, outcome):
    revisions.claim(desk.store, stored.latest, Route.GATEWAY)
    revisions.record_outcome(desk.store, returns.get(desk, stored.id), outcome, desk.clock.now(), "")


def add_starter(desk, employer):
    employees.add(desk.store, employer.id, Employee(uid="a1", ird_number=ird_number(9), start_date=FRIDAY))


def expect_gst(desk, employer, due):
    expected = Obligation(employer.id, GST, date(2026, 11, 30), due, "Expected")
    obligations.replace(desk.store, employer.id, "gst", [expected])


def test_the_most_urgent_comes_first(desk, employer):
    expect_gst(desk, employer, date(2027, 1, 15))
    add_starter(desk, employer)
    ended(desk, draft_payday(desk, employer, [pay_line(7)]), Unconfirmed("No reply"))
    ended(desk, draft_payday(desk, employer), NotTaken(Why.REFUSED, "Bad tax code"))
    due = draft_payday(desk, employer)
    late = draft_payday(desk, employer, [pay_line(tax_code="")], FRIDAY - WEEK)
    found = today(desk, employer)
    assert [(task.urgency, task.need) for task in found.tasks] == [
        (Urgency.OVERDUE, Need.MEND),
        (Urgency.DUE, Need.FILE),
        (Urgency.REFUSED, Need.REFUSED),
        (Urgency.UNCONFIRMED, Need.CONFIRM),
        (Urgency.EMPLOYEES, Need.EMPLOYEES_WAITING),
        (Urgency.LATER, Need.START),
    ]
    assert found.most_urgent.return_id == late.id
    assert found.most_urgent.badge(found.day).text == "3 days overdue"
    assert "Bad tax code" in found.tasks[2].detail
    assert found.ready == [due.id]


@pytest.mark.parametrize("need", Need)
def test_every_need_has_words(need):
    task = Task(Urgency.DUE, need, 1, number=2)
    assert all((task.title, task.detail, task.action, task.badge(FRIDAY).text))


def test_what_can_wait_does_not_stand_before_the_next_payday(desk, employer):
    filed_payday(desk, employer, day=FRIDAY - WEEK)
    add_starter(desk, employer)
    expect_gst(desk, employer, date(2027, 1, 15))
    found = today(desk, employer)
    assert (len(found.tasks), found.most_urgent, found.next_pay_date) == (3, None, FRIDAY)
    expect_gst(desk, employer, date(2026, 12, 21))
    assert today(desk, employer).most_urgent.form == "gst"


def test_a_draft_correction_is_listed_but_never_sent_in_a_batch(desk, employer):
    draft_amendment(desk, filed_payday(desk, employer, day=FRIDAY - 4 * WEEK), 3)
    found = today(desk, employer)
    assert [(task.need, task.urgency) for task in found.tasks] == [(Need.SEND_CORRECTION, Urgency.DUE)]
    assert found.ready == []


def test_the_next_payment_follows_corrections_and_shows_what_is_not_filed(desk, employer):
    filed_payday(desk, employer, day=date(2026, 10, 30))
    as_filed(desk, draft_amendment(desk, filed_payday(desk, employer, day=date(2026, 11, 6)), 3))
    reverse(desk, filed_payday(desk, employer, day=date(2026, 11, 13)))
    draft_amendment(desk, filed_payday(desk, employer, 1, date(2026, 11, 20)), 5)
    draft_payday(desk, employer)
    assert [(each.period.due, each.amount, each.unfiled) for each in today(desk, employer).payments] == [
        (date(2026, 12, 21), 4 * 75_25, 0),
        (date(2027, 1, 20), 0, 2 * 75_25),
    ]


def test_an_employer_that_has_grown_is_told_to_pay_twice_a_month(desk, employer):
    filed_payday(desk, employer, [pay_line(gross=2_000_000_00, paye=499_999_99)], date(2026, 3, 31))
    assert not today(desk, employer).size_warning
    filed_payday(desk, employer, [pay_line(paye=0, esct=1)], date(2025, 4, 1))
    assert "$500,000.00" in today(desk, employer).size_warning


def test_so_is_an_employer_that_becomes_large_in_its_first_year(desk, employer):
    filed_payday(desk, employer, [pay_line(gross=2_000_000_00, paye=499_999_99)], FRIDAY - WEEK)
    assert not today(desk, employer).size_warning
    filed_payday(desk, employer, [pay_line(paye=1)])
    assert "This tax year's" in today(desk, employer).size_warning


def test_a_bureau_is_the_employers_that_share_a_gateway(desk, employer):
    draft_payday(desk, add_employer(desk, "production"))
    assert (today(desk, employer).bureau, today(desk, employer).tasks) == (False, [])
    theirs = draft_payday(desk, add_employer(desk, "practice", ird=ird_number(50)))
    assert (today(desk, employer).bureau, today(desk, employer).ready) == (True, [theirs.id])
    assert today(desk, employer, everyone=False).tasks == []


def test_the_work_does_not_grow_with_employers_or_history(desk, employer):
    def cost():
        queries, steps = [], []
        desk.store.db.conn.set_trace_callback(queries.append)
        desk.store.db.conn.set_progress_handler(lambda: steps.append(1), 10)
        today(desk, employer)
        return len(queries), len(steps)

    with desk.store.writing():
        for n in range(100):
            filed_payday(desk, employer, 1, FRIDAY - n * WEEK)
        queries, steps = cost()
        for n in range(100, 7 * 52):
            filed_payday(desk, employer, 1, FRIDAY - n * WEEK)
        assert cost()[1] < steps * 1.5
        for n in range(20):
            draft_payday(desk, add_employer(desk, "practice", ird=ird_number(50 + n)))
        assert cost()[0] == queries


def test_today_imports_nothing_heavy():
    heavy = "{'lxml', 'zeep', 'requests', 'holidays', 'keyring', 'reportlab', 'xlsxwriter', 'phonenumbers'}"
    code = f"import sys, payday_desktop.workflows.today; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"


def test_a_payday_being_moved_is_owed_once(desk, employer):
    reversal, _ = corrections.move_to(desk, filed_payday(desk, employer).id, FRIDAY + WEEK)
    assert [(each.amount, each.unfiled) for each in today(desk, employer).payments] == [(150_50, 0)]
    as_filed(desk, reversal)
    assert [(each.amount, each.unfiled) for each in today(desk, employer).payments] == [(0, 150_50)]


def test_an_employer_who_was_handed_over_has_nothing_to_do_here(desk, employer):
    kept = draft_payday(desk, add_employer(desk, "practice", ird=ird_number(50)))
    draft_payday(desk, employer)
    handovers.note(desk.store, employer.id, desk.clock.now())
    assert [task.return_id for task in today(desk, employer).tasks] == [kept.id]
