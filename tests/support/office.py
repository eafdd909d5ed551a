"""Sample employers and paydays, a clock that tests set, and a clerk who signs in."""

from datetime import UTC, date, datetime, timedelta
from functools import cache

from stdnum.nz.ird import calc_check_digit

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.payday import PaydayHeader, PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.clock import Clock
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.admin.sessions import visit
from payday_desktop.workflows.submission import returns

EMPLOYER_IRD = "049091850"
FRIDAY = date(2026, 12, 18)


class SetClock(Clock):
    """Starts on Friday afternoon in New Zealand. Sleeping moves it on at once."""

    def __init__(self):
        self.moment = datetime(2026, 12, 18, 2, tzinfo=UTC)

    def now(self):
        return self.moment

    def sleep(self, seconds):
        self.moment += timedelta(seconds=seconds)


class Clerk(Progress):
    attended = True

    def __init__(self):
        self.sign_ins = 0

    def browse(self, address):
        self.sign_ins += 1
        visit(address)


@cache
def ird_number(n):
    """A different valid IRD number for each n."""
    bases = (str(10_000_000 + n * 3 + step) for step in range(3))
    return next(base + digit for base in bases if len(digit := calc_check_digit(base)) == 1)


def add_employer(desk, gateway, **fields):
    usual = {
        "name": "Sample Works",
        "ird": EMPLOYER_IRD,
        "contact_name": "Sample Clerk",
        "contact_phone": "040000000",
        "contact_email": "clerk@example.com",
    }
    return employers.save(desk, Employer(gateway=gateway, **usual | fields))


def pay_line(n=1, **fields):
    usual = {
        "name": f"Sample Person {n}",
        "ird_number": ird_number(n),
        "tax_code": "M",
        "gross": 500_00,
        "paye": 75_25,
        "period_start": FRIDAY - timedelta(days=7),
        "period_end": FRIDAY - timedelta(days=1),
        "frequency": "WK",
    }
    return PayLine(**usual | fields)


def a_payday(people=2, day=FRIDAY, **header):
    """`people` is a number of ordinary lines, or the lines themselves."""
    lines = [pay_line(n + 1) for n in range(people)] if isinstance(people, int) else people
    return Contents(PaydayHeader(pay_date=day, **{"nil": not lines} | header), lines)


def draft_payday(desk, employer, people=2, day=FRIDAY, **header):
    return returns.create(desk, employer, PAYDAY, a_payday(people, day, **header))


def file_one(desk, stored, clerk, **options):
    from payday_desktop.workflows.submission import filing

    (result,) = filing.file(desk, [stored.id], clerk, **options).results
    return result
