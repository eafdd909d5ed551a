"""A GST return or AIM statement, ready to copy into myIR's own form."""

from functools import partial
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QGridLayout, QPushButton

from payday_desktop.domain.other_forms.myir_figures import Figure
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.submission import myir_upload as uploading
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import Command, button, framed, label, scrolling
from payday_desktop.workflows.submission import myir_upload, returns

# That of a row with a button.
_ROW_HEIGHT = 26


def route_command(shell: Shell, stored: StoredReturn) -> Command:
    """How a draft goes to myIR: as a file, or for these two forms as figures."""
    if stored.form.one_per_period:
        return tr("Enter it in myIR…"), partial(show_figures, shell, stored)
    return tr("Export for myIR…"), partial(uploading.export, shell, stored)


def show_figures(shell: Shell, stored: StoredReturn, *, checked: bool = False) -> None:
    def work(progress: Progress) -> tuple[str, list[Figure]]:
        from payday_desktop.workflows.other_forms import by_hand

        if not checked and (doubt := myir_upload.doubt(shell.desk, returns.get(shell.desk, stored.id))):
            return doubt, []
        myir_upload.start_entering(shell.desk, stored.id, progress, checked=checked)
        return "", by_hand.figures(returns.get(shell.desk, stored.id))

    def show(found: tuple[str, list[Figure]]) -> None:
        doubt, figures = found
        if doubt:
            go_on = partial(show_figures, shell, stored, checked=True)
            shell.confirm(tr("Look in myIR first"), doubt, tr("It still needs filing"), go_on)
        else:
            _FiguresDialog(shell, stored, figures).open()

    shell.run(tr("Preparing the figures"), work, show)


def record_entry(shell: Shell, stored: StoredReturn, *, filed: bool) -> None:
    def record() -> None:
        shell.run(
            tr("Recording it"),
            lambda progress: myir_upload.record(shell.desk, stored.id, at_ir=filed, progress=progress),
        )

    if filed:
        text = tr("Say so only if myIR confirmed it, with these figures. After this, amend it to change it.")
        shell.confirm(tr("Did myIR accept it?"), text, tr("Yes, it is filed"), record)
    else:
        shell.confirm(tr("It was not filed?"), tr("It becomes a draft again."), tr("Make it a draft"), record)


class _FiguresDialog(Dialog):
    def __init__(self, shell: Shell, stored: StoredReturn, figures: list[Figure]) -> None:
        if stored.filed:
            text = tr(
                "In myIR, open this period's return, choose to amend it, and make it say the following."
            )
        else:
            text = tr(
                "IR does not have this yet. In myIR, open this period's return and enter the following."
            )
        super().__init__(shell.window, tr("Enter {title} in myIR", title=stored.title), text, width=680)
        if stored.form.notice:
            self.add(Banner(tr(stored.form.notice), Tone.WARNING))
        grid = QGridLayout()
        grid.setContentsMargins(14, 12, 14, 12)
        grid.setHorizontalSpacing(18)
        grid.setVerticalSpacing(1)
        grid.setColumnStretch(0, 1)
        self.copiers: dict[str, QPushButton] = {}
        for section, members in groupby(figures, lambda each: each.section):
            heading = label(section, "strong")
            heading.setContentsMargins(0, 8 if grid.count() else 0, 0, 0)
            grid.addWidget(heading, grid.rowCount(), 0, 1, 3)
            for figure in members:
                self._add_figure(grid, figure)
        grid.setRowStretch(grid.rowCount(), 1)
        self._scroll = scrolling(framed(grid, "card"))
        self.add(self._scroll)
        self.setMinimumHeight(640)
        self.add_button(tr("Open myIR"), lambda: uploading.open_myir(shell), primary=True, closes=False)
        self.add_next_step(tr("I have filed it"), partial(record_entry, shell, stored, filed=True))
        self.add_close(tr("Later"))

    def _add_figure(self, grid: QGridLayout, figure: Figure) -> None:
        number, role = grid.rowCount(), "muted" if figure.worked_out else ""
        value = label(figure.shown, role, selectable=True)
        value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        grid.addWidget(label(figure.label, role, wrap=True), number, 0)
        grid.addWidget(value, number, 1)
        grid.setRowMinimumHeight(number, _ROW_HEIGHT)
        if figure.worked_out:
            grid.addWidget(label(tr("Should agree"), "muted"), number, 2, Qt.AlignmentFlag.AlignCenter)
        elif figure.to_copy:
            self.copiers[figure.field] = copier = button(tr("Copy"), partial(self._copy, figure), "link")
            copier.setAccessibleName(tr("Copy {field}", field=figure.label))
            grid.addWidget(copier, number, 2, Qt.AlignmentFlag.AlignCenter)

    def _copy(self, figure: Figure) -> None:
        """The mark stays, to show how far down the form the clerk has got."""
        QGuiApplication.clipboard().setText(figure.to_copy)
        self.copiers[figure.field].setText(tr("Copied"))
