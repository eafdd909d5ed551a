"""Records as the command line prints them. Scripts rely on these JSON keys."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from payday_desktop.cli.common import emit, say, table, wants_json
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.domain.values import money
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import ListOf, Record, fields_of
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns

_FINDINGS_SHOWN = 20


def record_json(record: Record) -> dict[str, Any]:
    """A value that could not be read is null."""
    described: dict[str, Any] = {}
    for name, field in fields_of(type(record)).items():
        value = getattr(record, name)
        if isinstance(field.kind, ListOf):
            described[name] = [record_json(entry) for entry in value]
        else:
            described[name] = value if value is None or isinstance(value, bool) else field.kind.plain(value)
    return described | {name: None for name, _, _ in record.unreadable}


def finding_json(finding: Finding) -> dict[str, Any]:
    return {
        "severity": finding.severity,
        "row": finding.row,
        "field": finding.field or None,
        "message": finding.message,
        "code": finding.code,
        "holds": finding.holds,
    }


def finding_lines(findings: Sequence[Finding]) -> Iterator[str]:
    for finding in sorted(findings, key=lambda each: each.weight)[:_FINDINGS_SHOWN]:
        place = [finding.weight.title]
        if finding.row:
            place.append(tr("row {row}", row=finding.row))
        elif finding.position:
            place.append(tr("line {line}", line=finding.position))
        yield f"  {', '.join(filter(None, [*place, finding.field]))}: {finding.message}"
    if (more := len(findings) - _FINDINGS_SHOWN) > 0:
        yield "  " + trn("and {n} more finding", "and {n} more findings", more)


def stored_json(
    desk: Desk, stored: StoredReturn, findings: Sequence[Finding], message: str = ""
) -> dict[str, Any]:
    latest, standing = stored.latest, stored.standing
    return {
        "id": stored.id,
        "employer": employers.get(desk, stored.employer_id).ird,
        "form": stored.form.key,
        "pay_date" if stored.form is PAYDAY else "period_end": stored.day and stored.day.isoformat(),
        "state": stored.state,
        "ir_status": stored.ir_status,
        "submission_key": stored.submission_key,
        "gateway_id": standing.gateway_id or None,
        "due_date": (due := stored.due_date) and due.isoformat(),
        "line_count": standing.line_count,
        "gross": money.plain(standing.totals.get("gross", 0)),
        "amount": money.plain(stored.headline),
        "refund": stored.is_refund,
        "reversed": stored.reversed,
        "already_filed": stored.filed_earlier,
        "correction": latest.state if stored.filed and latest.state != State.FILED else None,
        "discrepancy": stored.discrepancy,
        "queued": latest.queued,
        "message": message or latest.message or None,
        "findings": [finding_json(finding) for finding in findings],
    }


def discrepancy_json(desk: Desk, found: Discrepancy) -> dict[str, Any]:
    return {
        "number": found.id,
        "kind": found.kind,
        "employer": employers.get(desk, found.employer_id).ird,
        "form": found.form,
        "date": found.day.isoformat(),
        "id": found.return_id,
        "submission_keys": [key for key in (found.earlier_key, found.submission_key) if key],
        "message": found.message,
    }


def discrepancy_text(desk: Desk, found: Discrepancy) -> str:
    remedy = {Kind.DOUBLE: "reverse", Kind.MISSING: "draft --note TEXT"}.get(found.kind, "take")
    return tr(
        "{employer}, {form} {day}: {message} To put it right: payday resolve {number} {remedy}",
        employer=employers.get(desk, found.employer_id).name,
        form=tr(form_named(found.form).label),
        day=show_date(found.day),
        message=found.message,
        number=found.id,
        remedy=remedy,
    )


def report(
    desk: Desk,
    listed: Sequence[StoredReturn],
    messages: Mapping[int, str] | None = None,
    remarks: Sequence[str] = (),
    *,
    ok: bool = True,
    clean: StoredReturn | None = None,
    asked: Mapping[int, Sequence[Finding]] | None = None,
    discrepancies: Sequence[Discrepancy] | None = None,
) -> None:
    """Print returns, the oldest first. Paydays go under `paydays` and other forms under `returns`.

    `clean` is known to have no findings. `asked` are, by id, queries raised by asking IR.
    """
    listed, messages = sorted(listed, key=lambda each: each.id), messages or {}
    findings = {stored.id: [] if stored is clean else returns.findings(desk, stored) for stored in listed}
    for return_id, queries in (asked or {}).items():
        findings[return_id] += [each for each in queries if each not in findings[return_id]]
    remarks = [*remarks, *(discrepancy_text(desk, each) for each in discrepancies or ())]
    data: dict[str, list[Any]] = {"paydays": [], "returns": [], "remarks": remarks}
    if discrepancies is not None:
        data["discrepancies"] = [discrepancy_json(desk, each) for each in discrepancies]
    for stored in listed if wants_json() else ():
        described = stored_json(desk, stored, findings[stored.id], messages.get(stored.id, ""))
        data["paydays" if stored.form is PAYDAY else "returns"].append(described)
    for remark in remarks:
        say(remark)
    emit(data, _text(desk, listed, messages, findings), ok=ok)


def _text(
    desk: Desk,
    listed: Sequence[StoredReturn],
    messages: Mapping[int, str],
    findings: Mapping[int, list[Finding]],
) -> Iterator[str]:
    if not listed:
        yield tr("No paydays.")
        return
    headings = [
        tr("Id"),
        tr("Employer"),
        tr("Return"),
        tr("Lines"),
        tr("Amount"),
        tr("Due"),
        tr("Status"),
        tr("Key"),
    ]
    rows = [
        (
            stored.id,
            employers.get(desk, stored.employer_id).name,
            stored.title,
            f"{stored.standing.line_count:,}",
            stored.shown_headline,
            # Once a refund is filed, nothing is due.
            "" if stored.is_refund and stored.filed else show_date(stored.due_date),
            badge(stored).text,
            stored.submission_key or "",
        )
        for stored in listed
    ]
    heading, *lines = table(headings, rows, right=(0, 3, 4))
    yield heading
    for stored, line in zip(listed, lines, strict=True):
        yield line
        if message := messages.get(stored.id) or stored.latest.message:
            yield f"  {message}"
        yield from finding_lines(findings[stored.id])
