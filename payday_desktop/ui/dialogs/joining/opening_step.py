"""The step of setting up that asks what an earlier system paid."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.joining.opening import OpeningBalance, check_balances
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.files import opening_sheet
from payday_desktop.files.headings import Columns
from payday_desktop.files.tables import SUFFIXES, SourceTable, read_tables
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui.dialogs.imports.columns import ColumnsDialog
from payday_desktop.ui.dialogs.joining.already_filed import import_already_filed
from payday_desktop.ui.dialogs.joining.step import Step, Subject
from payday_desktop.ui.models.records import RecordsModel
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, label, row
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.ui.widgets.records_grid import RecordsGrid
from payday_desktop.workflows.joining import already_filed, opening
from payday_desktop.workflows.joining.earlier_system import InDoubt, at_row

_MOST_REMARKS = 2


@dataclass(frozen=True, slots=True, kw_only=True)
class _Dated(Record):
    as_at: date | None = cell(mark("Totals from 1 April to the payday of"), DAY)


class _BalanceColumns(ColumnsDialog):
    def ready(self) -> bool:
        opening_sheet.require_balances(self.mapper.columns)
        return True


class OpeningStep(Step):
    name, question = mark("Earlier pay"), mark("What has been paid so far this tax year?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self._stored_as_at: date | None = None
        self._guessed: date | None = None
        self.form = RecordForm(_Dated(), inline=True)
        model = RecordsModel(
            OpeningBalance,
            tr("Type here to add a leaver"),
            check_balances,
            lambda balance: opening.identified(self.desk, subject.employer, balance),
        )
        self.grid = RecordsGrid(
            model, tr("Opening balances"), {"name": 21, "ird_number": 12, "gross": 12, "esct": 10}
        )
        self._remarks, self._paydays = Banner(), label(wrap=True)
        about = tr(
            "Opening balances from your earlier system make payslips and tax estimates right. "
            "They are never filed or owed. If nobody has been paid yet, leave them empty."
        )
        dated = row(self.form, None, button(tr("Read them from a file…"), self._open_file))
        paydays = row(
            self._paydays,
            button(tr("Import paydays already filed…"), lambda: import_already_filed(self.shell)),
            spacing=24,
        )
        paydays.setStretch(0, 1)
        layout = column(label(about, wrap=True), dated, self._remarks, self.grid, paydays)
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.form.controls["as_at"])
        self.shell.changed.connect(self._count_paydays)

    @property
    def unsaved(self) -> bool:
        return self.grid.model.changed

    def enter(self) -> None:
        employer, model = self.subject.employer, self.grid.model
        self._stored_as_at, balances = opening.latest(self.desk, employer)
        if model.changed:
            model.change_to(opening.with_everyone(self.desk, employer, model.records))
        else:
            model.start_with(opening.with_everyone(self.desk, employer, balances))
            self._guessed = None if self._stored_as_at else opening.likely_date(self.desk, employer)
            self.form.set_record(_Dated(as_at=self._stored_as_at or self._guessed))
        self.grid.view.setCurrentIndex(model.index(0, model.column_of("gross") if model.records else 0))
        self._count_paydays()

    def _count_paydays(self) -> None:
        text = tr("Import any earlier paydays whose deductions are still due to IR. They are never sent.")
        if count := len(already_filed.listed(self.desk, self.subject.employer)):
            text = trn(
                "{n} payday that your earlier system filed is here. It counts in what is due to IR.",
                "{n} paydays that your earlier system filed are here. They count in what is due to IR.",
                count,
            )
        self._paydays.setText(text)

    def _open_file(self) -> None:
        kinds = tr("Spreadsheets ({patterns})", patterns=" ".join(f"*{each}" for each in SUFFIXES))
        for path in self.shell.files_to_open(tr("Read opening balances"), kinds):
            self.shell.run(
                tr("Reading the file"),
                partial(read_tables, path),
                lambda tables: _BalanceColumns(
                    self.shell, tables, opening_sheet.VOCABULARY, self._read
                ).open(),
                changes=False,
            )

    def _read(self, table: SourceTable, columns: Columns) -> None:
        work = partial(opening.read_table, self.desk, self.subject.employer, table, columns)
        self.shell.run(tr("Reading the file"), work, self._offer, changes=False)

    def _offer(self, file: opening_sheet.OpeningFile) -> None:
        take = partial(self._take, file)
        if queries := [at_row(note) for note in file.notes if note.holds]:
            self.shell.confirm(
                tr("Is the file right?"), str(InDoubt(queries)), tr("Use it as it stands"), take
            )
        else:
            take()

    def _take(self, file: opening_sheet.OpeningFile) -> None:
        listed = {each.person for each in file.balances}
        others = [each for each in self.grid.model.records if each.person not in listed]
        self.grid.model.change_to([*file.balances, *others])
        remarks = [*(at_row(note) for note in file.notes if not note.holds), *file.remarks]
        if stated := opening.stated_date(self.desk, file):
            self._guessed = None
            self.form.set_record(_Dated(as_at=stated))
            remarks.insert(
                0,
                tr(
                    "The file says that it runs to {date}, so that is now the date above.",
                    date=show_date(stated),
                ),
            )
        self._remarks.say(" ".join(remark[:200] for remark in remarks[:_MOST_REMARKS]), Tone.NEUTRAL)

    def _doubts(self, as_at: date, balances: list[OpeningBalance]) -> list[str]:
        employer = self.subject.employer
        found = list(opening.doubts(self.desk, employer, as_at, balances))
        if as_at == self._guessed:
            found += opening.doubts_of_likely_date(self.desk, employer, as_at)
        return found

    def keep(self, then: Callable[[], None]) -> None:
        employer, dated, before = self.subject.employer, self.form.commit(), self._stored_as_at
        balances = [each for each in self.grid.checked() if not each.is_empty]
        as_at = dated.as_at if balances else before

        def save() -> None:
            if as_at:
                opening.save(self.desk, employer, as_at, balances, instead_of=before)
            self.grid.model.start_with(self.grid.model.records)
            self.shell.changed.emit()
            then()

        if not balances:
            save()
        elif as_at is None:
            self.form.focus("as_at")
            missing = tr("Enter the last payday that these balances include.")
            raise Problem(next((why for _, _, why in dated.unreadable), missing))
        elif problem := opening.date_problem(self.desk, as_at):
            self.form.focus("as_at")
            raise Problem(problem)
        elif doubts := self._doubts(as_at, balances):
            self.shell.confirm(
                tr("Are these balances right?"), str(InDoubt(doubts)), tr("They are right"), save
            )
        else:
            save()
