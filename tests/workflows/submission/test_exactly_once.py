"""Random mixtures of work and mishap. One data folder never doubles a payday, and two always notice."""

import os
import shutil
import tempfile
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from itertools import combinations
from pathlib import Path
from random import Random
from types import SimpleNamespace

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.domain.values.money import plain
from payday_desktop.simulator import Fault, PracticeGateway
from payday_desktop.store import revisions
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    corrections,
    filing,
    myir_upload,
    outbox,
    refreshing,
    remedies,
    return_channel,
    returns,
    returns_at_ir,
    review,
)
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import FRIDAY, Clerk, SetClock, add_employer, draft_payday, pay_line
from tests.support.two_computers import DAY, HOUR, WrongClock

FAULTS = [*Fault, *[Fault.REPLY_LOST] * 4, *[None] * 5]
REASON = Reason(key="KEY", details="Corrected")
# For a longer run: EXACTLY_ONCE_SEEDS=500 pytest …
SEEDS = int(os.environ.get("EXACTLY_ONCE_SEEDS", 3))
STEPS = 30


@pytest.fixture(autouse=True)
def _seeded_ids(monkeypatch):
    """Returns' ids set the order of some work, which must be the same on every run."""
    ids = Random(0)
    monkeypatch.setattr(revisions, "secrets", SimpleNamespace(token_hex=lambda n: ids.randbytes(n).hex()))


def mark(name):
    """Each payday's people carry its mark in their names, so a double shows whatever else was changed."""
    return name.split("/")[0]


class Computer:
    def __init__(self, folder, clock, gateway):
        self.clock = WrongClock(clock)
        self.desk = Desk(folder, self.clock)
        self.employer = add_employer(self.desk, gateway.url)

    def returns(self):
        return returns.of_employer(self.desk, self.employer)


class Office:
    """A state machine. Its clerk answers no query about a repeat, and is truthful about myIR in the end.

    A "Run" is a payday that the payroll program may export again, corrected. It keeps its date and people.
    """

    def __init__(self, seed, computers):
        self.random, self.story = Random(seed), []
        self.folder, self.clock, self.clerk = Path(tempfile.mkdtemp()), SetClock(), Clerk()
        self.gateway = PracticeGateway(self.folder / "gateway", now=self.clock.now).start()
        self.computers = [
            Computer(self.folder / f"data-{n}", self.clock, self.gateway) for n in range(computers)
        ]
        self.here, self.alone = self.computers[0], computers == 1
        self.people, self.runs, self.backups = 0, [], []

    @property
    def desk(self):
        return self.here.desk

    def any(self, *options):
        chosen = self.random.choice(options)
        self.story[-1] += f" {chosen}"
        return chosen

    def pick(self, wanted=lambda _: True):
        stored = self.here.returns()
        if not (ids := [each.id for each in stored if wanted(each)] or [each.id for each in stored]):
            raise Problem("There is no return")
        return returns.get(self.desk, self.any(*ids))

    def person(self, payday):
        self.people += 1
        return pay_line(self.people, name=f"{payday}/{self.people}")

    def is_free(self, stored):
        lines = returns.contents(self.desk, stored, stored.standing).lines
        return self.alone and not any(line.name.startswith("Run") for line in lines)

    def send(self, ids, operation="File"):
        if fault := self.any(*FAULTS):
            self.gateway.fail(fault, operation=operation)
        filing.file(self.desk, ids, self.clerk)
        self.gateway.clear_faults()

    def change(self, stored):
        draft = Draft(self.desk, stored.id)
        if not (draft.editable and draft.lines):
            return
        line = next(iter(draft.lines.values()))
        how = self.any("amount", "add", "remove", "date") if self.is_free(stored) else "amount"
        if how == "add":
            draft.apply(DraftEdit(put=[self.person(mark(line.name))]))
        elif how == "remove" and len(draft.lines) > 1:
            draft.apply(DraftEdit(remove=[line.position]))
        elif how == "date" and not stored.filed:
            draft.apply(draft.with_header(replace(draft.header, pay_date=stored.day + timedelta(days=1))))
        else:
            draft.apply(DraftEdit(put=[replace(line, gross=line.gross + 100)]))

    # The steps

    def start(self):
        kind = self.any("Run", "Run", "Payday", "nil") if self.alone else "Run"
        name = f"{kind} {len(self.story)}"
        lines = [] if kind == "nil" else [self.person(name) for _ in range(self.any(1, 2))]
        self.runs += [lines] if kind == "Run" else []
        day = FRIDAY if lines else FRIDAY - timedelta(days=10 + len(self.story))
        return draft_payday(self.desk, self.here.employer, lines, day)

    def start_and_file(self):
        self.send([self.start().id])

    def corrected_file(self):
        if not self.runs:
            return
        lines, more = self.runs[self.any(*range(len(self.runs)))], self.any(0, 1_00, 60_00)
        draft = draft_payday(self.desk, self.here.employer, [replace(n, gross=n.gross + more) for n in lines])
        then = self.any("file", "file", "upload", "amend")
        if then == "upload":
            self.upload(draft)
            return
        if then == "amend" and (twin := review.review(self.desk, draft.id).twin):
            draft = remedies.amend_instead(self.desk, draft.id, twin.uid, self.clerk)
            review.give_reason(self.desk, draft, REASON)
        self.send([draft.id])

    def edit(self):
        self.change(self.pick(lambda each: each.latest.state.editable))

    def file(self):
        stored = self.pick(lambda each: each.latest.state != "filed")
        self.send([stored.id], self.any("File", "File", "RetrieveStatus", "RetrieveReturn"))

    def file_all(self):
        self.send([each.id for each in returns.unfiled(self.desk)])

    def amend(self):
        stored = corrections.start_amendment(self.desk, self.pick(lambda each: each.filed).id)
        self.change(stored)
        review.give_reason(self.desk, returns.get(self.desk, stored.id), REASON)
        if self.any("gateway", "gateway", "myIR") == "myIR":
            self.upload(returns.get(self.desk, stored.id))
        else:
            self.send([stored.id])

    def wrong_payday(self):
        if self.is_free(stored := self.pick(lambda each: each.filed)):
            self.send(
                [each.id for each in corrections.move_to(self.desk, stored.id, stored.day + timedelta(1))]
            )

    def reverse(self):
        self.send(
            [corrections.start_reversal(self.desk, self.pick(lambda each: each.filed).id, "Withdrawn").id]
        )

    def discard(self):
        returns.discard(self.desk, self.pick(lambda each: each.latest.state != "filed").id)

    def upload(self, stored=None):
        stored = stored or self.pick(lambda each: each.latest.state.editable)
        path = self.folder / "upload.csv"
        # A file that only adds people does not say which of a date's returns it amends.
        if stored.filed and stored.latest.line_count > stored.filed.line_count:
            return
        myir_upload.export(self.desk, stored.id, path)
        taken = False
        if self.any("accepted", "accepted", "refused") == "accepted":
            with suppress(ValueError):
                taken = self.gateway.upload(path.read_bytes())
        if taken or self.any("said too soon", "seen at once") == "said too soon":
            myir_upload.record(self.desk, stored.id, at_ir=True)
        if not taken:
            myir_upload.record(self.desk, stored.id, at_ir=False, note="Refused")

    def refresh_badly(self):
        self.gateway.fail(self.any(*Fault), operation="*", times=self.any(1, 3))
        refreshing.refresh_all(self.desk, [self.here.employer], self.any(self.clerk, QUIET))
        self.gateway.clear_faults()

    def refresh(self):
        refreshing.refresh(self.desk, self.here.employer, self.clerk)
        self.every_double_that_ir_shows_is_reported()

    def put_right(self):
        for each in remedies.waiting(self.desk):
            with suppress(Problem):
                evidence = remedies.examine(self.desk, each.id, self.clerk)
                if each.kind == "double":
                    filing.file(self.desk, [remedies.reverse_double(self.desk, evidence).id], self.clerk)
                elif each.kind == "missing":
                    remedies.file_again(self.desk, evidence, "Not there", self.clerk)
                else:
                    remedies.take_irs_copy(self.desk, evidence)

    def ir_changes_its_ways(self):
        self.gateway.behave(
            listed_after=self.any(0, 240, 3 * HOUR, DAY, DAY),
            readable_after=self.any(0, 0, 0, 3 * HOUR),
            status_needs_key=self.any(0, 0, 0, 1),
            keyless_status_row=self.any(0, 0, 1),
            new_key_on_amendment=self.any(0, 0, 1),
        )

    def time_passes(self):
        self.clock.sleep(self.any(6, 6, 40, 61, 9 * 60, 23 * 60, 25 * 60) * 60)

    def clock_is_changed(self):
        self.here.clock.hours = self.any(0, 0, 1, -1, 26, -26)

    def restart(self):
        self.desk.close()
        self.here.desk = Desk(self.desk.folder, self.here.clock)
        outbox.recover(self.desk)

    def back_up(self):
        self.backups.append(backups.back_up(self.desk, self.folder / f"backup-{len(self.backups)}"))

    def restore(self):
        """With two computers, it may be the other's backup."""
        backups.restore(self.desk.folder, self.backups[self.any(*range(len(self.backups)))], self.here.clock)

    CHOICES = (
        *(start, start_and_file, start_and_file, edit, file, file, file_all, discard, upload),
        *(corrected_file, corrected_file, corrected_file, amend, amend, wrong_payday, reverse),
        *(refresh, refresh, refresh_badly, put_right, ir_changes_its_ways, clock_is_changed),
        *(time_passes, time_passes, time_passes, time_passes, restart, back_up, restore),
    )

    # What must hold

    def no_payday_is_held_twice(self):
        held = self.gateway.returns()
        marks = Counter(name for each in held for name in {mark(line["employeeName"]) for line in each.lines})
        marks.update(each.day for each in held if each.is_nil and not each.amendments)
        assert all(count == 1 for count in marks.values()), f"filed twice: {marks}"

    def every_double_that_ir_shows_is_reported(self):
        employer = self.here.employer
        shown = returns_at_ir.service(self.desk.connection(employer, self.clerk), employer, PAYDAY).returns(
            FRIDAY
        )
        doubles = {
            (one.submission_key, two.submission_key)
            for one, two in combinations(shown, 2)
            if {mark(n.name) for n in one.contents.lines} & {mark(n.name) for n in two.contents.lines}
        }
        reported = {(each.earlier_key, each.submission_key) for each in remedies.waiting(self.desk)}
        if any(each.filed for each in self.here.returns()):
            assert doubles <= reported, "not reported"

    def both_sides_agree_once_faults_stop(self):
        self.gateway.behave(listed_after=0, readable_after=0)
        self.here.clock.hours = 0
        for _ in range(4):
            self.clock.sleep(30 * HOUR)
            self.refresh()
            self.put_right()
            results = filing.file(
                self.desk, [each.id for each in returns.unfiled(self.desk)], self.clerk
            ).results
        self.refresh()
        assert remedies.waiting(self.desk) == []
        for result in results:
            # Nothing is lost: what is left is a copy of what IR has, or a correction for the clerk to review.
            assert result.stored.filed or "same people" in result.message, result.message
        ours = {
            each.submission_key: (each.day, sorted((n.name, plain(n.gross)) for n in lines))
            for each in self.here.returns()
            if each.filed and (lines := returns.contents(self.desk, each, each.filed).lines)
        }
        if self.alone or any(each.filed for each in self.here.returns()):
            self.no_payday_is_held_twice()
            assert ours == {
                each.submission_key: (
                    each.day,
                    sorted((n["employeeName"], n["grossEarnings"]) for n in each.lines),
                )
                for each in self.gateway.returns()
                if each.lines
            }

    def take(self, step):
        self.story.append(step.__name__)
        if not self.alone:
            self.here = self.computers[self.any(0, 1)]
        self.clock.sleep(1)
        with suppress(Problem):
            step(self)
        if self.alone:
            self.no_payday_is_held_twice()

    def run(self):
        try:
            for step in (Office.ir_changes_its_ways, Office.start, Office.back_up):
                self.take(step)
            for step in self.random.choices(self.CHOICES, k=STEPS):
                self.take(step)
            self.both_sides_agree_once_faults_stop()
        except AssertionError as failure:
            failure.add_note("\n".join(self.story))
            raise
        finally:
            for each in self.computers:
                each.desk.close()
            self.gateway.stop()
            shutil.rmtree(self.folder)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_with_one_folder_no_payday_is_ever_held_twice(seed):
    Office(seed, computers=1).run()


@pytest.mark.parametrize("seed", range(SEEDS))
def test_with_two_every_double_is_reported_by_the_first_refresh_after_ir_shows_it(seed):
    Office(seed, computers=2).run()


@pytest.mark.parametrize(
    ("computers", "target", "name", "broken", "said"),
    [
        (1, return_channel, "LISTING", timedelta(0), "filed twice"),
        (2, refreshing, "_compare_dates", lambda *_: [], "not reported"),
    ],
    ids=["silence taken for an answer", "no comparing"],
)
def test_the_machine_notices_a_rule_that_is_taken_out(monkeypatch, computers, target, name, broken, said):
    monkeypatch.setattr(target, name, broken)
    with pytest.raises(AssertionError, match=said):
        for seed in range(40):
            Office(seed, computers).run()
