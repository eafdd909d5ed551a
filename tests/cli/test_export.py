import csv
import json

import pytest

from payday_desktop.workflows.submission import filing, returns
from tests.support.history import filed_payday, pdf_pages
from tests.support.office import draft_payday, ird_number, pay_line


@pytest.fixture
def export(payday_command, tmp_path):
    return lambda return_id, file_format, *more: payday_command(
        "export", return_id, "--format", file_format, "--output", tmp_path / f"out.{file_format}", *more
    )


def test_csv(desk, employer, export, tmp_path):
    result = export(draft_payday(desk, employer).id, "csv", "--json")
    assert json.loads(result.stdout) == {"output": str(tmp_path / "out.csv"), "format": "csv"}
    first, _ = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert (first["Payday"], first["IRD number"], first["Gross"]) == ("2026-12-18", ird_number(1), "500.00")


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_exported_payday_can_be_read_back(desk, employer, export, payday_command, tmp_path, file_format):
    lines = [pay_line(name="=Tāmati <b>", hours=37_50, kiwisaver_employee=17_50), pay_line(2)]
    export(draft_payday(desk, employer, lines).id, file_format)
    (read,) = json.loads(payday_command("read", tmp_path / f"out.{file_format}", "--json").stdout)["paydays"]
    assert read["pay_date"] == "2026-12-18"
    assert [(each["name"], each["gross"], each["kiwisaver_employee"]) for each in read["lines"]] == [
        ("=Tāmati <b>", "500.00", "17.50"),
        ("Sample Person 2", "500.00", "0.00"),
    ]


def test_the_receipt_carries_the_key_the_gateway_gave(desk, employer, clerk, export, tmp_path):
    draft = draft_payday(desk, employer)
    assert export(draft.id, "pdf", "--report", "receipt").exit_code == 1
    (result,) = filing.file(desk, [draft.id], clerk).results
    assert export(draft.id, "pdf", "--report", "receipt").exit_code == 0
    assert f"Submission key {result.stored.submission_key}" in pdf_pages(tmp_path / "out.pdf")[0]


def test_payslips_are_pdf_only(desk, employer, export, tmp_path):
    draft = draft_payday(desk, employer, 3)
    assert export(draft.id, "csv", "--report", "payslips").exit_code == 2
    assert export(draft.id, "pdf", "--report", "payslips").exit_code == 0
    assert len(pdf_pages(tmp_path / "out.pdf")) == 3


def test_myir_closes_the_gateway_and_doubts_a_repeat(desk, employer, export, tmp_path):
    filed_payday(desk, employer)
    twin = draft_payday(desk, employer)
    refused = export(twin.id, "myir")
    assert (refused.exit_code, "--checked" in refused.stderr) == (1, True)
    assert export(twin.id, "myir", "--checked").exit_code == 0
    assert (tmp_path / "out.myir").read_bytes().startswith(b"HEI2")
    assert returns.get(desk, twin.id).state == "exported"


def test_an_unknown_id_is_explained(employer, export):
    result = export(99, "pdf", "--json")
    assert (result.exit_code, "99" in json.loads(result.stdout)["error"]) == (1, True)


def test_a_years_report(desk, employer, payday_command, tmp_path):
    filed_payday(desk, employer)
    payday_command("report", "to-pay", "--year", 2027, "--format", "csv", "--output", tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[
        1
    ] == "2026-12-31,2027-01-20,150.50,150.50,EMP 31122026,049091850,03-0049-0001100-27"


def test_myir_says_which_names_it_had_to_change(desk, employer, export):
    result = export(draft_payday(desk, employer, [pay_line(name="Tāmati Sample")]).id, "myir")
    assert "Tāmati Sample" in result.stderr
    assert "Tamati Sample" in result.stderr
