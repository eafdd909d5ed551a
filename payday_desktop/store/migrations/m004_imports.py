"""The columns that the clerk chose for a spreadsheet, by its headings."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        """CREATE TABLE column_choices (
            vocabulary TEXT NOT NULL,
            signature TEXT NOT NULL,
            names TEXT NOT NULL,
            PRIMARY KEY (vocabulary, signature)
        ) STRICT""",
    )
