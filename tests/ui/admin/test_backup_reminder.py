from datetime import timedelta

from payday_desktop.store import backups as stored_backups
from payday_desktop.workflows.admin import backup_reminder, backups, sample
from payday_desktop.workflows.submission import myir_upload
from tests.support.office import add_employer, draft_payday, file_one


def test_today_asks_for_a_copy_once_there_is_something_to_lose(desk, clock, launch, tmp_path_factory):
    elsewhere = tmp_path_factory.mktemp("usb")
    draft = draft_payday(desk, add_employer(desk, "production"))
    user = launch()
    assert "Save a copy" not in user.buttons()
    myir_upload.export(desk, draft.id, elsewhere / "payday.csv")
    myir_upload.record(desk, draft.id, at_ir=True)
    user.go("today")
    assert "only on this computer" in user.text()

    user.press("Remind me in a week")
    assert "Save a copy" not in user.buttons()
    clock.moment += timedelta(7)
    backups.back_up(desk, desk.folder / "beside-the-data.sqlite3")
    user.go("today")
    user.picks(elsewhere / "copy.sqlite3")
    user.press("Save a copy")
    assert stored_backups.is_usable(elsewhere / "copy.sqlite3")
    assert "Save a copy" not in user.buttons()

    clock.moment += timedelta(30)
    user.go("today")
    assert "You last saved a copy of your records on 25 Dec 2026." in user.text()


def test_the_sample_is_not_worth_a_reminder(desk, clerk):
    assert file_one(desk, sample.set_up(desk)[1], clerk).filed
    assert backup_reminder.reminder(desk) == ""
