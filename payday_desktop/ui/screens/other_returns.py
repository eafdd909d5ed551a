"""An employer's GST, AIM and investment income returns, and those that IR is waiting for."""

from pathlib import Path

from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS, Obligation
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS
from payday_desktop.domain.submission.statuses import Badge, status_badge
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.imports.investment_import import import_investment
from payday_desktop.ui.dialogs.other_forms.new_return import new_return, start_obligation
from payday_desktop.ui.models import return_columns as columns
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.screens.return_table import ReturnTable
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, empty_state, framed, label, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.other_forms import obligations
from payday_desktop.workflows.submission import returns

_DUE_IN_VIEW = 4


class OtherReturnsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Other returns"))
        self._ask = button(tr("Check what is due"), self._check_due)
        for action in (
            self._ask,
            button(tr("Import investment income…"), lambda: import_investment(shell)),
            button(tr("New return…"), lambda: new_return(shell), "primary"),
        ):
            self.actions_row.addWidget(action)
        self.due: RowsView[Obligation] = RowsView(
            tr("IR is waiting for"),
            [
                Column(tr("Return"), lambda each: each.title, lambda each: each.period_end),
                Column(tr("Status"), self._standing, stretch=True),
                Column(tr("Due"), lambda each: show_date(each.due_date), lambda each: each.due_date),
            ],
            identity=lambda each: each.title,
        )
        self.due.opened.connect(lambda obligation: start_obligation(shell, obligation))
        start = button(tr("Start it"), lambda: self.due.opened.emit(self.due.current()))
        self._waiting = framed(column(row(label(tr("IR is waiting for"), "heading"), None, start), self.due))
        self.table = ReturnTable(
            shell,
            tr("Other returns"),
            [
                columns.title(),
                columns.status(),
                columns.due(self.desk.clock),
                _headline(),
                columns.amount(tr("Amount")),
            ],
        )
        more = self.table.commands_button(tr("This return"))
        self._listed = framed(column(row(label(tr("Drafts and filed"), "heading"), None, more), self.table))
        self._empty = empty_state(
            tr("No other returns yet"),
            tr(
                "Start a GST return, an AIM statement or an investment income return here. "
                "If you only do payroll, you will not need this screen."
            ),
        )
        self.body.addWidget(self._waiting)
        self.body.addWidget(self._listed, 1)
        self.body.addWidget(self._empty, 1)

    def _standing(self, obligation: Obligation) -> Badge:
        # IR's word may be weeks old.
        late = obligation.status.casefold() == "expected" and obligation.due_date < self.desk.clock.today()
        return status_badge("Overdue" if late else obligation.status)

    def refresh(self) -> None:
        employer = self.shell.employer
        stored = returns.of_employer(self.desk, employer, *OTHER_FORMS)
        due = [each for each in obligations.outstanding(self.desk, employer) if each.return_id is None]
        self.table.set_items(stored)
        self.due.set_items(due)
        self.due.fit_rows(_DUE_IN_VIEW)
        self._waiting.setVisible(bool(due))
        self._listed.setVisible(bool(stored))
        self._empty.setVisible(not stored)
        self._ask.setVisible(self.desk.sessions.can_use(employer))

    def take_files(self, paths: list[Path]) -> None:
        if len(paths) > 1:
            self.shell.tell(tr("One file at a time"), tr("Drop one file of investment income at a time."))
        else:
            import_investment(self.shell, paths[0])

    def _check_due(self) -> None:
        employer = self.shell.employer

        def done(remarks: list[str]) -> None:
            due = obligations.outstanding(self.desk, employer)
            count, started = len(due), sum(each.return_id is not None for each in due)
            # Few businesses file both forms, so one refusal is worth a dialog only if nothing else came.
            if len(remarks) == len(FORMS_WITH_OBLIGATIONS) or (remarks and not count):
                unknown = tr("IR did not say what is due for:")
                self.shell.tell(tr("What IR said"), "\n\n".join([unknown, *remarks]))
            else:
                waiting = trn("IR is waiting for {n} return.", "IR is waiting for {n} returns.", count)
                begun = trn("{n} is started here.", "{n} are started here.", started) if started else ""
                self.shell.announce(" ".join(filter(None, [waiting, begun, *remarks])))

        self.shell.run(
            tr("Checking with IR"), lambda progress: obligations.discover(self.desk, employer, progress), done
        )


def _headline() -> columns.ReturnColumn:
    """The amount means something different on each form: a refund, an instalment, or income paid."""
    return Column(
        tr("Figure"),
        lambda each: each.form.figures(each.standing.header, each.standing.totals)[0][0],
        right=True,
    )
