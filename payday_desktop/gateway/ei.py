"""A payday at the gateway: employment information, version 2."""

from collections.abc import Iterator, Sequence
from itertools import chain, repeat

from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine, total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import line_changes
from payday_desktop.domain.submission.forms import on_line
from payday_desktop.domain.values import money
from payday_desktop.domain.values.dates import month_end
from payday_desktop.domain.values.records import batches
from payday_desktop.gateway import ei_v1
from payday_desktop.gateway.ei_lookup import PaydayLookup
from payday_desktop.gateway.form_wire import Account, Amending, AnyWire
from payday_desktop.gateway.payloads import cells, columns, flag, leaf, node, optional
from payday_desktop.gateway.replies import Element, RecordReader, Reply, children
from payday_desktop.i18n import tr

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
        references = [leaf("referenceId", line.reference) for line in some]
        rows = zip(repeat("<employee>"), references, *columns(some, _LINE), repeat("</employee>"))
        yield "".join(chain.from_iterable(rows)).encode(errors="surrogatepass")


def _totals(lines: Sequence[PayLine]) -> str:
    totals = PAYDAY.totals(lines)
    totals["payable"] = total_deducted(totals)
    return "".join(leaf(element, money.plain(totals[name])) for name, element in _TOTALS.items())


class PaydayWire(PaydayLookup):
    schema = "ei_v2.xsd"
    namespace = "ReturnEI.v2"
    major_form_type = "EI2"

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

    def older(self) -> AnyWire | None:
        return ei_v1.WIRE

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
