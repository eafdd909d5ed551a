"""Importing a list of employees, and the report of what became of each row."""

from collections import Counter
from functools import partial
from pathlib import Path

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.files import hei2, staff_list
from payday_desktop.files.employee_parts import EmployeeFile
from payday_desktop.files.headings import Columns
from payday_desktop.files.tables import SUFFIXES, SourceTable, read_tables
from payday_desktop.files.template import write_template
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.imports.columns import ColumnsDialog
from payday_desktop.ui.dialogs.imports.unclear_names import ask_about_names
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets import table as lists
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.paragraphs import paragraph_box
from payday_desktop.workflows.imports import employee_import
from payday_desktop.workflows.imports.employee_import import Imported, RowOutcome
from payday_desktop.workflows.staff import employees


class _StaffColumns(ColumnsDialog):
    def ready(self) -> bool:
        staff_list.require_names(self.mapper.columns)
        return True


def save_template(shell: Shell) -> None:
    if path := shell.file_to_save(
        tr("Save a blank list"), "employees.xlsx", tr("Spreadsheets (*.xlsx *.csv)")
    ):
        write_template(path, staff_list.TEMPLATE)
        shell.announce(tr("Saved {path}", path=path))


def import_employees(shell: Shell, path: Path | None = None) -> None:
    kinds = tr("Spreadsheets and myIR files ({patterns})", patterns=" ".join(f"*{each}" for each in SUFFIXES))
    chosen = path or next(iter(shell.files_to_open(tr("Import employees"), kinds)), None)
    if chosen is None:
        return

    def opened(tables: list[SourceTable]) -> None:
        if any(map(hei2.is_myir, tables)) and not employee_import.irs_tables(tables):
            shell.import_wanted.emit([chosen])
        elif len(irs := employee_import.irs_tables(tables)) == 1:
            _read(shell, irs[0], None)
        else:
            _StaffColumns(shell, tables, staff_list.VOCABULARY, partial(_read, shell)).open()

    shell.run(tr("Reading the file"), lambda progress: read_tables(chosen, progress), opened, changes=False)


def _read(shell: Shell, table: SourceTable, columns: Columns | None) -> None:
    employer = shell.employer

    def work(progress: Progress) -> EmployeeFile:
        file = employee_import.read_table(shell.desk, table, progress, columns)
        employee_import.require_for(employer, file)
        return file

    shell.run(
        tr("Reading the file"),
        work,
        partial(ask_about_names, shell, then=partial(_ask, shell)),
        changes=False,
    )


def _ask(shell: Shell, file: EmployeeFile) -> None:
    employer = shell.employer

    def store(starters: bool) -> None:
        shell.run(
            tr("Importing employees"),
            lambda progress: employee_import.store(shell.desk, employer, file, progress, starters=starters),
            lambda results: _report(shell, file, results),
        )

    found = trn("{file} lists {n} person.", "{file} lists {n} people.", len(file.people), file=file.title)
    question = tr("Anyone you already have is updated. Are the others starters, whom IR must be told about?")
    dialog = Dialog(shell.front, tr("Import employees"), f"{found} {question}", width=620)
    # A HED2 file exists to tell IR; an ordinary list is most often of people who have worked here for years.
    for words, starters in ((tr("They are starters"), True), (tr("IR already knows them"), False)):
        dialog.add_next_step(words, partial(store, starters), primary=starters == bool(file.account))
    dialog.add_close()
    dialog.open()


def _outcome(result: Imported) -> Badge:
    if result.fate == RowOutcome.LEFT_OUT:
        return Badge(tr("Left out"), Tone.BAD)
    if any(finding.is_error for finding in result.findings):
        return Badge(tr("Needs mending"), Tone.WARNING)
    words = {
        RowOutcome.ADDED: tr("Added"),
        RowOutcome.UPDATED: tr("Updated"),
        RowOutcome.UNCHANGED: tr("Unchanged"),
    }
    return Badge(words[result.fate], Tone.GOOD)


def _findings(result: Imported) -> str:
    return employees.in_words(sorted(result.findings, key=lambda each: not each.is_error))


def _report(shell: Shell, file: EmployeeFile, results: list[Imported]) -> None:
    summary = employee_import.summary(Counter(each.fate for each in results))
    dialog = Dialog(shell.front, tr("Imported {file}", file=file.title), summary, width=980)
    table: lists.RowsView[Imported] = lists.RowsView(
        tr("Rows of the file"),
        [
            Column(tr("Row"), lambda each: str(each.row), key=lambda each: each.row, right=True),
            Column(tr("Name"), lambda each: each.name),
            Column(tr("Outcome"), _outcome),
            Column(tr("Findings"), _findings, stretch=True),
        ],
    )
    whole = label(role="muted", wrap=True, selectable=True)
    table.chosen_changed.connect(lambda: whole.setText(_findings(each) if (each := table.current()) else ""))
    table.set_items(sorted(results, key=lambda each: (each.stored is not None, not each.findings)))
    table.setMinimumHeight(260)
    dialog.add(table, whole)
    notes = [
        tr("Row {row}: {message}", row=n.row, message=n.message) if n.row else n.message for n in file.notes
    ]
    if notes := [*notes, *file.remarks]:
        box = paragraph_box(tr("About the file"), notes)
        box.setMaximumHeight(90)
        dialog.add(box)
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()
