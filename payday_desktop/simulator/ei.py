"""Paydays (employment information): IR's rules for version 2, and reading what was filed in version 1."""

from calendar import monthrange
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from functools import cache
from itertools import count, islice

from payday_desktop.simulator.forms import Filing, ReturnForm, key_in
from payday_desktop.simulator.ird import NOT_SUPPLIED, is_valid_ird
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import (
    MOST_STATUSES,
    TYPES,
    Element,
    Refusal,
    Status,
    day,
    find_all,
    leaf,
    local_name,
    node,
    parse,
    text,
)
from payday_desktop.simulator.plugin import Call, Person, nz_date
from payday_desktop.simulator.state import Database

_EI = f"{{{TYPES}ReturnEI.v2}}"
_TAX_CODES = frozenset(
    {"M", "ME", "MSL", "MESL", "CAE", "EDW", "NSW", "ND", "STC", "WT"}
    | {secondary + loan for secondary in ("SB", "S", "SH", "ST", "SA") for loan in ("", "SL")}
)
_VERSION_1_TAX_CODES = ("ESS", "SLCIR", "SLBOR")
_FREQUENCIES = ("WK", "FT", "4W", "MT", "HM", "DA", "AH")
_CHILD_SUPPORT_CODES = ("C", "A", "P", "S", "D", "O")
_ADJUSTED = {
    "priorPeriodGrossAdjustment": "grossEarnings",
    "priorPeriodPAYEAdjustment": "payeSchedularTaxDeductions",
}
_CHECKED = (
    *("referenceId", "irdNumber", "taxCode", "payPeriodStartDate", "payPeriodEndDate"),
    *("employeePayFrequency", "childSupportCode", *_ADJUSTED, *_ADJUSTED.values()),
)
_RETURNS_IN_PREPOP = 24


def _months_after(start: date, months: int) -> date:
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))


@cache
def _due(payday: date) -> date:
    """Two working days on. For tax, no day from 25 December to 15 January is a working day."""
    import holidays

    closed = holidays.country_holidays("NZ")
    days = (payday + timedelta(days) for days in count(1))
    working = (
        each for each in days if closed.is_working_day(each) and (1, 15) < (each.month, each.day) < (12, 25)
    )
    return next(islice(working, 1, None))


def _section(fields: Element) -> Element:
    return find_all(fields, "employeeFields")[0]


def _lines(fields: Element, *wanted: str) -> list[dict[str, str]]:
    """The wanted values of each line. One filtered walk, since a return may have 100,000 lines."""
    names = {_EI + name: name for name in wanted}
    lines: list[dict[str, str]] = []
    for each in fields.iter(_EI + "employee", *names):
        if name := names.get(each.tag):
            lines[-1][name] = each.text or ""
        else:
            lines.append({})
    return lines


def _line_faults(line: Mapping[str, str]) -> Iterator[tuple[int, str]]:
    if line["irdNumber"] != NOT_SUPPLIED and not is_valid_ird(line["irdNumber"]):
        yield 134, "The employee's IRD number is not valid"
    if line["payPeriodEndDate"].strip()[:10] < line["payPeriodStartDate"].strip()[:10]:
        yield 163, "The pay period ends before it starts"
    if line["taxCode"] in _VERSION_1_TAX_CODES:
        yield 170, "The tax code belongs to version 1"
    elif line["taxCode"] not in _TAX_CODES:
        yield 171, "The tax code is not valid"
    if line["employeePayFrequency"] not in _FREQUENCIES:
        yield 174, "The pay frequency is not valid"
    if "childSupportCode" in line and line["childSupportCode"] not in _CHILD_SUPPORT_CODES:
        yield 101, "The child support code is not valid"
    for adjustment, adjusted in _ADJUSTED.items():
        if adjustment in line and -Decimal(line[adjustment]) > Decimal(line.get(adjusted, 0)):
            yield 200, "A prior period adjustment takes away more than the line holds"


def _faults(lines: Element) -> Iterator[Status]:
    seen: set[str] = set()
    for number, line in enumerate(_lines(lines, *_CHECKED), 1):
        faults = list(_line_faults(line))
        reference = line.get("referenceId", "").strip()
        if not reference:
            faults.append((137, "The line has no referenceId"))
        elif reference.casefold() in seen:
            faults.append((131, "The referenceId is repeated"))
        seen.add(reference.casefold())
        for code, message in faults:
            yield Status(code, message, f"[LineItemSequence: {number}, LineItemReferenceID: {reference}]")


def _numbered(fields: Element) -> Element:
    for number, line in enumerate(_section(fields), 1):
        if line[0].tag != _EI + "lineNumber":
            line.insert(0, line.makeelement(_EI + "lineNumber"))
        line[0].text = str(number)
    return fields


def _reference(line: Element) -> str:
    return line.findtext(_EI + "referenceId", "").strip().casefold()


def _total_again(fields: Element) -> None:
    """After some lines have changed. A total is named for its column, give or take capitals."""
    columns: dict[str, list[str]] = {}
    for line in _section(fields):
        for each in line:
            columns.setdefault(each.tag, []).append(each.text or "")
    by_total = {tag.replace(_EI, "total").lower(): values for tag, values in columns.items()}
    for total in list(_section(fields).itersiblings()):
        if local_name(total) == "totalAmountPayable":
            # IR does not publish how it works this one out.
            fields.remove(total)
        else:
            total.text = f"{sum(map(Decimal, by_total.get(local_name(total).lower(), ())), Decimal()):.2f}"


def _people_on(held: HeldReturn) -> Iterator[Person]:
    dates = ("employmentStartDate", "employmentFinishDate")
    for line in _lines(held.fields(), "irdNumber", "employeeName", "taxCode", *dates):
        start, finish = (
            date.fromisoformat(line[name].strip()[:10]) if name in line else None for name in dates
        )
        yield Person(line["irdNumber"], line["employeeName"], line["taxCode"], start, finish)


class _Payday(ReturnForm):
    """What the two versions share."""

    account_types = ("EMP", "PSO")
    line_name = "employee"

    def day_of(self, period_end: date, fields: Element) -> date:
        payday = day(fields, "payDayDate")
        if period_end.day != monthrange(period_end.year, period_end.month)[1]:
            raise Refusal(104, "A period ends on the last day of a month")
        if payday.replace(day=1) != period_end.replace(day=1):
            raise Refusal(161, "The payday is outside the period")
        return payday

    def lookup_tag(self, operation: str) -> str:
        return f"{{{TYPES}{self.namespace}}}retrieveEIRequest"

    def asked_for(self, call: Call) -> list[HeldReturn]:
        payday = self.day_of(day(call.payload, "periodEndDate"), call.payload)
        # Only the key in the form's own namespace counts, not its namesake in ReturnCommon.
        key = call.payload.findtext(f"{{{TYPES}{self.namespace}}}submissionKey", "")
        return self.matching(call, payday, key.strip().lstrip("+0"))

    def matching(self, call: Call, on: date, submission_key: str) -> list[HeldReturn]:
        filed_as = call.db.execute(
            """SELECT DISTINCT form FROM returns WHERE ird = :ird AND form IN ('EI', 'EI2') AND day = :day
               AND (:key = '' OR submission_key = :key)""",
            {"ird": call.ird, "day": on.isoformat(), "key": submission_key},
        ).fetchall()
        if filed_as and all(row["form"] != self.major_form for row in filed_as):
            raise Refusal(169, "The return was filed in the other version")
        return super().matching(call, on, submission_key)

    def due(self, held: HeldReturn) -> date:
        return _due(held.day)


class PaydayForm(_Payday):
    namespace = "ReturnEI.v2"
    schema = "ei_v2.xsd"
    major_form = "EI2"
    repeat_code = 160
    busy_code = 144

    def check(self, filing: Filing) -> None:
        lines, intermediary = _section(filing.fields), text(filing.fields, "piIrdNumber")
        if filing.minor_form not in ("", self.major_form):
            raise Refusal(140, "The minor form type is not valid")
        if filing.day > _months_after(filing.call.today, 2):
            raise Refusal(164, "The payday is more than two months ahead")
        if intermediary and not is_valid_ird(intermediary):
            raise Refusal(22, description="piIrdNumber")
        if filing.replaces and not filing.is_amendment:
            raise Refusal(132, "Only an amendment can reverse and replace")
        if filing.is_amendment and not key_in(filing.fields):
            raise Refusal(101, "An amendment needs a submission key")
        if not len(lines) and not filing.is_nil:
            raise Refusal(136, "A return with no lines must be marked nil")
        if len(lines) and filing.is_nil:
            raise Refusal(101, "A nil return can have no lines")
        Refusal.raise_any(list(islice(_faults(lines), MOST_STATUSES)))

    def accept(self, filing: Filing) -> Element:
        # Any number of returns may share a payday.
        return _numbered(filing.fields)

    def amend(self, held: HeldReturn, filing: Filing) -> Element:
        if filing.call.today > _months_after(nz_date(held.received_at), 48):
            raise Refusal(180, "The return was filed over four years ago")
        if not filing.replaces:
            section = _section(filing.fields)
            # A line that came without a reference can never be matched, so it stays beside the new ones.
            lines = {_reference(line) or line: line for line in (*_section(held.fields()), *section)}
            if lines and filing.is_nil:
                raise Refusal(101, "Lines are removed only by reversing and replacing")
            del section[:]
            section.extend(lines.values())
            _total_again(filing.fields)
        return _numbered(filing.fields)

    def prepop(self, call: Call) -> str:
        payday = self.day_of(day(call.payload, "periodEndDate"), call.payload)
        people = [
            node(
                "employee",
                leaf("irdNumber", person.ird),
                leaf("employeeName", person.name),
                leaf("taxCode", person.tax_code),
                leaf("employmentStartDate", person.start),
                leaf("employmentFinishDate", person.finish),
            )
            for person in self._people(call)
            if (person.finish or date.max) >= payday.replace(day=1)
        ]
        # The schema has no way to list nobody.
        account = call.ird if "EMP" in call.ird else f"{call.ird}EMP001"
        return "".join((leaf("accountId", account), *people)) if people else ""

    def _people(self, call: Call) -> list[Person]:
        """Each person as last heard of, once for each of their tax codes. Other services outrank returns."""
        recent = sorted(self.held(call.db, call.ird), key=lambda held: held.day)[-_RETURNS_IN_PREPOP:]
        sources = [*map(_people_on, recent), *(service.people(call) for service in self.world.services)]
        known: dict[str, dict[str, Person]] = {}
        for source in sources:
            latest: dict[str, dict[str, Person]] = {}
            for person in source:
                who = person.name.casefold() if person.ird == NOT_SUPPLIED else person.ird
                latest.setdefault(who, {})[person.tax_code] = person
            known |= latest
        return [person for by_code in known.values() for person in by_code.values()]


class OldPaydayForm(_Payday):
    namespace = "ReturnEI.v1"
    schema = "ei_v1.xsd"
    major_form = "EI"
    version = 1
    retired = True

    def check(self, filing: Filing) -> None:
        raise Refusal(8)

    def prepop(self, call: Call) -> str:
        raise Refusal(8)

    def seed(self, ird: str, payday: date, lines: Sequence[Mapping[str, str]]) -> str:
        """Hold a return as if filed on its payday. A line is text by element name, in schema order."""
        with self.world.state.transaction() as db:
            return self.seed_in(db, ird, payday, lines)

    def seed_in(self, db: Database, ird: str, payday: date, lines: Sequence[Mapping[str, str]]) -> str:
        employees = (node("employee", *(leaf(*pair) for pair in line.items())) for line in lines)
        fields = node(
            "formFields",
            leaf("payDayDate", payday),
            node("employeeFields", *employees),
            xmlns=TYPES + self.namespace,
        )
        filed_at = datetime(payday.year, payday.month, payday.day, tzinfo=UTC)
        return self.keep(db, ird, payday, parse(fields.encode()), at=filed_at, is_nil=not lines)
