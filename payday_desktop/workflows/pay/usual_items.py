"""Making an item on a payday part of the person's usual pay, from that payday on."""

from collections.abc import Sequence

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


def _keep(desk: Desk, draft: Draft, line: PayLine, items: Sequence[PayItem]) -> None:
    if not (uid := _employee_uid(draft, line)):
        raise Problem(tr("Add {name} under Employees first, where their usual pay is kept.", name=line.name))
    if draft.header.pay_date is None:
        raise Problem(tr("Give this payday its date first."))
    employer = employers.get(desk, draft.stored.employer_id)
    pay_settings.change(desk, employer, uid, draft.header.pay_date, usual_items=tuple(items))


def set_usual(desk: Desk, draft: Draft, line: PayLine, item: PayItem, *, usual: bool) -> None:
    items = [each for each in of_line(desk, draft, line) if each.identity != item.identity]
    _keep(desk, draft, line, [*items, item.as_usual()] if usual else items)


def share(desk: Desk, draft: Draft, items: Sequence[PayItem], lines: Sequence[PayLine]) -> None:
    """Put these in every pay of a whole crew, in place of any of the same kind and description."""
    given = {item.identity for item in items}
    with desk.store.writing():
        for line in lines:
            own = [each for each in of_line(desk, draft, line) if each.identity not in given]
            _keep(desk, draft, line, [*own, *items])
