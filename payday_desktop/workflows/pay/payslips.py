"""A payslip for each person on a payday."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.pay.itemising import items_of
from payday_desktop.domain.pay.items import ITEMS, PayItem
from payday_desktop.domain.pay.payday import PayLine, net_pay_signs
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.pay.payouts import How, Step
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.field_kinds import SIGNED_MONEY
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.reports.document import (
    Block,
    Column,
    Document,
    Fact,
    Facts,
    Note,
    ReportTable,
    Section,
)
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining import totals
from payday_desktop.workflows.pay import corrected_pay, payouts, payslip_names
from payday_desktop.workflows.pay.pay_calculation import StoredRecords
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.reporting.reports import Format
from payday_desktop.workflows.submission import returns

_ABOUT = ("ird_number", "tax_code", "frequency", "hourly_rate")
_INSIDE_GROSS = ("extra_pay", "redundancy", "retirement_pay")
_BESIDE_PAY = ("kiwisaver_employer_net", "esct", "share_benefit")


def payslips(desk: Desk, return_id: int, progress: Progress = QUIET) -> Document:
    stored = returns.get(desk, return_id)
    if stored.form is not PAYDAY:
        raise Problem(tr("Only a payday has payslips."))
    if stored.withdrawn or not stored.standing.line_count:
        raise Problem(tr("Nobody is paid on this payday, so it has no payslips."))
    if stored.day is None:
        raise Problem(tr("Give this payday its date first."))
    people: dict[str, list[PayLine]] = {}
    standing = payouts.lines_of(desk, stored, progress)
    changes = corrected_pay.corrections(desk, stored, standing, progress)
    for line in (*standing, *changes.removed):
        for name, _, why in line.unreadable:
            place = f"{line.name}, {fields_of(PayLine)[name].title}"
            raise Problem(tr("Mend this before making payslips. {place}: {why}", place=place, why=why))
        if fault := _unfinished_item(line):
            raise Problem(tr("Mend this before making payslips. {place}: {why}", place=line.name, why=fault))
        people.setdefault(line.person, []).append(line)
    employer = employers.get(desk, stored.employer_id)
    progress.step(tr("Adding up the year"))
    earlier = reports.earnings_by_person(desk, employer.id, tax_year_start(stored.day), stored.day, stored.id)
    paid = [Fact(tr("Employer"), employer.name), Fact(tr("Payday"), show_day(stored.day))]
    about_year = totals.about_each_year(desk, employer, stored.day, part_of_day=True)
    whole = tr(
        "The year to date is this pay and the paydays filed since {day}.",
        day=show_date(tax_year_start(stored.day)),
    )
    books, sections = StoredRecords(desk.store, employer.id), []
    for person, lines in progress.over(people.items(), tr("Making the payslips"), len(people)):
        now = books.person_now(lines[0])
        blocks = list(_payslip(paid, lines, earlier[now].totals if now in earlier else {}))
        kind, stem = tr("Payslip"), payslip_names.stem(stored.day, lines[0].name, employer.name)
        if person in changes.net_before:
            kind, stem = tr("Corrected payslip"), tr("{name} (corrected)", name=stem)
            blocks.append(_correction(changes.net_before[person], sum(line.net_pay for line in lines)))
        note = Note(about_year(books.key_now(person)) or whole)
        sections.append(Section(lines[0].name, kind, [*blocks, note], stem))
    return Document(
        tr("Payslips, {title}, {name}", title=stored.title, name=employer.name),
        sections,
        reports.footer(desk),
        reports.gateway_warning(employer),
        paper_only=True,
        file_name=payslip_names.stem(stored.day, tr("Payslips"), employer.name),
    )


def note_saved(desk: Desk, stored: StoredReturn) -> None:
    """`stored` is the payday as it stood when its payslips were made."""
    payouts.record(desk, stored, Step.PAYSLIPS, How.FILE)


def _correction(before: int, now: int) -> Facts:
    return Facts(
        tr("This replaces an earlier payslip"),
        [
            Fact(tr("Net pay before the correction"), before, SIGNED_MONEY),
            Fact(tr("Net pay now"), now, SIGNED_MONEY),
            Fact(tr("Difference"), now - before, SIGNED_MONEY, strong=True),
        ],
    )


def _unfinished_item(line: PayLine) -> str | None:
    for item in line.items:
        if unpriced := item.unpriced:
            return unpriced
    return ITEMS.problem(line.items)


def save_each(document: Document, folder: Path, progress: Progress = QUIET) -> str:
    """A PDF for each person, fit to send to them. Gives anything the clerk should know about the files."""
    caution = ""
    paths = payslip_names.paths(folder, (each.file_name or each.title for each in document.sections))
    for done, (section, path) in enumerate(zip(document.sections, paths, strict=True)):
        progress.step(tr("Saving"), done, len(document.sections))
        own = replace(document, title=f"{section.title}, {document.title}", sections=[section])
        caution = reports.save(own, Format.PDF, path) or caution
    return caution


def _item_tables(items: Sequence[PayItem]) -> Iterator[ReportTable]:
    fields = fields_of(PayItem)
    amount = Column(fields["amount"].title, SIGNED_MONEY, totalled=True)
    names = ("hours", "quantity", "rate") if any(item.quantity for item in items) else ("hours", "rate")
    worked = [Column(fields[name].title, fields[name].kind) for name in names]
    earned = [
        (item.title, *(getattr(item, name) or None for name in names), item.cents)
        for item in items
        if item.counts.taxed
    ]
    if earned:
        yield ReportTable(tr("Earnings"), [Column(""), *worked, amount], earned, tr("Gross"))
    if others := [(item.title, item.signed_cents) for item in items if not item.counts.taxed]:
        yield ReportTable(
            tr("Added or taken after tax"), [Column(""), replace(amount, totalled=False)], others
        )


def _payslip(paid: list[Fact], lines: Sequence[PayLine], earlier: Mapping[str, int]) -> Iterator[Block]:
    fields = fields_of(PayLine)
    now = {name: sum(getattr(line, name) for line in lines) for name in (*reports.AMOUNTS, *_INSIDE_GROSS)}
    year = Counter(earlier)
    year.update(now)
    periods = (
        tr("{first} to {last}", first=line.shown("period_start"), last=line.shown("period_end"))
        for line in lines
        if line.period_start and line.period_end
    )
    itemised = any(line.items for line in lines)
    facts = [
        *paid,
        Fact(tr("Pay period"), ", ".join(dict.fromkeys(periods))),
        *(
            Fact(fields[n].title, ", ".join(dict.fromkeys(filter(None, (each.shown(n) for each in lines)))))
            for n in _ABOUT
        ),
        *(Fact(fields[n].title, fields[n].kind.show(now[n])) for n in ("hours",) if now[n]),
        *(
            Fact(tr("{amount}, in the gross", amount=fields[n].title), SIGNED_MONEY.show(now[n]))
            for n in _INSIDE_GROSS
            if now[n] and not itemised
        ),
    ]
    yield Facts("", [fact for fact in facts if fact.value])
    if itemised:
        yield from _item_tables(
            [item for line in lines for item in items_of(line) if item.cents or item.hours]
        )

    def table(title: str, signs: Mapping[str, int], total: str = "") -> ReportTable:
        amounts = (
            Column(heading, SIGNED_MONEY, bool(total)) for heading in (tr("This pay"), tr("Year to date"))
        )
        rows = [
            (fields[name].title, sign * now[name], sign * year[name])
            for name, sign in signs.items()
            if now[name] or year[name] or name in ("gross", "paye")
        ]
        return ReportTable(title, [Column(""), *amounts], rows, total)

    yield table(tr("Pay and deductions"), net_pay_signs(), tr("Net pay"))
    beside = table(tr("Also provided by the employer"), dict.fromkeys(_BESIDE_PAY, 1))
    if beside.rows:
        yield beside
