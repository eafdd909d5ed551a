"""Reading IR's investment income upload files: a header, then each account and its joint holders."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT, RWT, InvestmentForm, Investments
from payday_desktop.domain.other_forms.investment_lines import (
    DividendIncome,
    Income,
    InvestmentLine,
    JointHolder,
)
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.dates import month_end
from payday_desktop.domain.values.field_kinds import DAY, IRD, MONEY
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import myir
from payday_desktop.files.cells import bare
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr


class Mode(StrEnum):
    """What a file does to its month."""

    ORIGINAL = "O"
    APPEND = "A"
    REPLACE = "R"


@dataclass(frozen=True, slots=True)
class InvestmentFile:
    """One month of one form, as found in a file."""

    source: str
    form: InvestmentForm
    contents: Investments
    notes: tuple[Finding, ...] = ()
    """What only the file could show, such as a total that does not add up."""
    payer: str = ""
    """The payer's IRD number, if the file gives it."""
    mode: Mode = Mode.ORIGINAL


@dataclass(frozen=True, slots=True)
class Layout:
    form: InvestmentForm
    incomes: Mapping[str, Sequence[str]]
    """Each type of income has its own run of columns. A form with one type leaves it unnamed."""
    after: Sequence[str] = ()
    country: Sequence[str] = ()


PERSON = ("name", "ird_number", "birth_date", "address", "email", "phone")
_TAXED = ("gross", "tax", "rate")
_DIVIDEND = (*_TAXED, "imputation_credits", "credit_ratio", "exchange_rate")
_DETAILS = ("shares", "paid", "declared", "bonus_issue")
LAYOUTS = {
    # By the codes of the header, an account and a joint holder.
    ("RWTI", "RWTP", "RWTC"): Layout(IPS, {"": _TAXED}),
    ("AILI", "AILP", "AILC"): Layout(AIL, {"": ("gross", "levy", "")}),
    ("DWTI", "DWTP", "DWTC"): Layout(DWT, {"": _DIVIDEND}, _DETAILS),
    ("RWTD", "RWTP", "RWTC"): Layout(
        RWT, {"DIVINT": (*_TAXED, "imputation_credits"), "MAORI": (*_TAXED, "maori_credits", "credit_ratio")}
    ),
    ("NRWT", "NRTP", "NRTC"): Layout(
        NRT, {"NRINT": _TAXED, "NRDIV": _DIVIDEND, "COPYRT": _TAXED, "ROYALT": _TAXED}, _DETAILS, ("country",)
    ),
}
_BY_HEADER = {codes[0]: codes for codes in LAYOUTS}
_LINE_CODES = frozenset(code for codes in LAYOUTS for code in codes[1:])
_PAYER, _PERIOD, _TOTAL_TAX, _TOTAL_GROSS, _MODE, _HEADER_WIDTH = 2, 3, 6, 7, 8, 9


def is_upload(table: SourceTable) -> bool:
    return myir.first_record(table, *_BY_HEADER, *_LINE_CODES) is not None


def read_upload(table: SourceTable, progress: Progress = QUIET) -> list[InvestmentFile]:
    """A file may hold several returns, each under its own header."""
    readings: list[_Reading] = []
    rows = table.rows[myir.first_record(table, *_BY_HEADER, *_LINE_CODES) :]
    for row in progress.over(rows, tr("Reading the lines"), len(rows)):
        if codes := _BY_HEADER.get(myir.record_code(row)):
            readings.append(_Reading(codes, row))
        elif readings:
            readings[-1].take(row)
        else:
            raise Problem(tr("Row {row} has no header record above it. Export it again.", row=row.number))
    return [reading.result(table) for reading in readings]


def _places(names: Sequence[str], first: int) -> dict[str, int]:
    return {name: column for column, name in enumerate(names, first)}


def _has_an_amount(income: Income) -> bool:
    return bool(income.unreadable) or any(income.amounts)


class _Reading:
    """The records under one header."""

    def __init__(self, codes: tuple[str, str, str], header: Row) -> None:
        myir.check_width(header, _HEADER_WIDTH)
        self._codes, self._header = codes, header
        layout = LAYOUTS[codes]
        self._form, line_type = layout.form, layout.form.line_type
        own = _places(("account", *PERSON, *layout.country), 2)
        # A joint flag and the number of holders come next.
        self._holder_count = len(own) + 3
        column = self._holder_count + 1
        self._incomes = {}
        for income_type, names in layout.incomes.items():
            places = {name: n for name, n in _places(names, column).items() if name}
            self._incomes[income_type] = myir.reader(line_type.block_type, places)
            column += len(names)
        self._width = column + len(layout.after) - 1
        self._read_line = myir.reader(line_type, own | _places(layout.after, column))
        self._read_holder = myir.reader(JointHolder, _places(PERSON, 2))
        self._accounts: list[tuple[Row, list[JointHolder]]] = []

    def take(self, row: Row) -> None:
        code, (_, account, holder) = myir.record_code(row), self._codes
        if code == account:
            myir.check_width(row, self._width)
            self._accounts.append((row, []))
        elif code != holder:
            raise Problem(
                tr(
                    "Row {row} starts with “{text}”, but the rows under this header start with {account} or "
                    "{holder}. Mend or remove that row.",
                    row=row.number,
                    text=bare(row.cells[0])[:40],
                    account=account,
                    holder=holder,
                )
            )
        elif self._accounts:
            myir.check_width(row, len(PERSON) + 1)
            self._accounts[-1][1].append(JointHolder(**self._read_holder(row.cells)))
        else:
            raise Problem(tr("Row {row} is a joint holder with no account above it.", row=row.number))

    def _income(self, income_type: str, row: Row) -> Income:
        values: dict[str, Any] = self._incomes[income_type](row.cells)
        if income_type:
            values["income_type"] = income_type
        income = self._form.line_type.block_type(**values)
        if isinstance(income, DividendIncome):
            # The file has no flag for an Australian dividend, only the rate that one needs.
            return replace(
                income, australian=bool(income.exchange_rate), exchange_rate=income.exchange_rate or None
            )
        return income

    def _line(self, row: Row, holders: Sequence[JointHolder]) -> InvestmentLine:
        values = self._read_line(row.cells)
        if not values.get("shares", True):
            del values["shares"]
        line = self._form.line_type(source_row=row.number, holders=tuple(holders), **values)
        incomes = [self._income(income_type, row) for income_type in self._incomes]
        return line.with_incomes([income for income in incomes if _has_an_amount(income)] or incomes[:1])

    def _notes(self, lines: Sequence[InvestmentLine]) -> Iterator[Finding]:
        totals, fields = self._form.totals(lines), fields_of(self._form.line_type)
        for column, name in ((_TOTAL_GROSS, "gross"), (_TOTAL_TAX, "levy" if self._form is AIL else "tax")):
            differs = myir.check_total(self._header, column, fields[name].title, MONEY, totals[name], name)
            # The file may have lost rows. An amount that cannot be read explains it, and is an error already.
            yield from (replace(note, holds=not any(line.unreadable for line in lines)) for note in differs)
        for row, holders in self._accounts:
            stated = bare(row.cell(self._holder_count))
            if (stated.lstrip("0") or "1") != str(len(holders) + 1):
                message = tr(
                    "This row gives {stated} as the number of holders, but the file lists {listed}.",
                    stated=stated[:40],
                    listed=len(holders) + 1,
                )
                yield warning("holders", message, row=row.number)

    def result(self, table: SourceTable) -> InvestmentFile:
        header = self._header
        try:
            payer, period = IRD.parse(bare(header.cell(_PAYER))), DAY.parse(bare(header.cell(_PERIOD)))
        except Unreadable as why:
            raise Problem(tr("Row {row}: {why}", row=header.number, why=why)) from why
        if (mode := bare(header.cell(_MODE)).upper()) not in tuple(Mode):
            raise Problem(
                tr(
                    "Row {row} has “{text}” where it should have O (original), A (append) or R (replace).",
                    row=header.number,
                    text=mode[:40],
                )
            )
        lines = [self._line(row, holders) for row, holders in self._accounts]
        contents = Contents(self._form.header_type(period_end=month_end(period)), lines)
        notes = (*(warning("", remark) for remark in table.remarks), *self._notes(lines))
        return InvestmentFile(table.title, self._form, contents, notes, payer, Mode(mode))
