"""Reminding the clerk to keep a backup somewhere else, since the daily ones fail with the computer."""

from datetime import date, timedelta
from pathlib import Path

from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr
from payday_desktop.store import settings, summaries
from payday_desktop.workflows.desk import Desk

_COPIED, _PUT_OFF = "backup copied", "backup reminder put off"
_COPY_LASTS, _PUT_OFF_FOR = timedelta(30), timedelta(7)


def _day(desk: Desk, name: str) -> date | None:
    text = settings.get(desk.store, name)
    return date.fromisoformat(text) if text else None


def reminder(desk: Desk) -> str:
    """Empty while there is nothing real to lose, or the last copy is recent."""
    today, copied = desk.clock.today(), _day(desk, _COPIED)
    for day, quiet_for in ((copied, _COPY_LASTS), (_day(desk, _PUT_OFF), _PUT_OFF_FOR)):
        if day and day <= today < day + quiet_for:
            return ""
    if not summaries.has_filed_for_real(desk.store):
        return ""
    if copied:
        return tr("You last saved a copy of your records on {day}. Save a new one.", day=show_date(copied))
    return tr("Your records are only on this computer. Keep a copy on a USB drive or another computer.")


def note_copy(desk: Desk, target: Path) -> None:
    """One in the data folder would be lost with the data."""
    if not target.resolve().is_relative_to(desk.folder.resolve()):
        settings.put(desk.store, _COPIED, desk.clock.today().isoformat())


def put_off(desk: Desk) -> None:
    settings.put(desk.store, _PUT_OFF, desk.clock.today().isoformat())
