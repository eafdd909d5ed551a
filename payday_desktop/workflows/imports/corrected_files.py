"""A corrected pay file: finding the payday that it corrects, and putting it in that payday's place."""

from collections import Counter
from dataclasses import dataclass, replace

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import digest, pair_lines, repeats
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.files.found import FoundPayday
from payday_desktop.i18n import tr
from payday_desktop.store import revisions, unpaid_lines
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_calculation
from payday_desktop.workflows.submission import checking, corrections, returns, review


@dataclass(frozen=True, slots=True)
class Earlier:
    """A stored payday of a file's date and mostly its people, and how the file's lines differ."""

    stored: StoredReturn
    same_pay: bool
    """False when people's gross is far from what is stored, as it is in a second pay on one day."""
    unchanged: int
    changed: int
    added: int
    removed: int


def earlier(desk: Desk, employer: Employer, payday: Payday, progress: Progress = QUIET) -> Earlier | None:
    """The draft or filed payday that `payday` is likeliest to correct."""
    found, payday = [], Contents(payday.header, PAYDAY.divided(payday.lines)[0])
    for stored in returns.same_day(desk, employer.id, PAYDAY, payday):
        if (
            stored.withdrawn
            or stored.filed_earlier
            or not (stored.state.editable or stored.state == State.FILED)
        ):
            continue
        before = returns.contents(desk, stored, stored.standing, progress)
        pairs = pair_lines(before.lines, payday.lines, PAYDAY.name_field)
        kept = Counter(pair.changed for pair in pairs if pair.before and pair.after)
        if 2 * kept.total() > max(len(before.lines), len(payday.lines)):
            added, removed = (len(each.lines) - kept.total() for each in (payday, before))
            same_pay = repeats(payday, before)
            found.append(Earlier(stored, same_pay, kept[False], kept[True], added, removed))
    return max(found, key=lambda each: (each.same_pay, each.unchanged), default=None)


def correct(
    desk: Desk, employer: Employer, stored: StoredReturn, found: FoundPayday, progress: Progress = QUIET
) -> StoredReturn:
    """Make a draft say what the file says, or draft the amendment that makes a filed payday say it."""
    with desk.store.writing():
        review.require_unchanged(desk, stored)
        found = replace(found, contents=pay_calculation.in_place_of(desk, stored, found.contents))
        if stored.filed is None:
            return _replace(desk, employer, stored, found, progress)
        progress.step(tr("Comparing it with what was filed"))
        return corrections.propose(desk, stored.id, found.contents, found.notes, progress)


def _replace(
    desk: Desk, employer: Employer, stored: StoredReturn, found: FoundPayday, progress: Progress
) -> StoredReturn:
    """An edit of every line, so the draft keeps its number, its history and any doubt about it."""
    store, payday = desk.store, found.contents
    header = PAYDAY.complete(returns.with_employer_details(payday.header, employer))
    old = [line.position for line in returns.contents(desk, stored, progress=progress).lines]
    fresh = [line.changed(reference="") for line in payday.lines]
    lines, unpaid = PAYDAY.divided(revisions.numbered(store, stored.id, fresh))
    revisions.record_edit(store, stored, header, len(lines), PAYDAY.totals(lines))
    storing = progress.over(lines, tr("Storing the lines"), len(lines))
    revisions.put_lines(store, stored.latest.id, storing, old)
    unpaid_lines.clear(store, stored.latest.id)
    unpaid_lines.put(store, stored.latest.id, unpaid)
    returns.keep_notes(desk, stored.id, found.notes)
    revisions.set_digest(store, stored.id, digest(payday))
    checking.check_just_stored(desk, returns.get(desk, stored.id), Contents(header, lines), progress)
    return returns.get(desk, stored.id)
