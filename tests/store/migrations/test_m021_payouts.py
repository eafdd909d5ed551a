from payday_desktop.domain.pay.payouts import Step
from payday_desktop.store.migrations import m021_payouts
from payday_desktop.workflows.pay import after_filing, paying_ir, wages
from payday_desktop.workflows.reporting import today
from tests.support.office import pay_line
from tests.support.paying import corrected, filed, paying_employer


def upgrade(desk):
    with desk.store.writing() as db:
        for table in ("payout_amounts", "payouts", "ir_payments"):
            db.execute(f"DROP TABLE {table}")
        db.execute("DROP INDEX corrections_by_filing")
        m021_payouts.apply(db)


def test_what_was_filed_before_is_taken_as_done_and_a_correction_pays_only_the_difference(desk, clock):
    employer = paying_employer(desk)
    stored = filed(desk, employer)
    upgrade(desk)
    assert today.today(desk, employer).tasks == []
    assert all(each.done for each in after_filing.left_to_do(desk, stored.id).steps.values())
    assert "taken to have been paid" in wages.prepare(desk, stored.id).questions[0]
    assert len(paying_ir.outstanding(desk, employer)) == 1
    clock.sleep(40 * 86400)
    assert paying_ir.outstanding(desk, employer) == []

    corrected(desk, stored, [pay_line(1, gross=520_00), pay_line(2)])
    assert wages.prepare(desk, stored.id).total == 20_00
    assert "$20.00" in after_filing.left_to_do(desk, stored.id).steps[Step.JOURNAL].text
