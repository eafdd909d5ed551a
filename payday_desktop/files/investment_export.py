"""An investment income return as one of IR's five upload files, and its amendment as another."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.investment import DWT, NRT, InvestmentForm, Investments
from payday_desktop.domain.other_forms.investment_lines import (
    LEVY_RATE,
    Income,
    InvestmentLine,
    JointHolder,
    LeviedIncome,
    TaxedIncome,
    share_of,
)
from payday_desktop.domain.other_forms.withholding import credits_of, credits_reduce_tax
from payday_desktop.domain.submission.differences import pair_lines
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.money import nearest
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.investment import LAYOUTS, PERSON, Layout, Mode
from payday_desktop.files.myir_writer import FORMAT_VERSION, Upload, Writer
from payday_desktop.i18n import tr

_PHONE = re.compile(r"\+?[0-9]+")
_PHONE_PUNCTUATION = re.compile(r"[ ().\-]")
_WHOLE = 100_00
_HALF_A_PERCENT = 50


def amendment(filed: Investments, corrected: Investments) -> tuple[Mode, Investments]:
    """A file can add lines to a month, or else replace all of it."""
    changed = [pair for pair in pair_lines(filed.lines, corrected.lines, "name") if pair.changed]
    if not changed:
        raise Problem(tr("No line has been changed, so there is nothing to upload."))
    if any(pair.before for pair in changed):
        return Mode.REPLACE, corrected
    return Mode.APPEND, replace(corrected, lines=[pair.after for pair in changed if pair.after])


def investment_file(
    employer: Employer,
    form: InvestmentForm,
    month: Investments,
    mode: Mode = Mode.ORIGINAL,
    spellings: Mapping[str, str] | None = None,
) -> Upload:
    if not (employer.contact_name and employer.contact_phone):
        raise Problem(
            tr("myIR needs to know who to contact. Add a contact name and phone to the employer's details.")
        )
    (top, account, holder), layout = next(each for each in LAYOUTS.items() if each[1].form is form)
    totals, file = form.totals(month.lines), Writer(spellings)

    def add(code: str, *values: object) -> None:
        file.add(code, len(values) + 1, others=dict(enumerate(values, 2)), no_yes="FT")

    contact = employer.contact_name, _phone(employer.contact_phone, employer.contact_name)
    deducted = totals.get("tax", 0) + totals.get("levy", 0)
    add(top, employer.ird, month.header.period_end, *contact, deducted, totals["gross"], mode, FORMAT_VERSION)
    for line in month.lines:
        country = [line.country or "XX" for _ in layout.country]
        joint = bool(line.holders), len(line.holders) + 1
        for incomes in _records(line):
            add(account, line.account, *_person(line), *country, *joint, *_amounts(layout, line, incomes))
            for each in line.holders:
                add(holder, *_person(each))
    return file.upload()


def _refusal(name: str, why: str) -> Problem:
    return Problem(tr("{place}: {message}", place=name, message=why))


def _phone(number: str, whose: str) -> str:
    digits = _PHONE_PUNCTUATION.sub("", number.replace("(0)", "") if number.startswith("+") else number)
    if digits and not _PHONE.fullmatch(digits):
        raise _refusal(whose, tr("myIR takes only digits in a phone number. Change “{text}”.", text=number))
    return digits


def _person(person: InvestmentLine | JointHolder) -> list[object]:
    written = {"ird_number": person.ird_number or NOT_SUPPLIED, "phone": _phone(person.phone, person.name)}
    return [written.get(name, getattr(person, name)) for name in PERSON]


def _payments(line: InvestmentLine) -> Iterator[Income]:
    """The file has no column for zero-rated interest, so that is a payment of its own with no levy."""
    for income in (line.first_income(), *line.more_income):
        if isinstance(income, LeviedIncome) and income.zero_rated not in (0, income.gross):
            yield LeviedIncome(gross=income.gross - income.zero_rated, levy=income.levy)
            yield LeviedIncome(gross=income.zero_rated, zero_rated=income.zero_rated)
        else:
            yield income


def _records(line: InvestmentLine) -> list[dict[str, Income]]:
    """A record has the month's total of each type of income, at its last rate (4.5.2).

    Payments that one record cannot describe, such as those at two exchange rates, take another.
    """
    alike: dict[tuple[str, object], list[Income]] = {}
    for income in _payments(line):
        apart = getattr(income, "exchange_rate", None) or bool(getattr(income, "zero_rated", 0))
        alike.setdefault((getattr(income, "income_type", ""), str(apart)), []).append(income)
    records: list[dict[str, Income]] = []
    for (income_type, _), incomes in alike.items():
        if all(income_type in record for record in records):
            records.append({})
        next(record for record in records if income_type not in record)[income_type] = _total(incomes)
    return records


def _total(incomes: Sequence[Income]) -> Income:
    last = incomes[-1]
    sums: dict[str, Any] = {
        name: sum(getattr(income, name) for income in incomes)
        for name, field in fields_of(type(last)).items()
        if field.totalled
    }
    if isinstance(last, TaxedIncome) and last.rate is None:
        credited = credits_of(last) if credits_reduce_tax(type(last)) else 0
        sums["rate"] = _rate_giving(last.tax + credited, last.gross)
    return replace(last, **sums)


def _rate_giving(part: int, gross: int) -> int:
    """The file needs rates that a spreadsheet may lack. Rounding to cents must not turn 33% into 32.98%."""
    if not gross:
        return 0
    exact = nearest(part * _WHOLE * (1 if gross > 0 else -1), abs(gross))
    round_rate = nearest(exact, _HALF_A_PERCENT) * _HALF_A_PERCENT
    return round_rate if abs(share_of(gross, round_rate) - part) <= 1 else exact


def _cell(income: Income, name: str) -> int:
    if isinstance(income, LeviedIncome) and not name:
        # 0 is zero-rated interest, or a levy that a custodian does not know.
        return LEVY_RATE if income.levy or not (income.zero_rated or income.levy_due) else 0
    value: int | None = getattr(income, name)
    if value is None and name == "credit_ratio" and isinstance(income, TaxedIncome):
        return _rate_giving(credits_of(income), income.gross)
    return value or 0


def _amounts(layout: Layout, line: InvestmentLine, incomes: dict[str, Income]) -> Iterator[object]:
    for income_type, names in layout.incomes.items():
        income = incomes.get(income_type)
        for name in names:
            yield _allowed(layout.form, line, name, _cell(income, name)) if income else 0
    dividend = any(income.is_dividend for income in incomes.values())
    for name in layout.after:
        value = getattr(line, name) if dividend else ""
        # A custodian's unknown number of shares is 0.
        yield 0 if value is None else value


def _allowed(form: InvestmentForm, line: InvestmentLine, name: str, value: int) -> int:
    """The file is stricter than the gateway."""
    unsigned = name == "maori_credits" or (name == "imputation_credits" and form is DWT)
    bounded = name in ("rate", "credit_ratio") or (name == "exchange_rate" and form in (DWT, NRT))
    if (value < 0 and unsigned) or (bounded and not 0 <= value <= _WHOLE):
        field = fields_of(type(line))[name]
        why = tr(
            "myIR's file cannot hold {value} as {field}.", value=field.kind.show(value), field=field.title
        )
        raise _refusal(line.name, why)
    return value
