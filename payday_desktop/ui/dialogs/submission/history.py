"""The history of one return or one employee."""

from collections.abc import Sequence

from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.queries import Answer
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.journal import Journal
from payday_desktop.ui.widgets.paragraphs import paragraph_box
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.submission import answering, returns


def show_history(shell: Shell, stored: StoredReturn) -> None:
    employer = employers.get(shell.desk, stored.employer_id)
    show_attempts(
        shell,
        stored.title,
        returns.attempts(shell.desk, employer, stored),
        answering.given(shell.desk, stored),
    )


def show_attempts(
    shell: Shell, title: str, attempts: Sequence[Attempt], answers: Sequence[Answer] = ()
) -> None:
    dialog = Dialog(
        shell.window, tr("History of {title}", title=title), width=1000 if attempts or answers else 420
    )
    if attempts:
        journal = Journal(shell)
        journal.show_attempts(attempts)
        dialog.add(journal)
    else:
        dialog.add(label(tr("Nothing has been sent yet")))
    if answers:
        said = [
            tr(
                "{when}: {who} answered that this is right. {question}",
                when=show_moment(each.when),
                who=each.who,
                question=each.question,
            )
            for each in answers
        ]
        box = paragraph_box(tr("Queries answered"), said)
        box.setMaximumHeight(130)
        dialog.add(label(tr("Queries answered"), "strong"), box)
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()
