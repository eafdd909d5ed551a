"""What IR says of a GST or AIM period: when a return is started or copied, and again just before it goes."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms import aim
from payday_desktop.domain.other_forms.aim_statement import Statement
from payday_desktop.domain.other_forms.gst import GST, GstProfile
from payday_desktop.domain.other_forms.gst_return import GstReturn
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.dates import add_months
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.money import dollars
from payday_desktop.gateway import aim as aim_gateway
from payday_desktop.gateway import gst as gst_gateway
from payday_desktop.gateway.failures import Refused
from payday_desktop.gateway.return_service import ReturnAtIR, ReturnService
from payday_desktop.i18n import tr
from payday_desktop.store import revisions
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.other_forms import previous_statement
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit


def _by_nzbn(ir: ReturnService) -> bool:
    return ir.wire.identifier(ir.employer)[1] == "NZBN"


def _require_ours(ir: ReturnService, ird: str) -> None:
    """An agent's logon reaches many businesses, and a mistaken NZBN would file for one of the others."""
    if _by_nzbn(ir) and ird and ird.zfill(9) != ir.employer.ird:
        raise Problem(
            tr(
                "IR has the NZBN {nzbn} under the IRD number {ird}, which is not {name}'s. "
                "Correct it in the employer's details.",
                nzbn=ir.employer.nzbn,
                ird=show_ird(ird.zfill(9)),
                name=ir.employer.name,
            )
        )


def _gst_profile(ir: ReturnService, day: date) -> GstProfile:
    profile = gst_gateway.read_profile(ir.prepop(day))
    _require_ours(ir, profile.ird)
    return profile


def _aim_profile(ir: ReturnService, day: date, joining: bool) -> aim.AimProfile:
    profile = aim_gateway.WIRE.profile(ir.connection, ir.account, day, joining)
    _require_ours(ir, profile.ird)
    return profile


def as_ir_expects(desk: Desk, ir: ReturnService, header: Any) -> tuple[Any, str]:
    """A draft's header with Prepop's answers, and what to tell the clerk of them."""
    if isinstance(header, GstReturn):
        assert header.period_end
        expected = _gst_profile(ir, header.period_end)
        return expected.applied_to(header), expected.summary
    profile = _aim_profile(ir, header.period_end, header.mid_year_entry)
    statement, remark = profile.applied_to(header), profile.summary
    try:
        # Even across the end of a year, the one before has the credit recipients.
        earlier = (previous_statement.at_ir(desk, ir, add_months(header.period_end, -n)) for n in (1, 2))
        previous = next(filter(None, earlier), None)
    except previous_statement.NotShown as unseen:
        return aim.carried_on(statement, None), f"{remark} {unseen}"
    if previous is None and len(aim.periods_before(statement)) == 1:
        return aim.after(statement, 0), remark
    return aim.carried_on(statement, previous), remark


def _named(ir: ReturnService, gst: GstReturn) -> GstReturn:
    """IR's copy of a GST return does not say which form it was filed on."""
    assert gst.period_end
    with suppress(Refused):
        return _gst_profile(ir, gst.period_end).named_on(gst)
    return gst


def _following(desk: Desk, ir: ReturnService, statement: Statement) -> Statement:
    assert statement.period_end
    try:
        statement = _aim_profile(ir, statement.period_end, statement.mid_year_entry).applied_to(statement)
    except Refused:
        # Without the balance date, nothing shows whether the statement before is in the same income year.
        if statement.previous_unknown:
            return statement
    return previous_statement.following_ir(desk, ir, statement)


def completed_copy(desk: Desk, ir: ReturnService, copy: ReturnAtIR) -> ReturnAtIR:
    """With what IR's copy leaves out. Whatever cannot be read now is asked for again before an amendment."""
    header = copy.contents.header
    with suppress(Refused, previous_statement.NotShown):
        header = _named(ir, header) if isinstance(header, GstReturn) else _following(desk, ir, header)
    return replace(copy, contents=Contents(header))


def before_filing(desk: Desk, ir: ReturnService, stored: StoredReturn) -> StoredReturn:
    """Bring a draft up to date with IR. Raises if that changes the instalment that the clerk reviewed."""
    reviewed = stored.latest.header
    if reviewed.period_end is None:
        return stored
    if isinstance(reviewed, Statement):
        _store(desk, stored, now := _following(desk, ir, reviewed))
        if now.instalment != reviewed.instalment:
            message = tr(
                "Not sent: IR's previous statement has a liability of {liability}, so this instalment is "
                "{now}, not {before}. The draft now says so. Review it, and file it again.",
                liability=dollars(now.previous_liability),
                now=dollars(now.instalment),
                before=dollars(reviewed.instalment),
            )
            revisions.hold_back(desk.store, returns.get(desk, stored.id).latest, message)
            raise Problem(message)
    elif stored.filed and reviewed.confirmed_for != str(reviewed.period_end):
        _store(desk, stored, GST.complete(_named(ir, reviewed)))
    elif _by_nzbn(ir):
        _gst_profile(ir, reviewed.period_end)
    return returns.get(desk, stored.id)


def _store(desk: Desk, stored: StoredReturn, header: Any) -> None:
    if header == stored.latest.header:
        return
    with desk.store.writing():
        draft = Draft(desk, stored.id)
        if draft.stored.latest.edits != stored.latest.edits:
            raise revisions.ChangedElsewhere
        draft.apply(DraftEdit(header))
        revisions.set_queued(desk.store, draft.stored.latest, stored.latest.queued)
