"""The former names of people with no IRD number, and when IR was first asked about an upload."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        "ALTER TABLE employees ADD COLUMN former_names TEXT",
        "CREATE INDEX employees_renamed ON employees (employer_id) WHERE former_names IS NOT NULL",
        "ALTER TABLE returns ADD COLUMN first_sought TEXT",
    )
