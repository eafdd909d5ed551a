"""Each person's dated pay settings, and the rates files added since the app was built."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE TABLE pay_settings (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            employee_uid TEXT NOT NULL,
            name TEXT NOT NULL,
            start TEXT NOT NULL,
            stop TEXT,
            value TEXT NOT NULL
        ) STRICT""",
        "CREATE INDEX pay_settings_by_employee ON pay_settings (employer_id, employee_uid, start)",
        """CREATE TABLE added_rates (
            id INTEGER PRIMARY KEY,
            first_pay_date TEXT NOT NULL UNIQUE,
            file TEXT NOT NULL
        ) STRICT""",
    )
