"""The queries that hold a return, each with its own answer."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QFrame

from payday_desktop.domain.findings import Finding
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.widgets.basics import column, label, row

_MOST_LISTED = 30


class QueryList(QFrame):
    def __init__(
        self, queries: dict[Finding, str], answered: Callable[[dict[Finding, str], bool], None]
    ) -> None:
        """`answered` is told which queries a box stands for, and whether it is now ticked."""
        super().__init__()
        self.setProperty("role", "queries")
        self.ticks: list[QCheckBox] = []
        heading = trn(
            "{n} query holds this return. Go back and mend it, or say that it is right.",
            "{n} queries hold this return. Go back and mend each one, or say that it is right.",
            len(queries),
        )
        layout = column(label(heading, "strong", wrap=True), spacing=8, margin=10)
        asked = list(queries.items())
        entries = [(words, tr("This is right"), {query: words}) for query, words in asked[:_MOST_LISTED]]
        if rest := dict(asked[_MOST_LISTED:]):
            words = trn(
                "{n} more query is marked in the grid.", "{n} more queries are marked in the grid.", len(rest)
            )
            entries.append((words, tr("These are right"), rest))
        for words, answer, covered in entries:
            tick = QCheckBox(answer)
            tick.setAccessibleDescription(words)
            tick.toggled.connect(partial(answered, covered))
            self.ticks.append(tick)
            entry = row(label(words, wrap=True, selectable=True), tick, spacing=16)
            entry.setStretch(0, 1)
            layout.addLayout(entry)
        self.setLayout(layout)
