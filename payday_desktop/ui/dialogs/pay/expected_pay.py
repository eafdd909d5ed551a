"""Asking what a starter with no usual pay will earn, which sets their ESCT rate."""

from dataclasses import dataclass

from payday_desktop.domain.pay.payday import FREQUENCY, PayLine
from payday_desktop.domain.values.field_kinds import MONEY
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.pay import updating
from payday_desktop.workflows.submission.drafts import Draft


@dataclass(frozen=True, slots=True, kw_only=True)
class _Expected(Record):
    expected_pay: int = cell(mark("Gross in a usual pay"), MONEY, required=True)


def ask_expected_pay(shell: Shell, draft: Draft, line: PayLine) -> None:
    def save(answer: _Expected) -> None:
        updating.expect(shell.desk, draft.stored, line, answer.expected_pay)
        shell.changed.emit()

    text = tr(
        "Their pay is {frequency}. An estimate is enough: it sets their ESCT rate until 31 March, "
        "and does not change what they are paid.",
        frequency=FREQUENCY.show(line.frequency).lower(),
    )
    title = tr("What will {name} earn?", name=line.name)
    FormDialog(shell.window, title, _Expected(), tr("Save"), save, text=text).open()
