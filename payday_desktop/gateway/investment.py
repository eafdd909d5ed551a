"""The five investment income returns at the gateway."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT, RWT, InvestmentForm, Investments
from payday_desktop.domain.other_forms.investment_lines import (
    DividendDetails,
    Income,
    InvestmentHeader,
    InvestmentLine,
    JointHolder,
)
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import Pair, pair_lines
from payday_desktop.domain.submission.forms import Contents, on_line
from payday_desktop.domain.values.records import fields_of
from payday_desktop.gateway.form_wire import Account, Amending, FormWire
from payday_desktop.gateway.payloads import cells, flag, node, optional
from payday_desktop.gateway.replies import Element, RecordReader, Reply, children
from payday_desktop.i18n import mark, tr

# All in the schemas' order.
_PAYEE = ("account", "ird_number", "birth_date", "name", "phone", "email", "country", "address")
_DIVIDEND = ("shares", "paid", "declared", "bonus_issue")
_HOLDER = ("ird_number", "birth_date", "name", "address", "phone", "email")
_COMMON_INCOME = ("income_type", "gross", "tax", "rate")
_OWN_INCOME = (
    *("zero_rated", "levy", "imputation_credits", "maori_credits"),
    *("credit_ratio", "australian", "exchange_rate"),
)

_REFUSALS = {
    971: (
        "paid",
        mark("A dividend was paid before it was declared, or outside the month. Correct its dates."),
    ),
    972: ("paid", mark("A dividend has no payment date. Enter it.")),
    973: ("declared", mark("A dividend was declared before 2016, or in the future. Check the year.")),
    974: ("declared", mark("A dividend has no record date. Enter it.")),
    975: ("shares", mark("A line with no dividend has shares or dividend dates. Clear them.")),
    976: ("shares", mark("A dividend has no number of shares. Only a custodian may leave it out.")),
    979: ("birth_date", mark("A date of birth is in the future. Check the year.")),
    980: ("", mark("A multi-filer must say which of the month's returns is wanted.")),
    981: ("holders", mark("A joint holder's date of birth is in the future. Check the year.")),
    982: ("exchange_rate", mark("An Australian dividend has no exchange rate. Enter it.")),
    984: ("country", mark("IR does not know a country. Enter its two letters, or XX if it is unknown.")),
    986: ("", mark("IR has no such return in that month. Look in myIR.")),
    987: ("", mark("IR could not tell whether a line is added, changed or removed.")),
    988: ("income_type", mark("An income type does not belong on this return. Choose another.")),
    989: ("address", mark("An account has no address, email or phone number. Enter one.")),
    990: ("", mark("The amendment changes the same line twice.")),
    991: ("", mark("The amendment both changes and removes the same line.")),
    992: ("", mark("IR could not tell which line is being amended.")),
    993: ("", mark("IR already holds a line with this one's reference. Compare with what IR holds.")),
    994: ("", mark("IR no longer holds a line that is being amended. Compare with what IR holds.")),
    996: ("exchange_rate", mark("An exchange rate is above 100. Check it.")),
    997: ("", mark("IR needs to know which of the month's returns is being amended.")),
    998: ("", mark("Two lines have the same reference. Remove one and enter it again.")),
    999: ("", mark("IR found the return as a whole to be in error. Look in myIR or ask IR.")),
}
_ADVICE = {code: advice for code, (_, advice) in _REFUSALS.items()}
_NAMED_LINE = re.compile(
    r"LineItemReferenceID:(.*),\s*LineItemLineNumber:\s*(\d*)", re.IGNORECASE | re.DOTALL
)


@dataclass(frozen=True, slots=True)
class _Item:
    """One `lineItems` element."""

    line: InvestmentLine
    action: str = ""
    """A to add, U to update, D to delete. Empty on an original."""
    held: InvestmentLine | None = None
    """The line at IR that it updates or deletes."""


def _as_shown(line: InvestmentLine) -> InvestmentLine:
    """The part of a line that can be checked against IR."""
    hidden = {name: field.kind.blank for name, field in fields_of(type(line)).items() if not field.echoed}
    return replace(line, **hidden).as_echoed()


def _changes(
    wanted: Sequence[InvestmentLine], amending: Amending[InvestmentHeader, InvestmentLine]
) -> Iterator[_Item]:
    filed = {line.reference.casefold(): line for line in amending.filed.lines}
    # An adopted line that IR knows only by its number has since been given a reference here.
    adopted = {line.ir_line: line.reference for line in amending.filed.lines if line.ir_line}
    at_ir = [replace(x, reference=x.reference or adopted.get(x.ir_line, "")) for x in amending.at_ir.lines]
    as_held = dict(zip(map(id, at_ir), amending.at_ir.lines, strict=True))
    for pair in pair_lines(at_ir, wanted, "name"):
        held, line = as_held.get(id(pair.before)), pair.after
        if held and line:
            was = filed.get(line.reference.casefold())
            if not was or Pair(was, line).changed or Pair(_as_shown(held), _as_shown(line)).changed:
                yield _Item(line, "U", held)
        elif held:
            yield _Item(held, "D", held)
        elif line:
            yield _Item(line, "A")


def _items(
    lines: Sequence[InvestmentLine], amending: Amending[InvestmentHeader, InvestmentLine] | None
) -> tuple[list[_Item], bool]:
    """What to send, and whether it replaces all that IR holds."""
    if amending is None:
        return [_Item(line) for line in lines], False
    changes = list(_changes(lines, amending))
    if 0 < len(changes) <= len(lines) and all(map(_can_be_sent, changes)):
        return changes, False
    return [_Item(line, "A") for line in lines], True


def _can_be_sent(item: _Item) -> bool:
    """A deletion repeats the whole line, and IR does not always show enough of it to pass IR's own rules."""
    line = item.line
    if item.held and not (item.held.reference or item.held.ir_line):
        return False
    undated = isinstance(line, DividendDetails) and any(i.is_dividend for i in line.incomes) and not line.paid
    return bool(line.account and line.name and (line.address or line.email or line.phone)) and not undated


def _income(income: Income) -> str:
    sent = fields_of(type(income)).keys() - income.inapplicable
    return node(
        "incomeInformation",
        cells(income, *(name for name in _COMMON_INCOME if name in sent), prefix="rc:"),
        cells(income, *(name for name in _OWN_INCOME if name in sent)),
    )


def _line_item(item: _Item) -> str:
    line, known_as = item.line, item.held or item.line
    dividend = any(income.is_dividend for income in line.incomes)
    return node(
        "lineItems",
        # A filed line's reference is permanent, so one that has none cannot be given one.
        optional("referenceId", known_as.reference) or optional("lineNumber", known_as.ir_line),
        optional("amendType", item.action),
        cells(line, *_PAYEE, *(_DIVIDEND if dividend else ())),
        *(node("accountHolders", cells(holder, *_HOLDER, prefix="rc:")) for holder in line.holders),
        *map(_income, line.incomes),
    )


class InvestmentWire(FormWire[InvestmentHeader, InvestmentLine]):
    codes = _ADVICE

    def __init__(self, form: InvestmentForm) -> None:
        self.form = form
        self.account_type = self.major_form_type = form.key.upper()
        self.schema = f"{form.key}_v1.xsd"
        self.namespace = f"Return{self.major_form_type}.v1"

    def file_request(
        self,
        account: Account,
        contents: Investments,
        amending: Amending[InvestmentHeader, InvestmentLine] | None,
        progress: Progress,
    ) -> bytes:
        items, replacing = _items(contents.lines, amending)
        fields = (
            optional("submissionKey", amending.submission_key if amending else None)
            + flag("isReverseReplace", replacing)
            + "".join(map(_line_item, progress.over(items, tr("Preparing the return"), len(items))))
        )
        heading = self.heading(account, contents.header.period_end, self.major_form_type)
        return self.checked(self.file_root(heading, amending.reason if amending else None, fields))

    def lookup(self, operation: str, account: Account, day: date, submission_key: str | None) -> bytes:
        heading = self.heading(account, day, self.major_form_type)
        return self.checked(
            self.root("rc:retrieveFormInfoRequest", heading, optional("rc:submissionKey", submission_key))
        )

    def read_return(self, body: Element, day: date) -> Investments:
        line_type = self.form.line_type
        payees = RecordReader(line_type, referenceId="reference", lineNumber="ir_line")
        holders, incomes = RecordReader(JointHolder), RecordReader(line_type.block_type)
        lines = []
        for item in children(body, "formFields/lineItems"):
            line = payees.read(item, holders=tuple(map(holders.read, children(item, "accountHolders"))))
            blocks = [incomes.read(block) for block in children(item, "incomeInformation")]
            lines.append(line.with_incomes(blocks or [line_type.block_type()]))
        return Contents(self.form.header_type(period_end=day), lines)

    def line_findings(self, reply: Reply, contents: Investments) -> tuple[Finding, ...]:
        # LineItemSequence counts only the lines that an amendment sent, so it does not give the row.
        by_reference = {line.reference.casefold(): line for line in contents.lines}
        by_number = {line.ir_line: line for line in contents.lines if line.ir_line}
        fields = fields_of(self.form.line_type)
        found = []
        for status in reply.refusals:
            named = _NAMED_LINE.search(status.description)
            if named and (line := by_reference.get(named[1].strip().casefold()) or by_number.get(named[2])):
                field, _ = _REFUSALS.get(status.code, ("", ""))
                message = self.service.explain(replace(status, description=""))
                found.append(on_line(warning(field if field in fields else "name", message), line))
        return tuple(found)


IPS_WIRE, AIL_WIRE, DWT_WIRE, RWT_WIRE, NRT_WIRE = map(InvestmentWire, (IPS, AIL, DWT, RWT, NRT))
