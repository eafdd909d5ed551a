"""GST and AIM where IR knows something that the draft does not, and accounts that a logon cannot reach."""

from dataclasses import replace
from datetime import date

import pytest

from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.aim_statement import HOLD, Statement
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.submission.statuses import Tone, badge
from payday_desktop.domain.values.records import from_stored
from payday_desktop.files import return_json
from payday_desktop.simulator import Fault
from payday_desktop.simulator.aim import AimCustomer, AimForm
from payday_desktop.simulator.gst import GstCustomer, GstForm
from payday_desktop.simulator.messages import text
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import gst_and_aim
from payday_desktop.workflows.submission import compare_with_ir, refreshing, returns
from tests.support.ir_schemas import validate
from tests.support.office import Clerk, add_employer
from tests.support.periodic import MAY, NOVEMBER, a_statement, amend, fill, findings, send, transfer

JULY, SEPTEMBER = date(2026, 7, 31), date(2026, 9, 30)
HOUR = 3600


class Office:
    def __init__(self, desk, employer):
        self.desk, self.employer, self.clerk = desk, employer, Clerk()

    def start(self, form, period):
        return gst_and_aim.start(self.desk, self.employer, form, period, self.clerk).stored

    def draft(self, form, period, **fields):
        return fill(self.desk, self.start(form, period), **{"sales": 1150_00} | fields)

    def send(self, stored):
        return send(self.desk, stored, self.clerk)

    def file(self, form, period, **fields):
        result = self.send(self.draft(form, period, **fields))
        assert result.filed, result.message
        return result.stored

    def amend(self, stored, **fields):
        return self.send(amend(self.desk, stored, **fields))

    def adopt(self, form, period):
        (found,) = compare_with_ir.filed_elsewhere(self.desk, self.employer, form, period, self.clerk)
        return compare_with_ir.adopt(self.desk, self.employer, found)


@pytest.fixture
def here(desk, employer, gateway):
    gateway.form(AimForm).register(employer.ird, AimCustomer(months=2))
    return Office(desk, employer)


@pytest.fixture
def there(tmp_path, clock, gateway):
    """The same business in other software."""
    with Desk(tmp_path / "elsewhere", clock) as desk:
        yield Office(desk, add_employer(desk, gateway.url))


def at_ir(gateway, name):
    return text(gateway.returns()[-1].fields(), name)


def test_a_draft_follows_an_amendment_of_the_statement_before(gateway, here):
    may, july = here.file(AIM, MAY, liability=7000_00), here.draft(AIM, JULY, liability=14_000_00)
    assert july.headline == 7000_00
    assert here.amend(may, liability=4000_00).filed
    assert returns.get(here.desk, july.id).headline == 10_000_00
    assert here.send(july).filed and at_ir(gateway, "thisInstalment") == "10000.00"


def test_the_statement_before_is_read_again_and_a_new_instalment_is_reviewed(gateway, here, there):
    here.file(AIM, MAY, liability=7000_00)
    july = here.draft(AIM, JULY, liability=14_000_00)
    assert there.amend(there.start(AIM, MAY), liability=4000_00).filed
    stopped = here.send(july)
    assert not stopped.filed and "$10,000.00, not $7,000.00" in stopped.stored.latest.message
    assert here.send(july).filed and at_ir(gateway, "thisInstalment") == "10000.00"


@pytest.mark.parametrize("copied_by", ["start", "adopt"])
def test_a_copied_statement_is_amended_against_the_real_one_before(gateway, here, there, copied_by):
    there.file(AIM, MAY, liability=1000_00)
    there.file(AIM, JULY, liability=14_000_00)
    there.file(AIM, SEPTEMBER, liability=7000_00, overpayment=HOLD)
    september = getattr(here, copied_by)(AIM, SEPTEMBER)
    assert here.amend(september, liability=9000_00).filed == (copied_by == "start")
    assert here.send(september).filed
    assert [at_ir(gateway, name) for name in ("yearToDateProvTaxLiability", "thisInstalment")] == [
        "9000.00",
        "0.00",
    ]


@pytest.mark.parametrize("delay", ["readable_after", "listed_after"])
def test_a_statement_that_ir_does_not_show_yet_is_not_taken_for_none(gateway, clock, here, delay):
    gateway.behave(**{delay: HOUR})
    here.file(AIM, MAY, liability=7000_00)
    july = here.draft(AIM, JULY, liability=14_000_00)
    assert "does not show the statement for 31 May" in here.send(july).message
    clock.sleep(2 * HOUR)
    here.send(july)
    assert here.send(july).filed and at_ir(gateway, "thisInstalment") == "7000.00"


def test_copied_totals_stand_when_only_cash_is_amended(gateway, here, there):
    theirs = {"taxable_profit": 5555_00, "instalment": 900_00, "overridden": ("taxable_profit", "instalment")}
    there.file(AIM, MAY, liability=1000_00, **theirs)
    amended = amend(here.desk, here.start(AIM, MAY), cash=77_00)
    assert [(each.field, each.holds) for each in returns.findings(here.desk, amended)] == [
        ("taxable_profit", False),
        ("instalment", False),
    ]
    assert here.send(amended).filed
    names = ("cashAndDeposits", "currentYearTaxableProfitLoss", "thisInstalment")
    assert [at_ir(gateway, name) for name in names] == ["77.00", "5555.00", "900.00"]


def test_a_typed_total_stands_until_it_is_cleared():
    typed = AIM.complete(a_statement(sales=100_00).typed("net_profit", "0").typed("sales", "200"))
    assert (typed.gross_profit, typed.net_profit, typed.taxable_profit) == (200_00, 0, 0)
    assert ["$200.00" in each.message for each in findings(AIM, typed)] == [True]
    assert AIM.complete(typed.typed("net_profit", "")).taxable_profit == 200_00


def test_totals_left_as_they_were_printed_are_not_typed():
    printed = {"sales": "200.00", "gross_profit": "100.00", "net_profit": "150.00", "refund": False}
    header = return_json.filled(AIM, Contents(a_statement(sales=100_00)), printed).header
    assert (header.gross_profit, header.net_profit) == (200_00, 150_00)


def test_the_totals_of_a_copy_that_the_first_release_stored_stand():
    copy = from_stored(Statement, {"sales": 100_00, "gross_profit": 100_00, "net_profit": 100_00})
    assert AIM.complete(replace(copy, cash=1)).taxable_profit == 0


def test_submitted_is_an_aim_statements_last_status(gateway, here):
    stored, since = here.file(AIM, MAY), len(gateway.requests)
    assert (stored.ir_status, badge(stored).tone) == ("Submitted", Tone.GOOD)
    here.clerk.attended = False
    for _ in range(3):
        here.desk.clock.sleep(40 * 24 * HOUR)
        here.desk.sessions.sign_in(here.employer.gateway, here.clerk)
        refreshing.refresh(here.desk, here.employer, here.clerk)
        asked, since = [each.operation for each in gateway.requests[since:]], len(gateway.requests)
    assert asked == ["RetrieveFilingObligations"]


def test_an_amendment_asks_before_it_repeats_a_transfer(gateway, here):
    stored = here.file(GST, NOVEMBER, purchases=11_500_00, transfers=(transfer(500_00),))
    held = here.amend(stored, purchases=12_650_00)
    assert held.held and "already asked IR to transfer $500.00" in held.message
    assert here.amend(stored, purchases=12_650_00, transfers=()).filed
    assert sum(b"transferAmount" in each.body for each in gateway.requests) == 1


def test_a_gst_returns_new_key_is_followed(gateway, clock, here, there):
    ours = here.file(GST, NOVEMBER)
    gateway.behave(new_key_on_amendment=True)
    assert there.amend(there.start(GST, NOVEMBER), sales=2300_00).filed
    clock.sleep(HOUR)
    refreshing.refresh(here.desk, here.employer, here.clerk)
    now = returns.get(here.desk, ours.id)
    assert now.submission_key == gateway.returns()[0].submission_key != ours.submission_key
    assert now.ir_status != ours.ir_status


def test_gst_is_given_a_day_to_show(gateway, clock, here):
    stored = here.draft(GST, NOVEMBER)
    gateway.behave(listed_after=23 * HOUR)
    gateway.fail(Fault.REPLY_LOST)
    for hours in (0, 1, 21):
        clock.sleep(hours * HOUR)
        assert here.send(stored).stored.state == State.UNCONFIRMED
    clock.sleep(2 * HOUR)
    assert here.send(stored).filed
    assert [each.operation for each in gateway.requests].count("File") == 1


@pytest.mark.parametrize("copied_by", ["start", "adopt"])
def test_prepop_names_the_form_of_a_copied_return(gateway, here, there, copied_by):
    gateway.form(GstForm).register(here.employer.ird, GstCustomer(2, "STD"))
    there.file(GST, NOVEMBER)
    amended = here.amend(getattr(here, copied_by)(GST, NOVEMBER), sales=2300_00)
    assert amended.filed, amended.message
    header = amended.stored.filed.header
    assert (header.form_type, header.instalment, header.shown("provisional_option")) == (
        "103G",
        0,
        "Standard",
    )


def test_adjustments_at_the_other_rate_are_sent_and_read_back_one_by_one(ir, gateway, here, there):
    part = {"other_sales": 1125_00, "other_debit_entertainment": 10_00, "other_credit_basis": 4_00}
    here.file(GST, NOVEMBER, transitional=True, other_rate=12_50, other_itemised=True, **part)
    validate(ir, next(each.body for each in gateway.requests if each.operation == "File"))
    names = ("debitAdjustments/entertainment", "totalGST", "totalTransitionalAndStandardGST")
    assert [at_ir(gateway, f"transitionalFields/{name}") for name in names] == ["10.00", "131.00", "281.00"]
    copy = there.start(GST, NOVEMBER).filed.header
    assert copy.other_itemised and all(getattr(copy, name) == cents for name, cents in part.items())
