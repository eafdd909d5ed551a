"""A logon that has one of an employer's accounts, and not another."""

import pytest

from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.workflows.staff import notices
from payday_desktop.workflows.submission import refreshing, returns
from payday_desktop.workflows.submission.background_sync import sync_once
from tests.support.office import add_employer, draft_payday, file_one, ird_number
from tests.support.periodic import a_gst, a_statement


@pytest.fixture
def filed(desk, employer, clerk, gateway, clock):
    """Files the forms, none of whose statuses is known yet."""

    def filed(*keys):
        headers = {"gst": (GST, a_gst()), "aim": (AIM, a_statement())}
        gateway.behave(listed_after=60)
        ids = {}
        for key in keys:
            form, header = headers.get(key, (None, None))
            stored = (
                returns.create(desk, employer, form, Contents(header))
                if form
                else draft_payday(desk, employer)
            )
            assert file_one(desk, stored, clerk).filed
            ids[key] = stored.id
        clock.sleep(120)
        return lambda: {
            key for key, number in ids.items() if returns.get(desk, number).checked_at == clock.now()
        }

    return filed


@pytest.mark.parametrize(("account", "form"), [("GST", "gst"), ("INC", "aim"), ("EMP", "payday")])
def test_a_refresh_goes_on_to_the_other_accounts(desk, gateway, employer, clerk, filed, account, form):
    checked = filed("gst", "payday", "aim")
    gateway.deny_access(employer.ird, account)
    (remark,) = refreshing.refresh(desk, employer, clerk)
    assert "no access to this account" in remark
    assert checked() == {"gst", "payday", "aim"} - {form}


@pytest.mark.parametrize("shown", [True, False])
def test_payroll_notices_come_though_gst_is_refused(desk, gateway, employer, filed, shown):
    checked = filed("gst", "payday")
    gateway.deny_access(employer.ird, "GST")
    in_view = employer if shown else add_employer(desk, gateway.url, ird=ird_number(50))
    sync_once(desk, in_view, None, QUIET, {})
    assert checked() == {"payday"} and notices.checked_at(desk, employer)


def test_a_business_with_no_payroll_account_gets_its_statuses_and_no_complaint(
    desk, gateway, employer, filed
):
    checked = filed("gst")
    gateway.deny_access(employer.ird, "EMP")
    result = sync_once(desk, employer, None, QUIET)
    assert (checked(), result.access_problem, result.remark) == ({"gst"}, "", "")
