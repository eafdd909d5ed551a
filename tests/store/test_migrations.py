import json
import sqlite3
from contextlib import closing
from importlib import import_module
from pathlib import Path

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.store import migrations
from payday_desktop.store.database import FILE_NAME, pending_steps
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns

# Each step, with rows as that version wrote them. They must come through every later step.
RELEASED_ROWS = {
    "m001_returns": [
        "employers VALUES (1, '049091850', '', 'practice', 'Old', '{}')",
        "returns (id, employer_id, uid, form, day) VALUES (1, 1, 'abc', 'payday', '2026-12-18')",
        """revisions (id, return_id, number, purpose, header, line_count, totals)
           VALUES (1, 1, 1, 'original', '{"pay_date":"2026-12-18"}', 1, '{"gross":50001}')""",
        f"lines VALUES (1, 1, '{json.dumps({'position': 1, 'name': 'Sample Person', 'gross': 50001})}')",
    ],
    "m002_employees": [
        """employees (id, employer_id, uid, ird_number, search, status, cells, ledger)
           VALUES (1, 1, 'def', '000000000', 'sample', 'new', '{}', '{}')""",
        "notices VALUES (1, 1, '7', '2026-12-01', 'new', '{}')",
    ],
    "m003_pay_settings": ["pay_settings VALUES (1, 'def', 'tax_code', '2026-04-01', NULL, 'M')"],
    "m004_imports": ["column_choices VALUES ('pay', 'abc', '[]')"],
    "m005_clients": ["client_names VALUES (1, '049098576', 'Sample Client')"],
    "m006_obligations": ["obligations VALUES (1, 'gst', '2026-11-30', '2027-01-15', 'Expected')"],
}
STEPS = migrations.step_names()


def rows_of(step):
    """A later step has its own test file, whose `ROWS`, if it has any, are as above."""
    if step in RELEASED_ROWS:
        return RELEASED_ROWS[step]
    return getattr(import_module(f"tests.store.migrations.test_{step}"), "ROWS", [])


def dumped(path):
    with closing(sqlite3.connect(path)) as connection:
        return list(connection.iterdump())


@pytest.fixture
def written_by(tmp_path, monkeypatch):
    """Makes the data folder as the version whose last step this was."""

    def write(last):
        steps, folder = STEPS[: STEPS.index(last) + 1], tmp_path / "old"
        with monkeypatch.context() as patch:
            patch.setattr(migrations, "step_names", lambda: steps)
            with Desk(folder) as desk:
                for row in (row for step in steps for row in rows_of(step)):
                    desk.store.write(f"INSERT INTO {row}")
        return folder

    return write


def test_every_migration_has_a_test():
    tested = {path.stem.removeprefix("test_") for path in Path(__file__).parent.glob("migrations/test_*.py")}
    assert tested | RELEASED_ROWS.keys() == set(STEPS), "add tests/store/migrations/test_<step>.py"


@pytest.mark.parametrize("last", STEPS)
def test_each_version_is_backed_up_and_upgraded_with_its_data(written_by, last):
    folder = written_by(last)
    before = dumped(folder / FILE_NAME)
    with Desk(folder) as desk:
        (stored,) = returns.of_employer(desk, employers.get(desk, 1))
        assert [(line.name, line.gross) for line in returns.contents(desk, stored).lines] == [
            ("Sample Person", 500_01)
        ]
        tables = [row.split()[0] for step in STEPS[: STEPS.index(last) + 1] for row in rows_of(step)]
        for table in tables:
            assert len(desk.store.rows(f"SELECT * FROM {table}")) == tables.count(table)
        assert desk.store.rows("PRAGMA foreign_key_check") == []
    assert pending_steps(folder / FILE_NAME) == []
    made = [(each.occasion, dumped(each.path)) for each in backups.listed(folder)]
    assert made == ([] if last == STEPS[-1] else [("upgrade", before)])


def test_a_failed_step_stops_the_app_and_undoes_the_steps_before(written_by, monkeypatch):
    folder = written_by(STEPS[0])
    before = dumped(folder / FILE_NAME)
    last = import_module(f"{migrations.__name__}.{STEPS[-1]}")
    monkeypatch.setattr(last, "apply", lambda db: migrations.run(db, "CREATE TABLE half (way)", "NONSENSE"))
    with pytest.raises(Problem, match="could not be upgraded"):
        Desk(folder)
    assert dumped(folder / FILE_NAME) == before


def test_no_upgrade_without_its_backup(written_by):
    folder = written_by(STEPS[0])
    (folder / "backups").touch()
    with pytest.raises(Problem, match="cannot be used"):
        Desk(folder)
    assert pending_steps(folder / FILE_NAME) == STEPS[1:]


def test_an_old_backup_is_upgraded_as_it_is_restored(written_by, desk, clock):
    source = written_by(STEPS[0]) / FILE_NAME
    before = source.read_bytes()
    backups.restore(desk.folder, source, clock)
    assert (pending_steps(desk.store.path), returns.get(desk, 1).doubtful) == ([], True)
    assert source.read_bytes() == before
