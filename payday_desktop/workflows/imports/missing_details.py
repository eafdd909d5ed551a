"""Supplying what a spreadsheet of pay leaves out, and saying each time where it came from."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import date, timedelta
from itertools import islice
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.pay.cycles import CYCLE_DAYS, RECENT, moved_on
from payday_desktop.domain.pay.payday import FREQUENCY, PayLine
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.dates import month_end
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files.found import FoundPayday
from payday_desktop.files.headings import ITEM_COLUMN
from payday_desktop.files.pay_headings import DEDUCTIONS, TAXES
from payday_desktop.files.sheets import shortened
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import corrected_files
from payday_desktop.workflows.pay import pay_calculation, rates

_WORKED_OUT = frozenset(DEDUCTIONS) - {"donation", "levy_to_add"}
_BY_LENGTH = {7: "WK", 14: "FT", 28: "4W"}
_LINES_JUDGED = 1000
_DAY = timedelta(1)


def fill_in(
    desk: Desk | None,
    employer: Employer | None,
    found: FoundPayday,
    columns: Collection[str],
    progress: Progress,
) -> tuple[FoundPayday, list[str]]:
    """The completed payday, and remarks. `columns` are the fields that the sheet has."""
    books = pay_calculation.StoredRecords(desk.store, employer.id) if desk and employer else EmployerRecords()
    header = found.contents.header
    pay_date = header.pay_date or (desk.clock.today() if desk else date.max)
    is_calculated = _WORKED_OUT.isdisjoint(columns)
    has_items = "item" in columns or ITEM_COLUMN in columns
    calculator = Calculator(rates.book(desk), books) if has_items and not is_calculated else None
    recorded: Counter[str] = Counter()
    lines, periods, frequencies, levies = [], 0, 0, 0
    for line in progress.over(found.contents.lines, tr("Reading the lines"), len(found.contents.lines)):
        if not (line.name and line.ird_number and line.tax_code and line.frequency):
            known = _from_records(line, books, pay_date)
            recorded.update(known.keys())
            line = line.changed(**known) if known else line
        if not (line.period_start and line.period_end) and (period := _rest_of_period(line)):
            line, periods = line.changed(**period), periods + 1
        if not line.frequency and (frequency := _frequency_of_period(line)):
            line, frequencies = line.changed(frequency=frequency), frequencies + 1
        if calculator and line.items and any(item.amount is None for item in line.items):
            line = calculator.repriced(line, pay_date)
        # IR's rule, so no guess: these earnings never carry the levy.
        exempt = line.share_benefit + (
            line.gross if line.tax_code == "WT" else line.redundancy + line.retirement_pay
        )
        if exempt > 0 and "not_liable_for_levy" not in columns:
            line, levies = line.changed(not_liable_for_levy=exempt), levies + 1
        lines.append(line)

    payday, notes = Contents(header, lines), list(found.notes)
    if periods:
        message = trn(
            "{n} line gave one end of its pay period. The other was counted from the frequency: check it.",
            "{n} lines gave one end of their pay period. The other was counted from the frequency: check it.",
            periods,
        )
        notes.append(warning("", message))
    if is_calculated:
        if desk and employer and header.pay_date:
            progress.step(tr("Working out the deductions"))
            payday = pay_calculation.work_out(desk, employer, payday, combine=False)
            if (earlier := corrected_files.earlier(desk, employer, payday)) and earlier.same_pay:
                payday = pay_calculation.in_place_of(desk, earlier.stored, payday)
            notes += shortened([*_unpriced(payday.lines), *_at_odds(lines, books, pay_date)])
            message = tr(
                "The file has no deductions, so they were worked out. Check them against what was paid."
            )
        else:
            message = tr("The file has no deductions. They are worked out when it is imported with a payday.")
        notes.append(warning("", message))
    elif {*TAXES}.isdisjoint(columns):
        message = tr("The file has some deductions but no PAYE, so none is worked out. Check its columns.")
        notes.append(query("", message))
    remarks = [
        trn(
            "{field} is taken from the employee's records on {n} line.",
            "{field} is taken from the employees' records on {n} lines.",
            count,
            field=fields_of(PayLine)[name].title,
        )
        for name, count in recorded.items()
    ]
    if frequencies:
        remarks.append(
            trn(
                "Frequency is taken from the length of the pay period on {n} line.",
                "Frequency is taken from the length of the pay period on {n} lines.",
                frequencies,
            )
        )
    if levies:
        remarks.append(
            tr("Contractors' pay, shares, redundancy and retirement pay are marked as free of the ACC levy.")
        )
    return replace(found, contents=payday, notes=tuple(notes)), remarks


def _unpriced(lines: Iterable[PayLine]) -> Iterator[Finding]:
    message = tr("They have hours but no hourly rate, so no pay. Type their rate or their gross.")
    for line in lines:
        if line.hours and not (line.gross or line.items or line.unreadable):
            yield query("gross", message, row=line.source_row)


def _at_odds(lines: Iterable[PayLine], books: EmployerRecords, pay_date: date) -> Iterator[Finding]:
    """The tax depends on the frequency, and a heading such as "Week ending" may end a fortnight."""
    for line in islice(lines, _LINES_JUDGED):
        usual = books.settings(line, pay_date).frequency
        if usual and line.frequency and usual != line.frequency:
            message = tr(
                "This pay is taxed as “{used}”, but their settings say “{usual}”. Check which is right.",
                used=FREQUENCY.show(line.frequency),
                usual=FREQUENCY.show(usual),
            )
            yield query("frequency", message, row=line.source_row)


def _lacks(line: PayLine, name: str) -> bool:
    return not getattr(line, name) and name not in line.unread


def _from_records(line: PayLine, books: EmployerRecords, pay_date: date) -> dict[str, Any]:
    if (employee := books.employee(books.uid_of(line))) is None:
        return {}
    codes = employee.tax_codes_on(pay_date)
    # With two tax codes, only the clerk knows which this pay is under.
    known = {
        "name": employee.name,
        "ird_number": employee.ird_number,
        "tax_code": codes[0] if len(codes) == 1 else "",
    }
    if _lacks(line, "frequency"):
        person = person_key(line.ird_number or employee.ird_number, line.name)
        earlier = (pay.frequency for _, pay in books.pays_of(person, pay_date - RECENT, pay_date))
        known["frequency"] = books.settings(line, pay_date).frequency or next(earlier, "")
    return {name: value for name, value in known.items() if value and _lacks(line, name)}


def _frequency_of_period(line: PayLine) -> str:
    start, end = line.period_start, line.period_end
    if not (start and end and _lacks(line, "frequency")):
        return ""
    return "MT" if start.day == 1 and end == month_end(start) else _BY_LENGTH.get((end - start).days + 1, "")


def _rest_of_period(line: PayLine) -> dict[str, Any]:
    if line.frequency not in CYCLE_DAYS:
        return {}
    if line.period_end and _lacks(line, "period_start"):
        return {"period_start": moved_on(line.period_end, line.frequency, -1) + _DAY}
    if line.period_start and _lacks(line, "period_end"):
        return {"period_end": moved_on(line.period_start - _DAY, line.frequency)}
    return {}
