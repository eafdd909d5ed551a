"""The service's rules, reached with payloads that the app's own checks would stop."""

import pytest

from payday_desktop.gateway.intermediation import Intermediation, read_links, service
from payday_desktop.simulator.intermediation import IntermediationService
from tests.support.bureau import (
    AGENT_LIST,
    AGENT_LIST_WITHOUT_REFUNDS,
    BOOKKEEPER_LIST,
    BUREAU_IRD,
    BUREAU_LIST,
    CLIENT,
    PAYE_LIST,
    add_bureau,
)


@pytest.fixture
def ir_side(desk, gateway, clerk):
    connection = desk.connection(add_bureau(desk, gateway), clerk)
    return Intermediation(connection, service(IntermediationService.path), BUREAU_IRD)


@pytest.fixture
def send(ir_side):
    def named(element, list_id):
        kind = "LSTID" if len(list_id) == 9 else "CLTLID"
        return f'<{element} IdentifierValueType="{kind}">{list_id}</{element}>' if list_id else ""

    def element(name, value):
        return "" if value is None else f"<{name}>{value}</{name}>"

    def send(operation, list_id, account="EMP", mail=None, refunds=None, master=0, move_to=""):
        inner = (
            f'{named("clientListID", list_id)}<target><clientID IdentifierValueType="IRD">{CLIENT}</clientID>'
            f"{element('clientAccountType', account)}</target>{element('redirectMail', mail)}"
            f"{element('redirectDisbursements', refunds)}{element('updateCustomerMaster', master)}"
            f"{named('newClientListID', move_to)}"
        )
        return ir_side._ask(operation, inner)

    return send


def test_each_rule_has_its_code(send):
    master = {"account": None, "master": 1}
    steps = [
        (105, "Link", "999", {}),
        (106, "Link", AGENT_LIST_WITHOUT_REFUNDS, {"refunds": 1}),
        (107, "Delink", AGENT_LIST, master),
        (103, "Delink", AGENT_LIST, {}),
        (110, "Link", AGENT_LIST, {"master": 1}),
        (111, "Link", AGENT_LIST, master),
        (114, "Link", BOOKKEEPER_LIST, master),
        (116, "Link", BUREAU_LIST, {"mail": 1}),
        (117, "Link", BOOKKEEPER_LIST, {"refunds": 1}),
        (118, "Link", BUREAU_LIST, {"account": "GST"}),
        (120, "Link", BUREAU_LIST, {"account": None}),
        (121, "Link", PAYE_LIST, {}),
        (122, "Link", AGENT_LIST, {"account": "EQU", "refunds": 1}),
        (0, "Link", BUREAU_LIST, {}),
        (124, "Link", BUREAU_LIST, {}),
        (0, "Link", AGENT_LIST, {}),
        (115, "Link", AGENT_LIST, {}),
        (109, "Link", AGENT_LIST, master | {"refunds": 1}),
        (0, "Link", AGENT_LIST, master),
        (113, "Link", AGENT_LIST, master),
        (119, "Update", AGENT_LIST, {}),
        (112, "Update", AGENT_LIST, {"move_to": BOOKKEEPER_LIST}),
        (0, "Delink", BUREAU_LIST, {}),
    ]
    answered = [send(operation, list_id, **more).statuses[0].code for _, operation, list_id, more in steps]
    assert answered == [step[0] for step in steps]


def test_a_move_resets_the_flags_that_are_not_sent_again(send):
    send("Link", AGENT_LIST, mail=1, refunds=1)
    (kept,) = read_links(send("Update", AGENT_LIST, refunds=0).accepted())
    (moved,) = read_links(send("Update", AGENT_LIST, move_to=AGENT_LIST_WITHOUT_REFUNDS).accepted())
    assert (kept.mail, moved.mail) == (True, False)


def test_a_change_shows_only_after_the_lag_and_income_tax_brings_two_more(send, ir_side, clock):
    send("Link", AGENT_LIST, account="INC")
    assert ir_side.links(CLIENT) == []
    clock.sleep(IntermediationService.lag_seconds)
    assert [each.account for each in ir_side.links(CLIENT)] == ["INC", "EQU", "ERA"]


@pytest.mark.parametrize(("lists", "code"), [(None, 101), ((), 102)])
def test_a_business_without_lists_is_refused(send, gateway, lists, code):
    gateway.service(IntermediationService).enrol(BUREAU_IRD, lists)
    assert send("Link", BUREAU_LIST).codes == (code,)
