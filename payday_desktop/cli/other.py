"""`payday other`: GST, AIM and investment income. They are filed with `payday file`, like a payday."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from pathlib import Path
from textwrap import shorten
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    anyway_option,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
    table,
)
from payday_desktop.cli.corrections import details_option, draft_option, send, settled
from payday_desktop.cli.describe import finding_lines, record_json, report, stored_json
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.forms import AnyContents, AnyForm, Contents
from payday_desktop.domain.submission.queries import carried
from payday_desktop.domain.submission.returns import AMEND_REASON, Reason, StoredReturn
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY, Choice
from payday_desktop.domain.values.records import ListOf, Record, fields_of
from payday_desktop.files import return_json
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import gst_and_aim, obligations
from payday_desktop.workflows.submission import compare_with_ir, corrections, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit

_FORM = click.Choice(OTHER_FORMS, case_sensitive=False)
_FILE = click.Path(path_type=Path)
_id = click.argument("return_id", metavar="ID", type=int)
_values = click.argument("values", metavar="[NAME=VALUE]...", nargs=-1)
_from = click.option("--from", "path", type=_FILE, help=tr("Take the values from this file."))
_period = click.option("--period", type=Typed(DAY, "DATE"), help=tr("The last day of the period."))
_multi_filer = click.option(
    "--multi-filer", is_flag=True, help=tr("IR lets this payer file more than once a month.")
)
_yes = click.option("--yes", is_flag=True, help=tr("Confirm a final return, or a refund of everything."))


@click.group(help=tr("GST returns, AIM statements and investment income."))
def other() -> None:
    pass


def _given(form: AnyForm, path: Path | None, values: Sequence[str]) -> dict[str, Any]:
    given = return_json.read(path) if path else {}
    for each in values:
        name, equals, text = each.partition("=")
        if not equals:
            raise click.UsageError(tr("“{text}” is not a field and its value, like sales=1150.", text=each))
        if name != "lines" and return_json.field_named(form.header_type, name).derived:
            raise Problem(tr("“{name}” is worked out from the other fields, so it cannot be set.", name=name))
        given[name] = text
    return given


def _confirm(form: AnyForm, before: Record, after: Record, yes: bool) -> None:
    """The window has these ticked in its review. Here they are confirmed as they are set."""
    for caution in form.cautions(after):
        if not yes and caution not in form.cautions(before):
            raise Problem(tr("Nothing was changed. Add --yes to confirm: {caution}", caution=caution))


def _stored(desk: Desk, return_id: int) -> StoredReturn:
    stored = returns.get(desk, return_id)
    if stored.form.key not in OTHER_FORMS:
        raise Problem(tr("Number {id} is a payday, not one of the other returns.", id=return_id))
    return stored


def _fill(desk: Desk, return_id: int, given: dict[str, Any], yes: bool) -> StoredReturn:
    draft = Draft(desk, return_id)
    if not draft.editable:
        raise Problem(tr("That has been sent to IR. Correct it with “payday other amend”."))
    wanted = return_json.filled(draft.form, draft.contents(), given)
    _confirm(draft.form, draft.header, wanted.header, yes)
    change = draft.with_header(wanted.header)
    draft.apply(DraftEdit(change.header, wanted.lines, list(draft.lines)) if "lines" in given else change)
    return returns.get(desk, return_id)


@other.command(help=tr("Start a return. For GST and AIM, IR is first asked what it expects."))
@click.argument("key", metavar="FORM", type=_FORM)
@_values
@_period
@_from
@click.option("--offline", is_flag=True, help=tr("Do not ask IR."))
@_yes
@employer_option
@json_option
def new(
    key: str,
    values: tuple[str, ...],
    period: date | None,
    path: Path | None,
    offline: bool,
    yes: bool,
    wanted: str | None,
) -> None:
    form = form_named(key)
    given = _given(form, path, values)
    # Trying the values first means that a mistyped name leaves no draft behind.
    header = return_json.filled(form, Contents(form.header_type()), given).header
    _confirm(form, form.header_type(), header, yes)
    if (day := period or form.day(header)) is None:
        raise click.UsageError(tr("Give the last day of the period, like --period 30/11/2026."))
    given.pop(form.day_field, None)
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    if key in FORMS_WITH_OBLIGATIONS:
        joining = getattr(header, "mid_year_entry", False)
        started = gst_and_aim.start(desk, employer, form, day, Console(), ask=not offline, joining=joining)
    else:
        from payday_desktop.workflows.other_forms import investment

        started = gst_and_aim.Started(
            investment.start(desk, employer, form, day, multi_filer=header.multi_filer or None)
        )
    stored = _fill(desk, started.stored.id, given, yes) if started.new else started.stored
    remarks = [tr(form.notice)] if form.notice else []
    report(desk, [stored], {stored.id: started.remark}, remarks, ok=started.new)


@other.command("set", help=tr("Change fields of a draft."))
@_id
@_values
@_from
@_yes
@json_option
def set_(return_id: int, values: tuple[str, ...], path: Path | None, yes: bool) -> None:
    if not values and not path:
        raise click.UsageError(tr("Give the values to set, like sales=1150, or --from FILE."))
    desk = open_desk()
    report(desk, [_fill(desk, return_id, _given(_stored(desk, return_id).form, path, values), yes)])


@other.command(help=tr("Ask IR what it expects of a GST or AIM draft, and bring the draft into line."))
@_id
@json_option
def check(return_id: int) -> None:
    desk = open_desk()
    checked = gst_and_aim.check_with_ir(desk, _stored(desk, return_id).id, Console())
    report(desk, [checked.stored], {return_id: checked.remark})


def _shown(form: AnyForm, content: AnyContents) -> Iterator[str]:
    header = content.header
    hidden = form.hidden(header)
    fields = [field for field in fields_of(form.header_type).values() if field.name not in hidden]
    rows = [(f"  {field.title}", header.shown(field.name), field.name) for field in fields]
    lines = iter(table(("", "", ""), rows, right=(1,))[1:])
    for group, members in groupby(fields, lambda field: field.group):
        yield tr(group)
        for field in members:
            yield next(lines)
            if isinstance(field.kind, ListOf) and (entries := getattr(header, field.name)):
                yield f"    {field.kind.plain(entries)}"
    if form.name_field:
        yield trn("{n} line", "{n} lines", len(content.lines))


@other.command(help=tr("Print a return's fields and findings."))
@_id
@click.option("--at-ir", is_flag=True, help=tr("Print what IR holds instead."))
@json_option
def show(return_id: int, at_ir: bool) -> None:
    desk = open_desk()
    stored = _stored(desk, return_id)
    if at_ir:
        content, findings = compare_with_ir.compare(desk, return_id, Console()).at_ir.contents, []
    else:
        content = returns.contents(desk, stored)
        findings = returns.findings(desk, stored, content)
    data = {
        "returns": [stored_json(desk, stored, findings)],
        "fields": record_json(content.header),
        "lines": [record_json(line) for line in content.lines],
    }
    title = tr("{place}: {message}", place=stored.title, message=badge(stored).text)
    emit(data, [title, *_shown(stored.form, content), *finding_lines(findings)])


@other.command(help=tr("List a GST return's or AIM statement's figures, to enter in myIR."))
@_id
@click.option("--checked", is_flag=True, help=tr("You have looked in myIR, and this return is not there."))
@anyway_option
@json_option
def myir(return_id: int, checked: bool, anyway: bool) -> None:
    from payday_desktop.workflows.other_forms import by_hand
    from payday_desktop.workflows.submission import answering, myir_upload

    desk = open_desk()
    stored = _stored(desk, return_id)
    if anyway:
        answering.answer_all(desk, return_id, Console())
    checked = checked or anyway
    if not checked and (doubt := myir_upload.doubt(desk, stored)):
        raise Problem(tr("{doubt} To go on anyway, add --checked.", doubt=doubt))
    listed = myir_upload.start_entering(desk, return_id, Console(), checked=checked).content.decode()
    if stored.form.notice:
        say(tr(stored.form.notice))
    figures = [
        {
            "field": each.field,
            "label": each.label,
            "value": each.to_copy or each.shown,
            "worked_out": each.worked_out,
        }
        for each in by_hand.figures(stored)
    ]
    advice = tr("File it in myIR, then say so with “payday record {id} filed”.", id=return_id)
    emit({"figures": figures}, [*listed.splitlines(), "", advice])


def _field_rows(record_type: type[Record], prefix: str = "") -> Iterator[dict[str, Any]]:
    for name, field in fields_of(record_type).items():
        choices = list(field.kind.options) if isinstance(field.kind, Choice) else []
        yield {"name": prefix + name, "label": field.title, "derived": field.derived, "choices": choices}
        if isinstance(field.kind, ListOf):
            yield from _field_rows(field.kind.record_type, f"{prefix}{name}[].")


@other.command(help=tr("List the names of a form's fields."))
@click.argument("key", metavar="FORM", type=_FORM)
@json_option
def fields(key: str) -> None:
    form = form_named(key)
    found = [*_field_rows(form.header_type), *_field_rows(form.line_type, "lines[].")]
    rows = [
        (
            each["name"],
            each["label"],
            tr("Worked out") if each["derived"] else shorten(" ".join(each["choices"]), 50),
        )
        for each in found
    ]
    emit({"fields": found}, table((tr("Name"), tr("Field"), ""), rows))


@other.command("import", help=tr("Store investment income from IR's CSV layout or a spreadsheet as drafts."))
@click.argument("path", metavar="FILE", type=_FILE)
@click.option(
    "--form",
    "key",
    type=click.Choice(
        [key for key in OTHER_FORMS if key not in FORMS_WITH_OBLIGATIONS], case_sensitive=False
    ),
    help=tr("Which return a spreadsheet holds."),
)
@_period
@_multi_filer
@employer_option
@json_option
def import_(path: Path, key: str | None, period: date | None, multi_filer: bool, wanted: str | None) -> None:
    from payday_desktop.workflows.imports import investment_import

    desk = open_desk()
    employer, form = employers.choose(desk, wanted), form_named(key) if key else None
    report(
        desk,
        investment_import.import_file(
            desk, employer, path, Console(), form=form, period_end=period, multi_filer=multi_filer or None
        ),
    )


@other.command(help=tr("Split a multi-filer's investment income draft into returns of 5,000 lines."))
@_id
@_multi_filer
@json_option
def split(return_id: int, multi_filer: bool) -> None:
    from payday_desktop.workflows.other_forms import investment

    desk = open_desk()
    report(desk, investment.split(desk, _stored(desk, return_id).id, Console(), multi_filer=multi_filer))


@other.command(help=tr("Change a filed return, and send the amendment."))
@_id
@_values
@_from
@click.option(
    "--reason", required=True, type=Typed(AMEND_REASON, "KEY|MATH|TRNSPO|OTHER"), help=tr("IR's reason code.")
)
@details_option
@draft_option
@_yes
@anyway_option
@employer_option
@json_option
def amend(
    return_id: int,
    values: tuple[str, ...],
    path: Path | None,
    reason: str,
    details: str,
    draft: bool,
    yes: bool,
    wanted: str | None,
    anyway: bool = False,
) -> None:
    desk = open_desk()
    stored = settled(desk, _stored(desk, return_id).id, wanted)
    form, content = stored.form, returns.contents(desk, stored)
    # The changes build on a correction that is still a draft, so its file's queries still stand.
    notes: Sequence[Finding] = (
        carried(stored.latest.notes, content.lines) if stored.latest.state.editable else ()
    )
    if path and form.name_field and path.suffix.lower() != ".json":
        from payday_desktop.workflows.imports import investment_import

        found = investment_import.applied_to(desk, stored, path, Console())
        content, notes, path = found.contents, found.notes, None
    content = return_json.filled(form, content, _given(form, path, values))
    _confirm(form, stored.latest.header, content.header, yes)
    corrections.amend_to(desk, return_id, content, Reason(key=reason).typed("details", details), notes)
    send(desk, returns.get(desk, return_id), draft, anyway)


@other.command("obligations", help=tr("List the GST returns and AIM statements that IR is waiting for."))
@click.option("--offline", is_flag=True, help=tr("List what IR said last time."))
@employer_option
@json_option
def obligations_(offline: bool, wanted: str | None) -> None:
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    remarks = [] if offline else obligations.discover(desk, employer, Console())
    due = obligations.outstanding(desk, employer)
    for remark in remarks:
        say(remark)
    described = [
        {
            "form": each.form.key,
            "period_end": each.period_end.isoformat(),
            "due_date": each.due_date.isoformat(),
            "ir_status": each.status,
            "id": each.return_id,
        }
        for each in due
    ]
    rows = [(each.title, show_date(each.due_date), each.status, each.return_id or "") for each in due]
    nothing = (
        tr("IR listed nothing, but did not answer for every form.") if remarks else tr("Nothing is due.")
    )
    text = table((tr("Return"), tr("Due"), tr("Status"), tr("Id")), rows) if due else nothing
    # Few businesses file both forms, so only a refusal of both is a failure.
    emit({"obligations": described, "remarks": remarks}, text, ok=len(remarks) < len(FORMS_WITH_OBLIGATIONS))
