import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import State
from payday_desktop.files import saving
from payday_desktop.simulator import Fault
from payday_desktop.store.backups import KEPT_OF_EACH_OCCASION
from payday_desktop.workflows.admin import backups, diagnostics, employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import myir_upload, refreshing, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import FRIDAY, draft_payday, file_one, pay_line
from tests.support.two_computers import DAY, filed_elsewhere


@pytest.mark.parametrize("people", [2, 0], ids=["pay", "nil"])
@pytest.mark.parametrize("damaged", [False, True])
def test_a_restored_draft_that_was_filed_since_is_not_filed_again(
    desk, employer, gateway, clerk, clock, people, damaged
):
    stored = draft_payday(desk, employer, people)
    backup = backups.back_up(desk)
    file_one(desk, stored, clerk)
    clock.sleep(7200)
    desk.close()
    if damaged:
        desk.store.path.write_bytes(b"not a database" * 100)
    kept = backups.restore(desk.folder, backup, clock)

    assert kept.exists()
    with Desk(desk.folder, clock) as restored:
        assert returns.get(restored, stored.id).state == State.DRAFT
        with pytest.raises(Problem, match="may already have"):
            myir_upload.export(restored, stored.id, desk.folder / "pay.csv")
        result = file_one(restored, stored, clerk)
    assert result.filed
    assert [each.submission_key for each in gateway.returns()] == [result.stored.submission_key]


def test_what_was_edited_and_filed_since_comes_back_from_ir(desk, employer, gateway, clerk, clock):
    stored = draft_payday(desk, employer)
    backup = backups.back_up(desk)
    draft = Draft(desk, stored.id)
    draft.apply(DraftEdit(replace(draft.header, pay_date=FRIDAY - timedelta(days=1)), [pay_line(3)]))
    file_one(desk, stored, clerk)
    file_one(desk, draft_payday(desk, employer, 5), clerk)
    backups.restore(desk.folder, backup, clock)

    refreshing.refresh(desk, employer, clerk)
    ours = {
        each.submission_key: (each.day, each.filed.line_count) for each in returns.of_employer(desk, employer)
    }
    assert ours == {each.submission_key: (each.day, len(each.lines)) for each in gateway.returns()}
    assert not file_one(desk, stored, clerk).filed, "the older draft waits as a correction"
    assert [each.amendments for each in gateway.returns()] == [0, 0]


def test_daily_backups_rotate(desk, clock):
    for _ in range(KEPT_OF_EACH_OCCASION + 3):
        backups.back_up_if_due(desk)
        backups.back_up_if_due(desk)
        clock.sleep(24 * 3600)
    listed = backups.listed(desk.folder)
    assert len({each.made_at.date() for each in listed}) == len(listed) == KEPT_OF_EACH_OCCASION


@pytest.mark.parametrize("kind", ["empty", "text", "foreign", "missing"])
def test_something_else_is_not_restored(desk, employer, clock, tmp_path, kind):
    stored, source = draft_payday(desk, employer), tmp_path / "source"
    if kind == "foreign":
        with closing(sqlite3.connect(source)) as other:
            other.execute("CREATE TABLE recipes (name)")
    elif kind != "missing":
        source.write_text("" if kind == "empty" else "hello " * 100)
    with pytest.raises(Problem, match="source"):
        backups.restore(desk.folder, source, clock)
    assert returns.get(desk, stored.id) == stored


@pytest.fixture
def forgotten(desk, employer, clerk, clock):
    """A payday that was entered and filed after the backup that has now been restored."""
    backup = backups.back_up(desk)
    file_one(desk, draft_payday(desk, employer), clerk)
    backups.restore(desk.folder, backup, clock)


def test_a_forgotten_payday_entered_again_waits_for_ir(desk, employer, gateway, clerk, clock, forgotten):
    gateway.readable_after = 3600
    again = draft_payday(desk, employer)
    assert file_one(desk, again, clerk).repeat
    clock.sleep(7200)
    assert "same people and amounts" in file_one(desk, again, clerk).message
    assert len(gateway.returns()) == 1


def test_a_forgotten_payday_entered_again_is_not_exported_unawares(desk, employer, tmp_path, forgotten):
    with pytest.raises(Problem, match="may already have"):
        myir_upload.export(desk, draft_payday(desk, employer).id, tmp_path / "pay.csv")
    assert myir_upload.doubt(desk, draft_payday(desk, employer, day=FRIDAY - timedelta(days=7))) == ""


def test_a_restored_draft_that_is_deleted_is_still_looked_for(desk, employer, gateway, clerk, clock):
    stored = draft_payday(desk, employer)
    backup = backups.back_up(desk)
    key = file_one(desk, stored, clerk).stored.submission_key
    desk.close()
    desk.store.path.write_bytes(b"not a database" * 100)
    backups.restore(desk.folder, backup, clock)
    returns.discard(desk, stored.id)
    refreshing.refresh(desk, employer, clerk)
    assert [each.submission_key for each in returns.of_employer(desk, employer)] == [key]


@pytest.mark.parametrize("in_backup", [False, True], ids=["entered since", "date changed since"])
def test_a_nil_return_whose_reply_was_lost_comes_back(desk, employer, gateway, clerk, clock, in_backup):
    stored = draft_payday(desk, employer, 0) if in_backup else None
    backup = backups.back_up(desk)
    draft = Draft(desk, (stored or draft_payday(desk, employer, 0)).id)
    draft.apply(DraftEdit(replace(draft.header, pay_date=FRIDAY - timedelta(days=1))))
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, draft.stored, clerk)
    backups.restore(desk.folder, backup, clock)
    refreshing.refresh(desk, employer, clerk)
    assert [(each.day, each.submission_key) for each in returns.of_employer(desk, employer)] == [
        (each.day, each.submission_key) for each in gateway.returns()
    ]


def test_a_nil_return_is_not_taken_for_a_forgotten_payday(desk, employer, gateway, clerk, clock):
    backup = backups.back_up(desk)
    filed_elsewhere(desk, gateway, 0)
    gateway.behave(listed_after=DAY)
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, draft_payday(desk, employer), clerk)
    for _ in range(2):
        backups.restore(desk.folder, backup, clock)
    assert file_one(desk, draft_payday(desk, employer), clerk).repeat
    assert len(gateway.returns()) == 2


@pytest.mark.parametrize("ending", ["", "-wal", "-shm"])
def test_nothing_is_saved_over_the_data(desk, employer, ending):
    target = desk.folder / f"payday.sqlite3{ending}"
    with pytest.raises(Problem, match="Choose another name"):
        saving.save(target, b"Name,Gross")
    with pytest.raises(Problem, match="Choose another name"):
        backups.back_up(desk, target)
    assert diagnostics.data_is_sound(desk)
    assert employers.everyone(desk) == [employer]


@pytest.mark.parametrize("name", ["missing.sqlite3", "x" * 300], ids=["missing", "too long"])
def test_a_backup_that_cannot_be_read_is_not_called_damaged(desk, tmp_path, name):
    with pytest.raises(Problem, match="could not be read"):
        backups.restore(desk.folder, tmp_path / name, desk.clock)
