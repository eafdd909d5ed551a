"""How two versions of a return differ, and the least that IR must be sent to make one the other."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, Generic

from payday_desktop.domain.submission.forms import AnyContents, L
from payday_desktop.domain.submission.likeness import Payments
from payday_desktop.domain.values.field_kinds import Text
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.names import folded
from payday_desktop.domain.values.records import Field, Line, ListOf, Record, fields_of, per_type

Projection = Callable[[Any], Hashable]


def _projection(
    fields: Sequence[Field], inner: Callable[[type[Record]], Projection], *, fold: bool
) -> Projection:
    texts = [f.name for f in fields if fold and isinstance(f.kind, Text)]
    lists = [(f.name, inner(f.kind.record_type)) for f in fields if isinstance(f.kind, ListOf)]
    others = [f.name for f in fields if f.name not in texts and not isinstance(f.kind, ListOf)]
    plain = attrgetter(*others) if others else lambda _: ()
    if not texts and not lists:
        return plain
    if len(texts) == 1 and not lists:
        text = attrgetter(texts[0])
        return lambda record: (plain(record), folded(text(record)))
    return lambda record: (
        plain(record),
        *[folded(getattr(record, name)) for name in texts],
        *[tuple(map(entry, getattr(record, name))) for name, entry in lists],
    )


@per_type
def _sent(record_type: type[Record]) -> Projection:
    """Everything of a record that goes to IR."""
    return _projection([f for f in fields_of(record_type).values() if f.xml], _sent, fold=False)


@per_type
def _echoed(record_type: type[Record]) -> Projection:
    """What IR gives back of a record. It may change the case of a name, or drop its macrons."""
    view = _projection([f for f in fields_of(record_type).values() if f.xml and f.echoed], _echoed, fold=True)
    return view if record_type.as_echoed is Record.as_echoed else lambda record: view(record.as_echoed())


@per_type
def _money(record_type: type[Record]) -> Projection:
    fields = fields_of(record_type).values()
    return _projection(
        [f for f in fields if f.xml and (f.name == "ird_number" or f.kind.numeric)], _money, fold=True
    )


def _alike(one: AnyContents, other: AnyContents, view: Callable[[type[Record]], Projection]) -> bool:
    header = view(type(one.header))
    if len(one.lines) != len(other.lines) or header(one.header) != header(other.header):
        return False
    line = view(type(one.lines[0]) if one.lines else Line)
    # Lines are usually in the same order, and only those that are not need counting.
    surplus = Counter[Hashable]()
    for ours, theirs in zip(map(line, one.lines), map(line, other.lines), strict=True):
        if ours != theirs:
            surplus[ours] += 1
            surplus[theirs] -= 1
    return not any(surplus.values())


def identical(one: AnyContents, other: AnyContents) -> bool:
    """Whether both would tell IR exactly the same, in whatever order."""
    return _alike(one, other, _sent)


def agree(one: AnyContents, other: AnyContents) -> bool:
    """Whether both are the same as far as IR shows."""
    return _alike(one, other, _echoed)


def same_people_and_amounts(one: AnyContents, other: AnyContents) -> bool:
    return _alike(one, other, _money)


class Pay:
    """A return's contents, ready to be held against several others."""

    def __init__(self, contents: AnyContents) -> None:
        self._contents, self._payments = contents, Payments(contents.lines)

    def repeats(self, other: "Pay") -> bool:
        """Whether it is the other, or a corrected copy: the same people and periods, and nearly the pay."""
        return self._payments.resemble(other._payments) or same_people_and_amounts(
            self._contents, other._contents
        )


def repeats(one: AnyContents, other: AnyContents) -> bool:
    return Pay(one).repeats(Pay(other))


@dataclass(frozen=True, slots=True)
class Pair(Generic[L]):
    """A line before and after. An added line has no `before`, and a removed one no `after`."""

    before: L | None
    after: L | None

    @property
    def changed(self) -> bool:
        if self.before is None or self.after is None:
            return True
        sent = _sent(type(self.before))
        return sent(self.before) != sent(self.after)


def pair_lines(before: Sequence[L], after: Sequence[L], name_field: str) -> list[Pair[L]]:
    """Match lines by reference, then those without a partner by content, by person and code, and by name."""
    if not before or not after:
        return [*(Pair(None, line) for line in after), *(Pair(line, None) for line in before)]
    keys: list[Projection] = [
        lambda line: line.reference.casefold() or id(line),
        _echoed(type(before[0])),
        lambda line: (_person(line, name_field), getattr(line, "tax_code", "")),
        lambda line: _person(line, name_field),
        lambda line: getattr(line, name_field).casefold(),
    ]
    partners: dict[int, L] = {}
    spare = dict(enumerate(before))
    # A file's lines have no references.
    for key in keys if any(line.reference for line in after) else keys[1:]:
        if not spare or len(partners) == len(after):
            break
        waiting: defaultdict[Hashable, list[int]] = defaultdict(list)
        for index, line in reversed(spare.items()):
            waiting[key(line)].append(index)
        for index, line in enumerate(after):
            if spare and index not in partners and (found := waiting.get(key(line))):
                partners[index] = spare.pop(found.pop())
    kept = [Pair(partners.get(index), line) for index, line in enumerate(after)]
    return kept + [Pair(line, None) for line in spare.values()]


def _person(line: Line, name_field: str) -> str:
    return person_key(getattr(line, "ird_number", ""), getattr(line, name_field))


@dataclass(frozen=True, slots=True)
class Difference:
    """One changed cell, or a whole line added or removed (no `field`), in the words the clerk sees."""

    line: str
    field: Field | None
    before: str | None
    after: str | None


def differences(
    before: AnyContents, after: AnyContents, name_field: str, *, echoed_only: bool = False
) -> Iterator[Difference]:
    def cells(name: str, old: Record, new: Record) -> Iterator[Difference]:
        if echoed_only:
            old, new = old.as_echoed(), new.as_echoed()
        for field in fields_of(type(old)).values():
            values = getattr(old, field.name), getattr(new, field.name)
            if field.xml and (field.echoed or not echoed_only) and values[0] != values[1]:
                show = field.kind.plain if isinstance(field.kind, ListOf) else field.kind.show
                was, now = show(values[0]), show(values[1])
                if was.casefold() != now.casefold() if echoed_only else was != now:
                    yield Difference(name, field, was, now)

    yield from cells("", before.header, after.header)
    for pair in pair_lines(before.lines, after.lines, name_field):
        name = getattr(pair.after or pair.before, name_field)
        if pair.before is None or pair.after is None:
            yield Difference(name, None, pair.before and name, pair.after and name)
        elif pair.changed:
            yield from cells(name, pair.before, pair.after)


@dataclass(frozen=True, slots=True)
class LineChanges(Generic[L]):
    """The difference between two sets of lines, by IR's reference."""

    added: Sequence[L]
    updated: Sequence[L]
    removed: Sequence[L]


def line_changes(at_ir: Sequence[L], wanted: Sequence[L]) -> LineChanges[L]:
    held = {line.reference.casefold(): line for line in at_ir}
    kept = {line.reference.casefold() for line in wanted}
    pairs = [(held.get(line.reference.casefold()), line) for line in wanted]
    sent = _sent(type(wanted[0]) if wanted else Line)
    return LineChanges(
        added=[line for old, line in pairs if old is None],
        updated=[line for old, line in pairs if old is not None and sent(old) != sent(line)],
        removed=[line for line in at_ir if line.reference.casefold() not in kept],
    )


def digest(contents: AnyContents) -> str:
    """A fingerprint by which the same pay is known when its file is imported again."""
    fingerprint = hashlib.sha256(repr(_echoed(type(contents.header))(contents.header)).encode())
    view = _echoed(type(contents.lines[0]) if contents.lines else Line)
    # Summing makes the order of the lines irrelevant.
    hashes = (
        hashlib.sha256(repr((view(line), line.unreadable)).encode()).digest() for line in contents.lines
    )
    fingerprint.update(str(sum(map(int.from_bytes, hashes))).encode())
    return fingerprint.hexdigest()
