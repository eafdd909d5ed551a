"""Telling which of the returns at IR are an earlier system's, and so are no difference from our records."""

from collections.abc import Sequence
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import repeats, same_people_and_amounts
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr, trn
from payday_desktop.store import date_checks, discrepancies, opening_balances, returns, revisions
from payday_desktop.workflows.desk import Desk

_MOST_LISTED = 5


class InDoubt(Problem):
    """Nothing was stored. The clerk may say to go ahead anyway."""

    def __init__(self, doubts: Sequence[str], *, replaceable: bool = False) -> None:
        """`replaceable` says that what would be doubled can be replaced instead."""
        self.doubts, self.replaceable = list(dict.fromkeys(doubts)), replaceable
        shown = self.doubts[:_MOST_LISTED]
        if more := len(self.doubts) - len(shown):
            shown.append(trn("There is {n} more query.", "There are {n} more queries.", more))
        super().__init__("\n".join(shown))


class FiledEarlier(Problem):
    def __init__(self) -> None:
        super().__init__(
            tr(
                "An earlier system filed this payday, so nothing is sent for it from here. "
                "Correct it there or in myIR, then import it again as already filed."
            )
        )


def at_row(finding: Finding, *places: str) -> str:
    row = tr("Row {row}", row=finding.row) if finding.row else ""
    place = ", ".join(filter(None, (row, *places)))
    return tr("{place}: {message}", place=place, message=finding.message) if place else finding.message


def copies_of(desk: Desk, employer_id: int, payday: Payday) -> list[StoredReturn]:
    """The already-filed paydays of the same date that pay any of the same people."""
    day = payday.header.pay_date
    same_day = returns.between(desk.store, employer_id, PAYDAY.key, day, day) if day else []
    earlier = [each for each in same_day if each.filed_earlier]
    people = {line.person for line in payday.lines} if earlier else set()
    return [
        each
        for each in earlier
        if any(line.person in people for line in revisions.contents(desk.store, PAYDAY, each.latest).lines)
    ]


def filed_it(desk: Desk, employer_id: int, at_ir: Payday) -> bool:
    """Whether an already-filed payday says the same, so that this cannot be a return of ours."""
    copies = (
        revisions.contents(desk.store, PAYDAY, each.latest) for each in copies_of(desk, employer_id, at_ir)
    )
    return any(same_people_and_amounts(each, at_ir) for each in copies)


def accounts_for(desk: Desk, employer_id: int, at_ir: Payday) -> bool:
    as_at, day = opening_balances.latest(desk.store, employer_id), at_ir.header.pay_date
    return bool(as_at and day and day <= as_at) or bool(copies_of(desk, employer_id, at_ir))


def give_way_to(desk: Desk, employer_id: int, at_ir: Payday) -> None:
    """Before IR's copy of a return joins our records, remove an already-filed payday that is the same pay."""
    for stored in copies_of(desk, employer_id, at_ir):
        ours = revisions.contents(desk.store, PAYDAY, stored.latest)
        if not repeats(ours, at_ir):
            continue
        if not {line.person for line in ours.lines} <= {line.person for line in at_ir.lines}:
            raise Problem(
                tr(
                    "Some of this pay is in {title}, from your earlier system. Remove that first.",
                    title=stored.title,
                )
            )
        revisions.remove_return(desk.store, stored.id)


def compare_afresh(desk: Desk, employer: Employer, first: date, last: date) -> None:
    """Forget the returns of these dates that were found only at IR. Any still unexplained is found again."""
    for found in discrepancies.waiting(desk.store, employer.id):
        if found.kind == Kind.UNKNOWN and found.form == PAYDAY.key and first <= found.day <= last:
            discrepancies.remove(desk.store, [found])
            unseen = date_checks.DateCheck("", date_checks.AT_ONCE)
            date_checks.put(desk.store, employer.id, PAYDAY.key, found.day, unseen)
