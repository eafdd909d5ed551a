"""Sample employees with pay settings, and a payday to type into."""

from datetime import date

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.store import employees
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import ird_number


def employ(desk, employer, n=1, *, details=None, **pay):
    usual = {
        "first_name": "Sample",
        "last_name": f"Person {n}",
        "ei_name": f"Sample Person {n}",
        "ird_number": ird_number(n),
        "tax_codes": ("M",),
        "start_date": date(2020, 1, 6),
    }
    employee = employees.add(desk.store, employer.id, Employee(**usual | (details or {}))).employee
    if pay:
        pay_settings.change(desk, employer, employee.uid, pay_settings.ALWAYS, **{"frequency": "WK"} | pay)
    return employee


def lines_of(desk, stored):
    return returns.contents(desk, stored).lines


def said(desk, stored):
    """Each finding's field and message."""
    return [(each.field, each.message) for each in returns.findings(desk, returns.get(desk, stored.id))]


def type_in(draft: Draft, line=None, **texts):
    """Type into a line's cells in turn, or into a new line's, and give the line as stored."""
    line = line or PayLine()
    for name, text in texts.items():
        line = draft.typed(line, name, text)
    draft.apply(DraftEdit(put=[line]))
    return draft.lines[line.position or max(draft.lines)]


def edit_items(draft: Draft, change, position=1):
    """Store `change(editor, line)`, and give the line as stored."""
    editor = draft.checker.assistant.item_editor(draft.header)
    draft.apply(DraftEdit(put=[change(editor, draft.lines[position])]))
    return draft.lines[position]


def items_typed(draft: Draft, *items, position=1):
    """Add items to a line, each given as the text of its cells."""
    return edit_items(
        draft,
        lambda editor, line: editor.typed(line, dict(enumerate(items, len(editor.items(line))))),
        position,
    )
