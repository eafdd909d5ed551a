import json
from decimal import Decimal

import pytest

from payday_desktop.domain.values.clock import Clock
from tests.support.office import EMPLOYER_IRD, add_employer
from tests.support.sheets import HEADINGS, ROWS, write_csv, write_hei2
from tests.support.staff import sent


@pytest.fixture
def run(payday_command):
    def run(*arguments, code=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == code, result.output
        return json.loads(result.stdout)

    return run


def test_read_needs_no_employer_and_stores_nothing(run, tmp_path):
    (payday,) = run(
        "read", write_csv(tmp_path / "pay.csv", [HEADINGS, ROWS[0], [*ROWS[1][:7], "-5", "lots"]])
    )["paydays"]
    wanted = {
        "ird_number": "049091850",
        "name": "Tāne Sample",
        "tax_code": "MSL",
        "period_end": "2026-12-17",
        "gross": "1234.50",
    }
    assert payday["pay_date"] == "2026-12-18" and wanted.items() <= payday["lines"][0].items()
    errors = {(each["row"], each["field"]) for each in payday["findings"] if each["severity"] == "error"}
    assert errors == {(3, "gross"), (3, "paye")}
    assert not (tmp_path / "data").exists()


def test_read_prints_a_summary(payday_command, tmp_path):
    result = payday_command("read", write_hei2(tmp_path / "pay.csv"))
    assert result.stdout == "Payday 18 Dec 2026: 2 lines, gross $1,000.00, PAYE $150.50\n"


def test_options_supply_what_the_file_lacks(run, desk, tmp_path):
    add_employer(desk, "practice")
    path = write_csv(
        tmp_path / "pay.csv",
        [["Name", "IRD", "Tax code", "Putea", "PAYE"], ["Sample", EMPLOYER_IRD, "M", 500, 75.25]],
    )
    assert "No pay was found" in run("import", path, code=1)["error"]
    assert "not a field" in run("import", path, "--column", "D=wealth", code=1)["error"]
    assert "--pay-date" in run("import", path, "--column", "putea=gross", code=1)["error"]
    dates = ["--pay-date", "18/12/2026", "--period-start", "2026-12-11", "--period-end", "17 Dec 2026"]
    (payday,) = run("import", path, "--column", "D=Gross", *dates, "--frequency", "weekly")["paydays"]
    assert (payday["pay_date"], payday["state"], payday["gross"], payday["findings"]) == (
        "2026-12-18",
        "draft",
        "500.00",
        [],
    )


def test_a_draft_with_errors_is_stored_and_a_second_import_adds_nothing(run, desk, tmp_path):
    add_employer(desk, "practice")
    path = write_csv(tmp_path / "pay.csv", [HEADINGS, [*ROWS[1][:7], "lots", 1]])
    assert run("import", path)["paydays"][0]["findings"][0]["row"] == 2
    assert "already imported" in run("import", path)["remarks"][-1]
    assert len(run("list")["paydays"]) == 1


def test_files_go_to_their_employers_unless_one_is_named(run, desk, tmp_path):
    add_employer(desk, "practice")
    add_employer(desk, "practice", ird="136410132", name="Other Works")
    paths = write_hei2(tmp_path / "a.csv"), write_hei2(tmp_path / "b.csv", ird="136410132")
    assert "b.csv is for Other Works" in run("import", *paths, "--employer", EMPLOYER_IRD, code=1)["error"]
    assert run("list")["paydays"] == []
    assert [each["employer"] for each in run("import", *paths)["paydays"]] == [EMPLOYER_IRD, "136410132"]
    assert "--employer" in run("import", write_csv(tmp_path / "c.csv", [HEADINGS, *ROWS]), code=1)["error"]


def test_an_unreadable_file_and_wrong_usage(run, payday_command, tmp_path):
    assert "gone.csv: There is no such file" in run("read", tmp_path / "gone.csv", code=1)["error"]
    assert payday_command("read", "pay.csv", "--pay-date", "soon").exit_code == 2


def test_irs_casebook_is_imported_and_filed_once(run, desk, gateway, clock, ir):
    clock.moment = Clock().now()
    path = ir / "upload-files/casebook-upload-july-2024.csv"
    add_employer(desk, gateway.url)
    refusal = run("import", path, code=1)["error"]
    assert "048-125-352" in refusal and "not for Sample Works" in refusal
    add_employer(desk, gateway.url, ird="048125352", name="Casebook")

    paydays = run("import", path)["paydays"]
    assert (len(paydays), sum(each["line_count"] for each in paydays)) == (34, 308)
    assert sum(Decimal(each["gross"]) for each in paydays) == Decimal("656802.33")
    errors = [
        (each["id"], f["row"]) for each in paydays for f in each["findings"] if f["severity"] == "error"
    ]
    assert [row for _, row in errors] == [190, 305]

    run("file", "--all", "--anyway", code=1)
    listed = run("list")["paydays"]
    filed = [each for each in listed if each["state"] == "filed"]
    assert len(filed) == len({each["submission_key"] for each in filed if each["ir_status"]}) == 32
    assert {each["id"] for each in listed if each["state"] == "draft"} == set(dict(errors))
    assert sent(gateway) == ["File"] * 32

    assert "34 paydays were already imported" in run("import", path)["remarks"][-1]
    assert run("list")["paydays"] == listed


def test_an_import_remembers_the_columns_it_was_given(run, desk, tmp_path):
    add_employer(desk, "practice")
    path = write_csv(tmp_path / "pay.csv", [[*HEADINGS[:7], "Putea", "PAYE"], *ROWS])
    run("read", path, "--column", "Putea=gross")
    assert "No pay was found" in run("read", path, code=1)["error"]
    run("import", path, "--column", "Putea=gross")
    assert run("read", path)["paydays"][0]["gross"] == "1734.50"
