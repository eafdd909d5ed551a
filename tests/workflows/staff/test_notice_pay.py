"""What IR's notices do to the next pay. The figures are worked by hand from the rates for 2026-27.

On $1,000 a week: M is (1,638 + 6,370 + 910) / 52 = 171.50, and the pay over the loan threshold is 536.
"""

from datetime import date, timedelta
from functools import cache

import pytest
from lxml import etree
from python_calamine import CalamineWorkbook

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.gateway.employment import EMPLOYMENT, read_events
from payday_desktop.gateway.replies import read_reply
from payday_desktop.store import notices as stored_notices
from payday_desktop.workflows.pay import new_paydays, pay_settings
from payday_desktop.workflows.staff import employees, notice_preview, notices
from payday_desktop.workflows.submission import returns
from tests.support.office import FRIDAY, add_employer, file_one, ird_number
from tests.support.payroll import employ, lines_of
from tests.support.staff import service

DAY, WEEK = timedelta(1), timedelta(7)
NO_DEDUCTIONS = dict.fromkeys(("student_loan", "slcir", "kiwisaver", "employer", "child_support"), 0)
MEMBER = {"kiwisaver_employee_percent": 4_00}
SAVING = {"kiwisaver": 40_00, "employer": 35_00}
LOAN = {"tax_code": "MSL", "student_loan": 64_32}
# Each type: their code and settings before it, and how the next pay differs from M with no deductions.
SAMPLES = {
    "CSDEDS": ("M", {}, {"child_support": 81_64}),
    # $54,000: (1,638 + 6,632.50 + 150 + 945) / 52 = 180.10 a week.
    "CSDEDC": (
        "M",
        {"frequency": "MT", "salary": 54_000_00, "child_support": 500_00},
        {"paye": 780_43, "child_support": 630_22},
    ),
    "CSDEDE": ("M", {"child_support": 50_00}, {}),
    "STRTKSDED": ("M", {}, {"kiwisaver": 30_00, "employer": 35_00}),
    "STRTALLKS": (
        "M",
        {"kiwisaver_employee_percent": 0, "kiwisaver_employer_percent": 0},
        {"kiwisaver": 30_00, "employer": 35_00},
    ),
    "STOPALLKS": ("M", MEMBER, {}),
    "KSDEDINC": ("M", {"kiwisaver_employee_percent": 2_80}, {"kiwisaver": 30_00, "employer": 35_00}),
    "KSCTRINC": ("M", MEMBER, SAVING),
    "KSECNOTR": ("M", MEMBER, {"kiwisaver": 40_00}),
    "KSECNOTC": ("M", MEMBER, {"kiwisaver": 40_00}),
    "TAXCODECHG": ("M", {}, {"tax_code": "S", "paye": 192_50}),
    "INCTAXCHG": ("M", {}, {"tax_code": "STC", "paye": 174_30}),
    "STRTNNR": ("M", {}, {"tax_code": "ND", "paye": 467_50}),
    "RDESTART": ("MSL", {}, {}),
    "RDREND": ("S", {"student_loan_percent": 0}, {"tax_code": "SSL", "paye": 192_50, "student_loan": 120_00}),
    "RDRCNL": ("M", {"student_loan_percent": 0}, LOAN),
    "SDRSTART": ("SBSL", {}, {"tax_code": "SBSL", "paye": 122_50, "student_loan": 20_00}),
    "STRTSLCED": ("MSL", {}, LOAN | {"slcir": 26_80}),
    "SLCEDAMD": ("MSL", {"slcir_percent": 2_00, "slcir_total": 5_00}, LOAN | {"slcir": 26_80}),
    "STOPSLCED": ("MSL", {"slcir_percent": 5_00}, LOAN),
    "ICIDEN": ("MSL", {}, LOAN),
}
ONLY_TO_BE_READ = ("KSCTRINC", "ICIDEN")


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice", ird=ird_number(900))


@cache
def replies(ir):
    book = CalamineWorkbook.from_path(ir / "samples/employment-v2/ES-Events-Sample-Payloads.xlsx")
    return [row[3].encode() for row in book.get_sheet_by_index(0).to_python() if "<event>" in row[3]]


@cache
def samples(ir):
    return {each for reply in replies(ir) for each in read_events(read_reply(EMPLOYMENT, reply))}


def sample(ir, kind):
    (notice,) = [each for each in samples(ir) if each.type == kind]
    return notice


def from_friday(notice):
    """IR's samples are older than any rates that the app has."""
    shift = FRIDAY - notice.applies_from
    days = ("issued", "pay_date", "start", "stop")
    return notice.changed(**{name: day + shift for name in days if (day := getattr(notice, name))})


def employ_on(desk, employer, code, number=None, **settings):
    details = {"tax_codes": (code,), "ird_number": number or ird_number(1)}
    return employ(desk, employer, details=details, **{"salary": 52_000_00} | settings)


def receive(desk, employer, notice):
    stored_notices.add(desk.store, employer.id, [notice])
    return next(each.id for each in notices.listed(desk, employer) if each.notice == notice)


def apply(desk, employer, kind, **fields):
    notice = Notice(event_id=kind, type=kind, issued=FRIDAY, ird_number=ird_number(1), **fields)
    notices.apply(desk, employer, receive(desk, employer, notice))


def figures(line):
    named = {
        name: getattr(line, name) for name in ("tax_code", "paye", "student_loan", "slcir", "child_support")
    }
    return named | {"kiwisaver": line.kiwisaver_employee, "employer": line.kiwisaver_employer_net + line.esct}


def pay_on(desk, employer, day=FRIDAY):
    stored = new_paydays.start_from_usual_pay(desk, employer, day)
    (line,) = lines_of(desk, stored)
    returns.discard(desk, stored.id)
    return figures(line)


def plain(**differences):
    return {"tax_code": "M", "paye": 171_50, **NO_DEDUCTIONS} | differences


def queries(desk, stored):
    return [each.message for each in returns.findings(desk, returns.get(desk, stored.id)) if each.holds]


def test_every_sample_is_covered_and_read_whole(ir):
    events = {
        each.findtext("{*}eventID") for reply in replies(ir) for each in etree.XML(reply).iter("{*}event")
    }
    assert sorted(each.type for each in samples(ir)) == sorted(SAMPLES)
    assert len(events) == len(SAMPLES)
    assert not any(each.unreadable or each.type in each.sentence for each in samples(ir))
    assert (sample(ir, "KSDEDINC").current_rate, sample(ir, "STRTNNR").rate) == (2_80, 46_00)


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_sample_notice_gives_the_right_next_pay_as_previewed(desk, employer, ir, kind):
    code, settings, differences = SAMPLES[kind]
    notice = from_friday(sample(ir, kind))
    employ_on(desk, employer, code, notice.ird_number, **settings)
    notice_id, before = receive(desk, employer, notice), pay_on(desk, employer)
    if kind in ONLY_TO_BE_READ:
        with pytest.raises(Problem, match="no change"):
            notices.apply(desk, employer, notice_id)
    else:
        preview = notice_preview.next_pay(desk, employer, notice)
        assert (figures(preview.without), figures(preview.with_it)) == (before, plain(**differences))
        assert pay_on(desk, employer) == before != plain(**differences)
        notices.apply(desk, employer, notice_id)
    assert pay_on(desk, employer) == plain(**differences)


@pytest.mark.parametrize(
    ("kind", "now"),
    [
        ("STRTKSDED", {"kiwisaver": 35_00, "employer": 35_00}),
        ("RDESTART", LOAN),
        ("SDRSTART", {"tax_code": "SBSL", "paye": 122_50, "student_loan": 120_00}),
    ],
)
def test_an_old_sample_gives_way_to_what_has_followed_it(desk, employer, ir, kind, now):
    notice = sample(ir, kind)
    employ_on(desk, employer, SAMPLES[kind][0], notice.ird_number)
    notices.apply(desk, employer, receive(desk, employer, notice))
    assert pay_on(desk, employer) == plain(**now)


@pytest.mark.parametrize("as_sent", ["1.00", "0.01"])
def test_a_one_percent_loan_rate_files_ten_dollars_of_a_thousand(desk, gateway, clerk, as_sent):
    employer = add_employer(desk, gateway.url, ird=ird_number(900))
    employ_on(desk, employer, "SBSL")
    fields = {"employeeIRD": ird_number(1), "startDate": FRIDAY, "expectedDeductionRate": as_sent}
    service(gateway).notify(employer.ird, "SDRSTART", **fields)
    notices.fetch(desk, employer, clerk)
    (stored,) = notices.listed(desk, employer)
    assert "special rate of 1% " in stored.notice.sentence
    notices.apply(desk, employer, stored.id)
    assert file_one(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY), clerk).filed
    (sent,) = [each.body for each in gateway.requests if each.operation == "File"]
    assert etree.XML(sent).findtext(".//{*}studentLoansDeductions") == "10.00"


@pytest.mark.parametrize(("kind", "rate"), [("SDRSTART", 100_00), ("STRTKSDED", 5_00), ("STRTSLCED", 6_00)])
def test_an_unlawful_rate_is_never_applied_however_it_was_stored(desk, employer, kind, rate):
    employ_on(desk, employer, "MSL")
    with pytest.raises(Problem, match="does not allow"):
        apply(desk, employer, kind, rate=rate)
    assert pay_on(desk, employer) == plain(**LOAN)


def test_child_support_is_deducted_on_its_final_pay_date(desk, employer):
    employ_on(desk, employer, "M", child_support=50_00)
    apply(desk, employer, "CSDEDE", pay_date=FRIDAY)
    assert [pay_on(desk, employer, day)["child_support"] for day in (FRIDAY, FRIDAY + WEEK)] == [50_00, 0]


@pytest.mark.parametrize("order", [1, -1])
def test_an_exemption_and_its_end_may_be_applied_in_either_order(desk, employer, order):
    uid = employ_on(desk, employer, "MSL").uid
    both = [
        ("RDESTART", {"start": FRIDAY + WEEK, "stop": FRIDAY + 2 * WEEK - DAY, "code": "M"}),
        ("RDREND", {"start": FRIDAY + 2 * WEEK, "code": "MSL"}),
    ]
    for kind, fields in both[::order]:
        apply(desk, employer, kind, **fields)
    pays = [pay_on(desk, employer, FRIDAY + weeks * WEEK) for weeks in range(3)]
    assert pays == [plain(**LOAN), plain(), plain(**LOAN)]
    assert employees.get(desk, uid).employee.tax_codes == ("MSL",)


@pytest.mark.parametrize(("code", "loan"), [("MSL", 64_32), ("SSL", 120_00), ("M", 0)])
def test_a_loan_goes_on_under_a_tailored_code(desk, employer, code, loan):
    employ_on(desk, employer, code)
    apply(desk, employer, "INCTAXCHG", start=FRIDAY, rate=20_00, code="STC")
    assert pay_on(desk, employer) == plain(tax_code="STC", paye=200_00, student_loan=loan)


@pytest.mark.parametrize(
    ("code", "settings", "kind", "fields", "pay"),
    [
        (
            "STC",
            {"tax_percent": 20_00, "student_loan_percent": 4_00},
            "RDREND",
            {"code": "MSL"},
            {"tax_code": "STC", "paye": 200_00, "student_loan": 64_32},
        ),
        ("M", {}, "SDRSTART", {"rate": 5_00}, {"tax_code": "MSL", "student_loan": 26_80}),
        ("WT", {"tax_percent": 20_00}, "STRTNNR", {"rate": 46_00}, {"tax_code": "WT", "paye": 450_00}),
        (
            "MSL",
            {"slcir_percent": 2_00, "slcir_total": 9_00},
            "SLCEDAMD",
            {"rate": 5_00},
            LOAN | {"slcir": 9_00},
        ),
        ("MSL", {"slcir_percent": 2_00}, "SLCEDAMD", {"rate": 5_00, "amount": 0}, LOAN),
        (
            "M",
            {"kiwisaver_employer_percent": 5_00},
            "STRTALLKS",
            {"rate": 4_00},
            SAVING | {"employer": 50_00},
        ),
    ],
)
def test_a_notice_fits_in_with_what_they_have(desk, employer, code, settings, kind, fields, pay):
    employ_on(desk, employer, code, **settings)
    apply(desk, employer, kind, **fields)
    assert pay_on(desk, employer) == plain(**pay)


def test_contributions_that_ir_has_made_voluntary_are_not_demanded(desk, employer):
    employ_on(desk, employer, "M", **MEMBER)
    apply(desk, employer, "KSECNOTC", stop=FRIDAY)
    assert returns.findings(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY)) == []


def test_the_preview_is_of_the_first_payday_that_the_notice_reaches(desk, employer):
    uid = employ_on(desk, employer, "M").uid
    new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    notice = Notice(type="CSDEDS", ird_number=ird_number(1), pay_date=date(2027, 1, 5), amount=45_50)
    before = pay_settings.history(desk, employer, uid)
    preview = notice_preview.next_pay(desk, employer, notice)
    assert (preview.heading, preview.rows[-1]) == (
        "Their pay on 8 Jan 2027",
        ("Net pay", "$828.50", "$783.00"),
    )
    assert pay_settings.history(desk, employer, uid) == before
    assert notice_preview.next_pay(desk, employer, notice.changed(pay_date=FRIDAY)).pay_date == FRIDAY


def test_someone_with_no_known_pay_gets_an_example(desk, employer):
    employ(desk, employer)
    preview = notice_preview.next_pay(
        desk, employer, Notice(type="STRTNNR", ird_number=ird_number(1), start=FRIDAY)
    )
    assert (preview.example, preview.without.paye, preview.with_it.paye) == (True, 171_50, 467_50)


@pytest.mark.parametrize(("percent", "held"), [(75_00, False), (75_10, True)])
def test_worked_out_deductions_of_over_three_quarters_are_a_query(desk, employer, percent, held):
    employ_on(desk, employer, "STC", tax_percent=percent)
    found = queries(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))
    assert ["$751.00, which is over three quarters of their $1,000.00" in each for each in found] == [
        True
    ] * held
