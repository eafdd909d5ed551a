"""Starting a GST return or an AIM statement, with what IR knows of the period when IR can be asked."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms import aim, gst
from payday_desktop.domain.other_forms.aim_statement import Statement
from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS
from payday_desktop.domain.other_forms.periodic import usual_due_date
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import AnyForm, Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import add_months, month_end, show_date
from payday_desktop.gateway.failures import NoAnswer, NotSent, Refused, StatusMessage
from payday_desktop.i18n import tr
from payday_desktop.store import returns as stored_returns
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.admin.sessions import SignInFailed
from payday_desktop.workflows.bureau import client_lists
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import obligations, previous_statement
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit

if TYPE_CHECKING:
    from payday_desktop.gateway.return_service import ReturnService


@dataclass(frozen=True, slots=True)
class Started:
    stored: StoredReturn
    remark: str = ""
    new: bool = True
    """False when the period already had a return, here or at IR."""


def suggested_period(desk: Desk, employer: Employer, form: AnyForm) -> date:
    """The first period that IR is waiting for, or else last month."""
    for each in obligations.outstanding(desk, employer):
        if each.form is form and each.return_id is None:
            return each.period_end
    return add_months(month_end(desk.clock.today()), -1)


def start(
    desk: Desk,
    employer: Employer,
    form: AnyForm,
    period_end: date,
    progress: Progress,
    *,
    ask: bool = True,
    joining: bool = False,
) -> Started:
    """A period has one return, so this gives the existing one if there is one. IR's refusal raises.

    `joining` is for a business that joins AIM part-way through its year.
    """
    if period_end != month_end(period_end):
        example = show_date(month_end(period_end))
        raise Problem(tr("A period ends on the last day of a month, such as {day}.", day=example))
    if existing := _existing(desk, employer, form, period_end):
        return existing
    header, remark = _first_guess(desk, employer, form, period_end, joining), ""
    if ask and desk.sessions.can_use(employer):
        try:
            ir = _service(desk, employer, form, progress)
            if filed := _filed_elsewhere(desk, ir, form, period_end):
                return filed
            header, remark = _as_ir_expects(desk, ir, header)
        except (NotSent, NoAnswer, SignInFailed) as outage:
            remark = tr("Started without asking IR. {why}", why=outage)
        except Refused as refusal:
            why = client_lists.explained(desk, employer, form, refusal)
            raise Refused(why, [StatusMessage(code) for code in refusal.codes]) from refusal
    with desk.store.writing():
        return _existing(desk, employer, form, period_end) or Started(
            returns.create(desk, employer, form, Contents(header)), remark
        )


def check_with_ir(desk: Desk, return_id: int, progress: Progress) -> Started:
    """Bring a draft that was started offline into line with what IR expects."""
    draft = Draft(desk, return_id)
    if draft.form.key not in FORMS_WITH_OBLIGATIONS:
        raise Problem(tr("IR does not offer this for that form."))
    if not draft.editable:
        raise Problem(tr("That has been sent to IR, so it cannot be changed or removed."))
    if draft.header.period_end is None:
        raise Problem(tr("Fill in the end of the period first."))
    ir = _service(desk, employers.get(desk, draft.stored.employer_id), draft.form, progress)
    header, remark = _as_ir_expects(desk, ir, draft.header)
    draft.apply(DraftEdit(draft.form.complete(header)))
    return Started(returns.get(desk, return_id), remark, new=False)


def _existing(desk: Desk, employer: Employer, form: AnyForm, day: date) -> Started | None:
    for stored in stored_returns.between(desk.store, employer.id, form.key, day, day):
        return Started(stored, tr("This period already has a return, number {id}.", id=stored.id), new=False)
    return None


def _service(desk: Desk, employer: Employer, form: AnyForm, progress: Progress) -> "ReturnService":
    from payday_desktop.workflows.submission import returns_at_ir

    progress.step(tr("Asking IR about this period"))
    return returns_at_ir.connect(desk, employer, form, progress)


def _filed_elsewhere(desk: Desk, ir: "ReturnService", form: AnyForm, day: date) -> Started | None:
    from payday_desktop.workflows.other_forms import prepop
    from payday_desktop.workflows.submission import reconcile, returns_at_ir

    for at_ir in returns_at_ir.look(desk, ir, form, day, thorough=False).strangers:
        remark = tr("IR already has a return for this period. It has been copied here, to view or amend.")
        copy = prepop.completed_copy(desk, ir, at_ir)
        return Started(reconcile.adopt(desk, ir.employer, form, copy), remark, new=False)
    return None


def _previous(desk: Desk, employer: Employer, form: AnyForm, day: date) -> Any:
    """The header of the latest return stored for an earlier period."""
    stored = returns.of_employer(desk, employer, form.key)
    return next((each.standing.header for each in stored if each.day and each.day < day), None)


def _first_guess(desk: Desk, employer: Employer, form: AnyForm, day: date, joining: bool) -> Any:
    previous = _previous(desk, employer, form, day)
    if form is gst.GST:
        return gst.following(previous, day)
    due = {
        each.period_end: each.due_date
        for each in obligations.outstanding(desk, employer)
        if each.form is form
    }
    statement = Statement(
        period_end=day,
        instalment_date=due.get(day) or usual_due_date(day),
        mid_year_entry=joining,
        balance_month=(previous or Statement()).balance_month,
    )
    return aim.carried_on(statement, previous_statement.filed_here(desk, employer.id, day))


def _as_ir_expects(desk: Desk, ir: "ReturnService", header: Any) -> tuple[Any, str]:
    from payday_desktop.workflows.other_forms import prepop

    return prepop.as_ir_expects(desk, ir, header)
