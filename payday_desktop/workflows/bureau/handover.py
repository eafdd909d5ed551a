"""Moving one employer, with its whole history, to another computer. Only one of the two files at a time."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from payday_desktop import leftovers
from payday_desktop.domain.admin.employer import GATEWAY, Employer, check_employer, is_loopback
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import State
from payday_desktop.files.handover import SUFFIX, NotAHandover, pack, unpack
from payday_desktop.files.saving import replacing
from payday_desktop.i18n import tr
from payday_desktop.store import (
    date_checks,
    employees,
    employers,
    handover_marks,
    handovers,
    newer_records,
    returns,
    summaries,
    transfer,
)
from payday_desktop.store.backups import is_usable
from payday_desktop.store.database import Damaged, Store, TooNew
from payday_desktop.store.encryption import key_files
from payday_desktop.store.encryption.cipher import Key
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy.password import for_copy
from payday_desktop.workflows.submission import outbox


@dataclass(frozen=True, slots=True)
class HandoverFile:
    """What a hand-over file holds."""

    employer: Employer
    filed: int
    unfiled: int
    replaces: Employer | None
    """The same employer as this computer has it now."""
    strange_gateway: bool
    """Signing in would give the client secret to an address that no employer here uses."""


def file_name(desk: Desk, employer: Employer) -> str:
    return f"hand-over-{employer.ird}-{desk.clock.today()}{SUFFIX}"


@contextmanager
def _scratch(desk: Desk) -> Iterator[Path]:
    """A place for a database, in the data folder because that is private."""
    with leftovers.in_use(desk.folder), TemporaryDirectory(prefix="hand-over-", dir=desk.folder) as folder:
        yield Path(folder) / "employer.sqlite3"


def export(desk: Desk, employer: Employer, target: Path, progress: Progress, *, password: str = "") -> None:
    """Write the file, under `password` or else the data's. This computer then sends nothing for them."""
    key = for_copy(desk, password)
    if target.resolve().is_relative_to(desk.folder.resolve()):
        raise Problem(tr("Save the hand-over file outside the data folder."))
    with outbox.exclusive(desk, progress):
        kept_here = not handovers.handed_at(desk.store, employer.id)
        try:
            # The lock is committed before the file takes its name, so a crash cannot leave both able to file.
            with replacing(target) as partial, _scratch(desk) as database:
                _copy_and_lock(desk, employer, database, key, progress)
                pack(database, partial)
        except Problem:
            if kept_here:
                _unlock(desk, employer)
            raise
        backups.doubt(desk.store, employer.id)


def _copy_and_lock(
    desk: Desk, employer: Employer, database: Path, key: Key | None, progress: Progress
) -> None:
    with desk.store.writing():
        # A new database, because one with rows deleted could keep their bytes.
        with closing(Store(database, key=key)) as copy, transfer.unguarded(copy):
            transfer.copy_employer(desk.store, employer.id, copy, progress)
        progress.past_cancelling()
        handover_marks.put(desk.folder, employer.identity, desk.clock.now())
        handovers.note(desk.store, employer.id, desk.clock.now())


def _unlock(desk: Desk, employer: Employer) -> None:
    handovers.forget(desk.store, employer.id)
    handover_marks.remove(desk.folder, employer.identity)


def take_back(desk: Desk, employer: Employer) -> None:
    """File from here again, asking IR first about whatever the other computer may have sent."""
    with desk.store.writing():
        if not handovers.handed_at(desk.store, employer.id):
            raise Problem(tr("{name} has not been handed over.", name=employer.name))
        backups.doubt(desk.store, employer.id)
        date_checks.search_since_last_payday(desk.store, desk.clock.today(), employer.id)
        _unlock(desk, employer)


@contextmanager
def _opened(
    desk: Desk, source: Path, progress: Progress, password: str
) -> Iterator[tuple[Store, HandoverFile]]:
    with _scratch(desk) as database:
        unpack(source, database, progress)
        try:
            key = key_files.for_file(database, password, desk.store.key, source)
            if not is_usable(database, key):
                raise NotAHandover(source)
            with closing(Store(database, key=key)) as theirs:
                newer_records.refuse_any(theirs, source)
                yield theirs, _parcel(desk, theirs, source)
        except TooNew:
            raise TooNew(source) from None
        except (Damaged, sqlite3.DatabaseError) as failure:
            raise NotAHandover(source) from failure


def _parcel(desk: Desk, theirs: Store, source: Path) -> HandoverFile:
    try:
        (employer,) = employers.everyone(theirs)
        states = [each.state for each in returns.of_employer(theirs, employer.id)]
        employees.listed(theirs, employer.id)
        if any(check_employer(employer)):
            raise NotAHandover(source)
    except (ValueError, TypeError, KeyError) as failure:
        raise NotAHandover(source) from failure
    here = [each for each in employers.everyone(desk.store) if each.gateway == employer.gateway]
    same = next((each for each in here if each.identity == employer.identity), None)
    if same:
        _require_replaceable(desk, same, transfer.sent(theirs, employer.id, rejected_too=True))
    familiar = here or employer.gateway in GATEWAY.options or is_loopback(employer.gateway)
    filed = states.count(State.FILED)
    return HandoverFile(employer, filed, len(states) - filed, same, not familiar)


def _require_replaceable(desk: Desk, ours: Employer, sent_there: set[tuple[str, str]]) -> None:
    if transfer.sent(desk.store, ours.id) - sent_there:
        raise Problem(
            tr(
                "This computer has sent IR things for {name} that the file knows nothing of, so the file "
                "cannot replace what is here. Nothing was changed.",
                name=ours.name,
            )
        )
    in_use = returns.of_employer(desk.store, ours.id, limit=1) or summaries.has_employees(desk.store, ours.id)
    if in_use and not handovers.handed_at(desk.store, ours.id):
        raise Problem(
            tr(
                "{name} is already kept on this computer, so nothing was changed. To replace it with the "
                "file, hand it over from here first.",
                name=ours.name,
            )
        )


def examine(desk: Desk, source: Path, progress: Progress, *, password: str = "") -> HandoverFile:
    """What taking in the file would do. Raises if it could not be taken in."""
    with _opened(desk, source, progress, password) as (_, parcel):
        return parcel


def take_in(
    desk: Desk, source: Path, progress: Progress, *, trust_gateway: bool = False, password: str = ""
) -> Employer:
    """Add the file's employer, all or nothing. It is treated as a restored backup is."""
    with outbox.exclusive(desk, progress), _opened(desk, source, progress, password) as (theirs, parcel):
        if parcel.strange_gateway and not trust_gateway:
            raise Problem(
                tr(
                    "This employer files through {address}, which is not one of IR's gateways. "
                    "Take it in with --trust-gateway only if you know that address.",
                    address=parcel.employer.gateway,
                )
            )
        if parcel.replaces:
            backups.back_up(desk)
        with transfer.unguarded(desk.store):
            if parcel.replaces:
                employers.remove(desk.store, parcel.replaces.id)
            employer_id = transfer.copy_employer(theirs, parcel.employer.id, desk.store, progress)
            backups.doubt(desk.store, employer_id)
        handover_marks.remove(desk.folder, parcel.employer.identity)
    return employers.get(desk.store, employer_id)


Parcel = HandoverFile  # released name
