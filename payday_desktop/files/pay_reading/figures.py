"""What a file's figures show themselves to be, by IR's arithmetic, whatever their headings say."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.kiwisaver import EMPLOYEE_PERCENTS
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR, of_dollars
from payday_desktop.files.headings import Columns, words
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_reading.gross import paye_fits, recent_rates
from payday_desktop.i18n import tr

_LINES_JUDGED = 50


def _esct_on(contribution: int) -> set[int]:
    percents = [band.percent for band in recent_rates()[-1].esct_bands]
    return {
        tax for each in percents for tax in (of_dollars(contribution, each), contribution * each // WHOLE)
    }


def _loans_on(gross: int) -> set[int]:
    rates = recent_rates()[-1]
    thresholds = [0, *(rates.loan_threshold * 100 // pays for pays in PAYS_A_YEAR.values())]
    return {(gross // 100 * 100 - each) * rates.loan_percent // WHOLE for each in thresholds if each < gross}


def _is_among(amount: int, amounts: set[int]) -> bool:
    return not amounts.isdisjoint((amount - 1, amount, amount + 1))


def could_be(name: str, gross: int, amount: int) -> bool:
    """Whether that deduction comes to just this amount on this gross, at one of IR's rates."""
    shares = {gross * percent // WHOLE for percent in EMPLOYEE_PERCENTS}
    possible = {
        "student_loan": _loans_on(gross),
        "kiwisaver_employee": shares,
        "kiwisaver_employer_net": shares | {share - tax for share in shares for tax in _esct_on(share)},
        "esct": {tax for share in shares for tax in _esct_on(share)},
    }
    return _is_among(abs(amount), possible[name])


def loans_inside_paye(lines: Sequence[PayLine]) -> Iterator[Finding]:
    """For a file with no student loan. IR would take the repayment for tax, and the loan would go unpaid."""
    borrowers = (line for line in lines if line.tax_code.endswith("SL") or not line.tax_code)
    for line in islice(borrowers, _LINES_JUDGED):
        taxes = (line.paye - loan for loan in _loans_on(line.gross) if loan < line.paye)
        if not paye_fits(line.gross, line.paye, line.tax_code) and any(
            paye_fits(line.gross, tax, line.tax_code or "M") for tax in taxes
        ):
            message = tr("This seems to include their student loan. IR needs each in its own column.")
            yield query("paye", message, row=line.source_row)


def take_esct_off(columns: Columns, paydays: Sequence[list[PayLine]]) -> tuple[list[str], list[Finding]]:
    """IR wants the employer's contribution after ESCT, and the ESCT shows if the file has it before.

    Gives a remark if the lines were changed, or a query if the heading or some of the lines disagree.
    """
    heading = tr("Employer KiwiSaver")
    if "kiwisaver_employer_net" in columns.names:
        index = columns.names.index("kiwisaver_employer_net")
        heading = columns.headings[index]
        if index in columns.settled:
            return [], []
    taxed = list(islice((line for line in chain(*paydays) if line.esct), _LINES_JUDGED))
    before = after = 0
    for line in taxed:
        fits_before = _is_among(line.esct, _esct_on(line.kiwisaver_employer_net))
        fits_after = _is_among(line.esct, _esct_on(line.kiwisaver_employer_net + line.esct))
        before += fits_before and not fits_after
        after += fits_after and not fits_before
    if before * 2 <= len(taxed):
        return [], []
    if after or not {"net", "nett", "after"}.isdisjoint(words(heading)):
        message = tr(
            "“{heading}” seems to be before ESCT, but IR wants what is left after it. "
            "If so, import it as “{field}”.",
            heading=heading,
            field=PAY_RUN.fields["kiwisaver_employer_gross"].title,
        )
        return [], [query("", message)]
    for lines in paydays:
        lines[:] = (
            line.changed(kiwisaver_employer_net=line.kiwisaver_employer_net - line.esct)
            if line.kiwisaver_employer_net
            else line
            for line in lines
        )
    remark = tr("The ESCT shows that “{heading}” is before ESCT, so it is taken off for IR.", heading=heading)
    return [remark], []
