"""The report for IR, with the columns and order of its forms. It is always in English."""

from collections import Counter
from collections.abc import Iterable, Mapping
from html import escape

from payday_desktop import __version__
from payday_desktop.gateway.services import Software
from payday_desktop.workflows.admin.onboarding import employee_plan, payday_plan
from payday_desktop.workflows.admin.onboarding.results import Outcome, Result
from payday_desktop.workflows.admin.onboarding.scenario import Scenario

_COLUMNS = (
    "Scenario ID",
    "Operation",
    "Description",
    "Applicable",
    "Exclusion Reason",
    "Pass / Fail",
    "Notes",
)
_VERDICTS = {Result.PASSED: "Pass", Result.FAILED: "Fail", Result.SKIPPED: ""}
_STYLE = (
    "body { font: 10pt sans-serif; margin: 2em } table { border-collapse: collapse; width: 100% }"
    "th, td { border: 1px solid #999; padding: 3px 6px; text-align: left; vertical-align: top }"
    "th { background: #eee } tr { break-inside: avoid } @page { size: A4 landscape }"
)


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _cells(scenario: Scenario, outcome: Outcome | None) -> tuple[str, ...]:
    what = scenario.operation, scenario.about
    if outcome is None:
        return (*what, "Y", "", "Not run", "")
    if outcome.result == Result.SKIPPED:
        return (*what, "N", outcome.reason, "", "")
    answer = f"Code {', '.join(map(str, outcome.codes))}. " if outcome.codes else ""
    notes = f"{answer}Account {outcome.account}, {outcome.at}. {outcome.reason} {scenario.note}"
    return (*what, "Y", "", _VERDICTS[outcome.result], " ".join(notes.split()))


def _table(title: str, rows: Iterable[tuple[str, ...]]) -> str:
    heading = "".join(_tag("th", each) for each in _COLUMNS)
    body = "\n".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f"{_tag('h2', title)}<table><thead><tr>{heading}</tr></thead>\n{body}</table>"


def render(outcomes: Mapping[str, Outcome], software: Software, gateway: str, *, rehearsal: bool) -> bytes:
    cells = {
        each.id: _cells(each, outcomes.get(each.id)) for each in (*payday_plan.PLAN, *employee_plan.PLAN)
    }
    counts = Counter(outcomes[id].result if id in outcomes else "not run" for id in cells)
    title = "Payday filing test report"
    parts = (
        '<!DOCTYPE html><html lang="en-NZ"><meta charset="utf-8">',
        f"{_tag('title', title)}<style>{_STYLE}</style>",
        _tag("h1", title),
        _tag("h2", "A rehearsal on this computer. Nothing here reached Inland Revenue.") if rehearsal else "",
        _tag("p", f"Provider {software.provider}, platform {software.platform}, release {__version__}."),
        _tag("p", f"Gateway: {gateway}. " + ", ".join(f"{n} {result}" for result, n in counts.items()) + "."),
        _tag("p", "Each scenario's messages are ID-request.xml and ID-reply.xml. Times are New Zealand's."),
        _table("Employment information", ((each.id, *cells[each.id]) for each in payday_plan.PLAN)),
        _table("Employee details", ((each.id, *cells[each.id]) for each in employee_plan.PLAN)),
        _table(
            "Employee details: tax codes, repeated",
            ((f"{id} ({same})", *cells[same]) for id, same in employee_plan.REPEATED.items()),
        ),
    )
    return "\n".join((*parts, "</html>")).encode()
