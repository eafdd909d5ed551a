"""The people who are offered on a payday but have no pay, and so are no part of its return."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE TABLE unpaid_lines (
            revision_id INTEGER NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
            position INTEGER NOT NULL,
            cells TEXT NOT NULL,
            PRIMARY KEY (revision_id, position)
        ) STRICT, WITHOUT ROWID""",
    )
