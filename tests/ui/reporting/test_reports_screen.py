from datetime import date

import pytest
from PySide6.QtPrintSupport import QPrintDialog

from payday_desktop.ui.widgets.report_painting import ChartView
from tests.support.history import filed_payday, pdf_pages
from tests.support.office import pay_line


@pytest.fixture
def clerk_at_reports(desk, employer, launch):
    filed_payday(desk, employer, [pay_line(name="<b>Tāmati</b>"), pay_line(2)])
    filed_payday(desk, employer, 1, date(2026, 3, 20))
    user = launch()
    user.go("reports")
    return user


def test_an_empty_year_says_what_to_do(user):
    user.go("reports")
    assert "Nothing filed in this tax year" in user.text()
    assert "Save as PDF" not in user.buttons()


def test_choosing_a_report_and_a_year_and_saving_it(clerk_at_reports, tmp_path):
    user, screen = clerk_at_reports, clerk_at_reports.screen
    user.press("Year to date")
    assert [row[0] for row in screen.table.rows.items] == ["<b>Tāmati</b>", "Sample Person 2", "Total"]
    screen.year.setCurrentIndex(1)
    screen.year.activated.emit(1)
    user.wait()
    user.picks(tmp_path / "year.csv")
    user.press("Save as CSV")
    _, only = (tmp_path / "year.csv").read_text("utf-8-sig").splitlines()
    assert only.startswith("Sample Person 1,")


def test_the_chart_speaks_its_figures(clerk_at_reports):
    clerk_at_reports.press("By month")
    chart = clerk_at_reports.screen.findChild(ChartView)
    assert "Dec: Gross $1,000.00, Deductions for IR $150.50" in chart.accessibleDescription()
    assert not chart.grab().isNull()


@pytest.mark.parametrize("report", ["Summary", "Payslips"])
def test_a_name_stays_text_on_screen_and_in_the_pdf(clerk_at_reports, tmp_path, report):
    user = clerk_at_reports
    user.press("Payslips and receipts")
    user.press(report)
    assert "<b>Tāmati</b>" in user.front.view.toPlainText()
    user.picks(tmp_path / "out.pdf")
    user.press("Save as PDF")
    assert "<b>Tāmati</b>" in pdf_pages(tmp_path / "out.pdf")[0]
    assert "Saved" in user.text()
    user.press("Close")


def test_printing_gives_each_payslip_its_page(clerk_at_reports, tmp_path, monkeypatch):
    def choose_print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", choose_print_to_file)
    for words in ("Payslips and receipts", "Payslips", "Print", "Close"):
        clerk_at_reports.press(words)
    first, second = pdf_pages(tmp_path / "printed.pdf")
    assert "$424.75" in first
    assert "Sample Person 2" in second
