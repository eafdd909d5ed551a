"""Turning a row that names an item into a pay item, one of IR's deductions, or a stated sum."""

from payday_desktop.domain.pay.item_kinds import KINDS, ORDINARY
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.files.headings import words
from payday_desktop.files.pay_headings import DEDUCTIONS, PAY_RUN, sounds_reportable
from payday_desktop.files.pay_reading import item_names
from payday_desktop.files.pay_reading.item_names import DEDUCTION, GROSS, NET, NOT_PAY, Meaning
from payday_desktop.files.pay_reading.rows import Values, unread
from payday_desktop.i18n import tr

ITEM, DOUBT, WRITTEN = "pay_item", "doubt", "written"
"""Keys that a row's values gain: its `PayItem`, what is unsure of it, and its amount as the file had it."""
UNPAID = "unpaid_time"
"""And the name of time that is not paid."""

_OF_THE_ITEM = {"hours": "hours", "hourly_rate": "rate", "amount": "amount"}
_LEAST_RATE = 5_0000
"""Anything lower in a column of hourly rates is a multiple, such as 1.5."""
_LEAST_WAGE = 15_0000


def _has_hours(values: Values) -> bool:
    """Under "Hours/units", one of something, or many at a few dollars each, need not be time."""
    hours, amount = values.get("hours", 0), values.get("amount") or values.get("gross")
    if not (hours and amount):
        return bool(hours) and not 0 < values.get("hourly_rate", 0) < _LEAST_WAGE
    return bool(hours != 1_00 and abs(amount * 10_000 // hours) >= _LEAST_WAGE)


def meaning_of(values: Values) -> Meaning:
    texts = (values.get(name, "") for name in ("item", "item_type", "description"))
    return item_names.meaning(*texts, _has_hours(values))


def take_item(values: Values, kind: str, source: str, description: str = "") -> PayItem:
    """Take a row's hours, rate and amount out of it. `source` is the field that holds the amount."""
    ours = _OF_THE_ITEM | {source: "amount"}
    held = {ours[name]: values.pop(name) for name in ours if name in values}
    if unreadable := values.pop("unreadable", ()):
        held["unreadable"] = tuple((ours[name], *rest) for name, *rest in unreadable if name in ours)
        values["unreadable"] = tuple(entry for entry in unreadable if entry[0] not in ours)
    if (
        "amount" in held
        and abs(held.get("hours", 0) * held.get("rate", 0) - held["amount"] * 10_000) > 10_000
    ):
        held.pop("rate", None)
    return PayItem(kind=kind, description=description, **held)


def itemise(values: Values, source: str) -> None:
    """`source` is the field whose column holds the items' amounts."""
    if deducted := values.pop("deducted", 0):
        if values.get(source):
            values[DOUBT] = tr("It has both pay and a deduction, and the deduction is left out. Check it.")
        else:
            values[source] = deducted
            values.setdefault("item_type", DEDUCTION)
    if "deducted" in unread(values):
        values["unreadable"] = tuple(
            (source if name == "deducted" else name, *rest) for name, *rest in values["unreadable"]
        )
    meaning = meaning_of(values)
    name, described = values.pop("item", ""), values.pop("description", "")
    values.pop("item_type", None)
    if source != "gross" and (stated := values.pop("gross", None)):
        values[GROSS] = stated
    description = described or ("" if item_names.exact_kind(name) else name)
    item = take_item(values, meaning.name, source, description[:255])
    values[WRITTEN] = item.cents
    said = ": ".join(filter(None, (name, described)))
    is_empty = not (item.cents or item.unreadable or (item.hours and item.amount is None))
    if meaning.name == ORDINARY and not meaning.sure and item.cents < 0:
        meaning, item = Meaning(DEDUCTION, False), item.changed(kind=DEDUCTION)
    elif meaning.name == NOT_PAY and item_names.is_unpaid_time(said) and item.cents < 0:
        meaning, item = Meaning(ORDINARY), item.changed(kind=ORDINARY)
    elif meaning.name == NOT_PAY and item_names.is_unpaid_time(said) and item.hours:
        values[UNPAID] = said
    if meaning.name in KINDS:
        # A percentage, or a salary, is worked out from an empty row.
        wanted = item.amount is None and meaning.sure and (item.counts.percent or item.kind == ORDINARY)
        if is_empty and not (wanted or item.hours):
            return
        values[ITEM] = item
    elif meaning.name != NOT_PAY:
        columns = [name for name in DEDUCTIONS if values.get(name)]
        if meaning.name in DEDUCTIONS and item.amount is None and len(columns) == 1:
            # A report may put ESCT in the column of the employer's contributions.
            item = item.changed(amount=values.pop(columns[0]))
        values[meaning.name] = values.get(meaning.name) or item.cents
        field = "gross" if meaning.name in (GROSS, NET) else meaning.name
        if faults := [(field, *rest) for part, *rest in item.unreadable if part == "amount"]:
            values["unreadable"] = (*values.get("unreadable", ()), *faults)
    if not is_empty and (doubt := _doubt(meaning, item, said)):
        values[DOUBT] = doubt


def _doubt(meaning: Meaning, item: PayItem, said: str) -> str:
    if meaning.name == NOT_PAY:
        if meaning.sure and not (item_names.is_unpaid_time(said) and (item.cents or item.hours < 0)):
            return ""
        return tr("“{text}” is left out, as it does not seem to be pay. Add it if IR needs it.", text=said)
    lacks_rate = (item.kind == "overtime" and not item.rate) or 0 < item.rate < _LEAST_RATE
    if lacks_rate and item.amount is None and item.counts.hours:
        return tr("“{text}” has no hourly rate of its own in dollars. Check what it pays.", text=said)
    if item.hours and item.amount is None and "days" in words(said):
        return tr("“{text}” is paid as hours. If it is days, type its hours.", text=said)
    is_only_hours = meaning.name not in KINDS and item.amount is None
    if meaning.sure and not (is_only_hours or (meaning.name == DEDUCTION and _may_be_irs(said))):
        return ""
    label = tr(item.counts.label) if meaning.name in KINDS else PAY_RUN.fields[meaning.name].title
    if not said:
        return tr("This row names no item, so it is taken as {kind}. Check that it is.", kind=label)
    return tr("“{text}” is taken as {kind}. Check that it is.", text=said, kind=label)


def _may_be_irs(said: str) -> bool:
    return sounds_reportable(said) and not any(word in said.casefold() for word in ("arrears", "staff loan"))
