"""The payments that the clerk has recorded making to IR."""

from datetime import date

from payday_desktop.domain.pay.ir_payments import PaidToIR
from payday_desktop.store.database import Store


def between(store: Store, employer_id: int, first: date, last: date) -> list[PaidToIR]:
    """For the periods that end between these days."""
    sql = """SELECT id, period_end, paid_on, cents FROM ir_payments
             WHERE employer_id = ? AND period_end BETWEEN ? AND ? ORDER BY paid_on, id"""
    return [
        PaidToIR(number, date.fromisoformat(end), date.fromisoformat(paid_on), cents)
        for number, end, paid_on, cents in store.rows(sql, [employer_id, str(first), str(last)])
    ]


def add(store: Store, employer_id: int, period_end: date, paid_on: date, cents: int, who: str) -> None:
    store.insert(
        "ir_payments",
        employer_id=employer_id,
        period_end=str(period_end),
        paid_on=str(paid_on),
        cents=cents,
        who=who,
    )


def remove(store: Store, employer_id: int, payment_id: int) -> bool:
    sql = "DELETE FROM ir_payments WHERE employer_id = ? AND id = ?"
    return 0 < payment_id < 2**63 and bool(store.write(sql, [employer_id, payment_id]).rowcount)


def paydays_followed(store: Store, employer_id: int, first: date) -> list[date]:
    """The dates of paydays first filed from here, and since payments could be recorded."""
    sql = """SELECT day FROM returns JOIN revisions ON return_id = returns.id
             WHERE employer_id = ? AND form = 'payday' AND day >= ?
                 AND purpose = 'original' AND state = 'filed' AND route IN ('gateway', 'myir')
                 AND NOT EXISTS (SELECT 1 FROM payouts WHERE payday = uid AND how = 'elsewhere')"""
    return [date.fromisoformat(day) for (day,) in store.rows(sql, [employer_id, str(first)])]
