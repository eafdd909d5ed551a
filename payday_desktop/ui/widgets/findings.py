"""The list of findings beside the grid. Choosing one goes to its cell."""

from collections.abc import Iterable, Mapping
from heapq import nsmallest
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.forms import AnyForm, place_of
from payday_desktop.domain.statuses import Tone
from payday_desktop.i18n import tr, trn
from payday_desktop.ui import theme

_MOST_LISTED = 60


def count_words(errors: int, warnings: int) -> str:
    counts = [
        trn("{n} error", "{n} errors", errors) if errors else "",
        trn("{n} warning", "{n} warnings", warnings) if warnings else "",
    ]
    return ", ".join(filter(None, counts))


class FindingsList(QListWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.findings: list[Finding] = []
        self.setAccessibleName(tr("Errors and warnings"))
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def show_findings(
        self, findings: Iterable[Finding], total: int, form: AnyForm, lines: Mapping[int, Any]
    ) -> None:
        self.findings = nsmallest(
            _MOST_LISTED, findings, key=lambda each: (not each.is_error, each.position or 0)
        )
        self.clear()
        for finding in self.findings:
            tone = Tone.BAD if finding.is_error else Tone.WARNING
            text = "\n".join(filter(None, (place_of(finding, form, lines), finding.message)))
            item = QListWidgetItem(theme.icon(tone, theme.colours().of(tone)[1]), text, self)
            item.setData(
                Qt.ItemDataRole.AccessibleDescriptionRole, tr("Error") if finding.is_error else tr("Warning")
            )
        if total > len(self.findings):
            self.addItem(trn("and {n} more finding", "and {n} more findings", total - len(self.findings)))

    def _choose(self, item: QListWidgetItem) -> None:
        if self.row(item) < len(self.findings):
            self.chosen.emit(self.findings[self.row(item)])

    def choose_next(self) -> None:
        if self.findings:
            self.setCurrentRow((self.currentRow() + 1) % len(self.findings))
            self._choose(self.currentItem())
