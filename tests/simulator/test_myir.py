"""Uploads through myIR, and the habits that IR's documents leave open."""

from dataclasses import replace

import pytest
import requests

from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import agree
from payday_desktop.gateway.failures import Refused
from payday_desktop.workflows.submission import myir_upload, returns, returns_at_ir
from tests.support.history import as_filed, draft_amendment
from tests.support.office import FRIDAY, draft_payday, pay_line


@pytest.fixture
def service(desk, employer, clerk):
    return returns_at_ir.service(desk.connection(employer, clerk), employer, PAYDAY)


@pytest.fixture
def content(desk, employer):
    return myir_upload.prepare(desk, draft_payday(desk, employer)).content


def test_an_upload_and_its_amendment_read_back_as_they_were_written(desk, employer, gateway, service):
    amounts = (
        "child_support",
        "student_loan",
        "slcir",
        "slbor",
        "kiwisaver_employee",
        "kiwisaver_employer_net",
    )
    amounts += ("esct", "donation_credit", "family_tax_credit", "share_benefit", "not_liable_for_levy")
    amounts += ("hours", "prior_gross", "prior_paye")
    full = pay_line(
        tax_code="MSL", child_support_code="P", **{name: n for n, name in enumerate(amounts, 101)}
    )
    stored = draft_payday(desk, employer, [replace(full, lump_sum_low_rate=True), pay_line(2)])
    key = gateway.upload(myir_upload.prepare(desk, stored).content)
    assert agree(service.returns(FRIDAY, key)[0].contents, returns.contents(desk, stored))

    amended = draft_amendment(desk, as_filed(desk, stored), [replace(full, gross=600_00), pay_line(3)])
    assert gateway.upload(myir_upload.prepare(desk, amended).content) == key
    assert agree(service.returns(FRIDAY, key)[0].contents, returns.contents(desk, amended))


def test_a_cut_file_is_refused_and_a_repeat_is_not(gateway, content):
    def upload(body):
        return requests.post(f"{gateway.url}/practice/upload", data=body, timeout=5).status_code

    cut = b"\n".join(content.splitlines()[:-1])
    assert [upload(body) for body in (cut, b"", b"\xff", content, content)] == [400, 400, 400, 200, 200]
    assert len(gateway.returns()) == 2


def test_a_return_is_listed_late_by_the_gateways_own_clock(gateway, clock, service, content):
    requests.post(f"{gateway.url}/practice/fail", data={"listed_after": 240}, timeout=5).raise_for_status()
    key = gateway.upload(content)
    clock.sleep(239)
    assert service.statuses(FRIDAY) == service.returns(FRIDAY, key) == []
    assert service.connection.ir_time == clock.now()
    clock.sleep(1)
    assert [each.submission_key for each in service.statuses(FRIDAY)] == [key]


def test_statuses_without_a_key(gateway, service, content):
    key = gateway.upload(content)
    gateway.behave(keyless_status_row=True)
    assert [each.submission_key for each in service.statuses(FRIDAY)] == [key, None]
    gateway.behave(status_needs_key=True)
    assert len(service.statuses(FRIDAY, key)) == 1
    with pytest.raises(Refused):
        service.statuses(FRIDAY)
