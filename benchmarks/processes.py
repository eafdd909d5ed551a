"""Running each measurement in a new process, so that none inherits another's caches or memory."""

import json
import os
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_PAYDAY = (sys.executable, "-m", "payday_desktop.cli")
_VISIT = "import sys, urllib.request as u; u.build_opener(u.ProxyHandler({})).open(sys.argv[1])"
_CALL = """import importlib, json, sys
module, name = sys.argv[1].split(".")
function = getattr(importlib.import_module("benchmarks." + module), name)
print(json.dumps(function(*json.loads(sys.argv[2]))), flush=True)"""
PASSWORD = "sample benchmark"
"""Every process is given it. Data that has no password takes no notice."""
_PEAK_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Run:
    output: str
    processor_seconds: float
    peak_megabytes: float

    @property
    def result(self) -> Any:
        return json.loads(self.output.splitlines()[-1])


def _environment(data: Path | None) -> dict[str, str]:
    browser = f"{shlex.join([sys.executable, '-c', _VISIT])} %s"
    kept = {name: value for name, value in os.environ.items() if not name.startswith("PAYDAY_")}
    # An installed app has compiled modules, as the baselines' libraries do.
    kept.pop("PYTHONDONTWRITEBYTECODE", None)
    return (
        kept
        | {"BROWSER": browser, "PAYDAY_PASSWORD": PASSWORD}
        | ({"PAYDAY_DATA": str(data)} if data else {})
    )


def _run(command: list[str], data: Path | None) -> Run:
    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, env=_environment(data), **pipes) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{command[3:]} failed:\n{output}")
    return Run(output, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _PEAK_UNIT / 2**20)


def call(function: str, *arguments: object, data: Path | None = None) -> Run:
    """Call `module.function` of this package. The arguments and the result travel as JSON."""
    return _run([sys.executable, "-c", _CALL, function, json.dumps(arguments, default=str)], data)


def seconds_until(function: str, data: Path) -> float:
    """From starting a process to the moment that `function` reports."""
    started = time.time()
    return float(call(function, data=data).result) - started


def payday(data: Path, *arguments: object) -> Run:
    return _run([*_PAYDAY, *map(str, arguments)], data)


@contextmanager
def gateway(data: Path) -> Iterator[str]:
    """The address of a practice gateway whose work counts toward no measurement."""
    command = [*_PAYDAY, "simulator"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=_environment(data)) as process:
        assert process.stdout
        try:
            yield next(word for word in process.stdout.readline().split() if word.startswith("http"))
        finally:
            process.terminate()
