"""The steps of one import. Nothing is stored until the last, and then all of it or none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.files import hei2
from payday_desktop.files.found import Reading
from payday_desktop.files.tables import SourceTable, read_tables
from payday_desktop.i18n import tr
from payday_desktop.ui.collector import let_go
from payday_desktop.ui.dialogs.imports.employee_import import import_employees
from payday_desktop.ui.dialogs.imports.import_preview import PreviewDialog
from payday_desktop.ui.dialogs.imports.investment_import import import_investment
from payday_desktop.ui.dialogs.imports.pay_columns import Answers, PayColumnsDialog
from payday_desktop.ui.dialogs.imports.pay_template import save_template
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.imports import importing, pay_files
from payday_desktop.workflows.imports.import_preview import Preview, preview


@dataclass(slots=True)
class _Spreadsheet:
    tables: Sequence[SourceTable]
    """The likeliest sheet first."""
    with_pay: int
    answers: Answers | None = None
    reading: Reading | None = None


class ImportSteps:
    def __init__(
        self,
        shell: Shell,
        paths: Sequence[Path],
        carry_on: Callable[[importing.Routed, Sequence[str]], None] | None = None,
    ) -> None:
        """`carry_on` takes the paydays and the remarks, in place of previewing and storing drafts."""
        self._carry_on = carry_on
        self._shell, self._desk, self._employer, self._paths = shell, shell.desk, shell.employer, paths
        self._myir: list[Reading] = []
        self._spreadsheets: list[_Spreadsheet] = []
        self._routed: importing.Routed = []

    def start(self) -> None:
        self._shell.run(tr("Reading the file"), self._open, self._opened, changes=False)

    def _open(self, progress: Progress) -> str:
        """Gives the kind of a lone file that is not a pay file, for another importer."""
        for path in self._paths:
            tables = read_tables(path, progress)
            with_pay = pay_files.pay_sheets(self._desk, tables)
            if len(self._paths) == 1 and not with_pay and (kind := pay_files.other_kind(self._desk, tables)):
                return kind
            if any(map(hei2.is_myir, tables)):
                self._myir.append(pay_files.read_myir(tables, progress, self._desk, self._employer))
                let_go(*(table.rows for table in tables))
            else:
                others = [table for table in tables if not any(table is each for each in with_pay)]
                self._spreadsheets.append(_Spreadsheet([*with_pay, *others], len(with_pay)))
        return ""

    def _opened(self, kind: str) -> None:
        if kind == pay_files.EMPLOYEES:
            import_employees(self._shell, self._paths[0])
        elif kind == pay_files.INVESTMENT:
            import_investment(self._shell, self._paths[0])
        else:
            self._next()

    def _next(self) -> None:
        if waiting := [each for each in self._spreadsheets if each.reading is None]:
            self._ask(waiting[0])
        else:
            self._shell.run(tr("Checking the paydays"), self._check, self._show, self._refused, changes=False)

    def _ask(self, sheet: _Spreadsheet, problem: Problem | None = None) -> None:
        dialog = PayColumnsDialog(
            self._shell, sheet.tables, lambda answers: self._read(sheet, answers), sheet.answers
        )
        dialog.add_button(tr("Save a blank template…"), lambda: save_template(self._shell), closes=False)
        if problem:
            dialog.trouble.say(str(problem), Tone.BAD)
        elif sheet.with_pay > 1:
            dialog.trouble.say(
                tr("Several sheets hold pay. Only the one you choose is imported."), Tone.WARNING
            )
        dialog.open()

    def _read(self, sheet: _Spreadsheet, answers: Answers) -> None:
        def read(progress: Progress) -> None:
            sheet.reading = pay_files.read_spreadsheet(
                self._desk, answers.table, answers.columns, self._employer, answers.given, progress
            )

        sheet.answers = answers
        self._shell.run(
            tr("Reading the file"),
            read,
            lambda _: self._next(),
            lambda why: self._ask(sheet, why),
            changes=False,
        )

    def _back(self, problem: Problem | None = None) -> None:
        for sheet in self._spreadsheets:
            sheet.reading = None
        self._ask(self._spreadsheets[0], problem)

    def _refused(self, problem: Problem) -> None:
        if len(self._spreadsheets) == len(self._paths) == 1:
            self._back(problem)
        else:
            self._shell.complain(problem)

    def _readings(self) -> list[Reading]:
        return [*self._myir, *(each.reading for each in self._spreadsheets if each.reading)]

    def _check(self, progress: Progress) -> list[Preview]:
        paydays = [found for reading in self._readings() for found in reading.paydays]
        # A batch goes to whoever its headers name. One employer's file may have been picked by mistake.
        if len(self._paths) == 1 and len({found.account for found in paydays}) == 1:
            importing.require_own(self._desk, self._employer, paydays)
        self._routed = importing.route(self._desk, paydays, self._employer)
        if self._carry_on:
            return []
        return [preview(self._desk, employer, found, progress) for employer, found in self._routed]

    def _show(self, previews: list[Preview]) -> None:
        remarks = dict.fromkeys(remark for reading in self._readings() for remark in reading.remarks)
        if self._carry_on:
            self._carry_on(self._routed, list(remarks))
            return
        back = self._back if self._spreadsheets else None
        PreviewDialog(self._shell, previews, list(remarks), self._store, back).open()

    def _store(self, in_place_of: Sequence[StoredReturn | None]) -> None:
        def store(progress: Progress) -> list[importing.Imported]:
            imported = importing.store(self._desk, self._routed, progress, in_place_of)
            let_go(*(found.contents.lines for _, found in self._routed))
            let_go(*(table.rows for sheet in self._spreadsheets for table in sheet.tables))
            return imported

        self._shell.run(tr("Importing"), store, self._stored)

    def _stored(self, imported: list[importing.Imported]) -> None:
        added = [each.stored for each in imported if each.added]
        if len(added) == 1:
            self._shell.open_return(added[0].id)
        else:
            self._shell.go(
                "paydays" if all(each.employer_id == self._employer.id for each in added) else "today"
            )
        self._shell.announce(importing.summary(imported))
