"""The history of one return or one employee."""

from collections.abc import Sequence

from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.journal import Journal
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.submission import returns


def show_history(shell: Shell, stored: StoredReturn) -> None:
    employer = employers.get(shell.desk, stored.employer_id)
    show_attempts(shell, stored.title, returns.attempts(shell.desk, employer, stored))


def show_attempts(shell: Shell, title: str, attempts: Sequence[Attempt]) -> None:
    dialog = Dialog(shell.window, tr("History of {title}", title=title), width=1000 if attempts else 420)
    if attempts:
        journal = Journal(shell)
        journal.show_attempts(attempts)
        dialog.add(journal)
    else:
        dialog.add(label(tr("Nothing has been sent yet")))
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()
