"""The rates files that the clerk has added."""

from datetime import date

from payday_desktop.store.database import Store


def texts(store: Store) -> list[str]:
    """In the order they were added."""
    return [row["file"] for row in store.rows("SELECT file FROM added_rates ORDER BY id")]


def add(store: Store, first_pay_date: date, text: str) -> None:
    sql = "INSERT OR REPLACE INTO added_rates (first_pay_date, file) VALUES (?, ?)"
    store.write(sql, [first_pay_date.isoformat(), text])


def remove(store: Store, first_pay_date: date) -> None:
    store.write("DELETE FROM added_rates WHERE first_pay_date = ?", [first_pay_date.isoformat()])
