"""The notices the practice gateway sends an employer."""

import json
from collections.abc import Mapping
from datetime import date, timedelta

from payday_desktop.simulator.employment_rules import refusal
from payday_desktop.simulator.messages import day, leaf, node, text
from payday_desktop.simulator.plugin import Call
from payday_desktop.simulator.state import Database

TABLES = """
CREATE TABLE IF NOT EXISTS events (
    id INTEGER PRIMARY KEY, ird TEXT NOT NULL, day TEXT NOT NULL, type TEXT NOT NULL, fields TEXT NOT NULL
) STRICT;
CREATE INDEX IF NOT EXISTS events_by_day ON events (ird, day)
"""
SAMPLE_EMPLOYER = "049091850"
_TYPES = """CSDEDS CSDEDC CSDEDE STRTKSDED STRTALLKS STOPALLKS KSECRCHG KSDEDINC KSCTRINC KSECNOTR KSECNOTC
    TAXCODECHG INCTAXCHG STRTNNR RDESTART SDRSTART RDREND RDRCNL STRTSLCED SLCEDAMD STOPSLCED ICIDEN"""
_ELEMENTS = """payDate employeeIRD employeeName startDate stopDate reason currentDeductionRate
    expectedDeductionRate currentAmount expectedAmount currentTaxCode expectedTaxCode frequency"""
_OTHER_CODE = {"M": "ME", "ME": "M", "MSL": "M", "MESL": "ME"}


def issue(db: Database, ird: str, on: date, kind: str, fields: Mapping[str, object]) -> None:
    if unknown := fields.keys() - set(_ELEMENTS.split()):
        raise ValueError(f"an event has no {', '.join(sorted(unknown))}")
    sql = "INSERT INTO events (ird, day, type, fields) VALUES (?, ?, ?, ?)"
    db.execute(sql, (ird, on.isoformat(), kind, json.dumps(fields, default=str)))


def sample(number: int, tax_code: str, today: date) -> tuple[str, dict[str, object]] | None:
    """A notice to practise on, for each of the sample employer's first few people."""
    soon = today + timedelta(days=7)
    if number == 0 and tax_code in _OTHER_CODE:
        codes = {"currentTaxCode": tax_code, "expectedTaxCode": _OTHER_CODE[tax_code]}
        return "TAXCODECHG", {"payDate": soon, **codes}
    if number == 1:
        return "CSDEDS", {"payDate": soon, "expectedAmount": "45.50", "frequency": "WK"}
    if number == 2:
        return "KSECRCHG", {"startDate": soon, "expectedDeductionRate": "0.06"}
    return None


def answer(call: Call, most: int) -> str:
    payload = call.payload
    first, kind = day(payload, "eventBody/eventFrom"), text(payload, "eventBody/eventType")
    last = day(payload, "eventBody/eventTo") if text(payload, "eventBody/eventTo") else date.max
    if kind and kind not in _TYPES.split():
        raise refusal(143)
    if last < first:
        raise refusal(144)
    if first > call.today:
        raise refusal(145)
    rows = call.db.execute(
        """SELECT * FROM events WHERE ird = ? AND day BETWEEN ? AND ? AND ? IN ('', type)
           AND ? IN ('', fields ->> 'employeeIRD') ORDER BY id LIMIT ?""",
        (call.ird, str(first), str(last), kind, text(payload, "eventBody/employeeIRD"), most + 1),
    ).fetchall()
    if len(rows) > most:
        raise refusal(142)
    events = []
    for row in rows:
        fields = json.loads(row["fields"])
        details = (leaf(name, fields.get(name)) for name in _ELEMENTS.split())
        created = leaf("created", f"{row['day']}T00:00:00")
        events.append(node("event", leaf("eventID", row["id"]), leaf("type", row["type"]), *details, created))
    return node("events", *events)
