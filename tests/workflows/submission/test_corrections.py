from contextlib import contextmanager
from datetime import timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import Reason, State
from payday_desktop.gateway.return_service import ReturnService
from payday_desktop.simulator import Fault
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    compare_with_ir,
    corrections,
    filing,
    myir_upload,
    refreshing,
    returns,
    returns_at_ir,
    review,
)
from tests.support.office import FRIDAY, Clerk, a_payday, add_employer, draft_payday, file_one, pay_line

REASON = Reason(key="KEY", details="Hours were short")
THURSDAY = FRIDAY - timedelta(days=1)


@pytest.fixture
def filed(desk, employer, clerk, clock):
    stored = file_one(desk, draft_payday(desk, employer, 3), clerk).stored
    clock.sleep(600)
    return stored


def amend(desk, stored, lines):
    return corrections.amend_to(desk, stored.id, a_payday(lines), REASON)


def last_sent(gateway):
    return [each.body for each in gateway.requests if each.operation == "File"][-1]


def gross_at_ir(gateway):
    return [sorted(line["grossEarnings"] for line in each.lines) for each in gateway.returns()]


@pytest.mark.parametrize(
    ("lines", "sends", "replacing"),
    [
        ([pay_line(3), pay_line(2, gross=600_00), pay_line(1)], 1, b"false"),
        ([pay_line(1), pay_line(2), pay_line(3), pay_line(4)], 1, b"false"),
        ([pay_line(1), pay_line(3)], 2, b"true"),
    ],
    ids=["changed", "added", "removed"],
)
def test_an_amendment_sends_the_least_it_can(desk, gateway, clerk, filed, lines, sends, replacing):
    references = {line["referenceId"] for line in gateway.returns()[0].lines}
    assert file_one(desk, amend(desk, filed, lines), clerk).filed
    assert last_sent(gateway).count(b"<employee>") == sends
    assert b"<isReverseReplace>" + replacing in last_sent(gateway)
    assert gross_at_ir(gateway) == [sorted(f"{line.gross / 100:.2f}" for line in lines)]
    assert len(references & {line["referenceId"] for line in gateway.returns()[0].lines}) == min(
        3, len(lines)
    )


def test_a_change_made_undone_and_made_again_needs_only_other_words(desk, gateway, clerk, clock, filed):
    raised, usual = ([pay_line(1, gross=gross), pay_line(2), pay_line(3)] for gross in (600_00, 500_00))
    for lines in (raised, usual):
        assert file_one(desk, amend(desk, filed, lines), clerk).filed
        clock.sleep(600)
    refused = file_one(desk, amend(desk, filed, raised), clerk)
    assert refused.stored.latest.state == State.REJECTED
    assert "once in an hour" in refused.message
    reworded = corrections.amend_to(desk, filed.id, a_payday(raised), Reason(key="KEY", details="Again"))
    assert file_one(desk, reworded, clerk).filed
    assert gross_at_ir(gateway) == [["500.00", "500.00", "600.00"]]


def test_a_dead_key_settles_a_reversal_whose_reply_was_lost(desk, gateway, clerk, filed):
    gateway.fail(Fault.REPLY_LOST)
    file_one(desk, corrections.start_reversal(desk, filed.id, "Duplicate"), clerk)
    gateway.answer(167, operation="RetrieveReturn", times=9)
    assert file_one(desk, filed, clerk).stored.reversed


def test_the_same_file_amends_nothing(desk, filed):
    assert amend(desk, filed, [pay_line(2), pay_line(1), pay_line(3)]).latest == filed.latest


def test_review_shows_each_changed_cell(desk, filed):
    seen = review.review(desk, amend(desk, filed, [pay_line(1, gross=510_00), pay_line(2)]).id)
    assert [
        (each.line, each.field and each.field.name, each.before, each.after) for each in seen.changes
    ] == [
        ("Sample Person 1", "gross", "$500.00", "$510.00"),
        ("Sample Person 3", None, "Sample Person 3", None),
    ]


@pytest.mark.parametrize("wait", [True, False])
def test_it_waits_out_processing(desk, employer, gateway, clerk, wait):
    stored = file_one(desk, draft_payday(desk, employer, 1), clerk).stored
    result = file_one(desk, amend(desk, stored, [pay_line(gross=700_00)]), clerk, wait=wait)
    assert (result.filed, result.stored.latest.queued) == (wait, not wait)
    assert gross_at_ir(gateway) == [["700.00" if wait else "500.00"]]


@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
def test_a_lost_amendment_is_settled(desk, gateway, clerk, clock, filed, fault):
    gateway.fail(fault)
    stored = amend(desk, filed, [pay_line(1)])
    assert file_one(desk, stored, clerk).stored.state == State.UNCONFIRMED
    clock.sleep(24 * 3600)
    assert file_one(desk, stored, clerk).filed
    assert [(len(each.lines), each.amendments) for each in gateway.returns()] == [(1, 1)]


def test_a_reversal_empties_the_return(desk, gateway, clerk, filed):
    result = file_one(desk, corrections.start_reversal(desk, filed.id, "Filed twice"), clerk)
    assert result.stored.reversed
    assert gross_at_ir(gateway) == [[]]


@pytest.mark.parametrize("fault", [None, Fault.REPLY_LOST, Fault.REQUEST_LOST])
def test_wrong_payday_resumes_and_is_never_at_ir_twice(desk, gateway, clerk, clock, filed, fault):
    if fault:
        gateway.fail(fault)
    filing.file(desk, [each.id for each in corrections.move_to(desk, filed.id, THURSDAY)], clerk)
    assert sum(len(each.lines) for each in gateway.returns()) <= 3
    with Desk(desk.folder, clock) as again:
        filing.file(again, [each.id for each in returns.unfiled(again) if each.latest.queued], clerk)
    assert [(each.day, len(each.lines)) for each in gateway.returns()] == [(FRIDAY, 0), (THURSDAY, 3)]


def test_giving_up_a_move_removes_its_copy(desk, employer, filed):
    corrections.move_to(desk, filed.id, THURSDAY)
    returns.discard(desk, filed.id)
    assert [each.id for each in returns.of_employer(desk, employer)] == [filed.id]


def test_a_move_that_ir_would_refuse_reverses_nothing(desk, employer, filed):
    with pytest.raises(Problem, match="two months"):
        corrections.move_to(desk, filed.id, FRIDAY + timedelta(days=200))
    assert returns.of_employer(desk, employer) == [filed]


@pytest.fixture
def elsewhere(tmp_path, clock, gateway):
    with Desk(tmp_path / "elsewhere", clock) as other:
        yield other, add_employer(other, gateway.url)


def test_a_return_filed_elsewhere_is_adopted_amended_and_noticed(
    desk, gateway, clerk, clock, filed, elsewhere
):
    other, theirs = elsewhere
    (found,) = compare_with_ir.filed_elsewhere(other, theirs, PAYDAY, FRIDAY, Clerk())
    adopted = compare_with_ir.adopt(other, theirs, found)
    assert file_one(
        other, amend(other, adopted, [pay_line(1, gross=900_00), pay_line(2), pay_line(3)]), Clerk()
    ).filed
    assert last_sent(gateway).count(b"<employee>") == 1
    clock.sleep(600)

    (difference,) = compare_with_ir.compare(desk, filed.id, clerk).differences
    assert (difference.before, difference.after) == ("$500.00", "$900.00")
    result = file_one(desk, amend(desk, filed, [pay_line(1)]), clerk)
    assert not result.filed
    assert "different version" in result.message
    assert (result.stored.filed.totals["gross"], result.stored.latest.line_count) == (1900_00, 1)


def test_one_ledger_covers_both_routes(desk, employer, gateway, clerk, tmp_path):
    stored = draft_payday(desk, employer, [pay_line(name="Mārama Sample")])
    upload = myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    assert upload.folded == (("Mārama Sample", "Marama Sample"),)
    assert (tmp_path / "pay.csv").read_bytes().startswith(b"HEI2,049091850,20261218")
    assert "exported" in file_one(desk, stored, clerk).message
    assert gateway.returns() == []

    myir_upload.record(desk, stored.id, at_ir=False)
    assert file_one(desk, stored, clerk).filed
    with pytest.raises(Problem, match="already filed"):
        myir_upload.export(desk, stored.id, tmp_path / "again.csv")


def test_an_export_that_cannot_be_written_leaves_a_draft(desk, employer, tmp_path):
    stored = draft_payday(desk, employer)
    with pytest.raises(Problem, match="could not be written"):
        myir_upload.export(desk, stored.id, tmp_path / "missing" / "pay.csv")
    assert returns.get(desk, stored.id).state == State.DRAFT


def test_an_upload_is_corrected_by_either_route(desk, employer, gateway, clerk, clock, tmp_path, elsewhere):
    stored = draft_payday(desk, employer)
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    file_one(elsewhere[0], draft_payday(*elsewhere), Clerk())
    myir_upload.record(desk, stored.id, at_ir=True)
    refreshing.refresh(desk, employer, clerk)
    assert returns.get(desk, stored.id).submission_key == gateway.returns()[0].submission_key

    amended = amend(desk, stored, [pay_line(1), pay_line(2, gross=650_00)])
    tags = [row.split(b",")[0] for row in myir_upload.prepare(desk, amended).content.splitlines()]
    assert tags == [b"EIA2", b"DTI", b"DAI"]
    clock.sleep(600)
    assert file_one(desk, amended, clerk).filed
    assert gross_at_ir(gateway) == [["500.00", "650.00"]]


def test_deleting_the_copy_of_a_move_gives_up_its_reversal(desk, employer, filed):
    _, copy = corrections.move_to(desk, filed.id, THURSDAY)
    returns.discard(desk, copy.id)
    assert returns.of_employer(desk, employer) == [filed]


def test_a_moved_payday_cannot_be_amended_back_to_life(desk, gateway, clerk, filed):
    filing.file(desk, [each.id for each in corrections.move_to(desk, filed.id, THURSDAY)], clerk)
    with pytest.raises(Problem, match="reversed"):
        amend(desk, filed, 3)
    assert [len(each.lines) for each in gateway.returns()] == [0, 3]


@contextmanager
def ir_showing_its_old_copy(desk, employer, clerk, monkeypatch):
    old = returns_at_ir.service(desk.connection(employer, clerk), employer, PAYDAY).returns(FRIDAY)
    with monkeypatch.context() as patch:
        patch.setattr(ReturnService, "returns", lambda *_: old)
        yield


def test_undoing_an_amendment_that_ir_does_not_show_yet_is_not_lost(
    desk, employer, gateway, clerk, clock, filed, monkeypatch
):
    with ir_showing_its_old_copy(desk, employer, clerk, monkeypatch):
        assert file_one(desk, amend(desk, filed, 1), clerk).filed
        assert file_one(desk, amend(desk, filed, 3), clerk).stored.latest.queued
    clock.sleep(600)
    assert file_one(desk, filed, clerk).filed
    assert gross_at_ir(gateway) == [["500.00"] * 3]


def test_a_discarded_amendment_that_did_arrive_is_noticed(
    desk, employer, gateway, clerk, clock, filed, monkeypatch
):
    with ir_showing_its_old_copy(desk, employer, clerk, monkeypatch):
        gateway.fail(Fault.REPLY_LOST)
        file_one(desk, amend(desk, filed, 1), clerk)
        clock.sleep(24 * 3600)
        refreshing.refresh(desk, employer, clerk)
    returns.discard(desk, filed.id)
    clock.sleep(600)
    refreshing.refresh(desk, employer, clerk)
    assert returns.get(desk, filed.id).discrepancy == "changed"


def test_an_upload_never_takes_the_key_of_its_twin(desk, employer, gateway, clerk, tmp_path):
    uploaded = draft_payday(desk, employer)
    myir_upload.export(desk, uploaded.id, tmp_path / "pay.csv")
    uploaded = myir_upload.record(desk, uploaded.id, at_ir=True)
    gateway.fail(Fault.REPLY_LOST)
    twin = file_one(desk, draft_payday(desk, employer), clerk, repeats_allowed=True).stored
    refreshing.try_status(desk, employer, uploaded)
    refreshing.refresh(desk, employer, clerk)
    assert [returns.get(desk, each.id).submission_key for each in (uploaded, twin)] == [
        None,
        gateway.returns()[0].submission_key,
    ]
