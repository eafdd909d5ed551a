from datetime import date, timedelta

import pytest

from payday_desktop.domain.findings import Remedy
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.ui.widgets.pay_settings import PaySettingsPanel
from payday_desktop.ui.widgets.rates_panel import RatesPanel
from payday_desktop.workflows.pay import new_paydays, pay_settings, rates, updating
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, draft_payday
from tests.support.payroll import employ, lines_of


def open_new_payday(user):
    user.go("paydays")
    user.press("New payday")


def test_hours_typed_into_a_blank_payday_are_worked_out_and_explained(user, desk, employer):
    employ(desk, employer, hourly_rate=25_0000)
    open_new_payday(user)
    assert "The last payday" not in user.buttons()
    user.press("A blank payday")
    user.press("Start")
    user.type_in_cell(0, "name", "sample person 1")
    user.type_in_cell(0, "hours", "20")
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.day, stored.latest.totals["paye"], stored.latest.errors) == (FRIDAY, 75_25, 0)
    user.screen.grid.view.go_to(0, "paye")
    user.press("Explain")
    assert "$26,000.00 a year" in user.text()


def test_the_dialog_offers_the_next_date_and_the_last_payday(user, desk, employer):
    draft_payday(desk, employer, 2)
    open_new_payday(user)
    assert "2 lines of Fri 18 Dec 2026" in user.text()
    user.press("Start")
    newest, _ = returns.of_employer(desk, employer)
    assert (newest.day, len(lines_of(desk, newest))) == (FRIDAY + timedelta(7), 2)


def test_a_bad_or_repeated_date_is_pointed_out(user, desk, employer):
    draft_payday(desk, employer, 2)
    open_new_payday(user)
    user.fill(pay_date="31/2/2027")
    user.press("Start")
    assert "is not a date" in user.text()
    user.fill(pay_date="18/12/2026")
    assert "already a payday" in user.text()
    user.press("A nil return")
    user.press("Start")
    assert returns.of_employer(desk, employer)[0].latest.header.nil


@pytest.fixture
def panel_for(qtbot, styled, desk, employer):
    def make(uid):
        qtbot.addWidget(panel := PaySettingsPanel(desk, employer, uid))
        return panel

    return make


def enter(form, **texts):
    for name, text in texts.items():
        form.controls[name].setText(text)
        form.controls[name].editingFinished.emit()


def test_first_settings_are_checked_and_then_apply_to_any_date(panel_for, desk, employer):
    panel = panel_for("")
    enter(panel.form, hourly_rate="$28.8462", hours="forty")
    assert [problem.partition(":")[0] for problem in panel.problems()] == ["Hours each pay", "Paid"]
    enter(panel.form, hours="40")
    paid = panel.form.controls["frequency"]
    paid.setCurrentIndex(paid.findData("WK"))
    paid.activated.emit(paid.currentIndex())
    assert panel.problems() == []
    panel.save(uid := employ(desk, employer).uid)
    assert pay_settings.on(desk, employer, uid, date(2023, 1, 1)).usual_pay == 1153_85


def test_a_rise_applies_from_its_date_and_can_be_taken_back(panel_for, desk, employer):
    uid, april = employ(desk, employer, salary=50_000_00).uid, date(2027, 4, 1)
    panel = panel_for(uid)
    enter(panel.form, salary="55000")
    enter(panel.when, applies_from="1/4/2027")
    panel.save(uid)
    assert [pay_settings.on(desk, employer, uid, day).salary for day in (FRIDAY, april)] == [
        50_000_00,
        55_000_00,
    ]
    panel = panel_for(uid)
    panel.withdraw.click()
    panel.save(uid)
    assert pay_settings.on(desk, employer, uid, april).salary == 50_000_00


def test_rates_are_copied_checked_added_and_removed(user, desk, tmp_path):
    panel = user.go("settings").findChild(RatesPanel)
    user.picks(path := tmp_path / "next.toml")
    user.press("Save a copy")
    path.write_text(path.read_text().replace("2027-03-31", "2028-03-31"))
    user.press("Add rates file")
    assert "next.toml was not added. last_pay_date" in panel.note.words.text()
    path.write_text(path.read_text().replace("2026-04-01", "2027-04-01"))
    user.press("Add rates file")
    assert "calculated up to 31 Mar 2028" in user.text()
    user.press("Remove these rates")
    user.press("Remove")
    assert rates.book(desk).find(date(2027, 4, 1)) is None


def test_a_contractors_rate_entered_the_day_after_payday_reaches_its_draft(user, desk, employer, clock):
    employ(desk, employer, details={"tax_codes": ("WT",)}, hourly_rate=55_0000, hours=32_00)
    stored = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    clock.sleep(24 * 60 * 60)
    user.go("employees")
    user.press("Open")
    user.press("Next")
    assert "on their IR330C" in user.text()
    assert "has not been filed" in user.text()
    assert "KiwiSaver rates" not in user.text()
    user.fill(tax_percent="20")
    user.press("Save")
    draft = Draft(desk, stored.id)
    assert Remedy.UPDATE in [each.remedy for each in returns.findings(desk, draft.stored)]
    draft.apply(updating.up_to_date(desk, draft))
    assert draft.lines[1].paye == 352_00


def test_the_review_shows_what_is_added_to_net_pay(user, desk, employer):
    tools = PayItem(kind="non_taxable_allowance", amount=25_00)
    employ(desk, employer, hourly_rate=25_0000, hours=20_00, usual_items=(tools,))
    open_new_payday(user)
    user.press("Usual pay")
    user.press("Start")
    user.press("Review and file")
    assert "Untaxed payments\n$25.00\nNet pay to staff\n$449.75" in user.text()
