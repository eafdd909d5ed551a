from dataclasses import replace
from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import carry_forward
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import REVERSED_BY_IR
from payday_desktop.domain.values.records import fields_of
from payday_desktop.store import notices, revisions
from payday_desktop.workflows.pay import new_paydays, pay_calculation, pay_settings
from payday_desktop.workflows.submission import filing, returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import as_filed
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, ird_number, pay_line
from tests.support.payroll import employ, lines_of, said, type_in

WEEK = timedelta(7)
MEMBER = {"kiwisaver": "AK"}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def blank(desk, employer, day=FRIDAY):
    return Draft(desk, new_paydays.start_blank(desk, employer, day).id)


def weeks_paid(desk, employer, weeks, people=(1,), **fields):
    for back in range(weeks, 0, -1):
        day = FRIDAY - back * WEEK
        period = {"period_start": day - WEEK, "period_end": day - timedelta(1)}
        as_filed(desk, draft_payday(desk, employer, [pay_line(n, **period | fields) for n in people], day))


@pytest.mark.parametrize("who", [{"name": "sample person 1"}, {"ird_number": ird_number(1)}])
def test_a_name_or_number_and_the_hours_are_enough(desk, employer, who):
    employ(desk, employer, details=MEMBER | {"tax_codes": ("MSL",)}, hourly_rate=25_0000)
    draft = blank(desk, employer)
    line = type_in(draft, **who, hours="20")
    assert (line.name, line.ird_number, line.period_end) == ("Sample Person 1", ird_number(1), FRIDAY)
    assert (line.gross, line.paye, line.student_loan, line.kiwisaver_employee) == (500_00, 75_25, 4_32, 17_50)
    assert (line.kiwisaver_employer_net, line.esct, line.net_pay) == (14_53, 2_97, 402_93)
    assert (line.overridden, list(draft.findings())) == ((), [])


def test_a_stranger_is_calculated_from_their_gross(desk, employer):
    line = type_in(
        blank(desk, employer), gross="500", name="Sample Stranger", tax_code="M", frequency="weekly"
    )
    assert (line.paye, line.kiwisaver_employee, line.overridden) == (75_25, 0, ())


def test_naming_someone_else_keeps_nothing_of_the_first(desk, employer):
    employ(desk, employer, 1, details=MEMBER, salary=52_000_00, donation=5_00)
    employ(desk, employer, 2, hourly_rate=25_0000, hours=20_00)
    draft = blank(desk, employer)
    line = type_in(draft, type_in(draft, name="Sample Person 1"), name="Sample Person 2")
    assert (line.position, line.ird_number, line.gross) == (1, ird_number(2), 500_00)
    assert line.donation == line.kiwisaver_employee == 0


@pytest.mark.parametrize(("name", "text", "calculated"), [("paye", "80", 75_25), ("gross", "600", 500_00)])
def test_a_typed_figure_stands_until_it_is_cleared(desk, employer, name, text, calculated):
    employ(desk, employer, hourly_rate=25_0000, hours=10_00)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", **{name: text}, hours="20")
    assert (getattr(line, name), line.overridden) == (int(text) * 100, (name,))
    line = type_in(draft, line, **{name: ""})
    assert (getattr(line, name), line.overridden) == (calculated, ())


@pytest.mark.parametrize("source_row", [2, None])
def test_imported_figures_are_never_changed(desk, employer, source_row):
    employ(desk, employer, details=MEMBER, salary=99_000_00)
    draft = Draft(desk, draft_payday(desk, employer, [pay_line(source_row=source_row)]).id)
    line = type_in(draft, draft.lines[1], gross="1500", hours="3", name="Sample Person 1")
    assert (line.gross, line.paye, line.kiwisaver_employee, line.overridden) == (1500_00, 75_25, 0, ())
    assert "$326.64" in dict(said(desk, draft.stored))["paye"]
    assert draft.with_header(replace(draft.header, pay_date=date(2025, 1, 1))).put == []


def test_the_pay_date_picks_the_rates_and_the_settings(desk, employer):
    person = employ(desk, employer, details=MEMBER, hourly_rate=20_0000, hours=25_00)
    pay_settings.change(desk, employer, person.uid, date(2026, 4, 1), hourly_rate=40_0000)
    draft = blank(desk, employer, date(2026, 3, 31))
    assert type_in(draft, name=person.name).kiwisaver_employee == 15_00
    (moved,) = draft.with_header(replace(draft.header, pay_date=date(2026, 4, 1))).put
    assert (moved.gross, moved.kiwisaver_employee) == (1000_00, 35_00)


def test_a_change_with_an_end_gives_way_to_what_stood_before(desk, employer):
    uid = employ(desk, employer, student_loan_percent=600).uid
    pay_settings.change(desk, employer, uid, FRIDAY, FRIDAY + WEEK, student_loan_percent=0)
    days = [FRIDAY + timedelta(n) for n in (-1, 0, 7, 8)]
    assert [pay_settings.on(desk, employer, uid, day).student_loan_percent for day in days] == [
        600,
        0,
        0,
        600,
    ]
    with pytest.raises(Problem, match="5% at most"):
        pay_settings.change(desk, employer, uid, FRIDAY, slcir_percent=600)


@pytest.mark.parametrize(
    ("day", "frequency", "cause"), [(date(2022, 3, 1), "WK", "no tax rates"), (FRIDAY, "HM", "no formula")]
)
def test_paye_that_cannot_be_calculated_must_be_typed_and_then_files(
    desk, employer, clerk, day, frequency, cause
):
    employ(desk, employer, frequency=frequency)
    draft = blank(desk, employer, day)
    line = type_in(draft, name="Sample Person 1", gross="500")
    assert cause in dict(said(desk, draft.stored))["paye"]
    assert "error" in filing.file(desk, [draft.stored.id], clerk).results[0].message
    type_in(draft, line, paye="70")
    assert filing.file(desk, [draft.stored.id], clerk).results[0].filed


def test_extra_pay_joins_the_gross_and_is_taxed_by_the_last_four_weeks(desk, employer):
    employ(desk, employer, salary=78_000_00)
    weeks_paid(desk, employer, 5, gross=1550_00, paye=343_96)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", extra_pay="1000")
    assert (line.gross, line.annualised_income, line.paye) == (2500_00, 79_950_00, 326_64 + 347_50)
    assert said(desk, draft.stored) == []
    working = " ".join(draft.checker.assistant.explain(line, "paye", draft.header))
    assert all(figure in working for figure in ("$6,150.00", "$79,950.00", "33%", "$347.50", "$674.14"))
    line = type_in(draft, line, extra_pay="")
    assert (line.gross, line.annualised_income, line.paye) == (1500_00, None, 326_64)


@pytest.mark.parametrize(("day", "frequency"), [(FRIDAY, "HM"), (date(2027, 4, 2), "WK")])
def test_the_other_deductions_of_a_line_that_cannot_be_calculated_are_asked_for(
    desk, employer, day, frequency
):
    def asked():
        return {field for field, message in said(desk, draft.stored) if "either" in message}

    employ(desk, employer, details=MEMBER | {"tax_codes": ("MSL",)}, frequency=frequency, child_support=50_00)
    draft = blank(desk, employer, day)
    line = type_in(draft, name="Sample Person 1", gross="2000", paye="330")
    assert asked() == {"student_loan", "kiwisaver_employee", "kiwisaver_employer_net", "child_support"}
    line = type_in(draft, line, student_loan="0", kiwisaver_employee="70", kiwisaver_employer_net="57.75")
    assert asked() == {"esct", "child_support"}
    type_in(draft, line, esct="12.25", child_support="50")
    assert asked() == set()


def test_a_bonus_paid_by_itself_as_irregular_pay_goes_by_their_usual_frequency(desk, employer):
    employ(desk, employer, details={"tax_codes": ("MSL",)})
    monthly = pay_line(tax_code="MSL", frequency="MT", gross=6000_00)
    as_filed(desk, draft_payday(desk, employer, [monthly], FRIDAY - WEEK))
    line = type_in(blank(desk, employer), name="Sample Person 1", frequency="AH", extra_pay="1000")
    assert (line.frequency, line.annualised_income) == ("AH", 72_000_00)
    assert (line.paye, line.student_loan, line.unreadable) == (317_50, 120_00, ())


def test_missing_history_does_not_understate_the_yearly_income(desk, employer):
    employ(desk, employer, salary=78_000_00)
    draft = blank(desk, employer)
    assert type_in(draft, name="Sample Person 1", extra_pay="1000").annualised_income == 78_000_00
    assert [field for field, _ in said(desk, draft.stored)] == ["annualised_income"]


def test_extra_pay_on_leaving_goes_by_the_two_periods_before_the_last(desk, employer):
    employ(desk, employer, details={"finish_date": FRIDAY - timedelta(1)}, salary=78_000_00)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", redundancy="1000")
    assert (line.paye, draft.errors) == (0, 1)
    assert type_in(draft, line, annualised_income="60000").paye == 326_64 + 300_00
    returns.discard(desk, draft.stored.id)
    weeks_paid(desk, employer, 3)
    line = type_in(blank(desk, employer), name="Sample Person 1", redundancy="1000")
    assert (line.annualised_income, line.not_liable_for_levy) == (26_000_00, 1000_00)


def test_compulsory_extra_loan_stops_once_it_is_recovered(desk, employer):
    employ(
        desk,
        employer,
        details={"tax_codes": ("MSL",)},
        salary=34_528_00,
        slcir_percent=500,
        slcir_total=25_00,
    )
    taken = [
        lines_of(desk, as_filed(desk, new_paydays.start_next(desk, employer)))[0].slcir for _ in range(4)
    ]
    assert taken == [10_00, 10_00, 5_00, 0]


def test_a_payday_that_ir_reversed_is_no_part_of_the_one_entered_in_its_place(desk, employer):
    loan = {"slcir_percent": 500, "slcir_total": 15_00}
    employ(desk, employer, details={"tax_codes": ("MSL",)}, salary=34_528_00, **loan)
    first = as_filed(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))
    revisions.set_status(desk.store, first.id, REVERSED_BY_IR, desk.clock.now())
    again = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    assert (lines_of(desk, again)[0].slcir, said(desk, again)) == (10_00, [])


@pytest.mark.parametrize(
    ("details", "deducted", "contributed"),
    [
        ({"birth_date": date(2010, 12, 18)}, True, True),
        ({"birth_date": date(2010, 12, 19)}, True, False),
        ({"birth_date": date(1961, 12, 18)}, True, False),
        ({"opted_out": True}, False, False),
    ],
)
def test_who_gets_kiwisaver(desk, employer, details, deducted, contributed):
    employ(desk, employer, details=MEMBER | details, salary=26_000_00)
    (line,) = lines_of(desk, new_paydays.start_next(desk, employer))
    assert (bool(line.kiwisaver_employee), bool(line.kiwisaver_employer_net)) == (deducted, contributed)


def test_a_rate_under_the_minimum_needs_irs_reduction(desk, employer):
    uid = employ(desk, employer, salary=26_000_00, kiwisaver_employee_percent=300).uid
    stored = new_paydays.start_next(desk, employer)
    assert "3.5%" in dict(said(desk, stored))["kiwisaver_employee"]
    pay_settings.change(desk, employer, uid, FRIDAY, rate_reduction=True)
    assert [field for field, _ in said(desk, stored)] == ["kiwisaver_employer_net"]
    draft = Draft(desk, stored.id)
    type_in(draft, draft.lines[1], kiwisaver_employer_net="")
    assert said(desk, stored) == []


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([pay_line(1), pay_line(2)], None),
        ([pay_line(1), pay_line(2, gross=1500_00, paye=326_64)], "far from their usual $500.00"),
        ([pay_line(1)], "Sample Person 2 is usually paid"),
        ([pay_line(3, frequency="FT", gross=2000_00, paye=343_00)], None),
        (
            [pay_line(1), pay_line(2, period_start=FRIDAY - 2 * WEEK, period_end=FRIDAY - timedelta(8))],
            "also paid for this period on the payday of 11 Dec 2026",
        ),
        ([pay_line(1), pay_line(2), pay_line(4)], "They left on 1 Nov 2026"),
        # A bonus of $100 inside the gross, on top of the usual pay.
        ([pay_line(1), pay_line(2, gross=600_00, paye=75_25 + 34_75)], None),
    ],
)
def test_what_a_careful_clerk_would_catch(desk, employer, lines, words):
    employ(desk, employer, 4, details={"finish_date": date(2026, 11, 1)})
    weeks_paid(desk, employer, 2, people=(1, 2))
    messages = [message for _, message in said(desk, draft_payday(desk, employer, lines))]
    assert [words in message for message in messages] == [True] if words else messages == []


def test_a_notice_not_acted_on_is_pointed_out_from_its_date(desk, employer):
    notice = Notice(
        event_id="1", type="TAXCODECHG", issued=FRIDAY, pay_date=FRIDAY, ird_number=ird_number(1), code="S"
    )
    notices.add(desk.store, employer.id, [notice])
    early = draft_payday(desk, employer, 1, FRIDAY - WEEK)
    assert said(desk, early) == []
    returns.discard(desk, early.id)
    assert notice.sentence in dict(said(desk, draft_payday(desk, employer, 1)))["name"]


def test_an_estimated_esct_rate_holds_for_the_tax_year(desk, employer):
    employ(desk, employer, details=MEMBER, hourly_rate=25_0000)
    esct = []
    for day, hours in ((date(2026, 3, 20), "20"), (date(2026, 3, 27), "80"), (date(2026, 4, 3), "80")):
        esct.append(type_in(blank(desk, employer, day), name="Sample Person 1", hours=hours).esct)
    assert esct == [2_62, 10_50, 23_10]


def test_a_starters_esct_rate_goes_by_the_rest_of_the_year(desk, employer):
    employ(desk, employer, details=MEMBER | {"start_date": date(2026, 12, 1)}, salary=104_000_00)
    assert lines_of(desk, new_paydays.start_next(desk, employer))[0].esct == 12_25


def test_a_sheet_of_hours_is_worked_out(desk, employer):
    employ(desk, employer, hourly_rate=25_0000)
    sheet = a_payday([pay_line(1, hours=20_00, gross=0, paye=0), pay_line(2, paye=0)])
    assert [(each.gross, each.paye) for each in pay_calculation.work_out(desk, employer, sheet).lines] == [
        (500_00, 75_25)
    ] * 2


def test_any_typing_leaves_a_line_that_can_be_checked_explained_and_followed(desk, employer):
    employ(desk, employer, details=MEMBER, hourly_rate=25_0000, child_support=50_00, slcir_percent=500)
    weeks_paid(desk, employer, 2)
    draft, calculator = blank(desk, employer), pay_calculation.calculator(desk, employer)
    names = [name for name, field in fields_of(PayLine).items() if not field.derived]
    texts = [
        "",
        "0",
        "0.01",
        "500",
        "-20",
        "9999999999999",
        "x",
        "yes",
        "WT",
        "STC",
        "SSL",
        "HM",
        "MT",
        "1/1/2026",
    ]

    @given(
        st.sampled_from([draft.typed(PayLine(), "name", "Sample Person 1"), pay_line(), PayLine()]),
        st.lists(st.tuples(st.sampled_from(names), st.sampled_from(texts)), min_size=4, max_size=25),
    )
    def typing(line, keys):
        for name, text in keys:
            line = draft.typed(line, name, text)
            draft.checker.everything(Contents(draft.header, [line]))
        assert not line.calculated or line.gross == line.regular_pay + line.lump_sums
        assert all(all(draft.checker.assistant.explain(line, name, draft.header)) for name in names)
        after = carry_forward.following(line, FRIDAY, FRIDAY + WEEK, calculator, usual=True)
        assert after is None or (after.lump_sums, after.prior_gross, after.share_benefit) == (0, 0, 0)

    typing()


def test_net_pay_is_known_for_any_line():
    assert PayLine(gross=500_00, paye=75_25, donation=9_00, donation_credit=2_99, esct=1_00).net_pay == 418_74


@pytest.mark.parametrize("rate", [{}, {"kiwisaver_employee_percent": 350}])
@pytest.mark.parametrize(("day", "deducted"), [(FRIDAY - WEEK, 17_50), (FRIDAY, 0)])
def test_an_opt_out_does_not_reach_back_to_earlier_pay(desk, employer, rate, day, deducted):
    details = {
        "kiwisaver": "AE",
        "start_date": FRIDAY - 4 * WEEK,
        "opted_out": True,
        "opt_out_signed": FRIDAY,
    }
    employ(desk, employer, details=details, salary=26_000_00, **rate)
    (line,) = lines_of(desk, new_paydays.start_from_usual_pay(desk, employer, day))
    assert (line.kiwisaver_employee, line.kiwisaver_employer_net + line.esct) == (deducted, deducted)


def test_a_leavers_yearly_income_is_asked_for_in_its_own_column(desk, employer):
    employ(desk, employer, details={"finish_date": FRIDAY - timedelta(1)}, salary=78_000_00)
    draft = blank(desk, employer)
    line = type_in(draft, name="Sample Person 1", extra_pay="1000")
    messages = dict(said(desk, draft.stored))
    assert f"“{fields_of(PayLine)['annualised_income'].title}”" in messages["paye"]
    assert "PAYE waits for this" in messages["annualised_income"]
    type_in(draft, line, annualised_income="78000")
    assert said(desk, draft.stored) == []


def test_the_payday_after_a_nil_week_is_offered_with_its_own_period(desk, employer):
    weeks_paid(desk, employer, 1)
    as_filed(desk, new_paydays.start_blank(desk, employer, FRIDAY, nil=True))
    started = new_paydays.start_next(desk, employer)
    (line,) = lines_of(desk, started)
    assert (started.day, line.period_start, line.gross) == (FRIDAY + WEEK, FRIDAY, 500_00)
