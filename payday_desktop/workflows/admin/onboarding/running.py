"""Taking one scenario through its steps, which may have to wait for IR."""

from collections.abc import Callable

from lxml import etree

from payday_desktop.gateway import return_service
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.employment import EMPLOYMENT
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.scenario import Scenario
from payday_desktop.workflows.admin.onboarding.trial import Failed, Message, NotYet, Trial

_NOT_READY = return_service.STILL_PROCESSING | {return_service.NO_RETURN}


class Running:
    def __init__(self, scenario: Scenario, trial: Trial) -> None:
        self.scenario, self.trial = scenario, trial
        self.codes: tuple[int, ...] = ()
        self._message = Message(b"")
        steps = (scenario.before, self._build, self._send, scenario.after)
        self.steps_left: list[Callable[[Trial], None]] = [step for step in steps if step]

    def advance(self) -> None:
        """Run to the end. After `NotYet`, the next call takes up the same step again."""
        while self.steps_left:
            self.steps_left[0](self.trial)
            del self.steps_left[0]

    def _build(self, trial: Trial) -> None:
        scenario = self.scenario
        payload = scenario.build(trial)
        root, says = etree.fromstring(payload), dict(scenario.says)
        if scenario.operation == "File" and trial.customer.intermediary:
            says["piIrdNumber"] = trial.customer.intermediary
        for name, expected in says.items():
            if (found := root.findtext(f".//{{*}}{name}", "")) != expected:
                text = tr(
                    "The request has “{found}” in {element}, not “{expected}”.",
                    found=found,
                    element=name,
                    expected=expected,
                )
                raise Failed(text)
        self._message = scenario.spoil(trial, payload) if scenario.spoil else Message(payload)

    def _send(self, trial: Trial) -> None:
        scenario = self.scenario
        service = WIRE.service if scenario.id.startswith("EI") else EMPLOYMENT
        reply = trial.send(service, scenario.operation, self._message, trial.evidence.own)
        self.codes = tuple(dict.fromkeys(reply.codes)) or (0,)
        if not set(self.codes) & set(scenario.codes):
            # A return that has just been filed takes some minutes to show, and to be amendable.
            slow = trial.submission_key and _NOT_READY.issuperset(self.codes)
            text = tr(
                "Expected code {expected}, but got: {answer}",
                expected=" / ".join(map(str, scenario.codes)),
                answer=reply.explanation or "0",
            )
            raise NotYet(text) if slow else Failed(text)
        if scenario.check:
            scenario.check(trial, reply)
