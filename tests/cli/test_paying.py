import json

import pytest

from payday_desktop.workflows.desk import Desk
from tests.support.history import pdf_pages
from tests.support.office import FRIDAY, ird_number, pay_line
from tests.support.paying import SOURCE, corrected, filed, paying_employer


@pytest.fixture
def run(payday_command, desk, monkeypatch):
    monkeypatch.setattr("payday_desktop.workflows.desk.Desk", lambda: Desk(clock=desk.clock))

    def run(*arguments, code=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == code, result.output
        return json.loads(result.stdout)

    return run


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
