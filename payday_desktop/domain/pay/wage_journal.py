"""A payday as an accounting journal. Credits carry a minus sign."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.item_kinds import GST
from payday_desktop.domain.pay.payday import PayLine, total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.i18n import mark, tr

NET_WAGES = "net_wages"

USUAL = {
    "wages_code": "477",
    "contractors_code": "477",
    "kiwisaver_code": "478",
    "expenses_code": "429",
    "gst_code": "820",
    "ir_code": "825",
    "deductions_code": "816",
    "net_wages_code": "814",
    "journal_tax_rate": "No GST",
}
"""What stands in for each of the employer's journal settings until it is given."""

# Saved journals are stored under these keys. Each has its description, and the setting that holds its code.
_ROWS = {
    "wages": (mark("Gross wages"), "wages_code"),
    "non_cash": (mark("Wages not paid in cash"), "wages_code"),
    "contractors": (mark("Contractors"), "contractors_code"),
    "kiwisaver": (mark("Employer KiwiSaver, before ESCT"), "kiwisaver_code"),
    "expenses": (mark("Reimbursements and non-taxable allowances"), "expenses_code"),
    "gst": (mark("GST on contractors' invoices"), "gst_code"),
    "family_tax_credits": (mark("Family tax credits paid for IR"), "ir_code"),
    "ir": (mark("To pay IR"), "ir_code"),
    "deductions": (mark("Other deductions and donations"), "deductions_code"),
    NET_WAGES: (mark("Net wages"), "net_wages_code"),
}


class JournalLine(NamedTuple):
    description: str
    code: str
    cents: int


def setting(employer: Employer, name: str) -> str:
    return str(getattr(employer, name) or USUAL[name])


def has_codes(employer: Employer) -> bool:
    return any(getattr(employer, name) for name in USUAL)


def amounts(lines: Iterable[PayLine]) -> Counter[str]:
    lines = list(lines)
    totals = PAYDAY.totals(lines)
    contractors = sum(line.gross + line.prior_gross for line in lines if line.tax_code == "WT")
    gst = sum(item.cents for line in lines for item in line.items if item.kind == GST)
    return Counter(
        wages=totals["gross"] + totals["prior_gross"] - contractors,
        non_cash=-totals["non_cash_pay"],
        contractors=contractors,
        kiwisaver=totals["kiwisaver_employer_net"] + totals["esct"],
        expenses=totals["untaxed_pay"] - gst,
        gst=gst,
        family_tax_credits=totals["family_tax_credit"],
        ir=-total_deducted(totals),
        deductions=-totals["other_deductions"] - sum(line.donation for line in lines),
        net_wages=-totals["net_pay"],
    )


def coded(entries: Mapping[str, int], employer: Employer) -> list[JournalLine]:
    return [
        JournalLine(tr(description), setting(employer, code), entries[key])
        for key, (description, code) in _ROWS.items()
        if entries.get(key)
    ]
