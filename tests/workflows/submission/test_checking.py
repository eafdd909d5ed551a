"""A large draft's findings are kept, and must always be what checking it afresh would give."""

import random
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import date, timedelta

import pytest

import payday_desktop
from payday_desktop import i18n
from payday_desktop.domain.findings import Remedy, query
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Checker
from payday_desktop.domain.submission.returns import Reason, Route
from payday_desktop.files import rates as rates_files
from payday_desktop.store import added_rates, backups, kept_findings, revisions, transfer
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.submission import answering, checking, corrections, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, file_one, pay_line
from tests.support.payroll import employ


@pytest.fixture(autouse=True)
def _every_return_is_large(monkeypatch):
    monkeypatch.setattr(checking, "KEPT_FROM_LINES", 1)
    yield
    i18n.use_language("")


@pytest.fixture
def works(desk):
    return add_employer(desk, "practice")


@pytest.fixture
def runs(monkeypatch):
    """An entry for each time that the checks really run."""
    seen, everything = [], Checker.everything
    monkeypatch.setattr(Checker, "everything", lambda *arguments: seen.append(1) or everything(*arguments))
    return seen


def told(desk, return_id):
    return returns.findings(desk, returns.get(desk, return_id))


def fresh(desk, return_id):
    stored = returns.get(desk, return_id)
    return returns.checker(desk, stored).everything(returns.contents(desk, stored))


def outside(desk, *statements):
    """As another program would, knowing nothing of ours."""
    with closing(sqlite3.connect(desk.store.path, isolation_level=None)) as other:
        for statement in statements:
            other.execute(statement)


def is_kept(desk, stored):
    return checking.kept(desk, returns.get(desk, stored.id)) is not None


def test_a_draft_is_checked_once_from_import_to_filing(desk, employer, clerk, runs, clock):
    stored = draft_payday(desk, employer, [pay_line(1, paye=10_00)])
    with Desk(desk.folder, clock) as another:
        assert [each.field for each in told(another, stored.id)] == ["paye"]
    assert file_one(desk, stored, clerk).filed
    assert len(runs) == 1


def test_findings_are_kept_and_forgotten_under_a_password_too(desk, works):
    stored = draft_payday(desk, works)
    password.set_first(desk, "a sample password", password.new_recovery_key())
    assert told(desk, stored.id) == [] and is_kept(desk, stored)
    desk.store.write("UPDATE lines SET cells = json_set(cells, '$.paye', 99999)")
    assert [each.is_error for each in told(desk, stored.id)] == [True, True]


def test_a_small_draft_is_always_checked_afresh_and_adds_no_triggers(desk, works, runs, monkeypatch):
    monkeypatch.setattr(checking, "KEPT_FROM_LINES", 3)
    told(desk, draft_payday(desk, works, 2).id)
    assert len(runs) == 2
    assert not desk.store.rows("SELECT 1 FROM sqlite_master WHERE name LIKE 'forget%'")


def test_an_error_made_by_another_program_stops_the_filing(desk, employer, clerk):
    stored = draft_payday(desk, employer)
    outside(desk, "UPDATE lines SET cells = json_set(cells, '$.paye', 99999) WHERE position = 1")
    assert "1 error" in file_one(desk, stored, clerk).message


def test_a_table_added_later_is_noticed_and_then_watched(desk, works):
    stored = draft_payday(desk, works)
    for statements in (
        ["CREATE TABLE later (n)"],
        ["INSERT INTO later VALUES (1)"],
        ["UPDATE later SET n = 2"],
        ["DELETE FROM later"],
        ["ALTER TABLE later RENAME TO former", "CREATE TABLE later (n)"],
        ["INSERT INTO later VALUES (1)"],
        ["INSERT INTO former VALUES (1)"],
    ):
        assert is_kept(desk, stored)
        outside(desk, *statements)
        assert not is_kept(desk, stored), statements
        told(desk, stored.id)


def test_another_version_of_the_app_checks_again(desk, works, monkeypatch):
    stored = draft_payday(desk, works)
    monkeypatch.setattr(payday_desktop, "__version__", "99.0.0")
    assert not is_kept(desk, stored)


def test_other_bundled_rates_mean_checking_again(desk, works, monkeypatch):
    stored, bundled = draft_payday(desk, works), rates_files.bundled()
    monkeypatch.setattr(rates_files, "bundled", lambda: bundled[:-1])
    assert not is_kept(desk, stored)


def test_what_was_checked_while_the_data_changed_is_not_kept(desk, works):
    class Meddling(Progress):
        def show(self, text, done, total):
            if text.startswith("Checking"):
                outside(desk, "UPDATE lines SET cells = json_set(cells, '$.paye', 99999)")

    stored = draft_payday(desk, works)
    kept_findings.forget(desk.store)
    assert returns.findings(desk, stored, progress=Meddling()) == []
    assert [each.is_error for each in told(desk, stored.id)] == [True, True]


def test_contents_that_are_not_stored_neither_use_nor_spoil_what_is_kept(desk, works):
    stored = draft_payday(desk, works, [pay_line(1, paye=999_00)])
    assert returns.findings(desk, stored, a_payday(1)) == []
    assert [each.is_error for each in told(desk, stored.id)] == [True]


def test_an_old_copy_of_the_return_does_not_spoil_what_is_kept(desk, works):
    old = draft_payday(desk, works)
    returns.keep_notes(desk, old.id, [query("", "Is this right?")])
    assert returns.findings(desk, old) == []
    assert [each.message for each in told(desk, old.id)] == ["Is this right?"]


def test_work_without_the_triggers_leaves_no_findings_behind(desk, works):
    draft_payday(desk, works)
    with transfer.unguarded(desk.store):
        assert desk.store.rows("SELECT * FROM kept_findings") == []


def test_a_finding_comes_back_whole(desk):
    finding = replace(query("esct", "Ā \ud800?", row=3, about="x"), position=2, remedy=Remedy.UPDATE)
    kept_findings.keep(desk.store, 1, "basis", [finding])
    assert repr(kept_findings.get(desk.store, 1, "basis")) == repr([finding])


class Day:
    """The things that can happen to a draft and around it, each through either of two open desks."""

    def __init__(self, desk, employer, chance):
        self.employer, self.chance = employer, chance
        self.uids = [employ(desk, employer, n).uid for n in (1, 2, 3)]
        self.id = draft_payday(desk, employer, self.lines(), FRIDAY + timedelta(63)).id

    def lines(self):
        items = [PayItem(kind="ordinary", amount=450_00), PayItem(kind="gst", amount=50_00)]
        people = [
            pay_line(1, kiwisaver_employee=self.chance.choice((0, 20_00))),
            pay_line(2, paye=self.chance.choice((10_00, 75_25, 999_00))),
            itemising.with_items(pay_line(3), items),
        ]
        return self.chance.sample(people, 3)

    def edit(self, desk):
        draft = Draft(desk, self.id)
        line = self.chance.choice(list(draft.lines.values()))
        draft.apply(DraftEdit(put=[draft.typed(line, "paye", str(self.chance.randrange(600)))]))

    def edit_from_outside(self, desk):
        gross = self.chance.randrange(900_00)
        outside(
            desk,
            f"""UPDATE lines SET cells = json_set(cells, '$.gross', {gross})
                WHERE revision_id = {returns.get(desk, self.id).latest.id}""",
        )

    def change_a_setting(self, desk):
        uid, percent = self.chance.choice(self.uids), self.chance.choice((400, 600, 800))
        pay_settings.change(desk, self.employer, uid, pay_settings.ALWAYS, kiwisaver_employee_percent=percent)

    def dismiss_everyone(self, desk):
        outside(desk, "UPDATE employees SET finish_date = iif(finish_date IS NULL, '2021-01-01', NULL)")

    def file_a_twin(self, desk):
        twin = draft_payday(desk, self.employer, self.lines(), returns.get(desk, self.id).day)
        revisions.mark_filed(desk.store, twin.latest.id, Route.GATEWAY, desk.clock.now(), "")

    def file_and_amend(self, desk):
        stored = returns.get(desk, self.id)
        revisions.mark_filed(desk.store, stored.latest.id, Route.GATEWAY, desk.clock.now(), "")
        wanted = a_payday([*self.lines(), pay_line(3 + stored.latest.id)], stored.day)
        corrections.amend_to(desk, self.id, wanted, Reason(key="KEY", details="Sample"))

    def answer(self, desk):
        answering.answer_all(desk, self.id)

    def note(self, desk):
        returns.keep_notes(desk, self.id, [query("", f"Sample {self.chance.random()}")])

    def change_the_rates(self, desk):
        (text,) = (each for each in rates_files.bundled() if "2027-03-31" in each)
        minimum = self.chance.choice(("3.5", "6", "8"))
        added_rates.add(desk.store, date(2026, 4, 1), text.replace("= 3.5", f"= {minimum}"))

    def change_the_date(self, desk):
        # The payday is just over two months ahead, which is an error until tomorrow.
        desk.clock.moment += timedelta(self.chance.choice((-2, 2)))

    def change_the_language(self, desk):
        i18n.use_language("mi_NZ" if i18n.language() == "en_NZ" else "en_NZ")

    def edit_and_restore(self, desk):
        backup = backups.make(desk.store, backups.Occasion.MANUAL, desk.clock.now())
        self.edit(desk)
        told(desk, self.id)
        backups.overwrite(desk.store, backup.path)

    def edit_and_roll_back(self, desk):
        with pytest.raises(KeyError), desk.store.writing():
            self.edit(desk)
            told(desk, self.id)
            raise KeyError


EVENTS = [event for name, event in vars(Day).items() if name[0] != "_" and name != "lines"]


@pytest.mark.parametrize("seed", range(3))
def test_kept_findings_always_equal_fresh_ones(desk, works, clock, runs, seed):
    chance, seen = random.Random(seed), set()
    with Desk(desk.folder, clock) as other:
        day = Day(desk, works, chance)
        for event in chance.sample(EVENTS * 2, 2 * len(EVENTS)):
            event(day, chance.choice((desk, other)))
            expected = fresh(desk, day.id)
            assert told(chance.choice((desk, other)), day.id) == expected, event.__name__
            runs.clear()
            assert told(chance.choice((desk, other)), day.id) == expected and not runs, event.__name__
            seen.add(tuple(expected))
    assert len(seen) > 10
