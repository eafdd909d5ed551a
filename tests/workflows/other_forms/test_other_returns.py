"""GST, AIM, obligations and old paydays, against the practice gateway."""

from datetime import UTC, date, datetime

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.aim_statement import REFUND_ALL
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.values.dates import add_months
from payday_desktop.gateway import soap
from payday_desktop.gateway.failures import Refused
from payday_desktop.simulator import Fault
from payday_desktop.simulator.aim import AimCustomer, AimForm
from payday_desktop.simulator.ei import OldPaydayForm
from payday_desktop.simulator.gst import GstCustomer, GstForm
from payday_desktop.simulator.messages import text
from payday_desktop.workflows.admin.selftest import gst_aim as selftest_gst_aim
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import gst_and_aim, obligations
from payday_desktop.workflows.submission import compare_with_ir, refreshing, returns, returns_at_ir
from tests.support.ir_schemas import validate
from tests.support.office import add_employer, ird_number
from tests.support.periodic import APRIL, MAY, NOVEMBER, OCTOBER, amend, fill, send

BOTH = pytest.mark.parametrize("form", [GST, AIM], ids=lambda form: form.key)
SALES = {GST: "gstSpecificFields/totalSales", AIM: "grossSalesAndServiceIncome"}


@pytest.fixture
def draft(desk, employer, clerk):
    def started(form, period=APRIL, ask=True, joining=False, **fields):
        stored = gst_and_aim.start(desk, employer, form, period, clerk, ask=ask, joining=joining).stored
        return fill(desk, stored, **{"sales": 1150_00} | fields)

    return started


@pytest.fixture
def filed(desk, clerk, draft):
    def sent(*arguments, **fields):
        result = send(desk, draft(*arguments, **fields), clerk)
        assert result.filed, result.message
        return result.stored

    return sent


@pytest.fixture
def elsewhere(tmp_path, clock, gateway):
    """The same employer in other software."""
    with Desk(tmp_path / "elsewhere", clock) as desk:
        yield desk, add_employer(desk, gateway.url)


def operations(gateway, since=0):
    return [each.operation for each in gateway.requests[since:]]


@pytest.mark.parametrize(
    ("customer", "period", "form_type"),
    [
        (GstCustomer(hospice=True), OCTOBER, "101A"),
        (GstCustomer(1, "RATIO"), NOVEMBER, "103C"),
        (GstCustomer(2, "RATIO"), NOVEMBER, "103D"),
        (GstCustomer(1, "RATIO", branches=True), NOVEMBER, "103E"),
        (GstCustomer(2, "RATIO", branches=True), NOVEMBER, "103F"),
        (GstCustomer(2, "STD", instalment="750.00"), NOVEMBER, "103G"),
        (GstCustomer(1, "RATIO"), OCTOBER, "103H"),
    ],
)
def test_prepop_chooses_the_gst_form(gateway, employer, filed, customer, period, form_type):
    gateway.form(GstForm).register(employer.ird, customer)
    gst = filed(GST, period).filed.header
    assert [held.minor_form for held in gateway.returns()] == [form_type]
    assert gst.hospice == customer.hospice
    assert gst.provisional_tax == {"101A": 0, "103G": 750_00, "103H": 0}.get(form_type, 57_50)


def test_a_return_started_offline_is_checked_with_ir_later(desk, gateway, employer, clerk):
    gateway.form(GstForm).register(employer.ird, GstCustomer(1, "STD", instalment="750.00"))
    gateway.stop()
    started = gst_and_aim.start(desk, employer, GST, NOVEMBER, clerk)
    assert "without asking IR" in started.remark
    assert fill(desk, started.stored, sales=1150_00).latest.warnings == 1
    gateway.start()
    assert "different type of form" in send(desk, started.stored, clerk).message
    checked = gst_and_aim.check_with_ir(desk, started.stored.id, clerk)
    assert "GST103G" in checked.remark
    assert (checked.stored.latest.header.total_to_pay, checked.stored.latest.warnings) == (900_00, 0)
    assert send(desk, started.stored, clerk).filed


@BOTH
def test_a_period_is_never_started_twice(desk, employer, clerk, draft, form):
    first = draft(form)
    again = gst_and_aim.start(desk, employer, form, APRIL, clerk)
    assert (again.stored.id, again.new) == (first.id, False)
    with pytest.raises(Problem, match="31 May 2026"):
        gst_and_aim.start(desk, employer, form, date(2026, 5, 30), clerk)


@BOTH
def test_a_period_filed_elsewhere_is_copied_and_can_be_amended(gateway, clerk, filed, elsewhere, form):
    filed(form)
    desk, employer = elsewhere
    started = gst_and_aim.start(desk, employer, form, APRIL, clerk)
    assert (started.new, started.stored.state, started.stored.filed.header.sales) == (
        False,
        State.FILED,
        1150_00,
    )
    assert send(desk, amend(desk, started.stored, sales=2300_00), clerk).filed
    assert [text(held.fields(), SALES[form]) for held in gateway.returns()] == ["2300.00"]


@BOTH
def test_an_amendment_made_elsewhere_is_noticed_before_ours_goes(
    desk, gateway, clerk, filed, elsewhere, form
):
    ours = filed(form)
    theirs = gst_and_aim.start(*elsewhere, form, APRIL, clerk).stored
    send(elsewhere[0], amend(elsewhere[0], theirs, sales=2300_00), clerk)
    result = send(desk, amend(desk, ours, sales=3450_00), clerk)
    assert (result.filed, result.stored.filed.header.sales) == (False, 2300_00)
    assert gateway.returns()[0].amendments == 1


@BOTH
def test_a_draft_refused_as_already_filed_becomes_a_correction(desk, employer, clerk, draft, elsewhere, form):
    ours = draft(form)
    theirs = gst_and_aim.start(*elsewhere, form, APRIL, clerk).stored
    send(elsewhere[0], fill(elsewhere[0], theirs, sales=2300_00), clerk)
    assert "already has" in send(desk, ours, clerk).message
    (found,) = compare_with_ir.filed_elsewhere(desk, employer, form, APRIL, clerk)
    compare_with_ir.adopt(desk, employer, found)
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.filed.header.sales, stored.latest.header.sales) == (2300_00, 1150_00)


@BOTH
@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST, Fault.INTERNAL_ERROR_AFTER])
def test_a_lost_reply_ends_with_exactly_one_return(desk, gateway, clock, clerk, draft, form, fault):
    stored = draft(form)
    for amendments, sales in enumerate(("1150.00", "2300.00")):
        gateway.fail(fault)
        assert send(desk, stored, clerk).stored.state == State.UNCONFIRMED
        clock.sleep(3 * 24 * 3600)
        assert send(desk, stored, clerk).filed
        (held,) = gateway.returns()
        assert (held.amendments, text(held.fields(), SALES[form])) == (amendments, sales)
        amend(desk, stored, sales=2300_00)
    assert operations(gateway).count("File") == (4 if fault == Fault.REQUEST_LOST else 2)


@BOTH
def test_a_return_that_ir_lists_but_will_not_show_stays_unconfirmed(desk, gateway, clerk, draft, form):
    stored = draft(form)
    gateway.readable_after = 600
    gateway.fail(Fault.REPLY_LOST)
    assert [send(desk, stored, clerk).stored.state for _ in range(2)] == [State.UNCONFIRMED] * 2
    assert operations(gateway).count("File") == 1


def test_a_final_nil_return_closes_the_account(desk, gateway, employer, clerk, filed):
    filed(GST, OCTOBER, sales=0, nil=True, final=True)
    assert [(held.is_nil, held.is_final) for held in gateway.returns()] == [(True, True)]
    with pytest.raises(Refused, match="104"):
        gst_and_aim.start(desk, employer, GST, NOVEMBER, clerk)
    obligations.refresh(desk, employer, clerk)
    assert obligations.outstanding(desk) == []


@pytest.mark.parametrize(
    ("liabilities", "instalments", "refunds"),
    [
        ((1000, 1700, 3000, 10000, 16000, 23000), (1000, 700, 1300, 7000, 6000, 7000), (0, 0, 0, 0, 0, 0)),
        ((1000, 1700, 3000, 1100, 800, 1500), (1000, 700, 1300, 0, 0, 700), (0, 0, 0, 1900, 300, 0)),
    ],
)
def test_both_instalment_tables_of_the_build_pack(
    gateway, clock, employer, filed, liabilities, instalments, refunds
):
    clock.moment = datetime(2027, 6, 1, tzinfo=UTC)
    gateway.form(AimForm).register(employer.ird, AimCustomer(months=2))
    year = [
        filed(AIM, add_months(MAY, 2 * n), liability=dollars * 100, overpayment=REFUND_ALL).filed.header
        for n, dollars in enumerate(liabilities)
    ]
    assert [text(held.fields(), "thisInstalment") for held in gateway.returns()] == [
        f"{n}.00" for n in instalments
    ]
    assert tuple(statement.overpaid // 100 for statement in year) == refunds
    assert filed(AIM, date(2027, 5, 31), liability=5_00).filed.header.instalment == 5_00


def test_the_previous_liability_comes_from_ir_or_else_from_our_records(clerk, filed, draft, elsewhere):
    filed(AIM, liability=900_00)
    assert gst_and_aim.start(*elsewhere, AIM, MAY, clerk).stored.latest.header.previous_liability == 900_00
    assert draft(AIM, MAY, ask=False).latest.header.previous_liability == 900_00


@pytest.mark.parametrize(
    ("barred", "period", "joining", "code"),
    [
        *((code, APRIL, False, code) for code in (110, 111, 112, 122, 123)),
        *((code, MAY, True, code) for code in (125, 126)),
        (0, MAY, False, 124),
        (0, date(2017, 4, 30), False, 114),
    ],
)
def test_prepop_is_the_test_of_eligibility(desk, gateway, employer, clerk, barred, period, joining, code):
    gateway.form(AimForm).register(employer.ird, AimCustomer(barred=barred))
    with pytest.raises(Refused, match=rf"\. \(IR code {code}"):
        gst_and_aim.start(desk, employer, AIM, period, clerk, joining=joining)
    assert returns.of_employer(desk, employer) == []


def test_irs_rules_on_the_order_of_statements(desk, clerk, filed, draft):
    def refusal(stored):
        message = send(desk, stored, clerk).message
        returns.discard(desk, stored.id)
        return int(message.split("IR code ")[1][:3])

    may, june = filed(AIM, MAY, joining=True), date(2026, 6, 30)
    assert refusal(draft(AIM, APRIL, ask=False)) == 104
    assert refusal(draft(AIM, june, ask=False, instalment_date=date(2026, 7, 1))) == 116
    assert refusal(draft(AIM, OCTOBER, ask=False, previous_unknown=False)) == 117
    assert refusal(draft(AIM, june, ask=False, joining=True)) == 127
    assert refusal(amend(desk, may, mid_year_entry=False)) == 129
    filed(AIM, june)
    assert refusal(amend(desk, may, sales=1)) == 128


def test_the_gst_ratio_rules_out_aim(gateway, employer, filed, draft):
    gateway.form(GstForm).register(employer.ird, GstCustomer(1, "RATIO"))
    filed(GST, MAY)
    with pytest.raises(Refused, match="120"):
        draft(AIM)


def test_obligations_are_kept_until_they_are_filed(desk, employer, clerk, draft):
    (remark,) = obligations.discover(desk, employer, clerk)
    assert remark.startswith("AIM statement: This business is not enrolled")
    assert [(each.title, each.due_date, each.status) for each in obligations.outstanding(desk)] == [
        ("GST return 31 Oct 2026", date(2026, 11, 30), "Overdue"),
        ("GST return 30 Nov 2026", date(2027, 1, 15), "Expected"),
    ]
    assert gst_and_aim.suggested_period(desk, employer, GST) == OCTOBER
    stored = draft(GST, OCTOBER)
    assert [each.return_id for each in obligations.outstanding(desk, employer)] == [stored.id, None]
    send(desk, stored, clerk)
    assert [each.period_end for each in obligations.outstanding(desk)] == [NOVEMBER]


def test_a_refresh_asks_only_about_forms_in_use(desk, gateway, employer, clerk, filed):
    refreshing.refresh(desk, employer, clerk)
    assert operations(gateway) == []
    stored = filed(AIM, OCTOBER, joining=True)
    since = len(gateway.requests)
    assert refreshing.refresh(desk, employer, clerk) == []
    assert operations(gateway, since).count("RetrieveFilingObligations") == 1
    assert returns.get(desk, stored.id).ir_status == "Submitted"
    gateway.answer(4, operation="RetrieveFilingObligations")
    assert refreshing.refresh(desk, employer, clerk) == []
    assert [each.title for each in obligations.outstanding(desk)] == ["AIM statement 30 Nov 2026"]


def test_the_self_test_sends_every_operation_validly(ir, desk, gateway, employer, clerk, monkeypatch):
    replies, post = [], soap.post
    monkeypatch.setattr(soap, "post", lambda *request: replies.append(post(*request)) or replies[-1])
    selftest_gst_aim.run(desk, employer, clerk)
    for request, reply in zip(gateway.requests, replies, strict=True):
        validate(ir, request.body)
        validate(ir, reply.raw)
    sent = {(each.operation, b">SOA<" in each.body) for each in gateway.requests}
    assert len(sent) == 10
    assert [(held.form, held.amendments) for held in gateway.returns()] == [("GST", 1), ("SOA", 1)]


@pytest.fixture
def old_payday(gateway, employer):
    day = date(2020, 6, 19)
    line = {
        "irdNumber": ird_number(1),
        "employeeName": "Sample Person",
        "taxCode": "ESS",
        "grossEarnings": "812.50",
    }
    return day, gateway.form(OldPaydayForm).seed(employer.ird, day, [line])


def test_an_old_payday_is_read_through_version_1(desk, employer, clerk, old_payday):
    day, key = old_payday
    ir = returns_at_ir.service(desk.connection(employer, clerk), employer, PAYDAY)
    assert [(row.text, row.submission_key) for row in ir.statuses(day)] == [("Ontime-processed", key)]
    (found,) = compare_with_ir.filed_elsewhere(desk, employer, PAYDAY, day, clerk)
    assert [(line.tax_code, line.gross) for line in found.at_ir.contents.lines] == [("ESS", 812_50)]
    with pytest.raises(Problem, match="older format"):
        compare_with_ir.adopt(desk, employer, found)


def test_version_1_look_ups_are_valid(ir, desk, gateway, employer, clerk, old_payday):
    compare_with_ir.filed_elsewhere(desk, employer, PAYDAY, old_payday[0], clerk)
    old = [each for each in gateway.requests if b"ReturnEI.v1" in each.body]
    assert [each.operation for each in old] == ["RetrieveStatus", "RetrieveReturn"]
    for each in old:
        validate(ir, each.body)
