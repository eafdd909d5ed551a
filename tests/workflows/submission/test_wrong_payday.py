"""Neither half of “Wrong payday” is ever left without the other."""

from datetime import timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import Purpose
from payday_desktop.simulator import Fault
from payday_desktop.workflows.submission import corrections, filing, myir_upload, remedies, returns
from tests.support.office import FRIDAY, a_payday, draft_payday, file_one, pay_line
from tests.support.two_computers import gross_at_ir

THURSDAY = FRIDAY - timedelta(days=1)


@pytest.fixture
def halves(desk, employer, clerk, clock):
    wrong = returns.create(desk, employer, PAYDAY, a_payday(1), imported=True)
    assert file_one(desk, wrong, clerk).filed
    clock.sleep(60)
    return corrections.move_to(desk, wrong.id, THURSDAY)


def file_queue(desk, clerk):
    filing.file(desk, [each.id for each in filing.queued(desk)], clerk)


def test_the_copy_stays_while_the_reversal_is_unconfirmed(desk, halves, gateway, clerk):
    gateway.fail(Fault.REQUEST_LOST)
    file_queue(desk, clerk)
    with pytest.raises(Problem, match="takes the place of Payday 18 Dec"):
        returns.discard(desk, halves[1].id)
    file_queue(desk, clerk)
    assert gross_at_ir(gateway) == [[], ["500.00"]]


def test_a_refused_reversal_stays_once_the_copy_has_gone(desk, halves, clerk, tmp_path):
    wrong, right = halves
    myir_upload.export(desk, wrong.id, tmp_path / "reversal.csv")
    myir_upload.record(desk, wrong.id, at_ir=True)
    assert file_one(desk, right, clerk).filed
    myir_upload.record(desk, wrong.id, at_ir=False, note="myIR refused it")
    with pytest.raises(Problem, match="has gone as Payday 17 Dec"):
        returns.discard(desk, wrong.id)
    assert file_one(
        desk, corrections.start_reversal(desk, right.id, "Right after all"), clerk, wait=True
    ).filed
    returns.discard(desk, wrong.id)
    assert returns.unfiled(desk) == []


def test_amending_the_right_dates_payday_instead_keeps_the_reversal(desk, employer, halves, clerk):
    wrong, right = halves
    there = file_one(desk, draft_payday(desk, employer, [pay_line(gross=510_00)], THURSDAY), clerk).stored
    remedies.amend_instead(desk, right.id, there.uid, clerk)
    waiting = {each.id: each.latest.purpose for each in returns.unfiled(desk)}
    assert waiting == {wrong.id: Purpose.REVERSAL, there.id: Purpose.AMENDMENT}


def test_its_file_can_be_imported_again_once_the_copy_is_reversed_too(desk, employer, halves, clerk):
    file_queue(desk, clerk)
    assert returns.already_stored(desk, employer, PAYDAY, a_payday(1))
    assert file_one(desk, corrections.start_reversal(desk, halves[1].id, "Mistake"), clerk, wait=True).filed
    assert returns.already_stored(desk, employer, PAYDAY, a_payday(1)) is None
