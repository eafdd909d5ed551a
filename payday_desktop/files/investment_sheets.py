"""Reading investment income from an ordinary spreadsheet: a row for each payment or joint holder."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import islice
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.other_forms.investment import InvestmentForm
from payday_desktop.domain.other_forms.investment_lines import (
    MOST_INCOMES,
    DividendDetails,
    DividendIncome,
    InvestmentLine,
    JointHolder,
    LeviedIncome,
)
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.dates import month_end, show_date
from payday_desktop.domain.values.field_kinds import Text
from payday_desktop.domain.values.records import Field, fields_of
from payday_desktop.files.headings import Columns, Vocabulary
from payday_desktop.files.investment import InvestmentFile
from payday_desktop.files.sheets import Entry, read_sheet
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import mark, tr

_PEOPLE = ("Investor", "Account holder", "Holder", "Shareholder", "Recipient", "Payee", "Customer", "Client")
_EARNED = ("Interest", "Dividend", "Distribution", "Income")
_SYNONYMS = {
    "name": ("Full name", "Account name", *(f"{who} name" for who in _PEOPLE), *_PEOPLE, "Beneficiary"),
    "first_name": ("First names", "Given name", "Forename"),
    "last_name": ("Surname", "Family name"),
    "account": (
        "Account number",
        "Account ID",
        *(f"{who} {n}" for who in _PEOPLE for n in ("number", "ID")),
        "Reference",
        "ID",
    ),
    "ird_number": ("IRD", "Tax number", *(f"{who} IRD number" for who in _PEOPLE)),
    "income_type": ("Type", "Type of income", "Payment type"),
    "gross": (*(f"Gross {what}" for what in _EARNED), "Interest paid", *_EARNED),
    "tax": ("Withholding tax", "Tax withheld", "RWT", "NRWT", "DWT"),
    "rate": ("RWT rate", "NRWT rate", "Withholding rate", "Tax %", "RWT %", "Tax rate %", "Rate %"),
    "zero_rated": ("Zero-rated",),
    "levy": ("AIL", "Approved issuer levy"),
    "imputation_credits": ("Imputation", "ICs"),
    "maori_credits": ("MACs", "Māori credits"),
    "credit_ratio": ("Imputation ratio", "Ratio", "Credit ratio %"),
    "exchange_rate": ("AUD rate", "FX rate"),
    "shares": ("Number of shares", "Shares held", "Units"),
    "declared": ("Record date", "Declared date", "Declaration date"),
    "paid": ("Date paid", "Pay date", "Payment date"),
    "birth_date": ("DOB", "Birthday"),
    "address": ("Postal address", "Street address", "Street", "Address 1", "Address line 1"),
    "address_2": ("Address 2",),
    "city": ("City", "Town"),
    "postcode": ("Postal code", "Zip"),
    "email": ("Email address",),
    "phone": ("Phone number", "Mobile", "Telephone"),
    "country": ("Country of residence", "Country code", "Tax residence"),
}
_NAME_PARTS = (
    Field("first_name", mark("First name"), Text(255)),
    Field("last_name", mark("Last name"), Text(255)),
)
_ADDRESS_PARTS = (
    Field("address_2", mark("Address line 2"), Text(255)),
    Field("suburb", mark("Suburb"), Text(255)),
    Field("city", mark("Town or city"), Text(255)),
    Field("postcode", mark("Postcode"), Text(255)),
)
_PAID = fields_of(DividendDetails)["paid"]
_MOST_STRAYS_NAMED = 20


@cache
def vocabulary(form: InvestmentForm) -> Vocabulary:
    return Vocabulary(form.key, form.line_type, _SYNONYMS, extra=(*_NAME_PARTS, *_ADDRESS_PARTS, _PAID))


def lacking(form: InvestmentForm, columns: Columns) -> list[str]:
    """The titles of the columns without which a sheet is no list of payments."""
    found = {"name" if name == "last_name" else name for name in columns.names}
    return [fields_of(form.line_type)[name].title for name in ("name", "gross") if name not in found]


def read_payments(
    table: SourceTable, columns: Columns, form: InvestmentForm, month: date, progress: Progress = QUIET
) -> InvestmentFile:
    if missing := lacking(form, columns):
        raise Problem(
            tr("No column was found for: {fields}. Give each that heading.", fields=", ".join(missing))
        )
    sheet = read_sheet(table, columns, vocabulary(form), progress)
    lines = _accounts(form, (Entry(row, _own_values(form, values)) for row, values in sheet.entries))
    strays = islice(_paid_in_another_month(form, sheet.entries, month), _MOST_STRAYS_NAMED)
    # Nobody has seen what was left out, unless they settled the columns themselves.
    remarks = table.remarks if columns.chosen else sheet.remarks
    notes = (*(warning("", remark) for remark in remarks), *sheet.notes, *strays)
    return InvestmentFile(
        table.title, form, Contents(form.header_type(period_end=month_end(month)), lines), notes
    )


def _keeps_its_date(form: InvestmentForm, values: dict[str, Any]) -> bool:
    """IR takes the date of a dividend, and of no other payment."""
    return issubclass(form.line_type, DividendDetails) and values.get("income_type", "NRDIV") == "NRDIV"


def _paid_in_another_month(form: InvestmentForm, entries: Iterable[Entry], month: date) -> Iterator[Finding]:
    """Otherwise a whole year's ledger would pass as one month's."""
    for row, values in entries:
        paid = values.get("paid")
        if paid and month_end(paid) != month_end(month) and not _keeps_its_date(form, values):
            message = tr(
                "This row was paid on {date}, outside the return's month. Check that it belongs here.",
                date=show_date(paid),
            )
            yield warning("gross", message, row=row)


def _own_values(form: InvestmentForm, given: dict[str, Any]) -> dict[str, Any]:
    """Without the columns that are no field of a line. IR takes a name or an address in one piece."""
    values = dict(given)
    if name := [values.pop(part.name) for part in _NAME_PARTS if part.name in values]:
        values.setdefault("name", " ".join(name))
    if address := [values.pop(part.name) for part in _ADDRESS_PARTS if part.name in values]:
        values["address"] = ", ".join(filter(None, (values.get("address"), *address)))
    if not _keeps_its_date(form, values):
        values.pop("paid", None)
        values["unreadable"] = tuple(each for each in values.get("unreadable", ()) if each[0] != "paid")
    return values


def _given(values: dict[str, Any]) -> set[str]:
    return (values.keys() - {"unreadable"}) | {name for name, _, _ in values.get("unreadable", ())}


def _line(form: InvestmentForm, entry: Entry) -> InvestmentLine:
    line, given = form.line_type(source_row=entry.row, **entry.values), _given(entry.values)
    worked_out: dict[str, Any] = {}
    if isinstance(line, LeviedIncome) and "levy" not in given:
        worked_out["levy"] = line.levy_due
    if isinstance(line, DividendIncome) and line.exchange_rate and "australian" not in given:
        worked_out["australian"] = True
    return replace(line, **worked_out) if worked_out else line


def _accounts(form: InvestmentForm, entries: Iterable[Entry]) -> list[InvestmentLine]:
    """Rows that repeat an account join its line, provided that nothing they say is lost by it."""
    income_names, holder_names = fields_of(form.line_type.block_type).keys(), fields_of(JointHolder).keys()
    lines: list[InvestmentLine] = []
    latest: dict[str, int] = {}
    for entry in entries:
        row, given = _line(form, entry), _given(entry.values)
        index = latest.get(row.account)
        if index is not None and not row.unreadable:
            line = lines[index]
            differing = {name for name in given if getattr(row, name) != getattr(line, name)}
            if "name" in differing and "gross" not in given and differing <= holder_names:
                holder = JointHolder(**{name: getattr(row, name) for name in holder_names})
                lines[index] = replace(line, holders=(*line.holders, holder))
                continue
            if differing <= income_names and len(line.incomes) < MOST_INCOMES:
                lines[index] = replace(line, more_income=(*line.more_income, row.first_income()))
                continue
        if row.account:
            latest[row.account] = len(lines)
        lines.append(row)
    return lines
