"""Finding returns and their revisions. Nothing here reads a line, so it is quick at any size."""

import json
import sqlite3
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

from payday_desktop.domain.errors import NewerRecord, Problem
from payday_desktop.domain.findings import Finding, Severity
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import (
    Purpose,
    Reason,
    Revision,
    Route,
    State,
    StoredReturn,
    Why,
)
from payday_desktop.i18n import tr
from payday_desktop.store.database import Store, load
from payday_desktop.store.discrepancies import CONCERNS


def _moment(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


def stored_form(key: str) -> AnyForm:
    if key != "payday" and key not in OTHER_FORMS:
        raise NewerRecord([key])
    return form_named(key)


def _revision(row: sqlite3.Row, form: AnyForm) -> Revision:
    return Revision(
        id=row["revision_id"],
        number=row["number"],
        purpose=Purpose(row["purpose"]),
        state=State(row["state"]),
        header=load(form.header_type, row["header"]),
        reason=load(Reason, row["reason"]),
        line_count=row["line_count"],
        totals=json.loads(row["totals"]),
        errors=row["errors"],
        warnings=row["warnings"],
        notes=tuple(Finding(Severity(severity), *rest) for severity, *rest in json.loads(row["notes"])),
        edits=row["edits"],
        queued=bool(row["queued"]),
        why=Why(row["why"]) if row["why"] else None,
        message=row["message"],
        route=Route(row["route"]) if row["route"] else None,
        filed_at=_moment(row["filed_at"]),
        filed_by=row["filed_by"],
        gateway_id=row["gateway_id"],
        queries=row["queries"],
    )


def _select(
    store: Store, where: str, parameters: Sequence[Any] = (), *, limit: int = -1
) -> list[StoredReturn]:
    """The returns that meet an SQL condition on the table `returns`, the latest day first."""
    rows = store.rows(
        f"""SELECT chosen.*, revisions.id AS revision_id, revisions.*
            FROM (SELECT *, (SELECT kind FROM discrepancies WHERE NOT dismissed AND {CONCERNS}) AS discrepancy
                  FROM returns WHERE {where} ORDER BY day DESC, id DESC LIMIT {limit:d}) AS chosen
            JOIN revisions ON return_id = chosen.id
            ORDER BY day DESC, chosen.id DESC, number DESC""",
        parameters,
    )
    grouped: dict[int, list[sqlite3.Row]] = {}
    for row in rows:
        grouped.setdefault(row["return_id"], []).append(row)
    return [_stored(revisions) for revisions in grouped.values()]


def _stored(rows: list[sqlite3.Row]) -> StoredReturn:
    row = rows[0]
    form = stored_form(row["form"])
    latest = _revision(row, form)
    # Only the latest revision can be unfiled.
    earlier = _revision(rows[1], form) if len(rows) > 1 and latest.state != State.FILED else None
    return StoredReturn(
        id=row["return_id"],
        uid=row["uid"],
        employer_id=row["employer_id"],
        form=form,
        latest=latest,
        filed=latest if latest.state == State.FILED else earlier,
        submission_key=row["submission_key"],
        ir_status=row["ir_status"],
        checked_at=_moment(row["checked_at"]),
        doubtful=bool(row["doubtful"]),
        replaces=row["replaces_uid"],
        discrepancy=Kind(row["discrepancy"]) if row["discrepancy"] else None,
    )


def get(store: Store, return_id: int) -> StoredReturn:
    if 0 < return_id < 2**63 and (found := _select(store, "id = ?", [return_id])):
        return found[0]
    raise Problem(tr("There is no payday or return number {id}.", id=return_id))


def with_uid(store: Store, uid: str) -> StoredReturn | None:
    return next(iter(_select(store, "uid = ?", [uid])), None)


def with_key(store: Store, employer_id: int, form: str, submission_key: str) -> StoredReturn | None:
    where = "employer_id = ? AND form = ? AND submission_key = ?"
    return next(iter(_select(store, where, [employer_id, form, submission_key])), None)


def former_keys(store: Store, employer_id: int, form: str, day: date) -> set[str]:
    """The keys that this date's returns had before IR answered an amendment with another."""
    sql = """SELECT former_keys.submission_key FROM former_keys JOIN returns ON id = return_id
             WHERE employer_id = ? AND form = ? AND day = ?"""
    return {key for (key,) in store.rows(sql, [employer_id, form, day.isoformat()])}


def replacement_of(store: Store, stored: StoredReturn) -> StoredReturn | None:
    return next(
        iter(_select(store, "employer_id = ? AND replaces_uid = ?", [stored.employer_id, stored.uid])), None
    )


def of_employer(store: Store, employer_id: int, *forms: str, limit: int = -1) -> list[StoredReturn]:
    """All of an employer's returns, or those of the given forms."""
    among = f" AND form IN ({', '.join('?' * len(forms))})" if forms else ""
    return _select(store, f"employer_id = ?{among}", [employer_id, *forms], limit=limit)


def between(store: Store, employer_id: int, form: str, first: date, last: date) -> list[StoredReturn]:
    where = "employer_id = ? AND form = ? AND day BETWEEN ? AND ?"
    return _select(store, where, [employer_id, form, first.isoformat(), last.isoformat()])


def before(store: Store, employer_id: int, form: str, day: date, *, limit: int) -> list[StoredReturn]:
    where = "employer_id = ? AND form = ? AND day < ?"
    return _select(store, where, [employer_id, form, day.isoformat()], limit=limit)


def in_doubt(store: Store, employer_id: int) -> list[StoredReturn]:
    return _select(store, "employer_id = ? AND doubtful", [employer_id])


def imported_from(store: Store, employer_id: int, digest: str) -> list[StoredReturn]:
    return _select(store, "employer_id = ? AND source_digest = ?", [employer_id, digest])


def unfiled(store: Store) -> list[StoredReturn]:
    """Every employer's drafts, corrections and sends that are not settled."""
    return _select(store, "id IN (SELECT return_id FROM revisions WHERE state != 'filed')")


def revisions_of(store: Store, stored: StoredReturn) -> list[Revision]:
    sql = "SELECT id AS revision_id, * FROM revisions WHERE return_id = ? ORDER BY number"
    return [_revision(row, stored.form) for row in store.rows(sql, [stored.id])]
