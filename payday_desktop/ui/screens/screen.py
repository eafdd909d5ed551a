"""What every screen has in common."""

from pathlib import Path

from PySide6.QtWidgets import QPushButton, QWidget

from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import column, label, row


class Screen(QWidget):
    """A title with `actions_row` to its right, above `body`. It is made when first shown."""

    def __init__(self, shell: Shell, title: str) -> None:
        super().__init__()
        self.shell, self.desk = shell, shell.desk
        self.title, self.actions_row = label(title, "title"), row()
        self.heading_row = row(self.title, None, self.actions_row)
        self.body = column(self.heading_row, spacing=12, margin=20)
        self.setLayout(self.body)

    def refresh(self) -> None:
        """Read the data again. Called when it is shown, and when data or the employer changes while it is."""
        raise NotImplementedError

    def take_focus(self) -> None:
        """Put the keyboard where the work starts."""
        buttons = self.findChildren(QPushButton)
        if primary := next(
            (b for b in buttons if b.property("role") == "primary" and b.isVisibleTo(self)), None
        ):
            primary.setFocus()

    def take_files(self, paths: list[Path]) -> None:
        """Files were dropped on the window."""
        from payday_desktop.ui.dialogs.imports.importing import import_files

        import_files(self.shell, paths)

    def retire(self) -> None:
        """It is about to be deleted."""
