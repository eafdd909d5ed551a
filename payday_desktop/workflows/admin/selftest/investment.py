"""The self-test's part for investment income: every operation of the five forms, at the practice gateway."""

from dataclasses import replace
from datetime import date
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.other_forms.investment import INVESTMENT_FORMS, InvestmentForm
from payday_desktop.domain.other_forms.investment_lines import InvestmentLine, JointHolder
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.domain.values.dates import add_months, month_end
from payday_desktop.domain.values.records import fields_of
from payday_desktop.workflows.admin.selftest.steps import file_and_read_back
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import corrections, returns

_TAXED = {"gross": 1000_00, "tax": 330_00, "rate": 33_00}
_IMPUTED = {"gross": 1000_00, "tax": 50_00, "rate": 33_00, "imputation_credits": 280_00}
_AUSTRALIAN = {**_IMPUTED, "credit_ratio": 28_00, "australian": True, "exchange_rate": 9142}
_MAORI = {"gross": 200_00, "rate": 17_50, "maori_credits": 35_00, "credit_ratio": 17_50}
_INCOMES: dict[str, tuple[dict[str, Any], ...]] = {
    "ips": (_TAXED, {"gross": 200_00, "tax": 21_00, "rate": 10_50}),
    "ail": ({"gross": 1000_00, "levy": 20_00}, {"gross": 200_00, "zero_rated": 50_00, "levy": 3_00}),
    "dwt": (_IMPUTED, _AUSTRALIAN),
    "rwt": ({"income_type": "DIVINT", **_IMPUTED}, {"income_type": "MAORI", **_MAORI}),
    "nrt": (
        {"income_type": "NRDIV", **_AUSTRALIAN, "rate": 5_00},
        *({"income_type": kind, **_TAXED} for kind in ("COPYRT", "NRINT", "ROYALT")),
    ),
}


def sample_line(form: InvestmentForm, number: int, month: date) -> InvestmentLine:
    """A made-up account that uses every field of its form."""
    values: dict[str, Any] = {
        "name": f"Sample Investor {number}",
        "account": f"SAMPLE-{number}",
        "ird_number": "049098576",
        "birth_date": date(1970, 1, 1),
        "address": "1 Sample Street, Wellington",
        "email": "investor@example.com",
        "phone": "040000000",
        "country": "AU",
        "holders": (
            JointHolder(name="Sample Partner", ird_number="136410132", birth_date=date(1971, 1, 1)),
            JointHolder(name="Sample Trust", address="2 Sample Street", email="t@example.com", phone="0400"),
        ),
        "shares": 500,
        "declared": month.replace(day=1),
        "paid": month.replace(day=15),
    }
    line = form.line_type(**{name: values[name] for name in values.keys() & fields_of(form.line_type).keys()})
    return line.with_incomes([line.block_type(**income) for income in _INCOMES[form.key]])


def run(desk: Desk, employer: Employer, progress: Progress) -> None:
    """Raises `Problem` at the first step that goes wrong. The employer must have filed none of the forms."""
    month = add_months(month_end(desk.clock.today()), -1)
    reason = Reason(key="KEY", details="Self-test")
    for form in INVESTMENT_FORMS:
        header = form.header_type(period_end=month)
        kept, changed, removed, added = (sample_line(form, number, month) for number in range(1, 5))
        added = replace(added, ird_number="")
        return_id = returns.create(desk, employer, form, Contents(header, [kept, changed, removed])).id
        file_and_read_back(desk, return_id, progress)
        # The first amendment adds, updates and deletes. The second is shorter as a replacement.
        for lines in ([kept, replace(changed, phone="040000001"), added], [kept]):
            corrections.amend_to(desk, return_id, Contents(header, lines), reason)
            file_and_read_back(desk, return_id, progress)
