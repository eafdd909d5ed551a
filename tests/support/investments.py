"""Sample investment income returns."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.other_forms.investment import INVESTMENT_FORMS
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.workflows.admin.selftest.investment import sample_line
from payday_desktop.workflows.submission import returns
from tests.support.office import ird_number

NOVEMBER = date(2026, 11, 30)
EACH_FORM = {"argnames": "form", "argvalues": INVESTMENT_FORMS, "ids": lambda form: form.key}


def account(form, n=1, **fields):
    return replace(sample_line(form, n, NOVEMBER), **{"ird_number": ird_number(n)} | fields)


def a_month(form, accounts=3, **header):
    """`accounts` is a number of ordinary lines, or the lines themselves."""
    lines = [account(form, n + 1) for n in range(accounts)] if isinstance(accounts, int) else accounts
    return Contents(form.header_type(**{"period_end": NOVEMBER} | header), lines)


def draft_month(desk, employer, form, accounts=3, **header):
    return returns.create(desk, employer, form, a_month(form, accounts, **header))
