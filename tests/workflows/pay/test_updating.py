"""Bringing a draft up to date with starters and with changed usual pay."""

from datetime import date

import pytest

from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.values.records import from_texts
from payday_desktop.workflows.pay import new_paydays, pay_settings, updating
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, add_employer, draft_payday, pay_line
from tests.support.payroll import edit_items, employ, type_in

WAGES = {"hourly_rate": 30_0000, "hours": 40_00}
MONDAY = {"start_date": date(2026, 12, 14)}


def item(kind, amount):
    return from_texts(PayItem, {"kind": kind, "amount": str(amount)})


TOOLS, UNION = item("Taxable allowance", 50), item("Deduction after tax", 9)


@pytest.fixture
def employer(desk):
    return add_employer(desk, "production")


def drafted(desk, employer):
    return Draft(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY).id)


def offered(desk, draft):
    return [each.message for each in Draft(desk, draft.stored.id).findings() if each.remedy == "update"]


def updated(desk, draft):
    draft.apply(updating.up_to_date(desk, draft))
    assert offered(desk, draft) == []
    return list(draft.lines.values())


def test_a_starter_entered_after_drafting_is_pointed_out_and_added_once(desk, employer):
    employ(desk, employer, **WAGES)
    draft = drafted(desk, employer)
    employ(desk, employer, 2, details=MONDAY, hourly_rate=25_0000, hours=40_00)
    assert offered(desk, draft) == ["Started, with usual pay, but not on this payday: Sample Person 2."]
    updated(desk, draft)
    old, new = updated(desk, draft)
    assert (new.gross, new.paye, new.employment_start) == (1000_00, 171_50, MONDAY["start_date"])
    assert (new.period_start, new.period_end) == (old.period_start, old.period_end)


def test_nobody_else_is_added(desk, employer):
    employ(desk, employer, **WAGES)
    draft = drafted(desk, employer)
    employ(desk, employer, 2, **WAGES)
    employ(desk, employer, 3, details={"start_date": date(2026, 12, 21)}, **WAGES)
    employ(desk, employer, 4, details=MONDAY, frequency="MT", salary=60_000_00)
    employ(desk, employer, 5, details=MONDAY, **WAGES)
    imported = Draft(desk, draft_payday(desk, employer, [pay_line(5)]).id)
    assert (offered(desk, draft), len(updated(desk, draft))) == ([], 1)
    employ(desk, employer, 6, details=MONDAY, **WAGES)
    assert len(updated(desk, imported)) == 1


@pytest.mark.parametrize(
    ("typed", "hours", "gross"),
    [({}, 32_00, 960_00), ({"hours": "38"}, 38_00, 1140_00), ({"gross": "1111"}, 40_00, 1111_00)],
)
def test_new_usual_hours_reach_only_an_untouched_line(desk, employer, typed, hours, gross):
    uid = employ(desk, employer, **WAGES).uid
    draft = drafted(desk, employer)
    type_in(draft, draft.lines[1], **typed)
    pay_settings.change(desk, employer, uid, FRIDAY, hours=32_00)
    assert bool(offered(desk, draft)) == (not typed)
    (line,) = updated(desk, draft)
    assert (line.hours, line.gross, line.items) == (hours, gross, ())


@pytest.mark.parametrize(
    ("edit", "now", "gross", "deducted"),
    [
        (None, (item("Taxable allowance", 70), UNION), 1270_00, 9_00),
        (None, (), 1200_00, 0),
        (
            lambda editor, line: editor.typed(line, {1: {"amount": "55"}}),
            (item("Taxable allowance", 70), UNION),
            1255_00,
            9_00,
        ),
        (
            lambda editor, line: editor.without(line, [1]),
            (item("Taxable allowance", 70), UNION),
            1200_00,
            9_00,
        ),
    ],
)
def test_usual_items_follow_unless_the_clerk_has_changed_them(desk, employer, edit, now, gross, deducted):
    uid = employ(desk, employer, usual_items=(TOOLS,), **WAGES).uid
    draft = drafted(desk, employer)
    if edit:
        edit_items(draft, edit)
    pay_settings.change(desk, employer, uid, FRIDAY, usual_items=now)
    assert offered(desk, draft)
    (line,) = updated(desk, draft)
    assert (line.gross, line.other_deductions) == (gross, deducted)
