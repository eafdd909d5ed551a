from datetime import timedelta

import pytest

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.files.pay_sheet import Given
from payday_desktop.store import employees
from payday_desktop.workflows.imports import importing
from payday_desktop.workflows.imports.import_preview import preview
from tests.support.history import WEEK, filed_payday
from tests.support.office import FRIDAY, add_employer, ird_number


def with_staff(desk, people, **fields):
    employer = add_employer(desk, "practice", **fields)
    for n in people:
        employees.add(
            desk.store, employer.id, Employee(ei_name=f"Sample Person {n}", ird_number=ird_number(n))
        )
    return employer


@pytest.fixture
def sheet_for(desk, tmp_path):
    """Reads the pay of people 1 and 2 for an employer."""
    path = tmp_path / "wages.csv"
    rows = "".join(f"Sample Person {n},{ird_number(n)},M,500,75.25\n" for n in (1, 2))
    path.write_text("Name,IRD number,Tax code,Gross,PAYE\n" + rows)
    given = Given(pay_date=FRIDAY, period_start=FRIDAY - WEEK, period_end=FRIDAY - timedelta(1))
    return lambda employer: importing.read_payday_file(desk, path, employer, given).paydays[0]


def asked(desk, employer, found):
    return any(
        "Sample Dental" in each.message for each in preview(desk, employer, found).findings if each.holds
    )


@pytest.mark.parametrize(
    ("ours", "theirs", "wanted"),
    [([3], [1, 2], True), ([], [1, 2], True), ([1], [1, 2], True), ([1, 2], [1, 2], False), ([], [1], False)],
)
def test_a_sheet_of_another_employers_people_is_queried(desk, sheet_for, ours, theirs, wanted):
    employer = with_staff(desk, ours)
    with_staff(desk, theirs, name="Sample Dental", ird=ird_number(50))
    assert asked(desk, employer, sheet_for(employer)) == wanted


def test_its_draft_is_held_and_its_people_are_not_listed(desk, sheet_for):
    employer = with_staff(desk, [3])
    with_staff(desk, [1, 2], name="Sample Dental", ird=ird_number(50))
    (imported,) = importing.store(desk, [(employer, sheet_for(employer))])
    assert imported.stored.latest.queries == 1
    assert [each.name for each in employees.everyone(desk.store, employer.id)] == ["Sample Person 3"]


def test_it_is_not_asked_again_once_they_have_been_filed_for(desk, sheet_for):
    employer = with_staff(desk, [])
    with_staff(desk, [1, 2], name="Sample Dental", ird=ird_number(50))
    filed_payday(desk, employer, 2, FRIDAY - WEEK)
    assert not asked(desk, employer, sheet_for(employer))
