"""What GST returns and AIM statements share: one return a period, no lines, and credit transfers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.pay.deadlines import next_business_day
from payday_desktop.domain.submission.forms import Form, H
from payday_desktop.domain.values.dates import add_months, month_end, show_date
from payday_desktop.domain.values.field_kinds import DAY, IRD, MONEY, YES_NO, Kind, Text
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Line, ListOf, Record, cell, fields_of
from payday_desktop.i18n import mark, tr


class _AccountType(Text):
    def parse(self, text: str) -> str:
        return text.upper()


_ACCOUNT_TYPE = _AccountType(
    3, pattern="[A-Z]{3}", advice=mark("Use IR's three letters for the account, such as INC, GST or EMP.")
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Transfer(Record):
    """Credit to be moved to another tax account."""

    ird_number: str = cell(mark("To IRD number"), IRD, xml="transferIRD", required=True, code=22)
    account_type: str = cell(
        mark("Account type"),
        _ACCOUNT_TYPE,
        xml="transferAccountType",
        required=True,
        hint=mark("INC for income tax, GST, or EMP for payroll."),
    )
    period_end: date | None = cell(mark("Period ending"), DAY, xml="transferFilingPeriod", required=True)
    associated: bool = cell(mark("Associated person"), YES_NO, xml="associatedCustomer")
    amount: int = cell(mark("Amount"), MONEY, xml="transferAmount", required=True)


def transfers_cell(group: str) -> Any:
    return cell(
        mark("Transfers to other tax accounts"),
        ListOf(Transfer, 20),
        xml="creditTransferRequest",
        echoed=False,
        group=group,
    )


def told_by_ir(label: str, group: str, kind: Kind | None = None) -> Any:
    """One of Prepop's answers, which is shown and never sent."""
    return cell(label, kind or Text(255), derived=True, rare=True, group=group)


def transferred(transfers: Iterable[Transfer]) -> int:
    return sum(each.amount for each in transfers)


def usual_due_date(period_end: date) -> date:
    """The 28th of the next month, but 7 May after March and 15 January after November."""

    months, day = {3: (2, 7), 11: (2, 15)}.get(period_end.month, (1, 28))
    return next_business_day(add_months(period_end, months).replace(day=day))


class PeriodicForm(Form[H, Line]):
    day_field = "period_end"
    line_type = Line
    one_per_period = True

    def unused(self, header: H) -> dict[str, str]:
        """Each field that does not apply, with the field whose answer rules it out."""
        raise NotImplementedError

    def hidden(self, header: H) -> frozenset[str]:
        fields = fields_of(self.header_type).values()
        untold = {
            each.name for each in fields if each.derived and each.rare and not getattr(header, each.name)
        }
        return frozenset(self.unused(header)).difference(self._left_over(header)) | untold

    def check_amendment(self, header: H, filed: H) -> Iterator[Finding]:
        """An amendment is the whole return again, and IR does not say that it skips what it has done."""
        asking, asked = getattr(header, "transfers", ()), getattr(filed, "transfers", ())
        if asking and asked:
            message = tr(
                "The filed return already asked IR to transfer {amount}, and this asks for a transfer again. "
                "Look in myIR, and remove any that IR has made.",
                amount=dollars(transferred(asked)),
            )
            yield query("transfers", message, about=repr(asking))

    def _left_over(self, header: H) -> list[str]:
        """What was typed before its field was ruled out. It stays in view, and is never dropped unseen."""
        unused, unreadable = self.unused(header), header.unread
        return [
            name
            for name, field in fields_of(self.header_type).items()
            if name in unused
            and not field.derived
            and (getattr(header, name) != field.kind.blank or name in unreadable)
        ]

    def check_header(self, header: H, line_count: int, today: date) -> Iterator[Finding]:
        if day := self.day(header):
            if day != month_end(day):
                message = tr(
                    "A period ends on the last day of a month, such as {day}.", day=show_date(month_end(day))
                )
                yield error("period_end", message, 104)
            elif day > today:
                yield warning("period_end", tr("This period has not ended yet. Check the date."))
        for name in self._left_over(header):
            cause = fields_of(self.header_type)[self.unused(header)[name]].title
            message = tr(
                "This does not go with the answer to “{field}”. Change that, or clear this.", field=cause
            )
            yield error(name, message, 101)
