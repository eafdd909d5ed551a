from payday_desktop.store import possible_filings
from payday_desktop.workflows.admin import backups
from tests.support.history import filed_payday


def test_leads_are_still_gathered_from_data_that_lacks_the_column(desk, employer, tmp_path):
    stored = filed_payday(desk, employer)
    desk.store.write(
        "INSERT INTO leads (employer_id, uid, form, day) VALUES (1, 'a', 'payday', '2026-12-11')"
    )
    desk.store.write("ALTER TABLE leads DROP COLUMN has_lines")
    older = backups.back_up(desk, tmp_path / "older")
    desk.store.write("DELETE FROM leads")
    desk.store.write("ALTER TABLE leads ADD COLUMN has_lines INTEGER NOT NULL DEFAULT 0")
    possible_filings.gather(desk.store, older)
    assert [each.uid for each in possible_filings.of_employer(desk.store, stored.employer_id)] == ["a"]
