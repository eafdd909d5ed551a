from dataclasses import replace
from datetime import date

from PySide6.QtCore import Qt

from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.simulator.employment import Job
from payday_desktop.ui import app
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.staff import employee_myir, employees
from tests.support.office import EMPLOYER_IRD, ird_number, pay_line
from tests.support.staff import hire, jobs, sent, service
from tests.support.user import column


def test_one_person_from_starting_to_leaving(user, gateway):
    def send():
        user.press("Send 1 to IR")
        assert column(user.screen.table, 7) == ["Up to date"]
        (job,) = jobs(gateway)
        return job

    user.go("employees")
    assert "No employees yet" in user.text()
    user.press("Add employee")
    user.fill(
        first_name="Mere", last_name="Tāne", ird_number=ird_number(1), tax_codes="m", start_date="16/11/2026"
    )
    user.front.go_to("street")
    user.fill(street="1 Sample Street", city="Wellington", post_code="6011", mobile="021 555 1234")
    user.front.go_to("kiwisaver")
    user.fill(kiwisaver="AE")
    user.press("Save")
    assert column(user.screen.table, 7) == ["Not sent"]
    job = send()
    assert (job.name, job.start, job.tax_codes, job.kiwisaver) == (
        "Mere Tāne",
        "2026-11-16",
        ["M"],
        ["NE/AE"],
    )

    user.press("Open")
    user.fill(last_name="Hohepa")
    user.press("Save")
    assert column(user.screen.table, 7) == ["Changes waiting"]
    job = send()
    assert (job.name, job.details["employeeName/nameSurname"]) == ("Mere Hohepa", "Hohepa")

    user.press("Opt out of KiwiSaver")
    user.fill(opted_out=True)
    user.fill(opt_out_signed="7/12/2026", bank_account="01-0902-0068388-00", account_holder="M Hohepa")
    user.press("Save")
    assert "fails the bank's check" in user.text()
    user.fill(bank_account="01-0902-0068389-00")
    user.press("Save")
    job = send()
    assert (job.kiwisaver, job.details["optedOutSignatureDate"]) == (["NE/AE", "opt-out"], "2026-12-07")

    user.go("notices")
    user.press("Check for notices")
    assert "Change this employee's tax code from M to ME from 25 Dec 2026." in user.text()
    user.press("Apply this change")
    assert column(user.screen.table, 0) == ["Applied"]
    user.go("employees")
    job = send()
    assert (job.tax_codes, job.kiwisaver) == (["ME"], ["NE/AE", "opt-out"])

    user.press("They are leaving")
    user.fill(finish_date="18/12/2026")
    user.press("Save")
    job = send()
    assert (job.finish, job.details["employeeMobilePhoneNumber/number"]) == ("2026-12-18", "5551234")
    assert sent(gateway) == ["Create", "Update", "Update", "Update", "Terminate"]


def test_nothing_typed_is_lost(user, desk, employer, qtbot):
    user.go("employees")
    user.press("Add employee")
    user.fill(first_name="<b>Half</b>", start_date="soon")
    qtbot.keyClick(user.front, Qt.Key.Key_Escape)
    user.press("Keep them")
    (stored,) = employees.listed(desk, employer)
    assert (stored.employee.name, stored.employee.shown("start_date")) == ("<b>Half</b>", "soon")
    assert column(user.screen.table, 7) == ["Has errors"]
    user.press("Put it right")
    user.fill(last_name="Done")
    qtbot.keyClick(user.front, Qt.Key.Key_Escape)
    user.press("Discard them")
    assert (user.front, employees.listed(desk, employer)) == (user.window, [stored])


def test_search_views_and_sorting_read_only_the_rows_in_sight(
    user, desk, employer, qtmodeltester, monkeypatch
):
    hire(desk, employer, 1, ei_name="Mārama Specimen", finish_date=date(2026, 12, 1))
    new_employees.add_new_employees(desk, employer, [pay_line(n) for n in range(2, 3000)])
    read, by_id = set(), employees.by_id
    monkeypatch.setattr(employees, "by_id", lambda desk, number: read.add(number) or by_id(desk, number))
    screen = user.go("employees")
    screen.table.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder)
    user.wait()
    assert screen.table.model().index(0, 0).data() == "Sample Person 2999"
    assert ("2,998 people" in user.text(), len(read) < 300) == (True, True)
    user.fill(search="specimen marama")
    user.press("Look among everyone")
    assert column(screen.table, 0) == ["Mārama Specimen"]
    user.fill(search=f"{ird_number(77)[:3]}-{ird_number(77)[3:]}")
    assert column(screen.table, 0) == ["Sample Person 77"]
    qtmodeltester.check(screen.table.model())


def test_staff_loaded_from_ir_are_not_overwritten_without_a_warning(user, gateway):
    names = {"employeeName/nameFirst": "Sample", "employeeName/nameSurname": "One"}
    service(gateway).seed(EMPLOYER_IRD, Job(ird_number(1), "S One", ["M"], "2020-01-01", details=names))
    user.go("employees")
    user.press("Load from IR")
    user.press("Add everyone whom only IR has (1)")
    assert column(user.screen.table, 7) == ["Up to date"]
    user.press("Open")
    user.fill(tax_codes="M SL")
    user.press("Save")
    assert "would be erased" in user.text()
    user.press("Not yet")
    assert column(user.screen.table, 7) == ["Needs your OK"]
    user.press("Send 1 to IR")
    user.press("Review those that need your OK")
    user.press("Replace IR's record")
    user.press("Send 1 to IR")
    assert (sent(gateway), jobs(gateway)[0].tax_codes) == (["Update"], ["MSL"])


def test_a_list_is_imported_and_goes_to_ir_by_myir(user, desk, employer, tmp_path):
    path = tmp_path / "staff.csv"
    path.write_text(
        f"Name,IRD,Tax code,Started,Email\nSample One,{ird_number(1)},M,1/12/2026,a@example.com\n"
    )
    user.go("employees")
    user.screen.take_files([path])
    user.wait()
    user.press("Continue")
    user.press("They are starters")
    assert "Added: 1." in user.text()
    user.press("Close")
    user.picks(tmp_path / "out.csv")
    user.press("Save changes for myIR")
    user.press("Later")
    assert column(user.screen.table, 7) == ["Saved for myIR"]
    user.press("I have uploaded it")
    user.press("Yes, IR has it")
    assert (tmp_path / "out.csv").read_text().startswith(f"HED2,{EMPLOYER_IRD}")
    assert employees.listed(desk, employer)[0].status == Status.UP_TO_DATE


def test_a_mistake_is_withdrawn_and_shows_in_the_history(user, desk, employer, gateway):
    hire(desk, employer)
    user.go("employees")
    user.press("Send 1 to IR")
    user.press("What was sent")
    assert "History of Sample Person 1" in user.text()
    user.press("Close")
    user.press("Added by mistake")
    user.press("Remove")
    user.press("Send 1 to IR")
    assert (jobs(gateway), "Nobody to show" in user.text()) == ([], True)


def test_a_refusal_after_confirming_is_shown(user, desk, employer, monkeypatch, tmp_path):
    monkeypatch.setattr("sys.excepthook", app.report_failures(user.window))
    hire(desk, employer)
    employee_myir.export(desk, employer, tmp_path / "staff.csv")
    user.go("employees")
    user.press("Added by mistake")
    user.press("Remove")
    assert "IR has yet to confirm a change for Sample Person 1" in user.text()


def test_a_staff_list_dropped_among_the_paydays_goes_to_the_employees(user, tmp_path):
    path = tmp_path / "staff.csv"
    path.write_text(f"Name,IRD,Email\nSample One,{ird_number(1)},a@example.com\n")
    user.go("paydays").take_files([path])
    user.wait()
    user.press("Continue")
    assert "staff.csv lists 1 person" in user.text()


def test_a_starter_is_asked_about_kiwisaver_before_being_saved(user, desk, employer):
    user.go("employees")
    user.press("Add employee")
    user.fill(
        first_name="Sample", last_name="One", ird_number=ird_number(1), tax_codes="M", start_date="1/12/26"
    )
    user.press("Save")
    assert ("How do they stand with KiwiSaver?" in user.text(), employees.listed(desk, employer)) == (
        True,
        [],
    )
    user.fill(kiwisaver="AK")
    user.press("Save")
    assert employees.listed(desk, employer)[0].employee.kiwisaver == "AK"


def test_a_difference_from_ir_is_spelt_out_and_mended_with_a_click(user, desk, employer, gateway):
    uid = hire(desk, employer)
    user.go("employees")
    user.press("Send 1 to IR")
    service(gateway).seed(EMPLOYER_IRD, replace(jobs(gateway)[0], tax_codes=["SH"]))
    user.press("Compare with IR")
    assert "Tax codes: “M” here, “SH” at IR." in user.text()
    user.press("Use IR's")
    assert (user.front, employees.get(desk, uid).employee.tax_codes) == (user.window, ("SH",))
