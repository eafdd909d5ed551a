"""The queries that ask whether a return's pay is at IR already, under another return or this one."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.submission.differences import Pay
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.returns import Purpose, Revision, State, StoredReturn
from payday_desktop.domain.values.ird import person_key
from payday_desktop.i18n import tr
from payday_desktop.store import journal, returns, revisions
from payday_desktop.workflows.desk import Desk

# How the `about` of these queries starts.
_TWIN, _DOUBT = "twin", "doubt"


def asks_about_a_repeat(finding: Finding) -> bool:
    return finding.about.startswith((f"{_TWIN} ", f"{_DOUBT} "))


def twin_named_by(findings: Sequence[Finding]) -> list[str]:
    """The uid, or for a return that only IR has the key, of each return that these ask about."""
    return [each.about.split(" ")[1] for each in findings if each.about.startswith(f"{_TWIN} ")]


def twin_query(message: str, twin: str | None, content: AnyContents) -> Finding:
    gross = sum(line.gross for line in content.lines)
    return query("", message, about=f"{_TWIN} {twin or ''} {len(content.lines)} {gross}")


def doubt_query(desk: Desk, stored: StoredReturn, message: str) -> Finding:
    """It asks how things stand at IR now, so its answer is good for one sending of this version."""
    attempts = journal.history(desk.store, stored.employer_id, stored.uid)
    return query("", message, about=f"{_DOUBT} {len(attempts)} {stored.latest.edits}")


def beside(desk: Desk, stored: StoredReturn, content: AnyContents) -> list[StoredReturn]:
    """Our other returns of the same date that IR has, or may have."""
    day = stored.form.day(content.header)
    others = returns.between(desk.store, stored.employer_id, stored.form.key, day, day) if day else []
    return [each for each in others if each.id != stored.id and not (each.state.editable or each.withdrawn)]


def _maybe_at_ir(stored: StoredReturn) -> list[Revision]:
    """While a correction is on its way, IR may have either version."""
    on_its_way = stored.filed and stored.state != State.FILED
    return [stored.standing, stored.latest] if on_its_way else [stored.standing]


def _twin_words(stored: StoredReturn) -> str:
    if stored.filed:
        return tr(
            "Once corrected, this has the same people and amounts as another return for this date, or "
            "nearly. That counts them twice. Check that this is the return to correct."
        )
    return tr(
        "Another return for this date has the same people and amounts, or nearly. Filing both "
        "counts them twice. If this corrects that one, amend it instead."
    )


def twin_check(desk: Desk, stored: StoredReturn) -> Callable[[AnyContents], Iterator[Finding]]:
    """It runs after each pause in typing, so it reads each of the other returns only once."""
    read: dict[tuple[int, int], Pay] = {}

    def pay(revision: Revision) -> Pay:
        if (version := (revision.id, revision.edits)) not in read:
            read[version] = Pay(revisions.contents(desk.store, stored.form, revision))
        return read[version]

    def check(content: AnyContents) -> Iterator[Finding]:
        if stored.filed and not content.lines:
            return
        ours = cache(lambda: Pay(content))
        for other in beside(desk, stored, content):
            alike = [each for each in map(pay, _maybe_at_ir(other)) if ours().repeats(each)]
            # A correction is asked only about a likeness that it brings about.
            if alike and not (stored.filed and any(map(pay(stored.filed).repeats, alike))):
                yield twin_query(_twin_words(stored), other.uid, content)

    return check


def unconfirmed_twin(desk: Desk, stored: StoredReturn, content: AnyContents) -> StoredReturn | None:
    """Another return for this date and any of these people, of which IR has not said whether it has it."""
    if stored.latest.purpose == Purpose.REVERSAL:
        return None
    for other in beside(desk, stored, content):
        if other.state == State.UNCONFIRMED and other.latest.purpose != Purpose.REVERSAL:
            sent = revisions.contents(desk.store, other.form, other.latest)
            if _people(sent) & _people(content) or not (sent.lines or content.lines):
                return other
    return None


def _people(content: AnyContents) -> set[str]:
    return {person_key(line.ird_number, line.name) for line in content.lines}
