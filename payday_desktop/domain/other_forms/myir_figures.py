"""A GST return or AIM statement as the figures to type into myIR, which takes no file for either."""

from collections.abc import Iterator
from dataclasses import dataclass

from payday_desktop.domain.other_forms.aim_statement import TOTALS
from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.values.field_kinds import Number, YesNo
from payday_desktop.domain.values.records import Field, ListOf, Record, fields_of
from payday_desktop.i18n import tr

# Answers that IR needs, though the gateway has no element for them.
_ALSO = ("overpayment",)
# The app's own working, and a flag that repeats the answer about an overpayment.
_LEFT_OUT = ("previous_liability", "balance_month", "refund")


@dataclass(frozen=True, slots=True)
class Figure:
    section: str
    field: str
    label: str
    shown: str
    to_copy: str
    """Without a dollar sign or commas. Empty for what is ticked or chosen rather than typed."""
    worked_out: bool
    """myIR should come to the same by itself."""


def myir_figures(form: AnyForm, header: Record) -> list[Figure]:
    """In the order of the form's boxes."""
    hidden = form.hidden(header)
    wanted = (each for each in fields_of(type(header)).values() if each.name not in (*hidden, *_LEFT_OUT))
    return [figure for field in wanted for figure in _figures(field, header)]


def _figures(field: Field, header: Record) -> Iterator[Figure]:
    kind, value, section = field.kind, getattr(header, field.name), tr(field.group)
    if isinstance(kind, ListOf):
        for number, entry in enumerate(value, 1):
            place = tr("{list}, entry {n}", list=field.title, n=number)
            for each in fields_of(type(entry)).values():
                yield _figure(place, f"{field.name}[{number - 1}].{each.name}", each, entry)
        return
    asked = field.xml or kind.numeric or field.name in _ALSO
    if asked and value not in (None, "") and (value or not isinstance(kind, YesNo)):
        yield _figure(section, field.name, field, header)


def _figure(section: str, name: str, field: Field, record: Record) -> Figure:
    kind, value = field.kind, getattr(record, field.name)
    typed = isinstance(kind, Number) or field.name in ("ird_number", "description")
    worked_out = field.derived or (field.name in TOTALS and field.name != "instalment")
    return Figure(
        section, name, field.title, kind.show(value), kind.plain(value) if typed else "", worked_out
    )


def as_text(title: str, figures: list[Figure]) -> str:
    """A line for each figure, under its section's heading."""
    width = max(len(each.label) for each in figures)
    lines, section = [title], ""
    for each in figures:
        if each.section != section:
            lines += ["", section := each.section]
        check = "  " + tr("(check that myIR agrees)") if each.worked_out else ""
        lines.append(f"  {each.label:<{width}}  {each.to_copy or each.shown:>14}{check}")
    return "\n".join([*lines, ""])
