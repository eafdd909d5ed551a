from dataclasses import replace
from datetime import timedelta

import pytest

from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.returns import State, Why
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.gateway.return_service import ReturnService, ReturnStatus
from payday_desktop.gateway.wire import wire_for
from payday_desktop.simulator import Fault
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    background_sync,
    filing,
    myir_upload,
    refreshing,
    returns,
    review,
)
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.history import filed_payday
from tests.support.office import FRIDAY, Clerk, add_employer, draft_payday, file_one, ird_number, pay_line

TWO_HOURS, A_DAY = 7200, 24 * 3600


def sent(gateway):
    return [each.body for each in gateway.requests if each.operation == "File"]


def test_a_payday_is_filed_with_a_receipt_and_a_status(desk, employer, gateway, clerk):
    result = file_one(desk, draft_payday(desk, employer), clerk)
    (held,) = gateway.returns()
    assert result.filed
    assert result.stored.submission_key == held.submission_key
    assert result.stored.latest.gateway_id
    assert result.stored.ir_status
    assert [line["grossEarnings"] for line in held.lines] == ["500.00", "500.00"]
    (attempt,) = returns.attempts(desk, employer)
    request, reply = returns.exchange(desk, attempt)
    assert [request] == sent(gateway)
    assert held.submission_key.encode() in reply
    assert attempt.who == desk.sessions.known(employer.gateway).username != ""


def test_nil_final_and_several_for_one_payday(desk, employer, gateway, clerk):
    drafts = [
        draft_payday(desk, employer, [pay_line(9)]),
        draft_payday(desk, employer, 3),
        draft_payday(desk, employer, 0, final=True),
    ]
    assert all(each.filed for each in filing.file(desk, [each.id for each in drafts], clerk).results)
    assert [(len(each.lines), each.is_nil) for each in gateway.returns()] == [
        (1, False),
        (3, False),
        (0, True),
    ]
    assert b"isFinalReturn>true<" in sent(gateway)[-1]
    assert clerk.sign_ins == 1


def test_an_intermediary_and_a_second_account_are_named(desk, gateway, clerk):
    employer = add_employer(desk, gateway.url, intermediary=ird_number(99), account_id="049091850EMP002")
    assert file_one(desk, draft_payday(desk, employer), clerk).filed
    assert f"<piIrdNumber>{ird_number(99)}<".encode() in sent(gateway)[0]
    assert b'IdentifierValueType="ACC">049091850EMP002<' in sent(gateway)[0]


def test_a_name_stays_text(desk, employer, gateway, clerk):
    name = """Mārama <b>&amp; "O'Sample" ]]> <lines/> <payload/>"""
    assert file_one(desk, draft_payday(desk, employer, [pay_line(name=name)]), clerk).filed
    assert gateway.returns()[0].lines[0]["employeeName"] == name


def test_errors_stop_it_before_any_sign_in(desk, employer, gateway, clerk):
    result = file_one(desk, draft_payday(desk, employer, [pay_line(paye=600_00)]), clerk)
    assert result.stored.state == State.DRAFT
    assert "1 error" in result.message
    assert (clerk.sign_ins, gateway.requests) == (0, [])


def test_filing_again_sends_nothing(desk, employer, gateway, clerk):
    draft = draft_payday(desk, employer)
    file_one(desk, draft, clerk)
    assert file_one(desk, draft, clerk).filed
    assert len(sent(gateway)) == 1


TAKEN = [
    Fault.REPLY_LOST,
    Fault.TRUNCATED_REPLY,
    Fault.BAD_GATEWAY_AFTER,
    Fault.INTERNAL_ERROR_AFTER,
    Fault.NOT_XML,
]


@pytest.mark.parametrize("people", [2, 0], ids=["pay", "nil"])
@pytest.mark.parametrize("fault", [*TAKEN, Fault.REQUEST_LOST, Fault.INTERNAL_ERROR_BEFORE])
def test_an_unknown_outcome_ends_as_one_return(desk, employer, gateway, clerk, clock, fault, people):
    draft = draft_payday(desk, employer, people)
    gateway.fail(fault)
    assert file_one(desk, draft, clerk).stored.state == State.UNCONFIRMED
    clock.sleep(A_DAY)
    result = file_one(desk, draft, clerk)
    assert [each.submission_key for each in gateway.returns()] == [result.stored.submission_key]
    payloads = {body[body.index(b"<fileRequest") :] for body in sent(gateway)}
    assert (len(sent(gateway)), len(payloads)) == (1 if fault in TAKEN else 2, 1)


def test_refresh_settles_but_never_files(desk, employer, gateway, clerk, clock):
    draft = draft_payday(desk, employer)
    gateway.fail(Fault.REQUEST_LOST)
    file_one(desk, draft, clerk)
    for wait, words in ((A_DAY - 1, "Unconfirmed"), (1, "Not received")):
        clock.sleep(wait)
        refreshing.refresh(desk, employer, clerk)
        assert badge(returns.get(desk, draft.id)).text == words
    assert gateway.returns() == []


@pytest.mark.parametrize("obstacle", ["unreadable", "held", "lookup fails"])
def test_it_stays_unconfirmed_until_ir_shows_it(desk, employer, gateway, clerk, clock, obstacle):
    draft = draft_payday(desk, employer)
    gateway.readable_after = 10**6 if obstacle == "unreadable" else 0
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, draft, clerk)
    if obstacle == "held":
        gateway.hold(gateway.returns()[0].submission_key)
    if obstacle == "lookup fails":
        for operation in ("RetrieveStatus", "RetrieveReturn"):
            gateway.fail(Fault.REQUEST_LOST, operation=operation, times=9)
    clock.sleep(TWO_HOURS)
    assert file_one(desk, draft, clerk).stored.state == State.UNCONFIRMED
    assert len(sent(gateway)) == 1

    recorded = myir_upload.record(desk, draft.id, at_ir=True, note="Seen in myIR")
    assert recorded.state == State.FILED
    assert "Seen in myIR" in returns.attempts(desk, employer)[0].message


@pytest.mark.parametrize(
    ("fault", "state"), [(Fault.REPLY_LOST, State.FILED), (Fault.REQUEST_LOST, State.UNCONFIRMED)]
)
def test_without_statuses_only_finding_it_settles_it(desk, employer, gateway, clerk, clock, fault, state):
    draft = draft_payday(desk, employer)
    gateway.fail(fault)
    gateway.answer(106, operation="RetrieveStatus", times=99)
    file_one(desk, draft, clerk)
    clock.sleep(TWO_HOURS)
    assert file_one(desk, draft, clerk).stored.state == state
    assert len(sent(gateway)) == 1


@pytest.mark.parametrize(("held", "state"), [(False, State.FILED), (True, State.UNCONFIRMED)])
def test_a_second_return_that_has_no_status_is_not_sent_again(
    desk, employer, gateway, clerk, clock, monkeypatch, held, state
):
    first = file_one(desk, draft_payday(desk, employer), clerk).stored
    second = draft_payday(desk, employer, [pay_line(7)])
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, second, clerk)
    monkeypatch.setattr(ReturnService, "statuses", lambda *_: [ReturnStatus("Posted", first.submission_key)])
    if held:
        gateway.answer(145, operation="RetrieveReturn", times=99)
    clock.sleep(TWO_HOURS)
    assert file_one(desk, second, clerk).stored.state == state
    assert len(gateway.returns()) == 2


def test_code_160_is_never_taken_for_not_received(desk, employer, gateway, clerk, clock):
    draft = draft_payday(desk, employer)
    gateway.answer(160)
    file_one(desk, draft, clerk)
    clock.sleep(TWO_HOURS)
    assert file_one(desk, draft, clerk).stored.state == State.UNCONFIRMED
    assert len(sent(gateway)) == 1


@pytest.mark.parametrize("code", [173, 4242])
def test_a_refusal_leaves_it_editable_and_quotes_ir(desk, employer, gateway, clerk, code):
    draft = draft_payday(desk, employer)
    gateway.answer(code)
    result = file_one(desk, draft, clerk)
    assert (result.stored.state, result.stored.latest.why, result.outage) == (
        State.REJECTED,
        Why.REFUSED,
        False,
    )
    assert f"IR code {code}" in result.message
    assert file_one(desk, draft, clerk).filed


def test_unknown_elements_do_not_lose_the_key(desk, employer, gateway, clerk):
    gateway.fail(Fault.UNKNOWN_ELEMENTS, operation="*", times=5)
    result = file_one(desk, draft_payday(desk, employer), clerk)
    assert result.stored.submission_key == gateway.returns()[0].submission_key


@pytest.mark.parametrize("fault", [Fault.TOO_MANY_REQUESTS, Fault.UNAUTHORISED])
def test_it_backs_off_within_a_bound(desk, employer, gateway, clerk, clock, fault):
    draft, started = draft_payday(desk, employer), clock.now()
    gateway.fail(fault, times=5)
    result = file_one(desk, draft, clerk)
    assert (result.outage, result.stored.latest.why, len(sent(gateway))) == (True, Why.OUTAGE, 4)
    assert clock.now() - started == timedelta(seconds=35)
    assert file_one(desk, draft, clerk).filed
    assert len(gateway.returns()) == 1


def test_an_expired_token_means_signing_in_and_carrying_on(desk, employer, gateway, clerk):
    gateway.fail(Fault.EXPIRED_TOKEN)
    assert file_one(desk, draft_payday(desk, employer), clerk).filed
    assert (clerk.sign_ins, len(gateway.returns())) == (2, 1)


def test_a_refused_sign_in_is_asked_once_and_leaves_the_drafts(desk, employer, gateway, clerk):
    gateway.refuse_sign_in = True
    results = filing.file(desk, [draft_payday(desk, employer, n).id for n in (1, 2)], clerk).results
    assert [(each.stored.state, "refused" in each.message) for each in results] == [(State.DRAFT, True)] * 2
    assert clerk.sign_ins == 1


def test_the_queue_survives_an_outage_and_a_restart(desk, employer, gateway, clerk, clock):
    draft = draft_payday(desk, employer)
    gateway.stop()
    result = file_one(desk, draft, clerk)
    assert (result.outage, result.stored.state, clerk.sign_ins) == (True, State.DRAFT, 0)
    review.queue(desk, draft)
    gateway.start()
    with Desk(desk.folder, clock) as again:
        assert background_sync.sync_once(again, employer, None, QUIET).filed == 0
        again.sessions.sign_in(employer.gateway, clerk)
        assert background_sync.sync_once(again, employer, None, QUIET).filed == 1
    assert len(gateway.returns()) == 1


def test_an_edit_takes_it_out_of_the_queue(desk, employer):
    stored = draft_payday(desk, employer)
    review.queue(desk, stored)
    Draft(desk, stored.id).apply(DraftEdit(put=[pay_line(7)]))
    assert not returns.get(desk, stored.id).latest.queued


def test_the_same_pay_from_another_computer_is_held_back(desk, employer, gateway, clerk, clock, tmp_path):
    with Desk(tmp_path / "other", clock) as other:
        file_one(other, draft_payday(other, add_employer(other, gateway.url)), Clerk())
    draft = draft_payday(desk, employer)
    assert file_one(desk, draft, clerk).repeat
    assert len(gateway.returns()) == 1
    assert file_one(desk, draft, clerk, repeats_allowed=True).filed


def test_a_request_that_arrives_late_is_found_under_its_old_date(desk, employer, gateway, clerk, clock):
    stored = draft_payday(desk, employer)
    gateway.fail(Fault.REQUEST_LOST)
    file_one(desk, stored, clerk)
    clock.sleep(A_DAY)
    refreshing.refresh(desk, employer, clerk)
    draft = Draft(desk, stored.id)
    draft.apply(draft.with_header(replace(draft.header, pay_date=FRIDAY - timedelta(days=1))))
    connection = desk.connection(employer, clerk)
    late = connection.prepare(wire_for(PAYDAY).service, "File", b"")
    connection.post(replace(late, body=sent(gateway)[0]), desk.sessions.known(employer.gateway))

    clock.sleep(TWO_HOURS)
    result = file_one(desk, stored, clerk)
    assert [each.day for each in gateway.returns()] == [FRIDAY]
    assert result.stored.submission_key == gateway.returns()[0].submission_key


def test_no_access_is_known_straight_after_signing_in(desk, employer, gateway, clerk):
    assert refreshing.access_problem(desk, employer, clerk) == ""
    gateway.deny_access(employer.ird)
    assert "no access" in refreshing.access_problem(desk, employer, clerk)


def test_statuses_move_on(desk, employer, clerk, clock):
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    clock.sleep(TWO_HOURS)
    assert refreshing.refresh(desk, employer, clerk) == []
    assert (badge(stored).text, badge(returns.get(desk, stored.id)).text) == ("Received", "Processed")


@pytest.mark.parametrize("code", [108, 144, 145, 4242])
def test_no_status_and_a_refused_look_up_prove_nothing(desk, employer, gateway, clerk, clock, code):
    draft = draft_payday(desk, employer)
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, draft, clerk)
    gateway.answer(103, operation="RetrieveStatus", times=9)
    gateway.answer(code, operation="RetrieveReturn", times=9)
    clock.sleep(TWO_HOURS)
    assert file_one(desk, draft, clerk).stored.state == State.UNCONFIRMED
    assert len(gateway.returns()) == 1


def test_a_corrected_copy_of_a_payday_filed_elsewhere_is_held_back(
    desk, employer, gateway, clerk, clock, tmp_path
):
    with Desk(tmp_path / "elsewhere", clock) as other:
        assert file_one(other, draft_payday(other, add_employer(other, gateway.url), 3), clerk).filed
    clock.sleep(3600)
    corrected = draft_payday(desk, employer, [pay_line(1), pay_line(2), pay_line(3, gross=600_00)])
    assert file_one(desk, corrected, clerk).repeat
    assert len(gateway.returns()) == 1


def test_the_review_knows_people_without_a_number_as_the_checks_do(desk, employer):
    unnumbered = {"ird_number": "000000000", "tax_code": "ND"}
    filed_payday(desk, employer, [pay_line(name="SAMPLE ONE", **unnumbered)], FRIDAY - timedelta(7))
    lines = [
        pay_line(name="Sample One", **unnumbered),
        pay_line(2, ird_number=""),
        pay_line(3, ird_number=""),
    ]
    last = review.review(desk, draft_payday(desk, employer, lines).id).last
    assert (last.joined, last.missing) == (["Sample Person 2", "Sample Person 3"], [])
