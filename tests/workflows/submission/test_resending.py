"""After a lost reply, the same bytes get a definite answer for as long as IR would notice a repeat."""

import pytest

from payday_desktop.domain.submission.returns import State
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.submission import myir_upload, refreshing, resending, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import draft_payday, file_one, pay_line
from tests.support.two_computers import DAY, calls


@pytest.fixture
def lose(desk, employer, gateway, clerk):
    def lose(fault):
        gateway.behave(listed_after=DAY)
        gateway.fail(fault)
        return file_one(desk, draft_payday(desk, employer), clerk).stored

    return lose


@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
def test_the_answer_is_definite_although_ir_lists_nothing(desk, employer, gateway, clerk, clock, lose, fault):
    stored = lose(fault)
    clock.sleep(49 * 60)
    assert file_one(desk, stored, clerk).filed
    first, second = calls(gateway, "File")
    assert first == second and resending.unanswered(desk, stored) == []
    clock.sleep(DAY)
    refreshing.refresh(desk, employer, clerk)
    assert [each.submission_key for each in gateway.returns()] == [
        returns.get(desk, stored.id).submission_key
    ]


def test_the_time_runs_from_the_first_sending(desk, gateway, clerk, clock, lose):
    stored = lose(Fault.REPLY_LOST)
    for _ in range(2):
        clock.sleep(40 * 60)
        gateway.fail(Fault.REQUEST_LOST)
        assert file_one(desk, stored, clerk).stored.state == State.UNCONFIRMED
    assert len(calls(gateway, "File")) == 2


@pytest.mark.parametrize("second", [173, 144, Fault.TOO_MANY_REQUESTS])
def test_a_second_sending_that_fails_says_nothing_of_the_first(desk, gateway, clerk, lose, second):
    stored = lose(Fault.REPLY_LOST)
    (gateway.answer if isinstance(second, int) else gateway.fail)(second, times=9)
    assert file_one(desk, stored, clerk).stored.state == State.UNCONFIRMED


def test_it_is_not_sent_again_from_a_backup_that_was_overtaken(desk, gateway, clerk, clock, lose):
    stored = lose(Fault.REQUEST_LOST)
    backup = backups.back_up(desk)
    myir_upload.record(desk, stored.id, at_ir=False, note="Not listed")
    Draft(desk, stored.id).apply(DraftEdit(put=[pay_line(7)]))
    assert file_one(desk, stored, clerk).filed
    backups.restore(desk.folder, backup, clock)
    assert not file_one(desk, stored, clerk).filed
    assert len(gateway.returns()) == 1
