"""Running every `--json` command at the practice gateway, and noting the keys that each prints."""

import json
import os
import shlex
from collections import defaultdict
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any
from unittest.mock import patch

from click.testing import CliRunner

from payday_desktop.cli.main import payday
from payday_desktop.domain.values.clock import Clock
from tools.releases.interface import every_command, outline, sections_of

KEYS = "json-keys.txt"
START = datetime(2026, 12, 18, 2, tzinfo=UTC)

_PAY = "Name,IRD number,Tax code,Gross,PAYE\nSample One,100001004,M,{}\nSample Two,100001373,M,500.00,75.25\n"
_STAFF = "Name,IRD number,Tax code,Start date,KiwiSaver,Email\n"
_SAVER = {
    "name": "Sample Saver",
    "account": "A1",
    "email": "s@example.com",
    "gross": 100,
    "tax": 33,
    "rate": 33,
}
# Earlier releases' commands are run on these too, so add files and change none.
INPUTS = {
    "pay.csv": _PAY.format("500.00,75.25"),
    "corrected.csv": _PAY.format("600.00,94.50"),
    "faulty.csv": _PAY.format("lots,75.25"),
    "staff.csv": f"{_STAFF}Sample One,100001004,M,1/7/2024,member,one@example.com\n"
    "Sample Two,100001373,M,1/7/2024,member,two@example.com\n",
    "starter.csv": f"{_STAFF}Sample Three,136410132,M,1/12/2026,member,three@example.com\n",
    "faulty-staff.csv": f"{_STAFF}Sample Four,111111111,M,1/12/2026,member,four@example.com\n",
    "interest.csv": "Name,Account,Email,Gross,Tax deducted,Tax rate\n"
    "Sample Saver,A1,s@example.com,100,33,33\n",
    "long.json": json.dumps({"lines": [_SAVER | {"account": f"A{n}"} for n in range(5001)]}),
    "cases.jsonl": json.dumps(
        {"pay_date": "2026-12-18", "tax_code": "M", "frequency": "WK", "inputs": {"regular_pay": "500.00"}}
    ),
}


def _week(day: int) -> str:
    return (
        f"--pay-date {day}/12/2026 --period-start {day - 6}/12/2026 --period-end {day}/12/2026 --frequency WK"
    )


HISTORY = [
    "employer add --ird 049091850 --name 'Sample Works' --gateway practice --acts-for-clients",
    "employer edit --contact-name 'Sample Clerk' --contact-phone 040000000 --contact-email c@example.com",
    "employer list",
    "employees import staff.csv",
    "employees sync",
    "notices",
    f"read faulty.csv {_week(8)}",
    f"import pay.csv {_week(8)}",
    "file 1",
    f"amend 1 corrected.csv --reason KEY --details 'Sample correction' {_week(8)}",
    f"import pay.csv {_week(15)}",
    "file 2",
    "refresh",
    "reverse 2 --details 'Sample reversal'",
    f"import corrected.csv {_week(16)}",
    "export 3 --format myir --output upload.csv",
    "record 3 filed --note 'Sample note'",
    f"import faulty.csv {_week(17)}",
    "notices --apply 1",
    "employees import starter.csv",
    "employees export --output starters.csv",
    "employees uploaded",
    "other obligations",
    "other new gst --period 30/4/2025 sales=11500 purchases=lots",
    "other set 5 purchases=2300",
    "other show 5",
    "file 5",
    "other amend 5 sales=23000 --reason KEY --details 'Sample correction'",
    "other new aim --period 30/4/2025 sales=5",
    "other check 6",
    "other show 6",
    "file 6",
    "clients link 049098576 --authority --list 100000006 --mail --name 'Sample Client'",
    "clients update 049098576 --move-to 100000007",
    "clients refresh",
    "clients list",
    "clients show 049098576",
]
"""One employer's weeks of work, from which the sample data starts."""
TOUR = [
    *HISTORY,
    "list",
    "show 1",
    "file 4",
    "discard 4",
    "discard 999",
    "resolve 999 leave",
    "employees import faulty-staff.csv",
    "employees list",
    "report to-pay --format csv --output to-pay.csv",
    "calc cases.jsonl",
    "other fields aim",
    "other myir 999",
    "clients certificate",
    "other import interest.csv --form ips --period 30/4/2025",
    "other show 7",
    "other new ips --period 31/5/2025 --from long.json",
    "other split 8 --multi-filer",
    "discard 8",
    "discard 9",
    "backup --output backup.sqlite3",
    "backup --list",
    "restore backup.sqlite3",
    "handover export --output sample.payday",
    "handover import sample.payday",
    "handover export --output again.payday",
    "handover take-back",
    "clients refresh",
    "clients add-employer 049098576",
    "clients delink 049098576 --anyway --employer 049091850",
    "test-connection --employer 049091850",
    "new --pay-date 2026-12-18 --from blank --employer 049091850",
    "opening pay.csv --as-at 2025-03-31 --anyway --employer 049091850",
    "sign-out",
    "demo",
    "selftest",
    "onboarding --output onboarding --only EI001,ES016 --employer 049091850",
]


@contextmanager
def office(folder: Path) -> Iterator[None]:
    """Work in a new folder with its own data, on a fixed day, where waiting takes no time."""
    folder.mkdir(parents=True)
    for name, text in INPUTS.items():
        (folder / name).write_text(text, "utf-8")
    moment = START

    def sleep(_: Clock, seconds: float) -> None:
        nonlocal moment
        moment += timedelta(seconds=seconds)

    environment = {name: value for name, value in os.environ.items() if not name.startswith("PAYDAY_")}
    with (
        chdir(folder),
        patch.dict(os.environ, environment | {"PAYDAY_DATA": str(folder / "data")}, clear=True),
        patch.multiple(Clock, now=lambda _: moment, sleep=sleep),
    ):
        yield


def run(command: str) -> tuple[int, Any]:
    """Within `office`: the exit code, and what was printed."""
    # Long enough for the practice gateway to finish with whatever went before.
    Clock().sleep(600)
    result = CliRunner().invoke(payday, [*shlex.split(command), "--json"], catch_exceptions=False)
    return result.exit_code, json.loads(result.stdout)


def keys_of(printed: Any) -> dict[str, set[str]]:
    """The keys at each place, such as `.paydays[].findings[]`."""
    found = defaultdict(set)

    def visit(value: Any, place: str) -> None:
        if isinstance(value, dict):
            found[place or "."] |= value.keys()
            for key, inner in value.items():
                visit(inner, f"{place}.{key}")
        elif isinstance(value, list):
            for inner in value:
                visit(inner, f"{place}[]")

    visit(printed, "")
    return found


def describe(folder: Path) -> str:
    for name, command in every_command().items():
        has_json = any("--json" in each.opts for each in command.params)
        if has_json and not any(f"payday {each} ".startswith(f"{name} ") for each in TOUR):
            raise SystemExit(f"Add “{name}” to TOUR in {__file__}.")
    text = ""
    with office(folder):
        for command in TOUR:
            code, printed = run(command)
            keys = [" ".join([place, *sorted(keys)]) for place, keys in sorted(keys_of(printed).items())]
            text += outline({command: [f"exit {code}", *keys]})
    return text


def broken_keys(frozen: str, folder: Path) -> list[str]:
    broken = []
    with office(folder):
        for command, (ending, *places) in sections_of(frozen):
            code, printed = run(command)
            if ending != f"exit {code}":
                # The commands that follow build on this one.
                return [*broken, f"payday {command}: exit {code}, not {ending}: {printed}"]
            found = keys_of(printed)
            for place, *keys in map(str.split, places):
                if lost := set(keys) - found[place]:
                    broken.append(f"payday {command}: {place} has lost {' '.join(sorted(lost))}")
    return broken
