"""A large draft's findings, kept so that it is not checked again at every step.

A stale finding could let a wrong figure go, so nothing here decides which changes matter. Every table gets
triggers that forget all findings at any write, whoever makes it. A table that is added later has no triggers
yet, but it changes SQLite's schema version, and findings are good only under the one they were kept with.
"""

import json
from collections.abc import Iterable
from dataclasses import fields
from operator import attrgetter
from typing import Any

from payday_desktop.domain.findings import Finding, Remedy, Severity
from payday_desktop.store.database import Store, to_json

_SCHEMA_VERSION = "(SELECT schema_version FROM pragma_schema_version)"
_NAMES = [each.name for each in fields(Finding)]


def get(store: Store, revision_id: int, basis: str) -> list[Finding] | None:
    sql = f"""SELECT findings FROM kept_findings
              WHERE revision_id = ? AND basis = ? AND schema_version = {_SCHEMA_VERSION}"""
    if rows := store.rows(sql, [revision_id, basis]):
        return [_finding(values) for values in json.loads(rows[0][0])]
    return None


def _finding(values: list[Any]) -> Finding:
    stored = dict(zip(_NAMES, values, strict=True))
    stored["severity"] = Severity(stored["severity"])
    stored["remedy"] = stored["remedy"] and Remedy(stored["remedy"])
    return Finding(**stored)


def keep(store: Store, revision_id: int, basis: str, findings: Iterable[Finding]) -> None:
    """`basis` stands for all that the findings depend on outside the database."""
    values = to_json(list(map(attrgetter(*_NAMES), findings)))
    with store.writing():
        _watch_every_table(store)
        sql = f"INSERT OR REPLACE INTO kept_findings VALUES (?, {_SCHEMA_VERSION}, ?, ?)"
        store.write(sql, [revision_id, basis, values])


def forget(store: Store) -> None:
    store.write("DELETE FROM kept_findings")


def _watch_every_table(store: Store) -> None:
    """Done here and not in a migration, so that it covers any table, and costs a small employer nothing."""
    sql = """SELECT name FROM sqlite_master
             WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name != 'kept_findings'"""
    watched = dict(map(tuple, store.rows("SELECT name, tbl_name FROM sqlite_master WHERE type = 'trigger'")))
    for (table,) in store.rows(sql):
        for event in ("insert", "update", "delete"):
            name = f"forget_findings_on_{event}_{table}"
            if watched.get(name) != table:
                # A table that was renamed took its triggers, and their names, with it.
                store.write(f'DROP TRIGGER IF EXISTS "{name}"')
                store.write(
                    f"""CREATE TRIGGER "{name}" AFTER {event} ON "{table}"
                        WHEN EXISTS (SELECT 1 FROM kept_findings) BEGIN DELETE FROM kept_findings; END"""
                )
