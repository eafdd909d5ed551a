"""The columns that lists of returns share."""

from collections.abc import Callable
from datetime import date

from payday_desktop.domain.pay.payday import total_deducted
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.domain.values.clock import Clock
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.models.rows import Column

ReturnColumn = Column[StoredReturn]


def _day(stored: StoredReturn) -> date:
    return stored.day or date.max


def title() -> ReturnColumn:
    return Column(tr("Return"), lambda each: each.title, _day)


def payday() -> ReturnColumn:
    return Column(tr("Payday"), lambda each: show_day(each.day) or tr("No date"), _day)


def status() -> ReturnColumn:
    return Column(tr("Status"), badge, stretch=True)


def due(clock: Clock) -> ReturnColumn:
    def show(stored: StoredReturn) -> str:
        if stored.filed or (day := stored.due_date) is None:
            return ""
        return tr("{day} (overdue)", day=show_date(day)) if day < clock.today() else show_date(day)

    return Column(tr("Due"), show, _day)


def lines() -> ReturnColumn:
    def count(each: StoredReturn) -> int:
        return each.standing.line_count

    return Column(tr("Lines"), lambda each: f"{count(each):,}", count, right=True)


def amount(heading: str, cents: Callable[[StoredReturn], int] = lambda each: each.headline) -> ReturnColumn:
    return Column(heading, lambda each: dollars(cents(each)), cents, right=True)


def to_pay() -> ReturnColumn:
    return amount(tr("To pay IR"), lambda each: total_deducted(each.standing.totals))
