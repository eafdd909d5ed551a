"""The command as a script runs it: its own process, `payday simulator`, and a browser that chatters."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from payday_desktop.domain.values.clock import Clock
from tests.support.office import EMPLOYER_IRD
from tests.support.sheets import write_hei2

PAYDAY = [sys.executable, "-m", "payday_desktop.cli"]
ROOT = Path(__file__).parents[2]
BROWSER = """import sys, urllib.request as web
print("Opening in an existing window")
web.build_opener(web.ProxyHandler({})).open(sys.argv[1]).close()"""


def run(*arguments, command=PAYDAY):
    done = subprocess.run(
        [*command, *map(str, arguments), "--json"],
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert "Traceback" not in done.stderr
    return done.returncode, json.loads(done.stdout), done.stderr


@pytest.fixture
def simulator(tmp_path):
    environment = os.environ | {"PAYDAY_DATA": str(tmp_path / "simulator")}
    with subprocess.Popen(
        [*PAYDAY, "simulator"], cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            yield process.stdout.readline().split()[-1]
        finally:
            process.kill()


@pytest.mark.skipif(sys.platform == "win32", reason="BROWSER is split at the colon of a drive letter")
def test_from_an_empty_folder_to_a_filed_payday(simulator, tmp_path, monkeypatch):
    (tmp_path / "browser.py").write_text(BROWSER)
    monkeypatch.setenv("BROWSER", f"'{sys.executable}' '{tmp_path / 'browser.py'}' %s")
    run("employer", "add", "--ird", EMPLOYER_IRD, "--name", "Sample Works", "--gateway", simulator)
    run("import", write_hei2(tmp_path / "pay.csv", day=Clock().today()))
    code, said, told = run("file", "--all")
    assert (code, [each["state"] for each in said["paydays"]]) == (0, ["filed"])
    assert f"{simulator}/gateway3/oauth/authorize?" in told
    assert "Opening in an existing window" in told


def test_a_busy_port_is_a_plain_message(simulator, payday_command):
    result = payday_command("simulator", "--port", simulator.rpartition(":")[2])
    assert (result.exit_code, "cannot be used" in result.stderr) == (1, True)


@pytest.mark.parametrize(
    ("raised", "words"), [("KeyError", "(KeyError)"), ("KeyboardInterrupt", "Cancelled")]
)
def test_not_even_a_bug_shows_a_traceback(tmp_path, raised, words):
    script = f"""from payday_desktop.cli.main import main
from payday_desktop.workflows import employers
def broken(_): raise {raised}("Sample Private")
employers.everyone = broken
main()"""
    code, said, told = run("list", command=[sys.executable, "-c", script])
    assert (code, words in said["error"]) == (1, True)
    logged = "".join(each.read_text() for each in (tmp_path / "data" / "logs").iterdir())
    assert ("in broken" in logged) == (raised == "KeyError")
    assert "Sample Private" not in logged + told
