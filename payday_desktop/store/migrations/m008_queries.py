"""How many queries hold each draft, and the clerk's answers to them."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        "ALTER TABLE revisions ADD COLUMN queries INTEGER NOT NULL DEFAULT 0",
        """CREATE TABLE answers (
            return_id INTEGER NOT NULL REFERENCES returns (id) ON DELETE CASCADE,
            key TEXT NOT NULL,
            question TEXT NOT NULL,
            who TEXT NOT NULL,
            answered_at TEXT NOT NULL,
            PRIMARY KEY (return_id, key)
        ) STRICT""",
    )
