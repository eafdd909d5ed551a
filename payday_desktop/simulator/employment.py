"""The Employment service, version 2: who works for whom."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from typing import ClassVar

from payday_desktop.simulator import employment_events as events
from payday_desktop.simulator.employment_rules import check, refusal, tax_codes
from payday_desktop.simulator.ird import NOT_SUPPLIED
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import (
    TYPES,
    Element,
    Refusal,
    find_all,
    flag,
    leaf,
    local_name,
    node,
    text,
)
from payday_desktop.simulator.plugin import Call, Operation, Person, Service, World, nz_date
from payday_desktop.simulator.state import Database

_TABLES = """
CREATE TABLE IF NOT EXISTS jobs (
    id INTEGER PRIMARY KEY, ird TEXT NOT NULL, employee_ird TEXT NOT NULL, job TEXT NOT NULL
) STRICT;
CREATE INDEX IF NOT EXISTS jobs_by_employee ON jobs (ird, employee_ird);
CREATE TABLE IF NOT EXISTS paydays_read (submission_key INTEGER PRIMARY KEY) STRICT;
"""
_NAME_PARTS = ("nameTitle", "nameFirst", "nameSurname", "nameMiddle")
_NOT_KEPT = ("employeeIRD", "employeeNameOnEILine", "taxCodes", "employmentStartDate", "employmentFinishDate")


@dataclass(frozen=True, slots=True)
class Job:
    """One employment relationship. Dates are ISO text, or empty."""

    ird: str
    name: str
    tax_codes: list[str]
    start: str = ""
    finish: str = ""
    details: dict[str, str] = field(default_factory=dict)
    """The rest of the last Create or Update, by path, such as `employeeName/nameFirst`."""
    kiwisaver: list[str] = field(default_factory=list)
    """Each form received, in order: `NE/AE`, `EA`, `EE` or `opt-out`."""
    announced: bool = True
    """False for someone known only from a payday."""
    id: int | None = None

    def overlaps(self, other: "Job") -> bool:
        return self.start <= (other.finish or "9") and other.start <= (self.finish or "9")


def _flattened(element: Element, path: str) -> Iterator[tuple[str, str]]:
    if not len(element):
        yield path, element.text or ""
    for child in element:
        yield from _flattened(child, f"{path}/{local_name(child)}")


def _described(body: Element) -> Job:
    kept = (child for child in body if local_name(child) not in _NOT_KEPT)
    codes = (text(body, "employeeKiwiSaverEligibility"), text(body, "kiwiSaverStatus"))
    form = "opt-out" if flag(body, "optedOut") else "/".join(filter(None, codes))
    return Job(
        text(body, "employeeIRD"),
        text(body, "employeeNameOnEILine"),
        tax_codes(body),
        text(body, "employmentStartDate")[:10],
        text(body, "employmentFinishDate")[:10],
        dict(pair for child in kept for pair in _flattened(child, local_name(child))),
        [form] if form else [],
    )


def _jobs(db: Database, ird: str, employee_ird: str = "") -> list[Job]:
    where, values = (" AND employee_ird = ?", (ird, employee_ird)) if employee_ird else ("", (ird,))
    rows = db.execute(f"SELECT id, job FROM jobs WHERE ird = ?{where} ORDER BY id", values)
    return [Job(**json.loads(row["job"]) | {"id": row["id"]}) for row in rows]


def _listed(job: Job) -> str:
    return node(
        "employee",
        leaf("employeeIRD", job.ird),
        node("employeeName", *(leaf(part, job.details.get(f"employeeName/{part}")) for part in _NAME_PARTS)),
        leaf("employeeNameOnEILine", job.name),
        node("taxCodes", *(leaf("taxCode", code) for code in job.tax_codes)),
        leaf("employeeDateOfBirth", job.details.get("employeeDateOfBirth")),
        leaf("employmentStartDate", job.start or None),
        leaf("employmentFinishDate", job.finish or None),
    )


class EmploymentService(Service):
    path = "/gateway2/gws/employment/v2/"
    namespace = "https://services.ird.govt.nz/GWS/Employment/v2/"
    port_type = "Employment"
    payload_namespace = TYPES + "Employment.v2"
    schema = "employment_v2.xsd"
    operations: ClassVar[Mapping[str, Operation]] = {
        "Create": Operation("CreateRequestMsg", "createRequest", "employmentResponse"),
        "Update": Operation("UpdateRequestMsg", "updateRequest", "employmentResponse"),
        "Terminate": Operation("TerminateRequestMsg", "terminateRequest", "employmentResponse"),
        "RetrieveList": Operation("RetrieveListRequestMsg", "retrieveListRequest", "retrieveListResponse"),
        "Event": Operation("EventRequestMsg", "eventRequest", "eventResponse", wrapper="EmploymentEvent"),
    }
    tables = _TABLES + events.TABLES

    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.most_events = 5000
        self.bureau_clients: set[str] = set()
        """Employers for whom the caller is a payroll bureau, and so may not call RetrieveList."""

    def jobs(self, ird: str) -> list[Job]:
        with self.world.state.transaction() as db:
            self._read_paydays(db, ird)
            return _jobs(db, ird)

    def seed(self, ird: str, job: Job) -> None:
        """Add a record, or with its `id` replace one, as if it had been typed into myIR."""
        with self.world.state.transaction() as db:
            self.keep(db, ird, job)

    def notify(self, ird: str, kind: str, on: date | None = None, **fields: object) -> None:
        """Issue a notice. `fields` are named as the event's elements."""
        with self.world.state.transaction() as db:
            events.issue(db, ird, on or nz_date(self.world.now()), kind, fields)

    def people(self, call: Call) -> Iterator[Person]:
        for job in _jobs(call.db, call.ird):
            start, finish = (date.fromisoformat(each) if each else None for each in (job.start, job.finish))
            if job.announced:
                yield from (Person(job.ird, job.name, code, start, finish) for code in job.tax_codes)

    def answer(self, call: Call) -> str:
        if text(call.payload, "header/accountType") not in ("EMP", "PSO"):
            raise Refusal(7)
        self._read_paydays(call.db, call.ird)
        if call.operation == "Event":
            return events.answer(call, self.most_events)
        if call.operation == "RetrieveList":
            return self._list(call)
        act = {"Create": self._create, "Update": self._update, "Terminate": self._terminate}
        act[call.operation](call, call.payload[-1])
        return ""

    def keep(self, db: Database, ird: str, job: Job) -> None:
        sql = "INSERT OR REPLACE INTO jobs VALUES (?, ?, ?, ?)"
        db.execute(sql, (job.id, ird, job.ird, json.dumps(asdict(job))))
        if job.id is None and ird == events.SAMPLE_EMPLOYER:
            (others,) = db.execute(
                "SELECT count(*) - 1 FROM (SELECT 1 FROM jobs WHERE ird = ? LIMIT 9)", (ird,)
            ).fetchone()
            today = nz_date(self.world.now())
            if notice := events.sample(others, job.tax_codes[0], today):
                kind, fields = notice
                events.issue(
                    db, ird, today, kind, {"employeeIRD": job.ird, "employeeName": job.name, **fields}
                )

    def _read_paydays(self, db: Database, ird: str) -> None:
        """Paying someone links them to the employer too."""
        sql = "SELECT * FROM returns WHERE ird = ? AND form = 'EI2' AND submission_key NOT IN paydays_read"
        for row in db.execute(sql, (ird,)).fetchall():
            db.execute("INSERT INTO paydays_read VALUES (?)", (row["submission_key"],))
            known = {key for job in _jobs(db, ird) for key in (job.ird, job.name)} - {NOT_SUPPLIED}
            for line in HeldReturn.from_row(row, "employee").lines:
                number, name = line["irdNumber"], line["employeeName"]
                if (name if number == NOT_SUPPLIED else number) not in known:
                    known |= {number, name}
                    start, finish = (line.get(f"employment{end}Date", "")[:10] for end in ("Start", "Finish"))
                    self.keep(db, ird, Job(number, name, [line["taxCode"]], start, finish, announced=False))

    def _clashes(self, call: Call, job: Job) -> list[Job]:
        others = [
            each for each in _jobs(call.db, call.ird, job.ird) if each.id != job.id and each.overlaps(job)
        ]
        if job.ird == NOT_SUPPLIED:
            return [each for each in others if each.name == job.name and not each.announced]
        if len(others) > 1:
            raise refusal(124)
        return others

    def _create(self, call: Call, body: Element) -> None:
        check(body, call.today, creating=True)
        job = _described(body)
        for other in self._clashes(call, job):
            if other.announced:
                raise refusal(106)
            job = replace(job, id=other.id)
        self.keep(call.db, call.ird, job)

    def _identified(self, call: Call) -> Job:
        given = find_all(call.payload, "employeeIdentifier")[0]
        born, start = text(given, "employeeDateOfBirth"), text(given, "employmentStartDate")[:10]
        matches = [
            job
            for job in _jobs(call.db, call.ird, text(given, "employeeIRD"))
            if job.name.casefold() == text(given, "employeeNameOnEILine").casefold()
            and born in ("", job.details.get("employeeDateOfBirth"))
            and start in ("", job.start)
        ]
        if not matches:
            raise refusal(101)
        return max(matches, key=lambda job: job.start)

    def _update(self, call: Call, body: Element) -> None:
        check(body, call.today, creating=False)
        held = self._identified(call)
        if not flag(body, "validRelationship"):
            call.db.execute("DELETE FROM jobs WHERE id = ?", (held.id,))
            return
        job = _described(body)
        job = replace(job, id=held.id, kiwisaver=held.kiwisaver + job.kiwisaver)
        if job.ird != NOT_SUPPLIED and self._clashes(call, job):
            raise refusal(124 if job.ird == held.ird else 106)
        self.keep(call.db, call.ird, job)

    def _terminate(self, call: Call, body: Element) -> None:
        held, finish = self._identified(call), text(body, "employmentFinishDate")[:10]
        if finish < held.start:
            raise refusal(107)
        self.keep(call.db, call.ird, replace(held, finish=finish))

    def _list(self, call: Call) -> str:
        if call.ird in self.bureau_clients:
            raise Refusal(4)
        jobs = _jobs(call.db, call.ird, text(call.payload, "retrieveListBody/employeeIRD"))
        if not jobs:
            raise refusal(104)
        return node("responseBody", node("listResponse", *map(_listed, jobs)))
