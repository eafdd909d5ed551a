import csv
import json

from tests.support.joining import PAY_ITEMS
from tests.support.office import EMPLOYER_IRD

OLD = """Name,Payday,Period end,Gross,PAYE,KiwiSaver,Employer KiwiSaver,ESCT,Child support
Tama Sample,4/12/2026,29/11/2026,1200.00,231.39,42.00,29.40,12.60,85.00
Tama Sample,11/12/2026,6/12/2026,1200.00,231.39,42.00,29.40,12.60,85.00
"""


def test_joining_in_december(payday_command, gateway, tmp_path, clock, monkeypatch):
    monkeypatch.setattr("payday_desktop.domain.values.clock.Clock.now", lambda _: clock.now())

    def run(*arguments, code=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == code, result.output
        return json.loads(result.stdout)

    def report(name):
        run("report", name, "--format", "csv", "--output", path := tmp_path / "report.csv")
        return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))

    contact = "--contact-name Clerk --contact-phone 040000000 --contact-email clerk@example.com"
    cycle = "--pay-frequency weekly --cycle-payday 2026-12-18 --cycle-period-end 2026-12-13"
    run(
        "employer",
        "add",
        "--ird",
        EMPLOYER_IRD,
        "--name",
        "Sample",
        "--gateway",
        gateway.url,
        *f"{contact} {cycle}".split(),
    )
    run("employees", "import", PAY_ITEMS / "staff.csv", "--known")

    totals = ("import", PAY_ITEMS / "opening.csv", "--pay-date", "2026-12-11", "--period-end", "2026-12-06")
    assert "year-to-date totals" in run(*totals, "--already-filed", code=1)["error"]
    (mistake,) = run(*totals)["paydays"]
    assert any(each["holds"] and "year-to-date totals" in each["message"] for each in mistake["findings"])
    assert run("file", "--all", code=1)["paydays"][0]["state"] == "draft"
    run("discard", mistake["id"])

    (old := tmp_path / "old.csv").write_text(OLD)
    for _ in range(2):
        assert len(run("opening", PAY_ITEMS / "opening.csv", "--as-at", "2026-12-11")["balances"]) == 2
        run("import", old, "--already-filed")
    run("import", old)
    assert [(each["state"], each["already_filed"]) for each in run("list")["paydays"]] == [
        ("filed", True)
    ] * 2

    (new,) = run("new")["paydays"]
    (shown,) = run("show", new["id"])["paydays"]
    assert {(shown["pay_date"], each["period_start"], each["period_end"]) for each in shown["lines"]} == {
        ("2026-12-18", "2026-12-07", "2026-12-13")
    }
    run("discard", new["id"])
    (week := tmp_path / "week.csv").write_text(
        OLD.splitlines()[0] + "\n" + OLD.splitlines()[2].replace("11/12/2026,6/12", "18/12/2026,13/12")
    )
    run("import", week)
    assert [each["pay_date"] for each in run("file", "--all")["paydays"]] == ["2026-12-18"]
    assert run("refresh")["discrepancies"] == []

    year = {row["Name"]: row["Gross"] for row in report("year-to-date")}
    assert (year["Tama Sample"], year["Sophie Example"]) == ("45600.00", "32560.00")
    # Three paydays of 231.39 + 42.00 + 29.40 + 12.60 + 85.00.
    assert report("to-pay")[0]["To pay IR"] == "1201.17"
    assert "counts from 4 Dec 2026" in run("pay-ir")["remarks"][0]
