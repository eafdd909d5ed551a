"""Investment income: IR's rules for IPS, AIL, DWT, RWT and NRT."""

from calendar import monthrange
from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache
from importlib.resources import files
from typing import ClassVar

from payday_desktop.simulator.forms import Filing, ReturnForm, key_in
from payday_desktop.simulator.ird import NOT_SUPPLIED, is_valid_ird
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import (
    TYPES,
    Element,
    Refusal,
    Status,
    amount,
    day,
    find_all,
    flag,
    leaf,
    local_name,
    node,
    text,
    written,
)
from payday_desktop.simulator.periods import when_open
from payday_desktop.simulator.plugin import Call

Faults = Iterator[tuple[int, str]]

_MOST_LINES = 5000
_MULTI_FILER, _CUSTODIAN = "multi-filer", "custodian"


@cache
def _countries() -> frozenset[str]:
    rows = (files("tzdata") / "zoneinfo" / "iso3166.tab").read_text(encoding="utf-8").splitlines()
    return frozenset({"XX", *(row[:2] for row in rows if not row.startswith("#"))})


def _date(element: Element, name: str) -> date | None:
    # The last date there is stands for none.
    return given if text(element, name) and (given := day(element, name)) != date.max else None


def _reference(line: Element) -> str:
    return text(line, "referenceId").casefold()


def _number(line: Element) -> str:
    return text(line, "lineNumber").lstrip("+0")


def _fault(sequence: int, line: Element, code: int, message: str) -> Status:
    named = f"LineItemReferenceID: {text(line, 'referenceId')}, LineItemLineNumber: {_number(line)}"
    return Status(code, message, f"[LineItemSequence: {sequence}, {named}]")


def _drop(element: Element, *names: str) -> None:
    for name in names:
        for child in find_all(element, name):
            element.remove(child)


def _kept(line: Element, number: str, reference: str) -> Element:
    """A line as it is held: under IR's number and its first reference, and without its action."""
    _drop(line, "lineNumber", "referenceId", "amendType")
    for name, value in (("referenceId", reference), ("lineNumber", number)):
        if value:
            line.insert(0, line.makeelement(line.tag.replace("lineItems", name)))
            line[0].text = value
    return line


def _new(line: Element, sequence: int, filings_before: int) -> Element:
    return _kept(line, str(filings_before * _MOST_LINES + sequence), text(line, "referenceId"))


def _all_new(fields: Element, filings_before: int) -> Element:
    for sequence, line in enumerate(find_all(fields, "lineItems"), 1):
        _new(line, sequence, filings_before)
    return fields


def _payee_faults(line: Element, today: date) -> Faults:
    holders = find_all(line, "accountHolders")
    numbers = (text(line, "primaryIRD"), *(text(holder, "irdNumber") for holder in holders))
    if any(number not in ("", NOT_SUPPLIED) and not is_valid_ird(number) for number in numbers):
        yield 22, "An IRD number fails its check digit"
    if (_date(line, "primaryDateOfBirth") or today) > today:
        yield 979, "The account holder is not born yet"
    if any((_date(holder, "dateOfBirth") or today) > today for holder in holders):
        yield 981, "A joint holder is not born yet"
    if (text(line, "primaryCountry") or "XX") not in _countries():
        yield 984, "There is no such country"
    if not any(text(line, name) for name in ("primaryAddress", "primaryEmail", "primaryPhone")):
        yield 989, "The line has no address, email or phone"


def _dividend_faults(line: Element, dividends: list[Element], filing: Filing, custodian: bool) -> Faults:
    paid, declared = _date(line, "paymentDate"), _date(line, "dividendDeclaredDate")
    shares = amount(line, "numberShares")
    if not dividends:
        if paid or declared or shares or flag(line, "bonusIssue"):
            yield 975, "The line has dividend details but no dividend"
        return
    if paid is None:
        yield 972, "The payment date is missing"
    elif paid < (declared or paid) or paid.replace(day=1) != filing.period_end.replace(day=1):
        yield 971, "The payment date is before the declared date or outside the period"
    if declared is None:
        yield 974, "The declared date is missing"
    elif declared.year <= 2015 or declared > filing.call.today:
        yield 973, "The declared date is too early or in the future"
    if not shares and not custodian:
        yield 976, "The number of shares is missing"
    for income in dividends:
        rate = amount(income, "australianExchangeRate")
        australian = flag(income, "australianDividendsPaid") or flag(income, "australianDividend")
        if australian and not rate and not custodian:
            yield 982, "An Australian dividend has no exchange rate"
        if rate > 100:
            yield 996, "The exchange rate is above 100"


def _merged(held: HeldReturn, sent: list[Element]) -> list[Element]:
    """The lines that are live after adding, updating and deleting."""
    live = {_number(line): line for line in find_all(held.fields(), "lineItems")}
    by_reference = {_reference(line): number for number, line in live.items() if _reference(line)}
    done: dict[str, str] = {}
    added, faults = [], []
    for sequence, line in enumerate(sent, 1):
        action, reference = text(line, "amendType"), _reference(line)
        number = _number(line) or by_reference.get(reference, "")
        target = number or f"new {reference}"
        fault = None
        if not action:
            fault = 987, "The line has no amendType"
        elif not (reference or number):
            fault = 992, "The line has no referenceId or lineNumber"
        elif target in done:
            fault = (
                (990, "The line is given twice") if done[target] == action else (991, "The actions conflict")
            )
        elif action == "A" and reference in by_reference:
            fault = 993, "Another line has that referenceId"
        elif action == "A":
            added.append(_new(line, sequence, held.amendments + 1))
        elif number not in live:
            fault = 994, "No live line matches"
        elif reference not in ("", _reference(live[number])):
            fault = 993, "A line's referenceId cannot change"
        elif action == "U":
            live[number] = _kept(line, number, text(live[number], "referenceId"))
        else:
            del live[number]
        done[target] = action
        if fault:
            faults.append(_fault(sequence, line, *fault))
    Refusal.raise_any(faults)
    return [*live.values(), *added]


class InvestmentForm(ReturnForm):
    line_name = "lineItems"
    tables = """CREATE TABLE IF NOT EXISTS investment_payers (
        ird TEXT NOT NULL, form TEXT NOT NULL, standing TEXT NOT NULL, PRIMARY KEY (ird, form, standing)
    ) STRICT"""
    income_types: ClassVar[tuple[str, ...]]
    """Where there is only one, IR fills it in."""

    def __init_subclass__(cls) -> None:
        cls.namespace = f"Return{cls.major_form}.v1"
        cls.schema = f"{cls.major_form.lower()}_v1.xsd"
        cls.account_types = (cls.major_form,)

    def register(self, ird: str, *, multi_filer: bool = False, custodian: bool = False) -> None:
        """Record what a payer would have arranged with IR beforehand."""
        standings = [_MULTI_FILER] * multi_filer + [_CUSTODIAN] * custodian
        with self.world.state.transaction() as db:
            rows = ((ird, self.major_form, standing) for standing in standings)
            db.executemany("INSERT OR IGNORE INTO investment_payers VALUES (?, ?, ?)", rows)

    def _is(self, standing: str, call: Call) -> bool:
        sql = "SELECT 1 FROM investment_payers WHERE ird = ? AND form = ? AND standing = ?"
        return call.db.execute(sql, (call.ird, self.major_form, standing)).fetchone() is not None

    def _income_type(self, income: Element) -> str:
        return text(income, "incomeType") or (self.income_types[0] if len(self.income_types) == 1 else "")

    def day_of(self, period_end: date, fields: Element) -> date:
        if period_end.day != monthrange(period_end.year, period_end.month)[1]:
            raise Refusal(104, "A period ends on the last day of a month")
        return period_end

    def due(self, held: HeldReturn) -> date:
        return when_open(held.day + timedelta(days=20))

    def check(self, filing: Filing) -> None:
        if filing.minor_form != self.major_form:
            raise Refusal(140, "The minor form type is not valid")
        custodian = self._is(_CUSTODIAN, filing.call)
        # In an amendment line by line, a repeat is code 990 or 991 instead.
        whole = filing.replaces or not filing.is_amendment
        faults, seen = [], set()
        for sequence, line in enumerate(find_all(filing.fields, "lineItems"), 1):
            incomes = find_all(line, "incomeInformation")
            dividends = [income for income in incomes if self._income_type(income) in ("DIVIDN", "NRDIV")]
            found = [
                *_payee_faults(line, filing.call.today),
                *_dividend_faults(line, dividends, filing, custodian),
            ]
            if any(self._income_type(income) not in self.income_types for income in incomes):
                found.append((988, "The income type is not one of this form's"))
            if whole and _reference(line) and _reference(line) in seen:
                found.append((998, "The referenceId is repeated"))
            seen.add(_reference(line))
            faults += [_fault(sequence, line, *fault) for fault in found]
        Refusal.raise_any(faults)

    def accept(self, filing: Filing) -> Element:
        return _all_new(filing.fields if self._is(_MULTI_FILER, filing.call) else super().accept(filing), 0)

    def original(self, filing: Filing) -> HeldReturn:
        if not filing.submission_key and self._is(_MULTI_FILER, filing.call):
            raise Refusal(997, "A multi-filer's amendment needs a submission key")
        return super().original(filing)

    def amend(self, held: HeldReturn, filing: Filing) -> Element:
        if filing.replaces:
            return _all_new(filing.fields, held.amendments + 1)
        lines = _merged(held, find_all(filing.fields, "lineItems"))
        if not 0 < len(lines) <= _MOST_LINES:
            raise Refusal(999, "The return would have no lines, or too many")
        _drop(filing.fields, "lineItems")
        filing.fields.extend(lines)
        return filing.fields

    def matching(self, call: Call, on: date, submission_key: str) -> list[HeldReturn]:
        keys = [held.submission_key for held in self.held(call.db, call.ird, on)]
        if submission_key and submission_key not in keys:
            raise Refusal(986, "The period has no return with that submission key")
        return super().matching(call, on, submission_key)

    def asked_for(self, call: Call) -> list[HeldReturn]:
        if call.operation == "RetrieveReturn" and not key_in(call.payload) and self._is(_MULTI_FILER, call):
            raise Refusal(980, "A multi-filer must give a submission key")
        self.day_of(day(call.payload, "periodEndDate"), call.payload)
        return super().asked_for(call)

    def show(self, held: HeldReturn) -> str:
        lines = find_all(held.fields(), "lineItems")
        return node("formFields", leaf("submissionKey", held.submission_key), *map(self._shown, lines))

    def _shown(self, line: Element) -> str:
        """As in IR's sample replies: no country, and the joint holders in order of IRD number."""
        holders = sorted(find_all(line, "accountHolders"), key=lambda holder: text(holder, "irdNumber"))
        incomes = find_all(line, "incomeInformation")
        for income in incomes:
            income_type = self._income_type(income).replace("COPYRT", "ROYALT")
            _drop(income, "incomeType")
            income.insert(0, income.makeelement(f"{{{TYPES}ReturnCommon.v2}}incomeType"))
            income[0].text = income_type
        apart = ("primaryCountry", "accountHolders", "incomeInformation")
        line[:] = [*(child for child in line if local_name(child) not in apart), *holders, *incomes]
        return written(line)


class IpsForm(InvestmentForm):
    major_form = "IPS"
    income_types = ("NZINT",)


class AilForm(InvestmentForm):
    major_form = "AIL"
    income_types = ("NZINT",)


class DwtForm(InvestmentForm):
    major_form = "DWT"
    income_types = ("DIVIDN",)


class RwtForm(InvestmentForm):
    major_form = "RWT"
    income_types = ("DIVINT", "MAORI")


class NrtForm(InvestmentForm):
    major_form = "NRT"
    income_types = ("NRINT", "NRDIV", "ROYALT", "COPYRT")


INVESTMENT_FORMS = (IpsForm, AilForm, DwtForm, RwtForm, NrtForm)
