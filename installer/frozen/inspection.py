"""`payday-desktop --check-bundle FOLDER`: use what freezing can lose and `payday selftest` does not reach.

It writes what it found to FOLDER/found.json, because a windowed program may have no standard output.
"""

import json
import pkgutil
import sys
import traceback
from importlib import import_module
from pathlib import Path
from typing import Any

from PySide6.QtGui import QIcon
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QApplication

import payday_desktop
from payday_desktop.domain.progress import QUIET
from payday_desktop.moved import MOVED
from payday_desktop.store.migrations import step_names
from payday_desktop.ui import theme
from payday_desktop.ui.app import style
from payday_desktop.ui.sidebar import PLACES
from payday_desktop.ui.widgets.report_painting import paint_pages
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin import sample
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.reporting import return_reports


def _modules() -> list[str]:
    found = pkgutil.walk_packages(payday_desktop.__path__, "payday_desktop.")
    return sorted(import_module(each.name).__name__ for each in found)


def _moved_modules_lost() -> list[str]:
    def load(name: str) -> object:
        return import_module(f"payday_desktop.{name}")

    return [old for old, new in MOVED.items() if load(old) is not load(new)]


def _icons_drawn() -> list[str]:
    drawn = {path.name: QIcon(str(path)).pixmap(32).toImage() for path in theme.ICONS.glob("*.svg")}
    return sorted(name for name, image in drawn.items() if not image.isNull() and any(image.constBits()))


def _print(desk: Desk, return_id: int, path: Path) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    QPrintDialog(printer)
    printer.setOutputFileName(str(path))
    paint_pages(return_reports.summary(desk, return_id), printer, QUIET)


def _visit_screens(app: QApplication, desk: Desk, return_id: int, picture: Path) -> None:
    window = Window(desk)
    window.show()
    for place in PLACES:
        window.go(place)
        app.processEvents()
    window.shell.return_wanted.emit(return_id)
    app.processEvents()
    window.grab().save(str(picture))
    window.close()


def main() -> int:
    folder, app = Path(sys.argv[2]), QApplication([])
    found: dict[str, Any] = {"failures": [], "platform": app.platformName()}
    sys.excepthook = lambda *failure: found["failures"].append("".join(traceback.format_exception(*failure)))
    try:
        style(app)
        found |= {"modules": _modules(), "migrations": step_names(), "icons": _icons_drawn()}
        found["lost"] = _moved_modules_lost()
        with Desk(folder / "data") as desk:
            _, payday = sample.set_up(desk)
            _print(desk, payday.id, folder / "printed.pdf")
            _visit_screens(app, desk, payday.id, folder / "window.png")
    except Exception:
        found["failures"].append(traceback.format_exc())
    (folder / "found.json").write_text(json.dumps(found), encoding="utf-8")
    return 0
