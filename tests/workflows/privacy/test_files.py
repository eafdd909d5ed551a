"""Who can read what is saved, what a crash leaves, and a folder that cannot be written."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from payday_desktop import leftovers
from payday_desktop.domain.errors import Problem
from payday_desktop.files import saving
from payday_desktop.store import backups as files
from payday_desktop.workflows.admin import backups, settings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy.unlocking import Key, unlock
from tests.support.folders import full, read_only
from tests.support.history import filed_payday
from tests.support.office import add_employer
from tests.support.privacy import PASSWORD, naming, protect

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes or size limits")


@posix_only
def test_a_saved_file_is_its_owners_alone(tmp_path):
    (path := tmp_path / "wages.csv").touch(mode=0o644)
    path.with_name("wages.csv.partial").touch(mode=0o644)
    saving.save(path, b"pay")
    assert path.stat().st_mode & 0o777 == 0o600


def test_what_a_crash_leaves_is_cleared_but_not_while_it_is_in_use(desk, tmp_path):
    script = """import sys, pathlib
from payday_desktop.files.saving import replacing
from payday_desktop.workflows.desk import Desk
with Desk() as desk, replacing(pathlib.Path(sys.argv[1])) as partial:
    (desk.folder / "hand-over-x").mkdir()
    (desk.folder / "hand-over-x" / "employer.sqlite3").touch()
    print(flush=True)
    input()"""
    (others := tmp_path / "another program's.partial").touch()
    command = [sys.executable, "-c", script, str(tmp_path / "Sample Private.pdf")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": Path(__file__).parents[3]}
    left = [tmp_path / "Sample Private.pdf.partial", desk.folder / "hand-over-x"]
    with subprocess.Popen(command, **pipes) as other:
        other.stdout.readline()
        leftovers.clear(desk.folder)
        assert all(map(Path.exists, left))
        other.kill()
    assert naming(desk.folder, "Sample Private") == []
    Desk(desk.folder).close()
    assert not any(map(Path.exists, left)) and not list(desk.folder.glob("busy-*")) and others.exists()


@posix_only
@pytest.mark.parametrize("trouble", [read_only, full])
@pytest.mark.parametrize(
    ("encrypted", "crashed"), [(False, False), (False, True), (True, False), (True, True)]
)
def test_the_clerk_can_still_look_and_save_a_backup_elsewhere(desk, trouble, encrypted, crashed):
    if encrypted:
        protect(desk)
    filed_payday(desk, add_employer(desk, "practice"))
    backups.back_up(desk)
    if not crashed:
        desk.close()
    with TemporaryDirectory() as name:
        (root := Path(name)).chmod(0o777)
        folder = shutil.copytree(desk.folder, root / "data", ignore=shutil.ignore_patterns("*-shm"))
        with trouble(folder):
            stuck = Desk(folder, key=unlock(folder, PASSWORD))
            assert len(stuck.store.rows("SELECT * FROM lines")) == 2
            assert "full or read-only" in stuck.location_warning
            with pytest.raises(Problem, match="could not be stored"):
                settings.remember(stuck, "sample", "refused")
            assert len(stuck.store.rows("SELECT * FROM lines")) == 2
            if trouble is read_only:
                backups.back_up(stuck, root / "copy.sqlite3")
        # The size limit holds for every disk.
        if trouble is full:
            backups.back_up(stuck, root / "copy.sqlite3")
        assert files.is_usable(root / "copy.sqlite3", Key.of_password(PASSWORD) if encrypted else None)
        with stuck:
            settings.remember(stuck, "sample", "kept")
            assert (len(stuck.store.rows("SELECT * FROM lines")), stuck.location_warning) == (2, "")
