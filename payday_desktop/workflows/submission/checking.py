"""Running all of a return's checks, and for a large one, only when something has changed."""

import hashlib
from functools import cache
from operator import attrgetter
from pathlib import Path
from typing import Any

import payday_desktop
from payday_desktop.bundled import TRANSLATIONS
from payday_desktop.domain.findings import Finding, tally
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyContents, Assistant, Checker, Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import language
from payday_desktop.store import answers, employers, kept_findings, revisions
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import repeats

KEPT_FROM_LINES = 1000
"""A shorter return is checked in a moment, and always afresh."""


def checker(desk: Desk, stored: StoredReturn) -> Checker[Any, Any]:
    """Whatever a check takes from outside the database must also be in `_basis`."""
    assistant: Assistant[Any, Any] = Assistant()
    if stored.form is PAYDAY:
        from payday_desktop.workflows.pay import pay_calculation

        assistant = pay_calculation.assistant(desk, stored)
    answered = answers.keys(desk.store, stored.id)
    twins = repeats.twin_check(desk, stored)
    filed = stored.filed.header if stored.filed else None
    return Checker(
        stored.form,
        assistant,
        desk.clock.today(),
        stored.latest.notes,
        answered,
        twins,
        filed,
        _by_hand(desk, stored),
    )


def _by_hand(desk: Desk, stored: StoredReturn) -> bool:
    if stored.form is PAYDAY:
        return False
    return not desk.sessions.can_use(employers.get(desk.store, stored.employer_id))


@cache
def _files_changed() -> int:
    """A checkout's code and words can change while its version number does not."""
    files = [*Path(payday_desktop.__file__).parent.rglob("*.py"), *TRANSLATIONS.glob("*.ts")]
    return sum(each.stat().st_mtime_ns for each in files)


def _basis(desk: Desk, stored: StoredReturn) -> str:
    from payday_desktop.files import rates

    latest = stored.latest
    # The caller's copy of the return may be older than the database's.
    as_seen = latest.edits, latest.header, latest.notes, stored.filed and stored.filed.id
    app = payday_desktop.__version__, _files_changed(), rates.bundled(), language()
    today = desk.clock.today(), _by_hand(desk, stored)
    return hashlib.sha256(ascii((as_seen, app, today)).encode()).hexdigest()


def _is_large(stored: StoredReturn) -> bool:
    return stored.latest.line_count >= KEPT_FROM_LINES


def kept(desk: Desk, stored: StoredReturn) -> list[Finding] | None:
    if not _is_large(stored):
        return None
    return kept_findings.get(desk.store, stored.latest.id, _basis(desk, stored))


def afresh(desk: Desk, stored: StoredReturn, content: AnyContents, progress: Progress) -> list[Finding]:
    """Nothing is kept, since `content` need not be what is stored."""
    found = checker(desk, stored).everything(content, progress)
    _store_counts(desk, stored, found)
    return found


def _store_counts(desk: Desk, stored: StoredReturn, found: list[Finding]) -> None:
    latest = stored.latest
    if (counts := tally(found)) != (latest.errors, latest.warnings, latest.queries):
        revisions.set_counts(desk.store, latest.id, *counts)


def _check_and_keep(
    desk: Desk, stored: StoredReturn, content: AnyContents, read_at: object, progress: Progress
) -> list[Finding]:
    if not _is_large(stored):
        return afresh(desk, stored, content, progress)
    basis = _basis(desk, stored)
    found = checker(desk, stored).everything(content, progress)
    with desk.store.writing():
        unchanged = desk.store.mark() == read_at and _basis(desk, stored) == basis
        _store_counts(desk, stored, found)
        if unchanged:
            kept_findings.keep(desk.store, stored.latest.id, basis, found)
    return found


def read_and_check(
    desk: Desk, stored: StoredReturn, progress: Progress = QUIET
) -> tuple[AnyContents, list[Finding]]:
    """The latest revision, and all that the checks say of it today. What has been sent is past checking."""
    read_at = desk.store.mark()
    content = revisions.contents(desk.store, stored.form, stored.latest, progress)
    if not stored.latest.state.editable:
        return content, []
    if (found := kept(desk, stored)) is None:
        found = _check_and_keep(desk, stored, content, read_at, progress)
    return content, found


def check_just_stored(
    desk: Desk, stored: StoredReturn, content: AnyContents, progress: Progress = QUIET
) -> list[Finding]:
    """For the transaction that stored `content`, which then need not read it back."""
    assert desk.store.connection.in_transaction
    in_order = Contents(content.header, sorted(content.lines, key=attrgetter("position")))
    return _check_and_keep(desk, stored, in_order, desk.store.mark(), progress)
