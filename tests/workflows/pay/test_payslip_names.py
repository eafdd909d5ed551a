from datetime import date
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.workflows.pay import payslip_names, payslips
from payday_desktop.workflows.reporting import reports
from tests.support.history import pdf_pages
from tests.support.office import add_employer, draft_payday, pay_line

LONG = "Sample Te Whakaaro-Ōtāhuhu " * 4


def test_a_name_is_the_date_the_person_and_the_employer(desk, gateway, tmp_path):
    employer = add_employer(desk, gateway.url, name="Sample A/B Ltd.")
    stored = draft_payday(desk, employer, [pay_line(name="Tāne Sample")])
    document = payslips.payslips(desk, stored.id)
    payslips.save_each(document, tmp_path)
    assert [each.name for each in tmp_path.glob("*.pdf")] == ["2026-12-18 Tāne Sample, Sample A B Ltd.pdf"]
    assert reports.suggested_name(document, reports.Format.PDF) == "2026-12-18 Payslips, Sample A B Ltd.pdf"


def test_names_sort_by_payday():
    days = [date(2026, 4, 30), date(2026, 12, 2), date(2026, 12, 18), date(2027, 1, 1)]
    stems = [payslip_names.stem(day, name, "Sample") for day, name in zip(days, "DCBA", strict=True)]
    assert sorted(stems) == stems


def test_long_names_in_a_deep_folder_fit_windows_and_stay_apart(desk, gateway, tmp_path):
    employer = add_employer(desk, gateway.url, name=LONG.strip())
    lines = [pay_line(n, name=f"{LONG}{end}") for n, end in enumerate(("One", "Two"), 1)]
    (folder := tmp_path / ("x" * (215 - len(str(tmp_path))))).mkdir()
    payslips.save_each(payslips.payslips(desk, draft_payday(desk, employer, lines).id), folder)
    saved = list(folder.iterdir())
    assert len({" ".join(pdf_pages(path)) for path in saved}) == 2
    assert all(len(f"{path}.partial") < 260 and path.name.startswith("2026-12-18 Sample") for path in saved)


@given(st.lists(st.text("aA (2)./:\\", max_size=60), max_size=8), st.integers(1, 220))
def test_any_names_give_different_files_inside_the_folder(people, depth):
    folder = Path(Path.cwd().anchor, "x" * depth)
    stems = [payslip_names.stem(date(2026, 12, 18), person, "") for person in people * 2]
    paths = list(payslip_names.paths(folder, stems))
    assert len({path.name.casefold() for path in paths}) == len(stems)
    assert all(path.parent == folder and len(f"{path}.partial") < 260 for path in paths)
