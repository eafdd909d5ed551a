"""Whose pay a correction changed, for their payslips."""

from typing import NamedTuple

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.wages import Balance, People
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.records import fields_of
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import payouts
from payday_desktop.workflows.submission import returns


class Corrections(NamedTuple):
    net_before: dict[str, int]
    """By `PayLine.person`, their net pay before the last correction that changed their payslip."""
    removed: list[PayLine]
    """An empty line for each person who has been taken off the payday."""


def _said(person: Balance | None) -> list[list[object]]:
    shown = [name for name, field in fields_of(PayLine).items() if field.xml or field.totalled]
    return [[getattr(line, name) for name in shown] for line in person.lines] if person else []


def corrections(desk: Desk, stored: StoredReturn, lines: list[PayLine], progress: Progress) -> Corrections:
    found = Corrections({}, [])
    for payday in payouts.lineage(desk, stored):
        for revision in payouts.filed_revisions(desk, payday):
            if revision.id != stored.standing.id and revision.line_count:
                earlier = People(returns.contents(desk, payday, revision, progress).lines)
                _compare(earlier, People([*lines, *found.removed]), found, moved=payday.id != stored.id)
    return found


def _compare(earlier: People, now: People, found: Corrections, *, moved: bool) -> None:
    for person in now.everyone:
        before = earlier.find(person.ird_number, person.name)
        taken_off_already = before is None and not person.lines[0].tax_code
        if not taken_off_already and (moved or _said(before) != _said(person)):
            found.net_before[person.lines[0].person] = before.net_pay if before else 0
    for before in earlier.everyone:
        if now.find(before.ird_number, before.name) is None:
            found.removed.append(line := PayLine(name=before.name, ird_number=before.ird_number))
            found.net_before[line.person] = before.net_pay
