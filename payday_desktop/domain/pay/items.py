"""A pay item: one part of a person's pay."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from payday_desktop.domain.pay.item_kinds import (
    ITEM_KIND,
    KINDS,
    ORDINARY,
    PIECE_RATE,
    UNKNOWN,
    WAGE_TOP_UP,
    ItemKind,
    Total,
)
from payday_desktop.domain.values.field_kinds import HOURLY_RATE, Hours, Money, Number, Text
from payday_desktop.domain.values.records import ListOf, Record, cell, check_fields, fields_of, sparse
from payday_desktop.i18n import mark, tr, trn

_MOST_ITEMS = 1000


@sparse
@dataclass(frozen=True, kw_only=True)
class PayItem(Record):
    kind: str = cell(mark("Kind"), ITEM_KIND, required=True)
    description: str = cell(mark("Description"), Text(255))
    hours: int = cell(mark("Hours"), Hours(signed=True))
    quantity: int = cell(mark("Quantity"), Number(signed=True), hint=mark("Only for a piece rate."))
    rate: int = cell(
        mark("Rate"), HOURLY_RATE, hint=mark("For one piece, or an hour. Leave empty for their hourly rate.")
    )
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
    def units(self) -> int:
        """What the rate is multiplied by, in hundredths."""
        if self.kind == WAGE_TOP_UP:
            return 0
        return self.quantity if self.kind == PIECE_RATE else self.hours

    @property
    def unpriced(self) -> str | None:
        """What to say when there is work on it that its amount does not count."""
        if self.quantity and self.kind != PIECE_RATE:
            return tr("“{item}” has a quantity, which is only for a piece rate.", item=self.title)
        if self.amount is not None or not (self.hours or self.quantity):
            return None
        if self.kind == PIECE_RATE:
            return tr("“{item}” needs a quantity and a rate, or else an amount.", item=self.title)
        return tr("“{item}” has hours but no rate. Type its rate or its amount.", item=self.title)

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

    def as_usual(self) -> Self:
        """As it comes back each payday. A tally is only ever one pay's."""
        given = self.as_given()
        return given.changed(hours=0, quantity=0, amount=None) if self.kind == PIECE_RATE else given


def main_item(items: Sequence[PayItem]) -> int | None:
    """The item that the grid's Hours and Gross change: ordinary pay, preferably at their usual rate.

    For someone with no ordinary pay or rate, it is their first piece rate.
    """
    ordinary = [number for number, item in enumerate(items) if item.kind == ORDINARY]
    pieces = [number for number, item in enumerate(items) if item.kind == PIECE_RATE]
    if pieces and not any(items[n].hours or items[n].rate or items[n].cents for n in ordinary):
        return pieces[0]
    at_their_rate = [number for number in ordinary if not items[number].as_given().rate]
    return next(iter(at_their_rate or ordinary), None)


class _Items(ListOf):
    def show(self, value: tuple[Record, ...]) -> str:
        return trn("{n} item", "{n} items", len(value)) if value else ""

    def plain(self, value: tuple[Record, ...]) -> str:
        """Most items have no hours or quantity, and zeros for them would only be noise."""
        names = fields_of(PayItem)
        said = (
            [item.shown(name) for name in names if getattr(item, name) != 0 or name == "amount"]
            for item in value
        )
        return "; ".join(", ".join(filter(None, cells)) for cells in said)

    def problem(self, value: tuple[Record, ...]) -> str | None:
        if len(value) > self.most:
            return tr("A pay can have at most {most} items. Add some of them together.", most=self.most)
        for number, item in enumerate(value, 1):
            for finding in check_fields(item):
                field = fields_of(PayItem)[finding.field].title
                return tr("Item {n}, {field}: {message}", n=number, field=field, message=finding.message)
        return None


ITEMS = _Items(PayItem, _MOST_ITEMS)
