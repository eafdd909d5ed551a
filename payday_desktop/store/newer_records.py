"""Looking through a backup or hand-over file, before taking it in, for what only a newer version knows."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import NewerRecord
from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.staff.notices import Notice
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.store import employees, employers, pay_settings, returns
from payday_desktop.store.database import Store, TooNew, load

_REVISIONS = "returns JOIN revisions ON return_id = returns.id"
_LINES = f"{_REVISIONS} JOIN lines ON revision_id = revisions.id"


def _readings(store: Store) -> Iterator[Callable[[], object]]:
    """A call that reads each stored record. A new table of records belongs here too."""
    query = store.connection.execute
    for (cells,) in query("SELECT value FROM settings WHERE name = 'gateway' OR name LIKE 'gateway %'"):
        yield partial(load, Settings, cells)
    for (cells,) in query("SELECT cells FROM notices"):
        yield partial(load, Notice, cells)
    for (cells,) in query("SELECT cells FROM opening_balances"):
        yield partial(load, OpeningBalance, cells)
    for (employer_id,) in query("SELECT id FROM employers"):
        yield partial(employers.get, store, employer_id)
        yield partial(pay_settings.changes, store, employer_id)
    for (employee_id,) in query("SELECT id FROM employees"):
        yield partial(employees.by_id, store, employee_id)
    for (key,) in query("SELECT DISTINCT form FROM returns"):
        form = returns.stored_form(key)
        for header, reason in query(f"SELECT header, reason FROM {_REVISIONS} WHERE form = ?", [key]):
            yield partial(load, form.header_type, header)
            yield partial(load, Reason, reason)
        for (cells,) in query(f"SELECT cells FROM {_LINES} WHERE form = ?", [key]):
            yield partial(load, form.line_type, cells)
    for (cells,) in query("SELECT cells FROM unpaid_lines"):
        yield partial(load, PayLine, cells)


def refuse_any(store: Store, source: Path) -> None:
    """Raises `TooNew`, naming `source`, which is the file that the clerk chose."""
    try:
        for read in _readings(store):
            try:
                read()
            except (ValueError, TypeError, KeyError):
                # Damage is another matter: one garbled record must not keep a clerk from their only backup.
                continue
    except NewerRecord as newer:
        raise TooNew(source) from newer
