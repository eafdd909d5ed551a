import json
from datetime import UTC, date, datetime, timedelta

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payouts import How, Step
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.returns import State
from payday_desktop.store import employees, erasing, journal, opening_balances, payouts, transfer
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.privacy.erasing import erase, kept_from, preview
from tests.support.history import filed_payday
from tests.support.joining import balance
from tests.support.office import add_employer, draft_payday, ird_number, pay_line
from tests.support.privacy import naming, protect

LAST_OLD_DAY = date(2019, 3, 31)
LEAVER = ("Sample Person 1", ird_number(1))


def note(desk, employer, subject, words, when, kind="return"):
    journal.begin(
        desk.store,
        employer_id=employer.id,
        kind=kind,
        subject=subject,
        operation="File",
        title=words,
        who="sample.clerk",
        when=when,
        request=words.encode(),
        state=State.FILED,
    )


def person(desk, employer, n, finish):
    record = Employee(ei_name=f"Sample Person {n}", ird_number=ird_number(n), finish_date=finish)
    return employees.add(desk.store, employer.id, record).employee


@pytest.fixture
def employer(desk):
    """Person 1 left long ago, 2 has that finish date but was paid since, and 3 has none."""
    employer, store, now = add_employer(desk, "practice"), desk.store, desk.clock.now()
    words = " ".join(LEAVER)
    old = filed_payday(desk, employer, 3, LAST_OLD_DAY)
    filed_payday(desk, employer, [pay_line(2)], LAST_OLD_DAY + timedelta(days=1))
    # Text that was deleted earlier lingers in free pages.
    store.rows("PRAGMA secure_delete = OFF")
    draft = draft_payday(desk, employer, [pay_line(1)] * 200)
    store.write("DELETE FROM returns WHERE id = ?", [draft.id])
    leaver, *_ = (person(desk, employer, n, LAST_OLD_DAY if n < 3 else None) for n in (1, 2, 3))
    note(desk, employer, old.uid, words, now)
    note(desk, employer, leaver.uid, words, now, "employee")
    note(desk, employer, "employee-details", words, datetime(2018, 5, 1, tzinfo=UTC), "employee")
    paid = [(LEAVER[1], LEAVER[0], 1)]
    payouts.add(
        store,
        old,
        *(next(iter(each)) for each in (Step, How)),
        paid,
        payday=old.uid,
        covers="",
        who="",
        when=now,
    )
    opening_balances.put(store, employer.id, date(2018, 6, 1), [balance(1)])
    store.insert("answers", return_id=old.id, key="k", question=words, who="", answered_at="")
    store.insert(
        "ir_payments", employer_id=employer.id, period_end="2019-03-31", paid_on="2019-04-20", cents=1, who=""
    )
    store.insert(
        "pay_settings", employer_id=employer.id, employee_uid=leaver.uid, name="n", start="", value=words
    )
    cells = json.dumps({"ird_number": LEAVER[1], "name": LEAVER[0]})
    store.insert(
        "notices", employer_id=employer.id, event_id="1", issued="2018-07-01", state="done", cells=cells
    )
    for text in (LEAVER[0], "Sample Person 2"):
        store.insert(
            "spellings", employer_id=employer.id, text=text, latin="Sample", given_at=now.isoformat()
        )
    store.insert("kept_findings", revision_id=old.latest.id, schema_version=0, basis="", findings=words)
    return employer


@pytest.mark.parametrize(
    ("today", "first"),
    [
        (date(2026, 3, 31), date(2018, 4, 1)),
        (date(2026, 4, 1), date(2019, 4, 1)),
        (date(2028, 2, 29), date(2020, 4, 1)),
    ],
)
def test_seven_years_run_from_the_end_of_the_tax_year(today, first):
    assert kept_from(today) == first


@pytest.mark.parametrize("encrypted", [False, True])
def test_an_erased_person_is_nowhere_in_the_file(desk, employer, encrypted):
    if encrypted:
        protect(desk)
    earlier = backups.back_up(desk)
    shown = preview(desk)
    (found,) = shown.employers
    assert (found.returns, found.people, found.other_records, found.without_finish) == (1, LEAVER[:1], 9, 1)
    assert preview(desk) == shown == erase(desk, date(2030, 1, 1))
    desk.clock.sleep(1)
    backups.back_up(desk)
    after = preview(desk)
    assert (after.employers, after.backups) == ([], [earlier])
    if encrypted:
        password.remove(desk)
    assert naming(desk.folder, *LEAVER) == [earlier.name]
    assert [row[0] for row in desk.store.rows("SELECT day FROM returns")] == ["2019-04-01"]
    assert len(desk.store.rows("SELECT * FROM employees")) == 2
    assert len(desk.store.rows("SELECT * FROM spellings")) == 1
    assert desk.store.rows("PRAGMA foreign_key_check") == []
    with pytest.raises(Problem, match="cannot be changed"):
        desk.store.write("DELETE FROM returns")


def test_an_earlier_date_erases_less(desk, employer):
    (found,) = erase(desk, LAST_OLD_DAY).employers
    assert (found.returns, found.people) == (0, ())


def test_what_is_unsettled_or_was_replaced_by_a_younger_return_stays(desk, employer):
    waiting = draft_payday(desk, employer, 1, date(2018, 1, 5))
    desk.store.update("revisions", waiting.latest.id, state="unconfirmed")
    desk.store.write("UPDATE returns SET replaces_uid = (SELECT uid FROM returns WHERE id = 1) WHERE id = 2")
    (found,) = erase(desk).employers
    assert (found.returns, found.people) == (0, ())
    assert len(desk.store.rows("SELECT * FROM payout_amounts")) == 1


def test_someone_in_a_younger_file_of_details_stays(desk, employer):
    note(desk, employer, "employee-details", LEAVER[1], desk.clock.now(), "employee")
    assert erase(desk).employers[0].people == ()


def test_every_table_has_a_rule_or_follows_one_that_has(desk):
    tables = transfer.employer_tables(desk.store)
    covered = {"returns", *erasing.BY_DATE, *erasing.BY_PERSON}
    for name, table in tables.items():
        if {parent for parent, _ in table.references.values()} & covered:
            covered.add(name)
    assert tables.keys() - covered - erasing.TIMELESS == {"employers"}, "add a rule in store/erasing.py"
    every = {name for (name,) in desk.store.rows("SELECT name FROM sqlite_master WHERE type = 'table'")}
    of_nobody = {"_sqlite_migrations", "sqlite_sequence", "settings", "added_rates", "column_choices"}
    assert every - tables.keys() - erasing.TIMELESS - of_nobody == {"kept_findings"}


def test_the_command_erases_only_with_yes(desk, employer, payday_command):
    assert "would be erased" in payday_command("erase", "--before", "2019-04-01").stdout
    done = json.loads(payday_command("erase", "--before", "2019-04-01", "--yes", "--json").stdout)
    assert (done["erased"], done["returns"], done["employees"]) == (True, 1, 1)
    assert "must still be kept" in payday_command("erase", "--before", "2999-01-01", "--yes").stdout
