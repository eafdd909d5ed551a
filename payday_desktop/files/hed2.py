"""IR's employee details file: a HED2 header, then each DED with a TED for each of its tax codes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.employee import JOINS_LATER, Employee
from payday_desktop.domain.staff.told_to_ir import without_opt_out
from payday_desktop.domain.values.contact import NEW_ZEALAND, phone_parts
from payday_desktop.domain.values.field_kinds import Number
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import hed2_spelling, myir
from payday_desktop.files.cells import RowReader, bare
from payday_desktop.files.employee_parts import BANK_PARTS, PARTS, EmployeeFile, Incoming, assemble
from payday_desktop.files.myir_writer import PACKAGE, Upload, Writer, as_written, check_email
from payday_desktop.files.sheets import lost_letters
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

_WIDTH = 41
_EMPLOYER, _PACKAGE, _COUNT = 2, 3, 4
_FIELDS = {
    field.name: field
    for field in (*fields_of(Employee).values(), replace(fields_of(Employee)["kiwisaver"], column=12), *PARTS)
    if field.column
}
_LONGEST = {"first_name": 50, "middle_name": 50, "last_name": 50, "building": 50, "account_holder": 31}
_MOST_EMAIL = 255


def is_hed2(table: SourceTable) -> bool:
    return myir.first_record(table, "HED2", "DED") is not None


def _records(header: Row, rows: Sequence[Row]) -> Iterator[tuple[Row, list[str]]]:
    """Each DED with the codes of its TEDs."""
    person: Row | None = None
    codes: list[str] = []
    for row in rows:
        code = myir.record_code(row)
        if code == "TED" and person:
            codes.extend(filter(None, map(bare, row.cells[1:])))
        elif code == "DED":
            if person:
                yield person, codes
            # Excel makes every row as wide as the widest, and drops the empty columns after that.
            if not _COUNT < len(row.cells) == len(header.cells) < _WIDTH:
                myir.check_width(row, _WIDTH)
            person, codes = row, []
        else:
            raise Problem(
                tr(
                    "Row {row} starts with “{text}”. Expected DED, or TED after a DED.",
                    row=row.number,
                    text=row.cell(1)[:20],
                )
            )
    if person:
        yield person, codes


def read(table: SourceTable, progress: Progress = QUIET) -> EmployeeFile:
    start = myir.first_record(table, "HED2")
    if start is None:
        raise Problem(tr("It has no HED2 header, which names the employer. Export it again."))
    header, rows = table.rows[start], table.rows[start + 1 :]
    account = myir.account_in(header, _EMPLOYER)
    values_of = RowReader((name, field.column - 1, field.kind.parse) for name, field in _FIELDS.items())
    people, notes = [], []
    for row, codes in progress.over(_records(header, rows), tr("Reading the lines"), len(rows) // 2):
        people.append(Incoming(row.number, assemble(values_of(row.cells) | {"tax_codes": codes})))
        if not codes:
            message = tr("No TED line follows this record, so it gives no tax code.")
            notes.append(warning("tax_codes", message, row=row.number))
    notes.extend(lost_letters((each.row, each.employee.name) for each in people))
    notes.extend(myir.check_total(header, _COUNT, tr("Employees"), Number(0), len(people)))
    return EmployeeFile(table.title, tuple(people), tuple(notes), table.remarks, account)


@dataclass(frozen=True, slots=True)
class Entry:
    """One DED. Each KiwiSaver form goes to IR once, so it is written only when asked for."""

    employee: Employee
    starting: bool = False
    enrolling: bool = False
    opting_out: bool = False


def check(entry: Entry) -> Iterator[Finding]:
    """What the file asks for beyond the gateway's rules."""
    employee = entry.employee
    for name in ("first_name", "last_name", "start_date", "tax_codes"):
        if not getattr(employee, name):
            yield error(name, tr("myIR needs this. Fill it in."))
    for name, most in _LONGEST.items():
        if len(as_written(getattr(employee, name))) > most and (name != "account_holder" or entry.opting_out):
            yield error(name, tr("myIR takes at most {most} characters. Shorten it.", most=most))
    if not (employee.address or employee.email or employee.mobile or employee.day_phone):
        yield error("street", tr("myIR needs an address when there is no email or phone."))
    if hed2_spelling.state(employee) is None:
        yield error("state", tr("myIR takes only a state's code, like NSW. Enter that, or clear this."))
    if employee.finish_date and employee.finish_date == employee.start_date:
        yield error(
            "finish_date", tr("myIR's file needs this to be after the start date. End a one-day job in myIR.")
        )
    if "NSW" in employee.tax_codes and len(employee.tax_codes) > 1:
        yield error("tax_codes", tr("myIR takes NSW only by itself. Keep one code."))
    for name in ("mobile", "day_phone"):
        if (phone := getattr(employee, name)) and not phone_parts(phone).country:
            yield error(name, tr("myIR needs a number that belongs to a country. Correct this or clear it."))
    if entry.opting_out:
        yield from _check_opt_out(entry)
    try:
        check_email(employee.email, _MOST_EMAIL)
    except Problem as problem:
        yield error("email", str(problem))


def _check_opt_out(entry: Entry) -> Iterator[Finding]:
    employee = entry.employee
    needed = ["bank_account", "account_holder"]
    if employee.opted_out_late:
        needed.append("late_reason")
    for name in needed:
        if not getattr(employee, name):
            yield error(name, tr("myIR needs this. Fill it in."))
    if (entry.starting or entry.enrolling) and employee.kiwisaver not in ("", "AE", "EA"):
        message = tr(
            "myIR takes no opt-out together with “{choice}”. Correct one of them.",
            choice=employee.shown("kiwisaver"),
        )
        yield error("opted_out", message)


def _parts(entry: Entry) -> dict[str, object]:
    employee = entry.employee
    parts: dict[str, object] = {
        "title": hed2_spelling.title(employee),
        "state": hed2_spelling.state(employee),
        **hed2_spelling.unit_and_street(employee),
    }
    parts["country"] = (employee.country or NEW_ZEALAND) if employee.address else ""
    if entry.enrolling and employee.kiwisaver in JOINS_LATER:
        parts["eligibility"] = employee.kiwisaver
    elif (entry.starting or entry.enrolling) and employee.starter_status:
        parts |= {"eligibility": "NE", "kiwisaver": employee.kiwisaver}
    for name in ("mobile", "day_phone"):
        if phone := getattr(employee, name):
            each = phone_parts(phone)
            parts |= {
                f"{name}_country": each.country,
                name: each.national,
                f"{name}_extension": each.extension,
            }
    if entry.opting_out:
        bank, branch, base, suffix = employee.bank_account.split("-")
        parts |= zip(BANK_PARTS, (bank, branch, base, suffix.zfill(4)), strict=True)
    else:
        parts["opted_out"] = ""
    if employee.late_reason != "OTHR":
        parts["other_late_reason"] = ""
    return parts


def write(employer: Employer, entries: Sequence[Entry], spellings: Mapping[str, str] | None = None) -> Upload:
    file = Writer(spellings)
    header = {_EMPLOYER: employer.ird, _PACKAGE: PACKAGE, _COUNT: len(entries)}
    file.add("HED2", _COUNT, others=header)
    for entry in entries:
        employee = entry.employee if entry.opting_out else without_opt_out(entry.employee)
        file.add(
            "DED", _WIDTH, employee, {_FIELDS[name].column: value for name, value in _parts(entry).items()}
        )
        for code in employee.tax_codes:
            file.add("TED", 2, others={2: code})
    return file.upload()
