"""Copies of what the last payroll filed, kept only for the totals."""

import dataclasses
from collections.abc import Iterator, Sequence

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import error
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import digest, repeats
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Purpose, Route, StoredReturn
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.files.found import FoundPayday
from payday_desktop.i18n import tr, trn
from payday_desktop.store import revisions
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import importing, new_employees
from payday_desktop.workflows.imports.importing import Imported, Routed
from payday_desktop.workflows.joining import earlier_system
from payday_desktop.workflows.joining.earlier_system import InDoubt, at_row
from payday_desktop.workflows.submission import returns


def listed(desk: Desk, employer: Employer) -> list[StoredReturn]:
    return [each for each in returns.of_employer(desk, employer, PAYDAY.key) if each.filed_earlier]


def require_fit(found: FoundPayday) -> None:
    """It cannot be edited once it is stored, so whatever its totals rest on must be right now."""
    importing.require_pay_date(found)
    faults = [at_row(note) for note in found.notes if note.is_error]
    fields = fields_of(PayLine)
    for line in found.contents.lines:
        if faults:
            break
        errors = [
            each
            for each in check_fields(line)
            if each.field in ("name", "ird_number") or fields[each.field].kind.numeric
        ]
        if line.calculated:
            errors = [error("paye", tr("The file must give the deductions that were filed."))]
        faults += (
            at_row(dataclasses.replace(each, row=line.source_row), line.name, fields[each.field].title)
            for each in errors
        )
    if faults:
        raise Problem(
            tr("{file} was not imported. Mend it and try again. {why}", file=found.source, why=faults[0])
        )


def doubts(desk: Desk, found: FoundPayday) -> Iterator[str]:
    """What the file itself leaves in question."""
    yield from (at_row(note) for note in found.notes if note.holds)
    if (day := found.contents.header.pay_date) and day > desk.clock.today():
        yield tr(
            "The payday of {date} is still to come. Check that it was filed, as it will never be sent.",
            date=show_date(day),
        )


def same_pay(desk: Desk, employer: Employer, found: FoundPayday) -> list[StoredReturn]:
    """The stored paydays that this is, or is a correction of."""
    return [
        other
        for other in returns.same_day(desk, employer.id, PAYDAY, found.contents)
        if not other.withdrawn and repeats(found.contents, returns.contents(desk, other, other.standing))
    ]


def store(
    desk: Desk, routed: Routed, progress: Progress = QUIET, *, replace: bool = False, anyway: bool = False
) -> list[Imported]:
    """Store all of them or none. A draft that says exactly the same gives way, or it would be filed too.

    With `replace`, so does a draft or already-filed payday that says nearly the same. `anyway` answers
    each doubt, and keeps both.
    """
    imported, asked, replaceable = [], list[str](), False
    with logs.step("import: storing paydays filed earlier") as facts, desk.store.writing():
        # Listed first, since one file may rightly pay the same people twice on one day.
        before = [same_pay(desk, employer, found) for employer, found in routed]
        gone: set[int] = set()
        for (employer, found), alike in zip(routed, before, strict=True):
            require_fit(found)
            same = returns.already_stored(desk, employer, PAYDAY, found.contents)
            if same and not _is_plain_draft(same):
                if same.filed is None:
                    raise Problem(
                        tr(
                            "{title} is here already, and may have been sent. Settle that first.",
                            title=same.title,
                        )
                    )
                imported.append(Imported(same, added=False))
                continue
            asked += doubts(desk, found)
            others = {each.id: each for each in (*alike, *filter(None, [same])) if each.id not in gone}
            for other in others.values():
                unedited = same is not None and other.id == same.id and not other.latest.edits
                if unedited or (replace and _can_give_way(other)):
                    revisions.remove_return(desk.store, other.id)
                    gone.add(other.id)
                else:
                    asked.append(_would_double(other))
                    replaceable = replaceable or _can_give_way(other)
            imported.append(Imported(_add(desk, employer, found, progress), added=True))
        if asked and not anyway:
            raise InDoubt(asked, replaceable=replaceable)
        facts["paydays"] = len(imported)
    return imported


def _can_give_way(stored: StoredReturn) -> bool:
    return stored.filed_earlier or _is_plain_draft(stored)


def _is_plain_draft(stored: StoredReturn) -> bool:
    return stored.filed is None and stored.state.editable and not (stored.doubtful or stored.replaces)


def _would_double(other: StoredReturn) -> str:
    return tr(
        "{title} is here already with the same pay, or nearly. Keeping both counts them twice.",
        title=other.title,
    )


def _add(desk: Desk, employer: Employer, found: FoundPayday, progress: Progress) -> StoredReturn:
    payday, day = found.contents, found.contents.header.pay_date
    assert day
    new_employees.add_new_employees(desk, employer, payday.lines, progress, ask=False)
    return_id = revisions.add_return(desk.store, employer.id, PAYDAY, digest=digest(payday))
    lines = [line.unplaced() for line in payday.lines]
    placed = Contents(payday.header, revisions.numbered(desk.store, return_id, lines))
    revision_id = revisions.add_revision(desk.store, return_id, PAYDAY, Purpose.ORIGINAL, placed, progress)
    revisions.mark_filed(desk.store, revision_id, Route.EARLIER, desk.clock.now(), clerk())
    earlier_system.compare_afresh(desk, employer, day, day)
    return returns.get(desk, return_id)


def summary(imported: Sequence[Imported]) -> str:
    added = sum(each.added for each in imported)
    stored = trn(
        "Stored {n} payday as already filed. It will never be sent.",
        "Stored {n} paydays as already filed. They will never be sent.",
        added,
    )
    known = importing.summary([each for each in imported if not each.added])
    return f"{stored} {known}".strip() if added else known
