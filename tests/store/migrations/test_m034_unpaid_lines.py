from tests.support.office import draft_payday


def test_unpaid_lines_go_with_their_return(desk, employer):
    stored = draft_payday(desk, employer)
    desk.store.write("INSERT INTO unpaid_lines VALUES (?, 3, '{}')", [stored.latest.id])
    desk.store.write("DELETE FROM returns")
    assert desk.store.rows("SELECT * FROM unpaid_lines") == []
