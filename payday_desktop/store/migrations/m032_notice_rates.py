"""Notices that version 1.0.0 misread, taking every rate for a fraction, are read again and reopened.

The settings made from them stay until the clerk applies the notice again.
"""

import json
from decimal import Decimal
from typing import Any

from sqlite_utils import Database

from payday_desktop.domain.payroll.notice_rates import RATED_TYPES, read_rates
from payday_desktop.store.migrations import run

_RATES = ("current_rate", "rate")


def _read_again(cells: dict[str, Any]) -> dict[str, Any]:
    unreadable = cells.get("unreadable", [])
    texts = {name: text for name, text, _ in unreadable if name in _RATES}
    for name in cells.keys() & set(_RATES):
        texts[name] = f"{Decimal(cells[name]).scaleb(-4):f}".removesuffix("00")
    rates = read_rates(cells["type"], cells.get("code", ""), texts)
    mended = {name: value for name, value in cells.items() if name not in (*_RATES, "unreadable")}
    if left := [entry for entry in unreadable if entry[0] not in _RATES] + rates.unreadable:
        mended["unreadable"] = left
    return mended | rates.values


def apply(db: Database) -> None:
    for notice_id, state, stored in db.execute("SELECT id, state, cells FROM notices").fetchall():
        cells = json.loads(stored)
        if cells.get("type") not in RATED_TYPES:
            continue
        mended = _read_again(cells)
        if state != "new" and cells.get("rate") not in (None, mended.get("rate")):
            state, mended["misread_rate"] = "new", cells["rate"]
        sql = "UPDATE notices SET state = ?, cells = ? WHERE id = ?"
        db.execute(sql, [state, json.dumps(mended), notice_id])
    run(
        db,
        # It did not put SL back in the code when an exemption ended, so no loan has been deducted since.
        """UPDATE notices SET state = 'new', cells = json_set(cells, '$.loan_left_out', json('true'))
           WHERE state = 'applied' AND cells ->> 'type' IN ('RDREND', 'RDRCNL') AND EXISTS (
               SELECT 1 FROM employees
               WHERE employer_id = notices.employer_id AND ird_number = notices.cells ->> 'ird_number'
                 AND finish_date IS NULL AND employees.cells ->> 'tax_codes' NOT LIKE '%SL%')""",
        # Nor did it carry a loan over to a tailored code.
        """UPDATE notices SET state = 'new', cells = json_set(cells, '$.loan_left_out', json('true'))
           WHERE state = 'applied' AND cells ->> 'type' = 'INCTAXCHG' AND EXISTS (
               SELECT 1 FROM employees
               WHERE employer_id = notices.employer_id AND ird_number = notices.cells ->> 'ird_number'
                 AND finish_date IS NULL AND employees.cells ->> 'tax_codes' LIKE '%STC%'
                 AND employees.cells ->> 'earlier_tax_codes' LIKE '%SL%'
                 AND uid NOT IN (
                     SELECT employee_uid FROM pay_settings WHERE name = 'student_loan_percent'))""",
    )
