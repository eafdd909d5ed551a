"""A tax year's reports, and saving any report. Amounts are those IR has, after amendments and reversals."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from pathlib import Path

from payday_desktop.domain.admin.employer import PRACTICE, PRODUCTION, TEST, Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.deadlines import ONE_DAY, tax_year_end, tax_year_start
from payday_desktop.domain.pay.ir_payments import PaydayTotals, added, bank_details
from payday_desktop.domain.pay.payday import PayLine, total_deducted
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.dates import add_months, month_name, show_date, show_moment
from payday_desktop.domain.values.field_kinds import DAY, IRD, SIGNED_MONEY
from payday_desktop.domain.values.ird import person_key, show_ird
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.reports import sheets
from payday_desktop.files.reports.document import Block, Chart, Column, Document, Note, ReportTable, Section
from payday_desktop.files.saving import file_stem, replacing
from payday_desktop.i18n import tr, trn
from payday_desktop.store import opening_balances, summaries
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining import totals as year_totals
from payday_desktop.workflows.pay import paying_ir
from payday_desktop.workflows.reporting import today

AMOUNTS = [name for name, field in fields_of(PayLine).items() if field.totalled or name == "donation"]


class Format(StrEnum):
    PDF = "pdf"
    XLSX = "xlsx"
    CSV = "csv"


@dataclass(frozen=True, slots=True)
class TaxYear:
    start: date

    @staticmethod
    def of(day: date) -> "TaxYear":
        return TaxYear(tax_year_start(day))

    @property
    def end(self) -> date:
        return tax_year_end(self.start)

    @property
    def title(self) -> str:
        return tr("{first} to {last}", first=show_date(self.start), last=show_date(self.end))


def tax_years(desk: Desk, employer: Employer) -> list[TaxYear]:
    """This one and those the paydays span, the latest first."""
    days = [desk.clock.today(), *summaries.pay_dates(desk.store, employer.id)]
    days += filter(None, [opening_balances.latest(desk.store, employer.id)])
    first, last = tax_year_start(min(days)).year, tax_year_start(max(days)).year
    return [TaxYear(date(year, 4, 1)) for year in range(last, first - 1, -1)]


def whose(employer: Employer) -> str:
    return tr("{name}, IRD number {ird}", name=employer.name, ird=show_ird(employer.ird))


def footer(desk: Desk) -> str:
    return tr("Made by Payday Desktop on {when}", when=show_moment(desk.clock.now()))


def gateway_warning(employer: Employer) -> str:
    if employer.gateway == PRODUCTION:
        return ""
    if employer.gateway in (PRACTICE, TEST):
        return tr("Practice only: nothing here has been filed with Inland Revenue.")
    return tr("This employer files at {address}, which is not IR's usual gateway.", address=employer.gateway)


def _year_report(
    desk: Desk, employer: Employer, year: TaxYear, title: str, table: ReportTable, *blocks: Block
) -> Document:
    """`blocks` include `table` itself."""
    section = Section(title, f"{whose(employer)}. {year.title}", blocks)
    return Document(
        f"{title}, {employer.name}, {year.title}",
        [section],
        footer(desk),
        gateway_warning(employer),
        table,
        landscape=len(table.columns) > 6,
    )


def _left_out(paydays: Iterable[PaydayTotals]) -> list[Note]:
    count = sum(not payday.filed for payday in paydays)
    text = trn(
        "{n} payday is left out until it is filed.", "{n} paydays are left out until they are filed.", count
    )
    return [Note(text)] if count else []


def _used(names: Iterable[str], totals: Sequence[Mapping[str, int]]) -> list[str]:
    return [name for name in names if name in ("gross", "paye") or any(each.get(name) for each in totals)]


def _amount_columns(names: Iterable[str]) -> list[Column]:
    fields = fields_of(PayLine)
    return [Column(fields[name].title, fields[name].kind, totalled=True) for name in names]


def to_pay(desk: Desk, employer: Employer, year: TaxYear) -> Document:
    """The amount to pay IR for each period. A credit is negative, so that each row adds up."""
    periods = paying_ir.between(desk, employer, year.start, year.end)
    signs = {name: sign for name in AMOUNTS if (sign := total_deducted({name: 1}))}
    names = _used(signs, [each.totals for each in periods])
    unfiled, paid = any(each.unfiled for each in periods), any(each.paid for each in periods)
    settling = (tr("Paid"), tr("Still owed")) if paid else ()
    details = [bank_details(employer, each.period) for each in periods]
    columns = [
        Column(tr("Period ending"), DAY),
        Column(tr("Pay by"), DAY),
        *_amount_columns(names),
        Column(tr("To pay IR"), SIGNED_MONEY, totalled=True),
        *([Column(tr("Not filed yet"), SIGNED_MONEY, totalled=True)] if unfiled else ()),
        *(Column(heading, SIGNED_MONEY, totalled=True) for heading in settling),
        *map(Column, (tr("Code"), tr("Particulars"), tr("Account"))),
    ]
    rows = [
        (
            each.period.end,
            each.period.due,
            *(signs[name] * each.totals.get(name, 0) for name in names),
            each.amount,
            *([each.unfiled] if unfiled else ()),
            *((each.paid, each.left) if paid else ()),
            *reversed(detail),
        )
        for each, detail in zip(periods, details, strict=True)
    ]
    notes = [
        *(
            tr(
                "Pay Inland Revenue at {account}, with the particulars {particulars} and the period's code.",
                account=each.account,
                particulars=each.particulars,
            )
            for each in details[:1]
        ),
        year_totals.coverage(desk, employer).lacking(year.start, year.end),
        today.size_warning(desk, employer),
        tr("What is not filed yet is owed as well, by the same date.") if unfiled else "",
        tr("Only payments recorded here are counted, and no penalties or interest. myIR shows the balance."),
    ]
    table = ReportTable("", columns, rows)
    return _year_report(desk, employer, year, tr("To pay IR"), table, table, *map(Note, filter(None, notes)))


@dataclass(frozen=True, slots=True)
class Earnings:
    name: str
    ird_number: str
    totals: Counter[str]


def earnings_by_person(
    desk: Desk, employer_id: int, first: date, last: date, before: int | None = None
) -> dict[str, Earnings]:
    """By `PayLine.person`, each under the name they were last paid by.

    From the start of a tax year, a person's opening balance stands in for all their pay up to its date.
    """
    as_at = year_totals.balances_date(desk, employer_id, last, part_of_day=before is not None)
    if as_at is None or first != tax_year_start(last):
        return _paid(desk, employer_id, first, last, before)
    people = _paid(desk, employer_id, first, as_at)
    for balance in opening_balances.of_year(desk.store, employer_id, as_at):
        people[balance.person] = Earnings(balance.name, balance.ird_number, Counter(balance.totals))
    for person, since in _paid(desk, employer_id, as_at + ONE_DAY, last, before).items():
        if person in people:
            since.totals.update(people[person].totals)
        people[person] = since
    return people


def _paid(
    desk: Desk, employer_id: int, first: date, last: date, before: int | None = None
) -> dict[str, Earnings]:
    people: dict[str, Earnings] = {}
    for ird_number, name, *sums in summaries.earnings(desk.store, employer_id, first, last, AMOUNTS, before):
        person = person_key(ird_number, name)
        totals = people[person].totals if person in people else Counter()
        totals.update(dict(zip(AMOUNTS, sums, strict=True)))
        people[person] = Earnings(name, ird_number, totals)
    return people


def year_to_date(desk: Desk, employer: Employer, year: TaxYear) -> Document:
    found = earnings_by_person(desk, employer.id, year.start, year.end)
    people = sorted(found.values(), key=lambda each: folded(each.name))
    names = _used(AMOUNTS, [each.totals for each in people])
    table = ReportTable(
        "",
        [Column(tr("Name")), Column(tr("IRD number"), IRD), *_amount_columns(names)],
        [(each.name, each.ird_number, *(each.totals[name] for name in names)) for each in people],
    )
    left_out = _left_out(summaries.paydays(desk.store, employer.id, year.start, year.end))
    notes = [*map(Note, year_totals.about_year(desk, employer, year.end, found)), *left_out]
    return _year_report(desk, employer, year, tr("Year-to-date earnings"), table, table, *notes)


def by_month(desk: Desk, employer: Employer, year: TaxYear) -> Document:
    paydays = summaries.paydays(desk.store, employer.id, year.start, year.end)
    bars, rows = [], []
    for month in (add_months(year.start, n) for n in range(12)):
        filed = [each for each in paydays if each.filed and each.pay_date.month == month.month]
        totals = added(filed)
        amounts = (totals["gross"] + totals["prior_gross"], total_deducted(totals))
        bars.append((month_name(month), *amounts))
        if filed:
            rows.append((f"{month_name(month)} {month.year}", *amounts))
    series = (tr("Gross"), tr("Deductions for IR"))
    columns = [Column(tr("Month")), *(Column(name, SIGNED_MONEY, totalled=True) for name in series)]
    table = ReportTable("", columns, rows)
    blocks: list[Block] = [Chart("", series, bars), table, *_left_out(paydays)]
    if lacking := year_totals.coverage(desk, employer).lacking(year.start, year.end):
        blocks.append(Note(lacking))
    return _year_report(desk, employer, year, tr("Gross and deductions by month"), table, *blocks)


def formats(document: Document) -> list[Format]:
    return [Format.PDF] if document.paper_only else list(Format)


def suggested_name(document: Document, file_format: Format) -> str:
    return f"{file_stem(document.file_name or document.title, 100)}.{file_format}"


def save(document: Document, file_format: Format, path: Path, progress: Progress = QUIET) -> str:
    """Write the whole file or leave the old one alone. Gives anything the clerk should know about it."""
    if file_format not in formats(document):
        raise Problem(tr("This report is not a table, so it can only be saved as a PDF."))
    with replacing(path) as partial, partial.open("wb") as file:
        if file_format == Format.PDF:
            from payday_desktop.files.reports.pdf import write_pdf

            return write_pdf(document, file, progress)
        (sheets.write_csv if file_format == Format.CSV else sheets.write_xlsx)(document, file, progress)
    return ""
