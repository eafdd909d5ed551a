import csv
from dataclasses import replace
from datetime import date

import pytest

from payday_desktop.domain.pay.payday import PaydayHeader, PayLine
from payday_desktop.domain.values.records import fields_of
from payday_desktop.workflows.pay import pay_calculation
from tests.support.office import FRIDAY, pay_line

CHECKS = pay_calculation.file_checks(None)
# A last pay that holds a lump sum.
NOT_REGULAR = {191}


@pytest.fixture
def casebook(ir):
    """Each line of IR's upload file, with its header."""
    text = (ir / "upload-files" / "casebook-upload-july-2024.csv").read_text(encoding="latin-1")
    fields = [field for field in fields_of(PayLine).values() if field.column]
    lines = []
    for row, cells in enumerate(csv.reader(text.splitlines()), 1):
        if cells[0] == "HEI2":
            header = PaydayHeader(pay_date=date.fromisoformat(cells[2]))
            continue
        given = [(field, cells[field.column - 1]) for field in fields if cells[field.column - 1]]
        values = {f.name: int(cell) if f.kind.numeric else f.kind.parse(cell) for f, cell in given}
        lines.append((PayLine(source_row=row, **values), header))
    return lines


def test_irs_casebook_raises_no_warning(casebook):
    assert len(casebook) == 308
    assert [line.source_row for line, header in casebook if list(CHECKS.check_line(line, header))] == []


@pytest.mark.parametrize("by", [100, -100])
def test_paye_moved_by_a_dollar_is_caught(casebook, by):
    missed = {
        line.source_row
        for line, header in casebook
        if "paye"
        not in [each.field for each in CHECKS.check_line(replace(line, paye=line.paye + by), header)]
    }
    assert missed == NOT_REGULAR


def found(**fields):
    return {
        each.field: each.message
        for each in CHECKS.check_line(pay_line(**fields), PaydayHeader(pay_date=FRIDAY))
    }


EMPLOYERS_PART = {"kiwisaver_employer_net": 14_53, "esct": 2_97}


@pytest.mark.parametrize(
    ("fields", "field", "expected"),
    [
        ({"paye": 75_27}, "paye", "$75.25"),
        ({"tax_code": "MSL"}, "student_loan", "$4.32"),
        ({"kiwisaver_employee": 15_00, **EMPLOYERS_PART}, "kiwisaver_employee", "$17.50"),
        ({"kiwisaver_employee": 20_50, **EMPLOYERS_PART}, "kiwisaver_employee", "$20.00"),
        ({"kiwisaver_employee": 17_50}, "kiwisaver_employer_net", "no employer contribution"),
        ({"tax_code": "NSW", "paye": 61_25, "kiwisaver_employee": 17_50}, "kiwisaver_employee", "NSW"),
        ({"kiwisaver_employer_net": 14_00, "esct": 3_50}, "esct", "$2.97"),
        (
            {"kiwisaver_employee": 17_50, "kiwisaver_employer_net": 12_38, "esct": 2_62},
            "kiwisaver_employer_net",
            "$17.50",
        ),
        ({"child_support": 200_00}, "child_support", "$173.40"),
        ({"donation_credit": 70_00}, "donation_credit", "$66.50"),
    ],
)
def test_a_wrong_figure_is_given_its_expected_amount(fields, field, expected):
    warnings = found(**fields)
    assert list(warnings) == [field]
    assert expected in warnings[field]


@pytest.mark.parametrize(
    "fields",
    [
        {"paye": 75_26},
        {"paye": 1_00, "tax_code": "STC"},
        {"paye": 1_00, "tax_code": "WT"},
        {"paye": 1_00, "frequency": "HM"},
        {"paye": 90_00, "lump_sum_low_rate": True},
        {"paye": 90_00, "not_liable_for_levy": 100_00},
        {"paye": 90_00, "extra_pay": 100_00},
        {"paye": 90_00, "employment_finish": FRIDAY},
        {"paye": 173_75},  # The whole pay is a bonus, taxed at 33%.
        {"tax_code": "MSL", "student_loan": 2_16},  # A special rate of 6%.
    ],
)
def test_quiet_where_the_line_does_not_hold_enough_to_know(fields):
    assert found(**fields) == {}
