"""Working a drafted payday out again, after a change to someone's record or settings."""

from collections.abc import Sequence

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import starters
from payday_desktop.domain.payroll.out_of_date import brought_up_to_date
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.pay.pay_calculation import StoredRecords, calculator_for
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit


def up_to_date(
    desk: Desk, draft: Draft, progress: Progress = QUIET, only: Sequence[PayLine] = ()
) -> DraftEdit:
    """The change that gives calculated lines the present records, and adds starters. It is not stored."""
    draft.reread_records()
    calculator, pay_date = calculator_for(desk, draft.stored), draft.header.pay_date
    lines = [line for line in only or draft.lines.values() if line.calculated and pay_date]
    put, remove = [], []
    for line in progress.over(lines, tr("Working out the pay"), len(lines)):
        if (now := brought_up_to_date(line, pay_date, calculator)) is None:
            remove.append(line.position)
        elif now != line:
            put.append(now)
    if pay_date and not only:
        put += starters.missing(list(draft.lines.values()), pay_date, calculator)
    return DraftEdit(put=put, remove=remove or ())


def expect(desk: Desk, stored: StoredReturn, line: PayLine, pay: int) -> None:
    """Keep what a starter is expected to earn with their settings, and work their line out again."""
    if not (uid := StoredRecords(desk.store, stored.employer_id).uid_of(line)):
        raise Problem(tr("{name} is not on the list of employees. Add them first.", name=line.name))
    with desk.store.writing():
        employer = employers.get(desk, stored.employer_id)
        pay_settings.change(desk, employer, uid, pay_settings.ALWAYS, expected_pay=pay)
        draft = Draft(desk, stored.id)
        draft.apply(up_to_date(desk, draft, only=[draft.lines[line.position]]))
