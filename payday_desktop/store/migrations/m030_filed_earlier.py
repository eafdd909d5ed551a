"""A payday that an earlier system filed is only a copy, so it can be removed. Nothing sent from here can."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        "DROP TRIGGER return_kept",
        """CREATE TRIGGER return_kept BEFORE DELETE ON returns
           WHEN EXISTS (SELECT 1 FROM employers WHERE id = OLD.employer_id) AND EXISTS (
               SELECT 1 FROM revisions
               WHERE return_id = OLD.id AND state NOT IN ('draft', 'rejected') AND route IS NOT 'earlier')
           BEGIN SELECT RAISE(ABORT, 'locked: return_kept'); END""",
    )
