"""What a file's figures show themselves to be, by IR's arithmetic, whatever their headings say."""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain, islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.kiwisaver import EMPLOYEE_PERCENTS
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR, of_dollars
from payday_desktop.files.headings import Columns, words
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_reading.gross import paye_fits, recent_rates
from payday_desktop.files.pay_reading.rows import Values
from payday_desktop.files.sheets import Entry
from payday_desktop.i18n import mark, tr

_LINES_JUDGED = 50
_A_RATE = mark("This seems to be their rate. IR needs the amount that was deducted.")
_CONTRACTORS_RATES = range(10_00, 45_01, 50)
_MOST_TAX = 60_00
"""In hundredths of a percent: above the top rate, even with the levy and a student loan."""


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
    shares = _kiwisaver_on(gross)
    possible = {
        "student_loan": _loans_on(gross),
        "kiwisaver_employee": shares,
        "kiwisaver_employer_net": shares | {share - tax for share in shares for tax in _esct_on(share)},
        "esct": {tax for share in shares for tax in _esct_on(share)},
    }
    return _is_among(abs(amount), possible[name])


def _kiwisaver_on(gross: int) -> set[int]:
    return {gross * percent // WHOLE for percent in EMPLOYEE_PERCENTS}


def could_be_missing(line: PayLine, amount: int) -> bool:
    """Whether a student loan or KiwiSaver that the line lacks, or both, would come to just this."""
    return _is_among(amount, _missing(line))


def _missing(line: PayLine) -> set[int]:
    may_borrow = not line.student_loan and (line.tax_code.endswith("SL") or not line.tax_code)
    loans = _loans_on(line.gross) if may_borrow else set()
    shares = set() if line.kiwisaver_employee else _kiwisaver_on(line.gross)
    return loans | shares | {loan + share for loan in loans for share in shares}


def misreadings(lines: Sequence[PayLine], fields: Collection[str]) -> Iterator[Finding]:
    """Deductions that look like something other than what their column was taken for."""
    for line in lines[:_LINES_JUDGED]:
        if doubt := _of_paye(line, fields):
            yield query("paye", doubt, row=line.source_row)
        if doubt := _of_kiwisaver(line):
            yield query("kiwisaver_employee", doubt, row=line.source_row)
        if _is_a_rate_of_esct(line):
            yield query("esct", tr(_A_RATE), row=line.source_row)
    contributing = (line for line in lines if line.kiwisaver_employer_net) if "esct" not in fields else ()
    for line in islice(contributing, _LINES_JUDGED):
        if _is_among(line.kiwisaver_employer_net, _kiwisaver_on(line.gross)):
            message = tr(
                "This is the whole rate, and the file has no ESCT, so it seems to be before ESCT. "
                "IR wants the ESCT, and what is left after it."
            )
            yield query("kiwisaver_employer_net", message, row=line.source_row)


def _is_a_rate_of_esct(line: PayLine) -> bool:
    is_a_rate = any(line.esct == band.percent for band in recent_rates()[-1].esct_bands)
    return is_a_rate and not _is_among(line.esct, _esct_on(line.kiwisaver_employer_net + line.esct))


def _of_paye(line: PayLine, fields: Collection[str]) -> str:
    if line.tax_code == "WT" and line.paye in _CONTRACTORS_RATES and line.paye * 20 < line.gross:
        return tr(_A_RATE)
    if line.gross <= 0 or line.paye <= 0 or paye_fits(line.gross, line.paye, line.tax_code):
        return ""
    if line.paye > line.gross * _MOST_TAX // WHOLE and not line.share_benefit:
        return tr("This is more than any rate of tax on their gross. Check that its column is the PAYE.")
    if line.tax_code in ("WT", "STC"):
        return ""
    # IR would take the deduction for tax, and the loan or the savings would go unpaid.
    lacks_column = not {"student_loan", "kiwisaver_employee"} <= {*fields}
    taxes = (line.paye - each for each in _missing(line)) if lacks_column else ()
    if any(tax > 0 and paye_fits(line.gross, tax, line.tax_code or "M") for tax in taxes):
        return tr("This seems to include their student loan or KiwiSaver. IR needs each in its own column.")
    return ""


def _of_kiwisaver(line: PayLine) -> str:
    amount = line.kiwisaver_employee
    if amount <= 0 or _is_among(amount, shares := _kiwisaver_on(line.gross)):
        return ""
    if _is_among(amount, _loans_on(line.gross)) and _is_among(line.student_loan, shares):
        return tr("This and their student loan seem to be in each other's columns.")
    if amount in EMPLOYEE_PERCENTS and amount * 2 < min(shares) and not line.esct:
        return tr(_A_RATE)
    if not line.kiwisaver_employer_net and any(
        could_be("kiwisaver_employer_net", line.gross, amount - share) for share in shares if share < amount
    ):
        return tr("This seems to include the employer's contribution. IR needs each in its own column.")
    return ""


def tax_among_earnings(pays: Sequence[Sequence[Entry]]) -> Iterator[Finding]:
    """Where rows name no item, one that is just the tax on another is no more pay."""
    for rows in islice((rows for rows in pays if len(rows) > 1), _LINES_JUDGED):
        amounts = {row: each["gross"] for row, each in rows if each.get("gross") and not each.get("hours")}
        if not amounts or any(each.get("paye") for _, each in rows):
            continue
        code, most, total = (
            rows[0].values.get("tax_code") or "M",
            max(amounts.values()),
            sum(amounts.values()),
        )
        for row, amount in islice(amounts.items(), _LINES_JUDGED):
            if code not in ("WT", "STC") and any(
                paye_fits(pay, amount, code) for pay in (most, total - amount)
            ):
                message = tr(
                    "Row {row} is counted as pay, but is just the tax on their other pay. Check it.", row=row
                )
                yield query("gross", message, row=rows[0].row)


def separate_pays(pays: Sequence[Sequence[Entry]]) -> Iterator[Finding]:
    """Rows that are each taxed as a whole pay may belong to different paydays."""
    for rows in islice((rows for rows in pays if len(rows) > 1), _LINES_JUDGED):
        code = rows[0].values.get("tax_code") or "M"
        taxed = [(each.get("gross", 0), each.get("paye", 0)) for _, each in rows]
        gross, paye = map(sum, zip(*taxed, strict=True))
        if all(paye_fits(*each, code) for each in taxed) and not paye_fits(
            gross, paye, code, _frequency(rows[0].values)
        ):
            message = tr("Their rows are each taxed as a whole pay. Check that all are for this payday.")
            yield query("gross", message, row=rows[0].row)


def _frequency(values: Values) -> str:
    start, end = values.get("period_start"), values.get("period_end")
    frequency: str = values.get("frequency", "WK" if start and end and (end - start).days < 7 else "")
    return frequency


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
