"""One person's tax year: each payday, and what they add up to."""

from collections import Counter
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import is_supplied, person_key, show_ird
from payday_desktop.domain.values.names import folded, name_key
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.reports.document import Column, Document, Fact, Facts, Note, ReportTable, Section
from payday_desktop.i18n import tr
from payday_desktop.store import opening_balances, person_pay
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining.totals import about_each_year, balances_date
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.reporting.reports import AMOUNTS, Earnings, TaxYear


def people(desk: Desk, employer: Employer, year: TaxYear) -> list[Earnings]:
    found = reports.earnings_by_person(desk, employer.id, year.start, year.end)
    return sorted(found.values(), key=lambda each: folded(each.name))


def find(desk: Desk, employer: Employer, year: TaxYear, wanted: str) -> Earnings:
    """By IRD number or by name."""
    number = wanted.replace("-", "").replace(" ", "").zfill(9)
    found = [
        each
        for each in people(desk, employer, year)
        if each.ird_number == number or name_key(each.name) == name_key(wanted)
    ]
    if len(found) > 1:
        raise Problem(tr("More than one person answers to “{text}”. Give the IRD number.", text=wanted))
    if not found:
        raise Problem(tr("No pay has been filed for “{text}” from {year}.", text=wanted, year=year.title))
    return found[0]


def statement(desk: Desk, employer: Employer, year: TaxYear, person: Earnings) -> Document:
    """Its total is the person's year to date, as payslips and the year's report have it."""
    key = person_key(person.ird_number, person.name)
    by_day: dict[date, Counter[str]] = {}
    unlisted = person.totals.copy()
    as_at = balances_date(desk, employer.id, year.end)
    balance = opening_balances.of_person(desk.store, employer.id, as_at, key) if as_at else None
    for day, line in person_pay.filed(desk.store, employer.id, year.start, year.end, person.ird_number):
        # A balance lacks some amounts, such as hours, so taking its paydays out would leave those negative.
        inside_balance = balance and as_at and day <= as_at
        theirs = is_supplied(person.ird_number) or line.person == key
        if theirs and not inside_balance:
            amounts = {name: getattr(line, name) for name in AMOUNTS}
            by_day.setdefault(day, Counter()).update(amounts)
            unlisted.subtract(amounts)
    pays = [(show_date(day), totals) for day, totals in by_day.items()]
    if any(unlisted.values()):
        pays.insert(0, (tr("Paid earlier"), unlisted))
    fields = fields_of(PayLine)
    names = [name for name in AMOUNTS if name in ("gross", "paye") or any(each[name] for _, each in pays)]
    table = ReportTable(
        "",
        [Column(tr("Payday")), *(Column(fields[n].title, fields[n].kind, totalled=True) for n in names)],
        [(label, *(totals[name] for name in names)) for label, totals in pays],
    )
    facts = [
        Fact(tr("Employer"), reports.whose(employer)),
        *([Fact(tr("IRD number"), show_ird(person.ird_number))] if is_supplied(person.ird_number) else ()),
        Fact(tr("Tax year"), year.title),
    ]
    about_year = about_each_year(desk, employer, year.end)(key)
    as_filed = tr("Each payday is as filed with IR, after any corrections.")
    if balance and not balance.hours and "hours" in names:
        about_year += " " + tr("It gives no hours.")
    note = Note(f"{as_filed} {about_year}".strip())
    return Document(
        tr("Statement of earnings, {name}, {year}", name=person.name, year=year.title),
        [Section(person.name, tr("Statement of earnings"), [Facts("", facts), table, note])],
        reports.footer(desk),
        reports.gateway_warning(employer),
        table,
        landscape=len(table.columns) > 6,
    )
