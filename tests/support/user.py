"""Works the window as a person does: by the words on its buttons."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QComboBox,
    QFileDialog,
    QLabel,
    QPushButton,
    QWidget,
)

PATIENCE = 30_000


def _words(button):
    return button.text().replace("&&", "&").strip().removesuffix("…")


def column(table, number):
    return [table.model().index(row, number).data() for row in range(table.model().rowCount())]


class User:
    def __init__(self, window, qtbot, monkeypatch):
        self.window, self.shell, self.qtbot, self._monkeypatch = window, window.shell, qtbot, monkeypatch

    @property
    def front(self):
        """The dialog on top, or else the window."""
        return QApplication.activeModalWidget() or self.window

    @property
    def screen(self):
        return self.window.shown

    def wait(self, until=lambda: True):
        """Until no job is running and `until` holds."""
        QApplication.processEvents()
        self.qtbot.waitUntil(
            lambda: not (self.shell.worker.jobs or self.shell.background.jobs) and bool(until()),
            timeout=PATIENCE,
        )
        QApplication.processEvents()

    def go(self, place):
        self.window.sidebar.buttons[place].click()
        self.wait()
        return self.screen

    def _visible(self, kind):
        return [
            each for each in self.front.findChildren(kind) if each.isVisible() and each.window() is self.front
        ]

    def buttons(self):
        return [_words(each) for each in self._visible(QAbstractButton) if each.isEnabled() and each.text()]

    def press(self, words):
        """A button, a tick box, or an item of a button's menu."""
        words = words.removesuffix("…")
        for each in self._visible(QAbstractButton):
            if _words(each) == words and each.isEnabled():
                each.click()
                return self.wait()
        for menu in [each.menu() for each in self._visible(QPushButton) if each.menu() and each.isEnabled()]:
            menu.aboutToShow.emit()
            for action in menu.actions():
                if _words(action) == words:
                    action.trigger()
                    return self.wait()
        raise AssertionError(f"No “{words}” among {self.buttons()}. The screen says: {self.text()}")

    def fill(self, **values):
        """Enter values in the form fields that have these names."""
        for name, value in values.items():
            (control,) = [each for each in self._visible(QWidget) if each.objectName() == name]
            if isinstance(control, QCheckBox):
                if control.isChecked() != value:
                    control.click()
            elif isinstance(control, QComboBox):
                assert control.findData(value) >= 0, value
                control.setCurrentIndex(control.findData(value))
                control.activated.emit(control.currentIndex())
            else:
                control.selectAll()
                control.insert(value)
                control.editingFinished.emit()
        self.wait()

    def type_in_cell(self, row, name, text):
        """In the editor's grid. The row after the last adds a line."""
        view = self.screen.grid.view
        view.go_to(row, name)
        view.edit(view.currentIndex())
        editor = view.editor
        editor.selectAll()
        editor.insert(text)
        self.qtbot.keyClick(editor, Qt.Key.Key_Return)
        self.wait()

    def start_return(self, form, **answers):
        """One of the other returns, by its form's key."""
        self.go("other_returns")
        self.press("New return")
        self.fill(form=form)
        self.fill(**answers)
        self.press("Start")

    def file(self, *ticks, **reason):
        """Review the open return, tick what must be ticked, file it and close the result."""
        self.press("Review and file")
        for tick in ticks:
            assert "File now" not in self.buttons()
            self.press(tick)
        self.fill(**reason)
        self.press("File now")
        self.front.reject()
        self.wait()

    def picks(self, *paths):
        """What the next file dialogs answer."""
        names = [str(path) for path in paths]
        self._monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (names[0], ""))
        self._monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (names[0], ""))
        self._monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (names, ""))

    def text(self):
        return "\n".join(each.text() for each in self._visible(QLabel) if each.text())
