from payday_desktop.workflows.staff import spellings


def test_spellings_go_with_their_employer(desk, employer):
    spellings.give(desk, employer.id, {"王伟": "Wang Wei"})
    desk.store.write("DELETE FROM employers")
    assert desk.store.rows("SELECT * FROM spellings") == []
