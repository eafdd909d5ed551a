"""Reading IR's sample replies, and replies that have gone wrong."""

import gzip
from datetime import date

import pytest
from lxml import etree

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Unconfirmed
from payday_desktop.domain.submission.returns import Why
from payday_desktop.domain.submission.statuses import is_finished, status_badge
from payday_desktop.domain.values.field_kinds import MONEY
from payday_desktop.gateway import ei_v1, soap
from payday_desktop.gateway.ei import WIRE, read_people
from payday_desktop.gateway.failures import Busy, NoAnswer, Refused, SignInNeeded
from payday_desktop.gateway.replies import RecordReader, read_reply
from payday_desktop.gateway.return_service import ReturnStatus, read_outcome, read_returns, read_statuses
from tests.support.office import FRIDAY
from tests.support.servers import answering

RECEIPT = "<responseBody><gatewayId>G</gatewayId><submissionKey>77</submissionKey></responseBody>"


@pytest.fixture
def sample(ir):
    return lambda name: read_reply(WIRE.service, (ir / "samples/ei-v2" / f"body-ei-{name}.xml").read_bytes())


def test_the_sample_receipt(sample):
    assert read_outcome(sample("returnfile-response")) == Filed("987654321", "0000 002G N2?N N")


def test_the_sample_status(sample):
    statuses = read_statuses(sample("returnstatus-response").accepted())
    assert statuses == [ReturnStatus("Late-processing", "987654321")]


def test_the_sample_return(sample):
    (found,) = read_returns(WIRE, sample("retrievereturn-response").accepted(), FRIDAY)
    header, (first, second) = found.contents.header, found.contents.lines
    assert (found.submission_key, header.pay_date, header.nil) == ("987654321", date(2018, 4, 10), False)
    assert first == PayLine(
        reference="2a217c08-6f95-11ed",
        ird_number="123110579",
        name=first.name,
        tax_code="M",
        period_start=date(2015, 7, 31),
        period_end=date(2017, 7, 31),
        employment_start=date(2017, 12, 1),
        frequency="MT",
        gross=1000_00,
        not_liable_for_levy=1001_00,
        paye=1002_00,
        child_support_code="C",
        child_support=1003_00,
        student_loan=1004_00,
        kiwisaver_employer_net=1005_00,
        kiwisaver_employee=1006_00,
        donation_credit=1007_00,
        esct=1008_00,
        family_tax_credit=1009_00,
        hours=5_00,
    )
    assert (second.name, second.ird_number, second.family_tax_credit) == ("Ella James", "123112229", 1011_00)


def test_the_sample_return_that_is_in_version_1(sample):
    reply = sample("retrievereturn-ird-123094018")
    (found,) = read_returns(ei_v1.WIRE, reply.accepted(), FRIDAY)
    assert [(line.ird_number, line.gross) for line in found.contents.lines] == [
        (each.findtext("{*}irdNumber"), round(float(each.findtext("{*}grossEarnings")) * 100))
        for each in reply.payload.iter("{*}employee")
    ]
    assert found.contents.lines


def test_the_sample_people(sample):
    (only,) = read_people(sample("returnprepop-response").accepted())
    assert only == PayLine(ird_number="123074610", name="Arthur Actinic", tax_code="M")
    people = read_people(sample("returnprepop-ird-123094018").accepted())
    assert [each.tax_code for each in people] == ["M", "MSL", "M", "", "M"]
    assert (people[1].ird_number, people[1].employment_start) == ("123044037", date(2017, 12, 1))


def test_the_sample_refusal(sample):
    with pytest.raises(Refused, match="IR code 106: Operation not available for major form type"):
        sample("filingobligation-response").accepted()


def envelope(inner):
    return (
        f'<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body>{inner}</Body></Envelope>'.encode()
    )


def coded(*codes, body=""):
    statuses = "".join(
        f"<statusMessage><statusCode>{code}</statusCode><errorMessage>{{Said}}</errorMessage></statusMessage>"
        for code in codes
    )
    return envelope(f'<fileResponse xmlns="urn:any">{statuses}{body}</fileResponse>')


def fault(reason):
    return envelope(
        f"<Fault><Code><Value>Sender</Value></Code><Reason><Text>{reason}</Text></Reason></Fault>"
    )


def post(body, status=200, headers=None):
    with answering(body, status, headers) as server:
        return soap.post(soap.prepare(server.url, WIRE.service, "File", b"<x/>"), "token", 5)


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"Service unavailable",
        b"<html><body>Sign in to the hotel's network</body></html>",
        b"\xff\xfe\x00\x01",
        coded(0, body=RECEIPT)[:-20],
        coded(),
        coded("OK"),
        coded(""),
        coded(-1),
        coded(101, -1),
        fault("Something broke"),
        envelope("<Fault/>"),
    ],
    ids=range(12),
)
def test_a_reply_that_proves_nothing_is_kept_for_the_journal(body):
    with pytest.raises(NoAnswer) as raised:
        post(body)
    assert raised.value.reply == body


@pytest.mark.parametrize(
    ("body", "status", "failure"),
    [
        (b"<html>Slow down</html>", 429, Busy),
        (fault("UnAuthorised"), 500, Busy),
        (b"", 401, SignInNeeded),
        *((coded(code), 200, SignInNeeded) for code in (1, 2, 6)),
        *((coded(0, body=RECEIPT), status, NoAnswer) for status in (202, 404, 500, 502, 503, 504)),
    ],
    ids=range(12),
)
def test_each_failure_says_whether_ir_can_have_acted(body, status, failure):
    with pytest.raises(failure):
        post(body, status)


def test_a_reply_cut_short_of_its_length():
    with pytest.raises(NoAnswer):
        post(coded(0, body=RECEIPT), headers={"Content-Length": 10_000})


def test_unknown_elements_comments_and_spaces_do_not_hide_the_key():
    body = "<new/><responseBody><new><submissionKey>1</submissionKey></new><submissionKey> 7<!-- -->7\n"
    assert read_outcome(post(coded(0, body=f"{body}</submissionKey></responseBody>"))) == Filed("77")


def test_an_unknown_code_is_shown_as_received():
    assert read_outcome(post(coded(4242))) == NotTaken(Why.REFUSED, "IR code 4242: {Said}", (4242,))


def test_two_hundred_codes_are_all_kept_and_said_once():
    outcome = read_outcome(post(coded(*[134] * 199, 163)))
    assert (len(outcome.codes), len(outcome.message.splitlines())) == (200, 2)


@pytest.mark.parametrize(("codes", "arrived"), [([160], True), ([145], False), ([0, 4242], False)])
def test_codes_that_are_not_a_refusal(codes, arrived):
    outcome = read_outcome(post(coded(*codes, body=RECEIPT)))
    assert outcome == Unconfirmed(outcome.message, arrived)


def test_an_unknown_status_without_a_key_is_shown_and_asked_about_again():
    body = "<responseBody><returnStatus><status>Not processed</status></returnStatus></responseBody>"
    (status,) = read_statuses(post(coded(0, body=body)).accepted())
    assert (status.submission_key, status.is_a_return) == (None, True)
    assert (status_badge(status.text).text, is_finished(status.text)) == ("Not processed", False)


def test_an_unreadable_amount_is_not_taken_for_zero():
    line = "<employeeFields><employee><grossEarnings>1.005</grossEarnings></employee></employeeFields>"
    reply = post(coded(0, body=f"<responseBody><formFields>{line}</formFields></responseBody>"))
    with pytest.raises(NoAnswer, match=r"1\.005"):
        read_returns(WIRE, reply.accepted(), FRIDAY)


def test_a_reply_declared_too_large_is_refused_unread():
    with pytest.raises(NoAnswer, match="larger than"):
        post(b"", headers={"Content-Length": soap.MOST_REPLY_BYTES + 1})


@pytest.mark.parametrize("packed", [False, True])
def test_a_reply_that_grows_too_large_is_refused(monkeypatch, packed):
    monkeypatch.setattr(soap, "MOST_REPLY_BYTES", 2**20)
    body = coded(0, body=RECEIPT + " " * 2**22)
    with pytest.raises(NoAnswer, match="larger than the 1 MB"):
        if packed:
            post(gzip.compress(body), headers={"Content-Encoding": "gzip"})
        else:
            post(body, headers={"Content-Length": None})


@pytest.mark.parametrize("kind", ["nested", "file", "address", "outside DTD"])
def test_entities_are_never_expanded(tmp_path, kind):
    (tmp_path / "private").write_text("private")
    nested = "".join(f'<!ENTITY e{n} "{f"&e{n + 1};" * 10}">' for n in range(12)) + '<!ENTITY e12 "x">'
    with answering(b"private") as elsewhere:
        declared = {
            "nested": f"[{nested}]",
            "file": f'[<!ENTITY e0 SYSTEM "{(tmp_path / "private").as_uri()}">]',
            "address": f'[<!ENTITY e0 SYSTEM "{elsewhere.url}">]',
            "outside DTD": f'SYSTEM "{elsewhere.url}"',
        }[kind]
        with pytest.raises(NoAnswer, match="could not be read"):
            post(f"<!DOCTYPE Envelope {declared}>".encode() + coded(0, body=RECEIPT.replace("G", "&e0;")))
    assert elsewhere.seen == []


@pytest.mark.parametrize(
    ("name", "gross", "cents"),
    [("Sample", "12.30", 12_30), ("0.00", "0.00", 0), (" Sample ", " 12.3 ", 12_30), ("Sample", " ", 0)],
)
def test_the_quick_reading_of_lines_agrees_with_the_plain_one(name, gross, cents):
    line = etree.fromstring(
        f"""<employee><referenceId>a-1</referenceId><irdNumber>049091850</irdNumber>
        <employeeName>{name}</employeeName><taxCode>M</taxCode><grossEarnings>{gross}</grossEarnings>
        <payPeriodStartDate>2026-12-11</payPeriodStartDate><payPeriodEndDate>2026-12-17</payPeriodEndDate>
        <employeePayFrequency>WK</employeePayFrequency></employee>"""
    )
    reader = RecordReader(PayLine, referenceId="reference")
    (quick,) = reader.read_each([line])
    assert quick == reader.read(line) and (quick.name, quick.gross) == (name.strip(), cents)


def test_an_amount_in_other_digits_is_as_unreadable_from_ir_as_it_is_when_typed():
    with pytest.raises(Unreadable):
        MONEY.from_plain("１２.３０")
