import pytest

from tests.support.history import pdf_pages
from tests.support.office import FRIDAY, ird_number, pay_line
from tests.support.paying import SOURCE, corrected, filed, paying_employer


def test_a_payday_is_paid_out_and_a_correction_pays_the_difference(desk, run, tmp_path):
    stored = filed(desk, paying_employer(desk, bank_account=""))
    export = ("export", stored.id, "--output", tmp_path / "out", "--format")
    assert "--bank-account" in run(*export, "bank", code=1)["error"]
    run("employer", "edit", "--bank-account", SOURCE, "--net-wages-code", "804")
    assert run(*export, "bank", "--bank", "asb")["total"] == run(*export, "journal")["net_wages"] == "849.50"
    assert "paid twice" in run(*export, "bank", code=1)["error"]
    assert run(*export, "bank", "--anyway")["total"] == "849.50"

    corrected(desk, stored, [pay_line(1, gross=510_00), pay_line(2)])
    assert [each["owed"] for each in run("owed", stored.id)["people"]] == ["10.00", "0.00"]
    assert run(*export, "bank")["total"] == run(*export, "journal")["net_wages"] == "10.00"
    run(
        "export",
        stored.id,
        "--format",
        "pdf",
        "--report",
        "payslips",
        "--each",
        "--output",
        tmp_path / "slips",
    )
    marked = ["Corrected payslip" in pdf_pages(each)[0] for each in sorted((tmp_path / "slips").iterdir())]
    assert marked == [True, False]
    assert run("owed", stored.id)["to_do"] == []
    assert run("owed", stored.id, "--undo", "journal")["to_do"] == ["journal"]

    run("report", "statement", "--person", ird_number(1), "--format", "csv", "--output", tmp_path / "year")
    assert "18 Dec 2026,510.00,75.25,434.75" in (tmp_path / "year").read_text(encoding="utf-8")


def test_a_payment_to_ir_is_recorded_and_removed(desk, run):
    filed(desk, paying_employer(desk))
    (period,) = run("pay-ir", "--period", FRIDAY, "--paid", "100")["periods"]
    assert (period["owed"], period["code"]) == ("50.50", "EMP 31122026")
    assert run("pay-ir", "--remove", period["payments"][0]["id"])["periods"][0]["owed"] == "150.50"
    run("pay-ir", "--paid", "100", code=2)


@pytest.mark.parametrize(
    ("headings", "cells", "paid", "asked"),
    [
        ("Other deductions,Reimbursements", "23,1", "402.75", ""),
        ("Union fees", "-23", "401.75", ""),
        ("Deductions,Advance repayment,Mileage,Net pay", "98.25,23,31,401.75", "401.75", ""),
        ("Deductions,Net pay", "75.25,424.75", "424.75", ""),
        ("Gym,Net pay", "23,401.75", "424.75", "net pay as $401.75"),
        ("Advance repayment", "23", "424.75", "“Advance repayment” was not counted"),
    ],
)
def test_a_files_other_columns_reach_the_bank_or_are_asked_about(
    desk, run, tmp_path, headings, cells, paid, asked
):
    paying_employer(desk)
    (tmp_path / "pay.csv").write_text(
        f"Name,IRD number,Tax code,Pay date,Period start,Period end,Gross,PAYE,{headings}\n"
        f"{pay_line(1).name},{ird_number(1)},M,{FRIDAY},2026-12-07,2026-12-13,500,75.25,{cells}\n"
    )
    (payday,) = run("import", tmp_path / "pay.csv")["paydays"]
    # A deduction of no known kind could be one of IR's, so it holds the return too.
    unknown = ["--anyway"] if "Gym" in headings else []
    run("export", payday["id"], "--format", "myir", "--output", tmp_path / "upload", *unknown)
    assert run("record", payday["id"], "filed")["paydays"][0]["gross"] == "500.00"
    export = ("export", payday["id"], "--output", tmp_path / "out", "--format", "bank")
    if asked:
        assert asked in run(*export, code=1)["error"]
        export += ("--anyway",)
    assert run(*export)["total"] == paid


def test_a_net_pay_below_nil_is_no_overpayment_and_the_file_can_be_saved_again(desk, run, tmp_path):
    stored = filed(desk, paying_employer(desk), [pay_line(1), pay_line(2, slbor=450_00)])
    export = ("export", stored.id, "--output", tmp_path / "out", "--format", "bank")
    assert "Not paid, as their net pay is negative" in run(*export, code=1)["error"]
    assert run(*export, "--anyway")["total"] == run(*export, "--anyway")["total"] == "424.75"


def test_a_corrections_file_can_be_saved_again_though_someone_else_is_overpaid(desk, run, tmp_path):
    stored = filed(desk, paying_employer(desk))
    export = ("export", stored.id, "--output", tmp_path / "out", "--format", "bank", "--anyway")
    run(*export)
    corrected(desk, stored, [pay_line(1, gross=510_00), pay_line(2, gross=490_00)])
    assert run(*export)["total"] == run(*export)["total"] == "10.00"
    assert [each["owed"] for each in run("owed", stored.id)["people"]] == ["0.00", "-10.00"]
