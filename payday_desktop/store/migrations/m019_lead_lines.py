"""Whether a lead had lines, so that some other nil or reversed return is not taken for it."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(db, "ALTER TABLE leads ADD COLUMN has_lines INTEGER NOT NULL DEFAULT 0")
