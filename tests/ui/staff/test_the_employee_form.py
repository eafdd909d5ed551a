"""Adding and changing people, for an employer who uploads in myIR."""

from datetime import date

import pytest

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.workflows.staff import employee_myir, employees
from tests.support.office import add_employer, ird_number
from tests.support.payroll import employ
from tests.support.user import column

NEW = {"first_name": "Zed", "last_name": "Sample", "ird_number": ird_number(9), "tax_codes": "M"}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "production", files_by="myir")


def add(user, **fields):
    user.go("employees")
    user.press("Add employee")
    user.fill(**NEW | fields)


def tab(user):
    return user.front.tabs.tabText(user.front.tabs.currentIndex())


def test_next_leads_to_pay_and_the_new_person_is_chosen_with_their_rate(user, desk, employer):
    employ(desk, employer, 1, salary=62_400_00)
    add(user, start_date="1/3/2022")
    assert not user.front.starter.isChecked()
    user.press("Next")
    assert tab(user) == "Pay"
    user.fill(frequency="WK", hourly_rate="24.50")
    user.press("Next")
    user.fill(kiwisaver="NM")
    user.press("Save")
    chosen = user.screen.current()
    assert (chosen.employee.name, chosen.status) == ("Zed Sample", Status.UNANNOUNCED)
    assert not chosen.employee.in_kiwisaver
    assert column(user.screen.table, 3)[1] == "Not a member"
    assert column(user.screen.table, 4) == ["$62,400 a year", "$24.50 an hour"]


def test_a_recent_start_is_told_to_ir_unless_the_clerk_says_otherwise(user):
    add(user, start_date="1/3/2022")
    user.fill(start_date="14/12/2026")
    assert user.front.starter.isChecked()
    user.press("Tell IR that they have started")
    user.fill(start_date="15/12/2026")
    assert not user.front.starter.isChecked()


def test_ir_is_never_sent_our_code_for_not_a_member(desk, employer):
    details = {"kiwisaver": "NM", "email": "sample@example.com"}
    stored = employees.get(desk, employ(desk, employer, details=details).uid)
    assert [change.after.kiwisaver for change in stored.changes] == [""]
    assert "enrolled automatically" in employees.findings(desk, stored)[0].message
    assert b",NM," not in employee_myir.prepare(desk, employer).upload.content


def test_the_refusal_counts_down_and_goes_as_it_is_mended(user):
    add(user, start_date="14/12/2026", ird_number="123-456-789")
    user.press("Save")
    assert "IR would refuse 2 things" in user.text()
    assert tab(user) == "Person and job (1 error)"
    user.fill(ird_number=ird_number(9))
    assert "IR would refuse 1 thing" in user.text()
    user.front.go_to("email")
    user.fill(email="sample@example.com")
    assert "IR would refuse" not in user.text()


def test_opt_out_opens_ticked_at_the_date_signed(user, desk, employer):
    employ(desk, employer, details={"kiwisaver": "AE"})
    user.go("employees")
    user.press("Opt out of KiwiSaver")
    assert user.front.record.opted_out
    assert user.front.focusWidget().objectName() == "opt_out_signed"


def test_not_yet_is_no_dead_end_for_a_leaver(user, desk, employer, tmp_path):
    known = Employee(**NEW | {"tax_codes": ("M",)}, start_date=date(2022, 3, 1))
    employees.add(desk, employer, known, starter=False)
    user.go("employees")
    user.press("They are leaving")
    user.fill(finish_date="20/12/2026")
    user.press("Save")
    user.fill(email="sample@example.com")
    user.press("Save")
    assert "Replace what IR holds for Zed Sample?" in user.text()
    assert "Finish date" in user.text()
    user.press("Not yet")
    user.picks(tmp_path / "leaver.csv")
    user.press("Tell IR about 1 employee")
    user.press("Replace IR's record")
    user.wait(lambda: "myIR accepted it" in user.buttons())
    user.press("myIR accepted it")
    assert "20261220" in (tmp_path / "leaver.csv").read_text()
    assert employees.listed(desk, employer)[0].status == Status.UP_TO_DATE
