"""What the window's round does for the employers that are not shown, and why IR refuses a client."""

import pytest

from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.progress import QUIET
from payday_desktop.gateway.failures import Refused
from payday_desktop.simulator.employment import EmploymentService
from payday_desktop.workflows.bureau import client_lists, handover
from payday_desktop.workflows.other_forms import gst_and_aim
from payday_desktop.workflows.staff import notices
from payday_desktop.workflows.submission import background_sync, refreshing, returns
from tests.support.bureau import BOOKKEEPER_LIST, CLIENT, PAYE_LIST, add_bureau, catch_up, link
from tests.support.office import add_employer, draft_payday, file_one, ird_number


def add_others(desk, gateway, count):
    return [
        add_employer(desk, gateway.url, name=f"Sample {n}", ird=ird_number(500 + n)) for n in range(count)
    ]


def test_every_employer_gets_its_status_and_notices_without_being_shown(
    desk, employer, gateway, clerk, clock
):
    others, visits = add_others(desk, gateway, 12), {}
    filed = [file_one(desk, draft_payday(desk, each), clerk).stored for each in others]
    gateway.service(EmploymentService).notify(others[-1].ird, "ICIDEN", employeeIRD=ird_number(1))

    def processed_after_a_round(minutes):
        clock.sleep(minutes * 60)
        background_sync.sync_once(desk, employer, desk.sessions.known(gateway.url), QUIET, visits)
        return sum(returns.get(desk, each.id).ir_status == "Ontime-processed" for each in filed)

    assert [processed_after_a_round(minutes) for minutes in (0, 0, 1, 5, 0)] == [0, 0, 0, 10, 12]
    assert len(notices.listed(desk, others[-1])) == 1
    asked = len(gateway.requests)
    processed_after_a_round(10)
    assert len(gateway.requests) == asked


def test_a_refused_or_handed_over_employer_is_not_asked_about_each_round(
    desk, employer, gateway, clerk, tmp_path
):
    refused, handed, usual = add_others(desk, gateway, 3)
    gateway.deny_access(refused.ird)
    handover.export(desk, handed, tmp_path / "sample.payday", clerk)
    token, visits = desk.sessions.sign_in(gateway.url, clerk), {}
    for _ in range(3):
        assert background_sync.sync_once(desk, employer, token, QUIET, visits).remark == ""
    asked = [sum(each.ird.encode() in one.body for one in gateway.requests) for each in (refused, handed)]
    assert asked == [1, 0] and notices.checked_at(desk, usual)


def test_a_refusal_says_which_link_is_wanting(desk, gateway, clerk, clock):
    bureau = add_bureau(desk, gateway)
    link(desk, bureau)
    client = add_employer(desk, gateway.url, ird=CLIENT)
    clock.sleep(10)
    assert "(Payroll) is awaiting approval" in refreshing.access_problem(desk, client, clerk)
    catch_up(desk, bureau)
    assert refreshing.access_problem(desk, client, clerk) == ""
    with pytest.raises(Refused, match=r"\(GST\) is not on your client lists") as refusal:
        gst_and_aim.start(desk, client, GST, gst_and_aim.suggested_period(desk, client, GST), clerk)
    assert refusal.value.codes == (4,)


def test_a_client_added_from_its_gst_link_is_filed_as_its_payroll_link_says(desk, gateway):
    bureau = add_bureau(desk, gateway)
    link(desk, bureau, PAYE_LIST)
    link(desk, bureau, BOOKKEEPER_LIST, account="GST")
    (gst,) = [each for each in catch_up(desk, bureau) if each.link.account == "GST"]
    assert client_lists.add_as_employer(desk, bureau, gst).intermediary == bureau.ird
