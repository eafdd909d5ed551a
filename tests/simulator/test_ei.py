from datetime import date

import pytest

from payday_desktop.simulator.ei import OldPaydayForm
from tests.support.ir_schemas import nesting, validate
from tests.support.raw_client import EMPLOYER, PAYDAY, Answer, elements, line, payday

OTHER = "035901981"
OLD_PAYDAY = date(2020, 5, 6)
OLD_LINE = {
    "irdNumber": OTHER,
    "employeeName": "Sample & Son",
    "taxCode": "ESS",
    "payPeriodStartDate": "2020-05-01",
    "payPeriodEndDate": "2020-05-06",
}
TRANSFER = elements(
    "rc:",
    creditTransferRequest=elements(
        "rc:",
        transferIRD=OTHER,
        transferAccountType="GST",
        transferFilingPeriod="2026-06-30",
        associatedCustomer=0,
        transferAmount=1,
    ),
)


def gross_by_reference(practice):
    (held,) = practice.returns()
    return {each["referenceId"]: each["grossEarnings"] for each in held.lines}


@pytest.fixture
def key(raw, time):
    """Of a processed return with lines a and b."""
    filed = raw.file(line("a"), line("b")).key
    time.go_on(minutes=5)
    return filed


def test_a_return_is_held_and_shown(practice, raw):
    key = raw.file(line()).key
    (held,) = practice.returns(EMPLOYER, "EI2")
    assert (held.day, held.submission_key, held.is_nil, held.amendments) == (PAYDAY, key, False, 0)
    assert held.lines[0]["employeeName"] == "Sample Tāne"
    shown = raw.ask("RetrieveReturn")
    assert (shown.key, shown.all("lineNumber"), shown.all("referenceId")) == (key, ["1"], ["a"])
    assert raw.ask("RetrieveReturn", key, ird=OTHER).codes == [103]
    assert raw.ask("RetrieveStatus", day=date(2026, 6, 11)).codes == [103]
    assert practice.returns(OTHER) == practice.returns(form="EI") == []


@pytest.mark.parametrize(
    ("payload", "code"),
    [
        (payday(line(), ird="049091851"), 4),
        (payday(line()).replace(">EMP<", ">GST<"), 7),
        (payday(line()).replace(".v2", ".v1"), 8),
        (payday(line()).replace("ReturnEI", "ReturnXYZ"), 20),
        (payday(line()).replace(">EI2<", ">GST<"), 20),
        (payday(line(grossEarnings="1.005")), 21),
        (payday(line()).replace("</payDayDate>", "</payDayDate><piIrdNumber>049091851</piIrdNumber>"), 22),
        (payday(line(childSupportCode="Z")), 101),
        (payday(line(), nil=True), 101),
        (payday(line(), amends="5"), 103),
        (payday(line()).replace("06-30", "06-29"), 104),
        (payday(line(), amends="5").replace(">KEY<", ">OOPS<"), 109),
        (payday(line("a"), line("A")), 131),
        (payday(line(), replace=True), 132),
        (payday(line(irdNumber="136410133")), 134),
        (payday(), 136),
        (payday(line(None)), 137),
        (payday(line()).replace("</rc:fileH", "<rc:minorFormType>X</rc:minorFormType></rc:fileH"), 140),
        (payday(line()).replace("</rc:standardF", TRANSFER + "</rc:standardF"), 150),
        (payday(line()).replace("06-30", "07-31"), 161),
        (payday(line(payPeriodEndDate="2026-05-31")), 163),
        (payday(line(), day=date(2026, 8, 13)), 164),
        (payday(line(taxCode="ESS")), 170),
        (payday(line(taxCode="M SL")), 171),
        (payday(line(employeePayFrequency="BP")), 174),
        (payday(line(priorPeriodGrossAdjustment="-1000.01")), 200),
        (payday(line(priorPeriodPAYEAdjustment="-170.01")), 200),
    ],
    ids=lambda value: value if isinstance(value, int) else "code",
)
def test_each_rule_has_its_code_and_nothing_is_kept(practice, raw, payload, code):
    assert [raw.send("File", payload).codes for _ in range(2)] == [[code], [code]]
    assert practice.returns() == []


def test_what_is_just_allowed(raw):
    edge = line(
        "a", irdNumber="000000000", priorPeriodGrossAdjustment="-1000", priorPeriodPAYEAdjustment="999"
    )
    assert raw.file(edge, line("b", irdNumber="000000000"), day=date(2026, 8, 12)).codes == [0]
    assert raw.file(nil=True).codes == [0]
    by_account = payday(line()).replace(f'"ACCIRD">{EMPLOYER}', f'"ACC">{EMPLOYER}EMP002')
    assert raw.send("File", by_account).codes == [0]


def test_up_to_200_faulty_lines_are_named(raw):
    refused = raw.file(line("good"), *(line(f"r{n}", taxCode="X") for n in range(250)))
    assert refused.codes == [171] * 200
    assert refused.all("errorDescription")[0] == "[LineItemSequence: 2, LineItemReferenceID: r0]"


def test_a_repeat_is_noticed_for_one_hour_only(practice, raw, time):
    raw.file(line())
    time.go_on(seconds=3599)
    assert raw.file(line()).codes == [160]
    time.go_on(seconds=1)
    assert raw.file(line()).codes == [0]
    assert len(practice.returns()) == 2


def test_a_payday_takes_any_number_of_returns_and_shows_100(raw):
    keys = [raw.file(line(f"r{n}")).key for n in range(101)]
    assert raw.ask("RetrieveStatus").all("submissionKey") == keys
    assert raw.ask("RetrieveReturn").all("submissionKey") == keys[:100]
    assert raw.ask("RetrieveReturn", keys[100]).all("referenceId") == ["r100"]


def test_the_status_moves_on_and_amending_waits_for_it(raw, time):
    key = raw.file(line()).key
    for status in ("Submitted", "Ontime-processing"):
        assert raw.ask("RetrieveStatus").all("status") == [status]
        assert raw.file(line("b"), amends=key).codes == [144]
        time.go_on(seconds=150)
    assert raw.ask("RetrieveStatus").all("status") == ["Ontime-processed"]
    assert raw.file(line("b"), amends=key).key == key
    time.go_on(seconds=300)
    assert raw.ask("RetrieveStatus").all("status") == ["Amended"]


@pytest.mark.parametrize(("day", "status"), [(10, "Ontime-processed"), (9, "Late-processed")])
def test_a_return_is_late_after_two_working_days(raw, time, day, status):
    raw.file(line(), day=date(2026, 6, day))
    time.go_on(hours=1)
    assert raw.ask("RetrieveStatus", day=date(2026, 6, day)).all("status") == [status]


def test_amending_by_reference_changes_and_adds_lines(practice, raw, key):
    assert raw.file(line("c"), line("A", grossEarnings="5.50"), amends=key).key == key
    assert list(gross_by_reference(practice).items()) == [("A", "5.50"), ("b", "1000.00"), ("c", "1000.00")]
    shown = raw.ask("RetrieveReturn")
    assert (shown.all("totalGrossEarnings"), shown.all("lineNumber")) == (["2005.50"], ["1", "2", "3"])


def test_replacing_removes_lines(practice, raw, key):
    raw.file(line("b"), amends=key, replace=True)
    assert gross_by_reference(practice) == {"b": "1000.00"}


def test_reversing_leaves_a_nil_return(practice, raw, key):
    assert raw.file(amends=key, nil=True).codes == [101]
    raw.file(amends=key, replace=True, nil=True)
    (held,) = practice.returns()
    assert (held.is_nil, held.lines, held.amendments) == (True, (), 1)


def test_an_old_return_cannot_be_amended(raw, time, key):
    time.go_on(days=4 * 365 + 2)
    assert raw.sign_in().file(line(), amends=key).codes == [180]


def test_a_held_return_cannot_be_seen_or_amended(practice, raw, key):
    practice.hold(key)
    answers = raw.ask("RetrieveStatus"), raw.ask("RetrieveReturn", key), raw.file(line(), amends=key)
    assert [answer.codes for answer in answers] == [[145]] * 3


def test_a_return_can_be_listed_before_it_is_readable(practice, raw, time, key):
    practice.readable_after = 60
    new = raw.file(line("c")).key
    assert raw.ask("RetrieveStatus").all("submissionKey") == [key, new]
    assert raw.ask("RetrieveReturn").all("submissionKey") == [key]
    assert raw.ask("RetrieveReturn", new).codes == [103]
    time.go_on(seconds=60)
    assert raw.ask("RetrieveReturn", new).key == new


def test_prepop_lists_people_as_last_filed_without_leavers(raw):
    nobody = raw.ask("Prepop")
    assert (nobody.codes, nobody.all("employee")) == ([0], [])
    leaver = line("b", irdNumber=OTHER, employmentFinishDate="2026-05-20")
    raw.file(line("a", taxCode="ME"), line("b", taxCode="WT"))
    raw.file(line("a"), leaver, day=date(2026, 5, 20))
    assert raw.ask("Prepop").all("taxCode") == ["ME", "WT"]


def test_each_version_shows_only_its_own_returns(practice, raw, key):
    old = practice.form(OldPaydayForm).seed(EMPLOYER, OLD_PAYDAY, [OLD_LINE])
    assert raw.ask("RetrieveStatus", day=OLD_PAYDAY).codes == [169]
    assert raw.file(line(), day=OLD_PAYDAY, amends=old).codes == [169]
    assert raw.ask("RetrieveReturn", key, version=1).codes == [169]
    assert raw.ask("RetrieveReturn", old, day=OLD_PAYDAY, version=1).all("employeeName") == ["Sample & Son"]
    assert raw.ask("RetrieveStatus", day=OLD_PAYDAY, version=1).all("status") == ["Ontime-processed"]
    assert raw.ask("Prepop", version=1).codes == [8]


def test_irs_sample_requests_get_replies_shaped_like_irs(ir, raw):
    codes = {}
    for name in ("returnfile", "returnstatus", "retrievereturn", "returnprepop", "filingobligation"):
        request, theirs = (
            (ir / f"samples/ei-v2/body-ei-{name}-{kind}.xml").read_bytes() for kind in ("request", "response")
        )
        # The second employee in IR's sample fails the check digit.
        request = request.replace(b"123037155", OTHER.encode()).replace(b"987654321", b"100000001")
        ours = Answer(raw.post(request).content)
        validate(ir, ours.body)
        assert nesting(ours.body) == nesting(theirs)
        assert ours.all("Action") == Answer(theirs).all("Action")
        codes[name] = ours.codes
    assert list(codes.values()) == [[0], [0], [0], [0], [106]]


def test_the_other_replies_are_valid_under_irs_schemas(ir, practice, raw, key):
    practice.form(OldPaydayForm).seed(EMPLOYER, OLD_PAYDAY, [OLD_LINE])
    for answer in (
        raw.file(line("c"), amends=key),
        raw.file(nil=True),
        raw.file(line(taxCode="X"), line()),
        raw.file(line(grossEarnings="<b/>")),
        raw.ask("Prepop", ird=OTHER),
        *(raw.ask(operation) for operation in ("RetrieveStatus", "RetrieveReturn")),
        *(
            raw.ask(each, day=OLD_PAYDAY, version=1)
            for each in ("RetrieveStatus", "RetrieveReturn", "Prepop")
        ),
    ):
        validate(ir, answer.body)
