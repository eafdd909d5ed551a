"""Choosing whose statement of earnings to show."""

from functools import partial

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.reporting.report import ReportDialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import search_box
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.pay import statements
from payday_desktop.workflows.reporting.reports import Earnings, TaxYear


def choose_statement(shell: Shell, employer: Employer, year: TaxYear) -> None:
    shell.run(
        tr("Adding up the year"),
        lambda _: statements.people(shell.desk, employer, year),
        partial(_choose, shell, employer, year),
        changes=False,
    )


def _choose(shell: Shell, employer: Employer, year: TaxYear, people: list[Earnings]) -> None:
    title = tr("Statement of earnings")
    if not people:
        shell.tell(title, tr("Nothing filed in this tax year"))
        return
    table: RowsView[Earnings] = RowsView(
        tr("People"),
        [
            Column(tr("Name"), lambda each: each.name, stretch=True),
            Column(tr("IRD number"), lambda each: show_ird(each.ird_number)),
            Column(
                tr("Gross"),
                lambda each: dollars(each.totals["gross"]),
                lambda each: each.totals["gross"],
                right=True,
            ),
        ],
    )

    def search(words: str) -> None:
        table.set_items([each for each in people if employers.matches(words, each.name, each.ird_number)])

    def show() -> None:
        if person := table.current():
            dialog.accept()
            shell.run(
                title,
                lambda _: statements.statement(shell.desk, employer, year, person),
                lambda document: ReportDialog(shell, title, document).open(),
                changes=False,
            )

    dialog = Dialog(shell.window, tr("Whose statement?"), year.title, width=560)
    dialog.add(search_box(tr("Find a person"), search), table)
    dialog.add_button(tr("Show it"), show, primary=True, closes=False)
    dialog.add_close()
    table.opened.connect(show)
    search("")
    dialog.open()
