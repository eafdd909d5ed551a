"""The queries that ask whether an earlier system has filed a draft's pay already."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import regular_part_of
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr

_NEAR = timedelta(35)


def with_earlier_system(
    lines: Sequence[PayLine], pay_date: date, books: EmployerRecords
) -> Iterator[Finding]:
    about = f"{pay_date} {sum(line.gross for line in lines)}"
    as_at = books.opening_date(pay_date)
    if as_at and pay_date <= as_at and any(books.opening(line.person, pay_date) for line in lines):
        message = tr(
            "The opening balances hold all pay up to {date}, so your earlier system may have filed this. "
            "If it did not, file it, and see that the balances include it.",
            date=show_date(as_at),
        )
        yield query("pay_date", message, about=about)
    for payday in books.paydays(pay_date - _NEAR, pay_date + _NEAR):
        if not payday.filed_earlier:
            continue
        pays = books.pays(payday)
        for line in lines:
            if any(
                (pay.period_start, pay.period_end, pay.regular_pay) == _regular_pay(line)
                for pay in pays.get(line.person, ())
                if pay.regular_pay
            ):
                message = tr(
                    "Your earlier system filed the same pay for {name}, for the same period, on {date}. "
                    "Filing it again counts it twice.",
                    name=line.name,
                    date=show_date(payday.pay_date),
                )
                yield query("", message, about=about)
                break


def _regular_pay(line: PayLine) -> tuple[date | None, date | None, int]:
    return line.period_start, line.period_end, regular_part_of(line)
