"""Opening a release's data files as a clerk would, and reading out everything in them as plain facts.

Earlier releases' facts are compared with what this reads today, so add facts and rename none.
"""

import dataclasses
import json
import shutil
from collections.abc import Iterator, Mapping
from datetime import date
from hashlib import sha256
from pathlib import Path
from typing import Any

from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.domain.submission.forms import Form
from payday_desktop.domain.values.clock import Clock
from payday_desktop.store import (
    clients,
    column_choices,
    employees,
    employers,
    handovers,
    journal,
    notices,
    obligations,
    opening_balances,
    pay_settings,
    possible_filings,
    returns,
    revisions,
)
from payday_desktop.store.database import FILE_NAME, Store
from payday_desktop.workflows.admin import backups, settings
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import rates
from tools.releases.commands import office

DATABASE, BACKUP, HANDOVER, RATES = "database.sqlite3", "backup.sqlite3", "hand-over.payday", "rates.toml"
FILES = (DATABASE, BACKUP, HANDOVER, RATES)
VOCABULARY = "sample"


def plain(value: Any) -> Any:
    if isinstance(value, Form):
        return value.key
    if dataclasses.is_dataclass(value):
        return {each.name: plain(getattr(value, each.name)) for each in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {str(key): plain(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return list(map(plain, value))
    if isinstance(value, set | frozenset):
        return sorted(map(plain, value))
    if isinstance(value, bytes):
        return sha256(value).hexdigest()[:16]
    return value.isoformat() if isinstance(value, date) else value


def _employer_facts(store: Store, employer_id: int) -> Iterator[tuple[str, Any]]:
    yield "record", employers.get(store, employer_id)
    yield "handed over", handovers.handed_at(store, employer_id)
    kept = returns.of_employer(store, employer_id)
    yield "returns", [each.uid for each in kept]
    for stored in kept:
        # Its revisions follow, so only their numbers are given here.
        numbers = {"latest": stored.latest.number, "filed": stored.filed and stored.filed.number}
        yield f"return {stored.uid}", plain(stored) | numbers
        for revision in returns.revisions_of(store, stored):
            yield f"return {stored.uid} revision {revision.number}", revision
            lines = revisions.contents(store, stored.form, revision).lines
            yield f"return {stored.uid} revision {revision.number} lines", lines
    yield "imported", [each.uid for each in returns.imported_from(store, employer_id, "sample")]
    people = employees.with_status(store, employer_id, *Status)
    yield "employees", [(each.employee.uid, each.status) for each in people]
    yield "employees found", employees.find(store, employer_id, "sample")
    yield from ((f"employee {each.employee.uid}", each) for each in people)
    attempts = journal.history(store, employer_id)
    yield "attempts", [each.id for each in attempts]
    for each in attempts:
        messages = {way: journal.message(store, each.id, way) for way in ("request", "reply")}
        yield f"attempt {each.id}", plain(each) | messages
    yield "pay settings", pay_settings.changes(store, employer_id)
    if as_at := opening_balances.latest(store, employer_id):
        yield "opening balances", [as_at, *opening_balances.of_year(store, employer_id, as_at)]
    yield "notices", notices.listed(store, employer_id)
    yield "notices checked", notices.checked_at(store, employer_id)
    yield "leads", possible_filings.of_employer(store, employer_id)
    yield "obligations", obligations.outstanding(store, employer_id)
    yield "forms used", obligations.forms_used(store, employer_id)
    yield "client lists", clients.lists(store, employer_id)
    yield "client links", clients.links(store, employer_id)
    yield "client names", clients.names(store, employer_id)


def facts(desk: Desk) -> dict[str, Any]:
    everyone = employers.everyone(desk.store)
    found = {
        "employers": [each.ird for each in everyone],
        "settings": settings.saved(desk),
        "preference": settings.preference(desk, "sample"),
        "column choices": column_choices.every(desk.store, VOCABULARY),
        "added rates": [each.rates for each in rates.listed(desk) if each.added],
    }
    for employer in everyone:
        found |= {f"{employer.ird} {name}": fact for name, fact in _employer_facts(desk.store, employer.id)}
    return json.loads(json.dumps(plain(found)))


def read(source: Path, folder: Path) -> dict[str, Any]:
    """Bring a copy of one of `FILES` into an empty data folder, and give all that is then there."""
    with office(folder):
        copy, data = Path(shutil.copy(source, folder)), folder / "data"
        data.mkdir()
        if source.name == DATABASE:
            copy.replace(data / FILE_NAME)
        elif source.name == BACKUP:
            backups.restore(data, copy, Clock())
        with Desk(data) as desk:
            if source.name == HANDOVER:
                handover.take_in(desk, copy, QUIET)
            elif source.name == RATES:
                rates.add(desk, copy)
            return facts(desk)


def _facts_file(source: Path) -> Path:
    return source.with_suffix(".facts.json")


def record(release: Path, scratch: Path) -> None:
    """One fact a line. A fact that is just as in the database is only named, under `as in the database`."""
    database: dict[str, Any] = {}
    for name in FILES:
        found = read(release / name, scratch / name)
        same = [key for key in found if key in database and database[key] == found[key]]
        written = {key: found[key] for key in found if key not in same} | {"as in the database": same}
        lines = (
            f"{json.dumps(key)}: {json.dumps(fact, separators=(',', ':'))}" for key, fact in written.items()
        )
        _facts_file(release / name).write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
        database = database or found


def recorded(source: Path) -> dict[str, Any]:
    """What the release itself read from one of its files."""
    own, database = (
        json.loads(_facts_file(each).read_bytes()) for each in (source, source.with_name(DATABASE))
    )
    return {key: database[key] for key in own.pop("as in the database")} | own


def lost(then: Any, now: Any, place: str = "") -> Iterator[str]:
    """What `now` lacks or has changed of `then`. It may have more facts and fields, but not more rows."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, inner in then.items():
            yield from lost(inner, now[key], f"{place}/{key}") if key in now else [f"{place}/{key} is gone"]
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for number, pair in enumerate(zip(then, now, strict=True)):
            yield from lost(*pair, f"{place}/{number}")
    elif then != now:
        yield f"{place} was {then!r}, and is {now!r}"
