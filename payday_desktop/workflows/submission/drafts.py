"""A return open for editing. Each change is stored at once and costs the same however long the return is."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, Tally, tally
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyContents, Contents
from payday_desktop.domain.submission.returns import Purpose, Revision, StoredReturn
from payday_desktop.domain.values.records import Line, Record, used_fields
from payday_desktop.i18n import tr
from payday_desktop.store import revisions, unpaid_lines
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns


def _tally_of(revision: Revision) -> Tally:
    return Tally(revision.errors, revision.warnings, revision.queries)


@dataclass(frozen=True, slots=True)
class DraftEdit:
    header: Record | None = None
    put: Sequence[Line] = ()
    """Lines to replace, by position. One without a position is added."""
    remove: Sequence[int] = ()


class Draft:
    def __init__(self, desk: Desk, return_id: int, progress: Progress = QUIET) -> None:
        self._desk = desk
        self.stored = returns.get(desk, return_id)
        self.form = self.stored.form
        self.checker = returns.checker(desk, self.stored)
        content = returns.contents(desk, self.stored, progress=progress)
        self.lines: dict[int, Any] = {line.position: line for line in content.lines}
        unpaid = returns.left_off(desk, self.stored) if self.editable else []
        self.left_off: set[int] = {line.position for line in unpaid}
        """The positions of the lines with no pay. They are neither checked, counted nor sent."""
        if unpaid:
            self.lines = dict(sorted((self.lines | {line.position: line for line in unpaid}).items()))
        self.totals = self.form.totals(content.lines)
        self.used_fields = used_fields(self.form.line_type, [*content.lines, *unpaid])
        self._counts_stored = _tally_of(self.stored.latest)
        self._on_header: list[Finding] = []
        self._on_lines: dict[int, list[Finding]] = {}
        self._together: dict[int | None, list[Finding]] = {}
        self.errors = self.warnings = self.queries = 0
        if self.editable:
            self._check_header()
            for line in progress.over(content.lines, tr("Checking the lines"), len(content.lines)):
                self._check_line(line)
            self.take_overview(self.checker.together(content))

    @property
    def header(self) -> Any:
        return self.stored.latest.header

    @property
    def editable(self) -> bool:
        return self.stored.latest.state.editable and self.stored.latest.purpose != Purpose.REVERSAL

    @property
    def line_count(self) -> int:
        return len(self.lines) - len(self.left_off)

    def contents(self) -> AnyContents:
        """What the return says."""
        return Contents(self.header, [self.lines[each] for each in sorted(self.lines.keys() - self.left_off)])

    def catch_up(self, now: StoredReturn) -> bool:
        """Take in its status. False if it has been edited, answered, sent or replaced since it was read."""
        was, version = self.stored.latest, attrgetter("id", "edits", "notes", "state.editable")
        answered = now.latest.queries not in (was.queries, self._counts_stored.queries)
        if answered or version(now.latest) != version(was):
            return False
        self.stored, self._counts_stored = now, _tally_of(now.latest)
        if self.editable:
            self._store_counts()
        return True

    def findings_on(self, position: int | None) -> list[Finding]:
        """Those of one line, or with None those of the header and the whole."""
        own = self._on_header if position is None else self._on_lines.get(position, [])
        return own + self._together.get(position, [])

    def findings(self) -> Iterator[Finding]:
        yield from self.findings_on(None)
        for position in self._on_lines:
            yield from self.findings_on(position)
        for other, found in self._together.items():
            if other is not None and other not in self._on_lines:
                yield from found

    def marked(self) -> set[int | None]:
        """The positions of the lines that have findings."""
        return {*self._on_lines, *self._together}

    def typed(self, line: Line, name: str, text: str) -> Line:
        """The line after typing into one cell, with whatever follows from that. Nothing is stored yet."""
        assistant = self.checker.assistant
        overridden = tuple(other for other in line.overridden if other != name)
        if text.strip() and assistant.calculates(line, name):
            overridden += (name,)
        edited = replace(line.typed(name, text), overridden=overridden)
        completed: Line = self.form.complete_line(assistant.complete(edited, name, self.header), self.header)
        return completed

    def with_header(self, header: Record) -> DraftEdit:
        """The change that sets the header, with the lines that must follow it."""
        header = self.form.complete(header)
        if self.stored.filed and self.form.day(header) != self.stored.day:
            raise Problem(tr("A filed return's date cannot be amended. Use “Wrong payday”, or reverse it."))
        follow = self.checker.assistant.follow_header
        moved = [
            new for line in self.lines.values() if (new := follow(line, self.header, header)) is not line
        ]
        return DraftEdit(header, moved)

    def reread_records(self) -> None:
        """The checks read each of the employer's records only once."""
        self.checker = returns.checker(self._desk, self.stored)

    def apply(self, change: DraftEdit) -> DraftEdit:
        """Store a change, and give the change that undoes it. If storing fails, nothing has changed."""
        store, header = self._desk.store, change.header or self.header
        with store.writing():
            put = revisions.numbered(store, self.stored.id, change.put)
            added = [line.position for line in put if line.position not in self.lines]
            before = [
                self.lines[p] for p in (*(line.position for line in put), *change.remove) if p in self.lines
            ]
            paid, unpaid = self.form.divided(put)
            were_paid = [line for line in before if line.position not in self.left_off]
            were_unpaid = self.left_off.intersection(line.position for line in before)
            gained, lost = self.form.totals(paid), self.form.totals(were_paid)
            totals = {name: total + gained[name] - lost[name] for name, total in self.totals.items()}
            revisions.record_edit(
                store, self.stored, header, self.line_count + len(paid) - len(were_paid), totals
            )
            leaving = [line.position for line in unpaid]
            revisions.put_lines(store, self.stored.latest.id, paid, [*change.remove, *leaving])
            unpaid_lines.put(store, self.stored.latest.id, unpaid, were_unpaid)
        undo = DraftEdit(self.header if change.header else None, before, added)
        self.stored, self.totals = returns.get(self._desk, self.stored.id), totals
        self._counts_stored = _tally_of(self.stored.latest)
        self.left_off -= were_unpaid
        self.left_off.update(leaving)
        self.checker = replace(self.checker, notes=self.stored.latest.notes)
        for position in change.remove:
            del self.lines[position]
            self._count(self._on_lines.pop(position, []), -1)
        self.lines.update((line.position, line) for line in put)
        for line in before:
            self._count(self._together.pop(line.position, []), -1)
        self._check_header()
        for line in self.lines.values() if change.header else put:
            self._check_line(line)
        self._store_counts()
        return undo

    def take_overview(self, found: Sequence[Finding]) -> None:
        """Take the findings of `checker.together`, which is too slow to run on every key."""
        for old in self._together.values():
            self._count(old, -1)
        self._together = {}
        for finding in found:
            self._together.setdefault(finding.position, []).append(finding)
        self._count(found, 1)
        self._store_counts()

    def _count(self, found: Sequence[Finding], sign: int) -> None:
        counts = tally(found)
        self.errors += sign * counts.errors
        self.warnings += sign * counts.warnings
        self.queries += sign * counts.queries

    def _check_header(self) -> None:
        self._count(self._on_header, -1)
        self._on_header = self.checker.header(self.header, self.line_count)
        self._count(self._on_header, 1)

    def _check_line(self, line: Line) -> None:
        if old := self._on_lines.pop(line.position, None):
            self._count(old, -1)
        if line.position not in self.left_off and (found := self.checker.line(line, self.header)):
            self._on_lines[line.position] = found
            self._count(found, 1)

    def _store_counts(self) -> None:
        latest, counts = self.stored.latest, Tally(self.errors, self.warnings, self.queries)
        store = self._desk.store
        # They only label the draft in lists, so they are not worth waiting for another program's write.
        if counts != self._counts_stored and store.write_if_free(
            partial(revisions.set_counts, store, latest.id, *counts)
        ):
            self._counts_stored = counts
        counted = replace(latest, errors=self.errors, warnings=self.warnings, queries=self.queries)
        self.stored = replace(self.stored, latest=counted)


Change = DraftEdit  # released name
