"""Making an item on a payday part of the person's usual pay, from that payday on."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.item_kinds import IN_ADVANCE, KINDS, ORDINARY
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.assistant import PayAssistant
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.submission.drafts import Draft


def can_be_usual(item: PayItem) -> bool:
    """Their usual hours and rate are settings of their own, so other ordinary pay needs a description."""
    if item.kind == ORDINARY:
        return bool(item.description)
    return item.kind in KINDS and item.kind != IN_ADVANCE and not item.counts.on_leaving


def _employee_uid(draft: Draft, line: PayLine) -> str:
    assistant = draft.checker.assistant
    assert isinstance(assistant, PayAssistant)
    return assistant.item_editor(draft.header).calculator.books.uid_of(line)


def of_line(desk: Desk, draft: Draft, line: PayLine) -> tuple[PayItem, ...]:
    uid, pay_date = _employee_uid(draft, line), draft.header.pay_date
    if not (uid and pay_date):
        return ()
    return pay_settings.on(desk, employers.get(desk, draft.stored.employer_id), uid, pay_date).usual_items


def set_usual(desk: Desk, draft: Draft, line: PayLine, item: PayItem, *, usual: bool) -> None:
    if not (uid := _employee_uid(draft, line)):
        raise Problem(tr("Add this person under Employees first, where their usual pay is kept."))
    if draft.header.pay_date is None:
        raise Problem(tr("Give this payday its date first."))
    items = [each for each in of_line(desk, draft, line) if each.identity != item.identity]
    if usual:
        items.append(item.as_usual())
    employer = employers.get(desk, draft.stored.employer_id)
    pay_settings.change(desk, employer, uid, draft.header.pay_date, usual_items=tuple(items))
