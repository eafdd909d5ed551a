"""Which field the clerk said each column of a spreadsheet holds."""

import json
from collections.abc import Sequence

from payday_desktop.store.database import Store, to_json


def every(store: Store, vocabulary: str) -> dict[str, list[str]]:
    rows = store.rows("SELECT signature, names FROM column_choices WHERE vocabulary = ?", [vocabulary])
    return {signature: json.loads(names) for signature, names in rows}


def put(store: Store, vocabulary: str, signature: str, names: Sequence[str]) -> None:
    row = {"vocabulary": vocabulary, "signature": signature, "names": to_json(names)}
    with store.writing() as db:
        db.table("column_choices").insert(row, replace=True)
