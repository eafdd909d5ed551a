"""The self-test's part for GST and AIM: every operation of both, at the practice gateway."""

from dataclasses import replace
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.aim_statement import REFUND_PART, CreditRecipient, OtherAdjustment
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.periodic import Transfer
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.workflows.admin.selftest.steps import file_and_read_back
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import gst_and_aim, obligations
from payday_desktop.workflows.submission import corrections
from payday_desktop.workflows.submission.drafts import Draft


def run(desk: Desk, employer: Employer, progress: Progress) -> None:
    """Raises `Problem` at the first step that goes wrong. The employer must have filed neither form."""
    period = gst_and_aim.suggested_period(desk, employer, GST)
    transfers = (Transfer(ird_number=employer.ird, account_type="EMP", period_end=period, amount=10_00),)
    gst = {"sales": 11_500_00, "purchases": 4_600_00, "debit_adjustments": 20_00}
    gst_amended = {
        "purchases": 23_000_00,
        "itemised": True,
        "debit_adjustments": 0,
        "debit_entertainment": 20_00,
        "credit_other": 5_00,
        "transfers": transfers,
    }
    aim = {
        "sales": 90_000_00,
        "wages": 40_000_00,
        "liability": 14_000_00,
        "adjusting": True,
        "provisions": 2_000_00,
        "provisions_system": 500_00,
        "provisions_user": 450_00,
        "other_adjustments": (OtherAdjustment(amount=-75_00, description="Sample adjustment"),),
        "credit_recipients": (CreditRecipient(ird_number=employer.ird),),
    }
    aim_amended = {
        "liability": 13_000_00,
        "overpayment": REFUND_PART,
        "refund_amount": 990_00,
        "transfers": transfers,
    }
    for form, original, amended in ((GST, gst, gst_amended), (AIM, aim, aim_amended)):
        started = gst_and_aim.start(desk, employer, form, period, progress, joining=True)
        _file_and_amend(desk, started.stored.id, original, amended, progress)
        obligations.fetch(desk, employer, form.key, progress)


def _file_and_amend(
    desk: Desk,
    return_id: int,
    original: dict[str, Any],
    amended: dict[str, Any],
    progress: Progress,
) -> None:
    draft = Draft(desk, return_id)
    draft.apply(draft.with_header(replace(draft.header, **original)))
    file_and_read_back(desk, return_id, progress)
    reason = Reason(key="KEY", details="Self-test")
    corrections.amend_to(desk, return_id, Contents(replace(draft.header, **amended)), reason)
    file_and_read_back(desk, return_id, progress)
