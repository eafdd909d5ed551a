"""An intermediary's client lists and links as last known, so that they show offline."""

from collections.abc import Iterable

from payday_desktop.domain.bureau.clients import ClientList, Link
from payday_desktop.store.database import Store


def lists(store: Store, employer_id: int) -> dict[str, ClientList]:
    rows = store.rows("SELECT * FROM client_lists WHERE employer_id = ? ORDER BY rowid", [employer_id])
    return {
        row["list_id"]: ClientList(
            row["list_id"], row["id_type"], row["kind"], bool(row["has_refund_account"])
        )
        for row in rows
    }


def put_lists(store: Store, employer_id: int, wanted: Iterable[ClientList]) -> None:
    with store.writing() as db:
        db.execute("DELETE FROM client_lists WHERE employer_id = ?", [employer_id])
        rows = (
            {
                "employer_id": employer_id,
                "list_id": each.id,
                "id_type": each.id_type,
                "kind": each.kind,
                "has_refund_account": each.has_refund_account,
            }
            for each in wanted
        )
        db.table("client_lists").insert_all(rows, replace=True)


def _flag(stored: int | None) -> bool | None:
    return None if stored is None else bool(stored)


def links(store: Store, employer_id: int, ird: str | None = None) -> list[Link]:
    """One client's, or everyone's."""
    sql = """SELECT list_id, ird, account, pending, mail, refunds FROM client_links
             WHERE employer_id = ? AND ird = coalesce(?, ird) ORDER BY ird, account, list_id"""
    return [
        Link(list_id, number, account, bool(pending), _flag(mail), _flag(refunds))
        for list_id, number, account, pending, mail, refunds in store.rows(sql, [employer_id, ird])
    ]


def put_links(store: Store, employer_id: int, wanted: Iterable[Link], ird: str | None = None) -> None:
    """Replace one client's links, or everyone's."""
    with store.writing() as db:
        db.execute(
            "DELETE FROM client_links WHERE employer_id = ? AND ird = coalesce(?, ird)", [employer_id, ird]
        )
        db.conn.executemany(
            "INSERT OR REPLACE INTO client_links VALUES (?, ?, ?, ?, ?, ?, ?)",
            [(employer_id, *each.key, each.pending, each.mail, each.refunds) for each in wanted],
        )


def names(store: Store, employer_id: int) -> dict[str, str]:
    rows = store.rows("SELECT ird, name FROM client_names WHERE employer_id = ?", [employer_id])
    return {row["ird"]: row["name"] for row in rows}


def put_name(store: Store, employer_id: int, ird: str, name: str) -> None:
    with store.writing() as db:
        db.table("client_names").insert({"employer_id": employer_id, "ird": ird, "name": name}, replace=True)
