"""Payroll sends the same payday again, put right."""

import pytest

from payday_desktop.domain.submission.returns import Reason
from payday_desktop.ui.dialogs.imports.importing import import_files
from payday_desktop.workflows.submission import corrections, returns
from tests.support.office import draft_payday, file_one, pay_line
from tests.support.sheets import END, write_hei2
from tests.support.staff import hire

CORRECTED = [pay_line(1), pay_line(2), pay_line(3), pay_line(4, gross=500_10), pay_line(6)]


@pytest.fixture
def drop(user, tmp_path):
    def drop(lines):
        import_files(user.shell, [write_hei2(tmp_path / "pay.csv", lines)])
        user.wait()

    return drop


def test_it_replaces_the_draft(user, drop, desk, employer):
    first = draft_payday(desk, employer, 5)
    user.shell.open_return(first.id)
    user.wait()
    user.type_in_cell(3, "gross", "lots")
    drop(CORRECTED)
    assert "changes 1 line, adds 1 and removes 1" in user.text() and "changes you have made" in user.text()
    assert not user.front.findings.findings
    assert user.front.focusWidget().text() == "Replace the draft"
    user.press("Replace the draft")
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.id, stored.latest.errors, stored.headline) == (first.id, 0, 2500_10)
    assert [line.name for line in user.screen.draft.contents().lines] == [line.name for line in CORRECTED]
    user.type_in_cell(0, "gross", "501")
    drop(CORRECTED)
    assert "already been imported" in user.text()
    user.press("Close")


def test_it_amends_the_filed_payday_after_a_review(user, desk, employer, gateway, clerk, clock, tmp_path):
    filed = file_one(desk, draft_payday(desk, employer, 5), clerk).stored
    clock.sleep(600)
    user.shell.open_return(filed.id)
    user.wait()
    user.picks(write_hei2(tmp_path / "pay.csv", CORRECTED))
    user.press("Import a corrected file")
    user.press("Amend the filed payday")
    assert returns.get(desk, filed.id).latest.reason == Reason()
    user.press("Review and file")
    user.fill(key="KEY", details="Payroll was run again")
    user.press("File now")
    (held,) = gateway.returns()
    assert (len(held.lines), held.amendments) == (5, 1)
    assert returns.get(desk, filed.id).filed.totals["gross"] == 2500_10


def test_added_beside_the_filed_payday_it_is_held_back(user, drop, desk, employer, gateway, clerk):
    file_one(desk, draft_payday(desk, employer, 5), clerk)
    drop(CORRECTED)
    user.press("Add as a second payday")
    user.press("Review and file")
    assert "counts them twice" in user.text() and "File now" not in user.buttons()
    user.press("Amend the filed one instead")
    assert [each.latest.purpose for each in returns.of_employer(desk, employer)] == ["amendment"]
    user.press("Review and file")
    assert "This takes 1 person off the return at IR: Sample Person 5." in user.text()
    user.press("Cancel")
    assert len(gateway.returns()) == 1


def test_one_persons_corrected_gross_amends_by_default(user, drop, desk, employer, clerk):
    file_one(desk, draft_payday(desk, employer, 1), clerk)
    drop([pay_line(gross=600_00)])
    assert user.front.focusWidget().text() == "Amend the filed payday"
    user.press("Cancel")


def test_a_bonus_run_is_a_second_payday_by_default_and_files(user, drop, desk, employer, gateway, clerk):
    file_one(desk, draft_payday(desk, employer, 2), clerk)
    drop([pay_line(n, gross=100_00, paye=12_25) for n in (1, 2)])
    assert user.front.focusWidget().text() == "Add as a second payday"
    user.press("Add as a second payday")
    user.press("Review and file")
    user.press("File now")
    assert len(gateway.returns()) == 2


def test_a_few_late_people_are_not_offered_as_a_replacement(user, drop, desk, employer):
    draft_payday(desk, employer, 5)
    drop([pay_line(1), pay_line(2)])
    assert user.buttons() == ["Import", "Cancel"]
    user.press("Cancel")


def test_a_draft_filed_meanwhile_is_not_replaced(user, drop, desk, employer, clerk):
    first = draft_payday(desk, employer, 5)
    drop(CORRECTED)
    file_one(desk, first, clerk)
    user.press("Replace the draft")
    assert "changed or filed" in user.text()
    assert returns.get(desk, first.id).latest.totals["gross"] == 2500_00
    user.press("OK")


def test_a_moved_payday_says_what_it_waits_for(user, desk, employer, clerk):
    filed = file_one(desk, draft_payday(desk, employer), clerk).stored
    wrong, right = corrections.move_to(desk, filed.id, END, queued=False)
    user.shell.open_return(wrong.id)
    user.wait()
    assert not user.screen.header.controls["nil"].isVisible()
    user.shell.file([right.id])
    user.wait()
    assert "waits until Payday 18 Dec 2026 has been reversed" in user.text()
    user.press("Cancel")


def test_the_review_of_an_upload_mentions_waiting_starters(user, desk, employer, monkeypatch):
    monkeypatch.setattr(desk.sessions, "can_use", lambda _: False)
    hire(desk, employer)
    user.shell.file([draft_payday(desk, employer).id])
    user.wait()
    assert "does not carry starters" in user.text()
    user.press("Cancel")
