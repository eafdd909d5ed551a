"""Dividends, credits and joint accounts, as registers and ledgers really list them."""

from datetime import date
from pathlib import Path

import pytest

from payday_desktop.domain.findings import Weight
from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT, RWT
from payday_desktop.domain.other_forms.investment_lines import NrtIncome, TaxedIncome
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.submission import answering, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.investments import NOVEMBER, account, draft_month
from tests.support.office import file_one
from tests.support.periodic import fill

CASES = Path(__file__).parents[2] / "cases" / "other-returns"
DETAILS = "Email,Shares,Record date,Date paid", "a@example.com,10,1/11/2026,2/11/2026"


@pytest.fixture
def load(desk, employer, clerk, tmp_path):
    def load(form, *rows, period=NOVEMBER):
        if len(rows) > 1:
            (tmp_path / "income.csv").write_text("\n".join(rows), encoding="utf-8")
        path = tmp_path / "income.csv" if len(rows) > 1 else CASES / rows[0]
        (stored,) = investment_import.import_file(desk, employer, path, clerk, form=form, period_end=period)
        return stored, returns.contents(desk, stored).lines, returns.findings(desk, stored)

    return load


def dividends(heading, *rows):
    lines = (f"Sample {n},S{n},{row},{DETAILS[1]}" for n, row in enumerate(rows))
    return DWT, f"Shareholder,Account,{heading},Imputation credits,RWT,{DETAILS[0]}", *lines


def test_a_registers_dividend_before_credits_is_filed_with_them(desk, gateway, clerk, load):
    stored, lines, (said,) = load(DWT, "dividend-register.csv")
    assert [line.gross for line in lines] == [50_000_00, 30_000_00, 20_000_00]
    assert stored.latest.totals == {"gross": 100_000_00, "tax": 5_000_00, "imputation_credits": 28_000_00}
    assert "before credits" in said.message
    assert file_one(desk, stored, clerk).filed
    assert b">50000.00</rc:grossAmount>" in next(
        each.body for each in gateway.requests if each.operation == "File"
    )


@pytest.mark.parametrize(
    ("heading", "rows", "gross", "queries"),
    [
        ("Dividend", ["100,28,5", "1000,280,50"], [100, 1000], 0),
        ("Dividend", ["72,28,5", "100,0,33"], [100, 100], 0),
        ("Dividend", ["86,14,19"], [100], 0),
        ("Dividend paid", ["67,28,5", "67,0,33"], [100, 100], 0),
        ("Dividend", ["-72,-28,-5"], [-100], 0),
        ("Net dividend", ["72,28,5"], [100], 0),
        ("Cash dividend", ["67,0,33"], [100], 0),
        ("Dividend (excl. credits)", ["72,28,5"], [100], 0),
        ("Dividend before credits", ["72,28,5"], [100], 0),
        # One row is wrong in itself, and does not unsettle the rest.
        ("Dividend", ["72,28,5", "720,280,500"], [100, 1000], 1),
        # Its heading leaves no doubt, so the row is asked about and not changed.
        ("Gross dividend", ["72,28,5"], [72], 2),
    ],
)
def test_the_tax_shows_what_a_column_holds(load, heading, rows, gross, queries):
    stored, lines, _ = load(*dividends(heading, *rows))
    assert ([line.gross / 100 for line in lines], stored.latest.queries) == (gross, queries)


@pytest.mark.parametrize("rows", [["720,280,0"], ["72,28,5", "100,28,5"], ["1000,100,"]])
def test_a_column_that_the_tax_does_not_settle_is_asked_about(desk, clerk, load, rows):
    stored, lines, findings = load(*dividends("Dividend", *rows))
    assert any(each.holds and "may be before or after credits" in each.message for each in findings)
    assert lines[0].gross == int(rows[0].split(",")[0]) * 100
    assert file_one(desk, stored, clerk).held


def test_an_amount_before_credits_that_cannot_be_read_stays_in_its_cell(load):
    _, (line,), (finding,) = load(*dividends("Dividend before credits", "seventy,28,5"))
    assert (line.shown("gross"), finding.field, finding.is_error) == ("seventy", "gross", True)


def test_an_empty_amount_is_asked_about_and_not_made_up(load):
    _, lines, findings = load(*dividends("Dividend", "72,28,5", ",28,5"))
    assert [line.gross for line in lines] == [100_00, 0]
    assert (3, "gross") in {(each.row, each.field) for each in findings if each.holds}
    _, _, (asked,) = load(IPS, "Name,Account,Gross,RWT,Email", "Ana,A1,,33,a@example.com")
    assert (asked.field, asked.holds) == ("gross", True)


def test_a_maori_authoritys_credits_stand_in_for_its_tax(load):
    _, (line,), findings = load(
        RWT, "Name,Account,Type,Distribution,MACs,RWT,Email", "Ana,A1,Māori,825,175,0,a@b.nz"
    )
    assert (line.gross, [each.holds for each in findings]) == (1000_00, [False])


def test_impossible_dividends_are_each_found_and_not_filed(desk, gateway, clerk, load):
    stored, _, findings = load(DWT, "dividend-impossible.csv", period=date(2026, 9, 30))
    assert {(each.row, each.field): each.weight for each in findings} == {
        (2, "imputation_credits"): Weight.ERROR,
        (2, "tax"): Weight.QUERY,
        (3, "tax"): Weight.QUERY,
        (4, "imputation_credits"): Weight.ERROR,
        (4, "tax"): Weight.QUERY,
    }
    assert "is $9,900.00" in next(each.message for each in findings if each.row == 3)
    answering.answer_all(desk, stored.id)
    assert not file_one(desk, stored, clerk).filed and not gateway.returns()


def test_credits_are_at_most_28_percent_of_the_gross(load):
    _, _, (finding,) = load(*dividends("Gross", "1000,280,50", "1000,300,30"))
    assert (finding.row, finding.holds, "28% of the gross, which is $280.00" in finding.message) == (
        3,
        True,
        True,
    )


def test_a_joint_accounts_income_is_counted_once(load):
    stored, lines, (asked,) = load(IPS, "joint-accounts.csv")
    assert [(each.name, each.gross, [h.name for h in each.holders]) for each in lines] == [
        ("Rua Testd", 1234_56, ["Sam Testd"]),
        ("Uma Testf", 900_00, ["Vic Testf"]),
    ]
    assert stored.latest.totals == {"gross": 2134_56, "tax": 704_40}
    assert asked.holds and "counted once: A3" in asked.message


@pytest.mark.parametrize(
    ("rows", "accounts"),
    [
        ("Ana,0 Ben,900", [(900, 1)]),
        ("Ana,900 Ben,900 Cy,900", [(900, 2)]),
        ("Ana,900 Ben,900 Ana,100 Ben,100", [(1000, 1)]),
        ("Ana,900 Ana,900 Ben,900 Ben,900", [(1800, 1)]),
        ("Ana,600 Ben,300", [(600, 0), (300, 0)]),
    ],
)
def test_joint_holders_in_any_order(load, rows, accounts):
    _, lines, _ = load(IPS, "Name,Gross,Account,Email", *(f"{row},A1,a@example.com" for row in rows.split()))
    assert [(IPS.totals([line])["gross"] / 100, len(line.holders)) for line in lines] == accounts


def test_a_joint_account_typed_as_two_lines_is_queried(desk, employer):
    stored = draft_month(desk, employer, IPS, [account(IPS, 1), account(IPS, 2, account="SAMPLE-1")])
    assert [(each.position, each.holds) for each in returns.findings(desk, stored)] == [(2, True)]


def test_an_investor_named_sum_is_kept(load):
    stored, lines, findings = load(IPS, "investor-named-sum.csv")
    assert [line.name for line in lines] == ["Ana Sample", "Wai Sum", "Na Li", "Total Care Trust"]
    assert (stored.latest.totals["gross"], findings) == (1000_00, [])


def test_a_custodians_zeros_mean_unknown(desk, gateway, clerk, load):
    stored, (line,), (asked,) = load(AIL, "ail-custodian.csv")
    assert (line.gross, line.zero_rated, line.levy, asked.holds) == (5000_00, 0, 0, True)
    assert file_one(desk, fill(desk, stored, custodian=True), clerk).filed
    assert any(b"<interestZeroRated>0.00<" in each.body for each in gateway.requests)


@pytest.mark.parametrize(
    ("period", "due"),
    [
        (NOVEMBER, date(2027, 5, 31)),
        (date(2026, 3, 31), date(2026, 6, 2)),
        (date(2026, 4, 30), date(2027, 5, 31)),
    ],
)
def test_royalties_alone_are_due_yearly(desk, employer, period, due):
    """31 May 2026 is a Sunday, and the Monday a holiday."""
    royalties = [NrtIncome(income_type=kind, gross=100_00) for kind in ("ROYALT", "COPYRT")]
    line = account(NRT, shares=None, declared=None, paid=None).with_incomes(royalties)
    draft = Draft(desk, draft_month(desk, employer, NRT, [line], period_end=period).id)
    assert draft.stored.due_date == due
    draft.apply(DraftEdit(put=[line.with_incomes([NrtIncome(income_type="NRINT", gross=1_00)])]))
    assert draft.stored.due_date == NRT.due_date(draft.header) < due


def test_a_cell_shows_the_further_income_that_its_column_adds_up():
    line = account(IPS).with_incomes([TaxedIncome(gross=1000_00, tax=330_00), TaxedIncome(gross=-200_00)])
    assert [line.in_grid(name) for name in ("gross", "tax")] == ["$1,000.00 − $200.00", "$330.00"]
    assert line.as_typed("gross") == "$1,000.00"


@pytest.mark.parametrize(
    ("rows", "holders"),
    [
        (["Rua & Sam,A1,136410132,900", "Rua & Sam,A1,035901981,900"], [1]),
        (["Rua,a-001,,900", "Sam,A 001,,900"], [0, 0]),
        (["Rua,A1,,600", "Rua,A1,,300", "Sam,A1,,900"], [0, 0]),
    ],
)
def test_a_joint_account_is_never_doubled_unasked(load, rows, holders):
    stored, lines, _ = load(IPS, "Name,Account,IRD,Interest,Phone", *(f"{row},041234567" for row in rows))
    assert ([len(line.holders) for line in lines], stored.latest.queries) == (holders, 1)


@pytest.mark.parametrize(("number", "errors"), [("35-901-981", 0), ("unknown?", 1)])
def test_a_joint_holder_in_the_same_row(load, number, errors):
    heading = "Holder 1,Account,Holder 2,Holder 2 IRD,Interest,Phone"
    stored, (line,), _ = load(IPS, heading, f"Rua,A1,Sam,{number},900,041234567")
    assert (line.name, line.holders[0].name, stored.latest.errors) == ("Rua", "Sam", errors)
    assert line.holders[0].ird_number == ("" if errors else "035901981")


@pytest.mark.parametrize(("form", "heading"), [(IPS, "Tax taken off"), (DWT, "Credits")])
def test_tax_or_credits_that_are_left_out_are_asked_about(load, form, heading):
    _, _, findings = load(
        form, f"Name,Account,Gross,Rate %,{heading},{DETAILS[0]}", f"Rua,A1,72,0,28,{DETAILS[1]}"
    )
    assert [f"“{heading}” is left out" in each.message for each in findings if each.holds] == [True]


@pytest.mark.parametrize(
    ("first", "second", "asked"),
    [
        ("Ana,A1/1,100,33", "Tom,A1/2,100,33", True),
        ("Ana,1001A,100,33", "Tom,1001B,100,33", True),
        ("Ana,A1/1,100,33", "Tom,A1/2,200,66", False),
        ("Ana,A1/1,100,33", "Ana,A1/2,100,33", False),
        ("Ana,A-1,100,33", "Tom,A-2,100,33", False),
    ],
)
def test_holders_numbered_within_one_account_are_asked_about(load, first, second, asked):
    _, lines, said = load(IPS, "Name,Account,Gross,RWT", f"Sample {first}", f"Sample {second}")
    assert len(lines) == 2
    assert any(each.holds and "holders of one account" in each.message for each in said) == asked
