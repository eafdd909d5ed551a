"""An employer who joins in mid-year."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.files.found import FoundPayday
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.joining import already_filed
from tests.support.office import ird_number

PAY_ITEMS = Path(__file__).parents[1] / "cases" / "pay-items"


def balance(n=1, **amounts):
    return OpeningBalance(name=f"Sample Person {n}", ird_number=ird_number(n), **amounts)


def filed_earlier(desk, employer, payday, **options):
    (imported,) = already_filed.store(desk, [(employer, FoundPayday("old.csv", payday))], **options)
    return imported.stored


def with_cycle(desk, employer, frequency="WK", payday=date(2026, 12, 18), period_end=date(2026, 12, 13)):
    chosen = replace(employer, pay_frequency=frequency, cycle_payday=payday, cycle_period_end=period_end)
    return employers.save(desk, chosen)
