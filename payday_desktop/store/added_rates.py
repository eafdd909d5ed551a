"""The rates files that the clerk has added."""

from datetime import date

from payday_desktop.store.database import Store


def texts(store: Store) -> list[str]:
    """In the order they were added."""
    return [row["file"] for row in store.rows("SELECT file FROM added_rates ORDER BY id")]


def add(store: Store, first_pay_date: date, text: str) -> None:
    row = {"first_pay_date": first_pay_date.isoformat(), "file": text}
    with store.writing() as db:
        db.table("added_rates").insert(row, replace=True)


def remove(store: Store, first_pay_date: date) -> None:
    store.write("DELETE FROM added_rates WHERE first_pay_date = ?", [first_pay_date.isoformat()])
