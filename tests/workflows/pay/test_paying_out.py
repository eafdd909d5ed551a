"""Each ordinary sample line nets $424.75: $500.00 less $75.25."""

import csv
import random
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.ir_payments import bank_details
from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.values.money import parse_fixed
from payday_desktop.store.payouts import note_restored
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.pay import (
    after_filing,
    paying_ir,
    payouts,
    payslips,
    statements,
    wage_journals,
    wages,
)
from payday_desktop.workflows.reporting import reports, today
from payday_desktop.workflows.reporting.reports import TaxYear
from payday_desktop.workflows.submission import corrections, returns
from tests.support.office import FRIDAY, draft_payday, ird_number, pay_line
from tests.support.paying import account, corrected, filed, paying_employer, reversed_, upload
from tests.support.payroll import employ

NET = 424_75


@pytest.fixture
def employer(desk):
    return paying_employer(desk)


def pay(desk, stored):
    """The cents that a wages file sends to each person's account, by their number."""
    wages.save(desk, wages.prepare(desk, stored.id), path := desk.folder / "wages.csv")
    whose = {account(n).replace("-", "")[:-1]: n for n in range(1, 4)}
    return {whose[row[1]]: int(row[3]) for row in csv.reader(path.read_text().splitlines()) if row[0] == "2"}


def journal(desk, stored):
    wage_journals.save(desk, wage_journals.prepare(desk, stored.id), path := desk.folder / "journal.csv")
    rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    assert sum(parse_fixed(row["*Amount"]) for row in rows) == 0
    return rows


def net_wages(desk, stored):
    return -sum(parse_fixed(row["*Amount"]) for row in journal(desk, stored) if row["*AccountCode"] == "814")


def asked(desk, stored):
    return " ".join(wages.prepare(desk, stored.id).questions)


def owed(desk, stored):
    return [each.owed for each in after_filing.left_to_do(desk, stored.id).balances]


def on_today(desk, employer):
    return [task.detail for task in today.today(desk, employer).tasks]


def test_a_second_file_asks_first_and_takes_the_place_of_the_first(desk, employer):
    stored = filed(desk, employer)
    assert asked(desk, stored) == ""
    assert pay(desk, stored) == {1: NET, 2: NET}
    assert "paid twice" in asked(desk, stored)
    assert pay(desk, stored) == {1: NET, 2: NET}
    assert owed(desk, stored) == [0, 0]


def test_two_windows_cannot_both_save_a_first_file(desk, employer, tmp_path):
    stored = filed(desk, employer)
    early = wages.prepare(desk, stored.id)
    pay(desk, stored)
    with pytest.raises(Problem, match="changed"):
        wages.save(desk, early, tmp_path / "late.csv")
    assert not (tmp_path / "late.csv").exists()


def test_a_file_that_cannot_be_written_pays_nobody(desk, employer, tmp_path):
    stored = filed(desk, employer)
    with pytest.raises(Problem, match="could not be written"):
        wages.save(desk, wages.prepare(desk, stored.id), tmp_path / "missing" / "wages.csv")
    assert owed(desk, stored) == [NET, NET]


def test_someone_with_no_account_is_named_and_paid_once_they_have_one(desk, employer):
    stored = filed(desk, employer, 3)
    assert "no bank account to pay: Sample Person 3 $424.75" in asked(desk, stored)
    assert pay(desk, stored) == {1: NET, 2: NET}
    assert "Pay staff" in on_today(desk, employer)[0]
    employ(desk, employer, 3, details={"pay_account": account(3)})
    assert (asked(desk, stored), pay(desk, stored)) == ("", {3: NET})


def test_a_mistyped_account_or_someone_elses_number_is_never_paid(desk, employer):
    employ(desk, employer, 3, details={"pay_account": "01-0902-0068388-000"})
    stored = filed(desk, employer, [pay_line(1, name="Another Example"), pay_line(2), pay_line(3)])
    assert pay(desk, stored) == {2: NET}


def test_a_correction_pays_and_journals_only_the_difference(desk, employer):
    stored = filed(desk, employer)
    assert sum(pay(desk, stored).values()) == net_wages(desk, stored) == 2 * NET
    corrected(desk, stored, [pay_line(1, gross=600_00, paye=95_25), pay_line(2)])
    assert (
        after_filing.left_to_do(desk, stored.id).steps[Step.WAGES].text
        == "Still owed: Sample Person 1 $80.00."
    )
    assert (pay(desk, stored), net_wages(desk, stored)) == ({1: 80_00}, 80_00)
    changed, same = payslips.payslips(desk, stored.id).sections
    assert (changed.subtitle, same.subtitle) == ("Corrected payslip", "Payslip")
    assert [fact.value for fact in changed.blocks[-2].facts] == [NET, NET + 80_00, 80_00]
    assert changed.file_name.endswith("(corrected)")


def test_an_overpayment_is_said_and_never_leads_to_a_second_file(desk, employer):
    stored = filed(desk, employer)
    pay(desk, stored)
    corrected(desk, stored, [pay_line(1, gross=490_00)])
    assert owed(desk, stored) == [-10_00, -NET]
    with pytest.raises(Problem, match=r"nobody.*Overpaid.*Sample Person 1 \$10.00"):
        pay(desk, stored)
    assert [each.subtitle for each in payslips.payslips(desk, stored.id).sections] == [
        "Corrected payslip"
    ] * 2
    after_filing.mark_done(desk, stored.id, Step.WAGES)
    assert owed(desk, stored) == [0]


@pytest.mark.parametrize(
    "first",
    [
        [pay_line(1, ird_number="000000000", tax_code="ND"), pay_line(2, gross=900_00)],
        [pay_line(1, name="S Person 1"), pay_line(2, gross=900_00)],
        [pay_line(1, ird_number=ird_number(2)), pay_line(2, ird_number=ird_number(1), gross=900_00)],
    ],
)
def test_correcting_who_somebody_is_does_not_pay_them_again(desk, employer, first):
    stored = filed(desk, employer, first)
    for step in Step:
        after_filing.mark_done(desk, stored.id, step)
    corrected(desk, stored, [pay_line(1), pay_line(2, gross=900_00)])
    assert owed(desk, stored) == [0, 0]
    assert on_today(desk, employer) == ["Still to do: Payslips."]


def test_a_correction_with_no_wages_recorded_asks_whether_staff_were_paid(desk, employer):
    stored = filed(desk, employer)
    corrected(desk, stored, [pay_line(1, gross=501_00), pay_line(2)])
    assert "only if nobody has been paid" in asked(desk, stored)
    wages.mark_paid_as_first_filed(desk, wages.prepare(desk, stored.id))
    assert (asked(desk, stored), pay(desk, stored)) == ("", {1: 1_00})


def test_moving_a_payday_pays_nobody_again(desk, employer):
    stored = filed(desk, employer)
    pay(desk, stored)
    wrong, right = corrections.move_to(desk, stored.id, FRIDAY - timedelta(days=1), queued=False)
    with pytest.raises(Problem, match="has been moved"):
        pay(desk, wrong)
    upload(desk, wrong)
    upload(desk, right)
    assert (owed(desk, wrong), owed(desk, right)) == ([], [0, 0])


def test_pay_that_is_reversed_and_filed_again_counts_what_was_paid(desk, employer):
    wrong = filed(desk, employer)
    pay(desk, wrong)
    assert net_wages(desk, wrong) == 2 * NET
    reversed_(desk, wrong)
    assert (owed(desk, wrong), net_wages(desk, wrong)) == ([-NET, -NET], -2 * NET)
    right = filed(desk, employer, [pay_line(1, gross=510_00)])
    top_up = filed(desk, employer, [pay_line(1, gross=100_00, paye=0)])
    assert (pay(desk, right), pay(desk, top_up), owed(desk, wrong)) == ({1: 10_00}, {1: 100_00}, [-NET])


def test_wages_paid_from_a_draft_outlive_it(desk, employer):
    draft = draft_payday(desk, employer)
    pay(desk, draft)
    returns.discard(desk, draft.id)
    assert "since been reversed or deleted" in asked(
        desk, filed(desk, employer, day=FRIDAY - timedelta(days=1))
    )
    assert owed(desk, filed(desk, employer)) == [0, 0]


def test_a_draft_with_an_error_is_not_paid(desk, employer):
    with pytest.raises(Problem, match="error first"):
        pay(desk, draft_payday(desk, employer, [pay_line(1, tax_code="")]))


def test_today_carries_each_step_until_it_is_done(desk, employer, tmp_path):
    stored = filed(desk, employer)
    assert on_today(desk, employer) == ["Still to do: Pay staff, Payslips, Journal."]
    pay(desk, stored)
    journal(desk, stored)
    assert on_today(desk, employer) == ["Still to do: Payslips."]
    payslips.save_each(payslips.payslips(desk, stored.id), tmp_path)
    payslips.note_saved(desk, stored)
    assert on_today(desk, employer) == []
    payouts.undo(desk, stored.id, Step.WAGES)
    assert (on_today(desk, employer), asked(desk, stored)) == (["Still to do: Pay staff."], "")
    assert on_today(desk, employers.save(desk, employer.changed(only_files=True))) == []


def test_a_journal_keeps_a_users_text_as_text(desk, employer):
    employers.save(desk, employer.changed(journal_tax_rate='=A1,"x"', wages_code="6-100"))
    first = journal(desk, filed(desk, employer))[0]
    assert list(first.values())[1:6] == ["18/12/2026", "Gross wages", "6-100", '\'=A1,"x"', "1000.00"]


def test_payments_to_ir_come_off_what_is_owed_and_the_rest_falls_overdue(desk, employer, clock):
    filed(desk, employer)
    payment = paying_ir.record(desk, employer, FRIDAY, 100_00, FRIDAY)
    assert bank_details(employer, payment.period) == ("03-0049-0001100-27", "049091850", "EMP 31122026")
    intermediary = employer.changed(intermediary=ird_number(9))
    assert bank_details(intermediary, payment.period)[1:] == (ird_number(9), "IED 31122026")
    assert reports.to_pay(desk, employer, TaxYear.of(FRIDAY)).table.rows[0][-6:] == (
        *(150_50, 100_00, 50_50),
        *("EMP 31122026", "049091850", "03-0049-0001100-27"),
    )
    clock.sleep(60 * 86400)
    assert [each.left for each in today.today(desk, employer).overdue] == [50_50]
    paying_ir.record(desk, employer, FRIDAY, 50_50, FRIDAY)
    assert today.today(desk, employer).overdue == []
    with pytest.raises(Problem, match="Check the period"):
        paying_ir.record(desk, employer, date(2026, 11, 30), 1, FRIDAY)


def test_a_statement_has_one_persons_paydays_as_corrected(desk, employer):
    first = filed(desk, employer, day=FRIDAY - timedelta(days=1))
    filed(desk, employer, [pay_line(1, gross=700_00)])
    corrected(desk, first, [pay_line(1, gross=550_00), pay_line(2)])
    year = TaxYear.of(FRIDAY)
    table = statements.statement(
        desk, employer, year, statements.find(desk, employer, year, ird_number(1))
    ).table
    assert table.rows == [("17 Dec 2026", 550_00, 75_25, 474_75), ("18 Dec 2026", 700_00, 75_25, 624_75)]


def test_a_restored_backup_asks_before_paying(desk, employer, clock, tmp_path):
    stored = filed(desk, employer)
    backup = backups.back_up(desk, tmp_path / "backup.sqlite3")
    pay(desk, stored)
    clock.sleep(60)
    backups.restore(desk.folder, backup, clock)
    assert "A backup was restored" in asked(desk, stored)


@pytest.mark.parametrize("seed", range(3))
def test_files_and_journals_add_up_to_the_payslips_through_any_corrections(desk, employer, seed):
    chance, grosses = random.Random(seed), {1: 500_00, 2: 500_00}
    stored = filed(desk, employer)
    sent, entered = sum(pay(desk, stored).values()), 0
    for last in (False, False, False, True):
        grosses[chance.choice([1, 2])] += chance.randint(1, 100_00)
        corrected(desk, stored, [pay_line(n, gross=gross) for n, gross in grosses.items()])
        if last or chance.random() < 0.5:
            sent += sum(pay(desk, stored).values())
        if last or chance.random() < 0.5:
            entered += net_wages(desk, stored)
    on_payslips = sum(each.blocks[1].total()[1] for each in payslips.payslips(desk, stored.id).sections)
    assert sent == entered == on_payslips == sum(grosses.values()) - 2 * 75_25


@pytest.mark.parametrize(("days_before", "asks"), [(7, True), (8, False)])
def test_a_restore_counts_from_its_day_in_new_zealand(desk, employer, days_before, asks):
    stored = filed(desk, employer)
    morning = datetime.combine(stored.day - timedelta(days_before), time(9), ZoneInfo("Pacific/Auckland"))
    note_restored(desk.store, morning.astimezone(UTC))
    questions = wages.prepare(desk, stored.id).questions
    assert any("A backup was restored" in each for each in questions) == asks
