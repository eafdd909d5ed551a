"""Each of IR's rules for a payday that can be known before sending it."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from payday_desktop.domain.pay.payday_form import MOST_LINES, PAYDAY
from payday_desktop.domain.submission.forms import Assistant, Checker
from payday_desktop.domain.values.money import MOST_CENTS
from payday_desktop.workflows.submission import filing
from tests.support.office import FRIDAY, a_payday, draft_payday, file_one, pay_line

CHECKER = Checker(PAYDAY, Assistant(), FRIDAY)
CONTRACTOR = {"tax_code": "WT", "not_liable_for_levy": "500"}

# What is typed, then the one field in error, IR's code and words of the message.
LINE_ERRORS = [
    ({"ird_number": "049091851"}, "ird_number", 134, "check digit"),
    ({"ird_number": "12345"}, "ird_number", 134, "8 or 9 digits"),
    ({"ird_number": ""}, "ird_number", 134, "needed"),
    ({"ird_number": "0"}, "tax_code", 101, "must be ND"),
    ({"name": " "}, "name", None, "needed"),
    ({"name": "x" * 256}, "name", None, "256 characters to 255"),
    ({"name": "a\x01"}, "name", None, "control character"),
    *(({"tax_code": code}, "tax_code", 171, "Choose from") for code in ("ESS", "SLCIR", "SLBOR", "X")),
    ({"frequency": "BP"}, "frequency", 174, "Choose from"),
    ({"child_support_code": "Z"}, "child_support_code", None, "Choose from"),
    ({"period_start": ""}, "period_start", None, "needed"),
    ({"period_end": "10/12/2026"}, "period_end", 163, "before it starts"),
    ({"gross": "-0.01"}, "gross", None, "negative"),
    ({"hours": "-1"}, "hours", None, "negative"),
    ({"gross": "500.005"}, "gross", None, "decimal places"),
    ({"paye": "500.01"}, "paye", 101, "$500.00"),
    ({"child_support": "500.01"}, "child_support", 101, "$500.00"),
    ({"not_liable_for_levy": "500.01"}, "not_liable_for_levy", 101, "$500.00"),
    ({"tax_code": "M SL", "student_loan": "500.01"}, "student_loan", 101, "$500.00"),
    ({"student_loan": "1"}, "student_loan", 101, "ending in SL"),
    ({"prior_gross": "-500.01"}, "prior_gross", 200, "$500.00"),
    ({"prior_paye": "-75.26"}, "prior_paye", 200, "$75.25"),
    ({"tax_code": "WT"}, "not_liable_for_levy", 101, "$500.00"),
    (CONTRACTOR | {"kiwisaver_employee": "1"}, "kiwisaver_employee", 101, "WT"),
    (CONTRACTOR | {"kiwisaver_employer_net": "1"}, "kiwisaver_employer_net", 101, "WT"),
]


def typed(record, texts):
    for name, text in texts.items():
        record = record.typed(name, text)
    return record


@pytest.mark.parametrize(("texts", "field", "code", "words"), LINE_ERRORS)
def test_a_line_error(texts, field, code, words):
    line = typed(pay_line(position=3, source_row=9), texts)
    (found,) = CHECKER.line(line, a_payday().header)
    assert (found.is_error, found.field, found.code, found.position, found.row) == (True, field, code, 3, 9)
    assert words in found.message


@pytest.mark.parametrize(
    "texts",
    [
        {"ird_number": "0", "tax_code": "ND"},
        CONTRACTOR | {"ird_number": "000-000-000"},
        {"period_end": "11/12/2026"},
        {"paye": "500"},
        {"prior_gross": "-500", "prior_paye": "-75.25"},
        {"tax_code": "STC", "student_loan": "1"},
        {"gross": "0", "share_benefit": "500", "not_liable_for_levy": "500"},
        {"name": "ā" * 255},
    ],
)
def test_the_edge_of_each_rule_is_allowed(texts):
    assert CHECKER.everything(a_payday([typed(pay_line(), texts)], day=date(2027, 2, 18))) == []


@pytest.mark.parametrize(
    ("texts", "field", "code"),
    [
        ({"pay_date": ""}, "pay_date", None),
        ({"pay_date": "19/2/2027"}, "pay_date", 164),
        ({"nil": "yes"}, "nil", 101),
        ({"intermediary": "049091851"}, "intermediary", 22),
        ({"contact_name": "x" * 21}, "contact_name", None),
        ({"contact_phone": "123"}, "contact_phone", None),
        ({"contact_phone": "1" * 13}, "contact_phone", None),
        ({"contact_email": "clerk@example"}, "contact_email", None),
    ],
)
def test_a_header_error(texts, field, code):
    (found,) = CHECKER.header(typed(a_payday().header, texts), 2)
    assert (found.is_error, found.field, found.code) == (True, field, code)


def test_errors_of_the_whole():
    def codes(payday):
        return [each.code for each in CHECKER.everything(payday) if each.is_error]

    assert codes(a_payday(0)) == []
    assert codes(a_payday(0, nil=False)) == [136]
    assert codes(a_payday([pay_line(1, gross=MOST_CENTS), pay_line(2)])) == [21]
    assert codes(a_payday([pay_line(donation_credit=75_26)])) == [21]
    assert [each.code for each in CHECKER.header(a_payday().header, MOST_LINES + 1)] == [21]


@pytest.mark.parametrize(
    ("lines", "field"),
    [
        ([pay_line(), pay_line()], "name"),
        ([pay_line(share_benefit=1)], "not_liable_for_levy"),
        ([pay_line(family_tax_credit=1)], "family_tax_credit"),
        ([pay_line(employment_start=FRIDAY, employment_finish=date(2026, 1, 1))], "employment_finish"),
    ],
)
def test_a_warning(lines, field):
    assert [(each.is_error, each.field) for each in CHECKER.everything(a_payday(lines))] == [(False, field)]


def test_all_mistakes_are_found_at_once():
    line = replace(pay_line(), ird_number="049091851", paye=600_00, period_end=date(2020, 1, 1))
    assert sorted(each.code for each in CHECKER.everything(a_payday([line], nil=True))) == [
        101,
        101,
        134,
        163,
    ]


@pytest.mark.parametrize(
    ("line", "header", "code"),
    [
        ({"ird_number": "049091851"}, {}, 134),
        ({"period_end": date(2020, 1, 1)}, {}, 163),
        ({"tax_code": "X"}, {}, 171),
        ({"frequency": "BP"}, {}, 174),
        ({"prior_gross": -500_01}, {}, 200),
        ({}, {"day": FRIDAY + timedelta(days=63)}, 164),
        ({}, {"intermediary": "049091851"}, 22),
        (None, {"nil": False}, 136),
    ],
)
def test_a_finding_names_the_code_the_gateway_would_give(
    desk, employer, clerk, monkeypatch, line, header, code
):
    lines = [] if line is None else [pay_line(**line)]
    assert [each.code for each in CHECKER.everything(a_payday(lines, **header))] == [code]
    monkeypatch.setattr(filing, "_require_no_errors", lambda *_, **__: None)
    assert f"IR code {code}:" in file_one(desk, draft_payday(desk, employer, lines, **header), clerk).message
