"""Real processes, killed at each step of setting and removing a password."""

import os
import shutil
import subprocess
import sys
from contextlib import closing
from itertools import count
from pathlib import Path

import pytest

from payday_desktop.store.connecting import read_only
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import unlocking
from tests.support.history import filed_payday
from tests.support.office import add_employer
from tests.support.privacy import PASSWORD, RECOVERY, naming, protect

ROOT = Path(__file__).parents[3]


def rows(path, key):
    with closing(read_only(path, key)) as db:
        schema = sorted(db.execute("SELECT type, name, sql FROM sqlite_master").fetchall(), key=repr)
        tables = {
            name: db.execute(f"SELECT * FROM {name}").fetchall()
            for kind, name, _ in schema
            if kind == "table"
        }
        return schema, tables, db.execute("PRAGMA user_version").fetchone()


@pytest.mark.parametrize("command", ["set", "remove"])
def test_a_kill_at_any_step_loses_nothing(tmp_path, clock, command):
    start = tmp_path / "start"
    with Desk(start, clock) as desk:
        filed_payday(desk, add_employer(desk, "practice"))
        backup = backups.back_up(desk).relative_to(start)
        expected = rows(desk.store.path, None)
        if command == "remove":
            protect(desk)
    outcomes = []
    for step in count(1):
        folder = shutil.copytree(start, tmp_path / str(step))
        run = subprocess.run(
            [sys.executable, "-m", "tests.support.converting", str(step), "password", command],
            env=os.environ | {"PAYDAY_DATA": str(folder), "PAYDAY_PASSWORD": PASSWORD},
            cwd=ROOT,
            capture_output=True,
        )
        assert run.returncode != 1, run.stderr
        key = unlocking.unlock(folder, PASSWORD if step % 2 else RECOVERY)
        Desk(folder, clock, key=key).close()
        assert rows(folder / "payday.sqlite3", key) == rows(folder / backup, key) == expected, step
        assert not list(folder.rglob("*.partial")), step
        assert bool(naming(folder, "Sample Person")) == (key is None), step
        outcomes.append(key is not None)
        if run.returncode == 0:
            break
    assert len(outcomes) > 8
    assert outcomes == sorted(outcomes, reverse=command == "remove") and len(set(outcomes)) == 2
