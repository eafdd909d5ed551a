"""The other forms through the window, for someone with no gateway credentials."""

from pathlib import Path

import pytest
from PySide6.QtGui import QGuiApplication

from payday_desktop.domain.other_forms.investment import IPS, NRT
from payday_desktop.domain.other_forms.investment_lines import NrtIncome, TaxedIncome
from payday_desktop.domain.submission.returns import Route, State
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.submission import returns
from tests.support.investments import account, draft_month
from tests.support.office import add_employer

REGISTER = Path(__file__).parents[2] / "cases" / "other-returns" / "dividend-register.csv"


@pytest.fixture
def employer(desk):
    return add_employer(desk, "production")


def test_a_dividend_register_is_imported_uploaded_and_amended(user, desk, employer, tmp_path):
    def upload():
        user.press("Review and export")
        user.picks(tmp_path / "dividends.csv")
        user.press("Export for myIR")
        assert "Open your DWT account" in user.text()
        user.press("myIR accepted it")
        return (tmp_path / "dividends.csv").read_text().splitlines()

    user.go("other_returns")
    user.picks(REGISTER)
    user.press("Import investment income")
    user.fill(form="dwt")
    for step in ("Continue", "Continue", "Import"):
        user.press(step)
    top, *rows = upload()
    assert top == "DWTI,049091850,20261130,Sample Clerk,040000000,500000,10000000,O,0001"
    assert all(row.endswith(",20261120,20261110,F") for row in rows)
    assert [row.rsplit(",", 3)[0] for row in rows] == [
        "DWTP,S1,Mere Testa,136410132,,,mere@example.test,,F,1,5000000,250000,3300,1400000,2800,0,5000",
        "DWTP,S2,Olin Testb,035901981,,,olin@example.test,,F,1,3000000,150000,3300,840000,2800,0,3000",
        "DWTP,S3,Pia Testc,049098576,,,pia@example.test,,F,1,2000000,100000,3300,560000,2800,0,2000",
    ]
    user.press("Amend")
    user.type_in_cell(0, "shares", "5001")
    assert upload()[0].endswith(",R,0001")
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.latest.state, stored.latest.route, stored.latest.number) == (State.FILED, Route.MYIR, 2)


def test_a_gst_return_is_copied_into_myir_and_recorded(user, desk, employer):
    user.start_return("gst")
    user.fill(sales="11,500", purchases="2300")
    assert "Ask IR" not in user.text()
    user.press("Review and file")
    user.press("Enter it in myIR")
    assert list(user.front.copiers) == [
        "sales",
        "zero_rated",
        "debit_adjustments",
        "purchases",
        "credit_adjustments",
    ]
    assert "Box 15: Box 10 less box 14\n$1,200.00" in user.text()
    user.press("Copy")
    assert QGuiApplication.clipboard().text() == "11500.00"
    user.press("Later")
    assert returns.of_employer(desk, employer)[0].state == State.EXPORTED

    user.press("It was not filed")
    user.press("Make it a draft")
    user.fill(purchases="4600")
    user.press("Review and file")
    user.press("Enter it in myIR")
    user.press("I have filed it")
    user.press("Yes, it is filed")
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.state, stored.filed.route, stored.headline) == (State.FILED, Route.MYIR, 900_00)


def test_aim_says_that_the_app_is_not_approved(user):
    user.go("other_returns")
    user.press("New return")
    assert "not approved" not in user.text()
    user.fill(form="aim")
    assert "not approved" in user.text()
    user.press("Start")
    assert "not approved" in user.text()
    user.fill(sales="100", liability="30", previous_liability="10")
    user.press("Review and file")
    assert "not approved" in user.text() and "Enter it in myIR" in user.buttons()


def test_lines_with_more_income_add_up_on_screen(user, desk, employer):
    payments = [TaxedIncome(gross=1000_00, rate=0), TaxedIncome(gross=1000_00)]
    stored = draft_month(desk, employer, IPS, [account(IPS, n).with_incomes(payments) for n in (1, 2, 3)])
    user.shell.open_return(stored.id)
    user.wait()
    model, grid = user.screen.model, user.screen.grid
    gross = model.column_of("gross")
    assert [model.cell(row, gross).text for row in range(3)] == ["$1,000.00 + $1,000.00"] * 3
    assert grid.totals.text(model.fields[gross]) == "$6,000.00"


def test_today_gives_royalties_their_yearly_date(desk, employer):
    line = account(NRT, shares=None, declared=None, paid=None).with_incomes(
        [NrtIncome(income_type="ROYALT", gross=1)]
    )
    draft_month(desk, employer, NRT, [line])
    assert [str(each.due) for each in today.today(desk, employer).tasks if each.form == "nrt"] == [
        "2027-05-31"
    ]
