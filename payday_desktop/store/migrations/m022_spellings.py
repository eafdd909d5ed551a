"""The Latin spellings of names that myIR's files and the banks' cannot hold."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE TABLE spellings (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            text TEXT NOT NULL,
            latin TEXT NOT NULL,
            given_at TEXT NOT NULL
        ) STRICT""",
    )
