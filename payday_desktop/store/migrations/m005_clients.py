"""An intermediary's client lists as last known, and which employers have been handed over."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run

_EMPLOYER = "employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE"


def apply(db: Database) -> None:
    run(
        db,
        f"""CREATE TABLE client_lists (
            {_EMPLOYER},
            list_id TEXT NOT NULL,
            id_type TEXT NOT NULL,
            kind TEXT NOT NULL,
            has_refund_account INTEGER NOT NULL,
            PRIMARY KEY (employer_id, list_id)
        ) STRICT""",
        f"""CREATE TABLE client_links (
            {_EMPLOYER},
            list_id TEXT NOT NULL,
            ird TEXT NOT NULL,
            account TEXT NOT NULL,
            pending INTEGER NOT NULL,
            mail INTEGER,
            refunds INTEGER,
            PRIMARY KEY (employer_id, ird, account, list_id)
        ) STRICT""",
        # IR gives no names, so these are the clerk's own.
        f"""CREATE TABLE client_names (
            {_EMPLOYER},
            ird TEXT NOT NULL,
            name TEXT NOT NULL,
            PRIMARY KEY (employer_id, ird)
        ) STRICT""",
        f"""CREATE TABLE handovers (
            {_EMPLOYER} PRIMARY KEY,
            handed_at TEXT NOT NULL
        ) STRICT""",
    )
