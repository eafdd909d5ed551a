"""Handing an employer over to another computer, and taking one over."""

from functools import partial
from pathlib import Path

from payday_desktop.domain.admin.employer import GATEWAY, Employer
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.privacy.unlocking import run_with_file
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets import passwords
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.facts import facts
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.privacy import password

_KINDS = mark("Hand-over files (*.payday)")


def export_employer(shell: Shell) -> None:
    shell.leaving.emit()
    employer = shell.employer
    boxes, explained = passwords.for_a_file(password.is_set(shell.desk))

    def save() -> None:
        chosen = boxes.chosen(optional=True)
        dialog.accept()
        _save(shell, employer, chosen)

    if when := employers.handed_at(shell.desk, employer):
        dialog = Dialog(
            shell.window,
            tr("{name} has been handed over", name=employer.name),
            tr(
                "Nothing has been sent from this computer since {when}. If the other computer has done "
                "any work, have the employer handed back in a file instead, so that its history comes too.",
                when=show_moment(when),
            ),
        )
        dialog.add_button(tr("Take it back"), partial(_take_back, shell, employer))
        dialog.add_button(tr("Save the file again…"), save, closes=False)
        dialog.add_close(tr("Close"), primary=True).setFocus()
    else:
        dialog = Dialog(
            shell.window,
            tr("Hand {name} over", name=employer.name),
            tr(
                "This saves the employer's people, paydays and history in one file, for Payday Desktop on "
                "another computer. It holds no other employer and no sign-in.\n\n"
                "So that nothing is filed twice, this computer then stops sending for the employer. "
                "You keep the records, and can take the employer back.",
            ),
        )
        dialog.add_button(tr("Save the file…"), save, primary=True, closes=False)
        dialog.add_close()
    dialog.add(explained)
    dialog.open()


def _save(shell: Shell, employer: Employer, own_password: str) -> None:
    title = tr("Hand {name} over", name=employer.name)
    if path := shell.file_to_save(title, handover.file_name(shell.desk, employer), tr(_KINDS)):
        advice = tr(
            "{name} is in {path}. On the other computer, choose “Take an employer over” in the File menu.",
            name=employer.name,
            path=path,
        )
        shell.run(
            title,
            partial(handover.export, shell.desk, employer, path, password=own_password),
            lambda _: shell.tell(tr("Handed over"), advice),
        )


def _take_back(shell: Shell, employer: Employer) -> None:
    handover.take_back(shell.desk, employer)
    shell.changed.emit()
    shell.announce(
        tr("{name} is filed from here again. IR will be asked before anything is sent.", name=employer.name)
    )


def import_employer(shell: Shell) -> None:
    shell.leaving.emit()
    for path in shell.files_to_open(tr("Take an employer over"), tr(_KINDS)):
        _examine(shell, path)


def _examine(shell: Shell, path: Path) -> None:
    run_with_file(
        shell,
        tr("Reading the hand-over file"),
        lambda progress, typed: handover.examine(shell.desk, path, progress, password=typed),
        partial(_confirm, shell, path),
    )


def _confirm(shell: Shell, path: Path, parcel: handover.HandoverFile, typed: str) -> None:
    employer = parcel.employer
    title = tr("Take {name} over", name=employer.name)
    dialog = Dialog(shell.window, title, tr("IR will be asked what it already has before anything is sent."))
    about = [
        (tr("IRD number"), show_ird(employer.ird)),
        (tr("Files with"), GATEWAY.show(employer.gateway)),
        (tr("Returns filed"), f"{parcel.filed:,}"),
        (tr("Not filed yet"), f"{parcel.unfiled:,}"),
    ]
    dialog.add(facts(about))
    if parcel.replaces:
        warning = tr(
            "This replaces what is on this computer for {name}. A backup is made first.",
            name=parcel.replaces.name,
        )
        dialog.add(Banner(warning, Tone.WARNING))
    if employer.via_bureau or employer.intermediary:
        advice = tr(
            "It is set up to be filed by a bureau or PAYE intermediary. "
            "If that has ended, change it and the contact in Settings before you file."
        )
        dialog.add(Banner(advice, Tone.WARNING))
    if parcel.strange_gateway:
        warning = tr(
            "That address is not one of IR's gateways. Signing in would give it your client secret, "
            "so go on only if you know it."
        )
        dialog.add(Banner(warning, Tone.BAD))

    def arrived(added: Employer) -> None:
        shell.employers_changed(added.id)
        shell.announce(
            tr("{name} is now on this computer. IR will be asked before anything is sent.", name=added.name)
        )

    def take() -> None:
        work = partial(
            handover.take_in, shell.desk, path, trust_gateway=parcel.strange_gateway, password=typed
        )
        # The screen is read again only once the new employer is chosen, because the old one may have gone.
        shell.run(title, work, arrived, changes=False)

    dialog.add_next_step(tr("Take over"), take, primary=not parcel.strange_gateway)
    cancel = dialog.add_close(primary=parcel.strange_gateway)
    if parcel.strange_gateway:
        cancel.setFocus()
    dialog.open()
