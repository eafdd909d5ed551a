"""The columns of a spreadsheet of pay, and questions about what it does not say."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import check_fields
from payday_desktop.files import pay_sheet
from payday_desktop.files.headings import Columns
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_sheet import ASKED, Given
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.imports.columns import ColumnsDialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, framed, label, row
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.pay import pay_cycles


@dataclass(frozen=True, slots=True)
class Answers:
    table: SourceTable
    columns: Columns
    given: Given


class PayColumnsDialog(ColumnsDialog):
    def __init__(
        self,
        shell: Shell,
        tables: Sequence[SourceTable],
        answered: Callable[[Answers], object],
        earlier: Answers | None = None,
    ) -> None:
        super().__init__(
            shell, tables, PAY_RUN, lambda table, columns: answered(Answers(table, columns, self._given()))
        )
        self._stated = Given()
        self._asked: list[str] = []
        self.form = RecordForm(earlier.given if earlier else Given(), inline=True)
        self._advice = label(role="muted", wrap=True)
        self._cycle = pay_cycles.as_it_stands(shell.desk, shell.employer)
        # Offered, never assumed: the file may be an earlier payday's.
        self._use_cycle = button("", self._fill_from_cycle, "link")
        if self._cycle:
            self._use_cycle.setText(tr("Use the payday of {date}", date=show_date(self._cycle.payday)))
        advice = row(self._advice, self._use_cycle)
        advice.setStretch(0, 1)
        self._questions = framed(column(advice, row(self.form, None), spacing=6))
        self.add(self._questions)
        if earlier:
            self.mapper.show_tables(tables, earlier.table, earlier.columns)
        self.mapper.changed.connect(self._ask)
        self._ask()

    def open(self) -> None:
        super().open()
        if blank := [name for name in self._asked if not self.form.record.shown(name)]:
            self.form.focus(blank[0])

    def _ask(self) -> None:
        """Offer what the title rows say, without overwriting what the clerk has typed."""
        table, columns, record = self.mapper.table, self.mapper.columns, self.form.commit()
        self._asked = pay_sheet.lacking(table, columns)
        above = pay_sheet.stated_above(table, columns)
        stated = Given(**{name: above[name] for name in self._asked if name in above})
        untouched = [name for name in ASKED if record.shown(name) in ("", self._stated.shown(name))]
        self._stated = stated
        self.form.set_record(replace(record, **{name: getattr(stated, name) for name in untouched}))
        self.form.set_hidden(set(ASKED) - set(self._asked))
        advice = [tr("The file has no column for these, so they apply to every line.")]
        if "frequency" in self._asked:
            advice.append(tr("Leave the frequency empty to use each employee's own."))
        self._advice.setText(" ".join(advice))
        self._use_cycle.setVisible(self._cycle is not None and "pay_date" in self._asked)
        self._questions.setVisible(bool(self._asked))

    def _fill_from_cycle(self) -> None:
        assert self._cycle
        payday = self._cycle.payday
        start, end = self._cycle.period_for(payday)
        self.form.set_record(replace(self.form.commit(), pay_date=payday, period_start=start, period_end=end))

    def _given(self) -> Given:
        return Given(**{name: getattr(self.form.record, name) for name in self._asked})

    def _mistakes(self, given: Given) -> list[Finding]:
        found = [each for each in check_fields(given) if each.field in self._asked]
        if "pay_date" in self._asked and not given.pay_date:
            found.append(error("pay_date", tr("Enter the payday: the date these people were paid.")))
        if {"period_start", "period_end"} <= {*self._asked} and not (given.period_start or given.period_end):
            found.append(error("period_start", tr("Enter the dates of the pay period that this pay covers.")))
        if given.period_start and given.period_end and given.period_end < given.period_start:
            found.append(error("period_end", tr("The pay period ends before it starts. Check both dates.")))
        return found

    def ready(self) -> bool:
        if not pay_sheet.holds_pay(self.mapper.columns, self.mapper.table):
            raise Problem(
                tr("Choose the column with each person's name or number, and the one with their gross.")
            )
        mistakes = self._mistakes(self.form.commit())
        self.form.show_findings(mistakes)
        if mistakes:
            self.trouble.say(mistakes[0].message, Tone.BAD)
            self.form.focus(mistakes[0].field)
        return not mistakes
