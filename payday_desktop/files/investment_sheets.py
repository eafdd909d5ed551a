"""Reading investment income from an ordinary spreadsheet: a row for each payment or joint holder."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import islice
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.other_forms.investment import InvestmentForm
from payday_desktop.domain.other_forms.investment_lines import (
    CreditedIncome,
    DividendDetails,
    DividendIncome,
    InvestmentLine,
    JointHolder,
    LeviedIncome,
)
from payday_desktop.domain.other_forms.withholding import Amount, amount_held, credits_reduce_tax
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.dates import month_end, show_date
from payday_desktop.domain.values.field_kinds import SIGNED_MONEY, Text
from payday_desktop.domain.values.records import Field, fields_of
from payday_desktop.files.headings import Columns, Vocabulary, words
from payday_desktop.files.investment import InvestmentFile
from payday_desktop.files.investment_accounts import gathered
from payday_desktop.files.sheets import Entry, left_out_unasked, read_sheet
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import mark, tr

_PEOPLE = ("Investor", "Account holder", "Holder", "Shareholder", "Recipient", "Payee", "Customer", "Client")
_EARNED = ("Interest", "Dividend", "Distribution", "Income")
_SYNONYMS = {
    "name": (
        "Full name",
        "Account name",
        *(f"{who} name" for who in _PEOPLE),
        *_PEOPLE,
        "Beneficiary",
        "Holder 1",
        "First holder",
    ),
    "joint_name": ("Joint holder name", "Joint owner", "Joint name", "Second holder", "Holder 2"),
    "joint_ird": ("Joint holder IRD", "Joint IRD", "Joint IRD number", "Holder 2 IRD", "Holder 2 IRD number"),
    "first_name": ("First names", "Given name", "Forename"),
    "last_name": ("Surname", "Family name"),
    "account": (
        "Account number",
        "Account ID",
        *(f"{who} {n}" for who in _PEOPLE for n in ("number", "ID")),
        "Reference",
        "ID",
    ),
    "ird_number": (
        "IRD",
        "Tax number",
        *(f"{who} IRD number" for who in _PEOPLE),
        "Holder 1 IRD",
        "Holder 1 IRD number",
    ),
    "income_type": ("Type", "Type of income", "Payment type"),
    "gross": (
        *(f"Gross {what}" for what in _EARNED),
        "Taxable dividend",
        "Interest paid",
        *_EARNED,
        "Dividend paid",
    ),
    "before_credits": (
        "Dividend before credits",
        "Distribution before credits",
        "Dividend excl credits",
        "Dividend excluding credits",
    ),
    "tax": (
        "Withholding tax",
        "Tax withheld",
        "RWT",
        "NRWT",
        "DWT",
        "Resident withholding tax",
        "Non-resident withholding tax",
    ),
    "rate": ("RWT rate", "NRWT rate", "Withholding rate", "Tax %", "RWT %", "Tax rate %", "Rate %"),
    "zero_rated": ("Zero-rated",),
    "levy": ("AIL", "Approved issuer levy"),
    "imputation_credits": ("Imputation", "ICs", "IC", "Imputation credits attached", "ICs attached"),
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
_JOINT = (
    Field("joint_name", mark("Joint holder"), fields_of(JointHolder)["name"].kind),
    Field("joint_ird", mark("Joint holder IRD number"), fields_of(JointHolder)["ird_number"].kind),
)
# Only a resident's tax can show what these hold.
_CALLED_NET = ("Net dividend", "Cash dividend", "Net distribution", "Cash distribution")
_SOUNDS_LIKE = {
    "tax": frozenset(["tax", "rwt", "nrwt", "dwt", "withheld", "withholding"]),
    "imputation_credits": frozenset(["credit", "credits", "imputation"]),
}
_AN_AMOUNT = re.compile(r"(?=.*[1-9])[-+$(), .\d]+")
_PAID = fields_of(DividendDetails)["paid"]
_BEFORE_CREDITS = Field("before_credits", mark("Amount before credits"), SIGNED_MONEY, totalled=True)
_MOST_STRAYS_NAMED = 20


@cache
def vocabulary(form: InvestmentForm) -> Vocabulary:
    extra = [*_NAME_PARTS, *_ADDRESS_PARTS, *_JOINT, _PAID]
    synonyms: dict[str, Sequence[str]] = dict(_SYNONYMS)
    if credits_reduce_tax(form.line_type):
        extra.append(_BEFORE_CREDITS)
        synonyms["gross"] = (*synonyms["gross"], *_CALLED_NET)
    return Vocabulary(form.key, form.line_type, synonyms, extra=extra)


def lacking(form: InvestmentForm, columns: Columns) -> list[str]:
    """The titles of the columns without which a sheet is no list of payments."""
    found = {{"last_name": "name", "before_credits": "gross"}.get(name, name) for name in columns.names}
    return [fields_of(form.line_type)[name].title for name in ("name", "gross") if name not in found]


def read_payments(
    table: SourceTable, columns: Columns, form: InvestmentForm, month: date, progress: Progress = QUIET
) -> InvestmentFile:
    if missing := lacking(form, columns):
        raise Problem(
            tr("No column was found for: {fields}. Give each that heading.", fields=", ".join(missing))
        )
    sheet = read_sheet(table, columns, vocabulary(form), progress)
    amount = "gross" if "gross" in columns.names else _BEFORE_CREDITS.name
    entries = [Entry(row, _own_values(form, values, amount)) for row, values in sheet.entries]
    rows, of_credits = _with_credits([_line(form, entry) for entry in entries], columns, amount)
    lines, of_holders = gathered(zip(rows, (_given(entry.values) for entry in entries), strict=True))
    strays = islice(_paid_in_another_month(form, sheet.entries, month), _MOST_STRAYS_NAMED)
    # Nobody has seen what was left out, unless they settled the columns themselves.
    remarks = table.remarks if columns.chosen else sheet.remarks
    notes = (*(warning("", remark) for remark in remarks), *sheet.notes, *of_credits, *of_holders, *strays)
    notes += tuple(_tax_left_out(table, columns, form))
    return InvestmentFile(
        table.title, form, Contents(form.header_type(period_end=month_end(month)), lines), notes
    )


def _tax_left_out(table: SourceTable, columns: Columns, form: InvestmentForm) -> Iterator[Finding]:
    """With no column of its own, the tax or the credits would be filed as nil."""
    given = {name.replace("maori", "imputation") for name in columns.names}
    for index in left_out_unasked(table, columns):
        said = words(columns.headings[index])
        for name in (name for name in fields_of(form.line_type) if name in _SOUNDS_LIKE.keys() - given):
            texts = (row.cell(index + 1) for row in table.rows[columns.start :])
            if not _SOUNDS_LIKE[name].isdisjoint(said) and any(map(_AN_AMOUNT.fullmatch, texts)):
                message = tr(
                    "“{heading}” is left out, and no column is read as “{field}”. "
                    "If it is that, delete this draft and import it again with that heading.",
                    heading=columns.title(index),
                    field=fields_of(form.line_type)[name].title,
                )
                yield query("", message)
                break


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


def _own_values(form: InvestmentForm, given: dict[str, Any], amount: str) -> dict[str, Any]:
    """Without the columns that are no field of a line. IR takes a name or an address in one piece."""
    values = dict(given)
    before_credits = values.pop(_BEFORE_CREDITS.name, None)
    if amount == _BEFORE_CREDITS.name and before_credits is not None:
        values["gross"] = before_credits
    if "unreadable" in values:
        values["unreadable"] = tuple(
            ("gross" if name == amount else name, *rest)
            for name, *rest in values["unreadable"]
            if name == amount or name != _BEFORE_CREDITS.name
        )
    if name := [values.pop(part.name) for part in _NAME_PARTS if part.name in values]:
        values.setdefault("name", " ".join(name))
    if address := [values.pop(part.name) for part in _ADDRESS_PARTS if part.name in values]:
        values["address"] = ", ".join(filter(None, (values.get("address"), *address)))
    _take_joint_holder(values)
    if not _keeps_its_date(form, values):
        values.pop("paid", None)
        values["unreadable"] = tuple(each for each in values.get("unreadable", ()) if each[0] != "paid")
    return values


def _take_joint_holder(values: dict[str, Any]) -> None:
    parts = {"joint_name": "name", "joint_ird": "ird_number"}
    held = {parts[name]: values.pop(name) for name in parts if name in values}
    faults = values.get("unreadable", ())
    if unreadable := tuple((parts[name], *rest) for name, *rest in faults if name in parts):
        held["unreadable"] = unreadable
        values["unreadable"] = tuple(each for each in faults if each[0] not in parts)
    if any(held.values()):
        values["holders"] = (JointHolder(**held),)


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


def _with_credits(
    rows: Sequence[InvestmentLine], columns: Columns, amount: str
) -> tuple[Sequence[InvestmentLine], list[Finding]]:
    """IR's gross includes the credits, but a share register's "Dividend" often does not."""
    heading = columns.headings[columns.names.index(amount)]
    if not rows or not credits_reduce_tax(type(rows[0])) or (amount == "gross" and "gross" in words(heading)):
        return rows, []
    incomes = [row for row in rows if isinstance(row, CreditedIncome)]
    called_net = not {"net", "cash"}.isdisjoint(words(heading))
    held = amount_held(incomes, called_net=called_net) if amount == "gross" else Amount.BEFORE_CREDITS
    if held is Amount.GROSS:
        return rows, []
    if held is None:
        message = tr(
            "“{heading}” may be before or after credits, and the tax does not show which. It is taken to "
            "include them. If it does not, delete this draft and import it with that column as “{other}”.",
            heading=heading,
            other=_BEFORE_CREDITS.title,
        )
        return rows, [query("", message)]
    grossed: list[InvestmentLine] = [
        replace(row, gross=held.gross_of(row)) if row.gross else row for row in incomes
    ]
    if held is Amount.CASH:
        said = mark(
            "The tax shows that “{heading}” is the cash paid. The gross adds the credits and the tax."
        )
    else:
        said = mark("The tax shows that “{heading}” is before credits. The gross adds them.")
    return grossed, [warning("", tr(said, heading=heading))] if amount == "gross" else []
