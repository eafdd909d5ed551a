from datetime import date, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.files.found import FoundPayday
from payday_desktop.store import discrepancies, possible_filings
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import importing
from payday_desktop.workflows.joining import already_filed, opening
from payday_desktop.workflows.joining.earlier_system import InDoubt
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.submission import (
    compare_with_ir,
    corrections,
    filing,
    myir_upload,
    refreshing,
    returns,
)
from tests.support.joining import balance, filed_earlier
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, file_one, pay_line

LAST_WEEK = FRIDAY - timedelta(7)


def last_weeks(*people, day=LAST_WEEK, **more):
    period = {"period_start": date(2026, 11, 30), "period_end": date(2026, 12, 6)}
    return a_payday([pay_line(n, **period | more) for n in people or (1, 2)], day)


def owed(desk, employer):
    return sum(each.owed for each in today.today(desk, employer).payments)


@pytest.fixture
def old_system(tmp_path, clock, gateway, clerk):
    """Files a payday at the same gateway, from other data."""
    with Desk(tmp_path / "old", clock) as old:
        employer = add_employer(old, gateway.url)
        yield lambda payday: file_one(old, returns.create(old, employer, PAYDAY, payday), clerk)


def test_it_is_owed_once_and_leaves_nothing_to_do(desk, employer):
    stored = filed_earlier(desk, employer, last_weeks())
    assert filed_earlier(desk, employer, last_weeks()).id == stored.id
    assert (badge(stored).text, today.today(desk, employer).tasks) == ("Filed earlier", [])
    draft_payday(desk, employer)
    assert owed(desk, employer) == 4 * 75_25
    returns.discard(desk, stored.id)
    assert owed(desk, employer) == 2 * 75_25


def test_no_route_sends_it(desk, employer, clerk, tmp_path):
    stored = filed_earlier(desk, employer, last_weeks())
    filing.file(desk, [stored.id], clerk, repeats_allowed=True)
    for attempt in (
        lambda: myir_upload.export(desk, stored.id, tmp_path / "upload.csv", checked=True),
        lambda: corrections.start_amendment(desk, stored.id),
        lambda: corrections.start_reversal(desk, stored.id, "Sample"),
        lambda: corrections.move_to(desk, stored.id, FRIDAY),
        lambda: compare_with_ir.compare(desk, stored.id, clerk),
    ):
        with pytest.raises(Problem):
            attempt()
    assert returns.attempts(desk, employer) == []
    assert compare_with_ir.filed_elsewhere(desk, employer, PAYDAY, LAST_WEEK, clerk) == []


@pytest.mark.parametrize(
    "again",
    [
        last_weeks(),
        last_weeks(1),
        last_weeks(gross=510_00),
        last_weeks(day=FRIDAY),
        last_weeks(1, 3, 4, 5, 6),
    ],
    ids=["the same", "one person", "corrected", "another date", "among others"],
)
def test_a_later_import_of_the_same_pay_is_not_filed(desk, employer, clerk, again):
    filed_earlier(desk, employer, last_weeks())
    (imported,) = importing.store(desk, [(employer, FoundPayday("again.csv", again))])
    result = file_one(desk, imported.stored, clerk)
    assert result.held if imported.added else result.stored.filed_earlier
    assert returns.attempts(desk, employer) == []


def test_the_next_weeks_same_pay_is_filed_without_a_query(desk, employer, clerk):
    filed_earlier(desk, employer, last_weeks())
    assert file_one(desk, draft_payday(desk, employer), clerk).filed


def test_a_draft_that_was_imported_by_mistake_gives_way(desk, employer):
    importing.store(desk, [(employer, FoundPayday("old.csv", last_weeks()))])
    filed_earlier(desk, employer, last_weeks())
    assert (returns.unfiled(desk), owed(desk, employer)) == ([], 2 * 75_25)


def test_a_corrected_copy_is_asked_about_and_can_replace_the_first(desk, employer):
    filed_earlier(desk, employer, last_weeks())
    with pytest.raises(InDoubt, match="counts them twice"):
        filed_earlier(desk, employer, last_weeks(paye=80_00))
    assert owed(desk, employer) == 2 * 75_25
    filed_earlier(desk, employer, last_weeks(paye=80_00), replace=True)
    assert owed(desk, employer) == 2 * 80_00


def test_it_never_doubles_or_replaces_a_payday_filed_here(desk, employer, clerk):
    ours = file_one(desk, returns.create(desk, employer, PAYDAY, last_weeks()), clerk).stored
    assert filed_earlier(desk, employer, last_weeks()).id == ours.id
    with pytest.raises(InDoubt):
        filed_earlier(desk, employer, last_weeks(paye=80_00), replace=True)
    assert (already_filed.listed(desk, employer), owed(desk, employer)) == ([], 2 * 75_25)


@pytest.mark.parametrize(
    ("payday", "message"),
    [
        (a_payday([pay_line(source_row=3).typed("paye", "lots")]), "Row 3, Sample Person 1, PAYE"),
        (last_weeks(calculated=True), "deductions that were filed"),
        (last_weeks(day=FRIDAY + timedelta(7)), "still to come"),
    ],
)
def test_what_could_not_be_mended_afterwards_is_refused(desk, employer, payday, message):
    with pytest.raises(Problem, match=message):
        filed_earlier(desk, employer, payday)
    assert returns.of_employer(desk, employer) == []


@pytest.mark.parametrize("held_as", ["payday", "payday that IR lacks", "other figures", "balances"])
def test_it_is_never_a_difference_with_ir(desk, employer, clerk, clock, old_system, held_as):
    if held_as != "payday that IR lacks":
        old_system(last_weeks(gross=900_00) if held_as == "other figures" else last_weeks())
    # A payday of ours on the same date has that date compared.
    assert file_one(desk, returns.create(desk, employer, PAYDAY, last_weeks(7)), clerk).filed
    clock.sleep(25 * 3600)
    refreshing.refresh(desk, employer, clerk)
    assert len(discrepancies.waiting(desk.store)) == (held_as != "payday that IR lacks")
    if held_as == "balances":
        opening.save(desk, employer, LAST_WEEK, [balance(gross=9_000_00)])
    else:
        filed_earlier(desk, employer, last_weeks())
    assert discrepancies.waiting(desk.store) == []
    clock.sleep(25 * 3600)
    assert (refreshing.refresh(desk, employer, clerk), discrepancies.waiting(desk.store)) == ([], [])


def test_irs_copy_takes_its_place_when_it_is_fetched_to_be_amended(desk, employer, clerk, clock, old_system):
    old_system(last_weeks())
    clock.sleep(3600)
    filed_earlier(desk, employer, last_weeks())
    (found,) = compare_with_ir.filed_elsewhere(desk, employer, PAYDAY, LAST_WEEK, clerk)
    adopted = compare_with_ir.adopt(desk, employer, found)
    assert [each.id for each in returns.of_employer(desk, employer)] == [adopted.id]
    assert owed(desk, employer) == 2 * 75_25


def test_a_restore_does_not_go_looking_for_it_at_ir(desk, employer, tmp_path):
    backups.back_up(desk, path := tmp_path / "backup.sqlite3")
    filed_earlier(desk, employer, last_weeks())
    desk.close()
    backups.restore(desk.folder, path, desk.clock)
    with Desk(desk.folder, desk.clock) as restored:
        assert possible_filings.of_employer(restored.store, employer.id) == []
