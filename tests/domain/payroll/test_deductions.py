from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.pay.payday import TAX_CODE
from payday_desktop.domain.payroll.deductions import Pay, calculate
from payday_desktop.domain.payroll.explanations import WORKING
from payday_desktop.domain.payroll.rates import CannotCalculate
from payday_desktop.domain.payroll.scripted_calculation import answer
from payday_desktop.workflows.pay import rates

BOOK = rates.book(None)
Y22, Y23, Y24, Y25, Y26 = "2022-04-01", "2024-03-31", "2024-07-31", "2025-04-01", "2026-12-18"
KIWISAVER = {"kiwisaver_employee_percent": "3.5", "kiwisaver_employer_percent": "3.5", "esct_percent": "17.5"}


def calc(day, code, frequency, pay="0", **inputs):
    case = {
        "pay_date": day,
        "tax_code": code,
        "frequency": frequency,
        "inputs": {"regular_pay": pay, **inputs},
    }
    return answer(case, BOOK)


@pytest.mark.parametrize(
    ("day", "frequency", "pay", "published"),
    [
        (
            Y24,
            "WK",
            "926.28",
            {"M": "155.91", "ME": "145.91", "S": "176.86", "ND": "431.51", "loan": "55.44"},
        ),
        (Y25, "WK", "1270", {"M": "252.60", "ME": "242.70", "loan": "96.72"}),
        (Y25, "WK", "2939", {"M": "824.27"}),
        (Y25, "MT", "2005", {"M": "293.32", "ME": "249.99", "loan": "0.00"}),
        (Y26, "WK", "500", {"M": "75.25", "ME": "65.25"}),
        (Y26, "WK", "1500", {"M": "326.64", "S": "288.75"}),
        (Y26, "WK", "457", {"SB": "55.98", "S": "87.97", "SH": "145.09", "ST": "158.80", "SA": "186.22"}),
        (Y26, "WK", "860", {"ND": "402.05"}),
        (Y26, "WK", "960", {"NSW": "117.60"}),
        (Y26, "FT", "2000", {"M": "343.00"}),
        (Y26, "4W", "13848", {"M": "4002.16", "loan": "1439.04"}),
        (Y26, "MT", "2015", {"M": "296.87", "ME": "253.54", "loan": "0.52"}),
    ],
)
def test_values_from_irs_tables(day, frequency, pay, published):
    loan = calc(day, "M SL", frequency, pay)["student_loan"]
    assert {c: loan if c == "loan" else calc(day, c, frequency, pay)["paye"] for c in published} == published


def test_kiwisaver_and_esct():
    figures = calc(Y26, "M", "MT", "2015", **KIWISAVER)
    names = ("kiwisaver_employee", "kiwisaver_employer_net", "esct")
    assert [figures[name] for name in names] == ["70.52", "58.27", "12.25"]


@pytest.mark.parametrize(
    ("day", "offsets", "thresholds"),
    [
        (Y22, [0, 980_00, 6980_00, 9080_00, 19880_00], ["409", "818", "1636", "1772.33"]),
        (Y23, [0, 980_00, 6980_00, 9080_00, 19880_00], ["439", "878", "1756", "1902.33"]),
        (Y26, [0, 1092_00, 7779_50, 10122_50, 20922_50], ["464", "928", "1856", "2010.66"]),
    ],
)
def test_derived_offsets_and_thresholds_are_the_published_ones(day, offsets, thresholds):
    in_force = BOOK.on(date.fromisoformat(day))
    assert [band.offset // 100 for band in in_force.tax_bands] == offsets
    assert [f"{in_force.loan_threshold * 100 // n / 100:g}" for n in (52, 26, 13, 12)] == thresholds


# Apart from the first two, which IR publishes, these were worked through the rules step by step.
@pytest.mark.parametrize(
    ("day", "code", "inputs", "paye", "low"),
    [
        (Y26, "M", {"extra_pay": "1000", "annualised_income": "79950"}, "347.50", False),
        (Y26, "ST", {"extra_pay": "40000", "annualised_income": "61035"}, "13506.33", False),
        (Y26, "M", {"extra_pay": "1000", "annualised_income": "14600.99"}, "122.50", True),
        (Y26, "M", {"extra_pay": "1000", "annualised_income": "14601"}, "192.50", False),
        (Y24, "M", {"extra_pay": "1000", "annualised_income": "14000"}, "191.00", False),
        (Y26, "M", {"extra_pay": "1000", "extra_pay_percent": "33"}, "347.50", False),
        (Y26, "M", {"extra_pay_no_levy": "1000", "annualised_income": "60000"}, "300.00", False),
        (Y26, "M", {"extra_pay": "1000", "annualised_income": "200000"}, "390.00", False),
        (Y26, "S", {"extra_pay": "100"}, "19.25", False),
        (Y26, "CAE", {"extra_pay": "100"}, "12.25", True),
        (Y26, "ND", {"extra_pay": "100.50"}, "46.98", False),
        (Y26, "STC", {"extra_pay": "100", "extra_pay_no_levy": "100", "tax_percent": "20"}, "38.25", False),
    ],
)
def test_extra_pay(day, code, inputs, paye, low):
    figures = calc(day, code, "WK", **inputs)
    assert (figures["paye"], figures["lump_sum_low_rate"]) == (paye, low)


def test_a_contractor_keeps_their_cents_and_has_no_levy_or_kiwisaver():
    figures = calc(Y26, "WT", "AH", "1000.99", tax_percent="20", **KIWISAVER)
    assert (figures["paye"], figures["not_liable_for_levy"]) == ("200.19", "1000.99")
    assert figures["kiwisaver_employee"] == figures["esct"] == "0.00"


def test_student_loan_variations():
    def loan(*case, **inputs):
        return calc(Y26, *case, **inputs)["student_loan"]

    assert loan("SSL", "WK", "100.99", student_loan_percent="5") == "5.00"
    assert loan("MSL", "WK", extra_pay="400") == "48.00"
    assert loan("STC", "WK", "564", tax_percent="20") == "0.00"
    assert loan("STC", "WK", "564", tax_percent="20", student_loan_percent="12") == "12.00"
    assert (
        loan("STC", "WK", "564", tax_percent="20", student_loan_percent="10", loan_from_first_dollar=True)
        == "56.40"
    )
    assert calc(Y26, "MSL", "WK", "564", slcir_percent="5")["slcir"] == "5.00"


def test_redundancy_and_retirement_pay_have_no_kiwisaver():
    assert calc(Y26, "M", "WK", extra_pay_no_levy="1000", **KIWISAVER)["kiwisaver_employee"] == "0.00"
    assert calc(Y26, "M", "WK", retirement_pay="1000", **KIWISAVER)["kiwisaver_employee"] == "0.00"


@pytest.mark.parametrize(("day", "frequency"), [("2027-04-01", "WK"), ("2022-03-31", "WK"), (Y26, "HM")])
def test_nothing_is_guessed_without_rates_or_a_formula(day, frequency):
    with pytest.raises(CannotCalculate):
        calc(day, "M", frequency, "500")


amounts = st.integers(0, 50_000_00)


@given(
    st.dates(date(2022, 4, 1), date(2027, 3, 31)),
    st.builds(
        Pay,
        tax_code=st.sampled_from(list(TAX_CODE.options)),
        frequency=st.sampled_from(["WK", "FT", "4W", "MT"]),
        regular_pay=amounts,
        extra_pay=amounts,
        redundancy=amounts,
        annualised_income=amounts,
        child_support_notice=amounts,
        donation=amounts,
        tax_percent=st.integers(0, 4500),
        kiwisaver_employer_percent=st.just(350),
        esct_percent=st.just(3900),
    ),
)
def test_any_pay_keeps_within_its_limits_and_can_be_explained(day, pay):
    figures = calculate(pay, BOOK.on(day))
    assert 0 <= figures.donation_credit <= figures.paye <= pay.gross // 2
    assert 0 <= figures.child_support <= min(pay.child_support_notice, pay.gross * 2 // 5)
    assert figures.kiwisaver_employer_net + figures.esct == pay.employer_contribution
    assert all(list(steps(pay, BOOK.on(day), figures)) for steps in WORKING.values())
