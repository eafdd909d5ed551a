"""A figure that the app works out is right, or is held by a query."""

from datetime import date, timedelta

import pytest

from payday_desktop.workflows.pay import new_paydays
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.history import WEEK, as_filed, filed_payday
from tests.support.office import FRIDAY, add_employer
from tests.support.payroll import employ, type_in

MEMBER = {"kiwisaver": "AK"}
WAGES = {"hourly_rate": 30_0000, "hours": 40_00}
THREE = {"kiwisaver_employee_percent": 3_00, "kiwisaver_employer_percent": 3_00}


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def asked(desk, return_id):
    return [each.field for each in returns.findings(desk, returns.get(desk, return_id)) if each.holds]


@pytest.mark.parametrize(
    ("pay", "day", "fields"),
    [
        (THREE, FRIDAY, ["kiwisaver_employee", "kiwisaver_employer_net"]),
        ({"kiwisaver_employer_percent": 3_00}, FRIDAY, ["kiwisaver_employer_net"]),
        (THREE | {"rate_reduction": True}, FRIDAY, []),
        (THREE, date(2026, 3, 27), []),
    ],
)
def test_kiwisaver_under_the_minimum(desk, employer, pay, day, fields):
    employ(desk, employer, details=MEMBER, **WAGES | pay)
    assert sorted(asked(desk, new_paydays.start_from_usual_pay(desk, employer, day).id)) == fields


def test_no_employer_contribution_is_asked_about_once(desk, employer):
    employ(desk, employer, details=MEMBER, kiwisaver_employer_percent=0, **WAGES)
    first = new_paydays.start_from_usual_pay(desk, employer, FRIDAY - WEEK)
    assert asked(desk, first.id) == ["kiwisaver_employer_net"]
    as_filed(desk, first)
    (said,) = returns.findings(desk, new_paydays.start_from_usual_pay(desk, employer, FRIDAY))
    assert "must pay at least 3.5%" in said.message and not said.holds


def typed(desk, employer, day, gross, weeks=1):
    stored = new_paydays.start_blank(desk, employer, day)
    draft, end = Draft(desk, stored.id), day - timedelta(5)
    dates = {"period_start": str(end + timedelta(1) - weeks * WEEK), "period_end": str(end)}
    line = type_in(draft, next(iter(draft.lines.values()), None), name="Sample Person 9")
    type_in(draft, line, **dates, gross=gross)
    return returns.get(desk, stored.id)


@pytest.mark.parametrize(
    ("weeks_ago", "gross", "fields"), [(1, "2950", ["gross"]), (1, "1500", []), (2, "1500", ["gross"])]
)
def test_several_periods_in_one_gross_by_earlier_paydays(desk, employer, weeks_ago, gross, fields):
    employ(desk, employer, 9, frequency="WK")
    as_filed(desk, typed(desk, employer, FRIDAY - weeks_ago * WEEK, "1000"))
    assert asked(desk, typed(desk, employer, FRIDAY, gross).id) == fields


@pytest.mark.parametrize(("weeks", "fields"), [(1, ["gross"]), (3, ["period_end"])])
def test_a_starter_whom_paydays_have_passed_by(desk, employer, weeks, fields):
    employ(desk, employer, 9, details={"start_date": FRIDAY - timedelta(25)}, frequency="WK")
    filed_payday(desk, employer, 1, FRIDAY - WEEK)
    assert asked(desk, typed(desk, employer, FRIDAY, "3000", weeks).id) == fields
