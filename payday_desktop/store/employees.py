"""Employees in the database, each with the ledger of what IR has been told."""

import json
import secrets
import sqlite3
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from datetime import date
from typing import Any

from payday_desktop.domain.errors import NewerRecord, Problem
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.told_to_ir import (
    EmployeeChange,
    Knowledge,
    Ledger,
    Status,
    Step,
    StoredEmployee,
)
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import from_stored, to_stored
from payday_desktop.i18n import tr
from payday_desktop.store import former_names, summaries
from payday_desktop.store.database import Store, dump, load, to_json

_INSERT = """INSERT INTO employees
    (employer_id, uid, ird_number, search, start_date, finish_date, status, cells, ledger)
    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"""
_FLAGS = ("assumed", "known_as", "mistake", "repeating", "refusal", "may_be_new", "enrolment_owed")
_LEDGER_ENTRIES = frozenset(each.name for each in fields(Ledger))
# Stands for a `told` that equals the record, as nearly all do.
_SAME = "same"
SORTS = ("search", "ird_number", "start_date", "finish_date", "status")


def _dump_ledger(ledger: Ledger, employee: Employee) -> str:
    entries: dict[str, Any] = {name: value for name in _FLAGS if (value := getattr(ledger, name))}
    entries["knowledge"] = ledger.knowledge
    if ledger.told:
        entries["told"] = _SAME if ledger.told == employee else to_stored(ledger.told)
    if ledger.flight:
        entries["flight"] = [ledger.flight.step, to_stored(ledger.flight.after)]
    return to_json(entries)


def _from_row(row: sqlite3.Row) -> StoredEmployee:
    employee, entries = load(Employee, row["cells"]), json.loads(row["ledger"])
    if not _LEDGER_ENTRIES.issuperset(entries):
        raise NewerRecord(entries.keys() - _LEDGER_ENTRIES)
    entries["knowledge"] = Knowledge(entries["knowledge"])
    if told := entries.get("told"):
        entries["told"] = employee if told == _SAME else from_stored(Employee, told)
    if flight := entries.get("flight"):
        entries["flight"] = EmployeeChange(Step(flight[0]), from_stored(Employee, flight[1]))
    return StoredEmployee(row["id"], row["employer_id"], employee, Ledger(**entries))


def _search_text(*names: str) -> str:
    """Starts with the name on paydays, so that it also sorts the list."""
    return folded("\t".join(names))


def _columns(stored: StoredEmployee) -> dict[str, Any]:
    employee = stored.employee
    numbers = [employee.ird_number, *filter(None, [employee.employee_number])]
    return {
        "uid": employee.uid,
        "ird_number": employee.ird_number,
        "search": _search_text(employee.name, employee.full_name, *numbers),
        "start_date": employee.start_date and employee.start_date.isoformat(),
        "finish_date": employee.finish_date and employee.finish_date.isoformat(),
        "status": stored.status,
        "cells": dump(employee),
        "ledger": _dump_ledger(stored.ledger, employee),
    }


def add(store: Store, employer_id: int, employee: Employee, ledger: Ledger | None = None) -> StoredEmployee:
    """Without a ledger, they are a starter whom IR has yet to hear of."""
    uid, ledger = employee.uid or secrets.token_hex(12), ledger or Ledger()
    ledger = replace(ledger, told=ledger.told and replace(ledger.told, uid=uid))
    stored = StoredEmployee(0, employer_id, replace(employee, uid=uid), ledger)
    return replace(stored, id=store.insert("employees", employer_id=employer_id, **_columns(stored)))


def _full_name(cells: dict[str, Any]) -> str:
    return f"{cells['first_name']} {cells['last_name']}" if "first_name" in cells else ""


def add_unannounced(
    store: Store, employer_id: int, people: Iterable[dict[str, Any]], *, may_be_new: bool = False
) -> None:
    """As `add`, from the stored form of each record, which is several times quicker for a large pay file."""
    entries = {"assumed": True, "knowledge": Knowledge.PARTIAL, "told": _SAME}
    status = Status.UNANNOUNCED.value
    if may_be_new:
        entries["may_be_new"], status = True, Status.MAY_BE_NEW.value
    ledger, batch = to_json(entries), secrets.token_hex(8)
    rows = (
        (
            employer_id,
            uid := f"{batch}{number:08x}",
            cells["ird_number"],
            _search_text(cells["ei_name"], _full_name(cells), cells["ird_number"]),
            cells.get("start_date"),
            cells.get("finish_date"),
            status,
            to_json(cells | {"uid": uid}),
            ledger,
        )
        for number, cells in enumerate(people)
    )
    # Names arrive in no order, so their index is written all over.
    with store.writing() as db, store.with_more_cache():
        db.conn.executemany(_INSERT, rows)


def put(store: Store, stored: StoredEmployee) -> StoredEmployee:
    with store.writing():
        former_names.note_change(store, stored)
        store.update("employees", stored.id, **_columns(stored))
    return stored


def remove(store: Store, uid: str) -> None:
    store.write("DELETE FROM employees WHERE uid = ?", [uid])


def _select(store: Store, where: str, *parameters: Any) -> list[StoredEmployee]:
    return list(map(_from_row, store.rows(f"SELECT * FROM employees WHERE {where}", parameters)))


def get(store: Store, uid: str) -> StoredEmployee:
    if found := _select(store, "uid = ?", uid):
        return found[0]
    raise Problem(tr("That employee is no longer on this computer."))


def by_id(store: Store, employee_id: int) -> StoredEmployee | None:
    return next(iter(_select(store, "id = ?", employee_id)), None)


def with_number(store: Store, employer_id: int, ird_number: str) -> list[StoredEmployee]:
    sql = "employer_id = ? AND ird_number = ? AND +status != 'withdrawn'"
    return _select(store, sql, employer_id, ird_number)


def count_with_numbers(store: Store, ird_numbers: Iterable[str]) -> Counter[int]:
    """By employer id, how many of these IRD numbers its employees have."""
    sql = """SELECT employers.id, count(DISTINCT ird_number)
             FROM employers CROSS JOIN employees ON employer_id = employers.id
             WHERE ird_number IN (SELECT value FROM json_each(?)) AND +status != 'withdrawn'
             GROUP BY employers.id"""
    return Counter(dict(map(tuple, store.rows(sql, [to_json(list(ird_numbers))]))))


def with_status(store: Store, employer_id: int, *statuses: Status) -> list[StoredEmployee]:
    sql = "status IN (SELECT value FROM json_each(?)) AND +employer_id = ? ORDER BY id"
    return _select(store, sql, to_json(statuses), employer_id)


def listed(store: Store, employer_id: int) -> list[StoredEmployee]:
    """By name, without records that were withdrawn."""
    return _select(store, "employer_id = ? AND status != 'withdrawn' ORDER BY search", employer_id)


def everyone(store: Store, employer_id: int) -> list[Employee]:
    """By name, leavers included, without records that were made by mistake."""
    sql = """SELECT cells FROM employees WHERE employer_id = ? AND ledger ->> 'mistake' IS NULL
             ORDER BY search"""
    return [load(Employee, row["cells"]) for row in store.rows(sql, [employer_id])]


def identities(store: Store, employer_id: int) -> list[tuple[str, str]]:
    """Everyone's IRD number and folded name on paydays."""
    rows = store.rows("SELECT ird_number, search FROM employees WHERE employer_id = ?", [employer_id])
    return [(number, search.partition("\t")[0]) for number, search in rows]


def sharing_number(store: Store, employer_id: int, employee: Employee) -> str | None:
    """The name of someone else who has this employee's IRD number."""
    if employee.ird_number in ("", NOT_SUPPLIED):
        return None
    sql = """SELECT cells FROM employees WHERE employer_id = ? AND ird_number = ? AND uid != ?
             AND ledger ->> 'mistake' IS NULL LIMIT 1"""
    rows = store.rows(sql, [employer_id, employee.ird_number, employee.uid])
    return load(Employee, rows[0]["cells"]).name if rows else None


def sharing_employee_number(store: Store, employer_id: int, employee: Employee) -> str | None:
    """The name of someone else who has this employee's employee number."""
    if not employee.employee_number:
        return None
    sql = """SELECT cells FROM employees
             WHERE employer_id = ? AND upper(cells ->> 'employee_number') = upper(?)
             AND cells ->> 'employee_number' IS NOT NULL
             AND uid != ? AND ledger ->> 'mistake' IS NULL LIMIT 1"""
    rows = store.rows(sql, [employer_id, employee.employee_number, employee.uid])
    return load(Employee, rows[0]["cells"]).name if rows else None


def find(
    store: Store,
    employer_id: int,
    words: str = "",
    *,
    statuses: Sequence[Status] = (),
    left_before: date | None = None,
    left: bool = False,
    sort: str = "search",
) -> list[int]:
    """Ids in order, read from an index alone. With `left_before`, only those who have, or have not, left."""
    conditions, parameters = ["employer_id = ?"], list[Any]([employer_id])
    for word in folded(words).split():
        digits = word.replace("-", "")
        conditions.append("instr(search, ?)")
        parameters.append(digits if digits.isdecimal() else word)
    if statuses:
        conditions.append(f"+status IN ({', '.join('?' * len(statuses))})")
        parameters.extend(statuses)
    if left_before:
        conditions.append("(coalesce(finish_date, '9') < ? OR status = 'withdrawn') = ?")
        parameters.extend([left_before.isoformat(), left])
    inner = f"SELECT id FROM employees WHERE {' AND '.join(conditions)} ORDER BY {SORTS[SORTS.index(sort)]}"
    ids: list[int] = json.loads(store.rows(f"SELECT json_group_array(id) FROM ({inner})", parameters)[0][0])
    return ids


def record(store: Store, uid: str) -> Employee | None:
    """Without the ledger."""
    rows = store.rows("SELECT cells FROM employees WHERE uid = ?", [uid])
    return load(Employee, rows[0][0]) if rows else None


def distrust(store: Store, employer_id: int | None = None) -> None:
    """After a restore or a hand-over: IR may have been told more than these ledgers show."""
    sql = """UPDATE employees SET ledger = json_set(ledger, '$.knowledge', ?)
             WHERE employer_id = coalesce(?, employer_id)"""
    store.write(sql, [Knowledge.DOUBTFUL, employer_id])


def awaiting_pay(store: Store, employer_id: int, form: str) -> set[str]:
    """The IRD numbers, or failing that the folded names, on paydays that IR does not have yet."""
    sql = """SELECT DISTINCT lines.cells ->> 'ird_number', lines.cells ->> 'name'
             FROM returns JOIN revisions ON return_id = returns.id JOIN lines ON revision_id = revisions.id
             WHERE employer_id = ? AND form = ? AND state != 'filed' AND purpose = 'original'"""
    rows = store.rows(sql, [employer_id, form])
    return {folded(name or "") if number in (None, NOT_SUPPLIED) else number for number, name in rows}


has_any = summaries.has_employees  # released name
