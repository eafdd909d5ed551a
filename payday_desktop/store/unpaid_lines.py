"""Lines that wait on a draft for their pay. Kept apart, they can reach no return, total or payslip."""

from collections.abc import Collection, Sequence
from typing import Any

from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.domain.values.records import Line
from payday_desktop.store.database import Store, dump, load


def of_revision(store: Store, form: AnyForm, revision_id: int) -> list[Any]:
    sql = "SELECT cells FROM unpaid_lines WHERE revision_id = ? ORDER BY position"
    return [load(form.line_type, cells) for (cells,) in store.rows(sql, [revision_id])]


def put(store: Store, revision_id: int, lines: Sequence[Line], removed: Collection[int] = ()) -> None:
    if not (lines or removed):
        return
    with store.writing() as db:
        db.conn.executemany(
            "DELETE FROM unpaid_lines WHERE revision_id = ? AND position = ?",
            ((revision_id, position) for position in removed),
        )
        db.conn.executemany(
            "INSERT OR REPLACE INTO unpaid_lines VALUES (?, ?, ?)",
            ((revision_id, line.position, dump(line)) for line in lines),
        )


def clear(store: Store, revision_id: int) -> None:
    store.write("DELETE FROM unpaid_lines WHERE revision_id = ?", [revision_id])
