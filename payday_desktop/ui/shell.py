"""What every screen and dialog is given: the desk, the chosen employer, and ways to run work and to speak."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

# PySide6 builds a class when it is first named, so those that a launch can do without go by their modules.
from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.i18n import tr
from payday_desktop.ui.worker import Worker
from payday_desktop.workflows.admin import employers, settings
from payday_desktop.workflows.desk import Desk

if TYPE_CHECKING:
    from payday_desktop.ui.dialogs.dialog import Dialog
    from payday_desktop.ui.widgets.cover import Cover

T = TypeVar("T")


class Shell(QObject):
    changed = Signal()
    """Stored data has changed, so whatever is showing should be read again."""
    employer_chosen = Signal()
    employers_listed = Signal()
    """The list of employers has changed, but not which one is shown."""
    place_wanted = Signal(str)
    return_wanted = Signal(int)
    filing_wanted = Signal(list)
    import_wanted = Signal(list)
    """The paths of pay files."""
    employee_saved = Signal(int)
    announced = Signal(str)
    leaving = Signal()
    """Store anything that is still being typed."""

    def __init__(self, desk: Desk, window: QWidget) -> None:
        super().__init__(window)
        self.desk, self.window = desk, window
        self.employers: list[Employer] = []
        self._employer_id = int(settings.preference(desk, "employer") or 0)
        self._cover: Cover | None = None
        # Apart from the clerk's own jobs, so that a slow refresh never makes the clerk wait.
        self.worker, self.background = Worker(self), Worker(self)
        self.worker.stepped.connect(self._stepped)
        self.worker.committed.connect(self._committed)
        self.worker.browsing.connect(self._browsing)
        self._read_employers()

    @property
    def employer(self) -> Employer:
        """The one being shown. Only the welcome screen and Settings can be shown without one."""
        return next((each for each in self.employers if each.id == self._employer_id), self.employers[0])

    def _read_employers(self) -> None:
        self.employers = employers.everyone(self.desk)
        # So that a newcomer who sorts first does not become the one shown.
        self._employer_id = self.employer.id if self.employers else 0

    def catch_up(self) -> None:
        """Take in employers that the command line has added, and leave the screen as it is."""
        before, shown = self.employers, self._employer_id
        self._read_employers()
        if self._employer_id != shown:
            self.employer_chosen.emit()
        elif self.employers != before:
            self.employers_listed.emit()

    def employers_changed(self, show: int | None = None) -> None:
        """After adding, editing or removing an employer. `show` is the id of one to switch to."""
        self.leaving.emit()
        self._read_employers()
        if show:
            self._employer_id = show
            self._remember("employer", str(show))
        self.employer_chosen.emit()

    def _remember(self, name: str, value: str) -> None:
        """With a full or read-only data folder, the clerk must still be able to look and to save a copy."""
        with suppress(Problem):
            settings.remember(self.desk, name, value)

    def go(self, place: str) -> None:
        """Show a screen of the sidebar, such as `paydays` or `settings`."""
        self.place_wanted.emit(place)

    def open_return(self, return_id: int) -> None:
        """Show a return of any form or employer in the editor."""
        self.return_wanted.emit(return_id)

    def file(self, return_ids: Sequence[int]) -> None:
        """Review, sign in if need be, file, and show what came of it."""
        self.leaving.emit()
        self.catch_up()
        self.filing_wanted.emit(list(return_ids))

    @property
    def front(self) -> QWidget:
        return QApplication.activeModalWidget() or self.window

    @property
    def busy(self) -> bool:
        return self._cover is not None

    def run(
        self,
        title: str,
        work: Callable[[Progress], T],
        done: Callable[[T], object] | None = None,
        failed: Callable[[Problem], object] | None = None,
        *,
        changes: bool = True,
    ) -> None:
        """Do `work` on the worker, behind progress and Cancel. It must touch no widget.

        It signs in by itself if it needs IR. A `Problem` is shown, or given to `failed`.
        """
        from payday_desktop.ui.widgets.cover import Cover

        if self._cover:
            self._cover.destroyed.connect(lambda: self.run(title, work, done, failed, changes=changes))
            return

        def finish(result: T, failure: Exception | None) -> None:
            cover, self._cover = self._cover, None
            if cover:
                cover.lift()
            if changes:
                self.changed.emit()
            if failure is None:
                if done:
                    done(result)
            elif isinstance(failure, Problem):
                (failed or self.complain)(failure)
            elif not isinstance(failure, Cancelled):
                raise failure

        def cancel() -> None:
            job.cancelled = True

        self._cover = Cover(self.front, title, cancel)
        job = self.worker.submit(work, finish, attended=True)

    def run_unseen(self, work: Callable[[Progress], T], done: Callable[[T], Any]) -> None:
        """Short local work, such as a search, that the clerk can type through."""

        def finish(result: T, failure: Exception | None) -> None:
            if failure:
                raise failure
            done(result)

        self.worker.submit(work, finish, attended=False)

    def _stepped(self, text: str, done: int, total: int) -> None:
        if self._cover:
            self._cover.step(text, done, total)

    def _committed(self) -> None:
        if self._cover:
            self._cover.cancel.setEnabled(False)

    def _browsing(self, address: str) -> None:
        if self._cover:
            self._cover.offer_address(address)
        self.browse(address)

    def browse(self, address: str) -> None:
        QtGui.QDesktopServices.openUrl(QtCore.QUrl(address))

    def announce(self, text: str) -> None:
        """A passing word at the foot of the window."""
        self.announced.emit(text)

    def _dialog(self, title: str, text: str) -> "Dialog":
        from payday_desktop.ui.dialogs.dialog import Dialog

        return Dialog(self.front, title, text)

    def tell(self, title: str, text: str) -> None:
        dialog = self._dialog(title, text)
        dialog.add_close(tr("OK"), primary=True)
        dialog.open()

    def complain(self, problem: Problem) -> None:
        self.tell(tr("That could not be done"), str(problem))

    def confirm(self, title: str, text: str, action: str, act: Callable[[], object]) -> None:
        dialog = self._dialog(title, text)
        dialog.add_button(action, dialog.then(act), primary=True, closes=False)
        dialog.add_close()
        dialog.open()

    def _folder(self) -> Path:
        documents = QtCore.QStandardPaths.writableLocation(
            QtCore.QStandardPaths.StandardLocation.DocumentsLocation
        )
        return Path(settings.preference(self.desk, "folder") or documents)

    def files_to_open(self, title: str, kinds: str, *, several: bool = False) -> list[Path]:
        """`kinds` is a filter such as `Spreadsheets (*.csv *.xlsx)`."""
        if several:
            names, _ = QtWidgets.QFileDialog.getOpenFileNames(self.front, title, str(self._folder()), kinds)
        else:
            names = [QtWidgets.QFileDialog.getOpenFileName(self.front, title, str(self._folder()), kinds)[0]]
        return self._remembered(names)

    def file_to_save(self, title: str, name: str, kinds: str) -> Path | None:
        chosen, _ = QtWidgets.QFileDialog.getSaveFileName(
            self.front, title, str(self._folder() / name), kinds
        )
        return next(iter(self._remembered([chosen])), None)

    def folder_to_save_in(self, title: str) -> Path | None:
        chosen = QtWidgets.QFileDialog.getExistingDirectory(self.front, title, str(self._folder()))
        return Path(chosen) if chosen else None

    def _remembered(self, names: Sequence[str]) -> list[Path]:
        paths = [Path(name) for name in names if name]
        if paths:
            self._remember("folder", str(paths[0].parent))
        return paths
