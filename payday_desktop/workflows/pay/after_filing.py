"""What is left to do on a filed payday, in words."""

from dataclasses import dataclass

from payday_desktop.domain.pay import wage_journal
from payday_desktop.domain.pay.ir_payments import Payment
from payday_desktop.domain.pay.payouts import How, Payout, Step, version
from payday_desktop.domain.pay.wages import Balance
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import Purpose, StoredReturn
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import owed, paying_ir, payouts, wage_journals, wages


@dataclass(frozen=True, slots=True)
class Standing:
    done: bool
    text: str
    possible: bool = True
    """Whether there is a file that could be saved, for the first time or again."""
    taken: bool = False
    """Whether there is something to take back."""


@dataclass(frozen=True, slots=True)
class LeftToDo:
    steps: dict[Step, Standing]
    balances: list[Balance]
    ir: Payment


def _done(last: Payout | None) -> Standing:
    if last is None:
        return Standing(True, tr("Nothing to do."), possible=False)
    if last.how == How.ELSEWHERE:
        return Standing(True, tr("Taken as done, since it was filed elsewhere or earlier."), taken=True)
    when = show_moment(last.made_at)
    text = tr("Saved {when}.", when=when) if last.how == How.FILE else tr("Marked as done {when}.", when=when)
    return Standing(True, text, taken=True)


def _wages(balances: list[Balance], last: Payout | None) -> Standing:
    short = [(each.name, each.owed) for each in balances if each.owed > 0]
    over = any(each.owed < 0 for each in balances)
    if not (short or over):
        if last is None and any(each.paid for each in balances):
            return Standing(True, tr("Paid under the payday that this replaces."), possible=False)
        return _done(last)
    said = []
    if short and any(each.paid for each in balances):
        said.append(tr("Still owed: {names}.", names=wages.named(short)))
    elif short:
        total = dollars(sum(cents for _, cents in short))
        said.append(trn("{total} to {n} person.", "{total} to {n} people.", len(short), total=total))
    if overpaid := wages.overpaid(balances):
        said.append(tr("Overpaid: {names}.", names=overpaid))
    if negative := wages.about_negative_pay(balances):
        said.append(negative)
    return Standing(False, " ".join(said), bool(short), last is not None)


def _payslips(stored: StoredReturn, balances: list[Balance], last: Payout | None) -> Standing:
    people = sum(bool(each.lines) for each in balances)
    if not people:
        return _done(None)
    if last and last.covers == version(stored):
        return _done(last)
    if stored.standing.purpose == Purpose.AMENDMENT:
        return Standing(False, tr("Those that changed are marked as corrected."))
    return Standing(False, trn("{n} payslip.", "{n} payslips, one PDF each.", people))


def _journal(entries: dict[str, int], last: Payout | None) -> Standing:
    if not entries:
        return _done(last)
    net = dollars(-entries.get(wage_journal.NET_WAGES, 0))
    if last:
        return Standing(False, tr("Only the change: net wages {net}.", net=net), taken=True)
    return Standing(False, tr("For Xero, with net wages of {net}.", net=net))


def left_to_do(desk: Desk, return_id: int, progress: Progress = QUIET) -> LeftToDo:
    stored, day = payouts.payday(desk, return_id)
    history = {step: payouts.taken(desk, stored, step) for step in Step}
    last = {step: payouts.last_taken(taken) for step, taken in history.items()}
    balances = owed.balances_of(desk, stored, history[Step.WAGES], progress)
    lines = [line for each in balances for line in each.lines] or payouts.lines_of(desk, stored, progress)
    entries = wage_journals.not_entered(desk, wage_journal.amounts(lines), history[Step.JOURNAL])
    steps = {
        Step.WAGES: _wages(balances, last[Step.WAGES]),
        Step.PAYSLIPS: _payslips(stored, balances, last[Step.PAYSLIPS]),
        Step.JOURNAL: _journal(entries, last[Step.JOURNAL]),
    }
    for step, standing in steps.items():
        # Today reads no lines, so this is how it learns that a correction left a step with nothing to do.
        if stored.filed and standing.done and all(each.covers != version(stored) for each in history[step]):
            payouts.record(desk, stored, step, How.NO_CHANGE)
    return LeftToDo(steps, balances, paying_ir.of_period(desk, employers.get(desk, stored.employer_id), day))


def mark_done(desk: Desk, return_id: int, step: Step, progress: Progress = QUIET) -> None:
    """For a step that was taken some other way."""
    if step == Step.WAGES:
        wages.mark_paid(desk, return_id, progress)
    elif step == Step.JOURNAL:
        wage_journals.mark_entered(desk, return_id, progress)
    else:
        payouts.record(desk, payouts.payday(desk, return_id)[0], step, How.BY_HAND)
