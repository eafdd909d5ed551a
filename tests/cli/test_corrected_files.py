import pytest

from payday_desktop.workflows.submission import remedies, returns
from tests.support.office import ird_number, pay_line
from tests.support.sheets import write_csv, write_hei2

REASON = ("--reason", "KEY", "--details", "Payroll was run again")
PERIOD = ("--period-start", "11/12/2026", "--period-end", "17/12/2026")
pytestmark = pytest.mark.usefixtures("employer")

CORRECTED = [pay_line(1), pay_line(2), pay_line(3, gross=500_10)]


def register(path, title, gross):
    headings = ["Name", "IRD", "Tax code", "Gross", "PAYE"]
    return write_csv(path, [[title], headings, ["Sample", ird_number(1), "M", gross, 75.25]])


def test_replace_keeps_one_draft_and_leaves_a_filed_payday_to_amend(run, tmp_path):
    first = write_hei2(tmp_path / "pay.csv", 3)
    run("import", first, "--replace")
    for _ in range(2):
        run("import", write_hei2(tmp_path / "again.csv", CORRECTED), "--replace")
    assert [(each["id"], each["gross"]) for each in run("file", "--all")["paydays"]] == [(1, "1500.10")]
    assert "payday amend 1" in run("import", first, "--replace", code=1)["error"]


def test_a_corrected_file_is_not_filed_beside_the_first(run, gateway, tmp_path):
    run("import", write_hei2(tmp_path / "pay.csv", 3))
    run("file", "--all")
    run("import", write_hei2(tmp_path / "pay.csv", CORRECTED))
    assert "payday amend" in run("file", "--all", code=1)["paydays"][0]["message"]
    assert len(gateway.returns()) == 1


def test_amend_takes_the_options_of_import_and_refuses_another_paydays_file(run, gateway, tmp_path):
    path = tmp_path / "pay.csv"
    run("import", register(path, "Pay date: 18/12/2026", 500), *PERIOD)
    run("file", "--all")
    refused = run("amend", 1, register(path, "Pay date: 25/12/2026", 600), *REASON, *PERIOD, code=1)
    assert "another date" in refused["error"] and not gateway.returns()[0].amendments
    (amended,) = run("amend", 1, register(path, "Register", 700), *REASON, *PERIOD)["paydays"]
    assert amended["gross"] == "700.00"


@pytest.mark.parametrize("way", ["replace", "amend", "amend instead"])
def test_a_corrected_gross_is_not_taxed_as_a_top_up_of_the_pay_it_corrects(run, desk, clerk, tmp_path, way):
    def gross_only(gross):
        rows = [["Name", "IRD", "Tax code", "Gross"], ["Sample", ird_number(1), "M", gross]]
        return write_csv(tmp_path / "pay.csv", rows), "--pay-date", "18/12/2026", "--frequency", "WK", *PERIOD

    run("import", *gross_only(500))
    if way == "replace":
        run("import", *gross_only(600), "--replace")
    else:
        run("file", "--all")
    if way == "amend":
        run("amend", 1, *gross_only(600), *REASON)
    if way == "amend instead":
        run("import", *gross_only(600))
        remedies.amend_instead(desk, 2, returns.get(desk, 1).uid, clerk)
    # $600 a week on code M: $84.00 of tax and $10.50 of levy.
    assert returns.get(desk, 1).latest.totals["paye"] == 94_50
