"""Adding and editing an employer."""

from payday_desktop.domain.admin.employer import CYCLE_FIELDS, Employer, check_employer
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.admin import employers


def edit_employer(shell: Shell, employer: Employer | None = None) -> None:
    def save(edited: Employer) -> None:
        shell.employers_changed(employers.save(shell.desk, edited).id)
        if employer is None:
            # Today leads on to the pay cycle and the staff.
            shell.go("today")

    dialog = FormDialog(
        shell.window,
        tr("Employer details") if employer else tr("Set up an employer"),
        employer or employers.blank(shell.desk),
        tr("Save") if employer else tr("Add employer"),
        save,
        names=[name for name in fields_of(Employer) if name not in CYCLE_FIELDS],
        check=check_employer,
        width=660,
    )
    if employer and employers.is_fixed(shell.desk, employer):
        dialog.form.set_read_only(True, ("ird", "gateway", "account_id"))
    if employer is None:
        dialog.form.set_hidden([name for name, field in fields_of(Employer).items() if field.rare])
        dialog.setMinimumHeight(420)

        def show_all() -> None:
            dialog.form.set_hidden(())
            dialog.resize(dialog.width(), 660)
            more.hide()

        more = dialog.add_button(tr("Bureaus and less usual options"), show_all, closes=False)
    dialog.open()


def try_sample(shell: Shell) -> None:
    from payday_desktop.workflows.admin import sample

    shell.run(
        tr("Setting up the sample employer"),
        lambda _: sample.set_up(shell.desk),
        lambda made: shell.employers_changed(made[0].id),
    )
