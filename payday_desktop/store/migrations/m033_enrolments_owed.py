"""Starters whose Create got code 106, and whose KiwiSaver enrolment version 1.0.0 then never sent."""

from sqlite_utils import Database

from payday_desktop.store.migrations import run


def apply(db: Database) -> None:
    run(
        db,
        # Partial knowledge makes the Update wait for the clerk, who may have enrolled them in myIR since.
        """UPDATE employees SET status = 'changes_waiting',
               ledger = json_set(ledger, '$.enrolment_owed', json('true'), '$.knowledge', 'partial')
           WHERE uid IN (SELECT subject FROM attempts
                         WHERE kind = 'employee' AND operation = 'Create' AND message LIKE '%106%')
             AND status IN ('up_to_date', 'changes_waiting') AND finish_date IS NULL
             AND cells ->> 'kiwisaver' IN ('AE', 'OK') AND ledger ->> 'knowledge' != 'doubtful'
             AND json_type(ledger, '$.told') = 'object' AND ledger ->> '$.told.kiwisaver' IS NULL""",
    )
