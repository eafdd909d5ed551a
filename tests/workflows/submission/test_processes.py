"""Real processes, killed and racing."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from payday_desktop.workflows.submission import returns
from tests.support.dying import STEPS
from tests.support.office import draft_payday, pay_line

ROOT = Path(__file__).parents[3]


def start(step, *arguments):
    command = [sys.executable, "-m", "tests.support.dying", step, *map(str, arguments), "--json"]
    return subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)


def finish(process):
    output, _ = process.communicate(timeout=120)
    return process.returncode, json.loads(output)["paydays"] if output else None


@pytest.mark.parametrize("step", STEPS)
def test_a_kill_at_any_step_leaves_one_return(desk, employer, gateway, clock, step):
    stored = draft_payday(desk, employer)
    code, said = finish(start(step, "file", stored.id))
    assert (code != 0, said) == (True, None)
    clock.sleep(600)

    code, (payday,) = finish(start("never", "file", stored.id))
    assert (code, payday["state"]) == (0, "filed")
    assert [each.submission_key for each in gateway.returns()] == [payday["submission_key"]]


def test_a_crash_shows_as_unconfirmed_without_asking_ir(desk, employer, payday_command):
    stored = draft_payday(desk, employer)
    finish(start("sent-but-not-recorded", "file", stored.id))
    assert returns.get(desk, stored.id).state == "sending"
    assert json.loads(payday_command("list", "--json").stdout)["paydays"][0]["state"] == "unconfirmed"


def test_processes_filing_at_once_send_each_payday_once(desk, employer, gateway):
    paydays = [[pay_line(10 * size + n) for n in range(size)] for size in range(1, 6)]
    ids = [draft_payday(desk, employer, lines).id for lines in paydays]
    racers = [start("never", "file", *ids) for _ in range(3)]
    assert [finish(each)[0] for each in racers] == [0, 0, 0]
    assert sorted(len(each.lines) for each in gateway.returns()) == [1, 2, 3, 4, 5]
    assert sum(each.operation == "File" for each in gateway.requests) == 5
