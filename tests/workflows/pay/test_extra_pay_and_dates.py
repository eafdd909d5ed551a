"""Extra pay after a top-up, monthly dates, and rates that run out. The figures were worked by hand."""

import json
from datetime import UTC, date, datetime, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay import cycles
from payday_desktop.files import rates as rates_files
from payday_desktop.workflows.pay import new_paydays, pay_cycles, rates
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import WEEK, filed_payday
from tests.support.office import FRIDAY, add_employer, pay_line
from tests.support.payroll import employ, type_in

DAY = timedelta(1)


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def paid(desk, employer, day, dollars, start, end, frequency="WK"):
    line = pay_line(gross=dollars * 100, period_start=start, period_end=end, frequency=frequency)
    filed_payday(desk, employer, [line], day)


def typed(desk, employer, **texts):
    draft = Draft(desk, new_paydays.start_blank(desk, employer, FRIDAY).id)
    return type_in(draft, name="Sample Person 1", **texts)


@pytest.mark.parametrize(
    ("start", "end", "frequency"),
    [(5, 11, "WK"), (9, 9, "AH"), (14, 14, "AH"), (8, 14, "WK"), (12, 17, "WK")],
)
def test_a_top_up_is_no_period_of_its_own_on_leaving(desk, employer, start, end, frequency):
    employ(desk, employer, details={"finish_date": FRIDAY}, salary=93_600_00)
    for day in (FRIDAY - back * WEEK for back in (3, 2, 1)):
        paid(desk, employer, day, 1800, day - 6 * DAY, day)
    paid(desk, employer, date(2026, 12, 14), 90, date(2026, 12, start), date(2026, 12, end), frequency)
    line = typed(desk, employer, period_start="12/12/2026", period_end="18/12/2026", extra_pay="4000")
    assert line.annualised_income == (1800_00 + 1890_00) * 26
    assert line.paye == 1820_83


def test_three_weeks_paid_at_once_are_three_periods_on_leaving(desk, employer):
    employ(desk, employer, details={"finish_date": FRIDAY}, salary=93_600_00)
    paid(desk, employer, date(2026, 11, 20), 5400, date(2026, 11, 21), date(2026, 12, 11))
    assert typed(desk, employer, extra_pay="4000").annualised_income == 93_600_00


@pytest.mark.parametrize("payday", [date(2026, 11, 30), date(2026, 11, 20)])
@pytest.mark.parametrize("month", [11, 12])
def test_a_top_up_is_not_taken_for_the_months_pay(desk, employer, payday, month):
    employ(desk, employer, frequency="MT", salary=108_000_00)
    paid(desk, employer, date(2026, 10, payday.day), 9000, date(2026, 10, 1), date(2026, 10, 31), "MT")
    paid(desk, employer, payday, 9000, date(2026, 11, 1), date(2026, 11, 30), "MT")
    paid(desk, employer, date(2026, 12, 4), 150, date(2026, month, 1), date(2026, month, 30), "MT")
    line = typed(desk, employer, gross="0", extra_pay="5000")
    assert (line.gross, line.annualised_income, line.paye) == (5000_00, 9150_00 * 13, 1737_50)


@pytest.mark.parametrize(
    ("frequency", "code", "inputs", "answer"),
    [
        ("WK", "M", {}, {"paye": "2237.83"}),
        ("WK", "M", {"annualised_income": "0"}, {"paye": "1112.83"}),
        ("HM", "S", {}, {"error": "Extra pay at this frequency needs the input “annualised_income”."}),
    ],
)
def test_calc_takes_the_yearly_income_from_the_regular_pay(payday_command, frequency, code, inputs, answer):
    inputs = {"regular_pay": "2000", "extra_pay": "5000"} | inputs
    case = {"pay_date": "2026-12-18", "tax_code": code, "frequency": frequency, "inputs": inputs}
    assert answer.items() <= json.loads(payday_command("calc", input=json.dumps(case)).stdout).items()


@pytest.mark.parametrize(
    "days",
    [
        ["2027-01-28", "2027-02-28", "2027-03-28"],
        ["2027-01-30", "2027-02-28", "2027-03-30"],
        ["2027-01-31", "2027-02-28", "2027-03-31"],
        ["2026-10-30", "2026-11-30", "2026-12-30"],
        ["2026-10-31", "2026-11-30", "2026-12-31"],
        ["2026-11-30", "2026-12-30"],
    ],
)
def test_a_monthly_payday_keeps_its_day(desk, employer, days):
    *earlier, following = map(date.fromisoformat, days)
    for day in earlier:
        paid(desk, employer, day, 5000, day.replace(day=1), day, "MT")
    assert pay_cycles.next_pay_date(desk, employer) == following


@pytest.mark.parametrize("day", [15, 28, 29, 30, 31])
def test_a_monthly_period_keeps_its_day(day):
    start, end = date(2026, 7, day) + DAY, date(2026, 8, day)
    for _ in range(24):
        before = end
        start, end = cycles.next_period(start, end, "MT", end, end + 30 * DAY)
        assert start == before + DAY
        assert end.day == day or (end.day < day and (end + DAY).day == 1)


@pytest.mark.parametrize(
    ("month", "day", "words"),
    [(2, 28, ""), (3, 1, "end on 31 Mar 2027"), (3, 31, "end on 31 Mar 2027"), (4, 1, "no tax rates")],
)
def test_today_says_from_1_march_that_the_rates_end(desk, employer, clock, tmp_path, month, day, words):
    clock.moment = datetime(2027, month, day, tzinfo=UTC)
    said = today.today(desk, employer).rates_warning
    assert words in said if words else not said
    text = rates_files.bundled()[-1].replace("2027-03-31", "2028-03-31").replace("2026-04-01", "2027-04-01")
    (path := tmp_path / "next.toml").write_text(text)
    rates.add(desk, path)
    assert today.today(desk, employer).rates_warning == ""


def test_a_rates_file_without_minimum_wages_loads_and_the_known_ones_stand(desk, tmp_path):
    text = rates_files.bundled()[-1]
    (path := tmp_path / "old.toml").write_text(
        text.replace("[minimum_wage]\nadult = 23.95\nstarting_out = 19.16\n", "")
    )
    assert rates.add(desk, path).minimum_wage is None
    book = rates.book(desk)
    assert [book.minimum_wage(day).adult for day in (date(2026, 3, 31), FRIDAY)] == [23_5000, 23_9500]
    with pytest.raises(Problem, match="starting_out: This cannot be more"):
        rates_files.parse(text.replace("19.16", "29.16"))
