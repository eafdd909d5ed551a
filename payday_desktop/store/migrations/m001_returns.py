"""Employers, returns and the journal, with the triggers that keep filed history from changing."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run

_EDITABLE = "('draft', 'rejected')"
_STATE = "TEXT NOT NULL CHECK (state IN ('draft', 'sending', 'filed', 'rejected', 'unconfirmed', 'exported'))"


def _forbid(name: str, event: str, when: str) -> str:
    return (
        f"CREATE TRIGGER {name} BEFORE {event} WHEN {when} BEGIN SELECT RAISE(ABORT, 'locked: {name}'); END"
    )


def _revision_locked(row: str) -> str:
    return f"(SELECT state FROM revisions WHERE id = {row}.revision_id) NOT IN {_EDITABLE}"


def apply(db: Database) -> None:
    run(
        db,
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT",
        """CREATE TABLE employers (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            ird TEXT NOT NULL,
            account_id TEXT NOT NULL,
            gateway TEXT NOT NULL,
            name TEXT NOT NULL,
            cells TEXT NOT NULL,
            UNIQUE (ird, account_id, gateway)
        ) STRICT""",
        """CREATE TABLE returns (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            uid TEXT NOT NULL UNIQUE,
            form TEXT NOT NULL,
            day TEXT,
            last_position INTEGER NOT NULL DEFAULT 0,
            source_digest TEXT,
            replaces_uid TEXT,
            doubtful INTEGER NOT NULL DEFAULT 0,
            submission_key TEXT,
            ir_status TEXT,
            checked_at TEXT
        ) STRICT""",
        "CREATE INDEX returns_by_day ON returns (employer_id, form, day)",
        f"""CREATE TABLE revisions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            return_id INTEGER NOT NULL REFERENCES returns (id) ON DELETE CASCADE,
            number INTEGER NOT NULL,
            purpose TEXT NOT NULL CHECK (purpose IN ('original', 'amendment', 'reversal')),
            state {_STATE} DEFAULT 'draft',
            header TEXT NOT NULL,
            reason TEXT NOT NULL DEFAULT '{{}}',
            line_count INTEGER NOT NULL DEFAULT 0,
            totals TEXT NOT NULL DEFAULT '{{}}',
            errors INTEGER NOT NULL DEFAULT 0,
            warnings INTEGER NOT NULL DEFAULT 0,
            notes TEXT NOT NULL DEFAULT '[]',
            edits INTEGER NOT NULL DEFAULT 0,
            queued INTEGER NOT NULL DEFAULT 0,
            why TEXT,
            message TEXT NOT NULL DEFAULT '',
            route TEXT,
            filed_at TEXT,
            filed_by TEXT NOT NULL DEFAULT '',
            gateway_id TEXT NOT NULL DEFAULT '',
            UNIQUE (return_id, number)
        ) STRICT""",
        "CREATE UNIQUE INDEX one_open_revision ON revisions (return_id) WHERE state != 'filed'",
        """CREATE TABLE lines (
            revision_id INTEGER NOT NULL REFERENCES revisions (id) ON DELETE CASCADE,
            position INTEGER NOT NULL,
            cells TEXT NOT NULL,
            PRIMARY KEY (revision_id, position)
        ) STRICT, WITHOUT ROWID""",
        f"""CREATE TABLE attempts (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            kind TEXT NOT NULL,
            subject TEXT NOT NULL,
            operation TEXT NOT NULL,
            title TEXT NOT NULL,
            memo TEXT NOT NULL,
            state {_STATE},
            message TEXT NOT NULL DEFAULT '',
            arrived INTEGER NOT NULL DEFAULT 0,
            who TEXT NOT NULL,
            started_at TEXT NOT NULL,
            finished_at TEXT
        ) STRICT""",
        "CREATE INDEX attempts_by_subject ON attempts (employer_id, subject)",
        """CREATE INDEX open_attempts ON attempts (state)
            WHERE state IN ('sending', 'unconfirmed', 'exported')""",
        """CREATE TABLE messages (
            attempt_id INTEGER NOT NULL REFERENCES attempts (id) ON DELETE CASCADE,
            direction TEXT NOT NULL CHECK (direction IN ('request', 'reply')),
            deflated BLOB NOT NULL,
            PRIMARY KEY (attempt_id, direction)
        ) STRICT""",
        # What was sent after a restored backup was made, and so must be looked for at IR.
        """CREATE TABLE leads (
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            uid TEXT NOT NULL,
            form TEXT NOT NULL,
            day TEXT NOT NULL,
            submission_key TEXT,
            PRIMARY KEY (uid, day)
        ) STRICT""",
    )
    # A cascade runs after its parent row has gone, so removing a practice employer passes these guards.
    employer_stays = "EXISTS (SELECT 1 FROM employers WHERE id = OLD.employer_id)"
    has_filed = f"""(EXISTS (SELECT 1 FROM attempts WHERE employer_id = OLD.id AND state != 'rejected')
        OR EXISTS (SELECT 1 FROM returns JOIN revisions ON return_id = returns.id
                   WHERE employer_id = OLD.id AND state NOT IN {_EDITABLE}))"""
    run(
        db,
        _forbid("no_line_added", "INSERT ON lines", _revision_locked("NEW")),
        _forbid(
            "no_line_changed", "UPDATE ON lines", f"{_revision_locked('OLD')} OR {_revision_locked('NEW')}"
        ),
        _forbid("no_line_removed", "DELETE ON lines", _revision_locked("OLD")),
        _forbid("filed_stays", "UPDATE ON revisions", "OLD.state = 'filed'"),
        _forbid(
            "sent_stays",
            "UPDATE OF header, reason, line_count, totals, purpose ON revisions",
            f"OLD.state NOT IN {_EDITABLE}",
        ),
        _forbid(
            "revision_kept",
            "DELETE ON revisions",
            f"OLD.state NOT IN {_EDITABLE} AND EXISTS (SELECT 1 FROM returns WHERE id = OLD.return_id)",
        ),
        _forbid(
            "return_kept",
            "DELETE ON returns",
            f"""{employer_stays}
                AND EXISTS (SELECT 1 FROM revisions WHERE return_id = OLD.id AND state NOT IN {_EDITABLE})""",
        ),
        _forbid("settled_stays", "UPDATE ON attempts", "OLD.state IN ('filed', 'rejected')"),
        _forbid("attempt_kept", "DELETE ON attempts", employer_stays),
        _forbid("message_stays", "UPDATE ON messages", "1"),
        _forbid(
            "message_kept", "DELETE ON messages", "EXISTS (SELECT 1 FROM attempts WHERE id = OLD.attempt_id)"
        ),
        _forbid("employer_kept", "DELETE ON employers", f"OLD.gateway != 'practice' AND {has_filed}"),
        _forbid(
            "account_fixed",
            "UPDATE ON employers",
            f"""(NEW.ird, NEW.account_id, NEW.gateway) != (OLD.ird, OLD.account_id, OLD.gateway)
                AND {has_filed}""",
        ),
    )
