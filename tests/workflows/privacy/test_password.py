import json
import os
import shutil
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.store import backups as files
from payday_desktop.store.database import Damaged, Store
from payday_desktop.store.encryption import converting
from payday_desktop.workflows.admin import backups, diagnostics, settings
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.privacy.unlocking import PasswordNeeded, WrongPassword, unlock
from tests.support.history import filed_payday
from tests.support.office import FRIDAY, add_employer, draft_payday, file_one, ird_number, pay_line
from tests.support.privacy import PASSWORD, RECOVERY, naming, protect
from tools.releases import reading

ROOT = Path(__file__).parents[3]
PEOPLE = ("Sample Person", ird_number(1), ird_number(7))


@pytest.fixture
def employer(desk):
    employer = add_employer(desk, "practice")
    filed_payday(desk, employer, day=FRIDAY.replace(day=4))
    return employer


def lines(desk):
    return desk.store.rows("SELECT count(*) FROM lines")[0][0]


def spoil(path, at):
    content = bytearray(path.read_bytes())
    content[at] ^= 0xFF
    path.write_bytes(content)


def test_no_file_that_the_app_keeps_names_an_employee(desk, employer, clerk, clock):
    with diagnostics.logging_to(desk.folder):
        new_employees.add_new_employees(desk, employer, [pay_line(1)])
        assert file_one(desk, draft_payday(desk, employer, day=FRIDAY.replace(day=11)), clerk).filed
        upgrade = files.make(desk.store, files.Occasion.UPGRADE, clock.now()).path
        broken = backups.back_up(desk)
        spoil(broken, 0)
        aside = shutil.copy(broken, desk.folder / "set-aside-20260101-000000.sqlite3")
        was = broken.read_bytes()
        shutil.copy(upgrade, desk.folder / "restoring.sqlite3")
        assert {"practice-gateway.sqlite3", upgrade.name, broken.name} < set(naming(desk.folder, *PEOPLE))

        protect(desk)
        assert file_one(desk, draft_payday(desk, employer, [pay_line(7)]), clerk).filed
        backups.back_up_if_due(desk)
        backups.restore(desk.folder, upgrade, clock, key=desk.store.key)
    assert len(desk.sessions.practice.returns()) == 2
    assert Path(f"{desk.store.path}-wal").stat().st_size
    assert naming(desk.folder, *PEOPLE, PASSWORD, RECOVERY, desk.store.key.secret[2:-1]) == []
    with pytest.raises(Problem, match="cannot be changed"):
        desk.store.write("DELETE FROM lines")

    password.remove(desk)
    assert (lines(desk), unlock(desk.folder), len(desk.sessions.practice.returns())) == (4, None, 2)
    assert broken.read_bytes() == aside.read_bytes() == was
    assert all(files.is_usable(each.path) for each in backups.listed(desk.folder) if each.path != broken)


def test_it_opens_with_the_password_or_the_recovery_key_however_typed(desk, employer, monkeypatch):
    protect(desk)
    with pytest.raises(PasswordNeeded):
        Desk(desk.folder)
    for typed in (
        unicodedata.normalize("NFD", PASSWORD),
        RECOVERY.lower().replace("-", " ").replace("0", "O"),
    ):
        assert unlock(desk.folder, typed).secret == desk.store.key.secret
    password.change(desk, "another sample")
    for wrong in (PASSWORD, ""):
        with pytest.raises(WrongPassword):
            unlock(desk.folder, wrong)
    assert unlock(desk.folder, RECOVERY).secret == desk.store.key.secret
    monkeypatch.setenv("PAYDAY_PASSWORD", "another sample")
    with Desk(desk.folder) as again:
        assert lines(again) == 2


def test_a_wrong_password_changes_nothing_and_allows_no_restore(desk, employer, payday_command, monkeypatch):
    protect(desk)
    backup = backups.back_up(desk)
    desk.close()
    before = desk.store.path.read_bytes()
    for given, words in (("", "has a password"), ("sample wrong", "not the password")):
        monkeypatch.setenv("PAYDAY_PASSWORD", given)
        for command in (["list"], ["restore", backup]):
            result = payday_command(*command)
            assert result.exit_code == 1 and words in result.stderr and "damaged" not in result.stderr
    assert desk.store.path.read_bytes() == before and not list(desk.folder.glob("set-aside*"))


@pytest.mark.parametrize("at", [3, 200, 3 * 4096 + 9, -99])
def test_damage_is_called_damage_and_can_be_restored(desk, employer, clock, at):
    protect(desk)
    backup, key = backups.back_up(desk), desk.store.key
    desk.close()
    spoil(desk.store.path, at)
    with pytest.raises(Damaged):
        Desk(desk.folder, key=unlock(desk.folder, PASSWORD))
    assert backups.restore(desk.folder, backup, clock, key=key).name.startswith("set-aside")
    with Desk(desk.folder, key=key) as again:
        assert lines(again) == 2


def test_deep_damage_is_found_by_a_backup_and_by_reading(desk, employer, monkeypatch):
    protect(desk)
    page = desk.store.rows("SELECT rootpage FROM sqlite_master WHERE name = 'lines'")[0][0]
    desk.close()
    spoil(desk.store.path, page * 4096 - 500)
    monkeypatch.setattr(Store, "_CHECKED_AT_START", 0)
    for work in (backups.back_up, lines, password.remove):
        with Desk(desk.folder, key=desk.store.key) as again, pytest.raises(Damaged):
            work(again)


def test_a_damaged_key_file_is_mended_from_its_twin_and_never_called_a_wrong_password(desk, employer):
    protect(desk)
    first, twin = desk.folder / "password.key", desk.folder / "backups" / "password.key"
    spoil(first, 100)
    assert unlock(desk.folder, PASSWORD) and first.read_bytes() == twin.read_bytes()
    spoil(first, 100)
    twin.unlink()
    with pytest.raises(Problem, match="damaged or missing"):
        unlock(desk.folder, PASSWORD)
    first.unlink()
    assert unlock(desk.folder, RECOVERY).secret == desk.store.key.secret


def test_it_is_refused_while_another_process_has_the_data_open(desk, employer, monkeypatch):
    monkeypatch.setattr(converting, "_PATIENCE_MILLISECONDS", 10)
    script = (
        "from payday_desktop.workflows.desk import Desk; d = Desk(); d.store.rows('SELECT * FROM lines'); "
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": ROOT}
    with subprocess.Popen([sys.executable, "-c", script + "print(flush=True); input()"], **pipes) as other:
        other.stdout.readline()
        with pytest.raises(Problem, match="Another program"):
            protect(desk)
        other.communicate(b"\n")
    assert (unlock(desk.folder), lines(desk)) == (None, 2)


@pytest.mark.parametrize(("data", "own"), [(True, ""), (True, "its own words"), (False, "its own words")])
def test_the_password_alone_opens_a_copy_and_a_hand_over_elsewhere(
    desk, employer, tmp_path, clock, data, own
):
    if data:
        protect(desk)
    (stick := tmp_path / "stick").mkdir()
    copy = backups.back_up(desk, stick / "copy.sqlite3", password=own)
    handover.export(desk, employer, parcel := stick / "parcel.payday", QUIET, password=own)
    assert naming(stick, *PEOPLE) == []
    with Desk(tmp_path / "other", clock) as other:
        with pytest.raises(PasswordNeeded):
            handover.examine(other, parcel, QUIET)
        with pytest.raises(WrongPassword, match="not the password of"):
            backups.restore(other.folder, copy, clock, password="sample wrong")
        handover.take_in(other, parcel, QUIET, password=own or PASSWORD)
        assert lines(other) == 2
        other.store.write("DELETE FROM employers")
        backups.restore(other.folder, copy, clock, password=own or PASSWORD)
        assert lines(other) == 2
        spoil(copy, 50)
        with pytest.raises(Problem, match="is damaged"):
            backups.restore(other.folder, copy, clock, password=own or PASSWORD)


def test_the_backups_folder_opens_without_the_rest(desk, employer, tmp_path, clock):
    protect(desk)
    name = backups.back_up(desk).name
    stick = shutil.copytree(desk.folder / "backups", tmp_path / "stick")
    with Desk(tmp_path / "other", clock) as other:
        backups.restore(other.folder, stick / name, clock, password=RECOVERY)
        assert lines(other) == 2


def test_a_plain_backup_restored_under_a_password_is_encrypted(desk, employer, tmp_path, clock):
    plain = backups.back_up(desk, tmp_path / "plain.sqlite3")
    protect(desk)
    settings.remember(desk, "sample", "later")
    backups.restore(desk.folder, plain, clock, key=desk.store.key)
    assert (lines(desk), settings.preference(desk, "sample"), naming(desk.folder, *PEOPLE)) == (2, "", [])


def test_the_releases_data_can_be_encrypted(tmp_path):
    before = reading.read(ROOT / "tests/releases/1.0.0" / reading.DATABASE, tmp_path / "old")
    with reading.office(tmp_path / "a"), Desk(tmp_path / "old/data") as desk:
        name = desk.store.rows("SELECT cells ->> 'name' FROM lines LIMIT 1")[0][0]
        protect(desk)
        assert reading.facts(desk) == before
        assert naming(desk.folder, name) == []
        (upgrade,) = backups.listed(desk.folder)
        key = desk.store.key
    # The release's own tables, encrypted, are then upgraded.
    shutil.copy(upgrade.path, desk.store.path)
    with reading.office(tmp_path / "b"), Desk(tmp_path / "old/data", key=key) as desk:
        assert reading.facts(desk) == before
        assert naming(desk.folder, name) == []


def test_the_command_sets_changes_and_removes_it(desk, employer, payday_command, monkeypatch):
    desk.close()
    assert "at least 8" in payday_command("password", "set", input="short\nshort\n").stderr
    monkeypatch.setenv("PAYDAY_PASSWORD", PASSWORD)
    recovery_key = json.loads(payday_command("password", "set", "--json").stdout)["recovery_key"]
    monkeypatch.setenv("PAYDAY_PASSWORD", recovery_key)
    assert payday_command("password", "set", input="another sample\n" * 2).exit_code == 0
    monkeypatch.setenv("PAYDAY_PASSWORD", "another sample")
    assert len(json.loads(payday_command("list", "--json").stdout)["paydays"]) == 1
    assert payday_command("password", "remove").exit_code == 0
    assert naming(desk.folder, *PEOPLE) == ["payday.sqlite3"]


def test_without_a_password_sqlcipher_is_not_loaded():
    script = """import sys
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
desk = Desk()
backups.restore(desk.folder, backups.back_up(desk), desk.clock)
sys.exit("sqlcipher3" in sys.modules)"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, env=os.environ, check=True)
