"""Showing, saving and printing a report."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPageLayout, QPageSize, QPaintEvent, QTextOption
from PySide6.QtWidgets import QTextBrowser

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.files.reports.document import Document
from payday_desktop.files.reports.markup import as_html
from payday_desktop.i18n import mark, tr
from payday_desktop.ui import theme
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.report_painting import paint_pages, screen_colours
from payday_desktop.workflows.pay import payslips
from payday_desktop.workflows.reporting import reports, return_reports
from payday_desktop.workflows.reporting.reports import Format
from payday_desktop.workflows.submission import returns

SAVE_AS = {
    Format.PDF: mark("Save as PDF…"),
    Format.XLSX: mark("Save for Excel…"),
    Format.CSV: mark("Save as CSV…"),
}


def show_receipt(shell: Shell, return_id: int) -> None:
    _show(shell, tr("Receipt"), lambda _: return_reports.receipt(shell.desk, return_id))


def show_summary(shell: Shell, return_id: int) -> None:
    _show(shell, tr("Summary"), partial(return_reports.summary, shell.desk, return_id))


def show_payslips(shell: Shell, return_id: int) -> None:
    def show(document: Document, given: Callable[[], None]) -> None:
        ReportDialog(shell, tr("Payslips"), document, True, given).open()

    _with_payslips(shell, return_id, show)


def save_payslips(shell: Shell, return_id: int) -> None:
    _with_payslips(
        shell, return_id, lambda document, given: _save_each(shell, document, shell.announce, given)
    )


def _with_payslips(
    shell: Shell, return_id: int, use: Callable[[Document, Callable[[], None]], object]
) -> None:
    """`use` also gets what to call once they have been saved or printed."""
    shell.leaving.emit()
    stored = returns.get(shell.desk, return_id)

    def given() -> None:
        payslips.note_saved(shell.desk, stored)
        shell.changed.emit()

    make = partial(payslips.payslips, shell.desk, return_id)
    shell.run(tr("Payslips"), make, lambda document: use(document, given), changes=False)


def _show(shell: Shell, title: str, make: Callable[[Progress], Document]) -> None:
    shell.leaving.emit()
    shell.run(title, make, lambda document: ReportDialog(shell, title, document).open(), changes=False)


def _nothing() -> None:
    pass


def _saved(
    shell: Shell, path: Path, say: Callable[[str], object], then: Callable[[], object], caution: str
) -> None:
    then()
    say(tr("Saved {path}.", path=path))
    if caution:
        shell.tell(tr("Some letters are missing"), caution)


def _save_each(
    shell: Shell, document: Document, say: Callable[[str], object], then: Callable[[], object]
) -> None:
    if folder := shell.folder_to_save_in(tr("Choose a folder for the payslips")):
        work = partial(payslips.save_each, document, folder)
        shell.run(tr("Saving"), work, partial(_saved, shell, folder, say, then), changes=False)


def save(
    shell: Shell,
    document: Document,
    file_format: Format,
    say: Callable[[str], object],
    then: Callable[[], object] = _nothing,
) -> None:
    name, kinds = reports.suggested_name(document, file_format), f"{file_format.upper()} (*.{file_format})"
    if path := shell.file_to_save(tr("Save the report"), name, kinds):
        work = partial(reports.save, document, file_format, path)
        shell.run(tr("Saving"), work, partial(_saved, shell, path, say, then), changes=False)


def print_document(shell: Shell, document: Document, then: Callable[[], object] = _nothing) -> None:
    from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.title)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setFullPage(True)
    if document.landscape:
        printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    dialog = QPrintDialog(printer, shell.front)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, False)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        shell.run(tr("Printing"), partial(paint_pages, document, printer), lambda _: then(), changes=False)


class _Preview(QTextBrowser):
    def __init__(self, report: Document) -> None:
        super().__init__(openLinks=False)
        self.setTabChangesFocus(True)
        # Qt would otherwise make a wide table fit by breaking its words and amounts anywhere.
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self._report, self._drawn_in = report, theme.colours()
        self.setAccessibleName(report.title)
        self.document().setDocumentMargin(16)
        self.setHtml(as_html(report, screen_colours()))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._drawn_in is not theme.colours():
            self._drawn_in = theme.colours()
            self.setHtml(as_html(self._report, screen_colours()))
        super().paintEvent(event)


class ReportDialog(Dialog):
    def __init__(
        self,
        shell: Shell,
        title: str,
        document: Document,
        one_each: bool = False,
        then: Callable[[], object] = _nothing,
    ) -> None:
        """With `one_each`, its sections are payslips to save apart. `then` follows a save or a print."""
        super().__init__(shell.window, title, width=1160 if document.landscape else 720)
        self.view = _Preview(document)
        self.add(self.view)
        self.setMinimumHeight(640)
        self.add_button(tr("Print…"), lambda: print_document(shell, document, then), closes=False)
        say = partial(self.trouble.say, tone=Tone.GOOD)
        if one_each:
            self.add_button(
                tr("Save one PDF each…"), partial(_save_each, shell, document, say, then), closes=False
            )
        for each in reports.formats(document):
            act = partial(save, shell, document, each, say, then)
            self.add_button(tr(SAVE_AS[each]), act, primary=each == Format.PDF, closes=False)
        self.add_close(tr("Close"))
