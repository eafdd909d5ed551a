"""The sidebar and the screens it leads to."""

from collections.abc import Callable, Collection
from importlib import import_module

from PySide6.QtCore import QEvent, QSize
from PySide6.QtWidgets import QButtonGroup, QFrame, QPushButton

from payday_desktop.domain.admin.employer import DIRECTLY
from payday_desktop.i18n import mark, tr
from payday_desktop.ui import theme
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column
from payday_desktop.workflows.admin import employers

PLACES = {
    "today": mark("Today"),
    "paydays": mark("Paydays"),
    "employees": mark("Employees"),
    "returns": mark("Returns"),
    "notices": mark("Notices"),
    "reports": mark("Reports"),
    "other_returns": mark("Other returns"),
    "clients": mark("Clients"),
    "history": mark("History"),
    "settings": mark("Settings"),
}
_FIRST_BELOW = "other_returns"


def offered(shell: Shell) -> list[str]:
    """The places that are of any use to the employer being shown."""
    if not shell.employers:
        return []
    employer, left_out = shell.employer, set()
    if not any(each.acts_for_clients for each in shell.employers):
        left_out.add("clients")
    if employer.files_by != DIRECTLY and not shell.desk.sessions.can_use(employer):
        # Both show what IR has answered, and after an upload that is in myIR.
        left_out.add("returns")
        if not employers.has_notices(shell.desk, employer):
            left_out.add("notices")
    return [place for place in PLACES if place not in left_out]


def make_screen(place: str, shell: Shell) -> Screen:
    """`other_returns` is `OtherReturnsScreen` in `screens/other_returns.py`, imported only now."""
    module = import_module(f"payday_desktop.ui.screens.{place}")
    screen: Screen = getattr(module, place.title().replace("_", "") + "Screen")(shell)
    return screen


class Sidebar(QFrame):
    def __init__(self, go: Callable[[str], None]) -> None:
        super().__init__()
        self.setProperty("role", "sidebar")
        self.buttons: dict[str, QPushButton] = {}
        group, layout = QButtonGroup(self), column(spacing=2, margin=8)
        # A least width set on the frame would let it be narrower than its longest name.
        layout.addStrut(152)
        for place, title in PLACES.items():
            if place == _FIRST_BELOW:
                layout.addStretch()
            self.buttons[place] = made = button(f" {tr(title)}", role="place")
            made.clicked.connect(lambda _=False, place=place: go(place))
            made.setCheckable(True)
            made.setIconSize(QSize(18, 18))
            group.addButton(made)
            layout.addWidget(made)
        self.setLayout(layout)
        self._tint()

    def _tint(self) -> None:
        for place, made in self.buttons.items():
            made.setIcon(theme.icon(place, theme.colours().muted))

    def offer(self, places: Collection[str]) -> None:
        for place, made in self.buttons.items():
            made.setVisible(place in places)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange:
            self._tint()
        super().changeEvent(event)
