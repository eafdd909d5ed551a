"""The contract that scripts rely on: exit codes, JSON keys and the environment."""

import re
import socket
from datetime import timedelta
from pathlib import Path

import click
import pytest

from payday_desktop.cli.main import payday
from payday_desktop.domain.admin.settings import Settings
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import settings
from payday_desktop.workflows.admin.sessions import visit
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line
from tests.support.sheets import write_hei2

REASON = ("--reason", "KEY", "--details", "Hours were short")
PAY_DATE = FRIDAY - timedelta(days=7)


def states(said):
    return [each["state"] for each in said["paydays"]]


def test_demo(run, payday_command, tmp_path):
    (filed,) = run("demo")["paydays"]
    assert (filed["state"], filed["ir_status"]) == ("filed", "Submitted")
    assert re.search(r"Submission key +\d+\n.*Status +Submitted", payday_command("demo").stdout, re.DOTALL)
    assert not (tmp_path / "data").exists()


def test_employers(run):
    add = ("employer", "add", "--name", "Sample Tōtara", "--gateway", "practice", "--ird")
    assert "check digit" in run(*add, "49-091-851", code=1)["error"]
    (added,) = run(*add, "49-091-850")["employers"]
    assert (added["ird"], added["name"], added["gateway"]) == ("049091850", "Sample Tōtara", "practice")
    assert "already set up" in run(*add, "049091850", code=1)["error"]
    run("employer", "edit", "--contact-name", "Sample Clerk", "--large")
    assert run("employer", "list")["employers"] == [added | {"contact_name": "Sample Clerk", "large": True}]


def test_the_employer_is_needed_only_when_there_is_a_choice(run, desk, employer, gateway):
    second = add_employer(desk, gateway.url, account_id="049091850EMP002")
    ours, theirs = draft_payday(desk, employer), draft_payday(desk, second)
    assert "049091850EMP002@" in run("employer", "edit", "--large", code=1)["error"]
    assert len(run("list")["paydays"]) == 2
    assert [each["id"] for each in run("--employer", "49-091-850", "list")["paydays"]] == [ours.id]
    assert [each["id"] for each in run("list", "--employer", "049091850EMP002")["paydays"]] == [theirs.id]
    assert "another employer" in run("file", theirs.id, "--employer", "049091850", code=1)["error"]
    assert "No employer here" in run("list", "--employer", ird_number(5), code=1)["error"]


def test_a_stored_payday(run, desk, employer, gateway, clock):
    stored = draft_payday(desk, employer, [pay_line(gross=1234_50, paye=205_40)], PAY_DATE)
    expected = {
        "id": stored.id,
        "pay_date": "2026-12-11",
        "state": "draft",
        "ir_status": None,
        "submission_key": None,
        "due_date": "2026-12-15",
        "line_count": 1,
        "gross": "1234.50",
    }
    (listed,) = run("list")["paydays"]
    assert expected.items() <= listed.items()
    assert isinstance(listed["findings"], list)

    (filed,) = run("file", stored.id)["paydays"]
    expected |= {"state": "filed", "submission_key": gateway.returns()[0].submission_key, "findings": []}
    assert (expected | {"ir_status": "Submitted"}).items() <= filed.items()
    clock.sleep(600)
    assert (expected | {"ir_status": "Late-processed"}).items() <= run("refresh")["paydays"][0].items()


def test_an_error_holds_back_only_its_own_payday_until_it_is_discarded(run, desk, employer, gateway):
    bad = draft_payday(desk, employer, [pay_line(ird_number="049091851", source_row=7)])
    good = draft_payday(desk, employer, [pay_line(2)])
    said = run("file", "--all", code=1)
    (finding,) = said["paydays"][0]["findings"]
    assert states(said) == ["draft", "filed"]
    assert (finding["severity"], finding["row"], finding["field"]) == ("error", 7, "ird_number")
    assert "check digit" in finding["message"]

    assert "has been sent" in run("discard", good.id, code=1)["error"]
    assert run("discard", bad.id) == {"discarded": bad.id}
    assert (states(run("file", "--all")), len(gateway.returns())) == ([], 1)


@pytest.mark.parametrize(
    ("fault", "settled"), [(Fault.REPLY_LOST, "filed"), (Fault.REQUEST_LOST, "rejected")]
)
def test_refresh_settles_and_file_finishes(run, desk, employer, gateway, clock, fault, settled):
    draft_payday(desk, employer)
    gateway.fail(fault)
    assert states(run("file", "--all", code=1)) == ["unconfirmed"]
    clock.sleep(24 * 3600)
    assert states(run("refresh")) == [settled]
    assert len(gateway.returns()) == (settled == "filed")
    run("file", "--all")
    assert (states(run("list")), len(gateway.returns())) == (["filed"], 1)


def test_what_ir_will_never_show_is_recorded_with_a_note(run, desk, employer, gateway):
    stored = draft_payday(desk, employer)
    gateway.fail(Fault.REPLY_LOST)
    run("file", stored.id, code=1)
    gateway.hold(gateway.returns()[0].submission_key)
    assert states(run("refresh", code=1)) == ["unconfirmed"]
    assert "note" in run("record", stored.id, "filed", code=1)["error"]
    assert states(run("record", stored.id, "filed", "--note", "Seen in myIR")) == ["filed"]


def test_a_repeat_goes_only_with_anyway(run, desk, employer):
    _, twin = draft_payday(desk, employer), draft_payday(desk, employer)
    assert "--anyway" in run("file", "--all", code=1)["paydays"][1]["message"]
    assert states(run("file", twin.id, "--anyway")) == ["filed"]


def test_an_outage_is_not_a_rejection(run, desk, employer, gateway):
    draft_payday(desk, employer)
    gateway.answer(173)
    assert states(run("file", "--all", code=1)) == ["rejected"]
    draft_payday(desk, employer, 1)
    gateway.stop()
    said = run("file", "--all", code=1)["paydays"][1]
    assert (said["state"], "could not be reached" in said["message"]) == ("draft", True)


@pytest.fixture
def filed(run, desk, employer):
    return run("file", draft_payday(desk, employer).id)["paydays"][0]["id"]


def test_amend_waits_out_processing_and_can_be_repeated(run, filed, gateway, tmp_path):
    for _ in range(2):
        (said,) = run("amend", filed, write_hei2(tmp_path / "pay.csv", 3), *REASON)["paydays"]
        assert (said["state"], said["line_count"], said["gross"]) == ("filed", 3, "1500.00")
    assert [(len(each.lines), each.amendments) for each in gateway.returns()] == [(3, 1)]


@pytest.mark.parametrize(
    "wrong", [{"day": PAY_DATE}, {"ird": ird_number(5)}, {"people": [pay_line(paye=10**6)]}]
)
def test_a_wrong_file_amends_nothing(run, filed, gateway, tmp_path, wrong):
    before = run("list")
    run("amend", filed, write_hei2(tmp_path / "pay.csv", **{"people": 3} | wrong), *REASON, code=1)
    assert (run("list"), gateway.returns()[0].amendments) == (before, 0)


def test_reverse_can_be_drafted_and_repeated(run, filed, gateway):
    (said,) = run("reverse", filed, "--details", "Filed twice", "--draft")["paydays"]
    assert (said["state"], said["correction"], gateway.returns()[0].amendments) == ("filed", "draft", 0)
    for _ in range(2):
        (said,) = run("reverse", filed, "--details", "Filed twice")["paydays"]
        assert (said["reversed"], said["line_count"], said["gross"]) == (True, 0, "0.00")
    assert [(each.is_nil, each.amendments) for each in gateway.returns()] == [(True, 1)]


def test_an_unconfirmed_correction_says_why_and_what_to_do(run, filed, gateway, clock):
    clock.sleep(600)
    reverse = ("reverse", filed, "--details", "Duplicate")
    gateway.fail(Fault.REPLY_LOST)
    assert f"payday record {filed}" in run(*reverse, code=1)["paydays"][0]["message"]
    gateway.answer(145, operation="RetrieveReturn")
    (waiting,) = run(*reverse, code=1)["paydays"]
    assert waiting["state"] == "unconfirmed"
    assert re.search("145.*payday record", waiting["message"])
    (done,) = run(*reverse)["paydays"]
    assert done["reversed"]
    assert done["ir_status"]


def test_amend_after_a_restore_goes_by_what_ir_holds(run, filed, gateway, clock, tmp_path):
    backup = run("backup")["backup"]
    assert backup in [each["path"] for each in run("backup", "--list")["backups"]]
    run("amend", filed, write_hei2(tmp_path / "three.csv", 3), *REASON)
    clock.sleep(7200)
    assert Path(run("restore", backup)["replaced"]).exists()
    assert run("list")["paydays"][0]["line_count"] == 2
    run("amend", filed, write_hei2(tmp_path / "two.csv", 2), *REASON)
    assert [(len(each.lines), each.amendments) for each in gateway.returns()] == [(2, 2)]


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("", 2),
        ("nothing", 2),
        ("--nothing list", 2),
        ("file", 2),
        ("file 1 --all", 2),
        ("file one", 2),
        ("reverse 1", 2),
        ("amend 1 pay.csv --reason WHY --details x", 2),
        ("employer add --ird 49091850 --name x --gateway http://gateway.example", 2),
        ("file 9", 1),
        (f"file {2**70}", 1),
        ("reverse 1 --details x", 1),
        ("amend 1 missing.csv --reason KEY --details x", 1),
        ("record 1 filed --note x", 1),
        ("restore missing", 1),
        ("backup --output missing/copy", 1),
    ],
)
def test_a_failure_is_one_object_too(run, desk, employer, command, code):
    draft_payday(desk, employer)
    assert list(run(*command.split(), code=code)) == ["error"]


def test_the_environment_overrides_settings(run, desk, employer, gateway, monkeypatch):
    settings.save(desk, Settings(client_id="stored", software_provider="Stored", redirect_ports="1"))
    with socket.create_server(("127.0.0.1", 0)) as busy:
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        ports = f"{busy.getsockname()[1]},{port}"
        given = {"CLIENT_ID": "id", "CLIENT_SECRET": "secret", "REDIRECT_PORTS": ports, "TIMEOUT": "6.5"}
        for name, value in (given | {"SOFTWARE_PROVIDER": "A & B", "SOFTWARE_PLATFORM": "Ours"}).items():
            monkeypatch.setenv(f"PAYDAY_{name}", value)
        opened = []
        monkeypatch.setattr("webbrowser.open", lambda address: (opened.append(address), visit(address)))
        run("file", draft_payday(desk, employer).id)
    assert f"client_id=id&redirect_uri=http%3A%2F%2F127.0.0.1%3A{port}%2Fcallback&" in opened[0]
    assert re.search(rb"Provider>A &amp; B<.*Platform>Ours<", gateway.requests[0].body)
    assert (settings.current(desk).timeout, settings.client_secret(desk)) == (7, "secret")
    assert settings.saved(desk).client_id == "stored"


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("TIMEOUT", "soon", "PAYDAY_TIMEOUT"),
        ("TIMEOUT", "0", "PAYDAY_TIMEOUT"),
        ("REDIRECT_PORTS", "80,65536", "PAYDAY_REDIRECT_PORTS"),
        ("SOFTWARE_PROVIDER", "x" * 51, "PAYDAY_SOFTWARE_PROVIDER"),
        ("CLIENT_SECRET", "secret\u200b", "stray character"),
    ],
)
def test_a_bad_variable_is_named(run, desk, employer, monkeypatch, name, value, words):
    monkeypatch.setenv(f"PAYDAY_{name}", value)
    (said,) = run("file", draft_payday(desk, employer).id, code=1)["paydays"]
    assert (said["state"], words in said["message"]) == ("draft", True)


def commands(group=payday, path=()):
    for name in group.list_commands(context := click.Context(group)):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from commands(command, (*path, name))
        else:
            yield " ".join((*path, name))


def test_every_command_and_variable_is_documented_and_has_help(payday_command):
    manual = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")
    names = [*commands(), *settings.VARIABLES.values()]
    assert [name for name in names if not re.search(f"`{name}[ `]", manual)] == []
    assert [name for name in commands() if payday_command(*name.split(), "--help").exit_code] == []
