"""Each kind of difference with IR is found and can be put right, and nothing large is read without cause."""

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.investment import IPS
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.simulator import Fault
from payday_desktop.simulator.investment import IpsForm
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import (
    answering,
    corrections,
    date_comparison,
    myir_upload,
    refreshing,
    remedies,
    returns,
    returns_at_ir,
)
from tests.support.history import WEEK, as_filed, draft_amendment, filed_payday
from tests.support.investments import draft_month
from tests.support.office import FRIDAY, add_employer, draft_payday, file_one, pay_line
from tests.support.periodic import a_gst
from tests.support.two_computers import DAY, HOUR, calls, filed_elsewhere, gross_at_ir


@pytest.fixture
def found(desk, employer, clerk):
    def after_a_refresh(progress=clerk):
        refreshing.refresh(desk, employer, progress)
        return remedies.waiting(desk)

    return after_a_refresh


@pytest.fixture
def other(desk, clock, tmp_path):
    """Opens a second computer, on a copy of the data as it is by then."""
    with Desk(tmp_path / "other", clock) as opened:

        def copy():
            backups.restore(opened.folder, backups.back_up(desk), clock)
            return opened

        yield copy


@pytest.fixture
def everything_is_large(monkeypatch):
    for module in (date_comparison, returns_at_ir):
        monkeypatch.setattr(module, "FEW_LINES", 1)


@pytest.mark.usefixtures("everything_is_large")
def test_a_large_return_is_read_once_and_again_only_when_its_status_changes(
    desk, employer, gateway, clerk, clock, found, other
):
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    assert found() == found(QUIET) == calls(gateway, "RetrieveReturn") == []
    for wait, progress in ((600, QUIET), (600, QUIET), (600, clerk), (DAY, clerk), (600, QUIET)):
        clock.sleep(wait)
        assert found(progress) == []
    assert len(calls(gateway, "RetrieveReturn")) == 1
    asked = len(gateway.requests)
    assert found(QUIET) == [] and len(gateway.requests) == asked

    there = other()
    file_one(there, draft_amendment(there, stored, [pay_line(1), pay_line(2, gross=900_00)]), clerk)
    clock.sleep(600)
    read = len(calls(gateway, "RetrieveReturn"))
    assert [each.kind for each in found() + found()] == ["changed", "changed"]
    assert len(calls(gateway, "RetrieveReturn")) == read + 1


@pytest.mark.usefixtures("everything_is_large")
def test_waiting_for_an_unconfirmed_return_does_not_read_its_neighbours_each_round(
    desk, employer, gateway, clerk, clock, found
):
    file_one(desk, draft_payday(desk, employer), clerk)
    filed_elsewhere(desk, gateway, [pay_line(5), pay_line(6)])
    gateway.fail(Fault.REQUEST_LOST)
    file_one(desk, draft_payday(desk, employer, [pay_line(9)]), clerk)
    reads = []
    for _ in range(4):
        clock.sleep(600)
        found(QUIET)
        reads.append(len(calls(gateway, "RetrieveReturn")))
    assert len(set(reads)) == 1


def test_the_background_looks_once_more_after_a_day(desk, employer, gateway, clerk, clock, found):
    gateway.behave(listed_after=DAY)
    filed_elsewhere(desk, gateway)
    gateway.behave(listed_after=0)
    file_one(desk, draft_payday(desk, employer), clerk)
    clock.sleep(600)
    assert found(QUIET) == []
    clock.sleep(DAY)
    desk.sessions.sign_in(gateway.url, clerk)
    assert [each.kind for each in found(QUIET)] == ["double"]


def test_after_a_restore_the_background_takes_a_few_dates_a_round(
    desk, employer, gateway, clerk, clock, found
):
    for weeks in range(5):
        file_one(desk, draft_payday(desk, employer, 1, FRIDAY - weeks * WEEK), clerk)
    clock.sleep(600)
    found()
    backups.restore(desk.folder, backups.back_up(desk), clock)
    rounds = []
    for _ in range(3):
        before = len(calls(gateway, "RetrieveReturn"))
        found(QUIET)
        rounds.append(len(calls(gateway, "RetrieveReturn")) - before)
    assert rounds == [3, 2, 0]


def test_a_bonus_and_an_answered_repeat_are_no_doubles(desk, employer, gateway, clerk, found):
    file_one(desk, draft_payday(desk, employer), clerk)
    assert file_one(
        desk, draft_payday(desk, employer, [pay_line(n, gross=200_00) for n in (1, 2)]), clerk
    ).filed
    twice = file_one(desk, draft_payday(desk, employer), clerk, repeats_allowed=True).stored
    assert found() == [] and len(gateway.returns()) == 3
    assert ["same people and amounts" in each.question for each in answering.given(desk, twice)] == [True]


def test_both_were_paid(desk, employer, gateway, clerk, found):
    file_one(desk, draft_payday(desk, employer), clerk)
    filed_elsewhere(desk, gateway)
    remedies.leave(desk, remedies.examine(desk, found()[0].id, clerk))
    assert found() == [] and len(returns.of_employer(desk, employer)) == 2


def test_two_computers_cannot_reverse_both_halves_of_a_double(
    desk, employer, gateway, clerk, clock, found, other
):
    file_one(desk, draft_payday(desk, employer), clerk)
    filed_elsewhere(desk, gateway)
    clock.sleep(600)
    (double,), there = found(), other()
    earlier = remedies.reverse_double(there, remedies.examine(there, double.id, clerk), double.earlier_key)
    assert file_one(there, earlier, clerk).filed
    with pytest.raises(remedies.NoLonger):
        remedies.examine(desk, double.id, clerk)
    assert sorted(each.kind for each in found()) == ["changed", "unknown"]


def test_an_upload_that_ir_lacks_is_reported_a_day_after_it_was_recorded(
    desk, employer, gateway, clerk, clock, found, tmp_path
):
    stored = draft_payday(desk, employer)
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    clock.sleep(2 * DAY)
    myir_upload.record(desk, stored.id, at_ir=True)
    assert found() == []
    clock.sleep(DAY)
    (missing,) = found()
    draft = remedies.file_again(desk, remedies.examine(desk, missing.id, clerk), "Not in myIR", clerk)
    assert draft.id == stored.id and file_one(desk, draft, clerk).filed
    assert found() == [] and len(gateway.returns()) == 1


def test_a_return_that_ir_has_reversed_is_filed_again_as_a_new_one(desk, employer, gateway, clerk, found):
    stored = filed_payday(desk, employer)
    gateway.answer(167, operation="RetrieveStatus")
    draft = remedies.file_again(desk, remedies.examine(desk, found()[0].id, clerk), "IR's mistake", clerk)
    assert draft.id != stored.id and file_one(desk, draft, clerk).filed
    assert found() == []


def test_figures_changed_in_myir_are_amended_back(desk, employer, gateway, clerk, clock, found, other):
    stored = file_one(desk, draft_payday(desk, employer, 1), clerk).stored
    there = other()
    gateway.upload(
        myir_upload.prepare(there, draft_amendment(there, stored, [pay_line(gross=900_00)])).content
    )
    clock.sleep(600)
    evidence = remedies.examine(desk, found()[0].id, clerk)
    assert [(each.before, each.after) for each in evidence.differences] == [("$500.00", "$900.00")]
    amendment = remedies.amend_back(desk, evidence)
    assert not file_one(desk, amendment, clerk).filed, "it waits for a reason"
    assert file_one(desk, draft_amendment(desk, amendment, 1), clerk).filed
    assert (gross_at_ir(gateway), found()) == ([["500.00"]], [])


def test_a_copy_of_a_return_filed_elsewhere_amends_it_and_is_not_exported_unawares(
    desk, employer, gateway, clerk, tmp_path
):
    key = filed_elsewhere(desk, gateway, 1)
    draft = draft_payday(desk, employer, [pay_line(gross=550_00)])
    assert file_one(desk, draft, clerk).repeat
    with pytest.raises(Problem, match="not in your records"):
        myir_upload.export(desk, draft.id, tmp_path / "pay.csv")
    amendment = remedies.amend_instead(desk, draft.id, key, clerk)
    assert (amendment.submission_key, amendment.latest.totals["gross"]) == (key, 550_00)
    assert returns.of_employer(desk, employer) == [amendment] and remedies.waiting(desk) == []


def test_an_uploaded_correction_that_was_refused_is_a_draft_again(desk, employer, tmp_path):
    stored = draft_amendment(desk, as_filed(desk, draft_payday(desk, employer)), 3)
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    myir_upload.record(desk, stored.id, at_ir=True)
    undone = myir_upload.record(desk, stored.id, at_ir=False, note="Refused")
    assert (undone.filed.line_count, undone.latest.state, undone.submission_key) == (2, "draft", "1001")


def test_a_lost_correction_does_not_wait_for_ever_on_a_key_that_has_gone(
    desk, employer, gateway, clerk, clock, found, other
):
    gateway.behave(new_key_on_amendment=True)
    stored = file_one(desk, draft_payday(desk, employer), clerk).stored
    clock.sleep(600)
    there = other()
    gateway.fail(Fault.REQUEST_LOST)
    file_one(desk, draft_amendment(desk, stored, 3), clerk)
    assert file_one(there, corrections.start_reversal(there, stored.id, "Not paid"), clerk).filed
    clock.sleep(DAY)
    assert [each.kind for each in found()] == ["changed"]
    assert not file_one(desk, stored, clerk).filed and gross_at_ir(gateway) == [[]]


def test_gst_changed_elsewhere_under_a_new_key(desk, employer, gateway, clerk, clock, found, other):
    gateway.behave(new_key_on_amendment=True)
    stored = file_one(desk, returns.create(desk, employer, GST, Contents(a_gst())), clerk).stored
    clock.sleep(600)
    assert found() == []
    there, reason = other(), corrections.Reason(key="KEY", details="Sales were short")
    amended = corrections.amend_to(there, stored.id, Contents(a_gst(sales=23_000_00)), reason)
    assert file_one(there, amended, clerk).filed
    taken = remedies.take_irs_copy(desk, remedies.examine(desk, found()[0].id, clerk))
    assert (taken.filed.header.sales, taken.submission_key) == (
        23_000_00,
        gateway.returns()[0].submission_key,
    )
    assert found() == []


def test_a_multi_filers_interest_filed_from_two_computers(
    desk, employer, gateway, clerk, clock, found, tmp_path
):
    gateway.form(IpsForm).register(employer.ird, multi_filer=True)
    gateway.behave(listed_after=HOUR)
    with Desk(tmp_path / "other", clock) as there:
        for each, whose in ((desk, employer), (there, add_employer(there, gateway.url))):
            assert file_one(each, draft_month(each, whose, IPS, multi_filer=True), clerk).filed
    clock.sleep(HOUR)
    assert [(each.kind, each.form) for each in found()] == [("double", "ips")]
