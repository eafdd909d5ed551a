import pytest

from payday_desktop.files.pay_sheet import Given
from payday_desktop.workflows.imports import employee_import, importing
from tests.support.joining import PAY_ITEMS
from tests.support.office import FRIDAY, ird_number

HEADINGS = "Name,IRD number,Tax code,Gross,PAYE\n"


def is_queried(desk, employer, path, frequency="WK"):
    given = Given(pay_date=FRIDAY, period_end=FRIDAY, frequency=frequency)
    (found,) = importing.read_payday_file(desk, path, employer, given).paydays
    return any(note.holds and "year-to-date" in note.message for note in found.notes)


@pytest.mark.parametrize("staff_known", [True, False])
def test_last_systems_totals_are_a_query(desk, employer, staff_known):
    if staff_known:
        employee_import.store(
            desk, employer, employee_import.read(desk, PAY_ITEMS / "staff.csv"), starters=False
        )
    assert is_queried(desk, employer, PAY_ITEMS / "opening.csv")


@pytest.mark.parametrize(
    ("title", "pays", "frequency", "queried"),
    [
        ("", [(1200, 231.39), (800, 145)], "WK", False),
        ("Earnings year to date\n\n", [(1200, 231.39), (800, 145)], "WK", True),
        ("", [(42000, 7300), (900, 100)], "MT", True),
        # High earners, taxed as such.
        ("", [(42000, 14700), (15000, 4300)], "MT", False),
        # One leaver's final pay.
        ("", [(12000, 2500), *[(1200, 231.39)] * 5], "WK", False),
    ],
)
def test_only_what_looks_like_totals_is_queried(desk, employer, tmp_path, title, pays, frequency, queried):
    rows = (
        f"Sample Person {n},{ird_number(n)},M,{gross},{paye}\n" for n, (gross, paye) in enumerate(pays, 1)
    )
    (path := tmp_path / "pay.csv").write_text(title + HEADINGS + "".join(rows))
    assert is_queried(desk, employer, path, frequency) is queried
