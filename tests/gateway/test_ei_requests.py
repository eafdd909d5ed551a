"""What we send for a payday, as it arrives at the gateway, against IR's schemas and samples."""

from dataclasses import replace
from datetime import date

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.returns import Reason, State
from payday_desktop.domain.values.money import LEAST_CENTS, MOST_CENTS
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.form_wire import Account
from payday_desktop.gateway.services import Software
from payday_desktop.workflows.submission import corrections, filing, returns, returns_at_ir
from tests.support.ir_schemas import nesting, payload_of, validate
from tests.support.office import (
    EMPLOYER_IRD,
    FRIDAY,
    a_payday,
    add_employer,
    draft_payday,
    file_one,
    ird_number,
    pay_line,
)

ACCOUNT = Account(Software("Provider", "Platform"), Employer(name="Sample Works", ird=EMPLOYER_IRD))
SAMPLES = {
    "File": "body-ei-returnfile-request.xml",
    "RetrieveStatus": "body-ei-returnstatus-request.xml",
    "RetrieveReturn": "body-ei-retrievereturn-request.xml",
    "Prepop": "body-ei-returnprepop-request.xml",
}
EVERY_FIELD = pay_line(
    tax_code="MSL",
    employment_start=date(2020, 2, 29),
    employment_finish=FRIDAY,
    lump_sum_low_rate=True,
    child_support_code="P",
    hours=37_50,
    gross=2000_01,
    not_liable_for_levy=100_02,
    paye=400_03,
    child_support=50_04,
    student_loan=60_05,
    kiwisaver_employer_net=40_06,
    kiwisaver_employee=70_07,
    share_benefit=100_00,
    slcir=10_08,
    slbor=20_09,
    donation_credit=3_10,
    esct=17_11,
    family_tax_credit=5_12,
    prior_gross=-30_13,
    prior_paye=-4_14,
)


@pytest.fixture
def last(ir, gateway):
    """Checks every request so far, and gives the leaves of the last one of an operation."""

    def check(operation="File"):
        for request in gateway.requests:
            sample = (ir / "samples" / "ei-v2" / SAMPLES[request.operation]).read_bytes()
            validate(ir, request.body)
            assert nesting(request.body) == nesting(sample)
            assert actions(request.body) == actions(sample)
        body = [each.body for each in gateway.requests if each.operation == operation][-1]
        found = {}
        for leaf in payload_of(body).iter():
            found.setdefault(etree.QName(leaf).localname, []).append(leaf.text or "")
        return {name: "|".join(texts) for name, texts in found.items()}

    return check


def actions(envelope):
    return [(each.tag, each.text.strip()) for each in etree.fromstring(envelope).iter("{*}Action")]


def test_an_original_has_every_field_and_total(desk, employer, clerk, last):
    assert file_one(desk, draft_payday(desk, employer, [EVERY_FIELD]), clerk).filed
    amounts = {
        ("grossEarnings", "totalGrossEarnings"): "2000.01",
        ("earningsNotLiableACC", "totalEarningsNotLiableACC"): "100.02",
        ("payeSchedularTaxDeductions", "totalPAYESchedularTaxDeductions"): "400.03",
        ("childSupportDeductions", "totalChildSupportDeductions"): "50.04",
        ("studentLoansDeductions", "totalStudentLoansDeductions"): "60.05",
        ("kiwisaverEmployerContributions", "totalKiwisaverEmployerContributions"): "40.06",
        ("kiwisaverDeductions", "totalKiwisaverDeductions"): "70.07",
        ("essEarnings", "totalESSEarnings"): "100.00",
        ("slcirDeductions", "totalSLCIRDeductions"): "10.08",
        ("slborDeductions", "totalSLBORDeductions"): "20.09",
        ("taxCreditPayrollDonations", "totalTaxCreditPayrollDonations"): "3.10",
        ("esctDeducted", "totalESCTDeducted"): "17.11",
        ("familyTaxCredits", "totalFamilyTaxCredits"): "5.12",
        ("priorPeriodGrossAdjustment", "totalPriorPeriodGrossAdjustment"): "-30.13",
        ("priorPeriodPAYEAdjustment", "totalPriorPeriodPAYEAdjustment"): "-4.14",
    }
    expected = {name: amount for names, amount in amounts.items() for name in names} | {
        "totalAmountPayable": "660.29",
        "identifier": "049091850",
        "accountType": "EMP",
        "majorFormType": "EI2",
        "periodEndDate": "2026-12-31",
        "payDayDate": "2026-12-18",
        "isAmended": "false",
        "amendReason": "",
        "amendDetails": "",
        "taxCode": "MSL",
        "hoursPaid": "37.50",
        "lumpSumIndicator": "true",
        "childSupportCode": "P",
        "employmentStartDate": "2020-02-29",
        "employmentFinishDate": "2026-12-18",
    }
    sent = last()
    assert {name: sent[name] for name in expected} == expected
    assert {field.xml for field in fields_of(PayLine).values() if field.xml} <= sent.keys()


def test_what_is_not_known_is_left_out(desk, employer, clerk, last):
    file_one(desk, draft_payday(desk, employer), clerk)
    assert not last().keys() & {"childSupportCode", "employmentFinishDate", "submissionKey", "piIrdNumber"}


@pytest.mark.parametrize(
    ("people", "header", "expected"),
    [
        (0, {}, {"isNilReturn": "true", "employeeFields": "", "totalGrossEarnings": "0.00"}),
        (1, {"final": True}, {"isNilReturn": "false", "isFinalReturn": "true"}),
        (1, {"intermediary": ird_number(9)}, {"piIrdNumber": ird_number(9), "identifier": EMPLOYER_IRD}),
    ],
    ids=["nil", "final", "intermediary"],
)
def test_kinds_of_original(desk, employer, clerk, last, people, header, expected):
    assert file_one(desk, draft_payday(desk, employer, people, **header), clerk).filed
    assert expected.items() <= last().items()


def test_a_second_account(desk, gateway, clerk, last):
    employer = add_employer(desk, gateway.url, account_id="049091850EMP002")
    assert file_one(desk, draft_payday(desk, employer), clerk).filed
    assert last()["identifier"] == last("RetrieveStatus")["identifier"] == "049091850EMP002"


@pytest.mark.parametrize(
    ("lines", "replacing", "positions", "gross"),
    [
        ([pay_line(1), pay_line(2, gross=600_00)], "false", [2], "600.00"),
        ([pay_line(1), pay_line(2), pay_line(3)], "false", [3], "500.00"),
        ([pay_line(2)], "true", [2], "500.00"),
        (None, "true", [], "0.00"),
    ],
    ids=["changed", "added", "removed", "reversed"],
)
def test_corrections(desk, employer, clerk, clock, last, lines, replacing, positions, gross):
    filed = file_one(desk, draft_payday(desk, employer), clerk).stored
    clock.sleep(600)
    details = "</amendDetails> & <b>more</b>"
    if lines:
        corrections.amend_to(desk, filed.id, a_payday(lines), Reason(key="MATH", details=details))
    else:
        corrections.start_reversal(desk, filed.id, details)
    assert file_one(desk, filed, clerk).filed
    sent = last()
    assert sent.get("referenceId", "") == "|".join(f"{filed.uid}-{n}" for n in positions)
    assert {
        "submissionKey": filed.submission_key,
        "isAmended": "true",
        "amendReason": "MATH" if lines else "OTHER",
        "amendDetails": details,
        "isReverseReplace": replacing,
        "isNilReturn": "false" if lines else "true",
        "totalGrossEarnings": gross,
    }.items() <= sent.items()


@pytest.mark.parametrize("key", [None, "987654321"])
def test_look_ups(desk, employer, gateway, clerk, last, key):
    service = returns_at_ir.service(desk.connection(employer, clerk), employer, PAYDAY)
    assert (service.statuses(FRIDAY, key), service.returns(FRIDAY, key)) == ([], [])
    service.prepop(FRIDAY)
    for operation in ("RetrieveStatus", "RetrieveReturn", "Prepop"):
        assert (last(operation)["periodEndDate"], last(operation)["payDayDate"]) == (
            "2026-12-31",
            "2026-12-18",
        )
    for request in gateway.requests[:2]:
        keys = [(each.tag, each.text) for each in payload_of(request.body).iter("{*}submissionKey")]
        assert keys == ([("{urn:www.ird.govt.nz/GWS:types/ReturnEI.v2}submissionKey", key)] if key else [])


@pytest.mark.parametrize(
    "fault",
    [{"gross": -1}, {"gross": MOST_CENTS + 1}, {"name": "x" * 256}, {"name": "a\x00"}, {"name": "\ud800"}],
    ids=ascii,
)
@pytest.mark.parametrize("place", [0, 2500])
def test_our_schema_refuses_a_bad_line_wherever_it_is(fault, place):
    lines = [pay_line(reference="r")] * place + [pay_line(reference="r", **fault)]
    with pytest.raises(Problem, match="Nothing was sent"):
        WIRE.file_request(ACCOUNT, a_payday(lines), None, QUIET)


def test_what_slips_past_the_checks_is_stopped_by_the_schema(desk, employer, gateway, clerk, monkeypatch):
    monkeypatch.setattr(filing, "_require_no_errors", lambda *_, **__: None)
    result = file_one(desk, draft_payday(desk, employer, [pay_line(period_start=None)]), clerk)
    assert "Nothing was sent" in result.message
    assert (result.stored.state, returns.attempts(desk, employer)) == (State.DRAFT, [])
    assert "File" not in [each.operation for each in gateway.requests]


@settings(max_examples=150, suppress_health_check=[HealthCheck.filter_too_much])
@given(
    name=st.text(max_size=300) | st.text("<>&'\"]![;#aā😀 ", max_size=255),
    contact=st.text(max_size=22),
    phone=st.text("0123456789+ ()-x", max_size=14),
    email=st.from_regex(r"[a-z!#$%&'*+/=?^_`{|}~.-]{1,8}@[a-z0-9.-]{1,6}\.[a-z]{1,5}", fullmatch=True),
    day=st.dates(date(1800, 1, 1), date(3100, 1, 1)),
    gross=st.sampled_from([0, 1, MOST_CENTS]),
    adjustment=st.sampled_from([LEAST_CENTS, -1, MOST_CENTS]),
)
def test_whatever_the_fields_accept_ir_accepts_as_typed(
    ir, name, contact, phone, email, day, gross, adjustment
):
    def accepted(record, **texts):
        for field, text in texts.items():
            typed = record.typed(field, text)
            record = record if any(check_fields(typed)) else typed
        return record

    line = pay_line(reference="r", gross=gross, hours=gross, prior_gross=adjustment)
    line = accepted(line, name=name, employment_start=day.isoformat())
    payday = a_payday([line])
    header = accepted(payday.header, contact_name=contact, contact_phone=phone, contact_email=email)
    request = WIRE.file_request(ACCOUNT, replace(payday, header=header), None, QUIET)
    validate(ir, request)
    assert payload_of(request).findtext(".//{*}employeeName") == line.name
    assert payload_of(request).findtext(".//{*}contactName", "") == header.contact_name
