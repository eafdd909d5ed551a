"""The database's history. Each `mNNN_name` module here has `apply(db)` and runs once, in order.

A released step is never edited: add another.
"""

import importlib
import pkgutil
from typing import TYPE_CHECKING

from payday_desktop import logs

if TYPE_CHECKING:
    from sqlite_utils import Database, Migrations

NAME = "payday"
RECORD_FORMAT = 2
"""The newest format of stored records that this version reads. A step writes it to `PRAGMA user_version`.

It goes up once in each release that stores anything new. Format 1 left `user_version` at 0.
"""


def step_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__))


def migrations() -> "Migrations":
    from sqlite_utils import Migrations

    steps = Migrations(NAME)
    for name in step_names():
        apply = importlib.import_module(f"{__name__}.{name}").apply
        steps(name=name)(logs.step(f"migration {name}")(apply))
    return steps


def run(db: "Database", *statements: str) -> None:
    """Unlike `executescript`, this does not commit the step's transaction halfway."""
    for statement in statements:
        db.execute(statement)
