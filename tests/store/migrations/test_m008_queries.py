from tests.support.office import draft_payday


def test_answers_go_with_their_return(desk, employer):
    stored = draft_payday(desk, employer)
    desk.store.write("INSERT INTO answers VALUES (?, 'key', 'Sample?', 'clerk', '2026-12-18')", [stored.id])
    desk.store.write("DELETE FROM returns")
    assert desk.store.rows("SELECT * FROM answers") == []
