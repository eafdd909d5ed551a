"""Finding a spreadsheet's headings, and which field each column holds. It serves any type of record."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import accumulate, chain, repeat

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import Kind, tidy
from payday_desktop.domain.values.names import without_accents
from payday_desktop.domain.values.records import Field, ListOf, Record, fields_of
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

Remembered = Mapping[str, Sequence[str]]
"""`Columns.to_remember` for earlier files, by the `Columns.signature` of their headings."""

ITEM_COLUMN = "item_column"
"""The one field that several columns may hold, since each one's heading says what it is."""

_SEARCHED_ROWS = 50
_WORD = re.compile(r"[^\W\d_]+|\d+")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")
_SPELT_OUT = str.maketrans({"%": " percent ", "#": " number ", "'": "", "’": "", ".": ""})
_SAME_WORD = {
    **dict.fromkeys(("no", "num", "nbr"), "number"),
    **dict.fromkeys(("contrib", "contribs"), "contribution"),
    **dict.fromkeys(("emper", "empr", "emplr"), "employer"),
    "empee": "employee",
    "hrs": "hours",
    "ph": "phone",
    "supp": "support",
}
_KIWISAVER = re.compile(r"kiwi ?saver|\bk[/ ]?saver|\bk/s\b", re.IGNORECASE)
# "KiwiSaver 3.5%" heads the amounts deducted at that rate, whereas "KiwiSaver %" heads the rates.
_QUOTED_RATE = re.compile(r"\d+(?:\.\d+)? ?%")
_FILLER = re.compile(
    r"amount|amt|less|total|nzd?|dollar|cent|the|of|for|this|in|ded(?:ucted|uction)?|dd|mm|yy|yyyy|optional"
)
_THIS_PAY = re.compile(r"^(?:sum of|current(?: period)?) | (?:this (?:pay|period|week|fortnight)|current)$")
PERSON = frozenset(["employee", "emp", "staff", "worker"])
_ANOTHER_TIME = re.compile(
    r"\b(?:[ymq]td|(?:year|month|quarter|life) to date|cumulative|running totals?|(?:this|tax) year$|so far"
    r"|(?:gross|earnings|paye|tax|loan|kiwisaver|esct|total) to date"
    r"|^balances?\b|(?:last|previous) (?:pay|period|week|fortnight|month|year))\b"
)
_AMOUNT = re.compile(r"^[-($]*\d[\d,.]*\)?$")
_SETTLED = "!"


def words(heading: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", _QUOTED_RATE.sub(" ", heading[:200])).translate(_SPELT_OUT)
    spaced = _HUMP.sub(" ", _KIWISAVER.sub(" kiwisaver ", without_accents(plain)))
    return [_SAME_WORD.get(word, word) for word in _WORD.findall(spaced.casefold())]


@lru_cache(maxsize=4096)
def _keys(heading: str) -> tuple[str, ...]:
    """From the strictest to the loosest. No word that could change the meaning is dropped, such as "YTD"."""
    exact = words(heading)
    bare = _THIS_PAY.sub("", " ".join(exact)).split()
    singular = (word if word.endswith("ss") or word == "s" else word.removesuffix("s") for word in bare)
    stems = [stem for stem in singular if not _FILLER.fullmatch(stem)]
    return "".join(exact), " ".join(sorted(stems)), " ".join(sorted(set(stems) - PERSON))


@dataclass(frozen=True)
class Vocabulary:
    """What the columns of one kind of spreadsheet can hold, and what people call them."""

    key: str
    """Remembered mappings are kept under it."""
    record_type: type[Record]
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Other headings for each field, the likeliest first. Its label, name and XML name are known already."""
    extra: Sequence[Field] = ()
    """Columns that are no field of the record. The caller takes them out of each row's values."""
    without: Sequence[str] = ()
    """Fields that a spreadsheet may not set. Derived fields and lists never can be."""
    vague: Mapping[str, str] = field(default_factory=dict)
    """The field that a heading such as "code" means only if every value under it fits."""

    @cached_property
    def fields(self) -> Mapping[str, Field]:
        every = (*fields_of(self.record_type).values(), *self.extra)
        usable = (each for each in every if not each.derived and not isinstance(each.kind, ListOf))
        return {each.name: each for each in usable if each.name not in self.without}

    @cached_property
    def _known(self) -> list[dict[str, tuple[int, str]]]:
        """For each strictness, what a key means. One that could mean two fields means nothing."""
        known: list[dict[str, tuple[int, str]]] = [{}, {}, {}]
        for name, each in self.fields.items():
            spellings = (each.label, each.title, name, each.xml, *self.synonyms.get(name, ()))
            for rank, spelling in enumerate(spellings):
                for meanings, key in zip(known, _keys(spelling), strict=True):
                    if key and meanings.setdefault(key, (rank, name))[1] != name:
                        meanings[key] = (0, "")
        return known

    def meaning(self, heading: str) -> tuple[int, str]:
        """A rank, lower for a surer match, and the field's name, which is empty if the heading is unknown."""
        for looseness, (meanings, key) in enumerate(zip(self._known, _keys(heading), strict=True)):
            rank, name = meanings.get(key, (0, ""))
            if name:
                return rank * 3 + looseness, name
        return 0, ""


@dataclass(frozen=True, slots=True)
class Columns:
    """Which field each column of a table holds."""

    start: int
    """The index in `Table.rows` of the first row under the headings."""
    headings: tuple[str, ...]
    names: tuple[str, ...]
    """A field for each heading, or "" for a column that is left out."""
    chosen: bool = False
    """Whether the clerk has corrected any of these, now or for an earlier file."""
    settled: frozenset[int] = field(default=frozenset(), compare=False)
    """The columns whose field the clerk chose, or chose to leave out. Only these are beyond question."""

    @property
    def to_remember(self) -> list[str]:
        return [name + _SETTLED * (index in self.settled) for index, name in enumerate(self.names)]

    @property
    def signature(self) -> str:
        return "|".join("".join(words(heading)) for heading in self.headings).rstrip("|")

    def title(self, index: int) -> str:
        return self.headings[index] or tr("Column {letter}", letter=letter(index))

    def with_field(self, index: int, name: str) -> "Columns":
        """Give a column a field, taking it from any other column that had it."""
        taken = "" if name == ITEM_COLUMN else name
        names = (name if n == index else "" if old == taken else old for n, old in enumerate(self.names))
        return replace(self, names=tuple(names))

    def with_choice(self, index: int, name: str) -> "Columns":
        """As `with_field`, on the clerk's word."""
        return replace(self.with_field(index, name), chosen=True, settled=self.settled | {index})


def letter(index: int) -> str:
    """A spreadsheet's name for a column counted from 0."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def _named(start: int, headings: Sequence[str], meanings: Sequence[tuple[int, str]]) -> Columns:
    # Columns with an equal claim both keep it, so that the clerk is asked which is meant.
    best = {name: rank for rank, name in sorted(meanings, reverse=True)}
    return Columns(
        start, tuple(headings), tuple(name if best[name] == rank else "" for rank, name in meanings)
    )


def is_for_another_time(heading: str) -> bool:
    """Such as "Year to date": its amounts are not this pay's."""
    return bool(_ANOTHER_TIME.search(" ".join(words(heading))))


def _groups(table: SourceTable, row: Row, width: int) -> list[str]:
    """For each column, the heading in this row that stands over it."""
    cells = [tidy(row.cell(number)) for number in range(1, width + 1)]
    if spans := [span for span in table.layout.merged if span.row == row.number and span.first < width]:
        for _, first, last, _ in spans:
            cells[first : last + 1] = [cells[first]] * len(cells[first : last + 1])
        return cells
    # Saved as text, a merged cell has its words in its first column only.
    reaching: Iterator[str] = accumulate(cells, lambda left, cell: cell or left)
    return list(reaching)


def _readings(table: SourceTable, vocabulary: Vocabulary, start: int, width: int) -> Iterator[Columns]:
    """The row above `start` as headings, alone and under a row that groups them."""
    lower = [tidy(cell) for cell in table.rows[start - 1].cells] if start else []
    lower += [""] * (width - len(lower))
    alone = _named(start, lower, [vocabulary.meaning(heading) for heading in lower])
    if start < 2 or table.rows[start - 2].number + 1 != table.rows[start - 1].number:
        yield alone
        return
    upper = table.rows[start - 2]
    groups = _groups(table, upper, len(lower))
    # What starts in the first column is the report's title, unless another heading follows it.
    is_title = len(set(groups) - {""}) == 1 and bool(groups[0])
    headings, meanings, binding = [], [], False
    for index, (group, heading) in enumerate(zip(groups, lower, strict=True)):
        own = tidy(upper.cell(index + 1))
        joined = f"{group} {heading}".strip() if heading else own
        known, elsewhere = vocabulary.meaning(joined), not is_title and is_for_another_time(group)
        headings.append(joined if known[1] or elsewhere else heading or own)
        meanings.append(known if known[1] or elsewhere else vocabulary.meaning(heading))
        plain = vocabulary.meaning(heading)[1]
        binding = binding or bool(plain and not is_title and (elsewhere or meanings[-1][1] != plain))
    # A heading that changes what the one below it means cannot be passed over.
    if not binding:
        yield alone
    yield _named(start, headings, meanings)


def _score(columns: Columns) -> float:
    """A row of items can hold words such as "KiwiSaver" too, but beside an amount."""
    known = len(set(columns.names) - {""})
    return known / 2 if any(map(_AMOUNT.match, columns.headings)) else known


def _fits(kind: Kind, texts: set[str]) -> bool:
    try:
        return bool([kind.parse(text) for text in texts if text])
    except Unreadable:
        return False


def _with_vague(columns: Columns, table: SourceTable, vocabulary: Vocabulary) -> Columns:
    names, rows = list(columns.names), table.rows[columns.start : columns.start + _SEARCHED_ROWS]
    for index, heading in enumerate(columns.headings):
        name = vocabulary.vague.get(" ".join(words(heading)))
        texts = {tidy(row.cell(index + 1)) for row in rows}
        if name and name not in names and _fits(vocabulary.fields[name].kind, texts):
            names[index] = name
    return replace(columns, names=tuple(names))


def _as_remembered(columns: Columns, remembered: Sequence[str], vocabulary: Vocabulary) -> Columns:
    """A field that the heading would not have given was the clerk's choice, whether or not it is marked."""
    names, settled = [], set()
    for index, (guess, kept) in enumerate(zip(columns.names, chain(remembered, repeat("")), strict=False)):
        name = kept.removesuffix(_SETTLED)
        names.append(name if name in vocabulary.fields else "")
        if name != kept or (name not in ("", guess) and not any(_SETTLED in each for each in remembered)):
            settled.add(index)
    return replace(columns, names=tuple(names), chosen=True, settled=frozenset(settled))


def recognise(
    table: SourceTable, vocabulary: Vocabulary, remembered: Remembered | None = None, start: int | None = None
) -> Columns:
    """The likeliest headings and their fields. With `start`, the headings are the row above that index."""
    top = table.rows[:_SEARCHED_ROWS]
    width = max(len(row.cells) for row in top)
    starts = range(1, len(top) + 1) if start is None else [start]
    readings = [each for first in starts for each in _readings(table, vocabulary, first, width)]
    for columns in readings if remembered else ():
        if columns.signature and (names := (remembered or {}).get(columns.signature)):
            return _as_remembered(_with_vague(columns, table, vocabulary), names, vocabulary)
    best = max(readings, key=_score)
    if _score(best) >= 2:
        return _with_vague(best, table, vocabulary)
    return max(readings, key=lambda columns: sum(heading[:1].isalpha() for heading in columns.headings))
