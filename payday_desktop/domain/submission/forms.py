"""What every kind of return has in common. A form adds its fields, arithmetic and rules."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from operator import attrgetter
from typing import Any, ClassVar, Generic, TypeVar

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.queries import still_standing, with_answers
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import Line, Record, batches, check_fields, fields_of
from payday_desktop.i18n import tr

H = TypeVar("H", bound=Record)
L = TypeVar("L", bound=Line)


@dataclass(frozen=True, slots=True)
class Contents(Generic[H, L]):
    """Everything a return says."""

    header: H
    lines: Sequence[L] = ()


class Form(Generic[H, L]):
    key: ClassVar[str]
    """Stored with each return."""
    label: ClassVar[str]
    day_field: ClassVar[str]
    """The header's date by which IR finds the return."""
    name_field: ClassVar[str] = ""
    """The field that names a line. Empty for a form without lines."""
    one_per_period: ClassVar[bool] = False
    """IR takes one such return for a date, so the date names it and no key is needed."""
    final_statuses: ClassVar[tuple[str, ...]] = ()
    """In lower case, any of IR's statuses that is this form's last though other forms go on from it."""
    notice: ClassVar[str] = ""
    """Untranslated: what anyone who opens such a return must be told."""
    header_type: type[H]
    line_type: type[L]

    def day(self, header: H) -> date | None:
        day: date | None = getattr(header, self.day_field)
        return day

    def title(self, header: H) -> str:
        return tr("{form} {date}", form=tr(self.label), date=show_date(self.day(header))).strip()

    def due_date(self, header: H) -> date | None:
        return None

    def due_with(self, header: H, totals: Mapping[str, int]) -> date | None:
        """The due date, for a form whose lines can move it."""
        return self.due_date(header)

    def is_refund(self, header: H) -> bool:
        """Whether the headline is what IR owes."""
        return False

    def figures(self, header: H, totals: Mapping[str, int]) -> list[tuple[str, int]]:
        """The labelled amounts that sum the return up, the headline first."""
        fields = fields_of(self.line_type)
        return [(fields[name].title, total) for name, total in totals.items()]

    def complete(self, header: H) -> H:
        """Work out the header's derived fields."""
        return header

    def complete_line(self, line: L, header: H) -> L:
        """Work out a line's derived fields."""
        return line

    def hidden(self, header: H) -> frozenset[str]:
        """The header fields that do not apply to this return."""
        return frozenset()

    def cautions(self, header: H) -> list[str]:
        """Statements the clerk must tick before this is sent."""
        return []

    def new_line(self, header: H, above: L | None) -> L:
        return self.line_type()

    def leaves_off(self, line: L) -> bool:
        """Whether a line only waits on the draft, and is no part of the return."""
        return False

    def divided(self, lines: Sequence[L]) -> tuple[list[L], list[L]]:
        """Those on the return, and those left off it."""
        on, off = list[L](), list[L]()
        for line in lines:
            (off if self.leaves_off(line) else on).append(line)
        return on, off

    def as_uploaded(self, contents: Contents[H, L]) -> Contents[H, L]:
        """For comparing only: what an upload file is sure to keep. It cannot spell every name."""
        return Contents(contents.header, [line.changed(**{self.name_field: ""}) for line in contents.lines])

    def reversal(self, header: H) -> H | None:
        """The header that withdraws a return, if this form allows that."""
        return None

    def check_header(self, header: H, line_count: int, today: date) -> Iterable[Finding]:
        return ()

    def check_amendment(self, header: H, filed: H) -> Iterable[Finding]:
        return ()

    def gateway_only(self, finding: Finding) -> bool:
        """Whether a finding about the header means nothing to someone who files in myIR."""
        return False

    def check_line(self, line: L, header: H) -> Iterable[Finding]:
        return ()

    def check_line_today(self, line: L, today: date) -> Iterable[Finding]:
        """The rules of a line that depend on the date."""
        return ()

    def check_together(self, contents: Contents[H, L]) -> Iterable[Finding]:
        """Rules that span lines. They run after a pause in typing, not on every key."""
        return ()

    def totals(self, lines: Sequence[L]) -> dict[str, int]:
        totals = {name: 0 for name, field in fields_of(self.line_type).items() if field.totalled}
        for some in batches(lines):
            for name in totals:
                totals[name] += sum(map(attrgetter(name), some))
        return totals


AnyForm = Form[Any, Any]
AnyContents = Contents[Any, Any]


class Assistant(Generic[H, L]):
    """Help that depends on what else the employer has stored, which a form alone cannot know."""

    def calculates(self, line: L, name: str) -> bool:
        """Whether typing into this field overrides a figure that the app would work out."""
        return False

    def complete(self, line: L, name: str, header: H) -> L:
        """Follow up an edit of the field `name`."""
        return line

    def follow_header(self, line: L, before: H, after: H) -> L:
        """Bring a line up to date with a changed header."""
        return line

    def explain(self, line: L, name: str, header: H) -> list[str]:
        """The working behind a figure, one step an item."""
        return []

    def check_line(self, line: L, header: H) -> Iterable[Finding]:
        return ()

    def check_together(self, contents: Contents[H, L]) -> Iterable[Finding]:
        return ()


def place_of(finding: Finding, form: AnyForm, lines: Mapping[int, Any]) -> str:
    line = None if finding.position is None else lines.get(finding.position)
    field = fields_of(form.line_type if line else form.header_type).get(finding.field)
    who = (line.shown(form.name_field) or tr("Unnamed line")) if line else ""
    row = tr("file row {row}", row=finding.row) if finding.row else ""
    column = field.title if field and field.name != form.name_field else ""
    return " · ".join(filter(None, (who, column, row))) if who or column else row.capitalize()


def on_line(finding: Finding, line: Line) -> Finding:
    """Unless a query says what it rests on, any change to the line asks it again."""
    about = finding.about or (repr(line) if finding.holds else "")
    return replace(finding, position=line.position, row=line.source_row, about=about)


@dataclass(frozen=True, slots=True)
class Checker(Generic[H, L]):
    """All the checks of one return."""

    form: Form[H, L]
    assistant: Assistant[H, L]
    today: date
    notes: Sequence[Finding] = ()
    """What its source file, or IR's last refusal, said of it."""
    answered: frozenset[str] = frozenset()
    """The keys of the queries that the clerk has answered."""
    against_others: Callable[[Contents[H, L]], Iterable[Finding]] | None = None
    """Compares it with the other returns of its date."""
    filed: H | None = None
    """The header that IR has, when this is a correction."""
    by_hand: bool = False
    """It can go only through myIR."""

    def header(self, header: H, line_count: int) -> list[Finding]:
        found = [*check_fields(header), *self.form.check_header(header, line_count, self.today)]
        if self.filed:
            found += self.form.check_amendment(header, self.filed)
        if self.by_hand:
            found = [each for each in found if not self.form.gateway_only(each)]
        return with_answers(_one_for_each_error(found), self.answered)

    def line(self, line: L, header: H) -> list[Finding]:
        found = [*check_fields(line), *self.form.check_line_today(line, self.today)]
        # Comparing a figure that is itself in error would only add false alarms.
        if not (found and any(fields_of(type(line))[finding.field].kind.numeric for finding in found)):
            found += self.form.check_line(line, header)
        if not (found and any(finding.is_error for finding in found)):
            found += self.assistant.check_line(line, header)
        if not found:
            return found
        return with_answers((on_line(each, line) for each in _one_for_each_error(found)), self.answered)

    def together(self, contents: Contents[H, L]) -> list[Finding]:
        found = still_standing(self.notes, contents.lines)
        found += [*self.form.check_together(contents), *self.assistant.check_together(contents)]
        if self.against_others:
            found += self.against_others(contents)
        return with_answers(found, self.answered)

    def everything(self, contents: Contents[H, L], progress: Progress = QUIET) -> list[Finding]:
        found = self.header(contents.header, len(contents.lines))
        for line in progress.over(contents.lines, tr("Checking the lines"), len(contents.lines)):
            found += self.line(line, contents.header)
        return found + self.together(contents)


def _one_for_each_error(findings: list[Finding]) -> list[Finding]:
    """Once a field is in error, drop whatever else is said of it."""
    kept: list[Finding] = []
    for finding in findings:
        if not any(earlier.is_error and earlier.field == finding.field != "" for earlier in kept):
            kept.append(finding)
    return kept
