from datetime import date, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.staff.notices import NoticeState
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.store.summaries import employee_counts
from payday_desktop.workflows.admin import sample
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.staff import employee_comparison, employee_sync, employees, notices
from payday_desktop.workflows.submission import background_sync
from tests.support.ir_schemas import validate
from tests.support.office import FRIDAY, add_employer, draft_payday, file_one, ird_number
from tests.support.staff import hire, jobs, service

FROM, UNTIL = date(2027, 1, 12), date(2027, 3, 31)
DAY = timedelta(days=1)


@pytest.fixture
def employer(desk, gateway):
    """Not the sample employer, who is sent notices unasked."""
    return add_employer(desk, gateway.url, ird=ird_number(900))


@pytest.fixture
def receive(desk, employer, gateway, clerk):
    def received(kind, **fields):
        service(gateway).notify(employer.ird, kind, **{"employeeIRD": ird_number(1)} | fields)
        assert notices.fetch(desk, employer, clerk) == 1
        return notices.listed(desk, employer)[0]

    return received


@pytest.mark.parametrize(
    ("kind", "fields", "name", "value"),
    [
        ("CSDEDS", {"payDate": FROM, "expectedAmount": "45.50", "frequency": "WK"}, "child_support", 45_50),
        ("CSDEDC", {"payDate": FROM, "expectedAmount": "50"}, "child_support", 50_00),
        ("CSDEDE", {"payDate": FROM - DAY}, "child_support", 0),
        (
            "STRTKSDED",
            {"startDate": FROM, "expectedDeductionRate": "0.04"},
            "kiwisaver_employee_percent",
            400,
        ),
        (
            "STRTALLKS",
            {"startDate": FROM, "expectedDeductionRate": "0.035"},
            "kiwisaver_employee_percent",
            350,
        ),
        ("KSECRCHG", {"startDate": FROM, "expectedDeductionRate": "0.03"}, "rate_reduction", True),
        ("STOPALLKS", {"startDate": "9999-12-31", "stopDate": FROM}, "kiwisaver_employer_percent", 0),
        ("INCTAXCHG", {"startDate": FROM, "expectedDeductionRate": "0.125"}, "tax_percent", 1250),
        ("RDESTART", {"startDate": FROM, "stopDate": UNTIL}, "student_loan_percent", 0),
        ("SDRSTART", {"startDate": FROM, "expectedDeductionRate": "0.06"}, "student_loan_percent", 600),
        ("STRTSLCED", {"startDate": FROM, "expectedDeductionRate": "0.05"}, "slcir_percent", 500),
        ("SLCEDAMD", {"startDate": FROM, "expectedAmount": "900"}, "slcir_total", 900_00),
        ("STOPSLCED", {"stopDate": FROM}, "slcir_percent", 0),
    ],
)
def test_a_notice_applies_from_its_date_and_not_before(desk, employer, receive, kind, fields, name, value):
    uid = hire(desk, employer)
    notices.apply(desk, employer, receive(kind, **fields).id)
    before, after = (getattr(pay_settings.on(desk, employer, uid, day), name) for day in (FROM - DAY, FROM))
    assert (not before, before == value, after) == (True, False, value)
    assert notices.listed(desk, employer)[0].state == NoticeState.APPLIED


def test_a_tax_code_changes_from_its_date_and_ir_gets_the_whole_record(
    desk, employer, gateway, clerk, receive
):
    uid = hire(desk, employer, tax_codes=("M", "WT"))
    notices.apply(
        desk, employer, receive("TAXCODECHG", payDate=FROM, currentTaxCode="M", expectedTaxCode="ME").id
    )
    employee = employees.get(desk, uid).employee
    assert [employee.tax_codes_on(day) for day in (FROM - DAY, FROM)] == [("M", "WT"), ("ME", "WT")]
    employee_sync.sync(desk, employer, clerk)
    assert jobs(gateway, employer.ird)[0].tax_codes == ["ME", "WT"]


@pytest.mark.parametrize(
    ("kind", "fields", "why"),
    [
        ("NEWTYPE", {}, "no change"),
        ("KSECRCHG", {"expectedDeductionRate": "5"}, "does not allow"),
        ("INCTAXCHG", {"expectedDeductionRate": "1.00"}, "1% or 100%"),
        ("SLCEDAMD", {"expectedDeductionRate": "7.00", "expectedAmount": "900"}, "does not allow"),
        ("CSDEDS", {"expectedAmount": "-5"}, "negative"),
        ("CSDEDE", {"employeeIRD": ird_number(2)}, "not on the list"),
        ("CSDEDS", {"expectedAmount": "100", "frequency": "FT"}, "fortnightly"),
    ],
)
def test_a_notice_that_is_not_clear_is_left_to_the_clerk(desk, employer, receive, kind, fields, why):
    pay_settings.change(desk, employer, hire(desk, employer), date.min, frequency="WK")
    with pytest.raises(Problem, match=why):
        notices.apply(desk, employer, receive(kind, **fields).id)
    assert employee_counts(desk.store)[employer.id].new_notices == 1


def test_too_many_events_split_the_range_and_none_is_stored_twice(desk, employer, gateway, clerk, ir):
    service(gateway).most_events = 2
    for days, kind in [
        (40, "ICIDEN"),
        (9, "ICIDEN"),
        (3, "ICIDEN"),
        (3, "CSDEDE"),
        (3, "RDREND"),
        (0, "ICIDEN"),
    ]:
        service(gateway).notify(employer.ird, kind, FRIDAY - days * DAY)
    assert [notices.fetch(desk, employer, clerk) for _ in range(2)] == [6, 0]
    assert len(notices.listed(desk, employer, FRIDAY - 3 * DAY)) == 4
    for request in gateway.requests:
        validate(ir, request.body)


def test_the_sample_employer_has_notices_about_the_people_it_has_paid(desk, gateway, clerk):
    from payday_desktop.workflows.submission import filing

    cafe = add_employer(desk, gateway.url)
    payday = draft_payday(desk, cafe, 4)
    filing.file(desk, [payday.id], clerk)
    assert [notices.fetch(desk, cafe, clerk) for _ in range(2)] == [3, 0]
    assert {each.notice.ird_number for each in notices.listed(desk, cafe)} == set(map(ird_number, (1, 2, 3)))


def test_the_samples_people_start_with_its_first_payday_and_each_notice_changes_something(desk, clerk):
    cafe, payday = sample.set_up(desk)
    assert not any(employees.findings(desk, each) for each in employees.listed(desk, cafe))
    assert file_one(desk, payday, clerk).filed
    assert {each.status for each in employees.listed(desk, cafe)} == {Status.UP_TO_DATE}
    assert employee_comparison.mismatches(desk, cafe, clerk) == []
    assert notices.fetch(desk, cafe, clerk) == 3

    def state(uid):
        return employees.get(desk, uid).employee, pay_settings.on(desk, cafe, uid, FROM)

    for each in notices.listed(desk, cafe):
        uid = notices.subject(desk, cafe, each.notice).uid
        before = state(uid)
        notices.apply(desk, cafe, each.id)
        assert state(uid) != before
    assert employee_sync.sync(desk, cafe, clerk) == []


def test_the_background_round_fetches_notices_every_few_hours_and_only_when_signed_in(
    desk, employer, gateway, clerk, clock
):
    def after_a_round(hours=0):
        service(gateway).notify(employer.ird, "ICIDEN", employeeIRD=ird_number(1))
        clock.moment += timedelta(hours=hours)
        assert background_sync.sync_once(desk, employer, None, QUIET).remark == ""
        return len(notices.listed(desk, employer))

    assert after_a_round() == 0
    desk.sessions.sign_in(employer.gateway, clerk)
    gateway.answer(100, operation="Event")
    assert [after_a_round(), after_a_round(), after_a_round(1), after_a_round(4)] == [0, 3, 3, 5]
