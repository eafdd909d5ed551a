"""Asking which part of each unclear name in a staff list is the last name."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QFormLayout

from payday_desktop.domain.staff.full_names import NameParts, readings
from payday_desktop.files.employee_parts import EmployeeFile, Incoming
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import framed, label, scrolling

_MOST_ASKED = 100


def _words(parts: NameParts) -> str:
    if parts.middle_name:
        return tr("First: {first_name} · Middle: {middle_name} · Last: {last_name}", **parts._asdict())
    return tr("First: {first_name} · Last: {last_name}", **parts._asdict())


def _named(incoming: Incoming, box: QComboBox | None) -> Incoming:
    if box is None or not box.currentIndex():
        return incoming
    first, middle, last, _ = readings(incoming.employee.ei_name)[box.currentIndex() - 1]
    middle = incoming.employee.middle_name or middle
    named = replace(incoming.employee, first_name=first, middle_name=middle, last_name=last)
    return replace(incoming, employee=named)


def ask_about_names(shell: Shell, file: EmployeeFile, then: Callable[[EmployeeFile], None]) -> None:
    unclear = [
        each for each in file.people if not each.employee.first_name and readings(each.employee.ei_name)
    ]
    if not unclear:
        then(file)
        return
    text = tr("IR needs first and last names apart, and these could be divided in more than one way.")
    dialog = Dialog(shell.front, tr("Which is the last name?"), text, width=640)
    form, boxes = QFormLayout(), dict[int, QComboBox]()
    for each in unclear[:_MOST_ASKED]:
        boxes[each.row] = box = QComboBox()
        box.setAccessibleName(each.employee.ei_name)
        box.addItems([tr("Decide later"), *map(_words, readings(each.employee.ei_name))])
        form.addRow(label(each.employee.ei_name), box)
    dialog.add(scrolling(framed(form)))

    def answered() -> None:
        then(replace(file, people=tuple(_named(each, boxes.get(each.row)) for each in file.people)))

    dialog.add_next_step(tr("Continue"), answered, primary=True)
    dialog.add_close()
    dialog.open()
