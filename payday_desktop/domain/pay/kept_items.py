"""Keeping a payday's items when another version takes its place. IR's copy and a myIR file have none."""

from collections import Counter
from collections.abc import Iterator

from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.item_kinds import ORDINARY
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.submission.differences import Difference, pair_lines
from payday_desktop.domain.submission.forms import AnyContents, Contents
from payday_desktop.domain.values.records import fields_of


def with_our_items(theirs: AnyContents, ours: AnyContents) -> AnyContents:
    """`theirs`, with such of our items as are still true of it. Nothing that goes to IR is changed."""
    if not any(isinstance(line, PayLine) and line.items for line in ours.lines):
        return theirs
    pairs = pair_lines(ours.lines, theirs.lines, "name")
    lines = [_kept(pair.after, pair.before) if pair.before else pair.after for pair in pairs if pair.after]
    return Contents(theirs.header, lines)


def _kept(theirs: PayLine, ours: PayLine) -> PayLine:
    if theirs.items or not ours.items or theirs.person != ours.person:
        return theirs
    # Fixed as they were paid, since the new line may have neither their rate nor their salary.
    items = [item.changed(worked_out=()) for item in ours.items]
    if not theirs.calculated and (theirs.gross, theirs.hours) == (ours.gross, ours.hours):
        return itemising.with_items(theirs.changed(advance_as_extra_pay=ours.advance_as_extra_pay), items)
    # What made up the new gross is not known, but what was added to or taken from net pay still stands.
    beside = [item for item in items if not item.counts.taxed]
    in_kind = [item for item in items if item.counts.taxed and not item.counts.cash]
    rest = theirs.gross - sum(item.cents for item in in_kind)
    if in_kind and rest >= 0 and not (theirs.calculated or theirs.lump_sums):
        return itemising.with_items(
            theirs, [PayItem(kind=ORDINARY, hours=theirs.hours, amount=rest), *in_kind, *beside]
        )
    if not beside:
        return theirs
    earnings = [item.changed(worked_out=()) for item in itemising.items_of(theirs)]
    return itemising.with_items(theirs, [*earnings, *beside])


def _unreported(line: PayLine) -> Counter[tuple[str, str, int]]:
    """The items that move net pay without showing in the return."""
    beside = (item for item in line.items if not (item.counts.taxed and item.counts.cash))
    return Counter((item.kind, item.description, item.cents) for item in beside)


def unreported_differences(filed: AnyContents, corrected: AnyContents) -> Iterator[Difference]:
    """The net pay of each person whose untaxed items have changed. Any other form has none."""
    if not any(isinstance(line, PayLine) and line.items for line in (*filed.lines, *corrected.lines)):
        return
    net_pay = fields_of(PayLine)["net_pay"]
    for pair in pair_lines(filed.lines, corrected.lines, "name"):
        if pair.before and pair.after and _unreported(pair.before) != _unreported(pair.after):
            yield Difference(
                pair.after.name, net_pay, pair.before.shown("net_pay"), pair.after.shown("net_pay")
            )
