from datetime import date

from PySide6.QtCore import Qt

from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.obligations import Obligation
from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.reporting.tasks import Need
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.store import backups, employees, obligations
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import after_filing
from payday_desktop.workflows.submission import returns
from tests.support.history import WEEK, filed_payday
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line
from tests.support.user import column


def test_a_lone_employer_sees_nothing_of_the_bureau(desk, employer, launch, qtmodeltester):
    draft_payday(desk, employer)
    late = draft_payday(desk, employer, day=FRIDAY - WEEK)
    user = launch()
    qtmodeltester.check(user.screen.table.rows)
    assert column(user.screen.table, 0) == ["3 days overdue", "Due in 4 days"]
    assert user.screen.table.isColumnHidden(1)
    assert not {"File all that are ready", "Show all employers"} & set(user.buttons())
    assert "$301.00 not filed yet" in user.text()
    user.press("Open Payday 11 Dec 2026")
    assert user.screen.title.text() == late.title


def test_with_nothing_waiting_the_primary_button_opens_the_next_payday_filled(desk, employer, launch):
    last = filed_payday(desk, employer, day=FRIDAY - WEEK)
    for step in Step:
        after_filing.mark_done(desk, last.id, step)
    user = launch()
    assert "Nothing is waiting" in user.text()
    assert user.screen.primary.text() == "Start the payday of 18 Dec 2026"
    user.press("Start the payday of 18 Dec 2026")
    (started,) = returns.unfiled(desk)
    assert (started.day, started.latest.totals["gross"]) == (FRIDAY, 1000_00)
    assert "Review and file" in user.buttons()


def test_a_bureau_files_all_that_are_ready(desk, gateway, employer, launch):
    clients = [add_employer(desk, gateway.url, name=f"Client {n}", ird=ird_number(50 + n)) for n in range(3)]
    for each in clients:
        draft_payday(desk, each)
    broken = draft_payday(desk, employer, [pay_line(tax_code="")])
    user = launch()
    assert len(user.screen.table.rows.items) == 4
    user.press("Show only this employer")
    assert column(user.screen.table, 1) == ["Client 0"]
    user.press("Show all employers")
    assert user.screen.primary.text() == "File all that are ready"
    user.press("File all that are ready")
    user.press(next(words for words in user.buttons() if "3" in words))
    assert "3 of 3 returns filed" in user.text()
    user.press("Done")
    tasks = [task for task in user.screen.table.rows.items if task.return_id]
    assert [task.need for task in tasks] == [Need.MEND, *[Need.FINISH] * 3]
    assert tasks[0].return_id == broken.id


def test_enter_on_another_employers_task_goes_to_them(desk, gateway, employer, launch, qtbot):
    add_employer(desk, gateway.url, name="A First", ird=ird_number(50))
    employees.add(desk.store, employer.id, Employee(uid="a1", ird_number=ird_number(9), start_date=FRIDAY))
    user = launch()
    qtbot.keyClick(user.screen.table, Qt.Key.Key_Return)
    user.wait()
    assert (user.shell.employer, user.screen.title.text()) == (employer, "Employees")


def test_a_gst_return_that_is_due_can_be_started(desk, employer, launch):
    due = Obligation(employer.id, GST, date(2026, 10, 31), date(2026, 11, 30), "Overdue")
    obligations.replace(desk.store, employer.id, "gst", [due])
    user = launch()
    user.press("Start GST return 31 Oct 2026")
    assert [each.title for each in returns.unfiled(desk)] == ["GST return 31 Oct 2026"]
    task = user.go("today").table.rows.items[0]
    assert (task.due, task.return_id is not None) == (due.due_date, True)


def test_a_window_left_open_overnight_moves_on(desk, employer, clock, launch):
    draft_payday(desk, employer)
    user = launch()
    clock.sleep(4 * 24 * 3600)
    user.screen.minutes.timeout.emit()
    assert column(user.screen.table, 0) == ["Due today"]


def test_a_payday_that_has_passed_unstarted_shows_its_due_date(desk, employer, launch):
    filed_payday(desk, employer, day=FRIDAY - 2 * WEEK)
    assert "the date to file it by is Tue 15 Dec 2026" in launch().text()


def test_a_bureau_is_led_to_its_clients_and_sees_them_in_order(desk, gateway, launch):
    add_employer(desk, gateway.url, acts_for_clients=True)
    user = launch()
    user.press("Go to Clients")
    assert user.screen.title.text() == "Clients"
    for n, name in enumerate(["Weka", "kea", "Tūī"]):
        draft_payday(desk, add_employer(desk, gateway.url, name=name, ird=ird_number(50 + n)))
    assert column(user.go("today").table, 1)[:3] == ["kea", "Tūī", "Weka"]


def listed(user):
    user.wait(lambda: not user.screen.coming_up.timer.isActive())
    return list(zip(*(column(user.screen.table, number) for number in (0, 1, 2, 4)), strict=True))


def test_a_bureau_sees_and_does_each_clients_payday_and_payment(desk, gateway, employer, launch):
    add_employer(desk, gateway.url, name="A First", ird=ird_number(50))
    filed_payday(desk, employer, day=FRIDAY - 2 * WEEK)
    user = launch()
    missed, *_, owed = listed(user)
    assert missed == ("3 days overdue", employer.name, "Payday 11 Dec 2026", "Not started yet.")
    assert owed == (
        "Due in 33 days",
        employer.name,
        "Payment to IR",
        "$150.50 for paydays up to 31 Dec 2026.",
    )
    start, *_, pay = user.screen.found.tasks
    user.screen.table.opened.emit(pay)
    user.wait()
    assert user.front.windowTitle() == f"Pay IR for {employer.name}"
    user.press("Record payment")
    assert owed not in listed(user)
    for _ in range(2):
        user.go("today").table.opened.emit(start)
        user.wait()
    assert [(each.employer_id, each.day) for each in returns.unfiled(desk)] == [(employer.id, FRIDAY - WEEK)]


def test_a_return_that_cannot_go_with_the_others_can_be_opened(desk, launch):
    for n in range(2):
        draft_payday(desk, add_employer(desk, "practice", ird=ird_number(50 + n), files_by="myir"))
    user = launch()
    user.press("File all that are ready")
    assert user.buttons() == ["Open it", "Cancel"]
    user.press("Open it")
    assert "Review and export" in user.buttons()


def test_another_client_is_led_through_setting_up_while_others_have_tasks(desk, launch):
    for n in range(2):
        draft_payday(desk, add_employer(desk, "practice", ird=ird_number(60 + n)))
    user = launch()
    user.go("settings")
    user.press("Add an employer")
    user.fill(name="Sample Florist", ird=ird_number(51), gateway="practice")
    user.press("Add employer")
    assert user.shell.employer.contact_name == "Sample Clerk"
    assert listed(user)
    user.press("Carry on setting up")
    assert "Pay cycle" in user.text()
    assert "Password" not in user.text()


def back_to_today(user):
    user.go("history")
    return user.go("today")


def test_today_is_kept_until_something_is_written_or_the_day_changes(desk, employer, clock, launch):
    draft_payday(desk, employer)
    user = launch()
    found = back_to_today(user).found
    assert back_to_today(user).found is found
    with Desk(desk.folder, clock) as another_program:
        draft_payday(another_program, employer, day=FRIDAY - WEEK)
    assert column(back_to_today(user).table, 0) == ["3 days overdue", "Due in 4 days"]
    clock.sleep(24 * 3600)
    assert column(back_to_today(user).table, 0) == ["4 days overdue", "Due in 3 days"]


def test_today_notices_a_restore(desk, employer, launch, tmp_path):
    backups.write(desk.store, tmp_path / "before.sqlite3")
    draft_payday(desk, employer)
    user = launch()
    assert back_to_today(user).found.tasks
    backups.overwrite(desk.store, tmp_path / "before.sqlite3")
    assert not back_to_today(user).found.tasks


def test_a_bureaus_list_is_finished_after_leaving_it_half_read(desk, gateway, employer, launch):
    add_employer(desk, gateway.url, name="A First", ird=ird_number(50))
    user = launch()
    filed_payday(desk, employer, day=FRIDAY - 2 * WEEK)
    user.screen.refresh()
    gathering = user.screen.coming_up
    user.shell.go("history")
    user.wait(lambda: not gathering.timer.isActive())
    user.go("today")
    assert "Payment to IR" in [what for _, _, what, _ in listed(user)]
