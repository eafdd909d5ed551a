"""Whatever only a newer version could have stored is refused: never left out, and never a crash."""

import json
import sqlite3
from contextlib import closing

import pytest

from payday_desktop.domain.errors import NewerRecord
from payday_desktop.domain.progress import QUIET
from payday_desktop.files.handover import pack
from payday_desktop.store.database import TooNew
from payday_desktop.store.migrations import RECORD_FORMAT
from payday_desktop.workflows.admin import backups, employers, settings
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from tests.support.office import add_employer, draft_payday
from tests.support.staff import hire


def adding(table, column, value="1", at="$.novelty"):
    return f"UPDATE {table} SET {column} = json_set({column}, '{at}', json('{value}'))"


NEXT_FORMAT = f"PRAGMA user_version = {RECORD_FORMAT + 1}"
IN_A_PAYDAY = {
    "line": adding("lines", "cells"),
    "unreadable text": adding("lines", "cells", '[["novelty", "x", "why"]]', "$.unreadable"),
    "typed-over figure": adding("lines", "cells", '["novelty"]', "$.overridden"),
    "header": adding("revisions", "header"),
    "reason": adding("revisions", "reason"),
    "form": "UPDATE returns SET form = 'novelty'",
    "employer": adding("employers", "cells"),
}
ANYWHERE = IN_A_PAYDAY | {
    "format": NEXT_FORMAT,
    "employee": adding("employees", "cells"),
    "ledger": adding("employees", "ledger"),
    "employee as told": adding("employees", "ledger", '{"novelty": 1}', "$.told"),
    "pay setting": "INSERT INTO pay_settings VALUES (1, 'abc', 'novelty', '2026-04-01', NULL, '1')",
    "notice": """INSERT INTO notices VALUES (1, 1, '7', '', 'new', '{"novelty": 1}')""",
    "settings": """INSERT INTO settings VALUES ('gateway', '{"novelty": 1}')""",
    "entry of a list": """UPDATE returns SET form = 'gst'; DELETE FROM lines;
                          UPDATE revisions SET header = '{"transfers": [{"novelty": 1}]}'""",
}


def alter(path, sql):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(sql)


@pytest.fixture
def filled(desk):
    employer = add_employer(desk, "practice")
    draft_payday(desk, employer)
    hire(desk, employer)
    return desk


@pytest.mark.parametrize("where", IN_A_PAYDAY)
def test_an_unknown_field_is_named_and_nothing_is_sent(filled, payday_command, where):
    alter(filled.store.path, IN_A_PAYDAY[where])
    for command in (["list"], ["file", 1]):
        result = payday_command(*command, "--json")
        said = json.dumps(json.loads(result.stdout))
        assert result.exit_code == 1 and "newer version" in said and "novelty" in said
    assert filled.store.rows("SELECT * FROM attempts WHERE kind = 'return'") == []


@pytest.mark.parametrize("where", ANYWHERE)
def test_a_newer_backup_or_hand_over_file_changes_nothing(filled, tmp_path, clock, where):
    backup, parcel = backups.back_up(filled, tmp_path / "backup.sqlite3"), tmp_path / "sample.payday"
    alter(backup, ANYWHERE[where])
    pack(backup, parcel)
    with Desk(tmp_path / "there", clock) as there:
        with pytest.raises(TooNew, match=r"backup\.sqlite3"):
            backups.restore(there.folder, backup, clock)
        with pytest.raises(TooNew, match=r"sample\.payday"):
            handover.take_in(there, parcel, QUIET)
        assert employers.everyone(there) == []


def test_a_garbled_record_does_not_stop_a_restore(filled, tmp_path, clock):
    backup = backups.back_up(filled, tmp_path / "backup.sqlite3")
    alter(backup, "UPDATE lines SET cells = '['")
    backups.restore(filled.folder, backup, clock)
    assert filled.store.rows("SELECT cells FROM lines")[0][0] == "["


def test_a_newer_format_is_not_opened_nor_written_to_if_open_already(desk):
    alter(desk.store.path, NEXT_FORMAT)
    with pytest.raises(TooNew):
        Desk(desk.folder)
    with pytest.raises(TooNew):
        settings.remember(desk, "sample", "value")
    assert settings.preference(desk, "sample") == ""


def test_unknown_settings_are_refused(desk):
    alter(desk.store.path, ANYWHERE["settings"])
    with pytest.raises(NewerRecord, match="novelty"):
        settings.current(desk)
