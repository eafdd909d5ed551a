"""A café joins in November, uploads in myIR, and sees two paydays and a correction through.

The figures were worked out apart from the app, from IR's formulas and the rates for 2026-27. PAYE is the
year's tax and 1.75% levy on 52 such pays, over 52, with fractions of a cent dropped.

| Who    | Code | Gross    | PAYE   | Loan  | KiwiSaver | Net pay  | Employer's KiwiSaver, before ESCT |
| Dov    | M    | 1,500.00 | 326.64 |       | 52.50     | 1,120.86 | 52.50 |
| Tama   | M    | 1,120.00 | 205.99 |       | 39.20     |   874.81 | 39.20 |
| Sophie | M SL |   880.00 | 148.40 | 49.92 | 35.20     |   646.48 | 30.80 |
| Sophie | M SL |   935.00 | 158.98 | 56.52 | 37.40     |   682.10 | 32.72 |
| Jack   | S    |   306.25 |  58.90 |       |           |   247.35 |       |
| Jack   | S    |   147.00 |  28.29 |       |           |   118.71 |       |
"""

import csv
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMenu, QPushButton

from payday_desktop.domain.submission.returns import State
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.sidebar import offered
from tests.support.clipping import clipped
from tests.support.history import pdf_pages
from tests.support.joining import set_up_cafe
from tests.support.paying import SOURCE, account
from tests.support.user import User

CYCLE = {"pay_frequency": "WK", "cycle_payday": "6/11/2026", "cycle_period_end": "1/11/2026"}
STAFF = [
    ("Dov", "Placeholder", "112301648", "M", "1/7/2021", "yes", "", "", "78000", account(1)),
    ("Jack", "Specimen", "112301232", "S", "3/2/2025", "no", "24.50", "", "", account(2)),
    ("Sophie", "Example", "112300821", "M SL", "3/2/2025", "4", "27.50", "32", "", account(3)),
    ("Tama", "Sample", "112300414", "M", "3/2/2025", "yes", "28", "40", "", account(4)),
]
OPENING = """Name,IRD number,Gross,PAYE,Student loan,KiwiSaver,Employer KiwiSaver,ESCT
Dov Placeholder,112301648,46500.00,10125.84,0,1627.50,1143.90,483.60
Jack Specimen,112301232,4900.00,943.20,0,0,0,0
Sophie Example,112300821,27280.00,4600.40,1547.52,1091.20,792.05,162.75
Tama Sample,112300414,34720.00,6385.69,0,1215.20,1003.78,211.42
"""
USUAL = {"Dov Placeholder": "1120.86", "Sophie Example": "646.48", "Tama Sample": "874.81"}


class Clerk(User):
    """Counts what takes the mouse: each button, and the one that closes each of the system's file dialogs."""

    def __init__(self, window, qtbot, monkeypatch, folder):
        super().__init__(window, qtbot, monkeypatch)
        self.clicks, self.saved, self._folder = 0, [], folder
        monkeypatch.setattr(Shell, "browse", lambda *_: None)

    def take_over_file_dialogs(self):
        def answer(*_):
            self.clicks += 1
            self.saved.append(self._folder / f"saved-{len(self.saved)}")
            return str(self.saved[-1])

        def folder(*_):
            name = answer()
            self.saved[-1].mkdir()
            return name

        self._monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (answer(), ""))
        self._monkeypatch.setattr(QFileDialog, "getExistingDirectory", folder)

    def press(self, words):
        assert words in self.buttons(), "an item of a menu would take two clicks"
        self.clicks += 1
        super().press(words)

    def type_here(self, text):
        view = self.window.focusWidget()
        self.qtbot.keyClicks(view, text[0])
        self.qtbot.keyClicks(view.editor, text[1:])
        self.qtbot.keyClick(view.editor, Qt.Key.Key_Return)
        self.wait()

    def upload(self):
        """Gives the rows of the file."""
        for words in ("Review and export", "Export for myIR", "Open myIR", "myIR accepted it"):
            self.press(words)
        self.wait(lambda: self.screen.after_filing and self.screen.after_filing.ir.words.text())
        return self._rows()

    def _rows(self):
        return list(csv.reader(self.saved[-1].read_text(encoding="utf-8-sig").splitlines()))

    def payslips(self):
        self.press("Save payslips")
        pages = [" ".join(pdf_pages(path)) for path in self.saved[-1].glob("*.pdf")]
        names = [f"{first} {last}" for first, last, *_ in STAFF]
        return {name: page for page in pages for name in names if name in page}

    def wages(self, **first_time):
        """The bank file's total, and what it pays to each account."""
        self._save("Save wages file", first_time)
        _, *payments, trailer = self._rows()
        whose = {re.sub(r"\D", "", row[-1])[:13]: f"{row[0]} {row[1]}" for row in STAFF}
        return Decimal(trailer[1]) / 100, {whose[row[1][:13]]: Decimal(row[3]) / 100 for row in payments}

    def journal(self, **first_time):
        """Its net wages, and what it owes IR."""
        self._save("Save journal", first_time)
        amounts = {row[3]: Decimal(row[5]) for row in self._rows()[1:]}
        assert sum(Decimal(row[5]) for row in self._rows()[1:]) == 0
        return -amounts["814"], -amounts["825"]

    def _save(self, words, first_time):
        self.press(words)
        if first_time:
            self.fill(**first_time)
            self.press("Continue")


def net_pay(payslips):
    return {
        name: Decimal(re.search(r"Net pay \$([\d,.]+)", page)[1].replace(",", ""))
        for name, page in payslips.items()
    }


def amounts(**more):
    return {name: Decimal(pay) for name, pay in (USUAL | more).items()}


@pytest.fixture
def clerk(launch, qtbot, monkeypatch, clock, tmp_path_factory):
    """Set up on a first launch, on Friday 6 November."""
    clock.moment = datetime(2026, 11, 5, 22, tzinfo=UTC)
    folder = tmp_path_factory.mktemp("documents")
    clerk = Clerk(launch().window, qtbot, monkeypatch, folder)
    assert list(set_up_cafe(clerk, CYCLE, STAFF))[-1] == "set-up-earlier-pay"
    (folder / "year to date.csv").write_text(OPENING, encoding="utf-8")
    clerk.picks(folder / "year to date.csv")
    for words in ("Read them from a file", "Continue", "Next", "Finish"):
        clerk.press(words)
    clerk.take_over_file_dialogs()
    return clerk


def test_the_bank_file_the_payslips_and_the_journal_agree_throughout(clerk, clock):
    clerk.press("Start the payday of 6 Nov 2026")
    clerk.type_here("12:30")
    header, *lines = clerk.upload()
    assert (header[0], header[10], len(lines)) == ("HEI2", "380625", 4)
    first = amounts(**{"Jack Specimen": "247.35"})
    assert clerk.wages(bank_account=SOURCE) == (Decimal("2889.50"), first)
    assert net_pay(clerk.payslips()) == first
    assert clerk.journal(net_wages_code="814") == (sum(first.values()), Decimal("1039.25"))

    # Jack seems to have had the week off.
    clock.moment += timedelta(7)
    clerk.go("today")
    clerk.press("Start the payday of 13 Nov 2026")
    assert "2 Nov to 8 Nov 2026" in clerk.text()
    assert [line[2] for line in clerk.upload()[1:]] == list(USUAL)
    assert clerk.wages() == (Decimal("2642.15"), amounts())
    assert net_pay(clerk.payslips()) == amounts()
    assert clerk.journal() == (sum(amounts().values()), Decimal("980.35"))

    # In fact he worked six hours, and Sophie two more than usual.
    clerk.press("Amend")
    rows = [clerk.screen.model.text(row, 0) for row in range(4)]
    clerk.type_in_cell(rows.index("Jack Specimen"), "hours", "6")
    clerk.type_in_cell(rows.index("Sophie Example"), "hours", "=32+2")
    assert clerk.upload()[0][0] == "EIA2"
    owed = {"Sophie Example": Decimal("35.62"), "Jack Specimen": Decimal("118.71")}
    assert clerk.wages() == (Decimal("154.33"), owed)
    assert clerk.journal() == (Decimal("154.33"), Decimal("49.59"))
    payslips = clerk.payslips()
    assert net_pay(payslips) == amounts(**{"Sophie Example": "682.10", "Jack Specimen": "118.71"})
    assert sum(net_pay(payslips).values()) == Decimal("2642.15") + Decimal("154.33")
    assert {name for name, page in payslips.items() if "Corrected payslip" in page} == set(owed)
    # The year to date is the opening balance and both paydays.
    assert "Gross $1,120.00 $36,960.00" in payslips["Tama Sample"]
    assert "Gross $935.00 $29,095.00" in payslips["Sophie Example"]
    assert "Gross $147.00 $5,353.25" in payslips["Jack Specimen"]
    assert list(clipped(clerk.window)) == []

    clock.moment += timedelta(21)
    clerk.go("today")
    clerk.press("Pay IR")
    for words in ("$2,069.19", "Mon 21 Dec 2026", "049091850", "EMP 30112026"):
        assert words in clerk.text()
    clerk.press("Record payment")
    assert (clerk.screen.found.tasks, clerk.screen.found.payments) == ([], [])


def test_an_ordinary_payday_with_payslips_takes_at_most_8_clicks(clerk, clock):
    clerk.press("Start the payday of 6 Nov 2026")
    clerk.upload()
    clock.moment += timedelta(7)
    clerk.go("today")

    clerk.clicks = 0
    clerk.press("Start the payday of 13 Nov 2026")
    clerk.type_here("12:30")
    clerk.upload()
    assert len(clerk.payslips()) == 4
    assert clerk.screen.draft.stored.state == State.FILED
    assert clerk.clicks == 8


def test_nothing_is_shown_that_only_the_gateway_can_do(clerk):
    def everything():
        menus = [
            each.menu() for each in clerk.window.findChildren(QPushButton) if each.isVisible() and each.menu()
        ]
        for menu in menus:
            menu.aboutToShow.emit()
        actions = [
            action
            for menu in (*menus, *clerk.window.menuBar().findChildren(QMenu))
            for action in menu.actions()
        ]
        return [clerk.text(), *clerk.buttons(), *(each.text() for each in actions if each.isVisible())]

    clerk.press("Start the payday of 6 Nov 2026")
    seen = everything()
    clerk.upload()
    seen += everything()
    for place in offered(clerk.shell):
        clerk.go(place)
        seen += everything()
    assert not {"Returns", "Notices"} & set(seen)
    unwanted = (
        r"(?i).*(?:gateway|credential|client id|sign in|with IR|from IR|ask IR|send to IR|refresh|online).*"
    )
    assert re.findall(unwanted, "\n".join(seen)) == []
