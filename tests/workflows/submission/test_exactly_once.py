"""Random mixtures of work and mishap, after which IR must hold each payday once."""

import shutil
import tempfile
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.domain.values.money import plain
from payday_desktop.simulator import Fault, PracticeGateway
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    corrections,
    filing,
    outbox,
    refreshing,
    returns,
    returns_at_ir,
    review,
)
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import FRIDAY, Clerk, SetClock, add_employer, draft_payday, pay_line

FAULTS = st.sampled_from(
    [
        Fault.REPLY_LOST,
        None,
        Fault.REQUEST_LOST,
        Fault.TRUNCATED_REPLY,
        Fault.BAD_GATEWAY_AFTER,
        Fault.INTERNAL_ERROR_AFTER,
        Fault.INTERNAL_ERROR_BEFORE,
        Fault.TOO_MANY_REQUESTS,
        Fault.EXPIRED_TOKEN,
    ]
)
WHICH = st.integers(0, 3)
REASON = Reason(key="KEY", details="Corrected")


class Office(RuleBasedStateMachine):
    """Every payday's lines carry its own mark as their name, so a double shows whatever else was changed."""

    def __init__(self):
        super().__init__()
        self.folder, self.clock, self.clerk = Path(tempfile.mkdtemp()), SetClock(), Clerk()
        self.gateway = PracticeGateway(self.folder / "gateway", now=self.clock.now).start()
        self.desk = Desk(self.folder / "data", self.clock)
        self.employer = add_employer(self.desk, self.gateway.url)
        self.made, self.backups = 0, []

    def pick(self, which):
        stored = returns.of_employer(self.desk, self.employer)
        return stored[which % len(stored)]

    @initialize()
    def begin(self):
        self.start(False)
        self.back_up()

    @rule(nil=st.booleans())
    def start(self, nil):
        self.made += 1
        lines = [] if nil else [pay_line(self.made * 10 + n, name=f"Payday {self.made}") for n in range(2)]
        draft_payday(self.desk, self.employer, lines, FRIDAY - timedelta(days=10 + self.made if nil else 0))

    def change(self, stored, how):
        draft = Draft(self.desk, stored.id)
        if not (draft.editable and draft.lines):
            return
        line = next(iter(draft.lines.values()))
        if how == "amount":
            draft.apply(DraftEdit(put=[replace(line, gross=line.gross + 100)]))
        elif how == "add":
            draft.apply(DraftEdit(put=[replace(line, position=0, reference="", gross=line.gross + 7)]))
        elif how == "remove" and len(draft.lines) > 1:
            draft.apply(DraftEdit(remove=[line.position]))
        elif how == "date" and not stored.filed:
            draft.apply(
                draft.with_header(replace(draft.header, pay_date=draft.header.pay_date + timedelta(days=1)))
            )

    @rule(which=WHICH, how=st.sampled_from(["amount", "add", "remove", "date"]))
    def edit(self, which, how):
        self.change(self.pick(which), how)

    def send(self, ids, fault, operation="File"):
        if fault:
            self.gateway.fail(fault, operation=operation)
        filing.file(self.desk, ids, self.clerk)
        self.gateway.clear_faults()

    @rule(
        which=WHICH,
        fault=FAULTS,
        operation=st.sampled_from(["File", "File", "RetrieveStatus", "RetrieveReturn"]),
    )
    def file(self, which, fault, operation):
        self.send([self.pick(which).id], fault, operation)

    @rule(fault=FAULTS)
    def file_all(self, fault):
        self.send([each.id for each in returns.unfiled(self.desk)], fault)

    @rule(which=WHICH, how=st.sampled_from(["amount", "add", "remove"]), fault=FAULTS)
    def amend(self, which, how, fault):
        with suppress(Problem):
            stored = corrections.start_amendment(self.desk, self.pick(which).id)
            self.change(stored, how)
            review.give_reason(self.desk, returns.get(self.desk, stored.id), REASON)
            self.send([stored.id], fault)

    @rule(which=WHICH, fault=FAULTS)
    def wrong_payday(self, which, fault):
        with suppress(Problem):
            stored = self.pick(which)
            self.send(
                [
                    each.id
                    for each in corrections.move_to(self.desk, stored.id, stored.day + timedelta(days=1))
                ],
                fault,
            )

    @rule(which=WHICH, fault=FAULTS)
    def reverse(self, which, fault):
        with suppress(Problem):
            self.send([corrections.start_reversal(self.desk, self.pick(which).id, "Withdrawn").id], fault)

    @rule(which=WHICH)
    def discard(self, which):
        with suppress(Problem):
            returns.discard(self.desk, self.pick(which).id)
        if not returns.of_employer(self.desk, self.employer):
            self.start(False)

    @rule(fault=FAULTS)
    def refresh(self, fault):
        if fault:
            self.gateway.fail(fault, operation="*")
        refreshing.refresh_all(self.desk, [self.employer], self.clerk)
        self.gateway.clear_faults()

    @rule(seconds=st.sampled_from([0, 3 * 3600]))
    def ir_is_slow_to_show_returns(self, seconds):
        self.gateway.readable_after = seconds

    @rule(hours=st.sampled_from([2, 0.1, 9]))
    def time_passes(self, hours):
        self.clock.sleep(hours * 3600)

    @rule()
    def restart(self):
        self.desk.close()
        self.desk = Desk(self.folder / "data", self.clock)
        outbox.recover(self.desk)

    @rule()
    def back_up(self):
        self.backups.append(backups.back_up(self.desk, self.folder / f"backup-{len(self.backups)}"))

    @rule(which=WHICH)
    def restore(self, which):
        self.clock.sleep(1)
        backups.restore(self.desk.folder, self.backups[which % len(self.backups)], self.clock)

    @invariant()
    def no_payday_is_held_twice(self):
        held = self.gateway.returns()
        marks = Counter(mark for each in held for mark in {line["employeeName"] for line in each.lines})
        marks.update(each.day for each in held if each.is_nil and not each.amendments)
        assert all(count == 1 for count in marks.values()), f"filed twice: {marks}"

    def teardown(self):
        try:
            self.both_sides_agree_once_faults_stop()
        finally:
            self.desk.close()
            self.gateway.stop()
            shutil.rmtree(self.folder)

    def both_sides_agree_once_faults_stop(self):
        self.gateway.readable_after = 0
        for _ in range(3):
            self.clock.sleep(4 * 3600)
            refreshing.refresh(self.desk, self.employer, self.clerk)
            self.send([each.id for each in returns.unfiled(self.desk)], None)
        self.no_payday_is_held_twice()
        ours = {}
        for stored in returns.of_employer(self.desk, self.employer):
            assert stored.state == "filed", stored.latest.message
            lines = returns.contents(self.desk, stored, stored.filed).lines
            ours[stored.submission_key] = stored.day, sorted((each.name, plain(each.gross)) for each in lines)
        assert ours == {
            each.submission_key: (
                each.day,
                sorted((x["employeeName"], x["grossEarnings"]) for x in each.lines),
            )
            for each in self.gateway.returns()
        }


def run(examples):
    chosen = settings(
        max_examples=examples,
        stateful_step_count=25,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
        report_multiple_bugs=False,
    )
    run_state_machine_as_test(Office, settings=chosen)


def test_the_gateway_never_holds_a_payday_twice():
    run(40)


def test_it_does_without_the_look_up_before_a_resend(monkeypatch):
    monkeypatch.setattr(returns_at_ir, "look", lambda *_, **__: returns_at_ir.ReturnsAtIR([]))
    monkeypatch.setattr(Office, "both_sides_agree_once_faults_stop", lambda _: None)
    with pytest.raises(AssertionError, match="filed twice"):
        run(200)
