from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.employee_checks import check_employee
from payday_desktop.domain.staff.matching import EmployeeIndex
from payday_desktop.domain.staff.notices import NOTICE_TYPES, Notice
from payday_desktop.domain.staff.told_to_ir import Ledger, Status, StoredEmployee
from payday_desktop.domain.values.records import fields_of, from_stored, to_stored
from tests.support.office import FRIDAY, ird_number
from tests.support.staff import OPT_OUT, person

ZEROS = "000000000"


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("mobile", "021 555 1234", "+64 21 555 1234"),
        ("mobile", "(021) 555-1234", "+64 21 555 1234"),
        ("mobile", "215551234", "+64 21 555 1234"),
        ("mobile", "+64 (0)21 555 1234", "+64 21 555 1234"),
        ("day_phone", "04.890.7781 x12", "+64 4 890 7781 ext. 12"),
        ("day_phone", "0061 2 9374 4000", "+61 2 9374 4000"),
        ("tax_codes", "m sl", ("MSL",)),
        ("tax_codes", "ME SL / wt, s-sl", ("MESL", "WT", "SSL")),
        ("bank_account", "01 902 68389 0", "01-0902-0068389-000"),
        ("bank_account", "010902006838900", "01-0902-0068389-000"),
        ("bank_account", "01-0902-00068389-0000", "01-0902-0068389-000"),
        ("country", "australia", "AUS"),
        ("country", "UK", "GBR"),
        ("title", "Professor", "Prof"),
    ],
)
def test_usual_ways_of_typing_read_the_same(name, typed, value):
    employee = Employee().typed(name, typed)
    assert getattr(employee, name) == value
    assert getattr(Employee().typed(name, employee.shown(name)), name) == value


@given(
    st.sampled_from(list(fields_of(Employee))), st.text(max_size=24) | st.text("0123456789 +-x", max_size=20)
)
def test_anything_typed_is_kept_and_checked_without_failing(name, text):
    employee = person(**OPT_OUT).typed(name, text)
    assert all(finding.message for finding in check_employee(employee, FRIDAY))
    assert from_stored(Employee, to_stored(employee)) == employee


@pytest.mark.parametrize(
    ("fields", "field", "code"),
    [
        ({"ird_number": "123456789"}, "ird_number", 121),
        ({"finish_date": date(2020, 1, 1)}, "finish_date", 107),
        ({"tax_codes": ("ESS",)}, "tax_codes", 108),
        ({"tax_codes": ("S", "SB", "SH", "ST", "WT")}, "tax_codes", 108),
        ({"tax_codes": ("M", "MESL")}, "tax_codes", 109),
        ({"ird_number": ZEROS}, "tax_codes", 141),
        ({"birth_date": date(2030, 1, 1)}, "birth_date", 140),
        ({"earlier_finish": FRIDAY}, "start_date", 124),
        ({"kiwisaver": "XX"}, "kiwisaver", 130),
        ({"exempt_income": "XXX"}, "exempt_income", 131),
        ({"post_code": "601"}, "post_code", None),
        ({"bank_account": OPT_OUT["bank_account"]}, "opted_out", 115),
        ({"late_reason": "INFO"}, "opted_out", 135),
        (OPT_OUT | {"bank_account": ""}, "bank_account", 111),
        (OPT_OUT | {"bank_account": "01-0902-0068388-000"}, "bank_account", 111),
        (OPT_OUT | {"account_holder": ""}, "account_holder", 112),
        (OPT_OUT | {"opt_out_signed": None}, "opt_out_signed", 113),
        (OPT_OUT | {"late_reason": "OTHR"}, "other_late_reason", 133),
        (OPT_OUT | {"mobile": "+61 2 9374 4000"}, "mobile", None),
    ],
)
def test_each_rule_is_one_error_on_its_field(fields, field, code):
    errors = [each for each in check_employee(person(**fields), FRIDAY) if each.is_error]
    assert [(each.field, each.code) for each in errors] == [(field, code)]


@pytest.mark.parametrize(
    ("days", "fields"), [(12, ["opt_out_signed"]), (13, []), (56, []), (57, ["late_reason"])]
)
def test_an_early_or_late_opt_out_is_only_a_warning(days, fields):
    employee = person(**OPT_OUT, start_date=date.fromordinal(OPT_OUT["opt_out_signed"].toordinal() - days))
    assert [(each.field, each.is_error) for each in check_employee(employee, FRIDAY)] == [
        (name, False) for name in fields
    ]


EDITS = [
    {"last_name": "Other"},
    {"ird_number": ird_number(2)},
    {"kiwisaver": "EA"},
    {"kiwisaver": "EE"},
    {"finish_date": FRIDAY},
    {"finish_date": None},
    {"earlier_finish": FRIDAY, "start_date": date(2027, 1, 1), "finish_date": None},
    OPT_OUT,
]


@given(st.lists(st.tuples(st.sampled_from(EDITS), st.integers(0, 4))))
def test_whatever_is_edited_and_however_much_was_sent_the_plan_runs_down(history):
    stored = StoredEmployee(1, 1, person(), Ledger())
    for fields, requests in [*history, ({}, 6)]:
        stored = replace(stored, employee=replace(stored.employee, **fields))
        for _ in range(requests):
            if planned := stored.changes:
                stored = stored.accepting(planned[0])
                assert stored.changes == planned[1:]
    assert stored.status == Status.UP_TO_DATE
    assert stored.ledger.told.finish_date == stored.employee.finish_date


@pytest.mark.parametrize(
    ("ours", "theirs", "same"),
    [
        ({}, {"last_name": "Married", "ei_name": "Sample Married"}, True),
        ({}, {"first_name": "", "last_name": "", "ei_name": "PERSON 1, Sample"}, True),
        ({}, {"first_name": "Other", "ei_name": "Other Person 1"}, False),
        ({}, {"ird_number": ird_number(2)}, False),
        ({"ird_number": ZEROS}, {}, True),
        ({"ird_number": ZEROS}, {"ird_number": ZEROS, "start_date": FRIDAY}, False),
        ({"ird_number": ZEROS}, {"ird_number": ZEROS, "last_name": "Else", "ei_name": "Sample Else"}, False),
    ],
)
def test_matching_allows_for_changes_but_merges_no_strangers(ours, theirs, same):
    assert bool(EmployeeIndex([person(**ours)]).find(person(**theirs))) == same


def test_every_type_of_notice_has_words_with_or_without_its_figures():
    assert len(NOTICE_TYPES) == 22
    for kind in NOTICE_TYPES:
        assert kind not in Notice(type=kind).sentence
        assert "{" not in Notice(type=kind, start=FRIDAY, rate=400, amount=100).sentence
    notice = Notice(type="TAXCODECHG", current_code="M", code="ME", pay_date=date(2027, 1, 12))
    assert notice.sentence == "Change this employee's tax code from M to ME from 12 Jan 2027."
