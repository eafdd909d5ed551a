"""Records whose fields are declared once. Grids, forms, storage and each format follow from that."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from operator import attrgetter
from typing import Any, Self, TypeVar, cast

from payday_desktop.domain.errors import NewerRecord, Unreadable
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.values.field_kinds import Kind, tidy
from payday_desktop.i18n import tr, trn


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    label: str
    """Untranslated: show `title`."""
    kind: Kind
    xml: str = ""
    """Its element at the gateway. A field without one is never sent, and changing it amends nothing."""
    column: int = 0
    """Its place in a myIR file's record, from 1."""
    total_column: int = 0
    """The place of its total in that file's header."""
    required: bool = False
    code: int | None = None
    """IR's response code for a bad value."""
    rare: bool = False
    """Hidden until used."""
    derived: bool = False
    """Worked out by the app, so not editable."""
    totalled: bool = False
    echoed: bool = True
    """Whether IR gives it back when asked for the return."""
    group: str = ""
    """The heading it stands under in a form."""
    hint: str = ""

    @property
    def title(self) -> str:
        return tr(self.label)


def cell(label: str, kind: Kind, *, default: Any = None, **options: Any) -> Any:
    """Declare a field of a `Record`. The options are those of `Field`."""
    return dataclasses.field(
        default=kind.blank if default is None else default,
        metadata={"field": Field("", label, kind, **options)},
    )


@dataclass(frozen=True, kw_only=True)
class Record:
    """Attributes not declared with `cell` are stored too, so they must be JSON values or tuples of them."""

    unreadable: tuple[tuple[str, str, str], ...] = ()
    """(field, text, why) for what could not be read. The text is kept so that nothing typed is lost."""

    def typed(self, name: str, text: str) -> Self:
        """This record after `text` is typed into one field."""
        kind = fields_of(type(self))[name].kind
        unreadable = tuple(entry for entry in self.unreadable if entry[0] != name)
        text = tidy(text)
        try:
            value = kind.parse(text) if text else kind.blank
        except Unreadable as why:
            value, unreadable = kind.blank, (*unreadable, (name, text, str(why)))
        return self.changed(unreadable=unreadable, **{name: value})

    @classmethod
    def of(cls, values: dict[str, Any]) -> Self:
        """Takes over `values`."""
        return cls(**values)

    def changed(self, **values: Any) -> Self:
        return replace(self, **values)

    def held(self) -> Mapping[str, Any]:
        """By name, at least every attribute that differs from its default."""
        return {name: getattr(self, name) for name in _storage(type(self)).defaults}

    def as_echoed(self) -> Self:
        """This record as IR would give it back, in a form that can be compared."""
        return self

    @property
    def unread(self) -> set[str]:
        """The names of the fields whose text could not be read."""
        return {name for name, _, _ in self.unreadable}

    def shown(self, name: str) -> str:
        for field, text, _ in self.unreadable:
            if field == name:
                return text
        return fields_of(type(self))[name].kind.show(getattr(self, name))

    def as_typed(self, name: str) -> str:
        """What to type into the field to leave the record as it is."""
        return self.shown(name)

    def in_grid(self, name: str) -> str:
        return self.shown(name)


@dataclass(frozen=True, kw_only=True)
class Line(Record):
    """A row of a return."""

    position: int = 0
    """Its place in the return: never reused, and the same in every revision. 0 until it is stored."""
    reference: str = ""
    """IR's `referenceId`."""
    source_row: int | None = None
    overridden: tuple[str, ...] = ()
    """Fields where a typed figure stands in place of a calculated one."""

    def unplaced(self) -> Self:
        """Without the position and reference that belong to the return it came from."""
        return self.changed(position=0, reference="") if self.position or self.reference else self


R = TypeVar("R", bound=Record)
T = TypeVar("T")


def sparse(record_type: type[R]) -> type[R]:
    """Make a record hold only the values it is given, and leave the rest to its class's defaults.

    For a type with many fields and many records: a frozen dataclass pays for every field each time.
    The type must not have slots.
    """
    names = {each.name for each in dataclasses.fields(record_type)}
    finish = getattr(record_type, "__post_init__", lambda _: None)

    def known(values: dict[str, Any]) -> dict[str, Any]:
        if not names.issuperset(values):
            raise TypeError(f"{record_type.__name__} has no field {', '.join(values.keys() - names)}")
        return values

    def __init__(self: R, **values: Any) -> None:
        object.__setattr__(self, "__dict__", known(values))
        finish(self)

    def of(values: dict[str, Any]) -> R:
        record = object.__new__(record_type)
        object.__setattr__(record, "__dict__", values)
        finish(record)
        return record

    def changed(self: R, **values: Any) -> R:
        return of(vars(self) | known(values))

    def held(self: R) -> Mapping[str, Any]:
        return vars(self)

    for method in (__init__, staticmethod(of), changed, held):
        setattr(record_type, method.__name__, method)
    return record_type


def per_type(work_out: Callable[[type[Record]], T]) -> Callable[[type[Record]], T]:
    """Remember what is worked out from a type's declaration."""
    return cast(Callable[[type[Record]], T], cache(work_out))


@per_type
def fields_of(record_type: type[Record]) -> Mapping[str, Field]:
    declared = (each for each in dataclasses.fields(record_type) if "field" in each.metadata)
    return {each.name: replace(each.metadata["field"], name=each.name) for each in declared}


def from_texts(record_type: type[R], texts: Mapping[str, str], **values: Any) -> R:
    """Make a record from text as people type it. `values` are taken as they are."""
    fields = fields_of(record_type)
    unreadable = list(values.pop("unreadable", ()))
    for name, raw in texts.items():
        if text := tidy(raw):
            try:
                values[name] = fields[name].kind.parse(text)
            except Unreadable as why:
                unreadable.append((name, text, str(why)))
    return record_type(unreadable=tuple(unreadable), **values)


class _Checks:
    """What `check_fields` needs of one type of record."""

    def __init__(self, record_type: type[Record]) -> None:
        self.fields, defaults = fields_of(record_type), _storage(record_type).defaults
        self.kinds = {name: (field.kind.blank, field.kind.problem) for name, field in self.fields.items()}
        self.required = [(name, field.kind.blank) for name, field in self.fields.items() if field.required]
        # A record need not hold a value that it leaves at its default.
        self.filled = {
            name: defaults[name] for name, (blank, _) in self.kinds.items() if defaults[name] != blank
        }


_checks = per_type(_Checks)


def check_fields(record: Record) -> Iterator[Finding]:
    """What is wrong with each field taken alone."""
    checks, held = _checks(type(record)), record.held()
    for name, _, why in record.unreadable:
        yield error(name, why, checks.fields[name].code)
    problems, kinds = {}, checks.kinds
    for name, value in ({**checks.filled, **held} if checks.filled else held).items():
        if name in kinds:
            blank, problem_with = kinds[name]
            if value != blank and (problem := problem_with(value)):
                problems[name] = problem
    for name, blank in checks.required:
        if getattr(record, name) == blank and name not in record.unread:
            problems[name] = tr("This is needed. Fill it in.")
    for name, field in checks.fields.items() if problems else ():
        if name in problems:
            yield error(name, problems[name], field.code)


def batches(records: Sequence[R]) -> Iterator[Sequence[R]]:
    """A builtin that runs over a whole large return keeps other threads, and so the window, waiting."""
    return (records[start : start + 500] for start in range(0, len(records), 500))


def used_fields(record_type: type[R], records: Sequence[R]) -> set[str]:
    """The rare fields that hold something in any of these records."""
    rare = {name for name, field in fields_of(record_type).items() if field.rare}
    used: set[str] = set()
    for some in batches(records):
        used |= {entry[0] for entries in map(attrgetter("unreadable"), some) for entry in entries}
        used |= {name for name in rare - used if any(map(attrgetter(name), some))}
    return used


def _tuples(stored: Any) -> Any:
    return tuple(map(_tuples, stored)) if isinstance(stored, list) else stored


class _Storage:
    """How one type of record turns into JSON values and back."""

    def __init__(self, record_type: type[Record]) -> None:
        every, fields = dataclasses.fields(record_type), fields_of(record_type)
        self.defaults = {each.name: each.default for each in every}
        self.names = frozenset(self.defaults)
        special = {n: f.kind for n, f in fields.items() if type(f.kind).stored is not Kind.stored}
        self.writers = {name: kind.stored for name, kind in special.items()}
        self.readers: dict[str, Callable[[Any], Any]] = {
            each.name: _tuples for each in every if isinstance(each.default, tuple)
        } | {name: kind.restored for name, kind in special.items()}


_storage = per_type(_Storage)


def to_stored(record: Record) -> dict[str, Any]:
    """Defaults are left out, so a new field leaves old records as they are. Never change a default."""
    storage = _storage(type(record))
    defaults = storage.defaults
    stored = {name: value for name, value in record.held().items() if value != defaults[name]}
    for name in storage.writers.keys() & stored.keys():
        stored[name] = storage.writers[name](stored[name])
    return stored


def from_stored(record_type: type[R], stored: dict[str, Any]) -> R:
    """Takes over `stored`. Raises `NewerRecord` rather than leave a field out."""
    storage = _storage(record_type)
    readers, names = storage.readers, storage.names
    if not names.issuperset(stored):
        raise NewerRecord(stored.keys() - names)
    if "unreadable" in stored or "overridden" in stored:
        # A field left blank is not stored, though these may still name it.
        named = {*stored.get("overridden", ()), *(entry[0] for entry in stored.get("unreadable", ()))}
        if not named <= names:
            raise NewerRecord(named - names)
    for name in readers.keys() & stored.keys():
        stored[name] = readers[name](stored[name])
    return record_type.of(stored)


class ListOf(Kind):
    """A short table inside one field, such as credit transfers. Its value is a tuple of records."""

    blank = ()

    def __init__(self, record_type: type[Record], most: int) -> None:
        self.record_type, self.most = record_type, most

    def parse(self, text: str) -> Any:
        raise Unreadable(tr("This is a list. Open it to change it."))

    def show(self, value: tuple[Record, ...]) -> str:
        return trn("{n} entry", "{n} entries", len(value)) if value else ""

    def plain(self, value: tuple[Record, ...]) -> str:
        names = fields_of(self.record_type)
        return "; ".join(", ".join(filter(None, map(entry.shown, names))) for entry in value)

    def stored(self, value: tuple[Record, ...]) -> list[dict[str, Any]]:
        return [to_stored(entry) for entry in value]

    def restored(self, stored: list[dict[str, Any]]) -> tuple[Record, ...]:
        return tuple(from_stored(self.record_type, entry) for entry in stored)

    def problem(self, value: tuple[Record, ...]) -> str | None:
        if len(value) > self.most:
            return tr("IR takes at most {most} entries here. Remove some.", most=self.most)
        for number, entry in enumerate(value, 1):
            for finding in check_fields(entry):
                field = fields_of(self.record_type)[finding.field].title
                return tr("Entry {n}, {field}: {message}", n=number, field=field, message=finding.message)
        return None
