"""What may be said of the database when asking for help. Nothing here names a person or an amount."""

import sqlite3

from payday_desktop.domain.errors import Problem
from payday_desktop.store.database import Store, pending_steps


def is_sound(store: Store) -> bool:
    """Whether it passes its check now, with no write left half done."""
    try:
        pending_steps(store.path, thorough=True, key=store.key)
        return not store.connection.in_transaction
    except (Problem, sqlite3.Error, OSError):
        return False


def states(store: Store) -> list[str]:
    """How many returns of each form are in each state, and how the latest attempts ended."""
    returns = (
        "SELECT form, state, count(*) FROM returns JOIN revisions ON return_id = returns.id GROUP BY 1, 2"
    )
    attempts = "SELECT id, kind, operation, state, started_at FROM attempts ORDER BY id DESC LIMIT 200"
    return [" ".join(map(str, row)) for sql in (returns, attempts) for row in store.rows(sql)]
