"""The database's history. Each `mNNN_name` module here has `apply(db)` and runs once, in order.

A released step is never edited: add another.
"""

import importlib
import pkgutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sqlite_utils import Database, Migrations

NAME = "payday"


def step_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__))


def migrations() -> "Migrations":
    from sqlite_utils import Migrations

    steps = Migrations(NAME)
    for name in step_names():
        steps(name=name)(importlib.import_module(f"{__name__}.{name}").apply)
    return steps


def run(db: "Database", *statements: str) -> None:
    """Unlike `executescript`, this does not commit the step's transaction halfway."""
    for statement in statements:
        db.execute(statement)
