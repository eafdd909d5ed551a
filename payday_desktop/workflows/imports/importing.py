"""Bringing pay files in: finding whose they are, and storing their paydays as drafts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.payroll.assistant import PayAssistant
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import digest
from payday_desktop.domain.submission.forms import Checker
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.clock import Clock
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.pay_sheet import NOTHING_GIVEN, Given
from payday_desktop.files.tables import read_tables
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import corrected_files, new_employees, wrong_employer
from payday_desktop.workflows.imports.pay_files import read_any
from payday_desktop.workflows.pay import pay_calculation, rates
from payday_desktop.workflows.submission import returns

Routed = Sequence[tuple[Employer, FoundPayday]]


@dataclass(frozen=True, slots=True)
class Imported:
    stored: StoredReturn
    added: bool
    """False when it was here already."""
    corrected: bool = False
    """It took the place of a draft, or became the draft amendment of a filed payday."""


def read_payday_file(
    desk: Desk | None,
    path: Path,
    employer: Employer | None = None,
    given: Given = NOTHING_GIVEN,
    progress: Progress = QUIET,
    *,
    sheet: str = "",
    choices: Sequence[str] = (),
) -> Reading:
    """A file's paydays, with nothing stored. With an `employer`, a file for anyone else is refused.

    `sheet` names one of several sheets, and `choices` correct its columns as `columns.corrected` describes.
    """
    reading = read_any(
        desk, read_tables(path, progress), employer, given, progress, sheet=sheet, choices=choices
    )
    if desk and employer:
        require_own(desk, employer, reading.paydays)
    return reading


def findings(
    desk: Desk | None,
    found: FoundPayday,
    progress: Progress = QUIET,
    employer: Employer | None = None,
    in_place_of: int = 0,
) -> list[Finding]:
    """What can be said of a payday that is not stored.

    With an `employer` their records count too, except the payday whose id is `in_place_of`.
    """
    assistant = pay_calculation.file_checks(desk)
    if desk and employer:
        assistant = PayAssistant(
            rates.book(desk), pay_calculation.StoredRecords(desk.store, employer.id, in_place_of)
        )
    checker = Checker(PAYDAY, assistant, (desk.clock if desk else Clock()).today())
    every = [*found.notes, *checker.everything(found.contents, progress)]
    on_header = {"nil", *found.contents.header.unread}
    return [replace(each, row=found.row) if each.field in on_header else each for each in every]


def require_own(desk: Desk, employer: Employer, paydays: Sequence[FoundPayday]) -> None:
    for found in paydays:
        if not employer.answers_to(found.account):
            owners = (each.name for each in employers.everyone(desk) if each.answers_to(found.account))
            raise Problem(
                tr(
                    "{file} is for {owner} ({account}), not for {name} ({ird}). Nothing was imported.",
                    file=found.source,
                    owner=next(owners, tr("another employer")),
                    account=show_ird(found.account),
                    name=employer.name,
                    ird=show_ird(employer.account),
                )
            )


def route(desk: Desk, paydays: Sequence[FoundPayday], usual: Employer | None) -> Routed:
    """Give each payday to the employer its file names. `usual` takes the unnamed, and wins a tie."""
    by_number: dict[str, list[Employer]] = {}
    for employer in employers.everyone(desk):
        by_number.setdefault(employer.ird, []).append(employer)
    unknown = {
        found.account[:9]: found.source
        for found in paydays
        if found.account and found.account[:9] not in by_number
    }
    if len(unknown) > 1:
        raise Problem(
            tr(
                "These employers are not set up here: {employers}. Add them first. Nothing was imported.",
                employers="; ".join(f"{show_ird(number)} ({file})" for number, file in unknown.items()),
            )
        )
    return [(_owner(desk, found, by_number, usual), found) for found in paydays]


def _owner(
    desk: Desk, found: FoundPayday, by_number: dict[str, list[Employer]], usual: Employer | None
) -> Employer:
    if not found.account:
        return usual or employers.choose(desk, None)
    suited = [each for each in by_number.get(found.account[:9], ()) if each.answers_to(found.account)]
    suited = [each for each in suited if each.account == found.account] or suited
    if usual in suited or len(suited) == 1:
        return usual if usual in suited else suited[0]
    if suited:
        message = tr(
            "{file} is for {account}, which is set up more than once here. Say which employer is meant.",
            file=found.source,
            account=show_ird(found.account),
        )
        raise Problem(message)
    if usual and len(by_number) == 1:
        require_own(desk, usual, [found])
    raise Problem(
        tr(
            "{file} is for {account}, an employer not set up here. Add them first. Nothing was imported.",
            file=found.source,
            account=show_ird(found.account),
        )
    )


def store(
    desk: Desk, routed: Routed, progress: Progress = QUIET, in_place_of: Sequence[StoredReturn | None] = ()
) -> list[Imported]:
    """Store every payday that is not here already, errors and all, or else none.

    `in_place_of` gives, in the same order, the stored payday that each corrects.
    """
    imported: list[Imported] = []
    with logs.step("import: storing paydays") as facts, desk.store.writing():
        for _, found in routed:
            require_pay_date(found)
        # Listed first, since one file may rightly pay the same people twice on one day.
        before = [returns.same_day(desk, employer.id, PAYDAY, found.contents) for employer, found in routed]
        for (employer, found), others, wrong in zip_longest(routed, before, in_place_of):
            progress.check()
            fingerprint = digest(found.contents)
            if earlier := returns.already_stored(desk, employer, PAYDAY, found.contents, fingerprint):
                imported.append(Imported(earlier, added=False))
                continue
            doubts = wrong_employer.doubts(desk, employer, found)
            # Another employer's people would stay on this one's list after the draft was deleted.
            people = () if doubts else found.contents.lines
            starters = new_employees.add_new_employees(desk, employer, people, progress)
            if wrong:
                noted = replace(found, notes=(*doubts, *found.notes))
                stored = corrected_files.correct(desk, employer, wrong, noted, progress)
                imported.append(Imported(stored, added=True, corrected=True))
                continue
            notes = (*doubts, *found.notes, *starters, *same_people(desk, found.contents, others))
            stored = returns.create(
                desk,
                employer,
                PAYDAY,
                found.contents,
                imported=True,
                notes=notes,
                progress=progress,
                fingerprint=fingerprint,
            )
            imported.append(Imported(stored, added=True))
        progress.check()
        facts.update(paydays=len(imported), added=sum(each.added for each in imported))
    return imported


def require_pay_date(found: FoundPayday) -> None:
    """Without its date, a payday could not be recognised when the file is imported again with one."""
    header = found.contents.header
    if header.pay_date is None:
        why = next((why for name, _, why in header.unreadable if name == "pay_date"), "")
        raise Problem(
            tr(
                "{file} does not give the payday for row {row}, so nothing was imported. {advice}",
                file=found.source,
                row=found.row,
                advice=why or tr("Add it to the file, or give it with --pay-date."),
            )
        )


def same_people(desk: Desk, payday: Payday, others: Sequence[StoredReturn]) -> Iterator[Finding]:
    """A corrected file makes a second payday, and filing both would count everyone twice."""
    people = {line.person for line in payday.lines} if others else set()
    for other in (each for each in others if not each.withdrawn):
        if shared := len(people & {line.person for line in returns.contents(desk, other).lines}):
            message = trn(
                "{n} of these people is also on payday {id} for this date. If this file corrects that one, "
                "amend or discard it rather than filing both.",
                "{n} of these people are also on payday {id} for this date. If this file corrects that one, "
                "amend or discard it rather than filing both.",
                shared,
                id=other.id,
            )
            yield warning("", message)


def summary(imported: Sequence[Imported]) -> str:
    added = sum(each.added and not each.corrected for each in imported)
    sentences = [trn("Imported {n} payday.", "Imported {n} paydays.", added)] if added else []
    for stored in (each.stored for each in imported if each.corrected):
        if stored.filed is None:
            sentences.append(tr("Replaced the draft of {title}.", title=stored.title))
        elif stored.latest.state.editable:
            sentences.append(tr("The correction of {title} is ready to review.", title=stored.title))
        else:
            sentences.append(tr("That is exactly what was filed, so nothing was sent."))
    if known := sum(not each.added for each in imported):
        sentences.append(
            trn(
                "{n} payday was already imported, so it was not added again.",
                "{n} paydays were already imported, so they were not added again.",
                known,
            )
        )
    return " ".join(sentences)
