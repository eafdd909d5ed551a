"""A pay item: one part of a person's pay."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from payday_desktop.domain.pay.item_kinds import ITEM_KIND, KINDS, ORDINARY, UNKNOWN, ItemKind, Total
from payday_desktop.domain.values.field_kinds import HOURLY_RATE, Hours, Money, Text
from payday_desktop.domain.values.records import ListOf, Record, cell, check_fields, fields_of, sparse
from payday_desktop.i18n import mark, tr, trn

_MOST_ITEMS = 1000


@sparse
@dataclass(frozen=True, kw_only=True)
class PayItem(Record):
    kind: str = cell(mark("Kind"), ITEM_KIND, required=True)
    description: str = cell(mark("Description"), Text(255))
    hours: int = cell(mark("Hours"), Hours(signed=True))
    rate: int = cell(mark("Rate"), HOURLY_RATE, hint=mark("Leave empty for their hourly rate."))
    amount: int | None = cell(
        mark("Amount"), Money(signed=True, optional=True), hint=mark("Leave empty to have it worked out.")
    )
    worked_out: tuple[str, ...] = ()
    """Which of the rate and the amount the app filled in, and so fills in afresh after a change."""

    @property
    def counts(self) -> ItemKind:
        return KINDS.get(self.kind, UNKNOWN)

    @property
    def cents(self) -> int:
        return self.amount or 0

    @property
    def signed_cents(self) -> int:
        """Negative for what is taken from them."""
        return -self.cents if self.counts.total == Total.DEDUCTED else self.cents

    @property
    def title(self) -> str:
        kind = self.shown("kind")
        if not self.description:
            return kind
        return tr("{kind}: {description}", kind=kind, description=self.description)

    @property
    def identity(self) -> tuple[str, str]:
        """The same from one payday to the next, whatever its figures."""
        return self.kind, self.description.casefold()

    def as_given(self) -> Self:
        """Without what the app filled in."""
        if not self.worked_out:
            return self
        filled = (*self.worked_out, "worked_out")
        return self.of({name: value for name, value in self.held().items() if name not in filled})


def main_item(items: Sequence[PayItem]) -> int | None:
    """The item that the grid's Hours and Gross change: ordinary pay, preferably at their usual rate."""
    ordinary = [number for number, item in enumerate(items) if item.kind == ORDINARY]
    at_their_rate = [number for number in ordinary if not items[number].as_given().rate]
    return next(iter(at_their_rate or ordinary), None)


class _Items(ListOf):
    def show(self, value: tuple[Record, ...]) -> str:
        return trn("{n} item", "{n} items", len(value)) if value else ""

    def problem(self, value: tuple[Record, ...]) -> str | None:
        if len(value) > self.most:
            return tr("A pay can have at most {most} items. Add some of them together.", most=self.most)
        for number, item in enumerate(value, 1):
            for finding in check_fields(item):
                field = fields_of(PayItem)[finding.field].title
                return tr("Item {n}, {field}: {message}", n=number, field=field, message=finding.message)
        return None


ITEMS = _Items(PayItem, _MOST_ITEMS)
