"""The findings of a large draft, kept until anything changes."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        # No foreign key, so a hand-over leaves these behind. Deleting a revision empties the table anyway.
        """CREATE TABLE kept_findings (
            revision_id INTEGER PRIMARY KEY,
            schema_version INTEGER NOT NULL,
            basis TEXT NOT NULL,
            findings TEXT NOT NULL
        ) STRICT""",
    )
