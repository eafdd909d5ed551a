"""The path that sets an employer up. Any of its steps can be opened again by itself."""

from collections.abc import Sequence

from PySide6.QtWidgets import QStackedWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.joining.employer_steps import CycleStep, EmployerStep, FilingStep
from payday_desktop.ui.dialogs.joining.opening_step import OpeningStep
from payday_desktop.ui.dialogs.joining.password_step import PasswordStep
from payday_desktop.ui.dialogs.joining.staff_step import StaffStep
from payday_desktop.ui.dialogs.joining.step import Step, Subject
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label, restyle, row
from payday_desktop.workflows.privacy import password

STEPS: tuple[type[Step], ...] = (EmployerStep, FilingStep, CycleStep, StaffStep, OpeningStep, PasswordStep)
"""In order. A step that concerns the whole data folder, not one employer, belongs at the end."""
_WIDE, _TALL = 1180, 620
_BUTTON_PADDING = 48


class SetUpDialog(Dialog):
    def __init__(
        self, shell: Shell, title: str, employer: Employer, steps: Sequence[type[Step]], *, roomy: bool = True
    ) -> None:
        super().__init__(shell.window, title, width=_WIDE if roomy else 720)
        self.setMinimumHeight(_TALL if roomy else 440)
        self._shell, subject = shell, Subject(shell, employer)
        self.steps = [step(subject) for step in steps]
        self._pages, self._question = QStackedWidget(), label(role="title", wrap=True)
        self._places = [
            label(tr("{number}. {step}", number=number, step=tr(step.name)))
            for number, step in enumerate(steps, 1)
        ]
        if len(steps) > 1:
            self.add(row(*self._places, None, spacing=28))
        self.add(self._question)
        self.body.addWidget(self._pages, 1)
        for step in self.steps:
            self._pages.addWidget(step)
        self._back = self.add_button(
            tr("Back"), lambda: self._show(self._pages.currentIndex() - 1), closes=False
        )
        self._next = self.add_button("", self._keep, primary=True, closes=False)
        self._close = self.add_close()
        # The buttons keep their places, so that a second click on Next never lands on Back.
        self._back.setVisible(len(steps) > 1)
        if len(steps) > 1:
            self._close.setMinimumWidth(
                self.fontMetrics().horizontalAdvance(tr("Finish later")) + _BUTTON_PADDING
            )
        self._subject = subject
        self._show(0)

    @property
    def step(self) -> Step:
        return self.steps[self._pages.currentIndex()]

    def _show(self, number: int) -> None:
        several, last = len(self.steps) > 1, number == len(self.steps) - 1
        self.steps[number].enter()
        self._pages.setCurrentIndex(number)
        self._question.setText(tr(self.step.question))
        for each, place in enumerate(self._places):
            restyle(place, "role", "strong" if each == number else "muted")
        self._back.setEnabled(number > 0)
        self._next.setText((tr("Finish") if last else tr("Next")) if several else tr("Save"))
        self._close.setText(tr("Finish later") if several and self._subject.employer.id else tr("Cancel"))
        self.trouble.say("")
        self.step.setFocus()

    def _keep(self) -> None:
        following = self._pages.currentIndex() + 1
        self.step.keep(self.accept if following == len(self.steps) else lambda: self._show(following))

    def reject(self) -> None:
        close = super().reject
        if self._shell.busy:
            return
        if any(step.unsaved for step in self.steps):
            text = tr("What you have typed in the grid is not stored until you press Next, Finish or Save.")
            self._shell.confirm(tr("Close without storing it?"), text, tr("Close and lose it"), close)
        else:
            close()


def _steps(shell: Shell) -> list[type[Step]]:
    # The password covers every employer, so it is offered with the first alone.
    offer_password = len(shell.employers) <= 1 and not password.is_set(shell.desk)
    return [step for step in STEPS if step is not PasswordStep or offer_password]


def set_up_employer(shell: Shell) -> None:
    SetUpDialog(shell, tr("Set up an employer"), Employer(), _steps(shell)).open()


def carry_on(shell: Shell) -> None:
    """For an employer that was left part of the way through."""
    first = STEPS.index(StaffStep if shell.employer.cycle else CycleStep)
    SetUpDialog(
        shell, tr("Set up {name}", name=shell.employer.name), shell.employer, _steps(shell)[first:]
    ).open()


def change_cycle(shell: Shell) -> None:
    shell.leaving.emit()
    SetUpDialog(shell, tr("Pay cycle"), shell.employer, [CycleStep], roomy=False).open()


def change_balances(shell: Shell) -> None:
    shell.leaving.emit()
    SetUpDialog(shell, tr("Opening balances"), shell.employer, [OpeningStep]).open()
