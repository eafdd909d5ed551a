"""A moment's lock, as antivirus or OneDrive takes, fails nothing. On Windows the lock is real."""

import os
import sys
import threading
from pathlib import Path

import pytest

from payday_desktop import renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.files import saving
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.submission import returns
from tests.support.office import draft_payday


@pytest.fixture
def refusals(monkeypatch):
    """Holds each file open for a moment as it is first renamed, and lists the renames that were refused."""
    replace, held, refused = os.replace, {}, []

    def scanned(source, target):
        if source not in held:
            held[source] = Path(source).open("rb")  # noqa: SIM115
        try:
            if sys.platform != "win32" and not held[source].closed:
                raise PermissionError(13, "The file is being used by another process")
            replace(source, target)
        except PermissionError:
            refused.append(Path(source).name)
            threading.Timer(0.03, held[source].close).start()
            raise

    monkeypatch.setattr(os, "replace", scanned)
    return refused


def test_saving_waits(refusals, tmp_path):
    (path := tmp_path / "pay.csv").write_bytes(b"old")
    saving.save(path, b"new")
    assert set(refusals) == {"pay.csv.partial"}
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"new"]


def test_backing_up_and_restoring_over_damaged_data_wait(desk, employer, clock, refusals):
    kept = draft_payday(desk, employer)
    backup = backups.back_up(desk)
    desk.store.close()
    desk.store.path.write_bytes(b"damaged" * 1000)
    backups.restore(desk.folder, backup, clock)
    assert {f"{backup.name}.partial", desk.store.path.name} < set(refusals)
    assert [each.id for each in returns.of_employer(desk, employer)] == [kept.id]


def test_a_lock_that_lasts_is_reported_and_the_old_file_is_kept(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "The file is being used by another process")

    (path := tmp_path / "pay.csv").write_bytes(b"old")
    monkeypatch.setattr(os, "replace", locked)
    monkeypatch.setattr(renaming, "PAUSES", [0, 0])
    with pytest.raises(Problem, match="Close it if it is open"):
        saving.save(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_another_failure_is_not_waited_for(tmp_path, monkeypatch):
    monkeypatch.setattr("time.sleep", lambda _: pytest.fail("it waited"))
    with pytest.raises(FileNotFoundError):
        renaming.replace(tmp_path / "missing", tmp_path / "other")
