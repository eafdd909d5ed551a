"""The main window."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from payday_desktop.i18n import tr
from payday_desktop.ui.background_sync import BackgroundSync
from payday_desktop.ui.menus import add_menus
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.sidebar import Sidebar, make_screen, offered
from payday_desktop.ui.top_bar import TopBar
from payday_desktop.ui.widgets.basics import column, framed, row
from payday_desktop.workflows.desk import Desk

if TYPE_CHECKING:
    from payday_desktop.workflows.submission.drafts import Draft

_ANNOUNCED_MILLISECONDS = 10_000
_STOPPING_SECONDS = 3


class Window(QMainWindow):
    editor_deleted = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setWindowTitle("Payday Desktop")
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        self.stopped = False
        self.shell = shell = Shell(desk, self)
        self.watch = BackgroundSync(shell)
        self.top_bar, self.sidebar, self._stack = (
            TopBar(shell, self.watch),
            Sidebar(self._walk_to),
            QStackedWidget(),
        )
        self._screens: dict[str, Screen] = {}
        self._editor: Screen | None = None
        self._place = "today"
        self.setCentralWidget(
            framed(column(self.top_bar, row(self.sidebar, self._stack, spacing=0), spacing=0))
        )
        # It keeps its room while it is empty, so that nothing moves under the pointer when it speaks.
        self.statusBar().setSizeGripEnabled(False)
        add_menus(self, shell)
        shell.changed.connect(self._refresh)
        shell.employer_chosen.connect(self._show_employer)
        shell.employers_listed.connect(lambda: self.sidebar.offer(offered(self.shell)))
        shell.place_wanted.connect(self.go)
        shell.return_wanted.connect(self._open_return)
        shell.filing_wanted.connect(self._review)
        shell.import_wanted.connect(self._import)
        shell.announced.connect(lambda text: self.statusBar().showMessage(text, _ANNOUNCED_MILLISECONDS))
        self._show_employer()

    @property
    def editing(self) -> bool:
        return self._editor is not None

    @property
    def shown(self) -> Screen:
        screen = self._stack.currentWidget()
        assert isinstance(screen, Screen)
        return screen

    def _show_employer(self) -> None:
        self.top_bar.show_employers()
        self.sidebar.offer(offered(self.shell))
        self.sidebar.setVisible(bool(self.shell.employers))
        self.go(self._place)

    def _refresh(self) -> None:
        self.sidebar.offer(offered(self.shell))
        self.shown.refresh()

    def _walk_to(self, place: str) -> None:
        self.statusBar().clearMessage()
        self.go(place)

    def go(self, place: str) -> None:
        self.shell.leaving.emit()
        if place not in offered(self.shell):
            place = "today" if self.shell.employers else "welcome"
        if place not in self._screens:
            self._screens[place] = make_screen(place, self.shell)
            self._stack.addWidget(self._screens[place])
        self._place = place
        self._show(self._screens[place], place)

    def _show(self, screen: Screen, place: str) -> None:
        self._stack.setCurrentWidget(screen)
        if self._editor:
            self._editor.retire()
            self._stack.removeWidget(self._editor)
            self._editor.destroyed.connect(self.editor_deleted)
            self._editor.deleteLater()
            self._editor = None
        if place in self.sidebar.buttons:
            self.sidebar.buttons[place].setChecked(True)
        screen.refresh()
        if not any(each.hasFocus() for each in self.sidebar.buttons.values()):
            screen.take_focus()

    def _review(self, return_ids: list[int]) -> None:
        from payday_desktop.ui.dialogs.submission.review import review_and_file

        review_and_file(self.shell, return_ids)

    def _import(self, paths: list[Path]) -> None:
        from payday_desktop.ui.dialogs.imports.importing import import_files

        import_files(self.shell, paths)

    def _open_return(self, return_id: int) -> None:
        from payday_desktop.ui.models.grid import MANY_LINES
        from payday_desktop.workflows.submission import returns
        from payday_desktop.workflows.submission.drafts import Draft

        shell = self.shell
        shell.leaving.emit()
        stored = returns.get(shell.desk, return_id)
        if stored.employer_id != shell.employer.id:
            shell.employers_changed(stored.employer_id)
        if stored.latest.line_count < MANY_LINES:
            self._show_editor(Draft(shell.desk, return_id))
        else:
            title = tr("Opening {title}", title=stored.title)
            shell.run(
                title,
                lambda progress: Draft(shell.desk, return_id, progress),
                self._show_editor,
                changes=False,
            )

    def _show_editor(self, draft: "Draft") -> None:
        from payday_desktop.ui.screens.editor import Editor

        self._place = "paydays" if draft.form.key == "payday" else "other_returns"
        editor = Editor(self.shell, draft, back=self._place)
        self._stack.addWidget(editor)
        self._show(editor, self._place)
        self._editor = editor
        editor.take_focus()

    def come_forward(self) -> None:
        if self.isMinimized():
            self.showNormal()
        self.raise_()
        self.activateWindow()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        files = any(url.isLocalFile() for url in event.mimeData().urls())
        event.setAccepted(files and bool(self.shell.employers) and not self.shell.busy)

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # After the drop has ended, so that the file manager is not kept waiting.
        QTimer.singleShot(0, self, lambda: self.shown.take_files(paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.shell.leaving.emit()
        self.watch.stop()
        # A send that outlasts this is in the journal, and is settled at the next start.
        stopped = [each.stop(_STOPPING_SECONDS) for each in (self.shell.worker, self.shell.background)]
        self.stopped = all(stopped)
        super().closeEvent(event)
