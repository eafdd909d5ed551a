"""An employer with no gateway credentials, who uploads files in myIR."""

import pytest

from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.domain.submission.returns import State
from payday_desktop.ui.models.staff import badge
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import myir_upload, returns
from tests.support.history import WEEK
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number
from tests.support.staff import edit, hire
from tests.support.user import column


@pytest.fixture
def employer(desk):
    return add_employer(desk, "production")


def enter(user, **fields):
    user.go("employees")
    user.press("Add employee")
    usual = {"first_name": "Sample", "last_name": "One", "ird_number": ird_number(1), "tax_codes": "M"}
    user.fill(**usual | fields)


def test_nothing_is_offered_that_needs_the_gateway(user):
    assert "Start with your people" in user.text()
    user.press("Go to Employees")
    assert "Load from IR" not in user.buttons()
    with pytest.raises(AssertionError, match="No “Compare with IR”"):
        user.press("Compare with IR")
    assert not {"Notices", "Returns", "Sign in"} & set(user.buttons())
    user.go("paydays")
    user.press("New payday")
    assert "A blank payday" in user.buttons()
    assert "The people IR expects" not in user.buttons()


def test_a_starter_goes_in_a_file_of_their_own(desk, employer, launch, tmp_path):
    uid = hire(desk, employer)
    user = launch()
    assert column(user.screen.table, 4) == ["1 change to save for myIR. A payday's file does not carry it."]
    user.go("employees")
    user.picks(tmp_path / "people.csv")
    user.press("Tell IR about 1 employee")
    assert "upload employee details" in user.text()
    user.press("myIR accepted it")
    assert employees.get(desk, uid).status == Status.UP_TO_DATE


def test_what_myir_needs_is_asked_for_in_the_form(user):
    enter(user, start_date="14/12/2026")
    user.press("Save")
    assert "myIR needs an address when there is no email or phone." in user.text()
    user.press("Save and finish later")
    assert column(user.screen.table, 7) == ["Has errors"]


def test_someone_already_on_the_staff_is_no_starter_but_is_asked_about_kiwisaver(user, desk, employer):
    enter(user, start_date="1/3/2022")
    assert not user.front.starter.isChecked()
    user.press("Tell IR that they have started")
    assert "If IR knows that they work here" in user.text()
    user.press("Tell IR that they have started")
    user.press("Save")
    assert "Are they in KiwiSaver?" in user.text()
    user.fill(kiwisaver="AK")
    assert "Are they in KiwiSaver?" not in user.text()
    user.press("Save")
    (stored,) = employees.listed(desk, employer)
    assert (stored.status, stored.employee.in_kiwisaver) == (Status.UNANNOUNCED, True)


def test_a_leaver_does_not_vanish_without_a_word(user, desk, employer):
    edit(desk, hire(desk, employer), kiwisaver="AK")
    user.go("employees")
    user.press("They are leaving")
    user.fill(finish_date="11/12/2026")
    user.press("Save")
    assert user.window.statusBar().currentMessage() == "Sample Person 1 is now listed under “Left”."


def test_a_wrong_payday_leads_from_its_reversal_to_the_right_one(desk, employer, launch, tmp_path):
    wrong = draft_payday(desk, employer, day=FRIDAY - 2 * WEEK)
    myir_upload.export(desk, wrong.id, tmp_path / "wrong.csv")
    myir_upload.record(desk, wrong.id, at_ir=True)
    user = launch()
    user.go("paydays")
    user.press("Wrong payday")
    user.fill(day="11/12/2026")
    user.picks(tmp_path / "reversal.csv")
    user.press("Reverse and refile")
    assert "takes every line of Payday 4 Dec 2026 back" in user.text()
    user.press("Later")
    user.go("today")
    assert "This waits until Payday 4 Dec 2026 has been reversed." in column(user.screen.table, 4)
    user.press("Finish uploading Payday 4 Dec 2026")
    user.press("I have uploaded it")
    user.press("Yes, it is filed")
    assert user.screen.title.text() == "Payday 11 Dec 2026"


def test_a_restored_draft_that_was_uploaded_since_can_be_marked_as_filed(desk, employer, launch):
    draft = draft_payday(desk, employer)
    user = launch()
    user.wait()
    backups.back_up(desk, None)
    user.go("settings")
    user.press("Back up and restore")
    user.press("Restore")
    assert "the backup of 18 Dec 2026" in user.text()
    user.press("Restore")
    assert "Look in myIR before you export" in user.text()
    user.press("OK")
    user.press("Open Payday 18 Dec 2026")
    user.press("Review and export")
    user.press("Export for myIR")
    user.press("It is already in myIR")
    user.fill(answer="filed", note="It is listed there")
    user.press("Record it")
    assert returns.get(desk, draft.id).latest.state == State.FILED


def test_a_leaver_is_not_said_to_wait_for_the_gateway(desk, employer):
    uid = hire(desk, employer)
    employees.mark_told(desk, uid)
    assert badge(desk, edit(desk, uid, finish_date=FRIDAY)).detail == "To send: Finish date."
