from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QApplication

from payday_desktop.domain.joining.opening import OpeningBalance, check_balances
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.ui.models.records import RecordsModel
from payday_desktop.workflows.joining import already_filed, opening
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import returns
from tests.support.joining import CAFE, CYCLE, PAY_ITEMS, STAFF, set_up_cafe, type_rows
from tests.support.office import draft_payday
from tests.support.user import User


class CountingUser(User):
    """Reaches a field by Tab, which must be possible, and counts whatever takes the mouse."""

    clicks = 0

    def press(self, words):
        self.clicks += 1
        super().press(words)

    def fill(self, **values):
        for name, value in values.items():
            for _ in range(20):
                if self.front.focusWidget().objectName() == name:
                    break
                self.qtbot.keyClick(self.front.focusWidget(), Qt.Key.Key_Tab)
            control = self.front.focusWidget()
            assert control.objectName() == name
            # A list takes one click to open and another to choose.
            self.clicks += 2 * control.inherits("QComboBox")
            super().fill(**{name: value})


def menu(user, words):
    (action,) = [each for each in user.window.findChildren(QAction) if each.text().replace("&", "") == words]
    action.trigger()
    user.wait()


def test_six_staff_are_set_up_with_their_pay_in_at_most_28_clicks(launch, desk, qtbot, monkeypatch):
    user = CountingUser(launch().window, qtbot, monkeypatch)
    for stop in set_up_cafe(user):
        if stop == "set-up-staff":
            assert user.front.focusWidget() is user.front.step.grid.view
    user.press("Next")
    user.press("Finish")
    assert user.front is user.window
    assert user.clicks == 9 <= 28

    employer = user.shell.employer
    assert employer.by_upload and not desk.sessions.can_use(employer)
    starters = [
        each.employee.name for each in employees.listed(desk, employer) if each.status == Status.NOT_SENT
    ]
    assert starters == ["Rua Example"]
    user.press("Start the payday of 18 Dec 2026")
    (draft,) = returns.of_employer(desk, employer)
    lines = returns.contents(desk, draft).lines
    assert {(each.period_start, each.period_end) for each in lines} == {
        (date(2026, 12, 7), date(2026, 12, 13))
    }
    assert {each.name: (each.gross, each.kiwisaver_employee) for each in lines} == {
        "Tama Sample": (1200_00, 42_00),
        "Sophie Example": (880_00, 35_20),
        "Jack Specimen": (245_00, 0),
        "Dov Placeholder": (1500_00, 52_50),
        "Mei Sample": (500_00, 0),
        "Rua Example": (600_00, 21_00),
    }
    assert (draft.latest.errors, draft.latest.queries) == (0, 0)


def test_each_step_stays_until_it_is_right_and_can_be_gone_back_to(launch, desk):
    user = launch()
    user.press("Set up my employer")
    user.fill(**CAFE | {"ird": "49-091-851"})
    user.press("Next")
    assert "check digit" in user.text()
    user.fill(ird="49-091-850")
    user.press("Next")
    user.press("The app sends it straight to IR")
    user.fill(gateway="test")
    user.press("Next")
    user.press("Next")
    assert "This is needed" in user.text()
    user.press("Back")
    user.press("Back")
    user.fill(name="Sample Bistro")
    user.press("Next")
    user.press("Next")
    user.press("Finish later")
    (employer,) = user.shell.employers
    assert (employer.name, employer.files_by, employer.gateway) == ("Sample Bistro", "gateway", "test")
    user.press("Carry on setting up")
    user.fill(**CYCLE)
    assert "Fri 18 Dec 2026 pays for Mon 7 Dec 2026 to Sun 13 Dec 2026." in user.text()
    user.press("Next")
    user.picks(PAY_ITEMS / "staff.csv")
    for words in ("Import a list", "Continue", "IR already knows them", "Close"):
        user.press(words)
    assert "4 people are listed already" in user.text()


def test_pasted_staff_are_checked_and_not_lost_by_closing(launch, desk, qtbot):
    user = launch()
    next(name for name in set_up_cafe(user, staff=[]) if name == "set-up-staff")
    dialog, view = user.front, user.front.step.grid.view
    rows = [STAFF[0], (*STAFF[1][:5], "5", *STAFF[1][6:])]
    QGuiApplication.clipboard().setText("\n".join(map("\t".join, rows)))
    qtbot.keyClick(view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    user.press("Next")
    assert "or their rate: 3%, 3.5%" in user.text() and employees.listed(desk, user.shell.employer) == []
    user.press("Finish later")
    user.press("Cancel")
    qtbot.keyClicks(view, "6")
    qtbot.keyClick(view.editor, Qt.Key.Key_Return)
    QApplication.processEvents()
    assert user.front is dialog and dialog.step.grid.view is view
    for words in ("Next", "Back", "Next"):
        user.press(words)
    assert len(employees.listed(desk, user.shell.employer)) == 2


def test_balances_are_typed_or_read_and_can_be_changed_later(launch, desk):
    user = launch()
    next(name for name in set_up_cafe(user, staff=STAFF[2:4]) if name == "set-up-earlier-pay")
    type_rows(user, user.front.step.grid, [("9065", "1586.38")])
    user.picks(PAY_ITEMS / "opening.csv")
    for words in ("Read them from a file", "Continue", "Next", "Finish"):
        user.press(words)

    def stored():
        as_at, balances = opening.latest(desk, user.shell.employer)
        return as_at, {each.name: each.gross for each in balances}

    figures = {"Tama Sample": 44_400_00, "Sophie Example": 32_560_00, "Dov Placeholder": 9_065_00}
    assert stored() == (date(2026, 12, 11), figures)

    draft_payday(desk, user.shell.employer)
    menu(user, "Opening balances…")
    user.fill(as_at="18/12/2026")
    user.press("Save")
    assert "The paydays here start on 18 Dec 2026" in user.text()
    user.press("Cancel")
    user.fill(as_at="13/12/2026")
    user.press("Remove row")
    user.press("Save")
    del figures["Tama Sample"]
    assert stored() == (date(2026, 12, 13), figures)


def test_paydays_already_filed_are_imported_counted_and_removed(user, desk, employer, tmp_path):
    (path := tmp_path / "old.csv").write_text(
        "Name,IRD number,Tax code,Payday,Period start,Period end,Gross,PAYE\n"
        "Tama Sample,112300414,M,11/12/2026,30/11/2026,6/12/2026,1200,231.39\n"
    )
    user.picks(path)
    menu(user, "Import paydays already filed…")
    user.press("Continue")
    assert "never be sent" in user.text()
    user.press("Store as already filed")
    assert "$231.39" in user.text() and "counts from 11 Dec 2026" in user.text()
    user.press("Pay IR")
    assert "counts from 11 Dec 2026" in user.text()
    user.press("Cancel")
    (stored,) = already_filed.listed(desk, employer)
    user.shell.open_return(stored.id)
    user.wait()
    assert not {"Amend", "Save wages file", "Review and file"} & set(user.buttons())
    user.press("Remove this payday")
    user.press("Remove")
    assert returns.of_employer(desk, employer) == []


def test_the_pay_cycle_is_changed_from_settings(user):
    user.go("settings")
    user.press("Pay cycle")
    user.fill(**CYCLE | {"cycle_payday": "22/12/2026", "cycle_period_end": "20/12/2026"})
    user.press("Save")
    user.go("today")
    assert "Start the payday of 22 Dec 2026" in user.buttons()


def test_the_grids_model_keeps_qts_rules(qtmodeltester):
    model = RecordsModel(OpeningBalance, "", check_balances)
    qtmodeltester.check(model)
    model.type_into(range(3), lambda row: {0: f"Sample {row}"})
    model.remove([1])
    assert [each.name for each in model.records] == ["Sample 0", "Sample 2"]
    model.undo()
    model.undo()
    model.redo()
    assert model.rowCount() == 4
