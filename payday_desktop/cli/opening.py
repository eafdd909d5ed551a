"""`payday opening`."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
    table,
)
from payday_desktop.cli.describe import record_json
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.joining import opening as balances
from payday_desktop.workflows.joining.earlier_system import InDoubt, at_row

_SHOWN = [name for name, field in fields_of(OpeningBalance).items() if not field.rare]


@click.command(help=tr("Store opening balances: what everyone was paid this tax year before you joined."))
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--as-at", required=True, type=Typed(DAY, "DATE"), help=tr("The last payday that the balances include.")
)
@click.option(
    "--column",
    "choices",
    multiple=True,
    metavar="HEADING=FIELD",
    help=tr("Say what a column holds. With no field, leave it out."),
)
@click.option("--anyway", is_flag=True, help=tr("Answer every query: the balances are right as they stand."))
@employer_option
@json_option
def opening(path: Path, as_at: date, choices: Sequence[str], anyway: bool, wanted: str | None) -> None:
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    file = balances.read(desk, employer, path, choices, Console())
    try:
        balances.store_file(desk, employer, as_at, file, anyway=anyway)
    except InDoubt as doubt:
        advice = tr("Nothing was stored. Mend that, or add --anyway if it is right as it stands.")
        raise Problem(f"{doubt}\n{advice}") from doubt
    remarks = [*file.remarks, *(at_row(note) for note in file.notes if not note.holds)]
    for remark in remarks:
        say(remark)
    stored = trn(
        "Stored {n} opening balance as at {date}.",
        "Stored {n} opening balances as at {date}.",
        len(file.balances),
        date=show_date(as_at),
    )
    headings = [fields_of(OpeningBalance)[name].title for name in _SHOWN]
    rows = [[each.shown(name) for name in _SHOWN] for each in file.balances]
    emit(
        {"as_at": as_at.isoformat(), "balances": list(map(record_json, file.balances)), "remarks": remarks},
        [*table(headings, rows, right=range(2, len(_SHOWN))), stored],
    )
