"""What was done after filing: wages paid, payslips and journals saved, and payments to IR."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        # `payday` is a return's uid and no foreign key: wages stay paid when their draft is deleted.
        """CREATE TABLE payouts (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            payday TEXT NOT NULL,
            day TEXT NOT NULL,
            step TEXT NOT NULL,
            how TEXT NOT NULL,
            covers TEXT NOT NULL,
            revision_id INTEGER REFERENCES revisions (id) ON DELETE CASCADE,
            who TEXT NOT NULL DEFAULT '',
            made_at TEXT,
            undone_at TEXT
        ) STRICT""",
        "CREATE INDEX payouts_by_payday ON payouts (payday, step)",
        "CREATE INDEX payouts_by_day ON payouts (employer_id, step, day)",
        "CREATE INDEX payouts_by_cover ON payouts (covers)",
        "CREATE INDEX payouts_by_revision ON payouts (revision_id)",
        # For wages, a person's IRD number and name. For a journal, the key of its line and no name.
        """CREATE TABLE payout_amounts (
            payout_id INTEGER NOT NULL REFERENCES payouts (id) ON DELETE CASCADE,
            key TEXT NOT NULL,
            name TEXT NOT NULL,
            cents INTEGER NOT NULL
        ) STRICT""",
        "CREATE INDEX amounts_by_payout ON payout_amounts (payout_id)",
        """CREATE TABLE ir_payments (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            employer_id INTEGER NOT NULL REFERENCES employers (id) ON DELETE CASCADE,
            period_end TEXT NOT NULL,
            paid_on TEXT NOT NULL,
            cents INTEGER NOT NULL,
            who TEXT NOT NULL
        ) STRICT""",
        "CREATE INDEX ir_payments_by_period ON ir_payments (employer_id, period_end)",
        "CREATE INDEX corrections_by_filing ON revisions (filed_at) WHERE purpose != 'original'",
        # Whatever was filed until now was paid and entered in the books some other way.
        """INSERT INTO payouts (employer_id, payday, day, step, how, covers, revision_id)
           SELECT employer_id, uid, day, steps.value, 'elsewhere',
                  uid || '/' || number || '/' || edits, revisions.id
           FROM returns JOIN revisions ON revisions.id = (
               SELECT max(id) FROM revisions WHERE return_id = returns.id AND state = 'filed'
           ), json_each('["wages", "payslips", "journal"]') AS steps
           WHERE form = 'payday' AND day IS NOT NULL""",
    )
