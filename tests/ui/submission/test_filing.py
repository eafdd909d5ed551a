"""A payday's life, through the window."""

from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.returns import State
from payday_desktop.gateway.failures import SignInNeeded
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.submission import refreshing, returns
from tests.support.office import add_employer, draft_payday, file_one, ird_number, pay_line


def opened(user, stored):
    user.shell.open_return(stored.id)
    user.wait()
    return user.screen


def file_it(user):
    user.press("Review and file")
    user.press("File now")


def statuses(user, place):
    rows = user.go(place).table.rows
    return [rows.cell(row, 1).text for row in range(rows.rowCount())]


def test_from_first_launch_to_the_badge(launch, desk, clock):
    user = launch()
    user.press("Set up my employer")
    user.fill(name="Sample Works", ird="49-091-851")
    user.press("Next")
    assert "check digit" in user.text()
    user.fill(ird="49-091-850")
    user.press("Next")
    user.press("The app sends it straight to IR")
    user.fill(gateway="practice")
    user.press("Next")
    user.press("Finish later")
    assert "nothing filed here reaches Inland Revenue" in user.text()

    user.go("paydays")
    assert "No paydays yet" in user.text()
    user.press("New payday")
    user.press("Start")
    typed = {
        "name": "Mārama Sample",
        "ird_number": ird_number(1),
        "tax_code": "m",
        "frequency": "weekly",
        "gross": "5o0",
    }
    for name, text in (typed | {"period_start": "11/12/26", "period_end": "17 Dec 2026"}).items():
        user.type_in_cell(0, name, text)
    user.wait(lambda: [each.field for each in user.screen.findings.findings if each.is_error] == ["gross"])
    user.type_in_cell(0, "gross", "500")

    user.press("Review and file")
    assert "Fri 18 Dec 2026" in user.text()
    assert "Tue 22 Dec 2026" in user.text()
    user.press("File now")
    (held,) = desk.sessions.practice.returns()
    assert held.submission_key in user.text()
    assert held.lines[0]["payeSchedularTaxDeductions"] == "75.25"
    user.press("Done")
    assert user.window.top_bar.state.badge.text.startswith("Signed in")
    assert statuses(user, "paydays") == ["Received"]

    clock.sleep(3600)
    user.window.watch.round()
    user.wait()
    assert statuses(user, "paydays") == statuses(user, "returns") == ["Processed"]


def test_a_payday_is_filed_by_keyboard_alone(user, desk, employer, gateway, qtbot):
    draft_payday(desk, employer, 1)

    def key(which, modifier=Qt.KeyboardModifier.NoModifier):
        user.front.activateWindow()
        user.wait(lambda: QApplication.focusWidget() and QApplication.focusWidget().window() is user.front)
        qtbot.keyClick(QApplication.focusWidget(), which, modifier)
        user.wait()

    def tab_to(wanted):
        for _ in range(60):
            if wanted(QApplication.focusWidget()):
                return
            key(Qt.Key.Key_Tab)
        raise AssertionError("Tab never reaches it")

    key(Qt.Key.Key_2, Qt.KeyboardModifier.ControlModifier)
    tab_to(lambda widget: widget is user.screen.table)
    key(Qt.Key.Key_Return)
    tab_to(lambda widget: widget is user.screen.grid.view)
    for which in (
        Qt.Key.Key_Tab,
        Qt.Key.Key_Tab,
        Qt.Key.Key_Tab,
        "3",
        "8",
        Qt.Key.Key_Tab,
        Qt.Key.Key_Escape,
    ):
        key(which)
    assert QApplication.focusWidget() is not user.screen.grid.view
    key(Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    key(Qt.Key.Key_Return)
    assert gateway.returns()[0].lines[0]["hoursPaid"] == "38.00"
    key(Qt.Key.Key_Return)
    assert user.front is user.window


def test_no_access_shows_straight_after_signing_in_and_signing_out_revokes(user, desk, employer, gateway):
    gateway.deny_access(employer.ird)
    user.press("Sign in")
    user.wait(lambda: "You cannot file for Sample Works" in user.text())
    token = desk.sessions.known(employer.gateway)
    user.press("Sign out")
    assert "Sign in" in user.buttons()
    desk.sessions.keep(employer.gateway, token)
    with pytest.raises(SignInNeeded):
        refreshing.access_problem(desk, employer, QUIET)


def test_a_lost_reply_is_locked_and_then_recovered(user, desk, employer, gateway):
    user.window.watch.stop()
    editor = opened(user, draft_payday(desk, employer))
    gateway.fail(Fault.REPLY_LOST)
    file_it(user)
    assert "has not said" in user.text()
    assert user.screen is not editor
    assert not user.screen.draft.editable
    user.press("Check with IR")
    assert gateway.returns()[0].submission_key in user.text()
    assert len(gateway.returns()) == 1


def test_word_of_a_lost_reply_gives_way_to_the_receipt(user, desk, employer, gateway):
    opened(user, draft_payday(desk, employer))
    gateway.fail(Fault.REPLY_LOST)
    file_it(user)
    user.window.watch.round()
    user.wait(lambda: gateway.returns()[0].submission_key in user.text())
    assert "has not said" not in user.text()


def test_the_clerk_records_what_myir_shows(user, desk, employer, gateway, clerk):
    stored = draft_payday(desk, employer)
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, stored, clerk)
    gateway.hold(gateway.returns()[0].submission_key)
    opened(user, stored)
    user.press("Record what myIR shows")
    user.fill(answer="filed", note="Listed under 18 Dec")
    user.press("Record it")
    journal = user.go("history").journal
    assert "Listed under 18 Dec" in journal.table.current().message
    assert "<fileRequest" in journal.request.toPlainText()


def test_an_outage_offers_the_queue_which_goes_after_signing_in(user, desk, employer, gateway):
    opened(user, draft_payday(desk, employer))
    gateway.stop()
    file_it(user)
    assert "has not refused it" in user.text()
    user.press("File when I'm back online")
    assert user.screen.pill.badge.text == "Queued"
    gateway.start()
    user.press("Sign in")
    user.wait(lambda: user.screen.pill.badge.text == "Received")
    assert len(gateway.returns()) == 1


def test_amending_comparing_and_reversing(user, desk, employer, gateway, clerk, clock):
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    clock.sleep(600)
    opened(user, stored)
    user.press("Amend")
    user.type_in_cell(1, "hours", "12")
    user.press("Review and file")
    user.press("File now")
    assert "This is needed" in user.text()
    user.fill(key="KEY", details="Hours were left out")
    user.press("File now")
    assert [line["hoursPaid"] for line in gateway.returns()[0].lines] == ["0.00", "12.00"]
    user.press("Done")

    clock.sleep(600)
    user.press("Compare with IR")
    assert "the same as your record" in user.text()
    user.press("Close")
    user.press("Reverse")
    user.fill(details="Nobody was paid")
    user.press("Reverse it")
    assert gateway.returns()[0].lines == ()
    user.press("Done")
    assert user.screen.pill.badge.text == "Reversed"


def test_wrong_payday_is_one_action(user, desk, employer, gateway, clerk, clock):
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    clock.sleep(600)
    opened(user, stored)
    user.press("Wrong payday")
    user.fill(day="17/12/2026")
    user.press("Reverse and refile")
    assert "2 of 2 returns filed" in user.text()
    assert [(each.day.day, len(each.lines)) for each in gateway.returns()] == [(18, 0), (17, 2)]


def test_a_restored_draft_is_found_at_ir(user, desk, employer, gateway, clerk, clock):
    user.window.watch.stop()
    stored = draft_payday(desk, employer)
    backups.back_up(desk)
    file_one(desk, stored, clerk)
    clock.sleep(7200)
    user.go("settings")
    user.press("Back up and restore")
    user.press("Restore")
    user.press("Restore")
    user.press("OK")
    assert opened(user, stored).pill.badge.text == "Draft"
    file_it(user)
    (held,) = gateway.returns()
    assert held.submission_key in user.text()


def test_an_employer_without_credentials_exports_for_myir(launch, desk, tmp_path, monkeypatch):
    stored = draft_payday(desk, add_employer(desk, "production"), [pay_line(name="Mārama Sample")])
    user, addresses = launch(), []
    monkeypatch.setattr(user.shell, "browse", addresses.append)
    opened(user, stored)
    user.press("Review and export")
    user.picks(tmp_path / "pay.csv")
    user.press("Export for myIR")
    assert "1 name is written differently" in user.text()
    assert b"Marama Sample" in (tmp_path / "pay.csv").read_bytes()
    user.press("Open myIR")
    assert addresses == ["https://myir.ird.govt.nz/"]
    user.press("myIR accepted it")
    assert returns.get(desk, stored.id).state == State.FILED


def test_several_paydays_go_after_one_review(user, desk, employer, gateway):
    for people in ([pay_line(9)], 2, [pay_line(8, paye=900_00)]):
        draft_payday(desk, employer, people)
    user.go("paydays").table.selectAll()
    user.press("Review and file 3 paydays")
    user.press("File 2 returns")
    assert "2 of 2 returns filed" in user.text()
    assert len(gateway.returns()) == 2


def test_the_list_says_which_draft_is_overdue(user, desk, employer):
    for day in (date(2026, 12, 15), date(2026, 12, 16)):
        draft_payday(desk, employer, day=day)
    rows = user.go("paydays").table.rows
    assert [rows.cell(row, 2) for row in (0, 1)] == ["18 Dec 2026", "17 Dec 2026 (overdue)"]
