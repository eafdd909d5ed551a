"""What importing would do, worked out without storing anything."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.files.found import FoundPayday
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import corrected_files, importing, wrong_employer
from payday_desktop.workflows.submission import returns


@dataclass(frozen=True, slots=True)
class Preview:
    employer: Employer
    pay_date: date | None
    line_count: int
    totals: Mapping[str, int]
    already_stored: bool
    earlier: corrected_files.Earlier | None
    findings: Sequence[Finding]
    """Errors first."""
    errors: int
    named_lines: Mapping[int, PayLine]
    """The lines that have findings, by their row in the file."""
    lines: Sequence[PayLine] = ()
    shape: str = ""


def preview(desk: Desk, employer: Employer, found: FoundPayday, progress: Progress = QUIET) -> Preview:
    payday = found.contents
    importing.require_pay_date(found)
    known = returns.already_stored(desk, employer, PAYDAY, payday) is not None
    findings: list[Finding] = []
    earlier = None if known else corrected_files.earlier(desk, employer, payday, progress)
    if not known:
        # Checked against the payday that it corrects, everyone would seem to be paid twice.
        corrected = earlier.stored.id if earlier else 0
        others = [
            each for each in returns.same_day(desk, employer.id, PAYDAY, payday) if each.id != corrected
        ]
        findings += wrong_employer.doubts(desk, employer, found)
        findings += importing.same_people(desk, payday, others)
        findings += importing.findings(desk, found, progress, employer, corrected)
    rows = {each.row for each in findings}
    return Preview(
        employer=employer,
        pay_date=payday.header.pay_date,
        line_count=len(payday.lines),
        totals=PAYDAY.totals(payday.lines),
        already_stored=known,
        earlier=earlier,
        findings=sorted(findings, key=lambda each: each.weight),
        errors=sum(each.is_error for each in findings),
        named_lines={line.source_row or 0: line for line in payday.lines if line.source_row in rows},
        lines=payday.lines,
        shape=found.shape,
    )
