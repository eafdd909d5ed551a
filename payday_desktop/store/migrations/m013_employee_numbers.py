"""Finding who has an employee number without reading everyone."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE INDEX employees_by_employee_number
           ON employees (employer_id, upper(cells ->> 'employee_number'))
           WHERE cells ->> 'employee_number' IS NOT NULL""",
    )
