from payday_desktop.store import former_names
from tests.support.office import draft_payday
from tests.support.payroll import employ


def test_nobody_starts_renamed_and_nothing_sought(desk, employer):
    employ(desk, employer)
    draft_payday(desk, employer)
    assert former_names.people_now(desk.store, employer.id) == {}
    assert [each for (each,) in desk.store.rows("SELECT first_sought FROM returns")] == [None]
