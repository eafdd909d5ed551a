from datetime import date

from payday_desktop.workflows.submission import returns
from tests.support.history import WEEK, filed_payday
from tests.support.office import FRIDAY, ird_number, pay_line


def test_a_sheet_without_dates_can_take_them_from_the_pay_cycle(desk, employer, launch, tmp_path):
    last = pay_line(period_start=date(2026, 12, 4), period_end=date(2026, 12, 10))
    filed_payday(desk, employer, [last], FRIDAY - WEEK)
    path = tmp_path / "wages.csv"
    path.write_text(f"Name,IRD number,Tax code,Gross\nSample Person 1,{ird_number(1)},M,500\n")
    user = launch()
    user.picks(path)
    for words in ("Import", "Use the payday of 18 Dec 2026", "Continue", "Import"):
        user.press(words)
    (stored,) = returns.unfiled(desk)
    (line,) = returns.contents(desk, stored).lines
    assert (stored.day, line.period_start, line.period_end) == (
        FRIDAY,
        date(2026, 12, 11),
        date(2026, 12, 17),
    )
