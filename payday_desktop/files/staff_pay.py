"""The columns of a staff list that hold usual pay and deduction settings."""

from dataclasses import replace
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.payroll.settings import MOST_AN_HOUR, PERCENT, PaySettings
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR
from payday_desktop.domain.values.field_kinds import HOURS, Percent
from payday_desktop.domain.values.money import parse_fixed
from payday_desktop.domain.values.records import Field, fields_of
from payday_desktop.i18n import mark, tr

_WEEKS = 52


class _ListedPercent(Percent):
    def parse(self, text: str) -> int:
        # A workbook keeps a cell that shows 3.5% as 0.035.
        return (
            parse_fixed(text, 4) if text.startswith(("0.", ".")) and "%" not in text else super().parse(text)
        )


# Out of the Pay tab, "Employee rate" and "Paid" could mean anything.
_HEADINGS = {
    "frequency": (mark("Pay frequency"), "Pay cycle", "Paid", "Pay period"),
    "salary": (mark("Salary a year"), "Annual salary", "Yearly salary", "Salary pa", "Salary per annum"),
    "hourly_rate": (
        mark("Hourly rate"),
        "Rate per hour",
        "Pay rate per hour",
        "Hourly pay",
        "Hourly wage",
        "Pay rate",
    ),
    "hours": (mark("Hours each pay"), "Usual hours", "Standard hours", "Normal hours", "Hours per pay"),
    "kiwisaver_employee_percent": (mark("KiwiSaver employee rate"), "KS employee rate", "KS employee %"),
    "kiwisaver_employer_percent": (mark("KiwiSaver employer rate"), "KS employer rate", "KS employer %"),
    "esct_percent": (mark("ESCT rate"), "ESCT"),
    "child_support": (mark("Child support each pay"),),
    "donation": (mark("Payroll giving each pay"), "Payroll giving"),
    "slbor": (mark("Voluntary extra loan each pay"),),
    "tax_percent": (mark("Contractor or tailored tax rate"), "Tax rate", "WT rate", "Withholding tax rate"),
    "student_loan_percent": (mark("Special student loan rate"),),
}


def _column(name: str) -> Field:
    field = fields_of(PaySettings)[name]
    kind = _ListedPercent(optional=True) if field.kind is PERCENT else field.kind
    return replace(field, label=_HEADINGS[name][0], kind=kind)


SETTINGS = tuple(map(_column, _HEADINGS))
COLUMNS = (*SETTINGS, Field("weekly_hours", mark("Hours a week"), HOURS))
SYNONYMS = {name: headings[1:] for name, headings in _HEADINGS.items()} | {
    "weekly_hours": ("Hours per week",)
}
_TITLED = {field.name: field for field in COLUMNS}


def take(values: dict[str, Any]) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    """Take the settings out of one row's values. Also gives each that cannot be used, by title, with why."""
    settings = {name: values.pop(name) for name in _TITLED if name in values}
    refused = [(name, why) for name, _, why in values.get("unreadable", ()) if name in _TITLED]
    if settings.get("hourly_rate", 0) > MOST_AN_HOUR:
        del settings["hourly_rate"]
        refused.append(("hourly_rate", tr("This is too much for an hour. Put a salary in its own column.")))
    if (weekly := settings.pop("weekly_hours", None)) and "hours" not in settings:
        try:
            settings["hours"] = _each_pay(weekly, settings.get("frequency", ""))
        except Unreadable as why:
            refused.append(("weekly_hours", str(why)))
    return settings, [(_TITLED[name].title, why) for name, why in refused]


def _each_pay(weekly_hours: int, frequency: str) -> int:
    if frequency not in PAYS_A_YEAR:
        raise Unreadable(tr("It needs a pay frequency of a week, a fortnight, four weeks or a month."))
    return round(weekly_hours * _WEEKS / PAYS_A_YEAR[frequency])
