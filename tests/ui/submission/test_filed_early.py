import json
from datetime import timedelta

import pytest

from payday_desktop.simulator import Fault
from payday_desktop.ui.dialogs.submission.myir_upload import record_what_myir_shows
from payday_desktop.ui.dialogs.submission.results import file_now
from tests.support.office import FRIDAY, draft_payday, file_one

MONDAY = FRIDAY + timedelta(days=3)
WORDS = "do not expect to see this there before 21 Dec 2026"


@pytest.mark.parametrize(("day", "early"), [(MONDAY, True), (FRIDAY, False)])
def test_the_receipt_says_when_myir_will_show_it(user, desk, employer, day, early):
    file_now(user.shell, [draft_payday(desk, employer, day=day).id])
    user.wait()
    assert "IR has " in user.text() and ("only from its payday" in user.text()) == early


def test_so_does_the_question_of_what_myir_shows(user, desk, employer, gateway, clerk):
    gateway.fail(Fault.REQUEST_LOST, times=9)
    record_what_myir_shows(user.shell, file_one(desk, draft_payday(desk, employer, day=MONDAY), clerk).stored)
    assert WORDS in user.text()


def test_so_does_the_command_line(payday_command, desk, employer, clock, monkeypatch):
    monkeypatch.setattr("payday_desktop.workflows.desk.Clock", lambda: clock)
    result = payday_command("file", draft_payday(desk, employer, day=MONDAY).id, "--json")
    assert result.exit_code == 0 and WORDS in json.loads(result.stdout)["paydays"][0]["message"]
