"""ESCT, opt-outs, rates that end, and drafts that fall behind. The figures were worked by hand."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta

import pytest

from payday_desktop.domain.findings import Remedy
from payday_desktop.domain.payroll.settings import SettingChange
from payday_desktop.domain.staff.kiwisaver_checks import after_opting_out
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.store import notices as stored_notices
from payday_desktop.store import pay_settings as stored_settings
from payday_desktop.workflows.pay import new_paydays, pay_settings, updating
from payday_desktop.workflows.staff import employees, notices
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import WEEK, as_filed, filed_payday
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line
from tests.support.payroll import employ, lines_of, said, type_in
from tests.support.staff import OPT_OUT, edit, person

DAY = timedelta(1)
MEMBER = {"kiwisaver": "AK"}
WAGES = {"hourly_rate": 30_0000, "hours": 40_00}
APRIL = date(2026, 4, 3)


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


@pytest.fixture
def start(desk, employer):
    """Starts a payday from usual pay, and gives it with its one line."""

    def started(day=FRIDAY):
        stored = new_paydays.start_from_usual_pay(desk, employer, day)
        (line,) = lines_of(desk, stored)
        return stored, line

    return started


def blank(desk, employer, day=FRIDAY):
    return Draft(desk, new_paydays.start_blank(desk, employer, day).id)


def both(line):
    return line.kiwisaver_employee, line.kiwisaver_employer_net + line.esct


def queries(desk, stored):
    return [each for each in returns.findings(desk, returns.get(desk, stored.id)) if each.holds]


def pay_last_year(desk, employer, dollars, months=range(12)):
    """Monthly, with the employer's 3%."""
    for n in months:
        day, gross = date(2025 + (n > 8), (n + 3) % 12 + 1, 25), dollars * 100 // 12
        period = {"frequency": "MT", "period_start": day.replace(day=1), "period_end": day}
        line = pay_line(gross=gross, kiwisaver_employer_net=gross * 3 // 100 - 50_00, esct=50_00, **period)
        filed_payday(desk, employer, [line], day)


def apply_notice(desk, employer, kind, day, **figures):
    notice = Notice(event_id=kind, type=kind, issued=day, ird_number=ird_number(1), **figures)
    stored_notices.add(desk.store, employer.id, [notice])
    (stored,) = [each for each in notices.listed(desk, employer) if each.notice == notice]
    notices.apply(desk, employer, stored.id)


@pytest.mark.parametrize(
    ("last_year", "started", "months", "esct"),
    [
        (70_000, date(2020, 1, 6), range(12), 52_50),
        # Only the employer's $1,890 takes this over $64,200.
        (63_000, date(2025, 4, 1), range(12), 52_50),
        (18_000, date(2020, 1, 6), range(12), 18_37),
        (70_000, date(2025, 4, 2), range(12), 30_62),
        (18_000, date(2020, 1, 6), range(6, 12), 30_62),
        (140_000, date(2020, 1, 6), range(6, 12), 52_50),
    ],
)
def test_esct_goes_by_a_whole_last_year(desk, employer, start, last_year, started, months, esct):
    employ(desk, employer, details=MEMBER | {"start_date": started}, frequency="MT", salary=60_000_00)
    pay_last_year(desk, employer, last_year, months)
    stored, line = start()
    assert (both(line), line.esct, queries(desk, stored)) == ((175_00, 175_00), esct, [])


@pytest.mark.parametrize(
    ("pay", "esct"),
    [
        ({"salary": 62_000_00}, 7_17),
        ({"salary": 63_000_00}, 12_60),
        ({"hourly_rate": 30_0000, "hours": 40_00}, 12_60),
    ],
)
def test_an_estimated_esct_band_counts_the_employers_contribution(desk, employer, start, pay, esct):
    employ(desk, employer, details=MEMBER, **pay)
    assert start()[1].esct == esct


@pytest.mark.parametrize(
    ("months", "percent", "words"),
    [(range(12), 17_50, "$72,099.84"), (range(12), 30_00, None), ([11], 17_50, "Sample Person 1")],
)
def test_a_typed_esct_rate_is_asked_about_once_each_april(desk, employer, start, months, percent, words):
    employ(desk, employer, details=MEMBER, frequency="MT", salary=60_000_00, esct_percent=percent)
    pay_last_year(desk, employer, 70_000, months)
    stored, line = start(date(2026, 4, 25))
    assert line.esct == 150 * percent // 100
    last_years_rate, *asked = queries(desk, stored)
    assert "under the minimum of 3.5%" in last_years_rate.message
    assert [words in each.message for each in asked] == ([True] if words else [])
    as_filed(desk, stored)
    assert [each.field for each in queries(desk, start(date(2026, 5, 25))[0])] == ["kiwisaver_employer_net"]


def test_a_starter_with_no_usual_hours_is_asked_about(desk, employer):
    employ(desk, employer, details=MEMBER | {"start_date": FRIDAY}, hourly_rate=40_0000)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", hours="8")
    assert [each.remedy for each in queries(desk, draft.stored)] == [Remedy.EXPECTED_PAY]
    # $1,656 a week for the 104 days to 31 March is $24,603.
    updating.expect(desk, draft.stored, line, 1600_00)
    assert (lines_of(desk, returns.get(desk, draft.stored.id))[0].esct, said(desk, draft.stored)) == (
        1_92,
        [],
    )
    assert type_in(blank(desk, employer, FRIDAY + WEEK), name="Sample Person 1", hours="40").esct == 9_80


@pytest.mark.parametrize("kind", ["STRTKSDED", "STRTALLKS"])
def test_irs_start_notice_overrides_an_old_opt_out(desk, employer, start, kind):
    opted_out = {"kiwisaver": "AE", "opted_out": True, "opt_out_signed": date(2020, 2, 1)}
    employ(desk, employer, details=opted_out, kiwisaver_employee_percent=350, **WAGES)
    apply_notice(desk, employer, kind, FRIDAY, rate=350)
    assert [both(start(day)[1]) for day in (FRIDAY - WEEK, FRIDAY)] == [(0, 0), (42_00, 42_00)]


def test_a_late_opt_out_waits_for_irs_approval(desk, employer, start):
    signed = FRIDAY - 2 * WEEK
    details = {
        "kiwisaver": "AE",
        "start_date": signed - 85 * DAY,
        "opted_out": True,
        "opt_out_signed": signed,
    }
    employee = employ(desk, employer, details=details, **WAGES)
    stored, line = start(FRIDAY - WEEK)
    assert (both(line), queries(desk, stored)) == ((42_00, 42_00), [])
    assert "needs IR's approval" in dict(said(desk, stored))["kiwisaver_employee"]
    edit(desk, employee.uid, opt_out_approved=FRIDAY)
    assert (said(desk, stored), both(start()[1])) == ([], (0, 0))


def test_deductions_that_had_stopped_do_not_start_again_unasked(desk, employer, start):
    details = {"kiwisaver": "AE", "opted_out": True, "opt_out_signed": date(2020, 6, 1)}
    employ(desk, employer, details=details, **WAGES)
    filed_payday(desk, employer, 1, FRIDAY - WEEK)
    assert [each.field for each in queries(desk, start()[0])] == ["kiwisaver_employee"]


def test_an_early_opt_out_waits_for_the_fourteenth_day():
    assert person(**OPT_OUT | {"opt_out_signed": date(2026, 11, 17)}).deductions_stop == date(2026, 11, 29)


@pytest.mark.parametrize("status", ["AK", "OK"])
def test_a_member_cannot_opt_out(desk, employer, start, status):
    stored = employees.add(desk, employer, person(kiwisaver=status, **OPT_OUT))
    pay_settings.change(desk, employer, stored.employee.uid, pay_settings.ALWAYS, frequency="WK", **WAGES)
    assert [each.field for each in employees.findings(desk, stored) if each.is_error] == ["opted_out"]
    assert both(start()[1]) == (42_00, 42_00)


def test_an_ordinary_opt_out_says_what_is_refunded():
    words = after_opting_out(person(**OPT_OUT))
    assert all(each in words for each in ("from 7 Dec 2026", "IR refunds", "ESCT", "IR344"))


@pytest.mark.parametrize("by_notice", [True, False])
def test_the_employers_part_resumes_after_a_savings_suspension(desk, employer, start, by_notice):
    uid = employ(desk, employer, details=MEMBER, **WAGES).uid
    apply_notice(desk, employer, "STOPALLKS", APRIL)
    if by_notice:
        apply_notice(desk, employer, "STRTKSDED", FRIDAY, rate=400)
    else:
        pay_settings.change(desk, employer, uid, FRIDAY, kiwisaver_employee_percent=400)
    assert [both(start(day)[1]) for day in (FRIDAY - WEEK, FRIDAY)] == [(0, 0), (48_00, 42_00)]


def test_an_import_without_the_employers_part_is_not_carried_on(desk, employer):
    employ(desk, employer, details=MEMBER)
    imported = draft_payday(desk, employer, [pay_line(gross=1200_00, paye=231_39, kiwisaver_employee=42_00)])
    assert [field for field, _ in said(desk, imported)] == ["kiwisaver_employer_net"]
    as_filed(desk, imported)
    stored = new_paydays.start_next(desk, employer)
    assert both(lines_of(desk, stored)[0]) == (42_00, 42_00)
    assert "had no employer KiwiSaver" in dict(said(desk, stored))[""]


@pytest.mark.parametrize(("theirs", "amounts"), [(600, (72_00, 42_00)), (300, (36_00, 36_00))])
def test_the_employer_follows_a_rate_reduction_only_with_the_employee(desk, employer, start, theirs, amounts):
    employ(desk, employer, details=MEMBER, rate_reduction=True, kiwisaver_employee_percent=theirs, **WAGES)
    assert both(start()[1]) == amounts


@pytest.mark.parametrize(
    ("code", "values", "stop"),
    [
        ("STC", {"tax_percent": 20_00}, date(2027, 3, 31)),
        ("WT", {"tax_percent": 5_00}, date(2027, 3, 31)),
        ("WT", {"tax_percent": 20_00}, None),
        ("MSL", {"student_loan_percent": 0}, date(2027, 3, 31)),
        ("M", {"rate_reduction": True}, date(2027, 12, 17)),
    ],
)
def test_a_rate_that_ir_grants_gets_an_end(desk, employer, code, values, stop):
    uid = employ(desk, employer, details={"tax_codes": (code,)}, **values).uid
    assert [each.stop for each in pay_settings.history(desk, employer, uid)] == [None, stop]


def test_a_tailored_rate_and_a_loan_exemption_lapse_on_31_march(desk, employer, clock):
    clock.moment = datetime(2026, 3, 1, tzinfo=UTC)
    employ(desk, employer, 1, details={"tax_codes": ("STC",)}, tax_percent=20_00, **WAGES)
    employ(desk, employer, 2, details={"tax_codes": ("MSL",)}, student_loan_percent=0, **WAGES)
    march = as_filed(desk, new_paydays.start_from_usual_pay(desk, employer, APRIL - WEEK))
    april = new_paydays.start_next(desk, employer)
    assert [(each.paye, each.student_loan) for each in lines_of(desk, march)] == [(240_00, 0), (230_43, 0)]
    assert [(each.paye, each.student_loan) for each in lines_of(desk, april)] == [(0, 0), (231_39, 88_32)]
    found = dict(said(desk, april))
    assert april.latest.errors == 1
    assert all("ended on 31 Mar 2026" in found[name] for name in ("tax_code", "student_loan"))


@pytest.mark.parametrize(
    ("code", "values", "figure", "amount", "holds"),
    [
        ("M", {"rate_reduction": True}, "kiwisaver_employee", 42_00, False),
        ("STC", {"student_loan_percent": 800}, "student_loan", 88_32, False),
        ("M", {"student_loan_percent": 0}, "student_loan", 0, True),
    ],
)
def test_the_standard_rule_returns_with_a_word(desk, employer, start, code, values, figure, amount, holds):
    rates = {"kiwisaver_employee_percent": 300, "tax_percent": 20_00}
    uid = employ(desk, employer, details={"tax_codes": (code,)}, **WAGES | rates).uid
    pay_settings.change(desk, employer, uid, APRIL, FRIDAY - DAY, **values)
    stored, line = start()
    (told,) = [each for each in returns.findings(desk, stored) if "ended on 17 Dec 2026" in each.message]
    assert (getattr(line, figure), told.holds) == (amount, holds)


def test_a_rate_stored_without_an_end_is_pointed_out(desk, employer, start):
    uid = employ(desk, employer, details={"tax_codes": ("STC",)}, **WAGES).uid
    stored_settings.put(desk.store, employer.id, uid, SettingChange("tax_percent", 20_00, date.min))
    stored, line = start()
    assert (line.paye, "no end date" in dict(said(desk, stored))["paye"]) == (240_00, True)
    pay_settings.revise(desk, employer, uid, [], FRIDAY, {}, {"tax_percent": date(2027, 3, 31)})
    assert said(desk, stored) == []


@pytest.mark.parametrize(
    ("details", "pay", "words"),
    [
        ({}, {"hourly_rate": 15_0000}, "$15.00 an hour is under the minimum wage of $23.95"),
        ({}, {"hourly_rate": 23_9400}, "unless they are on the starting-out"),
        ({}, {"hourly_rate": 0, "salary": 45_000_00}, "$21.63 an hour"),
        ({}, {"hourly_rate": 0, "salary": 49_816_00}, None),
        ({"birth_date": date(2009, 6, 1)}, {"hourly_rate": 19_1600}, None),
        ({"birth_date": date(2011, 6, 1)}, {"hourly_rate": 15_0000}, None),
        ({"kiwisaver": "AE", "birth_date": date(2010, 6, 1), "start_date": FRIDAY - 6 * DAY}, {}, "were 16"),
        ({"kiwisaver": "AE", "birth_date": date(1958, 6, 1), "start_date": FRIDAY - 6 * DAY}, {}, "were 68"),
        ({"kiwisaver": "CT", "start_date": FRIDAY - 200 * DAY}, {}, "past their first 28 days"),
        ({"kiwisaver": "CT", "start_date": FRIDAY - 27 * DAY}, {}, None),
        (MEMBER, {"esct_percent": 20_00}, "20% is not an ESCT rate"),
        (MEMBER, {"kiwisaver_employee_percent": 5_00}, "5% is not a rate"),
        ({"tax_codes": ("MSL",)}, {"student_loan_percent": 15_00}, "never over 12%"),
        ({"tax_codes": ("WT",), "ird_number": "000000000"}, {"tax_percent": 20_00}, "taxed at 45%"),
        ({"tax_codes": ("WT",), "ird_number": "000000000"}, {"tax_percent": 45_00}, None),
        ({}, {"slbor": 20_00}, "need a tax code ending in SL"),
    ],
)
def test_what_the_law_does_not_provide_for_is_a_warning(desk, employer, start, details, pay, words):
    employ(desk, employer, details=details, **WAGES | pay)
    found = returns.findings(desk, start()[0])
    assert [(words in each.message, each.holds) for each in found] == ([(True, False)] if words else [])


def test_the_record_warns_of_enrolment_at_the_wrong_age_or_time(desk, employer):
    for n, details in enumerate(({"birth_date": date(2010, 6, 1)}, {"kiwisaver": "CT"})):
        stored = employees.add(desk, employer, person(n, **details), starter=False)
        assert [each.field for each in employees.findings(desk, stored)] == ["kiwisaver"]


@pytest.mark.parametrize(
    ("record", "settings", "now"),
    [
        ({}, {"hourly_rate": 35_0000}, {"gross": 1400_00, "kiwisaver_employee": 49_00}),
        ({"opted_out": True, "opt_out_signed": FRIDAY}, {}, {"kiwisaver_employee": 0, "esct": 0}),
        ({"finish_date": FRIDAY}, {}, {"employment_finish": FRIDAY}),
        ({"tax_codes": ("MSL",)}, {}, {"tax_code": "MSL", "student_loan": 88_32}),
        ({"finish_date": FRIDAY - 2 * WEEK}, {}, None),
    ],
)
def test_one_step_brings_a_draft_up_to_date(desk, employer, start, record, settings, now):
    uid = employ(desk, employer, details={"kiwisaver": "AE", "start_date": FRIDAY - 4 * WEEK}, **WAGES).uid
    stored, before = start()
    edit(desk, uid, **record)
    pay_settings.change(desk, employer, uid, FRIDAY, **settings)
    draft = Draft(desk, stored.id)
    assert Remedy.UPDATE in [each.remedy for each in draft.findings()]
    undo = draft.apply(updating.up_to_date(desk, draft))
    assert [{name: getattr(line, name) for name in now} for line in draft.lines.values()] == (
        [now] if now else []
    )
    assert not any(each.remedy for each in draft.findings())
    draft.apply(undo)
    assert list(draft.lines.values()) == [before]


def test_typed_and_imported_figures_stay_when_a_draft_is_brought_up_to_date(desk, employer):
    uid = employ(desk, employer, **WAGES).uid
    draft = blank(desk, employer)
    type_in(draft, name="Sample Person 1", hours="10", paye="50")
    imported = type_in(draft, replace(pay_line(2), source_row=2))
    pay_settings.change(desk, employer, uid, FRIDAY, hourly_rate=35_0000)
    draft.apply(updating.up_to_date(desk, draft))
    line, other = draft.lines.values()
    assert (line.hours, line.gross, line.paye, other) == (10_00, 350_00, 50_00, imported)


def test_one_employers_records_never_fill_anothers_lines(desk, employer):
    other = add_employer(desk, "practice", ird="049098576", name="Sample Rival")
    employ(desk, other, 1, details=MEMBER | {"tax_codes": ("SSL",)}, child_support=50_00, **WAGES)
    employ(desk, other, 2, **WAGES)
    filed_payday(desk, other, [pay_line(3, kiwisaver_employee=50_00, hourly_rate=99_0000)], FRIDAY - WEEK)
    pay_last_year(desk, other, 200_000)
    assert new_paydays.has_usual_pay(desk, employer) is False
    draft = blank(desk, employer)
    assert type_in(draft, name="Sample Person 2").ird_number == ""
    assert type_in(draft, ird_number=ird_number(1)).name == ""
    employ(desk, employer, 1, details=MEMBER, salary=26_000_00)
    employ(desk, employer, 3, salary=26_000_00)
    lines = lines_of(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY - WEEK))
    assert [
        (each.tax_code, each.gross, each.kiwisaver_employee, each.esct, each.child_support) for each in lines
    ] == [
        ("M", 500_00, 17_50, 2_97, 0),
        ("M", 500_00, 0, 0, 0),
    ]
