"""Attempts, with the exact request and reply of the chosen one."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPlainTextEdit, QSplitter

from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.files import saving
from payday_desktop.i18n import mark, tr
from payday_desktop.ui import theme
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, framed, label, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.submission import returns

_SHOWN_BYTES = 20_000
_OUTCOMES = {
    State.SENDING: (mark("Sending"), Tone.BUSY),
    State.FILED: (mark("IR has it"), Tone.GOOD),
    State.REJECTED: (mark("IR does not have it"), Tone.BAD),
    State.UNCONFIRMED: (mark("IR has not said"), Tone.WARNING),
    State.EXPORTED: (mark("Exported"), Tone.WARNING),
}


def _outcome(attempt: Attempt) -> Badge:
    words, tone = _OUTCOMES[attempt.state]
    return Badge(tr(words), tone, attempt.message)


class Journal(QSplitter):
    def __init__(self, shell: Shell) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=10)
        self._shell = shell
        self.table: RowsView[Attempt] = RowsView(
            tr("Attempts"),
            [
                Column(tr("When"), lambda each: show_moment(each.started_at), lambda each: each.id),
                Column(tr("What"), lambda each: each.title),
                Column(tr("Who"), lambda each: each.who),
                Column(tr("Outcome"), _outcome),
                Column(tr("Note"), lambda each: each.message, stretch=True),
            ],
            identity=lambda each: each.id,
        )
        self.request, self.reply = QPlainTextEdit(), QPlainTextEdit()
        panes = row(spacing=12)
        for which, (pane, title, save) in enumerate(
            (
                (self.request, tr("Request"), tr("Save the request…")),
                (self.reply, tr("Reply"), tr("Save the reply…")),
            )
        ):
            pane.setReadOnly(True)
            pane.setTabChangesFocus(True)
            pane.setAccessibleName(title)
            pane.setFont(theme.fixed_font())
            saving = button(save, lambda which=which: self._save(which), "link")  # type: ignore[misc]
            panes.addLayout(column(row(label(title, "strong"), None, saving), pane, spacing=2))
        self.reply.setPlaceholderText(tr("No reply was received."))
        self.note = label(wrap=True, selectable=True)
        self.addWidget(framed(column(self.table, self.note)))
        self.addWidget(framed(panes))
        self._showing: Attempt | None = None
        self.table.chosen_changed.connect(self._show_exchange)

    def show_attempts(self, attempts: Sequence[Attempt]) -> None:
        self.table.set_items(attempts)

    def _show_exchange(self) -> None:
        attempt = self.table.current()
        if attempt is None or attempt == self._showing:
            return
        self._showing = attempt
        self.note.setText(attempt.message)
        self.note.setVisible(bool(attempt.message))
        for pane, message in zip(
            (self.request, self.reply), returns.exchange(self._shell.desk, attempt, _SHOWN_BYTES), strict=True
        ):
            more = (
                "\n\n" + tr("This is only the start. Save it to see all of it.")
                if len(message) == _SHOWN_BYTES
                else ""
            )
            pane.setPlainText(message.decode(errors="replace") + more)

    def _save(self, which: int) -> None:
        if (attempt := self.table.current()) is None:
            return
        ending = "csv" if attempt.operation == "myIR" else "xml"
        name = f"attempt-{attempt.id}-{('request', 'reply')[which]}.{ending}"
        if path := self._shell.file_to_save(tr("Save"), name, ""):
            saving.save(path, returns.exchange(self._shell.desk, attempt)[which])
