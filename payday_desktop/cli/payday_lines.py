"""`payday new` and `payday show`."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    emit,
    employer_option,
    json_option,
    open_desk,
    table,
    wants_json,
)
from payday_desktop.cli.describe import finding_lines, record_json, report, stored_json
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.itemising import items_of
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.pay import new_paydays, pay_cycles
from payday_desktop.workflows.submission import checking, returns

_COLUMNS = ("name", "tax_code", "hours", "gross", "paye", "net_pay")


@click.command(help=tr("Draft a payday. Without a date, it is the next in the pay cycle."))
@click.option("--pay-date", type=Typed(DAY, "date"), help=tr("The day people are paid."))
@click.option(
    "--from",
    "start",
    type=click.Choice(["last", "usual", "blank", "nil"]),
    help=tr("The last payday's people and hours, everyone's usual pay, no lines, or a nil return."),
)
@employer_option
@json_option
def new(pay_date: date | None, start: str | None, wanted: str | None) -> None:
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    day = pay_date or pay_cycles.next_pay_date(desk, employer) or desk.clock.today()
    remarks = []
    if new_paydays.is_taken(desk, employer, day):
        remarks.append(tr("There was already a payday on this date. This is a second one."))
    if start in ("blank", "nil"):
        stored = new_paydays.start_blank(desk, employer, day, nil=start == "nil")
    elif start == "last":
        stored = new_paydays.start_from_last(desk, employer, day, Console())
    elif start == "usual":
        stored = new_paydays.start_from_usual_pay(desk, employer, day, Console())
    else:
        stored = new_paydays.start_next(desk, employer, Console(), pay_date=day)
    report(desk, [stored], remarks=remarks)


@click.command(help=tr("Show one payday, with each person's items and net pay."))
@click.argument("return_id", metavar="ID", type=int)
@employer_option
@json_option
def show(return_id: int, wanted: str | None) -> None:
    desk = open_desk()
    stored = returns.get(desk, return_id)
    employers.require_owner(employers.matching(desk, wanted or None), stored)
    if stored.form is not PAYDAY:
        raise Problem(tr("Number {id} is not a payday. Use “payday other show”.", id=return_id))
    # The version that `line_count` and `gross` describe: what IR has, or else the draft.
    if stored.filed:
        content = returns.contents(desk, stored, stored.filed, Console())
        findings = returns.findings(desk, stored)
    else:
        content, findings = checking.read_and_check(desk, stored, Console())
    unpaid = returns.left_off(desk, stored) if stored.standing.state.editable else []
    data = {}
    if wants_json():
        lines = [*map(_line_json, content.lines), *(_line_json(line) | {"left_off": True} for line in unpaid)]
        payday = stored_json(desk, stored, findings) | {"lines": lines}
        data = {"paydays": [payday], "returns": [], "remarks": []}
    emit(data, _text(stored, content.lines, unpaid, findings))


def _line_json(line: PayLine) -> dict[str, Any]:
    return record_json(line) | {"items": [record_json(item) for item in items_of(line)]}


def _text(
    stored: StoredReturn, lines: Sequence[PayLine], unpaid: Sequence[PayLine], findings: Sequence[Finding]
) -> Iterator[str]:
    yield f"{stored.title}: {badge(stored).text}"
    rows = []
    for line in lines:
        rows.append([line.shown(name) for name in _COLUMNS])
        for item in line.items:
            hours = item.shown("hours") if item.hours else ""
            amount = item.shown("amount")
            if item.counts.taxed:
                rows.append([f"  {item.title}", "", hours, amount, "", ""])
            else:
                rows.append([f"  {item.title}", "", "", "", "", dollars(item.signed_cents)])
    if rows:
        yield from table([fields_of(PayLine)[name].title for name in _COLUMNS], rows, right=(2, 3, 4, 5))
    if unpaid:
        yield tr("Left off, with no pay: {names}.", names=in_a_row([line.name for line in unpaid]))
    yield from finding_lines(findings)
