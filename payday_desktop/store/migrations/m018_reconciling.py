"""What has been compared with IR and what differed; IR's own time of each attempt; undoing a filing."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        "ALTER TABLE attempts ADD COLUMN ir_started_at TEXT",
        "ALTER TABLE leads ADD COLUMN asked_at TEXT",
        "ALTER TABLE leads ADD COLUMN ir_asked_at TEXT",
        "ALTER TABLE returns ADD COLUMN compared TEXT",
        """CREATE TABLE date_checks (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            form TEXT NOT NULL,
            day TEXT NOT NULL,
            seen TEXT NOT NULL DEFAULT '',
            due_at TEXT,
            PRIMARY KEY (employer_id, form, day)
        ) STRICT""",
        """CREATE TABLE discrepancies (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            kind TEXT NOT NULL CHECK (kind IN ('double', 'changed', 'missing', 'unknown')),
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            form TEXT NOT NULL,
            day TEXT NOT NULL,
            submission_key TEXT,
            earlier_key TEXT,
            return_id INTEGER REFERENCES returns (id) ON DELETE CASCADE,
            line_count INTEGER NOT NULL DEFAULT 0,
            dismissed INTEGER NOT NULL DEFAULT 0
        ) STRICT""",
        "CREATE INDEX discrepancies_by_day ON discrepancies (employer_id, form, day)",
        """CREATE TABLE former_keys (
            return_id INTEGER NOT NULL REFERENCES returns (id) ON DELETE CASCADE,
            submission_key TEXT NOT NULL,
            PRIMARY KEY (return_id, submission_key)
        ) STRICT""",
        # `other` is the uid or the key of a return that looks like this one, and is not the same pay.
        """CREATE TABLE separate_pays (
            return_id INTEGER NOT NULL REFERENCES returns (id) ON DELETE CASCADE,
            other TEXT NOT NULL,
            PRIMARY KEY (return_id, other)
        ) STRICT""",
        # A filed revision becomes a draft again only while the journal is recording why.
        "DROP TRIGGER filed_stays",
        """CREATE TRIGGER filed_stays BEFORE UPDATE ON revisions
           WHEN OLD.state = 'filed' AND NOT (NEW.state = 'draft' AND EXISTS (
               SELECT 1 FROM returns JOIN attempts USING (employer_id)
               WHERE returns.id = OLD.return_id AND subject = uid
               AND operation = 'Undo' AND attempts.state = 'exported'))
           BEGIN SELECT RAISE(ABORT, 'locked: filed_stays'); END""",
    )
