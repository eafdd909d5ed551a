"""Importing paydays that an earlier system filed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.files.tables import SUFFIXES
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.imports.import_steps import ImportSteps
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.imports.importing import Routed
from payday_desktop.workflows.joining import already_filed
from payday_desktop.workflows.joining.earlier_system import InDoubt

_ROWS_IN_VIEW, _MOST_REMARKS = 8, 4


@dataclass(frozen=True, slots=True)
class _Row:
    employer: str
    pay_date: date
    lines: int
    gross: int
    to_ir: int


def import_already_filed(shell: Shell) -> None:
    kinds = tr("Pay files ({patterns});;All files (*)", patterns=" ".join(f"*{each}" for each in SUFFIXES))
    if paths := shell.files_to_open(tr("Import paydays that are already filed"), kinds, several=True):
        shell.leaving.emit()
        ImportSteps(shell, paths, carry_on=partial(_check, shell)).start()


def _check(shell: Shell, routed: Routed, remarks: Sequence[str]) -> None:
    def rows(_: Progress) -> list[_Row]:
        listed = []
        for employer, found in routed:
            already_filed.require_fit(found)
            lines, day = found.contents.lines, found.contents.header.pay_date
            totals = PAYDAY.totals(lines)
            listed.append(
                _Row(employer.name, day or date.min, len(lines), totals["gross"], total_deducted(totals))
            )
        return listed

    shell.run(tr("Checking the paydays"), rows, partial(_preview, shell, routed, remarks), changes=False)


def _preview(shell: Shell, routed: Routed, remarks: Sequence[str], rows: list[_Row]) -> None:
    text = trn(
        "This payday will count in totals and in what is due to IR. It will never be sent, "
        "so go on only if your earlier system filed it.",
        "These {n} paydays will count in totals and in what is due to IR. They will never be sent, "
        "so go on only if your earlier system filed them.",
        len(rows),
    )
    dialog = Dialog(shell.front, tr("Import paydays that are already filed"), text, width=760)
    table: RowsView[_Row] = RowsView(
        tr("Paydays in the file"),
        [
            Column(tr("Employer"), lambda each: each.employer, stretch=True),
            Column(tr("Payday"), lambda each: show_day(each.pay_date), lambda each: each.pay_date),
            Column(tr("Lines"), lambda each: f"{each.lines:,}", lambda each: each.lines, right=True),
            Column(tr("Gross"), lambda each: dollars(each.gross), lambda each: each.gross, right=True),
            Column(tr("To pay IR"), lambda each: dollars(each.to_ir), lambda each: each.to_ir, right=True),
        ],
    )
    if remarks:
        dialog.add(Banner("\n".join(remark[:300] for remark in remarks[:_MOST_REMARKS])))
    dialog.add(table)
    table.set_items(rows)
    table.fit_rows(_ROWS_IN_VIEW)
    dialog.add_next_step(tr("Store as already filed"), partial(_store, shell, routed), primary=True)
    dialog.add_close()
    dialog.open()


def _store(shell: Shell, routed: Routed, *, replace: bool = False, anyway: bool = False) -> None:
    def ask(problem: Problem) -> None:
        if not isinstance(problem, InDoubt):
            shell.complain(problem)
            return
        dialog = Dialog(shell.front, tr("Nothing has been imported yet"), str(problem), width=640)
        if problem.replaceable:
            dialog.add_next_step(tr("Replace what is here"), partial(_store, shell, routed, replace=True))
        dialog.add_next_step(
            tr("Import it anyway"), partial(_store, shell, routed, replace=replace, anyway=True)
        )
        dialog.add_close(primary=True)
        dialog.open()

    shell.run(
        tr("Importing"),
        partial(already_filed.store, shell.desk, routed, replace=replace, anyway=anyway),
        lambda imported: shell.announce(already_filed.summary(imported)),
        ask,
    )
