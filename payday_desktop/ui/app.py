"""Starting the window."""

import gc
import sys
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from payday_desktop import __version__, logs
from payday_desktop.domain.errors import Cancelled, NewerRecord, Problem
from payday_desktop.i18n import tr, use_language
from payday_desktop.ui import theme
from payday_desktop.ui.collector import Collector
from payday_desktop.ui.one_window import listen_for_second_launch, raise_first_window, remove_mark
from payday_desktop.ui.preloading import preload
from payday_desktop.ui.switching import SWITCH_SECONDS
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin import diagnostics, settings
from payday_desktop.workflows.desk import Desk, chosen_folder, prepare_folder
from payday_desktop.workflows.privacy import unlocking
from payday_desktop.workflows.submission import starting

_SMALLEST_POINTS = 10
_STYLE = "Fusion"
_PAINTED_MILLISECONDS = 200


def style(app: QApplication) -> None:
    app.setStyle(_STYLE)
    _dress(app)


def _dress(app: QApplication) -> None:
    app.setApplicationName("Payday Desktop")
    app.setApplicationVersion(__version__)
    app.setWindowIcon(QIcon(str(theme.ICONS / "app.svg")))
    font = app.font()
    font.setPointSizeF(max(font.pointSizeF(), _SMALLEST_POINTS))
    app.setFont(font)
    # On macOS, Tab would otherwise skip every button and tick box.
    app.styleHints().setTabFocusBehavior(Qt.TabFocusBehavior.TabFocusAllControls)
    theme.apply(app)


def report_failures(
    window: Window,
) -> Callable[[type[BaseException], BaseException, TracebackType | None], None]:
    """What becomes of an exception that no slot caught."""

    def report(kind: type[BaseException], failure: BaseException, trace: TracebackType | None) -> None:
        from payday_desktop.ui.dialogs.admin.support import show_bug

        if isinstance(failure, Problem):
            logs.failed("an action in the window", failure)
            window.shell.complain(failure)
        elif isinstance(failure, KeyboardInterrupt):
            window.close()
        else:
            show_bug(window.shell, failure)

    return report


def _unlock(folder: Path) -> unlocking.Key | None:
    """Raises `Cancelled` if the clerk quits instead."""
    try:
        return unlocking.unlock(folder)
    except Problem as problem:
        from payday_desktop.ui.dialogs.privacy.unlocking import UnlockDialog

        dialog = UnlockDialog(folder, problem)
        # A second launch may have opened the window while this one waited.
        if not dialog.exec() or raise_first_window(folder):
            raise Cancelled from problem
        return dialog.key


def _open_desk(folder: Path) -> Desk | None:
    use_language(settings.language_before_opening(folder))
    key = None
    while True:
        try:
            # Opening may upgrade the data, which belongs in the log.
            with diagnostics.logging_to(prepare_folder(folder)):
                key = key or _unlock(folder)
                return Desk(folder, consent_page=True, key=key)
        except Cancelled:
            return None
        except Problem as problem:
            from payday_desktop.ui.dialogs.admin.backups import RescueDialog

            with diagnostics.logging_to(folder):
                if not RescueDialog(folder, problem, key).exec():
                    return None


def _open_window(desk: Desk) -> Window | None:
    try:
        starting.recover(desk)
        return Window(desk)
    except NewerRecord as problem:
        from payday_desktop.ui.dialogs.dialog import Dialog

        logs.failed("opening the window", problem)
        dialog = Dialog(None, tr("Your data could not be opened"), str(problem))
        dialog.add_close(tr("Quit"))
        dialog.exec()
        return None


def _collect_garbage(window: Window) -> None:
    shell = window.shell
    collector = Collector(
        window, lambda: bool(shell.worker.jobs or shell.background.jobs), lambda: window.editing
    )
    window.editor_deleted.connect(collector.expect_garbage)


def main() -> int:
    # `Collector` takes over once the window is up.
    gc.disable()
    # Not `setStyle`: PySide6 takes 10 ms to build the class QStyle, so nothing on Today touches it.
    app = QApplication([*sys.argv, "-style", _STYLE])
    _dress(app)
    app.styleHints().colorSchemeChanged.connect(lambda: theme.apply(app))
    folder = chosen_folder()
    if raise_first_window(folder):
        return 0
    desk = _open_desk(folder)
    if desk is None:
        return 1
    sys.setswitchinterval(SWITCH_SECONDS)
    with diagnostics.logging_to(folder):
        use_language(settings.language(desk))
        settings.copy_language_out(desk)
        if (window := _open_window(desk)) is None:
            desk.close()
            return 1
        sys.excepthook = report_failures(window)
        window.show()
        QTimer.singleShot(_PAINTED_MILLISECONDS, window, lambda: listen_for_second_launch(folder, window))
        if desk.store.key and not desk.store.key.password:
            from payday_desktop.ui.dialogs.privacy.password import replace_forgotten

            replace_forgotten(window.shell)
        _collect_garbage(window)
        preload(window.shell)
        diagnostics.log.info("window opened, version %s", __version__)
        code = app.exec()
    remove_mark(folder)
    if window.stopped:
        desk.close()
    return code
