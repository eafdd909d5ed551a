"""IR is never sent the items, so they must outlive every trip there and back."""

from dataclasses import replace

import pytest

from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.workflows.pay import new_paydays
from payday_desktop.workflows.submission import compare_with_ir, corrections, myir_upload, returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, file_one
from tests.support.payroll import employ, items_typed, lines_of


@pytest.fixture
def stored(desk, employer):
    for n in (1, 2):
        employ(desk, employer, n, hourly_rate=30_0000, hours=40_00)
    draft = Draft(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY).id)
    for position in (1, 2):
        overtime, milk = (
            {"kind": "overtime", "hours": "4", "rate": "45"},
            {"kind": "reimbursement", "amount": "42.80"},
        )
        items_typed(draft, overtime, milk, position=position)
    return draft.stored


@pytest.fixture
def comparison(desk, stored, clerk, clock):
    assert file_one(desk, stored, clerk).filed
    clock.sleep(3600)
    return compare_with_ir.compare(desk, stored.id, clerk)


def with_second_person_paid_more(contents):
    first, second = sorted(contents.lines, key=lambda line: line.name)
    return Contents(contents.header, [first, second.changed(gross=1500_00, paye=326_64)])


def assert_items_kept(lines):
    assert [([item.kind for item in line.items], line.gross, line.net_pay) for line in lines] == [
        (["ordinary", "overtime", "reimbursement"], 1380_00, 1134_26),
        (["ordinary", "reimbursement"], 1500_00, 1216_16),
    ]


def test_the_myir_file_has_one_line_with_only_the_taxed_pay(desk, stored):
    rows = [row.split(",") for row in myir_upload.prepare(desk, stored).content.decode().splitlines()]
    assert [(row[9], row[10], row[14]) for row in rows[1:]] == [("4400", "138000", "28854")] * 2


def test_irs_copy_agrees_with_ours_and_adopting_a_changed_one_keeps_the_items(desk, employer, comparison):
    assert comparison.differences == []
    at_ir = replace(comparison.at_ir, contents=with_second_person_paid_more(comparison.at_ir.contents))
    assert_items_kept(lines_of(desk, compare_with_ir.adopt(desk, employer, replace(comparison, at_ir=at_ir))))


def test_amending_to_a_file_without_items_keeps_them(desk, stored, comparison):
    wanted = with_second_person_paid_more(comparison.at_ir.contents)
    amended = corrections.amend_to(desk, stored.id, wanted, Reason(key="KEY", details="Hours were mistyped"))
    assert_items_kept(lines_of(desk, amended))
    assert not any(each.is_error or each.holds for each in returns.findings(desk, amended))
