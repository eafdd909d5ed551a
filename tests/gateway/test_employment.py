from dataclasses import replace
from datetime import date

import pytest
from lxml import etree

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.staff.told_to_ir import EmployeeChange, Ledger, Step, plan
from payday_desktop.gateway import employment, soap
from payday_desktop.gateway.employment import EMPLOYMENT
from payday_desktop.gateway.replies import read_reply
from payday_desktop.gateway.services import Software
from tests.support.ir_schemas import nesting, validate
from tests.support.office import EMPLOYER_IRD, FRIDAY
from tests.support.staff import OPT_OUT, person

SOFTWARE, EMPLOYER = Software("Provider", "Platform"), Employer(ird=EMPLOYER_IRD)


def only_request(employee, told=None):
    ledger = Ledger(told)
    (change,) = plan(employee, ledger)
    return employment.request(SOFTWARE, EMPLOYER, ledger, change)


def found(payload, name):
    return etree.fromstring(payload).findtext(f".//{{*}}{name}")


@pytest.mark.parametrize(
    ("told", "now", "operation", "eligibility", "status", "opted_out"),
    [
        (None, {"kiwisaver": "AE"}, "Create", "NE", "AE", None),
        (None, {"kiwisaver": "AK"}, "Create", "NE", "AK", None),
        (None, {"kiwisaver": "OK"}, "Create", "NE", "OK", None),
        (None, {"kiwisaver": "NK"}, "Create", "NE", "NK", None),
        (None, {"kiwisaver": "CT"}, "Create", "NE", "CT", None),
        ({"kiwisaver": "CT"}, {"kiwisaver": "EA"}, "Update", "EA", None, None),
        ({"kiwisaver": "NK"}, {"kiwisaver": "EE"}, "Update", "EE", None, None),
        ({}, OPT_OUT, "Update", None, None, "true"),
        ({}, {"last_name": "Other"}, "Update", None, None, None),
        (OPT_OUT, OPT_OUT | {"last_name": "Other"}, "Update", None, None, None),
        ({"kiwisaver": "EE"}, {"kiwisaver": "EE", "last_name": "Other"}, "Update", None, None, None),
    ],
)
def test_each_kiwisaver_scenario(ir, told, now, operation, eligibility, status, opted_out):
    sent, payload = only_request(person(**now), None if told is None else person(**told))
    validate(ir, payload)
    names = ("employeeKiwiSaverEligibility", "kiwiSaverStatus", "optedOut")
    assert (sent, *(found(payload, name) for name in names)) == (operation, eligibility, status, opted_out)
    assert (found(payload, "bank") is not None) == bool(opted_out)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (
            {"street": "2/14A Ōtaki Rd", "suburb": "Te Aro"},
            {"streetNumber": "14A", "streetName": "Ōtaki Rd, Te Aro"},
        ),
        ({"unit": "Flat 3"}, {"type": "Flat", "number": "3"}),
        ({"street": "PO Box 12"}, {"freeFormAddress": "PO Box 12, Wellington 6011"}),
        ({"country": "AUS", "state": "NSW", "city": "Sydney"}, {"stateProvince": "NSW", "country": "AUS"}),
        (
            {"country": "FJI", "city": "Suva", "post_code": ""},
            {"freeFormAddress": "1 Sample Street, Suva, Fiji"},
        ),
        ({"mobile": "+64 21 555 1234 ext. 5"}, {"areaCode": "21", "number": "5551234", "extension": "5"}),
        (
            {"first_name": "<A> & B", "exempt_income": "HPT"},
            {"nameFirst": "<A> & B", "employeeExemptIncome": "HPT"},
        ),
    ],
)
def test_details_reach_the_wire_in_irs_shape(ir, fields, expected):
    _, payload = only_request(person(**fields))
    validate(ir, payload)
    assert {name: found(payload, name) for name in expected} == expected


def test_a_late_opt_out_to_a_credit_union(ir):
    late = OPT_OUT | {"bank_reference": "77", "late_reason": "OTHR", "other_late_reason": "Overseas"}
    _, payload = only_request(person(**late), person())
    validate(ir, payload)
    names = ("account", "suffix", "referenceNumber", "lateOptOutReason")
    assert [found(payload, name) for name in names] == ["00068389", "0000", "000000000077", "OTHR"]


def test_every_operation_is_valid_and_nested_like_irs(ir):
    told = Ledger(person())
    requests = [
        only_request(person()),
        employment.request(SOFTWARE, EMPLOYER, told, EmployeeChange(Step.WITHDRAW, person())),
        only_request(replace(person(), finish_date=FRIDAY), person()),
        ("RetrieveList", employment.list_request(SOFTWARE, EMPLOYER)),
    ]
    for operation, payload in requests:
        ours = soap.prepare("http://127.0.0.1", EMPLOYMENT, operation, payload).body
        theirs = (ir / f"samples/employment-v2/body-employment-{operation.lower()}-request.xml").read_bytes()
        validate(ir, ours)
        assert nesting(ours) == nesting(theirs)
        assert found(ours, "Action") == found(theirs, "Action").strip()
    # IR publishes no sample of Event, so its WSDL is the witness.
    payload = employment.event_request(SOFTWARE, EMPLOYER, FRIDAY, FRIDAY, "CSDEDS")
    ours = soap.prepare("http://127.0.0.1", EMPLOYMENT, "Event", payload).body
    validate(ir, ours)
    wsdl = etree.parse(ir / "schemas/EmploymentV2DevWsdl.wsdl")
    for tag in map(etree.QName, nesting(ours)[1:-1]):
        assert wsdl.xpath("//*[@targetNamespace=$ns]//*[@name=$name]", ns=tag.namespace, name=tag.localname)


def test_we_read_all_of_irs_sample_replies(ir):
    replies = {
        path.stem.removeprefix("body-employment-"): read_reply(EMPLOYMENT, path.read_bytes())
        for path in (ir / "samples/employment-v2").glob("*response*")
    }
    assert len(replies) == 11
    assert sorted(code for reply in replies.values() for code in reply.codes) == [4, 4, 111, 115, 117, 118]
    assert all(bool(reply.codes) == ("error" in name) for name, reply in replies.items())
    (one,) = employment.read_list(replies["retrievelist-response"])
    assert (len(one.tax_codes), one.start_date, bool(one.first_name and one.ei_name)) == (
        2,
        date(2005, 7, 20),
        True,
    )
    many = replies["retrievelist-multiple-response"]
    assert len(employment.read_list(many)) == many.raw.count(b"<employee>")


@pytest.mark.parametrize("wrapped", ["<events>{}</events>", "{}"])
def test_events_are_read_wrapped_or_not_and_odd_values_are_kept_as_received(wrapped):
    events = """<event><eventID>1</eventID><type>KSECRCHG</type><startDate>2026-12-01</startDate>
        <stopDate>9999-12-31</stopDate><later/><expectedDeductionRate>0.0350</expectedDeductionRate></event>
        <event><eventID>2</eventID><type>NEWTYPE</type><expectedDeductionRate>4</expectedDeductionRate></event>"""
    body = f"<r><statusMessage><statusCode>0</statusCode></statusMessage>{wrapped.format(events)}</r>"
    known, unknown = employment.read_events(read_reply(EMPLOYMENT, body.encode()))
    assert (known.rate, known.stop) == (350, None)
    assert "NEWTYPE" in unknown.sentence
    assert (unknown.rate, unknown.shown("rate")) == (None, "4")
