import sys
from datetime import date

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit, QPlainTextEdit, QPushButton

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.i18n import read_catalogue, use_language
from payday_desktop.store import employees
from payday_desktop.ui import app
from payday_desktop.ui.dialogs.bureau.handover import export_employer, import_employer
from payday_desktop.ui.dialogs.privacy.password import replace_forgotten
from payday_desktop.workflows.admin import backups, settings
from payday_desktop.workflows.privacy.unlocking import unlock
from tests.support.folders import full
from tests.support.history import filed_payday
from tests.support.joining import set_up_cafe
from tests.support.office import draft_payday, ird_number
from tests.support.privacy import PASSWORD, RECOVERY, naming, protect, quick_passwords


@pytest.fixture(autouse=True)
def _quick_passwords():
    with quick_passwords():
        yield


def twice(typed):
    return {"new_password": typed, "new_password_again": typed}


def keep_recovery_key(user, action):
    recovery_key = user.front.findChild(QLabel, "recovery_key").text()
    assert "nobody can open" in user.text() and action not in user.buttons()
    user.press("I have kept the recovery key somewhere safe")
    user.press(action)
    return recovery_key


def test_a_password_is_offered_at_set_up(launch, desk):
    user = launch()
    list(set_up_cafe(user, staff=[]))
    user.press("Next")
    user.fill(**twice(PASSWORD))
    user.press("Finish")
    recovery_key = keep_recovery_key(user, "Encrypt the data")
    assert user.front is user.window and unlock(desk.folder, recovery_key)
    assert naming(desk.folder, "Sample Café") == []


def test_it_is_set_changed_and_removed_in_settings(user, desk, employer):
    filed_payday(desk, employer)
    user.go("settings")
    user.press("Set a password")
    user.fill(new_password=PASSWORD, new_password_again="sample slip")
    user.press("Continue")
    assert "differ" in user.text()
    user.fill(**twice(PASSWORD))
    user.press("Continue")
    keep_recovery_key(user, "Encrypt the data")
    assert "are encrypted" in user.text() and naming(desk.folder, "Sample Person") == []

    user.press("Remember the password on this computer")
    assert "could not be remembered" in user.text()
    user.press("OK")
    user.press("Change the password")
    user.fill(password="sample wrong", **twice("another sample"))
    user.press("Change it")
    assert "not the password" in user.text()
    user.fill(password=PASSWORD)
    user.press("Change it")
    user.press("New recovery key")
    user.fill(password="another sample")
    user.press("Continue")
    recovery_key = keep_recovery_key(user, "Use this key")
    user.press("Remove the password")
    user.fill(password=recovery_key)
    user.press("Remove it")
    assert "There is no password" in user.text() and unlock(desk.folder) is None


def launch_answering(folder, *answers):
    """Gives the desk, and the words and buttons of the dialog that met each (text, button)."""
    waiting, seen = list(answers), []

    def answer():
        typed, words = waiting.pop(0)
        dialog = QApplication.activeModalWidget()
        buttons = {each.text(): each for each in dialog.findChildren(QPushButton)}
        seen.append(" ".join([*(each.text() for each in dialog.findChildren(QLabel)), *buttons]))
        if typed:
            dialog.findChild(QLineEdit).setText(typed)
        if waiting:
            QTimer.singleShot(0, answer)
        buttons[words].click()

    QTimer.singleShot(0, answer)
    return app._open_desk(folder), seen


def test_a_wrong_password_at_launch_offers_no_restore(styled, desk, employer):
    protect(desk)
    opened, seen = launch_answering(desk.folder, ("sample wrong", "Unlock"), ("", "Quit"))
    assert opened is None and "not the password" in seen[1] and "Restore" not in " ".join(seen)


def test_the_password_is_asked_for_in_the_clerks_language(styled, desk):
    settings.choose_language(desk, "mi_NZ")
    protect(desk)
    words = read_catalogue("mi_NZ")
    try:
        _, (seen,) = launch_answering(desk.folder, ("", words["Quit"]))
    finally:
        use_language("")
    assert words["Quit"] in seen and "Quit" not in seen


def test_damaged_data_is_restored_once_it_is_unlocked(styled, desk, employer):
    protect(desk)
    backups.back_up(desk)
    desk.close()
    desk.store.path.write_bytes(b"damaged" * 1000)
    opened, seen = launch_answering(desk.folder, (PASSWORD, "Unlock"), ("", "Restore this backup"))
    with opened:
        assert "is damaged" in seen[1] and len(opened.store.rows("SELECT * FROM employers")) == 1


def test_the_recovery_key_leads_to_a_new_password(user, desk):
    protect(desk)
    desk.store.key = unlock(desk.folder, RECOVERY)
    replace_forgotten(user.shell)
    user.fill(**twice("another sample"))
    user.press("Change it")
    assert unlock(desk.folder, "another sample")


def test_a_copy_and_a_hand_over_take_their_own_passwords(user, desk, employer, tmp_path):
    filed_payday(desk, employer)
    (stick := tmp_path / "stick").mkdir()
    user.go("settings")
    user.press("Back up and restore")
    user.press("Save a copy with its own password")
    user.fill(**twice(PASSWORD))
    user.picks(stick / "copy.sqlite3")
    user.press("Save the file")
    user.press("Restore a file")
    user.press("Restore")
    for typed, said in (("sample wrong", "not the password"), (PASSWORD, "has no password")):
        user.fill(password=typed)
        user.press("Continue")
        assert said in user.text()
    user.press("OK")

    export_employer(user.shell)
    user.fill(**twice(PASSWORD))
    user.picks(stick / "parcel.payday")
    user.press("Save the file")
    user.press("OK")
    assert len(list(stick.iterdir())) == 2 and naming(stick, "Sample Person") == []
    import_employer(user.shell)
    user.wait()
    user.fill(password=PASSWORD)
    user.press("Continue")
    user.press("Take over")
    assert user.front is user.window and not desk.store.rows("SELECT * FROM handovers")


def test_old_records_are_shown_and_then_erased(user, desk, employer):
    filed_payday(desk, employer, day=date(2018, 6, 1))
    leaver = Employee(ei_name="Sample Person 1", ird_number=ird_number(1), finish_date=date(2018, 6, 1))
    employees.add(desk.store, employer.id, leaver)
    backup = backups.back_up(desk)
    user.go("settings")
    user.press("Erase old records")
    assert "1 former employee: Sample Person 1" in user.front.findChild(QPlainTextEdit).toPlainText()
    assert "Erase them" not in user.buttons()
    user.press("No audit or dispute needs these, and I know this cannot be undone")
    user.press("Erase them")
    assert backup.name in user.front.findChild(QPlainTextEdit).toPlainText()
    user.press("Close")
    user.press("Erase old records")
    assert "nothing to erase" in user.text() and not desk.store.rows("SELECT * FROM returns")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on a file's size")
def test_with_a_full_disk_every_screen_can_be_looked_at(launch, desk, employer):
    paydays = filed_payday(desk, employer, day=date(2026, 12, 4)), draft_payday(desk, employer)
    desk.close()
    with full(desk.folder):
        user = launch()
        assert "full or read-only" in user.text()
        for place in ("paydays", "employees", "reports", "history", "settings"):
            user.go(place)
        for each in paydays:
            user.shell.open_return(each.id)
            user.wait()
            assert user.front is user.window and len(user.screen.draft.lines) == 2
