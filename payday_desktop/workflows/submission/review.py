"""What the clerk should know before a return goes, and putting a reviewed one in the queue."""

from dataclasses import dataclass, field
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, Weight
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import Difference, differences, identical, repeats
from payday_desktop.domain.submission.forms import AnyContents, place_of
from payday_desktop.domain.submission.returns import Reason, State, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.store import handovers, revisions
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import answering, returns

_PLACED = 10


class NotYet(Problem):
    """It cannot go now, but may once something else is settled. It keeps its place in the queue."""


@dataclass(frozen=True, slots=True)
class LastPayday:
    """How a payday differs from the one before."""

    stored: StoredReturn
    joined: list[str]
    missing: list[str]


@dataclass(frozen=True, slots=True)
class Review:
    stored: StoredReturn
    employer: Employer
    errors: list[Finding]
    warnings: list[Finding]
    places: dict[Finding, str]
    """Where the first few findings are, as words to put before their messages."""
    last: LastPayday | None
    changes: list[Difference]
    """For a correction, each cell before and after."""
    twin: StoredReturn | None
    waits_for: StoredReturn | None
    """The wrong payday that must be reversed before this one goes."""
    queries: dict[Finding, str] = field(default_factory=dict)
    """Those not answered yet, each worded with its place."""


def review(desk: Desk, return_id: int, progress: Progress = QUIET) -> Review:
    stored = returns.get(desk, return_id)
    content = returns.contents(desk, stored, progress=progress)
    findings = returns.findings(desk, stored, content, progress)
    errors = [each for each in findings if each.weight == Weight.ERROR]
    warnings = [each for each in findings if each.weight == Weight.WARNING]
    lines = {line.position: line for line in content.lines}
    first = (*errors[:_PLACED], *warnings[:_PLACED])
    places = {each: f"{place}: " for each in first if (place := place_of(each, stored.form, lines))}
    last, changes, twin = None, [], None
    if stored.filed:
        filed = returns.contents(desk, stored, stored.filed, progress)
        if not errors and identical(filed, content):
            raise Problem(
                tr("Nothing has been changed in {title}, so there is nothing to send.", title=stored.title)
            )
        changes = list(differences(filed, content, stored.form.name_field))
    else:
        last = _last_payday(desk, stored, content, progress) if stored.form is PAYDAY else None
        twin = sent_twin(desk, stored, content)
    return Review(
        stored,
        employers.get(desk, stored.employer_id),
        errors,
        warnings,
        places,
        last,
        changes,
        twin,
        _waits_for(desk, stored),
        answering.worded(stored, content, findings),
    )


def require_unchanged(desk: Desk, reviewed: StoredReturn) -> None:
    now = returns.get(desk, reviewed.id).latest
    if (now.id, now.edits) != (reviewed.latest.id, reviewed.latest.edits):
        raise revisions.ChangedElsewhere


def _people(payday: Payday) -> dict[str, str]:
    return {line.person: line.name for line in payday.lines}


def _last_payday(desk: Desk, stored: StoredReturn, payday: Payday, progress: Progress) -> LastPayday | None:
    earlier = stored_returns.before(
        desk.store, stored.employer_id, PAYDAY.key, stored.day or date.min, limit=10
    )
    last = next((each for each in earlier if each.standing.line_count), None)
    if last is None:
        return None
    before, now = _people(returns.contents(desk, last, last.standing, progress)), _people(payday)
    joined = [name for person, name in now.items() if person not in before]
    return LastPayday(last, joined, [name for person, name in before.items() if person not in now])


def sent_twin(desk: Desk, stored: StoredReturn, content: AnyContents) -> StoredReturn | None:
    """Another of our returns, filed or possibly so, with the same date and mostly the same pay."""
    for other in returns.same_day(desk, stored.employer_id, stored.form, content):
        if other.id == stored.id or other.state.editable or other.withdrawn:
            continue
        if repeats(content, returns.contents(desk, other, other.standing)):
            return other
    return None


def require_sendable(desk: Desk, stored: StoredReturn) -> None:
    """The rules that both routes share."""
    handovers.require_kept(desk.store, stored.employer_id)
    if stored.latest.state == State.EXPORTED:
        raise Problem(
            tr("This was exported for myIR. Say that it was not uploaded before filing it another way.")
        )
    if stored.latest.state == State.FILED:
        raise Problem(tr("This is already filed. To change it, amend it."))
    if not stored.latest.state.editable:
        raise Problem(tr("IR may already have this. Check with IR first."))
    if wrong := _waits_for(desk, stored):
        raise NotYet(tr("This waits until {title} has been reversed.", title=wrong.title))


def _waits_for(desk: Desk, stored: StoredReturn) -> StoredReturn | None:
    if stored.filed or not stored.replaces:
        return None
    wrong = stored_returns.with_uid(desk.store, stored.replaces)
    return wrong if wrong and not wrong.reversed else None


def give_reason(desk: Desk, stored: StoredReturn, reason: Reason) -> None:
    revisions.set_reason(desk.store, stored.latest, reason)


def queue(desk: Desk, stored: StoredReturn, queued: bool = True) -> None:
    """File this version after the next sign-in. Any edit takes it out of the queue."""
    revisions.set_queued(desk.store, stored.latest, queued)
