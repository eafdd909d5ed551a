"""What payroll packages and clerks call the columns of a pay run."""

import re
from dataclasses import replace

from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE, PayLine
from payday_desktop.domain.values.field_kinds import DAY, MONEY, Choice, Kind, Text
from payday_desktop.domain.values.ird import parse_account
from payday_desktop.domain.values.records import Field, fields_of
from payday_desktop.files.headings import Vocabulary, words
from payday_desktop.files.notation import DatedText
from payday_desktop.i18n import mark


class _Account(Kind):
    def parse(self, text: str) -> str:
        return parse_account(text)


class _DescribedTaxCode(Choice):
    """Packages write "M - Main income" or "WT 20%"."""

    _DESCRIBED = re.compile(r"([a-z]+(?: ?sl)?)(?: [-–(]|:| \d[\d.]* ?%)(.*)", re.IGNORECASE)
    _LOAN = re.compile(r"loan|\bsl\b", re.IGNORECASE)

    def parse(self, text: str) -> str:
        if found := self._DESCRIBED.fullmatch(text):
            code = TAX_CODE.from_plain(found[1])
            # "M (student loan)" is not M.
            if code in self.options and (code.endswith("SL") or not self._LOAN.search(found[2])):
                return code
        return TAX_CODE.parse(text)


class _ShortFrequency(Choice):
    def parse(self, text: str) -> str:
        return FREQUENCY.parse(self.from_plain(text))


_FREQUENCY = _ShortFrequency(
    FREQUENCY.options,
    synonyms={"W": "WK", "wkly": "WK", "F": "FT", "FN": "FT", "bi-weekly": "FT", "M": "MT", "mthly": "MT"},
)

_SYNONYMS = {
    "name": "employee name, full name, name/ID on EI, employee, payee, payee name, staff member, staff, "
    "worker, person, contractor, ingoa",
    "first_name": "first names, given name, forename, christian name",
    "last_name": "surname, family name",
    "ird_number": "IRD, IR number, tax number, inland revenue number, tax file number, tax ID",
    "tax_code": "PAYE code, IRD tax code, tax cd",
    "hours": "hours paid, hours worked, paid hours",
    "hourly_rate": "rate per hour, pay rate per hour",
    "gross": "gross earnings, gross pay, gross wages, gross income, gross taxable, gross taxable earnings, "
    "gross earnings and/or schedular payments, gross salary, gross payment, taxable earnings, taxable pay, "
    "taxable income, earnings, wages",
    "paye": "PAYE tax, PAYE/tax, PAYE incl ACC, PAYE including ACC, PAYE inc ACC, PAYE & ACC, PAYE and ACC, "
    "PAYE incl ACC levy, PAYE and/or schedular tax, PAYE/schedular tax, PAYE/WT, PAYE withheld, tax, "
    "income tax, tax withheld, tax paid",
    "withholding_tax": "WT, WHT, W/H tax, schedular tax, tax on schedular payments",
    "kiwisaver_employer_gross": "gross employer KiwiSaver, gross KiwiSaver employer contribution, "
    "gross employer contribution, KS employer gross, KS ER gross",
    "student_loan": "student loan repayment, SL, SL repayment, stud loan, std loan, S/Loan",
    "kiwisaver_employee": "employee KiwiSaver, KiwiSaver employee contribution, KiwiSaver EE, KS employee, "
    "KS employee contribution, KS EE, KSE, KiwiSaver member, KiwiSaver contribution, KS, "
    "employee contribution",
    "kiwisaver_employer_net": "net employer KiwiSaver, net KiwiSaver employer contribution, "
    "net employer contribution, KS employer net, KiwiSaver employer contribution, KiwiSaver ER, KS employer, "
    "KS employer contribution, KS ER, KSR, employer contribution, CEC",
    "esct": "employer superannuation contribution tax, ESCT tax, KiwiSaver ESCT, employer ESCT",
    "child_support": "child support payment, CS",
    "child_support_code": "CS code, child support variation, child support variation code",
    "slcir": "student loan commissioner, compulsory extra student loan, student loan SLCIR",
    "slbor": "student loan borrower, student loan voluntary, voluntary extra student loan, "
    "student loan SLBOR",
    "not_liable_for_levy": "earnings not liable for ACC, earnings not liable for ACC levy, "
    "not liable for ACC, earnings not liable for ACC earners' levy, earnings and/or schedular "
    "payments not liable for ACC earners' levy, earnings not liable, not liable, ACC exempt, "
    "ACC exempt earnings, non ACC earnings",
    "lump_sum_low_rate": "lump sum indicator, lump sum (extra pay) indicator, lump sum taxed at lowest rate",
    "share_benefit": "employee share scheme, share scheme earnings, ESS, ESS benefit",
    "donation": "payroll donation",
    "donation_credit": "payroll donation credit, tax credits for payroll donations, "
    "payroll giving tax credit, payroll giving credit, donation tax credit",
    "family_tax_credit": "FTC",
    "prior_gross": "prior period gross, prior gross adjustment, gross adjustment",
    "prior_paye": "prior period PAYE, prior PAYE adjustment, PAYE adjustment",
    "period_start": "pay period start, period start date, period from, pay period from, period beginning, "
    "period starting, week starting, week beginning, week commencing, date from, from, start",
    "period_end": "pay period end, period end date, period to, pay period to, period ending, period ended, "
    "pay period ending, week ending, week ended, fortnight ending, month ending, W/E, date to, to, end",
    "period": "period, pay period dates",
    "frequency": "pay frequency, pay cycle, pay freq, freq, cycle, payment frequency, pay period type",
    "employment_start": "employment start, date started, hire date, commencement date",
    "employment_finish": "employment finish, employment end, employment end date, termination date, "
    "date finished, leaving date",
    "pay_date": "pay day, payday date, payment date, date paid, paid on, pay run date, date",
    "employer": "employer IRD, employer IRD number, company IRD number, employer account id",
}

PAY_RUN = Vocabulary(
    "payday",
    PayLine,
    {name: spellings.split(", ") for name, spellings in _SYNONYMS.items()},
    extra=(
        replace(fields_of(PayLine)["tax_code"], kind=_DescribedTaxCode(TAX_CODE.options, as_code=True)),
        replace(fields_of(PayLine)["frequency"], kind=_FREQUENCY),
        Field("withholding_tax", mark("Withholding tax"), MONEY),
        # Never recognised from "ACC levy" alone, since the PAYE beside it may include it already.
        Field("levy_to_add", mark("ACC levy, to add to PAYE"), MONEY),
        Field("kiwisaver_employer_gross", mark("Employer KiwiSaver before ESCT"), MONEY),
        Field("first_name", mark("First name"), Text(255)),
        Field("last_name", mark("Last name"), Text(255)),
        Field("pay_date", mark("Payday"), DAY),
        Field("period", mark("Pay period"), DatedText()),
        Field("employer", mark("Employer's IRD number"), _Account()),
    ),
    vague={"code": "tax_code", "paid": "pay_date"},
)

TEMPLATE = [
    PAY_RUN.fields[name]
    for name in (
        "name",
        "ird_number",
        "tax_code",
        "pay_date",
        "period_start",
        "period_end",
        "frequency",
        "hours",
        "gross",
        "paye",
        "student_loan",
        "kiwisaver_employee",
        "kiwisaver_employer_net",
        "esct",
        "child_support",
        "not_liable_for_levy",
    )
]

# A bare "start date" may be the period's or the job's, so it is asked about and not guessed.
_REPORTED = re.compile(
    r"\b(?:paye|tax|kiwisaver|ks|loan|esct|child|gross|levy|acc|super\w*|(?:start|finish|end) date)\b"
)
_NOT_THIS_PAY = re.compile(r"\b(?:ytd|year|annual|percent|rate|code|number|balance|after|net pay|non|free)\b")


def sounds_reportable(heading: str) -> bool:
    """Whether a heading that was not recognised may still name something that IR wants."""
    said = " ".join(words(heading))
    return bool(_REPORTED.search(said)) and not _NOT_THIS_PAY.search(said)


_PART_OF_PAY = re.compile(r"\b(?:bonus|overtime|holiday|leave|commission|allowance|back ?pay|extra pay)")
_NOT_MONEY = re.compile(r"\b(?:hours|days|accrued)\b")


def sounds_like_earnings(heading: str) -> bool:
    said = " ".join(words(heading))
    return bool(_PART_OF_PAY.search(said)) and not (_NOT_THIS_PAY.search(said) or _NOT_MONEY.search(said))
