"""What we send for GST and AIM, and our reading of IR's own sample messages."""

from dataclasses import replace
from datetime import date

import pytest

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.other_forms.aim import AIM, adjusted
from payday_desktop.domain.other_forms.aim_statement import (
    ADJUSTMENTS,
    HOLD,
    LEDGER,
    REFUND_ALL,
    REFUND_PART,
    TRANSFER,
    CreditRecipient,
    OtherAdjustment,
)
from payday_desktop.domain.other_forms.gst import CREDITS, DEBITS, GST
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.differences import agree
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.gateway import aim, ei_v1, gst
from payday_desktop.gateway.ei import read_people
from payday_desktop.gateway.failures import NoAnswer
from payday_desktop.gateway.form_wire import Account, Amending
from payday_desktop.gateway.replies import children, parse, read_reply, text
from payday_desktop.gateway.return_service import read_outcome, read_returns, read_statuses
from payday_desktop.gateway.services import Software
from tests.support.ir_schemas import validate
from tests.support.office import EMPLOYER_IRD, ird_number
from tests.support.periodic import APRIL, a_gst, a_statement, findings, transfer

ACCOUNT = Account(Software("Sample", "Sample"), Employer(name="Sample Works", ird=EMPLOYER_IRD))
REFUND = {"sales": 100_00, "refund_to_provisional": 7_00, "transfers": (transfer(5_00),)}
RETURNS = [
    a_gst(debit_adjustments=1_00, credit_adjustments=2_00, final=True),
    a_gst(nil=True, sales=0, purchases=0),
    a_gst(itemised=True, **{name: n for n, name in enumerate((*DEBITS, *CREDITS), 1)}),
    a_gst(hospice=True, rest_home_sales=5_00, hospital_sales=6_00),
    a_gst(form_type="103C", ratio=5_5, last_month_sales=1_00, asset_adjustment=2_00),
    a_gst(form_type="103D", ratio=5_5, **REFUND),
    a_gst(form_type="103E", ratio=5_5, last_month_sales=1_00, branch_sales=3_00),
    a_gst(form_type="103F", ratio=5_5, branch_sales=3_00),
    a_gst(
        form_type="103G", instalment=9_00, transitional=True, other_rate=12_50, other_sales=9, other_debits=4
    ),
    a_gst(form_type="103H", voluntary_payment=8_00, **REFUND),
]
EVERY_FIELD = a_statement(
    **{name: n * 101 for n, name in enumerate((*LEDGER, *ADJUSTMENTS), 1)},
    adjusting=True,
    mid_year_entry=True,
    over_five_million=True,
    liability=5_00,
    shareholder_tax=6_00,
    overpayment=REFUND_PART,
    refund_amount=7_00,
    transfers=(transfer(8_00),),
    other_adjustments=(OtherAdjustment(amount=-1_00, description='Tāne & <Sons> "Ltd"'),),
    credit_recipients=(CreditRecipient(ird_number=ird_number(1), change="D"),),
)
FILINGS = [*((gst.WIRE, each) for each in RETURNS), (aim.WIRE, EVERY_FIELD), (aim.WIRE, a_statement())]


def request(wire, header, amending=None):
    return wire.file_request(ACCOUNT, Contents(header), amending, QUIET)


def body_of(wire, header):
    return children(parse(request(wire, header)), "fileBody")[0]


@pytest.mark.parametrize(("wire", "header"), FILINGS)
def test_what_we_send_is_valid_under_irs_schemas(ir, wire, header):
    validate(ir, request(wire, header))
    amending = Amending("1", Reason(key="MATH", details="A & B"), Contents(header), Contents(header))
    validate(ir, request(wire, header, amending))


@pytest.mark.parametrize(("wire", "header"), FILINGS)
def test_a_return_reads_back_as_it_was_sent(wire, header):
    read = wire.read_return(body_of(wire, header), header.period_end)
    assert agree(read, Contents(header))
    assert getattr(read.header, "form_type", None) == getattr(header, "form_type", None)


def test_an_amount_that_cannot_be_read_is_no_answer():
    body = body_of(gst.WIRE, a_gst())
    children(body, "formFields/gstSpecificFields/totalSales")[0].text = "lots"
    with pytest.raises(NoAnswer, match="lots"):
        gst.WIRE.read_return(body, APRIL)


# Section 7 of the Return service build pack.


@pytest.mark.parametrize(
    ("choice", "refund", "moved", "indicator", "amount"),
    [
        (REFUND_ALL, 0, 0, "true", "0.00"),
        (REFUND_PART, 1500_00, 0, "true", "1500.00"),
        (REFUND_PART, 1200_00, 800_00, "true", "1200.00"),
        (REFUND_PART, 1000_00, 200_00, "true", "1000.00"),
        (HOLD, 0, 0, "false", "0.00"),
        (TRANSFER, 0, 500_00, "false", "0.00"),
        (TRANSFER, 0, 2000_00, "false", "0.00"),
    ],
)
def test_the_seven_ways_with_an_overpayment_of_2000(choice, refund, moved, indicator, amount):
    statement = a_statement(
        previous_liability=3000_00,
        liability=1000_00,
        overpayment=choice,
        refund_amount=refund,
        transfers=(transfer(moved),) if moved else (),
    )
    body = body_of(aim.WIRE, statement)
    assert (statement.overpaid, findings(AIM, statement)) == (2000_00, [])
    assert (text(body, "formFields/refundIndicator"), text(body, "formFields/refundAmount")) == (
        indicator,
        amount,
    )
    sent = [each.text for each in children(body, "standardFields/creditTransferRequest/transferAmount")]
    assert sent == ([f"{moved // 100}.00"] if moved else [])


@pytest.mark.parametrize(
    ("ledger", "system", "user", "attributes", "result"),
    [
        (2000, "500", "450", {"systemAdjustedValue": "500.00", "userAdjustedValue": "450.00"}, 2450),
        (2000, "500", "", {"systemAdjustedValue": "500.00"}, 2500),
        (2000, "0", "450", {"systemAdjustedValue": "0.00", "userAdjustedValue": "450.00"}, 2450),
        (2000, "", "450", {"userAdjustedValue": "450.00"}, 2450),
        (0, "", "", {}, 0),
    ],
)
def test_the_adjustment_examples(ledger, system, user, attributes, result):
    statement = a_statement(adjusting=True, provisions=ledger * 100)
    statement = statement.typed("provisions_system", system).typed("provisions_user", user)
    (sent,) = children(body_of(aim.WIRE, statement), "formFields/provisions")
    assert (sent.text, dict(sent.attrib)) == (f"{ledger}.00", attributes)
    assert adjusted(statement, "provisions") == result * 100


# IR's samples.


def sample(ir, wire, path):
    return read_reply(wire.service, (ir / "samples" / path).read_bytes())


@pytest.mark.parametrize(
    ("folder", "wire", "replies"),
    [("gst", gst.WIRE, 14), ("aim-v2", aim.WIRE, 5), ("aim-v1", aim.WIRE, 15), ("ei-v1", ei_v1.WIRE, 7)],
)
def test_every_sample_reply_is_read(ir, folder, wire, replies):
    readers = {
        "fileResponse": lambda reply: read_outcome(reply).gateway_id,
        "retrieveStatusResponse": lambda reply: read_statuses(reply.payload)[0].text,
        "retrieveReturnResponse": lambda reply: read_returns(wire, reply.payload, APRIL),
        "retrieveFilingObligationsResponse": lambda reply: gst.WIRE.read_obligations(reply.payload, 1),
        "prepopResponse": lambda reply: {
            gst.WIRE: lambda: gst.read_profile(reply.payload).due_date,
            aim.WIRE: lambda: aim.read_profile(reply.payload).balance_date,
            ei_v1.WIRE: lambda: read_people(reply.payload),
        }[wire](),
    }
    read = 0
    for path in (ir / "samples" / folder).iterdir():
        # That one is not well-formed.
        if b"statusMessage" in path.read_bytes() and "ACC-Identifer" not in path.name:
            reply = sample(ir, wire, path)
            reader = readers[reply.payload.tag.rpartition("}")[2]]
            assert not reply.explanation.startswith("IR code"), path.name
            assert reply.codes or reader(reply) or path.name == "body-ei-filingobligation-response.xml", (
                path.name
            )
            read += 1
    assert read == replies


def test_our_arithmetic_gives_the_total_in_irs_sample(ir):
    reply = sample(ir, gst.WIRE, "gst/body-gst-retrievereturn-response.xml")
    (held,) = read_returns(gst.WIRE, reply.payload, APRIL)
    header = held.contents.header
    assert (header.itemised, header.hospice, header.debits_listed) == (True, True, 8000_00)
    assert GST.complete(replace(header, total_gst=0)).total_gst == header.total_gst == 3093_36


@pytest.mark.parametrize(
    ("name", "form_type", "ratio", "due"),
    [
        ("onse", "101A", 0, date(2017, 8, 28)),
        ("123084226", "103C", 1, date(2017, 8, 28)),
        ("123084217", "103D", 1, date(2017, 5, 8)),
        ("123088077", "103E", 1, date(2017, 6, 28)),
        ("123070054", "103F", 1, date(2017, 2, 28)),
        ("123101294", "103G", 0, date(2017, 8, 28)),
        ("123084225", "103H", 1, date(2017, 7, 28)),
    ],
)
def test_prepop_names_the_form(ir, name, form_type, ratio, due):
    profile = gst.read_profile(sample(ir, gst.WIRE, f"gst/body-gst-returnprepop-resp{name}.xml").payload)
    assert (profile.form_type, profile.ratio, profile.due_date, profile.hospice) == (
        form_type,
        ratio,
        due,
        False,
    )


def test_irs_aim_samples_keep_their_own_figures(ir):
    def payload(name):
        return sample(ir, aim.WIRE, f"aim-v2/body-aim-{name}-response.xml").payload

    statement = read_returns(aim.WIRE, payload("retrievereturn"), APRIL)[0].contents.header
    assert (statement.gross_profit, statement.previous_unknown) == (1006_00, not statement.mid_year_entry)
    assert (statement.provisions, statement.adjustments("provisions")) == (1041_00, (1040_00, 100_00))
    assert [each.change for each in statement.credit_recipients] == ["A", "D", "E"]
    profile = aim.read_profile(payload("returnprepop"))
    assert (profile.penalties, profile.interest, profile.residual_income_tax) == (100_80, 131_40, 8400_00)
    (due,) = aim.WIRE.read_obligations(payload("filingobligation"), 1)
    assert (due.period_end, due.due_date, due.status) == (date(2019, 8, 31), date(2019, 9, 30), "Overdue")
    outcome = read_outcome(sample(ir, aim.WIRE, "aim-v2/body-aim-returnfile-response.xml"))
    assert isinstance(outcome, Filed) and outcome.submission_key is None
