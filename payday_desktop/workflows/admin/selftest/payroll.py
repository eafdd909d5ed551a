"""The self-test's part for paydays, employees and clients. Each raises `Problem` at the first wrong step."""

from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import LAG, PAYROLL, PAYROLL_BUREAU, Link
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PaydayHeader, PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.outcomes import Filed, Outcome
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.gateway.employment import EmploymentService
from payday_desktop.i18n import tr
from payday_desktop.simulator.ei import OldPaydayForm
from payday_desktop.workflows.admin.selftest.steps import file_and_read_back
from payday_desktop.workflows.bureau import client_links, client_lists
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import new_paydays
from payday_desktop.workflows.staff import employee_sync, employees, notices
from payday_desktop.workflows.submission import corrections, returns, returns_at_ir
from payday_desktop.workflows.submission.drafts import Draft

# Sample data: valid numbers that stand for nobody.
_FIRST, _SECOND, _STARTER, _CLIENT = "100001004", "100001012", "100001020", "100001039"
_OLD_PAYDAY = date(2019, 6, 14)


def _expect(held: object, operation: str) -> None:
    if not held:
        raise Problem(tr("{operation} did not give back what the gateway was sent.", operation=operation))


def _line(ird_number: str, name: str, day: date) -> PayLine:
    return PayLine(
        ird_number=ird_number,
        name=name,
        tax_code="M",
        gross=1_000_00,
        paye=171_50,
        period_start=day - timedelta(days=7),
        period_end=day - timedelta(days=1),
        frequency="WK",
    )


def paydays(desk: Desk, employer: Employer, progress: Progress) -> None:
    today = desk.clock.today()
    header = PaydayHeader(pay_date=today)
    first, second = _line(_FIRST, "Tāne Sample", today), _line(_SECOND, "Sample & Sample", today)
    original = returns.create(desk, employer, PAYDAY, Contents(header, [first, second]))
    file_and_read_back(desk, original.id, progress)

    following = new_paydays.start_from_ir(desk, employer, today + timedelta(days=7), progress)
    _expect(len(Draft(desk, following.id).lines) == original.latest.line_count, "Prepop")
    returns.discard(desk, following.id)

    # A changed line is sent alone, but removing one replaces the whole return.
    raised = replace(first, gross=1_100_00, paye=203_17)
    for lines in ([raised, second], [raised]):
        reason = Reason(key="KEY", details="Self-test")
        file_and_read_back(
            desk, corrections.amend_to(desk, original.id, Contents(header, lines), reason).id, progress
        )
    file_and_read_back(desk, corrections.start_reversal(desk, original.id, "Self-test").id, progress)
    file_and_read_back(
        desk, new_paydays.start_blank(desk, employer, today - timedelta(days=7), nil=True).id, progress
    )


def old_paydays(desk: Desk, employer: Employer, progress: Progress) -> None:
    """IR takes no new version 1 return, so the gateway is handed one to hold."""
    line = {
        "irdNumber": _FIRST,
        "employeeName": "Old Sample",
        "taxCode": "M",
        "payPeriodStartDate": str(_OLD_PAYDAY - timedelta(days=7)),
        "payPeriodEndDate": str(_OLD_PAYDAY),
        "grossEarnings": "1000.00",
    }
    key = desk.sessions.practice.form(OldPaydayForm).seed(employer.ird, _OLD_PAYDAY, [line])
    ir = returns_at_ir.connect(desk, employer, PAYDAY, progress)
    _expect(ir.statuses(_OLD_PAYDAY, key), "RetrieveStatus")
    held = [each.gross for found in ir.returns(_OLD_PAYDAY, key) for each in found.contents.lines]
    _expect(held == [1_000_00], "RetrieveReturn")


def employment(desk: Desk, employer: Employer, progress: Progress) -> None:
    def sync() -> None:
        if remarks := employee_sync.sync(desk, employer, progress):
            raise Problem("\n".join(remarks))

    today = desk.clock.today()
    starter = Employee(
        first_name="Mere",
        last_name="Sample",
        ird_number=_STARTER,
        tax_codes=("M",),
        kiwisaver="AK",
        start_date=today - timedelta(days=30),
    )
    employee = employees.add(desk, employer, starter).employee
    sync()
    for changes in ({"tax_codes": ("MSL",)}, {"finish_date": today}):
        employee = employees.save(desk, replace(employee, **changes)).employee
        sync()
    at_ir = EmploymentService(desk.connection(employer, progress), employer).employees()
    _expect([each.finish_date for each in at_ir if each.ird_number == _STARTER] == [today], "RetrieveList")
    notices.fetch(desk, employer, progress)


def clients(desk: Desk, employer: Employer, progress: Progress) -> None:
    def lists_after(outcome: Outcome) -> list[str]:
        if not isinstance(outcome, Filed):
            raise Problem(outcome.message)
        desk.wait(LAG.total_seconds(), progress)
        client_links.refresh(desk, employer, progress, account=PAYROLL)
        return [each.link.list_id for each in client_lists.listed(desk, employer) if not each.link.pending]

    client_links.refresh(desk, employer, progress)
    first, second = (
        each.id for each in client_lists.lists(desk, employer).values() if each.kind == PAYROLL_BUREAU
    )
    link = Link(first, _CLIENT, PAYROLL)
    _expect(lists_after(client_links.link(desk, employer, link, progress, authority=True)) == [first], "Link")
    _expect(
        lists_after(client_links.update(desk, employer, link, progress, move_to=second)) == [second], "Update"
    )
    _expect(
        not lists_after(client_links.delink(desk, employer, replace(link, list_id=second), progress)),
        "Delink",
    )
