"""Reading, checking and keeping opening balances."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.joining.opening import OpeningBalance, check_balances
from payday_desktop.domain.pay import cycles
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import NOT_SUPPLIED, show_ird
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import opening_sheet
from payday_desktop.files.headings import Columns
from payday_desktop.files.opening_sheet import VOCABULARY, OpeningFile
from payday_desktop.files.tables import SourceTable, naming, read_tables
from payday_desktop.i18n import tr, trn
from payday_desktop.store import joining, opening_balances, pay_history, staff_directory
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns
from payday_desktop.workflows.joining import earlier_system
from payday_desktop.workflows.joining.earlier_system import InDoubt, at_row

_MOST_LISTED = 5
_MOST_TYPED = 500
"""Nobody types more balances than this, so a larger staff is not laid out to type over."""


def latest(desk: Desk, employer: Employer) -> tuple[date | None, list[OpeningBalance]]:
    as_at = opening_balances.latest(desk.store, employer.id)
    return as_at, opening_balances.of_year(desk.store, employer.id, as_at) if as_at else []


def likely_date(desk: Desk, employer: Employer) -> date | None:
    """The payday before the first that is made here."""
    if (cycle := employer.cycle) is None:
        return None
    first = joining.first_made_here(desk.store, employer.id, date.min, date.max) or cycle.payday
    before = cycles.moved_on(first, cycle.frequency, -1)
    return None if date_problem(desk, before) else before


def with_everyone(desk: Desk, employer: Employer, balances: Sequence[OpeningBalance]) -> list[OpeningBalance]:
    """With an empty balance, ready to type in, for each employee who has none."""
    have = {each.person for each in balances}
    staff = list(staff_directory.of_employer(desk.store, employer.id))
    if len(staff) > _MOST_TYPED:
        return list(balances)
    empty = (
        OpeningBalance(name=person.name, ird_number=person.ird_number or NOT_SUPPLIED)
        for person in sorted(staff, key=lambda each: folded(each.name))
    )
    return [*balances, *{each.person: each for each in empty if each.person not in have}.values()]


def read_table(
    desk: Desk, employer: Employer, table: SourceTable, chosen: Columns, progress: Progress = QUIET
) -> OpeningFile:
    with naming(table.title):
        file = opening_sheet.read(
            table, chosen, staff_directory.of_employer(desk.store, employer.id), progress
        )
        for account in sorted(file.accounts):
            if not employer.answers_to(account):
                raise Problem(
                    tr(
                        "It is for the employer {number}, not {name}.",
                        number=show_ird(account),
                        name=employer.name,
                    )
                )
    return file


def read(
    desk: Desk, employer: Employer, path: Path, choices: Sequence[str] = (), progress: Progress = QUIET
) -> OpeningFile:
    """`choices` correct its columns, each written `HEADING=FIELD`."""
    found = [(table, columns.recognise(desk, table, VOCABULARY)) for table in read_tables(path, progress)]
    fitting = [each for each in found if opening_sheet.holds_balances(each[1])]
    if len(fitting) > 1:
        raise Problem(
            tr(
                "{file} has pay on several sheets: {sheets}. Save the one with the balances by itself.",
                file=path.name,
                sheets="; ".join(table.part for table, _ in fitting),
            )
        )
    table, recognised = (fitting or found)[0]
    return read_table(desk, employer, table, columns.corrected(recognised, VOCABULARY, choices), progress)


def identified(desk: Desk, employer: Employer, balance: OpeningBalance) -> OpeningBalance:
    """With the IRD number of the employee whose name was typed, or the other way round."""
    if bool(balance.name) == bool(balance.ird_number) or "ird_number" in balance.unread:
        return balance
    staff = staff_directory.of_employer(desk.store, employer.id)
    listed = staff.find(balance.ird_number, "", balance.name).person
    return replace(balance, name=listed.name, ird_number=listed.ird_number) if listed else balance


def date_problem(desk: Desk, as_at: date) -> str:
    if as_at > desk.clock.today():
        return tr("That date is still to come. Give the last payday that the balances include.")
    return ""


def stated_date(desk: Desk, file: OpeningFile) -> date | None:
    """A date that is still to come is the end of the report's range, not of the pay in it."""
    return None if file.as_at is None or date_problem(desk, file.as_at) else file.as_at


def doubts_of_likely_date(desk: Desk, employer: Employer, as_at: date) -> Iterator[str]:
    """For a date that neither the clerk nor a file gave, once it decides whether a payday counts."""
    if inside := [
        day for day in joining.pay_dates_to(desk.store, employer.id, as_at) if day >= tax_year_start(as_at)
    ]:
        yield tr(
            "These balances are taken to include the payday of {date}, so it is not added to them. "
            "If they stop before it, change their date.",
            date=show_date(inside[-1]),
        )


def doubts(desk: Desk, employer: Employer, as_at: date, balances: Sequence[OpeningBalance]) -> Iterator[str]:
    """What could make these balances count wrongly."""
    if ours := joining.first_made_here(desk.store, employer.id, tax_year_start(as_at), as_at):
        yield tr(
            "The paydays here start on {first}. Balances as at {date} are taken to include those up to then, "
            "which are not added again. If they do not, give the date of your earlier system's last payday.",
            first=show_date(ours),
            date=show_date(as_at),
        )
    staff = staff_directory.of_employer(desk.store, employer.id)
    for balance in (each for each in balances if not each.is_empty):
        listed, doubt = staff.find(balance.ird_number, "", balance.name)
        namesake = None if listed else staff.find("", "", balance.name).person
        if doubt:
            yield doubt
        elif namesake:
            yield tr(
                "Employees has another IRD number for {name}, so this balance would not count as theirs.",
                name=balance.name,
            )
    paid = pay_history.earnings(desk.store, employer.id, tax_year_start(as_at), as_at, without=0)
    for balance in balances:
        held = paid.get(balance.person)
        if held and not balance.is_empty and held.total > balance.gross + balance.contribution + 1_00:
            yield tr(
                "The paydays held here up to that date come to more than {name}'s balance, "
                "which should be all their pay since 1 April.",
                name=balance.name,
            )


def save(
    desk: Desk,
    employer: Employer,
    as_at: date,
    balances: Sequence[OpeningBalance],
    *,
    instead_of: date | None = None,
) -> None:
    """In place of all that the tax year has, and of any dated `instead_of`."""
    _require_right(desk, as_at, balances)
    with logs.step("storing opening balances") as facts, desk.store.writing():
        kept = [each for each in balances if not each.is_empty]
        if instead_of:
            opening_balances.put(desk.store, employer.id, instead_of, [])
        opening_balances.put(desk.store, employer.id, as_at, kept)
        if kept:
            earlier_system.compare_afresh(desk, employer, date.min, as_at)
        facts["people"] = len(kept)


def store_file(
    desk: Desk, employer: Employer, as_at: date, file: OpeningFile, *, anyway: bool = False
) -> None:
    """Balances of the same date stay for anyone whom the file leaves out. Those of another date cannot."""
    _require_right(desk, as_at, file.balances)
    with desk.store.writing():
        listed = {each.person for each in file.balances}
        others = [
            each
            for each in opening_balances.of_year(desk.store, employer.id, as_at)
            if each.person not in listed
        ]
        asked = [at_row(note) for note in file.notes if note.holds]
        asked += doubts(desk, employer, as_at, file.balances)
        if (stated := stated_date(desk, file)) and stated != as_at:
            asked.append(
                tr(
                    "The file says that it runs to {stated}, not {date}.",
                    stated=show_date(stated),
                    date=show_date(as_at),
                )
            )
        if others and (before := opening_balances.as_at(desk.store, employer.id, as_at)) != as_at:
            asked.append(
                trn(
                    "{n} person's balance as at {date} would be removed, as this file does not list them.",
                    "{n} people's balances as at {date} would be removed, as this file does not list them.",
                    len(others),
                    date=show_date(before),
                )
            )
            others = []
        if asked and not anyway:
            raise InDoubt(asked)
        save(desk, employer, as_at, [*others, *file.balances])


def _require_right(desk: Desk, as_at: date, balances: Sequence[OpeningBalance]) -> None:
    if problem := date_problem(desk, as_at):
        raise Problem(problem)
    if errors := _in_words(balances, check_balances(balances)):
        raise Problem("\n".join([tr("Nothing was stored."), *errors[:_MOST_LISTED]]))


def _in_words(balances: Sequence[OpeningBalance], found: Mapping[int, Sequence[Finding]]) -> list[str]:
    return [
        at_row(
            replace(each, row=balances[place].source_row),
            balances[place].name,
            fields_of(OpeningBalance)[each.field].title,
        )
        for place, findings in found.items()
        for each in findings
    ]
