from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.other_forms.aim import AIM, carried_on
from payday_desktop.domain.other_forms.aim_statement import (
    EXPENSES,
    HOLD,
    INCOME,
    OVERPAYMENT,
    REFUND_ALL,
    REFUND_PART,
    TRANSFER,
    CreditRecipient,
    Statement,
)
from payday_desktop.domain.values.records import from_stored, to_stored
from tests.support.office import ird_number
from tests.support.periodic import APRIL, MAY, a_statement, errors, findings, transfer


def test_the_totals_follow_the_ir10():
    statement = a_statement(
        sales=1000_00,
        opening_stock=100_00,
        purchases=300_00,
        closing_stock=50_00,
        exceptional_items=-7_00,
        tax_adjustments=-600_00,
        **dict.fromkeys(INCOME, 10_00),
        **dict.fromkeys(EXPENSES, 20_00),
    )
    assert (statement.gross_profit, statement.net_profit, statement.taxable_profit) == (
        650_00,
        423_00,
        -177_00,
    )
    assert findings(AIM, statement) == []


@given(
    st.sampled_from(["", *OVERPAYMENT.options]), st.sampled_from(["", "0", "0.00", "-", "oops", "-5", "12"])
)
def test_everything_is_refunded_only_when_that_was_chosen(choice, typed):
    statement = AIM.complete(a_statement(overpayment=choice).typed("refund_amount", typed))
    if statement.refund and not statement.refund_amount:
        assert choice == REFUND_ALL
        assert AIM.cautions(statement)


@pytest.mark.parametrize(
    ("fields", "wrong"),
    [
        ({"previous_liability": 1}, "overpayment"),
        ({"overpayment": REFUND_PART}, "refund_amount"),
        ({"overpayment": HOLD, "refund_amount": 5}, "refund_amount"),
        ({"overpayment": REFUND_ALL, "transfers": (transfer(5),)}, "transfers"),
        ({"overpayment": TRANSFER}, "transfers"),
        ({"instalment_date": APRIL}, "instalment_date"),
        ({"instalment_date": None}, "instalment_date"),
        ({"mid_year_entry": True, "liability": 9, "previous_liability": 5}, "previous_liability"),
        ({"credit_recipients": (CreditRecipient(ird_number=ird_number(1)),) * 2}, "credit_recipients"),
        ({"provisions_user": 0}, "provisions_user"),
    ],
)
def test_each_rule_marks_its_own_field(fields, wrong):
    assert errors(AIM, a_statement(**fields)) == {wrong}


@pytest.mark.parametrize(
    ("fields", "doubted"),
    [
        ({"overpayment": REFUND_PART, "refund_amount": 6, "previous_liability": 5}, "overpayment"),
        ({"instalment_date": date(2026, 5, 29)}, "instalment_date"),
        ({"confirmed_for": ""}, "period_end"),
        ({"sales": 0}, "sales"),
    ],
)
def test_what_may_yet_be_right_is_a_warning(fields, doubted):
    assert [(each.field, each.is_error) for each in findings(AIM, a_statement(**fields))] == [
        (doubted, False)
    ]


def test_the_liability_carries_on_within_an_income_year_and_recipients_beyond_it():
    people = tuple(CreditRecipient(ird_number=ird_number(n), change=change) for n, change in enumerate("ADE"))
    april = a_statement(liability=900_00, credit_recipients=people)
    may = carried_on(Statement(period_end=MAY), april)
    assert may.previous_liability == 900_00
    assert [(each.ird_number, each.change) for each in may.credit_recipients] == [
        (ird_number(0), "E"),
        (ird_number(2), "E"),
    ]
    new_year = carried_on(Statement(period_end=MAY, balance_month=4), april)
    assert (new_year.previous_liability, new_year.credit_recipients) == (0, may.credit_recipients)


def test_a_nil_adjustment_survives_storage_apart_from_none():
    stored = from_stored(Statement, to_stored(a_statement(adjusting=True, provisions_system=0)))
    assert stored.adjustments("provisions") == (0, None)


def test_the_review_says_what_becomes_of_an_overpayment():
    statement = a_statement(
        previous_liability=2000_00,
        overpayment=REFUND_PART,
        refund_amount=1000_00,
        transfers=(transfer(150_00), transfer(50_00)),
    )
    assert AIM.figures(statement, {})[3:] == [
        ("Overpaid", 2000_00),
        ("To be refunded", 1000_00),
        ("To be transferred", 200_00),
    ]
