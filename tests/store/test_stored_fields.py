"""Records are stored as JSON without their defaults, so a renamed field or a changed default loses data.

stored_fields.json pins them. To add new fields to it: python -m tests.store.test_stored_fields
"""

import dataclasses
import json
import pkgutil
from importlib import import_module
from pathlib import Path

from payday_desktop import domain
from payday_desktop.domain.values.records import Record

PINNED = Path(__file__).with_name("stored_fields.json")


def declared():
    modules = [
        import_module(each.name) for each in pkgutil.walk_packages(domain.__path__, f"{domain.__name__}.")
    ]
    return {
        f"{name}.{field.name}": field.default
        for module in modules
        for name, kind in vars(module).items()
        if isinstance(kind, type) and issubclass(kind, Record) and kind.__module__ == module.__name__
        for field in dataclasses.fields(kind)
    }


def as_json(fields):
    return json.loads(json.dumps(fields, default=str))


def test_no_stored_field_is_renamed_and_no_default_changes():
    pinned, now = json.loads(PINNED.read_text(encoding="utf-8")), as_json(declared())
    assert {name: now.get(name, "gone") for name in pinned} == pinned, "this needs a migration"
    assert now.keys() == pinned.keys(), "pin the new fields"


if __name__ == "__main__":
    fields = as_json(declared()) | json.loads(PINNED.read_text(encoding="utf-8"))
    PINNED.write_text(json.dumps(fields, indent=0, sort_keys=True) + "\n", encoding="utf-8")
