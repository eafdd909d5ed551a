"""Importing investment income from the window: its form and month, its columns, a preview."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import tally
from payday_desktop.domain.other_forms.investment import INVESTMENT_FORMS, MOST_LINES
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.field_kinds import DAY, Choice
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.files import investment_sheets, tables
from payday_desktop.files.headings import Columns
from payday_desktop.files.investment import InvestmentFile, Mode
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import Dialog, FormDialog
from payday_desktop.ui.dialogs.imports.columns import ColumnsDialog
from payday_desktop.ui.dialogs.other_forms.investment import show_made
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.findings import FindingsList, checks_badge
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.imports.investment_import import Preview
from payday_desktop.workflows.other_forms import investment

_FORMS = {form.key: form for form in INVESTMENT_FORMS}
_EFFECTS = {
    Mode.ORIGINAL: mark("A new return"),
    Mode.APPEND: mark("Adds to the month"),
    Mode.REPLACE: mark("Replaces the month"),
}
_ROWS_IN_VIEW = 5


def import_investment(shell: Shell, path: Path | None = None) -> None:
    """With no `path`, ask for one."""
    patterns = " ".join(f"*{suffix}" for suffix in tables.SUFFIXES)
    kinds = tr("Investment income files ({patterns});;All files (*)", patterns=patterns)
    for chosen in [path] if path else shell.files_to_open(tr("Import investment income"), kinds):
        shell.leaving.emit()
        _Import(shell, chosen).start()


@dataclass(frozen=True, slots=True, kw_only=True)
class _Wanted(Record):
    form: str = cell(mark("Return"), Choice({key: form.label for key, form in _FORMS.items()}), required=True)
    period_end: date | None = cell(mark("Month ending"), DAY, required=True)


class _Import:
    """The steps of one import. Nothing is stored until the last."""

    def __init__(self, shell: Shell, path: Path) -> None:
        self._shell, self._desk, self._employer, self._path = shell, shell.desk, shell.employer, path
        self._tables: Sequence[tables.SourceTable] = ()
        self._wanted = _Wanted(period_end=investment.last_month(shell.desk))

    def start(self) -> None:
        def read(progress: Progress) -> list[Preview]:
            self._tables = tables.read_tables(self._path, progress)
            return self._checked(investment_import.read_uploads(self._tables, progress), progress)

        def carry_on(previews: list[Preview]) -> None:
            if previews:
                self._preview(previews)
            else:
                self._ask_form()

        self._shell.run(tr("Reading the file"), read, carry_on, changes=False)

    def _checked(self, found: Sequence[InvestmentFile], progress: Progress) -> list[Preview]:
        return [investment_import.preview(self._desk, self._employer, each, progress) for each in found]

    def _ask_form(self) -> None:
        def carry_on(wanted: _Wanted) -> bool:
            self._wanted = wanted
            dialog.accept()
            self._ask_columns().open()
            return False

        title = tr("What does {file} hold?", file=self._path.name)
        dialog = FormDialog(self._shell.front, title, self._wanted, tr("Continue"), carry_on)
        dialog.open()

    def _ask_columns(self) -> ColumnsDialog:
        vocabulary = investment_sheets.vocabulary(_FORMS[self._wanted.form])
        dialog = ColumnsDialog(self._shell, self._tables, vocabulary, self._read_sheet)
        if sheets := investment_import.payment_sheets(self._desk, self._tables, _FORMS[self._wanted.form]):
            dialog.mapper.show_tables(self._tables, *sheets[0])
        return dialog

    def _read_sheet(self, table: tables.SourceTable, columns: Columns) -> None:
        form, month = _FORMS[self._wanted.form], self._wanted.period_end
        assert month

        def read(progress: Progress) -> list[Preview]:
            found = investment_sheets.read_payments(
                table, replace(columns, chosen=True), form, month, progress
            )
            return self._checked([found], progress)

        def back(problem: Problem | None = None) -> None:
            dialog = self._ask_columns()
            dialog.mapper.show_tables(self._tables, table, columns)
            dialog.trouble.say(str(problem or ""), Tone.BAD)
            dialog.open()

        self._shell.run(
            tr("Reading the file"), read, lambda previews: self._preview(previews, back), back, changes=False
        )

    def _preview(
        self,
        previews: Sequence[Preview],
        back: Callable[[], object] | None = None,
        problem: Problem | None = None,
    ) -> None:
        def store(multi_filer: bool | None) -> None:
            found = [each.found for each in previews]
            self._shell.run(
                tr("Importing"),
                lambda progress: investment_import.keep(
                    self._desk, self._employer, found, progress, multi_filer
                ),
                partial(show_made, self._shell),
                partial(self._preview, previews, back),
            )

        dialog = _PreviewDialog(self._shell, previews, store, back)
        dialog.trouble.say(str(problem or ""), Tone.BAD)
        dialog.open()


def _checks(preview: Preview) -> Badge:
    return checks_badge(*tally(preview.findings))


def _preview_columns() -> list[Column[Preview]]:
    return [
        Column(tr("Return"), lambda each: each.found.form.title(each.found.contents.header), stretch=True),
        Column(tr("Effect"), lambda each: tr(_EFFECTS[each.found.mode])),
        Column(tr("Lines"), lambda each: f"{len(each.lines):,}", lambda each: len(each.lines), right=True),
        Column(tr("Gross"), lambda each: dollars(each.gross), lambda each: each.gross, right=True),
        Column(tr("Deducted"), lambda each: dollars(each.deducted), lambda each: each.deducted, right=True),
        Column(tr("Checks"), _checks),
    ]


class _PreviewDialog(Dialog):
    def __init__(
        self,
        shell: Shell,
        previews: Sequence[Preview],
        store: Callable[[bool | None], object],
        back: Callable[[], object] | None,
    ) -> None:
        text = tr("This is stored as a draft, where you can mend any errors. Nothing is sent to IR.")
        super().__init__(shell.front, tr("Import investment income"), text, width=860)
        self.table, self.findings = RowsView(tr("Returns in the file"), _preview_columns()), FindingsList()
        self.table.chosen_changed.connect(self._show_findings)
        self.table.set_items(previews)
        self.table.fit_rows(_ROWS_IN_VIEW)
        usual = all(each.multi_filer for each in previews)
        multi_filer = QCheckBox(tr("IR has registered us as a multi-filer"))
        multi_filer.setChecked(usual)
        self.add(self.table, self.findings, multi_filer)
        self.findings.setVisible(any(each.findings for each in previews))
        if any(len(each.lines) > MOST_LINES for each in previews):
            advice = tr(
                "IR takes 5,000 lines in a return. A multi-filer's file is split into several. "
                "Anyone else must first ask IR to register them as one, or upload the file in myIR."
            )
            self.add(Banner(advice))

        def answer() -> bool | None:
            """Left alone, each form keeps its own standing."""
            return None if multi_filer.isChecked() == usual else not usual

        self.add_next_step(tr("Import"), lambda: store(answer()), primary=True).setFocus()
        if back:
            self.add_next_step(tr("Back"), back)
        self.add_close()

    def _show_findings(self) -> None:
        if each := self.table.current():
            self.findings.show_findings(each.findings, len(each.findings), each.found.form, each.lines)
