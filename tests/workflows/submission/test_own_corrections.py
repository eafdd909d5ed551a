import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import Reason, Route
from payday_desktop.workflows.pay import wages
from payday_desktop.workflows.submission import (
    corrections,
    filing,
    own_corrections,
    refreshing,
    returns,
    review,
)
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import draft_payday, file_one
from tests.support.paying import filed, paying_employer
from tests.support.payroll import items_typed, type_in
from tests.support.staff import sent

PARKING = {"kind": "Reimbursement", "description": "Parking", "amount": "18.50"}


def amended(desk, stored, *items):
    draft = Draft(desk, corrections.start_amendment(desk, stored.id).id)
    items_typed(draft, *items)
    return draft


@pytest.mark.parametrize(
    ("item", "owed"), [(PARKING, 18_50), ({"kind": "Deduction after tax", "amount": "7"}, -7_00)]
)
def test_it_shows_in_what_the_person_is_owed(desk, item, owed):
    stored = filed(desk, paying_employer(desk))
    wages.save(desk, wages.prepare(desk, stored.id), desk.folder / "wages.csv")
    amended(desk, stored, item)
    seen = review.review(desk, stored.id)
    assert (seen.nothing_to_send, [each.before for each in seen.changes]) == (True, ["$424.75"])
    kept = own_corrections.keep(desk, seen.stored)
    assert (kept.filed.number, kept.filed.route) == (2, Route.HERE)
    assert [each.balance.owed for each in wages.prepare(desk, stored.id).people] == [owed, 0]


def test_ir_hears_nothing_of_it_and_a_later_amendment_still_goes(desk, employer, gateway, clerk, clock):
    first = file_one(desk, draft_payday(desk, employer), clerk).stored
    review.give_reason(desk, amended(desk, first, PARKING).stored, Reason(key="KEY", details="Sample"))
    kept = file_one(desk, first, clerk).stored
    assert (kept.filed.route, kept.submission_key, sent(gateway)) == (
        Route.HERE,
        first.submission_key,
        ["File"],
    )
    clock.sleep(600)
    refreshing.refresh(desk, employer, clerk)
    now = returns.get(desk, first.id)
    assert (now.filed.id, now.discrepancy) == (kept.filed.id, None)

    draft = Draft(desk, corrections.start_amendment(desk, first.id).id)
    type_in(draft, draft.lines[2], paye="75.26")
    with pytest.raises(Problem, match="not a correction of untaxed items alone"):
        own_corrections.keep(desk, draft.stored)
    review.give_reason(desk, draft.stored, Reason(key="KEY", details="Sample"))
    assert filing.file(desk, [first.id], clerk, wait=True).results[0].filed
    assert (sent(gateway), returns.get(desk, first.id).filed.totals["untaxed_pay"]) == (
        ["File", "File"],
        18_50,
    )


def test_one_with_an_error_or_changed_since_its_review_is_not_kept(desk):
    stored = filed(desk, paying_employer(desk))
    draft = amended(desk, stored, PARKING)
    reviewed = draft.stored
    items_typed(draft, {"kind": "Reimbursement", "amount": "lots"})
    with pytest.raises(Problem, match="changed or filed while"):
        own_corrections.keep(desk, reviewed)
    with pytest.raises(Problem, match="Not saved"):
        own_corrections.keep(desk, draft.stored)


def test_amending_to_a_file_that_differs_only_so_drafts_one(desk):
    stored = filed(desk, paying_employer(desk))
    wanted = amended(desk, stored, PARKING).contents()
    returns.discard(desk, stored.id)
    assert own_corrections.is_one(
        desk, corrections.amend_to(desk, stored.id, wanted, Reason(key="KEY", details="Sample"))
    )
