"""One person's filed pay."""

from datetime import date

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.store.database import Store, load
from payday_desktop.store.summaries import NAME_NOW, NUMBER_NOW, STANDING_PAYDAYS


def filed(
    store: Store, employer_id: int, first: date, last: date, ird_number: str
) -> list[tuple[date, PayLine]]:
    """The earliest first, under their name now. With no IRD number, it gives everyone who has none."""
    sql = f"""SELECT day, json_set(cells, '$.name', {NAME_NOW})
              FROM {STANDING_PAYDAYS} CROSS JOIN lines ON revision_id = revisions.id
              WHERE state = 'filed' AND ltrim({NUMBER_NOW}, '0') = ltrim(?4, '0')
              ORDER BY day"""
    rows = store.rows(sql, [employer_id, str(first), str(last), ird_number])
    return [(date.fromisoformat(day), load(PayLine, cells)) for day, cells in rows]
