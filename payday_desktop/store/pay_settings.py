"""Dated changes to pay settings."""

import json
from datetime import date

from payday_desktop.domain.errors import NewerRecord
from payday_desktop.domain.payroll.settings import PaySettings, SettingChange
from payday_desktop.domain.values.records import ListOf, fields_of
from payday_desktop.store.database import Store, to_json


def changes(
    store: Store, employer_id: int, employee_uid: str | None = None
) -> dict[str, list[SettingChange]]:
    """By employee uid, earliest first. Without a uid, everyone's."""
    theirs, uid = ("AND employee_uid = ?", [employee_uid]) if employee_uid is not None else ("", [])
    sql = f"""SELECT employee_uid, name, value, start, stop FROM pay_settings
              WHERE employer_id = ? {theirs} ORDER BY start, rowid"""
    found: dict[str, list[SettingChange]] = {}
    known = fields_of(PaySettings)
    for employee, name, value, start, stop in store.rows(sql, [employer_id, *uid]):
        if name not in known:
            raise NewerRecord([name])
        kind, held = known[name].kind, json.loads(value)
        if isinstance(kind, ListOf):
            held = kind.restored(held)
        change = SettingChange(name, held, date.fromisoformat(start), stop and date.fromisoformat(stop))
        found.setdefault(employee, []).append(change)
    return found


def any_named(store: Store, employer_id: int, name: str) -> bool:
    sql = "SELECT 1 FROM pay_settings WHERE employer_id = ? AND name = ? LIMIT 1"
    return bool(store.rows(sql, [employer_id, name]))


def put(store: Store, employer_id: int, employee_uid: str, change: SettingChange) -> None:
    kind = fields_of(PaySettings)[change.name].kind
    value = kind.stored(change.value) if isinstance(kind, ListOf) else change.value
    with store.writing():
        remove(store, employer_id, employee_uid, change)
        store.insert(
            "pay_settings",
            employer_id=employer_id,
            employee_uid=employee_uid,
            name=change.name,
            start=change.start.isoformat(),
            stop=change.stop and change.stop.isoformat(),
            value=to_json(value),
        )


def remove(store: Store, employer_id: int, employee_uid: str, change: SettingChange) -> None:
    store.write(
        """DELETE FROM pay_settings
           WHERE (employer_id, employee_uid, name, start) = (?, ?, ?, ?) AND stop IS ?""",
        [
            employer_id,
            employee_uid,
            change.name,
            change.start.isoformat(),
            change.stop and change.stop.isoformat(),
        ],
    )
