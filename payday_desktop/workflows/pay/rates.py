"""The tax rates in use: those that come with the app, and files added since."""

from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.payroll.rates import RateBook, Rates
from payday_desktop.domain.values.dates import show_date
from payday_desktop.files import rates as rates_files
from payday_desktop.files.saving import save
from payday_desktop.i18n import tr
from payday_desktop.store import added_rates, location
from payday_desktop.store.database import FILE_NAME
from payday_desktop.workflows.desk import Desk


@dataclass(frozen=True, slots=True)
class RatesFile:
    rates: Rates
    text: str
    added: bool


def listed(desk: Desk | None) -> list[RatesFile]:
    """An added file comes after, and so stands in place of, one that came with the app."""
    added = added_rates.texts(desk.store) if desk else []
    return [
        RatesFile(rates_files.parse(text), text, is_added)
        for texts, is_added in ((rates_files.bundled(), False), (added, True))
        for text in texts
    ]


def may_have_added() -> bool:
    """Whether there is a data file to look in, so that a bare calculation need not make one."""
    return (location.data_folder() / FILE_NAME).exists()


def book(desk: Desk | None) -> RateBook:
    return RateBook(each.rates for each in listed(desk))


def running_out(desk: Desk) -> str:
    """What to say when there are no rates for the 1 April that is a month off or has passed."""
    today = desk.clock.today()
    april = tax_year_start(today + timedelta(31))
    if book(desk).find(max(april, today)):
        return ""
    if today < april:
        return tr(
            "The tax rates here end on {last}. Before a payday in April, add next year's rates in Settings "
            "or install a newer version.",
            last=show_date(april - timedelta(1)),
        )
    return tr(
        "There are no tax rates for this tax year, so nothing is calculated or checked. "
        "Add them in Settings, or install a newer version."
    )


def add(desk: Desk, path: Path) -> Rates:
    try:
        text = rates_files.read(path)
        rates = rates_files.parse(text)
    except Problem as why:
        raise Problem(tr("{file} was not added. {why}", file=path.name, why=why)) from why
    added_rates.add(desk.store, rates.first_pay_date, text)
    return rates


def remove(desk: Desk, file: RatesFile) -> None:
    added_rates.remove(desk.store, file.rates.first_pay_date)


def save_copy(file: RatesFile, path: Path) -> None:
    """A starting point for the next year's file."""
    save(path, file.text.encode())
