import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.store import backups
from payday_desktop.store.backups import KEPT_OF_EACH_OCCASION, Occasion
from payday_desktop.workflows.admin.backups import back_up


def test_rotation_drops_only_the_oldest_of_its_own_kind(desk, clock):
    upgrade = backups.make(desk.store, Occasion.UPGRADE, clock.now())
    own = upgrade.path.with_name("payday-my-own-copy.sqlite3")
    own.touch()
    made = []
    for _ in range(KEPT_OF_EACH_OCCASION + 2):
        clock.sleep(60)
        made.insert(0, backups.make(desk.store, Occasion.MANUAL, clock.now()))
    assert backups.listed(desk.store.path) == [*made[:KEPT_OF_EACH_OCCASION], upgrade]
    assert own.exists()

    clock.sleep(-86400)
    assert backups.make(desk.store, Occasion.MANUAL, clock.now()).path.exists(), "the clock was put back"


@pytest.mark.parametrize("name", ["missing/copy", "data", "data/payday.sqlite3"])
def test_a_place_that_will_not_do_is_refused(desk, tmp_path, name):
    with pytest.raises(Problem, match=r"could not be written|data file itself"):
        back_up(desk, tmp_path / name)
    assert not list(tmp_path.rglob("*.partial"))


def test_a_copy_that_runs_out_of_room_spares_the_one_before(desk, tmp_path, monkeypatch):
    target = back_up(desk, tmp_path / "copy")
    before, connect = target.read_bytes(), backups.connect

    def cramped(path, key):
        connection = connect(path, key)
        connection.execute("PRAGMA max_page_count = 2")
        return connection

    monkeypatch.setattr(backups, "connect", cramped)
    with pytest.raises(Problem, match=r"copy could not be written: .*full"):
        back_up(desk, target)
    assert (target.read_bytes(), list(tmp_path.glob("*.partial"))) == (before, [])
