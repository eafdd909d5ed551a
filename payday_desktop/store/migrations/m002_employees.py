"""Employees, what IR has been told about each, and IR's notices."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        # The columns between `uid` and `cells` repeat parts of the record, for finding, sorting and counting.
        """CREATE TABLE employees (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            uid TEXT NOT NULL UNIQUE,
            ird_number TEXT NOT NULL,
            search TEXT NOT NULL,
            start_date TEXT,
            finish_date TEXT,
            status TEXT NOT NULL,
            cells TEXT NOT NULL,
            ledger TEXT NOT NULL
        ) STRICT""",
        "CREATE INDEX employees_by_name ON employees (employer_id, search, status, finish_date, start_date)",
        "CREATE INDEX employees_by_number ON employees (employer_id, ird_number)",
        "CREATE INDEX employees_by_status ON employees (status, employer_id)",
        """CREATE TABLE notices (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            event_id TEXT NOT NULL,
            issued TEXT NOT NULL,
            state TEXT NOT NULL CHECK (state IN ('new', 'applied', 'done')),
            cells TEXT NOT NULL,
            UNIQUE (employer_id, event_id)
        ) STRICT""",
        "CREATE INDEX notices_by_state ON notices (state, employer_id)",
        """CREATE TABLE notice_checks (
            employer_id INTEGER PRIMARY KEY REFERENCES employers (id) ON DELETE CASCADE,
            checked_at TEXT NOT NULL
        ) STRICT""",
    )
