import json
from datetime import date
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from payday_desktop.cli.describe import record_json
from payday_desktop.workflows.pay import new_paydays, pay_settings
from tests.support.history import as_filed
from tests.support.office import FRIDAY, add_employer
from tests.support.payroll import employ, lines_of

CASE = Path(__file__).parents[2] / "cases" / "pay-items"
KEYS = {
    "\t": (Qt.Key.Key_Tab, Qt.KeyboardModifier.NoModifier),
    "\n": (Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier),
    "⎋": (Qt.Key.Key_Escape, Qt.KeyboardModifier.NoModifier),
    "⌦": (Qt.Key.Key_Delete, Qt.KeyboardModifier.NoModifier),
    "↑": (Qt.Key.Key_Up, Qt.KeyboardModifier.NoModifier),
    "Ⓘ": (Qt.Key.Key_I, Qt.KeyboardModifier.ControlModifier),
    "Ⓩ": (Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier),
}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def keys(user, text):
    """Each key goes to whatever has the keyboard, as a person's would."""
    for key in text:
        user.qtbot.keyClick(QApplication.focusWidget(), *KEYS.get(key, (key,)))
        if key in KEYS:
            user.wait()


def opened(launch, stored):
    user = launch()
    user.shell.open_return(stored.id)
    user.wait()
    user.screen.grid.view.go_to(0, "name")
    return user


def usual_week(desk, employer, launch, **pay):
    employ(desk, employer, hourly_rate=30_0000, hours=40_00, **pay)
    return opened(launch, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))


def stored_lines(user):
    return lines_of(user.shell.desk, user.screen.draft.stored)


def test_a_cafes_week_typed_by_keyboard(desk, employer, launch, payday_command):
    assert payday_command("employees", "import", CASE / "staff.csv").exit_code == 0
    user = opened(launch, new_paydays.start_blank(desk, employer, FRIDAY))
    grid = user.screen.grid.view
    keys(user, "Tama Sample\n")
    user.type_in_cell(0, "period_start", "7/12/2026")
    user.type_in_cell(0, "period_end", "13/12/2026")
    grid.go_to(0, "name")
    keys(user, "Ⓘov\t4\t45\ntax\t\t\t15\tTool allowance\nreim\t\t\t42.80\tMilk\nded\t\t\t12\tStaff meals\n⎋")
    grid.go_to(1, "name")
    keys(user, "Sophie Example\t\t\t24\tⒾann\t8\t29.10\nacc\t\t\t150\n⎋")
    grid.go_to(2, "name")
    keys(user, "Jack Specimen\t\t\t12\tⒾhol\n⎋")
    grid.go_to(3, "name")
    keys(user, "Dov Placeholder\tⒾ↑\t\t\t1000\ngst\t\t\t150\n")
    expected = json.loads((CASE / "expected.json").read_text(encoding="utf-8"))
    lines = stored_lines(user)
    assert [{name: record_json(line)[name] for name in expected[0]} for line in lines] == expected
    assert [line.hours for line in lines] == [44_00, 32_00, 12_00, 0]
    assert {(line.period_start, line.period_end) for line in lines} == {
        (date(2026, 12, 7), date(2026, 12, 13))
    }
    assert (user.screen.draft.errors, user.screen.draft.queries) == (0, 0)


def test_overtime_is_a_few_keys_and_can_be_undone_from_the_panel(desk, employer, launch, qtmodeltester):
    user = usual_week(desk, employer, launch)
    keys(user, "Ⓘo\t4\t1.5x\n")
    qtmodeltester.check(user.screen.items.model)
    assert stored_lines(user)[0].gross == 1380_00
    assert "Net pay $1,091.46" in user.text()
    keys(user, "Ⓩ")
    assert stored_lines(user)[0].gross == 1320_00
    assert user.screen.items.view.hasFocus()
    keys(user, "↑⌦Ⓘ")
    (line,) = stored_lines(user)
    assert (line.gross, line.hours, line.items) == (1200_00, 40_00, ())
    assert user.screen.grid.view.hasFocus()
    assert not user.screen.items.isVisible()


def test_hours_typed_in_the_grid_are_the_ordinary_ones(desk, employer, launch):
    user = usual_week(desk, employer, launch)
    keys(user, "Ⓘo\t4\t45\n")
    user.type_in_cell(0, "hours", "44")
    model = user.screen.model
    assert model.cell(0, model.column_of("hours")).text == "44.00 + 4.00"
    assert (stored_lines(user)[0].hours, stored_lines(user)[0].gross) == (48_00, 1500_00)


def test_a_second_line_for_one_pay_leads_to_its_items(desk, employer, launch):
    user = usual_week(desk, employer, launch)
    user.type_in_cell(1, "name", "sample person 1")
    user.wait(user.screen.items.view.hasFocus)
    assert len(stored_lines(user)) == 1
    assert "is on this payday already" in user.text()
    user.press("Add a separate line instead")
    user.wait(lambda: user.screen.draft.queries)
    user.press("Combine their lines")
    assert [(line.hours, line.gross) for line in stored_lines(user)] == [(80_00, 2400_00)]
    keys(user, "Ⓩ")
    assert len(stored_lines(user)) == 2


def test_leave_says_what_is_not_worked_out_and_an_item_can_be_made_usual(desk, employer, launch):
    user = usual_week(desk, employer, launch)
    user.press("Items")
    user.press("Annual leave")
    assert "Holidays Act rates are not worked out here" in user.text()
    user.press("Remove item")
    user.press("Taxable allowance")
    keys(user, "15\t")
    user.press("Put “Taxable allowance” in every pay")
    uid = stored_lines(user)[0].employee
    assert [item.amount for item in pay_settings.on(desk, employer, uid, FRIDAY).usual_items] == [15_00]
    user.press("Stop putting “Taxable allowance” in every pay")
    assert pay_settings.on(desk, employer, uid, FRIDAY).usual_items == ()


def test_pay_in_advance_shows_both_methods(desk, employer, launch):
    user = usual_week(desk, employer, launch)
    user.press("Items")
    user.press("Pay in advance")
    user.front.periods.setValue(3)
    assert "PAYE $694.17" in user.text()
    assert "PAYE $993.39" in user.text()
    user.press("Tax the later periods as extra pay")
    user.press("Pay in advance")
    (line,) = stored_lines(user)
    assert (line.gross, line.paye, line.period_end) == (3600_00, 993_39, date(2027, 1, 1))


def test_a_filed_paydays_items_are_shown_and_cannot_be_changed(desk, employer, launch):
    user = usual_week(desk, employer, launch)
    keys(user, "Ⓘo\t4\t45\n")
    as_filed(desk, user.screen.draft.stored)
    user.shell.open_return(user.screen.draft.stored.id)
    user.wait()
    user.press("Items")
    model = user.screen.items.model
    assert [model.text(row, 0) for row in range(model.rowCount())] == ["Ordinary pay", "Overtime"]
    assert "Add item" not in user.buttons()
    assert not model.setData(model.index(1, 1), "9")
