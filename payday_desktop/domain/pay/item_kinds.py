"""The kinds of pay item, and what each counts for. Other code asks this table what a kind does."""

from dataclasses import dataclass
from enum import StrEnum

from payday_desktop.domain.values.field_kinds import Choice
from payday_desktop.i18n import mark, tr


class Total(StrEnum):
    """The amount on a pay line that an item is added to, which settles how it is taxed."""

    REGULAR = "regular_pay"
    EXTRA = "extra_pay"
    REDUNDANCY = "redundancy"
    RETIREMENT = "retirement_pay"
    """This and redundancy are extra pay without the ACC levy."""
    UNTAXED = "untaxed_pay"
    DEDUCTED = "other_deductions"


@dataclass(frozen=True, slots=True)
class ItemKind:
    label: str
    total: Total
    hint: str = ""
    kiwisaver: bool = True
    hours: bool = False
    """Its hours are among the hours paid that IR is told of."""
    cash: bool = True
    earns_holiday_pay: bool = True
    usual_time: bool = False
    """It pays for time that they would ordinarily work, so its hours are ordinary ones next payday."""
    leave: bool = False
    on_leaving: bool = False
    percent: int = 0
    """In hundredths. With no amount given, it is this share of the pay."""

    @property
    def taxed(self) -> bool:
        """Whether it is in the gross."""
        return self.total not in (Total.UNTAXED, Total.DEDUCTED)

    @property
    def levy(self) -> bool:
        return self.total in (Total.REGULAR, Total.EXTRA)


def _leave(label: str, hint: str = "") -> ItemKind:
    return ItemKind(label, Total.REGULAR, hint, hours=True, usual_time=True, leave=True)


def _holiday_lump_sum(label: str, *, on_leaving: bool = False) -> ItemKind:
    return ItemKind(
        label, Total.EXTRA, _AS_EXTRA, hours=True, earns_holiday_pay=False, leave=True, on_leaving=on_leaving
    )


def _severance(label: str, total: Total) -> ItemKind:
    hint = mark("Taxed as extra pay, with no ACC levy or KiwiSaver.")
    return ItemKind(label, total, hint, kiwisaver=False, earns_holiday_pay=False, on_leaving=True)


def _untaxed(label: str, total: Total, hint: str, percent: int = 0) -> ItemKind:
    return ItemKind(label, total, hint, kiwisaver=False, earns_holiday_pay=False, percent=percent)


_AS_EXTRA = mark("Taxed as extra pay.")
_ON_TOP = mark("Added to net pay, and not reported to IR. Anything above the real cost is taxable.")

ORDINARY, IN_ADVANCE, GST = "ordinary", "leave_in_advance", "gst"
PIECE_RATE, WAGE_TOP_UP, HOLIDAY_PAY = "piece_rate", "minimum_wage_top_up", "casual_holiday_pay"

KINDS = {
    ORDINARY: ItemKind(mark("Ordinary pay"), Total.REGULAR, hours=True, usual_time=True),
    "overtime": ItemKind(
        mark("Overtime"),
        Total.REGULAR,
        mark("Type the hours worked. For time and a half, type 1.5x as the rate."),
        hours=True,
    ),
    "public_holiday": _leave(mark("Public holiday"), mark("For time and a half, type 1.5x as the rate.")),
    "annual_leave": _leave(mark("Annual leave")),
    "other_leave": _leave(mark("Sick or other leave")),
    IN_ADVANCE: ItemKind(
        mark("Leave paid in advance"),
        Total.EXTRA,
        mark("Pay for later periods. It is spread over them, or taxed as extra pay."),
        hours=True,
        leave=True,
    ),
    HOLIDAY_PAY: ItemKind(
        mark("Holiday pay 8%"),
        Total.REGULAR,
        mark("For a casual. Leave the amount empty for 8% of this pay's earnings."),
        earns_holiday_pay=False,
        leave=True,
        percent=8_00,
    ),
    "taxable_allowance": ItemKind(mark("Taxable allowance"), Total.REGULAR),
    "non_taxable_allowance": _untaxed(mark("Non-taxable allowance"), Total.UNTAXED, _ON_TOP),
    "reimbursement": _untaxed(mark("Reimbursement"), Total.UNTAXED, _ON_TOP),
    "commission": ItemKind(
        mark("Commission"), Total.REGULAR, mark("For commission or a bonus that comes with each pay.")
    ),
    PIECE_RATE: ItemKind(
        mark("Piece rate"),
        Total.REGULAR,
        mark("The rate is for one bin, kilo or other piece. Each payday, type the hours and the quantity."),
        hours=True,
    ),
    WAGE_TOP_UP: ItemKind(
        mark("Minimum wage top-up"),
        Total.REGULAR,
        mark("Brings piece rates up to the adult minimum wage, or to the hourly rate that you type."),
    ),
    "bonus": ItemKind(
        mark("Bonus"), Total.EXTRA, mark("A one-off bonus or occasional commission. Taxed as extra pay.")
    ),
    "back_pay": ItemKind(mark("Back pay"), Total.EXTRA, _AS_EXTRA),
    "cashed_up_leave": _holiday_lump_sum(mark("Cashed-up leave")),
    "final_holiday_pay": _holiday_lump_sum(mark("Final holiday pay"), on_leaving=True),
    "redundancy": _severance(mark("Redundancy"), Total.REDUNDANCY),
    "retiring_allowance": _severance(mark("Retiring allowance"), Total.RETIREMENT),
    "accommodation": ItemKind(
        mark("Accommodation"),
        Total.REGULAR,
        mark(
            "Its market value, less any rent. It is taxed but not paid in cash, and has no KiwiSaver. "
            "Rent taken from their pay is a Deduction after tax."
        ),
        kiwisaver=False,
        cash=False,
    ),
    "accommodation_allowance": ItemKind(
        mark("Accommodation allowance"),
        Total.REGULAR,
        mark("Taxed and paid in cash, with no KiwiSaver."),
        kiwisaver=False,
    ),
    GST: _untaxed(
        mark("GST"),
        Total.UNTAXED,
        mark("On a contractor's invoice. It is paid untaxed. Leave the amount empty for 15% of the gross."),
        percent=15_00,
    ),
    "deduction": _untaxed(
        mark("Deduction after tax"),
        Total.DEDUCTED,
        mark("Taken from net pay, and not reported to IR. It needs their written consent."),
    ),
}

UNKNOWN = ItemKind("", Total.UNTAXED, kiwisaver=False, cash=False, earns_holiday_pay=False)
"""Stands in while an item's kind is missing or unreadable. Such an item counts for nothing."""

LUMP_SUM_KINDS = {
    Total.EXTRA: "bonus",
    Total.REDUNDANCY: "redundancy",
    Total.RETIREMENT: "retiring_allowance",
}
"""What an amount typed straight into one of these columns is taken to be."""


class _KindChoice(Choice):
    def _unknown(self, text: str) -> str:
        choices = ", ".join(map(self.show, self.options))
        return tr("“{text}” is not a kind of pay item. Choose from: {choices}.", text=text, choices=choices)


ITEM_KIND = _KindChoice(
    {key: kind.label for key, kind in KINDS.items()},
    # "Holiday pay" and "allowance" are left out, since each can mean kinds that are taxed differently.
    synonyms={
        "ordinary time": ORDINARY,
        "ordinary hours": ORDINARY,
        "salary": ORDINARY,
        "wages": ORDINARY,
        "piecework": PIECE_RATE,
        "sick leave": "other_leave",
        "bereavement leave": "other_leave",
        "alternative holiday": "other_leave",
        "annual holidays": "annual_leave",
        "after-tax deduction": "deduction",
    },
)
