"""Sample GST returns and AIM statements, and the steps of filing one."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.aim_statement import Statement
from payday_desktop.domain.other_forms.gst import GST, GstReturn
from payday_desktop.domain.other_forms.periodic import Transfer
from payday_desktop.domain.submission.forms import Assistant, Checker, Contents
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.workflows.submission import corrections, filing, returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import FRIDAY, ird_number

APRIL, MAY, OCTOBER, NOVEMBER = date(2026, 4, 30), date(2026, 5, 31), date(2026, 10, 31), date(2026, 11, 30)


def a_gst(**fields):
    usual = {
        "period_end": NOVEMBER,
        "confirmed_for": str(NOVEMBER),
        "sales": 11_500_00,
        "purchases": 2_300_00,
    }
    return GST.complete(GstReturn(**usual | fields))


def a_statement(**fields):
    usual = {
        "period_end": APRIL,
        "confirmed_for": str(APRIL),
        "instalment_date": date(2026, 5, 28),
        "sales": 1,
    }
    return AIM.complete(Statement(**usual | fields))


def transfer(cents):
    return Transfer(ird_number=ird_number(7), account_type="INC", period_end=date(2027, 3, 31), amount=cents)


def findings(form, header):
    return Checker(form, Assistant(), FRIDAY).everything(Contents(header))


def errors(form, header):
    return {finding.field for finding in findings(form, header) if finding.is_error}


def fill(desk, stored, **fields):
    draft = Draft(desk, stored.id)
    draft.apply(draft.with_header(replace(draft.header, **fields)))
    return draft.stored


def send(desk, stored, clerk):
    (result,) = filing.file(desk, [stored.id], clerk).results
    return result


def amend(desk, stored, **fields):
    header = replace(returns.get(desk, stored.id).standing.header, **fields)
    return corrections.amend_to(desk, stored.id, Contents(header), Reason(key="KEY", details="Mistyped"))
