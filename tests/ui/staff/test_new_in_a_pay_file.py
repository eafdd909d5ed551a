from datetime import date

from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.reporting.today import today
from payday_desktop.workflows.staff import employees
from tests.support.office import pay_line


def test_the_clerk_says_whether_ir_has_each_starter(user, desk, employer):
    lines = [pay_line(n, employment_start=date(2026, 12, 14)) for n in (1, 2)]
    new_employees.add_new_employees(desk, employer, lines)
    assert any("2 starters came in a pay file" in each.detail for each in today(desk, employer).tasks)
    user.go("employees")
    assert "Does IR have their details yet?" in user.text()
    user.press("Yes, IR has them")
    user.screen.table.selectRow(1)
    user.wait()
    user.press("No, tell IR")
    assert user.front is not user.window
    assert [each.status for each in employees.listed(desk, employer)] == ["unannounced", "not_sent"]
