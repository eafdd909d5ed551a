"""The history of one return."""

from payday_desktop.domain.returns import StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.journal import Journal
from payday_desktop.workflows import employers, returns


def show_history(shell: Shell, stored: StoredReturn) -> None:
    attempts = returns.attempts(shell.desk, employers.get(shell.desk, stored.employer_id), stored)
    dialog = Dialog(
        shell.window, tr("History of {title}", title=stored.title), width=1000 if attempts else 420
    )
    if attempts:
        journal = Journal(shell)
        journal.show_attempts(attempts)
        dialog.add(journal)
    else:
        dialog.add(label(tr("Nothing has been sent yet")))
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()
