"""The rows of one pay, added up into its line. The file's deductions are added, and never changed."""

from collections.abc import Iterator, Sequence

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.item_kinds import LUMP_SUM_KINDS, ORDINARY
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import name_key
from payday_desktop.files import sheets
from payday_desktop.files.pay_headings import DEDUCTIONS, PAY_RUN, TAXES
from payday_desktop.files.pay_reading import item_names
from payday_desktop.files.pay_reading.gross import paye_fits
from payday_desktop.files.pay_reading.item_names import GROSS, NET, TAXABLE_ALLOWANCE, UNTAXED_ALLOWANCE
from payday_desktop.files.pay_reading.items import DOUBT, ITEM, UNPAID, WRITTEN, take_item
from payday_desktop.files.pay_reading.rows import Cells, Values
from payday_desktop.files.sheets import Entry
from payday_desktop.i18n import tr

_PART_OF = {
    "withholding_tax": "paye",
    "levy_to_add": "paye",
    "kiwisaver_employer_gross": "kiwisaver_employer_net",
    "untaxed_in_gross": "gross",
}
_OF_THE_FILE = frozenset(
    ["pay_date", "employer", "employee_number", "listed", "worked_on", ITEM, DOUBT, WRITTEN, UNPAID]
)
_ADDED = frozenset([*sheets.summed(PAY_RUN.fields), GROSS, NET]) - {"annualised_income"}
_LONGEST_SHIFT = 16_00


def line_of(rows: Sequence[Entry], cells: Cells, notes: list[Finding]) -> PayLine:
    """Takes over the rows' values. Whatever is in doubt is added to `notes`."""
    row, values = rows[0]
    if len(rows) == 1 and WRITTEN not in values and GROSS not in values:
        if "worked_on" in values:
            notes += _outside_the_period(rows)
        return _line(row, values)
    notes += (*_outside_the_period(rows), *_repeated(rows, cells))
    notes += _taxed_on_nothing(rows)
    items = [item for _, values in rows for item in _items_in(values)]
    if WRITTEN not in values:
        notes += _uneven(rows, items, cells)
    else:
        notes += _mispriced(rows, items)
    whole = _added_up(rows, items, notes)
    stated_gross, stated_net = whole.pop(GROSS, 0), whole.pop(NET, None)
    if stated_gross and not any(item.cents or item.unreadable for item in items if item.counts.taxed):
        hours = sum(item.hours for item in items if item.counts.hours)
        items = [
            PayItem(kind=ORDINARY, hours=hours, amount=stated_gross),
            *(each for each in items if not each.counts.taxed),
        ]
    line = itemising.with_items(_line(row, whole), _merged(items))
    if doubts := [(number, values[DOUBT]) for number, values in rows if DOUBT in values]:
        line, doubts = _settled_by_paye(line, rows, items, doubts)
        notes += (
            query("", tr("Row {row}: {message}", row=number, message=doubt), row=row)
            for number, doubt in doubts
        )
    notes += _against_paye(line)
    notes += _against_stated(line, stated_gross, stated_net)
    return line


def _line(row: int, values: Values) -> PayLine:
    for name in _OF_THE_FILE.intersection(values):
        del values[name]
    if "unreadable" in values or not values.keys().isdisjoint(_PART_OF):
        _join_amounts(values)
    values["source_row"] = row
    return PayLine.of(values)


def _join_amounts(values: Values) -> None:
    """IR takes one figure for all the tax, and the employer's contribution after ESCT."""
    paye, withheld = values.get("paye", 0), values.pop("withholding_tax", 0)
    # A contractor's tax may be shown under both headings.
    values["paye"] = (paye if withheld == paye else paye + withheld) + values.pop("levy_to_add", 0)
    if before_esct := values.pop("kiwisaver_employer_gross", 0):
        values.setdefault("kiwisaver_employer_net", before_esct - values.get("esct", 0))
    if untaxed := values.pop("untaxed_in_gross", 0):
        values["gross"] = values.get("gross", 0) - untaxed
    renamed = {_PART_OF.get(name, name): rest for name, *rest in values.get("unreadable", ())}
    unreadable = {name: rest for name, rest in renamed.items() if name not in (*_OF_THE_FILE, "amount")}
    values["unreadable"] = tuple((name, *rest) for name, rest in unreadable.items())
    for name in unreadable:
        values.pop(name, None)


def _items_in(values: Values) -> Iterator[PayItem]:
    """A row that names no item is ordinary pay. Its columns may give lump sums and untaxed pay inside it."""
    lump_sums = [
        PayItem(kind=kind, amount=amount)
        for total, kind in LUMP_SUM_KINDS.items()
        if (amount := values.pop(total.value, 0))
    ]
    untaxed = values.pop("untaxed_in_gross", 0)
    if GROSS in values:
        values[GROSS] -= untaxed
    item = values.get(ITEM)
    if WRITTEN not in values and GROSS not in values:
        item = take_item(values, ORDINARY, "gross")
        if not (item.hours or item.cents or item.unreadable or lump_sums):
            return
        item = item if item.amount is None else item.changed(rate=0)
    elif WRITTEN not in values and "hours" in values:
        item = PayItem(kind=ORDINARY, hours=values["hours"], amount=0)
    if item and item.kind == ORDINARY and GROSS not in values:
        inside = untaxed + sum(each.cents for each in lump_sums)
        yield item.changed(amount=item.cents - inside) if inside and item.cents else item
        yield from lump_sums
    elif item:
        yield item


def _merged(items: Sequence[PayItem]) -> list[PayItem]:
    """Five shifts at one rate are one item."""
    merged: dict[object, PayItem] = {}
    for item in items:
        key = item.kind, item.description, item.rate, item.amount is None, item.unreadable
        if earlier := merged.get(key):
            amount = None if item.amount is None else earlier.cents + item.cents
            item = earlier.changed(hours=earlier.hours + item.hours, amount=amount)
        merged[key] = item
    return list(merged.values())


def _added_up(rows: Sequence[Entry], items: Sequence[PayItem], notes: list[Finding]) -> Values:
    whole: Values = {}
    amounts: dict[str, list[int]] = {}
    for _, values in rows:
        for name, value in values.items():
            if name == "unreadable":
                whole[name] = (*whole.get(name, ()), *value)
            elif name in _ADDED:
                amounts.setdefault(name, []).extend([value] if value else [])
            elif not whole.get(name):
                whole[name] = value
    stated, earned = amounts.get(GROSS, []), sum(item.cents for item in items if item.counts.taxed)
    # A database's export repeats the whole pay's figures beside each of its items.
    repeats = len(stated) > 1 and len(set(stated)) == 1 and sum(stated) > earned * 3 // 2 and bool(earned)
    most = max(1, *(len(amounts.get(name, ())) for name in TAXES))
    for name, each in amounts.items():
        once = repeats and len(set(each)) == 1
        whole[name] = each[0] if once else sum(each)
        if name in DEDUCTIONS and len(each) > 1 and not once:
            uneven_pay = len({item.cents for item in items}) > 1 and len(each) == len(items)
            if len(each) > most or (name in TAXES and len(set(each)) == 1 and uneven_pay):
                message = tr(
                    "{field} is on {n} of their rows, and adds up to {total}. Check for a repeat.",
                    field=PAY_RUN.fields[name].title,
                    n=len(each),
                    total=dollars(whole[name]),
                )
                notes.append(query(_PART_OF.get(name, name), message, row=rows[0].row))
    return whole


def _mispriced(rows: Sequence[Entry], items: Sequence[PayItem]) -> Iterator[Finding]:
    """Where the file leaves an amount to be worked out, and hours times the rate may not be it."""
    unpriced = [item for item in items if item.amount is None]
    multiples = {each.description for each in items if item_names.names_a_multiple(each.description)}
    plain_rates = {
        0,
        *(each.rate for each in items if each.kind == ORDINARY and each.description not in multiples),
    }
    for item in unpriced:
        if (
            item.hours
            and item.description in multiples
            and item.rate in plain_rates
            and (item.rate or item.kind != "overtime")
        ):
            message = tr("“{item}” is paid at their ordinary rate. Check what it pays.", item=item.title)
            yield query("items", message, row=rows[0].row)
    if any(item.kind == ORDINARY and not item.hours for item in unpriced):
        for text in (values[UNPAID] for _, values in rows if UNPAID in values):
            message = tr("Nothing is taken off their salary for “{text}”. Check the gross.", text=text)
            yield query("gross", message, row=rows[0].row)


def _settled_by_paye(
    line: PayLine, rows: Sequence[Entry], items: Sequence[PayItem], doubts: list[tuple[int, str]]
) -> tuple[PayLine, list[tuple[int, str]]]:
    """The file's own PAYE shows which of the doubtful items were taxed."""
    unsure = [values[ITEM] for _, values in rows if DOUBT in values and ITEM in values]
    untaxed = [
        item.changed(kind=UNTAXED_ALLOWANCE) if item in unsure and item.kind == TAXABLE_ALLOWANCE else item
        for item in items
    ]
    for reading in (line, itemising.with_items(line, _merged(untaxed))):
        if paye_fits(reading.gross, reading.paye, reading.tax_code):
            # That an item was not taxed does not show that it is none of IR's deductions.
            proved = {
                number
                for number, values in rows
                if "levy_to_add" in values or (ITEM in values and values[ITEM].counts.taxed)
            }
            return reading, [doubt for doubt in doubts if doubt[0] not in proved]
    return line, doubts


def _against_paye(line: PayLine) -> Iterator[Finding]:
    """PAYE that fits the gross with one item more, or one fewer, shows that the item has been misread."""
    if not (line.paye and line.items):
        return
    fits = paye_fits(line.gross, line.paye, line.tax_code)
    for item in line.items:
        if fits:
            is_misread = item.amount is None and item.hours and item.counts.taxed
        else:
            other = line.gross + (-item.cents if item.counts.taxed else item.cents)
            is_misread = item.cents and paye_fits(other, line.paye, line.tax_code)
        if is_misread:
            if item.counts.taxed:
                message = tr(
                    "“{item}” is counted in the gross, but the PAYE fits without it.", item=item.title
                )
            else:
                message = tr("“{item}” is left out of the gross, but the PAYE fits with it.", item=item.title)
            yield query("gross", message, row=line.source_row)
            return


def _against_stated(line: PayLine, gross: int, net: int | None) -> Iterator[Finding]:
    if gross and gross not in (line.gross, line.gross + line.untaxed_pay):
        message = tr(
            "The file gives their gross as {stated}, but their taxable items come to {actual}. Check both.",
            stated=dollars(gross),
            actual=dollars(line.gross),
        )
        yield query("gross", message, row=line.source_row)
    elif net and line.paye and abs(net) != line.net_pay:
        message = tr(
            "The file gives their net pay as {stated}, but their rows come to {actual}. "
            "Check that each item is read rightly.",
            stated=dollars(abs(net)),
            actual=dollars(line.net_pay),
        )
        yield query("net_pay", message, row=line.source_row)


def _outside_the_period(rows: Sequence[Entry]) -> Iterator[Finding]:
    for row, values in rows:
        day = values.get("worked_on")
        if day and not values.get("period_start", day) <= day <= values.get("period_end", day):
            message = tr(
                "Row {row} is for {date}, outside the pay period, and is included. Check the period's dates.",
                row=row,
                date=show_date(day),
            )
            yield query("", message, row=rows[0].row)
            return


def _has_letters(cell: str) -> bool:
    return any(map(str.isalpha, cell))


def _repeated(rows: Sequence[Entry], cells: Cells) -> Iterator[Finding]:
    """Shifts with no date may well be alike. Other rows that are just the same may have been pasted twice."""
    first: dict[tuple[str, ...], int] = {}
    for row, values in rows:
        item = values.get(ITEM)
        hours = item.hours if item else values.get("hours", 0)
        is_undated_shift = (
            0 < hours <= _LONGEST_SHIFT and "worked_on" not in values and not values.get("paye")
        )
        has_pay = hours or values.get(WRITTEN) or values.get("gross")
        is_tax = WRITTEN in values and not item and not values.keys().isdisjoint(TAXES)
        # A pay is taxed once, so a second row of tax differs from the first by more than its amount.
        figures = () if is_tax else (cell for cell in cells[row] if not _has_letters(cell))
        said = (*(name_key(cell) for cell in cells[row] if _has_letters(cell)), *figures)
        if (earlier := first.setdefault(said, row)) != row and has_pay and not is_undated_shift:
            message = tr(
                "Row {row} is like row {earlier}, and both are counted. Check for a repeat.",
                row=row,
                earlier=earlier,
            )
            yield query("gross", message, row=rows[0].row)
            return


def _taxed_on_nothing(rows: Sequence[Entry]) -> Iterator[Finding]:
    """Where their other rows each have a gross beside their tax, adding up would hide an empty cell."""
    has_gross = {row: "gross" in values for row, values in rows if values.get("paye")}
    if len(set(has_gross.values())) > 1:
        row = next(row for row, has in has_gross.items() if not has)
        yield query(
            "gross", tr("Row {row} has PAYE but no gross. Check the gross.", row=row), row=rows[0].row
        )


def _uneven(rows: Sequence[Entry], items: Sequence[PayItem], cells: Cells) -> Iterator[Finding]:
    """Among rows that name no item, one that is unlike the rest may hold the whole pay."""
    priced = {item.amount is not None for item in items}
    total = sum(item.cents for item in items)
    filled = [sum(map(_has_letters, cells[row])) + ("worked_on" in values) for row, values in rows]
    sums_the_rest = len(items) == len(rows) and any(
        item.cents * 2 == total > 0 and count < max(filled) for item, count in zip(items, filled, strict=True)
    )
    # Three shifts may well be of four, four and eight hours, so a shift is never suspected.
    ends_with_sum = len(items) > 2 and items[-1].cents * 2 == total > 0 and "worked_on" not in rows[-1].values
    if len(priced) > 1 or sums_the_rest or (ends_with_sum and not 0 < items[-1].hours <= _LONGEST_SHIFT):
        message = tr(
            "Their {n} rows are added together, but one may be the total of the others. Check the gross.",
            n=len(rows),
        )
        yield query("gross", message, row=rows[0].row)
