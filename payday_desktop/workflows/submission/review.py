"""What the clerk should know before a return goes, and putting a reviewed one in the queue."""

from dataclasses import dataclass, field
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, Weight
from payday_desktop.domain.pay.kept_items import unreported_differences
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import Difference, differences, identical, pair_lines
from payday_desktop.domain.submission.forms import AnyContents, place_of
from payday_desktop.domain.submission.returns import Purpose, Reason, State, StoredReturn
from payday_desktop.domain.values.ird import person_key
from payday_desktop.i18n import tr
from payday_desktop.store import handovers, revisions
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import shared_period
from payday_desktop.workflows.pay.pay_calculation import StoredRecords
from payday_desktop.workflows.submission import answering, checking, repeats, returns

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
    removed: list[str] = field(default_factory=list)
    """Whom a correction would take off the return altogether."""
    unconfirmed_twin: StoredReturn | None = None
    """It cannot go until IR has said whether it has that one."""
    nothing_to_send: bool = False
    """A correction of only what IR is never told."""
    unpaid: list[str] = field(default_factory=list)
    """Who is on the draft with no pay, and so is left off."""
    period: str = ""


def review(desk: Desk, return_id: int, progress: Progress = QUIET) -> Review:
    stored = returns.get(desk, return_id)
    content, findings = checking.read_and_check(desk, stored, progress)
    errors = [each for each in findings if each.weight == Weight.ERROR]
    warnings = [each for each in findings if each.weight == Weight.WARNING]
    lines = {line.position: line for line in content.lines}
    first = (*errors[:_PLACED], *warnings[:_PLACED])
    places = {each: f"{place}: " for each in first if (place := place_of(each, stored.form, lines))}
    last, changes, twin, removed, unchanged = None, [], None, [], False
    if stored.filed:
        filed = returns.contents(desk, stored, stored.filed, progress)
        unreported, unchanged = list(unreported_differences(filed, content)), identical(filed, content)
        if unchanged and not (errors or unreported):
            raise Problem(
                tr("Nothing has been changed in {title}, so there is nothing to send.", title=stored.title)
            )
        changes = [*differences(filed, content, stored.form.name_field), *unreported]
        removed = people_removed(filed, content)
    else:
        last = _last_payday(desk, stored, content, progress) if stored.form is PAYDAY else None
        twin = _twin(desk, findings)
    period = shared_period.of_lines(content.lines) if stored.form is PAYDAY else None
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
        removed,
        repeats.unconfirmed_twin(desk, stored, content),
        nothing_to_send=unchanged,
        unpaid=[line.name for line in returns.left_off(desk, stored) if line.name],
        period=period.words if period else "",
    )


def people_removed(filed: AnyContents, corrected: AnyContents) -> list[str]:
    staying = {person_key(line.ird_number, line.name) for line in corrected.lines}
    if all(person_key(line.ird_number, line.name) in staying for line in filed.lines):
        return []
    pairs = pair_lines(filed.lines, corrected.lines, "name")
    gone = {
        person_key(p.before.ird_number, p.before.name): p.before.name
        for p in pairs
        if p.before and not p.after
    }
    return [name for person, name in gone.items() if person not in staying]


def require_unchanged(desk: Desk, reviewed: StoredReturn) -> None:
    now = returns.get(desk, reviewed.id).latest
    if (now.id, now.edits) != (reviewed.latest.id, reviewed.latest.edits):
        raise revisions.ChangedElsewhere


def _people(payday: Payday, books: StoredRecords) -> dict[str, str]:
    return {books.person_now(line): line.name for line in payday.lines}


def _last_payday(desk: Desk, stored: StoredReturn, payday: Payday, progress: Progress) -> LastPayday | None:
    earlier = stored_returns.before(
        desk.store, stored.employer_id, PAYDAY.key, stored.day or date.min, limit=10
    )
    last = next((each for each in earlier if each.standing.line_count), None)
    if last is None:
        return None
    books = StoredRecords(desk.store, stored.employer_id)
    before = _people(returns.contents(desk, last, last.standing, progress), books)
    now = _people(payday, books)
    joined = [name for person, name in now.items() if person not in before]
    return LastPayday(last, joined, [name for person, name in before.items() if person not in now])


def sent_twin(desk: Desk, stored: StoredReturn, content: AnyContents) -> StoredReturn | None:
    """Another of our returns, filed or possibly so, with the same date and mostly the same pay."""
    return _twin(desk, list(repeats.twin_check(desk, stored)(content)))


def _twin(desk: Desk, findings: list[Finding]) -> StoredReturn | None:
    uids = repeats.twin_named_by(findings)
    return stored_returns.with_uid(desk.store, uids[0]) if uids else None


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
    # Its pay may have been filed again under another return, which putting it back would double.
    if stored.reversed and stored.latest.purpose == Purpose.AMENDMENT:
        raise Problem(tr("This return was reversed. Discard the correction, and file a new return instead."))
    if wrong := _waits_for(desk, stored):
        raise NotYet(tr("This waits until {title} has been reversed.", title=wrong.title))


def waiting_words() -> str:
    return tr(
        "IR has not said yet whether it has another return for these people and this date. "
        "This one waits until that is settled."
    )


def require_no_unconfirmed_twin(desk: Desk, stored: StoredReturn, content: AnyContents) -> None:
    """No answer lifts this: the way out is to settle the other."""
    if repeats.unconfirmed_twin(desk, stored, content):
        raise NotYet(waiting_words())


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
