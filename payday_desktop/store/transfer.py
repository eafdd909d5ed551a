"""Copying one employer between databases by following foreign keys, so that any new table comes too."""

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from graphlib import TopologicalSorter

from payday_desktop.domain.progress import Progress
from payday_desktop.i18n import tr
from payday_desktop.store import kept_findings
from payday_desktop.store.database import Store

_ROOT = "employers"

# These name other businesses, or describe this computer. IR gives the client lists again on request.
STAYS_BEHIND = frozenset({"client_lists", "client_links", "client_names", "handovers"})
_ONLY = {"attempts": "kind != 'client'"}


@dataclass(frozen=True, slots=True)
class _Table:
    columns: list[str]
    key: list[str]
    references: dict[str, tuple[str, str]]
    """For each foreign key's column, the table and column it refers to."""
    numbered: bool
    """Its key is a row id of its own, which means nothing in another database."""
    has_rowid: bool


def _describe(db: sqlite3.Connection, name: str, has_rowid: bool) -> _Table:
    columns = db.execute("SELECT name, type, pk FROM pragma_table_info(?)", [name]).fetchall()
    keys = db.execute('SELECT "from", "table", "to" FROM pragma_foreign_key_list(?)', [name])
    references = {column: (parent, target or "id") for column, parent, target in keys}
    key = [(column, kind) for column, kind, place in columns if place]
    numbered = len(key) == 1 and key[0][1] == "INTEGER" and key[0][0] not in references
    return _Table([each[0] for each in columns], [each[0] for each in key], references, numbered, has_rowid)


def employer_tables(store: Store) -> dict[str, _Table]:
    """The tables that travel with an employer, parents first."""
    listed = store.rows("SELECT name, wr FROM pragma_table_list WHERE schema = 'main' AND type = 'table'")
    every = {name: _describe(store.connection, name, not without) for name, without in listed}
    parents = {name: {parent for parent, _ in every[name].references.values()} - {name} for name in every}
    owned: dict[str, _Table] = {}
    for name in TopologicalSorter(parents).static_order():
        if name == _ROOT or (parents[name] & owned.keys() and name not in STAYS_BEHIND):
            owned[name] = every[name]
    return owned


def belonging(tables: Mapping[str, _Table], name: str) -> str:
    """An SQL condition for a table's rows that belong to the employer ?1."""
    if name == _ROOT:
        return "id = ?1"
    routes = " OR ".join(
        f'"{column}" IN (SELECT "{target}" FROM "{parent}" WHERE {belonging(tables, parent)})'
        for column, (parent, target) in tables[name].references.items()
        if parent in tables and parent != name
    )
    return f"({routes}) AND {_ONLY.get(name, 'TRUE')}"


def _last_id(store: Store, name: str) -> int:
    """Ids that were used and deleted count too."""
    sql = f"""SELECT max(coalesce((SELECT max(rowid) FROM "{name}"), 0),
                         coalesce((SELECT seq FROM sqlite_sequence WHERE name = ?), 0))"""
    return int(store.rows(sql, [name])[0][0])


@contextmanager
def unguarded(store: Store) -> Iterator[None]:
    """A transaction without the triggers that lock filed history. No other connection sees them missing."""
    with store.writing() as db:
        # Their triggers go too, and a finding can name someone whose records are about to be removed.
        kept_findings.forget(store)
        triggers = store.rows("SELECT name, sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid")
        for name, _ in triggers:
            db.execute(f'DROP TRIGGER "{name}"')
        db.execute("PRAGMA defer_foreign_keys = ON")
        yield
        for _, sql in triggers:
            db.execute(sql)


def copy_employer(source: Store, employer_id: int, target: Store, progress: Progress) -> int:
    """Copy an employer's rows under new ids, in the same order, and give its id in `target`.

    Call it within `unguarded(target)`. Only the target's schema is trusted to name tables and columns.
    """
    tables = employer_tables(target)
    shifts: dict[tuple[str, str], int] = {}
    for done, (name, table) in enumerate(tables.items()):
        progress.step(tr("Copying the employer's records"), done, len(tables))
        rows = f'FROM "{name}" WHERE {belonging(tables, name)}'
        if table.numbered:
            first = source.rows(f"SELECT coalesce(min(rowid), 1) {rows}", [employer_id])[0][0]
            shifts[name, table.key[0]] = _last_id(target, name) + 1 - first
        for column, referred in table.references.items():
            shifts[name, column] = shifts.get(referred, 0)
        values = ", ".join(
            f'"{name}"."{column}"' + (f" + {shift:d}" if (shift := shifts.get((name, column))) else "")
            for column in table.columns
        )
        order = " ORDER BY rowid" if table.has_rowid else ""
        target.connection.executemany(
            f'INSERT INTO "{name}" VALUES ({", ".join("?" * len(table.columns))})',
            source.connection.execute(f"SELECT {values} {rows}{order}", [employer_id]),
        )
    return employer_id + shifts[_ROOT, "id"]


def sent(store: Store, employer_id: int, *, rejected_too: bool = False) -> set[tuple[str, str]]:
    """What IR has, or may have, been told from this database, in terms that hold in any copy of it."""
    sql = f"""SELECT subject, started_at FROM attempts
              WHERE employer_id = ? AND (? OR state != 'rejected') AND {_ONLY["attempts"]}"""
    return {(subject, started_at) for subject, started_at in store.rows(sql, [employer_id, rejected_too])}
