"""An employer who joins in mid-year."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.files.found import FoundPayday
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.joining import already_filed
from tests.support.office import ird_number

PAY_ITEMS = Path(__file__).parents[1] / "cases" / "pay-items"


def balance(n=1, **amounts):
    return OpeningBalance(name=f"Sample Person {n}", ird_number=ird_number(n), **amounts)


def filed_earlier(desk, employer, payday, **options):
    (imported,) = already_filed.store(desk, [(employer, FoundPayday("old.csv", payday))], **options)
    return imported.stored


def with_cycle(desk, employer, frequency="WK", payday=date(2026, 12, 18), period_end=date(2026, 12, 13)):
    chosen = replace(employer, pay_frequency=frequency, cycle_payday=payday, cycle_period_end=period_end)
    return employers.save(desk, chosen)


CAFE = {
    "name": "Sample Café",
    "ird": "49-091-850",
    "contact_name": "Sample Clerk",
    "contact_phone": "040000000",
    "contact_email": "clerk@example.com",
}
CYCLE = {"pay_frequency": "WK", "cycle_payday": "18/12/2026", "cycle_period_end": "13/12/2026"}
STAFF = [
    ("Tama", "Sample", "112300414", "M", "3/2/2025", "yes", "30", "40", "", "01-0902-0123405-00"),
    ("Sophie", "Example", "112300821", "M SL", "3/2/2025", "4", "27.50", "32", "", "12-3140-0123401-00"),
    ("Jack", "Specimen", "112301232", "S", "3/2/2025", "no", "24.50", "10", "", "38-9016-0123401-00"),
    ("Dov", "Placeholder", "112301648", "M", "1/7/2021", "y", "", "", "78000", "02-0100-0123403-00"),
    ("Mei", "Sample", ird_number(5), "M", "9/6/2026", "n", "25", "20", "", ""),
    ("Rua", "Example", ird_number(6), "M", "7/12/2026", "enrol", "24", "25", "", ""),
]


def type_rows(user, grid, rows):
    """Key by key, from the cell that has the keyboard, with Tab after each cell."""
    for cell in (cell for row in rows for cell in row):
        for letter in cell:
            user.qtbot.keyClick(grid.view.editor or grid.view, letter)
        user.qtbot.keyClick(grid.view.editor or grid.view, Qt.Key.Key_Tab)
        QApplication.processEvents()


def set_up_cafe(user, cycle=CYCLE, staff=STAFF):
    """From first launch to the step that asks what was paid before, yielding a name at each on the way."""
    user.press(tr("Set up my employer"))
    return walk_set_up(user, cycle, staff)


def walk_set_up(user, cycle=CYCLE, staff=STAFF):
    user.fill(**CAFE)
    yield "set-up-employer"
    user.press(tr("Next"))
    yield "set-up-filing"
    user.press(tr("Next"))
    user.fill(**cycle)
    yield "set-up-cycle"
    user.press(tr("Next"))
    type_rows(user, user.front.step.grid, staff)
    yield "set-up-staff"
    user.press(tr("Next"))
    yield "set-up-earlier-pay"
