"""Narrow, quick readings of employees and earlier paydays, for working out and checking pay."""

import json
from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from payday_desktop.domain.pay.item_kinds import IN_ADVANCE
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.other_paydays import Earnings, OtherPayday, PastPay, regular_part
from payday_desktop.domain.payroll.pay_periods import paid_ahead
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.ird import person_key
from payday_desktop.store.database import Store, load
from payday_desktop.store.summaries import NAME_NOW, NUMBER_NOW, STANDING_PAYDAYS

# A payday that another replaces is on its way out.
_STANDING = f"""
    FROM {STANDING_PAYDAYS}
    WHERE returns.id != ?4 AND line_count
        AND uid NOT IN (SELECT replaces_uid FROM returns
                        WHERE employer_id = ?1 AND replaces_uid IS NOT NULL)"""
_PAYDAY = "revisions.id, day, state NOT IN ('draft', 'rejected'), line_count, route IS 'earlier'"
_PAST = (
    *("tax_code", "frequency", "period_start", "period_end", "employment_finish"),
    "advance_as_extra_pay",
    *("gross", "extra_pay", "redundancy", "retirement_pay", "not_liable_for_levy", "share_benefit"),
)


def _payday(revision_id: int, day: str, filed: int, line_count: int, filed_earlier: int) -> OtherPayday:
    return OtherPayday(revision_id, date.fromisoformat(day), bool(filed), line_count, bool(filed_earlier))


def paydays(
    store: Store, employer_id: int, first: date, last: date, *, without: int = 0, limit: int = -1
) -> list[OtherPayday]:
    """Those with lines, the latest first."""
    sql = f"SELECT {_PAYDAY} {_STANDING} ORDER BY day DESC, returns.id DESC LIMIT ?5"
    rows = store.rows(sql, [employer_id, first.isoformat(), last.isoformat(), without, limit])
    return [_payday(*row) for row in rows]


def pays(store: Store, payday: OtherPayday, *, limit: int = -1) -> dict[str, list[PastPay]]:
    """By person. Picking out a few fields in SQL is several times quicker than loading whole lines."""
    paths = ", ".join(f"'$.{name}'" for name in _PAST)
    sql = f"""SELECT position, {NUMBER_NOW}, {NAME_NOW}, json_extract(cells, {paths}),
                     iif(instr(cells, '"{IN_ADVANCE}"'), cells, NULL)
              FROM lines WHERE revision_id = ? ORDER BY position LIMIT ?"""
    found = defaultdict(list)
    for position, number, name, cells, with_advance in store.rows(sql, [payday.revision_id, limit]):
        code, frequency, start, end, finish, as_extra, *amounts = json.loads(cells)
        gross, extra, redundancy, retirement, not_liable, shares = [amount or 0 for amount in amounts]
        regular = regular_part(gross, extra + redundancy + retirement, not_liable, shares, code)
        period = start and DAY.restored(start), end and DAY.restored(end)
        ahead = paid_ahead(load(PayLine, with_advance)) if with_advance else 0
        pay = PastPay(
            position,
            name,
            code or "",
            frequency or "",
            *period,
            regular,
            bool(finish),
            bool(as_extra),
            ahead,
        )
        found[person_key(number, name)].append(pay)
    return dict(found)


def paydays_before(
    store: Store, employer_id: int, first: date, last: date, return_id: int
) -> list[OtherPayday]:
    """The latest first. On the last day, only those made before the return `return_id` count."""
    sql = f"""SELECT {_PAYDAY} {_STANDING}
              AND (day < ?3 OR returns.id < ?4) ORDER BY day DESC, returns.id DESC"""
    rows = store.rows(sql, [employer_id, first.isoformat(), last.isoformat(), return_id])
    return [_payday(*row) for row in rows]


def paid_up_to(store: Store, payday: OtherPayday) -> date:
    """The latest end of a pay period on it."""
    sql = "SELECT max(cells ->> 'period_end') FROM lines WHERE revision_id = ?"
    (latest,) = store.rows(sql, [payday.revision_id])[0]
    return date.fromisoformat(latest) if latest else date.min


def line(store: Store, payday: OtherPayday, position: int) -> PayLine | None:
    sql = "SELECT cells FROM lines WHERE revision_id = ? AND position = ?"
    rows = store.rows(sql, [payday.revision_id, position])
    return load(PayLine, rows[0][0]) if rows else None


def lines(store: Store, payday: OtherPayday) -> Iterator[PayLine]:
    sql = "SELECT cells FROM lines WHERE revision_id = ? ORDER BY position"
    return (load(PayLine, cells) for (cells,) in store.rows(sql, [payday.revision_id]))


def slcir(
    store: Store, employer_id: int, first: date, last: date, *, without: int
) -> list[tuple[str, date, int]]:
    """Each compulsory extra loan deduction: whose, when and how much."""
    sql = f"""SELECT {NUMBER_NOW}, {NAME_NOW}, day, cells ->> 'slcir'
              FROM (SELECT revisions.id, day {_STANDING} AND totals ->> 'slcir') AS standing
              JOIN lines ON revision_id = standing.id WHERE instr(cells, '"slcir":')"""
    rows = store.rows(sql, [employer_id, first.isoformat(), last.isoformat(), without])
    return [(person_key(number, name), date.fromisoformat(day), amount) for number, name, day, amount in rows]


def earnings(store: Store, employer_id: int, first: date, last: date, *, without: int) -> dict[str, Earnings]:
    """By person. A contractor's payments are not wages."""
    amounts = ("gross", "prior_gross", "kiwisaver_employer_net", "esct")
    total = " + ".join(f"coalesce(cells ->> '{name}', 0)" for name in amounts)
    sql = f"""SELECT {NUMBER_NOW}, {NAME_NOW}, min(day), sum({total})
              FROM (SELECT revisions.id, day {_STANDING}) AS standing
              JOIN lines ON revision_id = standing.id WHERE cells ->> 'tax_code' IS NOT 'WT'
              GROUP BY 1, 2 ORDER BY 3"""
    found: dict[str, Earnings] = {}
    for number, name, day, amount in store.rows(
        sql, [employer_id, first.isoformat(), last.isoformat(), without]
    ):
        # Someone whose name has changed has a row under each.
        so_far = found.get(person := person_key(number, name), Earnings(date.fromisoformat(day), 0))
        found[person] = so_far._replace(total=so_far.total + amount)
    return found


def roll(store: Store, employer_id: int) -> list[tuple[str, str, str, str | None]]:
    """Each employee's uid, IRD number, searchable names and finish date, with leavers before the others."""
    sql = """SELECT uid, ird_number, search, finish_date FROM employees
             WHERE employer_id = ? AND status != 'withdrawn' ORDER BY coalesce(finish_date, '9')"""
    return [tuple(row) for row in store.rows(sql, [employer_id])]


def finish_dates(store: Store, employer_id: int) -> dict[str, date]:
    """By uid, for those who have one."""
    sql = """SELECT uid, finish_date FROM employees
             WHERE employer_id = ? AND status != 'withdrawn' AND finish_date IS NOT NULL"""
    return {uid: date.fromisoformat(finish) for uid, finish in store.rows(sql, [employer_id])}
