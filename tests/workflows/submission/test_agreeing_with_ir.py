"""Fifteen ordinary sequences that could double a payday, cut it short, or leave us out of step with IR."""

import socket
import threading
from dataclasses import replace
from datetime import timedelta

import pytest

from payday_desktop import renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.tokens import Token
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import corrected_files
from payday_desktop.workflows.reporting.today import today
from payday_desktop.workflows.submission import corrections, myir_upload, refreshing, returns, review
from tests.cli.conftest import run as run
from tests.support.history import WEEK, draft_amendment
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, file_one, pay_line
from tests.support.servers import answering
from tests.support.sheets import write_hei2
from tests.support.two_computers import DAY, HOUR, WrongClock, calls, filed_elsewhere, gross_at_ir

REASON = ("--reason", "KEY", "--details", "Payroll was run again")


def lose_the_reply(desk, employer, gateway, clerk, listed_after):
    gateway.behave(listed_after=listed_after)
    gateway.fail(Fault.REPLY_LOST)
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    assert stored.state == State.UNCONFIRMED
    return stored


@pytest.mark.parametrize("people", [1, 2])
def test_1_a_corrected_gross_for_one_or_two_people(desk, employer, gateway, run, tmp_path, people):
    run("import", write_hei2(tmp_path / "pay.csv", people))
    run("file", "--all")
    corrected = [pay_line(n + 1, gross=600_00, paye=94_50) for n in range(people)]
    assert corrected_files.earlier(desk, employer, a_payday(corrected)).same_pay
    run("import", write_hei2(tmp_path / "pay.csv", corrected))
    (held,) = run("file", "--all", code=1)["paydays"]
    assert any(each["holds"] for each in held["findings"]) and "payday amend" in held["message"]
    assert gross_at_ir(gateway) == [["500.00"] * people]


def test_2_listed_four_minutes_after_a_lost_reply(desk, employer, gateway, clerk, clock):
    stored = lose_the_reply(desk, employer, gateway, clerk, 240)
    refreshing.refresh(desk, employer, clerk)
    now = returns.get(desk, stored.id)
    assert now.state == State.UNCONFIRMED and "safe" not in now.latest.message
    corrected = draft_payday(desk, employer, [pay_line(1), pay_line(2, gross=510_00)])
    assert "waits" in file_one(desk, corrected, clerk, repeats_allowed=True).message
    clock.sleep(240)
    assert file_one(desk, corrected, clerk).repeat
    assert returns.get(desk, stored.id).submission_key == gateway.returns()[0].submission_key
    assert len(gateway.returns()) == 1


def test_3_listed_a_day_after_a_lost_reply(desk, employer, gateway, clerk, clock, run):
    lose_the_reply(desk, employer, gateway, clerk, DAY)
    clock.sleep(61 * 60)
    assert run("file", "--all", code=1)["paydays"][0]["state"] == "unconfirmed"
    clock.sleep(23 * HOUR)
    assert run("file", "--all")["paydays"][0]["state"] == "filed"
    assert len(calls(gateway, "File")) == 1


@pytest.mark.parametrize(("hours", "minutes"), [(-1, 1), (1, 70), (-25, 70)])
def test_4_the_clock_is_put_right_after_a_lost_reply(desk, employer, gateway, clerk, clock, hours, minutes):
    desk.clock = WrongClock(clock, hours)
    stored = lose_the_reply(desk, employer, gateway, clerk, DAY)
    desk.clock.hours = 0
    clock.sleep(minutes * 60)
    assert file_one(desk, stored, clerk).stored.state == State.UNCONFIRMED
    with pytest.raises(Problem, match="cannot be changed"):
        returns.discard(desk, stored.id)
    assert not file_one(desk, draft_payday(desk, employer, 3), clerk).filed
    assert len(calls(gateway, "File")) == 1


@pytest.mark.parametrize("our_references", [True, False])
def test_5_ir_holds_two_returns_for_a_date(desk, employer, gateway, clerk, clock, run, our_references):
    stored = draft_payday(desk, employer)
    file_one(desk, stored, clerk)
    clock.sleep(2 * HOUR)
    if our_references:
        connection = desk.connection(employer, clerk)
        request = replace(connection.prepare(WIRE.service, "File", b""), body=calls(gateway, "File")[0])
        connection.post(request, desk.sessions.known(gateway.url))
    else:
        filed_elsewhere(desk, gateway)
    keys = [each.submission_key for each in gateway.returns()]
    said = run("refresh", code=1)
    (double,) = said["discrepancies"]
    assert (double["kind"], double["submission_keys"]) == ("double", keys)
    assert all(key in said["remarks"][0] for key in keys)
    assert badge(returns.get(desk, stored.id)).text == "Filed twice"
    run("resolve", double["number"], "reverse")
    assert gross_at_ir(gateway) == [["500.00"] * 2, []]
    assert run("refresh")["discrepancies"] == []


def test_6_amending_with_a_file_cut_at_a_line_end(desk, employer, gateway, clerk, run, tmp_path):
    stored = file_one(desk, draft_payday(desk, employer, 6), clerk).stored
    path = write_hei2(tmp_path / "pay.csv", 6)
    path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:3]))
    assert "error" in run("amend", stored.id, path, *REASON, code=1)
    assert len(gateway.returns()[0].lines) == 6
    removed = review.review(desk, draft_amendment(desk, stored, 2).id).removed
    assert removed == [f"Sample Person {n}" for n in (3, 4, 5, 6)]


@pytest.mark.parametrize("way", ["restored", "taken back"])
def test_7_corrected_since_this_copy_was_made(desk, employer, gateway, clerk, clock, run, tmp_path, way):
    ours = [
        file_one(desk, draft_payday(desk, employer, 1, day), clerk).stored for day in (FRIDAY, FRIDAY - WEEK)
    ]
    clock.sleep(40 * DAY)
    refreshing.refresh(desk, employer, clerk)
    with Desk(tmp_path / "other", clock) as other:
        if way == "restored":
            backups.restore(other.folder, backups.back_up(desk), clock)
        else:
            handover.export(desk, employer, tmp_path / "sample.payday", clerk)
            handover.take_in(other, tmp_path / "sample.payday", clerk)
        assert file_one(other, draft_amendment(other, ours[0], [pay_line(gross=900_00)]), clerk).filed
        assert file_one(other, corrections.start_reversal(other, ours[1].id, "Not paid"), clerk).filed
        assert file_one(other, draft_payday(other, employer, 1, FRIDAY + WEEK), clerk).filed
    clock.sleep(HOUR)
    if way == "restored":
        backups.restore(desk.folder, backups.back_up(desk), clock)
    else:
        handover.take_back(desk, employer)

    found = {each["date"]: each for each in run("refresh", code=1)["discrepancies"]}
    assert {day: each["kind"] for day, each in found.items()} == {
        "2026-12-11": "changed",
        "2026-12-18": "changed",
        "2026-12-25": "unknown",
    }
    assert run("resolve", found["2026-12-11"]["number"], "take")["paydays"][0]["reversed"]
    run("resolve", found["2026-12-25"]["number"], "take")
    run("amend", ours[0].id, write_hei2(tmp_path / "pay.csv", 1), *REASON)
    assert gross_at_ir(gateway) == [["500.00"], [], ["500.00"]]
    assert run("refresh")["discrepancies"] == []


def test_8_myir_refused_a_file_that_was_recorded_as_uploaded(desk, employer, gateway, run, tmp_path):
    stored = draft_payday(desk, employer)
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    run("record", stored.id, "filed")
    assert "note" in run("record", stored.id, "not-filed", code=1)["error"]
    assert (
        run("record", stored.id, "not-filed", "--note", "Refused for its email")["paydays"][0]["state"]
        == "draft"
    )
    undone, upload = returns.attempts(desk, employer, stored)
    assert "Refused for its email" in undone.message and returns.exchange(desk, upload)[0].startswith(b"HEI2")

    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    key = gateway.upload((tmp_path / "pay.csv").read_bytes())
    run("record", stored.id, "filed")
    assert run("refresh")["paydays"][0]["submission_key"] == key
    assert [each.owed for each in today(desk, employer).payments] == [150_50]
    assert key in run("record", stored.id, "not-filed", "--note", "By mistake", code=1)["error"]


@pytest.mark.parametrize("damaged", [False, True])
def test_9_a_restore_does_not_lift_a_hand_over(desk, employer, gateway, clerk, clock, tmp_path, damaged):
    stored, backup = draft_payday(desk, employer), backups.back_up(desk)
    handover.export(desk, employer, tmp_path / "sample.payday", clerk)
    desk.close()
    if damaged:
        desk.store.path.write_bytes(b"not a database" * 100)
    backups.restore(desk.folder, backup, clock)
    assert "handed over" in file_one(desk, stored, clerk).message
    handover.take_back(desk, employer)
    backups.restore(desk.folder, backup, clock)
    assert file_one(desk, stored, clerk).filed


def test_9_the_sender_is_locked_before_the_hand_over_file_exists(
    desk, employer, clerk, tmp_path, monkeypatch
):
    stored, rename, said = draft_payday(desk, employer), renaming.replace, []

    def rename_and_look(source, target):
        rename(source, target)
        # All that a kill at this moment would leave is what another connection can see.
        with Desk(desk.folder, desk.clock) as after, pytest.raises(Problem) as refusal:
            review.require_sendable(after, stored)
        said.append(str(refusal.value))

    monkeypatch.setattr(renaming, "replace", rename_and_look)
    handover.export(desk, employer, tmp_path / "sample.payday", clerk)
    assert "handed over" in said[0]


def test_10_another_computers_return_is_listed_but_not_readable(desk, employer, gateway, clock, run):
    gateway.behave(readable_after=HOUR)
    filed_elsewhere(desk, gateway, [pay_line(7)])
    draft_payday(desk, employer)
    (held,) = run("file", "--all", code=1)["paydays"]
    assert [each["holds"] for each in held["findings"] if "will not show" in each["message"]] == [True]
    clock.sleep(HOUR)
    run("file", "--all")
    assert len(gateway.returns()) == 2


def test_11_statuses_without_a_key_are_refused(desk, employer, gateway, clerk):
    gateway.behave(status_needs_key=True)
    filed_elsewhere(desk, gateway)
    assert "same people and amounts" in file_one(desk, draft_payday(desk, employer), clerk).message
    assert file_one(desk, draft_payday(desk, employer, [pay_line(7)]), clerk).filed

    gateway.answer(101, operation="RetrieveReturn", times=2)
    unchecked = draft_payday(desk, employer, [pay_line(8)])
    result = file_one(desk, unchecked, clerk)
    assert result.held and "could not check" in result.message
    assert file_one(desk, unchecked, clerk, repeats_allowed=True).filed


@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
def test_12_an_extra_status_row_with_no_key(desk, employer, gateway, clerk, clock, fault):
    gateway.behave(keyless_status_row=True)
    file_one(desk, draft_payday(desk, employer, [pay_line(7)]), clerk)
    gateway.fail(fault)
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    assert stored.state == State.UNCONFIRMED
    clock.sleep(DAY)
    assert file_one(desk, stored, clerk).filed
    assert len(gateway.returns()) == 2


@pytest.mark.parametrize("fault", [None, Fault.REPLY_LOST])
def test_13_an_amendment_is_given_a_new_key(desk, employer, gateway, clerk, clock, run, fault):
    gateway.behave(new_key_on_amendment=True)
    stored = file_one(desk, draft_payday(desk, employer, 1), clerk).stored
    for gross in (600_00, 700_00, 0):
        clock.sleep(600)
        if fault:
            gateway.fail(fault)
        if gross:
            draft_amendment(desk, stored, [pay_line(gross=gross)])
        else:
            corrections.start_reversal(desk, stored.id, "Not paid")
        file_one(desk, stored, clerk)
        (ours,) = run("refresh")["paydays"]
        assert ours["submission_key"] == gateway.returns()[0].submission_key != stored.submission_key
    assert gross_at_ir(gateway) == [[]]


def signed_in_at(desk, address):
    desk.sessions.keep(address, Token("sample", desk.clock.now() + timedelta(hours=8), "sample.clerk"))
    return draft_payday(desk, add_employer(desk, address))


def test_14_the_handshake_is_cut(desk, clerk):
    with socket.create_server(("127.0.0.1", 0)) as server:
        cutter = threading.Thread(target=lambda: server.accept()[0].close(), daemon=True)
        cutter.start()
        result = file_one(desk, signed_in_at(desk, f"https://127.0.0.1:{server.getsockname()[1]}"), clerk)
    assert (result.outage, result.stored.state) == (True, State.DRAFT)


def test_14_a_firewall_answers_403_to_the_look_up(desk, clerk):
    with answering(b"Blocked", 403) as firewall:
        stored = signed_in_at(desk, firewall.url)
        review.queue(desk, stored)
        result = file_one(desk, stored, clerk)
    assert (result.outage, result.stored.state, result.stored.latest.queued) == (True, State.DRAFT, True)
    assert not any(b"fileRequest" in body for _, _, body in firewall.seen)


def test_15_the_exports_target_is_open_in_another_program(desk, employer, tmp_path, monkeypatch):
    def in_use(*_):
        raise PermissionError(13, "Access is denied")

    stored, target = draft_payday(desk, employer), tmp_path / "pay.csv"
    target.write_text("last week")
    monkeypatch.setattr(renaming, "replace", in_use)
    with pytest.raises(Problem, match="Close it if it is open"):
        myir_upload.export(desk, stored.id, target)
    assert (returns.get(desk, stored.id).state, target.read_text()) == (State.DRAFT, "last week")
    assert returns.attempts(desk, employer) == []
