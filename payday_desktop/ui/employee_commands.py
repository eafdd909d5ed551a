"""What can be done with an employee, or with the whole list. Each dialog loads when first opened."""

from collections.abc import Callable
from pathlib import Path

from payday_desktop.domain.staff.told_to_ir import TO_SEND, Status, StoredEmployee
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.imports.employee_import import import_employees, save_template
from payday_desktop.ui.dialogs.staff.employee_comparison import compare_with_ir
from payday_desktop.ui.dialogs.submission.history import show_attempts
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import Command
from payday_desktop.workflows.staff import employees


def add(shell: Shell) -> None:
    from payday_desktop.ui.dialogs.staff.employee import EmployeeDialog

    EmployeeDialog(shell).open()


def edit(shell: Shell, stored: StoredEmployee, field: str = "", *, rehire: bool = False) -> None:
    from payday_desktop.ui.dialogs.staff.employee import EmployeeDialog

    dialog = EmployeeDialog(shell, employees.get(shell.desk, stored.employee.uid), rehire=rehire)
    dialog.open()
    if field == "opted_out" and not dialog.record.opted_out:
        dialog.start_opt_out()
    elif field:
        dialog.go_to(field)


def uses_gateway(shell: Shell) -> bool:
    return shell.desk.sessions.can_use(shell.employer)


def send(shell: Shell) -> None:
    from payday_desktop.ui.dialogs.staff.employee_sending import export_for_myir, send_changes

    (send_changes if uses_gateway(shell) else export_for_myir)(shell)


def compare(shell: Shell) -> None:

    compare_with_ir(shell)


def import_list(shell: Shell, path: Path | None = None) -> None:

    import_employees(shell, path)


def _save_template(shell: Shell) -> None:

    save_template(shell)


def _export(shell: Shell) -> None:
    from payday_desktop.ui.dialogs.staff.employee_sending import export_for_myir

    export_for_myir(shell)


def _record_upload(shell: Shell, uploaded: bool) -> None:
    from payday_desktop.ui.dialogs.staff.employee_sending import record_upload

    record_upload(shell, uploaded=uploaded)


def _ask_consent(shell: Shell, stored: StoredEmployee) -> None:
    from payday_desktop.ui.dialogs.staff.employee_sending import ask_consent

    ask_consent(shell, [stored])


def _history(shell: Shell, stored: StoredEmployee) -> None:

    show_attempts(shell, stored.employee.name, employees.attempts(shell.desk, stored))


def _now(shell: Shell, change: Callable[..., object], stored: StoredEmployee) -> Callable[[], None]:
    def act() -> None:
        change(shell.desk, stored.employee.uid)
        shell.changed.emit()

    return act


def _remove(shell: Shell, stored: StoredEmployee) -> None:
    if employees.is_at_ir(stored):
        text = tr("IR will be told that this record should never have been made.")
    elif employees.is_rehire_unsent(stored):
        text = tr("The new job is taken back, and they stay on the list as having left.")
    else:
        text = tr(
            "They are taken off this list, with their usual pay. Their paydays stay, and IR is told nothing."
        )
    shell.confirm(
        tr("Was {name} added by mistake?", name=stored.employee.name),
        f"{text} {tr('If they worked here and have left, give them a finish date instead.')}",
        tr("Remove"),
        _now(shell, employees.remove, stored),
    )


def _mark_told(shell: Shell, stored: StoredEmployee) -> None:
    shell.confirm(
        tr("Does IR already have this?"),
        tr(
            "Say so only if myIR shows {name} as they are here. Nothing waiting is then sent.",
            name=stored.employee.name,
        ),
        tr("Yes, IR has it"),
        _now(shell, employees.mark_told, stored),
    )


def _announce(shell: Shell, stored: StoredEmployee) -> None:
    """A pay file gives too little for IR, so their record opens."""
    _now(shell, employees.announce, stored)()
    edit(shell, stored)


def for_one(shell: Shell, stored: StoredEmployee) -> list[Command | None]:
    employee = stored.employee
    offered: list[Command | None] = []
    if stored.ledger.mistake:
        offered.append((tr("Keep them after all"), _now(shell, employees.keep, stored)))
    else:
        offered.append((tr("Open…"), lambda: edit(shell, stored)))
        if not employee.opted_out:
            offered.append((tr("Opt out of KiwiSaver…"), lambda: edit(shell, stored, "opted_out")))
        if employee.finish_date:
            offered.append((tr("Rehire…"), lambda: edit(shell, stored, "start_date", rehire=True)))
        else:
            offered.append((tr("They are leaving…"), lambda: edit(shell, stored, "finish_date")))
    offered += [None, (tr("What was sent…"), lambda: _history(shell, stored))]
    if stored.status in TO_SEND:
        offered.append((tr("IR already has this…"), lambda: _mark_told(shell, stored)))
    if not stored.ledger.mistake:
        offered.append((tr("Added by mistake…"), lambda: _remove(shell, stored)))
    return offered


def remedies(shell: Shell, stored: StoredEmployee) -> list[Command]:
    """What most likely answers this employee's badge."""
    if stored.status == Status.MAY_BE_NEW:
        return [
            (tr("No, tell IR…"), lambda: _announce(shell, stored)),
            (tr("Yes, IR has them"), _now(shell, employees.mark_told, stored)),
        ]
    if stored.status not in TO_SEND:
        return []
    errors = [each for each in employees.findings(shell.desk, stored) if each.is_error]
    if not stored.ledger.mistake and (errors or stored.status == Status.REFUSED):
        return [(tr("Put it right…"), lambda: edit(shell, stored, errors[0].field if errors else ""))]
    return [(tr("Review…"), lambda: _ask_consent(shell, stored))] if employees.caution(stored) else []


def for_the_list(shell: Shell) -> list[Command | None]:
    return [
        *([(tr("Compare with IR"), lambda: compare(shell))] if uses_gateway(shell) else []),
        (tr("Save changes for myIR…"), lambda: _export(shell)),
        None,
        (tr("Import a list…"), lambda: import_list(shell)),
        (tr("Save a blank list to fill in…"), lambda: _save_template(shell)),
    ]


def about_the_upload(shell: Shell) -> list[Command]:
    return [
        (tr("I have uploaded it"), lambda: _record_upload(shell, True)),
        (tr("Refused or not uploaded"), lambda: _record_upload(shell, False)),
        (tr("Save it again…"), lambda: _export(shell)),
    ]
