import pytest

from payday_desktop.domain.joining.staff_row import StaffRow
from payday_desktop.domain.staff.matching import is_filled_in
from payday_desktop.store import employees
from payday_desktop.workflows.imports import employee_import
from payday_desktop.workflows.imports.new_employees import add_new_employees
from tests.support.office import pay_line


def test_in_a_pay_file(desk, employer):
    names = "Moss, Rita", "Moss, Webb & Co", "Sam Moss, Jr"
    add_new_employees(desk, employer, [pay_line(n, name=name) for n, name in enumerate(names, 1)])
    people = employees.everyone(desk.store, employer.id)
    assert [(each.first_name, each.last_name) for each in people] == [("Rita", "Moss"), ("", ""), ("", "")]
    assert people[0].name == "Moss, Rita" and not is_filled_in(people[0])


def test_pasted_into_the_staff_grid():
    assert StaffRow(first_name="Moss, Rita").employee.full_name == "Rita Moss"


@pytest.mark.parametrize("heading", ["Name", "Surname", "First name"])
def test_in_a_staff_list(desk, tmp_path, heading):
    (path := tmp_path / "staff.csv").write_text(f'{heading},Tax code\n"Moss, Rita",M\n')
    (listed,) = employee_import.read(desk, path).people
    assert (listed.employee.first_name, listed.employee.last_name) == ("Rita", "Moss")
