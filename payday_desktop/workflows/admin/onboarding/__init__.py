"""Running IR's two onboarding test plans at a gateway. Nothing is written to the clerk's records."""

import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import unquote, urlsplit

from payday_desktop.domain.admin.employer import PRODUCTION
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.clock import in_new_zealand
from payday_desktop.files.saving import save, writing_to
from payday_desktop.gateway.failures import NotSent, SignInFailed
from payday_desktop.gateway.services import IR_ADDRESSES
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding import customers, employee_plan, payday_plan, report, results
from payday_desktop.workflows.admin.onboarding.customers import Customers, Lacking
from payday_desktop.workflows.admin.onboarding.logons import Logons
from payday_desktop.workflows.admin.onboarding.results import Evidence, Outcome, Result
from payday_desktop.workflows.admin.onboarding.running import Running
from payday_desktop.workflows.admin.onboarding.scenario import Scenario
from payday_desktop.workflows.admin.onboarding.trial import Failed, NotYet, Trial
from payday_desktop.workflows.admin.sessions import is_local
from payday_desktop.workflows.desk import Desk

SCENARIOS = (*payday_plan.PLAN, *employee_plan.PLAN)
REPORT = "report.html"


@dataclass(frozen=True, slots=True)
class _Pace:
    pause: float
    patience: timedelta


# Twice the five minutes that IR allows itself for processing.
_AT_IR, _ON_THIS_COMPUTER = _Pace(30, timedelta(minutes=10)), _Pace(1, timedelta(seconds=10))


def is_production(gateway: str) -> bool:
    """By its name or by its address, however that is spelt."""
    host = urlsplit(IR_ADDRESSES.get(gateway, gateway)).hostname or ""
    plain = unicodedata.normalize("NFKC", unquote(host)).encode("idna").decode().lower().rstrip(".")
    return plain == urlsplit(IR_ADDRESSES[PRODUCTION]).hostname


def _chosen(only: Collection[str]) -> list[Scenario]:
    """Each of `only` is an id, or the start of several, such as ES."""
    starts = tuple(employee_plan.REPEATED.get(each.upper(), each.upper()) for each in only)
    for start in starts:
        if not any(each.id.startswith(start) for each in SCENARIOS):
            raise Problem(tr("IR's plans have no scenario {id}.", id=start))
    return [each for each in SCENARIOS if not starts or each.id.startswith(starts)]


def run(
    desk: Desk,
    gateway: str,
    folder: Path,
    progress: Progress,
    *,
    data: Path | None = None,
    only: Collection[str] = (),
    resume: bool = False,
) -> list[Outcome]:
    """Gives the chosen scenarios' outcomes. With `resume`, those that have passed are not run again."""
    if is_production(gateway):
        raise Problem(
            tr(
                "The test plans file made-up returns, so they are never run at Inland Revenue's production "
                "gateway. Choose an employer that files with the test or practice gateway."
            )
        )
    if data is None and not is_local(gateway):
        raise Problem(
            tr(
                "This gateway does not know the practice customers. Put those that IR supplied in a copy of "
                "{path}, and give it with --data.",
                path=customers.PRACTICE_FILE,
            )
        )
    chosen = _chosen(only)
    plans = _Run(desk, gateway, folder, progress, customers.read(data or customers.PRACTICE_FILE))
    passed = {id for id, each in plans.outcomes.items() if resume and each.result == Result.PASSED}
    plans.go([each for each in chosen if each.id not in passed])
    return [plans.outcomes[each.id] for each in chosen]


class _Run:
    def __init__(self, desk: Desk, gateway: str, folder: Path, progress: Progress, given: Customers) -> None:
        self._desk, self._gateway, self._folder, self._progress = desk, gateway, folder, progress
        self._customers = given
        self._pace = _ON_THIS_COMPUTER if is_local(gateway) else _AT_IR
        self.outcomes = results.load(folder, gateway)
        self._logons = Logons(desk, gateway, progress)
        self._deadlines: dict[tuple[str, int], datetime] = {}

    def go(self, scenarios: list[Scenario]) -> None:
        with writing_to(self._folder):
            self._folder.mkdir(parents=True, exist_ok=True)
        try:
            # Those that wait for IR to process a return all wait together.
            waiting = [running for each in scenarios if (running := self._start(each))]
            while waiting:
                self._progress.step(tr("Waiting for IR to process the returns"))
                self._desk.wait(self._pace.pause, self._progress)
                waiting = [each for each in waiting if not self._finish(each)]
        finally:
            self._logons.sign_out()
            where = IR_ADDRESSES.get(self._gateway, self._gateway)
            page = report.render(
                self.outcomes, self._logons.software, where, rehearsal=is_local(self._gateway)
            )
            save(self._folder / REPORT, page)

    def _start(self, scenario: Scenario) -> Running | None:
        """Gives the scenario back if it has to wait."""
        # The old result goes before its messages do, so that no pass is ever left without them.
        if self.outcomes.pop(scenario.id, None):
            results.store(self._folder, self._gateway, self.outcomes)
        evidence = Evidence(self._folder, scenario.id)
        evidence.clear()
        if scenario.excluded:
            self._record(Outcome(scenario.id, Result.SKIPPED, scenario.excluded))
            return None
        try:
            customer = self._customers.playing(scenario.role)
        except Lacking as lack:
            self._record(Outcome(scenario.id, Result.SKIPPED, str(lack)))
            return None
        self._progress.step(scenario.id)
        trial = Trial(
            int(scenario.id[2:]),
            scenario.role,
            customer,
            self._customers,
            self._desk.clock.today(),
            self._logons.connection(customer.logon),
            evidence,
        )
        running = Running(scenario, trial)
        return None if self._finish(running) else running

    def _finish(self, running: Running) -> bool:
        """False while it is worth waiting."""
        id, result, reason = running.scenario.id, Result.PASSED, ""
        try:
            running.advance()
        except (NotSent, SignInFailed):
            # Every later scenario would meet the same.
            raise
        except Lacking as lack:
            result, reason = Result.SKIPPED, str(lack)
        except (Failed, Problem) as failure:
            now = self._desk.clock.now()
            deadline = self._deadlines.setdefault((id, len(running.steps_left)), now + self._pace.patience)
            if isinstance(failure, NotYet) and now < deadline:
                return False
            result, reason = Result.FAILED, str(failure)
        at = f"{in_new_zealand(self._desk.clock.now()):%Y-%m-%d %H:%M:%S}"
        self._record(Outcome(id, result, reason, running.codes, running.trial.customer.employer.account, at))
        return True

    def _record(self, outcome: Outcome) -> None:
        self.outcomes[outcome.id] = outcome
        results.store(self._folder, self._gateway, self.outcomes)
