"""Deductions that a report writes as negatives are turned round. A refund or a reversal is not."""

from collections.abc import Iterator, Sequence

from payday_desktop.domain.findings import Finding, query
from payday_desktop.files.pay_headings import FROM_THE_EMPLOYEE, FROM_THE_EMPLOYER, PAY_RUN, TAXES
from payday_desktop.files.pay_reading.item_names import DEDUCTION
from payday_desktop.files.pay_reading.items import ITEM
from payday_desktop.files.sheets import Entry
from payday_desktop.i18n import tr


def _signs(entries: Sequence[Entry], name: str) -> list[bool]:
    """For each amount in a column, whether it runs against the pay beside it."""
    return [(values[name] < 0) != (values.get("gross", 0) < 0) for _, values in entries if values.get(name)]


def turn_round(entries: Sequence[Entry], fields: set[str]) -> tuple[list[str], list[Finding]]:
    """Gives remarks and queries."""
    present = [name for name in (*FROM_THE_EMPLOYEE, *FROM_THE_EMPLOYER) if name in fields]
    negative = [name for name in present if any(values.get(name, 0) < 0 for _, values in entries)]
    against = {name: _signs(entries, name) for name in (present if negative else ())}
    throughout = {name for name in negative if all(against[name])}
    tax_is_negative = not throughout.isdisjoint(TAXES)
    if tax_is_negative:
        # In such a report it is the positive among negatives that is a refund.
        turned = [name for name in negative if any(against[name])]
    else:
        # Beside positive tax, one negative, or an employer's part that is negative too, is a refund.
        refunded = not throughout.isdisjoint(FROM_THE_EMPLOYER[:2])
        paid = sum(bool(values.get("gross") or values.get("paye")) for _, values in entries)
        turned = [
            name
            for name in negative
            if name in throughout
            and not refunded
            and len(against[name]) > 1
            and len(against[name]) * 2 > paid
        ]
    for _, values in entries if turned else ():
        values.update({name: -values[name] for name in turned if name in values})
    titles = [PAY_RUN.fields[name].title for name in turned]
    if ITEM in fields and _turn_items(entries):
        titles.append(tr("Other deductions"))
    remark = tr(
        "These are written as negatives, and were turned round: {columns}.", columns=", ".join(titles)
    )
    doubts = _against_the_run(against, turned) if tax_is_negative else ()
    return [remark] if titles else [], list(doubts)


def _turn_items(entries: Sequence[Entry]) -> bool:
    rows = [values for _, values in entries if ITEM in values and values[ITEM].kind == DEDUCTION]
    rows = [values for values in rows if values[ITEM].cents]
    if turning := bool(rows) and all(values[ITEM].cents < 0 for values in rows):
        for values in rows:
            values[ITEM] = values[ITEM].changed(amount=-values[ITEM].cents, rate=0)
    return turning


def _against_the_run(against: dict[str, list[bool]], turned: Sequence[str]) -> Iterator[Finding]:
    for name in (name for name in FROM_THE_EMPLOYEE if against.get(name) and name not in turned):
        message = tr(
            "The tax is written as a negative but {field} is not. Check that it is not a refund.",
            field=PAY_RUN.fields[name].title,
        )
        yield query("", message)
