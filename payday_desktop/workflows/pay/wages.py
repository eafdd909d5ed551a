"""Paying staff: a file for the bank that holds only what each person is still owed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.banks import bank_of
from payday_desktop.domain.pay.payouts import How, Payout, Step
from payday_desktop.domain.pay.wages import Balance, People
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.directory import Directory, Match
from payday_desktop.domain.submission.returns import Revision, StoredReturn
from payday_desktop.domain.values.clock import in_new_zealand
from payday_desktop.domain.values.contact import BANK_ACCOUNT
from payday_desktop.domain.values.dates import show_date, show_moment
from payday_desktop.domain.values.ird import is_supplied
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import could_be_one_person, in_a_row
from payday_desktop.files import bank_files
from payday_desktop.files.saving import file_stem, saving
from payday_desktop.i18n import tr, trn
from payday_desktop.store import payouts as kept
from payday_desktop.store import returns, spellings, staff_directory
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import owed, payouts

_MOST_NAMED = 5
_SAVED_AHEAD = timedelta(days=7)


class Payee(NamedTuple):
    balance: Balance
    employee: str = ""
    """Their uid, if it is sure who they are."""
    account: str = ""
    trouble: str = ""
    """Why there is no account to pay."""

    @property
    def in_file(self) -> bool:
        return self.balance.owed > 0 and bool(self.account)


@dataclass(frozen=True, slots=True)
class Wages:
    stored: StoredReturn
    day: date
    employer: Employer
    history: list[Payout]
    replaces: Payout | None
    """What this file is saved in place of, when nothing is owed without undoing that."""
    people: list[Payee]
    questions: list[str]
    """What the clerk must agree to before the file is saved."""
    first_filed: Revision | None
    """Set when it has been corrected with nothing recorded as paid, so staff may have had these amounts."""

    @property
    def payees(self) -> list[Payee]:
        return [each for each in self.people if each.in_file]

    @property
    def total(self) -> int:
        return sum(each.balance.owed for each in self.payees)

    @property
    def bank(self) -> str:
        return self.employer.bank or bank_of(self.employer.bank_account)


def _payee(balance: Balance, directory: Directory, accounts: Mapping[str, str]) -> Payee:
    if not balance.lines:
        return Payee(balance)
    linked = {line.employee for line in balance.lines if line.employee}
    numbered = is_supplied(balance.ird_number)
    one_name = all(could_be_one_person(balance.name, line.name) for line in balance.lines)
    if not one_name or (len(linked) > 1 and not numbered):
        return Payee(balance, trouble=tr("Two people on this payday cannot be told apart."))
    match = directory.find(balance.ird_number, "", balance.name)
    # With no number, the record that filled the line stands. It may have a namesake, or a number by now.
    source = directory.by_uid.get(min(linked)) if linked and not numbered else None
    if source and source.answers_to(balance.name) and (match.doubt or match.person is None):
        match = Match(source)
    if match.doubt:
        # Their name may have changed since the line was filled from their record.
        match = match._replace(person=directory.find(balance.ird_number, "", "").person if numbered else None)
        if match.person is None or match.person.uid not in linked:
            return Payee(balance, trouble=match.doubt)
    if match.person is None:
        return Payee(balance, trouble=tr("They are not under Employees."))
    uid = match.person.uid
    if not (account := accounts.get(uid, "")):
        return Payee(balance, uid, trouble=tr("No bank account."))
    if problem := BANK_ACCOUNT.problem(account):
        return Payee(balance, uid, trouble=problem)
    return Payee(balance, uid, account)


def named(people: Sequence[tuple[str, int]]) -> str:
    """The first few names, each with an amount."""
    text = in_a_row([f"{name} {dollars(cents)}" for name, cents in people[:_MOST_NAMED]])
    if (more := len(people) - _MOST_NAMED) > 0:
        return trn("{names} and {n} other", "{names} and {n} others", more, names=text)
    return text


def overpaid(everyone: Sequence[Balance]) -> str:
    """By name and amount. Empty if nobody is."""
    return named([(each.name, -each.owed) for each in everyone if each.overpaid])


def about_negative_pay(everyone: Sequence[Balance]) -> str:
    names = named([(each.name, each.owed) for each in everyone if each.owed < 0 and not each.overpaid])
    return tr("Not paid, as their net pay is negative: {names}.", names=names) if names else ""


def _already_paid(last: Payout) -> str:
    if last.how == How.ELSEWHERE:
        return tr(
            "This payday was filed before wages were recorded here, so staff are taken to have been paid. "
            "Go on only if they have not been."
        )
    when = show_moment(last.made_at)
    if last.how == How.BY_HAND:
        return tr("These wages were marked as paid on {when}. Go on only if they were not.", when=when)
    return tr(
        "A wages file was saved on {when}. If the bank gets both, staff are paid twice. "
        "Go on only if the bank has not taken that one.",
        when=when,
    )


def _in_debt(people: Sequence[Payee]) -> list[Balance]:
    return [each.balance for each in people if each.balance.owed < 0]


def _questions(desk: Desk, stored: StoredReturn, people: Sequence[Payee]) -> Iterator[str]:
    everyone = [each.balance for each in people]
    left_out = [each.balance for each in people if each.balance.owed > 0 and not each.account]
    if left_out:
        names = named([(each.name, each.owed) for each in left_out])
        yield tr("Left out of the file, with no bank account to pay: {names}.", names=names)
    if names := overpaid(everyone):
        yield tr("Overpaid, which a wages file cannot take back: {names}.", names=names)
    if negative := about_negative_pay(everyone):
        yield negative
    if any(not each.lines for each in everyone) and any(each.owed > 0 and not each.paid for each in everyone):
        yield tr(
            "Someone who was paid is no longer on this payday. Check that they are not on it by another name."
        )
    unclaimed = [each for each in owed.strays(desk, stored) if each.heir is None and each.paid.cents > 0]
    if unclaimed:
        paying = People(line for each in people if each.in_file for line in each.balance.lines)
        if again := [each for each in unclaimed if paying.find(each.paid.ird_number, each.paid.name)]:
            yield tr(
                "Already paid for {day}, which has since been reversed or deleted: {names}. "
                "Go on only if this is other pay.",
                day=show_date(again[0].day),
                names=named([(each.paid.name, each.paid.cents) for each in again]),
            )


def _since_restoring(desk: Desk, day: date, history: Sequence[Payout]) -> Iterator[str]:
    restored = kept.restored_at(desk.store)
    if restored is None or day > in_new_zealand(restored).date() + _SAVED_AHEAD:
        return
    if not any(each.how == How.FILE and each.made_at and each.made_at >= restored for each in history):
        yield tr(
            "A backup was restored on {when}, and knows nothing of wages paid after it was made. "
            "Look at your bank, and go on only if these have not been paid.",
            when=show_moment(restored),
        )


def _first_filed(desk: Desk, stored: StoredReturn) -> Revision | None:
    first = next(iter(payouts.filed_revisions(desk, payouts.lineage(desk, stored)[0])), None)
    return first if first and first.id != stored.standing.id and first.line_count else None


def prepare(desk: Desk, return_id: int, progress: Progress = QUIET) -> Wages:
    """Who a file would pay, and what to ask first."""
    stored, day = payouts.payday(desk, return_id)
    employer = employers.get(desk, stored.employer_id)
    if moved := returns.replacement_of(desk.store, stored):
        raise Problem(tr("This payday has been moved. Pay staff from {title}.", title=moved.title))
    questions = payouts.doubts_about_figures(desk, stored, progress)
    questions += [note.message for note in stored.standing.notes if note.lasting and note.field == "net_pay"]
    history, replaces = payouts.taken(desk, stored, Step.WAGES), None
    directory = staff_directory.of_employer(desk.store, employer.id)
    accounts = staff_directory.pay_accounts(desk.store, employer.id)

    def people_after(paid: Sequence[Payout]) -> list[Payee]:
        found = owed.balances_of(desk, stored, paid, progress)
        checking = progress.over(found, tr("Checking bank accounts"), len(found))
        return [_payee(each, directory, accounts) for each in checking]

    people = people_after(history)
    if not any(each.in_file for each in people) and (last := payouts.last_taken(history)):
        again = people_after([each for each in history if each.id < last.id])
        # Once the last file has overpaid somebody, it no longer stands and cannot simply be saved again.
        if any(each.in_file for each in again) and _in_debt(again) == _in_debt(people):
            people, replaces = again, last
            questions.insert(0, _already_paid(last))
    first_filed = (
        None if any(each.balance.paid for each in people) or replaces else _first_filed(desk, stored)
    )
    if first_filed:
        questions.append(
            tr(
                "This payday has been corrected, and no wages are recorded for it. "
                "Go on only if nobody has been paid yet."
            )
        )
    questions += [*_since_restoring(desk, day, history), *_questions(desk, stored, people)]
    return Wages(stored, day, employer, history, replaces, people, questions, first_filed)


def suggested_name(wages: Wages) -> str:
    earlier = sum(each.how == How.FILE for each in wages.history if each != wages.replaces)
    number = f" {earlier + 1}" if earlier else ""
    stem = f"{wages.day} {tr('Wages')}{number}, {file_stem(wages.employer.name, 24)}"
    return bank_files.file_name(wages.bank, stem)


def save(desk: Desk, wages: Wages, path: Path, bank: str = "") -> date:
    """Write the file, count those in it as paid, and give the day on which the bank is told to pay.

    The caller has put `wages.questions` to the clerk.
    """
    employer, bank, today = wages.employer, bank or wages.bank, desk.clock.today()
    if employers.handed_at(desk, employer):
        raise Problem(tr("This employer was handed over to another computer. Pay its staff from there."))
    if not employer.bank_account or not bank:
        raise Problem(tr("Add the bank and the account that wages are paid from to the employer's details."))
    if not (payees := wages.payees):
        raise Problem(" ".join([tr("There is nobody for a wages file to pay."), *wages.questions]))
    latin = spellings.of_employer(desk.store, employer.id)
    credits = [
        bank_files.Credit(latin.get(each.balance.name, each.balance.name), each.account, each.balance.owed)
        for each in payees
    ]
    content = bank_files.wages_file(
        bank, latin.get(employer.name, employer.name), employer.bank_account, credits, wages.day, today
    )
    # Asked before saving too, so that a file which another window has just saved there is not lost.
    payouts.require_unchanged(desk, wages.stored, Step.WAGES, wages.history)
    with saving(path, content), desk.store.writing():
        payouts.require_unchanged(desk, wages.stored, Step.WAGES, wages.history)
        if wages.replaces:
            kept.undo(desk.store, wages.replaces, desk.clock.now())
        paid = [(each.balance.ird_number, each.balance.name, each.balance.owed) for each in payees]
        finished = all(each.in_file or not each.balance.owed for each in wages.people)
        payouts.record(desk, wages.stored, Step.WAGES, How.FILE, paid, finished=finished)
    return bank_files.due_date(bank, wages.day, today)


def mark_paid(desk: Desk, return_id: int, progress: Progress = QUIET) -> None:
    """The clerk's word that whatever was owed has been paid, and any overpayment dealt with."""
    with desk.store.writing():
        stored, _ = payouts.payday(desk, return_id)
        found = owed.balances_of(desk, stored, payouts.taken(desk, stored, Step.WAGES), progress)
        if settled := [(each.ird_number, each.name, each.owed) for each in found if each.owed]:
            payouts.record(desk, stored, Step.WAGES, How.BY_HAND, settled)


def mark_paid_as_first_filed(desk: Desk, wages: Wages) -> None:
    """So that only what the corrections add is left to pay."""
    if wages.first_filed is None:
        raise Problem(tr("That is only for a corrected payday with no wages recorded."))
    with desk.store.writing():
        payouts.require_unchanged(desk, wages.stored, Step.WAGES, wages.history)
        payouts.record_as_filed(desk, wages.stored, Step.WAGES, How.BY_HAND, wages.first_filed)
