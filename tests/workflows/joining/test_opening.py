from datetime import date, timedelta

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.returns import Route
from payday_desktop.files.reports.document import Note, ReportTable
from payday_desktop.store import employers, revisions
from payday_desktop.workflows.imports import employee_import
from payday_desktop.workflows.joining import opening, totals
from payday_desktop.workflows.joining.earlier_system import InDoubt
from payday_desktop.workflows.pay import payslips
from payday_desktop.workflows.reporting import reports, today
from tests.support.joining import PAY_ITEMS, balance, filed_earlier
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday, file_one, ird_number

APRIL, AS_AT = date(2026, 4, 1), date(2026, 12, 11)
TAMA = "112300414"


def filed_here(desk, employer, day):
    stored = draft_payday(desk, employer, day=day)
    revisions.mark_filed(desk.store, stored.latest.id, Route.MYIR, desk.clock.now(), "")
    return stored


def store_text(desk, employer, path, text, as_at=AS_AT, **options):
    path.write_text(text, encoding="utf-8")
    opening.store_file(desk, employer, as_at, opening.read(desk, employer, path), **options)
    return {each.ird_number: each for each in opening.latest(desk, employer)[1]}


@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.booleans(), min_size=1, max_size=4), st.integers(0, 4))
def test_each_pay_counts_once_however_balances_and_paydays_overlap(desk, earlier, weeks_in_balance):
    employer, first = add_employer(desk, "practice"), date(2026, 11, 20)
    for week, is_earlier in enumerate(earlier):
        day = first + timedelta(weeks=week)
        filed_earlier(desk, employer, a_payday(day=day)) if is_earlier else filed_here(desk, employer, day)
    as_at, inside = first + timedelta(weeks=weeks_in_balance - 1), min(weeks_in_balance, len(earlier))
    opening.save(desk, employer, as_at, [balance(gross=10_000_00 + inside * 500_00)])

    year = reports.earnings_by_person(desk, employer.id, APRIL, FRIDAY)
    assert year[ird_number(1)].totals["gross"] == 10_000_00 + len(earlier) * 500_00
    assert year[ird_number(2)].totals["gross"] == len(earlier) * 500_00
    assert sum(each.owed for each in today.today(desk, employer).payments) == len(earlier) * 2 * 75_25
    employers.remove(desk.store, employer.id)


def year_on_payslips(desk, stored):
    return [
        (
            next(
                row[2]
                for each in section.blocks
                if isinstance(each, ReportTable)
                for row in each.rows
                if row[0] == "Gross"
            ),
            next(each.text for each in section.blocks if isinstance(each, Note)),
        )
        for section in payslips.payslips(desk, stored.id).sections
    ]


def test_a_payslip_has_the_balance_or_says_from_when_it_counts(desk, employer):
    opening.save(desk, employer, AS_AT, [balance(gross=18_500_00, paye=2_784_25)])
    earlier = filed_earlier(desk, employer, a_payday(day=AS_AT))
    counts_from = "The total counts from 11 Dec 2026. Any pay before that is not held here."
    assert year_on_payslips(desk, draft_payday(desk, employer)) == [
        (19_000_00, "The year to date includes the opening balance as at 11 Dec 2026."),
        (1_000_00, counts_from),
    ]
    assert year_on_payslips(desk, earlier) == [(500_00, counts_from)] * 2


def test_every_total_that_lacks_part_of_its_period_says_so(desk, employer):
    def notes(report):
        document = report(desk, employer, reports.TaxYear(APRIL))
        return " ".join(each.text for each in document.sections[0].blocks if isinstance(each, Note))

    filed_here(desk, employer, FRIDAY)
    for report in (reports.to_pay, reports.year_to_date, reports.by_month):
        assert "counts from 18 Dec 2026" in notes(report)
    opening.save(desk, employer, date(2026, 10, 30), [balance(gross=15_500_00)])
    assert "No payday is held between 30 Oct 2026 and 18 Dec 2026" in notes(reports.year_to_date)
    assert "1 person has no opening balance" in notes(reports.year_to_date)

    def december():
        return totals.coverage(desk, employer).lacking(date(2026, 12, 1), date(2026, 12, 31))

    assert "counts from 18 Dec 2026" in december()
    for day, lacking in ((date(2026, 11, 27), True), (date(2026, 12, 4), True), (AS_AT, False)):
        filed_earlier(desk, employer, a_payday(day=day))
        assert bool(december()) is lacking
    assert totals.coverage(desk, employer).lacking(date(2027, 4, 1), date(2028, 3, 31)) == ""


def test_a_payday_inside_the_balances_is_held(desk, employer, clerk):
    opening.save(desk, employer, AS_AT, [balance(gross=18_500_00)])
    result = file_one(desk, draft_payday(desk, employer, day=AS_AT), clerk)
    assert result.held and "opening balances hold all pay up to 11 Dec 2026" in result.message
    assert file_one(desk, draft_payday(desk, employer), clerk).filed


@pytest.mark.parametrize(
    "text",
    [
        'Employee,IRD,YTD Gross,PAYE YTD,SL year to date\nTama Sample,112-300-414,"$44,400.00",8561.43,-\n',
        "Name,Gross,PAYE,Gross YTD,PAYE YTD\nTama Sample,1200,231.39,44400,8561.43\n",
        ",This pay,,Year to date,\nName,Gross,PAYE,Gross,PAYE\nTama Sample,1200,231.39,44400,8561.43\n",
        "Year to date\n\nSurname;First name;Gross;PAYE\nSample;Tama;44400;-8561.43\nTotal;;44400;-8561.43\n",
        "Employee number,Gross,PAYE,Withholding tax,Net pay\nE1,44400,8000,561.43,35838.57\nE2,0,0,0,0\n",
    ],
)
def test_reports_as_payroll_systems_write_them(desk, employer, tmp_path, text):
    employee_import.store(desk, employer, employee_import.read(desk, PAY_ITEMS / "staff.csv"), starters=False)
    ((number, found),) = store_text(desk, employer, tmp_path / "year.csv", text).items()
    assert (number, found.name, found.gross, found.paye) == (TAMA, "Tama Sample", 44_400_00, 8_561_43)


@pytest.mark.parametrize(
    ("rows", "kind", "message"),
    [
        (f"\nTama Sample,{TAMA},lots,1", Problem, "Row 2, Tama Sample, Gross"),
        (f"\nTama Sample,{TAMA},100,200", Problem, "more than this gross"),
        ("\nTama Sample,112300415,100,10", Problem, "check digit"),
        ("\nSomebody Else,,100,10", Problem, "Row 2, Somebody Else, IRD number"),
        ("", Problem, "nobody's pay"),
        (f"\nSophie Example,{TAMA},100,10", InDoubt, "Check whose it is"),
        (f"\nTama Sample,{ird_number(5)},100,10", InDoubt, "another IRD number for Tama Sample"),
        (f"\nTama Sample,{TAMA},100,10\nTama Sample,{TAMA},200,20", InDoubt, "on row 2 as well"),
        (f"\nTama Sample,{TAMA},100,10\nTotal,,300,10", InDoubt, "300"),
        (f",Loan repaid\nTama Sample,{TAMA},100,10,5", InDoubt, "“Loan repaid” is left out"),
    ],
)
def test_a_doubtful_file_stores_nothing(desk, employer, tmp_path, rows, kind, message):
    employee_import.store(desk, employer, employee_import.read(desk, PAY_ITEMS / "staff.csv"), starters=False)
    with pytest.raises(Problem, match=message) as raised:
        store_text(desk, employer, tmp_path / "year.csv", f"Name,IRD number,Gross,PAYE{rows}\n")
    assert (type(raised.value), opening.latest(desk, employer)) == (kind, (None, []))


def test_a_second_file_never_adds_to_the_first(desk, employer, tmp_path):
    def store(n, gross, *as_at, **options):
        text = f"Name,IRD number,Gross\nSample Person {n},{ird_number(n)},{gross}\n"
        return [
            each.gross
            for each in store_text(desk, employer, tmp_path / "a.csv", text, *as_at, **options).values()
        ]

    assert [store(1, 100), store(1, 150), store(2, 70)] == [[100_00], [150_00], [150_00, 70_00]]
    with pytest.raises(InDoubt, match="would be removed"):
        store(1, 200, FRIDAY)
    assert store(1, 200, FRIDAY, anyway=True) == [200_00]
    with pytest.raises(Problem, match="still to come"):
        store(1, 200, FRIDAY + timedelta(1), anyway=True)


def test_balances_dated_after_our_own_first_payday_are_asked_about(desk, employer):
    filed_here(desk, employer, AS_AT)
    assert list(opening.doubts(desk, employer, AS_AT - timedelta(1), [balance(gross=100_00)])) == []
    one, other = opening.doubts(desk, employer, AS_AT, [balance(gross=100_00)])
    assert "The paydays here start on 11 Dec 2026" in one and "more than Sample Person 1's balance" in other
