"""The GST returns and AIM statements that IR last said it was waiting for."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        # A row says that IR has confirmed the employer files this form, even if nothing is due.
        """CREATE TABLE enrolments (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            form TEXT NOT NULL,
            PRIMARY KEY (employer_id, form)
        ) STRICT""",
        """CREATE TABLE obligations (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            form TEXT NOT NULL,
            period_end TEXT NOT NULL,
            due_date TEXT NOT NULL,
            status TEXT NOT NULL,
            PRIMARY KEY (employer_id, form, period_end)
        ) STRICT""",
    )
