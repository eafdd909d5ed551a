"""IR's rules for a payday, as far as they can be known before sending it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine, total_deducted
from payday_desktop.domain.submission.forms import Form, on_line
from payday_desktop.domain.values.dates import add_months, show_date
from payday_desktop.domain.values.field_kinds import Money
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_supplied, show_ird
from payday_desktop.domain.values.money import MOST_CENTS, dollars
from payday_desktop.domain.values.names import could_be_one_person
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import mark, tr

MOST_LINES = 1_000_000


class PaydayForm(Form[PaydayHeader, PayLine]):
    key = "payday"
    label = mark("Payday")
    day_field = "pay_date"
    name_field = "name"
    header_type = PaydayHeader
    line_type = PayLine

    def due_date(self, header: PaydayHeader) -> date | None:
        from payday_desktop.domain.pay.deadlines import filing_due

        return filing_due(header.pay_date) if header.pay_date else None

    def figures(self, header: PaydayHeader, totals: Mapping[str, int]) -> list[tuple[str, int]]:
        amounts = [
            (field.title, totals.get(name, 0))
            for name, field in fields_of(PayLine).items()
            if isinstance(field.kind, Money) and field.xml and (totals.get(name) or name in ("gross", "paye"))
        ]
        return [*amounts, (tr("To pay IR"), total_deducted(totals))]

    def cautions(self, header: PaydayHeader) -> list[str]:
        return [tr("Tell IR that this employer has stopped employing for good.")] if header.final else []

    def new_line(self, header: PaydayHeader, above: PayLine | None) -> PayLine:
        if above is None:
            return PayLine()
        return PayLine(
            period_start=above.period_start, period_end=above.period_end, frequency=above.frequency
        )

    def leaves_off(self, line: PayLine) -> bool:
        return line.unpaid

    def reversal(self, header: PaydayHeader) -> PaydayHeader:
        return replace(header, nil=True, final=False)

    def check_header(self, header: PaydayHeader, line_count: int, today: date) -> Iterator[Finding]:
        if header.nil and line_count:
            yield error("nil", tr("A nil return has no lines. Remove them, or untick “Nil return”."), 101)
        if not header.nil and not line_count:
            message = tr("Nobody has any pay on this payday. Enter their pay, or tick “Nil return”.")
            yield error("nil", message, 136)
        if line_count > MOST_LINES:
            yield error("", tr("IR takes at most 1,000,000 lines in a return. Split this payday."), 21)
        if header.pay_date and header.pay_date > add_months(today, 2):
            yield error("pay_date", tr("IR takes a payday at most two months ahead. Check the date."), 164)

    def check_line(self, line: PayLine, header: PaydayHeader) -> Iterator[Finding]:
        yield from _check_dates(line)
        yield from _check_amounts(line)
        if line.tax_code:
            yield from _check_tax_code(line)

    def check_together(self, contents: Payday) -> Iterator[Finding]:
        totals = self.totals(contents.lines)
        if max(totals.values()) > MOST_CENTS:
            yield error("", tr("A total is larger than IR takes. Look for a mistyped amount."), 21)
        if total_deducted(totals) < 0:
            yield error("", tr("Credits are more than all the deductions. Check the donation credits."), 21)
        yield from _shared_numbers(contents.lines)
        if contents.lines and not any(totals[name] for name in totals if name != "hours"):
            yield from _nothing_imported(contents.lines)
        seen = set()
        for line in contents.lines:
            pay = (line.ird_number, line.name, line.tax_code, line.period_start, line.period_end, line.gross)
            if pay in seen and line.gross:
                message = tr("This repeats an earlier line. Remove one unless they were paid twice.")
                yield on_line(warning("name", message), line)
            seen.add(pay)


def _shared_numbers(lines: Sequence[PayLine]) -> Iterator[Finding]:
    """IR goes by the number, so it would put both people's income on one of them."""
    names: dict[str, str] = {}
    for line in lines:
        first = names.setdefault(line.ird_number, line.name)
        named = first != line.name and first and line.name and is_supplied(line.ird_number)
        if named and not could_be_one_person(first, line.name):
            message = tr(
                "{number} is also the IRD number of {other} on this payday. Correct one of them. "
                "For someone who has given no number, enter 0 and the tax code ND.",
                number=show_ird(line.ird_number),
                other=first,
            )
            yield on_line(query("ird_number", message, about=line.name), line)


def _nothing_imported(lines: Sequence[PayLine]) -> Iterator[Finding]:
    if any(line.source_row for line in lines) and not any(line.unreadable for line in lines):
        message = tr(
            "Everyone on this payday has nothing. Check that the file's gross was read, or file a nil return."
        )
        yield query("", message)


def _check_dates(line: PayLine) -> Iterator[Finding]:
    if line.period_start and line.period_end and line.period_end < line.period_start:
        message = tr(
            "The pay period ends on {end}, before it starts on {start}. Correct one of the dates.",
            end=show_date(line.period_end),
            start=show_date(line.period_start),
        )
        yield error("period_end", message, 163)
    if line.employment_start and line.employment_finish and line.employment_finish < line.employment_start:
        yield warning("employment_finish", tr("They finish before they start. Check both dates."))


def _check_amounts(line: PayLine) -> Iterator[Finding]:
    earnings = line.gross + line.share_benefit
    for name, most in (
        ("paye", earnings),
        ("not_liable_for_levy", earnings),
        ("child_support", line.gross),
        ("student_loan", line.gross),
    ):
        if getattr(line, name) > most:
            message = tr("This is more than the earnings of {most}. Correct one of them.", most=dollars(most))
            yield error(name, message, 101)
    for name, adjustment, base in (
        ("prior_gross", line.prior_gross, line.gross),
        ("prior_paye", line.prior_paye, line.paye),
    ):
        if base + adjustment < 0:
            message = tr(
                "An adjustment can take back at most {most} on this line. Amend the earlier payday instead.",
                most=dollars(base),
            )
            yield error(name, message, 200)
    if line.not_liable_for_levy < line.share_benefit:
        message = tr("Share scheme earnings carry no ACC levy. Include them in this amount.")
        yield warning("not_liable_for_levy", message)
    if line.family_tax_credit:
        yield warning("family_tax_credit", tr("Only Work and Income reports family tax credits. Clear this."))


def _check_tax_code(line: PayLine) -> Iterator[Finding]:
    if line.ird_number == NOT_SUPPLIED and line.tax_code == "NSW":
        message = tr(
            "A seasonal worker may use NSW without an IRD number for their first month only. "
            "After that the code is ND until they give you an IR330."
        )
        yield warning("tax_code", message)
    elif line.ird_number == NOT_SUPPLIED and line.tax_code not in ("ND", "WT"):
        message = tr("Without an IRD number the tax code must be ND, or WT for a non-resident contractor.")
        yield error("tax_code", message, 101)
    if line.student_loan and not line.tax_code.endswith("SL") and line.tax_code != "STC":
        message = tr("A student loan deduction needs a tax code ending in SL. Change the code or clear this.")
        yield error("student_loan", message, 101)
    if line.tax_code == "WT":
        if line.not_liable_for_levy < line.gross:
            message = tr(
                "A contractor's pay carries no ACC levy. Set this to {gross}.", gross=dollars(line.gross)
            )
            yield error("not_liable_for_levy", message, 101)
        for name in ("kiwisaver_employee", "kiwisaver_employer_net"):
            if getattr(line, name):
                yield error(name, tr("IR refuses KiwiSaver on a contractor's (WT) line. Clear this."), 101)


PAYDAY = PaydayForm()
