"""The five investment income returns, and IR's rules for them as far as they can be known before sending."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from operator import attrgetter
from typing import Any

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.other_forms.investment_lines import (
    AilLine,
    DividendDetails,
    DividendHeader,
    DividendIncome,
    DwtLine,
    Income,
    InvestmentHeader,
    InvestmentLine,
    IpsLine,
    JointHolder,
    LeviedIncome,
    LevyHeader,
    NrtLine,
    RwtLine,
    TaxedIncome,
)
from payday_desktop.domain.other_forms.withholding import check_levy, check_tax
from payday_desktop.domain.pay.deadlines import next_business_day
from payday_desktop.domain.submission.forms import Contents, Form, on_line
from payday_desktop.domain.values.dates import add_months, month_end, month_name, show_date
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import mark, tr

Investments = Contents[InvestmentHeader, InvestmentLine]

MOST_LINES = 5000
_DUE_DAY = 20
_EARLIEST_DECLARED = date(2016, 1, 1)
_ROYALTIES = ("ROYALT", "COPYRT")
# What is usually the same for everyone who is paid in one run.
_CARRIED_DOWN = ("income_type", "declared", "paid")
_NOT_IN_A_NUMBER = re.compile(r"[\W_]")
_LINES_COMPARED = 12
_SHORTENED_BY_EXCEL = re.compile(r"\d\.\d+E\+\d+", re.IGNORECASE)


class InvestmentForm(Form[InvestmentHeader, InvestmentLine]):
    day_field = "period_end"
    name_field = "name"
    header_type = InvestmentHeader

    def title(self, header: InvestmentHeader) -> str:
        if (day := header.period_end) is None:
            return tr(self.label)
        return tr("{form} {month} {year}", form=tr(self.label), month=month_name(day), year=day.year)

    def due_date(self, header: InvestmentHeader) -> date | None:
        return header.period_end and next_business_day(add_months(header.period_end, 1).replace(day=_DUE_DAY))

    def totals(self, lines: Sequence[InvestmentLine]) -> dict[str, int]:
        incomes = [income for line in lines for income in line.incomes]
        fields = fields_of(self.line_type).values()
        return {f.name: sum(map(attrgetter(f.name), incomes)) for f in fields if f.totalled}

    def as_uploaded(self, contents: Investments) -> Investments:
        """A file adds up an account's payments, perhaps in several records, and has no zero-rated column."""
        accounts: dict[tuple[str, str], list[InvestmentLine]] = {}
        for line in contents.lines:
            accounts.setdefault((line.ird_number, line.account), []).append(line)
        amounts = fields_of(self.line_type).keys() - {"zero_rated"}
        added_up = []
        for (ird_number, _), lines in accounts.items():
            sums: dict[str, Any] = {
                name: total for name, total in self.totals(lines).items() if name in amounts
            }
            added_up.append(self.line_type(ird_number=ird_number, **sums))
        return Contents(contents.header, added_up)

    def figures(self, header: InvestmentHeader, totals: Mapping[str, int]) -> list[tuple[str, int]]:
        return [
            (field.title, totals.get(name, 0))
            for name, field in fields_of(self.line_type).items()
            if name in ("gross", "tax", "levy") or totals.get(name)
        ]

    def new_line(self, header: InvestmentHeader, above: InvestmentLine | None) -> InvestmentLine:
        carried: dict[str, Any] = {n: getattr(above, n) for n in _CARRIED_DOWN if hasattr(above, n)}
        return self.line_type(**carried)

    def check_header(self, header: InvestmentHeader, line_count: int, today: date) -> Iterator[Finding]:
        if day := header.period_end:
            if day != month_end(day):
                message = tr("A return covers a whole month. Enter {date}.", date=show_date(month_end(day)))
                yield error("period_end", message, 104)
            elif day > month_end(today):
                yield warning("period_end", tr("This month has not started yet. Check the date."))
        if not line_count:
            yield error("", tr("Add an account. A month in which nothing was paid needs no return."), 21)
        if line_count > MOST_LINES:
            yield error("multi_filer", too_many_lines(line_count, header.multi_filer), 21)

    def gateway_only(self, finding: Finding) -> bool:
        # An upload file has no limit of lines.
        return finding.field == "multi_filer"

    def check_line(self, line: InvestmentLine, header: InvestmentHeader) -> Iterator[Finding]:
        custodian = isinstance(header, DividendHeader | LevyHeader) and header.custodian
        if not (line.address or line.email or line.phone):
            yield error("address", tr("IR needs an address, an email or a phone number. Enter one."), 989)
        if _SHORTENED_BY_EXCEL.fullmatch(line.account):
            yield warning("account", tr("A spreadsheet has shortened this number. Enter all its digits."))
        if not all(holder.name or holder.ird_number for holder in line.holders):
            yield error("holders", tr("A joint holder has no name. Enter it, or remove them."))
        yield from _check_income(line, custodian)
        for number, income in enumerate(line.more_income, 1):
            for finding in _check_income(income, custodian):
                field = fields_of(type(income))[finding.field].title
                message = tr("Entry {n}, {field}: {message}", n=number, field=field, message=finding.message)
                yield replace(finding, field="more_income", message=message)
        if line.more_income and len({line.first_income(), *line.more_income}) < len(line.incomes):
            yield warning("more_income", tr("A payment is here twice. Remove one unless both were made."))
        if isinstance(line, DividendDetails):
            if any(income.is_dividend for income in line.incomes):
                yield from _check_dividend(line, header, custodian)
            elif getattr(line, "income_type", ""):
                yield from _check_no_dividend(line)
        if isinstance(line, NrtLine) and not line.country:
            yield warning("country", tr("Enter the country they live in, or XX if it is unknown."))

    def check_line_today(self, line: InvestmentLine, today: date) -> Iterator[Finding]:
        for name, code in (("birth_date", 979), ("declared", 973)):
            if (getattr(line, name, None) or today) > today:
                yield error(name, tr("This date is in the future. Check the year."), code)
        for holder in line.holders:
            if (holder.birth_date or today) > today:
                message = tr("{name} has a date of birth in the future. Check the year.", name=holder.name)
                yield error("holders", message, 981)

    def check_together(self, contents: Investments) -> Iterator[Finding]:
        seen: dict[object, list[InvestmentLine]] = {}
        for line in contents.lines:
            # Without an account number, only the name can show a repeat.
            account = _NOT_IN_A_NUMBER.sub("", line.account).casefold() or (line.name.casefold(),)
            amounts = {line.gross, sum(income.gross for income in line.incomes)} - {0}
            alike = [seen.setdefault((account, each, getattr(line, "paid", None)), []) for each in amounts]
            earlier = [each for lines in alike for each in lines[-_LINES_COMPARED:]]
            if any(is_one_holder(line, each) for each in earlier):
                message = tr("This repeats an earlier line. Remove one unless they were paid twice.")
                yield on_line(warning("name", message), line)
            elif line.account and earlier:
                message = tr(
                    "An earlier line has this account and amount under another name. A joint account is one "
                    "line, with its total once and the others under Joint holders."
                )
                yield on_line(query("name", message), line)
            for lines in alike:
                lines.append(line)


def is_one_holder(one: InvestmentLine | JointHolder, other: InvestmentLine | JointHolder) -> bool:
    """A ledger may give a joint account's own name beside each holder's IRD number."""
    numbers = {one.ird_number, other.ird_number} - {""}
    return len(numbers) < 2 and folded(one.name) == folded(other.name)


def too_many_lines(line_count: int, multi_filer: bool) -> str:
    if multi_filer:
        return tr(
            "IR takes 5,000 lines in a return and this has {n}. Choose Split under More.",
            n=f"{line_count:,}",
        )
    return tr(
        "IR takes 5,000 lines in a return and this has {n}. Only a multi-filer may file a second return in a "
        "month. Ask IR to register you as one, say so here and split this, or choose Export for myIR.",
        n=f"{line_count:,}",
    )


def in_parts(contents: Investments) -> list[Investments]:
    """The returns that a multi-filer's month takes. Anyone else's stays whole, and its findings say why."""
    header, lines = contents.header, contents.lines
    if not header.multi_filer or not lines:
        return [contents]
    return [Contents(header, lines[start : start + MOST_LINES]) for start in range(0, len(lines), MOST_LINES)]


def _check_income(income: Income, custodian: bool) -> Iterator[Finding]:
    for name in income.inapplicable:
        if getattr(income, name):
            yield error(name, tr("IR does not take this with that type of income. Clear one of them."), 101)
    if isinstance(income, DividendIncome) and income.is_dividend:
        if income.australian and not income.exchange_rate and not custodian:
            yield error("exchange_rate", tr("An Australian dividend needs its exchange rate. Enter it."), 982)
        if income.exchange_rate and not income.australian:
            yield warning("australian", tr("There is an exchange rate. Is this an Australian dividend?"))
    if isinstance(income, LeviedIncome):
        yield from check_levy(income, custodian)
    if isinstance(income, TaxedIncome):
        yield from check_tax(income)


def _check_dividend(line: DividendDetails, header: InvestmentHeader, custodian: bool) -> Iterator[Finding]:
    if not line.shares and not custodian:
        yield error("shares", tr("IR needs the number of shares for a dividend. Enter it."), 976)
    if line.declared is None:
        yield error("declared", tr("IR needs the dividend's record date. Enter it."), 974)
    elif line.declared < _EARLIEST_DECLARED:
        yield error("declared", tr("IR takes only dividends declared after 2015. Check the year."), 973)
    if line.paid is None:
        yield error("paid", tr("IR needs the date the dividend was paid. Enter it."), 972)
    elif header.period_end and month_end(line.paid) != month_end(header.period_end):
        yield error("paid", tr("This is outside the return's month. Correct it, or move the line."), 971)
    elif line.declared and line.paid < line.declared:
        yield error("paid", tr("This is before the dividend was declared. Correct one of the dates."), 971)


def _check_no_dividend(line: DividendDetails) -> Iterator[Finding]:
    for name in fields_of(DividendDetails):
        if getattr(line, name):
            yield error(name, tr("This is only for a dividend, and the line has none. Clear it."), 975)


class _Ips(InvestmentForm):
    key = "ips"
    label = mark("Interest (IPS)")
    line_type = IpsLine


class _Ail(InvestmentForm):
    key = "ail"
    label = mark("Approved issuer levy (AIL)")
    header_type = LevyHeader
    line_type = AilLine


class _Dwt(InvestmentForm):
    key = "dwt"
    label = mark("Dividends (DWT)")
    header_type = DividendHeader
    line_type = DwtLine


class _Rwt(InvestmentForm):
    key = "rwt"
    label = mark("Resident withholding (RWT)")
    line_type = RwtLine


class _Nrt(InvestmentForm):
    key = "nrt"
    label = mark("Non-resident withholding (NRT)")
    header_type = DividendHeader
    line_type = NrtLine

    def totals(self, lines: Sequence[InvestmentLine]) -> dict[str, int]:
        incomes = (income for line in lines for income in line.incomes)
        royalties = sum(each.gross for each in incomes if getattr(each, "income_type", "") in _ROYALTIES)
        return super().totals(lines) | {"royalties": royalties}

    def due_with(self, header: InvestmentHeader, totals: Mapping[str, int]) -> date | None:
        """Royalties alone need reporting only by the 31 May after their tax year."""
        day, royalties = header.period_end, totals.get("royalties")
        if day and royalties and royalties == totals["gross"]:
            return next_business_day(date(min(day.year + (day.month > 3), date.max.year), 5, 31))
        return self.due_date(header)


INVESTMENT_FORMS: tuple[InvestmentForm, ...] = (_Ips(), _Ail(), _Dwt(), _Rwt(), _Nrt())
IPS, AIL, DWT, RWT, NRT = INVESTMENT_FORMS
