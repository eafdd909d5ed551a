"""Starting and splitting investment income returns from the window."""

from collections.abc import Sequence
from datetime import date
from functools import partial

from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.other_forms import investment


def start_investment(shell: Shell, form: AnyForm, period_end: date, multi_filer: bool | None = None) -> None:
    try:
        stored = investment.start(shell.desk, shell.employer, form, period_end, multi_filer)
    except investment.MonthTaken as taken:
        dialog = Dialog(shell.front, taken.stored.title, str(taken))
        open_it = partial(shell.open_return, taken.stored.id)
        another = partial(start_investment, shell, form, period_end, True)
        dialog.add_next_step(tr("Open it"), open_it, primary=True)
        dialog.add_next_step(tr("We are a multi-filer"), another)
        dialog.add_close()
        dialog.open()
    else:
        shell.changed.emit()
        shell.open_return(stored.id)


def split_return(shell: Shell, return_id: int) -> None:
    def split() -> None:
        # Left open, the editor would reload the shortened draft and cover the list of the parts.
        shell.go("other_returns")
        shell.run(
            tr("Splitting the return"),
            lambda progress: investment.split(shell.desk, return_id, progress, multi_filer=True),
            partial(show_made, shell),
        )

    shell.leaving.emit()
    shell.confirm(
        tr("Split into returns of 5,000 lines?"),
        tr(
            "Do this only if IR has registered you as a multi-filer. "
            "Otherwise IR will take the first return and refuse the rest."
        ),
        tr("We are a multi-filer: split it"),
        split,
    )


def show_made(shell: Shell, stored: Sequence[StoredReturn]) -> None:
    if len(stored) == 1:
        shell.open_return(stored[0].id)
    else:
        shell.go("other_returns")
        shell.announce(tr("This makes {n} returns. Review and file each of them.", n=len(stored)))
