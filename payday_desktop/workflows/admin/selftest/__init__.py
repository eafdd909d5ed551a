"""Proving an installation: every operation of every form and service, at a practice gateway of its own."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from payday_desktop.domain.admin.employer import PRACTICE, Employer
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.clock import Clock
from payday_desktop.files.saving import writing_to
from payday_desktop.i18n import mark, tr
from payday_desktop.simulator.soap import Received
from payday_desktop.workflows.admin import diagnostics, employers, settings
from payday_desktop.workflows.admin.selftest import encryption, gst_aim, installation, investment, payroll
from payday_desktop.workflows.desk import Desk

_EMPLOYER = Employer(
    name="Sample Self-test Ltd",
    ird="049091850",
    gateway=PRACTICE,
    contact_name="Sample Clerk",
    contact_phone="040000000",
    contact_email="clerk@example.com",
    acts_for_clients=True,
)
_FOUND: dict[str, tuple[str, Callable[[Desk], str]]] = {
    "keyring": (mark("Keyring"), installation.keyring),
    "trust_store": (mark("Trust store"), installation.trust_store),
    "schemas": (mark("Schemas"), installation.schemas),
    "translations": (mark("Translations"), installation.translations),
    "guide": (mark("Guide"), installation.guide),
    "encryption": (mark("Encryption"), encryption.run),
}
_AREAS: dict[str, tuple[str, Callable[[Desk, Employer, Progress], object]]] = {
    "paydays": (mark("Paydays"), payroll.paydays),
    "old_paydays": (mark("Paydays in IR's older format"), payroll.old_paydays),
    "employment": (mark("Employees and notices"), payroll.employment),
    "clients": (mark("Clients"), payroll.clients),
    "gst_aim": (mark("GST and AIM"), gst_aim.run),
    "investment": (mark("Investment income"), investment.run),
}


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    title: str
    passed: bool
    detail: str


@dataclass(frozen=True, slots=True)
class Report:
    checks: list[Check]
    requests: int

    @property
    def passed(self) -> bool:
        return all(each.passed for each in self.checks)


class _HurriedClock(Clock):
    """Waiting moves the time on instead, for the desk and its gateway alike."""

    def __init__(self) -> None:
        self._ahead = timedelta()

    def now(self) -> datetime:
        return super().now() + self._ahead

    def sleep(self, seconds: float) -> None:
        self._ahead += timedelta(seconds=seconds)


@contextmanager
def _own_desk() -> Iterator[Desk]:
    """The practice gateway has only the usual paths, so settings meant for IR are put aside meanwhile."""
    aside = {name: os.environ.pop(name) for name in settings.VARIABLES.values() if name in os.environ}
    try:
        with (
            TemporaryDirectory(prefix="payday-selftest-") as folder,
            Desk(Path(folder), _HurriedClock()) as desk,
        ):
            yield desk
    finally:
        os.environ.update(aside)


def _check(name: str, title: str, work: Callable[[], str]) -> Check:
    try:
        return Check(name, tr(title), True, work())
    except Cancelled:
        raise
    except Problem as problem:
        return Check(name, tr(title), False, str(problem))
    # A broken installation can fail in any way, and the other checks still have something to say.
    except Exception as failure:
        return Check(name, tr(title), False, f"{failure}\n{diagnostics.log_bug(failure)}")


def _exercise(desk: Desk, work: Callable[[], object]) -> str:
    """Gives the operations that reached the gateway."""
    before = len(desk.sessions.practice.requests)
    work()
    return ", ".join(dict.fromkeys(each.operation for each in desk.sessions.practice.requests[before:]))


def _save(requests: list[Received], folder: Path) -> None:
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
        for number, request in enumerate(requests, 1):
            form = re.search(rb"majorFormType>(\w+)<", request.body)
            about = form[1].decode() if form else request.path.split("/")[3]
            (folder / f"{number:03}-{about.lower()}-{request.operation}.xml").write_bytes(request.body)


def run(progress: Progress, messages: Path | None = None) -> Report:
    """The clerk's own data is not opened. With `messages`, each SOAP request is saved in that folder."""
    with _own_desk() as desk:
        checks = [_check(name, title, partial(find, desk)) for name, (title, find) in _FOUND.items()]
        employer = employers.save(desk, _EMPLOYER)
        for name, (title, area) in _AREAS.items():
            checks.append(
                _check(name, title, partial(_exercise, desk, partial(area, desk, employer, progress)))
            )
        requests = desk.sessions.practice.requests
    if messages:
        _save(requests, messages)
    return Report(checks, len(requests))
