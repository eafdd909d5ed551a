"""A file of items whose deductions are worked out, beside the paydays that are stored already."""

from datetime import date, timedelta

import pytest

from payday_desktop.domain.pay.items import PayItem
from tests.support.office import FRIDAY, ird_number
from tests.support.payroll import employ

STAFF = """\
First name,Last name,IRD number,Tax code,Start date,Finish date,Frequency,Hourly rate,Salary,Child support
Tama,Sample,112300414,M,03/02/2023,,Weekly,36,,80
Sophie,Example,112300821,M,03/02/2023,,Weekly,,78000,
Jack,Specimen,112301232,M,03/02/2023,11/12/2026,Weekly,30,,
"""
WEEK = "Tama Sample,Ordinary,40,,"


@pytest.fixture
def sheet(run, employer, tmp_path):
    """Gives the arguments for a file of these rows."""
    (path := tmp_path / "file.csv").write_text(STAFF)
    run("employees", "import", path, "--known")

    def sheet(*rows, day: date = FRIDAY):
        path.write_text("\n".join(["Name,Pay item,Hours,Rate,Amount", *rows]))
        start, end = day - timedelta(11), day - timedelta(5)
        return path, "--pay-date", day, "--period-start", start, "--period-end", end

    return sheet


def figures(run, payday):
    (line,) = run("show", payday["id"])["paydays"][0]["lines"]
    return line["paye"], line["child_support"]


@pytest.mark.parametrize("filed", [False, True])
@pytest.mark.parametrize(("bonus", "paye"), [(1100, "656.84"), (3000, "1260.09")])
def test_a_corrected_payday_is_no_part_of_its_own_yearly_income(run, sheet, filed, bonus, paye):
    """$1,440 a week has PAYE of $307.59, and leaves each bonus in the 30% band."""
    for weeks in (3, 2, 1):
        run("import", *sheet(WEEK, day=FRIDAY - timedelta(weeks=weeks)))
    (payday,) = run("import", *sheet(WEEK, "Tama Sample,Bonus,,,1000"))["paydays"]
    assert run("import", *sheet(WEEK, "Tama Sample,Bonus,,,1000"))["paydays"][0]["id"] == payday["id"]
    corrected = sheet(WEEK, f"Tama Sample,Bonus,,,{bonus}")
    if filed:
        run("file", payday["id"])
        run("amend", payday["id"], *corrected, "--reason", "KEY", "--details", "Bonus")
    else:
        run("import", *corrected, "--replace")
    assert figures(run, payday) == (paye, "80.00")


@pytest.mark.parametrize(("row", "gross"), [("Ordinary,10,,", "324.00"), ("Ordinary,,,400", "400.00")])
def test_usual_items_join_an_imported_pay_once(run, desk, employer, sheet, row, gross):
    usual = (PayItem(kind="casual_holiday_pay"), PayItem(kind="deduction", amount=5_00))
    employ(desk, employer, 1, hourly_rate=30_0000, usual_items=usual)
    for text, options, wanted in (("Ordinary,11,,", (), "356.40"), (row, ("--replace",), gross)):
        path, *dates = sheet()
        path.write_text(f"IRD number,Pay item,Hours,Rate,Amount\n{ird_number(1)},{text}")
        (payday,) = run("import", path, *dates, *options)["paydays"]
        (line,) = run("show", payday["id"])["paydays"][0]["lines"]
        assert (line["gross"], line["other_deductions"]) == (wanted, "5.00")


def test_a_top_up_on_the_same_day_is_taxed_on_the_periods_total(run, sheet):
    run("import", *sheet(WEEK))
    (top_up,) = run("import", *sheet("Tama Sample,Overtime,1,54,"))["paydays"]
    assert figures(run, top_up) == ("17.14", "0.00")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (
            ["Sophie Example,Salary,,,", "Sophie Example,Annual leave,16,37.50,"],
            "on top of their whole salary",
        ),
        ([WEEK, "Tama Sample,Final holiday pay,,,4000"], "Enter their finish date"),
        (["Jack Specimen,Ordinary,32,,", "Jack Specimen,Holiday pay,20,,"], "paid out rather than taken"),
    ],
)
def test_leave_that_may_be_doubled_or_wrongly_taxed_is_a_query(run, sheet, rows, cause):
    (payday,) = run("import", *sheet(*rows))["paydays"]
    assert any(cause in each["message"] and each.get("holds") for each in payday["findings"])
