"""The output folder: each scenario's result so far, and the messages that show it."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from enum import StrEnum
from functools import partial
from pathlib import Path

from payday_desktop import renaming
from payday_desktop.domain.errors import Problem
from payday_desktop.files.saving import save, writing_to
from payday_desktop.i18n import tr

_FILE = "results.json"
_SUPPORTING = "supporting"


class Result(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    SKIPPED = "skipped"


@dataclass(frozen=True, slots=True)
class Outcome:
    id: str
    result: Result
    reason: str = ""
    """Why it failed or was skipped."""
    codes: tuple[int, ...] = ()
    """What the gateway answered to the scenario's own request."""
    account: str = ""
    at: str = ""


def load(folder: Path, gateway: str) -> dict[str, Outcome]:
    path = folder / _FILE
    if not path.exists():
        return {}
    try:
        kept = json.loads(path.read_bytes())
        outcomes = [
            Outcome(**each | {"result": Result(each["result"]), "codes": tuple(each["codes"])})
            for each in kept["scenarios"]
        ]
        theirs = kept["gateway"]
    except (OSError, ValueError, KeyError, TypeError) as failure:
        raise Problem(
            tr("{path} is not from an onboarding run. Choose another folder.", path=path)
        ) from failure
    if theirs != gateway:
        raise Problem(
            tr(
                "{path} holds a run at another gateway, {gateway}. Choose another folder.",
                path=folder,
                gateway=theirs,
            )
        )
    return {each.id: each for each in outcomes}


def store(folder: Path, gateway: str, outcomes: dict[str, Outcome]) -> None:
    scenarios = [asdict(outcomes[id]) for id in sorted(outcomes)]
    save(folder / _FILE, json.dumps({"gateway": gateway, "scenarios": scenarios}, indent=1).encode())


class Evidence:
    """One scenario's messages. The token travels in an HTTP header, which is never saved."""

    def __init__(self, folder: Path, scenario_id: str) -> None:
        self._folder, self._id, self._count = folder, scenario_id, 0

    def clear(self) -> None:
        with writing_to(self._folder):
            (self._folder / _SUPPORTING).mkdir(parents=True, exist_ok=True)
            own = [self._folder / f"{self._id}-{part}.xml" for part in ("request", "reply")]
            for path in (*filter(Path.exists, own), *self._folder.glob(f"{_SUPPORTING}/{self._id}-*.xml")):
                renaming.remove(path)

    def own(self, part: str, body: bytes) -> None:
        self._keep(self._id, part, body)

    def supporting(self, operation: str) -> Callable[[str, bytes], None]:
        self._count += 1
        return partial(self._keep, f"{_SUPPORTING}/{self._id}-{self._count:02}-{operation}")

    def _keep(self, stem: str, part: str, body: bytes) -> None:
        path = self._folder / f"{stem}-{part}.xml"
        with writing_to(path):
            path.write_bytes(body)
