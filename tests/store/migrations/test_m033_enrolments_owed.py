from payday_desktop.simulator.employment import Job
from payday_desktop.store.migrations import m033_enrolments_owed
from payday_desktop.workflows.staff import employee_sync, employees
from tests.support.office import ird_number
from tests.support.staff import STARTED, hire, service


def test_only_an_enrolment_that_code_106_swallowed_waits_for_the_clerk(desk, employer, gateway, clerk):
    with service(gateway).world.state.transaction() as db:
        service(gateway).keep(
            db, employer.ird, Job(ird_number(1), "Sample Person 1", ["M"], str(STARTED), "")
        )
    swallowed, _ = hire(desk, employer, email="", street="", city="", post_code=""), hire(desk, employer, 2)
    employee_sync.sync(desk, employer, clerk)
    with desk.store.writing() as db:
        # As version 1.0.0 left it.
        db.execute(
            "UPDATE employees SET status = 'up_to_date', ledger = json_remove(ledger, '$.enrolment_owed')"
        )
        assert "enrol" not in [each.step for each in employees.get(desk, swallowed).changes]
        m033_enrolments_owed.apply(db)
    (held,) = employees.held_back(desk, employer)
    assert (held.employee.uid, [each.step for each in held.changes]) == (swallowed, ["enrol"])
