from dataclasses import replace

import pytest
from lxml import etree

from payday_desktop.domain.bureau.clients import MASTER, ClientList, Link
from payday_desktop.gateway.intermediation import CODES, read_links, read_lists, service
from payday_desktop.gateway.replies import read_reply
from payday_desktop.store import journal
from payday_desktop.workflows.bureau import client_links
from tests.support.bureau import AGENT_LIST, AGENT_LIST_WITHOUT_REFUNDS, add_bureau, catch_up, link
from tests.support.ir_schemas import nesting, validate


def sample(ir, name):
    # IR's file names misspell this one.
    return (
        ir / "samples/intermediation" / f"{name.replace('RetrieveClientList', 'RetriveClientList')}.xml"
    ).read_bytes()


def reply(ir, operation):
    return read_reply(service("/"), sample(ir, f"{operation}-response")).accepted()


def test_every_request_is_valid_and_nested_as_irs_are(ir, desk, gateway, clerk):
    bureau = add_bureau(desk, gateway)
    link(desk, bureau, AGENT_LIST, mail=True, refunds=True)
    link(desk, bureau, AGENT_LIST, account=MASTER)
    client_links.refresh(desk, bureau, clerk, list_id=AGENT_LIST, account="EMP")
    for client in catch_up(desk, bureau):
        client_links.update(
            desk, bureau, client.link, clerk, refunds=False, move_to=AGENT_LIST_WITHOUT_REFUNDS
        )
        client_links.delink(desk, bureau, replace(client.link, list_id=AGENT_LIST_WITHOUT_REFUNDS), clerk)

    operations = {"RetrieveClientList", "RetrieveClient", "Link", "Delink", "Update"}
    assert {each.operation for each in gateway.requests} == operations
    for request in gateway.requests:
        theirs = sample(ir, f"{request.operation}-request")
        validate(ir, request.body)
        assert nesting(request.body) == nesting(theirs)
        assert len({etree.fromstring(each).findtext(".//{*}Action") for each in (request.body, theirs)}) == 1
    for attempt in journal.history(desk.store, bureau.id):
        answer = journal.message(desk.store, attempt.id, "reply")
        assert attempt.state == "filed"
        assert nesting(answer) == nesting(sample(ir, f"{attempt.operation}-response"))
        if attempt.operation != "Update":
            validate(ir, answer)


def test_irs_client_list_is_read(ir):
    lists, links = read_lists(reply(ir, "RetrieveClientList"))
    assert lists == [ClientList("132280722", "LSTID", "PAYCLI", True)]
    assert links == [Link("132280722", ird, "EMP") for ird in ("132260753", "132260806", "077415807")]


def test_irs_client_is_read(ir):
    links = read_links(reply(ir, "RetrieveClient"))
    assert [each.mail for each in links] == [False, True, False, False, False]
    assert links[1] == Link("132280722", "077415807", "EMP", mail=True, refunds=True)


def test_irs_link_and_delink_replies_are_read(ir):
    assert read_links(reply(ir, "Link")) == [Link("132261555", "132260958", "INC")]
    assert read_links(reply(ir, "Delink")) == [Link("132261132", "132260737", "IPS")]


def test_irs_update_reply_is_read_though_it_breaks_irs_schema(ir):
    with pytest.raises(AssertionError):
        validate(ir, sample(ir, "Update-response"))
    assert read_links(reply(ir, "Update")) == [
        Link("132261555", "132260737", "AIL", mail=False, refunds=False)
    ]


def test_the_build_packs_spelling_of_attributes_is_read_too():
    lists, links = read_lists(
        etree.fromstring(
            """<r><agency><clientList clientListId="7" clientListIdType="CLTLID" clientListType="NEWCLI">
               <client status="PENDING"><clientID>49091850</clientID></client></clientList></agency></r>"""
        )
    )
    assert lists == [ClientList("7", "CLTLID", "NEWCLI", False)]
    assert not lists[0].role.redirects
    assert links == [Link("7", "049091850", MASTER, pending=True)]


def test_every_code_has_advice():
    assert set(CODES) == set(range(100, 125))
