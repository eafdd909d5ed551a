"""A payday file uploaded in myIR. Its lines have no references, and nothing notices a repeat."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

from lxml import etree

from payday_desktop.simulator.ei import PaydayForm
from payday_desktop.simulator.ird import is_valid_ird
from payday_desktop.simulator.messages import TYPES, Element, leaf, leaves, node, parse
from payday_desktop.simulator.state import Database

_FIELDS_ON_A_LINE = 27
_LINE_COUNT = 10


def _text(cell: str) -> str:
    return "" if cell == "0" else cell


def _tax_code(cell: str) -> str:
    return cell.replace(" ", "")


def _day(cell: str) -> str:
    return cell and date.fromisoformat(cell).isoformat()


def _hundredths(cell: str) -> str:
    return str(Decimal(int(cell or 0)).scaleb(-2))


def _flag(cell: str) -> str:
    return "true" if cell == "1" else "false"


# In the schema's order: each element, the number of its field in the file, and how it is written.
_LINE = (
    ("irdNumber", 2, str),
    ("employeeName", 3, str),
    ("taxCode", 4, _tax_code),
    ("payPeriodStartDate", 7, _day),
    ("payPeriodEndDate", 8, _day),
    ("employmentStartDate", 5, _day),
    ("employmentFinishDate", 6, _day),
    ("employeePayFrequency", 9, str),
    ("grossEarnings", 11, _hundredths),
    ("earningsNotLiableACC", 13, _hundredths),
    ("lumpSumIndicator", 14, _flag),
    ("payeSchedularTaxDeductions", 15, _hundredths),
    ("childSupportCode", 18, _text),
    ("childSupportDeductions", 17, _hundredths),
    ("studentLoansDeductions", 19, _hundredths),
    ("kiwisaverEmployerContributions", 23, _hundredths),
    ("kiwisaverDeductions", 22, _hundredths),
    ("essEarnings", 27, _hundredths),
    ("slcirDeductions", 20, _hundredths),
    ("slborDeductions", 21, _hundredths),
    ("taxCreditPayrollDonations", 25, _hundredths),
    ("esctDeducted", 24, _hundredths),
    ("familyTaxCredits", 26, _hundredths),
    ("hoursPaid", 10, _hundredths),
    ("priorPeriodGrossAdjustment", 12, _hundredths),
    ("priorPeriodPAYEAdjustment", 16, _hundredths),
)

Line = dict[str, str]


def _line(row: Sequence[str], tag: str) -> Line:
    """Empty for a blank line of an amendment."""
    if row[0] != tag or len(row) < _FIELDS_ON_A_LINE:
        raise ValueError(f"A whole {tag} line was expected")
    if not row[2]:
        return {}
    return {name: value for name, number, write in _LINE if (value := write(row[number - 1]))}


def form_fields(form: PaydayForm, payday: date, lines: Sequence[Line]) -> Element:
    employees = (node("employee", *(leaf(*pair) for pair in line.items())) for line in lines)
    inner = (leaf("payDayDate", payday), node("employeeFields", *employees))
    return parse(node("formFields", *inner, xmlns=TYPES + form.namespace).encode())


def upload(form: PaydayForm, db: Database, content: bytes, now: datetime) -> str:
    rows = [row.split(",") for row in content.decode("ascii").splitlines() if row]
    if not rows or rows[0][0] not in ("HEI2", "EIA2") or len(rows[0]) < 7:
        raise ValueError("The file must start with a HEI2 or EIA2 header")
    header, *rest = rows
    ird, payday = header[1][:9], date.fromisoformat(header[2])
    if not is_valid_ird(ird):
        raise ValueError("The employer's IRD number is not valid")
    if header[0] == "EIA2":
        pairs = [(_line(a, "DTI"), _line(b, "DAI")) for a, b in zip(rest[::2], rest[1::2], strict=True)]
        return _amend(form, db, ird, payday, pairs, now)
    if header[_LINE_COUNT - 1 : _LINE_COUNT] != [str(len(rest))]:
        raise ValueError("The file does not have as many lines as its header says")
    lines = [_line(row, "DEI") for row in rest]
    return form.keep(db, ird, payday, form_fields(form, payday, lines), at=now, is_nil=not lines)


def _identity(line: Line) -> tuple[str | None, ...]:
    return tuple(map(line.get, ("irdNumber", "taxCode", "grossEarnings", "payeSchedularTaxDeductions")))


def _amended(lines: list[Line], pairs: Sequence[tuple[Line, Line]]) -> list[Line] | None:
    """None unless every line that the file gives as filed is among `lines`."""
    for before, after in pairs:
        if before:
            found = next((line for line in lines if _identity(line) == _identity(before)), None)
            if found is None:
                return None
            lines.remove(found)
            if after and "referenceId" in found:
                after = {"referenceId": found["referenceId"], **after}
        if after:
            lines.append(after)
    return lines


def _amend(
    form: PaydayForm, db: Database, ird: str, payday: date, pairs: Sequence[tuple[Line, Line]], now: datetime
) -> str:
    """The file names no key, so it amends the latest return that has its lines."""
    for held in reversed(form.held(db, ird, payday)):
        lines = _amended([leaves(each) for each in held.fields().iter("{*}employee")], pairs)
        if lines is not None:
            db.execute(
                """UPDATE returns SET is_nil = ?, changed_at = ?, xml = ?, amendments = amendments + 1
                   WHERE submission_key = ?""",
                (
                    not lines,
                    now.isoformat(),
                    etree.tostring(form_fields(form, payday, lines)),
                    held.submission_key,
                ),
            )
            return held.submission_key
    raise ValueError("No return for that payday has the lines that the file amends")
