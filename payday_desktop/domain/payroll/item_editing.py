"""The changes a clerk makes to one person's items. Each gives the line worked out afresh."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay import cycles, itemising
from payday_desktop.domain.pay.item_kinds import GST, IN_ADVANCE, KINDS, LUMP_SUM_KINDS, ORDINARY, Total
from payday_desktop.domain.pay.items import PayItem, main_item
from payday_desktop.domain.pay.payday import MOST_PERIODS, PERIOD_DAYS, PayLine
from payday_desktop.domain.payroll import carry_forward, pay_periods
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.values.field_kinds import HOURLY_RATE
from payday_desktop.domain.values.money import nearest, parse_fixed
from payday_desktop.i18n import tr

_TIMES = re.compile(r"[x×*] ?(\d(?:\.\d{1,2})?)|(\d(?:\.\d{1,2})?) ?[x×]", re.IGNORECASE | re.ASCII)
_PAYS_REMEMBERED = 8
ITEMISED_CELLS = ("hours", "hourly_rate", "gross", *LUMP_SUM_KINDS)
"""The grid's cells that stand for items, on a line that has them."""


@dataclass(frozen=True, slots=True)
class ItemEditor:
    calculator: Calculator
    pay_date: date | None

    def items(self, line: PayLine) -> list[PayItem]:
        return list(self.calculator.items(line, self.pay_date))

    def _with(self, line: PayLine, items: Sequence[PayItem]) -> PayLine:
        return self.calculator.with_items(line, items, self.pay_date)

    def typed(self, line: PayLine, texts: Mapping[int, Mapping[str, str]]) -> PayLine:
        """After typing into cells, given by item number and field. A number past the last adds an item."""
        items = self.items(line)
        for number, cells in texts.items():
            if number >= len(items):
                if not any(text.strip() for text in cells.values()):
                    continue
                number = len(items)
                items.append(PayItem())
            item = items[number].as_given()
            for name, text in cells.items():
                item = item.typed(name, _times_rate(text, line) if name == "rate" else text)
            if "kind" in cells and item.kind == "overtime" and not item.rate and item.amount is None:
                item = item.changed(rate=self._overtime_rate(line))
            if "amount" in cells:
                line = line.changed(hours_changed=False)
            elif cells.keys() & {"hours", "quantity", "rate"} and item.amount is not None:
                line = line.changed(hours_changed=True)
            items[number] = item
        priced = line.hourly_rate or self.calculator.salary(line, self.pay_date)
        if len(items) == 1 and items[0].kind == ORDINARY and items[0].rate > 0 and not priced:
            # It is the only rate that they have, so their other items are paid at it too.
            line, items[0] = line.changed(hourly_rate=items[0].rate), items[0].changed(rate=0)
        edited = self._with(line, items)
        return (
            edited if line.regular_pay else carry_forward.once_worked(edited, self.pay_date, self.calculator)
        )

    def _overtime_rate(self, line: PayLine) -> int:
        """The multiple of their hourly rate that their last overtime began at. 0 for the plain rate."""
        before = self.pay_date
        for _ in range(_PAYS_REMEMBERED):
            if not (before and (found := self.calculator.books.last_line(line.person, before))):
                break
            before, last = found
            rates = [item.rate for item in last.items if item.kind == "overtime" and item.rate]
            if rates and last.hourly_rate:
                is_higher = min(rates) > last.hourly_rate
                return nearest(line.hourly_rate * min(rates), last.hourly_rate) if is_higher else 0
        return 0

    def without(self, line: PayLine, numbers: Collection[int]) -> PayLine:
        return self._with(
            line, [item for number, item in enumerate(self.items(line)) if number not in numbers]
        )

    def after_cell(self, line: PayLine, name: str) -> PayLine:
        """Carry what was typed into the grid through to the items that the cell stands for."""
        items = list(line.items)
        if name in LUMP_SUM_KINDS:
            return self._with(line, _with_lump_sum(line, Total(name)))
        if name == "hourly_rate":
            return self._with(line, items)
        if (main := main_item(items)) is None:
            main = 0
            items.insert(main, PayItem(kind=ORDINARY))
        if name == "hours":
            items[main] = items[main].changed(hours=line.hours)
        elif line.gross or "gross" in line.overridden:
            items = _coming_to(line.gross, line, items, main)
        else:
            items[main] = items[main].as_given().changed(amount=None)
        return self._with(line, items)

    def gst_taken_out(self, line: PayLine) -> PayLine:
        """For an invoice that was entered with its GST, which is paid but not taxed."""
        items = self.items(line)
        main = main_item(items)
        if main is None or not items[main].cents or any(item.kind == GST for item in items):
            raise Problem(tr("Enter the invoice's total as their gross first, with no GST item."))
        percent, invoice = KINDS[GST].percent, items[main].cents
        gst = nearest(invoice * percent, WHOLE + percent)
        items[main] = items[main].as_given().changed(amount=invoice - gst)
        return self._with(line, [*items, PayItem(kind=GST, amount=gst)])

    def period_last_paid(self, line: PayLine) -> tuple[date, date] | None:
        """The period that this pay could top up, unless it does already."""
        books, pay_date = self.calculator.books, self.pay_date
        if pay_date is None or not line.calculated or books.paid_earlier(line, pay_date):
            return None
        found = books.last_line(line.person, pay_date)
        last = found[1] if found else PayLine()
        end = pay_periods.first_period_end(last)
        if last.period_start and end and (last.tax_code, last.frequency) == (line.tax_code, line.frequency):
            return last.period_start, end
        return None

    def as_top_up(self, line: PayLine, period: tuple[date, date]) -> PayLine:
        """For that period, and without the usual pay that the period has had already."""
        assert self.pay_date is not None
        settings = self.calculator.books.settings(line, self.pay_date)
        usual = {item.identity for item in settings.usual_items if not item.counts.percent}
        items = [item for item in self.items(line) if item.identity not in usual]
        main = main_item(items)
        if main is not None and items[main].cents == settings.usual_pay:
            salaried = self.calculator.salary(line, self.pay_date)
            items[main] = PayItem(kind=ORDINARY, amount=0 if salaried else None)
        return self._with(line.changed(period_start=period[0], period_end=period[1], donation=0), items)

    def periods_held(self, line: PayLine) -> int:
        """A guess at how many periods' pay the line holds, by its dates or else by their usual pay."""
        usual = self.calculator.books.settings(line, self.pay_date).usual_pay if self.pay_date else 0
        if line.periods > 1 or not usual:
            return line.periods
        time = sum(
            item.cents for item in self.items(line) if item.counts.usual_time or item.kind == IN_ADVANCE
        )
        return max(1, nearest(time, usual))

    def _usual_items(self, line: PayLine) -> list[PayItem]:
        """An ordinary period's, whatever they worked in this one. Empty for someone with no usual pay."""
        if self.pay_date is None:
            return []
        settings = self.calculator.books.settings(line, self.pay_date)
        if not settings.usual_pay or settings.frequency != line.frequency:
            return []
        usual = [PayItem(kind=ORDINARY, hours=settings.hours), *settings.usual_items]
        return self.items(self._with(line, usual))

    def in_advance(self, line: PayLine, periods: int, *, as_extra_pay: bool, add_pay: bool) -> PayLine:
        """Covering so many periods from its start, taxed by one of IR's two methods.

        With `add_pay` each later period gets their usual pay. Otherwise the line holds it already.
        """
        if line.period_start is None or line.frequency not in PERIOD_DAYS:
            raise Problem(tr("This needs a pay period, and weekly, fortnightly, four-weekly or monthly pay."))
        if not 2 <= periods <= MOST_PERIODS:
            raise Problem(tr("Enter from 2 to {most} pay periods.", most=MOST_PERIODS))
        items = self.items(line)
        if add_pay:
            items = [item for item in items if item.kind != IN_ADVANCE]
            time = [item for item in self._usual_items(line) or items if item.counts.usual_time]
            hours, cents = sum(item.hours for item in time), sum(item.cents for item in time)
            items.append(_part(PayItem(kind=IN_ADVANCE), hours * (periods - 1), cents * (periods - 1), line))
        elif not any(item.kind == IN_ADVANCE for item in items):
            items = _later_periods_apart(items, periods, line)
        end = cycles.moved_on(line.period_start - timedelta(1), line.frequency, periods)
        return self._with(line.changed(period_end=end, advance_as_extra_pay=as_extra_pay), items)


def _times_rate(text: str, line: PayLine) -> str:
    """`1.5x` stands for that many times their hourly rate."""
    if line.hourly_rate and (times := _TIMES.fullmatch(text.strip())):
        return HOURLY_RATE.plain(nearest(line.hourly_rate * parse_fixed(times[1] or times[2]), 100))
    return text


def _part(item: PayItem, hours: int, cents: int, line: PayLine) -> PayItem:
    """With these hours and this amount, which is left to follow the hours where it can."""
    item = item.as_given()
    follows = hours and hours * (item.rate or line.hourly_rate) == cents * 10_000
    return item.changed(hours=hours, amount=None if follows else cents)


def _later_periods_apart(items: list[PayItem], periods: int, line: PayLine) -> list[PayItem]:
    """Move the later periods' share of the time paid for into an item of its own, taking leave first."""
    time = [number for number, item in enumerate(items) if item.counts.usual_time and item.cents > 0]
    whole = sum(items[number].cents for number in time)
    cents = left = whole - whole // periods
    hours, kept = 0, dict(enumerate(items))
    for number in sorted(time, key=lambda each: not items[each].counts.leave):
        item = items[number]
        taken = min(left, item.cents)
        hours_taken = nearest(item.hours * taken, item.cents)
        if taken == item.cents:
            del kept[number]
        elif taken:
            kept[number] = _part(item, item.hours - hours_taken, item.cents - taken, line)
        hours, left = hours + hours_taken, left - taken
    return [*kept.values(), _part(PayItem(kind=IN_ADVANCE), hours, cents, line)]


def _with_lump_sum(line: PayLine, total: Total) -> list[PayItem]:
    """The items, with those of one column brought to what that column now says."""
    items, wanted = list(line.items), getattr(line, total)
    theirs = [number for number, item in enumerate(items) if itemising.total_of(item, line) == total]
    if not wanted:
        return [item for number, item in enumerate(items) if number not in theirs]
    if not theirs:
        return [*items, PayItem(kind=LUMP_SUM_KINDS[total], amount=wanted)]
    *others, last = theirs
    items[last] = items[last].as_given().changed(amount=wanted - sum(items[each].cents for each in others))
    return items


def _coming_to(gross: int, line: PayLine, items: list[PayItem], main: int) -> list[PayItem]:
    """The items, with the ordinary pay that makes them add up to `gross`."""

    def with_ordinary(amount: int) -> PayLine:
        items[main] = items[main].as_given().changed(amount=amount)
        return itemising.with_items(line, items)

    following = [n for n, item in enumerate(items) if item.counts.taxed and item.counts.percent]
    share = next((number for number in following if items[number].as_given().amount is None), None)
    percent = 0 if share is None else items[share].counts.percent
    trial = with_ordinary(nearest((gross - with_ordinary(0).gross) * WHOLE, WHOLE + percent))
    if share is not None and trial.gross != gross:
        # No ordinary pay gives some totals exactly, so the holiday pay takes up the odd cent.
        items[share] = items[share].as_given().changed(amount=trial.items[share].cents + gross - trial.gross)
    return items
