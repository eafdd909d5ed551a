"""Employers in the database."""

import json
import sqlite3
from dataclasses import replace

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import from_stored, to_stored
from payday_desktop.i18n import tr
from payday_desktop.store.database import Store, to_json

_COLUMNS = ("ird", "account_id", "gateway", "name")


def from_row(row: sqlite3.Row) -> Employer:
    return from_stored(Employer, json.loads(row["cells"]) | {name: row[name] for name in ("id", *_COLUMNS)})


def everyone(store: Store) -> list[Employer]:
    found = map(from_row, store.rows("SELECT * FROM employers ORDER BY id"))
    return sorted(found, key=lambda each: folded(each.name))


def get(store: Store, employer_id: int) -> Employer:
    if rows := store.rows("SELECT * FROM employers WHERE id = ?", [employer_id]):
        return from_row(rows[0])
    raise Problem(tr("That employer is no longer on this computer."))


def save(store: Store, employer: Employer) -> Employer:
    cells = {name: value for name, value in to_stored(employer).items() if name not in ("id", *_COLUMNS)}
    columns = {name: getattr(employer, name) for name in _COLUMNS} | {"cells": to_json(cells)}
    if employer.id:
        store.update("employers", employer.id, **columns)
        return employer
    with store.writing() as db:
        return replace(employer, id=db.table("employers").insert(columns).last_rowid or 0)


def has_filed(store: Store, employer_id: int) -> bool:
    sql = """SELECT 1 FROM attempts WHERE employer_id = ?1 AND state != 'rejected'
        UNION ALL SELECT 1 FROM returns JOIN revisions ON return_id = returns.id
        WHERE employer_id = ?1 AND state NOT IN ('draft', 'rejected') LIMIT 1"""
    return bool(store.rows(sql, [employer_id]))


def remove(store: Store, employer_id: int) -> None:
    store.write("DELETE FROM employers WHERE id = ?", [employer_id])
