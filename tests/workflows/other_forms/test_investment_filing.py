from dataclasses import replace

import pytest
from lxml import etree

from payday_desktop.domain.other_forms.investment import DWT, IPS, NRT
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Reason, State
from payday_desktop.simulator.faults import Fault
from payday_desktop.simulator.investment import DwtForm, IpsForm
from payday_desktop.workflows.admin.selftest import investment as selftest_investment
from payday_desktop.workflows.submission import compare_with_ir, corrections, filing, returns, returns_at_ir
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support import ir_schemas
from tests.support.investments import EACH_FORM, NOVEMBER, a_month, account, draft_month

REASON = Reason(key="KEY", details="Sample correction")


@pytest.fixture
def file(desk, clerk):
    return lambda stored: filing.file(desk, [stored.id], clerk, wait=True).results[0]


def last_sent(gateway):
    """Whether the last File replaced everything, and each line's action, name and identifier."""
    root = etree.fromstring([each for each in gateway.requests if each.operation == "File"][-1].body)
    items = [
        (item.findtext("{*}amendType"), item.findtext("{*}primaryName")[-1], etree.QName(item[0]).localname)
        for item in root.iter("{*}lineItems")
    ]
    return root.findtext(".//{*}isReverseReplace") == "true", items


def names_at(gateway):
    (held,) = gateway.returns()
    return "".join(sorted(line["primaryName"][-1] for line in held.lines))


def test_the_self_test_sends_every_operation_validly(desk, employer, gateway, clerk, ir):
    selftest_investment.run(desk, employer, clerk)
    sent = set()
    for request in gateway.requests:
        ir_schemas.validate(ir, request.body)
        root = etree.fromstring(request.body)
        form = root.findtext(".//{*}majorFormType")
        sent |= {(form, request.operation), *((form, each.text) for each in root.iter("{*}amendType"))}
        sent |= {(form, "replace") for each in root.iter("{*}isReverseReplace") if each.text == "true"}
    steps = ("File", "RetrieveStatus", "RetrieveReturn", "A", "U", "D", "replace")
    assert sent == {(form, step) for form in ("IPS", "AIL", "DWT", "RWT", "NRT") for step in steps}


@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
@pytest.mark.parametrize(**EACH_FORM)
def test_a_lost_message_ends_with_one_return_and_one_amendment(
    desk, employer, gateway, clock, file, form, fault
):
    stored = draft_month(desk, employer, form)
    gateway.fail(fault)
    assert file(stored).stored.state == State.UNCONFIRMED
    clock.sleep(24 * 3600)
    assert file(stored).filed
    assert names_at(gateway) == "123"

    corrections.amend_to(desk, stored.id, a_month(form, 4), REASON)
    gateway.fail(fault)
    assert file(stored).stored.state == State.UNCONFIRMED
    clock.sleep(24 * 3600)
    assert file(stored).filed
    assert (names_at(gateway), gateway.returns()[0].amendments) == ("1234", 1)


def test_a_multi_filers_lost_reply_is_found_among_the_months_other_returns(
    desk, employer, gateway, clock, file
):
    gateway.form(IpsForm).register(employer.ird, multi_filer=True)
    first = draft_month(desk, employer, IPS, 1, multi_filer=True)
    second = draft_month(desk, employer, IPS, [account(IPS, 2)], multi_filer=True)
    for stored, fault in ((first, Fault.REQUEST_LOST), (second, Fault.REPLY_LOST)):
        gateway.fail(fault)
        assert not file(stored).filed
        clock.sleep(24 * 3600)
        assert file(stored).filed
    assert [held.lines[0]["externalID"] for held in gateway.returns()] == ["SAMPLE-1", "SAMPLE-2"]


def test_anyone_elses_second_return_is_refused(desk, employer, gateway, file):
    assert file(draft_month(desk, employer, IPS)).filed
    result = file(draft_month(desk, employer, IPS, [account(IPS, 4)], multi_filer=True))
    assert "107" in result.message and names_at(gateway) == "123"


def test_an_amendment_sends_only_what_changed(desk, employer, gateway, file):
    stored = draft_month(desk, employer, NRT, 4)
    file(stored)
    lines = [account(NRT, 1), account(NRT, 2, gross=7_00, tax=0), account(NRT, 3), account(NRT, 5)]
    corrections.amend_to(desk, stored.id, a_month(NRT, lines), REASON)
    assert file(stored).filed
    by = "referenceId"
    assert last_sent(gateway) == (False, [("U", "2", by), ("A", "5", by), ("D", "4", by)])
    assert names_at(gateway) == "1235"


def test_it_replaces_when_that_is_shorter(desk, employer, gateway, file):
    stored = draft_month(desk, employer, IPS, 4)
    file(stored)
    corrections.amend_to(desk, stored.id, a_month(IPS, 1), REASON)
    assert file(stored).filed
    assert (last_sent(gateway), names_at(gateway)) == ((True, [("A", "1", "referenceId")]), "1")


@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
def test_a_change_that_ir_never_shows_still_arrives(desk, employer, gateway, clock, file, fault):
    stored = draft_month(desk, employer, NRT, 2)
    file(stored)
    corrections.amend_to(
        desk, stored.id, a_month(NRT, [account(NRT, 1), account(NRT, 2, country="US")]), REASON
    )
    gateway.fail(fault)
    file(stored)
    clock.sleep(24 * 3600)
    assert file(stored).filed
    assert last_sent(gateway) == (False, [("U", "2", "referenceId")])
    assert [line["primaryCountry"] for line in gateway.returns()[0].lines] == ["AU", "US"]


def test_an_adopted_return_without_references_is_amended_by_line_number(desk, employer, gateway, file, clerk):
    ir = returns_at_ir.service(desk.connection(employer, clerk), employer, IPS)
    payload = ir.wire.file_request(ir.account, a_month(IPS, 4), None, clerk)
    ir.connection.ask(ir.wire.service, "File", payload).accepted()
    stored = compare_with_ir.adopt(
        desk, employer, *compare_with_ir.filed_elsewhere(desk, employer, IPS, NOVEMBER, clerk)
    )

    draft = Draft(desk, corrections.start_amendment(desk, stored.id).id)
    renamed = replace(draft.lines[2], name="Sample Heir 7", ird_number="")
    draft.apply(DraftEdit(put=[renamed, account(IPS, 5)], remove=[4]))
    corrections.amend_to(desk, stored.id, draft.contents(), REASON)
    assert file(stored).filed
    assert names_at(gateway) == "1357"
    replaced, items = last_sent(gateway)
    assert not replaced and ("D", "4", "lineNumber") in items

    again = returns.contents(desk, returns.get(desk, stored.id))
    lines = [replace(again.lines[0], phone="1"), *again.lines[1:]]
    corrections.amend_to(desk, stored.id, Contents(again.header, lines), REASON)
    assert file(stored).filed
    assert last_sent(gateway) == (False, [("U", "1", "lineNumber")])
    assert not compare_with_ir.compare(desk, stored.id, clerk).differences


def test_irs_line_errors_land_on_their_rows_and_cells(desk, employer, gateway, file):
    lines = [account(DWT, 1), account(DWT, 2, shares=None), account(DWT, 3, australian=True)]
    stored = draft_month(desk, employer, DWT, lines, custodian=True)
    assert file(stored).stored.state == State.REJECTED
    found = [(each.position, each.field) for each in Draft(desk, stored.id).findings()]
    assert found == [(2, "shares"), (3, "exchange_rate")]

    gateway.form(DwtForm).register(employer.ird, custodian=True)
    assert file(stored).filed


def test_markup_and_macrons_stay_text(desk, employer, gateway, file):
    name = "Tāne <b>& Sons</b>"
    assert file(draft_month(desk, employer, IPS, [account(IPS, name=name)])).filed
    assert gateway.returns()[0].lines[0]["primaryName"] == name
