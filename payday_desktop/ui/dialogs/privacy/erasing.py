"""Showing the records that need no longer be kept, and erasing them."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QPlainTextEdit

from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label
from payday_desktop.workflows.privacy import erasing
from payday_desktop.workflows.privacy.erasing import Erased, Erasure


def _listing(name: str, text: str, height: int) -> QPlainTextEdit:
    box = QPlainTextEdit(text, readOnly=True, tabChangesFocus=True)
    box.setAccessibleName(name)
    box.setFixedHeight(height)
    return box


def _in_words(found: Erased) -> str:
    lines = []
    if found.returns:
        count = trn("{n} payday or other return", "{n} paydays and other returns", found.returns)
        first, last = show_date(found.first), show_date(found.last)
        lines.append(tr("{returns}, dated {first} to {last}", returns=count, first=first, last=last))
    if found.people:
        count = trn("{n} former employee", "{n} former employees", len(found.people))
        lines.append(tr("{place}: {message}", place=count, message=in_a_row(found.people)))
    if found.other_records:
        lines.append(
            trn(
                "{n} other record, such as a journal entry or a payment",
                "{n} other records, such as journal entries, payments and notices",
                found.other_records,
            )
        )
    return "\n• ".join([found.employer, *lines])


def _add_backups(dialog: Dialog, shell: Shell, found: Erasure) -> None:
    if found.backups:
        text = tr(
            "These backups in {folder} still hold old records, until newer ones replace them or you delete "
            "them. So may any copy saved elsewhere.",
            folder=shell.desk.folder,
        )
        names = "\n".join(str(path.relative_to(shell.desk.folder)) for path in found.backups)
        dialog.add(label(text, wrap=True, selectable=True), _listing(tr("Backups"), names, 76))


def _erased(shell: Shell, done: Erasure) -> None:
    dialog = Dialog(shell.window, tr("Erased"), tr("The old records are gone from your data."), width=680)
    _add_backups(dialog, shell, done)
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()


def _show(shell: Shell, found: Erasure) -> None:
    rule = tr(
        "IR requires records to be kept for seven years after their tax year, and privacy law that they are "
        "kept no longer than needed. Those from before {day} have passed that age.",
        day=show_date(found.before),
    )
    dialog = Dialog(shell.window, tr("Erase old records"), rule, width=680)
    if found.employers:
        dialog.add(_listing(tr("To be erased"), "\n\n".join(map(_in_words, found.employers)), 130))
    else:
        dialog.add(Banner(tr("There is nothing to erase."), Tone.GOOD))
    if found.about_people_kept:
        dialog.add(label(found.about_people_kept, wrap=True))
    _add_backups(dialog, shell, found)
    if found.employers:
        dialog.add(sure := QCheckBox(tr("No audit or dispute needs these, and I know this cannot be undone")))
        work = partial(erasing.erase, shell.desk, found.before)
        erase = dialog.add_next_step(
            tr("Erase them"), lambda: shell.run(tr("Erasing"), work, partial(_erased, shell))
        )
        erase.setEnabled(False)
        sure.toggled.connect(erase.setEnabled)
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()


def show_old_records(shell: Shell) -> None:
    shell.leaving.emit()
    shell.run(
        tr("Looking for old records"),
        lambda _: erasing.preview(shell.desk),
        partial(_show, shell),
        changes=False,
    )
