from datetime import timedelta

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog

from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.reporting.tasks import Need
from payday_desktop.store import spellings
from payday_desktop.ui.dialogs.submission import myir_upload
from payday_desktop.workflows.reporting.coming_up import coming_up
from payday_desktop.workflows.submission import answering
from tests.support.history import pdf_pages
from tests.support.office import FRIDAY, draft_payday, ird_number, pay_line
from tests.support.paying import SOURCE, account, corrected, filed, paying_employer
from tests.support.payroll import employ
from tests.support.user import column


@pytest.fixture
def employer(desk):
    return paying_employer(desk, bank_account="")


def opened(user, stored):
    user.shell.open_return(stored.id)
    user.wait(lambda: getattr(user.screen, "after_filing", None))
    user.wait()
    return user.screen.after_filing


def save_wages(user, path):
    user.picks(path)
    user.press("Save wages file")
    user.fill(bank_account=SOURCE)
    user.press("Continue")


def test_each_step_is_a_click_from_where_the_upload_lands(desk, employer, user, tmp_path, monkeypatch):
    user.shell.open_return(draft_payday(desk, employer).id)
    user.wait()
    user.picks(tmp_path / "upload.csv")
    user.press("Review and export")
    user.front._main.click()
    user.wait()
    user.press("myIR accepted it")
    user.wait(lambda: "$849.50 to 2 people." in user.text())

    save_wages(user, tmp_path / "wages.csv")
    assert "\n3,84950,2," in (tmp_path / "wages.csv").read_text()
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    user.press("Save payslips")
    assert ["Net pay $424.75" in pdf_pages(each)[0] for each in tmp_path.glob("*.pdf")] == [True, True]
    user.picks(tmp_path / "journal.csv")
    user.press("Save journal")
    user.fill(net_wages_code="804")
    user.press("Continue")
    assert "Net wages,804,No GST,-849.50" in (tmp_path / "journal.csv").read_text()
    user.press("Pay IR")
    user.press("Copy")
    assert QGuiApplication.clipboard().text() == "03-0049-0001100-27"
    assert "EMP 31122026" in user.text()
    user.press("Record payment")

    panel = user.screen.after_filing
    assert [card.pill.badge.text for card in (*panel.cards.values(), panel.ir)] == ["Done"] * 4
    assert user.go("today").found.tasks == []


def test_a_second_file_asks_first_and_a_correction_says_who_is_owed(desk, employer, user, tmp_path):
    opened(user, stored := filed(desk, employer))
    save_wages(user, tmp_path / "first.csv")
    user.picks(second := tmp_path / "second.csv")
    user.press("Save wages file")
    assert "paid twice" in user.text()
    user.press("Cancel")
    assert not second.exists()

    corrected(desk, stored, [pay_line(1, gross=520_00), pay_line(2, gross=495_00)])
    words = opened(user, stored).cards[Step.WAGES].words.text()
    assert words == "Still owed: Sample Person 1 $20.00. Overpaid: Sample Person 2 $5.00."
    user.press("Save wages file")
    user.press("Save it for $20.00")
    assert "\n3,2000,1," in second.read_text()
    user.press("Mark as done")
    user.press("It is settled")
    assert user.screen.after_filing.cards[Step.WAGES].pill.badge.text == "Done"


def test_a_missing_account_can_be_added_on_the_way(desk, employer, user, tmp_path):
    employ(desk, employer, 3, details={"kiwisaver": "AK", "email": "sample@example.com"})
    opened(user, filed(desk, employer, 3))
    save_wages(user, path := tmp_path / "wages.csv")
    assert "no bank account to pay: Sample Person 3" in user.text()
    user.press("Add a bank account")
    user.fill(pay_account=account(3))
    user.press("Save")
    assert path.exists(), user.text()
    assert "\n3,127425,3," in path.read_text()


def test_today_carries_an_unfinished_payday_and_a_late_payment(desk, employer, launch):
    filed(desk, employer, day=FRIDAY - timedelta(weeks=7))
    user = launch()
    assert column(user.screen.table, 4) == ["Still to do: Pay staff, Payslips, Journal."]
    assert "$150.50 was due to IR on 20 Nov 2026" in user.text()
    user.press("Record the payment")
    user.press("Record payment")
    assert "was due to IR" not in user.text()


def test_a_statement_is_shown_for_the_person_chosen(desk, employer, user):
    filed(desk, employer, [pay_line(1), pay_line(2, gross=700_00)])
    user.go("reports")
    user.press("Statement of earnings")
    user.fill(search=ird_number(2))
    user.press("Show it")
    assert "$624.75" in user.front.view.toPlainText()
    assert "Person 1" not in user.front.view.toPlainText()


def test_the_file_for_myir_asks_for_a_latin_spelling(desk, employer, user, tmp_path):
    stored = draft_payday(desk, employer, [pay_line(7, name="김민준")])
    answering.answer_all(desk, stored.id)
    user.picks(tmp_path / "upload.csv")
    myir_upload.export(user.shell, stored)
    user.wait(lambda: "김민준" in user.text())
    user.fill(spelling="Kim Minjun")
    user.press("Continue")
    assert spellings.of_employer(desk.store, employer.id) == {"김민준": "Kim Minjun"}
    assert "spelt in Latin" not in user.text()


def test_the_steps_can_be_left_to_another_system(desk, employer, user):
    opened(user, filed(desk, employer))
    user.press("Another system pays staff")
    user.press("Yes, it does")
    user.go("today")
    assert "Still to do" not in user.text()


def test_the_journal_is_given_up_for_good(desk, employer, user):
    opened(user, filed(desk, employer))
    user.press("There is no accounting system")
    user.press("Stop it")
    assert "Still to do: Pay staff, Payslips." in column(user.go("today").table, 4)


@pytest.mark.parametrize("only_files", [False, True])
def test_what_is_owed_to_ir_is_listed_whoever_pays_staff(desk, clock, only_files):
    employer = paying_employer(desk, only_files=only_files)
    filed(desk, employer)
    for days in (30, 10):
        clock.sleep(timedelta(days).total_seconds())
        assert Need.PAY_IR in [task.need for task in coming_up(desk, employer)]
