"""Starting and splitting investment income returns. They are filed and amended like any other."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.investment import (
    MOST_LINES,
    InvestmentForm,
    Investments,
    in_parts,
    too_many_lines,
)
from payday_desktop.domain.other_forms.investment_lines import InvestmentHeader
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import AnyForm, Contents
from payday_desktop.domain.submission.queries import carried
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import add_months, month_end
from payday_desktop.i18n import tr
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit


class MonthTaken(Problem):
    def __init__(self, stored: StoredReturn) -> None:
        super().__init__(
            tr(
                "There is already a return for {title}, number {id}. Edit or amend that one. "
                "Only a multi-filer may file a second.",
                title=stored.title,
                id=stored.id,
            )
        )
        self.stored = stored


def last_month(desk: Desk) -> date:
    return add_months(month_end(desk.clock.today()), -1)


def usual_header(
    desk: Desk, employer: Employer, form: AnyForm, period_end: date | None, multi_filer: bool | None = None
) -> InvestmentHeader:
    """Being a multi-filer or a custodian carries on from the form's latest return."""
    latest = stored_returns.of_employer(desk.store, employer.id, form.key, limit=1)
    header: InvestmentHeader = latest[0].latest.header if latest else form.header_type()
    return replace(
        header,
        unreadable=(),
        period_end=month_end(period_end) if period_end else last_month(desk),
        multi_filer=header.multi_filer if multi_filer is None else multi_filer,
    )


def start(
    desk: Desk,
    employer: Employer,
    form: AnyForm,
    period_end: date | None = None,
    multi_filer: bool | None = None,
) -> StoredReturn:
    with desk.store.writing():
        empty: Investments = Contents(usual_header(desk, employer, form, period_end, multi_filer))
        if (taken := returns.same_day(desk, employer.id, form, empty)) and not empty.header.multi_filer:
            raise MonthTaken(taken[0])
        return returns.create(desk, employer, form, empty)


def needs_split(stored: StoredReturn) -> bool:
    too_long = isinstance(stored.form, InvestmentForm) and stored.latest.line_count > MOST_LINES
    return too_long and stored.latest.state.editable


def split(
    desk: Desk, return_id: int, progress: Progress = QUIET, *, multi_filer: bool = False
) -> list[StoredReturn]:
    """Keep a draft's first 5,000 lines, and move the rest to new drafts. `multi_filer` ticks that first."""
    with desk.store.writing():
        stored = returns.get(desk, return_id)
        if not needs_split(stored):
            raise Problem(tr("Only an investment income draft of more than 5,000 lines needs splitting."))
        if stored.filed or stored.doubtful:
            raise Problem(
                tr("IR may hold some of these lines already. Move the extra ones to a new return yourself.")
            )
        draft = Draft(desk, return_id, progress)
        header = replace(draft.header, multi_filer=multi_filer or draft.header.multi_filer)
        if not header.multi_filer:
            raise Problem(too_many_lines(len(draft.lines), multi_filer=False))
        _, *rest = in_parts(Contents(header, draft.contents().lines))
        draft.apply(DraftEdit(header, remove=[line.position for part in rest for line in part.lines]))
        employer = employers.get(desk, stored.employer_id)
        others = [
            returns.create(
                desk,
                employer,
                stored.form,
                part,
                imported=True,
                notes=carried(stored.latest.notes, part.lines),
                progress=progress,
            )
            for part in rest
        ]
    return [returns.get(desk, return_id), *others]
