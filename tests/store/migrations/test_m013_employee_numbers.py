from payday_desktop.store import employees
from tests.support.staff import person


def test_an_employee_number_is_found_through_its_index(desk):
    asked = []
    with desk.store.writing() as db:
        db.conn.set_trace_callback(asked.append)
        employees.sharing_employee_number(desk.store, 1, person(employee_number="E1"))
        db.conn.set_trace_callback(None)
    (plan,) = desk.store.rows(f"EXPLAIN QUERY PLAN {asked[-1]}")
    assert "employees_by_employee_number" in plan["detail"]
