"""Viewing what IR holds, how it differs from our record, and adopting it."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY, Choice
from payday_desktop.domain.values.records import Record, cell, fields_of, used_fields
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog, FormDialog
from payday_desktop.ui.dialogs.entries import with_lists
from payday_desktop.ui.models.grid import GridModel, Shown
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label, scrolling
from payday_desktop.ui.widgets.differences import differences_table
from payday_desktop.ui.widgets.grid import Grid
from payday_desktop.ui.widgets.grid_tools import GridTools
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.admin import employers

if TYPE_CHECKING:
    from payday_desktop.workflows.submission.compare_with_ir import Comparison


def compare(shell: Shell, stored: StoredReturn) -> None:
    def work(progress: Progress) -> "Comparison":
        from payday_desktop.workflows.submission import compare_with_ir

        return compare_with_ir.compare(shell.desk, stored.id, progress)

    employer = employers.get(shell.desk, stored.employer_id)
    shell.run(tr("Checking with IR"), work, lambda found: _show(shell, employer, [found]))


def find_elsewhere(shell: Shell) -> None:
    forms = Choice({key: form_named(key).label for key in ("payday", *OTHER_FORMS)})

    @dataclass(frozen=True, slots=True, kw_only=True)
    class Wanted(Record):
        form: str = cell(mark("Return"), forms, default="payday", required=True)
        day: date | None = cell(mark("Payday or period end"), DAY, required=True)

    employer = shell.employer

    def look(wanted: Wanted) -> bool:
        def work(progress: Progress) -> list["Comparison"]:
            from payday_desktop.workflows.submission import compare_with_ir

            assert wanted.day
            return compare_with_ir.filed_elsewhere(
                shell.desk, employer, form_named(wanted.form), wanted.day, progress
            )

        def show(found: list["Comparison"]) -> None:
            if found:
                _show(shell, employer, found)
            else:
                shell.tell(
                    tr("Nothing more at IR"),
                    tr("IR holds nothing for {day} that is not in your records.", day=show_date(wanted.day)),
                )

        dialog.accept()
        shell.run(tr("Checking with IR"), work, show)
        return False

    text = tr(
        "See a return that was filed in myIR or by other software, and adopt it so that you can amend it "
        "here."
    )
    dialog = FormDialog(
        shell.window, tr("Find a return filed elsewhere"), Wanted(), tr("Ask IR"), look, text=text
    )
    dialog.open()


def _contents(shell: Shell, dialog: Dialog, found: "Comparison") -> list[QWidget]:
    content, form = found.at_ir.contents, found.form
    if form.name_field:
        grid = Grid(
            GridModel(shell, Shown(form, content), dialog), used_fields(form.line_type, content.lines)
        )
        return [GridTools(shell, grid), grid]
    shown = RecordForm(
        content.header,
        [name for name, field in fields_of(form.header_type).items() if field.xml and field.echoed],
    )
    shown.set_read_only(True)
    shown.set_hidden(form.hidden(content.header))
    return [scrolling(with_lists(shown))]


def _show(shell: Shell, employer: Employer, comparisons: list["Comparison"]) -> None:
    from payday_desktop.workflows.submission import compare_with_ir

    found, *rest = comparisons
    title = tr("{title} as IR holds it", title=found.form.title(found.at_ir.contents.header))
    dialog = Dialog(shell.window, title, width=1080)
    dialog.setMinimumHeight(620)
    if found.ours is None:
        dialog.add(Banner(tr("This return is not in your records."), Tone.WARNING))
    elif found.differences:
        text = trn(
            "IR's copy differs from your record in {n} place.",
            "IR's copy differs from your record in {n} places.",
            len(found.differences),
        )
        table = differences_table(found.differences, tr("Your record"), tr("At IR"))
        table.setMaximumHeight(170)
        dialog.add(Banner(text, Tone.WARNING), table)
    else:
        dialog.add(Banner(tr("IR's copy is the same as your record."), Tone.GOOD))
    dialog.add(*_contents(shell, dialog, found))
    if key := found.at_ir.submission_key:
        dialog.add(label(tr("Submission key {key}", key=key), "muted", selectable=True))

    def adopt() -> None:
        shell.run(
            tr("Adopting IR's copy"),
            lambda _: compare_with_ir.adopt(shell.desk, employer, found),
            lambda stored: _show(shell, employer, rest) if rest else shell.open_return(stored.id),
        )

    adoptable = found.at_ir.amendable and bool(found.ours is None or found.differences)
    if adoptable:
        dialog.add_next_step(tr("Adopt IR's copy"), adopt, primary=True)
    if rest:
        dialog.add_next_step(tr("Next return"), lambda: _show(shell, employer, rest))
    dialog.add_close(tr("Close"), primary=not adoptable)
    dialog.open()
