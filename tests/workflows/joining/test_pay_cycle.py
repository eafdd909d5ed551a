from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.joining.staff_row import StaffRow
from payday_desktop.domain.pay.cycles import ChosenCycle
from payday_desktop.workflows.joining import set_up
from payday_desktop.workflows.pay import new_paydays, pay_cycles
from payday_desktop.workflows.submission import returns
from tests.support.joining import with_cycle
from tests.support.office import ird_number


def staffed(desk, employer, *cycle):
    employer = with_cycle(desk, employer, *cycle)
    row = StaffRow(
        first_name="Sample",
        last_name="Person",
        ird_number=ird_number(1),
        tax_codes=("M",),
        start_date=date(2022, 1, 10),
        kiwisaver="no",
        salary=52_000_00,
    )
    set_up.add_staff(desk, employer, [row])
    return employer


def dates(desk, stored):
    (line,) = returns.contents(desk, stored).lines
    return " ".join(f"{day:%d/%m}" for day in (stored.day, line.period_start, line.period_end))


@pytest.mark.parametrize(
    ("cycle", "expected"),
    [
        (("WK", date(2026, 12, 23), date(2026, 12, 20)), ["23/12 14/12 20/12", "30/12 21/12 27/12"]),
        (("FT", date(2026, 12, 23), date(2026, 12, 13)), ["23/12 30/11 13/12", "06/01 14/12 27/12"]),
        (("MT", date(2026, 12, 15), date(2026, 12, 31)), ["15/12 01/12 31/12", "15/01 01/01 31/01"]),
        (("MT", date(2026, 12, 20), date(2026, 11, 30)), ["20/12 01/11 30/11", "20/01 01/12 31/12"]),
        (("HM", date(2026, 12, 20), date(2026, 12, 15)), ["20/12 01/12 15/12", "05/01 16/12 31/12"]),
    ],
)
def test_the_cycle_gives_the_first_payday_its_date_and_period(desk, employer, cycle, expected):
    employer = staffed(desk, employer, *cycle)
    assert [dates(desk, new_paydays.start_next(desk, employer)) for _ in expected] == expected


def test_a_first_payday_that_is_brought_forward_is_not_offered_again(desk, employer):
    employer = staffed(desk, employer, "MT", date(2026, 12, 28), date(2026, 12, 31))
    assert (
        dates(desk, new_paydays.start_from_usual_pay(desk, employer, date(2026, 12, 22)))
        == "22/12 01/12 31/12"
    )
    assert dates(desk, new_paydays.start_next(desk, employer)).endswith("01/01 31/01")


def test_a_nil_return_passes_over_the_first_payday(desk, employer):
    employer = staffed(desk, employer)
    new_paydays.start_blank(desk, employer, date(2026, 12, 18), nil=True)
    assert dates(desk, new_paydays.start_next(desk, employer)) == "25/12 14/12 20/12"


def test_the_cycle_can_be_changed_later(desk, employer):
    employer = staffed(desk, employer)
    new_paydays.start_next(desk, employer)
    assert pay_cycles.as_it_stands(desk, employer) == ChosenCycle(
        "WK", date(2026, 12, 25), date(2026, 12, 20)
    )

    def said(**changes):
        changed = replace(set_up.with_cycle_as_it_stands(desk, employer), **changes)
        return " ".join(each.message for each in set_up.check_cycle(desk, changed))

    assert said(cycle_payday=date(2026, 12, 22)) == ""
    assert "Enter a later one" in said(cycle_payday=date(2026, 12, 18))
    assert "paid twice or missed" in said(cycle_period_end=date(2026, 12, 18))
    assert "still set to “Weekly”" in said(pay_frequency="FT", cycle_period_end=date(2026, 12, 27))

    employer = with_cycle(desk, employer, "WK", date(2026, 12, 22), date(2026, 12, 20))
    assert [dates(desk, new_paydays.start_next(desk, employer)) for _ in range(2)] == [
        "22/12 14/12 20/12",
        "29/12 21/12 27/12",
    ]


@pytest.mark.parametrize(("end", "message"), [(None, "needs this too"), (date(2025, 12, 13), "a long way")])
def test_a_cycle_is_whole_and_plausible(desk, employer, end, message):
    with pytest.raises(Problem, match=message):
        with_cycle(desk, employer, period_end=end)


@settings(max_examples=60)
@given(
    st.sampled_from(["WK", "FT", "4W", "MT", "HM"]),
    st.dates(date(2026, 1, 1), date(2027, 1, 1)),
    st.integers(-20, 60),
)
def test_periods_follow_one_another_without_gap_or_overlap(frequency, payday, steps):
    cycle = ChosenCycle(frequency, payday, payday.replace(day=15))
    one, other = (cycle.period_for(cycle.payday_after(each)) for each in (steps, steps + 1))
    assert (other[0] - one[1]).days == 1
