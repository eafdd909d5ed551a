from datetime import timedelta

import pytest

from payday_desktop.domain.staff.told_to_ir import EmployeeChange, Ledger, Step
from payday_desktop.gateway import employment
from tests.support.ir_schemas import nesting, validate
from tests.support.office import FRIDAY, ird_number
from tests.support.staff import OPT_OUT, jobs, person


@pytest.fixture
def connection(desk, employer, clerk):
    return desk.connection(employer, clerk)


@pytest.fixture
def call(connection, employer):
    """Makes one change, after swapping `old` for `new` in the payload."""

    def called(step, old="", new="", **fields):
        ledger = Ledger(None if step == Step.START else person())
        operation, payload = employment.request(
            connection.software, employer, ledger, EmployeeChange(step, person(**fields))
        )
        assert old.encode() in payload
        return connection.ask(employment.EMPLOYMENT, operation, payload.replace(old.encode(), new.encode()))

    return called


def test_each_rule_has_its_code_and_changes_nothing(call, gateway):
    call(Step.START)
    before = jobs(gateway)
    eligible = "<employeeKiwiSaverEligibility>EE</employeeKiwiSaverEligibility><optedOut>"
    refusals = {
        (101,): call(Step.UPDATE, "Sample Person 1<", "Nobody<"),
        (106,): call(Step.START),
        (107,): call(Step.LEAVE, finish_date=FRIDAY - timedelta(days=99)),
        (108,): call(Step.UPDATE, tax_codes=("XX",)),
        (109,): call(Step.UPDATE, tax_codes=("M", "MSL")),
        (110,): call(Step.OPT_OUT, "<optedOut>", eligible, **OPT_OUT),
        (113,): call(Step.OPT_OUT, **OPT_OUT | {"opt_out_signed": None}),
        (115, 116, 117, 135): call(
            Step.OPT_OUT, "<optedOut>true", "<optedOut>false", **OPT_OUT, late_reason="INFO"
        ),
        (121,): call(Step.START, ird_number="123456789"),
        (130, 131): call(Step.START, kiwisaver="XX", exempt_income="XXX"),
        (132,): call(Step.OPT_OUT, **OPT_OUT, late_reason="XXXX"),
        (133,): call(Step.OPT_OUT, **OPT_OUT, late_reason="OTHR"),
        (136,): call(Step.ENROL, kiwisaver="XX"),
        (137,): call(Step.UPDATE, tax_codes=("SLCIR",)),
        (140,): call(Step.UPDATE, birth_date=FRIDAY + timedelta(days=1)),
        (141,): call(Step.START, ird_number="000000000"),
        (146,): call(Step.START, "<kiwiSaverStatus>AE</kiwiSaverStatus>", ird_number=ird_number(2)),
    }
    assert [reply.codes for reply in refusals.values()] == list(refusals)
    assert jobs(gateway) == before


def test_an_update_erases_what_it_leaves_out(call, gateway):
    call(Step.START)
    call(Step.UPDATE, email="")
    assert "employeeEmailAddress" not in jobs(gateway)[0].details


def test_questions_are_refused_with_irs_codes(connection, employer):
    software, tomorrow = connection.software, FRIDAY + timedelta(days=1)
    asked = [
        ("RetrieveList", employment.list_request(software, employer)),
        ("Event", employment.event_request(software, employer, FRIDAY, None, "NOTHING")),
        ("Event", employment.event_request(software, employer, FRIDAY, FRIDAY - timedelta(days=1))),
        ("Event", employment.event_request(software, employer, tomorrow, None)),
    ]
    assert [connection.ask(employment.EMPLOYMENT, *each).codes for each in asked] == [
        (104,),
        (143,),
        (144,),
        (145,),
    ]


def test_replies_are_valid_under_irs_schema_and_nested_like_its_samples(call, connection, employer, ir):
    replies = {
        "create": call(Step.START),
        "update": call(Step.UPDATE),
        "terminate": call(Step.LEAVE, finish_date=FRIDAY),
        "retrievelist": connection.ask(
            employment.EMPLOYMENT, "RetrieveList", employment.list_request(connection.software, employer)
        ),
    }
    for name, reply in replies.items():
        validate(ir, reply.raw)
        assert nesting(reply.raw) == nesting(
            (ir / f"samples/employment-v2/body-employment-{name}-response.xml").read_bytes()
        )
    payload = employment.event_request(connection.software, employer, FRIDAY, None)
    events = connection.ask(employment.EMPLOYMENT, "Event", payload)
    validate(ir, events.raw)
    assert [notice.type for notice in employment.read_events(events)] == ["TAXCODECHG"]
