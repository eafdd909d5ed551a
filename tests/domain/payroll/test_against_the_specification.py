"""IR's steps, written out a second time in Decimal with their own figures, for every year and tax code."""

from datetime import date
from decimal import ROUND_DOWN
from decimal import Decimal as D
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.pay.payday import TAX_CODE
from payday_desktop.domain.payroll.scripted_calculation import answer
from payday_desktop.workflows.pay import rates

BOOK = rates.book(None)
RATES = [D(each) for each in ("0.105", "0.175", "0.30", "0.33", "0.39")]
OLD = ((14_000, 48_000, 70_000, 180_000), ("0", "980", "6980", "9080", "19880"))
NEW = ((15_600, 53_500, 78_100, 180_000), ("0", "1092", "7779.50", "10122.50", "20922.50"))
SECONDARY = ("SB", "S", "SH", "ST", "SA")
FLAT = dict(zip(SECONDARY, RATES, strict=True), NSW=RATES[0], CAE=RATES[1], EDW=RATES[1], ND=D("0.45"))
PAYS = {"WK": 52, "FT": 26, "4W": 13, "MT": 12}


class Year(NamedTuple):
    days: tuple[date, date]
    bands: tuple
    extra_bands: tuple
    levy: str
    cap: int
    most_levy: str
    credit_abates: int
    loan_threshold: int


YEARS = [
    Year((date(2022, 4, 1), date(2023, 3, 31)), OLD, OLD, "0.0146", 136_544, "1993.54", 44_000, 21_268),
    Year((date(2023, 4, 1), date(2024, 3, 31)), OLD, OLD, "0.0153", 139_384, "2132.57", 44_000, 22_828),
    Year((date(2024, 4, 1), date(2024, 7, 30)), OLD, OLD, "0.0160", 142_283, "2276.52", 44_000, 24_128),
    Year((date(2024, 7, 31), date(2025, 3, 31)), NEW, OLD, "0.0160", 142_283, "2276.52", 66_000, 24_128),
    Year((date(2025, 4, 1), date(2026, 3, 31)), NEW, NEW, "0.0167", 152_790, "2551.59", 66_000, 24_128),
    Year((date(2026, 4, 1), date(2027, 3, 31)), NEW, NEW, "0.0175", 156_641, "2741.22", 66_000, 24_128),
]


def dollars(amount):
    return D(amount).quantize(D(1), ROUND_DOWN)


def cents(amount):
    return D(amount).quantize(D("0.01"), ROUND_DOWN)


def band(bands, income):
    return sum(income > limit for limit in bands[0])


def regular_paye(year, code, n, pay, own):
    if code == "STC":
        return cents(dollars(pay) * own)
    if code in FLAT:
        return cents(dollars(pay) * (FLAT[code] + D(year.levy)))
    annual = dollars(pay * n)
    tax = annual * RATES[band(year.bands, annual)] - D(year.bands[1][band(year.bands, annual)])
    levy = D(year.most_levy) if annual >= year.cap else annual * D(year.levy)
    earns_credit = code == "ME" and 24_000 <= annual < year.credit_abates + 4000
    credit = 520 - D("0.13") * max(0, annual - year.credit_abates) if earns_credit else 0
    return cents(cents((tax + levy - credit) / 52) * 52 / n)


def extra_paye(year, code, liable, free, base, own):
    if code == "STC":
        return cents(liable * own + free * (own - D(year.levy)))
    if code in ("ND", "NSW"):
        return cents((liable + free) * FLAT[code] + liable * D(year.levy))
    if code in SECONDARY[1:]:
        base += year.extra_bands[0][SECONDARY.index(code) - 1] + 1
    rate = RATES[band(year.extra_bands, dollars(base + liable + free))]
    return cents((liable + free) * rate + min(liable, max(0, year.cap - base)) * D(year.levy))


def expected(year, tax_code, n, pay, liable, free, base, own):
    code, total = tax_code.removesuffix("SL"), pay + liable + free
    if code == "WT":
        return {"paye": cents(total * own), "not_liable_for_levy": total, "kiwisaver_employee": 0, "esct": 0}
    threshold = 0 if code in SECONDARY or not pay else cents(D(year.loan_threshold) / n)
    over = max(0, dollars(total) - threshold) if tax_code.endswith("SL") else 0
    earnings = 0 if code == "NSW" else pay + liable
    employer = cents(earnings * D("0.035"))
    esct = cents(dollars(employer) * D("0.175"))
    figures = {
        "paye": regular_paye(year, code, n, pay, own) + extra_paye(year, code, liable, free, base, own),
        "not_liable_for_levy": free,
        "student_loan": cents(over * D("0.12")),
        "slcir": cents(over * D("0.05")),
        "kiwisaver_employee": cents(earnings * D("0.04")),
        "kiwisaver_employer_net": employer - esct,
        "esct": esct,
    }
    if total == pay and pay * n <= year.cap:
        tax = max(0, figures["paye"] - cents(pay * D(year.levy)))
        figures["donation_credit"] = min(D("259.99"), tax)
        figures["child_support"] = min(400, cents(D("0.4") * (pay - tax)))
    return figures


def compare(year, day, code, frequency, pay, liable=D(0), free=D(0), base=D(0)):
    inputs = {
        "regular_pay": pay,
        "extra_pay": liable,
        "extra_pay_no_levy": free,
        "annualised_income": base,
        "tax_percent": "22.5",
        "slcir_percent": 5,
        "kiwisaver_employee_percent": 4,
        "kiwisaver_employer_percent": "3.5",
        "esct_percent": "17.5",
        "donation": 780,
        "child_support_notice": 400,
    }
    got = answer({"pay_date": str(day), "tax_code": code, "frequency": frequency, "inputs": inputs}, BOOK)
    wanted = expected(year, code, PAYS[frequency], pay, liable, free, base, D("0.225"))
    assert {name: D(got[name]) for name in wanted} == wanted, (code, frequency, inputs)


each_year = pytest.mark.parametrize("year", YEARS, ids=lambda year: str(year.days[0]))


def amounts(most):
    return st.integers(0, most * 100).map(lambda whole: D(whole) / 100)


@each_year
def test_every_code_at_the_edge_of_every_band(year):
    edges = {*year.bands[0], *year.extra_bands[0], year.cap, year.loan_threshold}
    edges |= {24_000, year.credit_abates, year.credit_abates + 4000}
    for yearly in (edge + step for edge in edges for step in (0, 1)):
        for code in TAX_CODE.options:
            compare(year, year.days[0], code, "WK", D(500), D("1000.99"), base=D(yearly - 1000))
        for frequency, n in PAYS.items():
            for code in ("MSL", "ME"):
                for pay in (cents(D(yearly) / n), cents(D(yearly) / n) + D("0.01")):
                    compare(year, year.days[1], code, frequency, pay)


@each_year
@settings(max_examples=25)
@given(st.sampled_from(list(PAYS)), amounts(20_000), amounts(60_000), amounts(60_000), amounts(220_000))
def test_every_code_on_any_pay(year, frequency, pay, liable, free, base):
    for code in TAX_CODE.options:
        compare(year, year.days[0], code, frequency, pay)
        compare(year, year.days[1], code, frequency, pay, liable, free, base)
