"""The Employment service: Create, Update, Terminate, RetrieveList and Event."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.pay.payday import TAX_CODE
from payday_desktop.domain.payroll.notice_rates import read_rates
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.matching import has_number
from payday_desktop.domain.staff.notices import NOTICE_TYPES, Notice
from payday_desktop.domain.staff.told_to_ir import EmployeeChange, Knowledge, Ledger, Step
from payday_desktop.domain.values.contact import NEW_ZEALAND, phone_parts
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import fields_of
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.payloads import cells, flag, identify, leaf, namespaces, node, optional, validated
from payday_desktop.gateway.replies import Element, RecordReader, Reply, children, text
from payday_desktop.gateway.services import Service, Software
from payday_desktop.i18n import mark, tr

NO_MATCH = 101
NO_EMPLOYEES = 104
ALREADY_THERE = 106
TOO_MANY_EVENTS = 142

_OPT_OUT_DETAILS = mark("IR wants the opt-out's date signed, and a bank account with its holder or neither.")
EMPLOYMENT = Service(
    "employment.wsdl",
    "/gateway2/gws/employment/v2/",
    {
        100: mark("IR could not use one of the details. Check the employee's record."),
        101: mark("IR has nobody with this IRD number and name. Use Compare with IR to see what it holds."),
        102: mark("IR holds this person twice. Remove the duplicate in myIR, then send this again."),
        103: mark("IR says the IRD number is not valid. Check it with the employee."),
        105: mark("IR has no payroll account for this employer. Register as an employer in myIR."),
        106: mark("IR already has an employee with this IRD number."),
        107: mark("The finish date is before the start date that IR holds."),
        108: mark("IR does not accept one of the tax codes."),
        109: mark("A person has only one main tax code. Keep one."),
        111: _OPT_OUT_DETAILS,
        112: _OPT_OUT_DETAILS,
        113: _OPT_OUT_DETAILS,
        114: mark("IR wants a postal address with an opt-out."),
        118: mark("Nobody can opt out in their first 14 days. Send it again after that."),
        121: mark("IR does not know this IRD number. Check it with the employee."),
        124: mark("The dates overlap another job that IR holds for this person. Check the start date."),
        133: mark("Say what the other reason for the late opt-out is."),
        134: mark("The opt-out is late. Say why."),
        138: mark("IR says this employee has no student loan to repay. Use the tax code without SL."),
        139: mark("IR says this employee has a student loan. Use the tax code with SL."),
        140: mark("The date of birth is in the future."),
        141: mark("Without an IRD number the tax code must be ND, or WT for a contractor."),
        145: mark("IR says the date is in the future. Check this computer's clock."),
    },
)
_WITHOUT_A_STATUS = {"AE": "NE", "OK": "EE"}
"""An Update has no place for a starter's status, so its eligibility alone says how they join."""
_STREET = re.compile(r"(?:(?P<unit>\w{1,15}) ?/ ?)?(?P<number>\d[\w-]{0,7}),? (?P<name>.+)")


def _payload(root: str, software: Software, employer: Employer, *body: str) -> bytes:
    kind = "ACC" if employer.account_id else "ACCIRD"
    header = node("header", identify(software, employer.account_id or employer.ird, kind, "EMP"))
    xml = node(root, header, *body, **namespaces("Employment.v2", cmn="Common.v2"))
    return validated("employment_v2.xsd", xml)


def _address(employee: Employee) -> str:
    """IR would rather have the parts. What does not divide into them, such as a PO box, goes as one line."""
    if not employee.address:
        return ""
    whole = node("employeeAddress", leaf("cmn:freeFormAddress", employee.address))
    street = _STREET.fullmatch(employee.street)
    if not street or employee.building or (street["unit"] and employee.unit):
        return whole
    name = ", ".join(filter(None, (street["name"], employee.suburb)))
    unit = ("Unit", street["unit"]) if street["unit"] else employee.unit_parts
    town = f"{employee.city} {employee.post_code}".strip() if employee.abroad else employee.city
    if max(len(name), len(town)) > 50 or max(map(len, unit)) > 15:
        return whole
    if employee.abroad and not 2 <= len(employee.state) <= 4:
        return whole
    parts = (
        node("cmn:streetAddress", leaf("cmn:streetNumber", street["number"]), leaf("cmn:streetName", name)),
        node("cmn:unit", leaf("cmn:type", unit[0]), leaf("cmn:number", unit[1])) if unit[1] else "",
        leaf("cmn:townCity", town),
        leaf("cmn:stateProvince", employee.state)
        if employee.abroad
        else leaf("cmn:postCode", employee.post_code),
        leaf("cmn:country", employee.country or NEW_ZEALAND),
    )
    return node(
        "employeeAddress", node("cmn:foreignAddress" if employee.abroad else "cmn:nzPostAddress", *parts)
    )


def _phone(name: str, kind: str, phone: str) -> str:
    if not phone:
        return ""
    parts = phone_parts(phone)
    return node(
        name,
        leaf("cmn:phoneType", kind),
        leaf("cmn:country", f"{parts.calling_code:03}"),
        leaf("cmn:areaCode", parts.area),
        leaf("cmn:number", parts.number),
        optional("cmn:extension", parts.extension),
    )


def _who(employee: Employee) -> str:
    name = node(
        "employeeName",
        optional("nameTitle", employee.title),
        # A record withdrawn before we learnt the first name must still give one.
        leaf("nameFirst", employee.first_name or employee.ei_name[:100]),
        optional("nameSurname", employee.last_name),
        optional("nameMiddle", employee.middle_name),
    )
    return cells(employee, "ird_number") + name + cells(employee, "ei_name")


def _tax_codes(employee: Employee) -> str:
    return node("taxCodes", *(leaf("taxCode", code) for code in employee.tax_codes))


def _contact(employee: Employee) -> str:
    return (
        _address(employee)
        + cells(employee, "email")
        + _phone("employeeMobilePhoneNumber", "CELL", employee.mobile)
        + _phone("employeeDayPhoneNumber", "BSN", employee.day_phone)
    )


def _refund_account(employee: Employee) -> str:
    if not employee.bank_account:
        return ""
    widths = {"bank": 2, "branch": 4, "account": 8, "suffix": 4}
    numbers = zip(widths.items(), employee.bank_account.split("-"), strict=True)
    account = "".join(leaf(f"cmn:{name}", digits.zfill(width)) for (name, width), digits in numbers)
    if reference := employee.bank_reference:
        account = node("cmn:nzBankCreditUnion", account, leaf("cmn:referenceNumber", reference.zfill(12)))
    else:
        account = node("cmn:nzBankStandard", account)
    first, _, last = employee.account_holder.rpartition(" ")
    holder = node("accountHolderName", leaf("cmn:nameFirst", first), leaf("cmn:nameSurname", last))
    return node("employeeBankAccountNumber", account) + holder


def _opt_out(employee: Employee) -> str:
    return flag("optedOut", True) + _refund_account(employee) + cells(employee, "opt_out_signed")


def _identifier(told: Employee, ledger: Ledger) -> str:
    """Every part given must match, so a date goes only where we are sure of it or cannot do without it."""
    names = ["ird_number", "ei_name"]
    if not has_number(told) and not ledger.assumed:
        names.append("birth_date")
    if not ledger.assumed and (
        ledger.knowledge == Knowledge.FULL or told.earlier_finish or not has_number(told)
    ):
        names.append("start_date")
    return node("employeeIdentifier", cells(replace(told, ei_name=ledger.known_as or told.ei_name), *names))


def _create_body(employee: Employee) -> str:
    starting = leaf("kiwiSaverStatus", employee.kiwisaver) + leaf("employeeKiwiSaverEligibility", "NE")
    return node(
        "createBody",
        _who(employee),
        _tax_codes(employee),
        cells(employee, "start_date", "birth_date"),
        _contact(employee),
        starting if employee.kiwisaver else "",
        cells(employee, "exempt_income"),
    )


def _update_body(step: Step, employee: Employee) -> str:
    eligibility = _WITHOUT_A_STATUS.get(employee.kiwisaver, employee.kiwisaver)
    # An eligibility enrols them and optedOut opts them out, so each goes in its own request alone.
    return node(
        "updateBody",
        _who(employee),
        cells(employee, "start_date", "birth_date"),
        _tax_codes(employee),
        _contact(employee),
        leaf("employeeKiwiSaverEligibility", eligibility) if step == Step.ENROL else "",
        _opt_out(employee) if step == Step.OPT_OUT else "",
        flag("validRelationship", step != Step.WITHDRAW),
        cells(employee, "late_reason", "other_late_reason") if step == Step.OPT_OUT else "",
    )


def request(
    software: Software, employer: Employer, ledger: Ledger, change: EmployeeChange
) -> tuple[str, bytes]:
    """The operation and payload that make one change."""
    if change.step == Step.START or ledger.told is None:
        return "Create", _payload("createRequest", software, employer, _create_body(change.after))
    identifier = _identifier(ledger.told, ledger)
    if change.step == Step.LEAVE:
        body = node("terminateBody", cells(change.after, "finish_date"))
        return "Terminate", _payload("terminateRequest", software, employer, identifier, body)
    body = _update_body(change.step, change.after)
    return "Update", _payload("updateRequest", software, employer, identifier, body)


def list_request(software: Software, employer: Employer, ird_number: str = "") -> bytes:
    body = node("retrieveListBody", optional("employeeIRD", ird_number))
    return _payload("retrieveListRequest", software, employer, body)


def event_request(
    software: Software, employer: Employer, first: date, last: date | None, kind: str = ""
) -> bytes:
    dates = leaf("eventFrom", str(first)) + optional("eventTo", str(last or ""))
    body = node("eventBody", dates, optional("eventType", kind))
    return _payload("eventRequest", software, employer, body)


def read_list(reply: Reply) -> list[Employee]:
    if reply.codes in ((NO_EMPLOYEES,), (NO_MATCH,)):
        return []
    reader = RecordReader(
        Employee, nameTitle="title", nameFirst="first_name", nameMiddle="middle_name", nameSurname="last_name"
    )
    people = []
    for each in reply.accepted().iter("{*}employee"):
        codes = (TAX_CODE.from_plain((code.text or "").strip()) for code in each.iter("{*}taxCode"))
        names = children(each, "employeeName")
        people.append(reader.read(each, *names, tax_codes=tuple(filter(None, codes))))
    return people


_EVENT_FIELDS = {
    "eventID": "event_id",
    "type": "type",
    "payDate": "pay_date",
    "employeeIRD": "ird_number",
    "employeeName": "name",
    "startDate": "start",
    "stopDate": "stop",
    "reason": "reason",
    "currentDeductionRate": "current_rate",
    "expectedDeductionRate": "rate",
    "currentAmount": "current_amount",
    "expectedAmount": "amount",
    "currentTaxCode": "current_code",
    "expectedTaxCode": "code",
    "frequency": "frequency",
    "created": "issued",
}


def _notice(event: Element) -> Notice:
    texts = {name: raw for xml, name in _EVENT_FIELDS.items() if (raw := text(event, xml))}
    rate_texts: dict[str, str] = {name: texts.pop(name) for name in ("current_rate", "rate") if name in texts}
    values: dict[str, Any] = {}
    unreadable = []
    for name, raw in texts.items():
        try:
            values[name] = fields_of(Notice)[name].kind.from_plain(raw)
        except Unreadable as why:
            unreadable.append((name, raw, str(why)))
    rates = read_rates(values.get("type", ""), values.get("code", ""), rate_texts)
    values |= rates.values
    return Notice(unreadable=(*unreadable, *rates.unreadable), **values)


def read_events(reply: Reply) -> list[Notice]:
    # The XSD wraps them in `events`; the build pack's example does not.
    return [_notice(event) for event in reply.accepted().iter("{*}event")]


@dataclass(frozen=True, slots=True)
class EmploymentService:
    """The two operations that change nothing. A refusal raises `Refused`."""

    connection: Connection
    employer: Employer

    def employees(self, ird_number: str = "") -> list[Employee]:
        payload = list_request(self.connection.software, self.employer, ird_number)
        return read_list(self.connection.ask(EMPLOYMENT, "RetrieveList", payload))

    def notices(self, first: date, today: date, progress: Progress = QUIET) -> Iterator[Notice]:
        """There is no paging: IR refuses a range with too many events, so it is halved until it fits."""
        ranges = [(first, today)]
        while ranges:
            progress.check()
            start, end = ranges.pop()
            payload = event_request(
                self.connection.software, self.employer, start, None if end == today else end
            )
            reply = self.connection.ask(EMPLOYMENT, "Event", payload)
            if TOO_MANY_EVENTS not in reply.codes:
                yield from (replace(each, issued=each.issued or end) for each in read_events(reply))
            elif start < end:
                middle = start + (end - start) // 2
                ranges += [(middle + timedelta(days=1), end), (start, middle)]
            else:
                yield from self._by_type(start)

    def _by_type(self, day: date) -> Iterator[Notice]:
        for kind in NOTICE_TYPES:
            payload = event_request(self.connection.software, self.employer, day, day, kind)
            reply = self.connection.ask(EMPLOYMENT, "Event", payload)
            if TOO_MANY_EVENTS in reply.codes:
                message = tr(
                    "IR has too many notices of {day} to send. Read them in myIR.", day=show_date(day)
                )
                raise Problem(message)
            yield from (replace(each, issued=each.issued or day) for each in read_events(reply))
