"""Wages files. Each layout follows a published guide, and none has been tried at its bank."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.banks import BANK
from payday_desktop.domain.pay.deadlines import ONE_DAY, is_business_day, next_business_day
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import without_accents
from payday_desktop.files.myir_writer import as_written
from payday_desktop.i18n import tr


class Account(NamedTuple):
    bank: str
    branch: str
    base: str
    suffix: str
    """Two digits, or three when it needs them."""

    @staticmethod
    def of(text: str) -> "Account":
        bank, branch, base, suffix = text.split("-")
        return Account(bank, branch, base[-7:], f"{int(suffix):02}")

    def __str__(self) -> str:
        return "".join(self)


class Credit(NamedTuple):
    name: str
    account: str
    cents: int


@dataclass(frozen=True, slots=True)
class Layout:
    """Each record is a format string."""

    extension: str
    header: str
    payment: str
    trailer: str = ""
    ending: str = "\r\n"
    width: int = 0
    """What each record is padded to."""
    amount_digits: int = 12
    most_payments: int = 999_998
    days_ahead: int = 365
    business_days_only: bool = False
    short_suffixes: tuple[str, ...] = ()
    """Whose suffix must be under 100: the "source" account's, or the one paid "to"."""


_BNZ_AND_KIWIBANK = (
    "1,,,,{source},7,{due:%y%m%d},{made:%y%m%d},",
    "2,{to},52,{cents},{name},{reference},{code},,{particulars},{payer},{code},{reference},{particulars}",
    "3,{total},{count},{hash}",
)
LAYOUTS = {
    "anz": Layout(
        "csv",
        "1,,,,,,{due:%Y%m%d},{made:%Y%m%d},",
        "2,{to},50,{cents},{name},{reference},{code},,{particulars},{payer},{code},{reference},{particulars}",
        "3,{total},{count},{hash}",
        amount_digits=11,
        most_payments=99_999,
    ),
    "asb": Layout(
        "txt",
        "12{source.bank}{source.branch}{source.base}{source.suffix:<3}{due:%d%m%Y}     {payer:<20}",
        "13{to.bank}{to.branch}{to.base}{to.suffix:0>3}052{cents:010}{name:<20}{reference:<12}"
        "{code:<12}{reference:<12}{particulars:<12} {payer:<20}{code:<12}{reference:<12}{particulars:<12}",
        "1399{hash}      {total:010}",
        ending="\r",
        width=160,
        amount_digits=10,
        short_suffixes=("source",),
    ),
    "bnz": Layout("afi", *_BNZ_AND_KIWIBANK),
    "kiwibank": Layout(
        "kbb", *_BNZ_AND_KIWIBANK, days_ahead=65, business_days_only=True, short_suffixes=("source", "to")
    ),
    "westpac": Layout(
        "csv",
        "A,1,03,{source.branch},{payer_in_capitals},,{particulars},{due:%d%m%y},",
        "D,{sequence},{to.bank},{to.branch},{to.base:0>8},{to.suffix:0>4},52,DC,{cents},{name},"
        "{particulars},{code},{reference},"
        "{source.bank},{source.branch},{source.base:0>8},{source.suffix:0>4},{payer_in_capitals},",
        amount_digits=15,
    ),
}


def hash_total(accounts: Iterable[str]) -> str:
    """The last 11 digits of the sum of each account's branch and base."""
    total = sum(int(each.branch + each.base) for each in map(Account.of, accounts))
    return f"{total % 10**11:011}"


def _name(text: str, otherwise: str) -> str:
    """Banks pay by the account number, so a name may be cut, or stood in for when it has no Latin letter."""
    words = re.sub(r"[^A-Za-z0-9 &./-]", "", as_written(text)).split()
    return " ".join(words).lstrip("&./- ")[:20].rstrip() or otherwise


def file_name(bank: str, stem: str) -> str:
    """Kiwibank refuses a name with a macron or a bracket in it."""
    words = re.sub(r"[^A-Za-z0-9 &,#_.-]", "", without_accents(stem)).split()
    return f"{' '.join(words).rstrip(',. ')}.{LAYOUTS[bank].extension}"


def _require_short_suffix(bank: str, name: str, account: str) -> None:
    if int(Account.of(account).suffix) >= 100:
        raise Problem(
            tr(
                "{name}: a file for {bank} cannot hold the suffix of {account}. Check the account number.",
                name=name,
                bank=BANK.show(bank),
                account=account,
            )
        )


def _last_business_day(day: date) -> date:
    while not is_business_day(day):
        day -= ONE_DAY
    return day


def due_date(bank: str, pay_date: date, today: date) -> date:
    """Never past. Where the payday will not do, staff are paid early rather than late."""
    if LAYOUTS[bank].business_days_only:
        return max(_last_business_day(pay_date), next_business_day(today))
    return max(pay_date, today)


def wages_file(
    bank: str, payer: str, source: str, credits: Sequence[Credit], pay_date: date, today: date
) -> bytes:
    layout, total, due = LAYOUTS[bank], sum(each.cents for each in credits), due_date(bank, pay_date, today)
    if total >= 10**layout.amount_digits or len(credits) > layout.most_payments:
        raise Problem(
            tr(
                "One file for {bank} cannot hold {count} payments that come to {total}.",
                bank=BANK.show(bank),
                count=f"{len(credits):,}",
                total=dollars(total),
            )
        )
    if (due - today).days > layout.days_ahead:
        raise Problem(
            tr(
                "{day} is more than {days} days away. Check the payday, or save the file nearer the time.",
                day=show_date(due),
                days=layout.days_ahead,
            )
        )
    if "source" in layout.short_suffixes:
        _require_short_suffix(bank, payer, source)
    for each in credits if "to" in layout.short_suffixes else ():
        _require_short_suffix(bank, each.name, each.account)
    batch = {
        "source": Account.of(source),
        "payer": _name(payer, "Employer"),
        "payer_in_capitals": _name(payer, "Employer").upper(),
        "due": due,
        "made": _last_business_day(today) if layout.business_days_only else today,
        "particulars": "WAGES",
        "code": "PAYDAY",
        "reference": pay_date.isoformat(),
        "total": total,
        "count": len(credits),
        "hash": hash_total(each.account for each in credits),
    }
    payments = (
        layout.payment.format(
            sequence=number, to=Account.of(account), cents=cents, name=_name(name, "Employee"), **batch
        )
        for number, (name, account, cents) in enumerate(credits, 2)
    )
    records = [layout.header.format(**batch), *payments, layout.trailer.format(**batch)]
    return "".join(each.ljust(layout.width) + layout.ending for each in records if each).encode("ascii")
