"""A wrong date on the balances drops a payday from everyone's year, or counts it twice."""

from datetime import date

import pytest

from payday_desktop.workflows.joining import opening
from payday_desktop.workflows.joining.earlier_system import InDoubt
from payday_desktop.workflows.pay import statements
from payday_desktop.workflows.reporting.reports import TaxYear
from tests.support.joining import STAFF, balance, filed_earlier, set_up_cafe
from tests.support.office import a_payday, ird_number, pay_line

STATED, SUGGESTED = date(2026, 12, 4), date(2026, 12, 11)


def report(folder, title):
    path = folder / "year.csv"
    path.write_text(f"{title}\nName,IRD number,Gross,PAYE\nSample Person 1,{ird_number(1)},30000,5000\n")
    return path


@pytest.mark.parametrize(
    ("title", "day"),
    [
        ("Year to date totals to 04/12/2026", STATED),
        ("As at:,4 December 2026,Printed 15/12/2026", STATED),
        ("Tax year 1 Apr 2026 to 31 Mar 2027\nPays 01/04/2026 - 04/12/2026", STATED),
        ("1 Apr 2026 to 31 Mar 2027", None),
        ("Printed 15/12/2026", None),
        ("11/30/2026 to 12/04/2026", None),
    ],
)
def test_a_title_gives_the_date(desk, employer, tmp_path, title, day):
    file = opening.read(desk, employer, report(tmp_path, title))
    assert opening.stated_date(desk, file) == day
    if day:
        with pytest.raises(InDoubt, match="runs to 4 Dec 2026, not 11 Dec 2026"):
            opening.store_file(desk, employer, SUGGESTED, file)


@pytest.mark.parametrize("title", ["Totals to 4/12/2026", "Totals"])
def test_a_suggested_date_never_drops_a_payday_unasked(launch, desk, tmp_path, title):
    user = launch()
    next(name for name in set_up_cafe(user, staff=STAFF[2:3]) if name == "set-up-earlier-pay")
    filed_earlier(desk, user.shell.employer, a_payday(day=SUGGESTED))
    user.picks(report(tmp_path, title))
    for words in ("Read them from a file", "Continue", "Next"):
        user.press(words)
    if title == "Totals":
        assert "taken to include the payday of 11 Dec 2026" in user.text()
        user.press("Cancel")
        user.fill(as_at="4/12/2026")
        user.press("Next")
    user.press("Finish")
    assert opening.latest(desk, user.shell.employer)[0] == STATED


def test_a_statement_shows_the_balance_whole(desk, employer):
    for day in (STATED, SUGGESTED):
        filed_earlier(desk, employer, a_payday([pay_line(1, hours=20_00)], day=day))
    opening.save(desk, employer, STATED, [balance(gross=10_000_00)])
    year = TaxYear.of(STATED)
    person = statements.find(desk, employer, year, "Sample Person 1")
    rows = statements.statement(desk, employer, year, person).table.rows
    assert [row[:3] for row in rows] == [("Paid earlier", 0, 10_000_00), ("11 Dec 2026", 20_00, 500_00)]
