"""Answering the queries that hold a return, on either route."""

from collections.abc import Collection, Sequence

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyContents, place_of
from payday_desktop.domain.submission.queries import Answer, key_of, with_answers
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr, trn
from payday_desktop.store import answers, discrepancies, revisions
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import checking, repeats, returns


class Held(Problem):
    """Queries hold the return."""

    def __init__(self, queries: Sequence[Finding]) -> None:
        super().__init__(
            trn(
                "Held by {n} query. Mend it, or answer it in the review. {first}",
                "Held by {n} queries. Mend them, or answer them in the review. The first: {first}",
                len(queries),
                first=queries[0].message,
            )
        )


class Repeat(Held):
    """IR may have this pay already."""

    def __init__(self, queries: Sequence[Finding], *, outage: bool = False) -> None:
        Problem.__init__(self, tr("Not sent: {why}", why=queries[0].message))
        self.queries, self.outage = tuple(queries), outage


def worded(stored: StoredReturn, content: AnyContents, findings: Sequence[Finding]) -> dict[Finding, str]:
    """Each query among the findings, as a question that says whom it is about."""
    queries = [each for each in findings if each.holds]
    lines = {line.position: line for line in content.lines} if queries else {}
    return {
        each: tr("{place}: {message}", place=place, message=each.message)
        if (place := place_of(each, stored.form, lines))
        else each.message
        for each in queries
    }


def answer(desk: Desk, stored: StoredReturn, questions: dict[Finding, str]) -> None:
    """Record that each of these queries was looked at, and that the return is right as it stands."""
    who, now = clerk(), desk.clock.now()
    with desk.store.writing():
        before = answers.keys(desk.store, stored.id)
        new = {key_of(each): Answer(words, who, now) for each, words in questions.items()}
        answers.add(desk.store, stored.id, new)
        _recount(desk, stored, -len(new.keys() - before))


def withdraw(desk: Desk, stored: StoredReturn, queries: Sequence[Finding]) -> None:
    with desk.store.writing():
        keys = answers.keys(desk.store, stored.id) & set(map(key_of, queries))
        answers.remove(desk.store, stored.id, keys)
        _recount(desk, stored, len(keys))


def _recount(desk: Desk, stored: StoredReturn, change: int) -> None:
    latest = returns.get(desk, stored.id).latest
    revisions.set_counts(
        desk.store, latest.id, latest.errors, latest.warnings, max(latest.queries + change, 0)
    )


def answer_all(desk: Desk, return_id: int, progress: Progress = QUIET) -> list[Finding]:
    """For a script that says to go ahead anyway. Gives the queries that this answered."""
    stored = returns.get(desk, return_id)
    if not stored.latest.state.editable:
        return []
    if questions := worded(stored, *checking.read_and_check(desk, stored, progress)):
        answer(desk, stored, questions)
    return list(questions)


def require_answered(findings: Sequence[Finding]) -> None:
    if queries := [each for each in findings if each.holds]:
        raise Held(queries)


def require_answered_but_for_repeats(findings: Sequence[Finding]) -> None:
    require_answered([each for each in findings if not repeats.asks_about_a_repeat(each)])


def require_no_repeat(
    desk: Desk,
    stored: StoredReturn,
    findings: Sequence[Finding],
    *,
    allowed: bool,
    outage: bool = False,
    unseen: Collection[str | None] = (),
) -> None:
    """`allowed` answers whichever of the findings ask about a repeat, and no others.

    The clerk has never been told of the twins whose uids or keys are in `unseen`, so cannot have meant those.
    """
    asked = [each for each in findings if repeats.asks_about_a_repeat(each)]
    if queries := [each for each in with_answers(asked, answers.keys(desk.store, stored.id)) if each.holds]:
        if not allowed:
            raise Repeat(queries, outage=outage)
        answer(desk, stored, {each: each.message for each in queries})
    # Or the next comparison with IR would ask the same question again.
    for twin in repeats.twin_named_by(asked):
        if twin not in unseen:
            discrepancies.note_separate(desk.store, stored, twin)


def given(desk: Desk, stored: StoredReturn) -> list[Answer]:
    return answers.given(desk.store, stored.id)
