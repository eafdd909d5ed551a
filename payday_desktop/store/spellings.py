"""Latin spellings. Earlier ones are kept, because an amendment must repeat a name as it was filed."""

from datetime import datetime

from payday_desktop.store.database import Store


def of_employer(store: Store, employer_id: int, as_at: datetime | None = None) -> dict[str, str]:
    rows = store.rows(
        "SELECT text, latin, given_at FROM spellings WHERE employer_id = ? ORDER BY rowid", [employer_id]
    )
    return {text: latin for text, latin, when in rows if not as_at or datetime.fromisoformat(when) <= as_at}


def add(store: Store, employer_id: int, text: str, latin: str, when: datetime) -> None:
    store.insert("spellings", employer_id=employer_id, text=text, latin=latin, given_at=when.isoformat())
