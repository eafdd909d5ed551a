"""The rows are as version 1.0.0 stored them."""

import json
from datetime import date

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.store.migrations import m032_notice_rates
from payday_desktop.store.summaries import employee_counts
from payday_desktop.workflows.pay import new_paydays, updating
from payday_desktop.workflows.staff import notices
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, draft_payday, file_one, ird_number, pay_line
from tests.support.payroll import employ, lines_of

START = date(2026, 12, 1)
NOT_CLEAR = "IR gave the rate as “4.00”, which is not clear. Check it in myIR."


@pytest.fixture
def upgraded(desk, employer):
    def upgrade(kind, state, cells, settings=(), **details):
        uid = employ(desk, employer, details=details, salary=52_000_00).uid
        usual = {"event_id": "1", "type": kind, "issued": "2026-12-01", "start": "2026-12-01"}
        stored = json.dumps(usual | {"ird_number": ird_number(1)} | cells)
        with desk.store.writing() as db:
            db.execute(
                "INSERT INTO notices VALUES (1, ?, '1', '2026-12-01', ?, ?)", [employer.id, state, stored]
            )
            for name, value in dict(settings).items():
                sql = "INSERT INTO pay_settings VALUES (?, ?, ?, '2026-12-01', NULL, ?)"
                db.execute(sql, [employer.id, uid, name, json.dumps(value)])
            m032_notice_rates.apply(db)
        return notices.get(desk, employer, 1)

    return upgrade


def queries(desk, stored):
    return [each.message for each in returns.findings(desk, returns.get(desk, stored.id)) if each.holds]


def test_a_misread_rate_is_raised_holds_the_payday_and_is_replaced(desk, employer, upgraded, clerk):
    paid = pay_line(tax_code="SBSL", period_start=date(2026, 12, 4), period_end=date(2026, 12, 10))
    assert file_one(desk, draft_payday(desk, employer, [paid], date(2026, 12, 11)), clerk).filed
    stored = upgraded(
        "SDRSTART", "applied", {"rate": 10000}, {"student_loan_percent": 10000}, tax_codes=("SBSL",)
    )
    assert (stored.notice.rate, employee_counts(desk.store)[employer.id].new_notices) == (1_00, 1)
    said = notices.misreading(desk, employer, stored.notice)
    assert "as 100%" in said
    assert said.endswith("11 Dec 2026.")

    payday = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    assert any("misread" in each for each in queries(desk, payday))
    assert not file_one(desk, payday, clerk).filed

    notices.apply(desk, employer, stored.id)
    draft = Draft(desk, payday.id)
    draft.apply(updating.up_to_date(desk, draft))
    assert (lines_of(desk, draft.stored)[0].student_loan, queries(desk, payday)) == (10_00, [])
    # The right rate ends with the tax year, and the wrong one, which had no end, must not return.
    person = notices.records_for(desk, employer, stored.notice)
    assert [each.value for each in person.changes if each.name == "student_loan_percent"] == [1_00]


def test_marking_it_done_leaves_the_setting_queried(desk, employer, upgraded):
    stored = upgraded(
        "SDRSTART", "applied", {"rate": 10000}, {"student_loan_percent": 10000}, tax_codes=("MSL",)
    )
    notices.mark(desk, stored.id, done=True)
    (said,) = queries(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))
    assert "never over 12%" in said


def test_a_rate_that_could_mean_two_things_is_reopened_and_left_to_the_clerk(desk, employer, upgraded):
    stored = upgraded("INCTAXCHG", "applied", {"rate": 10000}, {"tax_percent": 10000}, tax_codes=("STC",))
    assert (stored.state, stored.notice.misread_rate) == ("new", 100_00)
    with pytest.raises(Problem, match=r"“1\.00”, which could mean 1% or 100%"):
        notices.apply(desk, employer, stored.id)


@pytest.mark.parametrize(
    ("state", "cells", "rate"),
    [
        ("new", {"unreadable": [["rate", "4.00", NOT_CLEAR]]}, 4_00),
        ("done", {"unreadable": [["rate", "4.00", NOT_CLEAR]]}, 4_00),
        ("applied", {"rate": 350}, 3_50),
    ],
)
def test_any_other_notice_keeps_its_state_and_can_be_read(upgraded, state, cells, rate):
    stored = upgraded("STRTKSDED", state, cells)
    assert (stored.state, stored.notice.rate, stored.notice.unreadable) == (state, rate, ())
    assert stored.notice.misread_rate is None


@pytest.mark.parametrize(
    ("kind", "cells", "settings", "details"),
    [
        ("RDREND", {"code": "MSL"}, {"student_loan_percent": None}, {}),
        (
            "INCTAXCHG",
            {"rate": 1000},
            {"tax_percent": 1000},
            {"tax_codes": ("STC",), "tax_codes_from": START, "earlier_tax_codes": ("MSL",)},
        ),
    ],
)
def test_a_notice_that_left_a_loan_undeducted_is_reopened(
    desk, employer, upgraded, kind, cells, settings, details
):
    stored = upgraded(kind, "applied", cells, settings, **details)
    assert "without their student loan" in stored.notice.misreading
    notices.apply(desk, employer, stored.id)
    assert lines_of(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))[0].student_loan == 64_32
