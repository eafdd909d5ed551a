"""What an employer's people are called and numbered, without reading their whole records."""

from datetime import date

from payday_desktop.domain.staff.directory import Directory, Listed
from payday_desktop.store.database import Store

_SQL = """SELECT uid, ird_number, cells ->> 'employee_number', cells ->> 'ei_name',
                 trim(coalesce(cells ->> 'first_name', '') || ' ' || coalesce(cells ->> 'last_name', ''))
          FROM employees WHERE employer_id = ? AND status != 'withdrawn'
          ORDER BY coalesce(finish_date, '9')"""


def of_employer(store: Store, employer_id: int) -> Directory:
    return Directory(
        Listed(uid, ird_number, number or "", on_paydays or full_name, full_name)
        for uid, ird_number, number, on_paydays, full_name in store.rows(_SQL, [employer_id])
    )


def with_kiwisaver_status(store: Store, employer_id: int) -> set[str]:
    """Their uids. People first met in a pay file have none."""
    sql = """SELECT uid FROM employees WHERE employer_id = ? AND instr(cells, '"kiwisaver"')"""
    return {uid for (uid,) in store.rows(sql, [employer_id])}


def pay_accounts(store: Store, employer_id: int) -> dict[str, str]:
    """By uid. An account that could not be read is not stored as one."""
    sql = "SELECT uid, coalesce(cells ->> 'pay_account', '') FROM employees WHERE employer_id = ?"
    return dict(map(tuple, store.rows(sql, [employer_id])))


def started_between(store: Store, employer_id: int, first: date, last: date) -> list[str]:
    sql = """SELECT uid FROM employees
             WHERE employer_id = ? AND start_date BETWEEN ? AND ? AND status != 'withdrawn' ORDER BY search"""
    return [uid for (uid,) in store.rows(sql, [employer_id, first.isoformat(), last.isoformat()])]


def names(store: Store, employer_id: int, since: date) -> list[str]:
    """Of those who had not left before a day."""
    sql = """SELECT cells ->> 'ei_name' FROM employees
             WHERE employer_id = ?1 AND status != 'withdrawn' AND coalesce(finish_date, ?2) >= ?2"""
    return [name for (name,) in store.rows(sql, [employer_id, since.isoformat()]) if name]
