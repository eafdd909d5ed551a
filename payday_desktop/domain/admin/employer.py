"""An employer, and the gateway it files through."""

import ipaddress
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from urllib.parse import urlsplit

from payday_desktop.domain.admin.identifiers import ACCOUNT_IDS, CUSTOMER_ID, NZBN, by_type
from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.banks import BANK
from payday_desktop.domain.pay.cycles import CYCLE_DAYS, ChosenCycle
from payday_desktop.domain.pay.payday import CONTACT_NAME, CONTACT_PHONE, FREQUENCY
from payday_desktop.domain.values.contact import BANK_ACCOUNT
from payday_desktop.domain.values.field_kinds import DAY, EMAIL, IRD, YES_NO, Choice, Text
from payday_desktop.domain.values.records import Record, cell, check_fields
from payday_desktop.i18n import mark, tr

PRACTICE, TEST, PRODUCTION = "practice", "test", "production"
BY_UPLOAD, DIRECTLY = "myir", "gateway"


def is_loopback(address: str) -> bool:
    host = urlsplit(address).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class GatewayChoice(Choice):
    """One of the three named gateways, or a base address."""

    def parse(self, text: str) -> str:
        if "://" not in text:
            return super().parse(text)
        if problem := self.problem(text):
            raise Unreadable(problem)
        return text.rstrip("/")

    def problem(self, value: str) -> str | None:
        if "://" not in value:
            return super().problem(value)
        try:
            parts = urlsplit(value)
            usable = bool((parts.hostname or "").encode("idna")) and parts.port != 0
        except ValueError:
            usable = False
        if not usable or not value.isprintable() or set(value) & set(" @?#\\"):
            return tr("Write the gateway's address like https://gateway.example.")
        if parts.scheme == "https" or (parts.scheme == "http" and is_loopback(value)):
            return None
        return tr("A gateway's address must start with https://, unless it is on this computer.")


GATEWAY = GatewayChoice(
    {
        PRODUCTION: mark("Inland Revenue"),
        TEST: mark("IR's test gateway"),
        PRACTICE: mark("Practice gateway"),
    }
)
FILES_BY = Choice(
    {BY_UPLOAD: mark("I upload a file in myIR"), DIRECTLY: mark("The app sends it straight to IR")}
)
_REGULAR = Choice({code: FREQUENCY.options[code] for code in ("WK", "FT", "4W", "MT", "HM")})
CYCLE_FIELDS = ("pay_frequency", "cycle_payday", "cycle_period_end")
_CONTACT = mark("Who IR should contact")
_UNUSUAL = mark("Less usual")
_PAYING = mark("Paying staff")
_JOURNAL = mark("Account codes for the journal")
_CODE = Text(10, pattern=r"[A-Za-z0-9][\w ./-]*", advice=mark("Write the code as Xero has it, like 477."))


def _account_code(label: str) -> str:
    field: str = cell(label, _CODE, group=_JOURNAL, rare=True)
    return field


@dataclass(frozen=True, slots=True, kw_only=True)
class Employer(Record):
    id: int = 0

    name: str = cell(mark("Employer name"), Text(255), required=True)
    ird: str = cell(mark("IRD number"), IRD, required=True)
    gateway: str = cell(mark("Files with"), GATEWAY, default=PRODUCTION, required=True)
    files_by: str = cell(
        mark("How it files"),
        FILES_BY,
        hint=mark("Left empty, it is by upload until Settings has what is needed to send."),
    )
    contact_name: str = cell(mark("Contact name"), CONTACT_NAME, group=_CONTACT)
    contact_phone: str = cell(mark("Contact phone"), CONTACT_PHONE, group=_CONTACT)
    contact_email: str = cell(mark("Contact email"), EMAIL, group=_CONTACT)
    large: bool = cell(
        mark("PAYE and ESCT were $500,000 or more last tax year"), YES_NO, group=_UNUSUAL, rare=True
    )
    intermediary: str = cell(
        mark("PAYE intermediary's IRD number"),
        IRD,
        group=_UNUSUAL,
        rare=True,
        hint=mark("Only when a PAYE intermediary files and pays for this employer."),
    )
    account_id: str = cell(
        mark("Account id"),
        Text(15, pattern=r"\d{9}EMP\d{3}", advice=mark("Write the account id like 123456785EMP002.")),
        group=_UNUSUAL,
        rare=True,
        hint=mark("Only when IR has given this employer a second payroll account."),
    )
    other_account_ids: str = cell(
        mark("Other account ids"),
        ACCOUNT_IDS,
        group=_UNUSUAL,
        rare=True,
        hint=mark("Only to reach one of two accounts of a type, such as a closed one: 123456785GST002."),
    )
    nzbn: str = cell(
        mark("NZBN"),
        NZBN,
        group=_UNUSUAL,
        rare=True,
        hint=mark("If given, GST and AIM name the business by this and not by its IRD number."),
    )
    customer_id: str = cell(
        mark("Customer id"),
        CUSTOMER_ID,
        group=_UNUSUAL,
        rare=True,
        hint=mark("Only when IR keeps this business's client lists under a customer id."),
    )
    via_bureau: bool = cell(
        mark("We file for this employer as a payroll bureau"), YES_NO, group=_UNUSUAL, rare=True
    )
    acts_for_clients: bool = cell(
        mark("This business is a bureau, bookkeeper or tax agent with clients"),
        YES_NO,
        group=_UNUSUAL,
        rare=True,
    )
    pay_frequency: str = cell(mark("People are paid"), _REGULAR)
    cycle_payday: date | None = cell(mark("Next payday"), DAY)
    cycle_period_end: date | None = cell(mark("It pays for work up to"), DAY)
    bank_account: str = cell(mark("Wages are paid from"), BANK_ACCOUNT, group=_PAYING, rare=True)
    bank: str = cell(
        mark("Bank"), BANK, group=_PAYING, rare=True, hint=mark("Leave it empty to go by the account number.")
    )
    only_files: bool = cell(
        mark("Another system pays staff and keeps the books, so remind me only of IR"),
        YES_NO,
        group=_PAYING,
        rare=True,
    )
    no_journal: bool = cell(
        mark("There is no accounting system, so do not remind me of the journal"),
        YES_NO,
        group=_PAYING,
        rare=True,
    )
    wages_code: str = _account_code(mark("Wages"))
    contractors_code: str = _account_code(mark("Contractors"))
    kiwisaver_code: str = _account_code(mark("Employer KiwiSaver"))
    expenses_code: str = _account_code(mark("Reimbursements"))
    gst_code: str = _account_code(mark("GST"))
    ir_code: str = _account_code(mark("Payable to IR"))
    deductions_code: str = _account_code(mark("Other deductions payable"))
    net_wages_code: str = _account_code(mark("Net wages payable"))
    journal_tax_rate: str = cell(mark("Xero's name for no GST"), Text(50), group=_JOURNAL, rare=True)

    @property
    def by_upload(self) -> bool:
        """Whether it has chosen myIR, whatever credentials there are."""
        return self.files_by == BY_UPLOAD

    @property
    def cycle(self) -> ChosenCycle | None:
        if self.pay_frequency and self.cycle_payday and self.cycle_period_end:
            return ChosenCycle(self.pay_frequency, self.cycle_payday, self.cycle_period_end)
        return None

    @property
    def account(self) -> str:
        """What names its payroll to IR."""
        return self.account_id or self.ird

    @property
    def identity(self) -> tuple[str, str, str]:
        """No two employers on one computer share this."""
        return self.ird, self.account_id, self.gateway

    def identifier(self, account_type: str) -> tuple[str, str]:
        """What names one of its accounts to IR, and IR's word for that kind of name. The most exact wins."""
        account_ids = by_type(self.other_account_ids) | {"EMP": self.account_id}
        if account_id := account_ids.get(account_type):
            return account_id, "ACC"
        if self.nzbn and account_type in ("GST", "INC"):
            return self.nzbn, "NZBN"
        return self.ird, "ACCIRD"

    def answers_to(self, account: str) -> bool:
        """Whether a file that names `account`, or none, may be for this employer.

        A bare IRD number suits any of its accounts, and an employer with no account id takes any.
        """
        if account[9:] and self.account_id:
            return account == self.account_id
        return account[:9] in ("", self.ird)


def check_employer(employer: Employer) -> Iterator[Finding]:
    yield from check_fields(employer)
    if employer.account_id and employer.ird and not employer.account_id.startswith(employer.ird):
        yield error("account_id", tr("The account id starts with the employer's own IRD number."), 4)
    if employer.ird and not all(
        each.startswith(employer.ird) for each in by_type(employer.other_account_ids).values()
    ):
        yield error("other_account_ids", tr("The account id starts with the employer's own IRD number."), 4)
    yield from _check_cycle(employer)


def _check_cycle(employer: Employer) -> Iterator[Finding]:
    if cycle := employer.cycle:
        if abs(cycle.payday - cycle.period_end).days > CYCLE_DAYS[cycle.frequency] + 14:
            yield error("cycle_period_end", tr("This is a long way from the payday. Check both dates."))
    elif any(getattr(employer, name) for name in CYCLE_FIELDS):
        for name in CYCLE_FIELDS:
            if not getattr(employer, name) and name not in employer.unread:
                yield error(name, tr("The pay cycle needs this too. Fill it in."))
