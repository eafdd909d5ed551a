"""Named values that belong to no employer. Never a secret."""

from payday_desktop.store.database import Store


def get(store: Store, name: str, default: str = "") -> str:
    rows = store.rows("SELECT value FROM settings WHERE name = ?", [name])
    return str(rows[0]["value"]) if rows else default


def put(store: Store, name: str, value: str) -> None:
    with store.writing() as db:
        db.table("settings").insert({"name": name, "value": value}, replace=True)
