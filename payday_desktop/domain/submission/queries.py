"""When a query stands, and when its answer does."""

import hashlib
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.values.records import Line, fields_of
from payday_desktop.i18n import tr


@dataclass(frozen=True, slots=True)
class Answer:
    """A clerk's word that what a query asked about is right."""

    question: str
    who: str
    when: datetime


def key_of(query: Finding) -> str:
    """The same for as long as the query says the same of the same thing."""
    asked = (query.field, query.position, query.message, query.about)
    return hashlib.sha256(repr(asked).encode()).hexdigest()[:32]


def with_answers(findings: Iterable[Finding], answered: Collection[str]) -> list[Finding]:
    """A query that has been answered stays in view, as a warning."""
    return [
        replace(each, holds=False, message=tr("{query} You answered that it is right.", query=each.message))
        if each.holds and key_of(each) in answered
        else each
        for each in findings
    ]


def _cell(line: Line, field: str) -> str:
    return repr(getattr(line, field)) if field in fields_of(type(line)) else ""


def pinned(notes: Iterable[Finding], lines: Sequence[Line]) -> list[Finding]:
    """Tie each query about a file's row to the stored line, and to what its cell holds now."""
    notes = list(notes)
    rows = {note.row for note in notes if note.holds and note.row}
    by_row = {line.source_row: line for line in lines if line.source_row in rows} if rows else {}
    return [
        replace(note, position=line.position, about=_cell(line, note.field))
        if note.holds and note.row and not note.position and (line := by_row.get(note.row))
        else note
        for note in notes
    ]


def still_standing(notes: Sequence[Finding], lines: Sequence[Line]) -> list[Finding]:
    """The notes, less the pinned queries whose cell has been changed or whose line has gone."""
    positions = {note.position for note in notes if note.holds and note.position}
    by_position = {line.position: line for line in lines if line.position in positions} if positions else {}

    def stands(note: Finding) -> bool:
        if not (note.holds and note.position):
            return True
        line = by_position.get(note.position)
        return line is not None and _cell(line, note.field) == note.about

    return [note for note in notes if stands(note)]


def carried(notes: Sequence[Finding], lines: Sequence[Line]) -> list[Finding]:
    """The notes that must go with these lines into another draft, ready to be pinned there."""
    standing = still_standing(notes, lines)
    return [replace(note, position=None) for note in standing if note.holds or note.lasting]
