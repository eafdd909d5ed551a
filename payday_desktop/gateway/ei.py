"""A payday at the gateway: employment information, version 2."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import chain, repeat

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine, total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import line_changes
from payday_desktop.domain.submission.forms import Contents, on_line
from payday_desktop.domain.values import money
from payday_desktop.domain.values.dates import month_end
from payday_desktop.domain.values.records import batches
from payday_desktop.gateway.payloads import cells, columns, flag, leaf, node, optional
from payday_desktop.gateway.replies import Element, RecordReader, Reply, children
from payday_desktop.gateway.wire import Account, Amending, AnyWire, FormWire
from payday_desktop.i18n import mark, tr

# Both in the schema's order.
_LINE = (
    *(
        "ird_number",
        "name",
        "tax_code",
        "period_start",
        "period_end",
        "employment_start",
        "employment_finish",
    ),
    *("frequency", "gross", "not_liable_for_levy", "lump_sum_low_rate", "paye", "child_support_code"),
    *(
        "child_support",
        "student_loan",
        "kiwisaver_employer_net",
        "kiwisaver_employee",
        "share_benefit",
        "slcir",
    ),
    *("slbor", "donation_credit", "esct", "family_tax_credit", "hours", "prior_gross", "prior_paye"),
)
_TOTALS = {
    "gross": "totalGrossEarnings",
    "not_liable_for_levy": "totalEarningsNotLiableACC",
    "paye": "totalPAYESchedularTaxDeductions",
    "child_support": "totalChildSupportDeductions",
    "student_loan": "totalStudentLoansDeductions",
    "kiwisaver_employer_net": "totalKiwisaverEmployerContributions",
    "kiwisaver_employee": "totalKiwisaverDeductions",
    "share_benefit": "totalESSEarnings",
    "slcir": "totalSLCIRDeductions",
    "slbor": "totalSLBORDeductions",
    "donation_credit": "totalTaxCreditPayrollDonations",
    "esct": "totalESCTDeducted",
    "family_tax_credit": "totalFamilyTaxCredits",
    "payable": "totalAmountPayable",
    "prior_gross": "totalPriorPeriodGrossAdjustment",
    "prior_paye": "totalPriorPeriodPAYEAdjustment",
}
_CODES = {
    131: mark("Two lines have the same reference."),
    132: mark("Only an amendment can replace a return."),
    134: mark("An employee's IRD number is not valid. Look for a mistyped digit."),
    136: mark("The return has no lines. Add people, or make it a nil return."),
    137: mark("A line has no reference."),
    160: mark("IR says it received this same return within the last hour."),
    161: mark("The payday is outside the period."),
    162: mark("That month was filed on the old monthly schedule. Correct it in myIR."),
    163: mark("A pay period ends before it starts. Correct its dates."),
    164: mark("The payday is more than two months ahead. Check the date."),
    166: mark("IR has locked this return for a few minutes."),
    167: mark("IR has reversed this return, so it can no longer be read or amended."),
    168: mark("IR has moved this return to another account or period. Ask IR where."),
    169: mark("This return was filed in IR's older format, which can no longer be amended."),
    170: mark("A tax code is no longer valid. ESS, SLCIR and SLBOR are now amounts on the line."),
    171: mark("A tax code is not valid. Choose one from the list."),
    173: mark("The payroll account was not active on that payday. Check the date, or ask IR to reopen it."),
    174: mark("A pay frequency is not valid. Choose one from the list."),
    180: mark("This return is more than four years old and cannot be amended here. Ask IR."),
    200: mark("An adjustment is larger than the line's gross or PAYE. Amend the earlier payday instead."),
}


def _lines_to_send(
    payday: Payday, amending: Amending[PaydayHeader, PayLine] | None
) -> tuple[Sequence[PayLine], bool]:
    """The lines, and whether they replace all that IR holds."""
    if amending is None:
        return payday.lines, False
    changes = line_changes(amending.at_ir.lines, payday.lines)
    changed = [*changes.updated, *changes.added]
    # Only replacing removes a line, and IR refuses an amendment with no lines unless it is nil.
    return (payday.lines, True) if changes.removed or not changed else (changed, False)


def _employees(lines: Sequence[PayLine], progress: Progress) -> Iterator[bytes]:
    done = 0
    for some in batches(lines):
        progress.step(tr("Preparing the return"), done, len(lines))
        done += len(some)
        references = (leaf("referenceId", line.reference) for line in some)
        rows = zip(repeat("<employee>"), references, *columns(some, _LINE), repeat("</employee>"))
        yield "".join(chain.from_iterable(rows)).encode(errors="surrogatepass")


def _totals(lines: Sequence[PayLine]) -> str:
    totals = PAYDAY.totals(lines)
    totals["payable"] = total_deducted(totals)
    return "".join(leaf(element, money.plain(totals[name])) for name, element in _TOTALS.items())


class PaydayWire(FormWire[PaydayHeader, PayLine]):
    schema = "ei_v2.xsd"
    namespace = "ReturnEI.v2"
    account_type = "EMP"
    major_form_type = "EI2"
    codes = _CODES

    def identifier(self, employer: Employer) -> tuple[str, str]:
        return (employer.account_id, "ACC") if employer.account_id else super().identifier(employer)

    def file_request(
        self,
        account: Account,
        contents: Payday,
        amending: Amending[PaydayHeader, PayLine] | None,
        progress: Progress,
    ) -> bytes:
        header = contents.header
        lines, replacing = _lines_to_send(contents, amending)
        slot = "<lines/>"
        fields = (
            optional("submissionKey", amending.submission_key if amending else None)
            + flag("isReverseReplace", replacing)
            + cells(header, "pay_date", "intermediary", "contact_name", "contact_phone", "contact_email")
            + node("employeeFields", slot)
            + _totals(lines)
        )
        before, after = self.file_root(
            self.heading(account, header.pay_date and month_end(header.pay_date)),
            amending.reason if amending else None,
            fields,
            flags=cells(header, "nil", "final", prefix="rc:"),
        ).split(slot)
        return self.checked(b"".join((before.encode(), *_employees(lines, progress), after.encode())))

    def lookup(self, operation: str, account: Account, day: date, submission_key: str | None) -> bytes:
        # The key is the one in this namespace, after the payday, not its namesake in the heading.
        return self.checked(
            self.root(
                "retrieveEIRequest",
                self.heading(account, month_end(day)),
                leaf("payDayDate", day.isoformat()),
                optional("submissionKey", submission_key),
            )
        )

    def read_return(self, body: Element, day: date) -> Payday:
        reader = RecordReader(PayLine, referenceId="reference")
        lines = list(reader.read_each(children(body, "formFields/employeeFields/employee")))
        header = RecordReader(PaydayHeader).read(*children(body, "formFields"))
        # IR's own sample calls a return with lines nil, so go by the lines.
        return Contents(replace(header, pay_date=header.pay_date or day, nil=not lines), lines)

    def older(self) -> AnyWire | None:
        from payday_desktop.gateway.ei_v1 import WIRE

        return WIRE

    def line_findings(self, reply: Reply, contents: Payday) -> tuple[Finding, ...]:
        by_reference = {line.reference.casefold(): line for line in contents.lines}
        found = []
        for status in reply.refusals:
            words = (word.strip("[](),.:;'\"") for word in status.description.casefold().split())
            if line := next(filter(None, map(by_reference.get, words)), None):
                found.append(on_line(warning("name", self.service.explain(status)), line))
        return tuple(found)


def read_people(prepop: Element) -> list[PayLine]:
    """The people IR expects on a payday, with no pay."""
    reader = RecordReader(PayLine)
    return [reader.read(each) for each in children(prepop, "responseBody/employee")]


WIRE = PaydayWire()
