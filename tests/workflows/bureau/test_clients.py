import pytest

from payday_desktop.domain.bureau.clients import MASTER, Link
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Unconfirmed
from payday_desktop.simulator import Fault
from payday_desktop.simulator.intermediation import HeldList, IntermediationService
from payday_desktop.workflows.bureau import client_links, client_lists
from payday_desktop.workflows.bureau.client_lists import Standing
from payday_desktop.workflows.submission import filing
from tests.support.bureau import (
    AGENT_LIST,
    AGENT_LIST_WITHOUT_REFUNDS,
    BOOKKEEPER_LIST,
    BUREAU_IRD,
    BUREAU_LIST,
    CLIENT,
    PAYE_LIST,
    add_bureau,
    catch_up,
    link,
)
from tests.support.office import add_employer, draft_payday, ird_number, pay_line


@pytest.fixture
def bureau(desk, gateway):
    gateway.service(IntermediationService).lag_seconds = 170
    return add_bureau(desk, gateway)


def standings(desk, bureau):
    return [each.standing for each in client_lists.listed(desk, bureau)]


def sent(gateway, operation):
    return sum(each.operation == operation for each in gateway.requests)


def test_a_client_can_be_filed_for_only_while_the_link_is_approved(desk, gateway, bureau, clerk):
    def file(person):
        return filing.file(desk, [draft_payday(desk, employer, [pay_line(person)]).id], clerk).results[0]

    employer = add_employer(desk, gateway.url, ird=CLIENT)
    assert file(1).filed
    assert "approve" in link(desk, bureau).message
    assert standings(desk, bureau) == [Standing.PENDING]
    assert "code 4" in file(2).message
    (client,) = catch_up(desk, bureau)
    assert client.standing == Standing.LINKED
    assert file(3).filed
    client_links.delink(desk, bureau, client.link, clerk)
    assert catch_up(desk, bureau) == []
    assert "code 4" in file(4).message
    assert len(gateway.returns(CLIENT)) == 2


def test_nothing_is_sent_without_signed_authority(desk, gateway, bureau, clerk):
    with pytest.raises(Problem, match="signed authority"):
        client_links.link(desk, bureau, Link(BUREAU_LIST, CLIENT, "EMP"), clerk, authority=False)
    assert gateway.requests == []


@pytest.mark.parametrize(
    ("wanted", "words"),
    [
        ({"ird": "100000000"}, "check digit"),
        ({"list_id": "5"}, "not one of your client lists"),
        ({"account": "GST"}, "cannot be linked"),
        ({"mail": True}, "client's mail"),
        ({"list_id": BOOKKEEPER_LIST, "refunds": True}, "receive refunds"),
        ({"list_id": BOOKKEEPER_LIST, "account": MASTER}, "Only a tax agent"),
        ({"list_id": AGENT_LIST, "account": MASTER}, "before becoming"),
        ({"list_id": AGENT_LIST_WITHOUT_REFUNDS, "refunds": True}, "no refund account"),
        ({"list_id": PAYE_LIST, "mail": False}, "must receive"),
    ],
)
def test_what_ir_would_refuse_is_not_sent(desk, gateway, bureau, wanted, words):
    with pytest.raises(Problem, match=words):
        link(desk, bureau, **wanted)
    assert sent(gateway, "Link") == 0


def test_a_refusal_is_explained(desk, gateway, bureau):
    gateway.answer(108, operation="Link")
    outcome = link(desk, bureau)
    assert isinstance(outcome, NotTaken)
    assert "owner of the myIR account" in outcome.message and "108" in outcome.message


def test_an_accepted_change_stands_while_ir_lags(desk, gateway, bureau, clerk):
    link(desk, bureau, BOOKKEEPER_LIST)
    client_links.refresh(desk, bureau, clerk)
    assert standings(desk, bureau) == [Standing.LINKED]
    with pytest.raises(Problem, match="linked already"):
        link(desk, bureau, BOOKKEEPER_LIST)
    client_links.delink(desk, bureau, catch_up(desk, bureau)[0].link, clerk)
    client_links.refresh(desk, bureau, clerk)
    assert standings(desk, bureau) == []


@pytest.mark.parametrize(
    ("fault", "finally_"), [(Fault.REPLY_LOST, Standing.LINKED), (Fault.REQUEST_LOST, Standing.NOT_LINKED)]
)
def test_a_link_without_a_reply_is_judged_only_after_the_lag(desk, gateway, bureau, clock, fault, finally_):
    gateway.fail(fault, operation="Link")
    assert isinstance(link(desk, bureau), Unconfirmed)
    clock.sleep(160)
    with pytest.raises(Problem, match="unconfirmed"):
        link(desk, bureau)
    assert standings(desk, bureau) == [Standing.UNCONFIRMED]
    assert [each.standing for each in catch_up(desk, bureau)] == [finally_]
    assert sent(gateway, "Link") == 1
    if finally_ == Standing.NOT_LINKED:
        assert isinstance(link(desk, bureau), Filed)


def test_a_lost_delink_is_not_taken_as_done_because_the_link_has_yet_to_show(desk, gateway, bureau, clerk):
    link(desk, bureau)
    gateway.fail(Fault.REQUEST_LOST, operation="Delink")
    client_links.delink(desk, bureau, Link(BUREAU_LIST, CLIENT, "EMP"), clerk)
    client_links.refresh(desk, bureau, clerk)
    assert standings(desk, bureau) == [Standing.UNCONFIRMED]
    (client,) = catch_up(desk, bureau)
    assert client.standing == Standing.LINKED and "did not make" in client.note


@pytest.mark.parametrize("fault", [None, Fault.REPLY_LOST])
def test_a_move_keeps_the_flags_that_ir_has(desk, gateway, bureau, clerk, fault):
    lists = [HeldList(AGENT_LIST, "TAXCLI", True), HeldList("100000008", "TAXCLI", True)]
    gateway.service(IntermediationService).enrol(BUREAU_IRD, lists)
    link(desk, bureau, AGENT_LIST, mail=True, refunds=True)
    catch_up(desk, bureau)
    if fault:
        gateway.fail(fault, operation="Update")
    client_links.update(desk, bureau, Link(AGENT_LIST, CLIENT, "EMP"), clerk, move_to="100000008")
    assert [each.note for each in catch_up(desk, bureau)] == [""]
    assert client_links.look_up(desk, bureau, CLIENT, clerk) == [
        Link("100000008", CLIENT, "EMP", False, True, True)
    ]


def test_a_move_that_would_lose_the_refunds_is_stopped(desk, gateway, bureau, clerk):
    link(desk, bureau, AGENT_LIST, refunds=True)
    with pytest.raises(Problem, match="no refund account"):
        client_links.update(
            desk, bureau, Link(AGENT_LIST, CLIENT, "EMP"), clerk, move_to=AGENT_LIST_WITHOUT_REFUNDS
        )
    assert sent(gateway, "Update") == 0


def test_a_filtered_fetch_leaves_the_rest_alone(desk, bureau, clerk):
    link(desk, bureau)
    link(desk, bureau, BOOKKEEPER_LIST, ird_number(7), "GST")
    everything, lists = catch_up(desk, bureau), client_lists.lists(desk, bureau)
    for only in ({"account": "GST"}, {"account": "AIL"}, {"list_id": BUREAU_LIST}):
        client_links.refresh(desk, bureau, clerk, **only)
        assert (client_lists.listed(desk, bureau), client_lists.lists(desk, bureau)) == (everything, lists)


def test_a_linked_client_becomes_an_employer_and_what_is_due_is_listed(desk, bureau):
    link(desk, bureau, PAYE_LIST, name="Sample Client")
    link(desk, bureau, BOOKKEEPER_LIST, account="GST")
    employer = client_lists.add_as_employer(desk, bureau, catch_up(desk, bureau)[0])
    assert (employer.name, employer.intermediary, employer.gateway) == (
        "Sample Client",
        BUREAU_IRD,
        bureau.gateway,
    )
    draft_payday(desk, employer)
    payroll, gst = (client_lists.still_due(desk, each) for each in client_lists.listed(desk, bureau))
    assert "due 22 Dec 2026" in payroll[0] and gst == []


def test_a_missing_service_says_to_change_the_setting(desk, bureau, clerk, monkeypatch):
    monkeypatch.setenv("PAYDAY_INTERMEDIATION_PATH", "/elsewhere/")
    with pytest.raises(Problem, match=r"not at .*/elsewhere/.*Settings"):
        client_links.refresh(desk, bureau, clerk)


def test_a_business_that_is_no_intermediary_is_told_so(desk, gateway, bureau, clerk):
    client_links.refresh(desk, bureau, clerk)
    gateway.service(IntermediationService).enrol(BUREAU_IRD, None)
    with pytest.raises(Problem, match="as an intermediary"):
        client_links.refresh(desk, bureau, QUIET)
