import pytest

from payday_desktop.store import database
from payday_desktop.store.migrations import RECORD_FORMAT, step_names


def test_the_steps_end_at_the_format_that_this_version_reads(desk):
    assert desk.store.rows("PRAGMA user_version")[0][0] == RECORD_FORMAT


def test_a_version_without_the_step_refuses_the_file(desk, monkeypatch):
    earlier = [name for name in step_names() if name != "m007_record_format"]
    monkeypatch.setattr(database, "step_names", lambda: earlier)
    with pytest.raises(database.TooNew):
        database.pending_steps(desk.store.path)
