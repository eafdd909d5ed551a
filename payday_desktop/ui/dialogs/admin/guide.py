"""The manual, in a window that can stay open beside the work. It needs no network."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextOption,
    QTextTable,
)
from PySide6.QtWidgets import QListWidget, QTextBrowser

from payday_desktop.bundled import DOCS
from payday_desktop.i18n import tr
from payday_desktop.ui import theme
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, label, row, search_box
from payday_desktop.workflows.admin import manual
from payday_desktop.workflows.admin.manual import Page

_PICTURE_WIDTH = 680


class _PageView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setTabChangesFocus(True)
        self.page: Page | None = None
        self.setAccessibleName(tr("Guide"))
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.document().setDocumentMargin(20)

    def show_page(self, page: Page) -> None:
        self.page = page
        self.clear()
        self.setMarkdown(page.text)
        self._dress()
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        """Only the manual's own pictures, made to fit."""
        if self.page is None or kind != QTextDocument.ResourceType.ImageResource.value:
            return None
        path = (self.page.path.parent / QUrl(name).path()).resolve()
        picture = QImage(str(path)) if path.is_relative_to(DOCS.resolve()) else QImage()
        if picture.width() > _PICTURE_WIDTH:
            ratio = self.devicePixelRatioF()
            smooth = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(round(_PICTURE_WIDTH * ratio), smooth)
            picture.setDevicePixelRatio(ratio)
        return picture

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _dress(self) -> None:
        """Qt sets Markdown with no room around headings or in tables, and ignores style sheets for it."""
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        for block in self._blocks():
            spacing = block.blockFormat()
            if spacing.headingLevel():
                spacing.setTopMargin(18)
                spacing.setBottomMargin(8)
            spacing.setNonBreakableLines(False)
            QTextCursor(block).setBlockFormat(spacing)
            self._colour_links(block)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                rules = table.format()
                rules.setBorderCollapse(True)
                rules.setBorder(1)
                rules.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                rules.setBorderBrush(QColor(theme.colours().line))
                rules.setCellSpacing(0)
                rules.setCellPadding(6)
                rules.setTopMargin(8)
                rules.setBottomMargin(8)
                table.setFormat(rules)
        cursor.endEditBlock()

    def _colour_links(self, block: QTextBlock) -> None:
        ink = QTextCharFormat()
        ink.setForeground(QColor(theme.colours().accent_text))
        for run in block.textFormats():
            if run.format.isAnchor():
                cursor = QTextCursor(block)
                cursor.setPosition(block.position() + run.start)
                cursor.setPosition(block.position() + run.start + run.length, QTextCursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(ink)

    def go_to_heading(self, anchor: str) -> None:
        for block in self._blocks():
            if block.blockFormat().headingLevel() and manual.anchor(block.text()) == anchor:
                self.setTextCursor(QTextCursor(block))
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top) - 8)
                return

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange and self.page:
            self._dress()


class GuideDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Guide"), width=1060)
        self.setMinimumHeight(640)
        self._shell, self._pages = shell, manual.pages()
        self._trail: list[tuple[int, int]] = []
        self.view, self.contents = _PageView(), QListWidget()
        self.contents.setAccessibleName(tr("Pages"))
        self.contents.setFixedWidth(240)
        self.contents.setWordWrap(True)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([page.title for page in self._pages])
        self.search = search_box(tr("Search the guide"), self._find)
        self.search.setFixedWidth(240)
        self._nothing = label(tr("No page has those words."), "muted", wrap=True)
        self._back = button(tr("‹ Back"), self._go_back, "link")
        self._back.setEnabled(False)
        beside = column(self.search, self._nothing, self.contents, row(self._back, None))
        sides = row(beside, self.view, spacing=14)
        sides.setStretch(1, 1)
        self.body.addLayout(sides, 1)
        self._nothing.hide()
        self.add_close(tr("Close")).setAutoDefault(False)
        self.contents.currentRowChanged.connect(self._turn_to)
        self.view.anchorClicked.connect(self._follow)
        self.search.returnPressed.connect(self._find_next)
        self.contents.setCurrentRow(0)

    def _turn_to(self, number: int) -> None:
        if number >= 0:
            self.view.show_page(self._pages[number])
            self._list_pages()
            self._find_next()

    def _list_pages(self) -> None:
        """The clerk's pages. A provider's or a developer's is listed when a link or a search leads to it."""
        words = self.search.text().strip()
        for number, page in enumerate(self._pages):
            listed = page.mentions(words) if words else page.for_clerks or page == self.view.page
            self.contents.setRowHidden(number, not listed)

    def _find(self, words: str) -> None:
        found = [number for number, page in enumerate(self._pages) if page.mentions(words)]
        self._list_pages()
        self._nothing.setVisible(not found)
        if found and self.contents.currentRow() not in found:
            self.contents.setCurrentRow(found[0])
        elif words:
            self.view.moveCursor(QTextCursor.MoveOperation.Start)
            self._find_next()

    def _find_next(self) -> None:
        if (words := self.search.text().strip()) and not self.view.find(words):
            self.view.moveCursor(QTextCursor.MoveOperation.Start)
            if not self.view.find(words):
                self.view.find(words.split()[0])

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            self._shell.browse(link.toString())
            return
        here = self.contents.currentRow()
        path: Path = self._pages[here].path
        wanted = (path.parent / link.path()).resolve() if link.path() else path
        number = next((n for n, page in enumerate(self._pages) if page.path == wanted), None)
        if number is None:
            self.trouble.say(tr("That file comes with the source code, not with the app."))
            return
        self.trouble.say("")
        self._trail.append((here, self.view.verticalScrollBar().value()))
        self._back.setEnabled(True)
        self.search.clear()
        self.contents.setCurrentRow(number)
        self.view.go_to_heading(link.fragment())

    def _go_back(self) -> None:
        number, scrolled = self._trail.pop()
        self._back.setEnabled(bool(self._trail))
        self.contents.setCurrentRow(number)
        # Asking its size lays the whole page out, so that it can scroll that far.
        self.view.document().size()
        self.view.verticalScrollBar().setValue(scrolled)


def show_guide(shell: Shell) -> None:
    guide = shell.window.findChild(GuideDialog) or GuideDialog(shell)
    guide.show()
    guide.raise_()
    guide.activateWindow()
