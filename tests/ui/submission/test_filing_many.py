"""Reviewing and filing several returns at once."""

from datetime import timedelta

import pytest

from payday_desktop.simulator import Fault
from tests.support.office import FRIDAY, draft_payday, pay_line


@pytest.fixture
def reviewing(user, desk, employer):
    drafts = [draft_payday(desk, employer, [pay_line(n, paye=1_00)], FRIDAY - timedelta(n)) for n in (0, 1)]
    user.shell.file([each.id for each in drafts])
    user.wait()


def test_a_warning_can_be_read_and_its_return_left_out(user, reviewing, gateway):
    assert "not $1.00" in user.text()
    user.press("Leave it out")
    user.press("Put it back")
    user.front.table.selectRow(1)
    user.press("Leave it out")
    user.press("File 1 return")
    assert [each.day for each in gateway.returns()] == [FRIDAY] and "Sample Works" in user.text()


def test_the_results_give_a_whole_note_and_follow_what_is_settled(user, reviewing, gateway):
    user.window.watch.stop()
    gateway.fail(Fault.REPLY_LOST)
    user.press("File 2 returns")
    assert "1 of 2 returns filed" in user.text() and "was lost" in user.text()
    user.window.watch.round()
    user.wait(lambda: "2 of 2 returns filed" in user.text())
    assert "was lost" not in user.text()
