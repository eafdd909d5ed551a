"""The menu bar. Qt moves Settings, About and Quit to where macOS keeps them, by their roles."""

import sys
from collections.abc import Callable
from importlib import import_module

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMainWindow, QMenu

from payday_desktop.domain.admin.employer import PRACTICE
from payday_desktop.i18n import tr
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.sidebar import PLACES, offered
from payday_desktop.workflows.admin import employers

_Key = QKeySequence.StandardKey
_Role = QAction.MenuRole


def _edit(verb: str) -> None:
    """Pass Undo, Copy and the like to whatever has the keyboard."""
    if act := getattr(QApplication.focusWidget(), verb, None):
        act()


def add_menus(window: QMainWindow, shell: Shell) -> None:
    needs_employer: list[QAction] = []

    def add(
        menu: QMenu,
        text: str,
        act: Callable[[], object],
        keys: _Key | str = "",
        role: _Role = _Role.NoRole,
        *,
        always: bool = False,
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcuts(
            QKeySequence.keyBindings(keys) if isinstance(keys, _Key) else [QKeySequence(keys)]
        )
        action.setMenuRole(role)
        action.triggered.connect(lambda: act() if role == _Role.QuitRole or not shell.busy else None)
        if not always:
            needs_employer.append(action)
        return action

    def dialog(module: str, function: str) -> Callable[[], object]:
        return lambda: getattr(import_module(f"payday_desktop.ui.dialogs.{module}"), function)(shell)

    def find() -> None:
        for box in window.findChildren(QLineEdit, "search"):
            if box.isVisible():
                box.setFocus()

    bar = window.menuBar()
    file = bar.addMenu(tr("&File"))
    add(file, tr("&New payday…"), dialog("pay.new_payday", "new_payday"), _Key.New)
    add(file, tr("&Import a pay file…"), dialog("imports.importing", "import_files"), _Key.Open)
    add(
        file,
        tr("Save a blank &pay spreadsheet…"),
        dialog("imports.pay_template", "save_template"),
        always=True,
    )
    file.addSeparator()
    add(file, tr("Pay c&ycle…"), dialog("joining.set_up", "change_cycle"))
    add(file, tr("&Opening balances…"), dialog("joining.set_up", "change_balances"))
    add(file, tr("Import paydays already &filed…"), dialog("joining.already_filed", "import_already_filed"))
    file.addSeparator()
    add(file, tr("&Add an employer…"), dialog("admin.employer", "edit_employer"), always=True)
    hand_over = add(file, tr("&Hand this employer over…"), dialog("bureau.handover", "export_employer"))
    take_over = add(
        file, tr("&Take an employer over…"), dialog("bureau.handover", "import_employer"), always=True
    )
    file.addSeparator()
    add(file, tr("&Back up and restore…"), dialog("admin.backups", "show_backups"), always=True)
    add(file, tr("&Settings"), lambda: shell.go("settings"), "Ctrl+,", _Role.PreferencesRole)
    file.addSeparator()
    if sys.platform == "darwin":
        add(file, tr("&Close window"), window.close, _Key.Close, always=True)
    add(file, tr("E&xit"), window.close, _Key.Quit, _Role.QuitRole, always=True)

    edit = bar.addMenu(tr("&Edit"))
    for text, verb, keys in (
        (tr("&Undo"), "undo", _Key.Undo),
        (tr("&Redo"), "redo", _Key.Redo),
        (tr("Cu&t"), "cut", _Key.Cut),
        (tr("&Copy"), "copy", _Key.Copy),
        (tr("&Paste"), "paste", _Key.Paste),
        (tr("Fill &down"), "fill_down", "Ctrl+D"),
        (tr("Select &all"), "selectAll", _Key.SelectAll),
    ):
        add(edit, text, lambda verb=verb: _edit(verb), keys, always=True)  # type: ignore[misc]
    edit.addSeparator()
    add(edit, tr("&Find"), find, _Key.Find)

    go, places = bar.addMenu(tr("&Go")), dict[str, QAction]()
    for number, place in enumerate((each for each in PLACES if each not in ("clients", "settings")), 1):
        places[place] = add(go, tr(PLACES[place]), lambda place=place: shell.go(place), f"Ctrl+{number}")  # type: ignore[misc]
    clients = add(go, tr(PLACES["clients"]), lambda: shell.go("clients"), "Ctrl+9")
    go.addSeparator()
    switch = add(go, tr("Switch &employer…"), dialog("bureau.find_employer", "find_employer"), "Ctrl+K")

    help_menu = bar.addMenu(tr("&Help"))
    add(help_menu, tr("&Guide"), dialog("admin.guide", "show_guide"), _Key.HelpContents, always=True)
    add(
        help_menu,
        tr("&Keyboard shortcuts"),
        dialog("admin.support", "show_shortcuts"),
        always=True,
    )
    add(help_menu, tr("Save &diagnostics…"), dialog("admin.support", "save_diagnostics"), always=True)
    add(
        help_menu,
        tr("&About Payday Desktop"),
        dialog("admin.support", "show_about"),
        "",
        _Role.AboutRole,
        always=True,
    )

    def enable() -> None:
        for action in needs_employer:
            action.setEnabled(bool(shell.employers))
        clients.setVisible(any(each.acts_for_clients for each in shell.employers))
        bureau = len(shell.employers) > 1 or clients.isVisible()
        switch.setVisible(bureau)
        # It is also the way to take an employer back.
        hand_over.setVisible(bureau or bool(employers.handed_over(shell.desk)))
        take_over.setVisible(bureau or all(each.gateway == PRACTICE for each in shell.employers))

    def offer_places() -> None:
        wanted = offered(shell) or PLACES
        for place, action in places.items():
            action.setVisible(place in wanted)

    shell.changed.connect(offer_places)
    shell.employer_chosen.connect(offer_places)
    offer_places()
    shell.employer_chosen.connect(enable)
    shell.employers_listed.connect(enable)
    enable()
