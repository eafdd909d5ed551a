"""Record format 2. The first release ignores fields that it does not know, but refuses this step's name."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(db, "PRAGMA user_version = 2")
