import logging
import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from payday_desktop import logs
from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import backups, diagnostics, settings
from tests.support.office import Clerk, draft_payday, file_one, ird_number, pay_line
from tests.support.servers import SmallKeyring

NAME = "Sample Private"


def logged(folder):
    return (folder / "logs" / "payday.log").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (Fault.REPLY_LOST, r"File \(\d+ ms\) failed: NoAnswer at .*, from ConnectionError"),
        (Fault.INTERNAL_ERROR_AFTER, r"File \(HTTP 200, IR code -1, \d+ ms\) failed: NoAnswer"),
        (Fault.TOO_MANY_REQUESTS, r"File \(HTTP 429, \d+ ms\) failed: Busy"),
        (Fault.UNKNOWN_ELEMENTS, r"File \(HTTP 200, IR code 0, \d+ ms\) done"),
    ],
)
def test_filing_is_logged_with_nothing_private(desk, employer, gateway, monkeypatch, caplog, fault, expected):
    keyring, addresses = SmallKeyring(), []
    monkeypatch.setattr("keyring.get_keyring", lambda: keyring)
    settings.save(desk, Settings(client_id="client"))
    settings.save_client_secret(desk, "very-secret")
    clerk = Clerk()
    monkeypatch.setattr(clerk, "browse", lambda address: (addresses.append(address), Clerk().browse(address)))
    caplog.set_level(logging.DEBUG, "zeep")
    with diagnostics.logging_to(desk.folder):
        gateway.fail(fault)
        file_one(desk, draft_payday(desk, employer, [pay_line(name=NAME)]), clerk)
    said = logged(desk.folder)
    assert re.search(expected, said), said
    for step in ("reaching the gateway", "waiting for consent", "token answered HTTP 200", "finished"):
        assert step in said
    token, state = (
        desk.sessions.known(employer.gateway),
        dict(parse_qsl(urlsplit(addresses[0]).query))["state"],
    )
    for private in (NAME, ird_number(1), "500.00", "very-secret", token.value[-40:], state):
        assert private not in said + caplog.text


def test_an_import_is_logged_without_its_file_or_its_people(payday_command, desk, employer, tmp_path):
    path = tmp_path / f"{NAME}.csv"
    path.write_text(f"Name,IRD number,Tax code,Gross,PAYE\n{NAME},{ird_number(1)},M,512.34,75.25\n", "utf-8")
    assert NAME in payday_command("import", path).output
    payday_command("import", path, "--pay-date", "2026-06-05")
    assert NAME in payday_command("import", tmp_path / f"{NAME}.xlsx").output
    said = logged(desk.folder)
    assert "opening a file (tables 1, rows 2," in said and "storing paydays (paydays 1, added 1," in said
    assert "from FileNotFoundError ENOENT" in said and "in require_pay_date" in said
    for private in (NAME, ird_number(1), "512.34", str(tmp_path)):
        assert private not in said


def test_backups_are_logged_without_their_place(desk, tmp_path):
    with diagnostics.logging_to(desk.folder):
        backups.back_up(desk, tmp_path / NAME)
        with pytest.raises(Problem, match=NAME):
            backups.back_up(desk, tmp_path / "missing" / NAME)
    said = logged(desk.folder)
    assert re.search(r"backup: .* done\n.*backup: .* failed: FileNotFoundError ENOENT", said)
    assert NAME not in said


def test_a_cause_that_leads_back_to_itself_ends():
    failure = Problem(NAME)
    failure.__cause__ = failure
    assert set(logs.cause(failure).split(", from ")) == {"Problem"}


def test_migrations_and_restoring_are_logged(payday_command, tmp_path):
    payday_command("backup", "--output", tmp_path / NAME)
    payday_command("restore", tmp_path / NAME)
    said = logged(tmp_path / "data")
    for step in ("migration m001_returns", "upgrading the data", "backup: restoring"):
        assert re.search(rf"{step} \(\d+ ms\) done", said)
    assert NAME not in said


def test_a_failure_in_the_practice_gateway_is_logged_without_its_message(tmp_path):
    with diagnostics.logging_to(tmp_path):
        try:
            int("Sample Person")
        except ValueError:
            logging.getLogger("payday_desktop.simulator.soap").exception("The practice gateway failed")
    assert "ValueError at tests/test_logs.py" in logged(tmp_path)
    assert "Sample Person" not in logged(tmp_path)
