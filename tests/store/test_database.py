import os
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.simulator import Fault
from payday_desktop.store import location, notices
from payday_desktop.store.database import FILE_NAME, Damaged, Store, TooNew
from payday_desktop.workflows.admin import backups, diagnostics, employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import add_employer, draft_payday, file_one, pay_line

SENT = [
    "UPDATE lines SET cells = '{}'",
    "INSERT INTO lines VALUES (1, 99, '{}')",
    "INSERT OR REPLACE INTO lines VALUES (1, 1, '{}')",
    "DELETE FROM lines",
    "UPDATE revisions SET header = '{}'",
    "UPDATE revisions SET totals = '{}'",
    "DELETE FROM revisions",
    "DELETE FROM returns",
    "DELETE FROM attempts",
    "UPDATE messages SET deflated = x'00'",
    "INSERT OR REPLACE INTO messages VALUES (1, 'request', x'00')",
    "DELETE FROM messages",
    "DELETE FROM employers",
    "UPDATE employers SET gateway = 'practice'",
    "UPDATE employers SET ird = '000000000'",
]
FILED = ["UPDATE revisions SET state = 'draft'", "UPDATE attempts SET who = 'someone else'"]


@pytest.mark.parametrize("state", ["filed", "unconfirmed"])
def test_the_database_itself_keeps_what_was_sent(desk, employer, gateway, clerk, state):
    if state == "unconfirmed":
        gateway.fail(Fault.REPLY_LOST)
    assert file_one(desk, draft_payday(desk, employer), clerk).stored.state == state
    before = list(desk.store.db.conn.iterdump())
    for statement in SENT + (FILED if state == "filed" else []):
        with pytest.raises(Problem, match="has been sent to IR"):
            desk.store.write(statement)
    assert list(desk.store.db.conn.iterdump()) == before


def test_a_practice_employer_can_be_removed_with_its_history(desk, clerk):
    employer = add_employer(desk, "practice")
    assert file_one(desk, draft_payday(desk, employer), clerk).filed
    employers.remove(desk, employer)
    for table in ("returns", "revisions", "lines", "attempts", "messages"):
        assert desk.store.rows(f"SELECT * FROM {table}") == []


def test_tables_are_strict_and_commits_are_durable(desk):
    loose = desk.store.rows(
        "SELECT name FROM pragma_table_list WHERE NOT strict AND name NOT LIKE '%sqlite_%'"
    )
    assert loose == []
    pragmas = ("foreign_keys", "synchronous", "journal_mode")
    assert [desk.store.rows(f"PRAGMA {name}")[0][0] for name in pragmas] == [1, 2, "wal"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no permission bits")
def test_only_the_owner_can_read_the_data(tmp_path, clock, clerk):
    mask = os.umask(0)
    try:
        with Desk(tmp_path / "new", clock) as desk, diagnostics.logging_to(desk.folder):
            file_one(desk, draft_payday(desk, add_employer(desk, "practice")), clerk)
            copy = backups.back_up(desk, tmp_path / "copy")
            backups.restore(desk.folder, copy, clock)
            paths = [copy, desk.folder, *desk.folder.iterdir(), *desk.folder.rglob("*.sqlite3*")]
            assert [path for path in paths if path.stat().st_mode & 0o077] == []
    finally:
        os.umask(mask)


def alter(path, statement):
    with closing(sqlite3.connect(path)) as other, other:
        other.execute(statement)


def spoil(path, how):
    data = path.read_bytes()
    if how == "newer":
        alter(path, "INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('payday', 'm999_later')")
    elif how == "foreign":
        path.unlink()
        alter(path, "CREATE TABLE recipes (name)")
    else:
        scribbled = data[:-8192] + b"\x55" * 8192
        path.write_bytes(
            {"text": b"hello " * 999, "cut": data[:20480], "scribbled": scribbled, "empty": b""}[how]
        )


@pytest.mark.parametrize("how", ["text", "cut", "scribbled", "empty", "foreign", "newer"])
def test_bad_data_is_refused_untouched_and_a_backup_brings_it_back(desk, employer, clock, how):
    stored, backup, path = draft_payday(desk, employer, 100), backups.back_up(desk), desk.store.path
    desk.close()
    spoil(path, how)
    before = path.read_bytes()
    with pytest.raises(TooNew if how == "newer" else Damaged, match="has not been changed"):
        Desk(desk.folder, clock)
    assert path.read_bytes() == before

    kept = backups.restore(desk.folder, backup, clock)
    assert how == "empty" or kept.read_bytes() == before
    with Desk(desk.folder, clock) as restored:
        assert len(returns.contents(restored, stored).lines) == 100


def test_damage_in_a_large_file_stops_filing_and_spares_the_backups(
    desk, employer, gateway, payday_command, monkeypatch
):
    stored = draft_payday(desk, employer)
    draft_payday(desk, employer, 500)
    desk.close()
    spoil(desk.store.path, "scribbled")
    monkeypatch.setattr(Store, "_CHECKED_AT_START", 0)
    result = payday_command("file", stored.id)
    assert (result.exit_code, "is damaged" in result.stderr) == (1, True)
    assert (gateway.requests, list((desk.folder / "backups").iterdir())) == ([], [])


def test_a_full_disk_loses_no_committed_edit(desk, employer, clock):
    stored = draft_payday(desk, employer)
    draft = Draft(desk, stored.id)
    draft.apply(DraftEdit(put=[pay_line(3)]))
    # SQLite answers this limit exactly as it does a full disk.
    desk.store.rows("PRAGMA max_page_count = 1")
    with pytest.raises(Problem, match=r"disk is full.*Everything before it is safe"):
        draft.apply(DraftEdit(put=[pay_line(n) for n in range(4, 400)]))
    with Desk(desk.folder, clock) as other:
        assert len(returns.contents(other, stored).lines) == len(draft.lines) == 3
    desk.store.rows("PRAGMA max_page_count = 1000000")
    draft.apply(DraftEdit(put=[pay_line(4)]))
    assert returns.get(desk, stored.id).latest.totals["gross"] == 2000_00


def test_nothing_is_sent_that_cannot_be_journalled(desk, employer, gateway, clerk):
    stored = draft_payday(desk, employer, 400)
    desk.store.rows("PRAGMA max_page_count = 1")
    result = file_one(desk, stored, clerk)
    assert (result.stored.state, "disk is full" in result.message, gateway.returns()) == ("draft", True, [])


def test_many_can_open_a_new_folder_at_once(tmp_path):
    with ThreadPoolExecutor(6) as pool:
        for n in range(10):
            list(pool.map(lambda folder: Desk(folder).close(), [tmp_path / str(n)] * 6))
            assert [each.name for each in (tmp_path / str(n)).glob("*.sqlite3")] == [FILE_NAME]


def test_a_folder_that_cannot_be_used_is_named(tmp_path):
    (tmp_path / "file").touch()
    (tmp_path / "folder" / FILE_NAME).mkdir(parents=True)
    for folder in (tmp_path / "file", tmp_path / "file" / "inside", tmp_path / "folder"):
        with pytest.raises(Problem, match=folder.name):
            Desk(folder)


@pytest.mark.parametrize(
    "name", ["OneDrive", "OneDrive - Sample Works", "Dropbox (Personal)", "Google Drive", "Mobile Documents"]
)
def test_a_synced_folder_is_warned_of(tmp_path, name):
    with Desk(tmp_path / name / "Payroll") as desk:
        assert "synced or network" in desk.location_warning


@pytest.mark.skipif(sys.platform == "win32", reason="Windows is asked for the drive's type instead")
@pytest.mark.parametrize(
    ("folder", "remote"),
    [("/office/pay", True), ("/office/disk/pay", False), ("/offices", False), ("/over/pay", True)],
)
def test_a_network_drive_is_known_by_its_mount(monkeypatch, folder, remote):
    mounts = [
        ("/", "ext4"),
        ("/office", "nfs4"),
        ("/office/disk", "ext4"),
        ("/over", "xfs"),
        ("/over", "cifs"),
    ]
    monkeypatch.setattr(location, "_mount_table", lambda: mounts)
    assert location.is_synced_or_remote(Path(folder)) == remote


@pytest.mark.parametrize("released", [True, False], ids=["this process", "another"])
def test_work_done_after_restoring_under_an_open_desk_is_kept(desk, employer, clock, released):
    if sys.platform == "win32" and not released:
        pytest.skip("Windows will not move a file that is open")
    draft_payday(desk, employer, 100)
    backup = backups.back_up(desk)
    desk.store.rows("PRAGMA wal_checkpoint(TRUNCATE)")
    spoil(desk.store.path, "scribbled")
    kept = backups.restore(desk.folder, backup, clock, release=desk.store.close if released else lambda: None)
    assert kept.name.startswith("set-aside")
    draft_payday(desk, employer)
    desk.close()
    with Desk(desk.folder, clock) as again:
        assert len(returns.of_employer(again, employer)) == 2


def test_an_id_too_large_for_sqlite_is_simply_not_there(desk):
    with pytest.raises(Problem, match="no longer on this computer"):
        notices.get(desk.store, 10**25)
