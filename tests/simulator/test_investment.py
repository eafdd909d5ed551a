"""The practice gateway's rules, tried with requests that the app itself would never send."""

import re
from dataclasses import replace
from datetime import date

import pytest

from payday_desktop.domain.other_forms.investment import DWT, IPS, NRT, RWT
from payday_desktop.domain.other_forms.investment_lines import JointHolder
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.gateway.form_wire import Amending
from payday_desktop.simulator.investment import IpsForm
from payday_desktop.workflows.submission import returns_at_ir
from tests.support import ir_schemas
from tests.support.investments import EACH_FORM, NOVEMBER, a_month, account

FUTURE = date(2027, 1, 1)


@pytest.fixture
def payer(desk, employer, clerk):
    class Payer:
        def ask(self, form, operation, payload):
            service = returns_at_ir.service(desk.connection(employer, clerk), employer, form)
            request = payload(service.wire, service.account)
            return service.connection.ask(service.wire.service, operation, request)

        def file(self, form, lines, edit=lambda xml: xml, amending=None):
            month = a_month(form, lines)
            return self.ask(
                form,
                "File",
                lambda wire, me: edit(wire.file_request(me, month, amending, clerk).decode()).encode(),
            )

        def look(self, form, operation, key=None):
            return self.ask(form, operation, lambda wire, me: wire.lookup(operation, me, NOVEMBER, key))

        def amend(self, *heads, key=None):
            """An IPS amendment line by line. Each head is what stands before a line's externalID."""
            nothing, waiting = a_month(IPS, 0), iter(heads)
            return self.file(
                IPS,
                len(heads),
                lambda xml: re.sub("<amendType>A</amendType>", lambda _: next(waiting), xml),
                Amending(key, Reason(key="KEY", details="Sample"), nothing, nothing),
            )

    return Payer()


def head(action="", reference="", number=""):
    parts = {"lineNumber": number, "referenceId": reference, "amendType": action}
    return "".join(f"<{name}>{value}</{name}>" for name, value in parts.items() if value)


@pytest.mark.parametrize(
    ("form", "fields", "code"),
    [
        (IPS, {"ird_number": "123456789"}, 22),
        (DWT, {"paid": date(2026, 12, 1)}, 971),
        (DWT, {"paid": None}, 972),
        (DWT, {"declared": date(2015, 1, 1)}, 973),
        (NRT, {"declared": None}, 974),
        (NRT, {"shares": None}, 976),
        (IPS, {"birth_date": FUTURE}, 979),
        (IPS, {"holders": (JointHolder(birth_date=FUTURE),)}, 981),
        (NRT, {"exchange_rate": None}, 982),
        (NRT, {"country": "ZZ"}, 984),
        (RWT, {"income_type": "NRINT"}, 988),
        (IPS, {"address": "", "email": "", "phone": ""}, 989),
        (NRT, {"exchange_rate": 101_0000}, 996),
        (IPS, {"reference": "a"}, 998),
    ],
)
def test_a_faulty_line_is_named(payer, gateway, form, fields, code):
    faulty = replace(account(form, 2, reference="b"), **fields)
    (status,) = payer.file(form, [account(form, reference="A"), faulty]).refusals
    assert status.code == code
    assert status.description.startswith(f"[LineItemSequence: 2, LineItemReferenceID: {faulty.reference},")
    assert not gateway.returns()


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("NRDIV", "NRINT", 975),
        ("2026-11-30", "2026-11-29", 104),
        ("minorFormType>NRT", "minorFormType>X", 140),
    ],
)
def test_other_faults(payer, old, new, code):
    assert payer.file(NRT, 1, lambda xml: xml.replace(old, new)).codes == (code,)


@pytest.mark.parametrize(
    ("heads", "code"),
    [
        ([head(reference="a")], 987),
        ([head("U", "a"), head("U", number="1")], 990),
        ([head("U", "a"), head("D", "a")], 991),
        ([head("U")], 992),
        ([head("A", "a")], 993),
        ([head("U", "other", "1")], 993),
        ([head("D", "other")], 994),
        ([head("D", "a")], 999),
    ],
)
def test_faulty_amendments_change_nothing(payer, gateway, heads, code):
    payer.file(IPS, [account(IPS, reference="a")])
    assert payer.amend(*heads).codes == (code,)
    assert gateway.returns()[0].amendments == 0


def test_a_deleted_lines_number_is_not_used_again(payer):
    payer.file(IPS, 2)
    assert payer.amend(head("D", number="2"), head("A", "c")).codes == ()
    assert payer.amend(head("U", number="2")).codes == (994,)


def test_a_multi_filer_must_quote_keys(payer, gateway, employer):
    gateway.form(IpsForm).register(employer.ird, multi_filer=True)
    assert payer.file(IPS, 1).codes == payer.file(IPS, 1).codes == ()
    assert payer.look(IPS, "RetrieveStatus").raw.count(b"<submissionKey>") == 2
    assert payer.look(IPS, "RetrieveReturn").codes == (980,)
    assert payer.look(IPS, "RetrieveReturn", "5").codes == (986,)
    assert payer.amend(head("A", "c")).codes == (997,)
    assert payer.amend(head("A", "c"), key=gateway.returns()[0].submission_key).codes == ()
    assert [len(held.lines) for held in gateway.returns()] == [2, 1]


@pytest.mark.parametrize(**EACH_FORM)
def test_replies_are_valid_under_irs_schemas(payer, ir, form):
    for reply in (
        payer.file(form, 2),
        payer.look(form, "RetrieveStatus"),
        payer.look(form, "RetrieveReturn"),
    ):
        assert reply.codes == ()
        ir_schemas.validate(ir, reply.raw)
    assert b"COPYRT" not in reply.raw
    assert payer.look(form, "Prepop").codes == (106,)


@pytest.mark.parametrize(("days", "timing"), [(3, "Ontime"), (4, "Late")])
def test_a_return_due_on_a_sunday_is_on_time_on_the_monday(payer, clock, days, timing):
    clock.sleep(days * 24 * 3600)
    payer.file(IPS, 1)
    clock.sleep(600)
    assert payer.look(IPS, "RetrieveStatus").payload.findtext(".//{*}status").startswith(timing)
