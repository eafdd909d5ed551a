"""As with `payday list | head -1`, or `| Select-Object -First 1`."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.office import draft_payday

PAYDAY = [sys.executable, "-m", "payday_desktop.cli"]
ROOT = Path(__file__).parents[2]


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize("arguments", [["list"], ["list", "--json"], ["--version"]], ids=" ".join)
def test_a_reader_that_has_gone_is_no_crash(arguments, closed_pipe, desk, employer):
    draft_payday(desk, employer)
    done = subprocess.run([*PAYDAY, *arguments], cwd=ROOT, stdout=closed_pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (1, b"")
    assert not any(b" ERROR " in log.read_bytes() for log in desk.folder.glob("logs/*"))


def test_work_carries_on_when_nobody_reads_the_remarks(closed_pipe):
    done = subprocess.run(
        [*PAYDAY, "calc"], cwd=ROOT, input=b"one\ntwo\n", stdout=subprocess.PIPE, stderr=closed_pipe
    )
    assert (done.returncode, done.stdout.count(b'{"error"')) == (1, 2)
