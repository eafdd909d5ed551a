from payday_desktop.workflows.submission import corrections, returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import draft_payday
from tests.support.paying import upload
from tests.support.payroll import items_typed


def test_a_forgotten_reimbursement_is_saved_without_ir(user, desk, employer, gateway):
    stored = corrections.start_amendment(desk, upload(desk, draft_payday(desk, employer)).id)
    items_typed(Draft(desk, stored.id), {"kind": "Reimbursement", "amount": "18.50"})
    user.shell.file([stored.id])
    user.wait()
    assert "nothing is sent" in user.text()
    user.press("Save the correction")
    assert (returns.get(desk, stored.id).filed.totals["untaxed_pay"], gateway.requests) == (18_50, [])
