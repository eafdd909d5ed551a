"""What people were paid before the employer joined. A tax year's balances share one date."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE TABLE opening_balances (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            as_at TEXT NOT NULL,
            person TEXT NOT NULL,
            cells TEXT NOT NULL,
            PRIMARY KEY (employer_id, as_at, person)
        ) STRICT""",
    )
