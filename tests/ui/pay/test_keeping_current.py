from datetime import UTC, date, datetime

from PySide6.QtWidgets import QComboBox

from payday_desktop.workflows.pay import new_paydays, pay_settings
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import returns
from tests.support.office import FRIDAY
from tests.support.payroll import employ
from tests.support.staff import hire


def open_employee(user, field=""):
    user.go("employees")
    user.press("Open")
    user.front.go_to(field) if field else user.front.tabs.setCurrentWidget(user.front.pay)


def test_one_click_brings_a_draft_up_to_date_and_can_be_undone(user, desk, employer):
    uid = employ(desk, employer, hourly_rate=30_0000, hours=40_00).uid
    stored = new_paydays.start_next(desk, employer)
    pay_settings.change(desk, employer, uid, FRIDAY, hourly_rate=35_0000)
    user.shell.open_return(stored.id)
    user.wait(lambda: "Bring up to date" in user.buttons())
    user.press("Bring up to date")
    user.wait(lambda: "Bring up to date" not in user.buttons())
    assert returns.get(desk, stored.id).latest.totals["gross"] == 1400_00
    user.screen.model.undo()
    assert returns.get(desk, stored.id).latest.totals["gross"] == 1200_00


def test_the_editor_asks_what_a_starter_will_earn(user, desk, employer):
    employ(desk, employer, details={"kiwisaver": "AK", "start_date": FRIDAY}, hourly_rate=40_0000)
    stored = new_paydays.start_next(desk, employer)
    user.shell.open_return(stored.id)
    user.wait()
    user.type_in_cell(0, "hours", "8")
    user.wait(lambda: "Say what they will earn" in user.buttons())
    user.press("Say what they will earn")
    user.fill(expected_pay="1600")
    user.press("Save")
    user.wait(lambda: "Say what they will earn" not in user.buttons())
    assert (user.screen.draft.lines[1].esct, user.screen.draft.queries) == (1_92, 0)


def test_a_tailored_rate_is_given_an_end_that_can_be_changed(user, desk, employer):
    uid = employ(desk, employer, details={"tax_codes": ("STC",), "kiwisaver": "AK"}, frequency="WK").uid
    for entered, end in (({"tax_percent": "20"}, date(2027, 3, 31)), ({}, date(2027, 1, 31))):
        open_employee(user)
        user.press("Child support, giving and special rates")
        user.fill(**entered, esct_percent="20")
        assert "20% is not an ESCT rate" in user.text()
        assert user.front.pay.form.record.tax_percent_until == date(2027, 3, 31)
        user.fill(tax_percent_until=f"{end:%d/%m/%Y}")
        user.press("Save")
        rates = [each for each in pay_settings.history(desk, employer, uid) if each.name == "tax_percent"]
        assert [(each.value, each.start, each.stop) for each in rates] == [(20_00, FRIDAY, end)]


def test_an_opt_out_says_what_follows(user, desk, employer):
    hire(desk, employer, start_date=date(2026, 9, 1))
    open_employee(user, "opted_out")
    user.fill(opted_out=True)
    user.fill(opt_out_signed="1/10/2026")
    assert all(words in user.text() for words in ("stop for paydays from 1 Oct 2026", "IR344"))
    user.fill(opt_out_signed="25/11/2026")
    assert "go on until IR approves" in user.text()
    user.fill(opt_out_approved="10/12/2026")
    assert "stop for paydays from 10 Dec 2026" in user.text()


def test_the_number_and_account_are_edited_and_a_mistyped_account_is_stopped(user, desk, employer):
    uid = hire(desk, employer)
    open_employee(user, "pay_account")
    user.fill(employee_number="E7", pay_account="01-0902-0068388-00")
    user.press("Save")
    assert "fails the bank's check" in user.text()
    user.fill(pay_account="01 0902 0068389 00")
    user.press("Save")
    saved = employees.get(desk, uid).employee
    assert (saved.employee_number, saved.pay_account) == ("E7", "01-0902-0068389-000")


def test_an_import_asks_which_is_the_last_name(user, desk, employer, tmp_path):
    (path := tmp_path / "staff.csv").write_text("Name,Email\nKim Min Jun,a@example.com\n")
    user.go("employees").take_files([path])
    user.wait()
    user.press("Continue")
    user.front.findChild(QComboBox).setCurrentText("First: Min Jun · Last: Kim")
    user.press("Continue")
    user.press("IR already knows them")
    (stored,) = employees.listed(desk, employer)
    assert (stored.employee.first_name, stored.employee.last_name) == ("Min Jun", "Kim")


def test_today_says_that_the_rates_end(employer, launch, clock):
    clock.moment = datetime(2027, 3, 31, tzinfo=UTC)
    user = launch()
    user.wait(lambda: "rates here end on 31 Mar 2027" in user.text())
    user.press("Go to Settings")
    assert "Add rates file" in user.buttons()


def test_the_same_click_adds_a_starter(user, desk, employer):
    employ(desk, employer, hourly_rate=30_0000, hours=40_00)
    stored = new_paydays.start_next(desk, employer)
    employ(desk, employer, 2, details={"start_date": FRIDAY}, hourly_rate=30_0000, hours=8_00)
    user.shell.open_return(stored.id)
    user.wait(lambda: "Bring up to date" in user.buttons())
    assert "not on this payday: Sample Person 2" in user.text()
    user.press("Bring up to date")
    user.wait(lambda: "Bring up to date" not in user.buttons())
    assert returns.get(desk, stored.id).latest.totals["gross"] == 1440_00
