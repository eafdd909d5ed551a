"""What is left to do on a filed payday: a card for each step, with the button that takes it."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.pay import paying_staff
from payday_desktop.ui.dialogs.pay.paying_ir import pay_ir
from payday_desktop.ui.dialogs.reporting import report
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Pill
from payday_desktop.ui.widgets.basics import Command, button, column, label, menu_button, restyle, row
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.pay import after_filing, payouts
from payday_desktop.workflows.pay.after_filing import LeftToDo


class _Card(QFrame):
    def __init__(
        self, title: str, command: Command, more: Callable[[], Iterator[Command]] | None = None
    ) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.pill, self.words, self.button = Pill(), label(wrap=True), button(*command)
        self.more = menu_button(tr("More"), more) if more else None
        buttons = row(self.button, spacing=6)
        if self.more:
            self.more.setAccessibleName(tr("More for {step}", step=title))
            buttons.addWidget(self.more)
        buttons.addStretch(1)
        heading = row(label(title, "strong"), None, self.pill)
        self.setLayout(column(heading, self.words, None, buttons, spacing=6, margin=10))

    def say(self, done: bool, text: str) -> None:
        self.pill.set(Badge(tr("Done"), Tone.GOOD) if done else Badge(tr("To do"), Tone.BUSY))
        self.words.setText(text)
        restyle(self.words, "role", "muted" if done else "")


class AfterFiling(QWidget):
    def __init__(self, shell: Shell, stored: StoredReturn) -> None:
        super().__init__()
        self._shell, self._stored = shell, stored
        self._left: LeftToDo | None = None
        self._retired = False
        commands = {
            Step.WAGES: (tr("Save wages file…"), paying_staff.save_wages),
            Step.PAYSLIPS: (tr("Save payslips…"), report.save_payslips),
            Step.JOURNAL: (tr("Save journal…"), paying_staff.save_journal),
        }
        self.cards = {
            step: _Card(step.label, (text, partial(act, shell, stored.id)), partial(self._more, step))
            for step, (text, act) in commands.items()
        }
        self.ir = _Card(tr("Pay IR"), (tr("Pay IR…"), self._pay_ir))
        layout = row(spacing=10)
        for card in (*self.cards.values(), self.ir):
            layout.addWidget(card, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def refresh(self) -> None:
        self._shell.run_unseen(
            partial(after_filing.left_to_do, self._shell.desk, self._stored.id), self._show
        )

    def retire(self) -> None:
        self._retired = True

    def _show(self, left: LeftToDo) -> None:
        if self._retired:
            return
        self._left = left
        # "Pay staff: to do" would invite paying them a second time.
        employer = employers.get(self._shell.desk, self._stored.employer_id)
        for step, standing in left.steps.items():
            spared = employer.only_files or (employer.no_journal and step == Step.JOURNAL)
            self.cards[step].setVisible(not spared)
            self.cards[step].say(standing.done, standing.text)
            self.cards[step].button.setEnabled(standing.possible)
        owing, due = left.ir.left, show_date(left.ir.period.due)
        if owing > 0:
            text = tr("{amount} for the period, by {due}.", amount=dollars(owing), due=due)
        elif owing < 0:
            text = tr("Overpaid by {amount}.", amount=dollars(-owing))
        else:
            text = tr("Nothing is owed for the period.")
        self.ir.say(owing <= 0, text)

    def _pay_ir(self) -> None:
        assert self._stored.day
        pay_ir(self._shell, employers.get(self._shell.desk, self._stored.employer_id), self._stored.day)

    def _more(self, step: Step) -> Iterator[Command]:
        shell, stored, left = self._shell, self._stored, self._left
        if left is None:
            return
        if step == Step.WAGES:
            yield tr("Who is owed what"), partial(paying_staff.show_owed, shell, left.balances)
        elif step == Step.PAYSLIPS:
            yield tr("Show or print"), partial(report.show_payslips, shell, stored.id)
        else:
            employer = employers.get(shell.desk, stored.employer_id)
            yield tr("Account codes…"), partial(paying_staff.edit_codes, shell, employer, self.refresh)
        if not left.steps[step].done:
            yield tr("Mark as done"), partial(self._mark_done, step, left)
        if left.steps[step].taken:
            yield tr("It was not done after all…"), partial(self._undo, step)
        if step == Step.WAGES:
            yield tr("Another system pays staff…"), self._leave_to_another_system
        elif step == Step.JOURNAL:
            yield tr("There is no accounting system…"), self._do_without_journals

    def _change_employer(self, **changes: bool) -> None:
        employer = employers.get(self._shell.desk, self._stored.employer_id)
        employers.save(self._shell.desk, employer.changed(**changes))
        self._shell.employers_changed(employer.id)
        self.refresh()

    def _do_without_journals(self) -> None:
        text = tr(
            "The journal will no longer be listed as a thing to do, for any payday. "
            "You can change this in the employer's details, under Settings."
        )
        save = partial(self._change_employer, no_journal=True)
        self._shell.confirm(tr("Stop the reminder of the journal?"), text, tr("Stop it"), save)

    def _leave_to_another_system(self) -> None:
        shell, save = self._shell, partial(self._change_employer, only_files=True)
        text = tr(
            "Wages, payslips and journals will no longer be listed as things to do. Paying IR still will. "
            "You can change this in the employer's details, under Settings."
        )
        shell.confirm(tr("Does another system pay staff and keep the books?"), text, tr("Yes, it does"), save)

    def _mark_done(self, step: Step, left: LeftToDo) -> None:
        work = partial(after_filing.mark_done, self._shell.desk, self._stored.id, step)
        mark = partial(self._shell.run, tr("Recording it"), work)
        if step == Step.WAGES and any(each.owed < 0 for each in left.balances):
            text = tr(
                "Say so only once it has been repaid or written off. If you will file this pay again, "
                "leave it: what was paid will count towards the new payday."
            )
            self._shell.confirm(tr("Is the overpayment settled?"), text, tr("It is settled"), mark)
        else:
            mark()

    def _undo(self, step: Step) -> None:
        def undo() -> None:
            payouts.undo(self._shell.desk, self._stored.id, step)
            self._shell.changed.emit()

        text = tr("It goes back on the list of things to do.")
        if step == Step.WAGES:
            text = tr("Say so only if the last payment never reached staff. The next file will pay it again.")
        self._shell.confirm(tr("It was not done after all?"), text, tr("It was not done"), undo)
