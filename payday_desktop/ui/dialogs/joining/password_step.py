"""The last step of setting up: a password, if the clerk wants one."""

from collections.abc import Callable

from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.joining.step import FORM_WIDTH, Step, Subject
from payday_desktop.ui.dialogs.privacy.password import protect, why_have_one
from payday_desktop.ui.widgets.basics import column, label
from payday_desktop.ui.widgets.passwords import NewPassword
from payday_desktop.workflows.privacy import password


class PasswordStep(Step):
    name = mark("Password")
    question = mark("Would you like a password?")

    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self._boxes = NewPassword(tr("Password"))
        later = tr("Leave it empty to go without. You can set one at any time in Settings.")
        self.setLayout(
            column(
                label(why_have_one(), wrap=True),
                self._boxes,
                label(later, "muted", wrap=True),
                None,
                spacing=14,
            )
        )
        self.setMaximumWidth(FORM_WIDTH)
        self.setFocusProxy(self._boxes)

    def keep(self, then: Callable[[], None]) -> None:
        if not password.is_set(self.desk) and (chosen := self._boxes.chosen(optional=True)):
            protect(self.shell, chosen, then)
        else:
            then()
