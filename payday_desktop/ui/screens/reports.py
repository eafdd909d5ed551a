"""A tax year's reports, and the way to each payday's own."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.files.reports import document as parts
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.reporting import report
from payday_desktop.ui.dialogs.reporting.statement import choose_statement
from payday_desktop.ui.models import return_columns
from payday_desktop.ui.models.rows import Column, Index
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, clear, column, empty_state, framed, label, row
from payday_desktop.ui.widgets.report_painting import ChartView
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.reporting.reports import Format, TaxYear
from payday_desktop.workflows.submission import returns

Maker = Callable[[Desk, Employer, TaxYear], parts.Document]

_CELL_MARGINS = 38
_REPORTS: dict[str, Maker | None] = {
    mark("To pay IR"): reports.to_pay,
    mark("Year to date"): reports.year_to_date,
    mark("By month"): reports.by_month,
    mark("Payslips and receipts"): None,
}


class _Bold(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.font.setBold(True)


def _table(name: str, table: parts.ReportTable) -> RowsView[parts.Row]:
    def text(number: int, cells: parts.Row) -> str:
        return parts.shown(table.columns[number].kind, cells[number])

    columns: list[Column[parts.Row]] = [
        Column(each.heading, partial(text, n), right=each.kind.numeric)
        for n, each in enumerate(table.columns)
    ]
    view = RowsView(name, columns)
    # The total has to stay last.
    view.setSortingEnabled(False)
    total = table.total()
    assert total
    view.set_items([*table.rows, total])
    view.setItemDelegateForRow(len(table.rows), _Bold(view))
    view.horizontalHeader().setStretchLastSection(False)
    # Only the first rows were measured, and the widest amounts are in the last.
    for number, figure in enumerate(table.texts(total)):
        needed = view.fontMetrics().horizontalAdvance(figure) + _CELL_MARGINS
        view.setColumnWidth(number, max(view.columnWidth(number), needed))
    return view


class ReportsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Reports"))
        self.document: parts.Document | None = None
        self._asked = 0
        self._years: list[TaxYear] = []
        self.year = QComboBox()
        self.year.setAccessibleName(tr("Tax year"))
        self.year.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.year.activated.connect(self._load)
        self._outputs = [
            button(tr("Print…"), self._print),
            *(
                button(
                    tr(report.SAVE_AS[each]),
                    partial(self._save, each),
                    "primary" if each == Format.PDF else "",
                )
                for each in reversed(Format)
            ),
        ]
        for each in self._outputs:
            self.actions_row.addWidget(each)
        self._choice = QButtonGroup(self)
        for number, title in enumerate(_REPORTS):
            made = button(tr(title))
            made.setCheckable(True)
            made.setChecked(not number)
            self._choice.addButton(made, number)
        self._choice.idClicked.connect(self._load)
        self._content: QVBoxLayout = column()
        statement = button(tr("Statement of earnings…"), self._statement, "link")
        self.body.addLayout(
            row(*self._choice.buttons(), statement, None, label(tr("Tax year"), "muted"), self.year)
        )
        self.body.addLayout(self._content, 1)

    def refresh(self) -> None:
        years = reports.tax_years(self.desk, self.shell.employer)
        if years != self._years:
            self._years = years
            self.year.clear()
            self.year.addItems([each.title for each in years])
            self.year.setCurrentIndex(years.index(TaxYear.of(self.desk.clock.today())))
        self._load()

    def _load(self) -> None:
        make = list(_REPORTS.values())[self._choice.checkedId()]
        employer, year = self.shell.employer, self._years[self.year.currentIndex()]
        self._asked = asked = self._asked + 1
        self.document = None
        clear(self._content)
        for each in self._outputs:
            each.setEnabled(False)
        if make is None:
            self._show_paydays(employer, year)
            return
        self._content.addWidget(framed(column(label(tr("Adding up…"), "muted"), None, margin=16), "card"), 1)
        self.shell.run_unseen(lambda _: make(self.desk, employer, year), partial(self._show, asked))

    def _show(self, asked: int, document: parts.Document) -> None:
        if asked != self._asked:
            return
        assert document.table
        clear(self._content)
        self.document = document
        for each in self._outputs:
            each.setEnabled(bool(document.table.rows))
        if not document.table.rows:
            advice = tr("File a payday and its figures appear here, or choose another tax year.")
            self._content.addWidget(empty_state(tr("Nothing filed in this tax year"), advice), 1)
            return
        self.table = _table(document.sections[0].title, document.table)
        side_by_side = row(spacing=12)
        self._content.addLayout(side_by_side, 1)
        for block in document.blocks:
            if isinstance(block, parts.Chart):
                chart = ChartView()
                chart.show_chart(block)
                side_by_side.addWidget(framed(column(chart, margin=16), "card"), 3)
            elif isinstance(block, parts.Note):
                self._content.addWidget(label(block.text, "muted", wrap=True))
        side_by_side.addWidget(self.table, 2)

    def _show_paydays(self, employer: Employer, year: TaxYear) -> None:
        paydays = [
            each
            for each in returns.of_employer(self.desk, employer, "payday")
            if each.day and year.start <= each.day <= year.end
        ]
        if not paydays:
            advice = tr("Start one from Today, or choose another tax year.")
            self._content.addWidget(empty_state(tr("No paydays in this tax year"), advice), 1)
            return
        table: RowsView[StoredReturn] = RowsView(
            tr("Paydays"),
            [
                return_columns.payday(),
                return_columns.status(),
                return_columns.lines(),
                return_columns.amount(tr("Gross")),
            ],
        )

        def show(which: Callable[[Shell, int], None]) -> None:
            if stored := table.current():
                which(self.shell, stored.id)

        buttons: list[QWidget] = [
            button(tr("Receipt"), partial(show, report.show_receipt)),
            button(tr("Summary"), partial(show, report.show_summary)),
            button(tr("Payslips"), partial(show, report.show_payslips), "primary"),
        ]
        table.set_items(paydays)
        table.opened.connect(lambda _: show(report.show_payslips))
        self._content.addWidget(table, 1)
        self._content.addLayout(row(None, *buttons))

    def _statement(self) -> None:
        choose_statement(self.shell, self.shell.employer, self._years[self.year.currentIndex()])

    def _print(self) -> None:
        if self.document:
            report.print_document(self.shell, self.document)

    def _save(self, file_format: Format) -> None:
        if self.document:
            report.save(self.shell, self.document, file_format, self.shell.announce)
