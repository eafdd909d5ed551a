from datetime import date

import pytest

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.files.reports.document import Chart, ReportTable
from payday_desktop.store import revisions
from payday_desktop.workflows.pay.payslips import payslips
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.reporting.reports import Format, TaxYear
from payday_desktop.workflows.reporting.return_reports import receipt, summary
from payday_desktop.workflows.submission import returns
from tests.support.history import WEEK, as_filed, draft_amendment, filed_payday, pdf_pages, reverse
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number, pay_line

YEAR = TaxYear(date(2026, 4, 1))


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


@pytest.fixture
def pages(tmp_path):
    def read(document):
        reports.save(document, Format.PDF, tmp_path / "report.pdf")
        return pdf_pages(tmp_path / "report.pdf")

    return read


@pytest.fixture
def year(desk, employer):
    """Only $600 in April and two lots of $500 in November count."""
    filed_payday(desk, employer, day=date(2026, 3, 31))
    amended = [pay_line(gross=600_00, paye=90_00, student_loan=10_00, donation_credit=5_00)]
    as_filed(desk, draft_amendment(desk, filed_payday(desk, employer, day=date(2026, 4, 1)), amended))
    reverse(desk, filed_payday(desk, employer, day=date(2026, 5, 1)))
    undone = filed_payday(desk, employer, day=date(2026, 6, 5))
    revisions.set_status(desk.store, undone.id, "Reversed by IR", desk.clock.now())
    renamed = [pay_line(name="Sample Married"), pay_line(2)]
    draft_amendment(desk, filed_payday(desk, employer, renamed, date(2026, 11, 6)), 9)
    draft_payday(desk, employer, 1, date(2026, 11, 20))
    filed_payday(desk, add_employer(desk, "practice", ird=ird_number(50)))


def rows(table, *headings):
    places = [[column.heading for column in table.columns].index(each) for each in headings]
    return [tuple(row[n] for n in places) for row in table.rows]


def test_to_pay(desk, employer, year):
    table = reports.to_pay(desk, employer, YEAR).table
    assert rows(table, "Pay by", "Donation credit", "To pay IR", "Not filed yet") == [
        (date(2026, 5, 20), -5_00, 95_00, 0),
        (date(2026, 6, 22), 0, 0, 0),
        (date(2026, 12, 21), 0, 150_50, 75_25),
    ]
    assert all(sum(row[2:-5]) == row[-5] for row in table.rows)


def test_a_large_employer_pays_each_half_month(desk):
    large = add_employer(desk, "practice", large=True)
    for day in (15, 16):
        filed_payday(desk, large, day=date(2026, 12, day))
    assert rows(reports.to_pay(desk, large, YEAR).table, "Pay by") == [
        (date(2026, 12, 21),),
        (date(2027, 1, 15),),
    ]


def test_year_to_date(desk, employer, year, pages):
    document = reports.year_to_date(desk, employer, YEAR)
    assert rows(document.table, "Name", "Gross", "PAYE") == [
        ("Sample Married", 1100_00, 165_25),
        ("Sample Person 2", 500_00, 75_25),
    ]
    assert "Total $1,600.00" in pages(document)[0]
    assert "1 payday is left out" in pages(document)[0]


def test_people_without_ird_numbers_are_kept_apart(desk, employer):
    filed_payday(desk, employer, [pay_line(n, ird_number="000000000", tax_code="ND") for n in (1, 2)])
    assert len(reports.year_to_date(desk, employer, YEAR).table.rows) == 2


def test_by_month(desk, employer, year, pages):
    document = reports.by_month(desk, employer, YEAR)
    (chart,) = (block for block in document.blocks if isinstance(block, Chart))
    assert [bar for bar in chart.bars if any(bar[1:])] == [("Apr", 600_00, 95_00), ("Nov", 1000_00, 150_50)]
    assert "Nov 2026 $1,000.00 $150.50" in pages(document)[0]
    assert [each.start.year for each in reports.tax_years(desk, employer)] == [2026, 2025]


@pytest.mark.parametrize("make", [reports.to_pay, reports.year_to_date, reports.by_month])
@pytest.mark.parametrize("file_format", Format)
def test_an_empty_year_still_saves(desk, employer, tmp_path, make, file_format):
    reports.save(make(desk, employer, YEAR), file_format, tmp_path / "empty")
    assert (tmp_path / "empty").stat().st_size


def test_a_receipt_gives_the_history_and_names_nobody(desk, employer, pages):
    draft = draft_payday(desk, employer)
    with pytest.raises(Problem, match="not been filed"):
        receipt(desk, draft.id)
    as_filed(desk, draft_amendment(desk, as_filed(desk, draft), 3))
    (page,) = pages(receipt(desk, draft.id))
    for expected in ("Submission key 1001", "Gross $1,500.00", "Hours were mistyped", "Practice only"):
        assert expected in page
    assert "Sample Person" not in page


def test_a_summary_shows_what_ir_has(desk, employer, pages):
    stored = filed_payday(desk, employer)
    draft_amendment(desk, stored, 3)
    assert len(summary(desk, stored.id).table.rows) == 2
    assert "correction is under way" in pages(summary(desk, stored.id))[0]
    reverse(desk, stored)
    assert summary(desk, stored.id).table.rows == []
    assert "was reversed" in pages(summary(desk, stored.id))[0]


def test_a_mistyped_amount_is_shown_as_typed_and_stops_payslips(desk, employer, pages):
    stored = draft_payday(desk, employer, [pay_line().typed("gross", "5oo")])
    assert "5oo" in pages(summary(desk, stored.id))[0]
    with pytest.raises(Problem, match="Sample Person 1, Gross"):
        payslips(desk, stored.id)


@pytest.mark.parametrize("key", OTHER_FORMS)
def test_every_form_has_a_summary_and_a_receipt(desk, employer, pages, tmp_path, key):
    form = form_named(key)
    lines = [form.line_type().typed(form.name_field, "Sample Holder")] if form.name_field else []
    header = form.header_type(**{form.day_field: date(2026, 11, 30)})
    stored = as_filed(desk, returns.create(desk, employer, form, Contents(header, lines)))
    document = summary(desk, stored.id)
    label = form.figures(stored.filed.header, stored.filed.totals)[0][0]
    assert label in " ".join(pages(document))
    assert stored.title in pages(receipt(desk, stored.id))[0]
    reports.save(document, Format.XLSX, tmp_path / "form.xlsx")
    reports.save(document, Format.CSV, tmp_path / "form.csv")
    assert ("Sample Holder" if lines else label) in (tmp_path / "form.csv").read_text("utf-8-sig")


def test_each_person_has_one_payslip_that_adds_up(desk, employer, pages):
    filed_payday(desk, employer, day=FRIDAY - WEEK)
    lines = [
        pay_line(kiwisaver_employee=17_50, kiwisaver_employer_net=14_53, donation=9_00, donation_credit=2_99),
        pay_line(2),
        pay_line(tax_code="S", gross=100_00, paye=19_25),
    ]
    stored = draft_payday(desk, employer, lines)
    filed_payday(desk, employer, day=FRIDAY + WEEK)
    drafted = payslips(desk, stored.id)
    as_filed(desk, stored)
    assert payslips(desk, stored.id) == drafted
    pay = next(block for block in drafted.sections[0].blocks if isinstance(block, ReportTable))
    net = lines[0].net_pay + lines[2].net_pay
    assert pay.total() == ("Net pay", net, net + 424_75)
    first, second = pages(drafted)
    assert "Gross $600.00 $1,100.00" in first
    assert "Sample Person 2" in second
    assert "Sample Person 2" not in first


def test_a_failed_save_leaves_the_old_file(desk, employer, tmp_path):
    document, path = summary(desk, draft_payday(desk, employer).id), tmp_path / "out" / "report"
    with pytest.raises(Problem, match="could not be written"):
        reports.save(document, Format.CSV, path)
    path.parent.mkdir()
    with pytest.raises(Problem, match="folder"):
        reports.save(document, Format.CSV, path.parent)
    path.write_text("old")
    cancelled = Progress()
    cancelled.cancelled = True
    for file_format in Format:
        with pytest.raises(Cancelled):
            reports.save(document, file_format, path, cancelled)
    assert [(each.name, each.read_text()) for each in path.parent.iterdir()] == [("report", "old")]


def test_a_suggested_name_is_one_any_system_takes(desk):
    stored = draft_payday(desk, add_employer(desk, "practice", name='A/B: "C" Ltd.'))
    assert reports.suggested_name(summary(desk, stored.id), Format.PDF) == "Payday 18 Dec 2026, A B C Ltd.pdf"
