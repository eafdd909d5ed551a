"""The sums behind Today and the reports. Only `earnings` reads lines."""

import json
import sqlite3
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.admin.employer import PRACTICE
from payday_desktop.domain.pay.ir_payments import PaydayTotals
from payday_desktop.domain.submission.returns import REVERSED_BY_IR
from payday_desktop.store.database import Store

# Each payday once: its newest filed revision, or else its draft. A reversal is a revision without lines.
# It takes the employer and the first and last days as ?1 to ?3.
STANDING_PAYDAYS = f"""returns JOIN revisions ON revisions.id = (
        SELECT id FROM revisions WHERE return_id = returns.id
        ORDER BY state = 'filed' DESC, number DESC LIMIT 1
    ) AND employer_id = ?1 AND form = 'payday' AND day BETWEEN ?2 AND ?3
    AND ir_status IS NOT '{REVERSED_BY_IR}'"""

# For a line with no IRD number: its person, if they have changed their name. See `former_names`.
_RENAMED = """FROM revisions AS own CROSS JOIN returns AS payday ON payday.id = own.return_id
    CROSS JOIN employees AS renamed INDEXED BY employees_renamed ON renamed.employer_id = payday.employer_id
    WHERE own.id = lines.revision_id AND renamed.former_names IS NOT NULL AND coalesce(
        renamed.uid = lines.cells ->> 'employee',
        EXISTS (SELECT 1 FROM json_each(renamed.former_names) AS former
                WHERE former.key = lines.cells ->> 'name' COLLATE NOCASE AND payday.day <= former.value))"""
NAME_NOW = f"""coalesce(
    iif(lines.cells ->> 'ird_number' > '000000000', NULL, (SELECT coalesce(
        renamed.cells ->> 'ei_name',
        trim(printf('%s %s', renamed.cells ->> 'first_name', renamed.cells ->> 'last_name'))) {_RENAMED})),
    lines.cells ->> 'name', '')"""
# Pay from before someone had an IRD number counts as theirs once their record has one.
NUMBER_NOW = f"""coalesce(
    nullif(lines.cells ->> 'ird_number', '000000000'),
    (SELECT nullif(employees.ird_number, '') FROM employees WHERE employees.uid = lines.cells ->> 'employee'),
    (SELECT nullif(renamed.ird_number, '') {_RENAMED}),
    lines.cells ->> 'ird_number', '')"""


def _span(employer_id: int, first: date, last: date) -> list[object]:
    return [employer_id, first.isoformat(), last.isoformat()]


def employer_names(store: Store, gateway: str) -> dict[int, str]:
    return dict(map(tuple, store.rows("SELECT id, name FROM employers WHERE gateway = ?", [gateway])))


def open_returns(store: Store) -> list[sqlite3.Row]:
    """Every employer's unfiled revisions. Filed history is never visited, however long it is."""
    return store.rows(
        """SELECT employer_id, return_id, form, day, purpose, state, why, errors, queued, message, queries
           FROM revisions INDEXED BY one_open_revision CROSS JOIN returns ON returns.id = return_id
           WHERE state != 'filed'"""
    )


def statuses_since(store: Store, day: date) -> list[sqlite3.Row]:
    """Each employer id with each form and status that IR has given its filed returns."""
    sql = """SELECT DISTINCT employer_id, form, ir_status FROM returns
             WHERE submission_key IS NOT NULL AND day >= ?"""
    return store.rows(sql, [day.isoformat()])


def paydays(store: Store, employer_id: int, first: date, last: date) -> list[PaydayTotals]:
    """A payday being moved counts under its old date until that is reversed, and never under both."""
    sql = f"""SELECT day, state, totals FROM {STANDING_PAYDAYS} WHERE NOT EXISTS (
                  SELECT 1 FROM returns AS wrong JOIN revisions AS reversal ON reversal.return_id = wrong.id
                  WHERE wrong.uid = returns.replaces_uid AND reversal.state != 'filed')"""
    rows = store.rows(sql, _span(employer_id, first, last))
    return [
        PaydayTotals(date.fromisoformat(day), state == "filed", json.loads(totals))
        for day, state, totals in rows
    ]


def tax_filed(store: Store, employer_id: int, first: date, last: date) -> int:
    """The PAYE and ESCT that set an employer's size."""
    sql = f"""SELECT coalesce(sum(coalesce(totals ->> 'paye', 0) + coalesce(totals ->> 'prior_paye', 0)
                  + coalesce(totals ->> 'esct', 0)), 0) FROM {STANDING_PAYDAYS} WHERE state = 'filed'"""
    return int(store.rows(sql, _span(employer_id, first, last))[0][0])


def pay_dates(store: Store, employer_id: int) -> list[date]:
    """The first and last, if there are any."""
    sql = "SELECT min(day), max(day) FROM returns WHERE employer_id = ? AND form = 'payday'"
    return [date.fromisoformat(day) for day in store.rows(sql, [employer_id])[0] if day]


def earnings(
    store: Store, employer_id: int, first: date, last: date, amounts: Sequence[str], before: int | None = None
) -> list[sqlite3.Row]:
    """Filed pay summed for each IRD number and name, the most recently paid last.

    On the last day, only returns made before the return `before` count.
    """
    sums = ", ".join(f"coalesce(sum(cells ->> '{name}'), 0) AS {name}" for name in amounts)
    return store.rows(
        f"""SELECT {NUMBER_NOW} AS ird_number, {NAME_NOW} AS name,
                   {sums}
            FROM {STANDING_PAYDAYS} CROSS JOIN lines ON revision_id = revisions.id
            WHERE state = 'filed' AND (?4 IS NULL OR day < ?3 OR returns.id < ?4)
            GROUP BY 1, 2 ORDER BY max(day), max(revisions.id)""",
        [*_span(employer_id, first, last), before],
    )


@dataclass(frozen=True, slots=True)
class Counts:
    waiting: int = 0
    """Starters not sent, and people with changes waiting."""
    refused: int = 0
    unconfirmed: int = 0
    exported: int = 0
    new_notices: int = 0
    may_be_new: int = 0


def employee_counts(store: Store) -> Mapping[int, Counts]:
    """By employer id, for every employer that has something to attend to."""
    sql = """SELECT employer_id, iif(status IN ('not_sent', 'changes_waiting'), 'waiting', status), count(*)
             FROM employees
             WHERE status IN ('not_sent', 'changes_waiting', 'refused', 'unconfirmed', 'exported',
                              'may_be_new')
             GROUP BY status, employer_id
             UNION ALL SELECT employer_id, 'new_notices', count(*) FROM notices WHERE state = 'new'
             GROUP BY employer_id"""
    tallies: dict[int, Counter[str]] = {}
    for employer_id, name, number in store.rows(sql):
        tallies.setdefault(employer_id, Counter())[name] += number
    return {employer_id: Counts(**tally) for employer_id, tally in tallies.items()}


def has_employees(store: Store, employer_id: int) -> bool:
    return bool(store.rows("SELECT 1 FROM employees WHERE employer_id = ? LIMIT 1", [employer_id]))


def is_sending(store: Store) -> bool:
    # SQLite uses the index of open attempts only for a query that repeats its condition.
    sql = "SELECT 1 FROM attempts WHERE state IN ('sending', 'unconfirmed', 'exported') AND state = 'sending'"
    return bool(store.rows(sql))


def has_notices(store: Store, employer_id: int) -> bool:
    return bool(store.rows("SELECT 1 FROM notices WHERE employer_id = ? LIMIT 1", [employer_id]))


def has_filed_for_real(store: Store) -> bool:
    sql = """SELECT 1 FROM employers CROSS JOIN returns ON employer_id = employers.id
             CROSS JOIN revisions ON return_id = returns.id WHERE gateway != ? AND state = 'filed' LIMIT 1"""
    return bool(store.rows(sql, [PRACTICE]))
