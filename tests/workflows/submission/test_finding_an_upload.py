"""IR's copy of an upload has no references, and only what the file could hold. That is no difference."""

from dataclasses import replace

import pytest

from payday_desktop.domain.other_forms.investment import AIL, IPS
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.simulator import Fault
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.submission import (
    answering,
    compare_with_ir,
    corrections,
    myir_upload,
    refreshing,
    remedies,
    returns,
)
from tests.cli.conftest import run as run
from tests.support.history import draft_amendment
from tests.support.investments import EACH_FORM, a_month, account, draft_month
from tests.support.office import add_employer, draft_payday, file_one, pay_line
from tests.support.sheets import hei2_text, write_hei2
from tests.support.two_computers import DAY, filed_elsewhere, gross_at_ir


@pytest.fixture
def upload(desk, tmp_path):
    def upload(stored):
        """Gives the file, which is recorded as uploaded although IR has not been given it."""
        answering.answer_all(desk, stored.id)
        myir_upload.export(desk, stored.id, path := tmp_path / f"{stored.latest.id}.csv")
        myir_upload.record(desk, stored.id, at_ir=True)
        return path

    return upload


@pytest.fixture
def differences(desk, employer, clerk, clock):
    def differences(after=60):
        clock.sleep(after)
        remarks = refreshing.refresh(desk, employer, clerk)
        return [each.kind for each in remedies.waiting(desk)] or remarks

    return differences


def test_a_name_that_the_file_writes_another_way(desk, employer, gateway, clerk, upload, differences):
    lines = [pay_line(1, name="Sample, Søren"), pay_line(2)]
    stored = draft_payday(desk, employer, lines)
    gateway.upload(upload(stored).read_bytes())
    assert differences() == []
    assert file_one(desk, draft_amendment(desk, stored, [lines[0], pay_line(2, gross=510_00)]), clerk).filed
    assert gross_at_ir(gateway) == [["500.00", "510.00"]]


@pytest.mark.parametrize(**EACH_FORM)
def test_payments_that_the_file_adds_up(desk, employer, gateway, clerk, clock, upload, differences, form):
    first = account(form, phone="04 000 0000")
    lines = [replace(first, more_income=(first.first_income(),)), account(form, 2)]
    if form is AIL:
        lines[1] = replace(lines[1], gross=300_00, zero_rated=100_00, levy=4_00)
    stored = draft_month(desk, employer, form, lines)
    with Desk(desk.folder.with_name("myir"), clock) as myir:
        (taken,) = investment_import.import_file(myir, add_employer(myir, gateway.url), upload(stored), clerk)
        answering.answer_all(myir, taken.id)
        assert file_one(myir, taken, clerk).filed
    assert differences() == differences(DAY) == []
    corrections.amend_to(desk, stored.id, a_month(form, lines[:1]), Reason(key="KEY", details="Not paid"))
    assert file_one(desk, stored, clerk).filed
    assert differences() == compare_with_ir.compare(desk, stored.id, clerk).differences == []


def test_another_total_is_still_a_difference(desk, employer, gateway, clerk, clock, upload, differences):
    upload(draft_month(desk, employer, IPS, 2))
    with Desk(desk.folder.with_name("myir"), clock) as myir:
        assert file_one(myir, draft_month(myir, add_employer(myir, gateway.url), IPS, 3), clerk).filed
    assert differences() == ["changed"]


def test_a_figure_changed_in_myir_is_not_another_return(desk, employer, gateway, clerk, upload, differences):
    upload(draft_payday(desk, employer))
    gateway.upload(hei2_text([pay_line(1), pay_line(2, gross=510_00)]).encode())
    assert differences() == ["changed"]
    remedies.take_irs_copy(desk, remedies.examine(desk, remedies.waiting(desk)[0].id, clerk))
    assert [each.standing.totals["gross"] for each in returns.of_employer(desk, employer)] == [1010_00]
    assert differences(DAY) == []


def test_an_uploaded_correction_that_ir_has_yet_to_show(desk, employer, gateway, upload, differences):
    stored = draft_payday(desk, employer, 1)
    gateway.upload(upload(stored).read_bytes())
    upload(draft_amendment(desk, stored, [pay_line(gross=900_00)]))
    assert differences() == []
    assert differences(DAY) == ["changed"]


def test_a_correction_waits_in_the_queue_for_a_key(desk, employer, gateway, clerk, clock):
    gateway.behave(listed_after=DAY)
    gateway.fail(Fault.REPLY_LOST)
    stored = file_one(desk, draft_payday(desk, employer, 1), clerk).stored
    assert file_one(desk, stored, clerk).filed
    assert file_one(desk, draft_amendment(desk, stored, 2), clerk).stored.latest.queued
    clock.sleep(DAY)
    assert file_one(desk, stored, clerk).filed
    assert gross_at_ir(gateway) == [["500.00"] * 2]


def test_pay_answered_for_beside_an_earlier_systems(
    desk, employer, gateway, clerk, run, tmp_path, differences
):
    filed_elsewhere(desk, gateway, 1)
    run("import", write_hei2(tmp_path / "pay.csv", 1), "--already-filed")
    second = draft_payday(desk, employer, [pay_line(gross=510_00)])
    run("file", second.id, "--anyway")
    assert differences() == []
    assert len(returns.of_employer(desk, employer, PAYDAY.key)) == len(gateway.returns()) == 2


def test_an_earlier_systems_return_is_not_taken_for_ours(desk, employer, gateway, run, upload, differences):
    filed_elsewhere(desk, gateway, 1)
    run("import", write_hei2(desk.folder.with_name("pay.csv"), 1), "--already-filed")
    upload(draft_payday(desk, employer, [pay_line(gross=510_00)]))
    differences()
    assert differences(DAY) == ["missing"]


def test_a_clock_that_was_slow_at_the_upload_does_not_hurry_ir(desk, employer, clock, upload, differences):
    clock.sleep(-3 * DAY)
    upload(draft_payday(desk, employer))
    clock.sleep(3 * DAY)
    for after in (60, DAY / 2):
        (remark,) = differences(after)
        assert "no return that matches this one yet" in remark
    assert differences(after=DAY) == ["missing"]
