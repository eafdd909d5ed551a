"""An employer whose staff have bank accounts, and paydays filed through myIR."""

from itertools import count

from stdnum.nz import bankaccount

from payday_desktop.domain.submission.returns import Reason
from payday_desktop.workflows.submission import answering, corrections, myir_upload, returns
from tests.support.office import FRIDAY, a_payday, add_employer, draft_payday
from tests.support.payroll import employ

SOURCE = "01-0902-0068389-000"


def account(n):
    """A different valid account for each n."""
    made = (f"01-0902-{base:07}-000" for base in count(100_000 + 100 * n))
    return next(filter(bankaccount.is_valid, made))


def paying_employer(desk, people=2, **fields):
    employer = add_employer(desk, "production", **{"bank_account": SOURCE} | fields)
    for n in range(1, people + 1):
        employ(desk, employer, n, details={"pay_account": account(n)})
    desk.store.write("UPDATE employees SET status = 'up_to_date'")
    return employer


def upload(desk, stored):
    answering.answer_all(desk, stored.id)
    myir_upload.export(desk, stored.id, desk.folder / "upload.csv", checked=True)
    return myir_upload.record(desk, stored.id, at_ir=True)


def filed(desk, employer, people=2, day=FRIDAY):
    return upload(desk, draft_payday(desk, employer, people, day))


def corrected(desk, stored, lines):
    wanted = a_payday(lines, returns.get(desk, stored.id).day)
    return upload(desk, corrections.amend_to(desk, stored.id, wanted, Reason(key="KEY", details="Sample")))


def reversed_(desk, stored):
    return upload(desk, corrections.start_reversal(desk, stored.id, "Sample"))
