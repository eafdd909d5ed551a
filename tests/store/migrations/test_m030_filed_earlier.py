import sqlite3

import pytest

from payday_desktop.domain.submission.returns import Route
from payday_desktop.store import revisions
from tests.support.office import draft_payday


@pytest.mark.parametrize("route", list(Route))
def test_only_a_return_that_an_earlier_system_filed_can_be_removed(desk, employer, route):
    stored = draft_payday(desk, employer)
    revisions.mark_filed(desk.store, stored.latest.id, route, desk.clock.now(), "")
    if route == Route.EARLIER:
        desk.store.connection.execute("DELETE FROM returns")
        assert desk.store.rows("SELECT * FROM lines") == []
    else:
        with pytest.raises(sqlite3.IntegrityError, match="return_kept"):
            desk.store.connection.execute("DELETE FROM returns")
