"""A query follows its lines into any other draft, and an answer covers only what the clerk was asked."""

from dataclasses import replace

import pytest

from payday_desktop.domain.findings import error, query
from payday_desktop.domain.other_forms.investment import IPS
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.files.investment import InvestmentFile, Mode
from payday_desktop.gateway.return_service import ReturnAtIR
from payday_desktop.simulator import Fault
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.other_forms import investment
from payday_desktop.workflows.submission import corrections, myir_upload, reconcile, remedies, returns, review
from tests.cli.conftest import run as run
from tests.support.history import as_filed, draft_amendment, filed_payday
from tests.support.investments import a_month, account, draft_month
from tests.support.office import a_payday, draft_payday, file_one, pay_line
from tests.support.sheets import write_hei2
from tests.support.two_computers import HOUR, filed_elsewhere, gross_at_ir

OF_THE_FILE, OF_ROW_3 = query("", "File?"), query("gross", "Row 3?", row=3)
REASON = ("--reason", "KEY", "--details", "Run again")


def held_by(desk, stored):
    found = returns.findings(desk, returns.get(desk, stored.id))
    return [each.message for each in found if each.holds or each.is_error]


def accounts(*numbers):
    return [account(IPS, n, source_row=n) for n in numbers]


def import_month(desk, employer, clerk, lines, notes=(), mode=Mode.ORIGINAL, multi_filer=None):
    found = InvestmentFile(form=IPS, contents=a_month(IPS, lines), source="month.csv", mode=mode, notes=notes)
    return investment_import.keep(desk, employer, [found], clerk, multi_filer)


def test_amending_instead_keeps_that_the_file_was_cut_short(desk, employer, clerk):
    filed, cut = filed_payday(desk, employer, 6), replace(error("", "Cut short."), lasting=True)
    draft = returns.create(desk, employer, PAYDAY, a_payday(2), notes=[cut, OF_THE_FILE])
    assert held_by(desk, remedies.amend_instead(desk, draft.id, filed.uid, clerk)) == ["Cut short.", "File?"]


def test_a_draft_that_becomes_a_correction_of_irs_copy(desk, employer):
    draft = returns.create(desk, employer, PAYDAY, a_payday(2), notes=[OF_THE_FILE])
    reconcile.catch_up(desk, draft, ReturnAtIR("1001", a_payday(3)))
    assert held_by(desk, draft) == ["File?"]


@pytest.mark.parametrize("on_import", [True, False])
def test_each_part_of_a_split_month(desk, employer, clerk, monkeypatch, on_import):
    for module in ("domain", "workflows"):
        monkeypatch.setattr(f"payday_desktop.{module}.other_forms.investment.MOST_LINES", 2)
    notes = (OF_THE_FILE, OF_ROW_3)
    parts = import_month(desk, employer, clerk, accounts(1, 2, 3), notes, multi_filer=on_import)
    if not on_import:
        parts = investment.split(desk, parts[0].id, multi_filer=True)
    assert [held_by(desk, each) for each in parts] == [["File?"], ["File?", "Row 3?"]]


def test_a_file_that_adds_to_a_draft(desk, employer, clerk):
    (draft,) = import_month(desk, employer, clerk, accounts(3), (OF_ROW_3,))
    import_month(desk, employer, clerk, [account(IPS, 4, source_row=3)], mode=Mode.APPEND)
    assert [each.position for each in returns.findings(desk, returns.get(desk, draft.id)) if each.holds] == [
        1
    ]


def test_other_amend_on_top_of_a_held_correction(desk, employer, clerk, gateway, run):
    filed = file_one(desk, draft_month(desk, employer, IPS, 1), clerk).stored
    reason = Reason(key="KEY", details="More accounts")
    corrections.amend_to(desk, filed.id, a_month(IPS, accounts(1, 3)), reason, [OF_ROW_3])
    assert "Row 3?" in run("other", "amend", filed.id, *REASON, code=1)["returns"][0]["message"]
    run("other", "amend", filed.id, *REASON, "--anyway")


def test_amending_with_a_file_that_leaves_most_people_out(desk, employer, clerk, gateway, run, tmp_path):
    filed = file_one(desk, draft_payday(desk, employer, 6), clerk).stored
    amend = ("amend", filed.id, write_hei2(tmp_path / "pay.csv", 2), *REASON)
    export = ("export", filed.id, "--format", "myir", "--output", tmp_path / "amendment.csv")
    assert "leaves out 4" in run(*amend, code=1)["paydays"][0]["message"]
    run(*amend, "--draft")
    assert "leaves out 4" in run(*export, code=1)["error"]
    assert gross_at_ir(gateway) == [["500.00"] * 6]
    run(*amend, "--draft", "--anyway")
    run(*export)


def test_a_correction_that_makes_a_copy_of_another_payday(desk, employer, clerk, clock, gateway, run):
    file_one(desk, draft_payday(desk, employer, 1), clerk)
    bonus = file_one(desk, draft_payday(desk, employer, [pay_line(gross=100_00, paye=15_05)]), clerk).stored
    clock.sleep(60)
    draft_amendment(desk, bonus, [pay_line(gross=510_00)])
    assert "the return to correct" in run("file", bonus.id, code=1)["paydays"][0]["message"]
    assert gross_at_ir(gateway) == [["500.00"], ["100.00"]]
    run("file", bonus.id, "--anyway")
    clock.sleep(60)
    assert run("refresh")["discrepancies"] == []
    assert held_by(desk, draft_amendment(desk, bonus, [pay_line(gross=520_00)])) == []


def test_a_payday_for_someone_whom_an_exported_correction_adds(desk, employer, tmp_path):
    amended = draft_amendment(desk, as_filed(desk, draft_payday(desk, employer, 1)), 2)
    myir_upload.export(desk, amended.id, tmp_path / "amendment.csv")
    (asked,) = held_by(desk, draft_payday(desk, employer, [pay_line(2)]))
    assert "counts them twice" in asked


def test_anyway_for_the_figures_does_not_answer_for_what_ir_holds(desk, employer, gateway, clock, run):
    filed_elsewhere(desk, gateway)
    draft = returns.create(desk, employer, PAYDAY, a_payday(), notes=[OF_THE_FILE])
    assert "IR already has" in run("file", draft.id, "--anyway", code=1)["paydays"][0]["message"]
    assert len(gateway.returns()) == 1
    run("file", draft.id, "--anyway")
    clock.sleep(60)
    assert [each["kind"] for each in run("refresh")["discrepancies"]] == ["unknown"]


def test_a_double_made_with_anyway_before_looking_is_reported(desk, employer, gateway, clock, run):
    filed_elsewhere(desk, gateway)
    run("file", draft_payday(desk, employer).id, "--anyway")
    clock.sleep(60)
    assert [each["kind"] for each in run("refresh", code=1)["discrepancies"]] == ["double"]


def test_a_double_made_within_one_batch_with_anyway_is_reported(desk, employer, gateway, clock, run):
    for gross in (500_00, 510_00):
        draft_payday(desk, employer, [pay_line(gross=gross)])
    run("file", "--all", "--anyway")
    clock.sleep(60)
    assert [each["kind"] for each in run("refresh", code=1)["discrepancies"]] == ["double"]


def test_exporting_takes_a_payday_out_of_the_queue(desk, employer, tmp_path):
    review.queue(desk, stored := draft_payday(desk, employer))
    myir_upload.export(desk, stored.id, tmp_path / "pay.csv")
    assert not myir_upload.record(desk, stored.id, at_ir=False).latest.queued


def test_sending_again_is_advised_only_while_it_can_be_done(desk, employer, gateway, clock, run):
    gateway.fail(Fault.REQUEST_LOST, times=2)
    ids = draft_payday(desk, employer).id, draft_month(desk, employer, IPS).id
    said = run("file", *ids, code=1)
    assert "again soon" in said["paydays"][0]["message"]
    assert "payday refresh" in said["returns"][0]["message"]
    clock.sleep(HOUR)
    assert "payday refresh" in run("file", ids[0], code=1)["paydays"][0]["message"]
