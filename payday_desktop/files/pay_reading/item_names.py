"""What the words on an item's row mean: a kind of pay, one of IR's deductions, or a sum of other rows."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.pay.item_kinds import GST, IN_ADVANCE, ITEM_KIND, KINDS, ORDINARY, Total
from payday_desktop.files.headings import words
from payday_desktop.files.pay_headings import DEDUCTIONS

NOT_PAY, GROSS, NET, TOTAL = "not_pay", "stated_gross", "stated_net", "total"
DEDUCTION, TAXABLE_ALLOWANCE, UNTAXED_ALLOWANCE = "deduction", "taxable_allowance", "non_taxable_allowance"
_EARNING, _EMPLOYER, _SUPER = "earning", "employer", "super"


class Meaning(NamedTuple):
    name: str
    """A key of `KINDS`, one of `DEDUCTIONS`, or one of the names above."""
    sure: bool = True


_KS = r"\b(?:kiwisaver|ks)\b"
_OURS = r"\b(?:employers?|er|company|cec)\b"
_LEAVE = r"(?:leave|holidays?)"
_UNPAID = r"\b(?:unpaid|without pay|lwop)\b"
_NOT_PAID_NOW = r"^(?!.*\b(?:paid|pay ?out|taken|cash\w*|final|termination)\b)"
# The first that fits stands, so the particular comes before the general.
_WORDS = [
    (re.compile(pattern), Meaning(name, sure))
    for pattern, name, sure in (
        (rf"\b(?:ytd|to date|provision|on ?costs?|meal ?break)\b|{_UNPAID}", NOT_PAY, True),
        (rf"{_NOT_PAID_NOW}.*\b(?:accru|balances?$|liability\b)", NOT_PAY, True),
        (rf"{_NOT_PAID_NOW}.*\bbalance\b", NOT_PAY, False),
        (
            rf"{_NOT_PAID_NOW}(?=.*\b(?:available|earned|remaining|credited|banked)\b).*\b(?:{_LEAVE}|days?|time|lieu)\b",
            NOT_PAY,
            True,
        ),
        (rf"{_NOT_PAID_NOW}(?=.*\b(?:entitlement|owing|due)\b).*\b{_LEAVE}\b", NOT_PAY, False),
        (rf"{_OURS}.*\b(?:acc|levy|costs?)\b|\b(?:acc|levy)\b.*{_OURS}", NOT_PAY, True),
        (r"^(?:total )?(?:nett?|take home)(?: pay\w*| paid| wages| amount| total)*$", NET, True),
        (r"^(?:total )?(?:gross|taxable)(?: pay| earnings| wages| income| gross| total)*$", GROSS, True),
        (r"^total (?:earnings|wages)$|^earnings total$", GROSS, True),
        (r"\b(?:sub)?totals?\b", TOTAL, True),
        (r"\besct\b|contribution tax", "esct", True),
        (rf"(?=.*\b(?:gross|before)\b)(?=.*{_OURS}).*{_KS}", "kiwisaver_employer_gross", True),
        (rf"(?=.*{_OURS}).*(?:{_KS}|contribution)|^(?:ksr|cec)$", "kiwisaver_employer_net", True),
        (rf"(?=.*\b(?:voluntary|extra|refund)\b).*{_KS}", "kiwisaver_employee", False),
        (rf"{_KS}|^kse$", "kiwisaver_employee", True),
        (r"\bslcir\b|(?=.*\b(?:compulsory extra|commissioner)\b).*\bloan\b", "slcir", True),
        (r"\bslbor\b|(?=.*\b(?:voluntary|borrower)\b).*\bstudent loan\b", "slbor", True),
        (r"\b(?:student|stud|std|s) ?loan\b|^sl\b", "student_loan", True),
        (r"\bchild support\b|\bliable parent\b|^cs$", "child_support", True),
        (r"\b(?:no[nt] ?tax\w*|tax (?:free|exempt)|untaxed)\b", UNTAXED_ALLOWANCE, True),
        (
            r"\b(?:arrears|fines?|attachment|union|social club)\b(?<!pay arrears)(?<!wage arrears)",
            DEDUCTION,
            True,
        ),
        (r"\bpayroll giving\b.*credit|\bdonation\b.*credit", "donation_credit", True),
        (r"\bpayroll (?:giving|donation)", "donation", True),
        (r"\bpaye\b|^(?:less |income )?tax\b(?! credit| refund)", "paye", True),
        (r"\b(?:withholding|schedular) tax\b|^wh?t$", "withholding_tax", True),
        (r"\b(?:earners?|acc) levy\b", "levy_to_add", False),
        (r"\b(?:sacrifice|rent|board)\b|\bsuper", DEDUCTION, False),
        (r"\b(?:deduct|repay)", DEDUCTION, True),
        (r"^gst\b|^plus gst\b", GST, True),
        (r"\b(?:reimb|expenses?\b|mileage\b|kms?\b|kilomet)", "reimbursement", True),
        (r"\b(?:accommodation|housing) allowance\b", "accommodation_allowance", True),
        (r"\baccommodation\b", "accommodation", True),
        (r"\btaxable\b.*\ballow|\ballow.*\btax(?:able|ed)\b", TAXABLE_ALLOWANCE, True),
        (r"\b(?:shift|night|duties|call|first aid|responsibility)\b.*\ballow", TAXABLE_ALLOWANCE, True),
        (r"\ballow", TAXABLE_ALLOWANCE, False),
        (r"\bredundancy\b", "redundancy", True),
        (r"\bretir", "retiring_allowance", True),
        (r"\bback ?pay|\bbackdated\b|\barrears\b", "back_pay", True),
        (r"\bbonus|\b(?:extra pay|lump sum)\b", "bonus", True),
        (r"\bcommission", "commission", True),
        (r"\bcash(?:ed)? ?(?:up|out)\b", "cashed_up_leave", True),
        (rf"(?=.*\b(?:final|termination|leaving)\b).*\b{_LEAVE}\b", "final_holiday_pay", True),
        (rf"(?=.*\b(?:paid|pay) ?out\b).*\b{_LEAVE}\b", "cashed_up_leave", False),
        (rf"(?=.*\badvance\b).*\b{_LEAVE}\b", IN_ADVANCE, True),
        (r"\b(?:public|stat|statutory)\b", "public_holiday", True),
        (
            r"\b(?:sick|bereavement|alt|alternative|lieu|domestic|family violence|tangihanga)\b",
            "other_leave",
            True,
        ),
        (r"(?=.*\b(?:casual|as you go|payg)\b).*\bholiday\b", "casual_holiday_pay", True),
        (rf"\bannual {_LEAVE}\b|^al$", "annual_leave", True),
        (r"\b(?:holiday|hol) pay\b", "casual_holiday_pay", False),
        (rf"\b{_LEAVE}\b", "other_leave", True),
        (r"\bover ?time\b|^o ?t\b|\b(?:double time|time (?:and )?(?:a )?half|penal)\b", "overtime", True),
        (r"\badvance\b", ORDINARY, False),
        (r"\b(?:meetings?|training)$", ORDINARY, True),
        (
            r"\b(?:ord|ordinary|normal|regular|base|basic|standard|salary|salaried|wages?|hourly)\b",
            ORDINARY,
            True,
        ),
    )
]
_TYPES = [
    (re.compile(pattern), name)
    for pattern, name in (
        (r"\b(?:no[nt] ?tax\w*|tax free|untaxed)\b(?!.*deduct)", UNTAXED_ALLOWANCE),
        (r"\breimb", "reimbursement"),
        (_OURS, _EMPLOYER),
        (r"\bsuper|^contributions?$", _SUPER),
        (r"\bdeduct|^tax(?:es)?$|^d$", DEDUCTION),
        (r"^taxable\b", TAXABLE_ALLOWANCE),
        (r"^(?:earnings?|income|pay|payments?|wages|leave|e)$", _EARNING),
    )
]
_ONLY_A_TYPE = re.compile(
    r"(?:other |employee |employer )?(?:earning|deduction|contribution|allowance)s?|taxes"
)
_JOB_TITLE = re.compile(r"\b(?:position|occupation|title|role|job description)\b")
_MULTIPLE = re.compile(
    r"(?:time|and|&) (?:a )?half|double time|\b(?:o?t|x) ?(?:1[.,]5|2)\b|\b(?:1[.,]5|2) ?x\b", re.IGNORECASE
)
_EIGHT_PERCENT = re.compile(r"\b8(?:\.0+)? ?%")


def exact_kind(text: str) -> str:
    """The kind of item that is called just this."""
    with suppress(Unreadable):
        return ITEM_KIND.parse(text) if text else ""
    return ""


@lru_cache(maxsize=4096)
def recognised(text: str) -> Meaning | None:
    if kind := exact_kind(text):
        return Meaning(kind)
    said = " ".join(words(text))
    found = next((meaning for pattern, meaning in _WORDS if pattern.search(said)), None)
    if found and found.name in KINDS and KINDS[found.name].leave and _EIGHT_PERCENT.search(text):
        return found if KINDS[found.name].on_leaving else Meaning("casual_holiday_pay")
    return found


def is_only_a_type(text: str) -> bool:
    """Such as "Deductions", which says nothing of which."""
    return bool(_ONLY_A_TYPE.fullmatch(" ".join(words(text))))


def heads_job_titles(heading: str) -> bool:
    """An "Accommodation manager" is no item."""
    return bool(_JOB_TITLE.search(" ".join(words(heading))))


def is_unpaid_time(text: str) -> bool:
    return bool(re.search(_UNPAID, text, re.IGNORECASE))


def names_a_multiple(text: str) -> bool:
    """Such as "T1.5" or "Double time"."""
    return bool(_MULTIPLE.search(text))


def type_of(text: str) -> str:
    said = " ".join(words(text))
    return next((name for pattern, name in _TYPES if pattern.search(said)), "")


@lru_cache(maxsize=4096)
def meaning(item: str, item_type: str, description: str, has_hours: bool) -> Meaning:
    """What the item's name says, as far as its type, its description and any hours agree."""
    broad, found = type_of(item_type), recognised(item)
    if is_only_a_type(item) or not found:
        broad = broad or type_of(item)
        found = recognised(description) or found or (None if broad else recognised(item_type))
    if found is None:
        return _by_type(broad, has_hours)
    name = found.name
    if name == "kiwisaver_employee" and broad in (_EMPLOYER, _SUPER):
        return (
            Meaning("kiwisaver_employer_net", broad == _EMPLOYER) if "employee" not in words(item) else found
        )
    if has_hours and words(item) == ["sl"] and broad != DEDUCTION:
        return Meaning("other_leave")
    if name not in KINDS:
        return Meaning(name, False) if name in DEDUCTIONS and broad == _EARNING else found
    if broad in (DEDUCTION, UNTAXED_ALLOWANCE, "reimbursement"):
        return Meaning(broad, found.sure or name != DEDUCTION)
    if name == TAXABLE_ALLOWANCE and broad == TAXABLE_ALLOWANCE:
        return Meaning(name)
    if found == ("casual_holiday_pay", False) and has_hours:
        return Meaning("annual_leave")
    disagrees = broad in (_EMPLOYER, _SUPER) or (name == DEDUCTION and broad == _EARNING)
    # Hours of "Expenses reconciliation" are work, whatever the words.
    counts = KINDS[name]
    is_like_wages = counts.hours or (counts.total == Total.REGULAR and counts.cash)
    may_be_work = has_hours and not (broad or exact_kind(item) or is_like_wages)
    return Meaning(name, False) if disagrees or may_be_work else found


def _by_type(broad: str, has_hours: bool) -> Meaning:
    if broad in KINDS:
        return Meaning(broad)
    if broad in (_EMPLOYER, _SUPER):
        return Meaning(NOT_PAY, False)
    return Meaning(ORDINARY, has_hours or broad == _EARNING)
