from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.other_forms.gst import GST, GstProfile, GstReturn, gst_within
from payday_desktop.domain.other_forms.periodic import usual_due_date
from payday_desktop.domain.values.records import from_stored, to_stored
from tests.support.periodic import NOVEMBER, OCTOBER, a_gst, errors, findings, transfer


def test_the_boxes_follow_the_paper_form():
    gst = a_gst(sales=25_000_00, zero_rated=2_000_00, debit_adjustments=50_00, credit_adjustments=12_34)
    assert (gst.taxable_sales, gst.gst_on_sales, gst.gst_collected) == (23_000_00, 3_000_00, 3_050_00)
    assert (gst.gst_on_purchases, gst.gst_credit, gst.total_gst) == (300_00, 312_34, 2_737_66)
    assert GST.figures(gst, {})[0] == ("GST to pay", 2_737_66)
    assert findings(GST, gst) == []


def test_a_refund_is_negative_and_is_called_a_refund():
    gst = a_gst(sales=0)
    assert gst.total_gst == -300_00
    assert GST.figures(gst, {})[0] == ("GST refund", 300_00)
    assert ("To be transferred", 100_00) in GST.figures(a_gst(sales=0, transfers=(transfer(100_00),)), {})


@given(st.integers(-(10**14), 10**14))
def test_gst_is_three_twenty_thirds_to_the_nearest_cent(cents):
    assert gst_within(cents) == round(Fraction(cents * 3, 23))


@pytest.mark.parametrize(
    ("fields", "provisional", "to_pay"),
    [
        ({"form_type": "103C", "ratio": 5_5, "last_month_sales": 8_500_00}, 1_100_00, 2_300_00),
        ({"form_type": "103D", "ratio": 10_0, "asset_adjustment": 1_500_00}, 1_000_00, 2_200_00),
        (
            {"form_type": "103E", "ratio": 1_0, "last_month_sales": 500_00, "branch_sales": 50},
            120_01,
            1_320_01,
        ),
        ({"form_type": "103F", "ratio": 2_0, "branch_sales": 500_00}, 240_00, 1_440_00),
        ({"form_type": "103G", "instalment": 700_00}, 700_00, 1_900_00),
        (
            {"form_type": "103G", "instalment": 700_00, "sales": 0, "refund_to_provisional": 300_00},
            700_00,
            400_00,
        ),
        ({"form_type": "103G", "instalment": 700_00, "sales": 0}, 700_00, 700_00),
        ({"form_type": "103H", "voluntary_payment": 50_00}, 50_00, 1_250_00),
    ],
)
def test_provisional_tax_on_each_form(fields, provisional, to_pay):
    gst = a_gst(**fields)
    assert (gst.provisional_tax, gst.total_to_pay) == (provisional, to_pay)
    assert GST.figures(gst, {})[0] == ("To pay IR", to_pay)
    assert findings(GST, gst) == []


def test_the_part_at_another_rate_is_added_in():
    gst = a_gst(
        transitional=True, other_rate=12_50, other_sales=900_00, other_purchases=90_00, other_credits=5_00
    )
    assert (gst.total_gst, gst.other_gst, gst.gst_at_both_rates) == (1_200_00, 85_00, 1_285_00)


@pytest.mark.parametrize(
    ("fields", "wrong"),
    [
        ({"period_end": date(2026, 11, 29)}, "period_end"),
        ({"nil": True}, "nil"),
        ({"sales": 0, "purchases": 0}, "sales"),
        ({"purchases": -1}, "purchases"),
        ({"zero_rated": 11_500_01}, "zero_rated"),
        ({"itemised": True, "debit_other": 1, "debit_adjustments": 1}, "debit_adjustments"),
        ({"transitional": True}, "other_rate"),
        ({"form_type": "103D"}, "ratio"),
        ({"form_type": "103D", "ratio": 5_0, "asset_adjustment": 20_000_00}, "asset_adjustment"),
        ({"form_type": "103H", "sales": 0, "refund_to_provisional": 300_01}, "refund_to_provisional"),
        ({"sales": 0, "transfers": (transfer(200_00), transfer(100_01))}, "transfers"),
        ({"transfers": (transfer(1),)}, "transfers"),
        ({"sales": 0, "transfers": (transfer(1),) * 21}, "transfers"),
    ],
)
def test_each_rule_marks_its_own_box(fields, wrong):
    assert errors(GST, a_gst(**fields)) == {wrong}


@pytest.mark.parametrize("name", ["instalment", "rest_home_sales", "debit_other", "other_sales"])
def test_a_figure_that_would_not_be_sent_stays_in_view_as_an_error(name):
    assert name in GST.hidden(a_gst())
    for stranded in (a_gst(**{name: 5_00}), a_gst().typed(name, "five")):
        assert name not in GST.hidden(stranded)
        assert errors(GST, stranded) == {name}


def test_only_a_final_return_needs_confirming():
    assert GST.cautions(a_gst()) == []
    assert "close this GST account" in GST.cautions(a_gst(final=True))[0]


def test_what_ir_expects_holds_only_for_the_period_it_was_asked_about():
    expected = GstProfile("103G", date(2027, 1, 20), ratio=0, instalment=800_00, hospice=False)
    gst = expected.applied_to(a_gst(confirmed_for="", form_type="103D", ratio=5_0))
    assert (gst.ratio, gst.instalment, findings(GST, gst)) == (0, 800_00, [])
    assert GST.due_date(gst) == date(2027, 1, 20)
    moved = gst.typed("period_end", str(OCTOBER))
    assert [finding.field for finding in findings(GST, moved)] == ["form_type"]
    assert GST.due_date(moved) == date(2026, 11, 30)


@pytest.mark.parametrize(
    ("period", "due"),
    [
        (date(2017, 3, 31), date(2017, 5, 8)),
        (date(2017, 1, 31), date(2017, 2, 28)),
        (date(2019, 9, 30), date(2019, 10, 29)),
        (NOVEMBER, date(2027, 1, 15)),
        (date(2026, 12, 31), date(2027, 1, 28)),
    ],
)
def test_usual_due_dates(period, due):
    assert usual_due_date(period) == due


def test_a_return_survives_storage():
    gst = a_gst(sales=0, transfers=(transfer(5_00),), form_type="103H").typed("zero_rated", "oops")
    assert from_stored(GstReturn, to_stored(gst)) == gst
