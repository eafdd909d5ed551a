"""Writing returns: their lines, their revisions and each move between states."""

import json
import secrets
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import astuple
from datetime import datetime
from itertools import islice
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyContents, AnyForm, Contents, L
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Outcome
from payday_desktop.domain.submission.returns import (
    Purpose,
    Reason,
    Revision,
    Route,
    State,
    StoredReturn,
    Why,
)
from payday_desktop.domain.values.records import Line, Record, from_stored, to_stored
from payday_desktop.i18n import tr
from payday_desktop.store.database import Store, dump, to_json

_EDITABLE = "state IN ('draft', 'rejected')"
_LINES_AT_ONCE = 500
_filed: ContextVar[dict[object, AnyContents] | None] = ContextVar("filed", default=None)


class ChangedElsewhere(Problem):
    def __init__(self) -> None:
        super().__init__(tr("This was changed or filed while you had it open. Look at it again."))


def each_line(store: Store, form: AnyForm, revision: Revision) -> Iterator[Any]:
    with store.explained():
        sql = "SELECT cells FROM lines WHERE revision_id = ? ORDER BY position"
        rows = store.connection.execute(sql, [revision.id])
        while some := rows.fetchmany(_LINES_AT_ONCE):
            # Parsed as one list, the lines share their field names, which halves the time and the memory.
            for cells in json.loads(f"[{','.join(cells for (cells,) in some)}]"):
                yield from_stored(form.line_type, cells)


@contextmanager
def reading_filed_once() -> Iterator[None]:
    """Remember filed revisions, which cannot change, for as long as one piece of work lasts. It may nest."""
    outer = _filed.get()
    token = _filed.set({} if outer is None else outer)
    try:
        yield
    finally:
        _filed.reset(token)


def contents(store: Store, form: AnyForm, revision: Revision, progress: Progress = QUIET) -> AnyContents:
    remembered, key = _filed.get(), (store, revision.id, revision.edits)
    if remembered is None or revision.state != State.FILED:
        remembered = {}
    if key not in remembered:
        lines = progress.over(each_line(store, form, revision), tr("Reading the lines"), revision.line_count)
        remembered[key] = Contents(revision.header, list(lines))
    return remembered[key]


def add_return(
    store: Store,
    employer_id: int,
    form: AnyForm,
    *,
    uid: str | None = None,
    digest: str | None = None,
    replaces: str | None = None,
) -> int:
    # Twelve characters leave room for a line's number in investment income's 20-character reference.
    uid = uid or secrets.token_hex(6)
    return store.insert(
        "returns",
        employer_id=employer_id,
        uid=uid,
        form=form.key,
        source_digest=digest,
        replaces_uid=replaces,
    )


def numbered(store: Store, return_id: int, lines: Sequence[L]) -> list[L]:
    """Give each new line its position, and its reference if it has none. Neither is ever used again."""
    if all(line.position for line in lines):
        return list(lines)
    with store.writing():
        uid, last = store.rows("SELECT uid, last_position FROM returns WHERE id = ?", [return_id])[0]
        placed = []
        for line in lines:
            if not line.position:
                last += 1
                line = line.changed(position=last, reference=line.reference or f"{uid}-{last}")
            placed.append(line)
        store.update("returns", return_id, last_position=last)
    return placed


def skip_references(store: Store, return_id: int, uid: str, lines: Iterable[Line]) -> None:
    """Never make again a reference that IR already holds, as a restored backup otherwise would."""
    tails = (line.reference.lower().removeprefix(f"{uid}-") for line in lines if carries(line, uid))
    highest = max((int(tail) for tail in tails if tail.isdecimal()), default=0)
    store.write("UPDATE returns SET last_position = max(last_position, ?) WHERE id = ?", [highest, return_id])


def carries(line: Line, uid: str) -> bool:
    return line.reference.lower().startswith(f"{uid}-")


def add_revision(
    store: Store,
    return_id: int,
    form: AnyForm,
    purpose: Purpose,
    content: AnyContents,
    progress: Progress = QUIET,
    *,
    earlier: tuple[Revision, AnyContents] | None = None,
) -> int:
    """Add a draft revision whose lines are already numbered. Those that `earlier` has too are copied."""
    with store.writing():
        (number,) = store.rows(
            "SELECT coalesce(max(number), 0) + 1 FROM revisions WHERE return_id = ?", [return_id]
        )[0]
        revision_id = store.insert(
            "revisions",
            return_id=return_id,
            number=number,
            purpose=purpose,
            header=dump(content.header),
            line_count=len(content.lines),
            totals=to_json(form.totals(content.lines)),
        )
        lines = _copy_unchanged(store, revision_id, content.lines, *earlier) if earlier else content.lines
        put_lines(store, revision_id, progress.over(lines, tr("Storing the lines"), len(lines)))
        _set_day(store, return_id, form, content.header)
    return revision_id


def _copy_unchanged(
    store: Store, revision_id: int, lines: Sequence[Line], source: Revision, held: AnyContents
) -> list[Line]:
    """Gives the lines that are left to store."""
    before = {line.position: line for line in held.lines}
    same = {
        line.position for line in lines if (old := before.get(line.position)) and old.held() == line.held()
    }
    sql = """INSERT INTO lines SELECT ?, position, cells FROM lines
             WHERE revision_id = ? AND position IN (SELECT value FROM json_each(?))"""
    store.write(sql, [revision_id, source.id, to_json(list(same))])
    return [line for line in lines if line.position not in same]


def _set_day(store: Store, return_id: int, form: AnyForm, header: Record) -> None:
    day = form.day(header)
    store.update("returns", return_id, day=day and day.isoformat())


def put_lines(store: Store, revision_id: int, lines: Iterable[Line], removed: Iterable[int] = ()) -> None:
    with store.writing() as db:
        db.conn.executemany(
            "DELETE FROM lines WHERE revision_id = ? AND position = ?", ((revision_id, p) for p in removed)
        )
        # A statement for each line is slower, and with a password gets slower the more there are.
        sql, waiting = "INSERT OR REPLACE INTO lines SELECT ?, key, value FROM json_each(?)", iter(lines)
        while some := {line.position: to_stored(line) for line in islice(waiting, _LINES_AT_ONCE)}:
            db.conn.execute(sql, [revision_id, to_json(some)])


def record_edit(
    store: Store, stored: StoredReturn, header: Record, line_count: int, totals: Mapping[str, int]
) -> None:
    """An edit makes it a plain draft again: not queued, and no longer what IR refused."""
    with store.writing():
        _move(
            store,
            stored.latest,
            state=State.DRAFT,
            header=dump(header),
            line_count=line_count,
            totals=to_json(totals),
            edits=stored.latest.edits + 1,
            notes=_as_json(note for note in stored.latest.notes if note.holds or note.lasting),
            queued=0,
            why=None,
            message="",
        )
        if stored.latest.purpose == Purpose.ORIGINAL:
            _set_day(store, stored.id, stored.form, header)


def _move(store: Store, revision: Revision, **columns: Any) -> None:
    """One conditional update, so that only one process can act on the version it saw."""
    assignments = ", ".join(f"{name} = ?" for name in columns)
    sql = f"UPDATE revisions SET {assignments} WHERE id = ? AND edits = ? AND {_EDITABLE}"
    if not store.write(sql, [*columns.values(), revision.id, revision.edits]).rowcount:
        raise ChangedElsewhere


def set_counts(store: Store, revision_id: int, errors: int, warnings: int, queries: int = 0) -> None:
    sql = f"""UPDATE revisions SET errors = ?1, warnings = ?2, queries = ?3
              WHERE id = ?4 AND {_EDITABLE} AND (errors, warnings, queries) != (?1, ?2, ?3)"""
    store.write(sql, [errors, warnings, queries, revision_id])


def _as_json(notes: Iterable[Finding]) -> str:
    return to_json([astuple(note) for note in notes])


def set_notes(store: Store, revision_id: int, notes: Iterable[Finding]) -> None:
    store.update("revisions", revision_id, notes=_as_json(notes))


def set_reason(store: Store, revision: Revision, reason: Reason) -> None:
    _move(store, revision, reason=dump(reason))


def set_queued(store: Store, revision: Revision, queued: bool) -> None:
    _move(store, revision, queued=int(queued))


def hold_back(store: Store, revision: Revision, message: str) -> None:
    """Take it out of the queue until the clerk has looked at it."""
    _move(store, revision, queued=0, message=message)


def claim(store: Store, revision: Revision, route: Route) -> None:
    """Lock a draft for sending, or for upload, which takes it out of the gateway's queue."""
    moved = {"state": State.SENDING} if route == Route.GATEWAY else {"state": State.EXPORTED, "queued": 0}
    _move(store, revision, route=route, why=None, message="", **moved)


def record_outcome(store: Store, stored: StoredReturn, outcome: Outcome, when: datetime, who: str) -> None:
    revision = stored.latest
    with store.writing():
        if isinstance(outcome, Filed):
            mark_filed(store, revision.id, revision.route or Route.GATEWAY, when, who, outcome.gateway_id)
            key = outcome.submission_key or stored.submission_key
            if stored.submission_key not in (None, key):
                store.write(
                    "INSERT OR IGNORE INTO former_keys VALUES (?, ?)", [stored.id, stored.submission_key]
                )
            store.update(
                "returns", stored.id, submission_key=key, doubtful=0, ir_status=None, checked_at=None
            )
        elif isinstance(outcome, NotTaken):
            queued = revision.queued and outcome.why != Why.REFUSED
            store.update(
                "revisions",
                revision.id,
                state=outcome.state,
                why=outcome.why,
                message=outcome.message,
                queued=queued,
            )
            if outcome.findings:
                set_notes(store, revision.id, [*(n for n in revision.notes if n.holds), *outcome.findings])
        else:
            store.update("revisions", revision.id, state=outcome.state, message=outcome.message)
            set_doubtful(store, stored.id, True)


def mark_filed(
    store: Store, revision_id: int, route: Route, when: datetime, who: str, gateway_id: str = ""
) -> None:
    store.update(
        "revisions",
        revision_id,
        state=State.FILED,
        route=route,
        filed_at=when.isoformat(),
        filed_by=who,
        gateway_id=gateway_id,
        errors=0,
        queries=0,
        queued=0,
        why=None,
        message="",
    )


def reopen(store: Store, revision: Revision) -> None:
    """Make an exported revision a draft again."""
    store.update("revisions", revision.id, state=State.DRAFT, route=None, why=None, message="")


def unfile(store: Store, stored: StoredReturn) -> None:
    """Make the latest revision a draft again. The database refuses unless the journal is recording that."""
    store.update(
        "revisions",
        stored.latest.id,
        state=State.DRAFT,
        route=None,
        filed_at=None,
        filed_by="",
        gateway_id="",
    )
    key = None if stored.latest.purpose == Purpose.ORIGINAL else stored.submission_key
    store.update("returns", stored.id, submission_key=key, ir_status=None, checked_at=None)


def set_doubtful(store: Store, return_id: int, doubtful: bool) -> None:
    store.update("returns", return_id, doubtful=int(doubtful))


def set_digest(store: Store, return_id: int, digest: str) -> None:
    store.update("returns", return_id, source_digest=digest)


def set_key(store: Store, return_id: int, submission_key: str | None) -> None:
    store.update("returns", return_id, submission_key=submission_key, doubtful=0)


def follow_key(store: Store, return_id: int, submission_key: str) -> None:
    """Unlike `set_key`, this says nothing of whether IR's copy is as we have it."""
    sql = "UPDATE returns SET submission_key = ?1 WHERE id = ?2 AND submission_key IS NOT ?1"
    store.write(sql, [submission_key, return_id])


def set_status(store: Store, return_id: int, status: str, when: datetime) -> None:
    store.update("returns", return_id, ir_status=status, checked_at=when.isoformat())


def remove_revision(store: Store, revision: Revision) -> None:
    store.write("DELETE FROM revisions WHERE id = ?", [revision.id])


def remove_return(store: Store, return_id: int) -> None:
    store.write("DELETE FROM returns WHERE id = ?", [return_id])
