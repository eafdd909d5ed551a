"""The arithmetic and rules of an AIM statement of activity. Its totals follow the IR10 form."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.other_forms.aim_statement import (
    ADJUSTABLE,
    ADJUSTMENTS,
    DROP,
    LEDGER,
    LISTED,
    REFUND_ALL,
    REFUND_PART,
    TOTALS,
    TRANSFER,
    Statement,
)
from payday_desktop.domain.other_forms.periodic import PeriodicForm, transferred, usual_due_date
from payday_desktop.domain.values.dates import add_months, month_end, show_date
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import mark, tr


def adjusted(statement: Statement, name: str) -> int:
    """A ledger figure after its adjustment. The user's replaces the software's, even when it is nil."""
    system, user = statement.adjustments(name)
    ledger: int = getattr(statement, name)
    return ledger + ((system or 0) if user is None else user)


def as_copied(statement: Statement) -> Statement:
    """The totals on IR's copy stand. It does not say what the statement before it did."""
    return replace(
        statement,
        overridden=statement.profits_not_adding_up(),
        copied_liability=statement.liability,
        previous_unknown=not statement.mid_year_entry,
    )


class AimForm(PeriodicForm[Statement]):
    key = "aim"
    label = mark("AIM statement")
    header_type = Statement
    final_statuses = ("submitted",)
    notice = mark(
        "IR takes AIM statements only from accounting software that it has approved for AIM, and Payday "
        "Desktop is not approved. Take the figures from approved software, and ask IR before you file."
    )

    def complete(self, header: Statement) -> Statement:
        for total in TOTALS:
            if not header.stands(total):
                header = header.changed(**{total: header.worked_out(total)})
        # To IR, a refund of 0 means all of it. So a set amount that is left empty asks for no refund.
        part = header.overpayment == REFUND_PART and header.refund_amount > 0
        return replace(
            header,
            copied_liability=header.liability if header.copied_liability == header.liability else None,
            refund=part or header.overpayment == REFUND_ALL,
        )

    def gateway_only(self, finding: Finding) -> bool:
        return finding.message == _not_asked()

    def check_amendment(self, header: Statement, filed: Statement) -> Iterator[Finding]:
        yield from super().check_amendment(header, filed)
        if header.refund_amount and filed.refund:
            message = tr(
                "The filed statement already asked for a refund, and this asks again. "
                "Look in myIR, and leave out whatever IR has paid."
            )
            yield query("refund_amount", message, about=str(header.refund_amount))

    def due_date(self, header: Statement) -> date | None:
        return header.instalment_date

    def figures(self, header: Statement, totals: Mapping[str, int]) -> list[tuple[str, int]]:
        fields = fields_of(Statement)
        found = [(fields[n].title, getattr(header, n)) for n in ("instalment", "liability", "taxable_profit")]
        overpayment = (
            (tr("Overpaid"), header.overpaid),
            (tr("To be refunded"), header.refund_amount),
            (tr("To be transferred"), transferred(header.transfers)),
        )
        found += [(label, cents) for label, cents in overpayment if cents]
        return found + [
            (tr("{figure}, as adjusted", figure=fields[name].title), adjusted(header, name))
            for name in ADJUSTABLE
            if header.adjustments(name) != (None, None)
        ]

    def unused(self, header: Statement) -> dict[str, str]:
        unused = {} if header.adjusting else dict.fromkeys(ADJUSTMENTS, "adjusting")
        if header.overpayment != REFUND_PART:
            unused["refund_amount"] = "overpayment"
        if header.overpayment not in (TRANSFER, REFUND_PART):
            unused["transfers"] = "overpayment"
        return unused | {"refund": "overpayment"}

    def cautions(self, header: Statement) -> list[str]:
        if header.overpayment == REFUND_ALL:
            return [tr("Ask IR to refund all the credit in the income tax account.")]
        return []

    def check_header(self, header: Statement, line_count: int, today: date) -> Iterator[Finding]:
        yield from super().check_header(header, line_count, today)
        yield from _check_period(header)
        yield from _check_totals(header)
        yield from _check_overpayment(header)
        if not any(getattr(header, name) for name in LEDGER):
            yield warning("sales", tr("Every ledger figure is zero. Enter the figures for the year to date."))
        for number, times in Counter(each.ird_number for each in header.credit_recipients).items():
            if number and times > 1:
                message = tr("{number} is listed more than once. Keep one entry.", number=show_ird(number))
                yield error("credit_recipients", message, 101)


def _not_asked() -> str:
    return tr("IR has not been asked if this business may use AIM. Use “Ask IR about this period”.")


def _check_totals(statement: Statement) -> Iterator[Finding]:
    unknown = statement.previous_unknown and not statement.mid_year_entry
    if unknown and not statement.stands("instalment"):
        message = tr(
            "The instalment depends on the previous statement, which is not known here. Enter its "
            "year-to-date liability, or 0 if this is the year's first."
        )
        yield query("previous_liability", message, about=f"{statement.liability} {statement.instalment}")
    for total in TOTALS:
        sum_of_parts = statement.worked_out(total)
        if getattr(statement, total) != sum_of_parts and not (unknown and total == "instalment"):
            message = tr(
                "The figures above come to {amount}. This is sent as it stands: clear it to use theirs.",
                amount=dollars(sum_of_parts),
            )
            yield warning(total, message)
    if statement.instalment < 0:
        yield error("instalment", tr("This cannot be negative. Enter zero or more."), 21)


def _check_period(statement: Statement) -> Iterator[Finding]:
    if statement.period_end is None:
        return
    usual = usual_due_date(statement.period_end)
    if statement.instalment_date and statement.instalment_date <= statement.period_end:
        message = tr("The instalment falls after the period, usually on {day}.", day=show_date(usual))
        yield error("instalment_date", message, 116)
    elif statement.instalment_date not in (usual, None):
        message = tr("This period's instalment is usually on {day}. Check the date.", day=show_date(usual))
        yield warning("instalment_date", message)
    if statement.confirmed_for != str(statement.period_end):
        yield warning("period_end", _not_asked())
    if statement.mid_year_entry and statement.previous_liability:
        message = tr("Someone joining AIM has no previous statement. Clear this, or untick joining.")
        yield error("previous_liability", message, 127)


def _check_overpayment(statement: Statement) -> Iterator[Finding]:
    choice, overpaid = statement.overpayment, dollars(statement.overpaid)
    if statement.overpaid and not choice:
        message = tr("{amount} has been overpaid. Choose to hold, transfer or refund it.", amount=overpaid)
        yield error("overpayment", message)
    if choice == REFUND_PART and not statement.refund_amount:
        yield error("refund_amount", tr("Enter the amount to refund, or choose “Refund all of it”."))
    if choice == TRANSFER and not statement.transfers:
        yield error("transfers", tr("Add a transfer, or choose “Hold all of it at IR”."))
    if statement.refund_amount + transferred(statement.transfers) > statement.overpaid:
        # Only a warning: the account may hold credit that these two statements do not show.
        message = tr(
            "The refund and transfers come to more than the {amount} that this statement shows as overpaid.",
            amount=overpaid,
        )
        yield warning("overpayment", message)


@dataclass(frozen=True, slots=True)
class AimProfile:
    """What IR says of a business that may use AIM."""

    balance_date: date | None
    balance: int
    penalties: int
    interest: int
    residual_income_tax: int
    loss_carried_forward: int
    filing_frequency: str = ""
    return_type: str = ""
    ird: str = ""
    """Whose account IR found."""

    def applied_to(self, statement: Statement) -> Statement:
        month = self.balance_date.month if self.balance_date else statement.balance_month
        return replace(
            statement,
            confirmed_for=str(statement.period_end),
            balance_month=month,
            filing_frequency=self.filing_frequency,
            return_type=self.return_type,
        )

    @property
    def summary(self) -> str:
        return tr(
            "IR shows an income tax balance of {balance}, penalties of {penalties}, interest of {interest}, "
            "residual income tax of {residual} and a loss carried forward of {loss}.",
            balance=dollars(self.balance),
            penalties=dollars(self.penalties),
            interest=dollars(self.interest),
            residual=dollars(self.residual_income_tax),
            loss=dollars(self.loss_carried_forward),
        )


def income_year(day: date, balance_month: int) -> int:
    return day.year + (day.month > balance_month)


def periods_before(statement: Statement) -> list[date]:
    """Where in its income year the previous statement may end, the nearest first."""
    if (day := statement.period_end) is None or statement.mid_year_entry:
        return []
    year = income_year(day, statement.balance_month)
    earlier = (month_end(add_months(day, -months)) for months in (1, 2))
    return [each for each in earlier if income_year(each, statement.balance_month) == year]


def after(statement: Statement, previous_liability: int | None) -> Statement:
    """The statement as it follows a previous liability, or with None an unknown one."""
    unknown = previous_liability is None
    return AIM.complete(
        replace(statement, previous_liability=previous_liability or 0, previous_unknown=unknown)
    )


def carried_on(statement: Statement, previous: Statement | None) -> Statement:
    """Bring forward the credit recipients and, from the statement just before, the liability so far."""
    possible = periods_before(statement)
    if previous is None:
        return after(statement, None if possible else 0)
    kept = tuple(replace(each, change=LISTED) for each in previous.credit_recipients if each.change != DROP)
    statement = replace(statement, credit_recipients=statement.credit_recipients or kept)
    if not possible:
        return after(statement, 0)
    return after(statement, previous.liability if previous.period_end in possible else None)


AIM = AimForm()
