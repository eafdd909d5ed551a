"""Importing investment income from IR's upload files and from spreadsheets."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.other_forms.investment import InvestmentForm, Investments, in_parts
from payday_desktop.domain.other_forms.investment_lines import InvestmentLine
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import identical
from payday_desktop.domain.submission.forms import AnyForm, Assistant, Checker, Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import month_end
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.files import investment_sheets
from payday_desktop.files.headings import Columns
from payday_desktop.files.investment import InvestmentFile, Mode, is_upload, read_upload
from payday_desktop.files.tables import SourceTable, naming, read_tables
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns
from payday_desktop.workflows.other_forms.investment import MonthTaken, usual_header
from payday_desktop.workflows.submission import corrections, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit


@dataclass(frozen=True, slots=True)
class Preview:
    found: InvestmentFile
    lines: Mapping[int, InvestmentLine]
    """By the positions that the findings use."""
    findings: Sequence[Finding]
    gross: int
    deducted: int
    multi_filer: bool


def read_uploads(tables: Sequence[SourceTable], progress: Progress) -> list[InvestmentFile]:
    """Whatever is in IR's own layouts. Nothing, for an ordinary spreadsheet."""
    found, others = [], [table for table in tables if not is_upload(table)]
    if others and len(others) < len(tables):
        raise Problem(
            tr("{title} is not in IR's layout, as the rest is. Import it by itself.", title=others[0].title)
        )
    for table in [] if others else tables:
        with naming(table.title):
            found += read_upload(table, progress)
    return found


def read_file(
    desk: Desk, path: Path, progress: Progress, *, form: AnyForm | None = None, period_end: date | None = None
) -> list[InvestmentFile]:
    """Nothing is stored. IR's layouts name their own form and month; a spreadsheet has to be told."""
    tables = read_tables(path, progress)
    found = read_uploads(tables, progress) or [_read_spreadsheet(desk, tables, form, period_end, progress)]
    for each in found:
        header = each.contents.header
        if form not in (None, each.form) or (period_end and month_end(period_end) != header.period_end):
            raise Problem(
                tr(
                    "{file} is for {title}, not the return asked for.",
                    file=each.source,
                    title=each.form.title(header),
                )
            )
    return found


def _recognised(desk: Desk, table: SourceTable, form: InvestmentForm) -> tuple[SourceTable, Columns]:
    return table, columns.recognise(desk, table, investment_sheets.vocabulary(form))


def payment_sheets(
    desk: Desk, tables: Sequence[SourceTable], form: InvestmentForm
) -> list[tuple[SourceTable, Columns]]:
    sheets = (_recognised(desk, table, form) for table in tables)
    return [sheet for sheet in sheets if not investment_sheets.lacking(form, sheet[1])]


def _read_spreadsheet(
    desk: Desk, tables: Sequence[SourceTable], form: AnyForm | None, month: date | None, progress: Progress
) -> InvestmentFile:
    with naming(tables[0].file):
        if not isinstance(form, InvestmentForm) or month is None:
            raise Problem(tr("It is not in one of IR's layouts, so say which form and month it is for."))
        usable = payment_sheets(desk, tables, form)
        if len(usable) > 1:
            names = ", ".join(table.part for table, _ in usable)
            raise Problem(
                tr("These all list payments: {sheets}. Save the one you want by itself.", sheets=names)
            )
        sheet = usable[0] if usable else _recognised(desk, tables[0], form)
        return investment_sheets.read_payments(*sheet, form, month, progress)


def preview(desk: Desk, employer: Employer, found: InvestmentFile, progress: Progress) -> Preview:
    """What importing would store. Whether it must be split waits for the clerk's answer."""
    with naming(found.source):
        _require_usable(found, employer)
    form = found.form
    header = usual_header(desk, employer, form, found.contents.header.period_end)
    lines = {n: replace(line, position=n) for n, line in enumerate(found.contents.lines, 1)}
    checked = Checker(form, Assistant(), desk.clock.today()).everything(
        Contents(header, [*lines.values()]), progress
    )
    findings = [*found.notes, *(each for each in checked if each.field != "multi_filer")]
    totals = form.totals(found.contents.lines)
    deducted = totals.get("tax", 0) + totals.get("levy", 0)
    return Preview(found, lines, findings, totals["gross"], deducted, header.multi_filer)


def import_file(
    desk: Desk,
    employer: Employer,
    path: Path,
    progress: Progress,
    *,
    form: AnyForm | None = None,
    period_end: date | None = None,
    multi_filer: bool | None = None,
) -> list[StoredReturn]:
    found = read_file(desk, path, progress, form=form, period_end=period_end)
    return keep(desk, employer, found, progress, multi_filer)


def keep(
    desk: Desk,
    employer: Employer,
    found: Sequence[InvestmentFile],
    progress: Progress,
    multi_filer: bool | None = None,
) -> list[StoredReturn]:
    """Store all of it as drafts, errors included, or else none of it. Doing so again adds nothing."""
    kept = []
    with logs.step("import: storing investment income") as facts, desk.store.writing():
        facts["returns"] = len(found)
        for each in found:
            with naming(each.source):
                _require_usable(each, employer)
                header = usual_header(desk, employer, each.form, each.contents.header.period_end, multi_filer)
                ready = replace(each, contents=Contents(header, each.contents.lines))
                kept += (_originals if each.mode == Mode.ORIGINAL else _correction)(
                    desk, employer, ready, progress
                )
    return [returns.get(desk, return_id) for return_id in dict.fromkeys(each.id for each in kept)]


def _require_usable(found: InvestmentFile, employer: Employer) -> None:
    if found.payer not in ("", employer.ird):
        raise Problem(
            tr(
                "It is for the payer with IRD number {payer}, not for {name}. Switch to that payer first.",
                payer=show_ird(found.payer),
                name=employer.name,
            )
        )
    if not found.contents.lines:
        raise Problem(tr("It lists no accounts."))


def _imported_before(
    desk: Desk, employer: Employer, form: AnyForm, contents: Investments
) -> StoredReturn | None:
    known = returns.already_stored(desk, employer, form, contents)
    if known and not identical(returns.contents(desk, known), contents):
        raise Problem(
            tr(
                "These payments are already in return number {id}, with some details different. "
                "Edit or amend that one, or delete its draft and import this again.",
                id=known.id,
            )
        )
    return known


def _originals(
    desk: Desk, employer: Employer, found: InvestmentFile, progress: Progress
) -> list[StoredReturn]:
    form, kept, notes = found.form, [], list(found.notes)
    others = []
    for other in returns.same_day(desk, employer.id, form, found.contents):
        if other.state.editable and not other.latest.line_count and not other.doubtful:
            returns.discard(desk, other.id)
        else:
            others.append(other)
    if others:
        message = tr(
            "This adds to return number {id} for the same month. If it is meant to correct that one, "
            "delete this and amend that instead.",
            id=others[0].id,
        )
        notes.append(warning("", message))
    for part in in_parts(found.contents):
        if not (stored := _imported_before(desk, employer, form, part)):
            if others and not part.header.multi_filer:
                raise MonthTaken(others[0])
            own = _notes_on(part, found.contents, notes)
            stored = returns.create(desk, employer, form, part, imported=True, notes=own, progress=progress)
            notes = [note for note in notes if note.holds]
        kept.append(stored)
    return kept


def _notes_on(part: Investments, whole: Investments, notes: Sequence[Finding]) -> list[Finding]:
    """A query about a line holds the part that has the line. One about the file holds every part."""
    elsewhere = {line.source_row for line in whole.lines} - {line.source_row for line in part.lines}
    return [note for note in notes if not (note.holds and note.row in elsewhere)]


def _unplaced(line: InvestmentLine) -> InvestmentLine:
    return replace(line, position=0, reference="", ir_line="", source_row=None)


def _not_yet_among(
    lines: Sequence[InvestmentLine], appended: Sequence[InvestmentLine]
) -> Sequence[InvestmentLine]:
    """Appending the same file twice would double its payments."""
    return appended if Counter(map(_unplaced, appended)) - Counter(map(_unplaced, lines)) else ()


def _correction(
    desk: Desk, employer: Employer, found: InvestmentFile, progress: Progress
) -> list[StoredReturn]:
    """A file that appends or replaces edits its month's draft, or drafts an amendment of what was filed."""
    month = returns.same_day(desk, employer.id, found.form, found.contents)
    if not month:
        raise Problem(
            tr(
                "It changes an earlier return for its month, which is not here. Adopt that from IR on the "
                "Returns screen, or import the original file first."
            )
        )
    if len(month) > 1:
        raise Problem(tr("Its month has several returns. Open the one it changes, and amend that."))
    stored, lines = month[0], found.contents.lines
    now = returns.contents(desk, stored, progress=progress)
    if found.mode == Mode.APPEND:
        lines = _not_yet_among(now.lines, lines)
    if not lines or identical(now, found.contents):
        return [stored]
    if found.mode == Mode.REPLACE and stored.latest.state.editable and stored.latest.edits:
        raise Problem(
            tr("It would replace the edits in draft number {id}. Delete that draft first.", id=stored.id)
        )
    if stored.filed or not stored.latest.state.editable:
        corrections.start_amendment(desk, stored.id, progress)
    draft = Draft(desk, stored.id, progress)
    draft.apply(DraftEdit(put=lines, remove=list(draft.lines) if found.mode == Mode.REPLACE else ()))
    earlier = draft.stored.latest.notes if found.mode == Mode.APPEND else ()
    returns.keep_notes(desk, stored.id, [*earlier, *found.notes])
    returns.findings(desk, returns.get(desk, stored.id), progress=progress)
    return [stored]


def read_amendment(desk: Desk, stored: StoredReturn, path: Path, progress: Progress) -> Investments:
    return applied_to(desk, stored, path, progress).contents


def applied_to(desk: Desk, stored: StoredReturn, path: Path, progress: Progress) -> InvestmentFile:
    """What a filed return should say once a file is applied to it, with the file's notes."""
    found, *others = read_file(desk, path, progress, form=stored.form, period_end=stored.day)
    with naming(path.name):
        if others:
            raise Problem(tr("It holds several returns. Save the one you want by itself."))
        _require_usable(found, employers.get(desk, stored.employer_id))
    filed, lines = returns.contents(desk, stored, stored.standing, progress), found.contents.lines
    if found.mode == Mode.APPEND:
        lines = [*filed.lines, *_not_yet_among(filed.lines, lines)]
    return replace(found, contents=Contents(filed.header, lines))
