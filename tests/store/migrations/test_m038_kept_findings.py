from payday_desktop.store import transfer


def test_kept_findings_do_not_travel_in_a_hand_over(desk):
    assert desk.store.rows("SELECT * FROM kept_findings") == []
    assert "kept_findings" not in transfer.employer_tables(desk.store)
