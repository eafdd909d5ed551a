"""The receipt and the summary of a return of any form."""

from collections.abc import Iterator, Sequence
from typing import Any

from payday_desktop.domain.admin.employer import GATEWAY, Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.investment import InvestmentForm
from payday_desktop.domain.pay.items import ITEMS
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import Purpose, Revision, Route, State, StoredReturn
from payday_desktop.domain.submission.statuses import badge, filed_badge
from payday_desktop.domain.values.dates import show_day, show_moment
from payday_desktop.domain.values.field_kinds import DAY, SIGNED_MONEY, Day
from payday_desktop.domain.values.records import Field, ListOf, fields_of
from payday_desktop.files.reports import records
from payday_desktop.files.reports.document import (
    Block,
    Column,
    Document,
    Fact,
    Facts,
    Note,
    ReportTable,
    Section,
)
from payday_desktop.i18n import mark, tr
from payday_desktop.store.returns import revisions_of
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.submission import returns

_PURPOSES = {
    Purpose.ORIGINAL: mark("Filed"),
    Purpose.AMENDMENT: mark("Amended"),
    Purpose.REVERSAL: mark("Reversed"),
}


def receipt(desk: Desk, return_id: int) -> Document:
    """Evidence of what was filed, when and by whom. It names no employee."""
    stored = returns.get(desk, return_id)
    if stored.filed is None:
        raise Problem(tr("This has not been filed, so it has no receipt yet."))
    employer, filed = employers.get(desk, stored.employer_id), stored.filed
    history = [each for each in revisions_of(desk.store, stored) if each.state == State.FILED]
    original = history[0]
    facts = [
        Fact(tr("Return"), stored.title),
        Fact(tr("Account id"), employer.account_id),
        Fact(tr("Status"), filed_badge(stored).text, strong=True),
        Fact(tr("Status in IR's words"), _ir_status(stored)),
        Fact(tr("Submission key"), stored.submission_key, strong=True),
        Fact(tr("Due"), show_day(stored.due_date)),
        Fact(_when_label(original), show_moment(original.filed_at)),
        Fact(tr("By"), original.filed_by),
        Fact(tr("Through"), _route(original, employer)),
        Fact(tr("Gateway id"), filed.gateway_id),
        Fact(tr("Lines"), f"{filed.line_count:,}" if stored.form.name_field else ""),
    ]
    blocks: list[Block] = [Facts("", [fact for fact in facts if fact.value]), *_figures(stored)]
    if len(history) > 1:
        blocks.append(_history(stored.form, history))
    section = Section(tr("Filing receipt"), reports.whose(employer), [*blocks, *_standing_notes(stored)])
    return Document(
        tr("Receipt, {title}, {name}", title=stored.title, name=employer.name),
        [section],
        reports.footer(desk),
        reports.gateway_warning(employer),
        paper_only=True,
    )


def _ir_status(stored: StoredReturn) -> str:
    if not stored.ir_status:
        return ""
    return tr("{status}, checked {when}", status=stored.ir_status, when=show_moment(stored.checked_at))


def _when_label(revision: Revision) -> str:
    """Only for the gateway do we know when IR received it."""
    return tr("Filed") if revision.route == Route.GATEWAY else tr("Recorded here")


def _route(revision: Revision, employer: Employer) -> str:
    if revision.route == Route.EARLIER:
        return tr("An earlier system")
    if revision.route == Route.MYIR:
        return tr("A file uploaded in myIR")
    return (
        tr("Copied from what IR holds") if revision.route == Route.ADOPTED else GATEWAY.show(employer.gateway)
    )


def _figures(stored: StoredReturn, already_in: ReportTable | None = None) -> Iterator[Facts]:
    figures = stored.form.figures(stored.standing.header, stored.standing.totals)
    if already_in and (total := already_in.total()):
        said = {(column.heading, cents) for column, cents in zip(already_in.columns, total, strict=True)}
        figures = [figure for figure in figures if figure not in said]
    if figures:
        facts = [Fact(label, cents, SIGNED_MONEY, label == tr("To pay IR")) for label, cents in figures]
        yield Facts(tr("Totals"), facts)


def _history(form: AnyForm, history: Sequence[Revision]) -> ReportTable:
    rows = []
    for each in history:
        label, cents = form.figures(each.header, each.totals)[0]
        reason = ": ".join(filter(None, (each.reason.shown("key"), each.reason.details)))
        what = tr("Corrected here, not sent") if each.route == Route.HERE else tr(_PURPOSES[each.purpose])
        rows.append((what, show_moment(each.filed_at), each.filed_by, reason, label, cents))
    headings = (tr("What"), tr("When"), tr("By"), tr("Reason"), tr("Figure"))
    return ReportTable(tr("History"), [*map(Column, headings), Column(tr("Amount"), SIGNED_MONEY)], rows)


def _standing_notes(stored: StoredReturn) -> Iterator[Note]:
    if stored.reversed:
        yield Note(tr("This return was reversed, so it counts for nothing."))
    if stored.filed and stored.latest.state != State.FILED:
        yield Note(tr("A correction is under way. These are the figures from before it."))


def summary(desk: Desk, return_id: int, progress: Progress = QUIET) -> Document:
    """Everything the return says: as IR has it once filed, and as drafted until then."""
    stored = returns.get(desk, return_id)
    employer, form = employers.get(desk, stored.employer_id), stored.form
    content = returns.contents(desk, stored, stored.standing, progress)
    status = filed_badge(stored).text if stored.filed else badge(stored).text
    if stored.state.editable:
        status = tr("Not filed ({status})", status=status)
    facts = [
        Fact(tr("Status"), status),
        Fact(tr("Due"), show_day(stored.due_date)),
        Fact(tr("Submission key"), stored.submission_key),
    ]
    header = list(records.header_blocks(content.header, form.hidden(content.header) | {form.day_field}))
    lines: list[ReportTable] = []
    table = None
    if form.name_field:
        fields = _line_fields(form, content.lines)
        shared = [field for field in fields if _same_on_every_line(field, content.lines)]
        facts += [
            Fact(field.title, records.value_of(content.lines[0], field), field.kind) for field in shared
        ]
        lines += _line_tables([field for field in fields if field not in shared], content.lines)
        table = _spreadsheet(stored, content.lines)
    blocks: list[Block] = [Facts("", [fact for fact in facts if fact.value]), *_standing_notes(stored)]
    figures = _figures(stored, lines[0] if lines else None)
    return Document(
        f"{stored.title}, {employer.name}",
        [Section(stored.title, reports.whose(employer), [*blocks, *lines, *figures, *header])],
        reports.footer(desk),
        reports.gateway_warning(employer),
        table,
        landscape=bool(lines),
    )


def _line_fields(form: AnyForm, lines: Sequence[Any]) -> list[Field]:
    name = fields_of(form.line_type)[form.name_field]
    return [name, *(field for field in records.worth_showing(form.line_type, lines) if field != name)]


def _spreadsheet(stored: StoredReturn, lines: Sequence[Any]) -> ReportTable:
    """A row for each payment, so that a column adds up to the return's total."""
    form = stored.form
    if isinstance(form, InvestmentForm):
        lines = [row for line in lines for row in line.by_payment()]
    # A column of items would make the file look like one with a row for each item, when it is read back.
    fields = [field for field in _line_fields(form, lines) if field.kind is not ITEMS]
    return records.with_first_column(
        records.table_of("", fields, lines),
        Column(fields_of(form.header_type)[form.day_field].title, DAY),
        [stored.day] * len(lines),
    )


def _same_on_every_line(field: Field, lines: Sequence[Any]) -> bool:
    """A pay period that everyone shares is said once, which leaves the page's width for the amounts."""
    period = field.required and (isinstance(field.kind, Day) or field.name == "frequency")
    return period and len({records.value_of(line, field) for line in lines}) == 1


def _line_tables(fields: Sequence[Field], lines: Sequence[Any]) -> Iterator[ReportTable]:
    if lines:
        lists = [field for field in fields if isinstance(field.kind, ListOf)]
        yield records.table_of(tr("Lines"), [field for field in fields if field not in lists], lines)
        yield from (records.list_table(field, lines, fields[0]) for field in lists)
