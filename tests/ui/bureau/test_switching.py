"""Finding one employer among many, and never landing on another by accident."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAction, QWheelEvent
from PySide6.QtWidgets import QApplication, QLabel

from payday_desktop.ui.dialogs.dialog import Dialog
from tests.support.office import add_employer, draft_payday, ird_number

NAMES = ["Zebra Sample", "Ōtaki Sample Dental", "Ōtaki Sample Motors", *(f"Sample {n}" for n in range(9))]


@pytest.fixture
def many(desk, gateway):
    return [
        add_employer(desk, gateway.url, name=name, ird=ird_number(500 + n)) for n, name in enumerate(NAMES)
    ]


def found(user):
    return [each.name for each in user.front.table.rows.items]


@pytest.mark.parametrize("key", [Qt.Key.Key_Down, Qt.Key.Key_End, Qt.Key.Key_Z])
def test_neither_the_wheel_nor_a_stray_key_changes_the_employer(employer, desk, gateway, launch, qtbot, key):
    add_employer(desk, gateway.url, name="Zebra Sample", ird=ird_number(500))
    user = launch()
    switcher = user.window.top_bar.switcher
    still = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(switcher, QWheelEvent(QPointF(), QPointF(), QPoint(), QPoint(0, -120), *still))
    qtbot.keyClick(switcher, key)
    assert user.shell.employer == employer and switcher.view().isVisible()
    switcher.hidePopup()


def test_one_employer_among_many_is_found_by_keyboard(many, launch, qtbot):
    user = launch()
    qtbot.keyClick(user.window.top_bar.switcher, "o")
    search = user.front.focusWidget()
    qtbot.keyClicks(search, "taki")
    assert found(user) == NAMES[1:3]
    qtbot.keyClick(search, Qt.Key.Key_Down)
    qtbot.keyClick(search, Qt.Key.Key_Return)
    user.wait()
    assert user.shell.employer == many[2] and user.front is user.window

    (switch,) = [each for each in user.window.findChildren(QAction) if each.shortcut().toString() == "Ctrl+K"]
    switch.trigger()
    assert found(user)[:3] == [*NAMES[1:3], "Sample 0"] and user.front.table.current() == many[2]
    user.fill(search="otaki m")
    assert found(user) == [NAMES[2], NAMES[1]]
    user.fill(search="nobody")
    assert "Switch" not in user.buttons() and "No employer here" in user.text()
    user.fill(search=f"{many[0].ird[:3]}-{many[0].ird[3:]}")
    user.press("Switch")
    assert user.shell.employer == many[0]


def test_an_employer_added_from_outside_is_listed_and_filed_for_but_not_shown(user, employer, desk, gateway):
    newcomer = add_employer(desk, gateway.url, name="Aardvark Sample", ird=ird_number(500))
    user.shell.file([draft_payday(desk, each).id for each in (employer, newcomer)])
    user.wait()
    user.press("File 2 returns")
    user.press("Done")
    switcher = user.window.top_bar.switcher
    assert len(gateway.returns()) == 2 and switcher.findData(newcomer.id) == 0
    assert user.shell.employer == employer and switcher.currentData() == employer.id


def test_a_dialog_that_grows_keeps_its_buttons_on_the_screen(user):
    dialog = Dialog(user.window, "Sample")
    dialog.add_close()
    dialog.open()
    bottom = dialog.screen().availableGeometry().bottom()
    dialog.move(0, bottom - 200)
    dialog.add(QLabel("Sample\n" * 20))
    user.wait(lambda: dialog.height() > 300)
    assert dialog.frameGeometry().bottom() <= bottom
    dialog.reject()
