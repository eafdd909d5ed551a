"""NZBNs, customer ids and account ids, and Intermediation's types of account."""

import re
from dataclasses import replace

import pytest

from payday_desktop.domain.admin.employer import Employer, check_employer
from payday_desktop.domain.bureau.clients import ACCOUNT
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.investment import IPS
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import client_links, client_lists
from payday_desktop.workflows.other_forms import gst_and_aim
from tests.support.bureau import AGENT_LIST, CLIENT, add_bureau, catch_up, link
from tests.support.investments import draft_month
from tests.support.ir_schemas import validate
from tests.support.office import EMPLOYER_IRD, draft_payday, file_one, ird_number
from tests.support.periodic import APRIL, fill

NZBN = "9429000000000"


def named(gateway):
    pattern = (
        rb'<cmn:identifier IdentifierValueType="(\w+)">(\w+)</cmn:identifier>(?:<cmn:accountType>(\w+))?'
    )
    return {
        b" ".join(re.search(pattern, each.body).groups(b"")).decode().strip() for each in gateway.requests
    }


def test_each_account_is_named_by_the_most_exact_identifier_that_its_service_takes(
    ir, desk, gateway, employer, clerk
):
    edited = employer.typed("nzbn", "94 29000 000000").typed(
        "other_account_ids", "49-091-850-gst002; 049091850IPS003"
    )
    employer = employers.save(desk, edited)
    gateway.also_known_as(employer.ird, NZBN)
    started = [
        fill(desk, gst_and_aim.start(desk, employer, form, APRIL, clerk).stored, sales=1)
        for form in (GST, AIM)
    ]
    for stored in (*started, draft_month(desk, employer, IPS), draft_payday(desk, employer)):
        assert file_one(desk, stored, clerk).filed
    assert named(gateway) == {
        "ACC 049091850GST002 GST",
        f"NZBN {NZBN} INC",
        "ACC 049091850IPS003 IPS",
        "ACCIRD 049091850 EMP",
    }
    assert len(gateway.returns(employer.ird)) == 4
    for request in gateway.requests:
        validate(ir, request.body)


@pytest.mark.parametrize("form", [GST, AIM], ids=lambda form: form.key)
def test_another_businesss_nzbn_files_nothing(desk, gateway, employer, clerk, form):
    employer = employers.save(desk, replace(employer, nzbn=NZBN))
    gateway.also_known_as(ird_number(5), NZBN)
    with pytest.raises(Problem, match="which is not Sample Works"):
        gst_and_aim.start(desk, employer, form, APRIL, clerk)
    stored = fill(desk, gst_and_aim.start(desk, employer, form, APRIL, clerk, ask=False).stored, sales=1)
    assert "which is not Sample Works" in file_one(desk, stored, clerk).message
    assert gateway.returns() == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("nzbn", "9429000000001"),
        ("nzbn", "049091850"),
        ("customer_id", "12AB"),
        ("other_account_ids", "GST002"),
        ("other_account_ids", "049091850EMP002"),
        ("other_account_ids", "049098576GST002"),
        ("other_account_ids", "049091850GST002, 049091850GST003"),
    ],
)
def test_a_bad_identifier_is_marked(name, text):
    employer = Employer(name="Sample", ird=EMPLOYER_IRD).typed(name, text)
    assert [each.field for each in check_employer(employer)] == [name]


def test_a_bureau_is_named_by_its_customer_id(ir, desk, gateway, clerk):
    bureau = employers.save(desk, replace(add_bureau(desk, gateway), customer_id="1234567"))
    gateway.also_known_as(bureau.ird, "1234567")
    assert isinstance(link(desk, bureau), Filed)
    assert named(gateway) == {"CST 1234567"}
    validate(ir, gateway.requests[-1].body)


def test_every_type_of_account_can_be_linked_and_one_looked_up_alone(ir, desk, gateway, clerk):
    listed = (
        "AIL AIP MPO CAD CRS DWT EMP EQU ERA FAM FAT FBT FTR GMD GSD GST INC IPS LOD NRT PIE PRS RDI REB RLT"
    )
    types = f"{listed} RUL RSP RWT SLS TOD UCM CSP SBC".split()
    assert (len(types), set(ACCOUNT.options)) == (33, set(types))
    bureau = add_bureau(desk, gateway)
    assert all(isinstance(link(desk, bureau, AGENT_LIST, account=each), Filed) for each in types)
    assert {each.link.account for each in catch_up(desk, bureau)} == set(types)
    assert [each.account for each in client_links.look_up(desk, bureau, CLIENT, clerk, "SLS")] == ["SLS"]
    assert b">SLS</clientAccountType>" in gateway.requests[-1].body
    validate(ir, gateway.requests[-1].body)
    assert len(client_lists.listed(desk, bureau)) == 33
