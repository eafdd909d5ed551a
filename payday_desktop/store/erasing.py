"""Deleting old records. Whatever refers to a return, an attempt or a payout follows by its foreign key."""

import json
import sqlite3
import zlib
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from payday_desktop.domain.values.ird import person_key
from payday_desktop.store import kept_findings, transfer
from payday_desktop.store.connecting import read_only
from payday_desktop.store.database import Store, to_json

# GST and AIM follow the business's own year, which can end after the tax year, so other forms wait one more.
_LIMIT = "iif(form = 'payday', :before, :others_before)"
_UNSETTLED = "('sending', 'unconfirmed', 'exported')"
_OLD_RETURNS = f"""SELECT uid FROM returns WHERE day < {_LIMIT}
    AND id NOT IN (SELECT return_id FROM revisions WHERE state IN {_UNSETTLED})"""
_GIVEN = "(SELECT value FROM json_each(:uids))"
_LIVE = "(SELECT uid FROM returns UNION SELECT uid FROM employees)"

BY_DATE = {
    "attempts": f"started_at < :before AND state NOT IN {_UNSETTLED} AND subject NOT IN {_LIVE}",
    "date_checks": f"day < {_LIMIT}",
    "discrepancies": f"day < {_LIMIT}",
    "ir_payments": "period_end < :before",
    "leads": f"day < {_LIMIT}",
    "obligations": f"period_end < {_LIMIT}",
    "opening_balances": "as_at < :before",
    "payouts": f"day < :before AND payday NOT IN {_LIVE}",
}
BY_PERSON = {
    "employees": f"uid IN {_GIVEN}",
    "pay_settings": f"employee_uid IN {_GIVEN}",
    # A notice can stay in force for as long as its person is employed.
    "notices": """issued < :before AND NOT EXISTS (SELECT 1 FROM employees
        WHERE employer_id = notices.employer_id AND ird_number = notices.cells ->> 'ird_number')""",
    "spellings": """(given_at < :before OR :uids != '[]')
        AND NOT EXISTS (SELECT 1 FROM (SELECT id, name, cells FROM employers UNION ALL
                                       SELECT employer_id, '', cells FROM employees) AS kept, json_each(cells)
                        WHERE kept.id = employer_id AND instr(kept.name || value, text))""",
}
TIMELESS = frozenset(
    {"client_links", "client_lists", "client_names", "enrolments", "handovers", "notice_checks"}
)
"""They name no employee. Every other table that refers only to an employer needs a rule above."""


@dataclass(frozen=True, slots=True)
class Erased:
    """Of one employer."""

    employer: str
    returns: int
    first: date | None
    last: date | None
    people: tuple[str, ...]
    other_records: int
    """Journal entries, payments, notices and the like."""
    without_finish: int
    """People who are kept only because they have no finish date."""


def _old_returns(store: Store, limits: dict[str, str]) -> set[str]:
    """A return and its replacement go together or not at all."""
    old = {uid for (uid,) in store.connection.execute(_OLD_RETURNS, limits)}
    sql = "SELECT uid, replaces_uid FROM returns WHERE replaces_uid IN (SELECT uid FROM returns)"
    pairs = [set(pair) for pair in store.rows(sql)]
    while held := {uid for pair in pairs if not pair <= old for uid in pair & old}:
        old -= held
    return old


def _named(store: Store, employer_id: int, before: str) -> set[str]:
    """Everyone whom any of the employer's records names, apart from the list of employees."""
    tables, named = transfer.employer_tables(store), set()
    for name, table in tables.items():
        if "cells" in table.columns and name not in ("employers", "employees"):
            recent = f"AND issued >= '{before}'" if name == "notices" else ""
            sql = f"""SELECT DISTINCT cells ->> 'ird_number', cells ->> 'name' FROM "{name}"
                      WHERE {transfer.belonging(tables, name)} {recent}"""
            named |= {person_key(number, who) for number, who in store.rows(sql, [employer_id])}
    return named


def _shared_files(store: Store, employer_id: int) -> str:
    """The journalled files of employee details, each of which holds several people."""
    sql = """SELECT deflated FROM messages JOIN attempts ON attempts.id = attempt_id
             WHERE employer_id = ? AND subject = 'employee-details'"""
    files = (zlib.decompress(row[0]).decode(errors="replace") for row in store.rows(sql, [employer_id]))
    return "\n".join(files).casefold()


def _delete(store: Store, employer_id: int, rules: dict[str, str], values: dict[str, str]) -> int:
    return sum(
        store.connection.execute(
            f"DELETE FROM {table} WHERE employer_id = {employer_id:d} AND {rule}", values
        ).rowcount
        for table, rule in rules.items()
    )


def _erase_employer(
    store: Store, employer_id: int, name: str, old: set[str], limits: dict[str, str]
) -> Erased:
    before, journal = limits["before"], {"attempts": f"subject IN {_GIVEN}"}
    rows = store.rows("SELECT uid, day FROM returns WHERE employer_id = ?", [employer_id])
    days = {uid: date.fromisoformat(day) for uid, day in rows if uid in old}
    sql = f"""SELECT uid, ird_number, cells, finish_date FROM employees WHERE employer_id = ?1
              AND coalesce(finish_date, '') < ?2 AND coalesce(start_date, '') < ?2
              AND status NOT IN {_UNSETTLED}"""
    people = store.rows(sql, [employer_id, before])
    named_before = _named(store, employer_id, before) if days else set()

    values = limits | {"uids": to_json(list(days))}
    _delete(store, employer_id, {"returns": f"uid IN {_GIVEN}"}, values)
    others = _delete(store, employer_id, journal, values) + _delete(store, employer_id, BY_DATE, values)

    leavers, without_finish = {}, 0
    if days or any(finish for *_, finish in people):
        named, files = _named(store, employer_id, before), _shared_files(store, employer_id)
        for uid, number, cells, finish in people:
            stored = json.loads(cells)
            who = (
                stored.get("ei_name")
                or f"{stored.get('first_name', '')} {stored.get('last_name', '')}".strip()
            )
            person = person_key(number, who)
            if person in named or (person and person in files):
                continue
            if finish:
                leavers[uid] = who
            else:
                without_finish += person in named_before
    values = limits | {"uids": to_json(list(leavers))}
    others += _delete(store, employer_id, journal | BY_PERSON, values) - len(leavers)
    first, last = min(days.values(), default=None), max(days.values(), default=None)
    return Erased(name, len(days), first, last, tuple(sorted(leavers.values())), others, without_finish)


def _limits(before: date, others_before: date) -> dict[str, str]:
    return {"before": before.isoformat(), "others_before": others_before.isoformat()}


def erase(store: Store, before: date, others_before: date, *, trial: bool) -> tuple[list[Erased], list[str]]:
    """What went, and the uids of the old returns and leavers that stay.

    A trial does the same and undoes it, so a preview cannot differ from the erasing.
    """
    limits = _limits(before, others_before)
    store.rows("PRAGMA secure_delete = ON")
    with transfer.unguarded(store):
        store.connection.execute("SAVEPOINT erasing")
        old = _old_returns(store, limits)
        everyone = store.rows("SELECT id, name FROM employers ORDER BY name")
        found = [_erase_employer(store, each, name, old, limits) for each, name in everyone]
        # They quote lines, and are worked out again when wanted.
        kept_findings.forget(store)
        staying = [uid for (uid,) in store.rows(f"SELECT * FROM {_LIVE}")]
        if trial:
            store.connection.execute("ROLLBACK TO erasing")
    return [each for each in found if each.returns or each.people or each.other_records], staying


def scrub(store: Store) -> bool:
    """Rewrite the file and empty its log, where deleted text lingers. False if a reader prevented it."""
    with store.explained():
        store.connection.execute("VACUUM")
        return not store.connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]


def holds_more(store: Store, backup: Path, before: date, others_before: date, staying: Iterable[str]) -> bool:
    """Whether a backup has old returns or leavers besides those. One that cannot be read may have."""
    sql = f"""SELECT 1 FROM returns WHERE day < {_LIMIT} AND uid NOT IN {_GIVEN}
              UNION ALL SELECT 1 FROM employees WHERE finish_date < :before AND uid NOT IN {_GIVEN} LIMIT 1"""
    values = _limits(before, others_before) | {"uids": to_json(list(staying))}
    try:
        with closing(read_only(backup, store.key)) as connection:
            return bool(connection.execute(sql, values).fetchall())
    except sqlite3.DatabaseError:
        return True
