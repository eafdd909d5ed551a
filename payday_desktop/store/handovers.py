"""Which employers have been handed over to another computer, and so must send nothing from this one."""

from datetime import datetime

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr
from payday_desktop.store.database import Store


def handed_at(store: Store, employer_id: int) -> datetime | None:
    rows = store.rows("SELECT handed_at FROM handovers WHERE employer_id = ?", [employer_id])
    return datetime.fromisoformat(rows[0]["handed_at"]) if rows else None


def everyone(store: Store) -> set[int]:
    return {employer_id for (employer_id,) in store.rows("SELECT employer_id FROM handovers")}


def note(store: Store, employer_id: int, when: datetime) -> None:
    with store.writing() as db:
        db.table("handovers").insert(
            {"employer_id": employer_id, "handed_at": when.isoformat()}, replace=True
        )


def forget(store: Store, employer_id: int) -> None:
    store.write("DELETE FROM handovers WHERE employer_id = ?", [employer_id])


def require_kept(store: Store, employer_id: int) -> None:
    if when := handed_at(store, employer_id):
        raise Problem(
            tr(
                "Not sent: this employer was handed over to another computer on {when}, and is filed from "
                "there. To file here again, take it back under “Hand this employer over” in the File "
                "menu, or with “payday handover take-back”.",
                when=show_moment(when),
            )
        )
