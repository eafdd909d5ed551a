"""What payroll packages and clerks call the columns of a pay run."""

import re
from dataclasses import replace

from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE, PayLine
from payday_desktop.domain.values.field_kinds import DAY, MONEY, Choice, Kind, Text
from payday_desktop.domain.values.ird import parse_account
from payday_desktop.domain.values.records import Field, fields_of
from payday_desktop.files.headings import ITEM_COLUMN, Vocabulary, is_for_another_time, words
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
    "worker, person, contractor, ingoa, display name, team member, row labels",
    "first_name": "first names, given name, forename, christian name, first",
    "last_name": "surname, family name, last",
    "ird_number": "IRD, IR number, tax number, inland revenue number, tax file number, tax ID",
    "tax_code": "PAYE code, IRD tax code, tax cd",
    "hours": "hours paid, hours worked, paid hours, hours/units, shift hours",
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
    "student_loan": "student loan repayment, SL, SL repayment, stud loan, std loan, S/Loan, SLR",
    "kiwisaver_employee": "employee KiwiSaver, KiwiSaver employee contribution, KiwiSaver EE, KS employee, "
    "KS employee contribution, KS EE, KSE, KiwiSaver member, KiwiSaver contribution, KS, "
    "employee contribution",
    "kiwisaver_employer_net": "net employer KiwiSaver, net KiwiSaver employer contribution, "
    "employer KiwiSaver after ESCT, "
    "net employer contribution, KS employer net, KiwiSaver employer contribution, KiwiSaver ER, KS employer, "
    "KS employer contribution, KS ER, KSR, employer contribution, CEC, company KiwiSaver",
    "esct": "employer superannuation contribution tax, ESCT tax, KiwiSaver ESCT, employer ESCT, "
    "employer super tax, employer contribution tax",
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
    "period starting, week starting, week beginning, week commencing, "
    "fortnight starting, fortnight beginning, date from, from, start",
    "period_end": "pay period end, period end date, period to, pay period to, period ending, period ended, "
    "pay period ending, week ending, week ended, fortnight ending, fortnight ended, "
    "month ending, month ended, W/E, date to, to, end",
    "period": "period, pay period dates",
    "frequency": "pay frequency, pay cycle, pay freq, freq, cycle, payment frequency, pay period type",
    "employment_start": "employment start, date started, hire date, commencement date",
    "employment_finish": "employment finish, employment end, employment end date, termination date, "
    "date finished, leaving date",
    "employee_number": "employee ID, employee code, employee ref, employee reference, employee export code, "
    "payroll number, payroll ID, personnel number, staff number, staff ID, staff code",
    "item": "item, pay item name, pay type, pay element, element, pay component, component, pay category, "
    "earnings type, earnings rate, earnings name, wage type, payroll item, payroll category",
    "item_type": "pay item type, item category, line type, transaction type",
    "description": "item description, pay item description",
    "worked_on": "shift date, work date, date worked, timesheet date, shift start date, shift day",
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
        Field("untaxed_in_gross", mark("Untaxed pay, to take off the gross"), MONEY),
        Field("item", mark("Pay item"), Text(255)),
        Field(ITEM_COLUMN, mark("Pay item named by its heading"), MONEY),
        Field("item_type", mark("Type of item"), Text(255)),
        Field("description", mark("Description"), Text(255)),
        Field("amount", mark("Amount"), MONEY),
        Field("deducted", mark("Amount of a deduction"), MONEY),
        Field("worked_on", mark("Day worked"), DAY),
        Field("employee_number", mark("Employee number"), Text(255)),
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

WHO = ("name", "first_name", "last_name", "ird_number", "employee_number")
TAXES = ("paye", "withholding_tax")
FROM_THE_EMPLOYEE = (
    *TAXES,
    *("levy_to_add", "student_loan", "slcir", "slbor", "kiwisaver_employee", "child_support", "donation"),
)
FROM_THE_EMPLOYER = ("kiwisaver_employer_net", "kiwisaver_employer_gross", "esct")
DEDUCTIONS = (*FROM_THE_EMPLOYEE, *FROM_THE_EMPLOYER)

# A bare "start date" may be the period's or the job's, so it is asked about and not guessed.
_REPORTED = re.compile(
    r"\b(?:paye|tax|kiwi\w*|ks[er]?|loan|stu(?:d|dent)?|sl|slcir|slbor|esct|child|cs|liable parent"
    r"|maintenance|gross|levy|acc"
    r"|super\w*|withh\w+|wh?t|ird?|cec|donations?|giving|ess|share scheme|(?:start|finish|end) date)\b"
)
_NOT_THIS_PAY = re.compile(
    r"\b(?:year|percent|rate|code|centre|number|id|balance|after tax|net pay|accru\w+)\b"
)
_UNTAXED = re.compile(r"\b(?:no[nt] ?tax\w*|tax (?:free|exempt)|untaxed|gst|reimb\w*|expenses?|mileage)\b")
_GROSS = re.compile(r"\b(?:gross|taxable)\b")
_PART_OF_PAY = re.compile(
    r"\b(?:bonus|overtime|ot\b|holiday|leave|sick|stat\b|commission|allowance|back ?pay|extra pay|penal"
    r"|redundancy|double time|time and a half|other (?:pay|earning)|tips\b|loading)"
)
_ANY_PAY = re.compile(r"\b(?:cost|pay|paid|amount|total|value|earned|wages?|salary|hours)\b")
_DESCRIBES = re.compile(
    r"^(?!less\b).*\b(?:(?:meal)?breaks?|lunch|unpaid|costs?|charge|billable|date|week|period|start|end|finish"
    r"|age|phone|mobile|account|ref\w*|gl|job|site|dept|department|team|branch|location|row|line"
    r"|hours|days|units|qty|quantity)\b"
    r"|^(?:(?:time|clock\w*) )?(?:in|out|from|to)$"
    r"|^(?:day|(?:mon|tues?|wed(?:nes)?|thur?s?|fri|sat(?:ur)?|sun)(?:day)?)[ \d]*$"
)
_MULTIPLIES = re.compile(r"factor|multipl", re.IGNORECASE)
_MAY_BE_GROSS = re.compile(
    r"^(?!.*\b(?:nett?|paid|home|bank\w*|to pay|in(?:cl?\w*)? gst)\b)"
    r".*\b(?:salary|pay|wages?|fees?|amount|earn\w+|remuneration|payments?|invoiced?)\b"
)
_NOT_MONEY = re.compile(r"\b(?:hours|days)\b")


def _said(heading: str) -> str:
    """Its words, or none if they show that it holds no amounts of this pay."""
    said = " ".join(words(heading))
    of_the_year = "annual" in said and not re.search("leave|holiday|bonus", said)
    return "" if of_the_year or _NOT_THIS_PAY.search(said) or is_for_another_time(heading) else said


def is_of_this_pay(heading: str) -> bool:
    return bool(_said(heading))


def is_a_quantity(heading: str) -> bool:
    return bool(re.search(r"\b(?:hours|days|weeks|units|qty|date)\b", _said(heading)))


def is_a_rate_of_deduction(heading: str) -> bool:
    said = set(words(heading))
    return bool(said & {"rate", "percent"} and said & {"kiwisaver", "ks", "esct", "tax", "wt", "withholding"})


def period_named(heading: str) -> str:
    """The frequency whose period a heading such as "Week ending" gives one end of."""
    first = next(iter(words(heading)), "")
    return {"week": "WK", "w": "WK", "fortnight": "FT", "month": "MT"}.get(first, "")


def sounds_reportable(heading: str) -> bool:
    """Whether a heading that was not recognised may still name something that IR wants."""
    return bool(_REPORTED.search(_said(heading))) and not sounds_untaxed(heading)


def sounds_untaxed(heading: str) -> bool:
    return bool(_UNTAXED.search(said := _said(heading))) and not re.search(r"\b(?:ex|in)(?:cl?\w*)?\b", said)


def sounds_like_gross(heading: str) -> bool:
    """A rival to the column taken as the gross. "Gross employer KiwiSaver" is none."""
    said = _said(heading)
    if PAY_RUN.meaning(heading)[1] == "gross":
        return True
    other = sounds_untaxed(heading) or _PART_OF_PAY.search(said) or re.search(r"\b(?:kiwisaver|ks)\b", said)
    return bool(_GROSS.search(said) and not other)


def sounds_like_earnings(heading: str) -> bool:
    said = _said(heading)
    return bool(_PART_OF_PAY.search(said)) and not (_NOT_MONEY.search(said) or sounds_untaxed(heading))


def says_nothing_known(heading: str) -> bool:
    """Such as "T1.5" or "Extras": nothing in it shows that its figures are no part of the pay."""
    said = _said(heading)
    if _MULTIPLIES.search(heading):
        return True
    return bool(said) and not _DESCRIBES.search(said) and not sounds_untaxed(heading)


def may_be_gross(heading: str) -> bool:
    """Such as "Salary" or "Fee", which only the tax can show to be the whole gross."""
    return bool(_MAY_BE_GROSS.search(_said(heading))) and not sounds_untaxed(heading)


def sounds_like_pay(heading: str) -> bool:
    """Any amount or hours that could be somebody's pay, for a file that has no gross."""
    said = _said(heading)
    return bool(_ANY_PAY.search(said) or _PART_OF_PAY.search(said)) and not re.search("break|unpaid", said)
