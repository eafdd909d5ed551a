"""Saving a blank spreadsheet for a pay run."""

from payday_desktop.files.pay_headings import TEMPLATE
from payday_desktop.files.template import write_template
from payday_desktop.i18n import tr
from payday_desktop.ui.shell import Shell


def save_template(shell: Shell) -> None:
    kinds = tr("Excel workbook (*.xlsx);;CSV (*.csv)")
    if path := shell.file_to_save(tr("Save a blank pay spreadsheet"), tr("Pay run.xlsx"), kinds):
        write_template(path, TEMPLATE)
        shell.announce(tr("Saved {file}. Fill it in, then import it.", file=path.name))
