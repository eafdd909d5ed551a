"""Finding a difference with IR on Today, and putting it right."""

import pytest

from payday_desktop.domain.submission.returns import State
from payday_desktop.simulator import Fault
from payday_desktop.workflows.submission import myir_upload, returns
from tests.cli.conftest import run as run
from tests.support.office import draft_payday, file_one, pay_line
from tests.support.sheets import write_hei2
from tests.support.two_computers import DAY, filed_elsewhere, gross_at_ir
from tests.support.user import column

PUT_RIGHT = "Put Payday 18 Dec 2026 right"


@pytest.fixture
def user(user):
    user.window.watch.stop()
    return user


def after_a_round(user, seconds=600):
    user.shell.desk.clock.sleep(seconds)
    user.shell.desk.sessions.keep(user.shell.employer.gateway, None)
    user.window.watch.sign_in()
    user.wait()
    user.window.watch.round()
    user.wait()
    tasks = column(user.go("today").table, 4)
    return [each for each in tasks if "notices" not in each and "Still to do" not in each]


def file_in_the_window(user, stored):
    user.shell.file([stored.id])
    user.wait()
    user.press("File now")


def test_a_double_is_found_and_reversed(user, desk, employer, gateway):
    file_in_the_window(user, draft_payday(desk, employer))
    user.press("Done")
    filed_elsewhere(desk, gateway)
    assert after_a_round(user) == ["IR holds this twice, under keys 100000001 and 100000002. Reverse one."]
    user.press(PUT_RIGHT)
    assert user.front.focusWidget().text() == "Reverse the later one"
    user.press("Reverse the later one")
    assert "IR has the reversal" in user.text()
    user.press("Done")
    assert gross_at_ir(gateway) == [["500.00", "500.00"], []]
    assert after_a_round(user) == []
    assert "$150.50" in user.text()


def test_the_clerk_chooses_between_two_sets_of_figures(user, desk, employer, gateway, clerk):
    file_one(desk, draft_payday(desk, employer, 1), clerk)
    filed_elsewhere(desk, gateway, [pay_line(gross=550_00)])
    after_a_round(user)
    user.press(PUT_RIGHT)
    assert user.front.focusWidget().text() == "Not now"
    user.press("Reverse the earlier one")
    user.press("Done")
    assert gross_at_ir(gateway) == [[], ["550.00"]]
    assert [each.headline for each in returns.of_employer(desk, employer)] == [550_00, 0]


def test_a_return_that_we_lack_is_taken_in(user, desk, employer, gateway, clerk):
    file_one(desk, draft_payday(desk, employer), clerk)
    key = filed_elsewhere(desk, gateway, [pay_line(7)])
    after_a_round(user)
    user.press(PUT_RIGHT)
    user.press("Take IR's copy")
    assert user.screen.draft.stored.submission_key == key


@pytest.mark.parametrize("noticed_by", ["the clerk", "the app"])
def test_an_upload_that_was_refused_becomes_a_draft(user, desk, employer, tmp_path, noticed_by):
    stored = draft_payday(desk, employer)
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    myir_upload.record(desk, stored.id, at_ir=True)
    if noticed_by == "the app":
        after_a_round(user)
        after_a_round(user, DAY)
        user.press(PUT_RIGHT)
    else:
        user.shell.open_return(stored.id)
        user.wait()
        user.press("myIR refused it")
    user.fill(note="myIR lists it as failed")
    user.press("Make it a draft")
    assert user.screen.draft.editable and returns.get(desk, stored.id).state == State.DRAFT


def test_sending_again_is_the_next_step_after_a_lost_reply(user, desk, employer, gateway):
    gateway.behave(listed_after=DAY)
    gateway.fail(Fault.REPLY_LOST)
    file_in_the_window(user, draft_payday(desk, employer))
    assert user.front.focusWidget().text() == "Send it again"
    user.press("Send it again")
    assert "IR has Payday 18 Dec 2026" in user.text() and len(gateway.returns()) == 1
    user.press("Done")


def test_an_answer_covers_only_the_query_in_view(user, desk, employer, gateway, clock):
    gateway.behave(readable_after=600)
    filed_elsewhere(desk, gateway)
    file_in_the_window(user, draft_payday(desk, employer))
    assert user.front.focusWidget().text() == "Try again"
    clock.sleep(600)
    user.press("It is not in myIR: file it")
    assert user.front.focusWidget().text() == "Amend the filed one instead"
    user.press("They were paid twice: file it too")
    user.press("Done")
    assert len(gateway.returns()) == 2


def test_an_earlier_systems_payday_is_not_offered_for_amending(user, desk, employer, run, tmp_path):
    run("import", write_hei2(tmp_path / "pay.csv"), "--already-filed")
    user.shell.file([draft_payday(desk, employer).id])
    user.wait()
    assert "counts them twice" in user.text() and "Amend the filed one instead" not in user.buttons()
    user.press("Cancel")
