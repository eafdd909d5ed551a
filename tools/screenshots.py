"""Remake the pictures in docs/images from the real window: `python3 run.py screenshots`.

`--all FOLDER` saves every stop of the tour instead, in light and dark, to look over after a change.
"""

import argparse
import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from payday_desktop.i18n import LANGUAGES, SOURCE_LANGUAGE, use_language
from payday_desktop.ui import app, theme
from payday_desktop.ui.window import Window
from payday_desktop.workflows.desk import Desk
from tests.support.office import SetClock
from tests.support.tour import tour
from tests.support.user import User

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
IN_THE_DOCS = (
    *("first-day", "payday", "findings", "review", "import", "employees", "correction"),
    *("overtime", "myir", "after-filing"),
)


class Hands:
    """What `User` needs of pytest-qt."""

    keyClick = staticmethod(QTest.keyClick)

    def waitUntil(self, happened: Callable[[], bool], timeout: int) -> None:
        deadline = time.monotonic() + timeout / 1000
        while not happened():
            if time.monotonic() > deadline:
                raise TimeoutError
            QApplication.processEvents()
            time.sleep(0.005)


def pose(stop: str, user: User, folder: Path) -> None:
    """Make a stop fit for the manual."""
    if stop == "findings":
        # Wide enough to show both marked cells.
        user.window.resize(1440, 560)
    elif stop == "overtime":
        user.window.resize(1280, 720)
    elif stop in ("first-day", "payday", "employees", "after-filing"):
        user.window.resize(1280, 560)
    for label in user.front.findChildren(QLabel):
        if str(folder) in label.text():
            label.setText(label.text().replace(str(folder), "Documents"))


def picture(user: User) -> QPixmap:
    user.window.statusBar().clearMessage()
    QTest.qWait(50)
    shot = user.front.grab()
    with QPainter(shot) as painter:
        painter.setPen(theme.colours().edge)
        painter.drawRect(user.front.rect().adjusted(0, 0, -1, -1))
    return shot


def walk(*, posed: bool) -> Iterator[tuple[str, User]]:
    with TemporaryDirectory() as folder, Desk(Path(folder), SetClock()) as desk:
        window = Window(desk)
        window.show()
        QTest.qWaitForWindowExposed(window)
        user = User(window, Hands(), None)
        for stop in tour(user, Path(folder)):
            if posed:
                pose(stop, user, Path(folder))
            yield stop, user
        window.close()
        window.deleteLater()
        QTest.qWait(1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", type=Path, metavar="FOLDER")
    parser.add_argument("--language", choices=LANGUAGES, default=SOURCE_LANGUAGE)
    options = parser.parse_args()
    os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"
    use_language(options.language)
    application = QApplication([])
    app.style(application)
    (target := options.all or IMAGES).mkdir(parents=True, exist_ok=True)
    # The whole tour in each theme, since changing theme with every screen open takes seconds.
    for dark in (False, True) if options.all else [False]:
        theme.apply(application, dark)
        for stop, user in walk(posed=not options.all):
            if options.all or stop in IN_THE_DOCS:
                picture(user).save(str(target / f"{stop}{'-dark' * dark}.png"), quality=0)


if __name__ == "__main__":
    main()
