import sqlite3
import zipfile
import zlib
from contextlib import closing
from datetime import timedelta

import pytest

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import State
from payday_desktop.files import handover as handover_file
from payday_desktop.simulator import Fault
from payday_desktop.store import journal, transfer
from payday_desktop.store.database import Store
from payday_desktop.workflows.admin import employers, settings
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import filing, returns
from tests.support.bureau import CLIENT, add_bureau, link
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line

LAST_WEEK = FRIDAY - timedelta(days=7)


@pytest.fixture
def there(tmp_path, clock):
    with Desk(tmp_path / "other computer", clock) as opened:
        yield opened


@pytest.fixture
def path(tmp_path):
    return tmp_path / "sample.payday"


def file(desk, clerk, *stored):
    return filing.file(desk, [each.id for each in stored], clerk).results


def history(desk, employer):
    stored = returns.of_employer(desk, employer)
    return (
        [(each.uid, each.state, each.submission_key, returns.contents(desk, each)) for each in stored],
        [
            (each.title, each.state, returns.exchange(desk, each))
            for each in journal.history(desk.store, employer.id)
        ],
        [each.employee for each in employees.listed(desk, employer)],
    )


def unpacked(path):
    database = path.with_suffix(".sqlite3")
    handover_file.unpack(path, database, QUIET)
    return database


def tampered(path, sql):
    database = unpacked(path)
    with closing(sqlite3.connect(database, isolation_level=None)) as connection:
        connection.execute(sql)
    handover_file.pack(database, path)


def test_the_whole_history_arrives_beside_what_is_there_and_stays_locked(
    desk, there, employer, gateway, clerk, path
):
    neighbour = add_employer(there, gateway.url, ird=ird_number(50))
    file(there, clerk, draft_payday(there, neighbour))
    file(desk, clerk, draft_payday(desk, employer, day=LAST_WEEK))
    draft_payday(desk, employer, 3)
    new_employees.add_new_employees(desk, employer, [pay_line()])
    ours, theirs = history(desk, employer), history(there, neighbour)

    handover.export(desk, employer, path, QUIET)
    parcel = handover.examine(there, path, QUIET)
    arrived = handover.take_in(there, path, QUIET)

    assert (parcel.filed, parcel.unfiled, parcel.replaces) == (1, 1, None)
    assert (history(there, arrived), history(there, neighbour)) == (ours, theirs)
    assert there.store.rows("PRAGMA foreign_key_check") == []
    with pytest.raises(Problem, match="cannot be changed"):
        there.store.write("DELETE FROM lines")
    assert not list(there.folder.glob("hand-over*"))


def test_the_file_holds_no_byte_of_another_employer_and_no_secret(desk, gateway, clerk, path):
    bureau = add_bureau(desk, gateway)
    settings.save(desk, settings.saved(desk).typed("client_id", "our-client-id"))
    settings.save_client_secret(desk, "our-client-secret")
    other = add_employer(desk, gateway.url, name="Zebra Holdings", ird=CLIENT)
    file(desk, clerk, draft_payday(desk, other, [pay_line(77, name="Zebedee")]), draft_payday(desk, bureau))
    link(desk, bureau, name="Zebra Holdings")

    handover.export(desk, bureau, path, QUIET)

    database = unpacked(path)
    with closing(sqlite3.connect(database)) as connection:
        messages = [zlib.decompress(each) for (each,) in connection.execute("SELECT deflated FROM messages")]
    everything = b"".join([database.read_bytes(), *messages])
    token = desk.sessions.current(gateway.url).value
    assert messages and b"Sample Person 1" in everything
    for private in ("Zeb", CLIENT, ird_number(77), "our-client", token, str(desk.folder)):
        assert private.encode() not in everything


def test_every_table_travels_unless_it_is_known_to_stay(desk):
    tables = {name for (name,) in desk.store.rows("SELECT name FROM sqlite_master WHERE type = 'table'")}
    staying = tables - transfer.employer_tables(desk.store).keys() - transfer.STAYS_BEHIND
    assert staying == {
        "_sqlite_migrations",
        "sqlite_sequence",
        "settings",
        "added_rates",
        "column_choices",
        "kept_findings",
    }


def test_a_table_added_later_is_copied_by_its_foreign_keys(desk, there, employer, gateway):
    for each in (desk, there):
        each.store.write("CREATE TABLE notes (id INTEGER PRIMARY KEY, about REFERENCES returns, words TEXT)")
        other = draft_payday(each, add_employer(each, gateway.url, ird=ird_number(50)))
        each.store.insert("notes", about=other.id, words="theirs")
    desk.store.insert("notes", about=draft_payday(desk, employer).id, words="ours")
    with transfer.unguarded(there.store):
        arrived = transfer.copy_employer(desk.store, employer.id, there.store, QUIET)
    notes = there.store.rows(
        "SELECT words, employer_id = ? FROM notes JOIN returns ON returns.id = about", [arrived]
    )
    assert list(map(tuple, notes)) == [("theirs", 0), ("ours", 1)]


def test_only_one_computer_files_a_draft_that_both_have(desk, there, employer, gateway, clerk, clock, path):
    draft = draft_payday(desk, employer)
    handover.export(desk, employer, path, QUIET)
    assert "handed over" in file(desk, clerk, draft)[0].message
    assert gateway.returns() == []

    (theirs,) = returns.of_employer(there, handover.take_in(there, path, QUIET))
    assert theirs.doubtful and file(there, clerk, theirs)[0].filed
    clock.sleep(2 * 3600)
    handover.take_back(desk, employer)
    assert file(desk, clerk, draft)[0].filed
    assert len(gateway.returns()) == 1


def test_the_receiver_asks_ir_before_sending(desk, there, employer, gateway, clerk, clock, path):
    gateway.fail(Fault.REPLY_LOST)
    (lost,) = file(desk, clerk, draft_payday(desk, employer, day=LAST_WEEK))
    assert lost.stored.state == State.UNCONFIRMED
    draft = draft_payday(desk, employer)
    new_employees.add_new_employees(desk, employer, [pay_line()])
    handover.export(desk, employer, path, QUIET)
    handover.take_back(desk, employer)
    file(desk, clerk, draft)
    clock.sleep(2 * 3600)

    arrived = handover.take_in(there, path, QUIET)
    assert {each.ledger.knowledge.name for each in employees.listed(there, arrived)} == {"DOUBTFUL"}
    assert all(each.filed for each in file(there, clerk, *returns.of_employer(there, arrived)))
    assert len(gateway.returns()) == 2


def test_an_employer_can_come_back_but_not_from_a_stale_file(desk, there, employer, clerk, path):
    stale = path.with_name("stale.payday")
    draft_payday(desk, employer)
    handover.export(desk, employer, stale, QUIET)
    theirs = handover.take_in(there, stale, QUIET)
    with pytest.raises(Problem, match="already kept"):
        handover.take_in(there, stale, QUIET)
    file(there, clerk, *returns.of_employer(there, theirs))
    handover.export(there, theirs, path, QUIET)

    back = handover.take_in(desk, path, QUIET)

    assert employers.everyone(desk) == [back] and employers.handed_at(desk, back) is None
    assert history(desk, back) == history(there, theirs)
    with pytest.raises(Problem, match="knows nothing of"):
        handover.take_in(there, stale, QUIET)


def test_a_file_that_cannot_be_written_hands_nothing_over(desk, employer, tmp_path):
    for target in (tmp_path / "no folder" / "x.payday", desk.store.path):
        with pytest.raises(Problem, match=r"could not be written|outside the data folder"):
            handover.export(desk, employer, target, QUIET)
    assert employers.handed_at(desk, employer) is None


def test_cancelling_halfway_leaves_nothing_and_keeps_the_triggers(desk, there, employer, path):
    class Impatient(Progress):
        def show(self, text, done, total):
            self.cancelled = done > 2

    handover.export(desk, employer, path, QUIET)
    schema = list(map(tuple, there.store.rows("SELECT sql FROM sqlite_master")))
    with pytest.raises(Cancelled):
        handover.take_in(there, path, Impatient())
    assert employers.everyone(there) == []
    assert list(map(tuple, there.store.rows("SELECT sql FROM sqlite_master"))) == schema


def test_a_damaged_file_is_refused_or_still_reads_the_same(desk, there, employer, path):
    draft_payday(desk, employer)
    handover.export(desk, employer, path, QUIET)
    whole, parcel = path.read_bytes(), handover.examine(there, path, QUIET)
    places = [*range(0, 46, 2), *range(46, len(whole), 499), *range(len(whole) - 84, len(whole), 2)]
    flipped = (whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :] for at in places)
    refused = 0
    for damaged in (b"", b"name,ird\n", whole[:-9], *flipped):
        path.write_bytes(damaged)
        try:
            assert handover.examine(there, path, QUIET) == parcel
        except Problem as problem:
            refused += 1
            assert str(path) in str(problem)
    assert refused > 20


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('payday', 'm999')", "newer version"),
        ("DELETE FROM employers", "not a hand-over"),
        ("DROP TABLE messages", "not a hand-over"),
        ("UPDATE revisions SET header = '['", "not a hand-over"),
        ("UPDATE employers SET gateway = 'https://gateway.example'", "not one of IR's gateways"),
    ],
)
def test_a_file_that_is_not_right_changes_nothing(desk, there, employer, path, sql, words):
    draft_payday(desk, employer)
    handover.export(desk, employer, path, QUIET)
    tampered(path, sql)
    with pytest.raises(Problem, match=words):
        handover.take_in(there, path, QUIET)
    assert employers.everyone(there) == []


def test_a_backup_or_another_archive_is_not_a_hand_over(there, path):
    Store(path).close()
    with pytest.raises(Problem, match="not a hand-over"):
        handover.take_in(there, path, QUIET)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("notes.txt", "hello")
    with pytest.raises(Problem, match="not a hand-over"):
        handover.take_in(there, path, QUIET)


def test_a_file_past_the_limit_is_refused(desk, there, employer, path, monkeypatch):
    handover.export(desk, employer, path, QUIET)
    monkeypatch.setattr(handover_file, "MOST_BYTES", 1000)
    with pytest.raises(Problem, match="limit"):
        handover.take_in(there, path, QUIET)
