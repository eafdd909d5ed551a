from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT, RWT, in_parts
from payday_desktop.domain.other_forms.investment_lines import AilLine, JointHolder, NrtIncome, TaxedIncome
from payday_desktop.domain.submission.differences import agree, identical
from payday_desktop.domain.submission.forms import Assistant, Checker
from payday_desktop.domain.values.records import from_stored, to_stored
from tests.support.investments import EACH_FORM, a_month, account
from tests.support.office import FRIDAY

TOMORROW = date(2026, 12, 19)
INTEREST = {"income_type": "NRINT", "gross": 100_00, "tax": 10_00, "rate": 10_00}


def findings(form, contents):
    return [(f.field, f.code, f.is_error) for f in Checker(form, Assistant(), FRIDAY).everything(contents)]


@pytest.mark.parametrize(**EACH_FORM)
def test_a_good_month_has_no_findings_and_survives_storage(form):
    month = a_month(form)
    assert findings(form, month) == []
    assert from_stored(form.line_type, to_stored(month.lines[0])) == month.lines[0]
    assert form.due_date(month.header) == date(2026, 12, 21), "the 20th is a Sunday"


@pytest.mark.parametrize(
    ("form", "fields", "field", "code"),
    [
        (IPS, {"address": "", "email": "", "phone": ""}, "address", 989),
        (IPS, {"birth_date": TOMORROW}, "birth_date", 979),
        (IPS, {"holders": (JointHolder(name="Sample", birth_date=TOMORROW),)}, "holders", 981),
        (IPS, {"holders": (JointHolder(name="Sample", ird_number="123456789"),)}, "holders", None),
        (IPS, {"holders": (JointHolder(),)}, "holders", None),
        (IPS, {"holders": (JointHolder(name="Sample"),) * 501}, "holders", None),
        (IPS, {"more_income": tuple(TaxedIncome(gross=n) for n in range(10))}, "more_income", None),
        (IPS, {"ird_number": "123456789"}, "ird_number", 22),
        (DWT, {"account": "x" * 31}, "account", None),
        (DWT, {"paid": date(2026, 12, 1)}, "paid", 971),
        (DWT, {"declared": date(2026, 11, 16)}, "paid", 971),
        (DWT, {"paid": None}, "paid", 972),
        (DWT, {"declared": date(2015, 12, 31)}, "declared", 973),
        (DWT, {"declared": None}, "declared", 974),
        (DWT, {"shares": None}, "shares", 976),
        (DWT, {"australian": True}, "exchange_rate", 982),
        (DWT, {"australian": True, "exchange_rate": 100_0001}, "exchange_rate", 996),
        (RWT, {"income_type": "NRINT"}, "income_type", 988),
        (RWT, {"credit_ratio": 28_00}, "credit_ratio", 101),
        (RWT, {"income_type": "MAORI"}, "imputation_credits", 101),
        (NRT, {"country": "ZZ"}, "country", 984),
        (NRT, {"more_income": (NrtIncome(income_type="NRDIV", australian=True),)}, "more_income", 982),
    ],
)
def test_each_of_irs_rules_is_found_before_sending(form, fields, field, code):
    assert findings(form, a_month(form, [account(form, **fields)])) == [(field, code, True)]


def test_dividend_details_need_a_dividend_in_any_block():
    interest = NrtIncome(**INTEREST)
    without = account(NRT).with_incomes([interest])
    assert {(f, code) for f, code, _ in findings(NRT, a_month(NRT, [without]))} == {
        (name, 975) for name in ("shares", "declared", "paid")
    }
    second = without.with_incomes([interest, NrtIncome(income_type="NRDIV", gross=5_00)])
    assert findings(NRT, a_month(NRT, [second])) == []


def test_a_custodian_may_leave_out_shares_and_the_exchange_rate():
    assert findings(DWT, a_month(DWT, [account(DWT, shares=None, australian=True)], custodian=True)) == []


@pytest.mark.parametrize(
    ("form", "fields", "field"),
    [
        (IPS, {"tax": 33_00}, "tax"),
        (DWT, {"tax": 2000_00}, "tax"),
        (AIL, {"levy": 53_00}, "levy"),
        (AIL, {"zero_rated": 2000_00}, "zero_rated"),
        (NRT, {"country": ""}, "country"),
        (IPS, {"account": "1.23457E+14"}, "account"),
    ],
)
def test_what_ir_takes_but_looks_wrong_is_a_warning(form, fields, field):
    assert findings(form, a_month(form, [account(form, **fields)])) == [(field, None, False)]


def test_the_header_needs_a_month_end_and_a_line():
    assert findings(IPS, a_month(IPS, period_end=date(2026, 11, 29))) == [("period_end", 104, True)]
    assert findings(IPS, a_month(IPS, 0)) == [("", 21, True)]


@given(st.integers(-(10**12), 10**12), st.integers(0, 10**9))
def test_typing_works_out_the_levy_to_the_nearest_cent(gross, zero_rated):
    line = AilLine(gross=gross).typed("zero_rated", f"{zero_rated // 100}.{zero_rated % 100:02}")
    assert abs(line.levy - Fraction(gross - zero_rated, 50)) <= Fraction(1, 2)


def test_a_typed_levy_stands_and_half_a_cent_rounds_up():
    line = AilLine().typed("gross", "0.25")
    assert line.levy == 1
    assert line.typed("levy", "5").typed("name", "Sample").levy == 5_00


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("country", "australia", "AU"),
        ("country", "uk", "GB"),
        ("country", "NA", "NA"),
        ("ird_number", "000-000-000", ""),
        ("income_type", "royalties", "ROYALT"),
        ("rate", "17.5%", 17_50),
        ("exchange_rate", "0.9142", 9142),
    ],
)
def test_values_as_people_type_them(name, text, value):
    line = account(NRT).typed(name, text)
    assert (getattr(line, name), line.unreadable) == (value, ())


def test_totals_include_further_income():
    assert IPS.totals(a_month(IPS, 2).lines) == {"gross": 2400_00, "tax": 702_00}


def test_irs_way_of_showing_a_line_is_no_difference_but_an_amount_is():
    sent = account(NRT).with_incomes([NrtIncome(income_type="COPYRT", gross=5_00), NrtIncome(**INTEREST)])

    def shown(gross):
        royalty = NrtIncome(income_type="ROYALT", gross=gross, rate=0, credit_ratio=0)
        line = account(NRT, country="", holders=sent.holders[::-1])
        return a_month(NRT, [line.with_incomes([NrtIncome(**INTEREST), royalty])])

    assert agree(a_month(NRT, [sent]), shown(5_00))
    assert not identical(a_month(NRT, [sent]), shown(5_00))
    assert not agree(a_month(NRT, [sent]), shown(5_01))


@pytest.mark.parametrize(
    ("lines", "multi_filer", "parts"),
    [(5000, True, [5000]), (10_001, True, [5000, 5000, 1]), (5001, False, [5001])],
)
def test_only_a_multi_filer_is_split(lines, multi_filer, parts):
    month = a_month(IPS, [account(IPS)] * lines, multi_filer=multi_filer)
    assert [len(part.lines) for part in in_parts(month)] == parts
